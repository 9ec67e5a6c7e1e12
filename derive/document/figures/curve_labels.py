"""Telling curves apart: a label that can belong to only one of them, or a legend."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from derive.document.figures.canvas import GAP, RIGHT, UP, Canvas, Spot, alongside, around, beside
from derive.document.figures.geometry import Box, Trail
from derive.document.figures.words import MeasuredLabel
from derive.page.picture import Dash, Path

# Where along a curve its label is tried, the best first.
ALONG = (0.8, 0.7, 0.9, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.75, 0.85, 0.65, 0.55, 0.45, 0.35, 0.25, 0.15, 0.97, 0.04)
_CLEARANCES = (11, 6)  # from every other line


class NamedCurve(NamedTuple):
    words: MeasuredLabel
    run: Trail
    stroke: tuple[float, Dash]

    @property
    def end(self) -> tuple[float, float]:
        return max(self.run[0], self.run[-1], key=lambda point: point[0])


def name_curves(
    canvas: Canvas, frame: Box, curves: Sequence[NamedCurve], within: Box, *, ruled: bool, margin_free: bool
) -> None:
    """A label between two curves could be either's. So it goes where no other line is near, or in the margin."""
    at_margin = []
    for curve in curves:
        reaches = margin_free and curve.end[0] > frame.right - 1
        above = [beside(curve.end, UP)] if curve.end[1] > frame.top - 1 else []
        spots = [spot for spot in alongside(curve.run, ALONG, GAP - 0.5) if _fits(spot, curve.words, within)]
        # The curves of a family are read most easily by their ends.
        clear = [] if len(curves) > 2 and (reaches or above) else _clear(canvas, curve, spots)
        if reaches and not clear:
            at_margin.append(curve)
        else:
            canvas.write(curve.words, [*clear, *above, *spots, *around(curve.end, GAP + 1, (RIGHT,))], ruled)
    at_margin.sort(key=lambda curve: curve.end[1])
    heights = _spread([(curve.end[1], curve.words.height + 1) for curve in at_margin])
    led = any(abs(y - curve.end[1]) > 2.5 for curve, y in zip(at_margin, heights, strict=True))
    for curve, y in zip(at_margin, heights, strict=True):
        if led:
            canvas.background(Path((((frame.right + 1.5, curve.end[1]), (frame.right + 9, y)),), 0.35))
        canvas.write(curve.words, [beside((frame.right + 7 * led, y), RIGHT, GAP + 1)])


def _fits(spot: Spot, words: MeasuredLabel, within: Box) -> bool:
    return all(map(within.holds, spot.box(words.width, words.height).grown(0.8).corners))


def _clear(canvas: Canvas, curve: NamedCurve, spots: Sequence[Spot]) -> list[Spot]:
    """The first spot that has only its own curve nearby, if there is one."""
    own = frozenset(pairwise(curve.run))
    boxes = [(spot, spot.box(curve.words.width, curve.words.height)) for spot in spots]
    for clearance in _CLEARANCES:
        for spot, box in boxes:
            if not canvas.crowding(box.grown(0.8)) and not canvas.crowding(box.grown(clearance), own):
                return [spot]
    return []


def _spread(wishes: Sequence[tuple[float, float]]) -> list[float]:
    """The middles nearest to those wished for, in rising order, at which labels of these heights do not overlap."""
    stacks: list[list[tuple[float, float]]] = []

    def middles(stack: Sequence[tuple[float, float]]) -> list[float]:
        offsets = [sum(height for _, height in stack[:k]) + stack[k][1] / 2 for k in range(len(stack))]
        bottom = (sum(wish for wish, _ in stack) - sum(offsets)) / len(stack)
        return [bottom + offset for offset in offsets]

    for wish in wishes:
        stack = [wish]
        while stacks and middles(stack)[0] - middles(stacks[-1])[-1] < (stack[0][1] + stacks[-1][-1][1]) / 2:
            stack = stacks.pop() + stack
        stacks.append(stack)
    return [middle for stack in stacks for middle in middles(stack)]


def draw_legend(canvas: Canvas, frame: Box, curves: Sequence[NamedCurve], margin: float) -> None:
    """In a free corner, or else beside the plot, `margin` from its frame."""
    inner = frame.grown(-6)
    width = max(curve.words.width for curve in curves) + 38
    height = sum(curve.words.height + 3 for curve in curves) + 6
    corners = [Spot(inner.corners[k], anchor) for k, anchor in ((2, (1, 1)), (3, (0, 1)), (1, (1, 0)), (0, (0, 0)))]
    boxes = (spot.box(width, height) for spot in corners if width < inner.width and height < inner.height)
    outside = Spot((frame.right + margin, frame.top), (0, 1)).box(width, height)
    box = next((box for box in boxes if not canvas.crowding(box.grown(2))), outside)
    canvas.path(Path((box.corners,), 0.4, fill=1.0, closed=True))
    top = box.top - 3
    for words, _, stroke in curves:
        y = top - (words.height + 3) / 2
        canvas.path(Path((((box.left + 5, y), (box.left + 29, y)),), *stroke))
        canvas.write(words, [beside((box.left + 29, y), RIGHT, 5)])
        top -= words.height + 3
