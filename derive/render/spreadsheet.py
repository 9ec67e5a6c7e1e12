"""Tables as files that Excel opens rightly, and in which no text turns into a formula, a number or a date."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True, slots=True)
class Code:
    """A student number, which may look like a number or a date and is neither."""

    text: str


Cell = str | Code | Decimal | int

_MANGLED = re.compile(r"0\d+|\d{12,}|\d+[eE]\d+|\d{1,4}[-/.]\d{1,2}([-/.]\d{1,4})?|\d{1,2}[-/.]\d{4}")
_NO_TIME = datetime.datetime(2000, 1, 1)


def csv_bytes(rows: Iterable[Sequence[Cell]], delimiter: str, decimal: str) -> bytes:
    def written(cell: Cell) -> str:
        if isinstance(cell, Decimal | int):
            return f"{Decimal(cell):f}".replace(".", decimal)
        text = cell.text if isinstance(cell, Code) else cell
        if isinstance(cell, Code) and _MANGLED.fullmatch(text):
            return f'="{text}"'  # the one spelling that Excel keeps as text; it holds only digits and separators
        return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text

    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows([written(cell) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")  # without the mark, Excel takes the local code page


def xlsx_bytes(head: Sequence[str], rows: Iterable[Sequence[str]], widths: Sequence[int]) -> bytes:
    """Every cell is text. The last column is for typing in, and keeps `1.5` from becoming the first of May."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.created, book.properties.modified = None, _NO_TIME, _NO_TIME
    sheet = book.create_sheet(head[-1])
    sheet.freeze_panes = "A2"
    for letter, width in zip("ABCDEFGHIJ", widths, strict=False):
        sheet.column_dimensions[letter].width = width

    def cell(text: str, font: Font | None = None) -> object:
        made = WriteOnlyCell(sheet, text or None)
        made.data_type, made.number_format = "s", "@"
        if font:
            made.font = font
        return made

    sheet.append([cell(text, Font(bold=True)) for text in head])
    for row in rows:
        sheet.append(
            [*(cell(text) if text.startswith(("=", "#")) else text or None for text in row[:-1]), cell(row[-1])]
        )
    stamped, plain = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    # Packed again without the time of day, so that the same exam gives the same file.
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
