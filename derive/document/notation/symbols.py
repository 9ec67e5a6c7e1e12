"""From a name to its symbol: `theta_max` is ϑ with the subscript max."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from derive.page.math import (
    Accent,
    AccentKind,
    Digits,
    Gap,
    Letter,
    Math,
    Operator,
    Row,
    Script,
    Sign,
    Word,
    items_of,
    row,
)

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon"
_NAMES += " phi chi psi omega"
_GREEK = {
    **dict(zip(_NAMES.split(), "αβγδεζηϑικλμνξπρστυφχψω", strict=True)),
    **dict(
        zip(
            ["Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega"], "ΓΔΘΛΞΠΣΦΨΩ", strict=True
        )
    ),
    "vartheta": "ϑ",
    "varepsilon": "ε",
    "varphi": "φ",
    "varrho": "ϱ",
    "eps": "ε",
    "ell": "ℓ",
}
_MARKS: dict[str, AccentKind] = {
    "dot": "dot",
    "ddot": "ddot",
    "bar": "bar",
    "hat": "hat",
    "tilde": "tilde",
    "vec": "vec",
}
DELTA = Letter("Δ", upright=True)
_DIFFERENCE = re.compile("d(T|t|theta|θ|ϑ|x|y|z|p|U|V|h|H|G|S|E|Q|L|l)|(?:Δ|Delta)(.+)")
_PIECES = re.compile(r"\d+|\D+")


class Subscripts(NamedTuple):
    words: Mapping[str, str]  # the language's own, for those in the names
    indices: frozenset[str]


def symbol_of(name: str, subscripts: Subscripts, functions: Mapping[str, str]) -> Math:
    head, *parts = [part for part in name.rpartition(".")[2].split("_") if part] or [name]
    before: list[Math] = []
    if head in ("Delta", "Δ") and parts and not parts[0].isdigit():
        before, head = [DELTA], parts.pop(0)
    elif head in ("tan", "tg", "cos", "sin") and parts and _is_greek(_GREEK.get(parts[0], parts[0])):
        before, head = [Operator(functions.get(head, head)), Gap("thin")], parts.pop(0)
    if numbered := re.fullmatch(r"(\D+)(\d+)", head):
        head, parts = numbered[1], [numbered[2], *parts]
    if difference := _DIFFERENCE.fullmatch(head):
        before, head = [DELTA], difference[1] or difference[2]
    letter = _GREEK.get(head, head)
    base: Math = Letter(letter, upright=len(letter) > 1 or (letter.isupper() and head in _GREEK))
    for mark in [part for part in parts if part in _MARKS]:
        base = Accent(base, _MARKS[mark])
        parts.remove(mark)
    written = [found for part in parts if (found := _subscript(part, subscripts))]
    if written:
        base = Script(
            base, row(*(item for k, part in enumerate(written) for item in ([Word(","), *part] if k else part)))
        )
    return row(*before, base)


def translated(symbol: Math, subscripts: Subscripts, functions: Mapping[str, str]) -> Math:
    """An author's own symbol, with the language's subscripts and names of functions."""
    if isinstance(symbol, Operator):
        return Operator(functions.get(symbol.text, symbol.text))
    if isinstance(symbol, Row):
        return row(*(translated(item, subscripts, functions) for item in symbol.items))
    if not isinstance(symbol, Script) or symbol.sub is None:
        return symbol
    items: list[Math] = []
    word = ""
    for item in (*items_of(symbol.sub), None):
        if isinstance(item, Letter | Word | Operator) and item.text.isalpha() and not _is_greek(item.text):
            word += item.text
        else:
            items += [*(_subscript(word, subscripts) if word else ()), *([item] if item else ())]
            word = ""
    return replace(symbol, sub=row(*items))


def _is_greek(text: str) -> bool:
    return text in _GREEK.values() or text in "θϕϵ"


def _subscript(part: str, subscripts: Subscripts) -> list[Math]:
    words = subscripts.words
    if part == "inf" and part not in words:
        return [Sign("∞")]
    items: list[Math] = []
    for piece in _PIECES.findall(words.get(part, part)):
        text = piece if part in words else words.get(piece, piece)
        text = _GREEK.get(text, text)
        if text.isdigit():
            items.append(Digits(text))
        elif text:
            is_italic = text in subscripts.indices or text == "l" or _is_greek(text)  # an upright l would pass for 1
            items.append(Letter(text) if len(text) == 1 and is_italic else Word(text))
    return items
