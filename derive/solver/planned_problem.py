"""A problem planned once, and then solved for any number of variants."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from derive import limits
from derive.errors import DeriveError
from derive.formula import numeric
from derive.formula.deadline import OutOfTime, within
from derive.formula.evaluate import Values
from derive.formula.quantity import Quantity, Scalar
from derive.formula.tree import Expr, Over, Test, walk
from derive.solver.dependencies import Outline
from derive.solver.evaluation.compiled_plan import Machine
from derive.solver.evaluation.inputs import Inputs, of_case
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.roots import Root, settled, solve_block
from derive.solver.evaluation.solved import Worked, WorkedCase
from derive.solver.planning.expand import plain_test
from derive.solver.planning.planner import plan
from derive.solver.steps import Block, Decision, Guard, Plan, System, formulas
from derive.source.spec.problem import Problem


class _OtherRegime(NoSolution):
    """These numbers belong to another form of a law."""


class Model:
    """Holds a plan for each combination of regimes. It can be pickled, so that a worker need not plan again."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.plans = _plans(problem)
        self._requirements = [(r, plain_test(problem, r.test)) for r in problem.requirements]
        self._may_take_long = _searches(self.plans, [test for _, test in self._requirements])
        self._mistaken: dict[str, Model] | None = None
        self._machines: list[tuple[Machine, Outline]] = []

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_machines": [], "_mistaken": self.mistakes}

    @property
    def mistakes(self) -> Mapping[str, "Model"]:
        """The model that each declared mistake makes of this one."""
        if self._mistaken is None:
            problem = self.problem
            self._mistaken = {
                name: Model(
                    replace(problem, laws={**problem.laws, **mistake.laws}, mistakes={}, requirements=(), figures={})
                )
                for name, mistake in problem.mistakes.items()
            }
        return self._mistaken

    def solve(self, inputs: Inputs) -> Worked:
        return self._solve(inputs, lenient=False)

    def mistaken(self, inputs: Inputs) -> dict[str, Worked]:
        """What each mistake leads to, where it leads to a result at all."""
        found = {}
        for name, model in self.mistakes.items():
            try:
                found[name] = model._solve(inputs, lenient=True)
            except NoSolution:
                continue
        return found

    def sweep(self, worked: Worked, case: WorkedCase, x: str, y: Expr, points: Sequence[float]) -> list[float | None]:
        """The value of `y` at each value of a variable or a given, in SI; None where it has none."""

        def value(point: float) -> float:
            if x not in case.givens:
                return float(case.machine.foreign(y)({**case.values, x: point}))
            values = {name: given.si for name, given in case.givens.items()} | {x: point}
            try:
                other = self._case(case.label, case.givens, case.picks, values, lenient=False)
            except NoSolution:
                return math.nan
            return float(other.machine.foreign(y)(other.values))

        return [None if math.isnan(found := numeric.attempt(value, point)) else found for point in points]

    def _solve(self, inputs: Inputs, *, lenient: bool) -> Worked:
        def work() -> tuple[WorkedCase, ...]:
            cases = []
            for label in [case.label for case in self.problem.cases] or [""]:
                givens = {name: inputs.values[key] for name, key in of_case(inputs.values, label).items()}
                picks = {name: inputs.picks[key] for name, key in of_case(inputs.picks, label).items()}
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
        failed = tuple(r for r, test in self._requirements if not all(_holds(c.machine, test, c.values) for c in cases))
        return Worked(self.problem, inputs, cases, failed)

    def _case(
        self, label: str, givens: Mapping[str, Quantity], picks: Mapping[str, str], values: Values, *, lenient: bool
    ) -> WorkedCase:
        """The one combination of regimes whose own tests hold for its own solution."""
        if not self._machines:
            self._machines = [(Machine(self.problem, one), Outline(self.problem, one)) for one in self.plans]
        found, failures = [], []
        for machine, outline in self._machines:
            try:
                results, verdicts, roots = _run(machine, values, lenient)
                found.append(WorkedCase(label, givens, picks, results, verdicts, roots, machine, outline))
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


def _plans(problem: Problem) -> list[Plan]:
    first = plan(problem, {})
    if math.prod(first.forks.values()) > limits.REGIME_COMBINATIONS:
        cause = f"the regimes of the laws make more than {limits.REGIME_COMBINATIONS} combinations"
        raise DeriveError(cause, problem.place, "Use `if(test, then, otherwise)` inside some of the laws instead.")
    ways = list(product(*map(range, first.forks.values())))[1:]
    return [first, *(plan(problem, dict(zip(first.forks, way, strict=True))) for way in ways)]


def _searches(plans: Sequence[Plan], tests: Sequence[Test]) -> bool:
    """Whether any value comes from an iteration. Formulas alone need no watch on their time."""
    parts = [*tests, *(part for one in plans for step in one.steps for part in formulas(step))]
    has_system = any(isinstance(step, Block) and isinstance(step.head, System) for one in plans for step in one.steps)
    return (
        has_system or any(one.odes for one in plans) or any(isinstance(n, Over) for part in parts for n in walk(part))
    )


def _holds(machine: Machine, test: Test, values: Values) -> bool:
    try:
        return machine.holds(test, values)
    except numeric.UNDEFINED:
        return False


def _run(machine: Machine, givens: Values, lenient: bool) -> tuple[Values, dict[str, str], dict[int, tuple[Root, ...]]]:
    values: dict[str, Scalar] = dict(givens)
    verdicts, roots = {}, {}
    for position, step in enumerate(machine.plan.steps):
        if isinstance(step, Block):
            roots[position] = solve_block(machine, step, values, lenient=lenient)
            for name, value in next(root for root in roots[position] if not root.rejected).values.items():
                values[name] = settled(machine.plan.unknowns[name], value)
        elif isinstance(step, Guard):
            earlier = any(_holds(machine, test, values) for test in step.fails)
            if earlier or (step.holds and not _holds(machine, step.holds, values)):
                remedy = "Add a regime with `when: otherwise`, or keep the givens within the regimes by `require`."
                raise _OtherRegime(f"no regime of law `{step.law}` holds for these givens", step.place, remedy)
        elif isinstance(step, Decision):
            verdict = step.verdict
            outcome = next((k for k, t in verdict.outcomes.items() if t is None or _holds(machine, t, values)), None)
            if outcome is None:
                remedy = "Let its last outcome have the test `otherwise`."
                raise NoSolution(f"no outcome of the verdict `{verdict.name}` holds", verdict.place, remedy)
            verdicts[verdict.name] = outcome
    return values, verdicts, roots
