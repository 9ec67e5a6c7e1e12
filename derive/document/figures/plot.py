"""Plots: axes, grid, curves and marks laid out on the paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import cycle
from typing import TYPE_CHECKING

from derive.document.blocks import Formula, Inline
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
from derive.document.figures.geometry import Box, Run, along, clipped, length, smoothed
from derive.document.figures.scales import Scale, scale
from derive.document.figures.traces import Lines, Pin, Trace, Tracer
from derive.document.figures.words import SMALL, Words, label_lines, measured
from derive.document.math import Digits, Gap, Math, Measure, Script, Sign, row
from derive.document.picture import Dash, Path, Picture, Point
from derive.formula.quantity import Quantity
from derive.source.figure_spec import FigureSpec, Plot, PlotAxis, Style, Tabulated

if TYPE_CHECKING:
    from derive.document.wording import Wording

_CURVE = 1.1
_MARGIN = 45.0  # about what the numbers and the title of an upright axis take
_LEGEND: tuple[Style, ...] = ("solid", "dashed", "dashdot", "dotted", "thick", "thin")
_ALONG = (0.8, 0.7, 0.9, 0.6, 0.5, 0.4, 0.3, 0.2, 0.97, 0.1, 0.75, 0.85, 0.65, 0.55, 0.45, 0.35, 0.25, 0.15, 0.04)


@dataclass(frozen=True)
class _Ruler:
    scale: Scale
    title: Words | None
    numbers: tuple[Words, ...]


@dataclass(frozen=True)
class _Sheet:
    """All that decides how a plot looks."""

    frame: Box
    x: _Ruler
    y: _Ruler
    y2: _Ruler | None
    traces: tuple[Trace, ...]
    pins: tuple[Pin, ...]
    numbers: bool
    fine: bool  # values are to be read from it
    legend: bool

    def at(self, point: Point, right: bool) -> Point:
        y = self.y2 if right and self.y2 else self.y
        return self.frame.right * self.x.scale.share(point[0]), self.frame.top * y.scale.share(point[1])


def draw_plot(spec: FigureSpec, plot: Plot, wording: "Wording") -> Picture:
    tracer = Tracer(plot, wording)
    traces, pins = tracer.traces(), tracer.pins()
    if spec.where == "key":
        interpolated, read = tracer.readings()
        traces, pins = traces + interpolated, pins + read
    fine = plot.numbers and (plot.chart or any(isinstance(curve.course, Tabulated) for curve in plot.curves))
    width = (
        max(spec.width - _MARGIN * (1 + bool(plot.y2)), 40)
        if spec.width
        else 330
        if fine
        else 280
        if plot.numbers
        else 220
    )
    height = max(plot.height - 30, 30) if plot.height else width * 0.62

    def ruler(axis: PlotAxis, index: int, right: bool | None) -> _Ruler:
        values = [
            point[index] for trace in traces if right in (None, trace.right) for run in trace.runs for point in run
        ]
        values += [v for pin in pins if right in (None, pin.right) and (v := (pin.x, pin.y)[index]) is not None]
        limits = tracer.limits(axis)
        if index and values and not axis.log and not fine:
            values.append(max(values) + 0.04 * (max(values) - min(values)))  # or a level line would lie on the frame
        found = scale(axis, limits, values, *((height, 21) if index else (width, 26)))
        numbers = _numbers(found, wording)
        if not index and not axis.step and (widest := max((n.width for n in numbers), default=0)) > 18:
            found = scale(axis, limits, values, width, widest + 10)
            numbers = _numbers(found, wording)
        return _Ruler(found, _title(axis, found.power, plot.numbers, wording), numbers)

    rulers = ruler(plot.x, 0, None), ruler(plot.y, 1, False), ruler(plot.y2, 1, True) if plot.y2 else None
    return _drawn(_Sheet(Box(0, 0, width, height), *rulers, traces, pins, plot.numbers, fine, plot.legend))


def _power(exponent: int) -> Math:
    digits = Digits(str(abs(exponent)))
    return Script(Digits("10"), sup=row(Sign("−"), digits) if exponent < 0 else digits)


def _numbers(found: Scale, wording: "Wording") -> tuple[Words, ...]:
    def number(tick: Decimal) -> Math:
        if found.log and not 1e-3 <= found.low < found.high < 1e5:
            digits = tick.scaleb(-tick.adjusted()).normalize()
            if digits == 1:
                return _power(tick.adjusted())
            return wording.notation.quantity(Quantity(digits, exponent=tick.adjusted()))
        return wording.notation.quantity(Quantity(Decimal(f"{tick.scaleb(-found.power):f}" if tick else 0)))

    return tuple(measured((Formula(number(tick)),), size=SMALL) for tick in found.ticks)


def _title(axis: PlotAxis, power: int, numbers: bool, wording: "Wording") -> Words | None:
    lines = label_lines(axis.label, wording, wording.worked.cases[0]) if axis.label else ()
    unit = [*([_power(power)] if power else []), *([wording.notation.unit(axis.unit)] if axis.unit.parts else [])]
    if numbers and unit:
        math = Measure((unit[0], Gap("thin"), unit[1])) if len(unit) > 1 else unit[0]
        last: Inline = wording.phrase("axis_title", quantity=lines[-1], unit=math) if lines else (Formula(math),)
        lines = (*lines[:-1], last)
    return measured(*lines) if lines else None


@lru_cache(maxsize=64)
def _drawn(sheet: _Sheet) -> Picture:
    canvas = Canvas()
    if sheet.numbers:
        _frame(canvas, sheet)
    else:
        _arrows(canvas, sheet)
    styles = cycle(_LEGEND)
    curves = []
    for trace in sheet.traces:
        usual: Style = next(styles) if sheet.legend and trace.label else "dashed" if trace.right else "solid"
        style = trace.style or usual
        runs = [tuple(sheet.at(point, trace.right) for point in run) for run in trace.runs]
        seen = [
            part for run in runs for part in clipped(smoothed(run) if trace.smooth else run, sheet.frame.grown(0.01))
        ]
        if seen:
            stroke, longest = pen(style, _CURVE), max(seen, key=length)
            canvas.path(Path(tuple(seen), *stroke))
            if trace.arrow:
                canvas.head(*along(longest, min(0.5 + 3.5 / (length(longest) or 1), 1)), 7)
            curves += [(measured(*trace.label, size=SMALL), longest, stroke)] if trace.label else []

    within = sheet.frame if sheet.numbers else Box(0, 0, sheet.frame.right + 150, sheet.frame.top + 20)
    pending = [label for pin in sheet.pins for label in _pin(canvas, sheet, pin)]
    for pin in sheet.pins:
        if (
            pin.x is not None
            and pin.y is not None
            and sheet.frame.grown(0.1).holds(at := sheet.at((pin.x, pin.y), pin.right))
        ):
            canvas.dot(at, 2.3, pin.open)
    for lines, spots, inner in pending:
        words = measured(*lines, size=SMALL) if sheet.numbers else measured(*lines)
        canvas.write(words, spots, sheet.numbers, within if inner else None)
    if sheet.legend and curves:
        _legend(canvas, sheet, [(words, stroke) for words, _, stroke in curves])
    else:
        for words, run, _ in curves:
            _name_curve(canvas, sheet, words, run, within)
    return canvas.picture()


def _name_curve(canvas: Canvas, sheet: _Sheet, words: Words, run: Run, within: Box) -> None:
    """A label between two curves could be either's. So it goes to the end, or where no other line is near."""
    end = max(run[0], run[-1], key=lambda point: point[0])
    ends = [beside(end, RIGHT, GAP + 1)] if end[0] > sheet.frame.right - 1 and not sheet.y2 else []
    if end[1] > sheet.frame.top - 1:
        ends.append(beside(end, UP))
    spots = [spot for spot in alongside(run, _ALONG, GAP - 0.5) if all(map(within.holds, _box(spot, words).corners))]
    clear = (
        spot for spot in spots if not canvas.crowding(_box(spot, words)) and not canvas.crowding(_beyond(spot, words))
    )
    labelled = sum(bool(trace.label) for trace in sheet.traces)
    first = next(clear, None) if labelled < 3 or not ends else None
    choices = [*([first] if first else []), *ends, *spots, *around(end, GAP + 1, (RIGHT,))]
    canvas.write(words, choices, sheet.numbers)


def _box(spot: Spot, words: Words) -> Box:
    return spot.box(words.width, words.height).grown(0.8)


def _beyond(spot: Spot, words: Words) -> Box:
    """The label's box moved a little farther from its curve."""
    at = spot.at[0] + (0.5 - spot.anchor[0]) * 14, spot.at[1] + (0.5 - spot.anchor[1]) * 14
    return _box(Spot(at, spot.anchor), words)


def _frame(canvas: Canvas, sheet: _Sheet) -> None:
    width, height = sheet.frame.right, sheet.frame.top

    def grid(xs: Sequence[float | Decimal], ys: Sequence[float | Decimal], thickness: float, shade: float) -> None:
        runs: list[Run] = [((x := width * sheet.x.scale.share(float(at)), 0), (x, height)) for at in xs]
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


def _origin(sheet: _Sheet) -> Point:
    """Where the axes cross: at zero for a plot without numbers, if that is in it."""
    x, y = (0.0 if sheet.numbers or r.scale.log else min(max(r.scale.share(0), 0), 1) for r in (sheet.x, sheet.y))
    return x * sheet.frame.right, y * sheet.frame.top


def _arrows(canvas: Canvas, sheet: _Sheet) -> None:
    (x, y), width, height = _origin(sheet), sheet.frame.right, sheet.frame.top
    axes = [(sheet.x, (0, y), (width + 14, y), DOWN), (sheet.y, (x, 0), (x, height + 14), LEFT)]
    for ruler, start, tip, side in axes + ([(sheet.y2, (width, 0), (width, height + 14), RIGHT)] if sheet.y2 else []):
        canvas.arrow(start, tip)
        if ruler.title:
            anchor = (1.0, 1.0) if side != RIGHT else (0.0, 1.0)
            wide = side != DOWN and ruler.title.width > 40
            canvas.write(ruler.title, [beside(tip, UP) if wide else Spot(beside(tip, side, 4.5).at, anchor)])


def _pin(canvas: Canvas, sheet: _Sheet, pin: Pin) -> Iterator[tuple[Lines, list[Spot], bool]]:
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
        spots = around((x, y), GAP + 2.5, CORNERS[:1]) if len(runs) > 1 else list(alongside(runs[0], _ALONG))
        yield pin.label, spots, True


def _legend(canvas: Canvas, sheet: _Sheet, entries: Sequence[tuple[Words, tuple[float, Dash]]]) -> None:
    """In a free corner, or else beside the plot."""
    frame = sheet.frame.grown(-6)
    width = max(words.width for words, _ in entries) + 38
    height = sum(words.height + 3 for words, _ in entries) + 6
    corners = [Spot(frame.corners[k], anchor) for k, anchor in ((2, (1, 1)), (3, (0, 1)), (1, (1, 0)), (0, (0, 0)))]
    boxes = (spot.box(width, height) for spot in corners if width < frame.width and height < frame.height)
    outside = Spot((sheet.frame.right + (_MARGIN + 8 if sheet.y2 else 10), sheet.frame.top), (0, 1)).box(width, height)
    box = next((box for box in boxes if not canvas.crowding(box.grown(2))), outside)
    canvas.path(Path((box.corners,), 0.4, fill=1.0, closed=True))
    top = box.top - 3
    for words, stroke in entries:
        y = top - (words.height + 3) / 2
        canvas.path(Path((((box.left + 5, y), (box.left + 29, y)),), *stroke))
        canvas.write(words, [beside((box.left + 29, y), RIGHT, 5)])
        top -= words.height + 3
