"""Tables as files that Excel opens rightly, and in which no text turns into a formula, a number or a date."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain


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
    from xlsxwriter import Workbook

    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": _NO_TIME})  # so that the same exam gives the same file
        sheet, text, bold = book.add_worksheet(), book.add_format({"num_format": "@"}), book.add_format({"bold": True})
        sheet.freeze_panes(1, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:Z1048576"})
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width, text)
        for number, row in enumerate(chain([head], rows)):
            for column, cell in enumerate(row):
                if cell:
                    sheet.write_string(number, column, cell, text if number else bold)
    return out.getvalue()
