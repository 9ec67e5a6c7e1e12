"""Mathematics and blocks as plain Unicode, for the terminal."""

import textwrap
from collections.abc import Sequence
from typing import assert_never

from derive.page.blocks import Answer, Block, Display, Figure, Heading, Items, Paragraph, Tabular
from derive.page.inline import Inline, Span
from derive.page.math import (
    RELATIONS,
    SUMS,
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
    is_factor,
    is_sum,
    items_of,
)

_RAISED = dict(zip("0123456789+−n′″‴∗°", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ′″‴*°", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))
_COMBINING = {"dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "hat": "\u0302", "tilde": "\u0303", "vec": "\u20d7"}
_DIFFERENTIALS = (Word("d"), Letter("d", upright=True), Sign("∂"), Letter("∂"), Letter("Δ"), Letter("Δ", upright=True))
_GLUE = "\u00a0"


def math_text(math: Math) -> str:
    """One line, with the brackets that fractions and roots need once they are no longer stacked."""
    return _plain(_math(math))


def inline_text(inline: Inline) -> str:
    return _plain(_inline(inline))


def blocks_text(blocks: Sequence[Block], width: int = 100) -> str:
    lines: list[str] = []
    for previous, block in zip((None, *blocks), blocks, strict=False):
        follows_on = isinstance(previous, Display) or (isinstance(previous, Paragraph) and previous.role == "lead")
        if previous is not None and not (follows_on and isinstance(block, Display)):
            lines.append("")
        lines += _block(block, width)
    return _plain("\n".join(lines))


def _plain(text: str) -> str:
    return text.replace(_GLUE, " ").replace("\u202f", " ")


def _inline(inline: Inline) -> str:
    return "".join(
        part.text if isinstance(part, Span) else _math(part.math).replace(" = ", f"{_GLUE}={_GLUE}") for part in inline
    )


def _block(block: Block, width: int) -> list[str]:
    match block:
        case Heading(text, level, aside):
            lines = _wrap(_inline(text) + _aside(aside), width)
            return [*lines, ("=" if level == 1 else "-") * max(map(len, lines))]
        case Paragraph(text):
            return _wrap(_inline(text), width)
        case Display():
            return _display(block, width)
        case Answer(text):
            lines = _wrap(_inline(text), width - 4)
            inner = max(map(len, lines))
            return [f"┌{'─' * (inner + 2)}┐", *(f"│ {line:{inner}} │" for line in lines), f"└{'─' * (inner + 2)}┘"]
        case Items(items):
            return [
                line
                for item in items
                for line in _wrap(
                    _inline(item.text) + _aside(item.aside), width, f"{'✓' if item.marked else ' '} {item.label} "
                )
            ]
        case Tabular():
            return _table(block, width)
        case Figure(caption=caption):
            return _wrap(f"[{_inline(caption) or '…'}]", width)
        case _:
            assert_never(block)


def _aside(aside: Inline) -> str:
    return f"  [{_inline(aside)}]" if aside else ""


def _wrap(text: str, width: int, first: str = "", indent: int = 0) -> list[str]:
    return textwrap.wrap(
        text,
        width,
        initial_indent=first,
        subsequent_indent=" " * (indent or len(first)),
        break_long_words=False,
        break_on_hyphens=False,
    ) or [first]


def _display(display: Display, width: int) -> list[str]:
    tag = (f"({display.number})" if display.number else "") + _aside(display.aside)
    room = width - len(tag) - 2
    first = "    " + (f"{display.label} " if display.label else "") + _math(display.first)
    hang = len(first) + 1 if len(first) < room // 3 else 6
    lines = _broken(first, room, 8)
    for index, link in enumerate(display.links):
        member = f"{link.relation} {_math(link.math)}"
        if link.relation == "⇒":  # what follows is an equation of its own
            ahead = f"{member} = {_math(display.links[index + 1].math)}"
            lines += ["   "] * (len(lines[-1]) + 1 + len(ahead) > room)
            lines[-1] += f" {member}"
            hang = len(lines[-1]) + 1 if len(lines[-1]) < room // 3 else 6
        elif len(lines[-1]) + 1 + len(member) <= room:
            lines[-1] += f" {member}"
        elif index == 0 and hang == len(first) + 1:
            lines = _broken(f"{first} {member}", room, hang + 2)
        else:
            lines += _broken(" " * hang + member, room, hang + 2)
    if tag:
        lines[-1] = f"{lines[-1]:{room}}  {tag}"
    return lines


def _broken(line: str, room: int, indent: int) -> list[str]:
    """A long formula, broken before a plus or minus where it has one, as far out of its brackets as can be."""
    depth, breaks = 0, []
    for index, character in enumerate(line[:room] if len(line) > room else ""):
        depth += (character in "([") - (character in ")]")
        if index > max(indent + 2, room // 3) and line[index - 1 : index + 2] in (" + ", " − ", " · ", " / "):
            breaks.append((-depth, character in SUMS, index))
    if not breaks:
        return [line]
    index = max(breaks)[2]
    return [line[: index - 1], *_broken(" " * indent + line[index:], room, indent)]


def _table(table: Tabular, width: int) -> list[str]:
    rows = [[_inline(cell) for cell in cells] for cells in (table.head, *table.rows) if cells]
    widths = [max(len(cells[i]) for cells in rows if i < len(cells)) for i in range(max(map(len, rows), default=0))]
    lines = [
        "  ".join(
            cell.ljust(widths[i]) if i in table.left else cell.rjust(widths[i]) for i, cell in enumerate(cells)
        ).rstrip()
        for cells in rows
    ]
    if table.head:
        lines.insert(1, "  ".join("─" * each for each in widths))
    return [*(_wrap(_inline(table.caption), width) if table.caption else ()), *(f"    {line}" for line in lines)]


def _math(math: Math) -> str:
    match math:
        case Letter(text) | Digits(text) | Sign(text) | Word(text) | Operator(text):
            return text
        case Gap(size):
            return {"thin": " ", "unit": _GLUE, "wide": "   "}[size]
        case Row():
            return _row(items_of(math))
        case Measure(items):
            return "".join(_math(inner) for item in items for inner in items_of(item)).replace(" ", _GLUE)
        case Fraction(top, bottom):
            above = _bracketed(top) if is_sum(top) or isinstance(top, Fraction) or _is_open(top) else _math(top)
            below = _math(bottom) if _is_single(bottom) else _bracketed(bottom)
            return f"{above} / {below}" if " " in _plain(above + below) else f"{above}/{below}"
        case Root(body, index):
            sign = "√" if index is None else {"3": "∛", "4": "∜"}.get(_math(index), f"{_script(index, '', _RAISED)}√")
            return sign + (
                _math(body) if _is_single(body) and not isinstance(body, Script | Measure) else _bracketed(body)
            )
        case Script(base, sub, sup):
            text = _bracketed(base) if isinstance(base, Fraction) or (sup and isinstance(base, Root)) else _math(base)
            return text + _script(sub, "_", _LOWERED) + _script(sup, "^", _RAISED)
        case Fence(left, body, right):
            return left + _math(body) + right
        case Big(sign, low, high):
            return sign + _script(low, "_", {}) + _script(high, "^", {})
        case Accent(base, mark):
            text = _math(base)
            if mark not in _COMBINING:
                return text
            return (text if len(items_of(base)) == 1 else f"({text})") + _COMBINING[mark]
        case Grid(rows, align):
            return "; ".join(("" if align == "equations" else ", ").join(map(_math, cells)) for cells in rows)
        case _:
            assert_never(math)


def _row(items: Sequence[Math]) -> str:
    text = ""
    for index, item in enumerate(items):
        piece = _math(item)
        before = items[index - 1] if index else None
        if isinstance(item, Sign):
            if item.text in RELATIONS or is_binary(items, index):
                text, piece = text.rstrip(" "), f" {piece} "
            elif item.text in ",;":
                piece += " "
        elif isinstance(item, Gap):
            piece = "" if text.endswith(" ") and item.size != "wide" else piece
        else:
            doubles_a_sign = piece.startswith("−") and isinstance(before, Sign) and before.text in SUMS
            if isinstance(item, Fraction) and (doubles_a_sign or is_factor(items, index)):
                piece = f"({piece})"
            if before is not None and not isinstance(before, Sign | Gap) and _stand_apart(before, item):
                piece = f" {piece}"
        text += piece
    return text


def _stand_apart(before: Math, item: Math) -> bool:
    """Whether two neighbours would run together on a line of text, as `R_el` and `I` would."""
    if isinstance(item, Fence):
        return isinstance(before, Big | Fraction)
    return not (isinstance(before, Digits | Letter | Word) and isinstance(_base(item), Letter | Word | Digits))


def _base(math: Math) -> Math:
    return _base(math.base) if isinstance(math, Script | Accent) else math


def _is_single(math: Math) -> bool:
    """Whether it reads as one thing after a slash or a root sign."""
    items = items_of(math)
    if len(items) == 2 and isinstance(items[0], Operator) and isinstance(items[1], Fence):
        return True
    if len(items) == 2 and items[0] in _DIFFERENTIALS:
        return isinstance(_base(items[1]), Letter)
    if len(items) == 1 and isinstance(items[0], Measure):
        return not {"/", "·", "−"} & set(_math(math))
    return len(items) == 1 and not isinstance(items[0], Fraction) and not _is_open(math)


def _is_open(math: Math) -> bool:
    """Whether it would take in what follows it, as a sum sign or a definition by cases does."""
    return any(isinstance(item, Big) or (isinstance(item, Fence) and not item.right) for item in items_of(math))


def _bracketed(math: Math) -> str:
    return f"({_math(math)})"


def _script(math: Math | None, mark: str, small: dict[str, str]) -> str:
    if math is None:
        return ""
    text = _math(math)
    if all(character in small for character in text) and not isinstance(math, Script | Measure):
        return "".join(small[character] for character in text)
    if mark == "_":
        text = text.replace(", ", ",").replace(" = ", "=")
    simple = text.replace(",", "").replace(".", "").isalnum() and (
        mark == "_" or isinstance(math, Letter | Digits | Word)
    )
    is_closed = isinstance(math, Fence) and not _is_open(math)
    return f"{mark}{text}" if simple or len(text) == 1 or is_closed else f"{mark}({text})"
