"""Complex values as they are typed: `3 + j4 ohm` or `10∠-30° ohm`."""

import cmath
import math
import re
from dataclasses import dataclass, replace

from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import converted, in_plain_signs, parse_quantity, rounded
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.formula.quantities.units import parse_unit

_NUMBER = r"\d[\d.,]*(?: \d{3}(?!\d)[\d.,]*)*(?:[eE][-+]?\d+| ?[·⋅∙*×] ?10 ?\^ ?(?:[-+]?\d+|[({][-+]?\d+[)}]))?"
_ANGLE = rf"(?P<size>{_NUMBER}) ?(?P<scale>°|º|deg\b|rad\b)?"
_RECTANGULAR = re.compile(
    rf"\(? ?(?:(?P<real>[-+]? ?{_NUMBER})(?![\d.,]|[eE][-+])(?P<own>[^-+]*?) ?(?=[-+]))?(?P<sign>[-+]?) ?"
    rf"(?:[jiј] ?[*·]? ?(?P<after>{_NUMBER})|(?P<before>{_NUMBER})? ?[*·]? ?[jiј](?!\w)) ?\)?(?P<unit>.*)"
)
_POLAR = re.compile(
    rf"\(? ?(?P<modulus>{_NUMBER}.*?) ?"
    rf"(?:(?:∠|<|\bangle\b) ?\(?(?P<sign>[-+]?)|[*·]? ?(?:e ?\^|exp) ?[({{]? ?(?P<turn>[-+]?) ?[jiј] ?[*·]?)"
    rf" ?{_ANGLE} ?[)}}]? ?\)?(?P<unit>.*)"
)


@dataclass(frozen=True, slots=True)
class Phasor:
    """The real and the imaginary part, or the modulus and the angle, each exactly as it is printed."""

    first: Quantity
    second: Quantity
    is_polar: bool = False

    @property
    def unit(self) -> Unit:
        return self.first.unit

    @property
    def si(self) -> complex:
        if not self.is_polar:
            return complex(self.first.si, self.second.si)
        value = cmath.rect(self.first.si, self.second.si)
        real, imaginary = (part * (abs(part) > 1e-14 * abs(value)) + 0.0 for part in (value.real, value.imag))
        return complex(real, imaginary)

    def __str__(self) -> str:
        """The spelling that reads back as the same value, digit for digit."""
        first, size = replace(self.first, unit=ONE), replace(self.second, digits=abs(self.second.digits), unit=ONE)
        if self.is_polar:
            number = f"{first}∠{self.second}"
        else:
            number = f"{first} {'-' if self.second.digits < 0 else '+'} j{size}"
        return f"{number} {self.unit}" if self.unit.parts else number


Value = Quantity | Phasor


def parse_value(text: str, place: Place | None = None, default: Unit = ONE, *, decimal_comma: bool = False) -> Value:
    """A real or a complex quantity. A bare number takes the default unit."""
    plain = in_plain_signs(text)

    def quantity(number: str, unit: str, default: Unit = default) -> Quantity:
        found = parse_quantity(f"{number} {unit}".strip(), place, default, decimal_comma=decimal_comma)
        if found.unit.offset:
            raise DeriveError(f"the temperature `{text[:60]}` cannot be complex", place, "Give an amplitude in `K`.")
        return found

    if len(plain) > 200:
        return parse_quantity(text, place, default, decimal_comma=decimal_comma)
    if polar := _POLAR.fullmatch(plain):
        if not polar["scale"] and polar["size"].strip("0.,"):
            remedy = f"Write `{polar['size']}°`, `{polar['size']} deg` or `{polar['size']} rad`."
            raise DeriveError(f"the angle of `{text[:60]}` lacks its unit", place, remedy)
        angle = quantity(
            f"{polar['sign'] or polar['turn'] or ''}{polar['size']}", "rad" if polar["scale"] == "rad" else "deg"
        )
        return Phasor(quantity(polar["modulus"], polar["unit"]), angle, is_polar=True)
    if parts := _RECTANGULAR.fullmatch(plain):
        imaginary = quantity(parts["sign"] + (parts["after"] or parts["before"] or "1"), parts["unit"])
        real = quantity(parts["real"] or "0", parts["own"] or "", imaginary.unit)
        if real.unit.dimension != imaginary.unit.dimension:
            raise DeriveError(f"the parts of `{text[:60]}` differ in dimension", place, "Write it as `3 + j4 ohm`.")
        return Phasor(converted(real, imaginary.unit), imaginary)
    return parse_quantity(text, place, default, decimal_comma=decimal_comma)


def in_polar_form(value: complex, unit: Unit, digits: int) -> Phasor:
    angle = cmath.phase(value) if abs(value.imag) > 1e-12 * abs(value) else math.pi * (value.real < 0)
    return Phasor(rounded(abs(value), unit, digits), rounded(angle, parse_unit("deg"), digits), is_polar=True)


def in_unit(value: Value, unit: Unit) -> Value:
    if isinstance(value, Quantity):
        return converted(value, unit)
    return Phasor(
        converted(value.first, unit), value.second if value.is_polar else converted(value.second, unit), value.is_polar
    )


def without_unit(value: Value) -> Value:
    if isinstance(value, Quantity):
        return replace(value, unit=ONE)
    second = value.second if value.is_polar else replace(value.second, unit=ONE)
    return Phasor(replace(value.first, unit=ONE), second, value.is_polar)
