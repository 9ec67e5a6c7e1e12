"""The results screen, and all that `derive mark` does."""

from contextlib import suppress
from typing import Any

import derive
from derive.errors import DeriveError
from derive.exam import corrections
from derive.marking.gradebook import Gradebook, first_scale
from derive.marking.journal import TABULATED
from derive.marking.statistics import histogram, problem_figures
from derive.marking.survey import doubts_about_all
from derive.marking.tables import percent
from derive.render.text import inline_text
from derive.source.bank import SUFFIXES
from derive.source.exam.grades import PRESETS
from derive.source.exam.load import load_grading
from derive.studio.answers import Json, faults_of, warnings_of
from derive.studio.tasks.marking import opened
from derive.studio.workspace import Workspace


def show(space: Workspace, folder: str) -> Json:
    book = opened(space, folder)
    papers, grading, entries = book.papers(), book.grading, book.exam.stored.planned.exam.entries
    decided = corrections.in_force(corrections.read(book.exam.stored.folder))
    figures = problem_figures(book, papers)
    return {
        "most": float(book.most),
        "presets": list(PRESETS),
        "other_grades": _with_other_grades(space, book),
        "fail": grading.fail if grading else "",
        "passes": [[name, float(least)] for name, least in grading.passes.items()] if grading else [],
        "outside": list(grading.outside) if grading else [],
        "histogram": histogram(papers),
        "problems": [
            {
                "title": " / ".join(inline_text(one.title) for one in own) or " / ".join(p.id for p in entry.problems),
                "most": float(entry.points[0]),
                "mean": float(sum(one.mean * one.count for one in own) / sum(one.count for one in own))
                if own
                else None,
                "mistakes": [[inline_text(text), count] for one in own for text, count in one.mistakes][:3],
                "rulings": [one.kind for one in decided if one.problem == number],
            }
            for number, entry in enumerate(entries, 1)
            for own in [[one for one in figures if one.number == number]]
        ],
        "rows": [
            {
                "id": paper.id,
                "name": paper.name,
                "attendance": paper.attendance,
                "points": [first_scale(one.points) for one in paper.by_entry],
                "done": [one.is_settled for one in paper.by_entry],
                "outside": [None if points is None else float(points) for points in paper.outside.values()],
                "total": None if paper.overall is None else float(paper.overall),
                "percent": None if paper.percent is None else float(percent(paper.percent)),
                "grade": paper.grade,
            }
            for paper in papers
        ],
        "questions": faults_of(space, (error for paper in papers for error in paper.errors)),
        "is_ahead_of_files": book.journal.settings.get(TABULATED, book.journal.entries) != book.journal.entries,
        "warnings": warnings_of(space, (*book.exam.warnings, *doubts_about_all(book, papers, ()))),
    }


def _with_other_grades(space: Workspace, book: Gradebook) -> str:
    """The exam's own file, if its grades are no longer those of the folder."""
    for path in space.walk():
        if path.suffix.lower() in SUFFIXES and path.stem == book.exam.stored.planned.exam.id:
            with suppress(DeriveError):  # it has no grades, or a fault that its own screen shows
                if load_grading(path) != book.grading:
                    return space.name(path)
    return ""


def run(space: Workspace, folder: str, options: Json) -> Json:
    """The options are those of `derive.mark`. Each that names a file is held to the folder."""
    chosen: dict[str, Any] = {
        key: options[key]
        for key in (
            "annul",
            "award",
            "restore",
            "reports",
            "export_sheet",
            "points_column",
            "grade_column",
            "encoding",
            "sheet",
        )
        if options.get(key)
    }
    chosen |= {key: space.path(options[key]) for key in ("outside", "fill", "corrected") if options.get(key)}
    if grades := options.get("grades"):
        chosen["grades"] = grades if grades in PRESETS else space.source(grades)
    sheets = [space.path(name) for name in options.get("answers", ())]
    marks = derive.mark(space.path(folder) if folder else space.root, sheets, engine="typst", **chosen)
    return {
        "files": [space.name(path) for path in (*marks.reports, *marks.files)],
        "changed": [
            [script, marks.names[script], *totals, marks.regraded.get(script)]
            for script, totals in marks.changed.items()
        ],
        "warnings": warnings_of(space, marks.warnings),
    }
