"""Marking from Python."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from derive.api.exams import corrected_keys
from derive.errors import DeriveError
from derive.exam import corrections
from derive.exam.manifest import EXPORTS, MARKS, RESULTS
from derive.exam.saving import save
from derive.marking import outputs, tables
from derive.marking.answer_sheet import ReadSheet, read_answer_sheet
from derive.marking.class_files import filled_export, read_outside
from derive.marking.gradebook import Gradebook, MarkedPaper, first_scale, grading_as_data
from derive.marking.journal import TABULATED, Journal
from derive.marking.merging import merge
from derive.marking.printed_exam import PrintedExam
from derive.marking.publishing import publish
from derive.marking.survey import doubts_about_all, unmarked_students
from derive.render.spreadsheet import xlsx_bytes
from derive.render.typeset import choose_engine
from derive.source.exam.grades import Grading, preset
from derive.source.exam.load import load_grading
from derive.source.exam.roster import read_roster

FileName = str | Path

_FILLED_SHEET = "answer-sheet-filled.xlsx"
_RULINGS: tuple[corrections.Ruling, ...] = ("restored", "annulled", "awarded")


@dataclass(frozen=True)
class Marks:
    """All points are on the first scale, and None where the marker has a question to answer.

    `points` has each script's problems in the order of its paper, and zeros for one who is among the `absent`.
    `by_problem` has them in the order of the exam file, and only for those who sat the exam.
    """

    points: Mapping[str, tuple[float | None, ...]]
    unreadable: tuple[DeriveError, ...]
    files: tuple[Path, ...]
    warnings: tuple[str, ...]
    by_problem: Mapping[str, tuple[float | None, ...]] = field(default_factory=dict)
    totals: Mapping[str, float | None] = field(default_factory=dict)  # with the points from outside the exam
    grades: Mapping[str, str] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)
    absent: tuple[str, ...] = ()  # those for whom no result is typed
    changed: Mapping[str, tuple[float | None, float | None]] = field(default_factory=dict)  # totals, by a correction
    reports: tuple[Path, ...] = ()
    regraded: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # the grades of those, where they differ


def mark(
    folder: FileName,
    answers: FileName | Sequence[FileName] = (),
    *,
    out: FileName | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    corrected: FileName | Sequence[FileName] = (),
    annul: int | Sequence[int] = (),
    award: int | Sequence[int] = (),
    restore: int | Sequence[int] = (),
    grades: FileName | None = None,
    outside: FileName | None = None,
    fill: FileName | None = None,
    points_column: str | None = None,
    grade_column: str | None = None,
    reports: bool = False,
    export_sheet: bool = False,
    engine: str = "auto",
) -> Marks:
    """As `derive mark`. It writes the totals to `out`, and each step's points to a file beside that."""
    exam, paths = PrintedExam(Path(folder)), [Path(one) for one in _several(answers)]
    book = Gradebook(exam, journal := Journal(exam.stored))
    totals = Path(out or Path(folder, f"{MARKS}.csv"))
    files = (totals, totals.with_stem(f"{totals.stem}-steps"))
    outputs.require_free(files, [*paths, *(Path(one) for one in (outside, fill) if one)], journal, exam.language)
    numbers: dict[corrections.Ruling, Sequence[int]] = {
        kind: [given] if isinstance(given, int) else given
        for kind, given in zip(_RULINGS, (restore, annul, award), strict=True)
    }
    decided, copies, doubts = corrections.decide(exam.stored, _several(corrected), numbers)
    export = {"encoding": encoding, "points_column": points_column, "grade_column": grade_column}
    if fill:
        filled_export(Path(fill), (), exam.language.decimal, **export)  # a file that will not do changes nothing
    sheets: list[ReadSheet] = [read_answer_sheet(exam, path, encoding, sheet) for path in dict.fromkeys(paths)]
    warnings = merge(journal, sheets)
    if grades:
        journal.remember("grades", grading_as_data(_grading(grades, book.grading)))
    warnings += read_outside(book, read_roster(Path(outside), encoding=encoding)) if outside else []
    if reports:
        journal.remember("reports", True)
    if fill:
        save(Path(folder, EXPORTS, Path(fill).name), Path(fill).read_bytes())
        journal.remember("exports", journal.settings.get("exports", {}) | {Path(fill).name: export})
    journal.commit()

    before = {paper.id: paper for paper in book.papers()} if decided else {}
    if decided:
        corrections.remember(Path(folder), decided, copies)
        exam.read_corrections()
    papers = book.papers()
    views = [tables.by_problem(book, papers), tables.totals(book, papers), tables.steps(book, papers)]
    written = {
        path: outputs.table_bytes(view, path, exam.language) for path, view in zip(files, views[1:], strict=True)
    }
    written[Path(folder, RESULTS, "results.csv")] = outputs.table_bytes(views[0], Path(), exam.language)
    written[Path(folder, RESULTS, "results.xlsx")] = xlsx_bytes(views)
    if export_sheet:
        written[Path(folder, RESULTS, _FILLED_SHEET)] = tables.filled_sheet(book)
    for name, options in journal.settings.get("exports", {}).items():  # anew each time, or one would be out of date
        original = Path(folder, EXPORTS, Path(name).name)
        content, more = filled_export(original, papers, exam.language.decimal, **options)
        written[Path(folder, RESULTS, f"{original.stem}-filled{original.suffix}")] = content
        warnings += more
    for path, content in written.items():
        warnings += outputs.write(path, content, journal, is_a_sheet=path.name == _FILLED_SHEET)
    made = list(written)[2:]
    made += publish(book, papers, choose_engine(engine)) if journal.settings.get("reports") else []
    journal.remember(TABULATED, journal.entries)
    journal.commit()
    if any(one.kind in ("corrected", "restored") for one in decided):
        keys = corrected_keys(Path(folder), engine)
        made, warnings = [*made, *keys.files], [*warnings, *keys.warnings]
    if journal.settings.get("reports") and any(p.attendance == "present" and p.overall is None for p in papers):
        warnings.append("the reports show `?` for some students, and the statistics leave them out: do not publish yet")
    warnings += [*doubts_about_all(book, papers, sheets), *unmarked_students(book, papers)]
    return _marks(papers, journal, files, (*exam.warnings, *warnings, *doubts), before, made)


def _marks(
    papers: Sequence[MarkedPaper],
    journal: Journal,
    files: tuple[Path, ...],
    warnings: tuple[str, ...],
    before: Mapping[str, MarkedPaper],
    reports: Sequence[Path],
) -> Marks:
    present = [paper for paper in papers if paper.attendance == "present"]
    pairs = [(before[new.id], new) for new in present if new.id in before]
    changed = [
        (old, new) for old, new in pairs if (first_scale(old.total), old.grade) != (first_scale(new.total), new.grade)
    ]
    return Marks(
        points={paper.id: tuple(map(first_scale, paper.points)) for paper in papers if paper.id in journal.scripts},
        unreadable=tuple(error for paper in papers for error in paper.errors),
        files=files,
        warnings=warnings,
        by_problem={p.id: tuple(first_scale(x.points) for x in p.by_entry) for p in present},
        totals={paper.id: None if paper.overall is None else float(paper.overall) for paper in present},
        grades={paper.id: paper.grade for paper in present if paper.grade},
        names={paper.id: paper.name for paper in papers},
        absent=tuple(paper.id for paper in papers if paper.attendance != "present"),
        changed={new.id: (first_scale(old.total), first_scale(new.total)) for old, new in changed},
        regraded={new.id: (old.grade, new.grade) for old, new in changed if old.grade != new.grade},
        reports=tuple(reports),
    )


def _several(given: FileName | Sequence[FileName]) -> list[FileName]:
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def _grading(ref: FileName, before: Grading | None) -> Grading:
    """A preset changes the thresholds alone."""
    if Path(ref).suffix:
        return load_grading(Path(ref))
    return replace(preset(str(ref)), outside=before.outside if before else {})
