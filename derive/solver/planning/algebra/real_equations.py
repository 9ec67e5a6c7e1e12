"""A complex equation as two real ones, where it is to give two real unknowns."""

from collections.abc import Sequence

from derive.formula.algebra import UNITY, ZERO, is_zero, split
from derive.formula.complex_parts import Parts, parts_of
from derive.formula.tree import BuiltinCall, Equation, Expr, Neg, names, sides
from derive.solver import matching
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation


def for_real_unknowns(context: PlanningContext, relations: Sequence[DerivedEquation]) -> list[DerivedEquation]:
    """The complex equations that no complex unknown needs. Those take the ones with the fewest real unknowns."""

    def held(relation: DerivedEquation, *, complex: bool) -> list[str]:
        unknowns = context.unknowns
        return [name for name in names(relation.equation) if name in unknowns and unknowns[name].complex == complex]

    found = [one for one in relations if any(map(context.is_complex, sides(one.equation)))]
    found.sort(key=lambda one: len(held(one, complex=False)))
    taken = matching.match({k: held(one, complex=True) for k, one in enumerate(found)}).values()
    return [one for k, one in enumerate(found) if k not in taken]


def in_real_equations(context: PlanningContext, relation: DerivedEquation) -> list[DerivedEquation]:
    """Moduli and angles where one side is in polar form, and else real and imaginary parts."""
    left, right = sides(relation.equation)
    for side, other in ((left, right), (right, left)):
        if polar := _polar(context, side):
            pairs = zip(polar, ("abs", "arg"), strict=True)
            return [relation.then("polar_parts", Equation(own, BuiltinCall(part, (other,)))) for own, part in pairs]
    first, second = (
        parts_of(side, context.phasors) or (BuiltinCall("re", (side,)), BuiltinCall("im", (side,)))
        for side in (left, right)
    )
    return [relation.then("real_parts", Equation(*pair)) for pair in zip(first, second, strict=True)]


def _polar(context: PlanningContext, node: Expr) -> Parts | None:
    """The r and the φ of r·e^(jφ), if φ is sought."""
    turn, modulus = split(node, context.is_complex)[::-1]
    if not (isinstance(turn, BuiltinCall) and turn.function == "exp") or isinstance(modulus, Neg):
        return None
    real, angle = parts_of(turn.args[0], context.phasors) or (UNITY, ZERO)
    return (modulus, angle) if is_zero(real) and set(names(angle)) & set(context.unknowns) else None
