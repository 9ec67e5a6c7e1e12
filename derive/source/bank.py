"""Finding the bundled problems, exams and tables by id, and listing them without loading them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from derive.bundled import PROBLEMS
from derive.errors import DeriveError, Place, did_you_mean
from derive.source.decode import read_text

SUFFIXES = (".yaml", ".yml")
PROBLEM_KEYS = ("given", "unknown", "laws", "find", "text", "extends", "verdicts")  # any of them makes a problem


@dataclass(frozen=True)
class Listing:
    id: str
    topic: str
    title: str


def problem_paths(bank: Path = PROBLEMS) -> dict[str, Path]:
    paths = sorted(path for path in bank.rglob("*.yaml") if path.relative_to(bank).parts[0] not in ("exams", "tables"))
    return {path.stem: path for path in paths}


def exam_paths(bank: Path = PROBLEMS) -> dict[str, Path]:
    return {path.stem: path for path in sorted((bank / "exams").glob("*.yaml"))}


def table_paths(bank: Path = PROBLEMS) -> dict[str, Path]:
    return {path.stem: path for path in sorted((bank / "tables").glob("*.yaml"))}


def entries(paths: Mapping[str, Path], language: str) -> list[Listing]:
    """Titles in this language where there is one. Formulas are not read."""
    return [Listing(name, path.parent.name, _title(path, language)) for name, path in paths.items()]


def is_path(ref: str) -> bool:
    return ref.lower().endswith(SUFFIXES) or "/" in ref or "\\" in ref


def find_problem(ref: str | Path, bank: Path = PROBLEMS, place: Place | None = None) -> Path:
    """What a user typed: a path, with or without `.yaml`, or a bundled id."""
    return find(ref, problem_paths(bank), "problem", place)


def find_exam(ref: str | Path, bank: Path = PROBLEMS) -> Path:
    return find(ref, exam_paths(bank), "exam")


def not_found(ref: str, known: list[str], kind: str, place: Place | None) -> DeriveError:
    remedy = did_you_mean(ref, known) or "Give the path of a YAML file, or an id from `derive list`."
    return DeriveError(f"there is no {kind} `{ref}`", place, remedy)


def find(ref: str | Path, bundled: dict[str, Path], kind: str, place: Place | None = None) -> Path:
    """A file of the user's own comes before a bundled one of that name."""
    try:
        for path in (Path(ref), *(Path(f"{ref}{suffix}") for suffix in SUFFIXES)):
            if path.is_file():
                return path
        if str(ref) in bundled:
            return bundled[str(ref)]
        beside = [str(path) for path in Path(ref).parent.glob("*.y*ml")]
    except OSError:
        beside = []
    raise not_found(str(ref), [*bundled, *beside], kind, place)


def _title(path: Path, language: str) -> str:
    from derive.source.yaml.compose import glance

    found = glance(read_text(path), [("text", language, "title"), ("header", "title", language), ("header", "title")])
    return re.sub(r"[$\\]|\{\{ *| *\}\}", "", found)
