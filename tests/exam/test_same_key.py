"""A key depends on no clock, and a stored folder stays what was printed."""

import json
import shutil
import time
from itertools import count
from pathlib import Path

import pdf_checks
import pytest
from sampling import written
from sitting import exam_file, manifest_of

import derive
from derive import limits

AREA = """
given: {a: {value: 2, choose: [2, 3]}}
variable: {x: 1}
unknown: {y: 1}
laws: {area: 'y = -integral(x*exp(-a*x), x, 0, 1)'}
find: [y]
text: {en: {statement: "{{ a }}"}}
"""


def test_a_slow_machine_prints_the_same(tmp_path, monkeypatch):
    usual = derive.solve(written(tmp_path, AREA)).text()
    ticks = count()
    monkeypatch.setattr(time, "process_time", lambda: next(ticks) * 4.0)
    monkeypatch.setattr(limits, "SOLVE_SECONDS", 1000)
    assert "numerically" not in usual
    assert derive.solve(written(tmp_path, AREA)).text() == usual


@pytest.mark.parametrize("hit_when", ["printing", "reprinting"])
def test_a_reprint_takes_the_same_path(tmp_path, monkeypatch, hit_when):
    """The limit is such that the search only just fits, or only just does not."""
    exam = exam_file(tmp_path, "[{problem: area, points: 1}]", area=AREA)
    with monkeypatch.context() as patch:
        patch.setattr(limits, "SYMPY_CALLS", 30_000 if hit_when == "printing" else 3_000_000)
        built = derive.build_exam(exam, seed=1, engine="typst", out=tmp_path / "out")
    monkeypatch.setattr(limits, "SYMPY_CALLS", 3_000_000 if hit_when == "printing" else 30_000)
    derive.reprint_keys(built.path, engine="typst", out=tmp_path / "again")
    printed = (built.path / "variants/001-key.tex").read_text("utf-8")
    assert (tmp_path / "again/001-key.tex").read_text("utf-8") == printed
    was_hit = hit_when == "printing"
    assert ("numerically" in printed, bool(manifest_of(built.path)["given_up"])) == (was_hit, was_hit)
    assert any("limit of work" in warning for warning in built.warnings) == was_hit


def test_a_reprint_notices_a_sign(tmp_path):
    exam = exam_file(tmp_path, "[{problem: area, points: 1}]", area=AREA)
    built = derive.build_exam(exam, seed=1, engine="typst", out=tmp_path / "out")
    assert derive.reprint_keys(built.path, engine="typst").warnings == ()
    manifest = manifest_of(built.path)
    manifest["variants"][0]["problems"][0]["results"]["y"][0] *= -1
    (built.path / "manifest.json").write_text(json.dumps(manifest))
    assert "`y` differs from the printed key" in derive.reprint_keys(built.path, engine="typst").warnings[0]


def test_format_1_is_marked_as_it_was_printed(tmp_path):
    """Its keys show 90000 rpm for 60·f/p, 30 K for a heating curve that lost its overload, and `safe` off a table."""
    folder = shutil.copytree(Path(__file__).parent / "format-1-corrected", tmp_path / "stored")
    rows = "001,1,n,90000\n001,2,theta_3,30\n001,3,state,safe\n001,3,I_2,500\n"
    (tmp_path / "typed.csv").write_text(f"Variant,No.,Quantity,Answer\n{rows}")
    marks = derive.mark(folder, tmp_path / "typed.csv")
    assert marks.points == {"001": (1, 2, 3)}
    assert ["theta_3" in warning for warning in marks.warnings] == [True]


def test_format_1_is_not_replaced_by_other_numbers(tmp_path):
    folder = shutil.copytree(Path(__file__).parent / "format-1-corrected", tmp_path / "stored")
    own = shutil.copytree(folder / "sources/own", tmp_path / "own")
    manifest = manifest_of(folder)
    manifest["variants"][0]["problems"].pop()
    manifest["files"] = {}
    (folder / "manifest.json").write_text(json.dumps(manifest))
    (own / "test.yaml").write_text(
        "language: en\nproblems: [{problem: speed, points: 1}, {problem: overload, points: 2}]"
    )
    with pytest.raises(derive.DeriveError, match="an earlier version printed other answers"):
        derive.build_exam(own / "test.yaml", seed=1, engine="typst", out=folder)


def test_format_2_is_marked_and_reprinted(tmp_path):
    folder = shutil.copytree(Path(__file__).parent / "format-2", tmp_path / "stored")
    (tmp_path / "typed.csv").write_text("Variant,No.,Quantity,Answer\n001,1,n,1500\n001,2,theta_3,52.4\n")
    marks = derive.mark(folder, tmp_path / "typed.csv")
    assert (marks.points, marks.warnings) == ({"001": (1, 2)}, ())
    assert derive.reprint_keys(folder, engine="typst").warnings == ()


def test_keys_for_students_have_no_notes_for_the_marker(tmp_path):
    exam = exam_file(tmp_path, "[{problem: boiler-shower, points: 4}]")
    built = derive.build_exam(exam, seed=1, engine="typst", out=tmp_path / "out")
    (again,) = derive.reprint_keys(built.path, engine="typst", plain=True).files
    full, *plain = (pdf_checks.text(path) for path in (built.path / "keys.pdf", built.path / "keys-plain.pdf", again))
    assert "Accepted:" in full
    assert "Typical mistake" in full
    assert all("Answer:" in text and "Accepted:" not in text and "Typical mistake" not in text for text in plain)
