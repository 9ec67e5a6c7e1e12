"""Files with a row for each student: points from outside the exam, and the student system's export."""

import codecs
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from derive import limits
from derive.errors import DeriveError, Place, listing
from derive.marking.gradebook import Gradebook, MarkedPaper, name_words
from derive.marking.journal import Said, ScriptCell
from derive.marking.tables import grade_cell
from derive.source.decode import read_bytes
from derive.source.exam.roster import ClassList, read_roster
from derive.source.exam.roster_columns import column_named
from derive.source.exam.roster_words import stems
from derive.source.spreadsheet import SheetRow, encoding_of_table, folded

_POINTS = stems("body$,points,score,punkt,поен,poen,бодов,bodov,балл")
_GRADE = stems("hodnocen,znamka,grade$,mark$,ocena$,оцена$,оценка$,отметка$")
_OF_THE_EXAM = stems("zk$,zkous,exam,egzam,испит,ispit,экзам")
_MARKS = (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be")


def read_outside(book: Gradebook, listed: ClassList) -> list[str]:
    """Into the journal. Each work has a column that is headed by its name. Returns the warnings."""
    header, works = listed.columns.header, book.grading.outside if book.grading else {}
    if not works:
        remedy = (
            "Name it in the exam file, as in `grades: {preset: poland, outside: {lab: 20}}`, and give that as --grades."
        )
        raise DeriveError("the grades count no work from outside the exam", Place(header.file), remedy)
    columns = {name: k for name in works for k, cell in enumerate(header.cells) if _heads(cell, name, works)}
    if not columns:
        remedy = f"Head a column with one of {listing(works)}."
        raise DeriveError("no column holds points from outside the exam", Place(header.file, header.number), remedy)
    pairs, warnings = _matched(listed, book.papers())
    scripts, blank = book.scripts(), 0
    for row, paper in pairs:
        book.journal.open_script(paper.id, scripts[paper.id])
        for name, k in columns.items():
            blank += not row.cell(k)
            book.journal.put(
                paper.id, ScriptCell(0, name, "outside"), [Said(row.cell(k) or "0", row.file, str(row.place(k)))]
            )
    return warnings + [f"{header.file}: {blank} empty cell{'s' * (blank > 1)} counted as 0 points"] * bool(blank)


def filled_export(
    path: Path,
    papers: Sequence[MarkedPaper],
    decimal: str,
    *,
    encoding: str | None,
    points_column: str | None,
    grade_column: str | None,
) -> tuple[bytes, list[str]]:
    """A copy in which only those cells differ, and the warnings. A student without a result keeps what is there."""
    header = (listed := read_roster(path, encoding=encoding)).columns.header
    points, grade = _column(header, points_column, _POINTS, "points"), _column(header, grade_column, _GRADE, "grade")
    if points is None and grade is None:
        remedy = (
            f"Name one with --points-column or --grade-column; the headings are {listing(filter(None, header.cells))}."
        )
        raise DeriveError("no column is headed as points or as a grade", Place(header.file, header.number), remedy)
    pairs, warnings = _matched(listed, papers)
    changes: dict[tuple[int, int], Decimal | str] = {}
    for row, paper in pairs:
        for column, value in ((points, paper.overall), (grade, grade_cell(paper.grade) if paper.grade else None)):
            if column is not None and value is not None:
                changes[row.number, column] = value
                if row.cell(column).strip("-").replace(",", ".") not in ("", str(value)):
                    warnings.append(f"{row.place(column)}: `{row.cell(column)}` is replaced by {value} in the copy")
    found = {paper.id for _, paper in pairs}
    if unlisted := [p.name or p.id for p in papers if p.attendance == "present" and p.id not in found]:
        warnings.append(f"{path} has no row for {'; '.join(unlisted)}")
    if left := [paper.name for _, paper in pairs if paper.overall is None]:
        warnings.append(f"{path}: left as they were, having no result: {'; '.join(left)}")
    data = read_bytes(path, limits.ROSTER_BYTES)
    if header.is_of_a_workbook:
        return _in_workbook(data, header.sheet, changes), warnings
    return _in_text(data, header, encoding_of_table(data, str(path), encoding), changes, decimal), warnings


def _heads(heading: str, name: str, works: Iterable[str]) -> bool:
    """`Lab (max 20)` heads `lab`, but `Lab 2` heads `lab 2` where there is one."""
    fitting = [work for work in works if f"{folded(heading)} ".startswith(f"{folded(work)} ")]
    return name == max(fitting, key=len, default=None)


def _column(header: SheetRow, wish: str | None, words: re.Pattern[str], what: str) -> int | None:
    """IS/STAG has columns for the credit too; those of the exam begin with `zk`."""
    if wish:
        return column_named(header, wish)
    found = [k for k, cell in enumerate(header.cells) if words.search(folded(cell))]
    found = [k for k in found if _OF_THE_EXAM.search(folded(header.cells[k]))] or found
    if len(found) > 1:
        cause = f"{listing(header.cells[k] for k in found)} could each be the {what}"
        raise DeriveError(cause, Place(header.file, header.number), f"Say which with --{what}-column.")
    return found[0] if found else None


def _matched(listed: ClassList, papers: Sequence[MarkedPaper]) -> tuple[list[tuple[SheetRow, MarkedPaper]], list[str]]:
    """By the student number; by the name only where it is unique and the numbers do not contradict it."""
    by_number: dict[str, list[MarkedPaper]] = {}
    by_name: dict[frozenset[str], list[MarkedPaper]] = {}
    for paper in papers:
        by_number.setdefault(_plain(paper.student_number or paper.id * (not paper.name)), []).append(paper)
        by_name.setdefault(name_words(paper.name), []).append(paper)
    pairs, strangers = [], []
    for row, student in zip(listed.rows, listed.students, strict=True):
        cells = set(map(_plain, row.cells))  # the papers may have their numbers from another column
        named = [
            p
            for p in by_name.get(name_words(student.name), ())
            if _may_be_one(student.id, p.student_number) or _plain(p.student_number) in cells
        ]
        found = by_number.get(_plain(student.id), []) if student.id else []
        if len(found or named) == 1:
            pairs.append((row, (found or named)[0]))
        else:
            strangers.append(f"{student.id} {student.name}".strip())
    remedy = "If one of them sat the exam, write the student number as it is on the paper."
    warning = f"{listed.columns.header.file}: no single script belongs to {'; '.join(strangers)}. {remedy}"
    return pairs, [warning] * bool(strangers)


def _may_be_one(first: str, second: str) -> bool:
    """2022/0101 is also written 101/2022."""
    groups = [sorted(part.lstrip("0") for part in re.findall(r"\d+", number)) for number in (first, second)]
    return not (first and second) or groups[0] == groups[1]


def _plain(number: str) -> str:
    return number.casefold().replace(" ", "").lstrip("0")


def _in_workbook(data: bytes, sheet: str, changes: Mapping[tuple[int, int], Decimal | str]) -> bytes:
    from openpyxl import load_workbook

    book, out = load_workbook(io.BytesIO(data)), io.BytesIO()
    for (row, column), value in changes.items():
        cell = book[sheet].cell(row, column + 1)
        cell.value = float(value) if isinstance(value, Decimal) else value
        cell.data_type = "n" if isinstance(value, Decimal) else "s"
    book.save(out)
    return out.getvalue()


def _in_text(
    data: bytes, header: SheetRow, encoding: str, changes: Mapping[tuple[int, int], Decimal | str], decimal: str
) -> bytes:
    """Cell by cell on the text as it is, so that quotes, line ends and the byte-order mark stay."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding.removesuffix("-sig"))
    text, delimiter = data.decode(encoding), header.delimiter
    cell = re.compile(rf'\ufeff?(?: *"(?:[^"]|"")*")?[^{re.escape(delimiter)}\r\n]*')
    rows: list[tuple[list[str], str]] = []
    cells: list[str] = []
    position = 0
    while position <= len(text) and (found := cell.match(text, position)):
        end = re.compile(r"\r*\n|.|$", re.DOTALL).match(text, found.end())
        cells.append(found[0])
        position = found.end() + (len(end[0]) if end and end[0] else 1)
        if not end or end[0] != delimiter:
            rows.append((cells, end[0] if end else ""))
            cells = []
    for (number, column), value in changes.items():
        own = rows[number - 1][0]
        is_quoted = all(one.lstrip("\ufeff").startswith('"') for one in own if one) or '"' in "".join(
            own[column : column + 1]
        )
        own += ['""' * is_quoted] * (column + 1 - len(own))
        written = (
            f"{value:f}".replace(".", "." if delimiter == "," else decimal) if isinstance(value, Decimal) else value
        )
        own[column] = (
            '"' + written.replace('"', '""') + '"' if is_quoted or re.search(f'["{delimiter}]', written) else written
        )
    try:
        return "".join(delimiter.join(own) + end for own, end in rows).encode(encoding)
    except UnicodeEncodeError:
        remedy = "Export the list in UTF-8, or spell the grades in its alphabet."
        raise DeriveError(f"a grade cannot be written in {encoding}", Place(header.file), remedy) from None
