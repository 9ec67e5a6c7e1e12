"""Sketches, and labels over an author's image."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.document.figures.canvas import DOWN, GAP, SIDES, THIN, Canvas, Spot, alongside, around, beside, pen
from derive.document.figures.circuit_symbols import SYMBOLS, draw_ground, draw_symbol
from derive.document.figures.geometry import (
    Box,
    Trail,
    along,
    arc,
    between,
    bounds,
    hatching,
    heading,
    leftwards,
    moved,
    opposite,
    smoothed,
)
from derive.document.figures.words import MeasuredLabel
from derive.page.picture import LARGEST, Path, Picture, Point, bitmap
from derive.source.spec.figure import Fill, Image, Label, Sketch, SketchItem

_CENTIMETRE = 72 / 2.54
_SHADES = {"white": 1.0, "light": 0.92, "grey": 0.78, "dark": 0.5, "black": 0.0}
_HATCHES = {"hatch": (45,), "backhatch": (-45,), "crosshatch": (45, -45), "dots": (30,)}


def draw_sketch(sketch: Sketch, words: Mapping[Label, MeasuredLabel], width: float | None) -> Picture:
    whole = bounds(point for shape in sketch.shapes for point in shape.points)
    scale = width / whole.width if width and whole.width else min(_CENTIMETRE, LARGEST[0] / (whole.width or 1))
    reach = max(whole.height, *(abs(shape.offset) for shape in sketch.shapes))
    scale = min(scale, LARGEST[1] / (reach or 1))
    canvas = Canvas()
    _shapes(canvas, [_scaled(shape, scale, scale) for shape in sketch.shapes], words)
    return canvas.picture()


def draw_image(image: Image, words: Mapping[Label, MeasuredLabel], width: float | None) -> Picture:
    canvas = Canvas()
    placed = bitmap(image.file, width or min(max(image.file.width, 100), 340))
    canvas.background(placed, [(0, 0), (placed.width, placed.height)])
    _shapes(canvas, [_scaled(shape, placed.width / 100, placed.height / 100) for shape in image.labels], words)
    return canvas.picture(margin=0)


def _scaled(shape: SketchItem, across: float, up: float) -> SketchItem:
    return replace(shape, points=tuple((x * across, y * up) for x, y in shape.points), offset=shape.offset * across)


def _shapes(canvas: Canvas, shapes: Sequence[SketchItem], words: Mapping[Label, MeasuredLabel]) -> None:
    """Labels come last, and those with a fixed place before those that can give way."""
    spots = [_shape(canvas, shape) for shape in shapes]
    hatched = [bounds(shape.points) for shape in shapes if shape.fill in (*_HATCHES, "dark", "black")]
    for shape, free in sorted(zip(shapes, spots, strict=True), key=lambda pair: len(pair[1])):
        if shape.label:
            label = words[shape.label]
            middle = free[0].box(label.width, label.height).centre
            canvas.write(label, free, backed=any(box.holds(middle) for box in hatched))


def _shape(canvas: Canvas, shape: SketchItem) -> list[Spot]:
    """Draws it, and gives the spots for its label."""
    points, side = shape.points, SIDES[shape.side] if shape.side else None
    thickness, dash = pen(shape.style)
    match shape.kind:
        case "polygon" | "ellipse":
            return _area(canvas, shape, side)
        case "line" | "arrow":
            run = smoothed(points) if shape.smooth else points
            (canvas.arrow if shape.kind == "arrow" else canvas.line)(*run, thickness=thickness, dash=dash)
            return _by_line(run, side, GAP + thickness)
        case "dimension":
            return _dimension(canvas, points[0], points[1], shape.offset, side)
        case "dot" | "ground":
            at, distance = points[0], GAP + 1.7
            if shape.kind == "dot":
                canvas.dot(at, hollow=shape.fill == "white")
            else:
                at, distance = draw_ground(canvas, at, DOWN), 10
            return [beside(at, side, distance)] if side else around(at, distance)
        case "label":
            if len(points) == 1:
                return [beside(points[0], side or (0, 0))]
            canvas.line(*points, thickness=THIN)
            canvas.dot(points[1], 1.0)
            x, y = heading(points[1], points[0])
            away = (math.copysign(1, x), 0.0) if abs(x) > 0.45 else (0.0, math.copysign(1, y))
            return [beside(points[0], side or away, 2)]
        case kind:
            draw_symbol(canvas, SYMBOLS[kind], points[0], points[1], flip=shape.flip)
            distance = SYMBOLS[kind].height + GAP
            return (
                [beside(between(points[0], points[1]), side, distance)]
                if side
                else list(alongside(points, (0.5,), distance))
            )


def _by_line(run: Trail, side: Point | None, distance: float) -> list[Spot]:
    """A side that lies along the line means that end of it."""
    spots = list(alongside(run, (0.5, 0.3, 0.7, 0.15, 0.85), distance))
    if side is None:
        return [*spots, beside(run[0], heading(run[1], run[0])), beside(run[-1], heading(run[-2], run[-1]))]
    middle, direction = along(run, 0.5)
    lengthwise = direction[0] * side[0] + direction[1] * side[1]
    if abs(lengthwise) > 0.85:
        return [beside(run[-1] if lengthwise > 0 else run[0], side)]
    facing = [spot for spot in spots if (0.5 - spot.anchor[0]) * side[0] + (0.5 - spot.anchor[1]) * side[1] > 0]
    return facing or [beside(middle, side)]


def _area(canvas: Canvas, shape: SketchItem, side: Point | None) -> list[Spot]:
    box = bounds(shape.points)
    if shape.kind == "ellipse":
        outline = arc(box.centre, box.width / 2, box.height / 2)[:-1]
    else:
        outline = smoothed(shape.points, closed=True) if shape.smooth else shape.points
    if shape.fill:
        _fill(canvas, outline, shape.fill)
    canvas.path(Path((outline,), *pen(shape.style), closed=True))
    return [_by_edge(box, way) for way in ([side] if side else [(0.0, 0.0), *SIDES.values()])]


def _by_edge(box: Box, way: Point) -> Spot:
    x, y = box.centre
    return beside((x + way[0] * box.width / 2, y + way[1] * box.height / 2), way)


def _fill(canvas: Canvas, outline: Trail, fill: Fill) -> None:
    canvas.background(Path((outline,), 0.0, fill=_SHADES.get(fill, 1.0), closed=True))
    lines = tuple(line for degrees in _HATCHES.get(fill, ()) for line in hatching(outline, degrees, 4.2))
    if fill == "dots":
        lines = tuple((dot, (dot[0] + 0.05, dot[1])) for line in lines for dot in _stipple(line[0], line[1]))
    if lines:
        canvas.background(Path(lines, 0.9 if fill == "dots" else 0.3))


def _stipple(a: Point, b: Point) -> list[Point]:
    """The points of a slanting line that lie on evenly spaced uprights."""
    columns = range(math.ceil((a[0] + 0.7) / 4.2), math.floor((b[0] - 0.7) / 4.2) + 1)
    return [between(a, b, (4.2 * k - a[0]) / (b[0] - a[0])) for k in columns]


def _dimension(canvas: Canvas, a: Point, b: Point, offset: float, side: Point | None) -> list[Spot]:
    forwards = heading(a, b)
    outwards = leftwards(forwards) if offset >= 0 else opposite(leftwards(forwards))
    start, end = (moved(point, outwards, abs(offset)) for point in (a, b))
    if offset:
        for point, foot in ((a, start), (b, end)):
            canvas.line(moved(point, outwards, 1.5), moved(foot, outwards, 3), thickness=THIN)
    # Where the heads do not fit between the ends, they point at them from outside.
    narrow = math.dist(a, b) < 16
    canvas.line(
        moved(start, forwards, -10 if narrow else 3), moved(end, forwards, 10 if narrow else -3), thickness=THIN
    )
    canvas.head(start, forwards if narrow else opposite(forwards), 5)
    canvas.head(end, opposite(forwards) if narrow else forwards, 5)
    ends = [beside(end, forwards, 12 if narrow else GAP), beside(start, opposite(forwards), 12 if narrow else GAP)]
    if side:
        return _by_line((moved(start, forwards, -10 * narrow), moved(end, forwards, 10 * narrow)), side, GAP)
    middle = between(start, end)
    return [beside(middle, outwards), beside(middle, outwards, GAP + 1.5), beside(middle, opposite(outwards)), *ends]
