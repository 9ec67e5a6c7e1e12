"""Marking a class. With 12 V across 2 Ω and 4 Ω: R = 6 Ω and I = 2 A earn a point each, and P = 24 W two."""

import shutil
from decimal import Decimal
from pathlib import Path

import pdf_checks
import pytest
from sitting import FIXED, csv_rows, exam_file, filled

import derive
from derive.document.marking_scheme import shared_out

CLASS = {
    "001": ({"R": "6", "I": "2", "P": "24"}, 4),
    "002": ({"P": "0,024 kW"}, 4),  # other units, and the steps are implied
    "003": ({"R": "8", "I": "1,5", "P": "18"}, 3),  # a wrong R, carried forward rightly
    "004": ({"P": "108 W"}, 0),  # the resistors in parallel
    "005": ({}, 0),
    "006": ({"R": "6000 mΩ", "I": "3", "P": "30"}, 1),
    "007": ({"I": "2.02 A", "P": "24.3"}, 4),  # P lies outside 1 %, but follows from an I that is accepted
    "008": ({"I": "3", "P": "36"}, 2),  # the blank R may be where the error was
}


def sat(tmp_path, results, entries=FIXED, more="", **problems):
    exam = exam_file(tmp_path / "course", entries, more, **problems)
    folder = derive.build_exam(exam, variants=len(results), seed=1, engine="typst", out=tmp_path / "out").path
    shutil.rmtree(tmp_path / "course")
    return derive.mark(folder, filled(folder, results, tmp_path / "typed.xlsx"))


def test_a_class(tmp_path):
    marks = sat(tmp_path, {variant: typed for variant, (typed, _) in CLASS.items()})
    assert marks.points == {variant: (points,) for variant, (_, points) in CLASS.items()}
    rows = {row[0]: row for row in csv_rows(marks.files[0])}
    assert rows["003"][2:4] == ["3", "3"]
    assert "carried forward" in rows["003"][4]
    assert "the resistors are put in parallel" in rows["004"][4]


@pytest.mark.parametrize("typed", ["about 24", "24 V", "2 4", "24.000 mW", "24,010 mW"])
def test_an_unreadable_cell_is_not_a_zero(tmp_path, typed):
    marks = sat(tmp_path, {"001": {"P": typed}, "002": {"P": "24"}})
    assert marks.points == {"001": (None,), "002": (4,)}
    assert "row 4, column H" in str(marks.unreadable[0])
    assert csv_rows(marks.files[0])[1][2:4] == ["?", "?"]


def test_an_emptied_sheet_does_not_replace_the_marks(tmp_path):
    marks = sat(tmp_path, {"001": {"P": "24"}})
    empty = tmp_path / "empty.csv"
    empty.write_text("Variant,No.,Quantity,Answer\n")
    with pytest.raises(derive.DeriveError, match="nothing under its headings"):
        derive.mark(tmp_path / "out", empty)
    assert csv_rows(marks.files[0])[1][2] == "4"


def test_temperatures_and_differences_in_either_unit(tmp_path):
    text = """
given: {theta_1: 80 degC, theta_2: 20 degC}
unknown: {theta_m: degC, rise: K}
laws: {average: theta_m = (theta_1 + theta_2)/2, gap: rise = theta_1 - theta_2}
find: [theta_m, rise]
text: {en: {statement: "{{ theta_1 }}, {{ theta_2 }}"}}
"""
    results = {"001": {"theta_m": "323,15 K", "rise": "60 °C"}, "002": {"theta_m": "51", "rise": "333.15"}}
    assert sat(tmp_path, results, "[{problem: warm, points: 2}]", warm=text).points == {"001": (2,), "002": (0,)}


def test_choices_and_theory(tmp_path):
    quiz = """
verdicts: {sky: {blue: always, green: never}}
find: [sky]
choices: {sky: all}
text: {en: {statement: "The sky?", verdicts: {sky: {blue: Blue., green: Green.}}}}
"""
    essay = "text: {en: {statement: Discuss., answer: {first: One., second: Two.}}}"
    entries = "[{problem: quiz, points: 1}, {problem: essay, points: 3}]"
    marks = sat(tmp_path, {"001": {"sky": "a", "first": "1,5", "second": "0.5"}}, entries, quiz=quiz, essay=essay)
    is_first = "A) Blue." in pdf_checks.text(tmp_path / "out/exams.pdf")
    assert marks.points == {"001": (is_first, 2)}


def test_a_sheet_saved_as_csv(tmp_path):
    sat(tmp_path, {"001": {}})
    (tmp_path / "typed.csv").write_bytes("Варијанта;Бр.;Величина;Одговор\r\n1;1;P;24,1\r\n".encode("cp1251"))
    assert derive.mark(tmp_path / "out", tmp_path / "typed.csv").points == {"001": (4,)}


def test_a_folder_in_format_1_is_marked_and_reprinted(tmp_path):
    """The stored folder must never be changed: it stands for those that users have kept."""
    folder = shutil.copytree(Path(__file__).parents[1] / "exam" / "format-1", tmp_path / "stored")
    (tmp_path / "typed.csv").write_text("Variant,No.,Quantity,Answer\n001,1,P,24\n001,2,theta_w,96\n")
    marks = derive.mark(folder, tmp_path / "typed.csv")
    assert (marks.points, marks.warnings) == ({"001": (4, 1)}, ())
    assert "96 °C" in pdf_checks.text(derive.reprint_keys(folder, engine="typst").files[0])


@pytest.mark.parametrize("total", ["0", "0.07", "1", "2.5", "3", "10"])
@pytest.mark.parametrize("weights", [[1], [1, 1, 1], [1, 1, 1, 1, 1, 2, 2], [0, 1, 2], [1] * 30 + [2]])
def test_shares_add_up(total, weights):
    shares = shared_out(Decimal(total), weights)
    assert sum(shares) == Decimal(total)
    assert all(share >= 0 and (weight or not share) for share, weight in zip(shares, weights, strict=True))


@pytest.mark.parametrize(
    ("typed", "points"),
    [
        ({"R": "0", "I": "0", "P": "0"}, 0),
        ({"R": "-", "I": "–", "P": "24"}, 2),
        ({"R": "0", "I": "3", "P": "36"}, 2),
        ({"R": "1e27", "I": "2", "P": "1e99"}, 1),
        ({"P": {"answer": "24", "unit": "kW"}}, 0),
        ({"P": {"answer": "0,024", "unit": "kW"}}, 4),
        ({"P": {"answer": "24 W", "unit": "kW"}}, 4),
        ({"P": {"answer": "24", "unit": "furlong"}}, None),
        ({"P": {"remark": "24"}}, None),
        ({"P": {"unit": "24"}}, None),
        ({"R": {"answer": "6", "points": "0,5", "remark": "no unit"}, "I": "2"}, 1.5),
        ({"R": {"answer": "8", "points": "0.25"}, "I": "1.5"}, 1.25),
        ({"P": {"answer": "about 24", "points": "1"}}, 1),
        ({"P": {"points": "3"}}, None),
        ({"R": {"answer": "6", "unit": "?"}}, 1),
    ],
)
def test_the_cells_of_a_row(tmp_path, typed, points):
    assert sat(tmp_path, {"001": typed}).points == {"001": (points,)}
