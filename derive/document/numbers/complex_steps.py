"""Arithmetic with complex values, written so that a calculator for real numbers can follow it."""

import cmath
from collections.abc import Callable
from dataclasses import replace

from derive.document.numbers.printed import PrintedValue, as_tree
from derive.formula.algebra import TWO
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.formula.quantities.units import parse_unit
from derive.formula.tree import Add, BuiltinCall, Const, Div, Expr, Mul, Name, Neg, Num, Pow, WithUnit, map_children


def in_real_steps(node: Expr, printed: Callable[[str], PrintedValue | None]) -> Expr:
    """|Z| as a root, arg Z as an arctangent, and a division by Z through its conjugate."""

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
        case Div(top, bottom) if z := parts(bottom):
            return Div(Mul((in_real_steps(top, printed), _conjugate(z))), _squares(z))
        case _:
            return map_children(node, lambda child: in_real_steps(child, printed))


def in_polar_form(value: complex, unit: Unit, digits: int) -> Expr:
    """4.598·e^(j·36.90°) A."""
    angle = Mul((Const("j"), Num(rounded(abs(cmath.phase(value)), parse_unit("deg"), digits))))
    size = Num(replace(rounded(abs(value), unit, digits), unit=ONE))
    return WithUnit(Mul((size, BuiltinCall("exp", (Neg(angle) if value.imag < 0 else angle,)))), unit)


def _squares(z: tuple[Quantity, Quantity]) -> Expr:
    return Add(tuple(Pow(Num(replace(part, digits=abs(part.digits))), TWO) for part in z))


def _conjugate(z: tuple[Quantity, Quantity]) -> Expr:
    return as_tree((z[0], replace(z[1], digits=-z[1].digits)))
