"""The marks as tables: by the paper's order, by step, and by the exam file's problems with the grades."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from derive.document.localised import LocalisedSolution
from derive.document.marker_notes import mistake_text
from derive.document.marking_scheme import Question
from derive.document.paper import LocalisedQuestion
from derive.exam import spreadsheets
from derive.exam.spreadsheets import points_columns, who
from derive.marking.answer_sheet import TYPED_IN, stamp
from derive.marking.gradebook import Gradebook, MarkedPaper, Points
from derive.marking.journal import ABSENT, NAME, ScriptCell
from derive.marking.judge import Marked
from derive.render.spreadsheet import Cell, Code, Worksheet
from derive.render.text import inline_text
from derive.source.spreadsheet import as_typed
from derive.source.text.language import Language


def totals(book: Gradebook, papers: Sequence[MarkedPaper]) -> Worksheet:
    """Its problems are numbered as on each student's paper."""
    language, count = book.exam.language, len(book.exam.stored.planned.exam.entries)
    titles = [f"{language.phrase('column_problem')} {k}" for k in range(1, count + 1)]
    head = [*_headings(language, "variant", "name"), *_per_scale(book, titles), language.phrase("column_notes")]
    rows = [[*who(one.sitter), *_points(book, one, one.points), _notes(one, language)] for one in papers]
    return Worksheet(language.phrase("by_paper"), head, rows)


def by_problem(book: Gradebook, papers: Sequence[MarkedPaper]) -> Worksheet:
    """Each column is one entry of the exam file, wherever it stood on the paper."""
    language, grading = book.exam.language, book.grading
    entries, outside = book.exam.stored.planned.exam.entries, list(grading.outside) if grading else []
    titles = [f"{k}. {' / '.join(dict.fromkeys(p.id for p in entry.problems))}" for k, entry in enumerate(entries, 1)]
    head = [*_headings(language, "variant", "name", "student"), *_per_scale(book, titles), *outside]
    head += _headings(language, *["overall"] * bool(outside), "percent", *["grade"] * bool(grading), "notes")

    def row(paper: MarkedPaper) -> list[Cell]:
        points = [problem.points for problem in paper.by_entry]
        rest: list[Cell | None] = [*map(paper.outside.get, outside), *[paper.overall] * bool(outside)]
        rest += [None if paper.percent is None else percent(paper.percent)]
        rest += [grade_cell(paper.grade) if paper.grade else None] * bool(grading)
        unknown = "?" if paper.attendance == "present" else ""
        known = [unknown if cell is None else cell for cell in rest]
        note = "" if paper.attendance == "present" else language.phrase(paper.attendance)
        return [*who(paper.sitter), Code(paper.student_number), *_points(book, paper, points), *known, note]

    return Worksheet(language.phrase("results"), head, list(map(row, papers)))


def steps(book: Gradebook, papers: Sequence[MarkedPaper]) -> Worksheet:
    language = book.exam.language
    head = _headings(language, "variant", "name", "number", "problem", "quantity", "answer", "notes")
    rows: list[list[Cell]] = [
        [
            *(*who(paper.sitter), problem.question.number, problem.question.worked.problem.id, one.mark.key),
            as_typed(one.typed),
            remark(problem.question, one, language) if is_present else language.phrase(paper.attendance),
            *("" if not is_present else "?" if one.error else points for points in one.points),
        ]
        for paper in papers
        for is_present in [paper.attendance == "present"]
        for problem in paper.problems
        for one in problem.rows
    ]
    return Worksheet(language.phrase("by_step"), [*head, *points_columns(language, book.exam.scales)], rows)


def filled_sheet(book: Gradebook) -> bytes:
    """The answer sheet with all that the journal holds, to go on with in a spreadsheet."""
    exam, journal = book.exam, book.journal
    scripts = journal.on_variants()

    def rows() -> Iterator[tuple[str, ...]]:
        for variant in exam.stored.variants:
            pairs = zip(exam.printed(variant), exam.corrected(variant), strict=True)
            worded = [
                [LocalisedQuestion(question, exam.language) for question in pair[: 1 + (pair[0] is not pair[1])]]
                for pair in pairs
            ]
            for script in dict.fromkeys([variant.sitter.id, *scripts.get(variant.sitter.id, ())]):
                sitter = replace(variant.sitter, name=journal.text(script, NAME) or variant.sitter.name)
                lines = {(x.number, x.key): x for own in worded for x in spreadsheets.lines(sitter, own[::-1])}
                for k, line in enumerate(lines.values()):
                    typed = [as_typed(journal.text(script, ScriptCell(line.number, line.key, c))) for c, _ in TYPED_IN]
                    typed[0] = typed[0] or journal.text(script, ABSENT) * (k == 0)
                    yield spreadsheets.sheet_row(line, stamp(variant.code, typed), typed)

    return spreadsheets.answer_sheet(rows(), exam.language)


def remark(question: Question, one: Marked, language: Language) -> str:
    """Why the row has its points, and what the marker has said."""
    reason = language.phrase(f"result_{one.result}") if not one.mistake else ""
    reason = reason or inline_text(
        mistake_text(LocalisedSolution(question.model, question.worked, language), one.mistake)
    )
    return f"{reason}: {one.remark}" if one.remark else reason


def percent(share: Fraction) -> Decimal:
    """Rounded down, so that it never shows a threshold that was not reached."""
    return (Decimal(math.floor(share * 10)) / 10).normalize() + 0


def grade_cell(grade: str) -> Decimal | str:
    return Decimal(grade) if grade.replace(".", "", 1).isdecimal() and grade.isascii() else grade


def _headings(language: Language, *names: str) -> list[str]:
    return [language.phrase(f"column_{name}") for name in names]


def _per_scale(book: Gradebook, titles: Sequence[str]) -> list[str]:
    titles = [*titles, book.exam.language.phrase("column_total")]
    return [title + suffix for suffix in [f" ({scale})" for scale in book.exam.scales] or [""] for title in titles]


def _points(book: Gradebook, paper: MarkedPaper, points: Sequence[Points]) -> list[Cell]:
    return [
        "" if paper.attendance != "present" else "?" if one is None else one[k]
        for k in range(len(book.exam.scales) or 1)
        for one in (*points, paper.total)
    ]


def _notes(paper: MarkedPaper, language: Language) -> str:
    if paper.attendance != "present":
        return language.phrase(paper.attendance)
    notes = []
    for problem in paper.problems:
        number = problem.question.number
        if problem.rows[0].result in ("annulled", "awarded"):
            notes.append(f"{number}. {language.phrase(f'result_{problem.rows[0].result}')}")
            continue
        noted = [one for one in problem.rows if one.remark or one.result in ("carried", "mistake", "unreadable")]
        notes += [f"{number}. {one.mark.key}: {remark(problem.question, one, language)}" for one in noted]
    return "; ".join(notes)
