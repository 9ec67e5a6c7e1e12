"""Corrections, grades and what is published."""

import csv
import io
import re
from fractions import Fraction

import openpyxl
import pdf_checks
import pytest
from authoring import run
from sitting import FIXED, OHM, built, contents, csv_rows, drawn, exam_file, filled, roster_file

import derive

SLIP = OHM.replace("P = U*I", "P = 2*U*I")
WORK = """
given: {P: {value: 2 kW, range: [1, 9], step: 1}, t: {value: 3 h, range: [2, 9], step: 1}}
unknown: {W: kWh}
laws: {energy: W = P*t}
find: [W]
text: {en: {statement: "{{ P }} for {{ t }}: find the energy."}}
"""
BOTH = "[{problem: ohm, points: 4}, {problem: work, points: 6}]"


def test_forty_students_from_the_list_to_their_grades(tmp_path, capsys):
    """The printed key of the first problem has twice the power. Students 100 to 138 are listed, and 139 comes late."""
    grades = "shuffle: true\ngrades: {preset: serbia, outside: {lab: 10}}"
    exam, folder = exam_file(tmp_path / "course", BOTH, grades, ohm=SLIP, work=WORK), tmp_path / "out"
    build = ("exam", exam, "--engine", "typst", "--workers", 1, "--seed", 2, "--out", folder, "--roster")
    assert "39 students" in run(capsys, *build, roster_file(tmp_path, range(100, 139))).err
    printed = drawn(folder)

    def results(number):
        """By turns: right; as the key has it; a wrong R that is carried on; the resistors in parallel."""
        givens = {k: float(v.split()[0]) for task in drawn(folder)[number] for k, v in task["givens"].items()}
        u, r = givens["U"], givens["R_1"] + 4
        ohm = [
            {"P": u * u / r},
            {"R": r, "I": u / r, "P": 2 * u * u / r},
            {"R": 3 * r, "I": u / (3 * r), "P": u * u / (3 * r)},
            {"P": u * u * r / (4 * givens["R_1"])},
        ][int(number) % 4]
        return {k: f"{x:.5f}" for k, x in ohm.items()}, {
            "W": str(givens["P"] * givens["t"] + 50 * (int(number) % 3 == 0))
        }

    sat = [str(number) for number in range(100, 140) if number != 107]
    filled(folder, {number: results(number)[0] for number in sat[:20]}, folder / "answer-sheet.xlsx")
    assert "139" in run(capsys, *build, roster_file(tmp_path, range(100, 140))).out
    assert printed.items() < drawn(folder).items()
    assert len(pdf_checks.pages(folder / "exams-added.pdf")) == 2
    first = filled(folder, {n: results(n)[0] for n in sat[20:]} | {"107": {"R": "absent"}}, tmp_path / "first.xlsx")
    second = filled(folder, {number: results(number)[1] for number in sat}, tmp_path / "second.xlsx")
    (tmp_path / "lab.csv").write_text("Index,Name,Lab\n" + "".join(f"{n},Student {n},{int(n) % 11}\n" for n in sat))
    assert run(capsys, "mark", folder, first, second, "--outside", tmp_path / "lab.csv").code == 0

    (tmp_path / "ohm.yaml").write_text(OHM, "utf-8")
    head = '"os_cislo";"jméno";"příjmení";"zp_hodnoceni";"zk_hodnoceni";"zk_body"\r\n'
    rows = "".join(f'"{n}";"Student";"{n}";"S";"";""\r\n' for n in range(100, 140))
    (tmp_path / "stag.csv").write_bytes((head + rows).encode("cp1250"))
    more = ("--fill", tmp_path / "stag.csv", "--reports", "--engine", "typst")
    told = run(capsys, "mark", folder, "--corrected", tmp_path / "ohm.yaml", *more)
    assert told.code == 0
    assert "100 Student 100: 6 -> 10" in told.out

    points = {n: ([4, 2, 3, 0][int(n) % 4], 6 * (int(n) % 3 != 0)) for n in sat}
    totals = {n: sum(points[n]) + int(n) % 11 for n in sat}
    expected = {n: str(5 + sum(5 * totals[n] >= least for least in (51, 61, 71, 81, 91))) for n in sat}
    marks = derive.mark(folder, engine="typst")
    assert (marks.by_problem, marks.totals, marks.grades, marks.absent) == (points, totals, expected, ("107",))
    rows = "".join(
        f'"{n}";"Student";"{n}";"S";"{expected.get(n, "")}";"{totals.get(n, "")}"\r\n'
        for n in map(str, range(100, 140))
    )
    assert (folder / "results/stag-filled.csv").read_bytes() == (head + rows).encode("cp1250")
    sheet = openpyxl.load_workbook(folder / "results/results.xlsx").active
    assert {row[0]: row[9] for row in sheet.iter_rows(min_row=2, values_only=True) if row[9]} == {
        n: int(grade) for n, grade in expected.items()
    }
    public = pdf_checks.text(folder / "results/list.pdf")
    assert "139" in public and "107" not in public and "Student 1" not in public
    statistics = " ".join(pdf_checks.text(folder / "results/statistics.pdf").split())
    assert "the resistors are put in parallel (9)" in statistics
    assert f"{sum(own[0] for own in points.values()) / 39:.2f}" in statistics
    own = pdf_checks.text(folder / "results/feedback/102-feedback.pdf")
    assert all(words in own for words in ("Student 102", results("102")[0]["P"], "carried", f"{totals['102']} / 20"))
    power = re.search(r"Answer: P = ([\d .]+) W", pdf_checks.text(folder / "keys-corrected/100-key.pdf"))[1]
    assert float(power.replace(" ", "")) == pytest.approx(float(results("100")[0]["P"]), rel=5e-4)


def test_a_correction_keeps_the_printed_givens_and_is_remembered(tmp_path):
    folder = built(tmp_path, problems={"ohm": SLIP}, variants=2)
    sheet = filled(folder, {"001": {"P": "24"}, "002": {"P": "48"}}, tmp_path / "a.xlsx")
    assert derive.mark(folder, sheet).points == {"001": (0,), "002": (4,)}
    (tmp_path / "mended.yaml").write_text(OHM.replace("P: W", "P: kW").replace("[10, 400]", "[500, 900]"), "utf-8")
    marks = derive.mark(folder, corrected=tmp_path / "mended.yaml", engine="typst")
    assert marks.changed == {"001": (0, 4), "002": (4, 0)}
    (tmp_path / "mended.yaml").unlink()
    assert derive.mark(folder, sheet).points == {"001": (4,), "002": (0,)}
    assert "0.024 kW" in pdf_checks.text(derive.reprint_keys(folder, ["1"], engine="typst").files[0])
    assert derive.mark(folder, restore=1).changed == {"001": (4, 0), "002": (0, 4)}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("R_2: 4 ohm", "R_2: 4 ohm\n  k: {value: 1, choose: [1, 2]}", "differs from the printed one in the given `k`"),
        ("P: W}", "P: {unit: W, min: 100}}", "variant 001.*--annul 1"),
    ],
)
def test_a_correction_that_cannot_be_changes_nothing(tmp_path, old, new, message):
    folder = built(tmp_path)
    before = contents(folder)
    (tmp_path / "ohm.yaml").write_text(OHM.replace(old, new), "utf-8")
    with pytest.raises(derive.DeriveError, match=f"(?s){message}"):
        derive.mark(folder, corrected=tmp_path / "ohm.yaml")
    assert contents(folder) == before


def test_annulled_and_awarded_problems(tmp_path):
    entries = FIXED[:-1] + ", {problem: work, points: 6, given: {P: 2, t: 3}}]"
    folder = built(tmp_path, entries, "shuffle: true\ngrades: czechia", {"work": WORK}, variants=4)
    sheet = filled(folder, {"001": {"P": "24"}, "002": {"W": "6"}, "003": {"W": "what"}}, tmp_path / "a.xlsx")
    assert derive.mark(folder, sheet).grades == {"001": "F", "002": "D"}
    marks = derive.mark(folder, annul=2)
    assert marks.grades == {"001": "A", "002": "F", "003": "F"}
    assert marks.changed == {"001": (4, 4), "002": (6, 0), "003": (None, 0)}
    assert marks.regraded == {"001": ("F", "A"), "002": ("D", "F"), "003": ("", "F")}
    derive.mark(folder, award=2)
    assert derive.mark(folder, sheet).totals == {"001": 10, "002": 6, "003": 6}
    with pytest.raises(derive.DeriveError, match="no problem 3"):
        derive.mark(folder, annul=3)


@pytest.mark.parametrize(
    ("grades", "percent", "grade"),
    [
        ("serbia", "50.9", "5"),
        ("serbia", "91", "10"),
        ("Poland", "60", "3.5"),
        ("russia", "54.99", "2"),
        ("{preset: poland, from: {3: 40}}", "40", "3"),
        ("{fail: no, from: {good: 80 %, fair: '50,5'}}", "50.5", "fair"),
    ],
)
def test_thresholds(tmp_path, grades, percent, grade):
    from derive.source.exam.load import load_exam

    assert load_exam(exam_file(tmp_path, more=f"grades: {grades}")).grading.grade(Fraction(percent)) == grade


def test_grades_may_come_after_the_exam(tmp_path):
    folder = built(tmp_path, roster=roster_file(tmp_path, [11]))
    assert (
        derive.mark(folder, filled(folder, {"11": {"P": "24"}}, tmp_path / "a.xlsx"), grades="russia").grades["11"]
        == "5"
    )
    marks = derive.mark(folder, grades=exam_file(tmp_path, more="grades: {preset: czechia, outside: {lab: 4}}"))
    assert (marks.grades, marks.totals) == ({}, {"11": None})
    assert "--outside" in marks.warnings[0]
    (tmp_path / "lab.csv").write_text("Name;Lab (max 4)\nStudent 11;2,5")
    assert derive.mark(folder, outside=tmp_path / "lab.csv").grades == {"11": "B"}
    assert derive.mark(folder, grades="poland").grades == {"11": "4.5"}


@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("iso-8859-2", "\r\n")])
def test_an_export_keeps_its_form(tmp_path, encoding, end):
    folder = built(tmp_path, more="grades: poland", roster=roster_file(tmp_path, [11, 12]))
    lines = ["Imię,Nazwisko,Numer ID,Uwagi,Ocena", f'Student,Wąs,11,"a, ""b""{end}c",', "Student,Śniady,12"]
    (tmp_path / "export.csv").write_bytes(end.join(lines).encode(encoding))
    sheet = filled(folder, {"11": {"P": "24"}, "12": {"R": "8", "P": "18"}}, tmp_path / "a.xlsx")
    copy = derive.mark(folder, sheet, fill=tmp_path / "export.csv").reports[-1].read_bytes()
    assert copy == end.join([lines[0], lines[1] + "5", lines[2] + ",,4"]).encode(encoding)
    assert len(list(csv.reader(io.StringIO(copy.decode(encoding))))) == 3


def test_an_export_that_is_a_workbook(tmp_path):
    folder, book = built(tmp_path, roster=roster_file(tmp_path, [11])), openpyxl.Workbook()
    for row in (["Ведомость"], ["№ зачётки", "ФИО", "Сумма"], [11, "Student 11"]):
        book.active.append(row)
    book.save(tmp_path / "export.xlsx")
    sheet = filled(folder, {"11": {"P": "24"}}, tmp_path / "a.xlsx")
    with pytest.raises(derive.DeriveError, match="--points-column"):
        derive.mark(folder, sheet, fill=tmp_path / "export.xlsx")
    marks = derive.mark(folder, sheet, fill=tmp_path / "export.xlsx", points_column="Сумма")
    assert openpyxl.load_workbook(marks.reports[-1]).active["C3"].value == 4
    assert csv_rows(marks.files[0])[1][2] == "4"
    assert openpyxl.load_workbook(derive.mark(folder, annul=1).reports[-1]).active["C3"].value == 0


def test_a_changed_grade_is_told_though_the_points_are_the_same(tmp_path, capsys):
    both = FIXED[:-1] + ", {problem: work, points: 6}]"
    folder = built(tmp_path, both, "grades: poland", {"work": WORK}, variants=1)
    assert derive.mark(folder, filled(folder, {"001": {"P": "24"}}, tmp_path / "a.xlsx")).grades == {"001": "2"}
    assert "001: 4 -> 4, grade 2 -> 5" in run(capsys, "mark", folder, "--annul", 2).out


def test_after_a_correction_no_key_for_students_is_left_wrong(tmp_path):
    folder = built(tmp_path, problems={"ohm": SLIP}, roster=roster_file(tmp_path, [11, 12]))
    (tmp_path / "ohm.yaml").write_text(OHM, "utf-8")
    marks = derive.mark(folder, corrected=tmp_path / "ohm.yaml", engine="typst")
    assert any("hand out those in keys-corrected" in warning for warning in marks.warnings)
    derive.build_exam(folder, roster=roster_file(tmp_path, [11, 12, 13]), engine="typst")
    for name in ("13-key.pdf", "13-key-plain.pdf", "keys-plain.pdf"):
        text = pdf_checks.text(folder / "keys-corrected" / name)
        assert "Student 13" in text
        assert "24 W" in text
        assert "48 W" not in text
    derive.mark(folder, annul=1)
    assert any("correction of problem 1" in one for one in derive.mark(folder, restore=1, engine="typst").warnings)
    assert "48 W" in pdf_checks.text(folder / "keys-corrected/13-key-plain.pdf")
    assert list((folder / "keys-corrected").glob("*-kept*")) == []
    (folder / "keys-corrected/13-key.tex").write_text("mine")
    derive.mark(folder, corrected=tmp_path / "ohm.yaml", engine="typst")
    assert [path.read_text() for path in (folder / "keys-corrected").glob("*-kept*")] == ["mine"]


def test_a_sheet_that_cleared_a_cell_does_not_clear_it_again(tmp_path):
    folder = built(tmp_path, variants=1)
    derive.mark(folder, filled(folder, {"001": {"P": "48"}}, tmp_path / "a.xlsx"), export_sheet=True)
    cleared = filled(folder, {"001": {"P": None}}, tmp_path / "b.xlsx", "results/answer-sheet-filled.xlsx")
    assert any("`48`" in one and "taken back" in one for one in derive.mark(folder, cleared).warnings)
    derive.mark(folder, filled(folder, {"001": {"P": "24"}}, tmp_path / "c.xlsx"))
    marks = derive.mark(folder, cleared)
    assert marks.points == {"001": (4,)}
    assert any("entered after this sheet" in warning for warning in marks.warnings)
    dashed = filled(folder, {"001": {"P": "-"}}, cleared, cleared)
    assert derive.mark(folder, dashed).points == {"001": (0,)}


def test_points_by_hand_may_begin_with_the_comma(tmp_path):
    folder = built(tmp_path, variants=1)
    assert derive.mark(folder, filled(folder, {"001": {"R": {"points": ",5"}}}, tmp_path / "a.xlsx")).points["001"] == (
        0.5,
    )


def test_a_cell_that_is_cleared_in_a_later_copy_is_never_kept_in_silence(tmp_path):
    folder, right = built(tmp_path, variants=4), {id: {"P": "24"} for id in ("001", "002", "003")}
    for name in "ab":
        derive.mark(folder, filled(folder, right | {"004": {"R": "6", "P": "24"}}, tmp_path / f"{name}.xlsx"))
    assert derive.mark(folder, filled(folder, right | {"004": {"R": "6"}}, tmp_path / "c.xlsx")).points["004"] == (1,)
    marks = derive.mark(folder, filled(folder, right, tmp_path / "d.xlsx"))
    assert any("variant 004: problem 1 keeps" in warning for warning in marks.warnings)
