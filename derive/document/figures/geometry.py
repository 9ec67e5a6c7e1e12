"""Points, boxes and lines in the plane."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from derive.page.picture import Point

Trail = tuple[Point, ...]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> Trail:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.bottom <= point[1] <= self.top

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def heading(a: Point, b: Point) -> Point:
    length = math.dist(a, b)
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length else (1.0, 0.0)


def leftwards(direction: Point) -> Point:
    return -direction[1], direction[0]


def opposite(direction: Point) -> Point:
    return -direction[0], -direction[1]


def length(run: Sequence[Point]) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(run))


def along(run: Sequence[Point], share: float) -> tuple[Point, Point]:
    """The point at this share of a line's length, and the line's direction there."""
    left = share * length(run)
    for a, b in pairwise(run):
        step = math.dist(a, b)
        if step and left <= step:
            return between(a, b, left / step), heading(a, b)
        left -= step
    return run[-1], heading(run[max(len(run) - 2, 0)], run[-1])


def arc(centre: Point, rx: float, ry: float, start: float = 0, end: float = 360) -> Trail:
    """Part of an ellipse, between two angles in degrees, in pieces too short to be seen."""
    count = max(round(abs(end - start) / 360 * min(10 * math.sqrt(max(rx, ry)) + 4, 120)), 6)
    angles = (math.radians(start + (end - start) * k / count) for k in range(count + 1))
    return tuple((centre[0] + rx * math.cos(angle), centre[1] + ry * math.sin(angle)) for angle in angles)


def smoothed(points: Sequence[Point], closed: bool = False) -> Trail:
    """A curve through the points. Its handles go by the length of each piece, so that it makes no loops."""
    if len(points) < 3:
        return tuple(points)
    ring = [points[-1], *points, *points[:2]] if closed else [points[0], *points, points[-1]]
    tangents = [
        heading(opposite(heading(a, b)), heading(b, c)) for a, b, c in zip(ring, ring[1:], ring[2:], strict=False)
    ]
    if not closed:
        tangents[0] = _mirrored(tangents[1], heading(points[0], points[1]))
        tangents[-1] = _mirrored(tangents[-2], heading(points[-2], points[-1]))
    result = [points[0]]
    for (a, b), (leaving, arriving) in zip(pairwise(ring[1:-1]), pairwise(tangents), strict=True):
        reach = math.dist(a, b) / 3
        controls = [a, moved(a, leaving, reach), moved(b, arriving, -reach), b]
        result += [_bezier(controls, k / 12) for k in range(1, 13)]
    return tuple(result)


def _mirrored(direction: Point, axis: Point) -> Point:
    return moved(opposite(direction), axis, 2 * (direction[0] * axis[0] + direction[1] * axis[1]))


def _bezier(controls: list[Point], share: float) -> Point:
    while len(controls) > 1:
        controls = [between(a, b, share) for a, b in pairwise(controls)]
    return controls[0]


def inside(a: Point, b: Point, box: Box) -> tuple[float, float] | None:
    """The shares of the way from `a` to `b` between which it is in the box (Liang and Barsky)."""
    first, last = 0.0, 1.0
    for start, step, low, high in ((a[0], b[0] - a[0], box.left, box.right), (a[1], b[1] - a[1], box.bottom, box.top)):
        if step:
            one, other = (low - start) / step, (high - start) / step
            first, last = max(first, min(one, other)), min(last, max(one, other))
        elif not low <= start <= high:
            return None
    return (first, last) if first <= last else None


def clipped(run: Sequence[Point], box: Box) -> list[Trail]:
    pieces: list[list[Point]] = []
    joined = False
    for a, b in pairwise(run):
        shares = inside(a, b, box)
        if shares:
            if not joined:
                pieces.append([between(a, b, shares[0])])
            pieces[-1].append(between(a, b, shares[1]))
        joined = shares is not None and shares[1] == 1
    return [tuple(piece) for piece in pieces]


def hatching(outline: Sequence[Point], degrees: float, spacing: float) -> list[Trail]:
    """Parallel lines that fill a polygon."""
    direction = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    normal = leftwards(direction)
    levels = [x * normal[0] + y * normal[1] for x, y in outline]
    edges = list(pairwise(zip([*outline, outline[0]], [*levels, levels[0]], strict=True)))
    lines: list[Trail] = []
    for k in range(math.ceil(min(levels) / spacing), math.floor(max(levels) / spacing) + 1):
        level = k * spacing
        cuts = [between(a, b, (level - u) / (v - u)) for (a, u), (b, v) in edges if (u < level) != (v < level)]
        cuts.sort(key=lambda cut: cut[0] * direction[0] + cut[1] * direction[1])
        lines += zip(cuts[::2], cuts[1::2], strict=True)
    return lines
