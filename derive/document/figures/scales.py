"""The range of an axis, and round numbers along it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from derive.errors import DeriveError
from derive.source.spec.figure import PlotAxis

_SLACK = 1e-7
_MOST_TICKS = 50


@dataclass(frozen=True)
class Scale:
    """All in the axis's unit. The numbers at the ticks are divided by ten to the `power`, which the title tells."""

    low: float
    high: float
    log: bool
    ticks: tuple[Decimal, ...]
    fine: tuple[float, ...]  # the grid between the ticks
    power: int = 0

    def share(self, value: float) -> float:
        if self.log:
            return math.log(max(value, 1e-200) / self.low) / math.log(self.high / self.low)
        # From farther out, rounding would decide where a line enters the frame.
        return min(max((value - self.low) / (self.high - self.low), -1e7), 1e7)


def scale(
    axis: PlotAxis, limits: tuple[float | None, float | None], values: Sequence[float], length: float, spacing: float
) -> Scale:
    """`limits` are the author's, and `values` what is drawn. Ticks stand `spacing` or more apart on `length`."""
    known = [limit for limit in limits if limit is not None]
    if axis.log and any(limit <= 0 for limit in known):
        raise DeriveError("a logarithmic axis cannot reach zero", axis.place, "Give it a positive `from` and `to`.")
    values = [value for value in values if value > 0 or not axis.log] + known or [1.0]
    low, high = min(values) if limits[0] is None else limits[0], max(values) if limits[1] is None else limits[1]
    if high - low <= 1e-9 * abs(high):
        if len(known) == 2:
            raise DeriveError(
                f"this axis runs from {low:.5g} to {high:.5g}", axis.place, "Make `to` larger than `from`."
            )
        margin = abs(high) / 2 or 1.0
        low, high = low - margin * (limits[0] is None), high + margin * (limits[1] is None)
    free = limits[0] is None, limits[1] is None
    return (
        _logarithmic(low, high, free, length / spacing) if axis.log else _linear(axis, low, high, free, length, spacing)
    )


def _linear(axis: PlotAxis, low: float, high: float, free: tuple[bool, bool], length: float, spacing: float) -> Scale:
    if free[0] and 0 < low < 0.3 * high:
        low = 0.0
    step = Decimal(repr(axis.step)).normalize() if axis.step else _round_step((high - low) * spacing / length)
    if (high - low) / float(step) < 0.01:
        raise DeriveError("the step is far longer than this axis", axis.place, "Give it a smaller `step`, or none.")
    if (high - low) / float(step) > _MOST_TICKS:
        raise DeriveError(
            f"this axis would have more than {_MOST_TICKS} ticks", axis.place, "Give it a larger `step`, or none."
        )
    low = math.floor(low / float(step) + _SLACK) * float(step) if free[0] else low
    high = math.ceil(high / float(step) - _SLACK) * float(step) if free[1] else high
    apart = length * float(step) / (high - low)
    divisions = {1: (10, 5, 2), 2: (10, 4, 2), 5: (5,)}.get(step.as_tuple().digits[-1], (step.as_tuple().digits[-1], 2))
    parts = next((n for n in divisions if apart / n >= 3.7), 1)
    ticks = tuple(step * k for k in _multiples(low, high, float(step)))
    fine = tuple(float(step) * k / parts for k in _multiples(low, high, float(step) / parts) if k % parts)
    size = math.floor(math.log10(max(abs(low), abs(high))))
    return Scale(low, high, False, ticks, fine, 0 if -3 <= size <= 4 else size // 3 * 3)


def matched(own: Scale, highest: float, other: Scale) -> Scale:
    """A second upright axis stretched so that its ticks lie on the grid of the first, where that wastes little room."""
    count = len(other.ticks) - 1
    if own.log or other.log or count < 1 or not own.ticks or highest <= own.low:
        return own
    ends = (other.low, other.ticks[0]), (other.high, other.ticks[-1]), (own.low, own.ticks[0])
    if not all(math.isclose(end, tick) for end, tick in ends):
        return own
    step = _round_step((highest - own.low) / count)
    if own.ticks[0] % step or float(step) * count > 1.35 * (own.high - own.low):
        return own
    ticks = tuple(own.ticks[0] + step * k for k in range(count + 1))
    return replace(own, high=float(ticks[-1]), ticks=ticks, fine=())


def _round_step(least: float) -> Decimal:
    power = math.floor(math.log10(least))
    return next(step for n in (1, 2, 5, 10) if (step := Decimal(n).scaleb(power).normalize()) >= least * (1 - _SLACK))


def _multiples(low: float, high: float, step: float) -> range:
    return range(math.ceil(low / step - _SLACK), math.floor(high / step + _SLACK) + 1)


def _logarithmic(low: float, high: float, free: tuple[bool, bool], most: float) -> Scale:
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    span = math.log10(high / low)
    numbered = range(1, 10) if span < 0.7 else (1, 2, 5) if 3 * span <= most else (1,)
    every = max(math.ceil(span / most), 1)
    ticks = [Decimal(n).scaleb(power) for power in decades for n in numbered]
    low = max(float(tick) for tick in ticks if tick <= low * (1 + _SLACK)) if free[0] else low
    high = min(float(tick) for tick in ticks if tick >= high * (1 - _SLACK)) if free[1] else high
    ticks = [t for t in ticks if low * (1 - _SLACK) <= t <= high * (1 + _SLACK) and t.adjusted() % every == 0]
    lines = (Decimal(n).scaleb(power) for power in decades for n in (range(1, 10) if span <= 8 else (1,)))
    fine = tuple(float(line) for line in lines if low < line < high and line not in ticks)
    if len(ticks) < 2:
        ticks = sorted({*ticks, Decimal(f"{low:.6g}"), Decimal(f"{high:.6g}")})
    return Scale(low, high, True, tuple(ticks), fine)
