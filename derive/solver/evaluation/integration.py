"""A differential equation integrated numerically, from corner to corner."""

import math
import warnings
from bisect import bisect_left
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from derive.formula import numeric
from derive.formula.corners import Corners, Switch, switches
from derive.formula.evaluate import Callables, Values, compile_expr, corners_of, own_switches
from derive.formula.tree import names
from derive.solver.steps import Ode

_CALLS = 20_000  # for one smooth stretch
_STRETCHES = 500  # between two corners, cut by switches that the solution itself throws
_HELD = "a switch holds the solution at one value, which `if` cannot describe; write the holding as one of the `stages`"
_TOO_FAR = "the differential equation cannot be integrated that far"

Slopes = Callable[[float, Sequence[float]], list[float]]


@dataclass
class _Course:
    """The solution in one direction from its start, as far as it has been asked for."""

    reached: float
    state: list[float]
    stretches: list[tuple[float, Any]] = field(default_factory=list)  # where each ends, and its interpolant
    stuck: tuple[float, Exception] | None = None  # nothing beyond this point can be reached


class Integrator:
    """Called with a point and the parameters, it gives the state there, followed by its slopes."""

    def __init__(self, ode: Ode, callables: Callables) -> None:
        self._ode = ode
        self._compiled = [compile_expr(slope, callables) for slope in ode.slopes]
        self._start = compile_expr(ode.start, callables)
        self._initial = [compile_expr(value, callables) for value in ode.initial]
        self.corners: Corners = corners_of(ode.whole, ode.variable, callables, ode.state)
        found = switches(ode.whole, own_switches(callables))
        self._thrown = [(s, compile_expr(s.expr, callables)) for s in found if set(names(s.expr)) & set(ode.state)]
        self._courses: dict[tuple[float, ...], _Course] = {}

    def __call__(self, end: float, *parameters: float) -> list[float]:
        values = dict(zip(self._ode.parameters, parameters, strict=True))
        start = self._start(values)
        way = 1 if end >= start else -1
        if (way, *parameters) not in self._courses:
            if len(self._courses) > 32:
                self._courses.clear()
            self._courses[way, *parameters] = _Course(start, [value(values) for value in self._initial])
        course = self._courses[way, *parameters]
        if way * (end - course.reached) > 0:
            self._extend(course, values, end, way)
        if end == start:
            state = [value(values) for value in self._initial]
        else:
            k = bisect_left(course.stretches, way * end, key=lambda stretch: way * stretch[0])
            state = course.state if end == course.reached else [float(y) for y in course.stretches[k][1](end)]
        return [*state, *self._slopes(values, -math.inf, math.inf)(end, state)]

    def _extend(self, course: _Course, values: Values, end: float, way: int) -> None:
        if course.stuck and way * (end - course.stuck[0]) >= 0:
            raise course.stuck[1]
        start, state = course.reached, course.state
        forcing = self._slopes(values, -math.inf, math.inf)
        marks = self.corners.marks(values, start, end)
        cuts = numeric.cuts(lambda x: sum(forcing(x, state)), min(start, end), max(start, end), marks)
        try:
            for stop in cuts[::way][1:]:
                self._across(course, values, stop)
        except _Stuck as stuck:
            is_held = any(_is_at_level(s, value(self._point(values, *stuck.args))) for s, value in self._thrown)
            course.stuck = stuck.args[0], numeric.Unknowable(_HELD) if is_held else ValueError(_TOO_FAR)
            raise course.stuck[1] from None

    def _across(self, course: _Course, values: Values, end: float) -> None:
        """Up to each switch that the solution throws, and on from there, so that no step reaches across two."""
        inside = numeric.just_inside(min(course.reached, end), max(course.reached, end))
        for _ in range(_STRETCHES):
            start, state = course.reached, course.state
            events = [
                self._event(values, value, level, inside)
                for switch, value in self._thrown
                for level in _near(switch, value(self._point(values, start, state)))
            ]
            run = _solved(self._slopes(values, *inside), start, end, state, events)
            thrown = [x for found in run.t_events or () for x in found if 1e-7 < (x - start) / (end - start) < 1 - 1e-7]
            course.reached = float(min(thrown, key=lambda x: abs(x - start), default=end))
            run = _solved(self._slopes(values, *inside), start, course.reached, state, []) if thrown else run
            course.state = [float(column[-1]) for column in run.y]
            course.stretches.append((course.reached, run.sol))
            if not thrown:
                return
        raise _Stuck(course.reached, course.state)

    def _point(self, values: Values, x: float, state: Sequence[float]) -> Values:
        return {**values, self._ode.variable: float(x), **dict(zip(self._ode.state, map(float, state), strict=True))}

    def _slopes(self, values: Values, low: float, high: float) -> Slopes:
        """At the end of a piece it keeps the form that it has inside."""
        calls = iter(range(_CALLS))

        def slopes(x: float, state: Sequence[float]) -> list[float]:
            if next(calls, None) is None:
                raise _Stuck(x, list(state))
            point = self._point(values, min(max(x, low), high), state)
            return [float(slope(point)) for slope in self._compiled]

        return slopes

    def _event(
        self, values: Values, value: Callable[[Values], Any], level: float, inside: tuple[float, float]
    ) -> Callable[[float, Sequence[float]], float]:
        return lambda x, state: float(value(self._point(values, min(max(x, inside[0]), inside[1]), state))) - level


class _Stuck(ValueError):
    """With the point and the state at which the integration has used up its steps."""


def _is_at_level(switch: Switch, now: float) -> bool:
    return any(abs(now - level) < 1e-6 * max(abs(level), 1) for level in _near(switch, now))


def _near(switch: Switch, now: float) -> list[float]:
    reach = 2 * switch.period or math.inf
    return switch.levels_between(now - reach, now + reach)


def _solved(slopes: Slopes, start: float, end: float, state: list[float], events: list[Any]) -> Any:
    from scipy.integrate import solve_ivp

    # With an absolute tolerance far below the solution's size, no step is small enough to pass through zero.
    span, sizes = abs(end - start), [abs(value) for value in state]
    for _ in state:  # a part that starts at rest gets its size from those that drive it
        for x, point in product((start, (start + end) / 2), (state, sizes)):
            with suppress(*numeric.UNDEFINED):
                gains = [abs(slope) * span for slope in slopes(x, point)]
                sizes = [max(a, b) if point is state or not a else a for a, b in zip(sizes, gains, strict=True)]
    floors = [max(1e-18 * size, 1e-20) if math.isfinite(size) else 1e-20 for size in sizes]
    options = {"rtol": 1e-12, "atol": floors, "events": events or None, "dense_output": True}
    with warnings.catch_warnings(action="ignore"):  # a failure is told by the result
        run = solve_ivp(slopes, (start, end), state, method="LSODA", **options)
    if not run.success:
        raise _Stuck(float(run.t[-1]), [float(column[-1]) for column in run.y])
    return run
