"""Numerical methods in mpmath, each unlike the solver's own: corners by bisection, tanh-sinh, Runge-Kutta."""

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from typing import Any

import mpmath

mp: Any = mpmath.mp.clone()
mp.dps = 20

Precise = Any  # of mpmath
OfOneNumber = Callable[[Precise], Precise]
OfState = Callable[[Precise, Sequence[Precise]], Any]
_HUMPS = 8  # the highest, which are narrowed down
NO_VALUE = (ArithmeticError, ValueError, TypeError)


def edges(form: Callable[[Precise], Hashable], low: Precise, high: Precise, samples: int) -> list[Precise]:
    """The ends, and each place between them at which `form` changes."""
    if mp.isinf(high - low):
        centre = low if mp.isfinite(low) else high if mp.isfinite(high) else mp.zero
        points = sorted(centre + way * mp.mpf(10) ** (k / 2) for way in (1, -1) for k in range(-24, 25))
        points = [x for x in points if low < x < high]
    else:
        shares = [1e-10, *((k + 0.381966) / samples for k in range(samples)), 1 - 1e-10]
        points = [low + (high - low) * share for share in shares]
    found = [low]
    stack = list(pairwise((x, form(x)) for x in points))[::-1]
    span = high - low if mp.isfinite(high - low) else 0
    while stack:
        (a, before), (b, after) = stack.pop()
        if before != after and b - a > 1e-14 * max(abs(a), abs(b), span, 1e-12):
            middle = ((a + b) / 2, form((a + b) / 2))
            stack += [(middle, (b, after)), ((a, before), middle)]
        elif before != after and (len(found) == 1 or b - found[-1] > 1e-10 * max(abs(b), span)):
            found.append(b)
    return [*found, high]


def faded(function: OfOneNumber, start: Precise) -> Precise:
    """Beyond this point the function adds nothing to its integral, however it still swings. Infinite if it does."""

    def share(distance: Precise) -> Precise:
        try:
            return abs(distance * function(start + distance))
        except NO_VALUE:
            return mp.inf

    distances = [mp.mpf(10) ** (k / 8) for k in range(-96, 97)]
    shares = list(map(share, distances))
    least = 1e-16 * max(shares)
    last = max((k for k, one in enumerate(shares) if one >= least), default=len(shares))
    return start + distances[last + 1] if last + 1 < len(distances) and mp.isfinite(least) else mp.inf


def integral(function: OfOneNumber, points: Sequence[Precise], *, careful: bool) -> tuple[Precise, Precise]:
    """Its value, and the size that it would have if nothing cancelled."""
    pieces = [_piece(function, a, b, careful) for a, b in pairwise(points)]
    return mp.fsum(value for value, _ in pieces), mp.fsum(size for _, size in pieces)


def _piece(function: OfOneNumber, low: Precise, high: Precise, careful: bool) -> tuple[Precise, Precise]:
    if mp.isinf(low) and mp.isinf(high):
        return integral(function, [low, mp.zero, high], careful=careful)

    def value(x: Precise) -> Precise:
        try:
            found = function(x)
        except ZeroDivisionError:
            return mp.zero  # a node that has been rounded onto a singular end
        return found if mp.isfinite(found) else mp.zero

    start, span, ends = low, high - low, [0, 1]
    if mp.isinf(span):
        start, way = (low, 1) if mp.isfinite(low) else (high, -1)
        span = max((way * mp.mpf(10) ** k for k in range(-12, 13)), key=lambda d: abs(d * value(start + d)))
        ends = [0, 1, 10, mp.inf]
    elif careful:
        ends = mp.linspace(0, 1, 9)
    # mpmath's tolerance is absolute, so the integrand is brought to the size of one.
    size = max(abs(value(start + span * share)) for share in (0.01, 0.3, 0.6, 0.99)) or mp.one
    area = mp.quad(lambda u: value(start + span * u) / size, ends, maxdegree=8 if careful else 3)
    return area * size * abs(span), max(abs(area), 1) * size * abs(span)


def series(term: OfOneNumber, first: int, beyond: Precise) -> Precise:
    """In blocks of doubling length, until one that lies `beyond` the last corner adds nothing."""
    total, start, length = mp.zero, first, 64
    while start - first < 300_000:
        block = [term(mp.mpf(k)) for k in range(start, start + length)]
        total, start, length = total + mp.fsum(block), start + length, min(2 * length, 4096)
        if total and start > beyond + 64 and max(map(abs, block)) < 1e-14 * abs(total):
            break
    return total


def largest(function: OfOneNumber, points: Sequence[Precise], samples: int) -> tuple[Precise, Precise]:
    """The value and its place: on each piece the best of the samples, narrowed down by golden sections."""

    @cache
    def height(x: Precise) -> Precise:
        try:
            value = function(x)
        except NO_VALUE:
            return -mp.inf
        return value if isinstance(value, mp.mpf) and mp.isfinite(value) else -mp.inf

    humps = []
    for low, high in pairwise(points):
        if mp.isinf(high - low):
            centre = low if mp.isfinite(low) else high if mp.isfinite(high) else mp.zero
            tried = [centre + way * mp.mpf(10) ** (k / 4) for way in (1, -1) for k in range(-40, 41)]
            tried = sorted(x for x in (centre, *tried) if low <= x <= high)
        else:
            tried = [low, *(low + (high - low) * k / samples for k in (1e-9, *range(1, samples), samples - 1e-9)), high]
        heights = [height(x) for x in tried]
        best = heights.index(max(heights))
        humps.append((heights[best], tried[best], tried[max(best - 1, 0)], tried[min(best + 1, len(tried) - 1)]))
    found = []
    for top, place, a, b in sorted(humps, key=lambda hump: -hump[0])[:_HUMPS]:
        left, right = b - (b - a) / mp.phi, a + (b - a) / mp.phi
        for _ in range(45):
            if height(left) > height(right):
                b, right, left = right, left, right - (right - a) / mp.phi
            else:
                a, left, right = left, right, left + (b - left) / mp.phi
        found += [(top, place), (height(a), a)]
    return max(found, key=lambda pair: pair[0])


@dataclass
class Course:
    """A solution in one direction from its start, as far as it has been integrated."""

    reached: float
    state: list[float]
    sizes: list[float]  # the largest that each part has been
    steps: list[tuple[float, Any]] = field(default_factory=list)  # where each ends, and its interpolant

    def at(self, x: Precise, way: int) -> list[float]:
        if float(x) == self.reached:
            return self.state
        k = bisect_left(self.steps, way * float(x), key=lambda step: way * step[0])
        return [float(value) for value in self.steps[k][1](float(x))]

    def extend(self, rates: OfState, form: OfState, points: Sequence[Precise], steps: int) -> None:
        """Through these points, in at least so many steps from each to the next."""
        for start, end in pairwise(map(float, points)):
            for x, state, path in _across(rates, form, start, end, self.state, steps) if start != end else ():
                self.reached, self.state = x, state
                self.sizes = [max(size, abs(y)) for size, y in zip(self.sizes, state, strict=True)]
                self.steps.append((x, path))


def _across(
    rates: OfState, form: OfState, start: float, end: float, state: list[float], steps: int
) -> Iterator[tuple[float, list[float], Any]]:
    """Each step. One in which the `form` of the equation changes is cut at that place, and the next starts small."""
    from scipy.integrate import DOP853, Radau

    span = end - start
    low, high = sorted((start + 1e-10 * span, end - 1e-10 * span))

    def at(function: OfState, x: float, y: Sequence[float]) -> Any:
        return function(mp.mpf(float(min(max(x, low), high))), [mp.mpf(float(value)) for value in y])

    def slopes(x: float, y: Sequence[float]) -> list[float]:
        return [float(mp.re(rate)) for rate in at(rates, x, y)]

    floor = [
        1e-14 * (abs(y) + abs(slope * span)) or 1e-20 for y, slope in zip(state, slopes(start, state), strict=True)
    ]
    options = {"rtol": 1e-10, "atol": floor, "max_step": abs(span) / steps}
    method = DOP853
    run = method(slopes, start, state, end, **options)
    for count in range(20_000):
        x, before = run.t, at(form, run.t, run.y)
        if message := run.step():
            raise ValueError(message)
        stop, path = run.t, run.dense_output()
        if before != at(form, stop, run.y):
            for _ in range(45):
                middle = (x + stop) / 2
                x, stop = (middle, stop) if at(form, middle, path(middle)) == before else (x, middle)
            if abs(end - stop) > 1e-9 * abs(span):
                run = method(slopes, stop, path(stop), end, first_step=1e-10 * abs(span), **options)
        yield float(run.t), [float(value) for value in run.y], path
        if run.status == "finished":
            return
        if count == 1500 + steps:  # it is stiff
            method = Radau
            run = method(slopes, run.t, run.y, end, **options)
    raise ValueError("the differential equation cannot be integrated that far")
