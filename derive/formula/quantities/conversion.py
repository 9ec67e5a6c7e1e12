"""A unit's counterpart in SI, spelled like it, and a value carried over with its digits."""

import math
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cache

from derive.formula.quantities.quantity import CELSIUS, Quantity, Unit, UnitPart
from derive.formula.quantities.unit_table import PREFIXES, UNITS
from derive.formula.quantities.units import coherent_unit, parse_unit


@cache
def in_si(unit: Unit) -> Unit:
    """L/min is m³/s, and kJ/(kg·K) is J/(kg·K). A temperature scale becomes °C."""
    if unit.offset:
        return CELSIUS
    parts = [replace(new, power=new.power * part.power) for part in unit.parts for new in _coherent(part.symbol)]
    powers: dict[tuple[str, str], Fraction] = {}
    for part in parts:
        powers[part.prefix, part.symbol] = powers.get((part.prefix, part.symbol), Fraction(0)) + part.power
    merged = [UnitPart(*key, power) for key, power in powers.items() if power]
    return Unit(tuple(merged or parts), 1.0, unit.dimension)  # g/kg stays kg/kg


def with_other_prefixes(unit: Unit) -> list[Unit]:
    """J/K as kJ/K, MJ/K and mJ/K. Lengths and masses are left out: nobody expects a result in km or Mg."""
    if not unit.parts or unit.parts[0].power != 1 or unit.parts[0].symbol in ("m", "g", "t", "L", "K"):
        return []
    first, *rest = unit.parts
    allowed = UNITS[first.symbol][2] if first.symbol in UNITS else ""
    plain = unit.factor / PREFIXES.get(first.prefix, 1)
    return [
        Unit((replace(first, prefix=prefix), *rest), plain * PREFIXES.get(prefix, 1), unit.dimension)
        for prefix in ("", "k", "M", "m")
        if prefix != first.prefix and prefix in allowed
    ]


def decimal_shift(old: Unit, new: Unit) -> int | None:
    """By how many places the decimal mark moves, if that is all that the conversion does."""
    places = math.log10(old.factor / new.factor)
    return round(places) if abs(places - round(places)) < 1e-12 and old.offset == new.offset else None


def shifted(quantity: Quantity, unit: Unit, places: int, *, exact: bool) -> Quantity:
    """95 mm² is 95·10⁻⁶ m², and 1 mm is 0.001 m. Only an `exact` value gains or loses zeros at its end."""
    digits, exponent = quantity.digits.normalize() if exact else quantity.digits, quantity.exponent + places
    value = digits.scaleb(exponent)
    is_padded = int(value.as_tuple().exponent) > 0
    if not value or (-3 <= value.adjusted() < 6 and (exact or not is_padded)):
        return Quantity(Decimal(f"{value:f}") if value else Decimal(0), unit)
    if exponent % 3 or not -2 <= digits.adjusted() < 3:
        exponent = value.adjusted()
    return Quantity(Decimal(f"{value.scaleb(-exponent):f}"), unit, exponent)


def _coherent(symbol: str) -> tuple[UnitPart, ...]:
    alone = parse_unit(symbol)
    if alone.factor == 1:
        return (UnitPart("", symbol),)
    return (UnitPart("", "rad"),) if symbol == "deg" else parse_unit(str(coherent_unit(alone.dimension))).parts
