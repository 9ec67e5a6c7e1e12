"""A problem planned once, and then solved for any number of variants."""

import cmath
import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, assert_never

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula import numeric
from derive.formula.deadline import OutOfTime, within
from derive.formula.evaluate import Values, compare
from derive.formula.quantities.phasors import Value
from derive.formula.quantities.quantity import Scalar
from derive.formula.spelling import spelled
from derive.formula.symbolic.effort import Effort
from derive.formula.tree import Expr, OverRange, Test, walk
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.inputs import Inputs
from derive.solver.evaluation.interpolation import OutsideTable
from derive.solver.evaluation.no_solution import ClosedFormFails, NoSolution, why_undefined
from derive.solver.evaluation.roots import Candidate, solve_block
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.plan_store import PlanStore, ReadyPlan
from derive.solver.steps import Decision, FormulaAnswer, Guard, Plan, SolveBlock, System, Unanswered, formulas
from derive.solver.steps import inputs as inputs_of
from derive.solver.writing_out import expand_test
from derive.source.spec.problem import Problem, Verdict

_Results = tuple[Values, dict[str, str], dict[int, tuple[Candidate, ...]]]  # values, verdicts and roots


class _Undecided(NoSolution):
    """A test has no value for these numbers, so it neither holds nor fails."""


class _OtherRegime(NoSolution):
    """These numbers belong to another form of a law."""


class PlannedProblem:
    """Holds a plan for each combination of regimes. It can be pickled, so that a worker need not plan again."""

    def __init__(self, problem: Problem, effort: Effort | None = None) -> None:
        self.problem = problem
        self.effort = effort or Effort()
        self._store = PlanStore(problem, self.effort)
        self._requirements = [(r, expand_test(problem, r.test)) for r in problem.requirements]
        self._may_take_long = _searches(self.plans, [test for _, test in self._requirements])
        self._mistaken: dict[str, PlannedProblem] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_mistaken": self.mistakes}

    @property
    def plans(self) -> list[Plan]:
        """Those made so far."""
        return [one.plan for one in self._store.ready]

    @property
    def limits_met(self) -> list[DeriveError]:
        """A warning for each place at which the search for a closed form was given up."""
        remedy = "The key does without it, and its numbers are right. A simpler form of the law may have one."
        first: dict[Place, str] = {}
        for part in (part for one in self.plans for part in one.cut_short):
            first.setdefault(next((node.place for node in walk(part) if node.place), self.problem.place), spelled(part))
        return [
            DeriveError(f"no closed form for `{part[:80]}` was found within the limit of work", place, remedy)
            for place, part in first.items()
        ]

    @property
    def mistakes(self) -> Mapping[str, "PlannedProblem"]:
        """The model that each declared mistake makes of this one."""
        if self._mistaken is None:
            problem = self.problem
            self._mistaken = {
                name: PlannedProblem(
                    replace(problem, laws={**problem.laws, **mistake.laws}, mistakes={}, requirements=(), figures={}),
                    self.effort,
                )
                for name, mistake in problem.mistakes.items()
            }
        return self._mistaken

    def solve(self, inputs: Inputs) -> SolvedProblem:
        return self._solve(inputs, lenient=False)

    @property
    def is_plain(self) -> bool:
        """Whether every result is a formula, rearranged from its law and put back into it."""
        return (
            not self._may_take_long
            and not self.problem.variables
            and not any(
                isinstance(node, OverRange)
                for law in self.problem.laws.values()
                for regime in law.regimes
                for node in walk(regime.equation)
            )
        )

    def mistaken(self, inputs: Inputs) -> dict[str, SolvedProblem]:
        """What each mistake leads to, where it leads to a result at all."""
        found = {}
        for name, model in self.mistakes.items():
            try:
                found[name] = model._solve(inputs, lenient=True)
            except NoSolution:
                continue
        return found

    def sweep(
        self, worked: SolvedProblem, case: SolvedCase, x: str, y: Expr, points: Sequence[float]
    ) -> list[float | None]:
        """The value of `y` at each value of a variable or a given, in SI; None where it has none."""

        def value(point: float) -> float:
            if x not in case.givens:
                return float(case.compiled.compile_outside_formula(y)({**case.values, x: point}))
            values = {name: given.si for name, given in case.givens.items()} | {x: point}
            try:
                other = self._case(case.label, case.givens, case.picks, values, lenient=False)
            except NoSolution:
                return math.nan
            return float(other.compiled.compile_outside_formula(y)(other.values))

        return [None if math.isnan(found := numeric.attempt(value, point)) else found for point in points]

    def _solve(self, inputs: Inputs, *, lenient: bool) -> SolvedProblem:
        def work() -> tuple[SolvedCase, ...]:
            cases = []
            for label in [case.label for case in self.problem.cases] or [""]:
                givens, picks = inputs.givens_of(label), inputs.picks_of(label)
                values = {name: given.si for name, given in givens.items()}
                cases.append(self._case(label, givens, picks, values, lenient=lenient))
            return tuple(cases)

        try:
            cases = within(limits.SOLVE_SECONDS, work) if self._may_take_long else work()
        except OutOfTime:
            raise DeriveError(
                f"the numbers of `{self.problem.id}` take more than {limits.SOLVE_SECONDS} s to compute",
                self.problem.place,
                "Give the unknowns `min` and `max`, and avoid integrals and sums inside one another.",
            ) from None
        failed = tuple(
            requirement
            for requirement, test in self._requirements
            if not all(_holds(c.compiled, test, c.values, "this requirement", requirement.place) for c in cases)
        )
        return SolvedProblem(self.problem, inputs, cases, failed)

    def _case(
        self, label: str, givens: Mapping[str, Value], picks: Mapping[str, str], values: Values, *, lenient: bool
    ) -> SolvedCase:
        """The one combination of regimes whose own tests hold for its own solution."""
        found, failures = [], []
        for first in self._store.firsts:
            try:
                one, (results, verdicts, roots) = self._in_regimes(first, values, lenient)
                found.append(SolvedCase(label, givens, picks, results, verdicts, roots, one.compiled, one.dependencies))
            except NoSolution as error:
                failures.append(error)
        if len(found) > 1:
            guards = [[step for step in case.plan.steps if isinstance(step, Guard)] for case in found]
            guard = next(guard for guard in guards[0] + guards[1] if not (guard in guards[0] and guard in guards[1]))
            cause = f"more than one regime of law `{guard.law}` has a solution that passes its own test"
            raise NoSolution(cause, guard.place, "Rule one out with `min` or `max` on an unknown, or by its `when`.")
        if not found:
            failure = min(failures, key=lambda failure: isinstance(failure, _OtherRegime))
            raise NoSolution(
                f"in case {label}, " * bool(label) + failure.cause, failure.place, failure.remedy, failure.note
            )
        return found[0]

    def _in_regimes(self, first: ReadyPlan, givens: Values, lenient: bool) -> tuple[ReadyPlan, _Results]:
        """Piece by piece and in closed form where that holds for these numbers, and else numerically."""
        one = self._store.fitted(first, givens)
        try:
            results = _run(one.compiled, givens, lenient)
        except ClosedFormFails:
            one = self._store.fitted(first, givens, closed_forms=False)
            return one, _run(one.compiled, givens, lenient)
        if Unanswered.NOT_YET not in one.plan.asked.values():
            return one, results
        # Where the corners lie depended on the results. The pieces may have roots that the whole has not.
        finer = self._store.fitted(first, results[0])
        with suppress(NoSolution):
            again = _run(finer.compiled, givens, lenient)
            own = [name for name in self.problem.unknowns if name in results[0]]
            if all(cmath.isclose(again[0][name], results[0][name], rel_tol=1e-6, abs_tol=1e-12) for name in own):
                return finer, again
        return one, results


def _searches(plans: Sequence[Plan], tests: Sequence[Test]) -> bool:
    """Whether any value comes from an iteration. Formulas alone need no watch on their time."""
    parts = [*tests, *(part for one in plans for step in one.steps for part in formulas(step))]
    has_system = any(
        isinstance(step, SolveBlock) and isinstance(step.head, System) for one in plans for step in one.steps
    )
    return (
        has_system
        or any(one.odes or one.asked for one in plans)
        or any(isinstance(n, OverRange) for part in parts for n in walk(part))
    )


def _holds(compiled: CompiledPlan, test: Test, values: Values, title: str, place: Place) -> bool:
    try:
        return compiled.holds(test, values)
    except numeric.UNDEFINED as trouble:
        if compiled.problem.as_printed:
            return False
        remedy = "Change the test, or keep the givens where it has a value."
        remedy = "Change the givens, or extend the table." if isinstance(trouble, OutsideTable) else remedy
        cause = f"{title} cannot be decided: {why_undefined([trouble])}"
        raise _Undecided(cause, test.place or place, remedy) from None


def _run(compiled: CompiledPlan, givens: Values, lenient: bool) -> _Results:
    values: dict[str, Scalar] = dict(givens)
    verdicts, roots = {}, {}
    for position, step in enumerate(compiled.plan.steps):
        match step:
            case SolveBlock():
                roots[position] = _roots(compiled, position, step, values, lenient)
                chosen = next(root for root in roots[position] if not root.rejected)
                values |= {name: chosen.settled(compiled.plan.unknowns[name]) for name in chosen.values}
            case Guard():
                _require_regime(compiled, step, values)
            case Decision():
                # A mistake is shown by its numbers, also where they lead to no verdict.
                with suppress(*[_Undecided] * lenient):
                    verdicts[step.verdict.name] = _outcome(compiled, step.verdict, values)
            case FormulaAnswer():
                pass
            case _:
                assert_never(step)
    _require_order(compiled, values)
    return values, verdicts, roots


def _require_order(compiled: CompiledPlan, values: Values) -> None:
    for law in compiled.problem.laws.values():
        if law.within and len(ends := law.within.operands[::2]) == 2:
            low, high = (compiled.function(end)(values) for end in ends)
            if compare(low, ">", high):
                cause = f"a stage ends before it begins: `{spelled(ends[1])}` is less than `{spelled(ends[0])}`"
                raise NoSolution(cause, law.place, "Check the givens. `ends` counts from the start of the first stage.")


def _roots(
    compiled: CompiledPlan, position: int, block: SolveBlock, values: Values, lenient: bool
) -> tuple[Candidate, ...]:
    """A part of a closed form that has no value for these numbers fails as the whole form would."""
    try:
        return solve_block(compiled, block, values, lenient=lenient)
    except NoSolution as error:
        users = [
            step
            for step in compiled.plan.steps[position + 1 :]
            if isinstance(step, SolveBlock) and block.targets[0] in inputs_of(step)
        ]
        if block.targets[0] in compiled.plan.aliases and any(check.claims for step in users for check in step.checks):
            raise ClosedFormFails(error.cause, error.place, error.remedy) from None
        raise


def _require_regime(compiled: CompiledPlan, guard: Guard, values: Values) -> None:
    def holds(test: Test) -> bool:
        return _holds(compiled, test, values, f"the regime of law `{guard.law}`", guard.place)

    if any(map(holds, guard.fails)) or (guard.holds and not holds(guard.holds)):
        if guard.general and compiled.problem.laws[guard.law].regimes[0].when is None:
            remedy = "Remove `time_constant`, or keep the givens to stronger damping by `require`."
            raise _OtherRegime(
                f"the solution of law `{guard.law}` is not a sum of two exponentials", guard.place, remedy
            )
        remedy = "Add a regime with `when: otherwise`, or keep the givens within the regimes by `require`."
        raise _OtherRegime(f"no regime of law `{guard.law}` holds for these givens", guard.place, remedy)


def _outcome(compiled: CompiledPlan, verdict: Verdict, values: Values) -> str:
    for outcome, test in verdict.outcomes.items():
        if test is None or _holds(compiled, test, values, f"the verdict `{verdict.name}`", verdict.place):
            return outcome
    remedy = "Let its last outcome have the test `otherwise`."
    raise NoSolution(f"no outcome of the verdict `{verdict.name}` holds", verdict.place, remedy)
