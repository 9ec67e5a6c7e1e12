import io

import openpyxl

from derive.render.spreadsheet import Worksheet, xlsx_bytes


def test_a_name_that_looks_like_markup_stays_text():
    names = ["<r>A</r>", "<r><t>B & C</r>", "=1+1"]
    book = openpyxl.load_workbook(io.BytesIO(xlsx_bytes([Worksheet("", ["Name"], [[name] for name in names])])))
    assert [cell.value.strip() for (cell,) in book.active][1:] == names
