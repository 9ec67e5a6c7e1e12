import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml
from authoring import run, write

from derive import __version__, bundled
from derive.cli.console import fitted
from derive.cli.watch import follow
from derive.source import bank
from derive.source.problem.load import load_problem

LANGUAGES = ["sr", "pl", "cs", "ru", "en"]


def test_solve_prints_json_and_warns_on_stderr(tmp_path, capsys):
    done = run(capsys, "solve", write(tmp_path, require="P < 40 W"), "--json", "--set", "U = 0,02 kV")
    assert (done.code, json.loads(done.out)["values"]["P"]["value"]) == (0, pytest.approx(100))
    assert "warning: " in done.err


def test_solve_writes_latex_and_pdf(tmp_path, capsys):
    path = write(tmp_path)
    assert run(capsys, "solve", path, "--latex").out.rstrip().endswith(r"\end{document}")
    assert run(capsys, "solve", path, "--pdf", tmp_path / "a.pdf", "--engine", "typst").code == 0
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["--set", "U=1 A"], 1, "--set U"),
        (["--pdf", "ohm.yaml/a.pdf", "--engine", "typst"], 1, "ohm.yaml"),
        (["--set", "U"], 2, "NAME=VALUE"),
        (["--set", "U=1", "--set", "U=2"], 2, "set twice"),
        (["--json", "--latex"], 2, "only one"),
        (["--pdf", "ohm.yaml"], 2, "does not end in .pdf"),
    ],
)
def test_bad_input_exits_with_1_and_bad_usage_with_2(tmp_path, capsys, monkeypatch, arguments, code, message):
    monkeypatch.chdir(write(tmp_path).parent)
    done = run(capsys, "solve", "ohm", *arguments)
    assert (done.code, done.out) == (code, "")
    assert message in done.err


def test_ctrl_c_is_quiet(capsys, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(bank, "entries", interrupted)
    done = run(capsys, "list")
    assert (done.code, done.err.strip()) == (130, "")


def test_version(capsys):
    assert run(capsys, "--version").out == f"derive {__version__}\n"


def test_list_has_every_problem_with_a_title(capsys):
    listed = json.loads(run(capsys, "list", "--json", "--lang", "ru").out)
    assert [entry["id"] for entry in listed["problems"]] == list(bank.problem_paths())
    assert [entry["id"] for entry in listed["problems"] if entry["title"].isascii()] == []


@pytest.mark.parametrize("command", ["--help", "list"])
def test_help_and_list_import_nothing_heavy(command):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "derive", command], capture_output=True, check=True
    )
    imported = {line.split(b"|")[-1].strip().decode() for line in done.stderr.splitlines()}
    assert imported.isdisjoint({"sympy", "pint", "numpy", "rich", "jinja2", "babel", "typst", "pikepdf"})


@pytest.mark.parametrize(
    ("text", "encoding", "shown"),
    [
        ("2,283·10⁻⁴ Ω/m", "ascii", "2,283*10^(-4) Ohm/m"),
        ("10²⁴ mm², 5 µF", "cp1252", "10^24 mm², 5 µF"),
        ("ϑ₁₂ = −5 °C; λ ≤ √(x)", "cp1250", "theta_12 = -5 °C; lambda <= sqrt (x)"),
        ("Ток żyły", "cp1251", "Ток zyly"),
        ("Ток 1½", "ascii", "Tok 1(1/2)"),
    ],
)
def test_what_a_console_lacks_is_spelled_out(text, encoding, shown):
    assert fitted(text, encoding) == shown


def test_a_console_that_is_not_utf8_gets_the_right_number(tmp_path):
    command = [sys.executable, "-m", "derive", "solve", write(tmp_path), "--set", "U=−2e-4", "--lang", "ru"]
    done = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONIOENCODING": "cp852"})
    assert "-2*10^(-4)" in done.stdout.decode("cp852")


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_new_problem_and_a_new_exam_are_clean(tmp_path, capsys, monkeypatch, language):
    monkeypatch.chdir(tmp_path)
    assert run(capsys, "new", "wall", "--lang", language).code == 0
    solved = json.loads(run(capsys, "solve", "wall.yaml", "--json").out)
    assert solved["values"]["P"]["value"] == pytest.approx(23 * 0.8 * 12 / 0.25)
    assert run(capsys, "new", "january", "--exam", "--lang", language).code == 0
    checked = run(capsys, "check", ".", "--draws", 20, "--strict")
    assert (checked.code, checked.err) == (0, "")


def test_new_never_overwrites(tmp_path, capsys):
    before = (path := write(tmp_path)).read_bytes()
    done = run(capsys, "new", path)
    assert (done.code, path.read_bytes()) == (1, before)
    assert "exists already" in done.err


@pytest.mark.parametrize(("kind", "paths"), [("problem", bank.problem_paths), ("exam", bank.exam_paths)])
def test_the_schema_accepts_the_bank_and_refuses_a_misspelt_key(capsys, kind, paths):
    schema = json.loads(run(capsys, "schema", kind).out)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for path in (*paths().values(), *(bundled.TEMPLATES / "new" / kind).iterdir()):
        as_an_editor_sees_it = json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        assert [error.message for error in validator.iter_errors(as_an_editor_sees_it)] == [], path
    assert not validator.is_valid({"fromat": 1})


def test_check_reports_every_file_and_fails_on_errors(tmp_path, capsys):
    good, bad = write(tmp_path), write(tmp_path, "bad", find="[Q]")
    assert "111 different variants" in run(capsys, "check", good).out
    done = run(capsys, "check", bad, good, "--json")
    report = json.loads(done.out)
    assert (done.code, report["errors"], report["files"][0]["errors"][0]["line"]) == (1, 1, 4)
    assert report["files"][1]["answers"]["P"]["high"] == 288


def test_watch_follows_what_a_problem_extends_and_survives_a_fault(tmp_path, capsys):
    write(tmp_path)
    path, built = write(tmp_path, "child", {}, extends="ohm"), []
    saves = [{"find": "[nonsense]"}, None, {"find": "[I, P]"}, None]

    def pause(_):
        if not saves:
            raise KeyboardInterrupt
        if sections := saves.pop(0):
            write(tmp_path, **sections)

    with pytest.raises(KeyboardInterrupt):
        follow(str(path), lambda: built.append(load_problem(path).find), pause)
    assert built == [("P",), ("I", "P")]
    assert "nonsense" in capsys.readouterr().err
