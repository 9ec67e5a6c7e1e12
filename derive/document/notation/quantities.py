"""Numbers and units as a language writes them: 0,16 W/(m·K), 0,16 W·m⁻¹·K⁻¹, 0,16 Вт/(м·К)."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from derive.formula.quantities.quantity import Quantity, Unit, UnitPart
from derive.page.math import Digits, Gap, Math, Measure, Script, Sign, Word, row
from derive.source.text.language import Language

_SIGNS = {"ohm": "Ω", "degC": "°C", "degF": "°F", "deg": "°", "day": "d", "u": "µ"}


def unit_items(unit: Unit, language: Language, own: Mapping[str, str]) -> tuple[Math, ...]:
    """`own` holds the units that one problem prints in its own way."""

    def part(one: UnitPart, power: Fraction) -> Math:
        prefix = language.prefixes.get(one.prefix) or _SIGNS.get(one.prefix, one.prefix)
        symbol = language.units.get(one.symbol) or _SIGNS.get(one.symbol, one.symbol)
        text = own.get(one.prefix + one.symbol) or prefix + symbol
        if ("·" in text and power != 1) or ("/" in text and (power != 1 or len(unit.parts) > 1)):
            text = f"({text})"  # кВт·ч and об/мин are one unit each
        return Word(text) if power == 1 else Script(Word(text), sup=_power(power, language))

    def product(parts: list[Math]) -> list[Math]:
        return [item for k, one in enumerate(parts) for item in ([Word("·"), one] if k else [one])]

    above = [part(one, one.power) for one in unit.parts if one.power > 0]
    below = [one for one in unit.parts if one.power < 0]
    if language.unit_style == "powers" or not above or not below:
        return tuple(product([*above, *(part(one, one.power) for one in below)]))
    under = product([part(one, -one.power) for one in below])
    is_product = len(below) > 1 or (isinstance(under[0], Word) and "·" in under[0].text)  # кВт·ч is one unit
    return (*product(above), Word("/"), *([Word("("), *under, Word(")")] if is_product else under))


def _power(power: Fraction, language: Language) -> Math:
    top, bottom = abs(power.numerator), power.denominator
    if 100 % bottom:
        size = row(Digits(str(top)), Sign("/"), Digits(str(bottom)))
    else:
        size = Digits(language.number(Decimal(top) / bottom))
    return row(Sign("−"), size) if power < 0 else size


def unsigned(quantity: Quantity, unit: tuple[Math, ...], language: Language) -> Math:
    digits = abs(quantity.digits)
    items: list[Math] = [Digits(language.number(digits))]
    if quantity.exponent:
        size = Digits(str(abs(quantity.exponent)))
        ten = Script(Digits("10"), sup=row(Sign("−"), size) if quantity.exponent < 0 else size)
        items = [ten] if str(digits) == "1" else [*items, Sign("·"), ten]
    items += with_gap(unit)
    return items[0] if len(items) == 1 and isinstance(items[0], Digits) else Measure(tuple(items))


def with_gap(unit: tuple[Math, ...]) -> tuple[Math, ...]:
    """The unit as it follows a number. Only the degree of an angle stands close."""
    return unit if not unit or unit == (Word("°"),) else (Gap("unit"), *unit)
