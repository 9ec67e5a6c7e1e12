"""y′ = a − b·y², as in a fall against a drag that grows with the square of the speed."""

from dataclasses import replace

from derive.formula.algebra import ZERO, add, apparent_sign, call, contains, div, is_zero, mul, neg, sub
from derive.formula.polynomial import coefficients, zero_form
from derive.formula.tree import Div, Equation, Expr, Mul, Name, names, substitute
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.ode.equation import OdeProblem
from derive.solver.planning.ode.first_order import separate
from derive.solver.steps import DerivedEquation, Move


def solve_by_limit(context: PlanningContext, ode: OdeProblem) -> DerivedEquation | None:
    """In terms of tanh, which unlike exponentials does not overflow long after the limit is reached."""
    y, x, place = ode.function, ode.variable, ode.relation.place
    found = zero_form(ode.masked, ode.prime(1))
    parts = coefficients(sub(ZERO, found[0]), y) if found and len(found) == 2 else None
    if (
        not found
        or not parts
        or len(parts) != 3
        or is_zero(parts[0])
        or not is_zero(parts[1])
        or context.problem.as_printed
    ):
        return None
    inertia, drive, drag = found[1], parts[0], neg(parts[2])
    if any(apparent_sign(one) <= 0 or contains(one, y) or context.varies(one, x) for one in (inertia, drive, drag)):
        return None
    if any(context.signs.get(name, 1) != 1 for one in (inertia, drive, drag) for name in names(one)):
        return None
    if (separated := separate(context, ode)) is None:
        return None
    stage = [f"tau_{y.rpartition('_')[2]}"] * bool(context.problem.laws[ode.relation.law].within)
    limit = Name(context.new_unknown([f"{y}_inf"], context.unit(y), place, like=y))
    tau = Name(
        context.new_unknown(["tau" if context.unit(x).dimension[2] else f"{x}_c", *stage], context.unit(x).step, place)
    )
    meanings: dict[str, Expr] = {limit.id: call("sqrt", div(drive, drag)), tau.id: div(mul(inertia, limit), drive)}
    steady = separated.relation.then("steady", Equation(limit, meanings[limit.id]))
    scale = steady.then("parameter", Equation(tau, meanings[tau.id]))
    for line in (steady, scale):
        context.bring_in(line)
    start = separated.start
    rise = call("tanh", div(sub(Name(x), start.point), tau))
    solution: Expr = Mul((limit, rise))
    if not is_zero(start.value):
        solution = Mul((limit, Div(add(start.value, mul(limit, rise)), add(limit, mul(start.value, rise)))))
    in_givens = substitute(substitute(solution, {tau.id: meanings[tau.id]}), meanings)
    context.confirm(ode.is_solved_by(context, in_givens), ode.relation)
    line_of_y = Equation(Name(y), solution)
    moves = (*start.relation.after(scale).moves, Move("solution_found", line_of_y))
    return replace(ode.relation, equation=line_of_y, moves=moves)
