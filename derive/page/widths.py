"""How wide mathematics and text will be in print, in ems. An estimate that errs on the wide side, for both engines."""

from collections.abc import Sequence
from functools import lru_cache
from typing import assert_never

from derive.page.inline import Span
from derive.page.math import (
    RELATIONS,
    Accent,
    Big,
    Digits,
    Fence,
    Fraction,
    Gap,
    Grid,
    Letter,
    Math,
    Measure,
    Operator,
    Root,
    Row,
    Script,
    Sign,
    Word,
    is_binary,
    is_tall,
    items_of,
)

DISPLAY, TEXT, SCRIPT = 0, 1, 2
# Scripts are set at 70 % and 50 %, but in wider letters.
_SCALES = (1.0, 1.0, 0.8, 0.68)


def _table(eighteenths: dict[int, str]) -> dict[str, float]:
    return {character: width / 18 for width, characters in eighteenths.items() for character in characters}


# Advance widths of Computer Modern, rounded up.
_UPRIGHT = _table(
    {
        3: "\u2009\u202f",
        5: "il!',.:;[]|·⋅′ł",
        6: "fj- \u00a0ј",
        7: "rstI()°řšśť",
        8: "cezгезсэ²³čćéěężźž",
        9: '0123456789ago"$*/?\\`{}абвотьáąó',
        10: "bdhknpquvxyJSдийклнпрухцчяђћџЈμ",
        12: "FLZ^~ЗъГмΓ",
        13: "wBCEPTБВЕРСТЬЭыΩΦΛΣ",
        15: "mG#%ФжшщΔ",
        18: "MМЪЂЫ…→←↔⇒⇐⇔∞≪≫—‰≔",
        22: "WЉЊШЩЮЖ№",
        30: "⟹⟺⟶",
    }
)
_ITALIC = _table(
    {
        7: "litι",
        9: "bjϵcegoqrsvzδεζθξ",
        10: "adkpyIηϑνρτυ",
        11: "fhnuxβγκλμπσ",
        13: "JαφϕχψωwLS",
        17: "mXHKN",
        20: "MW",
    }
)
_GAPS = {"thin": 3 / 18, "unit": 6 / 18, "wide": 1.0}


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_UPRIGHT.get(character, 14.2 / 18) for character in text)


def span_width(span: Span, text: str) -> float:
    return text_width(text) * (1.17 if span.bold else 1.08 if span.italic else 1.0)


@lru_cache(maxsize=4096)
def math_width(math: Math, style: int = DISPLAY) -> float:
    scale = _SCALES[style]
    match math:
        case Word() | Digits() | Sign():
            return text_width(math.text) * scale
        case Letter(text, upright):
            return (text_width(text) if upright or len(text) > 1 else _ITALIC.get(text, 15 / 18)) * scale
        case Gap(size):
            return _GAPS[size] * scale
        case Measure(items):
            return sum([math_width(item, style) for item in items])
        case Row():
            return sum(item_widths(items_of(math), style))
        case Script(base, sub, sup):
            return math_width(base, style) + _scripts(sub, sup, style)
        case Fraction(top, bottom, full):
            inner = TEXT if full else min(style + 1, 3)
            return max(math_width(top, inner), math_width(bottom, inner)) + 0.25
        case Fence(left, body, right, large):
            bracket = 0.92 if large or is_tall(body) else 0.5 if left == "{" else 0.4
            return math_width(body, style) + len(left + right) * bracket * scale
        case Operator(text):
            return (text_width(text) + 0.34) * scale
        case Root(body, index):
            return math_width(body, style) + 1.06 * scale + (0 if index is None else math_width(index, 3))
        case Big(sign, low, high):
            glyph = (1.45 if len(sign) == 1 else text_width(sign)) * scale
            limits = _scripts(low, high, style)
            return 0.34 + (max(glyph, limits) if style == DISPLAY and sign not in "∫∬∭∮" else glyph + limits)
        case Accent(base, mark):
            return math_width(base, style) * (1.17 if mark == "bold" else 1) + (0.7 if mark == "box" else 0)
        case Grid(rows, align):
            columns = range(max(map(len, rows), default=0))
            gap = 0.6 if align == "equations" else 1.0
            return sum(max(math_width(cells[i]) for cells in rows if i < len(cells)) + gap for i in columns)
        case _:
            assert_never(math)


def item_widths(items: Sequence[Math], style: int) -> list[float]:
    """The width of each item of a row, with the space that it takes around itself."""
    widths = [math_width(item, style) for item in items]
    if style < SCRIPT:
        for index, item in enumerate(items):
            if isinstance(item, Sign):
                widths[index] += 10 / 18 if item.text in RELATIONS else 8 / 18 if is_binary(items, index) else 3 / 18
    return widths


def _scripts(sub: Math | None, sup: Math | None, style: int) -> float:
    inner = SCRIPT if style < SCRIPT else 3
    return max(0 if sub is None else math_width(sub, inner), 0 if sup is None else math_width(sup, inner)) + 0.06
