"""Solving the small problems in tests/samples, or one written in a test."""

from pathlib import Path

import derive
from derive.solver.confirm import confirmed
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.load import load_problem
from derive.source.problem.overrides import restate

SAMPLES = Path(__file__).parent / "samples"


def model_of(problem, find=(), **pinned):
    path = problem if isinstance(problem, Path) else SAMPLES / f"{problem}.yaml"
    return PlannedProblem(restate(load_problem(path), {name: str(value) for name, value in pinned.items()}, list(find)))


def case_of(problem, find=(), **pinned):
    model = model_of(problem, find, **pinned)
    return model.solve(choose_inputs(model.problem)).cases[0]


def values_of(problem, find=(), **pinned):
    """In SI."""
    return case_of(problem, find, **pinned).values


def written(folder, text):
    path = folder / "problem.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def solved_with_key(tmp_path, text):
    """The solution, which the second opinion accepts and of which nothing is doubted, and its key on one line."""
    solution = derive.solve(written(tmp_path, text))
    confirmed(solution._worked)
    assert not solution.warnings
    return solution, " ".join(solution.text(400).split())
