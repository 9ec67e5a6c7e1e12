"""Second-order equations without the function itself, which are integrated twice: a slab, a cylinder, a sphere."""

from dataclasses import replace

from derive.formula.algebra import (
    UNITY,
    ZERO,
    add,
    as_whole,
    call,
    contains,
    div,
    drop_trivia,
    is_zero,
    mul,
    power,
    signed_product,
    terms,
    whole,
)
from derive.formula.cancel import cancel
from derive.formula.tree import BuiltinCall, Deriv, Equation, Expr, Mul, Name, Neg, substitute
from derive.solver.planning.antiderivative import antiderivative, linear_parts
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.ode.equation import OdeProblem
from derive.solver.steps import DerivedEquation


def integrate_twice(context: PlanningContext, ode: OdeProblem) -> DerivedEquation | None:
    """y″ + n·y′/x = f(x), where n is 0 in a plane, 1 around an axis and 2 around a point."""
    linear = ode.linear_form(constant=False)
    if linear is None or not is_zero(linear.coefficients[0]):
        return None
    _, b, a = linear.coefficients
    n, source = as_whole(cancel(div(mul(b, Name(ode.variable)), a))), div(linear.forcing, a)
    if n is None or n < 0:
        return None
    return _radial(context, ode, source, n) if n else _plane(context, ode, source)


def _plane(context: PlanningContext, ode: OdeProblem, curvature: Expr) -> DerivedEquation | None:
    y, x = ode.function, ode.variable
    slope = _indefinite(context, curvature, x)
    shape = slope and _indefinite(context, slope, x)
    if slope is None or shape is None:
        return None
    one = ode.constant(context, ["C_1", "A"], context.unit(y).per(context.unit(x)))
    two = ode.constant(context, ["C_2", "B"], context.unit(y))
    solution = add(two, mul(one, Name(x)), shape)
    context.confirm(ode.is_solved_by(context, solution), ode.relation)
    relation = ode.relation.then("rearranged", Equation(ode.derivative(2), curvature))
    relation = relation.then("twice_integrated", Equation(ode.derivative(1), add(one, slope)))
    return relation.then("integrated_again", Equation(Name(y), solution))


def _radial(context: PlanningContext, ode: OdeProblem, source: Expr, n: int) -> DerivedEquation | None:
    y, x = ode.function, ode.variable
    area = power(Name(x), whole(n))
    flow, gain = Mul((area, ode.derivative(1))), mul(source, area)
    gained = _indefinite(context, gain, x)
    slope = gained and add(*(div(term, area) for term in terms(gained)))
    shape = slope and _indefinite(context, slope, x)
    rim = next((point for point in ode.points() if not is_zero(point) and not contains(point, x)), None)
    if gained is None or slope is None or shape is None or rim is None:
        return None

    relation = ode.relation.then("one_derivative", Equation(Deriv(flow, x), gain))
    centre = ode.condition(1, ZERO)
    if centre and is_zero(centre.value) and is_zero(drop_trivia(substitute(gained, {x: ZERO}))):
        # Nothing flows through the centre, so the first constant is not even brought in.
        ode.use(centre)
        relation = replace(relation, moves=centre.relation.after(relation).moves).then(
            "running", Equation(flow, gained)
        )
    else:
        one = ode.constant(context, ["C_1", "A"], context.unit(y).per(context.unit(x), 1 - n))
        relation = relation.then("twice_integrated", Equation(flow, add(one, gained)))
        decay = Neg(div(UNITY, mul(whole(n - 1), power(Name(x), whole(n - 1))))) if n > 1 else None
        slope = add(div(one, area), slope)
        shape = add(signed_product(one, decay or call("ln", div(Name(x), rim))), shape)
    solution = add(
        ode.constant(context, ["C_2", "B"] if y in context.constants.values() else ["C", "B"], context.unit(y)), shape
    )
    context.confirm(ode.is_solved_by(context, solution) and context.agree(Deriv(solution, x), slope), relation)
    relation = relation.then("rearranged", Equation(ode.derivative(1), slope))
    return relation.then("integrated_again", Equation(Name(y), solution))


def _indefinite(context: PlanningContext, node: Expr, variable: str) -> Expr | None:
    """None also for a logarithm, whose argument would have a dimension."""
    total: list[Expr] = []
    for constant, kernel in [] if is_zero(node) else linear_parts(context, node, variable):
        found = antiderivative(context, kernel, variable)
        if found is None or any(isinstance(part, BuiltinCall) and part.function == "ln" for _, part in found):
            return None
        total += [signed_product(signed_product(constant, factor), primitive) for factor, primitive in found]
    return add(*total)
