"""Drawing a variant. Each choice is a hash of what identifies it, so no generator and no other variant affects it."""

import hashlib
import time
from collections import Counter
from functools import partial

from derive import limits
from derive.errors import DeriveError
from derive.solver.evaluation.inputs import Inputs, choose_inputs
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.spec.problem import Problem


def hashed(*parts: object) -> int:
    return int.from_bytes(hashlib.sha256("\x1f".join(map(str, parts)).encode()).digest()[:16])


def draw(model: PlannedProblem, seed: int, variant: str, occurrence: int = 0) -> SolvedProblem:
    """The first attempt that has a solution and meets every `require`."""
    problem, end = model.problem, time.process_time() + limits.DRAW_SECONDS
    failures: Counter[tuple[object, ...]] = Counter()
    first: dict[tuple[object, ...], DeriveError] = {}
    is_fixed = choose_inputs(problem, lambda _, count: 0) == choose_inputs(problem, lambda _, count: count - 1)
    attempts = 0
    while attempts < (1 if is_fixed else limits.DRAWS) and time.process_time() < end:
        inputs = choose_inputs(problem, partial(_pick, (seed, variant, problem.id, occurrence), attempts))
        attempts += 1
        if attempts < 50 and not is_fixed and _repeats_a_case(problem, inputs):
            continue
        try:
            worked = model.solve(inputs)
        except NoSolution as error:
            faults = [DeriveError(error.cause, error.place, error.remedy)]
        else:
            if not worked.failed:
                return worked
            remedy = (
                "Widen the ranges of the givens, or loosen the requirement. `derive check` shows the share that passes."
            )
            faults = [DeriveError(f"the requirement `{r.text}` fails", r.place, remedy) for r in worked.failed]
        for fault in faults:
            failures[fault.place, fault.remedy] += 1
            first.setdefault((fault.place, fault.remedy), fault)
    key, count = failures.most_common(1)[0]
    cause = f"no variant of `{problem.id}` was found: in {count} of {attempts} draws, {first[key].cause}"
    raise DeriveError(cause, first[key].place, first[key].remedy)


def _pick(who: tuple[object, ...], attempt: int, given: str, count: int) -> int:
    return hashed(*who, given, attempt) % count


def _repeats_a_case(problem: Problem, inputs: Inputs) -> bool:
    cases = [tuple(given.si for given in inputs.givens_of(case.label).values()) for case in problem.cases]
    if problem.cases_are_parts:
        common = tuple(given.si for given in inputs.givens_of("").values())
        cases = [common, *(own for own, case in zip(cases, problem.cases, strict=True) if case.givens or case.picks)]
    return len(set(cases)) < len(cases)
