"""An exam's form, its class list, and building it."""

import os
from pathlib import Path
from typing import Any

import derive
from derive.errors import DeriveError
from derive.exam import manifest
from derive.source.bank import is_path
from derive.source.exam.grades import PRESETS
from derive.source.exam.load import load_exam
from derive.source.exam.roster import read_roster
from derive.source.exam.roster_columns import fitness
from derive.source.spreadsheet import as_typed, column_letter, read_sheets, sheet_names
from derive.source.yaml.editing import Plain, plain, with_entry, with_items
from derive.source.yaml.read import parse_nodes
from derive.studio.answers import Json, faults_of, warnings_of
from derive.studio.lanes import report
from derive.studio.workspace import BUNDLED, Workspace

_SHOWN_ROWS, _SHOWN_COLUMNS = 1000, 30
_PRINTED = ("exams.pdf", "exams-added.pdf", "keys.pdf", "keys-plain.pdf", "answers.pdf", "answer-sheet.xlsx")


def form(space: Workspace, name: str) -> Json:
    text, version = space.read(name)
    path = space.source(name)
    exam = plain(parse_nodes(text, str(path)))
    assert isinstance(exam, dict)
    folders = [folder for folder in (space.root / "output").glob("*") if folder.name.rpartition("-")[0] == path.stem]
    return {
        "exam": exam,
        "version": version,
        "presets": {preset: {"fail": fail, "from": [*passes.items()]} for preset, (fail, passes) in PRESETS.items()},
        "printed": {folder.name.rpartition("-")[2]: _printed(space, folder) for folder in folders},
    }


def edit(
    space: Workspace,
    name: str,
    version: str | None = None,
    keys: list[str] | None = None,
    value: Plain = None,
    problems: list[tuple[int | None, Plain]] | None = None,
    add: str = "",
    into: int | None = None,
) -> Json:
    """Sets the entry under `keys`, gives the `problems` anew, or adds one, perhaps `into` a pool."""
    (text, now), path = space.read(name), space.own_source(name)
    if add:
        problems = _with_one_more(text, path, _reference(space, add, path), into)
    text = with_entry(text, str(path), keys, value) if keys else with_items(text, str(path), "problems", problems or [])
    space.write(name, text, version or now)
    return form(space, name)


def check(space: Workspace, name: str) -> Json:
    exam = load_exam(space.source(name))
    exam.require_language(exam.language)
    return {"language": exam.language}


def roster(space: Workspace, name: str, options: Json) -> Json:
    """Its rows as they stand, and what each is taken for. A list that is not understood still shows its rows."""
    path, chosen = space.path(name), _roster_options(options)
    found: Json = {"sheets": sheet_names(path), "rows": [], "number": None, "names": [], "count": 0}
    roles: dict[int, str] = {}
    try:
        rows = read_sheets(path, fitness, chosen["encoding"], chosen["sheet"])
        found["rows"] = [
            {
                "number": row.number,
                "cells": list(map(as_typed, row.cells[:_SHOWN_COLUMNS])),
            }
            for row in rows[:_SHOWN_ROWS]
        ]
        listed = read_roster(path, **chosen)
        columns, roles = listed.columns, {row.number: "student" for row in listed.rows}
        roles |= {row.number: "struck" for row in listed.struck_off} | {columns.header.number: "header"}
        number = None if columns.number is None else column_letter(columns.number)
        found |= {"number": number, "names": list(map(column_letter, columns.names)), "count": len(listed.students)}
    except DeriveError as error:
        found["faults"] = faults_of(space, [error])
    for row in found["rows"]:
        row["role"] = roles.get(row["number"], "other" if roles else "")
    return found | {
        "letters": [column_letter(k) for k in range(max((len(r["cells"]) for r in found["rows"]), default=0))]
    }


def build(
    space: Workspace,
    name: str,
    variants: int,
    roster: str,
    options: Json,
    spare: int,
    engine: str,
    force: bool,
    as_printed: bool = False,
) -> Json:
    """With `as_printed`, students are added to the folder's own copies, whatever has become of the files."""
    path = space.source(name)
    exam = load_exam(path)
    out = space.root / "output" / f"{exam.id}-{exam.language}"
    who: dict[str, Any] = (
        {"roster": space.path(roster), "spare": spare, **_roster_options(options)} if roster else {"variants": variants}
    )
    try:
        built = derive.build_exam(
            out if as_printed else path,
            out=out,
            engine=engine,
            force=force,
            templates=space.templates,
            workers=None,
            progress=report,
            **who,
        )
    except DeriveError as error:
        return {"faults": faults_of(space, [error]), "may_replace": "--force" in error.remedy}
    return {
        "printed": _printed(space, out),
        "count": len(built.variants),
        "warnings": warnings_of(space, built.warnings),
    }


def moodle(space: Workspace, name: str, variants: int) -> Json:
    path = space.source(name)
    written = derive.export_moodle(
        path, space.path(f"output/{path.stem}-moodle.xml"), variants=variants, templates=space.templates
    )
    return {"file": space.name(written.files[0]), "warnings": warnings_of(space, written.warnings)}


def _printed(space: Workspace, folder: Path) -> Json:
    """After a correction, its keys stand in the place of the printed ones."""
    newer = {name: f"{manifest.CORRECTED_KEYS}/{name}" for name in _PRINTED}
    files = [newer[name] if (folder / newer[name]).is_file() else name for name in _PRINTED]
    return {"folder": space.name(folder), "files": [name for name in files if (folder / name).is_file()]}


def _roster_options(options: Json) -> dict[str, str | None]:
    return {key: options.get(key) or None for key in ("encoding", "sheet", "id_column", "name_column")}


def _reference(space: Workspace, problem: str, exam: Path) -> str:
    if problem.startswith(BUNDLED):
        return space.source(problem).stem
    relative = Path(os.path.relpath(space.own_source(problem), exam.parent)).as_posix()
    return relative if is_path(relative) else f"./{relative}"


def _with_one_more(text: str, path: Path, reference: str, into: int | None) -> list[tuple[int | None, Plain]]:
    old = plain(parse_nodes(text, str(path)).get("problems"))
    items: list[tuple[int | None, Plain]] = list(enumerate(old if isinstance(old, list) else []))
    entry = items[-1 if into is None else into][1] if items else None
    entry = entry if isinstance(entry, dict) else {}
    if into is None:
        return [*items, (None, {"problem": reference, "points": entry.get("points", "5")})]
    own = {key: entry[key] for key in ("problem", "given") if key in entry}
    pool = entry["one_of"] if isinstance(entry.get("one_of"), list) else [own if "given" in own else own.get("problem")]
    assert isinstance(pool, list)
    rest = {key: one for key, one in entry.items() if key not in ("one_of", *(own if "problem" in own else ()))}
    items[into] = (into, {"one_of": [*pool, reference], **rest})
    return items
