"""The plans of one problem: one for each combination of regimes and each way in which its corners can lie."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

from derive import limits
from derive.errors import DeriveError
from derive.formula.evaluate import Values
from derive.formula.symbolic.effort import Effort
from derive.solver.dependencies import Dependencies
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.pieces import Witness
from derive.solver.planning.planner import plan
from derive.solver.staging import without_stages
from derive.solver.steps import Plan
from derive.source.spec.problem import Problem


@dataclass(eq=False)
class ReadyPlan:
    problem: Problem  # as it is planned, with its stages written out
    written: Problem
    plan: Plan
    selection: Mapping[str, int]
    closed_forms: bool

    @cached_property
    def compiled(self) -> CompiledPlan:
        return CompiledPlan(self.problem, self.plan)

    @cached_property
    def dependencies(self) -> Dependencies:
        return Dependencies(self.written, self.plan)

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "compiled"}


class PlanStore:
    """`firsts` are planned at once, for the default values, so that a fault of the laws shows on loading."""

    def __init__(self, problem: Problem, effort: Effort) -> None:
        self._written, problem = problem, without_stages(problem)
        self._problem = problem
        self._effort = effort
        self.ready: list[ReadyPlan] = []
        defaults = choose_inputs(problem).givens_of(problem.cases[0].label if problem.cases else "")
        witness = Witness(problem, {name: given.si for name, given in defaults.items()})
        forks = self._planned({}, witness, closed_forms=True).plan.forks
        if math.prod(forks.values()) > limits.REGIME_COMBINATIONS:
            cause = f"the regimes of the laws make more than {limits.REGIME_COMBINATIONS} combinations"
            raise DeriveError(cause, problem.place, "Use `if(test, then, otherwise)` inside some of the laws instead.")
        for way in list(product(*map(range, forks.values())))[1:]:
            self._planned(dict(zip(forks, way, strict=True)), witness, closed_forms=True)
        self.firsts = tuple(self.ready)

    def fitted(self, first: ReadyPlan, values: Values, *, closed_forms: bool = True) -> ReadyPlan:
        """The plan for the same regimes and for the corners as they lie with these values."""
        if closed_forms and not first.plan.asked:
            return first
        witness = Witness(self._problem, values)
        for one in self.ready:
            alike = one.selection == first.selection and one.closed_forms == closed_forms
            if alike and witness.replies_alike(one.plan.asked):
                return one
        return self._planned(first.selection, witness, closed_forms=closed_forms)

    def _planned(self, selection: Mapping[str, int], witness: Witness, *, closed_forms: bool) -> ReadyPlan:
        made = plan(self._problem, selection, self._effort, witness, closed_forms=closed_forms)
        self.ready.append(ReadyPlan(self._problem, self._written, made, selection, closed_forms))
        return self.ready[-1]
