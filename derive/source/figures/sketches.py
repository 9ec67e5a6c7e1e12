"""The shapes of a sketch, with boxes and repeats written out and depth projected onto the paper."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from derive.errors import DeriveError
from derive.source.figures.common import Labels, kind_of, numbers, only, side_of
from derive.source.figures.schema import SHAPES, SYMBOLS
from derive.source.spec.figure import Fill, Sketch, SketchItem, SketchPoint, Style
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map

_DEPTH = (0.42, 0.32)  # where one step into the page lands
_MOST_POINTS = 10_000
_MOST_CELLS = 30
_COMMON = ("label", "side", "times", "shift")
# The least and the most points of each kind, and its own keys.
_KINDS: dict[str, tuple[int, int | None, tuple[str, ...]]] = {
    "line": (2, None, ("style", "smooth")),
    "arrow": (2, None, ("style", "smooth")),
    "polygon": (3, None, ("style", "smooth", "fill")),
    "rectangle": (2, 2, ("style", "fill")),
    "ellipse": (2, 2, ("style", "fill")),
    "circle": (1, 1, ("style", "fill", "radius")),
    "box": (2, 2, ("style", "fill", "cells")),
    "dimension": (2, 2, ("offset",)),
    "dot": (1, 1, ("fill",)),
    "ground": (1, 1, ()),
    **dict.fromkeys(SYMBOLS, (2, 2, ("flip",))),
}


def read_sketch(items: tuple[Node, ...], labels: Labels) -> Sketch:
    shapes: list[SketchItem] = []
    for node in map(as_map, items):
        own = list(_shapes(node, labels))
        times = node.whole("times") or 1
        dx, dy = _point(node.required("shift")) if times > 1 else (0, 0)
        if sum(len(shape.points) for shape in shapes + own * times) > _MOST_POINTS:
            raise DeriveError(f"this sketch has more than {_MOST_POINTS} points", node.place, "Use an `image` instead.")
        shapes += own
        for k in range(1, times):
            shapes += [replace(s, points=tuple((x + k * dx, y + k * dy) for x, y in s.points), label=None) for s in own]
    return Sketch(tuple(shapes))


def read_label(node: MapNode, labels: Labels) -> SketchItem:
    """A label that stands by itself."""
    only(node, ("label", "at", "points_at", "side"), "a label by itself")
    points = tuple(map(_point, (node.required("at"), *node.scalars("points_at"))))
    return SketchItem("label", points, labels.label(node.required("label")), side_of(node))


def _in_space(node: ScalarNode) -> tuple[float, float, float]:
    x, y, z, *_ = (*numbers(node, (2, 3), "2 1.5"), 0.0)
    return x, y, z


def _projected(x: float, y: float, z: float) -> SketchPoint:
    return x + z * _DEPTH[0], y + z * _DEPTH[1]


def _point(node: ScalarNode) -> SketchPoint:
    return _projected(*_in_space(node))


def _shapes(node: MapNode, labels: Labels) -> Iterator[SketchItem]:
    if "label" in node and not node.entries.keys() & set(SHAPES):
        yield read_label(node, labels)
        return
    kind = kind_of(node, SHAPES, "a shape")
    least, most, keys = _KINDS[kind]
    only(node, (kind, *keys, *_COMMON), f"a `{kind}`")
    written = node.scalars(kind)
    points = tuple(map(_point, written))
    if len(set(points)) < least or len(points) > (most or len(points)):
        wanted = "one point" if most == 1 else f"{'' if most else 'at least '}{least} different points"
        raise DeriveError(f"a `{kind}` takes {wanted}", node.key_place(kind), "Write points as in `[0 0, 2 1.5]`.")
    style, fill = cast(Style, node.text("style", "solid")), cast(Fill, node.text("fill")) or None
    shape = SketchItem(kind, points, labels.of(node, "label"), side_of(node), style, fill, bool(node.flag("smooth")))
    (x, y), (u, v) = points[0], points[-1]
    if kind == "rectangle":
        yield replace(shape, kind="polygon", points=((x, y), (u, y), (u, v), (x, v)))
    elif kind == "circle":
        radius = node.required("radius").number()
        yield replace(shape, kind="ellipse", points=((x - radius, y - radius), (x + radius, y + radius)))
    elif kind == "box":
        yield from _box(shape, written[0], written[1], node.scalar("cells"))
    else:
        yield replace(shape, offset=node.number("offset") or 0.0, flip=bool(node.flag("flip")))


def _box(shape: SketchItem, one: ScalarNode, other: ScalarNode, cells: ScalarNode | None) -> Iterator[SketchItem]:
    """Its three visible faces. The label belongs to the front one."""
    counts = (numbers(cells, (1, 3), "3 2 1", _MOST_CELLS) * 3)[:3] if cells else (1.0, 1.0, 1.0)
    if cells and any(count < 1 or count % 1 for count in counts):
        raise DeriveError("a box is cut into a whole number of cells", cells.place, "Write it as in `3` or `3 2 1`.")
    spans = [sorted(pair) for pair in zip(_in_space(one), _in_space(other), strict=True)]

    def at(shares: dict[int, float]) -> SketchPoint:
        return _projected(*(low + (high - low) * shares[axis] for axis, (low, high) in enumerate(spans)))

    for fixed, level, a, b in ((1, 1, 0, 2), (0, 1, 1, 2), (2, 0, 0, 1)):
        corners = tuple(at({fixed: level, a: u, b: v}) for u, v in ((0, 0), (1, 0), (1, 1), (0, 1)))
        yield replace(shape, kind="polygon", points=corners, label=shape.label if fixed == 2 else None)
        for cut, along in ((a, b), (b, a)):
            for k in range(1, int(counts[cut])):
                yield SketchItem(
                    "line", tuple(at({fixed: level, cut: k / counts[cut], along: end}) for end in (0, 1)), style="thin"
                )
