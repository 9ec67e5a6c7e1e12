"""From an exam file to a folder of papers and keys."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pdf_checks
import pikepdf
import pytest
from sitting import OHM, contents, csv_rows, drawn, exam_file, manifest_of

import derive
from derive import bundled
from derive.exam.draw import draw
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.load import load_problem

AWKWARD = ["Студент & Б_1", "Student % # $", "A\\B {C} @d *e*", "=1+1 Student", "Żółć Čřů"]


def build(exam, out, **options):
    return derive.build_exam(exam, out=out, **{"seed": 1, "engine": "typst", **options}).path


def test_a_draw_is_a_hash_of_what_identifies_it(tmp_path):
    exam_file(tmp_path)
    index = int.from_bytes(hashlib.sha256(b"5\x1f007\x1fohm\x1f0\x1fU\x1f0").digest()[:16]) % 391
    assert (
        draw(PlannedProblem(load_problem(tmp_path / "ohm.yaml")), 5, "007").inputs.givens_of("")["U"].si == 10 + index
    )


def test_a_requirement_that_cannot_be_met_is_named(tmp_path):
    with pytest.raises(derive.DeriveError, match=r"(?s)ohm.yaml:\d+.*in 2000 of 2000 draws, the requirement `P < 0 W`"):
        build(exam_file(tmp_path, ohm=OHM + "require: [P < 0 W]"), tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.sweep
def test_the_demo_has_the_same_numbers_in_every_language(engine, tmp_path):
    folders = {
        code: build("demo", tmp_path / code, variants=2, lang=code, engine=engine)
        for code in ("sr", "pl", "cs", "ru", "en")
    }
    for code, folder in folders.items():
        assert drawn(folder) == drawn(folders["en"])
        key = pdf_checks.text(folder / "variants/002-key.pdf")
        assert ("0,16" in key, "0.16" in key) == (code != "en", code == "en")
        assert pdf_checks.outside_margins(folder / "variants/002-exam.pdf") == []
    assert "Укупан број поена: 10" in pdf_checks.text(folders["sr"] / "exams.pdf")
    assert "2,5 bodu" in pdf_checks.text(folders["cs"] / "exams.pdf")


def test_variants_differ_and_do_not_depend_on_how_many_there_are(tmp_path):
    exam = exam_file(tmp_path, "[{problem: ohm, points: 4, given: {U: {range: [1, 40], step: 1}, R_1: 2}}]")
    few, many = drawn(build(exam, tmp_path / "few", variants=10)), drawn(build(exam, tmp_path / "many", variants=30))
    assert few["007"] == many["007"]
    assert len({problems[0]["givens"]["U"] for problems in many.values()}) == 30
    assert {problems[0]["givens"]["R_1"] for problems in many.values()} == {"2 ohm"}


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("method", ["spawn", "default"])
def test_the_files_do_not_depend_on_the_workers(tmp_path, method):
    exam = exam_file(tmp_path)
    choice = f"multiprocessing.set_start_method('{method}');" * (method != "default")
    call = f"derive.build_exam({str(exam)!r}, variants=17, seed=1, engine='typst', out='several', workers=2)"
    subprocess.run([sys.executable, "-c", f"import derive, multiprocessing; {choice} {call}"], cwd=tmp_path, check=True)
    assert contents(tmp_path / "several") == contents(build(exam, tmp_path / "one", variants=17))


@pytest.mark.sweep
def test_a_roster_of_120(engine, tmp_path):
    names = {f"2021/{k:04}": f"{AWKWARD[k % 5]} {k}" for k in range(119)} | {"00731": "Student Z"}
    roster = tmp_path / "roster.csv"
    roster.write_text(
        "Name;Student number\n" + "".join(f"{name};{number}\n" for number, name in names.items()), "utf-8"
    )
    folder = build(exam_file(tmp_path), tmp_path / "out", roster=roster, engine=engine)

    pages = pdf_checks.pages(folder / "exams.pdf")
    assert len(pages) == 240  # each paper of one page starts on a new sheet
    for page, (number, name) in zip(pages[::2], names.items(), strict=True):
        assert name in page
        assert f"Variant {number}" in page
    with pikepdf.open(folder / "exams.pdf") as pdf, pdf.open_outline() as dependencies:
        assert len(dependencies.root) == 120
    assert (folder / "variants/2021-0042-exam.pdf").is_file()

    rows = csv_rows(folder / "answers.csv")[1:]
    assert {row[1].removeprefix("'") for row in rows} == set(names.values())
    assert not any(row[1].startswith("=") for row in rows)
    assert rows[-1][0] == '="00731"'
    cells = [cell for row in openpyxl.load_workbook(folder / "answer-sheet.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if cell.value} == {"s"}
    assert {*names, *names.values()} <= {cell.value for cell in cells}


def test_a_students_paper_depends_on_nobody_else(tmp_path):
    exam, folders = exam_file(tmp_path), []
    for k, numbers in enumerate((["11", "22"], ["33", "22", "11"])):
        (tmp_path / "roster.csv").write_text("Student ID,Name\n" + "".join(f"{n},Student\n" for n in numbers))
        folders.append(drawn(build(exam, tmp_path / str(k), roster=tmp_path / "roster.csv")))
    assert folders[0].items() <= folders[1].items()


def test_equal_papers_are_reported(tmp_path):
    exam = exam_file(tmp_path, "[{problem: ohm, points: 1, given: {U: 12, R_1: 2}}]")
    assert "001 = 002" in derive.build_exam(exam, variants=2, out=tmp_path / "out", engine="typst").warnings[0]


def test_pools_order_and_two_scales(tmp_path):
    entries = "[{one_of: [ohm, other], points: '2,5 / 3'}, {problem: third, points: [2, 0]}]"
    more = "shuffle: true\nscales: [exam, colloquium]\nheader: {date: 09. 12. 2023.}"
    folder = build(exam_file(tmp_path, entries, more, other=OHM, third=OHM), tmp_path / "out", variants=15)
    orders = {tuple(task["problem"] for task in tasks) for tasks in drawn(folder).values()}
    assert orders == {("ohm", "third"), ("other", "third"), ("third", "ohm"), ("third", "other")}
    paper = pdf_checks.text(folder / "variants/001-exam.pdf")
    for words in ("2.5 pt / 3 pt", "4.5 (exam) / 3 (colloquium)", "9 December 2023"):
        assert words in paper


def test_a_paper_holds_no_answer_and_no_seed(engine, tmp_path):
    exam = exam_file(tmp_path, "[{problem: ohm, points: 4, given: {U: 100, R_1: 3}}]")
    folder = build(exam, tmp_path / "out", seed=987654321, engine=engine)
    key = pdf_checks.text(folder / "variants/001-key.pdf")
    for words in ("1429 W", "1414 W", "1443 W", "5833 W", "2 pt"):  # 100²/7, less and plus 1 %, and 100²·7/12
        assert words in key
    with pikepdf.open(folder / "variants/001-exam.pdf") as pdf:
        metadata = str(dict(pdf.docinfo.items()))
    tex = (folder / "variants/001-exam.tex").read_text("utf-8")
    for text in (pdf_checks.text(folder / "exams.pdf"), tex, metadata):
        assert not re.search("1429|987654321", text)


def test_wrong_options_lie_outside_the_tolerance_and_include_the_mistake(tmp_path):
    folder = build(exam_file(tmp_path, ohm=OHM + "choices: {P: 4}"), tmp_path / "out", variants=30)
    places, ranks = set(), set()
    for (task,) in drawn(folder).values():
        u, r = (float(task["givens"][name].split()[0]) for name in ("U", "R_1"))
        options = task["options"]["P"]
        values = [float(option["value"].split()[0]) for option in options]
        assert [abs(value / (u * u / (r + 4)) - 1) < 0.01 for value in values] == [o["right"] for o in options]
        assert values[[o["mistake"] for o in options].index("parallel")] == pytest.approx(
            u * u * (r + 4) / (4 * r), rel=0.03
        )
        places.add(place := [option["right"] for option in options].index(True))
        ranks.add(sorted(values).index(values[place]))
    assert places == {0, 1, 2, 3}
    assert ranks == {0, 1, 2}


def test_another_exam_is_not_overwritten_and_foreign_files_stay(tmp_path):
    exam, out = exam_file(tmp_path), tmp_path / "out"
    build(exam, out, variants=3)
    (out / "variants/notes.txt").write_text("mine")
    (out / "answer-sheet.xlsx").write_text("filled in")
    before = contents(out)
    for other in ({"seed": 2, "variants": 3}, {"variants": 2}):
        with pytest.raises(derive.DeriveError, match=r"(?s)different exam.*--force"):
            build(exam, out, **other)
    assert contents(out) == before

    build(exam, out, seed=2, variants=1, force=True)
    assert manifest_of(out)["seed"] == 2
    assert not (out / "variants/003-exam.pdf").exists()
    assert (out / "variants/notes.txt").read_text() == "mine"
    assert (out / "answer-sheet-kept.xlsx").read_text() == "filled in"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["ohm.yaml", "out", "test.yaml"]


def test_the_current_folder_can_hold_the_exam(tmp_path, monkeypatch):
    exam = exam_file(tmp_path)
    monkeypatch.chdir(tmp_path)
    for seed in (1, 2):
        build(exam, ".", seed=seed, force=True)
    assert manifest_of(tmp_path)["seed"] == 2
    assert (tmp_path / "ohm.yaml").read_text("utf-8") == OHM


def test_a_killed_run_leaves_no_folder(tmp_path):
    command = [sys.executable, "-m", "derive", "exam", exam_file(tmp_path), "--variants", "5000", "--engine", "typst"]
    process = subprocess.Popen([*command, "--out", tmp_path / "out"])
    while process.poll() is None and not any(tmp_path.glob(".out.building-*/variants/*.pdf")):
        time.sleep(0.05)
    process.kill()
    assert process.wait() != 0
    assert any(tmp_path.glob(".out.building-*"))
    assert not (tmp_path / "out").exists()


def test_keys_are_reprinted_after_the_sources_are_gone(tmp_path):
    folder = build(exam_file(tmp_path / "course"), tmp_path / "out", variants=3)
    shutil.rmtree(tmp_path / "course")
    (again,) = derive.reprint_keys(folder, ["2"], engine="typst").files
    assert pdf_checks.text(again) == pdf_checks.text(folder / "variants/002-key.pdf")
    assert "Одредити снагу" in pdf_checks.text(derive.reprint_keys(folder, lang="sr", engine="typst").files[-1])
    with pytest.raises(derive.DeriveError, match="no variant `9`"):
        derive.reprint_keys(folder, ["9"])
    (folder / "sources/own/ohm.yaml").write_text(OHM.replace("R_1 + R_2", "R_1"), encoding="utf-8")
    with pytest.raises(derive.DeriveError, match="has been changed"):
        derive.reprint_keys(folder)


def test_problems_may_lie_beside_the_exams_folder(tmp_path):
    exam_file(tmp_path / "course/problems")
    exam = exam_file(tmp_path / "course/exams", "[{problem: ../problems/ohm.yaml, points: 1}]")
    folder = build(exam, tmp_path / "out")
    shutil.rmtree(tmp_path / "course")
    assert "lie in series" in pdf_checks.text(derive.reprint_keys(folder, engine="typst").files[0])


def test_a_bundled_problem_may_be_named_by_its_path(tmp_path):
    beside = Path(os.path.relpath(bundled.PROBLEMS, tmp_path)) / "thermoelectric/peltier-voltage.yaml"
    folder = build(exam_file(tmp_path, f"[{{problem: {beside.as_posix()}, points: 1}}]"), tmp_path / "out")
    assert "Peltier" in pdf_checks.text(derive.reprint_keys(folder, engine="typst").files[0])


def test_no_paper_is_printed_if_the_copies_would_not_load(tmp_path):
    with pytest.raises(derive.DeriveError, match="shortest path"):
        build(exam_file(tmp_path / "course", "[{problem: ../course/ohm.yaml, points: 1}]"), tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_facultys_template_is_used_and_stored(tmp_path):
    (tmp_path / "faculty").mkdir()
    (tmp_path / "faculty/header.typ.j2").write_text("Our own header for << header.variant >>")
    folder = build(exam_file(tmp_path), tmp_path / "out", templates=tmp_path / "faculty")
    shutil.rmtree(tmp_path / "faculty")
    for pdf in (folder / "exams.pdf", *derive.reprint_keys(folder, engine="typst").files):
        assert "Our own header for Variant 001" in pdf_checks.text(pdf)


@pytest.mark.parametrize(
    ("entries", "more", "message"),
    [
        ("[{problem: ohn, points: 1}]", "", "Did you mean `ohm`"),
        ("[{problem: ohm}]", "", "points"),
        ("[{problem: ohm, points: [1, 2]}]", "", "scales"),
        ("[{problem: /ohm.yaml, points: 1}]", "", "absolute path"),
        ("[{problem: ohm, points: 1}]", "header: {date: 01/02/2027}", "which number is the day"),
        ("[{problem: ohm, points: 1}]", "header: {title: {sr: Испит}}", "no text in `en`"),
        ("[{problem: ohm, points: 1}]", "format: 2", "format 2"),
    ],
)
def test_faults_in_an_exam_file(tmp_path, entries, more, message):
    with pytest.raises(derive.DeriveError, match=rf"(?s)test.yaml:\d.*{message}"):
        build(exam_file(tmp_path, entries, more), tmp_path / "out")


@pytest.mark.latex
def test_a_tex_file_compiles_by_itself(tmp_path):
    folder = build("demo", tmp_path / "out", variants=1, lang="ru") / "variants"
    (folder / "001-key.pdf").unlink()
    subprocess.run(["xelatex", "-interaction=batchmode", "001-key.tex"], cwd=folder, check=True)
    assert "Решение" in pdf_checks.text(folder / "001-key.pdf")
