"""A formula cut into numbers, names, units in brackets, and signs."""

import re
from dataclasses import dataclass
from typing import Literal

from derive import limits
from derive.errors import DeriveError, Place

TokenKind = Literal["number", "name", "unit", "raised", "sign", "end"]

_LETTER = r"[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹]"
_TOKEN = re.compile(
    r"(?P<number>(?:(?<![0-9,])[0-9]{1,3}(?:[ \u00a0\u202f][0-9]{3}(?![0-9]))+|[0-9]+)"
    r"(?:\.[0-9]+)?(?:[eE][-+−]?[0-9]+)?|\.[0-9]+)"
    rf"|(?P<name>{_LETTER}(?:{_LETTER}|[0-9])*(?:\.{_LETTER}(?:{_LETTER}|[0-9])*)?)"
    r"|(?P<unit>\[[^\[\]]*\]|[°º][CСF]?|[℃%])"
    r"|(?P<raised>[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^(),=<>'′″−–·⋅×≤≥≠∞∠])"
)
_SIGNS = {
    "**": "^",
    "==": "=",
    "−": "-",
    "–": "-",
    "·": "*",
    "⋅": "*",
    "×": "*",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "′": "'",
}
_HINTS = {
    "\\": "A formula is not LaTeX: write `lambda`, `a/b` and `sqrt(x)`.",
    "{": "A formula is not LaTeX: use round brackets, and write a subscript as in `R_th`.",
    ";": "Separate arguments with commas, and give each law a line of its own.",
    "[": "Square brackets hold a unit, as in `23 [W/(m^2*K)]`. Group with round ones; a vector is `vector(a, b, c)`.",
}


@dataclass(frozen=True, slots=True)
class Token:
    kind: TokenKind
    text: str
    start: int
    end: int


def tokens(text: str, place: Place) -> list[Token]:
    if len(text) > limits.FORMULA_CHARACTERS:
        cause = f"the formula is longer than {limits.FORMULA_CHARACTERS} characters"
        raise DeriveError(cause, place, "Split it into several laws.")
    found: list[Token] = []
    position = 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        match = _TOKEN.match(text, position)
        if match is None:
            remedy = _HINTS.get(text[position], "A formula holds names, numbers, `+ - * / ^` and round brackets.")
            raise DeriveError(f"`{text[position]}` has no meaning in a formula", place.within(position, 1), remedy)
        kinds: tuple[TokenKind, ...] = ("number", "name", "unit", "raised", "sign")
        kind = next(kind for kind in kinds if match[kind])
        found += [Token(kind, _SIGNS.get(one, one), *match.span()) for one in ("''" if match[0] == "″" else [match[0]])]
        position = match.end()
    return [*found, Token("end", "", len(text), len(text) + 1)]
