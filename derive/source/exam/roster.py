"""A class list as faculties export it: which row is the header, which columns matter, and who is in it."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from derive import limits
from derive.errors import DeriveError, Place, listing
from derive.source.faults import Faults
from derive.source.spreadsheet import DATE, FORMULA, SheetRow, column_letter, folded, read_sheets


def _headings(text: str) -> frozenset[str]:
    return frozenset(map(folded, text.split(",")))


_NUMBER = _headings(
    "student number,student no,student id,student id number,id number,matriculation number,registration number,index,"
    "index number,index no,studentid,studentnumber,"
    "индекс,број индекса,бр индекса,бр инд,indeks,broj indeksa,br indeksa,број досијеа,"
    "nr albumu,numer albumu,album,nr indeksu,numer indeksu,nr studenta,numer studenta,"
    "osobní číslo,os číslo,číslo studenta,studijní číslo,učo,id studenta,"
    "номер зачётной книжки,номер зачётки,зачётка,зачётная книжка,№ зачётной книжки,№ зачётки,номер студента,"
    "номер студенческого билета,студенческий билет,№ студенческого билета,шифр"
)
# These may also head the running number of the list, so they count only where nothing above is found.
_PERHAPS_NUMBER = _headings("id,number,no,nr,број,бр,broj,numer,číslo,номер,№")
_WHOLE_NAME = _headings(
    "full name,student,student name,name and surname,surname and name,име и презиме,презиме и име,студент,"
    "ime i prezime,prezime i ime,imię i nazwisko,nazwisko i imię,jméno a příjmení,příjmení a jméno,celé jméno,"
    "фио,ф и о,фамилия имя отчество,фамилия и имя,фамилия имя,фио студента,фамилия и о"
)
_NAME_PART = _headings(
    "name,first name,firstname,given name,last name,lastname,surname,family name,middle name,име,презиме,ime,prezime,"
    "imię,imiona,nazwisko,jméno,příjmení,křestní jméno,имя,фамилия,отчество"
)
_HEADER_WITHIN = 30  # rows
_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


@dataclass(frozen=True)
class Student:
    id: str
    name: str


def file_stem(student_id: str) -> str:
    """`2021/0042` names files as `2021-0042`."""
    stem = re.sub(r"[^\w]+", "-", unicodedata.normalize("NFC", student_id)).strip("-")[:60] or "student"
    return f"{stem}_" if _RESERVED.fullmatch(stem) else stem


def read_roster(
    path: Path,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    id_column: str | None = None,
    name_column: str | None = None,
) -> tuple[Student, ...]:
    """A column is named by its heading or its letter. Several name columns are joined with `+`."""
    told = [part.strip() for part in (id_column or "", *(name_column or "").split("+")) if part.strip()]
    rows = read_sheets(path, lambda rows: _score(rows, told), encoding, sheet)
    place = Place(str(path))
    header = max(rows[:_HEADER_WITHIN], key=lambda row: _known(row, told), default=None)
    by_letters = id_column and name_column and all(re.fullmatch("[A-Z]{1,2}", part) for part in told)
    if header is None or _known(header, told) < (2 if by_letters else 1):
        if not by_letters:
            remedy = "Name the columns with --id-column and --name-column, by their headings or letters."
            raise DeriveError("no header row with a student number and a name was found", place, remedy)
        header = SheetRow(str(path), 0, ())
    number = _column(header, id_column) if id_column else _number_column(header, rows)
    names = (
        [_column(header, part.strip()) for part in name_column.split("+")]
        if name_column
        else _name_columns(header, number)
    )
    students = _students([row for row in rows if row.number > header.number], header, number, names)
    if not 0 < len(students) <= limits.VARIANTS:
        raise DeriveError(f"the roster has {len(students)} students", place, f"It needs from 1 to {limits.VARIANTS}.")
    return students


def _known(row: SheetRow, told: Sequence[str]) -> int:
    words = _NUMBER | _PERHAPS_NUMBER | _WHOLE_NAME | _NAME_PART | {folded(one) for one in told if len(one) > 2}
    return sum(folded(cell) in words for cell in row.cells) if len(row.cells) > 1 else 0


def _score(rows: Sequence[SheetRow], told: Sequence[str]) -> int:
    return max((_known(row, told) for row in rows[:_HEADER_WITHIN]), default=0)


def _column(header: SheetRow, wish: str) -> int:
    if len(found := [k for k, cell in enumerate(header.cells) if cell and folded(cell) == folded(wish)]) == 1:
        return found[0]
    if (k := next((k for k in range(200) if column_letter(k) == wish), None)) is not None:
        return k
    cause = f"{'several columns are' if found else 'no column is'} headed `{wish}`"
    raise DeriveError(
        cause, Place(header.file, header.number), f"Give a letter, or one of {listing(filter(None, header.cells))}."
    )


def _number_column(header: SheetRow, rows: Sequence[SheetRow]) -> int:
    def counts_rows(column: int) -> bool:
        cells = [row.cell(column).rstrip(".") for row in rows if row.number > header.number and row.cell(column)]
        return cells == [str(k) for k in range(1, len(cells) + 1)]

    found = [k for k, cell in enumerate(header.cells) if folded(cell) in _NUMBER]
    found = found or [
        k for k, cell in enumerate(header.cells) if folded(cell) in _PERHAPS_NUMBER and not counts_rows(k)
    ]
    if len(found) != 1:
        cause = f"{listing(header.cells[k] for k in found)} could each be" if found else "no column is headed as"
        remedy = f"Say which with --id-column; the headings are {listing(filter(None, header.cells))}."
        raise DeriveError(f"{cause} the student number", Place(header.file, header.number), remedy)
    return found[0]


def _name_columns(header: SheetRow, number: int) -> list[int]:
    whole, parts = (
        [k for k, cell in enumerate(header.cells) if folded(cell) in words and k != number]
        for words in (_WHOLE_NAME, _NAME_PART)
    )
    if len(whole) == 1 or (not whole and parts and len({folded(header.cells[k]) for k in parts}) == len(parts)):
        return whole or parts
    cause = (
        f"{listing(header.cells[k] for k in whole or parts)} could each be"
        if whole or parts
        else "no column is headed as"
    )
    remedy = f"Say which with --name-column; the headings are {listing(filter(None, header.cells))}."
    raise DeriveError(f"{cause} the name", Place(header.file, header.number), remedy)


def _students(rows: Sequence[SheetRow], header: SheetRow, number: int, names: Sequence[int]) -> tuple[Student, ...]:
    faults, seen = Faults(), dict[str, tuple[SheetRow, str]]()
    students = []
    for row in rows:
        if row.cells == header.cells:
            continue  # repeated on each printed page
        student_id, place = row.cell(number), row.place(number)
        name = " ".join(filter(None, (row.cell(k).removeprefix(FORMULA) for k in names)))
        with faults:
            if header.cells and len(row.cells) > len(header.cells) and not row.file.lower().endswith("xlsx"):
                remedy = "Put a name that holds the delimiter in quotes, or give each column a heading."
                raise DeriveError("this row has more cells than the header", row.place(len(row.cells) - 1), remedy)
            if not student_id and not name:
                continue
            if not student_id or not name:
                lacking, where = ("name", row.place(names[0])) if student_id else ("student number", place)
                raise DeriveError(f"`{student_id or name}` has no {lacking}", where, "Fill it in, or delete the row.")
            if student_id.startswith((DATE, FORMULA)) or DATE in name or re.fullmatch(r"\d[.,]\d+E\+\d+", student_id):
                cause = "the spreadsheet has made a date, a formula or a power of ten of this student's entry"
                raise DeriveError(cause, place, "Format the column as text, and enter it again.")
            first, other = seen.setdefault(file_stem(student_id).casefold(), (row, student_id))
            if first is not row:
                how = "is also" if other == student_id else f"cannot be told in a file name from `{other}`"
                cause = f"duplicate student number: `{student_id}` {how} in row {first.number}"
                raise DeriveError(cause, place, "Each student needs a number of their own.")
            students.append(Student(student_id, name))
    faults.raise_any()
    return tuple(students)
