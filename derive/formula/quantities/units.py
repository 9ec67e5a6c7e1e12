"""Units as lecturers type them. What could mean two things is refused, with both spellings."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Any

from derive.errors import DeriveError, Place, did_you_mean
from derive.formula.quantities import unit_table as table
from derive.formula.quantities.quantity import NO_DIMENSION, Dimension, Unit, UnitPart

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "⋅": "·", "∙": "·", "•": "·", "×": "·", "µ": "u", "μ": "u", "º": "°", "˚": "°"}
)
_TOKEN = re.compile(
    r"\s*(?:(?P<word>deg[CF]|[^\W\d_]+?(?=deg[CF])|[^\W\d_]+|%|1(?![\d.]))|(?P<sign>[*·./()]))"
    r"(?P<power>\s*\^\s*(?:[({]\s*[-+]?\d{1,3}(?:[/.]\d{1,2})?\s*[)}]|[-+]?\d{1,3}(?:\.\d{1,2})?)|(?<=[^\W\d_])-?\d(?!\d))?"
)
_LONGEST = 80
_BASE = ("m", "kg", "s", "A", "K", "mol", "cd")


class _Unreadable(Exception):
    def __init__(self, cause: str, remedy: str = "Write it as in `W/(m^2*K)`, `mm^2` or `degC`.") -> None:
        self.cause, self.remedy = cause, remedy


def parse_unit(text: str, place: Place | None = None) -> Unit:
    try:
        return _unit(text.strip())
    except _Unreadable as fault:
        raise DeriveError(fault.cause, place, fault.remedy) from None


def is_unit(text: str) -> bool:
    """Whether one word is a common unit. Pint is not asked."""
    return _named(with_carets(_spelled_out(text)).partition("^")[0].rstrip("23")) is not None


def with_carets(text: str) -> str:
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda raised: "^" + raised[0].translate(_RAISED), text)


def describe(dimension: Dimension) -> str:
    """ "an area (m²)", or "a quantity in W/(m*K)"."""
    if dimension in table.KINDS:
        return table.KINDS[dimension]
    return f"a quantity in {coherent_unit(dimension)}"


@cache
def coherent_unit(dimension: Dimension) -> Unit:
    """The shortest spelling in SI units without prefixes."""
    forms = [[UnitPart("", symbol, power) for symbol, power in zip(_BASE, dimension, strict=True) if power]]
    for symbol in ("W", "J", "V", "ohm", "N", "Pa"):
        for way in (1, -1, 2):
            rest = [a - way * b for a, b in zip(dimension, table.UNITS[symbol][1], strict=True)]
            others = [UnitPart("", base, power) for base, power in zip(_BASE, rest, strict=True) if power]
            forms.append([UnitPart("", symbol, Fraction(way)), *others])
    simplest = min(forms, key=lambda parts: sum(1 + abs(part.power) for part in parts))
    return Unit(tuple(simplest), 1.0, dimension)


@cache
def _unit(text: str) -> Unit:
    plain = with_carets(_spelled_out(text)).replace("**", "^")
    if plain in ("", "-"):
        plain = "1"
    plain = "1" + plain if plain.startswith("/") else plain
    _refuse_false_prefix(plain, text)
    tokens, position = [], 0
    while position < len(plain):
        token = _TOKEN.match(plain, position) if len(plain) <= _LONGEST else None
        if token is None:
            raise _Unreadable(f"`{text[:_LONGEST]}` cannot be read as a unit")
        tokens.append(token)
        position = token.end()
    stream = iter(tokens)
    parts = _product(stream, text, compound=sum(bool(token["word"]) for token in tokens) > 1)[0]
    if plain.count("(") != plain.count(")") or next(stream, None):
        raise _Unreadable(f"the brackets of the unit `{text}` do not match")
    alone = len(parts) == 1 and parts[0].power == 1 and parts[0].symbol in table.OFFSETS
    factor, dimension = 1.0, NO_DIMENSION
    try:
        for part in parts:
            size, kind = _definition(part.symbol)
            factor *= math.pow(size * table.PREFIXES.get(part.prefix, 1), part.power)
            dimension = tuple(a + b * part.power for a, b in zip(dimension, kind, strict=True))
    except OverflowError:
        factor = math.inf
    if not 1e-100 < factor < 1e100 or any(max(abs(p.power.numerator), p.power.denominator) > 999 for p in parts):
        raise _Unreadable(f"the powers in the unit `{text}` are too large")
    return Unit(tuple(parts), float(f"{factor:.15g}"), dimension, table.OFFSETS[parts[0].symbol] if alone else 0.0)


def _spelled_out(text: str) -> str:
    text = re.sub(r"°\s?[CСcс]|℃|\bo[CС]\b|deg ?С|deg C", "degC", text.translate(_SIGNS))
    text = re.sub("°F|℉", "degF", text).replace("°K", "K").replace("°", "deg").replace("\u212a", "K")
    text = text.replace("€", "EUR").replace("руб.", "руб")
    return re.sub(r"об/мин|\b(?:ob|obr|ot|rev)/min", "rpm", re.sub("[\u03a9\u2126]", "ohm", text))


def _refuse_false_prefix(plain: str, text: str) -> None:
    """Where an m is as likely to be the metre as the prefix milli."""
    if re.search(r"\b(?:mK|мК)\s*[-^\d]", plain):
        raise _Unreadable(f"the power in `{text}` may belong to K or to m·K", "Write `m*K^-1` or `(m*K)^-1`.")
    if re.fullmatch(r"(?:k?g|к?г)\s*/\s*\(?(?:ms|мс)\)?", plain):
        raise _Unreadable(
            f"`{text}` may be a viscosity or a flow of mass", "Write `kg/(m*s)`, or give a flow in `kg/s`."
        )


def _product(tokens: Iterator[re.Match[str]], text: str, *, compound: bool) -> tuple[list[UnitPart], Fraction]:
    """Up to a closing bracket, whose power is returned too. All that follows a slash is below it: `W/m^2K`."""
    parts: list[UnitPart] = []
    way, expected, outer = 1, True, Fraction(1)
    for token in tokens:
        sign, power = token["sign"], _power(token["power"], text)
        if sign == ")":
            outer = power
            break
        if sign and (token["power"] or (sign != "(" and expected)):
            raise _Unreadable(f"`{text}` cannot be read as a unit")
        if sign == "*" and way < 0:
            above, _, below = text.partition("/")
            raise _Unreadable(
                f"the unit `{text}` does not show where its denominator ends",
                f"Write `{above}/({below})`, or put all of the numerator before the slash.",
            )
        if sign and sign != "(":
            way, expected = -1 if sign == "/" else way, True
            continue
        if sign:
            inner, power = _product(tokens, text, compound=compound)
            parts += [UnitPart(p.prefix, p.symbol, p.power * power * way) for p in inner]
        elif token["word"] != "1":
            *first, last = _word(token["word"], compound)
            parts += [*(UnitPart(*one, Fraction(way)) for one in first), UnitPart(*last, power * way)]
        expected = False
    if expected:
        raise _Unreadable(f"the unit `{text}` is incomplete")
    return parts, outer


def _power(written: str | None, text: str) -> Fraction:
    try:
        power = Fraction(re.sub(r"[\s^(){}]", "", written)) if written else Fraction(1)
    except ZeroDivisionError:
        power = Fraction(0)
    if not power:
        raise _Unreadable(f"the unit `{text}` has a power that means nothing")
    return power


def _named(word: str) -> tuple[str, str] | None:
    for names, prefixes in ((table.SPELLINGS, {p: p for p in table.PREFIXES}), (table.RUSSIAN, table.RUSSIAN_PREFIXES)):
        for written, prefix in (("", ""), *prefixes.items()):
            rest = word[len(written) :] if word.startswith(written) else ""
            symbol = names.get(rest, rest if names is table.SPELLINGS else "")
            if symbol in table.UNITS and prefix in table.UNITS[symbol][2]:
                return prefix, symbol
    return None


def _word(word: str, compound: bool) -> list[tuple[str, str]]:
    """One unit, or several run together: `kgK`, `Nm`. Beside other units, `mK` is metre times kelvin."""
    if compound and word in ("mK", "мК"):
        return [("", "m"), ("", "K")]
    if named := _named(word):
        return [named]
    if word[0] in "KК" and _named(small := word[0].lower() + word[1:]) and not (compound and word[1:] in ("m", "м")):
        raise _Unreadable(f"`{word}` is not a unit", f"Write `{small}`: the prefix kilo is a small k.")
    splits = [] if word.endswith("Hg") else list(_splits(word, 3))  # mercury, not henry times gram
    if fewest := [split for split in splits if len(split) == min(map(len, splits))]:
        spelled = [f"`{'*'.join(prefix + symbol for prefix, symbol in split)}`" for split in fewest]
        if len(fewest) == 1 and not word.islower():
            return fewest[0]
        if word.startswith("ohm"):
            return fewest[0]
        if not _from_pint(word):
            raise _Unreadable(f"`{word}` is not a unit", f"If it is a product, write {' or '.join(spelled)}.")
    if _from_pint(word):
        return [("", word)]
    known = [prefix + symbol for symbol, entry in table.UNITS.items() for prefix in ("", *entry[2])]
    if len(same_letters := [name for name in known if name.lower() == word.lower()]) > 1:
        raise _Unreadable(f"`{word}` is not a unit", f"Did you mean `{'` or `'.join(same_letters)}`?")
    mixed = re.search("[a-zA-Z]", word) and re.search("[а-яА-Я]", word)
    hint = "It mixes Latin and Cyrillic letters." if mixed else did_you_mean(word, [*known, *table.RUSSIAN])
    raise _Unreadable(
        f"`{word}` is not a unit", hint or "Use SI units with their usual prefixes, as in `kW` or `mm^2`."
    )


def _splits(word: str, most: int) -> Iterator[list[tuple[str, str]]]:
    for cut in range(1, len(word)) if most > 1 else ():
        if word[:cut] not in ("d", "l", "mK") and (first := _named(word[:cut])):
            if word[cut:] not in ("d", "l", "mK") and (last := _named(word[cut:])):
                yield [first, last]
            yield from ([first, *rest] for rest in _splits(word[cut:], most - 1))


def _definition(symbol: str) -> tuple[float, Dimension]:
    found = table.UNITS[symbol][:2] if symbol in table.UNITS else _from_pint(symbol)
    assert found is not None
    return found


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _from_pint(word: str) -> tuple[float, Dimension] | None:
    """Only a name that Pint defines as such: with its prefixes and plurals, it reads almost any typo as some unit."""
    if not word.isascii() or (len(word) < 3 and word not in ("ft", "in", "lb", "hp", "ha")):
        return None
    registry = _registry()
    if word not in set(registry) or registry.Quantity(0, word).to_base_units().magnitude != 0:
        return None
    base = registry.Quantity(1, word).to_base_units()
    names = ("length", "mass", "time", "current", "temperature", "substance", "luminosity")
    if not set(base.dimensionality) <= {f"[{name}]" for name in names}:
        return None
    return float(base.magnitude), tuple(Fraction(base.dimensionality[f"[{n}]"]).limit_denominator(12) for n in names)
