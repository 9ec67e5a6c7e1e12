"""How many digits each result is printed with, so that a key survives a calculator.

Results are computed at full precision. An intermediate gains a digit only where a later line, recomputed from the
printed numbers, would miss its printed result by a unit in the last of the problem's digits.
"""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, assert_never

from derive.document.numbers.converted import Converted, absolute, conversion_of, origin
from derive.document.numbers.printed import (
    PrintedValue,
    carried_over,
    is_exact,
    keeps_digits,
    printed_value,
    rounded_result,
    si_of,
)
from derive.document.numbers.substitution import Substitution, Substitutions
from derive.formula.algebra import terms
from derive.formula.evaluate import Values
from derive.formula.numeric import UNDEFINED, newton_step
from derive.formula.quantities.conversion import decimal_shift
from derive.formula.quantities.phasors import Phasor, in_polar_form
from derive.formula.quantities.quantity import ZERO_CELSIUS, Quantity, Scalar, Unit
from derive.formula.tree import Equation, Expr, Name, Neg, Test, UserCall, names
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.steps import Decision, Explicit, FormulaAnswer, Guard, SolveBlock, System

_MOST_DIGITS = 15


@dataclass(frozen=True)
class _Line:
    case: SolvedCase
    inputs: Sequence[str]
    miss: Callable[[Values], float]  # in units of the last digit
    result: str = ""  # where the line is also to give this value's guard digits, as far as no longer inputs can
    spare: int = 0  # the digits that an input may then have beyond the result's


class Precision:
    """A name here may also be the `id` of a converted value."""

    def __init__(self, worked: SolvedProblem, substitutions: Callable[[SolvedCase], Substitutions]) -> None:
        self._problem = worked.problem
        self._substitutions = substitutions
        self._digits: dict[str, int] = {}  # the same in every case, so that a shared step can serve them all
        self._printed: dict[tuple[str, Scalar, int], PrintedValue] = {}
        self._sums: list[tuple[SolvedCase, tuple[str, ...], str]] = []  # the terms, and their total
        lines = [line for case in worked.cases for line in self._lines(case)]
        self._sums += [(case, self._readings(case), "") for case in worked.cases]  # they stand side by side in a table
        while sum(map(self._sharpen, reversed(lines))) or sum(self._align(*one) for one in self._sums):
            pass

    def printed(self, name: str, case: SolvedCase) -> PrintedValue | None:
        own = origin(name)
        if given := _as_given(name, case):
            return given
        return self.result(name, case.values[own], case) if own in case.values else None

    def result(self, name: str, value: Scalar, case: SolvedCase) -> PrintedValue:
        """A value of an unknown with that unknown's digits: its own, a rejected root, or one before rounding."""
        conversion = conversion_of(name)
        if conversion and self._owner(name, case) != name:
            own = _as_given(conversion.name, case) or self.result(conversion.name, value, case)
            return carried_over(own, conversion.unit, exact=is_exact(own, value))
        key = (name, value, digits := self._digits_of(name, case))
        if key not in self._printed:
            unknown = case.plan.unknowns.get(name)
            found = self._rounded(name, value, case, digits)
            if name not in self._problem.find and not (unknown and unknown.digits) and name not in self._digits:
                # 323.15 K is better left whole than rounded.
                longer = self._rounded(name, value, case, digits + (3 if _as_given(origin(name), case) else 1))
                found = longer if is_exact(longer, value) else found
            self._printed[key] = found
        return self._printed[key]

    def answer(self, name: str, case: SolvedCase) -> PrintedValue:
        """Without the guard digits that later lines have needed."""
        return self._rounded(name, case.values[name], case, self._plain_digits(name, case))

    def polar(self, name: str, case: SolvedCase) -> Phasor:
        return in_polar_form(case.values[name], case.plan.unknowns[name].unit, self._plain_digits(name, case))

    def substitution(self, formula: Expr, case: SolvedCase, result: Unit | None) -> Substitution:
        return self._substitutions(case).of(formula, case.values, result)

    def sides(
        self, system: System, case: SolvedCase, equations: Sequence[Equation]
    ) -> list[tuple[Substitution, Substitution]]:
        known = {name: value for name, value in case.values.items() if name not in system.targets}
        return self._substitutions(case).of_equations(equations, known)

    def branch(self, formula: Expr, case: SolvedCase) -> Expr:
        return self._substitutions(case).branch(formula, case.values)

    def first_in(self, name: str, unit: Unit, case: SolvedCase) -> str:
        """The name under which a result comes out of a calculator that gives it in `unit`."""
        own = case.plan.unknowns[name].unit
        if decimal_shift(own, unit) == 0:
            return name
        return (absolute(name) if own.offset and not unit.offset else Converted(name, unit)).id

    def tolerance(self, name: str, exact: Scalar, case: SolvedCase, *, as_printed: bool = False) -> list[float]:
        """One unit in the last digit of each part of the value, in SI. Guard digits count only `as_printed`."""
        name = self._owner(name, case)
        digits = self._digits_of(name, case) if as_printed else self._plain_digits(name, case)
        printed = self._rounded(name, exact, case, digits)
        return [_last_digit(part, digits) for part in ((printed,) if isinstance(printed, Quantity) else printed)]

    def _rounded(self, name: str, value: Scalar, case: SolvedCase, digits: int) -> PrintedValue:
        conversion, unknown = conversion_of(name), case.plan.unknowns.get(origin(name))
        unit = conversion.unit if conversion else self._substitutions(case).units[name]
        if isinstance(value, complex):
            return printed_value(value, unit, digits)
        return rounded_result(value, unit, digits, is_asked=bool(unknown and unknown.digits))

    def _owner(self, name: str, case: SolvedCase) -> str:
        """The value whose digits this one has. One that is converted by a factor such as 60 has digits of its own."""
        if (conversion := conversion_of(name)) is None:
            return name
        own = self._substitutions(case).units[conversion.name]
        return conversion.name if keeps_digits(own, conversion.unit) else name

    def _plain_digits(self, name: str, case: SolvedCase) -> int:
        unknown = case.plan.unknowns.get(origin(name))
        return (unknown and unknown.digits) or self._problem.digits

    def _digits_of(self, name: str, case: SolvedCase) -> int:
        return self._digits.get(name) or self._plain_digits(name, case)

    def _sharpen(self, line: _Line) -> bool:
        """Add digits to the inputs that disturb a line most, and say whether any were added."""
        case, changed = line.case, False
        exact = {name: case.values[origin(name)] for name in line.inputs if origin(name) in case.values}
        owners = {name: owner for name in exact if not _as_given(owner := self._owner(name, case), case)}
        loose = list(owners)
        while loose:
            values = {**case.values, **exact, **{n: si_of(self.result(n, exact[n], case)) for n in owners}}
            loose = [n for n in loose if values[n] != exact[n] and self._digits_of(owners[n], case) < _MOST_DIGITS]
            if line.result:
                most = self._digits_of(self._owner(line.result, case), case) + line.spare
                loose = [name for name in loose if self._digits_of(owners[name], case) < most]
            if not loose or _miss(line, values) < 0.999:
                break
            # Each error is magnified by itself, or two that nearly cancel would hide behind a harmless third.
            alone = {n: {**case.values, **exact, n: exact[n] + 20 * (values[n] - exact[n])} for n in loose}
            worst = max(loose, key=lambda n: (_miss(line, alone[n]), -self._digits_of(owners[n], case)))
            self._digits[owners[worst]] = self._digits_of(owners[worst], case) + 1
            changed = True
        return changed

    def _align(self, case: SolvedCase, added: Sequence[str], total: str) -> bool:
        """Give the terms of a sum the same decimals, and no fewer than their total, where one more digit does it."""
        places: dict[str, int] = {}
        free: list[str] = []
        for name in filter(None, (*added, total)):
            printed, owner = self.printed(name, case), self._owner(name, case)
            if owner in case.plan.unknowns and isinstance(printed, Quantity):
                places[owner] = int(printed.digits.as_tuple().exponent) + printed.exponent
                is_fixed = name == total or case.plan.unknowns[owner].digits or is_exact(printed, case.values[owner])
                free += [] if is_fixed else [owner]
        most = max([self._problem.digits + 1, *(self._digits_of(name, case) for name in places)])
        due = {name: min(self._digits_of(name, case) + places[name] - min(places.values()), most) for name in free}
        short = {name: digits for name, digits in due.items() if self._digits_of(name, case) < digits}
        self._digits |= short
        return bool(short)

    def _lines(self, case: SolvedCase) -> list[_Line]:
        lines: list[_Line] = []
        first: set[str] = set()  # the converted values that come before the value itself
        for position in case.dependencies.shown:
            match step := case.plan.steps[position]:
                case Guard():
                    lines += (self._test_line(test, case) for test in (step.holds, *step.fails) if test)
                case Decision():
                    lines += (self._test_line(test, case) for test in step.verdict.outcomes.values() if test)
                case SolveBlock():
                    lines += self._block_lines(step, case, position, first)
                case FormulaAnswer():
                    pass
                case _:
                    assert_never(step)
        later = dict.fromkeys(name for line in lines for name in line.inputs if name not in first)
        results = case.values.keys() - case.givens.keys()
        computed = [name for name in later if origin(name) in results]
        return [*lines, *(line for name in computed for line in self._conversion_line(origin(name), name, case))]

    def _block_lines(self, block: SolveBlock, case: SolvedCase, position: int, first: set[str]) -> Iterator[_Line]:
        head, chosen = block.head, case.root(position)
        if isinstance(head, System) and head.shown:
            yield self._system_line(head, [chosen.values[name] for name in head.targets], case)
            held = [name for pair in self.sides(head, case, head.shown) for side in pair for name in side.names]
            for name in dict.fromkeys(name for name in held if origin(name) in head.targets):
                first.add(name)
                self._through_kelvin(name, chosen.values[origin(name)], case)
                yield from self._conversion_line(name, origin(name), case)
        formulas = [
            (head.targets[0], root.formula, root)
            for root in case.roots[position]
            if root.formula and (root is chosen or (isinstance(head, Explicit) and head.stable_forms))
        ]
        formulas += [(one.target, one.branches[0], chosen) for one in case.dependencies.worked_out(block)]
        for name, formula, root in formulas:
            substitution = self.substitution(formula, case, case.plan.unknowns[name].unit)
            first.add(result := self.first_in(name, substitution.unit, case))
            if not self._is_read_off_a_chart(formula):
                yield from self._formula_lines(result, substitution, root.values[name], case)
            yield from self._conversion_line(result, name, case)

        asked = [name for name in block.targets if self._problem.asks(name, case.label)]
        yield from (self._polar_line(name, case) for name in asked if case.plan.unknowns[name].complex)

    def _polar_line(self, name: str, case: SolvedCase) -> _Line:
        """The modulus and the angle of an answer are worked out from its two parts."""
        polar, digits = self.polar(name, case), self._plain_digits(name, case)

        def miss(values: Values) -> float:
            gaps = (abs(values[name]) - polar.first.si, cmath.phase(values[name] / polar.si) if polar.si else 0)
            return max(
                abs(gap) / _last_digit(one, digits) for gap, one in zip(gaps, (polar.first, polar.second), strict=True)
            )

        return _Line(case, [name], miss)

    def _readings(self, case: SolvedCase) -> tuple[str, ...]:
        return tuple(
            name for name, part in case.plan.aliases.items() if name in case.values and self._is_read_off_a_chart(part)
        )

    def _is_read_off_a_chart(self, formula: Expr) -> bool:
        """No digit more in the argument would make such a reading finer."""
        return (
            isinstance(formula, UserCall)
            and formula.name in self._problem.tables
            and self._problem.tables[formula.name].chart
        )

    def _formula_lines(self, name: str, substitution: Substitution, exact: Scalar, case: SolvedCase) -> Iterator[_Line]:
        def miss(values: Values, *, as_printed: bool = False) -> float:
            return self._distance(name, substitution.value(values), exact, case, as_printed=as_printed)

        self._through_kelvin(name, exact, case)
        self._sums += [(case, added, "") for added in substitution.sums]
        if all(isinstance(term.arg if isinstance(term, Neg) else term, Name) for term in terms(substitution.tree)):
            self._sums.append((case, substitution.names, name))
            # Anybody would see such a sum fail to add up, even by one in its last digit.
            yield _Line(case, substitution.names, lambda values: 2 * miss(values, as_printed=True), name, spare=1)
        yield _Line(case, substitution.names, miss)
        yield _Line(case, substitution.names, partial(miss, as_printed=True), name)

    def _through_kelvin(self, name: str, exact: Scalar, case: SolvedCase) -> None:
        """A result in kelvin turns into °C exactly only by hundredths."""
        if name == absolute(own := origin(name)).id and (degrees := abs(exact.real - ZERO_CELSIUS)) >= 1:
            self._digits[own] = max(self._digits_of(own, case), math.floor(math.log10(degrees)) + 3)

    def _conversion_line(self, source: str, result: str, case: SolvedCase) -> Iterator[_Line]:
        """1382 s = 23.03 min is a line like any other."""
        if self._owner(source, case) != self._owner(result, case):
            exact = case.values[origin(source)]
            yield _Line(case, [source], lambda values: self._distance(result, values[source], exact, case))

    def _system_line(self, system: System, exact: list[Scalar], case: SolvedCase) -> _Line:
        sides = self.sides(system, case, system.shown)
        held = dict.fromkeys(name for pair in sides for side in pair for name in side.names)
        sought = {name: system.targets.index(origin(name)) for name in held if origin(name) in system.targets}

        def miss(values: Values) -> float:
            def residuals(point: Sequence[Scalar]) -> list[Any]:
                here = {**values, **{name: point[k] for name, k in sought.items()}}
                return [left.value(here) - right.value(here) for left, right in sides]

            found = _corrected(residuals, exact)
            return max(self._distance(*three, case) for three in zip(system.targets, found, exact, strict=True))

        return _Line(case, [name for name in held if name not in sought], miss)

    def _test_line(self, test: Test, case: SolvedCase) -> _Line:
        """Rounding must not turn 2299.97 < 2300 into 2300 < 2300."""
        compiled = case.compiled
        return _Line(
            case, names(test), lambda values: 2.0 * (compiled.holds(test, values) != compiled.holds(test, case.values))
        )

    def _distance(
        self, name: str, found: Scalar, exact: Scalar, case: SolvedCase, *, as_printed: bool = False
    ) -> float:
        gap = found - si_of(self.result(name, exact, case))
        steps = self.tolerance(name, exact, case, as_printed=as_printed)
        parts = (gap,) if len(steps) == 1 else (gap.real, gap.imag)
        return max(abs(part) / step for part, step in zip(parts, steps, strict=True))


def _as_given(name: str, case: SolvedCase) -> PrintedValue | None:
    """None for what is rounded: a result, or the two parts of a given in polar form."""
    given = case.givens.get(name)
    if isinstance(given, Phasor):
        return None if given.is_polar else (given.first, given.second)
    return given


def _miss(line: _Line, values: Values) -> float:
    try:
        return line.miss(values)
    except UNDEFINED:
        return math.inf


def _last_digit(printed: Quantity, digits: int) -> float:
    """In SI. An exact result is printed short, but is held to the digits that it would have had."""
    written = int(printed.digits.as_tuple().exponent) if printed.digits % 10 else math.inf
    due = printed.digits.adjusted() + 1 - digits if printed.digits else -digits
    return math.pow(10, min(written, due) + printed.exponent) * printed.unit.factor


def _corrected(residuals: Callable[[Sequence[Scalar]], list[Any]], root: Sequence[Scalar]) -> list[Scalar]:
    """The root of nearly the same equations."""
    point = list(root)
    for _ in range(3):
        point = newton_step(residuals, point)
    return point
