"""Coupled differential equations: a linear pair by elimination, and any other system numerically."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.errors import DeriveError, listing
from derive.formula.algebra import UNITY, ZERO, add, div, drop_trivia, is_zero, known_sign, mul, sub
from derive.formula.cancel import gathered, neat
from derive.formula.tree import Add, Equation, Expr, Mul, Name, Neg, UserCall, names, substitute
from derive.solver.planning.algebra.closed_form import confirmed, solve_for
from derive.solver.planning.algebra.linear import linear_parts_of
from derive.solver.planning.calculus import derivative
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.ode.characteristic import Response
from derive.solver.planning.ode.equation import OdeProblem, integrated_numerically
from derive.solver.steps import DerivedEquation


def solve_system(
    context: PlanningContext, group: Sequence[str], relations: Sequence[DerivedEquation], others: list[DerivedEquation]
) -> dict[str, DerivedEquation] | None:
    """Each function with its derivation. None where the equations cannot be solved for their highest derivatives."""
    x = context.unknowns[group[0]].of[0]
    whole = relations[0].after(*relations)
    odes = [OdeProblem(context, relation, group[0], x, others, group) for relation in relations]
    ode = replace(odes[0], relation=whole)
    orders = {y: max(one.of(y).order for one in odes) for y in group}
    highest = _highest(context, [one.masked for one in odes], {y: y + "'" * order for y, order in orders.items()})
    if highest is None or not all(orders.values()):
        return None
    is_smooth = not any(
        context.witness.has_corners(formula, name) for formula in highest.values() for name in (x, *group)
    )
    if is_smooth and list(orders.values()) == [1, 1] and (pair := _linear_pair(ode, odes, highest)):
        return pair
    starts = [c.point for y in group if (c := ode.of(y).condition(0))] or [p for y in group for p in ode.of(y).points()]
    if not starts:
        remedy = f"Add a condition for each function, such as `{group[0]}(0) = ...`."
        raise DeriveError(f"the differential equations for {listing(group)} have no conditions", whole.place, remedy)
    point = max(starts, key=lambda one: (starts.count(one), is_zero(one)))
    return integrated_numerically(ode, {y: (orders[y], highest[y]) for y in group}, point)


def _highest(context: PlanningContext, equations: list[Equation], sought: Mapping[str, str]) -> dict[str, Expr] | None:
    """Each function's highest derivative in terms of the lower ones, by elimination."""
    found: dict[str, Expr] = {}
    for name in sought.values():
        holders = [one for one in equations if name in names(one)]
        source = min(holders, key=lambda one: len(set(names(one)) & set(sought.values())), default=None)
        closed = source and solve_for(context, source, name)
        if not source or not closed or len(closed.branches) > 1 or not confirmed(context, source, name, closed):
            return None
        formula = {name: closed.branches[0]}
        equations = [one.substitute(formula) for one in equations if one is not source]
        found = {other: substitute(value, formula) for other, value in found.items()} | formula
    return {y: drop_trivia(found[name]) for y, name in sought.items()}


def _linear_pair(
    ode: OdeProblem, odes: Sequence[OdeProblem], slopes: Mapping[str, Expr]
) -> dict[str, DerivedEquation] | None:
    """y′ = a·y + b·z + f and z′ = c·y + d·z + g. The z of the first is put into the second."""
    context, x, (y, z) = ode.context, ode.variable, slopes
    rows = [linear_parts_of(Equation(slopes[name], ZERO), (y, z)) for name in slopes]
    if rows[0] is None or rows[1] is None or any(context.varies(c, x) for c in (*rows[0][:2], *rows[1][:2])):
        return None
    (a, b, f), (c, d, g) = rows[0], rows[1]
    law = next((one.masked for one in odes if z + "'" not in names(one.masked)), Equation(Name(y + "'"), slopes[y]))
    if is_zero(b) or not (closed := solve_for(context, law, z)):
        return None
    other = closed.branches[0]
    change = derivative(context, f, x, 1, ode.relation) if context.varies(f, x) else ZERO
    damping, stiffness = gathered(Neg(Add((a, d)))), gathered(Add((Mul((a, d)), Neg(Mul((b, c))))))
    forcing = gathered(Add((change, Mul((b, g)), Neg(Mul((d, f))))))
    if context.varies(forcing, x) and context.algebra.particular((Name("#0"), Name("#1"), UNITY), forcing, x) is None:
        return None
    laws = [context.problem.laws[one.relation.law] for one in odes]
    steady = {
        name: next((law.steady for law, one in zip(laws, odes, strict=True) if one.of(name).order and law.steady), "")
        for name in slopes
    }
    told = ode.relation.then("rearranged", Equation(Name(z), ode.unmasked(other)))
    response = Response(replace(ode, relation=told), damping, stiffness, forcing, steady[y])
    standard, rest = response.standard_form("eliminated"), response.particular
    change = derivative(context, rest, x, 1, told) if context.varies(rest, x) else ZERO
    settled, lines = response.steady(z, drop_trivia(substitute(other, {y: rest, y + "'": change})), steady[z])
    for line in lines:
        context.bring_in(line.after(standard))
    named = next((law.time_constants for law in laws if law.time_constants), ())
    first = response.general_solution(standard, named, is_real=known_sign(mul(b, c), context.signs) > 0)
    if response.particular != rest:  # both roots are zero
        change = derivative(context, response.particular, x, 1, told)
        settled = drop_trivia(substitute(other, {y: response.particular, y + "'": change}))
    amplitudes = [neat(div(sub(slope, mul(a, own)), b)) for own, slope in response.amplitudes]
    second = replace(first, moves=first.after(*lines).moves)
    if not _slope_at_start(ode, slopes[y], y, z) or is_zero(stiffness):
        return {y: first, z: second.then("other_function", Equation(Name(z), add(settled, response.free(amplitudes))))}
    unit = context.unit(z).step
    units = [unit, unit.per(context.unit(x)) if response.is_double else unit]
    own = [Name(context.new_unknown([f"D_{k}", f"B_{k}"], one, told.place)) for k, one in enumerate(units, 1)]
    second = second.then("other_function", Equation(Name(z), add(settled, response.free(own))))
    for name, value in zip(own, amplitudes, strict=True):
        context.bring_in(second.then("amplitude", Equation(name, value)))
    return {y: first, z: second}


def _slope_at_start(ode: OdeProblem, slope: Expr, y: str, z: str) -> bool:
    """Where both start from one point, the condition for z gives the slope of y there."""
    first = ode.condition(0)
    second = first and ode.of(z).condition(0, first.point)
    if not first or not second:
        return False
    value = neat(substitute(slope, {y: first.value, z: second.value, ode.variable: first.point}))
    told = second.relation.after(first.relation).then("initial_slope", Equation(UserCall(y, (first.point,), 1), value))
    ode.others[ode.others.index(second.relation)] = told
    return True
