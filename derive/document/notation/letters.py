"""The letters of a problem's symbols: the T of a ϑ, and those that a language writes in its own way."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from derive.formula.quantities.quantity import Unit
from derive.formula.quantities.unit_table import dimension
from derive.page.math import Accent, Letter, Math, Row, Script, Word, children, row

_THETA = "ϑθΘ"
_TYPED = {"theta": re.compile(r"theta|[ϑθ]"), "time": re.compile(r"(?<![A-Za-z\\])t(?![A-Za-z])|\\tau|τ")}


def letter_of(symbol: Math) -> str:
    """The main letter: ϑ of Δϑ̄₁."""
    if isinstance(symbol, Script | Accent):
        return letter_of(symbol.base)
    if isinstance(symbol, Row):
        return next(filter(None, map(letter_of, reversed(symbol.items))), "")
    return symbol.text if isinstance(symbol, Letter) else ""


def with_letter(symbol: Math, letter: str) -> Math:
    if isinstance(symbol, Script | Accent):
        return replace(symbol, base=with_letter(symbol.base, letter))
    if isinstance(symbol, Row) and (own := letter_of(symbol)):
        return row(*(with_letter(item, letter) if letter_of(item) == own else item for item in symbol.items))
    return Letter(letter) if isinstance(symbol, Letter) else symbol


def absolute_symbol(symbol: Math, taken: Collection[Math]) -> Math:
    """T₁ for ϑ₁ or t₁. A temperature that the author calls T stays T, and is only converted."""
    letter = letter_of(symbol)
    if letter == "T":
        return symbol
    named = Script(Letter("T"), symbol)
    wishes = [with_letter(symbol, "T"), with_letter(symbol, "Θ")] if letter and letter in _THETA + "t" else []
    return next((wish for wish in wishes if wish not in taken), named)


def with_t_for_theta(symbols: Mapping[str, Math], units: Mapping[str, Unit], typed: str) -> dict[str, Math]:
    """Where t is the temperature, time is τ and a time constant T. `typed` is the LaTeX in the author's own sentences.

    Nothing is changed if those sentences spell one of the letters, or if two symbols would become one.
    """
    letters = {name: letter_of(symbol) for name, symbol in symbols.items()}
    times = [name for name, unit in units.items() if unit.dimension == dimension(s=1)]
    new = {name: "t" for name, unit in units.items() if unit.offset and letters[name] in ("ϑ", "θ")}
    if not new or _TYPED["theta"].search(typed):
        return {}
    if clock := {name: "τ" for name in times if letters[name] == "t"}:
        if _TYPED["time"].search(typed):
            return {}
        new |= clock | {name: "T" for name in times if letters[name] == "τ"}
    changed = {name: with_letter(symbols[name], letter) for name, letter in new.items()}
    return changed if len({*({**symbols} | changed).values()}) == len({*symbols.values()}) else {}


def hard_to_tell_apart(symbols: Mapping[str, Math]) -> Iterator[tuple[str, str]]:
    """The pairs of names whose symbols differ only by the accent of a letter, as D_z and D_ż do."""

    def outline(math: Math) -> object:
        if isinstance(math, Letter | Word):
            return "".join(c for c in unicodedata.normalize("NFD", math.text) if not unicodedata.combining(c))
        return (type(math), getattr(math, "mark", ""), *map(outline, children(math))) if children(math) else math

    seen: dict[object, str] = {}
    for name, symbol in symbols.items():
        if symbols[other := seen.setdefault(outline(symbol), name)] != symbol:
            yield other, name
