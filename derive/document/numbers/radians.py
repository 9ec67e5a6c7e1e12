"""An angle that goes into a time or a length is shown in radians, lest a calculator be left in degrees."""

from collections.abc import Iterator

from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.units import parse_unit
from derive.formula.tree import Add, BuiltinCall, Div, Expr, Mul, Neg, Num, children, rewrite
from derive.solver.evaluation.solved import SolvedCase
from derive.source.meaning.bare_numbers import GIVE_ANGLES

_MOST_DIGITS = 12


def with_angles_in_radians(formula: Expr, shown: Expr, value: float, case: SolvedCase, digits: int) -> Expr | None:
    """`shown`, the formula as it is printed, with enough digits of each such angle for `digits` of the value."""
    angles, places = list(_angles(formula)), list(_angles(shown))
    if not angles or len(angles) != len(places):
        return None
    for count in range(digits, _MOST_DIGITS):
        numbers = [Num(rounded(case.evaluate(angle).real, parse_unit("rad"), count)) for angle in angles]
        near = case.evaluate(rewrite(formula, dict(zip(angles, numbers, strict=True))))
        if abs(near - value) <= abs(value) * 0.5 * 10.0**-digits:
            return rewrite(shown, dict(zip(places, numbers, strict=True)))
    return None


def _angles(node: Expr) -> Iterator[Expr]:
    if isinstance(node, BuiltinCall) and node.function in GIVE_ANGLES:
        yield node
    elif isinstance(node, Add | Mul | Div | Neg):
        for child in children(node):
            yield from _angles(child)
