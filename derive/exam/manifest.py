"""`manifest.json`, and the copies of the sources: all that is needed to reprint and mark an exam."""

import cmath
import hashlib
import json
import math
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from derive.confinement import require_within
from derive.document.marking_scheme import Option, Question
from derive.document.paper import Sitter
from derive.errors import DeriveError, Place, did_you_mean
from derive.exam.spreadsheets import ANSWERS, AnswerRow, printed_points
from derive.exam.variants import PlannedExam, Task, Variant
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.phasors import parse_value
from derive.formula.quantities.quantity import Quantity
from derive.formula.symbolic.effort import Effort
from derive.solver.evaluation.inputs import Inputs
from derive.source.exam.load import Exam, load_exam
from derive.source.exam.roster import file_stem
from derive.source.spec.keys import CaseKey
from derive.version import VERSION

FORMAT = 2
NAME = "manifest.json"
JOURNAL = "marking.jsonl"
CORRECTIONS = "corrections"
CORRECTED_KEYS = "keys-corrected"
EXPORTS = "exports"
RESULTS = "results"
MARKS = "marks"
_SPELLINGS: tuple[Callable[[str], str], ...] = (str, lambda id: file_stem(id).casefold(), lambda id: id.lstrip("0"))
_TEMPLATE_FILES = ("*.j2", "logo.*", "languages/*.yaml")


@dataclass(frozen=True, eq=False)
class Stored:
    """An exam folder, opened."""

    folder: Path
    manifest: Mapping[str, Any]
    planned: PlannedExam
    language: str
    templates: Path | None
    variants: tuple[Variant, ...]

    def questions(self, variant: Variant, warnings: list[str]) -> list[Question]:
        """An answer that this version computes otherwise than the one that printed it has its printed value."""
        questions = []
        for task, question in zip(variant.tasks, self.planned.questions(variant), strict=True):
            cases = []
            for case in question.worked.cases:
                printed = {}
                for name in question.worked.problem.find:
                    if (then := task.answers.get(case.key(name))) is None:
                        continue
                    now = case.values.get(name, math.nan)
                    then = then if task.has_signs or not now else then * now / abs(now)
                    if not cmath.isclose(now, then, rel_tol=1e-6):
                        printed[name] = then
                        warnings.append(
                            f"variant {variant.sitter.id}, problem {question.number}: `{case.key(name)}` differs from "
                            "the printed key. Marks follow the printed key; a reprint shows the new value."
                        )
                cases.append(replace(case, values={**case.values, **printed}) if printed else case)
            questions.append(replace(question, worked=replace(question.worked, cases=tuple(cases))))
        return questions

    def find(self, name: str, place: Place) -> Variant:
        """By its id or its files' name; or without leading zeros, if only one fits."""
        for spelling, index in zip(_SPELLINGS, self._by_spelling, strict=True):
            if len(found := index.get(spelling(name.strip()), [])) == 1:
                return found[0]
        ids = [variant.sitter.id for variant in self.variants]
        remedy = did_you_mean(name, ids) or f"They run from {ids[0]} to {ids[-1]}."
        raise DeriveError(f"the exam has no variant `{name}`", place, remedy)

    @cached_property
    def _by_spelling(self) -> list[dict[str, list[Variant]]]:
        indexes: list[dict[str, list[Variant]]] = [{} for _ in _SPELLINGS]
        for variant in self.variants:
            for spelling, index in zip(_SPELLINGS, indexes, strict=True):
                index.setdefault(spelling(variant.sitter.id), []).append(variant)
        return indexes


def sources(exam: Exam, templates: Path | None) -> dict[str, bytes]:
    """By their paths in the folder. Each keeps its place beside the others, so that the copies load as they are."""
    found = {name: file.read_bytes() for name, file in _copies(exam).items()}
    for file in (file for pattern in _TEMPLATE_FILES for file in sorted(templates.glob(pattern))) if templates else ():
        found[f"sources/templates/{file.relative_to(templates or '').as_posix()}"] = file.read_bytes()
    return found


def require_whole(exam: Exam, folder: Path) -> None:
    """Papers are printed only if the copies load, or the exam could not be marked."""
    try:
        is_whole = len(exam.own_files) == 1 or _load_copy(folder, _exam_copy(exam)) is not None
    except DeriveError:
        is_whole = False
    if not is_whole:
        remedy = "Name each problem and image by its shortest path, and not through a link."
        raise DeriveError("copies of this exam's files would not find one another", Place(str(exam.path)), remedy)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:24]


def has_digest(content: bytes, expected: str) -> bool:
    """Line ends may have been converted on the way, by git or a file transfer."""
    plain = content.replace(b"\r\n", b"\n")
    return expected in map(digest, (content, plain, plain.replace(b"\n", b"\r\n")))


def describe(
    exam: Exam,
    seed: int,
    language: str,
    engine: str,
    variants: Sequence[Variant],
    rows: Sequence[AnswerRow],
    earlier: Mapping[str, Any] | None,
) -> dict[str, Any]:
    """Without its `files`. What an `earlier` manifest says of a paper stays as it is, and so does its format."""
    points: dict[tuple[str, int], dict[str, str]] = {}
    for row in rows:
        points.setdefault((row.sitter.id, row.number), {})[row.key] = " ".join(f"{one:f}" for one in row.points)
    printed = {variant["id"]: variant["problems"] for variant in earlier["variants"]} if earlier else {}

    def entry(variant: Variant) -> dict[str, Any]:
        sitter = variant.sitter
        tasks = printed.get(sitter.id) or [_task_entry(exam, task) for task in variant.tasks]
        tasks = [task | {"points": points.get((sitter.id, k), {})} for k, task in enumerate(tasks, 1)]
        return {
            "id": sitter.id,
            "name": sitter.name,
            **({"counted": True} if sitter.is_counted else {}),
            "problems": tasks,
        }

    given_up = {mark for variant in variants for task in variant.tasks for mark in task.given_up}
    return {
        "format": earlier["format"] if earlier else FORMAT,
        "derive": VERSION,
        "exam": _exam_copy(exam),
        "seed": seed,
        "language": language,
        "engine": engine,
        "coded_sheets": earlier is None or earlier.get("coded_sheets", False),  # all that were ever made for it
        "variants": list(map(entry, variants)),
        "given_up": sorted(given_up.union(earlier.get("given_up", ()) if earlier else ())),
    }


def name_in(folder: Path, path: Path) -> str:
    """As the journal knows a file: from the folder if it lies there, so that the folder may move."""
    folder, whole = folder.resolve(), path.resolve()
    return whole.relative_to(folder).as_posix() if whole.is_relative_to(folder) else str(whole)


def source_digests(manifest: Mapping[str, Any]) -> dict[str, str]:
    """Of the exam and its problems, without the templates."""
    return {name: one for name, one in manifest["files"].items() if name.startswith(("sources/bank", "sources/own"))}


def paper_codes(manifest: Mapping[str, Any]) -> dict[str, str]:
    """They begin with a letter, so that no spreadsheet takes one for a number."""

    def code(tasks: Sequence[Mapping[str, Any]]) -> str:
        drawn = [[task[key] for key in ("problem", "givens", "picks", "options")] for task in tasks]
        return "p" + digest(json.dumps([manifest["seed"], drawn], sort_keys=True).encode())[:6]

    return {str(variant["id"]): code(variant["problems"]) for variant in manifest["variants"]}


def read(folder: Path) -> dict[str, Any]:
    path = folder / NAME
    for inner in (path, folder / "sources", folder / ANSWERS, folder / CORRECTIONS):
        require_within(inner)
    if not path.is_file():
        raise DeriveError(f"there is no {NAME} here", Place(str(folder)), "Give the folder that `derive exam` wrote.")
    try:
        manifest = json.loads(path.read_text("utf-8-sig"))
        version, _, _ = int(manifest["format"]), dict(manifest["files"]), [v["id"] for v in manifest["variants"]]
    except (ValueError, KeyError, TypeError, RecursionError):
        raise _damaged(path) from None
    if version > FORMAT:
        cause = f"the folder is in format {version}, and this version of derive reads up to {FORMAT}"
        raise DeriveError(cause, Place(str(path)), "Install a newer version of derive.")
    return dict(manifest)


def open_folder(folder: Path) -> Stored:
    manifest, copies = read(folder), (folder / "sources").resolve()
    try:
        for name, expected in manifest["files"].items():
            if name.startswith("sources/"):
                _require_unchanged((folder / name).resolve(), copies, expected)
        if (exam := _load_copy(folder, manifest["exam"], as_printed=manifest["format"] == 1)) is None:
            raise _damaged(folder / NAME)
        codes, points = paper_codes(manifest), _points_in_answers(folder, manifest)
        variants = tuple(
            Variant(
                Sitter(str(v["id"]), str(v["name"]), v.get("counted", False)),
                tuple(_task(exam, entry, points.get((v["id"], k))) for k, entry in enumerate(v["problems"], 1)),
                codes[str(v["id"])],
            )
            for v in manifest["variants"]
        )
        language, effort = str(manifest["language"]), Effort(manifest.get("given_up", ()), settled=True)
    except (KeyError, TypeError, ValueError, IndexError, AttributeError, ArithmeticError):
        raise _damaged(folder / NAME) from None
    templates = copies / "templates" if (copies / "templates").is_dir() else None
    return Stored(folder, manifest, PlannedExam(exam, effort), language, templates, variants)


def _points_in_answers(folder: Path, manifest: Mapping[str, Any]) -> dict[tuple[str, int], dict[str, str]]:
    """A manifest without the printed points has them beside it, unless that file was edited."""
    path = folder / ANSWERS
    if "coded_sheets" in manifest or not path.is_file() or digest(path.read_bytes()) != manifest["files"].get(ANSWERS):
        return {}
    return printed_points(path.read_text("utf-8-sig"))


def _require_unchanged(path: Path, copies: Path, expected: str) -> None:
    content = path.read_bytes() if path.is_relative_to(copies) and path.is_file() else b""
    if not has_digest(content, expected):
        cause = "this copy has been changed or removed since the exam was printed"
        raise DeriveError(cause, Place(str(path)), "Put back the file as it was: the printed papers came from it.")


def _damaged(path: Path) -> DeriveError:
    return DeriveError("the manifest is damaged", Place(str(path)), "Restore it from a copy of the folder.")


def _copies(exam: Exam) -> dict[str, Path]:
    return {f"sources/{name}": file for name, file in copies_of(exam.files, exam.own_files, exam.bank).items()}


def copies_of(files: Sequence[Path], own: Sequence[Path], bank: Path) -> dict[str, Path]:
    """A bundled file that is named by its path is stored twice, since another may name it by its id."""
    parts = {"bank": (bank, [file for file in files if file.is_relative_to(bank)])}
    if not all(file.is_relative_to(bank) for file in own):
        parts["own"] = (Path(os.path.commonpath([file.parent for file in own])), list(own))
    return {
        f"{part}/{file.relative_to(root).as_posix()}": file for part, (root, held) in parts.items() for file in held
    }


def _exam_copy(exam: Exam) -> str:
    return [name for name, file in _copies(exam).items() if file == exam.path][-1]


def _load_copy(folder: Path, name: str, *, as_printed: bool = False) -> Exam | None:
    """None if it would read a file that is not among the copies."""
    copies, path = (folder / "sources").resolve(), (folder / name).resolve()
    exam = load_exam(path, copies / "bank", as_printed=as_printed) if path.is_relative_to(copies) else None
    return exam if exam and all(file.is_relative_to(copies) for file in exam.files) else None


def _task_entry(exam: Exam, task: Task) -> dict[str, Any]:
    return {
        "problem": exam.entries[task.entry].problems[task.choice].id,
        "entry": task.entry,
        "choice": task.choice,
        "givens": {str(key): str(value) for key, value in task.inputs.values.items()},
        "picks": {str(key): option for key, option in task.inputs.picks.items()},
        "options": {
            key: [
                {
                    "value" if isinstance(o.value, Quantity) else "outcome": str(o.value),
                    "right": o.right,
                    "mistake": o.mistake,
                }
                for o in options
            ]
            for key, options in task.options.items()
        },
        "answers": {key: _short(abs(value)) for key, value in task.answers.items()},
        "results": {key: [_short(value.real), _short(value.imag)] for key, value in task.answers.items()},
    }


def _short(value: float) -> float:
    """Fewer digits than a float has, so that the manifest is the same on every machine."""
    return float(f"{value:.9g}")


def _task(exam: Exam, entry: Mapping[str, Any], beside: Mapping[str, str] | None) -> Task:
    problem = exam.entries[entry["entry"]].problems[entry["choice"]]
    values = {CaseKey.parse(key): parse_value(text) for key, text in entry["givens"].items()}
    inputs = Inputs(values, {CaseKey.parse(key): option for key, option in entry["picks"].items()})
    if set(problem.givens) - {key.name for key in inputs.values}:
        raise KeyError("givens")
    options = {
        key: tuple(
            Option(parse_quantity(o["value"]) if "value" in o else o["outcome"], o["right"], o["mistake"])
            for o in listed
        )
        for key, listed in entry["options"].items()
    }
    signed = {key: complex(real, imag) if imag else real for key, (real, imag) in entry.get("results", {}).items()}
    printed = entry.get("points", beside)
    points = {key: tuple(map(Decimal, text.split())) for key, text in printed.items()} if printed else None
    answers = dict(entry["answers"]) | signed
    return Task(entry["entry"], entry["choice"], inputs, options, answers, points=points, has_signs="results" in entry)
