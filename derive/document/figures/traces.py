"""What a plot shows for one variant: curves and marked points, in the units of its axes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import TypeVar, assert_never

from derive.document.figures.geometry import Trail, between
from derive.document.figures.sampling import sampled
from derive.document.figures.words import label_lines
from derive.document.localised import LocalisedSolution
from derive.errors import DeriveError
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import Quantity, Scalar, Unit
from derive.formula.tree import Expr, Name, Num, UserCall, names, substitute, walk
from derive.page.inline import Formula, Inline, Span
from derive.page.math import Sign, row
from derive.page.picture import Point
from derive.solver.evaluation import interpolation
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.writing_out import expand_sums_and_functions
from derive.source.spec.figure import Curve, Label, Plot, PlotAxis, PlotMark, Polyline, Style, Sweep, Tabulated

Lines = tuple[Inline, ...]


@dataclass(frozen=True)
class Trace:
    runs: tuple[Trail, ...]
    label: Lines = ()
    style: Style | None = None
    arrow: bool = False
    smooth: bool = False
    right: bool = False


@dataclass(frozen=True)
class Pin:
    x: float | None
    y: float | None
    label: Lines = ()
    x_label: Lines = ()
    y_label: Lines = ()
    lines: bool = True
    open: bool = False
    right: bool = False


Drawn = TypeVar("Drawn", Trace, Pin)


class Tracer:
    def __init__(self, plot: Plot, localised: LocalisedSolution) -> None:
        self.plot = plot
        self.localised = localised
        self.cases = localised.worked.cases

    def limits(self, axis: PlotAxis) -> tuple[float | None, float | None]:
        """The author's, wide enough for every case, and widened where a variant's mark would fall off the plot."""
        low, high = (
            axis.unit.from_si(pick(_value(limit, case) for case in self.cases)) if limit else None
            for limit, pick in ((axis.low, min), (axis.high, max))
        )
        along = axis is self.plot.x
        for value in (pin.x if along else pin.y for pin in self.pins if along or self._y(pin.right) is axis):
            if value is None or (axis.log and value <= 0) or (low is not None and high is not None and low >= high):
                continue
            if high is not None and value > high + 1e-9 * abs(high):
                high = value + 0.05 * abs(value - (low or 0))
            if low is not None and value < low - 1e-9 * abs(low):
                low = value / 1.1 if axis.log else value - 0.05 * abs((high or 0) - value)
        return low, high

    def traces(self) -> tuple[Trace, ...]:
        found: list[Trace] = []
        for curve in self.plot.curves:
            known: dict[object, list[Trace]] = {}
            by_case = {}
            for case in self._cases(curve.case):
                # Cases that differ only in the given that runs along the curve share it, and it is solved for once.
                course = curve.course
                limits = self._range(course, case) if isinstance(course, Sweep) else None
                running = course.name if isinstance(course, Sweep) else ""
                key = limits, tuple(value for name, value in case.givens.items() if name != running)
                if key not in known:
                    known[key] = list(self._traces(curve, case))
                by_case[case] = known[key]
            found += self._lettered(by_case)
        return tuple(found)

    @cached_property
    def pins(self) -> tuple[Pin, ...]:
        by_mark = ({case: [self._pin(mark, case)] for case in self._cases(mark.case)} for mark in self.plot.marks)
        return tuple(pin for by_case in by_mark for pin in self._lettered(by_case))

    def readings(self) -> tuple[tuple[Trace, ...], tuple[Pin, ...]]:
        """Where the solution reads the tables, and the curves of a family that it has to interpolate for that."""
        between_curves: list[Trace] = []
        pins: list[Pin] = []
        for curve in self.plot.curves:
            if not isinstance(course := curve.course, Tabulated):
                continue
            by_case: dict[SolvedCase, list[Pin]] = {case: [] for case in self._cases(curve.case)}
            for case, own in by_case.items():
                for reading in (reading for reading in case.readings if reading.table.name == course.table):
                    x, y, table = reading.point[course.along], reading.value, reading.table
                    labels = self._number(x, self.plot.x.unit), self._number(y, self._y(curve.right).unit)
                    own.append(Pin(*self._point(x, y, curve.right), (), *labels, right=curve.right))
                    other = 1 - course.along
                    if (
                        len(table.axes) > 1
                        and len(interpolation.neighbours(table, table.axes[other], reading.point[other])) > 1
                    ):
                        run = self._table_run(course, reading.point, curve.right)
                        label = self._number(reading.point[other], table.axes[other].unit)
                        between_curves.append(Trace((run,), label, "dotted", right=curve.right))
            pins += self._lettered(by_case)
        return tuple(dict.fromkeys(between_curves)), tuple(dict.fromkeys(pins))

    def _cases(self, label: str) -> Sequence[SolvedCase]:
        return [case for case in self.cases if label in ("", case.label)] or self.cases

    def _lettered(self, by_case: dict[SolvedCase, list[Drawn]]) -> list[Drawn]:
        """What all cases share is drawn once; the rest carries the letter of its case."""
        shared = [item for item in next(iter(by_case.values())) if all(item in own for own in by_case.values())]
        result = list(shared)
        for case, own in by_case.items():
            letter = self.localised.case_label(case)
            result += [replace(item, label=_after(letter, item.label)) for item in own if item not in shared]
        return result

    def _y(self, right: bool) -> PlotAxis:
        return self.plot.y2 if right and self.plot.y2 else self.plot.y

    def _point(self, x: float, y: float, right: bool) -> Point:
        return self.plot.x.unit.from_si(x), self._y(right).unit.from_si(y)

    def _label(self, label: Label | None, case: SolvedCase) -> Lines:
        return label_lines(label, self.localised, case) if label else ()

    def _number(self, value: float, unit: Unit) -> Lines:
        """As the key prints it, if it is one of the key's results."""
        number = rounded(value, unit, self.localised.problem.digits)
        for case in self.cases:
            for name in case.computed:
                if case.plan.unknowns[name].unit == unit and case.values[name] == value:
                    number = self.localised.rounded(name, case)
        return (
            (
                Formula(
                    self.localised.notation.quantity(replace(number, digits=Decimal(f"{number.digits.normalize():f}")))
                ),
            ),
        )

    def _member(self, name: str, value: Quantity, label: Lines, first: bool) -> Lines:
        """Only the first curve of a family says what the number is."""
        notation = self.localised.notation
        number = notation.quantity(value)
        line: Inline = (
            Formula(row(notation.symbol(name), Sign("="), number) if first or self.plot.legend else number),
        )
        return (*label[:-1], (*label[-1], Span(", "), *line)) if label else (line,)

    def _pin(self, mark: PlotMark, case: SolvedCase) -> Pin:
        x = self.plot.x.unit.from_si(_value(mark.x, case)) if mark.x else None
        y = self._y(mark.right).unit.from_si(_value(mark.y, case)) if mark.y else None
        label, x_label, y_label = (self._label(label, case) for label in (mark.label, mark.x_label, mark.y_label))
        return Pin(x, y, label, x_label, y_label, mark.lines, mark.open, mark.right)

    def _traces(self, curve: Curve, case: SolvedCase) -> Iterator[Trace]:
        trace = Trace((), self._label(curve.label, case), curve.style, curve.arrow, right=curve.right)
        match course := curve.course:
            case Polyline(points, smooth):
                run = tuple(self._point(_value(x, case), _value(y, case), curve.right) for x, y in points)
                yield replace(trace, runs=(run,), smooth=smooth)
            case Tabulated(name, along):
                axes = self.localised.problem.tables[name].axes
                if len(axes) == 1:
                    yield replace(trace, runs=(self._table_run(course, (0.0,), curve.right),))
                    return
                for k, value in enumerate(axes[1 - along].points):
                    label = self._member(axes[1 - along].name, value, trace.label, not k)
                    yield replace(trace, runs=(self._table_run(course, (value.si,) * 2, curve.right),), label=label)
            case Sweep(parameter=""):
                yield replace(trace, runs=self._swept(curve, course, case))
            case Sweep(parameter=parameter, values=values):
                for k, value in enumerate(values):
                    x, y = (substitute(node, {parameter: Num(value)}) for node in (course.x, course.y))
                    runs = self._swept(curve, replace(course, x=x, y=y), self._with(course, value, case))
                    yield replace(trace, runs=runs, label=self._member(parameter, value, trace.label, not k))
            case _:
                assert_never(course)

    def _table_run(self, course: Tabulated, point: Sequence[float], right: bool) -> Trail:
        """Straight between the rows, as the solution reads it; on logarithmic paper that is a bent line."""
        table = self.localised.problem.tables[course.table]
        rows = zip(table.axes[course.along].points, interpolation.along(table, course.along, point), strict=True)
        run = tuple(self._point(x.si, y, right) for x, y in rows if not math.isnan(y))
        if self.plot.x.log or self._y(right).log:
            return (*(between(a, b, k / 8) for a, b in pairwise(run) for k in range(8)), run[-1])
        return run

    def _range(self, sweep: Sweep, case: SolvedCase) -> tuple[float, float]:
        own = (sweep.low, sweep.high)
        low, high = (
            _value(limit, case) if limit else self.plot.x.unit.to_si(axis_limit or 0)
            for limit, axis_limit in zip(own, self.limits(self.plot.x), strict=True)
        )
        return low, high

    def _with(self, sweep: Sweep, value: Quantity, case: SolvedCase) -> SolvedCase:
        """The case solved again with another value of a given, for one curve of a family."""
        if sweep.parameter not in case.givens:
            return case
        if not self._unknowns(sweep):
            return replace(case, values={**case.values, sweep.parameter: value.si})
        inputs = self.localised.worked.inputs
        changed = {key: value for key in inputs.values if key.name == sweep.parameter}
        return self.localised.model.solve(replace(inputs, values={**inputs.values, **changed})).cases[
            self.cases.index(case)
        ]

    def _unknowns(self, sweep: Sweep) -> set[str]:
        problem = self.localised.problem
        trees = [expand_sums_and_functions(problem, node) for node in (sweep.x, sweep.y)]
        called = {node.name for tree in trees for node in walk(tree) if isinstance(node, UserCall)}
        return (called.union(*map(names, trees)) - {sweep.name, sweep.parameter}) & problem.unknowns.keys()

    def _swept(self, curve: Curve, sweep: Sweep, case: SolvedCase) -> tuple[Trail, ...]:
        if sweep.solved and sweep.name not in case.givens:
            return self._inverted(curve, sweep, case)
        low, high = self._range(sweep, case)
        geometric = self.plot.x.log and low > 0 and high > 0
        x_of, y_of = (self._function(sweep, node, case) for node in (sweep.x, sweep.y))

        def point_at(share: float) -> Point | None:
            at = low * (high / low) ** share if geometric else low + (high - low) * share
            x, y = x_of(at), y_of(at)
            return None if x is None or y is None else self._point(x, y, curve.right)

        runs = sampled(point_at, (self.plot.x.log, self._y(curve.right).log))
        if not runs:
            remedy = f"Choose `from` and `to` so that it can be computed for `{sweep.name}` between them."
            raise NoSolution("this curve has no point to draw", curve.place, remedy)
        return runs

    def _function(self, sweep: Sweep, node: Expr, case: SolvedCase) -> Callable[[float], float | None]:
        localised = self.localised
        if node == Name(sweep.name):
            return lambda at: at
        if sweep.name in case.givens and self._unknowns(sweep):
            return lambda at: localised.model.sweep(localised.worked, case, sweep.name, node, [at])[0]
        function, values = case.compiled.compile_outside_formula(node), dict(case.values)

        def value(at: float) -> float | None:
            values[sweep.name] = at
            try:
                return _real(function(values), node)
            except UNDEFINED:
                return None

        return value

    def _inverted(self, curve: Curve, sweep: Sweep, case: SolvedCase) -> tuple[Trail, ...]:
        """`--find` has swapped the two axes' roles. The same curve then comes from varying the given on the y axis."""
        if not isinstance(given := sweep.y, Name) or given.id not in case.givens:
            return ()
        low, high = self._range(sweep, case)

        def point_at(share: float) -> Point | None:
            y = case.givens[given.id].si * 30 ** (2 * share - 1)
            x = self.localised.model.sweep(self.localised.worked, case, given.id, sweep.x, [y])[0]
            return None if x is None or not low <= x <= high else self._point(x, y, curve.right)

        return sampled(point_at, (self.plot.x.log, self._y(curve.right).log))


def _after(letter: str, label: Lines) -> Lines:
    return ((Span(f"{letter} "), *label[0]), *label[1:]) if label else ((Span(letter),),)


def _real(value: Scalar, node: Expr) -> float | None:
    if abs(value.imag) > 1e-9 * abs(value):
        raise DeriveError("this formula has a complex value", node.place, "Plot its `re`, `im`, `abs` or `arg`.")
    return float(value.real) if math.isfinite(value.real) and abs(value) < 1e100 else None


def _value(node: Expr, case: SolvedCase) -> float:
    if isinstance(node, Num):
        return node.value.si
    try:
        value = _real(case.evaluate(node), node)
    except UNDEFINED:
        value = None
    if value is None:
        raise NoSolution(
            "this formula of a plot has no value for these givens", node.place, "Rule them out by `require`."
        )
    return value
