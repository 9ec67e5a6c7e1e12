import pytest
from authoring import load

from derive.errors import DeriveError
from derive.solver.evaluation.inputs import choose_inputs
from derive.source.problem.overrides import narrow, restate
from derive.source.yaml.read import parse_nodes

WIRE = "{U: {value: 12 V, range: [6, 24], step: 2}, wire: {options: {thin: {R: 8 ohm}, thick: {R: 2}}}}"
CASES = "[{wire: thin}, {wire: thick}]"


def last_draw(problem):
    return {str(key): str(value) for key, value in choose_inputs(problem, lambda _, count: count - 1).values.items()}


@pytest.mark.parametrize(
    ("cases", "sets", "values"),
    [
        (None, {"U": "0,230 kV"}, {"U": "0.230 kV", "R": "2 ohm"}),
        (None, {"R": "3"}, {"U": "24 V", "R": "3 ohm"}),
        (None, {"wire": "thin"}, {"U": "24 V", "R": "8 ohm"}),
        (CASES, {"R": "3 Ω"}, {"U": "24 V", "R.a": "3 ohm", "R.b": "3 ohm"}),
        (CASES, {"R.b": "3"}, {"U": "24 V", "R.a": "8 ohm", "R.b": "3 ohm"}),
        (CASES, {"wire.a": "thick"}, {"U": "24 V", "R.a": "2 ohm", "R.b": "2 ohm"}),
        (CASES, {"U.a": "1", "U": "5"}, {"U.a": "1 V", "U.b": "5 V", "R.a": "8 ohm", "R.b": "2 ohm"}),
    ],
)
def test_set_pins_a_given_whatever_is_drawn(tmp_path, cases, sets, values):
    assert last_draw(restate(load(tmp_path, given=WIRE, cases=cases), sets, [])) == values


def test_a_swap_drops_what_belongs_to_the_old_question(tmp_path):
    problem = load(
        tmp_path,
        choices="{P: 4}",
        points="{I: 1, P: 2}",
        mistakes="{half: {power: P = U*I/2}}",
        reference="[{expect: {P: 36}}]",
        text="{en: {statement: Find it., conclusion: Done., steps: {ohm: So}, roots: {I: Positive}}}",
    )
    swapped = restate(problem, {"P": "72"}, ["R"])
    sought, text = swapped.unknowns["R"], swapped.texts["en"]
    assert (swapped.find, str(swapped.givens["P"].value)) == (("R",), "72 W")
    assert (str(sought.guess), str(sought.min)) == ("4 ohm", "0 ohm")
    assert (swapped.choices, swapped.points, swapped.mistakes, swapped.references) == ({}, {"I": 1}, {}, ())
    assert (text.statement, text.conclusion, list(text.steps), list(text.roots)) == ((), (), ["ohm"], ["I"])


def test_a_sought_temperature_may_be_negative_and_a_difference_takes_no_celsius(tmp_path):
    given = "{a: 20 degC, d: {value: 5 K, difference: true}}"
    problem = load(tmp_path, given=given, unknown="{b: degC}", laws="[b = a + d]", find="b")
    assert restate(problem, {"b": "0"}, ["a"]).unknowns["a"].min is None
    with pytest.raises(DeriveError, match="Give a difference in `K`"):
        restate(problem, {"d": "10 °C"}, [])


def test_find_of_an_unknown_changes_only_the_question(tmp_path):
    problem = load(tmp_path)
    changed = restate(problem, {}, ["I"])
    assert (changed.find, changed.givens, changed.unknowns) == (("I",), problem.givens, problem.unknowns)


@pytest.mark.parametrize(
    ("sets", "finds", "message"),
    [
        ({"u": "1"}, [], r'(?s)--set u="1": .*Did you mean `U`'),
        ({"U": "1 A"}, [], r'--set U="1 A": `U` is'),
        ({"U": "much"}, [], r'--set U="much": '),
        ({"U.c": "1"}, [], "no case `c`"),
        ({"wire": "fat"}, [], "no option `fat`"),
        ({}, ["p"], r"(?s)--find p: .*Did you mean `P`"),
        ({}, ["U"], "--set P=VALUE"),
        ({"P": "1"}, [], "ask for a given with `--find`: `U`, `R`"),
        ({"U": "1"}, ["U"], "both set and sought"),
        ({"P.a": "1"}, ["U"], "some cases only"),
    ],
)
def test_a_faulty_flag_is_named(tmp_path, sets, finds, message):
    with pytest.raises(DeriveError, match=message):
        restate(load(tmp_path, given=WIRE, cases=CASES), sets, finds)


def test_an_exam_narrows_a_range_and_the_options(tmp_path):
    problem = load(tmp_path, given=WIRE)
    narrowed = narrow(problem, parse_nodes("U: {range: [10, 14]}\nwire: {choose: [thick]}", "exam.yaml"))
    assert [str(value) for value in narrowed.givens["U"].pool] == ["10 V", "12 V", "14 V"]
    assert list(narrowed.groups["wire"].options) == ["thick"]
    with pytest.raises(DeriveError, match=r"exam\.yaml:1:1: `P` is an unknown"):
        narrow(problem, parse_nodes("P: 1", "exam.yaml"))
