"""Parts on the paper, in the key, on the answer sheet and in Moodle."""

import re
from xml.etree import ElementTree

import pdf_checks
import pytest
from authoring import load, refusal, write
from sampling import SAMPLES
from sitting import csv_rows, exam_file

import derive

PARTS = (SAMPLES / "reach/parts.yaml").read_text("utf-8")
FIXED = "[{problem: own, points: 8, given: {U: 230, R: 46, U.c: 115}}]"
TWO = {"find": None, "parts": "{a: {find: [I], points: 1}, b: {find: [P], points: 3}}"}
ASKED = "{en: {statement: '{{ U }} {{ R }}', parts: [Find the current., Find the power.]}}"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    work = tmp_path_factory.mktemp("parts")
    return derive.build_exam(exam_file(work, FIXED, own=PARTS), seed=1, engine="typst", out=work / "out").path


def marked(folder, tmp_path, **typed):
    rows = [f"001,1,{key.replace('_', '.')},{value}" for key, value in typed.items()]
    (tmp_path / "sheet.csv").write_text("\n".join(["Variant,No.,Quantity,Answer", *rows]), encoding="utf-8")
    return derive.mark(folder, tmp_path / "sheet.csv").points["001"][0]


def test_a_changed_given_holds_in_its_part_alone():
    solution = derive.solve(SAMPLES / "reach/parts.yaml")
    assert solution.to_dict()["answers"] == ["P.b", "P.c", "G.c", "W.d", "I.d"]
    assert [solution[key] for key in ("P.b", "P.c", "W.d")] == pytest.approx([1.15, 0.2875, 3.45])
    pinned = derive.solve(SAMPLES / "reach/parts.yaml", set={"U": 460})
    assert [pinned["P.b"], pinned["P.c"]] == pytest.approx([4.6, 0.2875])
    assert derive.solve(SAMPLES / "reach/parts.yaml", set={"U.c": 46})["P.c"] == pytest.approx(0.046)


def test_parts_that_change_nothing_share_their_draw():
    for seed in range(5):
        solution = derive.solve(SAMPLES / "reach/parts.yaml", seed=seed)
        assert solution["W.d"] == pytest.approx(3 * solution["P.b"])


def test_the_paper_asks_each_part_with_its_points(folder):
    text = " ".join(pdf_checks.pages((folder / "exams.pdf").read_bytes())[0].split())
    assert re.search(r"a\) Write down.* 1 pt b\) Find its power. 2 pt c\) .*115 V.* 2 pt d\) .*3 h.* 3 pt", text)


def test_each_step_is_worked_once_and_earns_within_its_part(folder):
    rows = [(row[4], row[5], float(row[-1])) for row in csv_rows(folder / "answers.csv")[1:]]
    assert [(key, symbol) for key, symbol, _ in rows] == [
        *[("law.ohm", "a) U = R I"), ("P.b", "b) P"), ("I.c", "c) I"), ("P.c", "c) P"), ("G", "c) G")],
        *[("I.b", "d) I"), ("W.d", "d) W")],
    ]
    assert [sum(points for _, symbol, points in rows if symbol[0] == part) for part in "abcd"] == [1, 2, 2, 3]


def test_marks_follow_the_parts(folder, tmp_path):
    assert marked(folder, tmp_path, P_b=1.15) == 2  # the law that is asked for is not implied
    assert marked(folder, tmp_path, law_ohm=0.5, P_b=1.15, W_d=3.45, I_b=5) == 5.5
    assert marked(folder, tmp_path, P_b=2, W_d=6) == 1.5  # the error of b) is carried into d)


def test_moodle_puts_each_box_under_its_question(tmp_path):
    write(tmp_path, "own", **TWO, text=ASKED)
    exported = derive.export_moodle(exam_file(tmp_path, "[{problem: own, points: 4}]"), tmp_path / "m.xml", variants=1)
    text = ElementTree.parse(exported.files[0]).getroot().findall("question")[1].findtext("questiontext/text")
    assert re.search(r"a\) Find the current.*\{1:NUMERICAL.*b\) Find the power.*\{3:NUMERICAL", text, re.DOTALL)


def test_beside_parts_the_cases_are_numbered(tmp_path):
    solution = derive.solve(write(tmp_path, **TWO, cases="[{R: 2}, {R: 4}]"))
    assert "Answer: a) 1) I = 6 A; 2) I = 3 A; b) 1) P = 72 W; 2) P = 36 W" in " ".join(solution.text(200).split())


def test_a_part_takes_another_option(tmp_path):
    path = write(
        tmp_path,
        given="{U: 12 V, wire: {options: {thin: {R: 6 ohm}, thick: {R: 2 ohm}, fair: {R: 4 ohm}}}}",
        find=None,
        parts="[{find: [I]}, {find: [I], given: {wire: thick}}]",
    )
    for seed in range(4):
        solution = derive.solve(path, set={"wire": "fair"}, seed=seed)
        assert (solution["I.a"], solution["I.b"]) == (3, 6)


def test_another_question_leaves_the_parts_out():
    solution = derive.solve(SAMPLES / "reach/parts.yaml", find="R", set={"I": 10})
    assert solution["R"] == pytest.approx(23)
    assert "a)" not in solution.text()


def test_an_extending_file_keeps_or_ends_the_parts(tmp_path):
    write(tmp_path, "base", **TWO, text=ASKED)

    def child(**sections):
        return load(tmp_path, name="child", base={"extends": "base"}, **sections)

    assert len(child(given="{U: 6 V}").parts) == 2
    restated = child(text="{en: {statement: Find both.}}")
    assert (restated.parts, restated.find, restated.texts["en"].parts) == ((), ("I", "P"), {})
    fewer = child(find="[P]")
    assert (fewer.parts, fewer.find, len(fewer.texts["en"].parts)) == ((), ("P",), 2)


def test_a_law_that_an_extending_file_removes_is_no_longer_to_be_set_up(tmp_path):
    write(tmp_path, "base", find=None, parts="[{set_up: [ohm, power]}, {find: [P]}]")
    child = load(tmp_path, name="child", base={"extends": "base"}, laws="{power: null, joule: P = R*I^2}")
    assert child.parts[0].set_up == ("ohm",)


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ({"parts": "[{find: [I]}, {points: 1}]"}, "part b asks for nothing"),
        ({"parts": "[{find: [I], points: 1}, {find: [P]}]"}, "part b has no points"),
        ({"parts": "[{find: [I]}, {find: [I]}]"}, "parts a and b both ask for `I`"),
        ({"parts": "{b: {find: [I]}}"}, "part number 1 is called `b`"),
        ({"parts": "[{set_up: [om]}]"}, "no law `om`"),
        ({"parts": "[{find: [I]}]", "find": "[P]"}, "no part asks for `P`"),
        ({"parts": "[{find: [P], given: {I: 1 A}}]"}, "which is an unknown"),
        ({"parts": "[{find: [P], given: {U: 1 V}}]", "cases": "[{R: 1}, {R: 2}]"}, "has cases too"),
        ({**TWO, "text": "{en: {statement: Find.}}"}, "has 2 parts, and this text asks none"),
        ({**TWO, "text": "{en: {statement: x, parts: [y, '{{ I }}']}}"}, "`I` is asked for"),
    ],
)
def test_parts_that_cannot_be(tmp_path, sections, message):
    assert message in refusal(tmp_path, **{"find": None, **sections})
