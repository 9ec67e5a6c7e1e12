"""Tables as files that Excel opens rightly, and in which no text turns into a formula, a number or a date."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain
from typing import Any


@dataclass(frozen=True, slots=True)
class Code:
    """A student number, which may look like a number or a date and is neither."""

    text: str


Cell = str | Code | Decimal | int

_MANGLED = re.compile(r"0\d+|\d{12,}|\d+[eE]\d+|\d{1,4}[-/.]\d{1,2}([-/.]\d{1,4})?|\d{1,2}[-/.]\d{4}")
NO_TIME = datetime.datetime(2000, 1, 1)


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


@dataclass(frozen=True)
class Worksheet:
    """The columns `typed_in` are shaded, and as text they keep `1.5` from becoming the first of May."""

    title: str
    head: Sequence[Cell]
    rows: Iterable[Sequence[Cell]]
    widths: Sequence[int] = ()
    typed_in: range = range(0)


def xlsx_bytes(sheets: Iterable[Worksheet]) -> bytes:
    from xlsxwriter import Workbook

    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": NO_TIME})  # so that the same exam gives the same file
        text, bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True})
        box = book.add_format({"num_format": "@", "bg_color": "#FFFBE6", "border": 1, "border_color": "#D9D9D9"})
        for table in sheets:
            sheet = book.add_worksheet(re.sub(r"[][:*?/\\']", " ", table.title)[:31] or None)
            sheet.freeze_panes(1, 0)
            sheet.ignore_errors({"number_stored_as_text": "A1:Z1048576"})
            for number, row in enumerate(chain([table.head], table.rows)):
                for column, cell in enumerate(row):
                    if isinstance(cell, Decimal | int):
                        sheet.write_number(number, column, float(cell))
                    elif cell:
                        style = bold if not number else box if column in table.typed_in else text
                        _write_text(sheet, number, column, cell.text if isinstance(cell, Code) else cell, style)
            for column, width in enumerate(table.widths):
                sheet.set_column(column, column, width, box if column in table.typed_in else text)
            if not table.widths:
                sheet.autofit()
    return out.getvalue()


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    """XlsxWriter takes a text between these tags for its own markup, and would write it unescaped."""
    sheet.write_string(row, column, f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text, style)
