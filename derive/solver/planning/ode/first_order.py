"""Differential equations of the first order: by time constant and steady value, or by separating the variables."""

from dataclasses import dataclass, replace

from derive.formula.algebra import (
    UNITY,
    ZERO,
    add,
    apparent_sign,
    call,
    contains,
    div,
    drop_trivia,
    fraction,
    is_zero,
    mul,
    split,
    sub,
)
from derive.formula.algebra import factors as factors_of
from derive.formula.cancel import factor_out, powers_apart
from derive.formula.polynomial import zero_form
from derive.formula.tree import Add, Differential, Div, Equation, Expr, Mul, Name, Neg, OverRange, is_small, substitute
from derive.solver.planning.algebra.closed_form import confirmed, solve_for
from derive.solver.planning.calculus import work_out
from derive.solver.planning.context import NotInPieces, PlanningContext
from derive.solver.planning.ode.equation import Condition, OdeProblem
from derive.solver.planning.ode.harmonic import particular_solution
from derive.solver.steps import DerivedEquation, Move

_READABLE = 60  # nodes of a solution


@dataclass(frozen=True)
class Separated:
    """left(y) dy = right(x) dx, with the point through which the solution passes."""

    ode: OdeProblem
    left: Expr
    right: Expr
    start: Condition
    relation: DerivedEquation

    def up_to(self, context: PlanningContext, end: Condition) -> DerivedEquation:
        """The algebraic law that a second condition makes of the equation."""
        integrated = self._integrals(end.point, end.value)
        told = end.relation.after(self.relation, self.start.relation)
        return work_out(context, told.then("integrated", integrated))

    def explicit(self, context: PlanningContext) -> DerivedEquation | None:
        """The function itself, from integrating up to a running point."""
        y = self.ode.function
        if context.witness.has_corners(self.left, y):
            return None
        told = replace(self.start.relation.after(self.relation), law=self.relation.law, place=self.relation.place)
        relation = work_out(context, told.then("running", self._integrals(Name(self.ode.variable), Name(y))))
        closed = solve_for(context, relation.equation, y)
        if closed is None or not confirmed(context, relation.equation, y, closed):
            return None
        # Of y = ±√..., the branch is the one that passes through the starting point.
        passing = [branch for branch in closed.branches if self._passes(context, branch)]
        if len(passing) != 1 or not self.ode.is_solved_by(context, passing[0]):
            return None
        relation = replace(relation, moves=relation.moves + closed.moves)
        return relation.then("rearranged", Equation(Name(y), passing[0]))

    def _passes(self, context: PlanningContext, branch: Expr) -> bool:
        return context.agree(self.start.value, substitute(branch, {self.ode.variable: self.start.point}))

    def _integrals(self, point: Expr, value: Expr) -> Equation:
        return Equation(
            OverRange("integral", self.left, self.ode.function, self.start.value, value),
            OverRange("integral", self.right, self.ode.variable, self.start.point, point),
        )


def separate(context: PlanningContext, ode: OdeProblem) -> Separated | None:
    y, x = ode.function, ode.variable
    found, start = zero_form(ode.masked, ode.prime(1)), ode.condition(0)
    if found is None or len(found) != 2 or start is None:
        return None
    for rest in (sub(ZERO, found[0]), factor_out(sub(ZERO, found[0]))):
        slope = div(rest, found[1])
        slope = opened if context.agree(slope, opened := powers_apart(slope, y)) else slope
        right, in_y = split(slope, lambda node: contains(node, y))
        if not context.varies(in_y, x):
            left = div(UNITY, in_y)
            context.confirm(context.solves(ode.masked, ode.prime(1), div(right, left)), ode.relation)
            line = Equation(_with_differential(left, y), _with_differential(right, x))
            ode.use(start)
            return Separated(ode, left, right, start, ode.relation.then("separated", line))
    return None


def settles(ode: OdeProblem) -> bool:
    """Whether a linear equation describes an approach to a steady value, to judge by the signs in it."""
    linear = ode.linear_form()
    return linear is not None and apparent_sign(linear.coefficients[0]) * apparent_sign(linear.coefficients[1]) > 0


def solve_linear(context: PlanningContext, ode: OdeProblem) -> DerivedEquation | None:
    """τ y′ + y = y∞, where y∞ may follow a forcing that varies."""
    linear, y, x = ode.linear_form(), ode.function, ode.variable
    if linear is None or is_zero(linear.coefficients[0]):
        return None
    particular = particular_solution(ode, linear)
    if particular is None:
        return None
    steady = particular.formula
    if y in context.stages and not is_small(steady, _READABLE):
        raise NotInPieces
    place, law = ode.relation.place, context.problem.laws[ode.relation.law]
    scale, meanings = div(linear.coefficients[1], linear.coefficients[0]), dict[str, Expr]()
    shared: dict[str, Expr] = {}  # with an earlier stage
    if isinstance(scale, Name) and not law.time_constants:
        tau = scale
    elif same := ode.of_an_earlier_stage(scale):
        tau, shared = same, {same.id: scale}
    else:
        wish = "tau" if context.unit(x).dimension[2] else f"{x}_c"
        wishes = [wish, f"{wish}_{y.rpartition('_')[2]}"] if law.within else [wish]  # τ, and τ_II for a later stage
        tau = Name(
            law.time_constants[0] if law.time_constants else context.new_unknown(wishes, context.unit(x).step, place)
        )
        meanings[tau.id] = scale
    drive = div(linear.forcing, linear.coefficients[0])
    if not is_zero(steady) and not contains(steady, x) and not (ode.is_stage and isinstance(steady, Name)):
        name = law.steady or context.new_unknown([f"{y}_inf"], context.unit(y), place, like=y)
        meanings[name], drive = steady, Name(name)
        # A steady value that is just another quantity would only hide that quantity in all that follows.
        steady = drive = steady if isinstance(steady, Name) and not law.steady else drive

    relation = ode.relation.then("first_order", Equation(Add((Mul((tau, ode.derivative(1))), Name(y))), drive))
    lines = [
        relation.then("time_constant" if name == tau.id else "steady", Equation(Name(name), meaning))
        for name, meaning in meanings.items()
    ]
    for line_of_its_own in lines:
        context.bring_in(line_of_its_own)
    used = [line for line in lines if line.equation.left in (tau, drive)]
    relation = replace(relation, moves=relation.after(*used).moves)  # each is defined before the solution uses it
    relation = particular.defined_after(context, relation)

    if start := ode.condition(0):
        ode.use(start)
        relation = replace(start.relation.after(relation), law=relation.law, place=place, order=relation.order)
        gap = sub(start.value, drop_trivia(substitute(steady, {x: start.point})))
        elapsed = sub(Name(x), start.point)
    else:
        gap, elapsed = ode.constant(context, ["C", "A"], context.unit(y).step), Name(x)
    solution = add(steady, mul(gap, call("exp", Neg(div(elapsed, tau)))))
    context.confirm(ode.is_solved_by(context, substitute(solution, meanings | shared | particular.meanings)), relation)
    line = Equation(Name(y), solution)
    return replace(relation, equation=line, moves=(*relation.moves, Move("exponential" if start else "general", line)))


def from_sympy(context: PlanningContext, ode: OdeProblem) -> DerivedEquation | None:
    """A linear equation whose coefficients vary."""
    linear, start, y = ode.linear_form(constant=False), ode.condition(0), ode.function
    if linear is None or start is None:
        return None
    slope = div(sub(linear.forcing, mul(linear.coefficients[0], Name(y))), linear.coefficients[1])
    found = context.algebra.through(slope, y, ode.variable, start.point, start.value)
    if found is None or not is_small(found, _READABLE) or not ode.is_solved_by(context, found):
        return None
    if not context.agree(start.value, substitute(found, {ode.variable: start.point})):
        return None
    ode.use(start)
    return replace(ode.relation, moves=start.relation.after(ode.relation).moves).then(
        "solution_found", Equation(Name(y), found)
    )


def _with_differential(factor: Expr, variable: str) -> Expr:
    """dy/f stays one fraction; anything else stands before the differential."""
    sign, above, below = factors_of(factor)
    differential: Expr = Differential(variable)
    if below and above in ([], [UNITY]):
        body: Expr = Div(differential, fraction(1, below, ()))
    elif (plain := fraction(1, above, below)) == UNITY:
        body = differential
    else:
        body = Mul((*(plain.factors if isinstance(plain, Mul) else (plain,)), differential))
    return Neg(body) if sign < 0 else body
