"""How many digits each result is printed with, so that a key survives a calculator.

Results are computed at full precision. An intermediate gains digits until every later line, recomputed from the
printed numbers, gives its printed result to one unit in the last digit.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, assert_never

from derive.document.substitution import PrintedValue, Substitution, Substitutions, printed_value, si_of
from derive.formula.evaluate import Values
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.quantity import Quantity, Scalar, Unit
from derive.formula.tree import Expr, Test, names
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.steps import Decision, Explicit, FormulaAnswer, Guard, SolveBlock, System
from derive.source.spec.problem import Unknown, Variable

_MOST_DIGITS = 15


@dataclass(frozen=True)
class _Line:
    case: SolvedCase
    inputs: Sequence[str]
    miss: Callable[[Values], float]  # in units of the last digit


class Precision:
    def __init__(self, worked: SolvedProblem, substitutions: Callable[[CompiledPlan], Substitutions]) -> None:
        self._problem = worked.problem
        self._substitutions = substitutions
        self._digits: dict[str, int] = {}  # the same in every case, so that a shared step can serve them all
        self._printed: dict[tuple[str, Scalar, int], PrintedValue] = {}
        self._scales = {case.label: self._on_a_scale(case) for case in worked.cases}
        lines = [line for case in worked.cases for line in self._lines(case)]
        while sum(self._sharpen(line) for line in reversed(lines)):
            pass

    def printed(self, name: str, case: SolvedCase) -> PrintedValue | None:
        if name in case.givens:
            return case.givens[name]
        return self.result(name, case.values[name], case) if name in case.values else None

    def result(self, name: str, value: Scalar, case: SolvedCase) -> PrintedValue:
        """A value of an unknown with that unknown's digits: its own, a rejected root, or one before rounding."""
        key = (name, value, self._digits_of(name, case))
        if key not in self._printed:
            unknown = case.plan.unknowns[name]
            found = printed_value(value, unknown.unit, key[2])
            if name not in self._problem.find and not unknown.digits:  # 323.15 K is better left whole than rounded
                longer = printed_value(value, unknown.unit, key[2] + 1)
                found = longer if abs(si_of(longer) - value) <= 1e-13 * abs(value) else found
            self._printed[key] = found
        return self._printed[key]

    def substitution(self, formula: Expr, case: SolvedCase, result: Unit | None) -> Substitution:
        return self._substitutions(case.compiled).of(formula, case.values, self._scales[case.label], result)

    def sides(self, system: System, case: SolvedCase) -> list[tuple[Substitution, Substitution]]:
        substitutions = self._substitutions(case.compiled)
        known = {name: value for name, value in case.values.items() if name not in system.targets}
        return [substitutions.of_equation(equation, known, self._scales[case.label]) for equation in system.shown]

    def branch(self, formula: Expr, case: SolvedCase) -> Expr:
        return self._substitutions(case.compiled).branch(formula, case.values)

    def _on_a_scale(self, case: SolvedCase) -> frozenset[str]:
        declared: list[Unknown | Variable] = [*case.plan.unknowns.values(), *self._problem.variables.values()]
        return frozenset(
            [*(n for n, q in case.givens.items() if q.unit.offset), *(d.name for d in declared if d.unit.offset)]
        )

    def _digits_of(self, name: str, case: SolvedCase) -> int:
        return self._digits.get(name) or case.plan.unknowns[name].digits or self._problem.digits

    def _sharpen(self, line: _Line) -> bool:
        """Add digits to the inputs that disturb a line most, and say whether any were added."""
        case, changed = line.case, False
        loose = [name for name in line.inputs if name in case.values and name not in case.givens]
        while loose:
            values = {**case.values, **{n: si_of(self.result(n, case.values[n], case)) for n in loose}}
            loose = [n for n in loose if values[n] != case.values[n] and self._digits_of(n, case) < _MOST_DIGITS]
            if not loose or _miss(line, values) < 0.999:
                break
            # Each error is magnified by itself, or two that nearly cancel would hide behind a harmless third.
            alone = {n: {**case.values, n: case.values[n] + 20 * (values[n] - case.values[n])} for n in loose}
            worst = max(loose, key=lambda n: (_miss(line, alone[n]), -self._digits_of(n, case)))
            self._digits[worst] = self._digits_of(worst, case) + 1
            changed = True
        return changed

    def _lines(self, case: SolvedCase) -> Iterator[_Line]:
        for position in case.dependencies.shown:
            match step := case.plan.steps[position]:
                case Guard():
                    yield from (self._test_line(test, case) for test in (step.holds, *step.fails) if test)
                case Decision():
                    yield from (self._test_line(test, case) for test in step.verdict.outcomes.values() if test)
                case SolveBlock():
                    yield from self._block_lines(step, case, position)
                case FormulaAnswer():
                    pass
                case _:
                    assert_never(step)

    def _block_lines(self, block: SolveBlock, case: SolvedCase, position: int) -> Iterator[_Line]:
        head, chosen = block.head, case.root(position)
        if isinstance(head, System) and head.shown:
            yield self._system_line(head, [chosen.values[name] for name in head.targets], case)
        for root in case.roots[position]:
            if root.formula and (root is chosen or (isinstance(head, Explicit) and head.stable_forms)):
                yield self._formula_line(head.targets[0], root.formula, root.values[head.targets[0]], case)
        for inner in block.tail:
            yield self._formula_line(inner.target, inner.branches[0], chosen.values[inner.target], case)

    def _formula_line(self, name: str, formula: Expr, exact: Scalar, case: SolvedCase) -> _Line:
        unit = case.plan.unknowns[name].unit
        substitution = self.substitution(formula, case, unit)
        if unit.offset and not substitution.in_celsius and (degrees := abs(unit.from_si(exact.real))) >= 1:
            # The line passes through kelvin, which only hundredths turn into °C exactly.
            self._digits[name] = max(self._digits_of(name, case), math.floor(math.log10(degrees)) + 3)
        return _Line(
            case, substitution.names, lambda values: self._distance(name, substitution.value(values), exact, case)
        )

    def _system_line(self, system: System, exact: list[Scalar], case: SolvedCase) -> _Line:
        sides = self.sides(system, case)

        def miss(values: Values) -> float:
            def residuals(point: Sequence[Scalar]) -> list[Any]:
                here = {**values, **dict(zip(system.targets, point, strict=True))}
                return [left.value(here) - right.value(here) for left, right in sides]

            found = _corrected(residuals, exact)
            return max(self._distance(*three, case) for three in zip(system.targets, found, exact, strict=True))

        held = dict.fromkeys(name for pair in sides for side in pair for name in side.names)
        return _Line(case, [name for name in held if name not in system.targets], miss)

    def _test_line(self, test: Test, case: SolvedCase) -> _Line:
        """Rounding must not turn 2299.97 < 2300 into 2300 < 2300."""
        compiled = case.compiled
        return _Line(
            case, names(test), lambda values: 2.0 * (compiled.holds(test, values) != compiled.holds(test, case.values))
        )

    def _distance(self, name: str, found: Scalar, exact: Scalar, case: SolvedCase) -> float:
        printed, digits = self.result(name, exact, case), self._digits_of(name, case)
        if isinstance(printed, Quantity):
            return abs(found - printed.si) / _last_digit(printed, digits)
        return max(
            abs(x - part.si) / _last_digit(part, digits)
            for x, part in zip((found.real, found.imag), printed, strict=True)
        )


def _miss(line: _Line, values: Values) -> float:
    try:
        return line.miss(values)
    except UNDEFINED:
        return math.inf


def _last_digit(printed: Quantity, digits: int) -> float:
    """In SI. An exact result is printed short, but is held to the digits that it would have had."""
    written = int(printed.digits.as_tuple().exponent)
    due = printed.digits.adjusted() + 1 - digits if printed.digits else -digits
    return math.pow(10, min(written, due) + printed.exponent) * printed.unit.factor


def _corrected(residuals: Callable[[Sequence[Scalar]], list[Any]], root: Sequence[Scalar]) -> list[Scalar]:
    """Newton's method from a root of nearly the same equations."""
    import numpy

    point = numpy.array(root)
    steps = [1e-6 * (abs(x) or 1.0) for x in root]
    for _ in range(3):
        here = numpy.array(residuals(point.tolist()))
        moved = [
            residuals((point + step * row).tolist()) for step, row in zip(steps, numpy.eye(len(root)), strict=True)
        ]
        point = point - numpy.linalg.solve((numpy.array(moved) - here).T, here) * steps
    return list(point.tolist())
