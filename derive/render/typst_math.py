"""Mathematics spelt for Typst: what stands between its dollar signs. Every character is escaped or quoted."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import assert_never

from derive.page.math import (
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
    is_tall,
    items_of,
)
from derive.render.latex_math import merge_words

_GAPS = {"thin": "thin", "unit": "space", "wide": "quad"}
_MARKS = {"ddot": "dot.double", "bar": "macron", "vec": "arrow"}
_PRIMES = {"′": 1, "″": 2, "‴": 3}


def string_typst(text: str) -> str:
    """A string literal, which Typst prints as it stands."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ").replace("\r", " ") + '"'


@lru_cache(maxsize=4096)
def math_typst(math: Math) -> str:
    match math:
        case Letter(text, upright):
            # The math font has italics for Latin and Greek only.
            italic = len(text) == 1 and not upright and (text.isascii() or "Α" <= text <= "ϵ" or text >= "ℂ")
            return text if italic and text.isalpha() else _sign(text) if text in "∂∇∞" else _word(text)
        case Digits(text):
            return text if text.isdigit() else string_typst(text.replace("\u202f", "\u2009"))
        case Sign(text):
            return _joined(map(_sign, text))
        case Word(text):
            return _word(text)
        case Operator(text):
            return f"op({string_typst(text)})"
        case Gap(size):
            return _GAPS[size]
        case Row():
            return _joined(map(math_typst, merge_words(items_of(math)))) or '""'
        case Measure(items):
            # As few strings as can be, since each costs the typesetter more than its characters do.
            words = [_as_word(inner) for item in items for inner in items_of(item)]
            return _joined(map(math_typst, merge_words(words))) or '""'
        case Fraction(top, bottom, full):
            fraction = f"frac({math_typst(top)},{math_typst(bottom)})"
            return f"display({fraction})" if full else fraction
        case Root(body, None):
            return f"sqrt({math_typst(body)})"
        case Root(body, index):
            return f"root({math_typst(index or Row(()))},{math_typst(body)})"
        case Script(Accent(base, "underbrace"), sub, None) if sub is not None:
            return f"underbrace({math_typst(base)},{math_typst(sub)})"
        case Script(base, sub, sup):
            return _attach(math_typst(base), sub, sup)
        case Fence(left, _, right, large=True):
            return f'class("{"opening" if left else "closing"}",stretch({_sign(left or right)},size:#2.3em))'
        case Fence(left, body, right):
            inner = _joined((_bracket(left, "opening"), math_typst(body), _bracket(right, "closing")))
            return f"lr({inner})" if is_tall(body) else inner
        case Big(sign, low, high):
            return _attach(sign if sign in "∫∬∭∮∑∏" else f"op({string_typst(sign)},limits:#true)", low, high)
        case Accent(base, "box"):
            edges = 'top-edge:"bounds",bottom-edge:"bounds"'
            return f"#box(stroke:0.4pt,inset:3.4pt,text({edges},$display({math_typst(base)})$));"
        case Accent(base, mark):
            name = "overline" if mark == "bar" and not isinstance(base, Letter) else _MARKS.get(mark, mark)
            return f"{name}({math_typst(base)})"
        case Grid(rows, align):
            return _grid(rows, align)
        case _:
            assert_never(math)


def _joined(pieces: Iterable[str]) -> str:
    """Typst prints a space that stands beside a string, so an empty comment keeps two names apart instead."""
    text = ""
    for piece in pieces:
        text += f"/**/{piece}" if text[-1:].isalnum() and piece[:1].isalnum() else piece
    return text


def _sign(character: str) -> str:
    if character in _PRIMES:
        return f'attach("",tr:primes(#{_PRIMES[character]}))'
    if character == "·":
        return "⋅"
    if character.isalnum() or character.isspace():
        return _word(character)
    if character == "∠":
        return 'class("opening",∠)'  # so that a minus after it is the angle's own
    return character if character in "+=−±≈≤≥≠×" else f"\\{character}"


def _word(text: str) -> str:
    return string_typst(text) if len(text) != 1 else f"upright({string_typst(text)})"


def _as_word(item: Math) -> Math:
    match item:
        case Digits(text) | Sign("·" | "×" as text):
            return Word(text.replace("\u202f", "\u2009"))
        case Gap("unit"):
            return Word(" ")
    return item


def _bracket(text: str, side: str) -> str:
    if not text:
        return ""
    return f'class("{side}",{_sign(text)})' if text in "|‖" else f"\\{text}"


def _attach(base: str, sub: Math | None, sup: Math | None) -> str:
    parts = [base]
    if sub is not None:
        parts.append(f"b:{math_typst(sub)}")
    if isinstance(sup, Sign) and sup.text in _PRIMES:
        parts.append(f"tr:primes(#{_PRIMES[sup.text]})")
    elif sup is not None:
        parts.append(f"t:{math_typst(sup)}")
    return f"attach({','.join(parts)})" if len(parts) > 1 else base


def _grid(rows: Sequence[Sequence[Math]], align: str) -> str:
    if align == "equations":
        # The empty string is a left operand, so that a leading sign keeps its spaces.
        lines = ["&".join(f'display(""{math_typst(cell)})' for cell in cells) for cells in rows]
        return f"mat(delim:#none,row-gap:#0.5em,{';'.join(lines)})"
    lines = [",".join(map(math_typst, cells)) for cells in rows]
    return f"mat(delim:#none,column-gap:#1em,align:#{align},{';'.join(lines)})"
