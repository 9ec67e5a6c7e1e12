"""One differential equation with the laws that may serve as its conditions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from derive.errors import DeriveError
from derive.formula.algebra import ZERO, add, contains, drop_trivia, is_zero, mul, sub
from derive.formula.polynomial import coefficients, zero_form
from derive.formula.quantities.quantity import Unit
from derive.formula.tree import Deriv, Equation, Expr, If, Name, UserCall, map_children, names, substitute, walk
from derive.solver.planning.algebra.closed_form import confirmed, solve_for
from derive.solver.planning.calculus import derivative
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation, Move, MoveKind, Ode


@dataclass(frozen=True)
class Condition:
    """A law that reads y(point) = value."""

    point: Expr
    value: Expr
    order: int
    relation: DerivedEquation


@dataclass(frozen=True)
class LinearForm:
    """c₀·y + c₁·y′ + ... = forcing."""

    coefficients: tuple[Expr, ...]
    forcing: Expr


def as_condition(relation: DerivedEquation, function: str) -> Condition | None:
    equation = relation.equation
    if sum(isinstance(node, UserCall) and node.name == function for node in walk(equation)) != 1:
        return None
    for side, other in ((equation.left, equation.right), (equation.right, equation.left)):
        if isinstance(side, UserCall) and side.name == function and not contains(other, function):
            return Condition(side.args[0], other, side.order, relation)
    return None


@dataclass
class OdeProblem:
    context: PlanningContext
    relation: DerivedEquation
    function: str
    variable: str
    others: list[
        DerivedEquation
    ]  # the laws without a function of their own; a condition that is used up leaves this list
    partners: Sequence[str] = ()  # the functions that it is coupled with

    def prime(self, order: int) -> str:
        return self.function + "'" * order

    def derivative(self, order: int) -> Expr:
        return Deriv(Name(self.function), self.variable, order) if order else Name(self.function)

    @cached_property
    def masked(self) -> Equation:
        """The equation with y′ and y″ as plain names."""
        return self.relation.equation.map(self._mask)

    @cached_property
    def order(self) -> int:
        return max((name.count("'") for name in names(self.masked) if name.rstrip("'") == self.function), default=0)

    def condition(self, order: int, point: Expr | None = None) -> Condition | None:
        """The condition to start from: one at zero, else one in givens alone, else the first."""
        functions = {name for name, unknown in self.context.unknowns.items() if unknown.of}
        found = [
            c
            for relation in self.others
            if (c := as_condition(relation, self.function)) and c.order == order and point in (None, c.point)
            if not any(isinstance(n, UserCall) and n.name in functions for n in walk(c.value))
        ]
        givens = self.context.problem.givens
        return min(
            found,
            key=lambda c: (not is_zero(c.point), any(n not in givens for n in names(c.relation.equation))),
            default=None,
        )

    def points(self) -> list[Expr]:
        """Where the other laws take the function or its slope."""
        calls = (node for relation in self.others for node in walk(relation.equation) if isinstance(node, UserCall))
        return [call.args[0] for call in calls if call.name == self.function]

    def reaches_given_values(self) -> bool:
        """Whether all that is asked is when the function takes certain values."""
        found = [as_condition(relation, self.function) for relation in self.others]
        given = [one for one in found if one and set(names(one.value)) <= set(self.context.problem.givens)]
        return len(given) == len(self.points())

    def use(self, condition: Condition) -> None:
        self.others.remove(condition.relation)

    @property
    def is_stage(self) -> bool:
        return self.function in self.context.stages or self.context.problem.laws[self.relation.law].within is not None

    def of_an_earlier_stage(self, value: Expr) -> Name | None:
        """The name that this value has been given there."""
        lines = (relation.equation for relation in self.context.brought_in if self.is_stage)
        return next((line.left for line in lines if line.right == value and isinstance(line.left, Name)), None)

    def constant(self, context: PlanningContext, wishes: list[str], unit: Unit) -> Name:
        name = context.new_unknown(wishes, unit, self.relation.place)
        context.constants[name] = self.function
        return Name(name)

    def linear_form(self, *, constant: bool = True) -> LinearForm | None:
        highest = zero_form(self.masked, self.prime(self.order))
        if highest is None or len(highest) != 2:
            return None
        rest, found = highest[0], [highest[1]]
        for order in reversed(range(self.order)):
            parts = coefficients(rest, self.prime(order))
            if parts is None or len(parts) > 2:
                return None
            rest, found = parts[0], [parts[1] if len(parts) == 2 else ZERO, *found]
        varying = {*[self.variable] * constant, *map(self.prime, range(self.order + 1))}
        if any(varying.intersection(names(coefficient)) for coefficient in found):
            return None
        return LinearForm(tuple(found), sub(ZERO, rest))

    def particular(self, context: PlanningContext, linear: LinearForm) -> Expr | None:
        """One solution: the steady value where the forcing is constant."""
        if is_zero(linear.forcing):
            return ZERO
        if context.varies(linear.forcing, self.variable) or is_zero(linear.coefficients[0]):
            return context.algebra.particular(linear.coefficients, linear.forcing, self.variable)
        at_rest = {self.prime(order): ZERO for order in range(1, self.order + 1)}
        closed = solve_for(context, self.masked.map(lambda side: drop_trivia(substitute(side, at_rest))), self.function)
        return closed.branches[0] if closed else None

    def is_solved_by(self, context: PlanningContext, solution: Expr) -> bool:
        values = {self.prime(k): Deriv(solution, self.variable, k) if k else solution for k in range(self.order + 1)}
        line = self.masked.substitute(values)
        return context.agree(line.left, line.right)

    def numerically(self, context: PlanningContext, start: Condition | None = None) -> DerivedEquation:
        """The function as a call to a numerical integration from its first condition."""
        y, highest = self.function, self.prime(self.order)
        closed = solve_for(context, self.masked, highest)
        points = self.points()
        first = start or self.condition(0)
        if closed is None or len(closed.branches) > 1 or not (first or points):
            raise DeriveError(
                f"the differential equation in law `{self.relation.law}` cannot be solved",
                self.relation.place,
                f"Write it so that its highest derivative can be isolated, and add a condition such as `{y}(0) = ...`.",
            )
        context.confirm(confirmed(context, self.masked, highest, closed), self.relation)
        formulas = {y: (self.order, closed.branches[0])}
        return integrated_numerically(self, formulas, first.point if first else points[0], start)[y]

    def of(self, function: str) -> "OdeProblem":
        """For the conditions of a function that this one is coupled with."""
        return replace(self, function=function)

    def unmasked(self, node: Expr) -> Expr:
        primed = [name for name in names(node) if name.endswith("'")]
        return substitute(node, {n: Deriv(Name(n.rstrip("'")), self.variable, n.count("'")) for n in primed})

    def _mask(self, node: Expr) -> Expr:
        node = map_children(node, self._mask)
        if not isinstance(node, Deriv):
            return node
        if any(isinstance(part, If) for part in walk(node.arg)):
            raise DeriveError(
                f"law `{self.relation.law}` differentiates a formula with `if`, which may jump",
                self.relation.place,
                "Take the `if` out of `diff`; or give each region a function of its own, and join them by conditions.",
            )
        result = node.arg
        for _ in range(node.order):
            result = self._total_derivative(result)
        return result

    def _total_derivative(self, node: Expr) -> Expr:
        parts = [derivative(self.context, node, self.variable, 1, self.relation)]
        for name in names(node):
            if name.rstrip("'") in (self.function, *self.partners):
                parts.append(mul(derivative(self.context, node, name, 1, self.relation), Name(name + "'")))
        return add(*parts)


def integrated_numerically(
    ode: OdeProblem, highest: Mapping[str, tuple[int, Expr]], point: Expr, start: Condition | None = None
) -> dict[str, DerivedEquation]:
    """Each function as a call to a numerical integration. `highest` has its order, and that derivative's formula.

    A value that no condition gives at `point` becomes an unknown, which the other conditions then determine.
    """
    context, x, relation = ode.context, ode.variable, ode.relation
    state, slopes, initial = list[str](), list[Expr](), list[Expr]()
    for y, (order, formula) in highest.items():
        own = ode.of(y)
        state += map(own.prime, range(order))
        slopes += [*(Name(own.prime(k)) for k in range(1, order)), formula]
        for k in range(order):
            if known := start or own.condition(k, point):
                if known is not start:
                    own.use(known)
                relation = replace(relation, moves=known.relation.after(relation).moves)
                initial.append(known.value)
            else:
                unit = context.unit(y).per(context.unit(x)) if k else context.unit(y)
                initial.append(Name(name := context.alias(UserCall(y, (point,), k), unit, relation.place)))
                context.constants[name] = y
    held = [name for part in (*slopes, point, *initial) for name in names(part) if name not in (x, *state)]
    parameters = tuple(dict.fromkeys(held))
    context.odes |= dict.fromkeys(highest, Ode(x, tuple(state), tuple(slopes), point, tuple(initial), parameters))
    kind: MoveKind = "numerical_ode" if len(highest) == 1 else "numerical_odes"
    lines = [Equation(ode.of(y).derivative(order), ode.unmasked(formula)) for y, (order, formula) in highest.items()]
    moves = (*relation.moves, *(Move(kind, line) for line in lines))
    arguments = tuple(map(Name, (x, *parameters)))
    return {y: replace(relation, equation=Equation(Name(y), UserCall(y, arguments)), moves=moves) for y in highest}
