"""What was decided after the exam: a corrected problem, or one that is annulled or awarded."""

import copy
import datetime
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from itertools import count
from pathlib import Path
from typing import Literal

from derive import bundled
from derive.document.marking_scheme import Option, is_accepted
from derive.errors import DeriveError, Place, listing
from derive.exam import manifest
from derive.exam.manifest import Stored
from derive.exam.saving import save
from derive.exam.variants import Task, Variant
from derive.formula.quantities.quantity import Quantity
from derive.solver.both_readings import doubt_warnings
from derive.solver.confirm import confirmed
from derive.solver.evaluation.inputs import Inputs, choose_inputs
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.load import load_problem
from derive.source.spec.keys import CaseKey
from derive.source.spec.problem import Problem

Ruling = Literal["corrected", "annulled", "awarded", "restored"]

LIST = "corrections.json"
_KEYS = "keys.txt"  # the digests of the corrected keys


@dataclass(frozen=True)
class Correction:
    kind: Ruling
    problem: int  # its number in the exam file
    choice: int = 0  # among `one_of`
    file: str = ""  # the copy of a corrected problem, from the folder of corrections
    date: str = ""


def read(folder: Path) -> list[Correction]:
    path = folder / manifest.CORRECTIONS / LIST
    try:
        return [Correction(**entry) for entry in json.loads(path.read_text("utf-8-sig"))] if path.is_file() else []
    except (ValueError, TypeError):
        raise DeriveError("this file is damaged", Place(str(path)), "Restore it from a copy of the folder.") from None


def in_force(corrections: Sequence[Correction]) -> list[Correction]:
    """A later one replaces an earlier one of its sort, and `restored` ends all those of its problem."""
    found: dict[tuple[int, int], Correction] = {}
    for one in corrections:
        if one.kind == "restored":
            found = {key: other for key, other in found.items() if other.problem != one.problem}
        else:
            found[one.problem, one.choice if one.kind == "corrected" else -1] = one
    return list(found.values())


def any_corrected(folder: Path) -> bool:
    return any(one.kind == "corrected" for one in in_force(read(folder)))


def rulings(folder: Path) -> dict[int, Ruling]:
    """The problems that are annulled or awarded, by their position among the exam's entries."""
    return {one.problem - 1: one.kind for one in in_force(read(folder)) if one.kind != "corrected"}


def applied(stored: Stored) -> Stored:
    """The exam with its corrected problems in the place of the printed ones."""
    root, models = stored.folder / manifest.CORRECTIONS, {}
    for one in (one for one in in_force(read(stored.folder)) if one.kind == "corrected"):
        path = (root / one.file).resolve()
        if not path.is_relative_to(root.resolve()):
            raise DeriveError("this file is damaged", Place(str(root / LIST)), "Restore it from a copy of the folder.")
        bank = root.resolve() / Path(one.file).parts[0] / "bank"
        models[one.problem - 1, one.choice] = PlannedProblem(load_problem(path, bank=bank))
    return _with_models(stored, models) if models else stored


def decide(
    stored: Stored, corrected: Sequence[str | Path], numbers: Mapping[Ruling, Sequence[int]]
) -> tuple[list[Correction], dict[str, bytes], list[str]]:
    """The new corrections, their files, and the warnings. Each is tried on every paper; nothing is written."""
    entries, today = stored.planned.exam.entries, datetime.date.today().isoformat()
    found = [Correction(kind, number, date=today) for kind, listed in numbers.items() for number in listed]
    for one in found:
        if not 1 <= one.problem <= len(entries):
            raise DeriveError(f"the exam has no problem {one.problem}", remedy=f"They run from 1 to {len(entries)}.")
    if len({one.problem for one in found if one.kind != "restored"}) < sum(one.kind != "restored" for one in found):
        raise DeriveError("a problem is annulled or awarded twice", remedy="Choose one of --annul and --award.")
    files: dict[str, bytes] = {}
    warnings = [
        f"the correction of problem {number} is taken back too. To keep it, give it again (--corrected)."
        for number in numbers.get("restored", ())
        if len(kinds := {one.kind for one in in_force(read(stored.folder)) if one.problem == number}) > 1
        if "corrected" in kinds and not corrected
    ]
    free = (k for k in count(1) if not (stored.folder / manifest.CORRECTIONS / str(k)).exists())
    for ref in corrected:
        problem, k = load_problem(ref), next(free)
        places, model = _places_of(problem, stored), PlannedProblem(problem)
        trial = _with_models(stored, dict.fromkeys(places, model))
        trial.planned.exam.require_language(stored.language)
        for task in (
            task for variant in trial.variants for task in variant.tasks if (task.entry, task.choice) in places
        ):
            confirmed(model.solve(task.inputs))
        bank = bundled.PROBLEMS.resolve()
        own = [file for file in problem.files if not file.is_relative_to(bank)]
        copies = {f"{k}/{name}": file for name, file in manifest.copies_of(problem.files, own, bank).items()}
        files |= {name: file.read_bytes() for name, file in copies.items()}
        name = next(name for name, file in copies.items() if file == problem.path)
        found += [Correction("corrected", entry + 1, choice, name, today) for entry, choice in places]
        warnings += [*_unprinted(problem, stored, places), *map(str, doubt_warnings(model))]
    return sorted(found, key=lambda one: one.kind != "restored"), files, warnings


def remember(folder: Path, corrections: Sequence[Correction], files: Mapping[str, bytes]) -> None:
    root = folder / manifest.CORRECTIONS
    for name, content in files.items():
        save(root / name, content)
    save(root / LIST, json.dumps([asdict(one) for one in (*read(folder), *corrections)], indent=1).encode())


@contextmanager
def replacing_keys(folder: Path) -> Iterator[None]:
    """Removes the corrected keys that are as they were written, and notes those that the block writes."""
    record, target = folder / manifest.CORRECTIONS / _KEYS, folder / manifest.CORRECTED_KEYS

    def present() -> dict[Path, str]:
        return {path: manifest.digest(path.read_bytes()) for path in target.glob("*") if path.is_file()}

    written = set(record.read_bytes().decode("ascii", "replace").split()) if record.is_file() else set()
    before = present()
    for path in (path for path, digest in before.items() if digest in written):
        path.unlink()
    yield
    users = set(before.values()) - written
    save(record, "\n".join(sorted(set(present().values()) - users)).encode())


def _places_of(problem: Problem, stored: Stored) -> list[tuple[int, int]]:
    """By its name, by that of a file which it extends, or as the one problem that has its givens and answers."""
    entries = stored.planned.exam.entries
    printed = {(k, c): one for k, entry in enumerate(entries) for c, one in enumerate(entry.problems)}
    for name in (file.stem for file in problem.files if file.suffix in (".yaml", ".yml")):
        if found := [place for place, one in printed.items() if one.id == name]:
            return found
    alike = [p for p, one in printed.items() if one.find == problem.find and set(one.givens) <= set(problem.givens)]
    if len({printed[place].id for place in alike}) != 1:
        remedy = f"Give the file the name of one of {listing(dict.fromkeys(one.id for one in printed.values()))}."
        raise DeriveError("it is not clear which problem of the exam this corrects", problem.place, remedy)
    return alike


def _unprinted(problem: Problem, stored: Stored, places: Sequence[tuple[int, int]]) -> list[str]:
    """Whoever corrects a given's value would expect it to count."""
    printed = stored.planned.exam.entries[places[0][0]].problems[places[0][1]].givens
    new = [name for name, given in problem.givens.items() if name not in printed and not given.constant]
    changed = [
        name
        for name, given in problem.givens.items()
        if name in printed and not given.pool and not printed[name].pool and given.value.si != printed[name].value.si
    ]
    return [
        *([f"{problem.place}: {listing(new)} was not on the papers, and has the value in this file"] if new else []),
        *([f"{problem.place}: {listing(changed)} keeps the value that was printed"] if changed else []),
    ]


def _with_models(stored: Stored, models: Mapping[tuple[int, int], PlannedProblem]) -> Stored:
    planned = copy.copy(stored.planned)
    planned.models = [[models.get((k, c), one) for c, one in enumerate(pool)] for k, pool in enumerate(planned.models)]
    pairs = zip(planned.exam.entries, planned.models, strict=True)
    entries = tuple(replace(entry, problems=tuple(model.problem for model in pool)) for entry, pool in pairs)
    planned.exam = replace(planned.exam, entries=entries)

    def corrected(variant: Variant, task: Task) -> Task:
        if (model := models.get((task.entry, task.choice))) is None:
            return task
        try:
            return _task_for(model, stored.planned.models[task.entry][task.choice].problem, task)
        except NoSolution as error:
            cause = f"with the givens of variant {variant.sitter.id}, {error.cause}"
            remedy = f"If that paper has no solution, use --annul {task.entry + 1} or --award {task.entry + 1}."
            raise DeriveError(cause, error.place, remedy) from None

    variants = tuple(replace(v, tasks=tuple(corrected(v, task) for task in v.tasks)) for v in stored.variants)
    return replace(stored, planned=planned, variants=variants)


def _task_for(model: PlannedProblem, printed: Problem, task: Task) -> Task:
    """The givens and the options stay as printed. Which option is right is decided anew."""
    problem, usual = model.problem, choose_inputs(model.problem)
    shapes = [([case.label for case in one.cases], sorted(one.choices)) for one in (printed, problem)]
    drawn = [key.name for key in usual.values if key not in task.inputs.values and problem.givens[key.name].pool]
    values = {key: task.inputs.values.get(key, value) for key, value in usual.values.items()}
    odd = [key.name for key, value in values.items() if value.unit.dimension != usual.values[key].unit.dimension]
    if shapes[0] != shapes[1] or drawn or odd:
        what = f"the given `{(drawn or odd)[0]}`" if drawn or odd else "its cases or choices"
        remedy = "A correction keeps the givens, cases and choices that were printed. A new given needs a fixed value."
        raise DeriveError(f"this problem differs from the printed one in {what}", problem.place, remedy)
    inputs = Inputs(values, {key: task.inputs.picks.get(key, option) for key, option in usual.picks.items()})
    worked, options = model.solve(inputs), {}
    for key, listed in task.options.items():
        name, label = CaseKey.parse(key)
        case = worked.labelled(label)
        rights = [
            is_accepted(problem, problem.unknowns[name], case.values[name], one.value.si)
            if isinstance(one.value, Quantity)
            else one.value == case.verdicts[name]
            for one in listed
        ]
        if not any(rights):
            raise NoSolution(f"none of the printed options for `{key}` is right", problem.place)
        options[key] = tuple(Option(one.value, right) for one, right in zip(listed, rights, strict=True))
    return Task(task.entry, task.choice, inputs, options, {})
