"""Numerical methods on plain functions of floats. A function that is undefined at a point raises one of UNDEFINED."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from derive import limits
from derive.formula.quantity import Scalar

UNDEFINED = (ArithmeticError, ValueError, TypeError)

Real = Callable[[float], float]


def attempt(function: Real, x: float) -> float:
    """The value, or NaN where there is none."""
    try:
        value = function(x)
        return value if math.isfinite(value) else math.nan
    except UNDEFINED:
        return math.nan


def grid(low: float, high: float, scale: float = 1.0) -> list[float]:
    """Points that cover an interval evenly and, towards zero and each finite end, by powers of ten."""
    offsets = [scale * 10 ** (k / 12) for k in range(-120, 121)]
    if math.isfinite(high - low):
        points = {low + (high - low) * k / 120 for k in range(120)} | {high}
        offsets = [(high - low) * 10 ** (-k / 4) for k in range(4, 48)]
    else:
        points = set(filter(math.isfinite, (low, high)))
    for centre in filter(math.isfinite, {low, high, 0.0}):
        points |= {centre, *(centre + way * offset for offset in offsets for way in (1, -1))}
    return sorted(point for point in points if low <= point <= high)


def zeros(function: Real, points: Iterable[float]) -> list[float]:
    """Every sign change among the points, at an edge of the domain, or hidden in a dip. Poles are among them."""
    from scipy.optimize import brentq

    samples = [(x, attempt(function, x)) for x in sorted(set(points))]
    edges = [_edge(function, a, b) for a, b in pairwise(samples) if math.isnan(a[1]) != math.isnan(b[1])]
    dips = [
        _dip(function, a[0], c[0], b[1])
        for a, b, c in zip(samples, samples[1:], samples[2:], strict=False)
        if _is_dip(a[1], b[1], c[1])
    ]
    samples = sorted({*samples, *edges, *dips}, key=lambda sample: sample[0])
    found = [x for x, y in samples if y == 0] + [x for x, _ in dips]
    for (a, at_a), (b, at_b) in pairwise(samples):
        if at_a < 0 < at_b or at_b < 0 < at_a:
            try:
                found.append(float(brentq(function, a, b, xtol=1e-300, rtol=1e-15, maxiter=200, disp=False)))
            except UNDEFINED:
                continue
    return sorted(found)


def nearby_zero(function: Callable[[Sequence[float]], Sequence[float]], start: Sequence[float]) -> list[float] | None:
    """The zero of a system that Powell's method reaches from `start`. The caller checks it."""
    from scipy.optimize import root

    scales = [abs(x) or 1.0 for x in start]

    def scaled(point: Sequence[float]) -> Sequence[float]:
        try:
            return function([float(x) * scale for x, scale in zip(point, scales, strict=True)])
        except UNDEFINED:
            return [1e30] * len(start)

    first = [x / scale for x, scale in zip(start, scales, strict=True)]
    result = root(scaled, first, options={"xtol": 1e-13, "maxfev": 50 * (len(start) + 1), "factor": 1})
    found = [float(x) * scale for x, scale in zip(result.x, scales, strict=True)]
    return found if all(map(math.isfinite, found)) else None


def integral(function: Callable[[float], Scalar], low: float, high: float) -> Scalar:
    from scipy.integrate import quad

    if math.isinf(high) and math.isfinite(low):
        # On its own scale, or an integrand that dies out within microseconds would be missed.
        reach = max((10.0**k for k in range(-12, 13)), key=lambda d: d * _size(function, low + math.copysign(d, high)))
        return reach * _quad(quad, lambda u: function(low + reach * u), 0.0, high)
    return _quad(quad, function, low, high)


def total(function: Callable[[float], Scalar], low: float, high: float) -> Scalar:
    if high == math.inf and float(low).is_integer():
        return _series(function, low)
    first, last = round(low), round(high)
    if abs(first - low) + abs(last - high) > 1e-9 or not -1 <= last - first <= limits.SUM_TERMS:
        raise ValueError("the limits of a sum must be whole numbers in rising order")
    return sum(function(float(k)) for k in range(first, last + 1))


def place_of_largest(function: Real, low: float, high: float) -> float:
    """Where a function is largest in an interval, the ends included."""
    from scipy.optimize import minimize_scalar

    samples = [(y, x) for x in grid(low, high) if not math.isnan(y := attempt(function, x))]
    best = max(range(len(samples)), key=lambda i: samples[i][0])
    peak, x = samples[best]
    for value, end in (samples[0], samples[-1]):
        if value >= peak - 1e-13 * abs(peak):
            if end not in (low, high):
                raise ValueError("the function has no extreme value in this range")
            return end
    before, after = samples[best - 1][1], samples[best + 1][1]
    options = {"xatol": (after - before) * 1e-10}
    inside = minimize_scalar(lambda u: -function(float(u)), bounds=(before, after), method="bounded", options=options)
    if -inside.fun - peak > 1e3 * max(abs(peak), abs(samples[best - 1][0])):
        raise ValueError("the function grows without bound")
    return float(inside.x) if -inside.fun >= peak else x


def _series(function: Callable[[float], Scalar], first: float) -> Scalar:
    """Summed until many terms in a row change nothing, since some terms of a Fourier series are zero.

    Zeros at the start do not count, as the terms may be yet to come.
    """
    result: Scalar = 0.0
    idle = 0
    for k in range(limits.SUM_TERMS):
        before, result = result, result + function(first + k)
        idle = idle + 1 if result and result == before else 0
        if idle == 50:
            return result
    if result:
        raise ValueError(f"the series has not settled after {limits.SUM_TERMS} terms")
    return result


def _size(function: Callable[[float], Scalar], x: float) -> float:
    size = attempt(lambda at: abs(function(at)), x)
    return 0.0 if math.isnan(size) else size


def _quad(quad: Callable[..., Sequence[float]], function: Callable[[float], Scalar], low: float, high: float) -> Scalar:
    def part(take: Callable[[Scalar], float]) -> float:
        def run(integrand: Real) -> Sequence[float]:
            return quad(integrand, low, high, epsabs=0, epsrel=1e-11, limit=200, full_output=1)

        value, error, *trouble = run(lambda x: take(function(x)))
        # An integral that comes to nothing, such as a sine over its period, can only be judged by its parts.
        if len(trouble) > 1 and not error < 1e-9 * run(lambda x: abs(function(x)))[0]:
            raise ValueError("the integral does not converge")
        if len(trouble) > 1 and "divergent" in str(trouble[1]):
            raise ValueError("the integral does not converge")
        return value

    inside = (low + 0.37 * (high - low)) if math.isfinite(high - low) else 0.37
    if isinstance(function(inside), complex):
        return complex(part(lambda z: z.real), part(lambda z: z.imag))
    return part(lambda z: z.real)


def _is_dip(before: float, here: float, after: float) -> bool:
    return before * here > 0 < after * here and abs(here) < (1 - 1e-9) * min(abs(before), abs(after))


def _dip(function: Real, low: float, high: float, inside: float) -> tuple[float, float]:
    from scipy.optimize import minimize_scalar

    def height(x: float) -> float:
        value = attempt(function, float(x))
        return abs(inside) * 2 if math.isnan(value) else math.copysign(1, inside) * value

    x = float(minimize_scalar(height, bounds=(low, high), method="bounded", options={"xatol": (high - low) * 1e-10}).x)
    return x, attempt(function, x)


def _edge(function: Real, first: tuple[float, float], second: tuple[float, float]) -> tuple[float, float]:
    """The last point at which the function is defined, between one where it is and one where it is not."""
    good, bad = (second, first[0]) if math.isnan(first[1]) else (first, second[0])
    for _ in range(50):
        middle = (good[0] + bad) / 2
        if math.isnan(value := attempt(function, middle)):
            bad = middle
        else:
            good = (middle, value)
    return good
