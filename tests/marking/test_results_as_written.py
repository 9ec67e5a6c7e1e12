"""What students write, and what it earns."""

import math
import random
from decimal import Decimal

import pytest
from sampling import model_of, written
from sitting import built, filled

import derive
from derive.document.marking_scheme import Question, marks
from derive.errors import Place
from derive.exam.distractors import draw_options
from derive.exam.draw import draw
from derive.marking.judge import Typed, mark_question
from derive.solver.planned_problem import PlannedProblem
from derive.source.bank import problem_paths
from derive.source.problem.load import load_problem
from derive.source.text.language import load_language


def judged(tmp_path, value, unit, typed):
    text = f"given: {{x: '{value}'}}\nunknown: {{y: {unit}}}\nlaws: [y = x]\nfind: [y]"
    model = model_of(written(tmp_path, text))
    question = Question(model, draw(model, 1, "001"), 1, (Decimal(1),))
    return mark_question(question, {"y": Typed(typed, Place("sheet"))}, load_language("sr"))[0]


@pytest.mark.parametrize(
    ("value", "unit", "right", "wrong"),
    [
        ("1.5", "1", ["3/2", "1,5", "y = 3 / 2", "150 %"], ["2/3"]),
        ("-30 deg", "deg", ["-pi/6", "−π/6 rad", "-30°", "-29°59'"], ["pi/6", "30"]),
        ("2.828 A", "A", ["2√2", "2*sqrt(2) A", "4/√2"], ["√2"]),
        ("25 degC", "degC", ["25 C", "25 °С", "25 st. C", "25°", "298,15 K"], ["25 K"]),
        ("25 C", "C", ["25 C"], ["25 mC"]),
        ("6.5 min", "min", ["6,5 мин.", "390 сек.", "6,5 min.", "6 мин 30 с", "ok. 6,5"], ["6,5 ч"]),
        ("1147 W", "W", ["1,147.10³", "1,147.10^3 W", "1,147·10³"], ["1,147.10²"]),
        ("0.014 m", "m", ["1,4*10-2", "1,4.10-2 m", "1,4x10^-2"], ["1,4*10-3"]),
        ("1500 rpm", "rpm", ["1500 o/min", "1500 obr./min", "25 1/s", "25 Hz", "157.08 rad/s"], ["25 rad/s"]),
        ("157.08 rad/s", "rad/s", ["1500 rpm", "157 1/s", "50π"], ["9425 rpm", "157 Hz"]),
        ("2500 Kč", "Kč", ["2500,-", "2 500,- Kč", "2500 CZK"], ["250,-"]),
        ("3 + j4 ohm", "{unit: ohm, complex: true}", ["5∠53,13°", "3+j4", "0,005∠53,13° kΩ"], ["5∠-53,13°"]),
    ],
)
def test_forms_that_are_read(tmp_path, value, unit, right, wrong):
    results = {typed: judged(tmp_path, value, unit, typed).result for typed in (*right, *wrong)}
    assert results == dict.fromkeys(right, "right") | dict.fromkeys(wrong, "wrong")


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        ("85 %", "'%'", "0.85"),
        ("0.85", "1", "85"),
        ("-30 deg", "deg", "330°"),
        ("-30 deg", "deg", "-0,5236"),
        ("0.5236 rad", "rad", "30"),
        ("24000 W", "W", "24.000"),
    ],
)
def test_a_doubt_is_a_question_whose_remedy_works(tmp_path, value, unit, typed):
    error = judged(tmp_path, value, unit, typed).error
    assert "is right only if" in error.cause
    assert judged(tmp_path, value, unit, error.remedy.split("`")[1]).points == (1,)
    assert judged(tmp_path, value, unit, "-").points == (0,)


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        ("2500 Kč", "Kč", "2500 EUR"),
        ("3 dB", "dB", "300 %"),
        ("5 ohm", "ohm", "5∠53,13°"),
        ("1", "1", "1/0"),
        ("3 + j4 ohm", "{unit: ohm, complex: true}", "5"),
    ],
)
def test_what_cannot_be_compared_is_a_question(tmp_path, value, unit, typed):
    assert judged(tmp_path, value, unit, typed).result == "unreadable"


@pytest.mark.sweep(every=6)
@pytest.mark.parametrize("name", problem_paths())
def test_nothing_earns_nothing_and_right_answers_everything(name):
    model, language, choose = PlannedProblem(load_problem(name)), load_language("en"), random.Random(name).choice
    for seed in range(3):
        worked = draw(model, seed, "001")
        question = Question(model, worked, 1, (Decimal(10),), draw_options(model, worked, seed, "001"))

        def total(text_of, question=question):
            typed = {mark.key: Typed(text_of(mark), Place("sheet")) for mark in marks(question)}
            return sum(one.points[0] for one in mark_question(question, typed, language))

        def right(mark, question=question):
            if mark.kind == "choice":
                return str([option.right for option in question.options[mark.key]].index(True) + 1)
            if mark.kind != "number":
                return str(mark.points[0])
            value, unit = mark.case.values[mark.name], model.problem.unknowns[mark.name].unit
            return f"{value / unit.factor:f}" if isinstance(value, complex) else f"{unit.from_si(value):.10g}"

        def nothing(mark, among):
            text = choose(among)
            return "" if text == "0" and mark.kind == "number" and math.isclose(abs(complex(right(mark))), 0) else text

        for among in (["0"], [""], ["-"], *[["0", "", "-"]] * 4):
            assert total(lambda mark, among=among: nothing(mark, among)) == 0
        assert total(right) == 10
        if all(mark.kind == "number" for mark in marks(question) if mark.is_answer):
            assert total(lambda mark: right(mark) if mark.is_answer or mark.kind != "number" else "") == 10


@pytest.mark.parametrize(
    ("value", "unknown", "boxed"),
    [
        ("3.454 K", "unit: K, digits: 2", "3.5"),
        ("104.9 W", "unit: W, digits: 2", "100"),
        ("1.23456 W", "unit: W, tolerance: 0.001 %", "1.235"),
        ("1.04 + 1.04j ohm", "unit: ohm, complex: true, digits: 2", "1.0 + j1.0"),
        ("1.04∠30.4° ohm", "unit: ohm, form: polar, digits: 2", "1.0∠30°"),
    ],
)
def test_the_answer_of_the_key_is_right_however_few_its_digits(tmp_path, value, unknown, boxed):
    text = f"given: {{a: {value}}}\nunknown: {{x: {{{unknown}}}}}\nlaws: [x = a]\nfind: [x]\n"
    text += "text: {en: {statement: Go.}}"
    folder = built(tmp_path, "[{problem: own, points: 4}]", problems={"own": text}, variants=1)
    assert derive.mark(folder, filled(folder, {"001": {"x": boxed}}, tmp_path / "a.xlsx")).points == {"001": (4,)}
