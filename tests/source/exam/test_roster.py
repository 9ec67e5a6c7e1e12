"""Class lists as faculties export them."""

import datetime

import openpyxl
import pytest

from derive.errors import DeriveError
from derive.source.exam.roster import Student, read_roster

CYRILLIC = (Student("2021/0042", "Студент Први"), Student("00731", "Студент Други"))
LATIN = (Student("2021/0042", "Student Żółty"), Student("00731", "Student Šestý"))


def roster(tmp_path, text, encoding="utf-8", **options):
    (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
    return read_roster(tmp_path / "roster.csv", **options)


def workbook(tmp_path, rows, formats=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, number_format in formats:
        book.active[cell].number_format = number_format
    book.save(tmp_path / "roster.xlsx")
    return tmp_path / "roster.xlsx"


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize(
    ("encoding", "students", "header"),
    [
        ("utf-8", CYRILLIC, ("Индекс", "Име и презиме")),
        ("utf-8-sig", LATIN, ("STUDENT NUMBER", "NAME")),
        ("utf-16", CYRILLIC, ("№ зачётной книжки", "ФИО")),
        ("cp1251", CYRILLIC, ("Број индекса", "Презиме и име")),
        ("cp1250", LATIN, ("Nr albumu", "Imię i nazwisko")),
        ("cp1250", LATIN, ("osobní číslo", "jméno a příjmení")),
    ],
)
def test_every_form_gives_the_same_students(tmp_path, delimiter, encoding, students, header):
    rows = [
        ("List, 2027",),
        (),
        ("No.", *header),
        *((f"{k}.", s.id, s.name) for k, s in enumerate(students, 1)),
        ("", "", ""),
    ]
    assert roster(tmp_path, "".join(delimiter.join(row) + "\r\n" for row in rows), encoding) == students


def test_a_workbook_keeps_leading_zeros(tmp_path):
    rows = [["List"], [], ["Индекс", "Име", "Презиме"], ["2021/0042", "Студент", "Први"], [], [731, "Студент", "Други"]]
    assert read_roster(workbook(tmp_path, rows, [("A6", "00000")])) == CYRILLIC


def test_a_name_that_became_a_formula_is_read_as_typed(tmp_path):
    assert read_roster(workbook(tmp_path, [["Student ID", "Name"], ["7", "=Student"]])) == (Student("7", "=Student"),)


def test_a_number_that_became_a_date_is_refused(tmp_path):
    with pytest.raises(DeriveError, match=r"row 2, column A.*date"):
        read_roster(workbook(tmp_path, [["Student ID", "Name"], [datetime.date(2021, 4, 1), "Student"]]))


def test_flags_settle_what_the_file_leaves_open(tmp_path):
    expected = (Student("7", "Student A"),)
    assert roster(tmp_path, "Index,Student ID,Name\n1,7,Student A", id_column="student id") == expected
    assert roster(tmp_path, "7;Student;A", id_column="A", name_column="B+C") == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Index,Student ID,Name\n1,7,Student A", "could each be the student number.*--id-column"),
        ("No.,Name\n1,Student A\n2,Student B", "no column is headed as the student number.*--id-column"),
        ("7,Student A", "no header row.*--id-column"),
        ("Index,Name\n7,Student A\n7,Student B", "row 3, column A: duplicate student number.*row 2"),
        ("Index,Name\n1/a,Student A\n1-A,Student B", "cannot be told in a file name"),
        ("Index,Name\n,Student A", "row 2, column A.*has no student number"),
        ("Index,Name\n7,Student, A", "more cells than the header"),
        ("Index;Name\n2,02E+11;Student A", "power of ten"),
        ("Index,Name\n", "0 students"),
    ],
)
def test_what_is_refused(tmp_path, text, message):
    with pytest.raises(DeriveError, match=f"(?s){message}"):
        roster(tmp_path, text)
