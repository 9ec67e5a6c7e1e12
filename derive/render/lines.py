"""A displayed chain, or a formula in prose, laid out in lines that fit. Both engines print these same lines."""

from dataclasses import dataclass, replace
from functools import lru_cache

from derive.page.blocks import Display
from derive.page.inline import Formula, Inline, Span
from derive.page.math import (
    RELATIONS,
    Accent,
    Fence,
    Fraction,
    Gap,
    Grid,
    Math,
    Root,
    Row,
    Script,
    Sign,
    Word,
    items_of,
    row,
)
from derive.page.widths import DISPLAY, TEXT, math_width, span_width, text_width
from derive.render.breaks import broken

INDENT = 1.5  # of every display, in ems
_HANG = 1.0  # of a line that continues a member
_RELATION = 1.4  # `=` and its spaces
_UNBROKEN = 11  # a longer formula in prose may break, or the line before it would be stretched
_NOTHING = Row(())
_IMPLIES = Sign("⇒")
_RELATIONS = frozenset(map(Sign, RELATIONS))
_OPERATORS = frozenset(map(Sign, "+−·"))


@dataclass(frozen=True, slots=True)
class Line:
    """`shrink` is the width to which something unbreakable must be scaled down, where it must."""

    math: Math
    hangs: bool = False
    shrink: float | None = None
    after: Math | None = None  # it starts where this would end


@dataclass(frozen=True, slots=True)
class BrokenChain:
    """The lines start in one column, and `head` stands before the first. The number goes on the last."""

    head: Math | None
    lines: tuple[Line, ...]
    aside_below: bool = False  # it is too long to stand by the number


def inline_width(inline: Inline) -> float:
    return sum(
        span_width(part, part.text) if isinstance(part, Span) else math_width(part.math, TEXT) for part in inline
    )


@lru_cache(maxsize=1024)
def chain(display: Display, width: float) -> BrokenChain:
    """The display in a text of `width` ems."""
    aside = 0.85 * inline_width(display.aside)
    aside_below = aside > width / 4
    tag = text_width(f"({display.number})") if display.number else 0.0
    tag += aside + 0.6 if aside and not aside_below else 0
    room = width - INDENT - 0.3
    last_room = room - tag - 1 if tag else room
    label = row(Word(display.label), Gap("wide")) if display.label else _NOTHING
    first, members = _legible(display.first), [(Sign(link.relation), _legible(link.math)) for link in display.links]
    if not members:
        first, members = _at_relation(first)
    if display.boxed and len(members) <= 1:
        boxed = _boxed(first, members, last_room - math_width(label))
        return BrokenChain(None, (_line(row(label, boxed), last_room),), aside_below)
    head, lines, used = _implications(row(label, first), members, display.boxed, room)
    if used > last_room:
        head, lines, _ = _implications(row(label, first), members, display.boxed, last_room)
    return BrokenChain(head, tuple(lines), aside_below)


def _legible(math: Math, inside: bool = False) -> Math:
    """A fraction inside another keeps its size: the typesetters would shrink its numbers and units to a blur."""
    match math:
        case Row(items):
            return Row(tuple(_legible(item, inside) for item in items))
        case Fraction(top, bottom):
            return Fraction(_legible(top, True), _legible(bottom, True), inside)
        case Fence() | Root():
            return replace(math, body=_legible(math.body, inside))
        case Script(Fence()):
            return replace(math, base=_legible(math.base, inside))
        case _:
            return math


def inline_pieces(formula: Formula, width: float, style: int = TEXT) -> list[Line]:
    """A formula in prose as pieces between which a line may end, each but the last ending in its sign."""
    whole = math_width(formula.math, style)
    if whole <= min(width, _UNBROKEN):
        return [Line(formula.math)]
    pieces: list[list[Math]] = []
    for line in broken(formula.math, width - 1.5, style):
        for part in _at_signs(items_of(line), style):
            if pieces and len(part) > 1 and isinstance(part[0], Sign) and part[0].text not in "([{":
                pieces[-1].append(part.pop(0))
            pieces.append(part)
    return [_line(row(*piece), width, style=style) for piece in pieces]


def _at_signs(items: tuple[Math, ...], style: int) -> list[list[Math]]:
    """The items in short runs, cut before relations and before the signs of a sum."""
    runs: list[list[Math]] = [[]]
    for item in items:
        is_sign = isinstance(item, Sign) and bool(runs[-1]) and not isinstance(runs[-1][-1], Sign)
        if is_sign and (item in _RELATIONS or (item in _OPERATORS and math_width(row(*runs[-1]), style) > 5)):
            runs.append([])
        runs[-1].append(item)
    return runs


def _at_relation(math: Math) -> tuple[Math, list[tuple[Sign, Math]]]:
    """An equation that came as one row, as a chain of one link."""
    items = items_of(math)
    for index, item in enumerate(items):
        if index and isinstance(item, Sign) and item.text in RELATIONS:
            return row(*items[:index]), [(item, row(*items[index + 1 :]))]
    return math, []


def _boxed(first: Math, members: list[tuple[Sign, Math]], room: float) -> Math:
    head, lines, _ = _lines(first, members, False, room - 2)
    if head is None and len(lines) == 1:
        return Accent(lines[0].math, "box")
    cells = [row(Gap("wide"), line.math) if line.hangs else line.math for line in lines]
    heads = [head or _NOTHING, *[_NOTHING] * (len(cells) - 1)]
    return Accent(Grid(tuple(zip(heads, cells, strict=True)), "equations"), "box")


def _implications(
    first: Math, members: list[tuple[Sign, Math]], boxed: bool, room: float
) -> tuple[Math | None, list[Line], float]:
    """An equation after ⇒ has a left side of its own, and its further members line up after that one."""
    k = max((k for k, (relation, _) in enumerate(members) if relation == _IMPLIES), default=None)
    if k is None:
        return _lines(first, members, boxed, room)
    head, before, used = _implications(first, members[:k], False, room)
    left, rest = row(_IMPLIES, Gap("wide"), members[k][1]), members[k + 1 :]
    tail = row(Gap("wide"), left, *(part for member in rest for part in member))
    if not boxed and used + math_width(tail) + 1 <= room:
        return head, [*before[:-1], replace(before[-1], math=row(before[-1].math, tail))], used + math_width(tail) + 1
    if len(before) == 1:
        together = _lines(row(before[0].math, Gap("wide"), left), rest, boxed, room)
        if together[0] is not None or len(together[1]) == 1:
            return together
    own_head, after, used = _lines(left, rest, boxed, room)
    return None, [*_headless(head, before), *_headless(own_head, after)], used


def _headless(head: Math | None, lines: list[Line]) -> list[Line]:
    first, *others = lines
    return [
        replace(first, math=row(head or _NOTHING, first.math)),
        *(replace(line, after=line.after or head) for line in others),
    ]


def _lines(
    first: Math, members: list[tuple[Sign, Math]], boxed: bool, room: float
) -> tuple[Math | None, list[Line], float]:
    """The head, the lines, and how far the last line reaches."""
    start = math_width(first)
    if boxed:
        members = [*members[:-1], (members[-1][0], _boxed(members[-1][1], [], room * 2 / 3))]
    widths = [math_width(relation) + _RELATION - text_width("=") + math_width(math) for relation, math in members]
    if start + sum(widths) <= room:
        return None, [Line(row(first, *(part for member in members for part in member)))], start + sum(widths)
    # The relations line up after the left side, unless that would cost a member its place on one line.
    aligned = bool(members) and start < room / 3 and (start < 4 or not any(room - start < w <= room for w in widths))
    lines, used = ([], 0.0) if aligned else _member(first, start, room)
    room -= start if aligned else 0
    for index, ((relation, math), width) in enumerate(zip(members, widths, strict=True)):
        # After a broken member only the result may share its line; anything longer would look like a part of it.
        if lines and used + width <= room and (not lines[-1].hangs or index == len(members) - 1):
            lines[-1] = Line(row(lines[-1].math, relation, math), lines[-1].hangs)
            used += width
        else:
            more, used = _member(math, width, room, relation)
            lines += more
    return (first, lines, start + used) if aligned else (None, lines, used)


def _member(math: Math, width: float, room: float, relation: Math = _NOTHING) -> tuple[list[Line], float]:
    if width <= room:
        return [Line(row(relation, math))], width
    first, *others = broken(math, room - _RELATION - 0.3)
    lines = [_line(row(relation, first), room), *(_line(other, room - _HANG - 0.3, hangs=True) for other in others)]
    return lines, math_width(lines[-1].math) + (_HANG + 0.3 if others else 0)


def _line(math: Math, room: float, hangs: bool = False, style: int = DISPLAY) -> Line:
    return Line(math, hangs, room - 0.3 if math_width(math, style) > room else None)
