"""Many draws of one problem, and what they show of it."""

import math
import random
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from derive import limits
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.quantity import Unit
from derive.formula.tree import names
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.inputs import Inputs, choose_inputs, drawn_with
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.solver.writing_out import expand_test
from derive.source.spec.problem import Given, Problem

_BINS = 10


@dataclass(frozen=True)
class Spread:
    """The values of one answer, in its own unit. The histogram's bins are equally wide."""

    unit: str
    low: float
    high: float
    histogram: tuple[int, ...]


@dataclass(frozen=True)
class Survey:
    draws: int
    passed: int  # those that have a solution and meet `require`
    variants: int  # counted where `exact`, else estimated from the share that passed
    exact: bool
    answers: Mapping[str, Spread]
    verdicts: Mapping[str, Mapping[str, int]]
    rejected: Mapping[str, int]  # by each requirement


@dataclass(frozen=True)
class Sample:
    survey: Survey
    passed: list[SolvedProblem]
    unsolved: list[tuple[Inputs, NoSolution]]


def sample(model: PlannedProblem, draws: int) -> Sample:
    """Every combination where there are few, and else the same draws on every run. A slow problem gets fewer."""
    problem = model.problem
    total = combinations(problem)
    pick = random.Random(0)
    if exhaustive := total <= draws:
        inputs = _every(problem)
    else:
        inputs = (choose_inputs(problem, lambda _, count: pick.randrange(count)) for _ in range(draws))
    compiled = CompiledPlan(problem, model.plans[0])
    tests = [(requirement.text, expand_test(problem, requirement.test)) for requirement in problem.requirements]
    on_givens = [(text, test) for text, test in tests if set(names(test)) <= set(problem.givens)]

    def ruled_out(one: Inputs) -> list[str]:
        """Numbers that `require` rejects by themselves need have no solution."""
        failed = []
        for label in [case.label for case in problem.cases] or [""]:
            values = {name: given.si for name, given in one.givens_of(label).items()}
            with suppress(NoSolution, *UNDEFINED):
                failed += [text for text, test in on_givens if not compiled.holds(test, dict(values))]
        return failed

    passed, unsolved, count = [], [], 0
    rejected = dict.fromkeys((text for text, _ in tests), 0)
    deadline = time.monotonic() + limits.DRAW_SECONDS * max(draws / 400, 0.5)
    for one in inputs:
        count += 1
        try:
            if not (failed := ruled_out(one)):
                worked = model.solve(one)
                failed = [requirement.text for requirement in worked.failed]
                passed += [] if failed else [worked]
        except NoSolution as error:
            unsolved.append((one, error))
        for text in set(failed):
            rejected[text] += 1
        if time.monotonic() > deadline:
            exhaustive = False
            break
    different = len({(*worked.inputs.values.values(), *worked.inputs.picks.values()) for worked in passed})
    variants = different if exhaustive else max(total * len(passed) // count, different)
    survey = Survey(count, len(passed), variants, exhaustive, _answers(passed), _verdicts(passed), rejected)
    return Sample(survey, passed, unsolved)


def combinations(problem: Problem) -> int:
    """How many different draws there are, before `require`."""

    def ways(givens: Mapping[str, Given], but: set[str]) -> int:
        return math.prod(
            {drawn_with(problem, g): len(g.pool) or 1 for name, g in givens.items() if name not in but}.values()
        )

    count, by_cases = 1, set()
    for case in problem.cases:
        own = {name: g for group, pick in case.picks.items() for name, g in problem.groups[group].options[pick].items()}
        count *= ways({**own, **case.givens}, set())
        by_cases |= set() if problem.cases_are_parts else {*own, *case.givens, *case.picks}
    members = {name for group in problem.groups.values() for option in group.options.values() for name in option}
    for group in problem.groups.values():
        if group.name not in by_cases:
            count *= sum(ways(group.options[option], by_cases) for option in group.drawn)
    return count * ways(problem.givens, by_cases | members)


def _every(problem: Problem) -> Iterator[Inputs]:
    """An odometer whose wheels are the picks, in the order in which they are asked for."""
    wheels: list[int] = []
    counts: list[int] = []

    def pick(_: str, count: int) -> int:
        counts.append(count)
        if len(wheels) < len(counts):
            wheels.append(0)
        return wheels[len(counts) - 1]

    while True:
        counts.clear()
        yield choose_inputs(problem, pick)
        while wheels and wheels[-1] == counts[len(wheels) - 1] - 1:
            wheels.pop()
        if not wheels:
            return
        wheels[-1] += 1


def _answers(passed: list[SolvedProblem]) -> dict[str, Spread]:
    """Of a complex answer, its magnitude."""
    values: dict[str, tuple[Unit, list[float]]] = {}
    for worked in passed:
        for name in worked.problem.find:
            for case in worked.cases:
                if (value := case.values.get(name)) is not None and worked.problem.asks(name, case.label):
                    unit = worked.problem.unknowns[name].unit
                    number = unit.from_si(abs(value) if isinstance(value, complex) else value)
                    values.setdefault(case.key(name), (unit, []))[1].append(float(f"{number:.10g}"))
    return {key: _spread(unit, numbers) for key, (unit, numbers) in values.items()}


def _spread(unit: Unit, numbers: list[float]) -> Spread:
    low, high = min(numbers), max(numbers)
    bins = [min(int((number - low) / (high - low or 1) * _BINS), _BINS - 1) for number in numbers]
    return Spread(str(unit), low, high, tuple(map(bins.count, range(_BINS if high > low else 1))))


def _verdicts(passed: list[SolvedProblem]) -> dict[str, dict[str, int]]:
    counts: dict[str, dict[str, int]] = {}
    for worked in passed:
        for case in worked.cases:
            for name, outcome in case.verdicts.items():
                counts.setdefault(case.key(name), dict.fromkeys(worked.problem.verdicts[name].outcomes, 0))[
                    outcome
                ] += 1
    return counts
