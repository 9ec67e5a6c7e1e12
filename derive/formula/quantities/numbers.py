"""Numbers as they are typed, and as a key prints them."""

import math
import re
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from derive.errors import DeriveError, Place
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.formula.quantities.units import parse_unit, with_carets

_POWER_OF_TEN = r"10\s*(?:\^|\*\*)\s*[({]?\s*(?P<%s>[-+]?\d{1,3})\s*[)}]?"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?)\s*(?:{_POWER_OF_TEN % 'alone'}"
    r"|(?P<digits>(?:\d{1,3}(?: \d{3}(?!\d))+|\d+)(?:[.,]\d+)?|[.,]\d+)"
    rf"(?:[eEеЕ](?P<e>[-+]?\d{{1,3}})|\s*[·⋅∙*×xх]\s*{_POWER_OF_TEN % 'times'})?)",
    re.ASCII,
)
_MOST_DIGITS = 25


def in_plain_signs(text: str) -> str:
    return with_carets(" ".join(text.replace("−", "-").replace("–", "-").split()))


def parse_quantity(
    text: str, place: Place | None = None, default: Unit = ONE, *, decimal_comma: bool = False
) -> Quantity:
    """`0,16 W/(m·K)`, `4,61·10^7`, `24 000 t`. A bare number takes the default unit.

    `1,500` is refused, unless the writer is known to use the `decimal_comma`.
    """
    plain = in_plain_signs(text)
    found = _NUMBER.match(plain)
    if found is None:
        raise DeriveError(
            f"`{text[:60]}` does not begin with a number",
            place,
            "Write a number such as `2.5`, and then its unit if it has one.",
        )
    rest, digits = plain[found.end() :], (found["digits"] or "1").replace(" ", "")
    if re.match(r"[.,']?\s*\d", rest) and not re.match(r" 1\s*(/|$)", rest):
        remedy = "Write one decimal mark, and nothing but spaces between thousands: `24 000,5`."
        raise DeriveError(f"`{text[:60]}` cannot be read as one number", place, remedy)
    if re.match(r"\s*[-+]\s*(?:[ij]\s*[*·]?\s*[\d.,]+|[\d.,]+\s*[*·]?\s*[ij]\b)|\s*∠", rest):
        remedy = "Only a given, a reference or a result may be complex, written as `3 + j4 ohm` or `5∠53° ohm`."
        raise DeriveError(f"`{text[:60]}` cannot be read as a real number", place, remedy)
    if re.fullmatch(r"[1-9]\d{0,2},\d00", found["digits"] or "") and not decimal_comma:
        readings = f"`{digits.replace(',', '')}` or `{digits.replace(',', '.')}`"
        raise DeriveError(f"the comma in `{digits}` may mark thousands or decimals", place, f"Write {readings}.")
    exponent = int(found["alone"] or found["e"] or found["times"] or 0)
    if len(digits) > _MOST_DIGITS or abs(exponent) > 100:
        raise DeriveError(
            f"the number `{found[0][:40]}` is too long or too large", place, "Use fewer digits, or another unit."
        )
    number = Decimal(digits.replace(",", "."))
    unit = parse_unit(rest.strip().removeprefix("[").removesuffix("]"), place) if rest.strip() else default
    return Quantity(-number if found["sign"] == "-" else number, unit, exponent)


def parse_number(text: str, place: Place | None = None) -> Quantity:
    quantity = parse_quantity(text, place)
    if quantity.unit.parts:
        raise DeriveError(f"`{text}` should be a number without a unit", place, "Remove the unit.")
    return quantity


@lru_cache(maxsize=4096)
def rounded(si: float, unit: Unit, digits: int) -> Quantity:
    """Halves go away from zero, and the zeros that rounding leaves stay. A value that needs no rounding is short."""
    # Cutting off float noise first makes 2.4999999999999996 the half that it stands for.
    value = Decimal(f"{unit.from_si(si):.{max(13, digits)}g}")
    if unit.offset:
        value = round(value, 10) if abs(value) < 1e10 else value
    if not value:
        return Quantity(Decimal(0), unit)
    place = value.adjusted() + 1 - digits
    if value.adjusted() < 6:
        place = min(place, 0)
    result = value.quantize(Decimal(1).scaleb(place), ROUND_HALF_UP)
    if result.adjusted() > value.adjusted() and (place < 0 or result.adjusted() >= 6):  # 9.9996 has gained a digit
        result = result.quantize(Decimal(1).scaleb(result.adjusted() + 1 - digits))
    return _written(result.normalize() if result == value else result, unit)


def converted(quantity: Quantity, unit: Unit) -> Quantity:
    """Digit for digit where the units are the same, or differ by 273.15 alone; else to 12 digits."""
    old = quantity.unit
    if math.isclose(old.factor, unit.factor, rel_tol=1e-14):
        if old.offset == unit.offset:
            return quantity if old == unit else replace(quantity, unit=unit)
        if unit.factor == 1:
            return Quantity(
                quantity.digits.scaleb(quantity.exponent) + Decimal(str(old.offset)) - Decimal(str(unit.offset)), unit
            )
    return rounded(quantity.si, unit, 12)


def _written(value: Decimal, unit: Unit) -> Quantity:
    if -3 <= value.adjusted() < 6:
        return Quantity(Decimal(f"{value:f}"), unit)
    return Quantity(value.scaleb(-value.adjusted()), unit, value.adjusted())


def for_message(value: float, unit: Unit) -> str:
    """A value in SI as a message gives it."""
    return f"{unit.from_si(value):.5g} {unit if unit.parts else ''}".strip()
