"""Which rows of a class list are its header, and which columns hold the students' numbers and names."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, zip_longest

from derive.errors import DeriveError, Place, listing
from derive.source.exam.roster_words import ColumnKind, is_about_the_list, kind_of
from derive.source.spreadsheet import SheetRow, column_letter, folded

_HEADER_WITHIN = 30  # rows
_OF_NAMES = ("whole", "family", "first", "middle")
_NAME = re.compile(r"(?:\d+[.)] ?)?[^\W\d_]+(?:[-\s.,'’()]+[^\W\d_]*)*")
WITH_NUMBER = re.compile(r"(?P<name>\D+?)[\s,(-]+(?P<number>(?:[A-Z]{1,3} ?)?\d[\w/-]{3,})\)?")
_NUMBER = re.compile(r"(?!.*[^\W\d]{3} [^\W\d])(?=.*\d)[\w /-]{1,24}")


@dataclass(frozen=True)
class ListColumns:
    header: SheetRow  # without cells where the list has none
    body: tuple[SheetRow, ...]
    number: int | None
    names: tuple[int, ...]
    running: int | None
    more_of_number: tuple[int, ...] = ()  # where a programme, a number and a year have a column each

    @cached_property
    def has_numbers_in_names(self) -> bool:
        names = [row.cell(self.names[0]) for row in self.body if not any(map(is_about_the_list, row.cells))]
        return self.number is None and len(self.names) == 1 and _mostly([*filter(None, names)], WITH_NUMBER)

    def of_kind(self, kind: ColumnKind) -> list[int]:
        return [k for k, cell in enumerate(self.header.cells) if kind_of(cell) == kind]

    def called(self, column: int) -> str:
        heading = self.header.cell(column)
        return column_letter(column) + (f" `{heading}`" if heading else "")


def fitness(rows: Sequence[SheetRow], told: Sequence[str] = ()) -> int:
    """How much these rows look like a class list."""
    return max((_known(row, told) for row in rows[:_HEADER_WITHIN]), default=0)


def find_columns(rows: Sequence[SheetRow], id_column: str | None, name_column: str | None) -> ListColumns:
    """A column is named by its heading or its letter. Several name columns are joined with `+`."""
    header = _header(rows, told_columns(id_column, name_column)) or replace(rows[0], number=0, cells=())
    body = [row for row in rows if row.number > header.number and row.cells != header.cells]
    body = [row for row in body if not _numbers_the_columns(row)]
    usual = [row for row in body if not any(map(is_about_the_list, row.cells))] or body
    width = max((len(row.cells) for row in (header, *usual)), default=0)
    cells = [[row.cell(k) for row in usual if row.cell(k)] for k in range(width)]
    kinds = [kind_of(header.cell(k)) for k in range(width)]
    running = next((k for k in range(width) if kinds[k] in ("running", "id", "") and _counts(cells[k], kinds[k])), None)
    told: list[int] = []
    _refuse_two_lists(header, kinds)
    if id_column:
        told = [column_named(header, part.strip()) for part in id_column.split("+") if id_column != "-"]
        number = told[0] if told else None
    else:
        number = _number_column(header, kinds, cells, running)
    if name_column:
        names = [column_named(header, part.strip()) for part in name_column.split("+")]
    else:
        names = _name_columns(header, [("other" if k == number else kind) for k, kind in enumerate(kinds)], cells)
    return ListColumns(
        header,
        tuple(body),
        number,
        tuple(names),
        None if running == number else running,
        tuple(told[1:]),
    )


def told_columns(id_column: str | None, name_column: str | None) -> list[str]:
    return [part.strip() for part in f"{id_column or ''}+{name_column or ''}".split("+") if part.strip()]


def column_named(header: SheetRow, wish: str) -> int:
    if len(found := [k for k, cell in enumerate(header.cells) if cell and folded(cell) == folded(wish)]) == 1:
        return found[0]
    if (k := next((k for k in range(200) if column_letter(k) == wish), None)) is not None:
        return k
    cause = f"{'several columns are' if found else 'no column is'} headed `{wish}`"
    remedy = f"Give a letter, or one of {listing(filter(None, header.cells))}." if header.cells else "Give a letter."
    raise DeriveError(cause, Place(header.file, header.number), remedy)


def _known(row: SheetRow, told: Sequence[str]) -> int:
    """A row that has a number in it is no header."""
    named = {folded(one) for one in told if len(one) > 2}
    kinds = ["number" if folded(cell) in named else kind_of(cell) for cell in row.cells]
    if not {"number", *_OF_NAMES}.intersection(kinds) or any(re.fullmatch(r"[\d./-]{3,}", cell) for cell in row.cells):
        return 0
    score = sum(2 if kind in ("number", *_OF_NAMES) else bool(kind) for kind in kinds)
    return 0 if score <= 2 and any(map(str.isdigit, row.cells)) else score


def _header(rows: Sequence[SheetRow], told: Sequence[str]) -> SheetRow | None:
    """Under a merged heading, a second row may name the columns one by one."""
    top = list(rows[:_HEADER_WITHIN])
    candidates = [(_known(row, told), row) for row in top]
    for upper, lower in pairwise(top):
        is_second = lower.number == upper.number + 1 and _known(lower, told) and len(upper.cells) > 1
        if is_second and any(map(kind_of, upper.cells)) and not any(c.isdigit() for c in "".join(lower.cells)):
            cells = tuple(low or up for up, low in zip_longest(upper.cells, lower.cells, fillvalue=""))
            both = replace(lower, cells=cells)
            candidates += [(_known(both, told), both)] if "" in lower.cells or len(cells) > len(lower.cells) else []
    score, best = max(candidates, key=lambda pair: pair[0], default=(0, None))
    return best if score else None


def _refuse_two_lists(header: SheetRow, kinds: Sequence[ColumnKind]) -> None:
    twice = Counter(folded(header.cell(k)) for k, kind in enumerate(kinds) if kind not in ("", "other", "status"))
    if sum(count > 1 for count in twice.values()) > 1:
        remedy = "Move the one on the right below the other, or give each as a file of its own."
        raise DeriveError("two lists stand side by side here", Place(header.file, header.number), remedy)


def _numbers_the_columns(row: SheetRow) -> bool:
    return len(row.cells) > 1 and row.cells == tuple(str(k + 1) for k in range(len(row.cells)))


def _counts(cells: Sequence[str], kind: ColumnKind) -> bool:
    """1, 2, 3, with gaps where students have left, and starting again for each group."""
    numbers = [int(cell.rstrip(".)")) for cell in cells if re.fullmatch(r"[1-9]\d{0,4}[.)]?", cell)]
    if not numbers or len(numbers) < 0.8 * len(cells):
        return False
    if kind == "id":
        return numbers == list(range(1, len(numbers) + 1))
    return numbers[0] <= 3 and all(0 < later - one <= 10 or later == 1 for one, later in pairwise(numbers))


def _mostly(cells: Sequence[str], *patterns: re.Pattern[str]) -> bool:
    return sum(any(pattern.fullmatch(cell) for pattern in patterns) for cell in cells) > 0.8 * len(cells)


def _number_column(
    header: SheetRow, kinds: Sequence[ColumnKind], cells: Sequence[Sequence[str]], running: int | None
) -> int | None:
    """By its heading; or else the one column of codes that differ from row to row."""
    rows = max(map(len, cells), default=0)
    filled = [k for k in range(len(kinds)) if (2 * len(cells[k]) > rows or not rows) and k != running]
    headed = [k for k in range(len(kinds)) if kinds[k] == "number" and (cells[k] or not rows)]
    if len(headed) > 1:
        headed = [k for k in headed if k in filled and not _counts(cells[k], "id")] or headed
    codes = [k for k in filled if _mostly(cells[k], _NUMBER) and len(set(cells[k])) > 0.8 * len(cells[k])]
    unknown = [k for k in codes if not kinds[k] and (not header.cell(k) or min(map(len, cells[k])) > 3)]
    found = headed or [k for k in filled if kinds[k] in ("id", "running")] or unknown
    if len(found) > 1:
        called = listing(header.cell(k) or column_letter(k) for k in found)
        remedy = "Say which with --id-column, or give `--id-column -` to do without numbers."
        raise DeriveError(f"{called} could each be the student number", Place(header.file, header.number), remedy)
    return found[0] if found else None


def _name_columns(header: SheetRow, kinds: Sequence[ColumnKind], cells: Sequence[Sequence[str]]) -> list[int]:
    place = Place(header.file, header.number)
    whole, parts = ([k for k, kind in enumerate(kinds) if kind in of] for of in (_OF_NAMES[:1], _OF_NAMES[1:]))
    whole = [k for k in whole if not _mostly(cells[k], re.compile(r"[^ ]*\d[^ ]*"))] or whole
    words = [k for k, kind in enumerate(kinds) if not kind and _mostly(cells[k], _NAME, WITH_NUMBER)]
    if {"family", "first"} <= {kinds[k] for k in parts} and len(whole) != 1:
        whole = []
    if len(whole) == 1:
        # A merged heading stands over the family name and the first name; or it heads the family name alone.
        beside = [k for k in words if k == whole[0] + 1 and not header.cell(k)]
        is_one_word = all(" " not in cell for cell in cells[whole[0]])
        return sorted([*whole, *(beside or parts)]) if is_one_word else whole
    if not whole and parts and len({folded(header.cells[k]) for k in parts}) == len(parts):
        # `Name` beside a column of an unknown heading may be half of the name.
        is_half = len(parts) == 1 and all(" " not in cell for cell in cells[parts[0]])
        varied = [k for k in words if abs(k - parts[0]) == 1 and 2 * len(set(cells[k])) > len(cells[k])]
        return sorted(parts + varied * is_half)
    if not whole and not parts and words and words[-1] - words[0] == len(words) - 1 < 3:
        return words
    cause = f"{listing(header.cells[k] for k in whole or parts)} could each be" if whole or parts else "no column holds"
    raise DeriveError(f"{cause} the name", place, "Say which with --name-column, by its heading or its letter.")
