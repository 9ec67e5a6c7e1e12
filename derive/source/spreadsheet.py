"""A spreadsheet, CSV or XLSX, as rows of text."""

import csv
import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from derive import limits
from derive.errors import DeriveError, Place, listing
from derive.source.decode import decode, encoding_of, read_bytes

_DELIMITERS = ";\t,|"
_NAME_THE_ENCODING = "Say which it is: --encoding cp1250, or cp1251, iso-8859-2 or koi8-r."
_MOST_COLUMNS = 200
_MOST_ROWS = 500_000
_UNPACKED_BYTES = 200_000_000

DATE = "\x00date"  # stands before a cell that the spreadsheet turned into a date
FORMULA = "\x00formula"  # before a formula that has no stored result


@dataclass(frozen=True)
class SheetRow:
    file: str
    number: int
    cells: tuple[str, ...]
    struck: frozenset[int] = frozenset()  # the columns whose text is struck through
    sheet: str = ""  # its title, in a workbook
    delimiter: str = ""

    @property
    def is_of_a_workbook(self) -> bool:
        return bool(self.sheet)

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def place(self, column: int) -> Place:
        return Place(f"{self.file}: row {self.number}, column {column_letter(column)}")


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def read_sheets(
    path: Path, fits: Callable[[Sequence[SheetRow]], int], encoding: str | None = None, sheet: str | None = None
) -> list[SheetRow]:
    """The rows that are not empty. Among delimiters, and among a workbook's sheets, `fits` scores each reading."""
    data, place = read_bytes(path, limits.ROSTER_BYTES), Place(str(path))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise DeriveError("this is an old Excel file, or one with a password", place, "Save it as .xlsx or as CSV.")
    if data.startswith(b"PK"):
        sheets = _workbook(data, str(path))
        if sheet is not None and sheet not in sheets:
            raise DeriveError(f"there is no sheet `{sheet}`", place, f"Give one of {listing(sheets)} as --sheet.")
        fitting = [sheet] if sheet is not None else [name for name, rows in sheets.items() if fits(rows)]
        if len(fitting) > 1:
            raise DeriveError(
                f"the sheets {listing(fitting)} each hold such a table", place, "Choose one with --sheet."
            )
        return sheets[fitting[0]] if fitting else next((rows for rows in sheets.values() if rows), [])

    text = decode(data, str(path), encoding_of_table(data, str(path), encoding), _NAME_THE_ENCODING)
    if told := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        return _rows(text, told[1], str(path))[1:]
    readings = [_rows(text, delimiter, str(path)) for delimiter in _DELIMITERS]
    best = max(readings, key=lambda rows: (fits(rows), sum(len(row.cells) > 1 for row in rows)))
    # Under a lone heading, the comma in `Family, First` divides nothing.
    is_one_column = len(best[0].cells) == 1 and fits(best[:1]) == fits(best) > 0 if best else False
    return _rows(text, "\x1f", str(path)) if is_one_column else best


def sheet_names(path: Path) -> list[str]:
    data = read_bytes(path, limits.ROSTER_BYTES)
    return list(_workbook(data, str(path))) if data.startswith(b"PK") else []


def encoding_of_table(data: bytes, file: str, encoding: str | None) -> str:
    return encoding_of(data, file, encoding, _NAME_THE_ENCODING, iso=True)


def as_typed(cell: str) -> str:
    return cell.removeprefix(DATE).removeprefix(FORMULA)


def folded(text: str) -> str:
    """A heading without case, accents and punctuation."""
    letters = unicodedata.normalize("NFD", text.casefold().replace("ł", "l").replace("№", " no "))
    return " ".join(re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c))))


def _rows(text: str, delimiter: str, file: str) -> list[SheetRow]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    rows: list[SheetRow] = []
    try:
        for number, cells in enumerate(reader, 1):
            found = _row(file, number, [re.sub(r'^="(.*)"$', r"\1", cell.strip()) for cell in cells])
            rows += [replace(row, delimiter=delimiter) for row in found]
    except csv.Error as error:
        raise DeriveError(
            f"the file is not a table: {error}", Place(file, reader.line_num), "Save it as CSV or XLSX."
        ) from None
    return rows


def _row(file: str, number: int, cells: Sequence[str]) -> list[SheetRow]:
    tidy = [unicodedata.normalize("NFC", " ".join(cell.replace("\u200b", "").split())) for cell in cells]
    while tidy and not tidy[-1]:
        tidy.pop()
    return [SheetRow(file, number, tuple(tidy))] if tidy else []


def _workbook(data: bytes, file: str) -> dict[str, list[SheetRow]]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _UNPACKED_BYTES:
                raise DeriveError("the workbook is too large", Place(file), "Copy the table alone into a new one.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions that openpyxl does not read
            stored, typed = (load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False))
            return {
                sheet.title: _sheet_rows(sheet, typed[sheet.title], file)
                for sheet in stored.worksheets
                if sheet.sheet_state == "visible"
            }
    except DeriveError:
        raise
    except Exception:  # openpyxl reports a damaged file with whatever its parsers raise
        raise DeriveError(
            "this is not an XLSX workbook, or it is damaged", Place(file), "Save it again as .xlsx or CSV."
        ) from None


def _sheet_rows(stored: Any, typed: Any, file: str) -> list[SheetRow]:
    for sheet in (stored, typed):
        sheet.reset_dimensions()  # some programs write wrong ones
    rows: list[SheetRow] = []
    for number, (results, entries) in enumerate(zip(stored.iter_rows(), typed.iter_rows(), strict=True), 1):
        if number > _MOST_ROWS:
            break
        cells = results[:_MOST_COLUMNS]
        struck = frozenset(k for k, cell in enumerate(cells) if cell.value is not None and cell.font.strike)
        found = _row(file, number, list(map(_cell_text, cells, entries)))
        rows += [replace(row, struck=struck, sheet=stored.title) for row in found]
    return rows


def _cell_text(cell: Any, entry: Any) -> str:
    """As the spreadsheet shows it, where that matters: 731 in the format 00000 is 00731, and 0.8 in % is 80 %."""
    value = cell.value
    if entry.data_type == "f" and (value is None or cell.data_type == "e"):
        return f"{FORMULA}{entry.value}"
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return f"{DATE}{value}"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if "%" in cell.number_format:
        return f"{value * 100:.12g} %"
    if re.fullmatch("0+", cell.number_format) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format))
    return str(int(value)) if value == int(value) and abs(value) < 1e16 else f"{value:.15g}"
