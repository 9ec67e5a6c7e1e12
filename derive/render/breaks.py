"""Where one formula may be broken, and where it is best broken."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import inf

from derive.page.math import (
    RELATIONS,
    SUMS,
    Big,
    Digits,
    Fence,
    Fraction,
    Gap,
    Math,
    Operator,
    Root,
    Row,
    Script,
    Sign,
    is_binary,
    is_factor,
    is_sum,
    is_tall,
    items_of,
    row,
)
from derive.page.widths import DISPLAY, item_widths, math_width

# What a break costs. One more line is better than a break inside a product or a bracket.
_LINE, _BEFORE_SUM, _BEFORE_PRODUCT, _AT_GAP, _PER_BRACKET, _OVERFLOW = 10, 2, 16, 60, 16, 1000


@dataclass(frozen=True, slots=True)
class _Piece:
    math: Math
    width: float
    cost: float  # of a break before it


def broken(math: Math, room: float, style: int = DISPLAY) -> list[Math]:
    """The formula as lines of at most `room` ems, each but the first starting with its sign.

    Read one after another, the lines have the value of `math`. Only what cannot be broken stays too wide.
    """
    pieces = _pieces(items_of(math), room, style, 0)
    ends = [0.0, *accumulate(piece.width for piece in pieces)]
    best: list[tuple[float, int]] = [(0.0, 0)]
    for end in range(1, len(pieces) + 1):
        choice = (inf, 0)
        for start in reversed(range(end)):
            cost = best[start][0] + (pieces[start].cost if start else 0)
            if cost == inf:
                continue
            width = ends[end] - ends[start]
            # The slack counts a little, so that the lines come out about equally long.
            fit = _OVERFLOW * (width - room + 1) if width > room else (1 - width / room) ** 2
            choice = min(choice, (cost + _LINE + fit, start))
            if width > room:
                break
        best.append(choice)
    lines, end = [], len(pieces)
    while end:
        start = best[end][1]
        sign = [Sign("·")] if start and pieces[start - 1].math == Gap("thin") else []  # a product keeps its sign
        lines.append(row(*sign, *(piece.math for piece in pieces[start:end])))
        end = start
    return lines[::-1] or [math]


def _pieces(items: Sequence[Math], room: float, style: int, depth: int) -> list[_Piece]:
    pieces: list[_Piece] = []
    for index, (item, width) in enumerate(zip(items, item_widths(items, style), strict=True)):
        cost = _cost(items, index) + depth * _PER_BRACKET
        # An item shares its line at least with its sign, a function's name or the brackets around it.
        beside = 1.4 + 0.9 * depth + (math_width(items[index - 1]) if index and cost == inf and width > 6 else 0)
        inner = _opened(items, index, room, style, depth) if width + min(beside, room / 2) > room else None
        if inner:
            pieces += [_Piece(inner[0].math, inner[0].width, cost), *inner[1:]]
        else:
            pieces.append(_Piece(item, width, cost))
    return pieces


def _cost(items: Sequence[Math], index: int) -> float:
    item, before = items[index], items[index - 1] if index else None
    if before is None:
        return inf
    if isinstance(item, Sign):
        if item.text in RELATIONS:
            return 0
        if is_binary(items, index) or item.text == "/":
            return _BEFORE_SUM if item.text in SUMS else _BEFORE_PRODUCT
    if before == Gap("wide") or (before in (Sign(","), Sign(";")) and not isinstance(item, Gap)):
        return _BEFORE_SUM
    if isinstance(before, Gap) and index > 1 and not isinstance(items[index - 2], Digits | Operator | Big):
        return _AT_GAP
    return inf


def _opened(items: Sequence[Math], index: int, room: float, style: int, depth: int) -> list[_Piece] | None:
    """The pieces of an item that is too wide, in a form that has its value and can be broken."""
    match items[index]:
        case Fence() as fence:
            return _unfenced(fence, None, None, room, style, depth)
        case Script(Fence() as fence, sub, sup):
            return _unfenced(fence, sub, sup, room, style, depth)
        case Script(Root() | Fraction() as base, sub, sup):
            return _unfenced(_bracketed(base), sub, sup, room, style, depth)
        case Root(body, degree):
            power = row(Digits("1"), Sign("/"), degree if isinstance(degree, Digits) else _degree(degree))
            form: Math = Script(_bracketed(body), None, power)
        case Fraction(top, bottom):
            form = _unstacked(top, bottom, room - 0.9 * depth, style)
        case _:
            return None
    if _needs_guard(items, index, form):
        form = _bracketed(form)
    # A factor written without a dot gets one, as the line may now end there.
    before = [Sign("·")] if index and isinstance(items[index - 1], Digits | Fraction | Root) else []
    return _pieces([*before, *items_of(form)], room, style, depth)


def _unstacked(top: Math, bottom: Math, room: float, style: int) -> Math:
    first = items_of(top)[0] if items_of(top) else top
    plain = not is_sum(top) and not isinstance(first, Sign) and not any(isinstance(i, Big) for i in items_of(top))
    above = top if plain else _bracketed(top)
    reciprocal = Fraction(Digits("1"), bottom)
    if math_width(reciprocal, style) + 4 < room:
        return row(reciprocal, Sign("·"), above)
    single = len(items_of(top)) == 1 and plain
    return row(top if single else _bracketed(top), Sign("/"), _bracketed(bottom))


def _needs_guard(items: Sequence[Math], index: int, form: Math) -> bool:
    """Whether the neighbours of a fraction or a root would take hold of only a part of its new form."""
    before = next((item for item in items[:index][::-1] if not isinstance(item, Gap)), None)
    base = before.base if isinstance(before, Script) else before
    if isinstance(base, Operator) or before in (Sign("/"), Sign("÷")):
        return True
    return Sign("/") in items_of(form) and is_factor(items[index:], 0)


def _degree(degree: Math | None) -> Math:
    return Digits("2") if degree is None else Fence("(", degree, ")")


def _bracketed(math: Math) -> Fence:
    return math if isinstance(math, Fence) and math.left + math.right == "()" else Fence("(", math, ")")


def _unfenced(
    fence: Fence, sub: Math | None, sup: Math | None, room: float, style: int, depth: int
) -> list[_Piece] | None:
    if len(items_of(fence.body)) == 1 and not isinstance(fence.body, Fence | Script | Root | Fraction):
        return None
    inner = _pieces(items_of(fence.body), room - (2 if sub or sup else 0), style, depth + 1)
    large = any(is_tall(piece.math) for piece in inner)
    opener: Math = Fence(fence.left, Row(()), "", large=True) if large and fence.left else Sign(fence.left)
    closer: Math = Fence("", Row(()), fence.right, large=True) if large and fence.right else Sign(fence.right)
    if sub or sup:
        closer = Script(closer, sub, sup)
    return [_Piece(opener, math_width(opener, style), inf), *inner, _Piece(closer, math_width(closer, style), inf)]
