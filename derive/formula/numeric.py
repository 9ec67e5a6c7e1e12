"""Numerical methods on plain functions of floats. A function that is undefined at a point raises one of UNDEFINED."""

import math
from bisect import bisect
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from derive import limits
from derive.formula.quantities.quantity import Scalar

UNDEFINED = (ArithmeticError, ValueError, TypeError)

Real = Callable[[float], float]


class Unknowable(ValueError):
    """The function may well have a value here, but it is not known. No method may go round such a point."""


class Features(NamedTuple):
    """The places within a range at which a function has a corner, and those near which it may have a narrow peak."""

    corners: Sequence[float] = ()
    landmarks: Sequence[float] = ()


def attempt(function: Real, x: float) -> float:
    """The value, or NaN where there is none."""
    try:
        value = function(x)
        return value if math.isfinite(value) else math.nan
    except UNDEFINED:
        return math.nan


def coincide(first: float, second: float, span: float) -> bool:
    return abs(first - second) <= max(4e-11 * abs(first), 1e-15 * span if math.isfinite(span) else 0)


def just_inside(low: float, high: float) -> tuple[float, float]:
    """So little inside that no value changes, and so much that a test at either end comes out as it does inside."""
    span = high - low if math.isfinite(high - low) else 1.0
    first, last = (min(1e-11 * max(abs(end), span), span / 4) for end in (low, high))
    return low + first, high - last


def cuts(function: Callable[[float], Scalar], low: float, high: float, marks: Features) -> list[float]:
    """The ends, the corners, and around each steep place points that draw away from it by powers of ten."""
    edges = [low, *marks.corners, high]
    found = set(marks.landmarks)
    for a, b in pairwise(edges):
        inner = [at for at in marks.landmarks if a < at < b]
        for start, end in pairwise([a, *inner, b]):
            found.update(_steep(function, start, end), _steep(function, end, start))
    kept = list(edges)
    for at in sorted(found):
        k = bisect(kept, at)
        if 0 < k < len(kept) and not any(coincide(at, other, high - low) for other in kept[k - 1 : k + 1]):
            kept.insert(k, at)
    return kept


def grid(low: float, high: float, scale: float = 1.0, count: int = 120) -> list[float]:
    """Points that cover an interval evenly and, towards zero and each finite end, by powers of ten."""
    offsets = [scale * 10 ** (k / 12) for k in range(-120, 121)]
    if math.isfinite(high - low):
        points = {low + (high - low) * k / count for k in range(count)} | {high}
        offsets = [(high - low) * 10 ** (-k / 4) for k in range(4, 48)]
    else:
        points = set(filter(math.isfinite, (low, high)))
    for centre in filter(math.isfinite, {low, high, 0.0}):
        points |= {centre, *(centre + way * offset for offset in offsets for way in (1, -1))}
    return sorted(point for point in points if low <= point <= high)


def zeros(function: Real, points: Iterable[float], *, plateaus: bool = True) -> list[float]:
    """Every sign change among the points, at an edge of the domain, or hidden in a dip. Poles are among them.

    Without `plateaus`, a stretch on which the function is zero throughout gives no points.
    """
    from scipy.optimize import brentq

    samples = [(x, attempt(function, x)) for x in sorted(set(points))]
    edges = [_edge(function, a, b) for a, b in pairwise(samples) if math.isnan(a[1]) != math.isnan(b[1])]
    dips = [
        _dip(function, a[0], c[0], b[1])
        for a, b, c in zip(samples, samples[1:], samples[2:], strict=False)
        if _is_dip(a[1], b[1], c[1])
    ]
    samples = sorted({*samples, *edges, *dips}, key=lambda sample: sample[0])
    flat = set() if plateaus else {x for a, b in pairwise(samples) if a[1] == b[1] == 0 for x in (a[0], b[0])}
    found = [x for x, y in samples if y == 0 and x not in flat] + [x for x, _ in dips]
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


def integral(function: Callable[[float], Scalar], low: float, high: float, marks: Features, terms: Real) -> Scalar:
    """`terms` is the size of the function's terms, below whose rounding no accuracy can be had."""
    if low >= high:
        return -integral(function, high, low, marks, terms) if low > high else 0.0
    is_complex = False

    def real_part(x: float) -> float:
        nonlocal is_complex
        value = function(x)
        is_complex |= isinstance(value, complex)
        return value.real

    pieces = [
        (a, b, 1e-14 * (b - a) * _size(terms, a + 0.382 * (b - a)) if math.isfinite(b - a) else 0.0)
        for a, b in pairwise(cuts(function, low, high, marks))
    ]
    real = _in_pieces(real_part, function, pieces)
    return complex(real, _in_pieces(lambda x: function(x).imag, function, pieces)) if is_complex else real


def total(function: Callable[[float], Scalar], low: float, high: float, marks: Features) -> Scalar:
    if high == math.inf and float(low).is_integer():
        return _series(function, low, max([low, *marks.corners, *marks.landmarks]))
    first, last = round(low), round(high)
    if abs(first - low) + abs(last - high) > 1e-9 or not -1 <= last - first <= limits.SUM_TERMS:
        raise ValueError("the limits of a sum must be whole numbers in rising order")
    return sum(function(float(k)) for k in range(first, last + 1))


def place_of_largest(function: Real, low: float, high: float, marks: Features) -> float:
    """Where a function is largest in an interval, the ends included. Beside a jump, that is just inside a piece."""
    if low > high:
        raise ValueError("the range of an extreme value must run upwards")
    points = {*grid(low, high), *cuts(function, low, high, marks)}
    for a, b in pairwise([low, *marks.corners, high]) if marks.corners else ():
        points.update(just_inside(a, b), (a + (b - a) * k / 16 for k in range(1, 16)))
    samples = [(y, x) for x in sorted(filter(math.isfinite, points)) if not math.isnan(y := _height(function, x))]
    if not samples:
        raise ValueError("the function has no value in this range")
    threes = zip(samples, samples[1:], samples[2:], strict=False)
    humps = sorted((three for three in threes if three[0][0] <= three[1][0] >= three[2][0]), key=lambda t: -t[1][0])
    highest = max(samples)[0]
    peak, best = max(
        [samples[0], *(_summit(function, *three, highest) for three in humps[:20]), samples[-1]],
        key=lambda s: s[0],
    )

    for value, end in (samples[0], samples[-1]):
        if value >= peak - 1e-13 * abs(peak):
            if end not in (low, high):
                raise ValueError("the function has no extreme value in this range")
            return end
    noise = 1e-9 * max(abs(peak), abs(samples[len(samples) // 2][0]))
    return next((x for x in marks.corners if _height(function, x) >= peak - noise), best)


def _height(function: Real, x: float) -> float:
    """NaN where there is none. A value that is unknown, or complex, could be the largest, and so is an error."""
    try:
        value = function(x)
    except Unknowable:
        raise
    except (ArithmeticError, ValueError):
        return math.nan
    if isinstance(value, complex):
        raise Unknowable("complex values have no largest or smallest")
    return value if math.isfinite(value) else math.nan


def _summit(
    function: Real, before: tuple[float, float], top: tuple[float, float], after: tuple[float, float], highest: float
) -> tuple[float, float]:
    from scipy.optimize import minimize_scalar

    def depth(share: float) -> float:
        value = attempt(function, top[1] + float(share) * (after[1] - before[1]))
        return -min(before[0], after[0]) if math.isnan(value) else -value

    shares = [(end[1] - top[1]) / (after[1] - before[1]) for end in (before, after)]
    inside = minimize_scalar(depth, bounds=shares, method="bounded", options={"xatol": 1e-10})
    if -inside.fun > highest and -inside.fun - top[0] > 1e3 * max(abs(top[0]), abs(before[0]), abs(after[0])):
        raise ValueError("the function grows without bound")
    return (-float(inside.fun), top[1] + float(inside.x) * (after[1] - before[1])) if -inside.fun > top[0] else top


def _steep(function: Callable[[float], Scalar], start: float, towards: float) -> list[float]:
    """The points near `start` up to which the function has changed far more than its share."""
    if math.isinf(start):
        return []
    span = towards - start if math.isfinite(towards) else math.copysign(100 * abs(start), towards)
    shares = [10.0**-k for k in range(1, 11) if abs(span) * 10.0**-k > 1e-10 * abs(start)]
    sizes = [_size(function, start + share * span) for share in shares]
    if len(sizes) < 3:
        return []
    changes = [abs(size - sizes[-1]) for size in sizes]
    if max(changes) <= 1e-9 * max(sizes):
        return []
    steep = [
        k for k, change in enumerate(changes) if change > 30 * shares[k] * max(changes) and change > 1e-9 * sizes[k]
    ]
    return [start + share * span for share in shares[: max(steep) + 1]] if steep else []


def _series(function: Callable[[float], Scalar], first: float, last_mark: float) -> Scalar:
    """Summed until many terms in a row change nothing, since some terms of a Fourier series are zero.

    Zeros at the start or before the `last_mark` do not count, as the terms may be yet to come.
    """
    result: Scalar = 0.0
    idle = 0
    for k in range(limits.SUM_TERMS):
        before, result = result, result + function(first + k)
        idle = idle + 1 if result and result == before and first + k > last_mark else 0
        if idle == 50:
            return result
    if result:
        raise ValueError(f"the series has not settled after {limits.SUM_TERMS} terms")
    return result


def _size(function: Callable[[float], Scalar], x: float) -> float:
    size = attempt(lambda at: abs(function(at)), x)
    return 0.0 if math.isnan(size) else size


def _in_pieces(part: Real, whole: Callable[[float], Scalar], pieces: Sequence[tuple[float, float, float]]) -> float:
    runs = [_quad(part, *piece) for piece in pieces]
    result = math.fsum(run[0] for run in runs)
    if troubled := [run for run in runs if len(run) > 3]:
        # An integral that comes to nothing, such as a sine over its period, can only be judged by its parts.
        size = math.fsum(abs(_quad(lambda x: abs(whole(x)), *piece)[0]) for piece in pieces)
        diverges = any("divergent" in str(run[3]) and abs(run[0]) > 1e-9 * size for run in troubled)
        if diverges or not math.fsum(run[1] for run in troubled) <= 1e-9 * size + 100 * sum(
            noise for *_, noise in pieces
        ):
            raise ValueError("the integral does not converge")
    return result


def _quad(function: Real, low: float, high: float, noise: float) -> Sequence[Any]:
    """The value, its error, details, and a message if there was trouble."""
    from scipy.integrate import quad

    options = {"epsabs": noise, "epsrel": 1e-11, "limit": 200, "full_output": 1}
    if math.isfinite(high - low):
        return tuple(quad(function, low, high, **options))
    # On its own scale, or an integrand that dies out within microseconds would be missed.
    end, way = (low, 1) if math.isfinite(low) else (high, -1)
    reach = max((10.0**k for k in range(-12, 13)), key=lambda d: d * _size(function, end + way * d))
    return tuple(quad(lambda u: reach * function(end + way * reach * u), 0.0, math.inf, **options))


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


def newton_step(residuals: Callable[[Sequence[Scalar]], Sequence[Any]], point: Sequence[Scalar]) -> list[Scalar]:
    """One step of Newton's method, with the derivatives taken as differences."""
    import numpy

    start, steps = numpy.array(point), [1e-6 * (abs(x) or 1.0) for x in point]
    here = numpy.array(residuals(point))
    moved = [residuals((start + step * row).tolist()) for step, row in zip(steps, numpy.eye(len(point)), strict=True)]
    return list((start - numpy.linalg.solve((numpy.array(moved) - here).T, here) * steps).tolist())
