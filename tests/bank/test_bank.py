"""The bundled problems against answers computed elsewhere, and their keys against a calculator."""

from functools import cache
from pathlib import Path

import pdf_checks
import pint
import pytest
import yaml
from recomputing import recompute

import derive
from derive.document.marking_scheme import Question
from derive.document.paper import solution_document
from derive.exam.distractors import draw_options
from derive.exam.draw import draw
from derive.render.typeset import typeset
from derive.solver.planned_problem import PlannedProblem
from derive.source.bank import problem_paths
from derive.source.exam.load import load_exam
from derive.source.problem.load import load_problem
from derive.source.text.language import load_language

EXPECTED = yaml.safe_load((Path(__file__).parent / "expected.yaml").read_text("utf-8"))
NUMERIC = EXPECTED["problems"]
LANGUAGES = ("sr", "pl", "cs", "ru", "en")


@cache
def model_of(name):
    return PlannedProblem(load_problem(name))


@cache
def registry():
    return pint.UnitRegistry()


def from_si(si, quantity):
    """The SI value in the unit of a quantity, and that quantity's number."""
    number, _, unit = str(quantity).partition(" ")
    base = registry().Quantity(1, unit).to_base_units().units
    return registry().Quantity(si, base).to(unit).magnitude, float(number), unit


def test_the_bank_holds_these_problems():
    assert set(problem_paths()) == {*NUMERIC, *EXPECTED["theory"]}


@pytest.mark.parametrize("name", NUMERIC)
def test_defaults_and_answers(name):
    for given, expected in NUMERIC[name]["given"].items():
        found, number, _ = from_si(model_of(name).problem.givens[given].value.si, expected)
        assert found == pytest.approx(number, abs=1e-10), given
    for run in NUMERIC[name]["runs"]:
        values = derive.solve(name, set=run["set"]).to_dict()["values"]
        for unknown, expected in run["expect"].items():
            entries = [entry for key, entry in values.items() if key.partition(".")[0] == unknown]
            assert entries, unknown
            for found, number, unit in (from_si(entry["si"], expected) for entry in entries):
                scale = max(abs(number), 10) if unit == "degC" else abs(number)
                assert abs(found - number) <= NUMERIC[name].get("tolerance", 1e-3) * scale, unknown


@pytest.mark.parametrize("name", NUMERIC)
def test_variants_survive_a_calculator(name, is_sweeping):
    model = model_of(name)
    for seed in range(200 if is_sweeping else 2):
        worked = draw(model, seed, "001")
        assert not worked.failed
        assert recompute(model, worked, load_language(LANGUAGES[seed % 5])) > 0 or name == "dew-point"  # readings alone


@pytest.mark.sweep(every=7)
@pytest.mark.parametrize("code", LANGUAGES)
def test_every_key_is_printed_inside_the_margins(engine, code, is_sweeping):
    """A missing glyph or translation would raise."""
    documents = []
    for name in list(problem_paths())[:: 1 if is_sweeping else 11]:
        model = model_of(name)
        worked = draw(model, 1, "001")
        question = Question(model, worked, 1, options=draw_options(model, worked, 1))
        documents.append(solution_document(question, load_language(code)))
    for document, pdf in zip(documents, typeset(documents, engine), strict=True):
        assert pdf_checks.outside_margins(pdf) == [], document.title


@pytest.mark.parametrize("name", EXPECTED["exams"])
def test_the_bundled_exams(name):
    exam = load_exam(name)
    assert {entry.problems[0].id: float(entry.points[0]) for entry in exam.entries} == EXPECTED["exams"][name]
    for code in LANGUAGES:
        exam.require_language(code)


def test_the_inverse_question():
    solution = derive.solve("buried-cable", find="S", set={"I": "340.04 A", "rho_soil": 2.5})
    assert round(solution["S.a"], 1) == 95.0
    assert "S = 95.00 mm²" in solution.text().replace("\u00a0", " ")


def test_more_cooling_than_the_module_can_give():
    with pytest.raises(derive.DeriveError, match="search found no solution"):
        derive.solve("peltier-voltage", set={"P_cold": "30 W"})


def test_an_impossible_current_comes_with_a_warning():
    solution = derive.solve("insulated-wire", set={"I": "400 A"})
    assert solution["theta_core"] == pytest.approx(2176.5, abs=0.1)
    assert "requirement" in solution.warnings[0]
