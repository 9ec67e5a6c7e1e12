"""Linear differential equations of the second order with constant coefficients: the general solution."""

from dataclasses import replace

from derive.formula.algebra import (
    TWO,
    UNITY,
    ZERO,
    add,
    call,
    div,
    is_zero,
    known_sign,
    mul,
    neg,
    power,
    signed_product,
    sub,
)
from derive.formula.quantities.quantity import ONE, Unit
from derive.formula.quantities.units import parse_unit
from derive.formula.tree import Equation, Expr, Mul, Name, Neg, substitute
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.ode.characteristic import DAMPING, Response, compared
from derive.solver.planning.ode.equation import OdeProblem
from derive.solver.planning.ode.harmonic import particular_solution
from derive.solver.steps import DerivedEquation


def solve_second_order(context: PlanningContext, ode: OdeProblem) -> DerivedEquation | None:
    """The conditions stay among the laws, where they determine the two constants."""
    linear = ode.linear_form()
    if linear is None or (is_zero(linear.coefficients[0]) and is_zero(linear.coefficients[1])):
        return None
    c, b, a = linear.coefficients
    if (law := context.problem.laws[ode.relation.law]).time_constants:
        if ode.particular(context, linear) is None:
            return None
        response = Response(ode, div(b, a), div(c, a), div(linear.forcing, a), law.steady)
        return response.general_solution(response.standard_form("second_order"), law.time_constants)
    forced = particular_solution(ode, linear)
    if forced is None:
        return None
    y, x, particular = Name(ode.function), Name(ode.variable), forced.formula
    meanings: dict[str, Expr] = {}

    def parameter(wishes: list[str], meaning: Expr) -> Name:
        name = context.new_unknown(wishes, ONE.per(_unprefixed(context.unit(x.id))), ode.relation.place)
        meanings[name] = meaning
        return Name(name)

    second_unit, stiffness = context.unit(y.id).step, div(c, a)
    left, driven = [ode.derivative(2)], context.varies(linear.forcing, x.id)
    if is_zero(b):
        decays = _decays(context, ode, stiffness)
        m = parameter(["m", "k"] if decays else ["omega", "k"], call("sqrt", neg(stiffness) if decays else stiffness))
        first, second = (call(f, mul(m, x)) for f in (("cosh", "sinh") if decays else ("cos", "sin")))
        envelope: Expr = UNITY
        restoring = Mul((power(m, TWO), y if driven else sub(y, particular)))
        left.append(Neg(restoring) if decays else restoring)
        right = div(linear.forcing, a) if driven else ZERO
    else:
        delta = parameter(["delta", "beta"], div(b, mul(TWO, a)))
        left += [mul(TWO, delta, ode.derivative(1)), signed_product(stiffness, y)]
        right = div(linear.forcing, a)
        envelope, square = call("exp", Neg(mul(delta, x))), power(delta, TWO)
        damping = compared(context, ode, square, stiffness, DAMPING, meanings)
        if damping == "=":
            first, second, second_unit = UNITY, x, context.unit(y.id).per(context.unit(x.id))
        else:
            gap = sub(stiffness, square) if damping == "<" else sub(square, stiffness)
            omega = parameter(["omega", "omega_d"] if damping == "<" else ["gamma", "k"], call("sqrt", gap))
            first, second = (call(f, mul(omega, x)) for f in (("cos", "sin") if damping == "<" else ("cosh", "sinh")))

    relation = ode.relation.then("second_order", Equation(add(*left), right))
    for name, meaning in meanings.items():
        context.bring_in(relation.then("parameter", Equation(Name(name), meaning)))
    relation = forced.defined_after(context, relation)
    one, two = (
        ode.constant(context, ["C_1", "A"], context.unit(y.id).step),
        ode.constant(context, ["C_2", "B"], second_unit),
    )
    free = add(mul(one, first), mul(two, second))
    solution = add(particular, free if envelope == UNITY else Mul((envelope, free)))

    checked, normal = substitute(solution, forced.meanings), relation.equation
    for name in reversed(meanings):
        checked = substitute(checked, {name: meanings[name]})
        normal = normal.substitute({name: meanings[name]})
    if second != x:  # critical damping solves the equation only where its test holds
        context.confirm(ode.is_solved_by(context, checked), relation)
        context.confirm(
            replace(ode, relation=relation.then("inserted", normal)).is_solved_by(context, checked), relation
        )
    else:
        critical = add(left[0], left[1], mul(square, y))
        homogeneous = replace(ode, relation=relation.then("inserted", Equation(critical, ZERO)))
        context.confirm(homogeneous.is_solved_by(context, Mul((envelope, free))), relation)
        context.confirm(ode.is_solved_by(context, substitute(particular, forced.meanings)), relation)
    return relation.then("general", Equation(y, solution))


def _decays(context: PlanningContext, ode: OdeProblem, stiffness: Expr) -> bool:
    """Unknown parameters count as positive; a difference, or a given of either sign, leaves it to the numbers."""
    signs = {name: sign for name, sign in context.signs.items() if sign or name in context.problem.givens}
    if sign := known_sign(stiffness, signs):
        return sign < 0
    return compared(context, ode, stiffness, ZERO, ("<", ">"), {}) == "<"


def _unprefixed(unit: Unit) -> Unit:
    """Per millisecond would be printed as ms⁻¹, which reads as metres per second."""
    return parse_unit("s") if str(unit) == "ms" else unit
