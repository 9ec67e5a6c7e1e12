"""Following the pen of a network from element to element."""

import re
from dataclasses import replace
from itertools import pairwise

from derive.errors import DeriveError, did_you_mean
from derive.source.figures.common import Labels, kind_of, numbers, only, side_of
from derive.source.figures.schema import BRANCHES, LINES, STATIONS
from derive.source.spec.figure import Element, Network, SketchPoint
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, as_map

_DIRECTIONS = {"right": (1.0, 0.0), "up": (0.0, 1.0), "left": (-1.0, 0.0), "down": (0.0, -1.0)}
_GRID = 100  # steps from the origin
_LEAD = 0.22  # from a node to where parallel branches part
_APART = 0.6  # between parallel branches


def read_network(items: tuple[Node, ...], labels: Labels) -> Network:
    pen = _Pen(labels)
    for item in items:
        pen.follow(_entry(item))
    if not pen.elements:
        raise DeriveError("this network is empty", items[0].place, "Add an element, such as `resistor: R`.")
    return Network(tuple(pen.elements))


def _entry(item: Node) -> MapNode:
    """A bare `resistor` is one without a label."""
    return (
        MapNode({item.text.strip(): ScalarNode("", item.place)}, item.place)
        if isinstance(item, ScalarNode)
        else as_map(item)
    )


def _on(point: SketchPoint, direction: SketchPoint, distance: float) -> SketchPoint:
    return round(point[0] + direction[0] * distance, 6), round(point[1] + direction[1] * distance, 6)


def _direction(start: SketchPoint, end: SketchPoint) -> SketchPoint:
    x, y = (float((b > a) - (b < a)) for a, b in zip(start, end, strict=True))
    return x, y


class _Pen:
    def __init__(self, labels: Labels) -> None:
        self.labels = labels
        self.elements: list[Element] = []
        self.at: SketchPoint = (0.0, 0.0)
        self.heading = _DIRECTIONS["right"]
        self.named: dict[str, list[SketchPoint]] = {}

    def follow(self, node: MapNode) -> None:
        if start := node.scalar("from"):
            self.at = self._point(start)
        if "parallel" not in node:
            node = node.without("parallel")
        if node.entries.keys() - {"from", "name"}:
            kind = kind_of(node, (*BRANCHES, *LINES, *STATIONS, "parallel"), "an element")
            if kind in STATIONS:
                only(node, (kind, "from", "name", "side"), f"a `{kind}`, which stands where the pen is")
                self._station(node, kind, self.at)
            elif kind in LINES:
                self._line(node, kind)
            elif kind == "parallel":
                only(node, (kind, "from", "to", "name"), "`parallel` as a whole")
                self._parallel(node)
            else:
                start_at, end, *rest = self._go(node.scalar("to"))
                self._branch(node, kind, start_at, end)
                self.elements += [Element("wire", end, point) for point in rest]
        if name := node.text("name"):
            self.named[name] = [self.at]

    def _point(self, node: ScalarNode) -> SketchPoint:
        text = node.text.strip()
        if len(found := list(dict.fromkeys(self.named.get(text, ())))) == 1:
            return found[0]
        if found:
            raise DeriveError(f"more than one node is labelled `{text}`", node.place, "Give the one you mean a `name`.")
        if not re.match(r"[-+−.\d]", text):
            remedy = (
                did_you_mean(text, [*self.named, *_DIRECTIONS])
                or "Name a node above it, or write a grid point: `2 -1`."
            )
            raise DeriveError(f"no node `{text}` has been drawn so far", node.place, remedy)
        x, y = numbers(node, (2,), "2 -1", _GRID)
        return round(x, 6), round(y, 6)

    def _go(self, way: ScalarNode | None, steps: float = 1) -> list[SketchPoint]:
        """Moves the pen, and gives its start, any corner, and its end."""
        start = self.at
        word, _, rest = way.text.strip().partition(" ") if way else ("", "", "")
        if way is None or word in _DIRECTIONS:
            distance = numbers(replace(way, text=rest), (1,), f"{word} 1.5", _GRID)[0] if way and rest else steps
            route = [start, _on(start, _DIRECTIONS.get(word, self.heading), distance)]
        else:
            end = self._point(way)
            level = self.heading[1] == 0
            onwards = self.heading[not level] == _direction(start, end)[not level]
            route = list(dict.fromkeys([start, (end[0], start[1]) if level == onwards else (start[0], end[1]), end]))
        if way and route[-1] == start:
            raise DeriveError("the pen is there already", way.place, "Lead it elsewhere, or start it with `from`.")
        self.at, self.heading = route[-1], _direction(*route[-2:])
        return route

    def _station(self, node: MapNode, kind: str, at: SketchPoint) -> None:
        self.elements.append(Element(kind, at, at, self.labels.of(node, kind), side=side_of(node)))
        if name := node.text(kind):
            self.named.setdefault(name, []).append(at)

    def _line(self, node: MapNode, kind: str) -> None:
        """Its label and flow go on its longest leg, and an arrow's head on its last."""
        ways: list[ScalarNode | None] = [*node.scalars(kind), *node.scalars("to")]
        legs = [leg for way in ways or [None] for leg in pairwise(self._go(way))]
        longest = max(legs, key=lambda leg: abs(leg[1][0] - leg[0][0]) + abs(leg[1][1] - leg[0][1]))
        for leg in legs:
            own = "wire" if kind == "arrow" and leg is not legs[-1] else kind
            self._branch(node if leg is longest else MapNode({}, node.place), own, *leg)

    def _branch(self, node: MapNode, kind: str, start: SketchPoint, end: SketchPoint) -> None:
        if "flow" in node and "backflow" in node:
            raise DeriveError("an element has one arrow", node.key_place("backflow"), "Keep `flow` or `backflow`.")
        if kind == "transformer" and start[0] != end[0]:
            remedy = "Add `to: down`, or use `line_transformer` in a single-line diagram."
            raise DeriveError("a transformer is drawn upwards or downwards", node.key_place(kind), remedy)
        written = [*(() if kind in LINES else node.scalars(kind)), *node.scalars("label")]
        if len(written) > 1 + (kind == "transformer"):
            raise DeriveError("this element has its label already", written[-1].place, "Remove one of them.")
        label, second, *_ = [*(self.labels.label(text) for text in written if text.text.strip()), None, None]
        flow = self.labels.of(node, "flow") or self.labels.of(node, "backflow")
        flip = bool(node.flag("flip"))
        self.elements.append(Element(kind, start, end, label, second, flow, "backflow" in node, side_of(node), flip))

    def _parallel(self, node: MapNode) -> None:
        branches = [
            [_entry(item) for item in (b.items if isinstance(b, SeqNode) else (b,))] for b in node.list("parallel")
        ]
        kinds = [
            [kind_of(entry, (*BRANCHES, *LINES, *STATIONS), "an element") for entry in branch] for branch in branches
        ]
        counts = [max(sum(kind not in STATIONS for kind in own), 1) for own in kinds]
        start, end, *rest = self._go(node.scalar("to"), max(counts))
        forwards = _direction(start, end)
        whole = abs(end[0] - start[0]) + abs(end[1] - start[1])
        lead = min(_LEAD, whole / 4)
        fork, join = _on(start, forwards, lead), _on(end, forwards, -lead)
        across = (0.0, -1.0) if forwards[0] else (1.0, 0.0)  # the first branch is the upper or the left one
        self.elements += [
            Element("wire", *leg) for leg in ((start, fork), (join, end), *((end, last) for last in rest))
        ]
        for k, (branch, own, count) in enumerate(zip(branches, kinds, counts, strict=True)):
            offset = (k - (len(branches) - 1) / 2) * _APART
            first, last = _on(fork, across, offset), _on(join, across, offset)
            self.elements += [Element("wire", *leg) for leg in ((fork, first), (join, last)) if offset]
            stops = [*(_on(first, forwards, (whole - 2 * lead) * n / count) for n in range(count)), last]
            outer = ("above", "below") if forwards[0] else ("left", "right")
            for entry, kind in zip(branch, own, strict=True):
                if kind in STATIONS:
                    self._station(entry, kind, stops[0])
                else:
                    side = {"side": ScalarNode(outer[offset > 0], entry.place)}
                    self._branch(replace(entry, entries=side | dict(entry.entries)), kind, stops.pop(0), stops[0])
