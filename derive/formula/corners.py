"""Where a formula changes its form as one variable runs, and where a narrow peak could hide.

A numerical method that samples a function can step over both, so each is told of these places first.
"""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from derive import limits
from derive.formula import numeric
from derive.formula.algebra import contains
from derive.formula.functions import FUNCTIONS
from derive.formula.polynomial import coefficients
from derive.formula.quantities.quantity import ONE, Scalar, Unit
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Compare,
    Expr,
    If,
    Neg,
    OverRange,
    Test,
    UserCall,
    children,
    names,
    walk,
)


@dataclass(frozen=True)
class Switch:
    """A formula changes its form where `expr` reaches a level, or with a `period`, a level plus so many periods."""

    expr: Expr
    levels: tuple[float, ...] = (0.0,)
    period: float = 0.0
    unit: Unit = ONE  # in which a level is printed

    def levels_between(self, low: float, high: float) -> list[float]:
        if not self.period:
            return [level for level in self.levels if low <= level <= high]
        if not (high - low) / self.period < limits.CORNERS:
            raise ValueError(f"the function has more than {limits.CORNERS} corners")
        first, last = ((end - self.levels[0]) / self.period for end in (low, high))
        return [self.levels[0] + k * self.period for k in range(math.ceil(first), math.floor(last) + 1)]


class Corner(NamedTuple):
    at: float
    switch: Switch
    level: float


OwnSwitches = Callable[[UserCall], Sequence[Switch]]  # those of the problem's tables and functions
Compile = Callable[[Expr], Callable[[Mapping[str, Scalar]], Any]]


def switches(node: Expr, own: OwnSwitches) -> list[Switch]:
    """The innermost first."""
    found = [switch for child in children(node) for switch in switches(child, own)]
    match node:
        case If():
            found += [Switch(Add((left, Neg(right)))) for left, right in _compared(node.test)]
        case BuiltinCall() if kind := FUNCTIONS[node.function].corners:
            if kind == "equal":
                found += [Switch(Add((a, Neg(b)))) for a, b in combinations(node.args, 2)]
            else:
                found.append(Switch(node.args[0], (0.5 if kind == "half" else 0.0,), float(kind != "zero")))
        case UserCall():
            found += own(node)
        case OverRange():
            found = [switch for switch in found if not contains(switch.expr, node.variable)]
    return list(dict.fromkeys(found))


class Corners:
    """Of one formula in one variable. Switches that hold one of the `moving` names are the caller's to watch."""

    def __init__(
        self, node: Expr, variable: str, compile_: Compile, own: OwnSwitches, moving: Collection[str] = ()
    ) -> None:
        def prepared(found: Collection[Switch]) -> list[_Watched]:
            kept = [s for s in found if contains(s.expr, variable) and not set(moving).intersection(names(s.expr))]
            return [
                _Watched(s, compile_(s.expr), len(coefficients(s.expr, variable) or ()) == 2, calls_other(s))
                for s in kept
            ]

        def calls_other(switch: Switch) -> bool:
            calls = [node for node in walk(switch.expr) if isinstance(node, UserCall)]
            return not all(any(one.expr in call.args and len(one.levels) > 1 for one in own(call)) for call in calls)

        self._variable = variable
        self._switches = prepared(switches(node, own))
        self._landmarks = prepared(dict.fromkeys(_landmarks(node)))

    def between(self, values: Mapping[str, Scalar], low: float, high: float) -> list[Corner]:
        """In rising order, the ends left out. An outer switch is searched between the corners of the inner ones."""
        found: list[Corner] = []
        for watched in self._switches:
            ends = [low, high] if watched.is_linear else [low, *(corner.at for corner in found), high]
            for a, b in pairwise(ends):
                found += watched.crossings(self._along(watched, values), a, b, thorough=True)
            if len(found) > limits.CORNERS:
                raise ValueError(f"the function has more than {limits.CORNERS} corners")
            found = _apart(found, low, high)
        return found

    def landmarks(self, values: Mapping[str, Scalar], low: float, high: float) -> list[float]:
        """Where a sum inside the formula vanishes or is least, and the quarter turns of its sines."""
        found = {0.0} if low < 0 < high else set[float]()
        for watched in self._landmarks:
            along = self._along(watched, values)
            turns = abs(numeric.attempt(along, high) - numeric.attempt(along, low)) if watched.switch.period else 0
            if turns < 1000:
                found.update(corner.at for corner in watched.crossings(along, low, high, thorough=False))
        return sorted(at for at in found if low < at < high)

    def marks(self, values: Mapping[str, Scalar], low: float, high: float) -> numeric.Features:
        low, high = min(low, high), max(low, high)
        return numeric.Features([c.at for c in self.between(values, low, high)], self.landmarks(values, low, high))

    def _along(self, watched: "_Watched", values: Mapping[str, Scalar]) -> numeric.Real:
        local = dict(values)

        @cache
        def at(x: float) -> float:
            local[self._variable] = x
            return float(watched.value(local).real)

        return at


@dataclass(frozen=True)
class _Watched:
    switch: Switch
    value: Callable[[Mapping[str, Scalar]], Any]
    is_linear: bool
    calls_other: bool  # something of the problem's own that is no table

    def crossings(self, along: numeric.Real, low: float, high: float, *, thorough: bool) -> list[Corner]:
        if self.is_linear:
            return self._of_a_line(along, low, high)
        start, end = numeric.just_inside(low, high)
        if math.isfinite(high - low) and self._is_straight(along, start, end):
            return self._scanned(along, [start, end])
        found = self._scanned(along, numeric.grid(start, end, count=61))
        # A switch that swings quickly is sampled ever more finely, until no further crossing turns up.
        for count in (
            (251, 1021, 4093, 16381, 65521) if thorough and self._may_swing and math.isfinite(high - low) else ()
        ):
            before, found = len(found), self._scanned(along, numeric.grid(start, end, count=count))
            if len(found) <= before:
                break
        return found

    @cached_property
    def _may_swing(self) -> bool:
        calls = [node for node in walk(self.switch.expr) if isinstance(node, BuiltinCall)]
        return self.calls_other or any(not FUNCTIONS[call.function].corners for call in calls)

    def _is_straight(self, along: numeric.Real, low: float, high: float) -> bool:
        """As between two rows of a table."""
        first, last = numeric.attempt(along, low), numeric.attempt(along, high)
        return not self._may_swing and all(
            abs(numeric.attempt(along, low + share * (high - low)) - first - share * (last - first))
            <= 1e-9 * (abs(first) + abs(last))
            for share in (0.21, 0.53, 0.86)
        )

    def _of_a_line(self, along: numeric.Real, low: float, high: float) -> list[Corner]:
        reach = max((abs(end) for end in (low, high) if math.isfinite(end)), default=0) or 1.0
        origin = numeric.attempt(along, 0.0)
        slope = (numeric.attempt(along, reach) - origin) / reach
        if not slope or math.isnan(slope):
            return []
        found = []
        for level in self.switch.levels_between(*sorted((origin + slope * low, origin + slope * high))):
            at = (level - origin) / slope
            found.append(Corner(at - (along(at) - level) / slope, self.switch, level))
        return found

    def _scanned(self, along: numeric.Real, points: list[float]) -> list[Corner]:
        heights = [y for x in points if not math.isnan(y := numeric.attempt(along, x))]
        if not heights or min(heights) == max(heights):
            return []
        switch = self.switch
        margin = switch.period or math.inf  # a level that no sample reaches may be reached between two
        return [
            Corner(at, switch, level)
            for level in switch.levels_between(min(heights) - margin, max(heights) + margin)
            for at in numeric.zeros(lambda x: along(x) - level, points, plateaus=False)  # noqa: B023
        ]


def _compared(test: Test) -> Iterator[tuple[Expr, Expr]]:
    if isinstance(test, Compare):
        yield from pairwise(test.operands)
    else:
        yield from (pair for inner in test.tests for pair in _compared(inner))


def _landmarks(node: Expr, *, inside: bool = False) -> Iterator[Switch]:
    """A sum makes a peak only `inside` a function, a power or a denominator."""
    if isinstance(node, OverRange):
        return
    if isinstance(node, Add) and inside:
        yield Switch(node)
    if isinstance(node, BuiltinCall) and node.function in ("sin", "cos"):
        yield Switch(node.args[0], period=math.pi / 2)
    for child in children(node):
        yield from _landmarks(child, inside=inside or not isinstance(node, Add | Neg))


def _apart(corners: list[Corner], low: float, high: float) -> list[Corner]:
    """Of corners that coincide, the one that was found first."""
    kept: list[tuple[int, Corner]] = []
    for rank, corner in sorted(enumerate(corners), key=lambda pair: pair[1].at):
        if kept and numeric.coincide(corner.at, kept[-1][1].at, high - low):
            kept[-1] = min(kept[-1], (rank, corner), key=lambda pair: pair[0])
        elif low < corner.at < high and not any(numeric.coincide(corner.at, end, high - low) for end in (low, high)):
            kept.append((rank, corner))
    return [corner for _, corner in kept]
