"""A differential equation integrated numerically, from corner to corner."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from derive.formula import numeric
from derive.formula.corners import Corners, Switch, switches
from derive.formula.evaluate import Callables, Values, compile_expr, corners_of, own_switches
from derive.formula.tree import names
from derive.solver.steps import Ode

_CALLS = 20_000  # for one smooth stretch
_STRETCHES = 500  # between two corners, cut by switches that the solution itself throws
_TOO_FAR = "the differential equation cannot be integrated that far"

Slopes = Callable[[float, Sequence[float]], list[float]]


class Integrator:
    """Called with a point and the parameters, it gives the function and its derivatives there."""

    def __init__(self, ode: Ode, callables: Callables) -> None:
        self._ode = ode
        self._state = [ode.function + "'" * order for order in range(len(ode.initial))]
        self._highest = compile_expr(ode.highest, callables)
        self._start = compile_expr(ode.start, callables)
        self._initial = [compile_expr(value, callables) for value in ode.initial]
        self.corners: Corners = corners_of(ode.highest, ode.variable, callables, self._state)
        found = switches(ode.highest, own_switches(callables))
        self._thrown = [(s, compile_expr(s.expr, callables)) for s in found if set(names(s.expr)) & set(self._state)]
        self._recent: dict[tuple[float, ...], list[float]] = {}

    def __call__(self, end: float, *parameters: float) -> list[float]:
        if (end, *parameters) not in self._recent:
            if len(self._recent) > 64:
                self._recent.clear()
            self._recent[end, *parameters] = self._at(end, dict(zip(self._ode.parameters, parameters, strict=True)))
        return self._recent[end, *parameters]

    def _at(self, end: float, values: Values) -> list[float]:
        start, state = self._start(values), [value(values) for value in self._initial]
        if end != start:
            forcing = self._slopes(values, -math.inf, math.inf)
            marks = self.corners.marks(values, start, end)
            cuts = numeric.cuts(lambda x: forcing(x, state)[-1], min(start, end), max(start, end), marks)
            for a, b in pairwise(cuts if start < end else cuts[::-1]):
                state = self._across(values, a, b, state)
        return [*state, self._slopes(values, -math.inf, math.inf)(end, state)[-1]]

    def _across(self, values: Values, start: float, end: float, state: list[float]) -> list[float]:
        """Up to each switch that the solution throws, and on from there, so that no step reaches across two."""
        inside = numeric.just_inside(min(start, end), max(start, end))
        for _ in range(_STRETCHES):
            events = [
                self._event(values, value, level, inside)
                for switch, value in self._thrown
                for level in _near(switch, value(self._point(values, start, state)))
            ]
            run = _solved(self._slopes(values, *inside), start, end, state, events)
            thrown = [x for found in run.t_events or () for x in found if 1e-7 < (x - start) / (end - start) < 1 - 1e-7]
            if not thrown:
                return [float(column[-1]) for column in run.y]
            first = float(min(thrown, key=lambda x: abs(x - start)))
            state = [float(column[-1]) for column in _solved(self._slopes(values, *inside), start, first, state, []).y]
            start = first
        raise ValueError(_TOO_FAR)

    def _point(self, values: Values, x: float, state: Sequence[float]) -> Values:
        return {
            **values,
            self._ode.variable: float(x),
            **{n: float(y) for n, y in zip(self._state, state, strict=True)},
        }

    def _slopes(self, values: Values, low: float, high: float) -> Slopes:
        """At the end of a piece it keeps the form that it has inside."""
        calls = iter(range(_CALLS))

        def slopes(x: float, state: Sequence[float]) -> list[float]:
            if next(calls, None) is None:
                raise ValueError(_TOO_FAR)
            return [*map(float, state[1:]), float(self._highest(self._point(values, min(max(x, low), high), state)))]

        return slopes

    def _event(
        self, values: Values, value: Callable[[Values], Any], level: float, inside: tuple[float, float]
    ) -> Callable[[float, Sequence[float]], float]:
        return lambda x, state: float(value(self._point(values, min(max(x, inside[0]), inside[1]), state))) - level


def _near(switch: Switch, now: float) -> list[float]:
    reach = 2 * switch.period or math.inf
    return switch.levels_between(now - reach, now + reach)


def _solved(slopes: Slopes, start: float, end: float, state: list[float], events: list[Any]) -> Any:
    from scipy.integrate import solve_ivp

    # With an absolute tolerance far below the solution's size, no step is small enough to pass through zero.
    steepest = max(abs(numeric.attempt(lambda x: slopes(x, state)[-1], x)) for x in (start, (start + end) / 2))
    span, floors = abs(end - start), list[float]()
    for value in reversed(state):
        steepest = abs(value) + (steepest * span if math.isfinite(steepest) else 0)
        floors.insert(0, max(1e-18 * steepest, 1e-20))
    run = solve_ivp(slopes, (start, end), state, method="LSODA", rtol=1e-12, atol=floors, events=events or None)
    if not run.success:
        raise ValueError(_TOO_FAR)
    return run
