"""The MathML that latex2mathml makes of an author's formula, walked into the neutral tree."""

import html
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from derive import limits
from derive.page.math import (
    Accent,
    AccentKind,
    Big,
    Digits,
    Fence,
    Fraction,
    Gap,
    Grid,
    Letter,
    Math,
    Root,
    Row,
    Script,
    Sign,
    Word,
    items_of,
    row,
)

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

# Private characters that pass through latex2mathml untouched: ten digits, a comma that may be decimal, finished trees.
DIGIT = 0xF0000
COMMA = chr(DIGIT + 10)
HELD = DIGIT + 11

_MARKS: dict[str, AccentKind] = {"˙": "dot", "¨": "ddot", "¯": "bar", "―": "bar", "^": "hat", "~": "tilde", "→": "vec"}
_SIGNS = {"-": "−", "⋅": "·", "∙": "·", "*": "∗", "–": "−", "∣": "|", "∖": "\\"}
_ALPHABETS = ("script", "double-struck")
_PAIRS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_BIG = frozenset({*"∫∬∭∮∑∏", "lim", "max", "min", "sup", "inf"})


@dataclass
class NotPrintable(Exception):
    cause: str
    remedy: str
    culprit: str = ""


def read_mathml(element: "Element", held: Sequence[Math]) -> Math:
    return _Walk(held).node(element, 0)


@dataclass(frozen=True)
class _Walk:
    held: Sequence[Math]

    def node(self, element: "Element", depth: int) -> Math:
        if depth > 3 * limits.FORMULA_DEPTH:
            raise NotPrintable(f"this formula is nested more than {limits.FORMULA_DEPTH} deep", "Split it in two.")
        if element.tag in ("mi", "mo", "mn", "mtext"):
            return self.leaf(element)
        if element.tag == "mtable":
            return self.grid(element, depth)
        parts = [self.node(child, depth + 1) for child in element]
        match element.tag, parts:
            case "mrow", [Sign() | Row(()) as left, *body, Sign() | Row(()) as right] if _is_fenced(element):
                return Fence(_bracket(left), _joined(body), _bracket(right))
            case "mrow", [Sign("{"), Grid() as grid]:
                return Fence("{", grid, "")
            case "math" | "mrow" | "mstyle" | "mtd" | "mpadded", _:
                return _joined(parts)
            case "mfrac", [top, bottom]:
                return Grid(((top,), (bottom,)), "center") if element.get("linethickness") else Fraction(top, bottom)
            case "msqrt", [_, *_]:
                return Root(_joined(parts))
            case "menclose", [_, *_]:
                return Accent(_joined(parts), "box")
            case "mroot", [body, index]:
                return Root(body, index)
            case "mover", [base, _] if _text(element[1]) in _MARKS:
                return Accent(base, _MARKS[_text(element[1])])
            case "munder", [base, _] if _text(element[1]) in ("―", "⏟"):
                return Accent(base, "underline" if _text(element[1]) == "―" else "underbrace")
            case "msub" | "munder", [base, sub]:
                return _scripted(base, sub, None)
            case "msup" | "mover", [base, sup]:
                return _scripted(base, None, sup)
            case "msubsup" | "munderover", [base, sub, sup]:
                return _scripted(base, sub, sup)
        raise NotPrintable("a command in this formula lacks an argument", "Put each argument in braces.")

    def leaf(self, element: "Element") -> Math:
        text, variant = _text(element), element.get("mathvariant", "")
        if not text:
            return Row(())
        if text[0] == "\\" and len(text) > 1 or text == "&":  # noqa: RUF021
            remedy = r"Use `&` and `\\` inside \begin{aligned}...\end{aligned} or cases; write \& for the sign."
            raise NotPrintable(f"`{text}` cannot stand here in a formula", remedy, text)
        if ord(text[0]) >= HELD:
            return self.held[ord(text[0]) - HELD]
        if ord(text[0]) >= DIGIT:
            return Sign(COMMA) if text == COMMA else Digits(str(ord(text) - DIGIT))
        if text in _BIG:
            return Big(text)
        if not text.isalpha():
            return Sign(_SIGNS.get(text, text))
        plain = unicodedata.normalize("NFKC", text) if ord(text[0]) > 0xFFFF else text
        style = unicodedata.name(text[0], "") + variant.upper()
        if variant in _ALPHABETS and len(plain) == 1 and plain.isascii() and plain.isupper():
            return Letter(_in_alphabet(plain, variant.upper()))
        if "BOLD" in style:
            return Accent(Letter(plain, upright="ITALIC" not in style), "bold")
        if "SCRIPT" in style or "DOUBLE-STRUCK" in style:
            return Letter(text)
        if variant == "normal" or "SANS" in style or "CYRILLIC" in style:
            return Word(plain)
        return Letter(plain)

    def grid(self, table: "Element", depth: int) -> Grid:
        rows = tuple(tuple(self.node(cell, depth + 1) for cell in cells) for cells in table)
        sides = [cell.get("columnalign", "center") for cells in table[:1] for cell in cells]
        aligns: dict[str, Literal["left", "equations"]] = {"left": "left", "right": "equations"}
        return Grid(rows, aligns.get(sides[0], "center") if sides else "center")


def _text(element: "Element") -> str:
    return html.unescape(element.text or "")


def _in_alphabet(capital: str, alphabet: str) -> str:
    try:
        return unicodedata.lookup(f"MATHEMATICAL {alphabet} CAPITAL {capital}")
    except KeyError:  # ℒ, ℝ and a few more are older than the rest of their alphabets
        return unicodedata.lookup(f"{alphabet} CAPITAL {capital}")


def _is_fenced(element: "Element") -> bool:
    return element[0].get("form") == "prefix" and element[-1].get("form") == "postfix"


def _bracket(sign: Math) -> str:
    text = sign.text if isinstance(sign, Sign) else ""
    text = {"<": "⟨", ">": "⟩"}.get(text, text)
    if text not in "()[]{}⟨⟩|‖⌊⌋⌈⌉":
        raise NotPrintable(f"`{text}` is not a bracket", r"After \left and \right write a bracket, `|` or `.`.")
    return text


def _scripted(base: Math, sub: Math | None, sup: Math | None) -> Math:
    if isinstance(base, Big):
        return replace(base, low=sub or base.low, high=sup or base.high)
    if sub is None and sup in (Sign("∘"), Word("°")):
        return row(base, Word("°"))
    if isinstance(base, Row) and base.items and isinstance(base.items[-1], Word):  # \text{ W/m}^2
        return row(*base.items[:-1], _scripted(base.items[-1], sub, sup))
    return Script(base, sub and _as_label(sub), sup)


def _as_label(sub: Math) -> Math:
    """In a subscript, max and min are words."""
    words: dict[Math, Math] = {Big(word): Word(word) for word in ("max", "min")}
    return row(*(words.get(item, item) for item in items_of(sub)))


def _joined(parts: Iterable[Math]) -> Math:
    """The parts as a row, with digits run into numbers, upright letters into words, and brackets paired."""
    items: list[Math] = []
    for item in (item for part in parts for item in items_of(part)):
        base = item.base if isinstance(item, Script) else item
        match items[-2:], base:
            case [Digits(whole), Sign(mark)], Digits(more) if mark in (COMMA, "."):
                base = Digits(whole + mark.replace(COMMA, ",") + more)
                del items[-2:]
            case [*_, Digits(first)], Digits(more):
                base = Digits(first + more)
                items.pop()
            case [Sign("|" | "‖" as opener), Grid() as grid], Sign(closer) if closer == opener:
                base = Fence(opener, grid, closer)
                del items[-2:]
            case [*_, Sign(":")], Sign("="):
                base = Sign("≔")
                items.pop()
            case [*_, Word(first)], Word(more):
                base = Word(first + more)
                items.pop()
            case _, Sign(")" | "]" | "}" | "⟩" as closer) if (start := _opener(items, closer)) is not None:
                base = Fence(_bracket(items[start]), _finished(items[start + 1 :]), closer)
                del items[start:]
        items.append(replace(item, base=base) if isinstance(item, Script) else base)
    return _finished(items)


def _opener(items: Sequence[Math], closer: str) -> int | None:
    for index in reversed(range(len(items))):
        if isinstance(item := items[index], Sign) and item.text in _PAIRS:
            return index if _PAIRS[item.text] == closer else None
    return None


def _finished(items: Sequence[Math]) -> Math:
    done: list[Math] = []
    for item in items:
        if isinstance(item, Word) and item.text[:1] == "°" and item.text[1:] and done and isinstance(done[-1], Digits):
            done.append(Gap("unit"))  # 20^\circ\text{C} is set like every other temperature
        done.append(Sign(",") if item == Sign(COMMA) else item)
    return row(*done)
