"""The points of a curve: few where it is straight, more where it bends."""

import math
from collections.abc import Callable
from itertools import groupby, pairwise

from derive.document.figures.geometry import Trail, bounds
from derive.page.picture import Point

_FIRST = 16
_HALVINGS = 6
_TOLERANCE = 0.0012  # of the curve's size; halving once more leaves a quarter of this
# Not quite the middle, so that a wave whose period fits the first points is not taken for a straight line.
_SPLIT = 0.47


def sampled(point_at: Callable[[float], Point | None], logs: tuple[bool, bool]) -> tuple[Trail, ...]:
    """The curve for shares from 0 to 1, parted where it has no value or passes through a pole."""
    points: dict[float, Point | None] = {}
    seen: dict[float, Point] = {}  # as they lie on the paper

    def visit(share: float) -> None:
        point = point_at(share)
        if point is None or any(log and value <= 0 for log, value in zip(logs, point, strict=True)):
            points[share] = None
        else:
            points[share] = point
            seen[share] = (math.log(point[0]) if logs[0] else point[0], math.log(point[1]) if logs[1] else point[1])

    for k in range(_FIRST + 1):
        visit(k / _FIRST)
    if not seen:
        return ()
    box = bounds(seen.values())
    width, height = box.width or 1, max(box.height, 1e-9 * abs(box.top)) or 1

    def bends(*shares: float) -> bool:
        if not all(share in seen for share in shares):
            return any(share in seen for share in shares)
        a, m, b = ((seen[share][0] / width, seen[share][1] / height) for share in shares)
        area = abs((b[0] - a[0]) * (m[1] - a[1]) - (b[1] - a[1]) * (m[0] - a[0]))
        return area > _TOLERANCE * math.dist(a, b) or max(math.dist(a, m), math.dist(m, b)) > max(0.2, math.dist(a, b))

    open_pieces = list(pairwise(points))
    for _ in range(_HALVINGS):
        halves = [(a, a + (b - a) * _SPLIT, b) for a, b in open_pieces]
        for _, middle, _ in halves:
            visit(middle)
        open_pieces = [piece for shares in halves if bends(*shares) for piece in pairwise(shares)]
    for a, b in open_pieces:
        if a in seen and b in seen and seen[a][1] * seen[b][1] < 0 and abs(seen[a][1] - seen[b][1]) > 2 * height:
            points[(a + b) / 2] = None
    ordered = groupby((points[share] for share in sorted(points)), key=lambda point: point is None)
    runs = (tuple(filter(None, group)) for _, group in ordered)
    return tuple(run for run in runs if len(run) > 1)
