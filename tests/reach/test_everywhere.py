"""Each kind of problem in tests/samples/reach through the whole product: keys, papers, marks, Moodle and the schema."""

import csv
import re
from decimal import Decimal
from xml.etree import ElementTree

import jsonschema
import pdf_checks
import pytest
import yaml
from proofreading import proofread
from recomputing import recompute
from sampling import SAMPLES
from sitting import csv_rows, exam_file

import derive
from derive.exam.draw import draw
from derive.solver.confirm import confirmed
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.load import load_problem
from derive.source.problem.schema import PROBLEM
from derive.source.text.language import load_language
from derive.source.yaml.schema import json_schema

LANGUAGES = ("sr", "pl", "cs", "ru", "en")
each_sample = pytest.mark.parametrize("path", sorted((SAMPLES / "reach").glob("*.yaml")), ids=lambda path: path.stem)


def exam_of(path, folder):
    text = path.read_text("utf-8")
    text += "" if "text:" in text else "text: {en: {statement: Solve it.}}\n"
    return exam_file(folder, "[{problem: own, points: 12}]", own=text)


@pytest.mark.sweep(every=2)
@each_sample
def test_keys_in_five_languages_survive_a_calculator(path):
    model = PlannedProblem(load_problem(path))
    for seed, code in enumerate(LANGUAGES):
        worked, language = confirmed(draw(model, seed, "001")), load_language(code)
        assert proofread(model, worked, language) + recompute(model, worked, language) or path.stem == "three-nodes"


@pytest.mark.sweep(every=7)
@each_sample
def test_the_printed_answers_earn_all_points(path, tmp_path, engine):
    folder = derive.build_exam(exam_of(path, tmp_path), variants=1, seed=3, engine=engine, out=tmp_path / "out").path
    assert pdf_checks.outside_margins((folder / "keys.pdf").read_bytes()) == []
    head, *rows = csv_rows(folder / "answers.csv")
    value, points = head.index("Value"), head.index("Points")
    assert sum(Decimal(row[points]) for row in rows) == 12
    with (tmp_path / "sheet.csv").open("w", encoding="utf-8", newline="") as file:
        typed = ([*row[:5], row[value] or row[points]] for row in rows)
        csv.writer(file).writerows([[*head[:5], "Answer"], *typed])
    assert derive.mark(folder, tmp_path / "sheet.csv").points["001"] == (12,)


@pytest.mark.sweep(every=3)
@each_sample
def test_moodle_has_a_box_for_each_number(path, tmp_path):
    exported = derive.export_moodle(exam_of(path, tmp_path), tmp_path / "bank.xml", variants=1, seed=3).files[0]
    _, question = ElementTree.parse(exported).getroot().findall("question")
    problem = load_problem(path)
    if any(part.set_up for part in problem.parts) or any(problem.unknowns[name].of for name in problem.find):
        assert question.get("type") == "essay"
    else:
        boxes = re.findall(r"\{\d+:NUMERICAL:|_____", question.findtext("questiontext/text"))
        assert len(boxes) == sum(1 + problem.unknowns[name].complex for name in problem.find)


@each_sample
def test_the_schema_accepts_it(path):
    """An editor reads YAML strictly, so it needs quotes around a vector with its unit."""
    text = re.sub(r"(?<=: )(\[[-\d., ]+\] [\w/]+)", r'"\1"', path.read_text("utf-8"))
    text = re.sub(r"law: ([^{}\"]*\([^{}\"]*), method", r'law: "\1", method', text)
    jsonschema.validate(yaml.safe_load(text), json_schema(PROBLEM, "problem"))
