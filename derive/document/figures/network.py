"""Networks: a grid stretched until the labels fit, with a symbol on each branch."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise, permutations

from derive.document.figures.canvas import (
    DOWN,
    GAP,
    LEFT,
    RIGHT,
    SIDES,
    THIN,
    UP,
    Canvas,
    Spot,
    alongside,
    around,
    beside,
)
from derive.document.figures.circuit_symbols import SYMBOLS, Symbol, box, draw_ground, draw_symbol, write_inside
from derive.document.figures.geometry import between, bounds, heading, moved, opposite
from derive.document.figures.words import MeasuredLabel
from derive.page.picture import Picture, Point
from derive.source.spec.figure import Element, Label, Network

_STEPS = (54.0, 52.0)  # of the grid, across and upwards
_PAGE = 470.0
_LEAD = 9.0  # the least wire at each end of a symbol
_FLOW = 5.5  # from a symbol to the arrow beside it
_WINDING = 8.5  # from a transformer's middle

_Pending = list[tuple[MeasuredLabel, list[Spot]]]  # labels wait until every line is drawn


@dataclass(frozen=True)
class _Branch:
    """An element between two points. `axis` is 0 where it lies level and 1 where it stands upright."""

    element: Element
    axis: int
    symbol: Symbol | None
    side: Point  # of its label; the flow stands on the other one
    label: MeasuredLabel | None
    flow: MeasuredLabel | None

    @property
    def span(self) -> tuple[float, float]:
        ends = self.element.start[self.axis], self.element.end[self.axis]
        return min(ends), max(ends)

    @property
    def track(self) -> float:
        return self.element.start[1 - self.axis]

    @property
    def height(self) -> float:
        return self.symbol.height if self.symbol else 1.5

    def length(self) -> float:
        labels = [(words.width, words.height)[self.axis] + 10 for words in (self.label, self.flow) if words]
        return max([2 * (self.symbol.reach + _LEAD) if self.symbol else 14, *labels])

    def room(self, way: int) -> float:
        """How far it stands out from its wire, towards higher coordinates (1) or lower ones (-1)."""
        labelled = self.side[1 - self.axis] * way > 0
        words = self.label if labelled else self.flow
        if words is None:
            return self.height
        return self.height + GAP + (words.height, words.width)[self.axis] + (0 if labelled else _FLOW + 1)


def draw_network(network: Network, words: Mapping[Label, MeasuredLabel], width: float | None) -> Picture:
    branches = list(_branches(network.elements, words))
    step, picture = _STEPS[0], None
    while picture is None or (picture.width > (width or _PAGE) and step > 25):
        picture = _roomy(network, branches, words, step, width)
        step -= 10
    return picture


def _roomy(
    network: Network,
    branches: Sequence[_Branch],
    words: Mapping[Label, MeasuredLabel],
    step: float,
    width: float | None,
) -> Picture:
    """The labels of nodes take what room is left. Where that is too little, the whole grid grows."""
    points = [point for element in network.elements for point in _terminals(element)]
    xs, ys = _tracks(points, branches, 0, step), _tracks(points, branches, 1, _STEPS[1])

    def drawn(wider: float, higher: float) -> Canvas:
        return _drawn(network, branches, words, lambda point: (xs[point[0]] * wider, ys[point[1]] * higher))

    spare = width - drawn(1, 1).picture().width if width else 0
    fitted = 1 + max(spare - 1, 0) / (max(xs.values()) or 1)
    tried = []
    for wider, higher in ((1, 1), (1.15, 1), (1.3, 1.15), (1.6, 1.3), (2, 1.6)):
        tried.append(drawn(fitted * wider, higher))
        if not tried[-1].collisions:
            break
    return min(tried, key=lambda canvas: canvas.collisions).picture()


def _terminals(element: Element) -> tuple[Point, ...]:
    ends = element.start, element.end
    return (*ends, *((round(x + 1, 6), y) for x, y in ends)) if element.kind == "transformer" else ends


def _branches(elements: Sequence[Element], words: Mapping[Label, MeasuredLabel]) -> Iterator[_Branch]:
    whole = bounds(point for element in elements for point in _terminals(element))
    for element in elements:
        if element.start == element.end:
            continue
        axis = int(element.start[0] == element.end[0])
        if axis:
            side = LEFT if element.start[0] == whole.left < whole.right else RIGHT
        else:
            side = DOWN if element.start[1] == whole.bottom < whole.top else UP
        label, flow = (words[label] if label else None for label in (element.label, element.flow))
        symbol = SYMBOLS.get(element.kind)
        if element.kind == "block":
            size = (label.width / 2 + 6, label.height / 2 + 6) if label else (16, 11)
            symbol, label = box(size[axis], size[1 - axis]), None
        elif element.kind == "transformer":
            symbol, label, flow = SYMBOLS["inductor"], None, None
        if element.side and SIDES[element.side][1 - axis]:
            side = SIDES[element.side]
        elif flow and not label:
            side = opposite(side)
        yield _Branch(element, axis, symbol, side, label, flow)


def _tracks(points: Sequence[Point], branches: Sequence[_Branch], axis: int, step: float) -> dict[float, float]:
    """Where each column (axis 0) or row (axis 1) of the grid comes to lie."""
    tracks = sorted({point[axis] for point in points})
    gaps = [(b - a) * step for a, b in pairwise(tracks)]
    needs = [(*branch.span, branch.length()) for branch in branches if branch.axis == axis]
    for a, b in permutations((branch for branch in branches if branch.axis != axis), 2):
        if a.track < b.track and a.span[0] < b.span[1] and b.span[0] < a.span[1]:
            needs.append((a.track, b.track, a.room(1) + b.room(-1) + 9))
    for low, high, least in sorted(needs, key=lambda need: need[1] - need[0]):
        inner = range(tracks.index(low), tracks.index(high))
        ratio = max(least / sum(gaps[k] for k in inner), 1)
        for k in inner:
            gaps[k] *= ratio
    return dict(zip(tracks, accumulate(gaps, initial=0.0), strict=True))


def _drawn(
    network: Network, branches: Sequence[_Branch], words: Mapping[Label, MeasuredLabel], at: Callable[[Point], Point]
) -> Canvas:
    canvas = Canvas()
    pending: _Pending = []
    for branch in branches:
        if branch.element.kind == "transformer":
            pending += _transformer(canvas, branch.element, words, at)
        else:
            pending += _branch(canvas, branch, words, at(branch.element.start), at(branch.element.end))

    ways = _ways(branches)
    for element in network.elements:
        if element.start != element.end:
            continue
        point, taken = at(element.start), ways.setdefault(element.start, set())
        outwards = [opposite(way) for way in taken] if len(taken) == 1 else []
        spots = around(point, GAP + 2.2, outwards if element.kind == "terminal" else [UP, *outwards])
        if element.kind == "ground":
            direction = next((way for way in (DOWN, UP, RIGHT, LEFT) if way not in taken), DOWN)
            taken.add(direction)
            middle = draw_ground(canvas, point, direction)
            spots = [beside(middle, way, 10) for way in (RIGHT, LEFT, DOWN, UP)]
        elif element.kind == "text":
            spots = [beside(point, (0, 0)), *spots]
        if element.label:
            pending.append(
                (
                    words[element.label],
                    [beside(point, SIDES[element.side], GAP + 2.2)]
                    if element.side and element.kind != "ground"
                    else spots,
                )
            )
    hollow = {element.start for element in network.elements if element.kind == "terminal"}
    nodes = {element.start for element in network.elements if element.kind == "node"}
    for point in sorted(hollow | nodes | {point for point, taken in ways.items() if len(taken) > 2}):
        canvas.dot(at(point), 2.0 if point in hollow else 1.7, point in hollow)
    for label, spots in pending:
        canvas.write(label, spots)
    return canvas


def _branch(
    canvas: Canvas, branch: _Branch, words: Mapping[Label, MeasuredLabel], start: Point, end: Point
) -> _Pending:
    element, middle, forwards = branch.element, between(start, end), heading(start, end)
    if branch.symbol:
        draw_symbol(canvas, branch.symbol, start, end, element.flip)
    elif element.kind == "voltage":
        canvas.arrow(moved(start, forwards, 6), moved(end, forwards, -6), thickness=THIN)
    elif element.kind == "arrow":
        canvas.arrow(start, end)
    else:
        canvas.line(start, end, dash="dashed" if element.kind == "dashed" else "solid")
    if element.kind == "block" and element.label:
        write_inside(canvas, words[element.label], middle)

    pending: _Pending = []
    if branch.label:
        sides = (branch.side,) if element.side or branch.flow else (branch.side, opposite(branch.side))
        spots = [beside(middle, side, branch.height + GAP) for side in sides]
        pending.append((branch.label, spots + ([] if branch.symbol else list(alongside((start, end), (0.3, 0.7))))))
    if branch.flow:
        side, way = opposite(branch.side), opposite(forwards) if element.backwards else forwards
        if branch.symbol:
            middle = moved(middle, side, branch.height + _FLOW)
            canvas.arrow(moved(middle, way, -11), moved(middle, way, 11))
        else:
            canvas.head(moved(middle, way, 3.5), way, 7)
        pending.append((branch.flow, [beside(middle, side, GAP + 0.5)]))
    return pending


def _transformer(
    canvas: Canvas, element: Element, words: Mapping[Label, MeasuredLabel], at: Callable[[Point], Point]
) -> _Pending:
    a, b, c, d = map(at, _terminals(element))
    x, y = between(a, d)
    pending: _Pending = []
    for first, last, side, label in ((a, b, LEFT, element.label), (c, d, RIGHT, element.second)):
        ends = (x + side[0] * _WINDING, first[1]), (x + side[0] * _WINDING, last[1])
        canvas.line(first, ends[0])
        canvas.line(last, ends[1])
        draw_symbol(canvas, SYMBOLS["inductor"], *ends, flip=side == RIGHT)
        canvas.line((x + side[0] * 1.3, y - 15), (x + side[0] * 1.3, y + 15))
        if label:
            over = [] if element.second else [beside((x, max(a[1], b[1])), UP)]
            pending.append((words[label], [*over, beside(between(*ends), side)]))
    return pending


def _ways(branches: Sequence[_Branch]) -> dict[Point, set[Point]]:
    """The directions in which current can leave each end. Wires that merely cross are not joined."""
    ways: dict[Point, set[Point]] = {}
    for element in (branch.element for branch in branches if branch.element.kind not in ("voltage", "dashed")):
        forwards = heading(element.start, element.end)
        leaving = (RIGHT, RIGHT, LEFT, LEFT) if element.kind == "transformer" else (forwards, opposite(forwards))
        for point, way in zip(_terminals(element), leaving, strict=True):
            ways.setdefault(point, set()).add(way)
    for element in (branch.element for branch in branches if branch.element.kind in ("wire", "arrow")):
        for point, taken in ways.items():
            if bounds((element.start, element.end)).holds(point):
                taken.update(heading(point, end) for end in (element.start, element.end) if end != point)
    return ways
