"""Laws as books state them: each is right, or warned of, or refused; and each remedy does what it promises."""

import re
from pathlib import Path

import pytest
import yaml
from pasting import offers, pasted
from pytest import approx
from sampling import SAMPLES, written

import derive
from derive.source.problem.load import load_problem

LAWS = yaml.safe_load((Path(__file__).parent / "book_laws.yaml").read_text("utf-8"))
CASES = sorted((SAMPLES / "numbers").glob("*.yaml"))


def assert_values(solution, expected, tolerance=1e-3):
    verdicts = solution.to_dict()["verdicts"]
    for name, value in expected.items():
        assert verdicts[name] == value if name in verdicts else solution[name] == approx(float(value), rel=tolerance)


def doubts_of(solution):
    return [warning for warning in solution.warnings if "two ways" in warning]


def with_the_second_readings(folder, text):
    """Each text of each warning is pasted on the way, and must give its number and end that warning."""
    while doubts := doubts_of(solution := derive.solve(written(folder, text))):
        line, column = map(int, re.match(r".*?:(\d+):(\d+): ", doubts[0]).groups())
        (edits,) = (
            doubt.edits
            for doubt in load_problem(written(folder, text)).doubts
            if (doubt.edits[0].place.line, doubt.edits[0].place.column) == (line, column)
        )
        assert len(offers(doubts[0])) == 2
        for promised, texts in offers(doubts[0]):
            changed = pasted(text, [edit.place for edit in edits], texts)
            assert len(load_problem(written(folder, changed)).doubts) < len(load_problem(written(folder, text)).doubts)
            assert_values(derive.solve(written(folder, changed)), promised, 1e-4)
        text = changed
    return solution


@pytest.mark.sweep(every=5)
@pytest.mark.parametrize("name", [name for name, law in LAWS.items() if law["kind"] == "quantity"])
def test_an_equation_between_quantities_is_right_and_quiet(tmp_path, name):
    solution = derive.solve(written(tmp_path, LAWS[name]["problem"]))
    assert_values(solution, LAWS[name]["expect"])
    assert solution.warnings == []
    assert solution.text()


@pytest.mark.sweep(every=5)
@pytest.mark.parametrize("name", [name for name, law in LAWS.items() if law["kind"] == "customary"])
def test_an_equation_between_numbers_is_never_silently_wrong(tmp_path, name):
    text = LAWS[name]["problem"]
    try:
        load_problem(written(tmp_path, text))
    except derive.DeriveError as error:
        for fault in error.faults:
            if not (offer := re.search(r"write `(numbers\(.*?\))`", fault.remedy)):
                assert "dimension" in fault.cause or "difference" in fault.cause
                return
            law = offer[1].removeprefix("numbers(")[:-1]
            text = text.replace(law if law in text else fault.place.text.partition(": ")[2], offer[1])
            if angle := re.search(r"Write `((.*)/\(1 deg\))` if", fault.remedy):
                text = text.replace(angle[2], angle[1])
    solution = with_the_second_readings(tmp_path, text)
    assert_values(solution, LAWS[name]["expect"], 6e-3)  # a book rounds its constants
    assert solution.text()


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_rule_in_the_first_line(tmp_path, path):
    text = path.read_text("utf-8")
    rule, *pairs = text.splitlines()[0].lstrip("# ").replace(":", "").split()
    if rule == "refused":
        with pytest.raises(derive.DeriveError, match="cannot be decided"):
            derive.solve(path)
        return
    solution = with_the_second_readings(tmp_path, text) if rule == "asks" else derive.solve(path)
    assert_values(solution, dict(pair.split("=") for pair in pairs))
    assert solution.warnings == []
