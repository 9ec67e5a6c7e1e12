"""The rules of a good key, over the whole bank, the manual's examples and the samples."""

from decimal import Decimal
from pathlib import Path

import pdf_checks
import pytest
from proofreading import proofread
from recomputing import recompute
from sampling import SAMPLES

import derive
from derive.document.marking_scheme import Question
from derive.document.paper import LocalisedQuestion, Sitter, exam_header, key
from derive.exam.distractors import draw_options
from derive.exam.draw import draw
from derive.render.typeset import typeset
from derive.solver.planned_problem import PlannedProblem
from derive.source.bank import problem_paths
from derive.source.exam.load import load_exam
from derive.source.problem.load import load_problem
from derive.source.text.language import load_language

LANGUAGES = ("sr", "pl", "cs", "ru", "en")
NUMERIC = [name for name in problem_paths() if not load_problem(name).is_theory]
EXAMPLES = [
    path
    for path in sorted(Path(__file__).parents[2].glob("docs/examples/*.yaml"))
    if "laws:" in path.read_text("utf-8")
]


@pytest.mark.sweep(every=6)
@pytest.mark.parametrize("name", NUMERIC)
def test_the_keys_of_the_bank(name):
    model = PlannedProblem(load_problem(name))
    tested = sum(proofread(model, draw(model, seed, "001"), load_language(code)) for seed, code in enumerate(LANGUAGES))
    assert tested or name.endswith(
        ("-scaling", "dew-point")
    )  # their laws hold only charts or quantities without values


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize("path", [*EXAMPLES, *sorted(SAMPLES.glob("*.yaml"))], ids=lambda path: path.stem)
def test_the_keys_of_the_examples(path):
    model = PlannedProblem(load_problem(path))
    worked, language = draw(model, 1, "001"), load_language("en")
    assert proofread(model, worked, language) + recompute(model, worked, language) or path.stem == "riccati"


MANY_SIDED = [
    *("transformer-two-node", "intermittent-duty", "annealing-cycle", "three-phase-furnace", "gas-cycle"),
    *("busbar-force", "conductivity-uncertainty", "heat-run-extrapolation"),
]


@pytest.mark.sweep
def test_the_keys_are_short():
    lines = {name: len(derive.solve(name).to_dict()["steps"]) for name in NUMERIC}
    longer = [lines.pop(name) for name in MANY_SIDED]
    assert len(lines) == 40
    assert sum(lines.values()) <= 400
    assert sum(longer) <= 15 * len(longer)
    assert lines["hot-plate-power"] <= 12


@pytest.mark.sweep(every=4)
@pytest.mark.parametrize("code", ["sr", "ru"])
def test_no_page_holds_an_answer_box_or_one_line_alone(engine, code, is_sweeping):
    language, documents = load_language(code), []
    header = exam_header(load_exam("demo"), language)
    for name in [*problem_paths(), *EXAMPLES][:: 1 if is_sweeping else 13]:
        model = PlannedProblem(load_problem(name))
        if code in model.problem.texts:
            worked = draw(model, 1, "001")
            question = Question(model, worked, 1, (Decimal(10),), draw_options(model, worked, 1))
            own = [LocalisedQuestion(question, language)]
            documents += [key(header, Sitter(str(name)[-30:]), own, language, plain=plain) for plain in (False, True)]
    for document, pdf in zip(documents, typeset(documents, engine), strict=True):
        for page in pdf_checks.pages(pdf)[1:]:
            *lines, _footer = [line for line in page.splitlines() if line.strip()]
            assert len(lines) > 1, document.title
            assert not lines[0].strip().startswith(language.phrase("answer")), document.title
