"""Numerical methods in mpmath, each unlike the solver's own: corners by bisection, tanh-sinh, Runge-Kutta."""

from collections.abc import Callable, Hashable, Sequence
from itertools import pairwise
from typing import Any

import mpmath

mp: Any = mpmath.mp.clone()
mp.dps = 20

Precise = Any  # of mpmath
OfOneNumber = Callable[[Precise], Precise]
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

    def height(x: Precise) -> Precise:
        try:
            value = function(x)
        except NO_VALUE:
            return -mp.inf
        return value if isinstance(value, mp.mpf) and mp.isfinite(value) else -mp.inf

    found = []
    for low, high in pairwise(points):
        if mp.isinf(high - low):
            centre = low if mp.isfinite(low) else high if mp.isfinite(high) else mp.zero
            tried = [centre + way * mp.mpf(10) ** (k / 4) for way in (1, -1) for k in range(-40, 41)]
            tried = sorted(x for x in (centre, *tried) if low <= x <= high)
        else:
            tried = [low, *(low + (high - low) * k / samples for k in (1e-9, *range(1, samples), samples - 1e-9)), high]
        heights = [height(x) for x in tried]
        best = heights.index(max(heights))
        a, b = tried[max(best - 1, 0)], tried[min(best + 1, len(tried) - 1)]
        for _ in range(45):
            left, right = b - (b - a) / mp.phi, a + (b - a) / mp.phi
            a, b = (a, right) if height(left) > height(right) else (left, b)
        found += [(heights[best], tried[best]), (height(a), a)]
    return max(found, key=lambda pair: pair[0])


def integrated(
    highest: Callable[[Precise, Sequence[Precise]], Precise],
    points: Sequence[Precise],
    state: Sequence[Precise],
    steps: int,
) -> tuple[list[Precise], Precise]:
    """The state at the last point, in at least so many steps on each piece; and the function's largest size."""
    from scipy.integrate import solve_ivp

    now, size = [float(value) for value in state], 0.0
    for start, end in pairwise(map(float, points)):
        low, high = sorted((start + 1e-10 * (end - start), end - 1e-10 * (end - start)))
        calls = 0

        def slopes(x: float, y: Sequence[float], low: float = low, high: float = high) -> list[float]:
            nonlocal calls
            calls += 1
            if calls == 8_000 + 13 * steps:
                raise _Stiff
            return [*y[1:], float(mp.re(highest(mp.mpf(min(max(x, low), high)), [mp.mpf(float(v)) for v in y])))]

        floor = [
            1e-14 * (abs(y) + abs(slope * (end - start))) or 1e-20
            for y, slope in zip(now, slopes(start, now), strict=True)
        ]
        options = {"rtol": 1e-10, "atol": floor, "max_step": abs(end - start) / steps}
        try:
            run = solve_ivp(slopes, (start, end), now, method="DOP853", **options)
        except _Stiff:
            run = solve_ivp(slopes, (start, end), now, method="Radau", **options)
        if not run.success:
            raise ValueError(run.message)
        now, size = [float(column[-1]) for column in run.y], max(size, float(abs(run.y[0]).max()))
    return [mp.mpf(value) for value in now], mp.mpf(size)


class _Stiff(Exception):
    pass
