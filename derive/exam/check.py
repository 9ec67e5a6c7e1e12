"""Checking problem and exam files as far as can be done without printing them."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from derive.document.localised import LocalisedSolution
from derive.document.notation.letters import hard_to_tell_apart
from derive.document.notation.problem_symbols import notation_for
from derive.document.problem import solution, statement, title
from derive.document.slots import filled_line
from derive.errors import DeriveError, Place
from derive.exam import audit
from derive.exam.draw import draw
from derive.exam.survey import Survey, sample
from derive.exam.variants import PlannedExam, numbered
from derive.exam.workers import serve_a_parent
from derive.solver.both_readings import doubt_warnings
from derive.solver.confirm import confirmed
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source import bank
from derive.source.bank import PROBLEM_KEYS
from derive.source.exam.load import load_exam
from derive.source.faults import Faults
from derive.source.problem.load import load_problem
from derive.source.spec.problem import Text
from derive.source.text.language import Language, load_language
from derive.source.text.translations import missing_translations
from derive.source.yaml.read import read_nodes

_ALONE = 4  # files; up to so many, starting workers costs more than it saves
_CONFIRMED = 20  # draws that get the second opinion, beside one of each kind


@dataclass(frozen=True)
class Report:
    path: Path
    kind: str  # problem or exam
    errors: Sequence[DeriveError] = ()
    warnings: Sequence[DeriveError] = ()
    survey: Survey | None = None
    references: int = 0  # how many were found right
    notes: Sequence[str] = ()  # worth knowing, but no fault


def check_all(refs: Sequence[str], draws: int, templates: Path | None = None) -> Iterator[Report]:
    """A report for each file, in order. A ref is a file, a folder or a bundled id."""
    known = bank.problem_paths() | bank.exam_paths()
    paths = list(dict.fromkeys(path for ref in refs for path in _files(ref, known))) if refs else list(known.values())
    work = partial(check_file, draws=draws, templates=templates)
    workers = min(os.cpu_count() or 1, len(paths) // _ALONE)
    if workers < 2:
        yield from map(work, paths)
        return
    pool = ProcessPoolExecutor(workers, get_context("spawn"), serve_a_parent)
    try:
        yield from pool.map(work, paths)
    finally:
        pool.shutdown(cancel_futures=True)


def check_file(path: Path, draws: int = 200, templates: Path | None = None) -> Report:
    report, errors, warnings = Report(path, "problem"), Faults(), Faults()
    with errors:
        if any(key in read_nodes(path).entries for key in ("problems", "header")):
            report = replace(report, kind="exam")
            _check_exam(report, draws, templates, errors, warnings)
        else:
            report = _check_problem(report, PlannedProblem(load_problem(path)), draws, templates, errors, warnings)
    return replace(report, errors=errors.found, warnings=warnings.found)


def _files(ref: str, known: dict[str, Path]) -> list[Path]:
    folder = Path(ref)
    if not folder.is_dir() or ref in known:
        return [bank.find(ref, known, "problem, exam or folder")]
    found = []
    for inner, folders, names in os.walk(folder):
        # The folder of a printed exam holds copies, which are not to be edited.
        folders[:] = sorted(
            name for name in folders if name[0] != "." and not Path(inner, name, "manifest.json").exists()
        )
        found += [Path(inner, name) for name in sorted(names) if name.lower().endswith(bank.SUFFIXES)]
    if not (found := [path for path in found if _is_ours(path)]):
        raise DeriveError("this folder holds no problem or exam", Place(ref), "Their files end in `.yaml`.")
    return found


def _is_ours(path: Path) -> bool:
    """Tables and languages are YAML too. A file that cannot be read is checked, so that its fault is told."""
    try:
        return any(key in read_nodes(path).entries for key in (*PROBLEM_KEYS, "problems"))
    except DeriveError:
        return True


def _check_problem(
    report: Report, model: PlannedProblem, draws: int, templates: Path | None, errors: Faults, warnings: Faults
) -> Report:
    problem = model.problem
    incomplete = {code: missing_translations(problem, code) for code in problem.texts}
    warnings.add(*model.problem.shadowed)
    warnings.add(*doubt_warnings(model), *(fault for faults in incomplete.values() for fault in faults))
    usual: list[SolvedProblem] = []
    with errors:
        usual.append(model.solve(choose_inputs(problem)))
        remedy = "Change `value`, which `derive solve` uses, or the requirement."
        warnings.add(*(DeriveError(f"the default values fail `{r.text}`", r.place, remedy) for r in usual[0].failed))
    for reference in problem.references:
        wrong = list(audit.wrong_references(model, reference))
        errors.add(*wrong)
        report = replace(report, references=report.references + (not wrong))
    drawn: list[SolvedProblem] = []
    with errors:
        found = sample(model, draws)
        report = replace(report, survey=None if problem.is_theory else found.survey)
        warnings.add(*audit.unsolved(problem, found), *audit.unvarying(problem, found.passed))
        if found.survey.exact and found.survey.draws == 1 and not problem.is_theory:
            report = replace(report, notes=("no given has a `range` or `choose`, so every variant is the same",))
        drawn = found.passed or [draw(model, 0, "001")]
    with errors:
        for worked in (*_unlike(usual + drawn), *drawn[:_CONFIRMED]):
            confirmed(worked)
    warnings.add(*model.limits_met)
    with errors:
        warnings.add(*audit.unstated(problem, usual + drawn), *audit.idle_mistakes(model, drawn))
        warnings.add(*audit.lenient_tolerances(model, drawn))
    for code in [code for code, faults in incomplete.items() if not faults] if problem.texts else ["en"]:
        with errors:
            _build(model, _unlike(usual + drawn), code, templates)
            warnings.add(*_lookalikes(model, load_language(code, templates)))
    return report


def _lookalikes(model: PlannedProblem, language: Language) -> Iterator[DeriveError]:
    problem = model.problem
    notation = notation_for(model, language, problem.texts.get(language.code) or Text(problem.place))
    places = {one.name: one.place for group in (problem.givens, problem.unknowns) for one in group.values()}
    for first, second in hard_to_tell_apart({name: notation.symbol(name) for name in places}):
        cause = f"in `{language.code}`, the symbols of `{first}` and `{second}` differ only by an accent"
        yield DeriveError(cause, places[second], "Give one another subscript, under `subscripts` or `symbols`.")


def _unlike(variants: list[SolvedProblem]) -> list[SolvedProblem]:
    """The first variant, and each later one that brings an option, a regime or an outcome not yet seen."""
    seen: set[object] = set()
    kept = []
    for worked in variants:
        traits = {t for c in worked.cases for t in (id(c.dependencies), *c.picks.items(), *c.verdicts.items())}
        if traits - seen:
            kept.append(worked)
            seen |= traits
    return kept


def _build(model: PlannedProblem, variants: list[SolvedProblem], code: str, templates: Path | None) -> None:
    try:
        language = load_language(code, templates)
    except DeriveError as error:
        place = text.place if (text := model.problem.texts.get(code)) else model.problem.place
        raise DeriveError(error.cause, error.place or place, error.remedy) from None
    for worked in variants:
        localised = LocalisedSolution(model, worked, language)
        for part in (title, statement, solution):
            part(localised)
        for prose in localised.text.mistakes.values():
            filled_line(localised, prose, worked.cases[0])


def _check_exam(report: Report, draws: int, templates: Path | None, errors: Faults, warnings: Faults) -> None:
    """Bundled problems are known to be sound, so they are only drawn as this exam narrows them, and built."""
    exam = load_exam(report.path)
    with errors:
        exam.require_language(exam.language)
    buildable = not len(errors)
    planned = PlannedExam(exam)
    for model in (model for models in planned.models for model in models):
        with errors:
            if not model.problem.path.is_relative_to(exam.bank):
                _check_problem(report, model, draws, templates, errors, warnings)
            elif buildable:
                _build(model, [confirmed(draw(model, 0, "001"))], exam.language, templates)
    if not len(errors):
        list(planned.variants(0, numbered(3)))
