"""Sheets that do not fit the exam, several markers, and files that must not be lost."""

import shutil
from pathlib import Path

import openpyxl
import pytest
from sitting import FIXED, OHM, built, csv_rows, filled, roster_file

import derive
from derive.render.spreadsheet import Worksheet, xlsx_bytes

TWO = FIXED[:-1] + ", {problem: other, points: 8, given: {U: 24, R_1: 2}}]"  # P = 96 W
RIGHT = {"P": "24"}


def edited(path, change):
    book = openpyxl.load_workbook(path)
    change(book.active)
    book.save(path)
    return path


def as_before(path, *rows):
    """A sheet as earlier releases made it."""
    head = ["Variant", "Name", "No.", "Problem", "Quantity", "Symbol", "Unit", "Answer"]
    path.write_bytes(xlsx_bytes([Worksheet("", head, rows)]))
    return path


def test_a_sheet_of_another_build_is_refused(tmp_path):
    sheet = filled(built(tmp_path / "first"), {"001": RIGHT}, tmp_path / "typed.xlsx")
    other = built(tmp_path, seed=2)
    old = as_before(tmp_path / "old.xlsx", ["001", "", "1", "ohm", "P", "P", "W", "24"])
    for path in (sheet, old):
        with pytest.raises(derive.DeriveError, match="another build"):
            derive.mark(other, path)
    assert not (other / "marks.csv").exists()


def test_a_sheet_of_an_earlier_release(tmp_path):
    folder = shutil.copytree(Path(__file__).parents[1] / "exam" / "format-1", tmp_path / "stored")
    rows = [["001", "", "1", "ohm", key, key, unit] for key, unit in (("R", "Ω"), ("I", "A"), ("P", "W"))]
    marks = derive.mark(folder, as_before(tmp_path / "a.xlsx", *rows[:2], [*rows[2], "", "24"]))
    assert marks.points["001"][0] is None
    assert "column I: `24` stands beside" in str(marks.unreadable[0])
    assert derive.mark(folder, as_before(tmp_path / "a.xlsx", *rows[:2], [*rows[2], "24"])).points["001"][0] == 4
    with pytest.raises(derive.DeriveError, match="problem 1 of this variant is `ohm`"):
        derive.mark(folder, as_before(tmp_path / "b.xlsx", ["001", "", "1", "other", "P", "P", "W", "24"]))


def test_a_deleted_row_is_a_question_until_another_sheet_has_it(tmp_path):
    folder = built(tmp_path)
    sheet = edited(filled(folder, {"001": {"R": "6"}}, tmp_path / "a.xlsx"), lambda rows: rows.delete_rows(4))
    marks = derive.mark(folder, sheet)
    assert marks.points == {"001": (None,)}
    assert "no sheet has the row of `P`" in str(marks.unreadable[0])
    assert derive.mark(folder, folder / "answer-sheet.xlsx").points == {"001": (1,)}


def test_an_empty_sheet_and_an_absent_student_give_no_zero(tmp_path):
    folder = built(tmp_path, more="grades: poland", roster=roster_file(tmp_path, [11, 12, 13, 14]))
    assert "no result is typed in this sheet" in derive.mark(folder, folder / "answer-sheet.xlsx").warnings[0]
    marks = derive.mark(
        folder, filled(folder, {"11": RIGHT, "12": {"R": "absent"}, "13": {"P": "-"}}, tmp_path / "a.xlsx")
    )
    assert (marks.absent, marks.grades) == (("12", "14"), {"11": "5", "13": "2"})
    assert [row[2:] for row in csv_rows(marks.files[0])[2:]] == [
        ["", "", "absent"],
        ["0", "0", ""],
        ["", "", "no results"],
    ]
    assert "14 Student 14" in marks.warnings[0]


def test_shuffled_problems_have_a_view_of_their_own(tmp_path):
    folder = built(tmp_path, TWO, "shuffle: true", {"other": OHM}, variants=6)
    marks = derive.mark(folder, filled(folder, {f"00{k}": RIGHT for k in range(1, 7)}, tmp_path / "a.xlsx"))
    assert set(marks.points.values()) == {(4, 0), (0, 4)}
    assert set(marks.by_problem.values()) == {(4, 0)}
    head, *rows = csv_rows(folder / "results/results.csv")
    assert (head[3:5], {tuple(row[3:6]) for row in rows}) == (["1. ohm", "2. other"], {("4", "0", "4")})


def test_a_second_sheet_adds_to_the_first(tmp_path):
    folder = built(tmp_path, variants=2)
    derive.mark(folder, filled(folder, {"001": RIGHT}, tmp_path / "a.xlsx"))
    marks = derive.mark(folder, filled(folder, {"002": {"R": "6"}}, tmp_path / "b.xlsx"))
    assert (marks.points, marks.warnings) == ({"001": (4,), "002": (1,)}, ())
    marks = derive.mark(folder, filled(folder, {"002": {"I": "2"}}, tmp_path / "a.xlsx"))  # under the first one's name
    assert marks.points == {"001": (4,), "002": (2,)}
    assert "keeps the results" in marks.warnings[0]
    (tmp_path / "a.xlsx").unlink()
    assert derive.mark(folder).points == marks.points


def test_a_sheet_that_is_read_again_replaces_its_own_cells(tmp_path):
    folder = built(tmp_path)
    for typed, points in (({"R": "7", "P": "24"}, 3), ({"P": "24"}, 4), ({"P": "-"}, 0)):
        marks = derive.mark(folder, filled(folder, {"001": typed}, tmp_path / "a.xlsx"))
        assert (marks.points, marks.warnings) == ({"001": (points,)}, ())


def test_conflicts(tmp_path):
    folder = built(tmp_path, variants=2)
    first = filled(folder, {"001": RIGHT, "002": {"P": "24,0"}}, tmp_path / "a.xlsx")
    second = filled(folder, {"001": {"P": "42"}, "002": {"P": "24.0"}}, tmp_path / "b.xlsx")
    marks = derive.mark(folder, [first, second])
    assert marks.points == derive.mark(folder).points == {"001": (None,), "002": (4,)}
    assert all(part in str(marks.unreadable[0]) for part in ("conflict", "a.xlsx: row 4", "b.xlsx: row 4", "42"))
    assert derive.mark(folder, filled(folder, {"001": {"R": "6"}}, second)).points["001"] == (4,)
    later = derive.mark(folder, filled(folder, {"001": {"P": "42"}}, tmp_path / "c.xlsx"))
    assert "conflict: `42` replaces `24`" in later.warnings[0]


def test_a_sheet_in_a_workbook_is_chosen_as_the_message_says(tmp_path):
    folder = built(tmp_path)
    sheet = edited(filled(folder, {"001": RIGHT}, tmp_path / "a.xlsx"), lambda rows: rows.parent.copy_worksheet(rows))
    with pytest.raises(derive.DeriveError, match="--sheet"):
        derive.mark(folder, sheet)
    assert derive.mark(folder, sheet, sheet="Sheet1").points == {"001": (4,)}


def test_names_are_kept_and_two_students_share_a_variant(tmp_path):
    def second_student(rows):
        for row in list(rows.iter_rows(min_row=2, values_only=True)):
            rows.append([row[0], "Student B (4712)", *row[2:7], {"R": "6"}.get(row[4]), *row[8:]])

    folder = built(tmp_path)
    sheet = filled(folder, {"001": {"R": {"name": "Student A"}, **RIGHT}}, tmp_path / "a.xlsx")
    for _ in range(2):
        marks = derive.mark(folder, sheet if _ else edited(sheet, second_student))
        assert marks.points == {"001": (4,), "001#2": (1,)}
    third = filled(folder, {"001": {"R": {"name": "Student C"}, "I": "2"}}, tmp_path / "b.xlsx")
    assert derive.mark(folder, third).names == {"001": "Student A", "001#2": "Student B", "001#3": "Student C"}
    assert csv_rows(folder / "results/results.csv")[2][:4] == ["001#2", "Student B", "4712", "1"]


def test_a_listed_student_on_a_spare_paper(tmp_path):
    folder = built(tmp_path, roster=roster_file(tmp_path, [11, 12]), spare=2)
    typed = {"11": RIGHT, "X01": {"R": {"name": "12 Student"}, **RIGHT}}
    derive.mark(folder, filled(folder, typed, tmp_path / "a.xlsx"))
    rows = [row[:4] for row in csv_rows(folder / "results/results.csv")[1:]]
    assert rows == [["11", "Student 11", "11", "4"], ["X01", "Student 12", "12", "4"], ["X02", "", "", ""]]


def test_no_file_of_the_users_is_overwritten(tmp_path):
    folder = built(tmp_path, roster=(roster := roster_file(tmp_path, [11])))
    sheet, before = filled(folder, {"11": RIGHT}, tmp_path / "a.xlsx"), roster.read_bytes()
    for taken in (roster, sheet, folder / "answers.csv"):
        with pytest.raises(derive.DeriveError, match="would overwrite"):
            derive.mark(folder, sheet, out=taken)
    assert roster.read_bytes() == before
    totals, _ = derive.mark(folder, sheet).files
    totals.write_text("edited")
    assert "marks-kept.csv" in derive.mark(folder, sheet).warnings[0]
    assert (folder / "marks-kept.csv").read_text() == "edited"
    derive.mark(folder, sheet, out=tmp_path / "marks.xlsx")
    assert openpyxl.load_workbook(tmp_path / "marks.xlsx").active["D2"].value == 4


def test_a_line_that_was_cut_off_by_a_crash_is_no_loss(tmp_path):
    folder = built(tmp_path, variants=2)
    derive.mark(folder, filled(folder, {"001": RIGHT}, tmp_path / "a.xlsx"))
    with (folder / "marking.jsonl").open("a") as journal:
        journal.write('{"script": "00')
    derive.mark(folder, filled(folder, {"002": RIGHT}, tmp_path / "b.xlsx"))
    assert derive.mark(folder).points == {"001": (4,), "002": (4,)}


def test_a_stray_cell_in_a_conflict_is_cleared_as_the_message_says(tmp_path):
    folder = built(tmp_path, variants=2)
    first = filled(folder, {"001": RIGHT}, tmp_path / "a.xlsx")
    assert derive.mark(folder, [first, filled(folder, {"001": {"P": "5"}}, tmp_path / "b.xlsx")]).unreadable
    assert derive.mark(folder, filled(folder, {"002": RIGHT}, tmp_path / "b.xlsx")).points == {"001": (4,), "002": (4,)}


def test_a_copy_under_a_new_name_goes_on_from_its_original(tmp_path):
    folder = built(tmp_path)
    typed = {"R": {"name": "Student A", "answer": "6"}, "I": "2", "P": {"answer": "24", "points": "1"}}
    assert derive.mark(folder, filled(folder, {"001": typed}, tmp_path / "a.xlsx")).points == {"001": (3,)}
    typed |= {"R": {"name": "Student B", "answer": "6"}, "P": "24"}
    marks = derive.mark(folder, filled(folder, {"001": typed}, tmp_path / "a-2.xlsx"))
    assert (marks.points, marks.names) == ({"001": (4,)}, {"001": "Student B"})
    assert "is taken back" in marks.warnings[0]


def test_two_markers_of_one_problem_under_one_name(tmp_path):
    folder = built(tmp_path)
    for typed in ({"R": "6"}, {"I": "2"}):
        marks = derive.mark(folder, filled(folder, {"001": typed}, tmp_path / "a.xlsx"))
    assert marks.points == {"001": (2,)}


def test_one_student_with_two_scripts_gets_no_grade(tmp_path):
    folder = built(tmp_path, more="grades: poland", roster=roster_file(tmp_path, [11]), spare=1)
    typed = {"11": RIGHT, "X01": {"R": {"name": "Student 11"}, **RIGHT}}
    marks = derive.mark(folder, filled(folder, typed, tmp_path / "a.xlsx"))
    assert (marks.grades, marks.unreadable[0].cause) == ({}, "`Student 11` has several scripts")


def test_results_in_the_neighbours_rows(tmp_path):
    text = OHM.replace("find: [P]", "find: [I, P]")
    folder = built(tmp_path, "[{problem: ohm, points: 4}]", problems={"ohm": text}, variants=2)
    theirs = {row[4]: row[6] for row in csv_rows(folder / "answers.csv") if row[0] == "002" and row[4] != "R"}
    assert "are right for 002" in derive.mark(folder, filled(folder, {"001": theirs}, tmp_path / "a.xlsx")).warnings[0]
