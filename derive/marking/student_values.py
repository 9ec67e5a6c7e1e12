"""A result as students write it: `3/2`, `-pi/6`, `25 C`, `6,5 мин.`, `1,147.10³`, `2500,-`."""

import math
import re
from dataclasses import replace
from decimal import Decimal

from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.phasors import Value, parse_value
from derive.formula.quantities.quantity import KELVIN, ONE, Quantity, Scalar, Unit
from derive.formula.quantities.unit_table import LABELS, dimension
from derive.formula.quantities.units import describe, parse_unit, with_carets
from derive.source.spec.problem import Unknown

NO_POINTS = "If the student wrote so, type - to give no points, or give points by hand."

_NUMBER = r"\d+(?:[.,]\d+)?"
_FACTOR = rf"(?:{_NUMBER}|π|√{_NUMBER})"
_PRODUCT = rf"{_FACTOR}(?: ?[*·]? ?(?:π|√{_NUMBER}))*"
_FRACTION = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<top>{_PRODUCT})(?: ?/ ?(?P<bottom>{_PRODUCT}|\({_PRODUCT}\)))?(?P<rest>.*)"
)
_REWRITTEN = (
    (r"^[^=\d]*[=≈]|^[~≈]", ""),
    (r"^(?:ok|cca|oko|око|прим)\.? (?=[-\d])", ""),
    (r"[−–]", "-"),
    (r"(?<![^\W\d])(?:pi|пи)\b", "π"),
    (rf"(?:sqrt|√) ?\(({_NUMBER})\)", r"√\1"),
    (r"(?<=\d)[.,]-+", ""),
    (r"(?<=\d) ?\. ?10 ?\^", "·10^"),
    (r"(?<=\d) ?[·⋅∙*×xх] ?10 ?(-\d{1,2})\b(?![.,]\d)", r"·10^\1"),
    (r"(?<=\d[.,])(\d+)\.10(-\d{1,2})\b", r"\1·10^\2"),
    (r"(?<![^\W\d])(?:o|ob|obr|ot|о|об|U)\.? ?/ ?(?:min|мин)", "rpm"),
    (r"(?<=[^\W\d])\.(?=$|/)", ""),
    (r"(?<=[\d ])(?:сек|sek)\b", "s"),
    (r"(?<=[\d ])(?:hod|godz|час(?:а|ов)?)\b", "h"),
)
_DEGREES = re.compile(r"(?<=[\d ])(?:(?:st\.?|ст\.?|град\.?) ?)?[CСcс]$|°$")
_SIXTIETHS = re.compile(
    rf"(\d+) ?(?:(°) ?({_NUMBER}) ?['′]|(h|ч) ({_NUMBER}) ?(?:min|мин)|(min|мин) ({_NUMBER}) ?[sс])$"
)
_NONE = replace(ONE)  # stands for the unit of a bare number, and is told by its identity


def has_unit(text: str) -> bool:
    try:
        return written_value(text, Place(""), None, comma=True).unit is not _NONE
    except DeriveError:
        return True


def written_value(text: str, place: Place, unknown: Unknown | None, *, comma: bool) -> Value:
    """With the unit that is written. `is_bare` tells if there is none."""
    plain = with_carets(" ".join(text.split()))
    for pattern, replacement in _REWRITTEN:
        plain = re.sub(pattern, replacement, plain).strip()
    if unknown and unknown.unit.dimension == KELVIN.dimension:
        plain = _DEGREES.sub("°C", plain)
    plain = _SIXTIETHS.sub(_in_the_larger_unit, plain)
    found = _FRACTION.fullmatch(plain)
    if found and re.search("[π√/]", plain[: found.start("rest")]) and not re.search(r"∠|\b[ij]|\d[ij]", found["rest"]):
        top, bottom = _product(found["top"]), _product(found["bottom"] or "1")
        if not bottom or not math.isfinite(top / bottom):
            raise DeriveError(f"`{text}` has no value", place, NO_POINTS)
        is_angle = unknown is not None and "π" in plain and _angles(unknown.unit) and not any(unknown.unit.dimension)
        unit = parse_unit(found["rest"], place) if found["rest"].strip() else parse_unit("rad") if is_angle else _NONE
        return Quantity(Decimal(f"{found['sign']}{top / bottom:.15g}"), unit)
    if unknown is None or unknown.complex:
        return parse_value(plain, place, _NONE, decimal_comma=comma)
    if "∠" in plain:
        remedy = f"Type its modulus or its angle, whichever `{unknown.name}` is."
        raise DeriveError(f"`{text}` is complex, but `{unknown.name}` is real", place, remedy)
    return parse_quantity(plain, place, _NONE, decimal_comma=comma)


def is_bare(value: Value) -> bool:
    return value.unit is _NONE


def in_si(value: Value, text: str, place: Place, unknown: Unknown) -> Scalar:
    """A bare number is in the unknown's unit."""
    unit, own = unknown.unit, value.unit
    if is_bare(value):
        return unit.to_si(value.number) if isinstance(value, Quantity) else value.si * unit.factor
    if own.dimension != unit.dimension:
        cause = f"`{text}` is {describe(own.dimension)}, but `{unknown.name}` is {describe(unit.dimension)}"
        raise DeriveError(cause, place, NO_POINTS)
    is_of_another_kind = _labels(own) != _labels(unit) and (_labels(own) or not any(own.dimension))
    if is_of_another_kind or (_has(own, "%") and _angles(unit)) or (_has(own, "deg") and _has(unit, "%")):
        raise DeriveError(f"`{text}` is not in {unit}, nor in a unit that converts to it", place, NO_POINTS)
    if isinstance(value, Quantity) and own.offset and not unit.offset:
        if unknown.difference is None:
            cause = f"°C is ambiguous here: `{unknown.name}` may be a temperature or a difference"
            raise DeriveError(cause, place, "Type it in K.")
        return value.number * own.factor if unknown.difference else value.si
    if unit.dimension == dimension(s=-1):
        return value.si * _per_turn(own, unit)
    return value.si


def _per_turn(own: Unit, wanted: Unit) -> float:
    """A turn is 2π radians. A bare 1/s is whichever the other unit is."""
    if _angles(own) and _has(wanted, "rpm", "Hz"):
        return 1 / math.tau
    return math.tau if _has(own, "rpm", "Hz") and _angles(wanted) else 1.0


def _in_the_larger_unit(found: re.Match[str]) -> str:
    """18°11′, or 12 min 8 s."""
    whole, unit, sixtieths = filter(None, found.groups())
    return f"{int(whole) + _product(sixtieths) / 60:.10g} {unit}"


def _product(text: str) -> float:
    def factor(one: str) -> float:
        number = math.pi if one == "π" else float(one.lstrip("√").replace(",", "."))
        return math.sqrt(number) if one.startswith("√") else number

    return math.prod(map(factor, re.findall(_FACTOR, text)))


def _has(unit: Unit, *symbols: str) -> bool:
    return any(part.symbol in symbols for part in unit.parts)


def _angles(unit: Unit) -> bool:
    return _has(unit, "rad", "deg")


def _labels(unit: Unit) -> set[str]:
    return {part.symbol for part in unit.parts if part.symbol in LABELS}


def other_readings(value: Value, unknown: Unknown) -> list[tuple[Scalar, str]]:
    """What the student may have meant instead, in SI, each with the words for it."""
    unit = unknown.unit
    if not isinstance(value, Quantity):
        return []
    found: list[tuple[Scalar, str]] = []
    if unit.dimension == dimension(s=-1) and _has(value.unit, "rpm") and not _has(unit, "rpm", "Hz", "rad", "deg"):
        found.append((value.si * math.tau, "1/s stands for radians here"))
    if any(unit.dimension) or _labels(unit):
        return found
    if _angles(unit):
        angle = unit.to_si(value.number) if is_bare(value) else value.si
        found += [(angle + way * math.tau, "a whole turn makes no difference") for way in (1, -1)]
        other = (value.number, "radians") if _has(unit, "deg") else (math.radians(value.number), "degrees")
        found += [(other[0], f"it is in {other[1]}")] * is_bare(value)
    elif is_bare(value):
        found.append(
            (value.number, "it is a fraction") if _has(unit, "%") else (value.number / 100, "it is in percent")
        )
    return found
