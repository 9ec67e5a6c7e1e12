"""A filled-in answer sheet into points for each student."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from derive.document.localised import LocalisedSolution
from derive.document.marker_notes import mistake_text
from derive.document.marking_scheme import Question, marks
from derive.document.paper import Sitter
from derive.errors import DeriveError, Place, did_you_mean
from derive.exam.manifest import Stored, find_variant
from derive.exam.spreadsheets import points_columns, who
from derive.marking.judge import Marked, Typed, mark_question
from derive.render.spreadsheet import Cell, csv_bytes
from derive.render.text import inline_text
from derive.source.spreadsheet import DATE, FORMULA, SheetRow, folded, read_sheets
from derive.source.text.language import Language, available_languages, load_language

_NEEDED = ("variant", "number", "quantity", "answer")

Points = tuple[Decimal, ...] | None  # on each scale; None where a cell could not be read


@dataclass(frozen=True)
class MarkedPaper:
    """One student's paper, marked."""

    sitter: Sitter
    problems: tuple[tuple[Question, list[Marked]], ...]

    @property
    def points(self) -> list[Points]:
        return [added([None if one.error else one.points for one in marked]) for _, marked in self.problems]


def added(parts: Sequence[Points]) -> Points:
    known = [part for part in parts if part is not None]
    return (
        tuple(sum(column, Decimal(0)).normalize() + 0 for column in zip(*known, strict=True))
        if len(known) == len(parts)
        else None
    )


def mark_sheet(
    stored: Stored, path: Path, encoding: str | None, warnings: list[str]
) -> tuple[list[MarkedPaper], list[DeriveError]]:
    """The scripts of the variants that the sheet names, and the cells that could not be read."""
    languages = [load_language(code, stored.templates) for code in {stored.language, *available_languages()}]
    headings = {folded(language.phrase(f"column_{name}")): name for language in languages for name in _NEEDED}

    def header(rows: Sequence[SheetRow]) -> SheetRow | None:
        return next(
            (row for row in rows[:30] if {headings.get(folded(cell)) for cell in row.cells} >= set(_NEEDED)), None
        )

    rows = read_sheets(path, lambda rows: header(rows) is not None, encoding)
    if (head := header(rows)) is None:
        remedy = "Fill in answer-sheet.xlsx from the exam's folder, and keep its first row."
        raise DeriveError("this is not an answer sheet: its headings are missing", Place(str(path)), remedy)
    column = {headings[folded(cell)]: k for k, cell in enumerate(head.cells) if folded(cell) in headings}

    language, errors = load_language(stored.language, stored.templates), list[DeriveError]()
    by_variant: dict[str, list[SheetRow]] = {}
    for row in (row for row in rows if row.number > head.number):
        by_variant.setdefault(row.cell(column["variant"]), []).append(row)
    if not by_variant:
        remedy = "Fill in answer-sheet.xlsx from the exam's folder, and keep its rows."
        raise DeriveError("this answer sheet has nothing under its headings", Place(str(path)), remedy)
    grouped: dict[str, list[SheetRow]] = {}
    for name, own in by_variant.items():
        grouped.setdefault(find_variant(stored, name, own[0].place(column["variant"])).sitter.id, []).extend(own)

    scripts = []
    for variant in (variant for variant in stored.variants if variant.sitter.id in grouped):
        questions = stored.questions(variant, warnings)
        typed = _typed(grouped[variant.sitter.id], questions, column, len(head.cells))
        script = MarkedPaper(
            variant.sitter, tuple((q, mark_question(q, typed[str(q.number)], language)) for q in questions)
        )
        errors += [one.error for _, marked in script.problems for one in marked if one.error]
        scripts.append(script)
    return scripts, errors


def totals_csv(scripts: Sequence[MarkedPaper], language: Language, scales: Sequence[str]) -> bytes:
    count, suffixes = max((len(s.problems) for s in scripts), default=0), [f" ({scale})" for scale in scales] or [""]
    titles = [
        *(f"{language.phrase('column_problem')} {k}" for k in range(1, count + 1)),
        language.phrase("column_total"),
    ]
    head = [
        language.phrase("column_variant"),
        language.phrase("column_name"),
        *(t + s for s in suffixes for t in titles),
    ]
    rows: list[list[Cell]] = [[*head, language.phrase("column_notes")]]
    for script in scripts:
        points = [*script.points, added(script.points)]
        notes = [
            f"{question.number}. {one.mark.key}: {_remark(question, one, language)}"
            for question, marked in script.problems
            for one in marked
            if one.result in ("carried", "mistake", "unreadable")
        ]
        rows.append(
            [
                *who(script.sitter),
                *("?" if p is None else p[k] for k in range(len(suffixes)) for p in points),
                "; ".join(notes),
            ]
        )
    return csv_bytes(rows, language.delimiter, language.decimal)


def steps_csv(scripts: Sequence[MarkedPaper], language: Language, scales: Sequence[str]) -> bytes:
    head = [
        language.phrase(f"column_{name}")
        for name in ("variant", "name", "number", "problem", "quantity", "answer", "notes")
    ]
    rows: list[list[Cell]] = [[*head, *points_columns(language, scales)]]
    for script in scripts:
        for question, marked in script.problems:
            for one in marked:
                typed, points = (
                    one.typed.removeprefix(DATE).removeprefix(FORMULA),
                    ["?" if one.error else p for p in one.points],
                )
                start = [*who(script.sitter), question.number, question.worked.problem.id, one.mark.key]
                rows.append([*start, typed, _remark(question, one, language), *points])
    return csv_bytes(rows, language.delimiter, language.decimal)


def _remark(question: Question, one: Marked, language: Language) -> str:
    if one.mistake:
        return inline_text(mistake_text(LocalisedSolution(question.model, question.worked, language), one.mistake))
    return language.phrase(f"result_{one.result}")


def _typed(
    rows: Sequence[SheetRow], questions: Sequence[Question], column: dict[str, int], width: int
) -> dict[str, dict[str, Typed]]:
    """By the problem's number and the quantity."""
    keys = {str(question.number): [mark.key for mark in marks(question)] for question in questions}
    typed: dict[str, dict[str, Typed]] = {number: {} for number in keys}
    for row in rows:
        number, key = row.cell(column["number"]), row.cell(column["quantity"])
        if key not in keys.get(number, ()):
            remedy = did_you_mean(key, keys.get(number, ())) or "Check that this sheet belongs to this exam."
            raise DeriveError(
                f"problem `{number}` of this variant has no `{key}`", row.place(column["quantity"]), remedy
            )
        if key in typed[number]:
            raise DeriveError(
                f"`{key}` of problem {number} stands here a second time",
                row.place(column["quantity"]),
                "Delete one row.",
            )
        if len(row.cells) > width and not row.file.lower().endswith("xlsx"):
            remedy = (
                "A decimal comma needs quotes in a file that commas divide. Save it from the spreadsheet, or as XLSX."
            )
            raise DeriveError("this row has more cells than the header", row.place(width), remedy)
        typed[number][key] = Typed(row.cell(column["answer"]), row.place(column["answer"]))
    return typed
