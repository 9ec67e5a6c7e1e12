"""A class list as faculties export it: who is in it, and which rows are no students."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from derive import limits
from derive.errors import DeriveError, Place
from derive.source.exam.roster_columns import WITH_NUMBER, ListColumns, find_columns, fitness, told_columns
from derive.source.exam.roster_words import asks_for_a_signature, is_about_the_list, is_yes, says_struck_off
from derive.source.faults import Faults
from derive.source.spreadsheet import DATE, FORMULA, SheetRow, folded, read_sheets

_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
_COUNTED = re.compile(r"^\d{1,3}[.)]\s*(?=[^\W\d])")  # before a name, in a list that was typed as text


@dataclass(frozen=True)
class Student:
    id: str  # empty in a list of names alone
    name: str


@dataclass(frozen=True)
class ClassList:
    students: tuple[Student, ...]
    columns: ListColumns
    rows: tuple[SheetRow, ...]  # one for each student
    struck_off: tuple[SheetRow, ...]
    others: tuple[SheetRow, ...]  # totals, signatures and the headings of groups

    def understood(self) -> list[str]:
        """What was read, for the lecturer to check."""
        columns, count = self.columns, len(self.students)
        numbers = "no student numbers" if columns.number is None else f"numbers in {columns.called(columns.number)}"
        numbers = "numbers beside the names" if columns.has_numbers_in_names else numbers
        names = " + ".join(map(columns.called, columns.names))
        ends = [f"{one.id} {one.name}".strip() for one in (self.students[0], self.students[-1])[:count]]
        return [
            f"{columns.header.file}: {count} student{'s' * (count > 1)}, {numbers}, names in {names}",
            f"    {' ... '.join(ends)}",
            *(f"    left out as struck off: row {row.number}, {_name(row, columns)}" for row in self.struck_off),
            *(f"    not a student: row {row.number}, {' '.join(row.cells).strip()[:60]}" for row in self.others),
        ]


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
) -> ClassList:
    told = told_columns(id_column, name_column)
    rows = read_sheets(path, lambda rows: fitness(rows, told), encoding, sheet)
    if not rows:
        raise DeriveError("the roster is empty", Place(str(path)), "Check that it is the file you meant.")
    columns = find_columns(rows, id_column, name_column)
    named = [row for row in columns.body if _name(row, columns) or _number(row, columns)]
    others = _no_students(named, columns)
    struck = [row for row in named if row not in others and _is_struck_off(row, columns)]
    left_out = {row.number for row in (*others, *struck)}
    kept = [row for row in named if row.number not in left_out]
    if not 0 < len(kept) <= limits.VARIANTS:
        remedy = f"It needs from 1 to {limits.VARIANTS}."
        raise DeriveError(f"the roster has {len(kept)} students", Place(str(path)), remedy)
    return ClassList(_students(kept, columns), columns, tuple(kept), tuple(struck), tuple(others))


def _number(row: SheetRow, columns: ListColumns) -> str:
    """Parts in several columns are joined as in EE 12/2019."""
    if columns.number is None:
        found = WITH_NUMBER.fullmatch(row.cell(columns.names[0])) if columns.has_numbers_in_names else None
        return found["number"] if found else ""
    parts = [*filter(None, map(row.cell, (columns.number, *columns.more_of_number)))]
    return "".join(part + ("/" if part[-1].isdigit() else " ") for part in parts)[:-1]


def _name(row: SheetRow, columns: ListColumns) -> str:
    name = _COUNTED.sub("", " ".join(filter(None, (row.cell(k).removeprefix(FORMULA) for k in columns.names))))
    return found["name"] if columns.has_numbers_in_names and (found := WITH_NUMBER.fullmatch(name)) else name


def _no_students(rows: Sequence[SheetRow], columns: ListColumns) -> list[SheetRow]:
    """A row that has a number like the others' is a student, whatever the name."""

    def shape(row: SheetRow) -> str:
        return re.sub(r"[^\W\d]", "a", re.sub(r"\d", "0", _number(row, columns)))

    def is_counted(row: SheetRow) -> bool:
        return columns.running is not None and row.cell(columns.running)[:1].isdigit()

    def is_named_so(row: SheetRow) -> bool:
        return any(map(is_about_the_list, (*row.cells[:1], _name(row, columns), _number(row, columns))))

    shapes = Counter(shape(row) for row in rows if not is_named_so(row) and "0" in shape(row))
    usual = {one for one, _ in shapes.most_common(1)} | {one for one in shapes if one.count("0") > 3}
    certain = {
        row.number for row in rows if (is_counted(row) or shape(row) in usual) and _name(row, columns)[-1:] != ":"
    }
    first, last = min(certain, default=0), max(certain, default=0)
    numbers = {row.number for row in columns.body}
    signed = [
        row.number for row in columns.body[-4:] if row.number > last and any(map(asks_for_a_signature, row.cells))
    ]

    def stands_apart(row: SheetRow) -> bool:
        """A title above a list without a header, or a line below the list and an empty row."""
        is_below = bool(certain) and any(k not in numbers for k in range(last, row.number))
        is_below = is_below or row.number >= min(signed, default=row.number + 1)
        return row.number < first * (not columns.header.cells) or is_below

    return [
        row
        for row in rows
        if row.number not in certain and (is_named_so(row) or (stands_apart(row) and _lacks(row, columns)))
    ]


def _lacks(row: SheetRow, columns: ListColumns) -> bool:
    """Whether something is missing that a student added below the list would have."""
    if columns.running is not None and columns.number is not None:
        return sum(map(str.isdigit, _number(row, columns))) < 3 or not _name(row, columns)
    return columns.running is not None or not (_name(row, columns) and _number(row, columns))


def _is_struck_off(row: SheetRow, columns: ListColumns) -> bool:
    """In IS/STAG, `stav` is N for one who no longer studies."""
    told = [cell for k, cell in enumerate(row.cells) if k not in columns.names and "@" not in cell]
    told += re.findall(r"\((.*?)\)", _name(row, columns))
    return (
        not row.struck.isdisjoint(columns.names)
        or any(map(says_struck_off, told))
        or any(is_yes(row.cell(k)) for k in columns.of_kind("struck"))
        or any(row.cell(k) == "N" and folded(columns.header.cell(k)) == "stav" for k in columns.of_kind("status"))
    )


def _students(rows: Sequence[SheetRow], columns: ListColumns) -> tuple[Student, ...]:
    faults, seen, header = Faults(), dict[str, tuple[SheetRow, str]](), columns.header
    for row in rows:
        student_id, name, place = _number(row, columns), _name(row, columns), row.place(columns.number or 0)
        with faults:
            if header.cells and len(row.cells) > len(header.cells) and not row.is_of_a_workbook:
                remedy = "Put a name that holds the delimiter in quotes, or give each column a heading."
                raise DeriveError("this row has more cells than the header", row.place(len(row.cells) - 1), remedy)
            if not name or (not student_id and columns.number is not None):
                lacking, where = ("name", row.place(columns.names[0])) if student_id else ("student number", place)
                remedy = "Fill it in, or delete the row." + " Or go by names alone: `--id-column -`." * (not student_id)
                raise DeriveError(f"`{student_id or name}` has no {lacking}", where, remedy)
            if student_id.startswith((DATE, FORMULA)) or DATE in name or re.fullmatch(r"\d[.,]\d+E\+\d+", student_id):
                cause = "the spreadsheet has made a date, a formula or a power of ten of this student's entry"
                raise DeriveError(cause, place, "Format the column as text, and enter it again.")
            first, other = seen.setdefault(file_stem(student_id).casefold() if student_id else name, (row, student_id))
            if first is not row and not student_id:
                cause = f"`{name}` is also in row {first.number}, and the list has no student numbers"
                raise DeriveError(cause, row.place(columns.names[0]), "Add something to one name to tell them apart.")
            if first is not row:
                how = "is also" if other == student_id else f"cannot be told in a file name from `{other}`"
                cause = f"duplicate student number: `{student_id}` {how} in row {first.number}"
                raise DeriveError(
                    cause,
                    place,
                    "Each student needs one of their own. If it is spread over columns: --id-column B+C+D.",
                )
    faults.raise_any()
    return tuple(Student(_number(row, columns), _name(row, columns)) for row in rows)
