"""The marking screen: one script with its expected values, and each entry saved into the journal."""

from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path
from typing import get_args
from uuid import uuid4

from derive.document.localised import LocalisedSolution
from derive.document.marker_notes import mistake_text, option_label, option_text, what_is_asked
from derive.document.marking_scheme import accepted
from derive.document.problem import title
from derive.errors import DeriveError, Place
from derive.exam import corrections, manifest
from derive.exam.variants import Variant
from derive.formula.quantities.quantity import ONE
from derive.marking.entering import as_written, mistaken_entries, right_entry
from derive.marking.gradebook import Gradebook, MarkedPaper, MarkedProblem, first_scale
from derive.marking.journal import ABSENT, Column, Journal, Said, ScriptCell
from derive.marking.judge import Marked
from derive.marking.merging import BY_HAND
from derive.marking.printed_exam import PrintedExam
from derive.marking.reports import right_answer
from derive.render.text import inline_text, math_text
from derive.source.spreadsheet import as_typed
from derive.studio.answers import Json, faults_of
from derive.studio.workspace import Workspace


@dataclass
class _Step:
    """What one action has replaced."""

    group: str
    script: str
    before: dict[ScriptCell, tuple[Said, ...]] = field(default_factory=dict)
    after: dict[ScriptCell, tuple[Said, ...]] = field(default_factory=dict)


@dataclass
class _Open:
    book: Gradebook
    stamps: tuple[object, ...]
    steps: list[_Step] = field(default_factory=list)
    reading: str = field(default_factory=lambda: uuid4().hex)  # tells the screen that its list is out of date


_OPEN: dict[Path, _Open] = {}


def opened(space: Workspace, folder: str) -> Gradebook:
    return _open(space, folder).book


def students(space: Workspace, folder: str) -> Json:
    book = (found := _open(space, folder)).book
    listed = [_summary(book.paper(script, variant)) for script, variant in _scripts(book).items()]
    return {"students": listed, "reading": found.reading}


def script(space: Workspace, folder: str, script: str) -> Json:
    book = (found := _open(space, folder)).book
    variant = _variant(book, script)
    paper = book.paper(script, variant)
    printed = book.exam.printed(variant)
    problems = [
        _problem(space, book, script, one, one.question.model is not printed[k].model)
        for k, one in enumerate(paper.problems)
    ]
    return {
        "student": _summary(paper),
        "reading": found.reading,
        "state": _state(found, script),
        "problems": problems,
        "doubts": faults_of(space, paper.doubts),
        "is_listed": bool(variant.sitter.name) and "#" not in script,
    }


def enter(
    space: Workspace, folder: str, script_id: str, cells: list[Json], group: str, is_new: bool = False, seen: str = ""
) -> Json:
    """The answer comes once the entry is on the disk. Entries of one `group` are taken back together.

    `seen` is the state of the script that the screen shows.
    """
    found = _open(space, folder)
    journal, variant = found.book.journal, _variant(found.book, script_id)
    if seen not in ("", _state(found, script_id)):
        cause = "nothing is entered, since this script was changed elsewhere"
        raise DeriveError(cause, remedy="Look at what it shows now, and press the key again if you mean it.")
    if is_new:
        script_id = next(name for k in count(2) if (name := f"{variant.sitter.id}#{k}") not in journal.scripts)
    changes = {
        ScriptCell(int(one["number"]), str(one["key"]), one["column"]): " ".join(one["text"].split())[:500]
        for one in cells
    }
    if any(cell.column not in get_args(Column) for cell in changes):
        raise DeriveError("there is no such column", remedy="Load the page again.")
    if any(cell.number and text for cell, text in changes.items()):
        changes.setdefault(ABSENT, "")
    is_same = bool(found.steps) and (found.steps[-1].group, found.steps[-1].script) == (group, script_id)
    step = found.steps[-1] if is_same else _Step(group, script_id)
    journal.open_script(script_id, variant)
    for cell, text in changes.items():
        step.before.setdefault(cell, journal.cells(script_id).get(cell, ()))
        journal.put(script_id, cell, [Said(text, BY_HAND, f"{BY_HAND}, variant {script_id}")] * bool(text))
        step.after[cell] = journal.cells(script_id).get(cell, ())
    _commit(found)
    found.steps += [step] * (not is_same)
    return script(space, folder, script_id)


def undo(space: Workspace, folder: str) -> Json:
    found = _open(space, folder)
    if not found.steps:
        return {}
    step = found.steps[-1]
    if any(found.book.journal.cells(step.script).get(cell, ()) != said for cell, said in step.after.items()):
        found.steps.pop()
        cause = f"the last entry for variant {step.script} is not undone, since a sheet has changed it meanwhile"
        raise DeriveError(cause, remedy="Clear or type over what you do not want.")
    for cell, said in step.before.items():
        found.book.journal.put(step.script, cell, said)
    _commit(found)
    found.steps.pop()
    return script(space, folder, step.script) | {"number": max((cell.number for cell in step.before), default=0)}


def _open(space: Workspace, folder: str) -> _Open:
    """Read again whatever another program has changed."""
    path = space.path(folder) if folder else space.root
    old, stamps = _OPEN.get(path), _stamps(path)
    if old is None or old.stamps != stamps:
        is_same_exam = old is not None and old.stamps[:2] == stamps[:2]
        exam = old.book.exam if old and is_same_exam else PrintedExam(path)
        _OPEN.clear()
        _OPEN[path] = _Open(Gradebook(exam, Journal(exam.stored)), stamps, old.steps if old and is_same_exam else [])
    return _OPEN[path]


def _state(found: _Open, script: str) -> str:
    """It changes with the script's cells, and with a correction."""
    cells = sorted((cell, [one.text for one in said]) for cell, said in found.book.journal.cells(script).items())
    return manifest.digest(repr((cells, found.stamps[1])).encode())


def _commit(found: _Open) -> None:
    """What could not be saved is forgotten, so that the screen never shows it as entered."""
    folder, before = found.book.exam.stored.folder, found.stamps
    found.stamps = (*before[:2], "unsaved")
    is_ours_alone = _stamps(folder) == before
    found.book.journal.commit()
    found.stamps = _stamps(folder) if is_ours_alone else found.stamps


def _stamps(folder: Path) -> tuple[object, ...]:
    paths = (folder / manifest.NAME, folder / manifest.CORRECTIONS / corrections.LIST, folder / manifest.JOURNAL)
    return tuple((path.stat().st_mtime_ns, path.stat().st_size) if path.is_file() else None for path in paths)


def _scripts(book: Gradebook) -> dict[str, Variant]:
    """Also the numbered and the spare papers, which nobody may have written on."""
    known = book.journal.on_variants()
    return {name: one for one in book.exam.stored.variants for name in (one.sitter.id, *known.get(one.sitter.id, ()))}


def _variant(book: Gradebook, script: str) -> Variant:
    variant = book.journal.scripts.get(script) or book.exam.stored.find(script, Place(""))
    if script != variant.sitter.id and script not in book.journal.scripts:
        raise DeriveError(f"the exam has no script `{script}`", remedy="Load the page again.")
    return variant


def _summary(paper: MarkedPaper) -> Json:
    return {
        "id": paper.id,
        "name": paper.name,
        "attendance": paper.attendance,
        "total": first_scale(paper.total),
        "grade": paper.grade,
        "entries": [one.entry for one in paper.problems],
        "done": [one.is_settled for one in paper.problems],
    }


def _problem(space: Workspace, book: Gradebook, script: str, problem: MarkedProblem, is_corrected: bool) -> Json:
    """A corrected problem may have other units than the sheet, so its values are entered with theirs."""
    question, language = problem.question, book.exam.language
    localised = LocalisedSolution(question.model, question.worked, language, question.number)
    mistakes = mistaken_entries(question, language, with_unit=is_corrected)

    def row(one: Marked) -> Json:
        mark, unknown = one.mark, localised.problem.unknowns.get(one.mark.name)
        found = {
            "key": mark.key,
            "kind": mark.kind,
            "label": inline_text(what_is_asked(localised, mark)),
            "is_answer": mark.is_answer,
            "right": right_entry(question, mark, language, with_unit=is_corrected),
            "shown": inline_text(right_answer(localised, one)),
            "typed": as_typed(one.typed),
            "by_hand": book.journal.text(script, ScriptCell(question.number, mark.key, "points")),
            "remark": one.remark,
            "result": one.result,
            "mistake": inline_text(mistake_text(localised, one.mistake)) if one.mistake else "",
            "points": None if one.error else float(one.points[0]),
            "most": float(mark.points[0]),
            "faults": faults_of(space, [one.error] if one.error else []),
        }
        if mark.kind == "choice":
            options = question.options[mark.key]
            found["letters"] = [language.letter(k).upper() for k in range(len(options))]
            k = [option.right for option in options].index(True)
            found["shown"] = (
                f"{option_label(localised, k)}) {inline_text(option_text(localised, mark.name, options[k], mark.case))}"
            )
        elif mark.kind == "number" and unknown:
            due = mark.case.values[mark.name] if one.followed is None else one.followed
            if one.followed is not None:
                found["followed"] = as_written(question, mark.name, due, language, with_unit=is_corrected)
            found["unit"] = (
                math_text(localised.notation.unit(unknown.unit)) if unknown.unit.parts and not is_corrected else ""
            )
            found["interval"] = "" if isinstance(due, complex) else _interval(localised, mark.name, due)
        return found

    return {
        "number": question.number,
        "entry": problem.entry,
        "title": inline_text(title(localised)) or localised.problem.id,
        "points": first_scale(problem.points),
        "most": float(question.points[0]),
        "rows": list(map(row, problem.rows)),
        "mistakes": [
            {"text": inline_text(mistake_text(localised, name)), **one._asdict()} for name, one in mistakes.items()
        ],
    }


def _interval(localised: LocalisedSolution, name: str, value: float) -> str:
    if not abs(value) < 1e200:
        return ""
    ends = accepted(localised.problem, localised.problem.unknowns[name], value)
    return " … ".join(dict.fromkeys(math_text(localised.notation.quantity(replace(end, unit=ONE))) for end in ends))
