"""A doubt about what a formula means, decided by solving the problem both ways."""

import cmath
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from derive.errors import DeriveError, ManyErrors
from derive.formula.quantities.numbers import rounded
from derive.solver.evaluation.inputs import Inputs, choose_inputs
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.meaning.sites import map_sites
from derive.source.spec.doubt import Doubt
from derive.source.spec.problem import Problem

_SHOWN = 4  # results of each reading

Outcome = SolvedProblem | DeriveError


class TwoReadings(NamedTuple):
    """A doubt, with the results of each reading."""

    doubt: Doubt
    typed: str
    other: str


def doubt_warnings(model: PlannedProblem, inputs: Inputs | None = None) -> list[DeriveError]:
    """One for each doubt that changes a result, for these givens or else the defaults."""
    if not model.problem.doubts:
        return []
    inputs = inputs or choose_inputs(model.problem)
    found = both_readings(model, inputs)
    warnings = list(map(_warning, found))
    if len(found) > 1:
        typed, every = (_solved(one, inputs) for one in (model, _reread(model.problem, [r.doubt for r in found])))
        summary = f"With the second reading of every warning: {_results(every, _differences(typed, every))}."
        last = warnings[-1]
        warnings[-1] = DeriveError(last.cause, last.place, f"{last.remedy}\n    {summary}")
    return warnings


def both_readings(model: PlannedProblem, inputs: Inputs) -> list[TwoReadings]:
    """A test is among them in any case, since other givens may come out otherwise."""
    if not model.problem.doubts:
        return []
    typed, found = _solved(model, inputs), []
    for doubt in model.problem.doubts:
        other = _solved(_reread(model.problem, [doubt]), inputs)
        names = _differences(typed, other)
        if names or any(edit.site.kind not in ("law", "function") for edit in doubt.edits):
            found.append(TwoReadings(doubt, _results(typed, names), _results(other, names)))
    return found


@contextmanager
def with_doubts(models: Sequence[PlannedProblem]) -> Iterator[None]:
    """A law that is read wrongly often has no solution at all, so the error comes with the doubts."""
    try:
        yield
    except DeriveError as error:
        if doubts := [doubt for model in models for doubt in doubt_warnings(model)]:
            raise ManyErrors([error, *doubts]) from None
        raise


def _reread(problem: Problem, doubts: Sequence[Doubt]) -> Problem:
    changed = {edit.site: edit.changed for doubt in doubts for edit in doubt.edits}
    return map_sites(replace(problem, mistakes={}, figures={}), lambda site, formula: changed.get(site, formula))


def _solved(problem: Problem | PlannedProblem, inputs: Inputs) -> Outcome:
    try:
        return (PlannedProblem(problem) if isinstance(problem, Problem) else problem).solve(inputs)
    except DeriveError as error:
        return error


def _differences(first: Outcome, second: Outcome) -> list[str]:
    """The answers that differ; if none does, the steps. An empty name stands for the requirements."""
    solved = [one for one in (first, second) if isinstance(one, SolvedProblem)]
    if len(solved) < 2:
        return list(solved[0].problem.find) if solved else []
    problem = solved[0].problem

    def differs(name: str) -> bool:
        return any(
            a.verdicts.get(name) != b.verdicts.get(name)
            or not cmath.isclose(a.values.get(name, 0), b.values.get(name, 0), rel_tol=1e-7, abs_tol=1e-30)
            for a, b in zip(solved[0].cases, solved[1].cases, strict=True)
        )

    made_up = [name for name in solved[0].cases[0].values if name not in problem.givens]
    found = [*filter(differs, problem.find)] or [*filter(differs, (*problem.unknowns, *problem.verdicts))]
    has_function = any(problem.unknowns[name].of for name in problem.find if name in problem.unknowns)
    is_function_only = not found and has_function and any(map(differs, made_up))
    fails = [[requirement.text for requirement in one.failed] for one in solved]
    return found + [""] * (fails[0] != fails[1]) + list(problem.find) * is_function_only


def _results(outcome: Outcome, names: Sequence[str]) -> str:
    if isinstance(outcome, DeriveError):
        return "no solution"
    found = []
    for name in names or outcome.problem.find:
        if not name:
            found.append("a requirement fails" if outcome.failed else "the requirements hold")
        for case in outcome.cases:
            if name in case.verdicts:
                found.append(f"{case.key(name)} = {case.verdicts[name]}")
            elif name in case.values:
                value, unit = case.values[name], case.plan.unknowns[name].unit
                parts = [rounded(part, unit, 5) for part in (value.real, value.imag)]
                found.append(f"{case.key(name)} = {parts[0]}" + f" + j {parts[1]}" * isinstance(value, complex))
    return ", ".join(found[:_SHOWN]) or "a formula of its own"


def _warning(readings: TwoReadings) -> DeriveError:
    doubt, first = readings.doubt, readings.doubt.edits[0]

    def texts(which: str) -> str:
        several = len(doubt.edits) > 1
        lines = (f"line {edit.place.line}: " * several + getattr(edit, which) for edit in doubt.edits)
        return "".join(f"\n        {line}" for line in lines)

    titles = " and ".join(dict.fromkeys(edit.site.title for edit in doubt.edits))
    as_typed = f"As typed{', ' + doubt.typed if doubt.typed else ''}, which is used now"
    return DeriveError(
        f"{titles} can be read in two ways",
        first.place,
        f"{as_typed}: {readings.typed}. If that is meant, write:{texts('keep')}\n"
        f"    Read {doubt.other}: {readings.other}. If that is meant, write:{texts('change')}",
    )
