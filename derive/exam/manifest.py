"""`manifest.json`, and the copies of the sources: all that is needed to reprint and mark an exam."""

import cmath
import hashlib
import json
import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from derive.document.marking_scheme import Option, Question
from derive.document.paper import Sitter
from derive.errors import DeriveError, Place, did_you_mean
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
_TEMPLATE_FILES = ("*.j2", "logo.*", "languages/*.yaml")


@dataclass(frozen=True)
class Stored:
    """An exam folder, opened."""

    planned: PlannedExam
    language: str
    templates: Path | None
    variants: tuple[Variant, ...]
    has_signs: bool  # format 1 holds only the magnitude of each answer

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
                    then = then if self.has_signs or not now else then * now / abs(now)
                    if not cmath.isclose(now, then, rel_tol=1e-6):
                        printed[name] = then
                        warnings.append(
                            f"variant {variant.sitter.id}, problem {question.number}: `{case.key(name)}` differs from "
                            "the printed key. Marks follow the printed key; a reprint shows the new value."
                        )
                cases.append(replace(case, values={**case.values, **printed}) if printed else case)
            questions.append(replace(question, worked=replace(question.worked, cases=tuple(cases))))
        return questions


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


def describe(
    exam: Exam, seed: int, language: str, engine: str, variants: Sequence[Variant], files: Mapping[str, str]
) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "derive": VERSION,
        "exam": _exam_copy(exam),
        "seed": seed,
        "language": language,
        "engine": engine,
        "variants": [
            {"id": v.sitter.id, "name": v.sitter.name, "problems": [_task_entry(exam, task) for task in v.tasks]}
            for v in variants
        ],
        "given_up": sorted({mark for v in variants for task in v.tasks for mark in task.given_up}),
        "files": dict(sorted(files.items())),
    }


def read(folder: Path) -> dict[str, Any]:
    path = folder / NAME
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
        variants = tuple(
            Variant(Sitter(str(v["id"]), str(v["name"])), tuple(_task(exam, entry) for entry in v["problems"]))
            for v in manifest["variants"]
        )
        language, effort = str(manifest["language"]), Effort(manifest.get("given_up", ()), settled=True)
    except (KeyError, TypeError, ValueError, IndexError, AttributeError):
        raise _damaged(folder / NAME) from None
    templates = copies / "templates" if (copies / "templates").is_dir() else None
    return Stored(PlannedExam(exam, effort), language, templates, variants, manifest["format"] > 1)


def _require_unchanged(path: Path, copies: Path, expected: str) -> None:
    """Line ends may have been converted on the way, by git or a file transfer."""
    content = path.read_bytes() if path.is_relative_to(copies) and path.is_file() else b""
    plain = content.replace(b"\r\n", b"\n")
    if expected not in map(digest, (content, plain, plain.replace(b"\n", b"\r\n"))):
        cause = "this copy has been changed or removed since the exam was printed"
        raise DeriveError(cause, Place(str(path)), "Put back the file as it was: the printed papers came from it.")


def _damaged(path: Path) -> DeriveError:
    return DeriveError("the manifest is damaged", Place(str(path)), "Restore it from a copy of the folder.")


def _copies(exam: Exam) -> dict[str, Path]:
    """A bundled file that is named by its path is stored twice, since another may name it by its id."""
    parts = {"bank": (exam.bank, [file for file in exam.files if file.is_relative_to(exam.bank)])}
    if not all(file.is_relative_to(exam.bank) for file in exam.own_files):
        parts["own"] = (Path(os.path.commonpath([file.parent for file in exam.own_files])), list(exam.own_files))
    return {
        f"sources/{part}/{file.relative_to(root).as_posix()}": file
        for part, (root, files) in parts.items()
        for file in files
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


def _task(exam: Exam, entry: Mapping[str, Any]) -> Task:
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
    return Task(entry["entry"], entry["choice"], inputs, options, dict(entry["answers"]) | signed)


def find_variant(stored: Stored, name: str, place: Place) -> Variant:
    """By its id or its files' name; or without leading zeros, if only one fits."""
    for spelling in (str, lambda text: file_stem(text).casefold(), lambda text: text.lstrip("0")):
        if len(found := [v for v in stored.variants if spelling(v.sitter.id) == spelling(name.strip())]) == 1:
            return found[0]
    ids = [variant.sitter.id for variant in stored.variants]
    raise DeriveError(
        f"the exam has no variant `{name}`", place, did_you_mean(name, ids) or f"They run from {ids[0]} to {ids[-1]}."
    )
