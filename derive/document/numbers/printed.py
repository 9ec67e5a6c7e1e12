"""A value as a key prints it, real or complex."""

from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

from derive.formula.quantities.conversion import decimal_shift, shifted
from derive.formula.quantities.numbers import converted, rounded
from derive.formula.quantities.quantity import Quantity, Scalar, Unit
from derive.formula.tree import Add, Const, Expr, Mul, Neg, Num, WithUnit

PrintedValue = Quantity | tuple[Quantity, Quantity]  # a complex value has two parts


def printed_value(value: Scalar, unit: Unit, digits: int) -> PrintedValue:
    if not isinstance(value, complex):
        return rounded(value, unit, digits)
    real, imaginary = (part if abs(part) > 1e-12 * abs(value) else 0.0 for part in (value.real, value.imag))
    return rounded(real, unit, digits), rounded(imaginary, unit, digits)


def si_of(printed: PrintedValue) -> Scalar:
    return printed.si if isinstance(printed, Quantity) else complex(printed[0].si, printed[1].si)


def as_tree(printed: PrintedValue) -> Expr:
    if isinstance(printed, Quantity):
        return Num(printed)
    real, imaginary = printed
    if not imaginary.digits:
        return Num(real)
    turned: Expr = Mul((Const("j"), Num(Quantity(abs(imaginary.digits), exponent=imaginary.exponent))))
    turned = Neg(turned) if imaginary.digits < 0 else turned
    number = Add((Num(Quantity(real.digits, exponent=real.exponent)), turned)) if real.digits else turned
    return WithUnit(number, real.unit) if real.unit.parts else number


def is_exact(printed: PrintedValue, value: Scalar) -> bool:
    return abs(si_of(printed) - value) <= 1e-13 * abs(value)


def keeps_digits(old: Unit, new: Unit) -> bool:
    """Whether a conversion only moves the decimal mark, or adds 273.15."""
    return old.factor == new.factor == 1 or decimal_shift(old, new) is not None


def carried_over(printed: PrintedValue, unit: Unit, *, exact: bool) -> PrintedValue:
    """The same digits in another unit."""

    is_complex = not isinstance(printed, Quantity)  # one of its parts may be exact by itself

    def one(part: Quantity) -> Quantity:
        places = decimal_shift(part.unit, unit)
        return (
            shifted(part, unit, places, exact=exact or (is_complex and len(part.digits.as_tuple().digits) < 3))
            if places
            else converted(part, unit)
        )

    return one(printed) if isinstance(printed, Quantity) else (one(printed[0]), one(printed[1]))


def rounded_result(value: float, unit: Unit, digits: int, *, is_asked: bool) -> Quantity:
    """83 824 keeps its whole digits. But 613 592 is 6.136·10⁵, and 158 is 160 where the author asks for two."""
    printed = rounded(value, unit, digits)
    if is_exact(printed, value):
        return printed
    surplus = printed.digits.adjusted() + 1 - digits
    if printed.exponent or surplus < 1 or (printed.digits.adjusted() < 5 and surplus < 2 and not is_asked):
        return printed
    short = Decimal(f"{unit.from_si(value):.13g}").quantize(Decimal(1).scaleb(surplus), ROUND_HALF_UP)
    if short.adjusted() < 5:
        return replace(printed, digits=Decimal(f"{short:f}"))
    return replace(printed, digits=short.scaleb(-short.adjusted()), exponent=short.adjusted())
