"""Class lists as faculties export them."""

import datetime
import json

import openpyxl
import pytest
from sampling import SAMPLES

from derive.errors import DeriveError
from derive.source.exam.roster import Student, read_roster

CYRILLIC = (Student("2021/0042", "Студент Први"), Student("00731", "Студент Други"))
LATIN = (Student("2021/0042", "Student Żółty"), Student("00731", "Student Šestý"))


def roster(tmp_path, text, encoding="utf-8", **options):
    (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
    return read_roster(tmp_path / "roster.csv", **options).students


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
    assert read_roster(workbook(tmp_path, rows, [("A6", "00000")])).students == CYRILLIC


def test_a_name_that_became_a_formula_is_read_as_typed(tmp_path):
    assert read_roster(workbook(tmp_path, [["Student ID", "Name"], ["7", "=Student"]])).students == (
        Student("7", "=Student"),
    )


def test_a_number_that_became_a_date_is_refused(tmp_path):
    with pytest.raises(DeriveError, match=r"row 2, column A.*date"):
        read_roster(workbook(tmp_path, [["Student ID", "Name"], [datetime.date(2021, 4, 1), "Student"]]))


def test_flags_settle_what_the_file_leaves_open(tmp_path):
    expected = (Student("7", "Student A"),)
    assert roster(tmp_path, "Index,Student ID,Name\n1,7,Student A", id_column="student id") == expected
    assert roster(tmp_path, "7;Student;A", id_column="A", name_column="B+C") == expected
    assert roster(tmp_path, "EE;12;2019;Student A", id_column="A+B+C", name_column="D")[0].id == "EE 12/2019"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Index,Student ID,Name\n5,7,Student A", "could each be the student number.*--id-column"),
        ("Name\nStudent A\nStudent A", "row 3, column A.*also in row 2.*tell them apart"),
        ("Index;Name;Index;Name\n7;Student A;8;Student B", "side by side"),
        ("7,8", "could each be the student number"),
        ("Index,Name\n7,Student A\n7,Student B", "row 3, column A: duplicate student number.*row 2"),
        ("Index,Name\n1/a,Student A\n1-A,Student B", "cannot be told in a file name"),
        ("Index,Name\n,Student A\n8,Student B", "row 2, column A.*has no student number"),
        ("Index,Name\n7,Student, A", "more cells than the header"),
        ("Index;Name\n2,02E+11;Student A", "power of ten"),
        ("Index,Name\n", "0 students"),
    ],
)
def test_what_is_refused(tmp_path, text, message):
    with pytest.raises(DeriveError, match=f"(?s){message}"):
        roster(tmp_path, text)


@pytest.mark.parametrize(("name", "wanted"), json.loads((SAMPLES / "rosters/expected.json").read_text("utf-8")).items())
def test_lists_as_faculties_keep_them(name, wanted):
    students = read_roster(SAMPLES / "rosters" / name).students
    assert [one.id for one in students] == [number or "" for number, _ in wanted]
    assert all(part in one.name for one, (_, part) in zip(students, wanted, strict=True))


@pytest.mark.parametrize(
    ("text", "students"),
    [
        ("No.,Name\n1,Student A\n3,Student B", [("", "Student A"), ("", "Student B")]),
        ("1. Student A\n2. Student B", [("", "Student A"), ("", "Student B")]),
        ("Name\nFamily, First", [("", "Family, First")]),
        ("1;4711;Family;First\n2;4712;Other;First", [("4711", "Family First"), ("4712", "Other First")]),
        ("Index,Student ID,Name\n1,7,Student A", [("7", "Student A")]),
        ("Kód;Příjmení;Jméno\nX12345;Příjmení-A;Jméno-A", [("X12345", "Příjmení-A Jméno-A")]),
        ("Matrikel;Nachname;Name\n4711;Family;First", [("4711", "Family First")]),
        ("Surname;Name;Username;Student ID\nFamily;First;ff;12", [("12", "Family First")]),
        ("№;ФИО;Шифр\n;Группа 1\n1;Студент А;21-001\n;Группа 2\n1;Студент Б;21-002", None),
        ("№;ФИО;Шифр\n1;Студент А;21-001\n;Студент Б;21-002\n\n;Сдали;2\n;Зав. отделом", None),
        ("№;ФИО;Шифр;Примечание\n1;Студент А;21-001\n2;Студент В;21-003;отчислен\n3;Студент Б;21-002", None),
        ("ФИО;Шифр\nСтудент А;21-001\nСтудент В (отчислен);21-003\nСтудент Б;21-002\nВсего;2", None),
        ("Список группы 21\nСтудент А 21-001\nСтудент Б (21-002)", None),
        ("Name\nStudent A\nPredmetni nastavnik\nFamily First", [("", "Student A")]),
        (
            "Album;Nazwisko;Uwagi\n7;Student Żółć;wznowienie po skreśleniu\n8;Student B;skreślony",
            [("7", "Student Żółć")],
        ),
        ("osCislo;jmeno;prijmeni;stav\nA1;Jméno;A;S\nA2;Jméno;B;N", [("A1", "Jméno A")]),
    ],
)
def test_columns_by_stems_and_contents(tmp_path, text, students):
    expected = students or [("21-001", "Студент А"), ("21-002", "Студент Б")]
    assert roster(tmp_path, text) == tuple(Student(*one) for one in expected)


@pytest.mark.parametrize("encoding", ["cp1250", "iso-8859-2"])
@pytest.mark.parametrize(
    "name", ["Student Ślązak Źródło", "Student Šťastný Aleš", "Student Žućko Šešir", "Student Wąs"]
)
def test_the_two_latin_code_pages(tmp_path, encoding, name):
    assert roster(tmp_path, f"Index;Name\n7;{name}", encoding) == (Student("7", name),)


def test_a_name_that_is_struck_through_is_left_out_and_told(tmp_path):
    book = openpyxl.load_workbook(path := workbook(tmp_path, [["Index", "Name"], [7, "Student A"], [8, "Student B"]]))
    book.active["B2"].font = openpyxl.styles.Font(strike=True)
    book.save(path)
    assert read_roster(path).students == (Student("8", "Student B"),)
    assert "struck off: row 2, Student A" in "".join(read_roster(path).understood())
