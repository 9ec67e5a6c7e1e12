"""A plot on the paper: its frame or arrows, its grid, its curves and its marks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import cycle

from derive.document.figures.canvas import (
    CORNERS,
    DOWN,
    GAP,
    LEFT,
    LINE,
    RIGHT,
    UP,
    Canvas,
    Spot,
    alongside,
    around,
    beside,
    pen,
)
from derive.document.figures.curve_labels import ALONG, NamedCurve, draw_legend, name_curves
from derive.document.figures.geometry import Box, Trail, along, clipped, length, smoothed
from derive.document.figures.scales import Scale
from derive.document.figures.traces import Lines, Pin, Trace
from derive.document.figures.words import SMALL, MeasuredLabel, measured
from derive.page.picture import Path, Picture, Point
from derive.source.spec.figure import Style

MARGIN = 45.0  # about what the numbers and the title of an upright axis take

_CURVE = 1.1
_LEGEND: tuple[Style, ...] = ("solid", "dashed", "dashdot", "dotted", "thick", "thin")


@dataclass(frozen=True)
class Ruler:
    scale: Scale
    title: MeasuredLabel | None
    numbers: tuple[MeasuredLabel, ...]


@dataclass(frozen=True)
class Sheet:
    """All that decides how a plot looks."""

    frame: Box
    x: Ruler
    y: Ruler
    y2: Ruler | None
    traces: tuple[Trace, ...]
    pins: tuple[Pin, ...]
    numbers: bool
    fine: bool  # values are to be read from it
    legend: bool

    def words(self, lines: Lines) -> MeasuredLabel:
        return measured(*lines, size=SMALL) if self.numbers else measured(*lines)

    def at(self, point: Point, right: bool) -> Point:
        y = self.y2 if right and self.y2 else self.y
        return self.frame.right * self.x.scale.share(point[0]), self.frame.top * y.scale.share(point[1])


@lru_cache(maxsize=64)
def draw_sheet(sheet: Sheet) -> Picture:
    canvas, frame = Canvas(), sheet.frame
    (_frame if sheet.numbers else _arrows)(canvas, sheet)
    curves = list(_curves(canvas, sheet))
    pending = [label for pin in sheet.pins for label in _pin(canvas, sheet, pin)]
    for pin in sheet.pins:
        at = None if pin.x is None or pin.y is None else sheet.at((pin.x, pin.y), pin.right)
        if at and frame.grown(0.1).holds(at):
            canvas.dot(at, 2.3, pin.open)
    within = frame if sheet.numbers else Box(0, 0, frame.right + 150, frame.top + 20)
    for lines, spots, inner in pending:
        canvas.write(sheet.words(lines), spots, sheet.numbers, within if inner else None)
    if sheet.legend and curves:
        draw_legend(canvas, frame, curves, MARGIN + 8 if sheet.y2 else 10)
    else:
        name_curves(canvas, frame, curves, within, ruled=sheet.numbers, margin_free=not sheet.y2)
    return canvas.picture()


def _curves(canvas: Canvas, sheet: Sheet) -> Iterator[NamedCurve]:
    """Draws them all, and gives those that have a label."""
    styles, frame = cycle(_LEGEND), sheet.frame.grown(0.01)
    for trace in sheet.traces:
        usual: Style = next(styles) if sheet.legend and trace.label else "dashed" if trace.right else "solid"
        runs = [tuple(sheet.at(point, trace.right) for point in run) for run in trace.runs]
        if seen := [part for run in runs for part in clipped(smoothed(run) if trace.smooth else run, frame)]:
            stroke, longest = pen(trace.style or usual, _CURVE), max(seen, key=length)
            canvas.path(Path(tuple(seen), *stroke))
            if trace.arrow and length(longest) > 9:
                canvas.head(*along(longest, 0.5 + 3.5 / length(longest)), 7)
            if trace.label:
                yield NamedCurve(sheet.words(trace.label), longest, stroke)


def _frame(canvas: Canvas, sheet: Sheet) -> None:
    width, height = sheet.frame.right, sheet.frame.top

    def grid(xs: Sequence[float | Decimal], ys: Sequence[float | Decimal], thickness: float, shade: float) -> None:
        runs: list[Trail] = [((x := width * sheet.x.scale.share(float(at)), 0), (x, height)) for at in xs]
        runs += [((0, y := height * sheet.y.scale.share(float(at))), (width, y)) for at in ys]
        if runs:
            canvas.background(Path(tuple(runs), thickness, shade=shade))

    across, upwards = (r.scale.fine if sheet.fine or r.scale.log else () for r in (sheet.x, sheet.y))
    grid(across, upwards, 0.25, 0.78)
    grid(sheet.x.scale.ticks, sheet.y.scale.ticks, 0.35, 0.5 if sheet.fine else 0.76)
    canvas.background(Path((sheet.frame.corners,), LINE, closed=True), sheet.frame.corners)
    for ruler, side in ((sheet.x, DOWN), (sheet.y, LEFT), (sheet.y2, RIGHT)):
        if ruler is None:
            continue

        def edge(share: float, side: Point = side) -> Point:
            return (share * width, 0) if side == DOWN else (width * (side == RIGHT), share * height)

        feet = [edge(ruler.scale.share(float(tick))) for tick in ruler.scale.ticks]
        canvas.background(Path(tuple((foot, beside(foot, side, 2.5).at) for foot in feet), 0.5))
        for foot, number in zip(feet, ruler.numbers, strict=True):
            canvas.write(number, [beside(foot, side, 4.5)])
        if ruler.title:
            depth = max((number.height if side == DOWN else number.width for number in ruler.numbers), default=0)
            canvas.write(
                ruler.title, [beside(edge(0.5), side, depth + 9)], upright=side == DOWN or ruler.title.width < 18
            )


def _origin(sheet: Sheet) -> Point:
    """Where the axes cross: at zero for a plot without numbers, if that is in it."""
    x, y = (0.0 if sheet.numbers or r.scale.log else min(max(r.scale.share(0), 0), 1) for r in (sheet.x, sheet.y))
    return x * sheet.frame.right, y * sheet.frame.top


def _arrows(canvas: Canvas, sheet: Sheet) -> None:
    (x, y), width, height = _origin(sheet), sheet.frame.right, sheet.frame.top
    axes = [(sheet.x, (0, y), (width + 14, y), DOWN), (sheet.y, (x, 0), (x, height + 14), LEFT)]
    for ruler, start, tip, side in axes + ([(sheet.y2, (width, 0), (width, height + 14), RIGHT)] if sheet.y2 else []):
        canvas.arrow(start, tip)
        if ruler.title:
            anchor = (1.0, 1.0) if side != RIGHT else (0.0, 1.0)
            wide = side != DOWN and ruler.title.width > 40
            canvas.write(ruler.title, [beside(tip, UP) if wide else Spot(beside(tip, side, 4.5).at, anchor)])


def _pin(canvas: Canvas, sheet: Sheet, pin: Pin) -> Iterator[tuple[Lines, list[Spot], bool]]:
    """Draws its lines, and gives its labels with their spots and whether they must stay inside the frame."""
    frame, (left, bottom) = sheet.frame, _origin(sheet)
    x, y = sheet.at((1.0 if pin.x is None else pin.x, 1.0 if pin.y is None else pin.y), pin.right)
    x, y = (frame.right * (not pin.right) if pin.x is None else x), (frame.top if pin.y is None else y)
    if not frame.grown(0.1).holds((x, y)):
        return
    feet = (x, bottom), (frame.right if pin.right else left, y)
    runs = [(foot, (x, y)) for foot, value in zip(feet, (pin.x, pin.y), strict=True) if value is not None]
    if pin.lines:
        canvas.path(Path(tuple(runs), 0.55, "dashed"))
    for lines, foot, outwards in ((pin.x_label, feet[0], DOWN), (pin.y_label, feet[1], RIGHT if pin.right else LEFT)):
        if lines:
            near = [beside(foot, corner, GAP + 0.5) for corner in CORNERS]
            farther = list(alongside((foot, (x, y)), (0.25, 0.4, 0.55, 0.7)))
            yield lines, [*near, *farther] if sheet.numbers else [beside(foot, outwards), *near], sheet.numbers
    if pin.label:
        spots = around((x, y), GAP + 2.5, CORNERS[:1]) if len(runs) > 1 else list(alongside(runs[0], ALONG))
        yield pin.label, spots, True
