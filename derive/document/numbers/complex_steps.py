"""Arithmetic with complex values, written so that a calculator for real numbers can follow it."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from derive.document.numbers.printed import PrintedValue, as_tree
from derive.formula.algebra import TWO, UNITY, product_of, whole
from derive.formula.quantities.quantity import Quantity
from derive.formula.quantities.units import parse_unit
from derive.formula.tree import Add, BuiltinCall, Const, Div, Expr, Mul, Name, Neg, Num, Pow, map_children

_J = Const("j")


def in_real_steps(node: Expr, printed: Callable[[str], PrintedValue | None], *, divided: bool) -> Expr:
    """|Z| as a root, arg Z as an arctangent, and if `divided`, also 1/Z, √Z, cosh Z and sinh Z by their parts."""

    def parts(operand: Expr) -> tuple[Quantity, Quantity] | None:
        value = printed(operand.id) if isinstance(operand, Name) else None
        return value if isinstance(value, tuple) and all(part.digits for part in value) else None

    match node:
        case BuiltinCall("abs", (operand,)) if z := parts(operand):
            return BuiltinCall("sqrt", (_squares(z),))
        case BuiltinCall("arg", (operand,)) if (z := parts(operand)) and z[0].digits > 0:
            return BuiltinCall("atan", (Div(Num(z[1]), Num(z[0])),))
        case BuiltinCall("re" | "im" as which, (operand,)) if z := parts(operand):
            return Num(z[which == "im"])
        case BuiltinCall("conj", (operand,)) if z := parts(operand):
            return _conjugate(z)
        case Div(top, bottom) if divided and (z := parts(bottom)):
            above = [in_real_steps(top, printed, divided=divided)] * (top != UNITY)
            return Div(product_of([*above, _conjugate(z)]), _squares(z))
        case BuiltinCall("sqrt", (operand,)) if divided and (z := parts(operand)):
            half_angle = Mul((_J, Div(polar_parts(z)[1], TWO)))
            return Mul((Pow(_squares(z), Div(UNITY, whole(4))), BuiltinCall("exp", (half_angle,))))
        case BuiltinCall("cosh" | "sinh" as which, (operand,)) if divided and (z := parts(operand)):
            real, turn = Num(z[0]), Num(replace(z[1], unit=parse_unit("rad")))
            other = BuiltinCall("sinh" if which == "cosh" else "cosh", (real,))
            along = Mul((BuiltinCall(which, (real,)), BuiltinCall("cos", (turn,))))
            return Add((along, Mul((_J, other, BuiltinCall("sin", (turn,))))))
        case _:
            return map_children(node, lambda child: in_real_steps(child, printed, divided=divided))


def polar_parts(printed: tuple[Quantity, Quantity]) -> tuple[Expr, Expr]:
    """How the modulus and the angle follow from the two parts as they are printed."""
    real, imaginary = printed
    angle: Expr = BuiltinCall("atan", (Div(Num(imaginary), Num(real)),))
    half_turn = Num(Quantity(Decimal(180), parse_unit("deg")))
    if real.digits < 0:
        angle = Add((angle, Neg(half_turn) if imaginary.digits < 0 else half_turn))
    return BuiltinCall("sqrt", (_squares(printed),)), angle


def _squares(z: tuple[Quantity, Quantity]) -> Expr:
    return Add(tuple(Pow(Num(replace(part, digits=abs(part.digits))), TWO) for part in z))


def _conjugate(z: tuple[Quantity, Quantity]) -> Expr:
    return as_tree((z[0], replace(z[1], digits=-z[1].digits)))
