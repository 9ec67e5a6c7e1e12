"""Building into a folder that already holds an exam."""

import json
import shutil
from pathlib import Path

import pdf_checks
import pytest
from sitting import FIXED, OHM, built, contents, drawn, exam_file, filled, manifest_of, roster_file

import derive

DRAWN = "[{problem: ohm, points: 4}]"


def test_a_late_student_keeps_the_seed_the_papers_and_the_results(tmp_path):
    folder = built(tmp_path, roster=roster_file(tmp_path, [11, 12]), seed=None, spare=1)
    before = manifest_of(folder)
    derive.mark(folder, filled(folder, {"11": {"P": "24"}}, tmp_path / "a.xlsx"))
    filled(folder, {"12": {"R": "6"}}, folder / "answer-sheet.xlsx")
    built(tmp_path, more="grades: serbia", roster=roster_file(tmp_path, [13]), seed=None)
    assert manifest_of(folder)["seed"] == before["seed"]
    assert list(drawn(folder)) == ["13", "11", "12", "X01"]
    marks = derive.mark(folder, filled(folder, {"13": {"I": "2"}}, folder / "answer-sheet.xlsx"))
    assert (marks.totals, marks.grades["11"]) == ({"11": 4, "12": 1, "13": 2}, "10")
    assert derive.mark(folder, tmp_path / "a.xlsx").totals == marks.totals


def test_a_list_of_names_keeps_its_numbers(tmp_path):
    papers = []
    for names in ("B\nStudent C", "A\nStudent B\nStudent C"):
        (tmp_path / "names.csv").write_text(f"Name\nStudent {names}")
        folder = built(tmp_path, DRAWN, roster=tmp_path / "names.csv")
        papers.append(
            {variant["name"]: (variant["id"], variant["problems"]) for variant in manifest_of(folder)["variants"]}
        )
    assert papers[0] == {name: paper for name, paper in papers[1].items() if name != "Student A"}
    assert pdf_checks.text(folder / "variants/003-exam.pdf").count("003") == 2  # as a variant, and not as a student


def test_after_the_files_have_changed_the_folder_itself_is_added_to(tmp_path):
    folder = built(tmp_path, DRAWN, roster=roster_file(tmp_path, [11]))
    before, roster = drawn(folder), roster_file(tmp_path, [11, 12])
    with pytest.raises(derive.DeriveError, match="give its folder in place of the file"):
        built(tmp_path, DRAWN, problems={"ohm": OHM.replace("400", "300")}, roster=roster)
    assert derive.build_exam(folder, roster=roster, engine="typst").added == ("12",)
    assert drawn(folder)["11"] == before["11"]


@pytest.mark.parametrize("name", ["format-1", "format-2"])
def test_a_folder_of_an_earlier_release_is_added_to(tmp_path, name):
    folder = shutil.copytree(Path(__file__).parent / name, tmp_path / "stored")
    own, before = shutil.copytree(folder / "sources/own", tmp_path / "own"), manifest_of(folder)
    derive.build_exam(own / "test.yaml", variants=2, engine="typst", out=folder)
    after = manifest_of(folder)
    assert (after["seed"], after["format"]) == (before["seed"], before["format"])
    assert [task["answers"] for task in after["variants"][0]["problems"]] == [
        task["answers"] for task in before["variants"][0]["problems"]
    ]
    assert list(derive.mark(folder, folder / "answer-sheet.xlsx").points) == ["001", "002"]


def test_printed_points_hold(tmp_path):
    folder = built(tmp_path)
    manifest = manifest_of(folder)
    manifest["variants"][0]["problems"][0]["points"] = {"R": "3", "P": "1"}
    (folder / "manifest.json").write_text(json.dumps(manifest))
    (tmp_path / "typed.csv").write_text("Variant,No.,Quantity,Answer\n001,1,R,6\n")
    assert derive.mark(folder, tmp_path / "typed.csv").points == {"001": (3,)}


def test_a_replaced_exam_can_still_be_marked(tmp_path):
    folder = built(tmp_path)
    sheet = filled(folder, {"001": {"P": "24"}}, tmp_path / "a.xlsx")
    derive.mark(folder, sheet)
    for seed in (2, 2, 3):
        built(tmp_path, DRAWN, seed=seed, force=True)
    assert sorted(path.name for path in (folder / "replaced").iterdir()) == ["1", "2"]
    assert (
        derive.mark(folder / "replaced/1").points == derive.mark(folder / "replaced/1", sheet).points == {"001": (4,)}
    )
    assert derive.mark(folder).points == {}


@pytest.mark.parametrize("is_current", [True, False])
@pytest.mark.parametrize("failure", [PermissionError, OSError, KeyboardInterrupt])
def test_a_failure_at_any_step_leaves_the_old_exam_whole(tmp_path, monkeypatch, is_current, failure):
    from derive.exam import folder as folders

    folder, new = built(tmp_path), built(tmp_path / "new", seed=2)
    (folder / "answer-sheet.xlsx").write_text("filled in")
    before = contents(folder)
    monkeypatch.chdir(folder if is_current else tmp_path)
    real = {name: getattr(Path, name) for name in ("rename", "replace")}
    for step in range(1000):
        calls = iter(range(1000))

        def failing(name, step=step, calls=calls):
            def move(old, target):
                if next(calls) == step:
                    raise failure
                return real[name](old, target)

            return move

        for name in real:
            monkeypatch.setattr(Path, name, failing(name))
        try:
            with folders.building(folder) as work:
                shutil.copytree(new, work, dirs_exist_ok=True)
                folders.install(work, folder, is_another=True)
            break
        except (failure, derive.DeriveError):
            assert contents(folder) == before
    assert step >= (20 if is_current else 2)
    assert manifest_of(folder)["seed"] == 2


@pytest.mark.sweep(every=2)
def test_a_name_that_the_fonts_lack_stops_nobody(tmp_path, engine):
    (tmp_path / "class.csv").write_text("Index;Name\n1;Student 李明\n2;Student Ẩ Қ\n3;Student Żółć", "utf-8")
    exam = exam_file(tmp_path)
    made = derive.build_exam(exam, roster=tmp_path / "class.csv", engine=engine, out=tmp_path / "out")
    assert "`Student 李明`, which is printed as `Student ??`" in "".join(made.warnings)
    assert "Student Żółć" in pdf_checks.text(made.path / "exams.pdf")
    sheet = filled(made.path, {"1": {"P": {"answer": "1", "remark": "😀"}}}, tmp_path / "a.xlsx")
    assert derive.mark(made.path, sheet, reports=True, engine=engine).names["1"] == "Student 李明"


def test_a_language_in_capitals_and_a_date_with_slashes(tmp_path):
    exam = exam_file(tmp_path, more="header: {date: 15/01/2027}")
    exam.write_text(exam.read_text().replace("language: en", "language: EN"))
    folder = derive.build_exam(exam, engine="typst", out=tmp_path / "out").path
    assert "15 January 2027" in pdf_checks.text(folder / "exams.pdf")


def test_all_that_belongs_to_a_replaced_exam_goes_with_it(tmp_path):
    roster = roster_file(tmp_path, [11])
    folder = built(tmp_path, roster=roster)
    (tmp_path / "system.csv").write_text("os_cislo;jméno;zk_body\n11;Student;\n", "utf-8")
    sheet = filled(folder, {"11": {"P": "24"}}, tmp_path / "a.xlsx")
    derive.mark(folder, sheet, fill=tmp_path / "system.csv", reports=True, engine="typst")
    derive.reprint_keys(folder, engine="typst")
    (folder / "results/notes.txt").write_text("mine")
    built(tmp_path, roster=roster, seed=2, force=True)
    left = [path.name for name in ("results", "exports", "keys-en") for path in folder.glob(f"{name}/**/*.*")]
    assert (left, list(folder.glob("marks*"))) == (["notes.txt"], [])
    old = derive.mark(folder / "replaced/1", engine="typst")
    assert (old.totals, old.warnings) == ({"11": 4}, ())


def test_building_again_does_not_take_its_own_filled_sheet_for_an_edited_one(tmp_path):
    folder = built(tmp_path, roster=roster_file(tmp_path, [11]))
    derive.mark(folder, filled(folder, {"11": {"P": "24"}}, tmp_path / "a.xlsx"))
    for _ in range(2):
        built(tmp_path, roster=roster_file(tmp_path, [11, 12]))
    assert list(folder.glob("*-kept*")) == []
    assert derive.mark(folder, folder / "answer-sheet.xlsx").totals == {"11": 4}


def test_a_class_is_not_doubled_by_numbers_from_another_column(tmp_path):
    roster = tmp_path / "class.csv"
    roster.write_text("Index;Card;Name;Lab\n" + "".join(f"10{k};70{k};Student {'ABC'[k]};{k}\n" for k in range(3)))
    graded = "grades: {preset: poland, outside: {lab: 6}}"
    folder = built(tmp_path, FIXED, graded, roster=roster, id_column="B")
    with pytest.raises(derive.DeriveError, match="Student A was 700, not 100"):
        built(tmp_path, FIXED, graded, roster=roster)
    built(tmp_path, FIXED, graded, roster=roster, id_column="B")
    sheet = filled(folder, {"702": {"P": "24"}}, tmp_path / "a.xlsx")
    assert derive.mark(folder, sheet, outside=roster).totals == {"702": 6}
