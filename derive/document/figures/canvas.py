"""A sheet that remembers what is drawn on it, so that each label can take a free spot."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

from derive.document.figures.geometry import Box, Trail, along, arc, bounds, heading, inside, leftwards, length, moved
from derive.document.figures.words import MeasuredLabel
from derive.page.picture import Dash, Lettering, Path, Picture, Point, Stroke
from derive.source.spec.figure import Side, Style

LINE, THIN = 0.7, 0.4
GAP = 3.0  # between a label and what it names
UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)
SIDES: dict[Side, Point] = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT, "center": (0.0, 0.0)}
CORNERS = ((0.7, 0.7), (-0.7, 0.7), (0.7, -0.7), (-0.7, -0.7))

_CELL = 30.0
_HEAD = 6.0


class Spot(NamedTuple):
    """A place for a label: `anchor` of its box stands at `at`."""

    at: Point
    anchor: Point

    def box(self, width: float, height: float) -> Box:
        left, bottom = self.at[0] - self.anchor[0] * width, self.at[1] - self.anchor[1] * height
        return Box(left, bottom, left + width, bottom + height)


def beside(point: Point, direction: Point, distance: float = GAP) -> Spot:
    """The spot that lies this way from a point, with the label's nearest edge or corner towards it."""
    x, y = (0.5 if abs(part) < 0.12 else float(part < 0) for part in direction)
    return Spot(moved(point, direction, distance), (x, y))


def around(point: Point, distance: float, first: Sequence[Point] = ()) -> list[Spot]:
    directions = dict.fromkeys((*first, UP, *CORNERS[:2], RIGHT, LEFT, DOWN, *CORNERS[2:]))
    return [beside(point, direction, distance + more) for more in (0, 5) for direction in directions]


def alongside(run: Trail, shares: Iterable[float], distance: float = GAP) -> Iterator[Spot]:
    """Spots on both sides of a line, the upper or the right one first."""
    for share in shares:
        point, direction = along(run, share)
        normal = leftwards(direction)
        sign = 1 if (normal[1] if abs(normal[1]) > 0.12 else normal[0]) > 0 else -1
        yield from (beside(point, (way * normal[0], way * normal[1]), distance) for way in (sign, -sign))


def pen(style: Style, ordinary: float = LINE) -> tuple[float, Dash]:
    match style:
        case "thin" | "thick" | "none":
            return {"thin": 0.5 * ordinary, "thick": 1.9 * ordinary, "none": 0.0}[style], "solid"
        case _:
            return ordinary, style


class Canvas:
    def __init__(self) -> None:
        self.collisions = 0  # of labels that found no free spot
        self._strokes: list[Stroke] = []
        self._labels: list[Stroke] = []
        self._extent: list[Point] = []
        self._boxes: list[Box] = []
        self._segments: dict[tuple[int, int], list[tuple[Point, Point]]] = defaultdict(list)

    def background(self, stroke: Stroke, extent: Iterable[Point] = ()) -> None:
        """Something over which a label may stand."""
        self._strokes.append(stroke)
        self._extent += extent

    def path(self, path: Path) -> None:
        self.background(path, (point for run in path.runs for point in run))
        for run in path.runs:
            for a, b in pairwise((*run, run[0]) if path.closed else run):
                for cell in _cells(bounds((a, b))):
                    self._segments[cell].append((a, b))

    def line(self, *points: Point, thickness: float = LINE, dash: Dash = "solid") -> None:
        self.path(Path((points,), thickness, dash))

    def dot(self, at: Point, radius: float = 1.7, hollow: bool = False) -> None:
        self.background(Path((arc(at, radius, radius)[:-1],), LINE * hollow, fill=float(hollow), closed=True))
        self.reserve(Box(*at, *at).grown(radius))

    def head(self, tip: Point, direction: Point, size: float = _HEAD) -> None:
        base, normal = moved(tip, direction, -size), leftwards(direction)
        corners = tip, moved(base, normal, 0.3 * size), moved(base, normal, -0.3 * size)
        self.path(Path((corners,), 0.0, fill=0.0, closed=True))

    def arrow(self, *points: Point, thickness: float = LINE, dash: Dash = "solid") -> None:
        """The shaft stops inside the head, which would else get a blunt tip."""
        size = min(_HEAD + 2.5 * max(thickness - LINE, 0), length(points))
        base = along(points, 1 - 0.8 * size / (length(points) or 1))[0]
        shaft = list(points[:-1])
        while len(shaft) > 1 and math.dist(shaft[-1], points[-1]) < size:
            shaft.pop()
        self.line(*shaft, base, thickness=thickness, dash=dash)
        self.head(points[-1], heading(base, points[-1]), size)

    def reserve(self, box: Box) -> None:
        self._boxes.append(box)
        self._extent += box.corners

    def crowding(self, box: Box, ignored: Set[tuple[Point, Point]] = frozenset()) -> float:
        """How much is in the way of a label here; nothing for a free spot."""
        near = {segment for cell in _cells(box) for segment in self._segments.get(cell, ())} - ignored
        crossed = [(math.dist(a, b), shares) for a, b in near if (shares := inside(a, b, box))]
        ink = math.fsum(whole * (last - first) for whole, (first, last) in crossed)
        return bool(crossed) + ink / 10 + 10 * sum(box.meets(other) for other in self._boxes)

    def write(
        self,
        words: MeasuredLabel,
        spots: Iterable[Spot],
        backed: bool = False,
        within: Box | None = None,
        upright: bool = True,
    ) -> Box:
        """Put the words at the first free spot, or else at the least crowded one."""
        size = (words.width, words.height) if upright else (words.height, words.width)
        tried = []
        for spot in spots:
            box = spot.box(*size)
            outside = within is not None and not all(map(within.holds, box.corners))
            tried.append((self.crowding(box.grown(0.8)) + 30 * outside, spot, box))
            if not tried[-1][0]:
                break
        crowding, spot, box = min(tried, key=lambda entry: entry[0])
        self.collisions += bool(crowding)
        self._labels.append(Lettering(words.lines, spot.at, spot.anchor, words.size, backed, upright))
        self.reserve(box)
        return box

    def picture(self, margin: float = 1.5) -> Picture:
        box = bounds(self._extent).grown(margin)

        def shifted(point: Point) -> Point:
            return round(point[0] - box.left, 2), round(point[1] - box.bottom, 2)

        strokes = (
            replace(stroke, runs=tuple(tuple(map(shifted, run)) for run in stroke.runs))
            if isinstance(stroke, Path)
            else replace(stroke, at=shifted(stroke.at))
            for stroke in self._strokes + self._labels
        )
        return Picture(round(box.width, 2), round(box.height, 2), tuple(strokes))


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (int(edge // _CELL) for edge in box)
    return product(range(left, right + 1), range(bottom, top + 1))
