"""A plot for one variant: what it shows, how large it is, and the ranges and titles of its axes."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from derive.document.figures.geometry import Box
from derive.document.figures.plot_frame import MARGIN, Ruler, Sheet, draw_sheet
from derive.document.figures.scales import Scale, matched, scale
from derive.document.figures.traces import Pin, Trace, Tracer
from derive.document.figures.words import SMALL, MeasuredLabel, label_lines, measured
from derive.document.localised import LocalisedSolution
from derive.formula.quantities.quantity import Quantity
from derive.page.inline import Formula, Inline
from derive.page.math import Digits, Gap, Math, Measure, Script, Sign, row
from derive.page.picture import Picture
from derive.source.spec.figure import FigureSpec, Plot, PlotAxis, Tabulated


def draw_plot(spec: FigureSpec, plot: Plot, localised: LocalisedSolution) -> Picture:
    tracer = Tracer(plot, localised)
    traces, pins = tracer.traces(), tracer.pins
    if spec.where == "key":
        interpolated, read = tracer.readings()
        traces, pins = traces + interpolated, pins + read
    fine = plot.numbers and (plot.chart or any(isinstance(curve.course, Tabulated) for curve in plot.curves))
    usual = 330 if fine else 280 if plot.numbers else 220
    width = max(spec.width - MARGIN * (1 + bool(plot.y2)), 40) if spec.width else usual
    height = max(plot.height - 30, 30) if plot.height else width * 0.62

    def ruler(axis: PlotAxis, found: Scale) -> Ruler:
        return Ruler(found, _title(axis, found.power, plot.numbers, localised), _numbers(found, localised))

    xs = [x for trace in traces for run in trace.runs for x, _ in run] + [pin.x for pin in pins if pin.x is not None]
    x = ruler(plot.x, scale(plot.x, tracer.limits(plot.x), xs, width, 26))
    if (widest := max((number.width for number in x.numbers), default=0)) > 18:
        x = ruler(plot.x, scale(plot.x, tracer.limits(plot.x), xs, width, widest + 10))
    y = ruler(plot.y, scale(plot.y, tracer.limits(plot.y), _heights(traces, pins, plot.y, right=False), height, 19))
    y2 = None
    if plot.y2:
        limits, heights = tracer.limits(plot.y2), _heights(traces, pins, plot.y2, right=True)
        own = scale(plot.y2, limits, heights, height, 19)
        free = limits[1] is None and not plot.y2.step and heights
        y2 = ruler(plot.y2, matched(own, max(heights), y.scale) if free else own)
    return draw_sheet(Sheet(Box(0, 0, width, height), x, y, y2, traces, pins, plot.numbers, fine, plot.legend))


def _heights(traces: Sequence[Trace], pins: Sequence[Pin], axis: PlotAxis, right: bool) -> list[float]:
    """What an upright axis must cover. A level line or a mark gets a little room, or it would lie on the frame."""
    runs = [run for trace in traces if trace.right == right for run in trace.runs]
    level = [a[1] for run in runs for a, b in pairwise(run) if a[1] == b[1]]
    level += [pin.y for pin in pins if pin.right == right and pin.y is not None]
    values = [y for run in runs for _, y in run] + level
    if not level or axis.log:
        return values
    room = 0.04 * (max(values) - min(values))
    below = min(level) - room
    return [*values, max(level) + room, max(below, 0) if min(level) >= 0 else below]


def _power(exponent: int) -> Math:
    digits = Digits(str(abs(exponent)))
    return Script(Digits("10"), sup=row(Sign("−"), digits) if exponent < 0 else digits)


def _numbers(found: Scale, localised: LocalisedSolution) -> tuple[MeasuredLabel, ...]:
    def number(tick: Decimal) -> Math:
        if found.log and not 1e-3 <= found.low < found.high < 1e5:
            digits = tick.scaleb(-tick.adjusted()).normalize()
            if digits == 1:
                return _power(tick.adjusted())
            return localised.notation.quantity(Quantity(digits, exponent=tick.adjusted()))
        return localised.notation.quantity(Quantity(Decimal(f"{tick.scaleb(-found.power):f}" if tick else 0)))

    return tuple(measured((Formula(number(tick)),), size=SMALL) for tick in found.ticks)


def _title(axis: PlotAxis, power: int, numbers: bool, localised: LocalisedSolution) -> MeasuredLabel | None:
    lines = label_lines(axis.label, localised, localised.worked.cases[0]) if axis.label else ()
    unit = [*([_power(power)] if power else []), *([localised.notation.unit(axis.unit)] if axis.unit.parts else [])]
    if numbers and unit:
        math = Measure((unit[0], Gap("thin"), unit[1])) if len(unit) > 1 else unit[0]
        last: Inline = localised.phrase("axis_title", quantity=lines[-1], unit=math) if lines else (Formula(math),)
        lines = (*lines[:-1], last)
    return measured(*lines) if lines else None
