import pytest
from authoring import load, refusal

from derive.solver.evaluation.inputs import choose_inputs

WIRE = "{U: 12 V, wire: {options: {thin: {R: 8 ohm}, thick: {R: {value: 2, choose: [1, 2]}}}}}"


def spelled(pool):
    return [str(value) for value in pool]


@pytest.mark.parametrize(
    ("entry", "pool"),
    [
        ("{value: 1 V, range: [1, 2], step: 0.5}", ["1 V", "1.5 V", "2 V"]),
        ("{value: 0,2 V, range: [0,1, 0,3], step: 0,1}", ["0.1 V", "0.2 V", "0.3 V"]),
        ("{value: 1 V, range: [-1, 1.2], step: 1}", ["-1 V", "0 V", "1 V"]),
        ("{value: 1 kV, range: [500 V, 1], step: 250 V}", ["0.5 kV", "0.75 kV", "1 kV"]),
        ("{value: 56e6 V, range: [50e6, 60e6], step: 5e6}", ["50e6 V", "55e6 V", "60e6 V"]),
        ("{value: 100 V, range: [100, 600]}", [f"{k}00 V" for k in range(1, 7)]),
        ("{value: 2 V, range: [2, 2.5]}", ["2 V", "2.1 V", "2.2 V", "2.3 V", "2.4 V", "2.5 V"]),
        ("{value: 2.50 V, choose: [2.50, 3 kV]}", ["2.50 V", "3000 V"]),
        ("{choose: [1,5 V; 3]}", ["1.5 V", "3 V"]),
    ],
)
def test_a_pool_is_printed_as_its_author_would_write_it(tmp_path, entry, pool):
    assert spelled(load(tmp_path, given=f"{{R: 4 ohm, U: {entry}}}").givens["U"].pool) == pool


def test_a_huge_range_costs_nothing(tmp_path):
    pool = load(tmp_path, given="{R: 4 ohm, U: {value: 1 V, range: [0, 100], step: 1e-6}}").givens["U"].pool
    assert (len(pool), str(pool[12_345_678])) == (100_000_001, "12.345678 V")


def test_the_step_of_a_temperature_is_a_difference(tmp_path):
    problem = load(tmp_path, given="{U: 1 V, R: 4 ohm, t: {value: 5 degC, range: [0, 10], step: 5 degC}}")
    assert spelled(problem.givens["t"].pool) == ["0 degC", "5 degC", "10 degC"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{value: 1 V, range: [2, 1]}", "runs backwards"),
        ("{value: 1 V, range: [1, 2], step: 0}", "above zero"),
        ("{value: 1 V, range: [1, 2], step: 5}", "wider than its range"),
        ("{value: 1 V, range: [1, 2], step: 1e-12}", "more than 1000000000 values"),
        ("{value: 1 V, range: [1, 2], choose: [1]}", "both `range` and `choose`"),
        ("{value: 1 V, step: 1}", "no `range`"),
        ("{value: 1 V, choose: [1, 2 A]}", "but `2 A` is"),
        ("{value: 1 V, choose: [0,5, 1,5]}", "decimal comma"),
        ("{value: 56e6 V, range: [50, 60]}", "not its power of ten"),
        ("{value: 1 V, min: 2, max: 1}", "above its `max`"),
        ("{vaule: 1 V}", "Did you mean `value`?"),
        ("{symbol: u}", "lacks `value`"),
        ("-300 degC", "below absolute zero"),
    ],
)
def test_a_faulty_given_is_refused(tmp_path, entry, message):
    assert message in refusal(tmp_path, given=f"{{R: 4 ohm, U: {entry}}}")


def test_later_options_take_the_units_of_the_first(tmp_path):
    problem = load(tmp_path, given=WIRE)
    assert str(problem.givens["R"].value) == "8 ohm"
    assert spelled(problem.groups["wire"].options["thick"]["R"].pool) == ["1 ohm", "2 ohm"]


def test_a_plain_entry_lends_its_symbol_to_the_options(tmp_path):
    problem = load(tmp_path, given="{U: 1 V, w: {options: {a: {R: 1}, b: {R: 2}}}, R: {value: 9 ohm, symbol: r}}")
    assert (str(problem.givens["R"].value), problem.groups["w"].options["b"]["R"].symbol) == ("1 ohm", "r")


def test_options_must_set_the_same_names(tmp_path):
    assert "`b` does not set `U`" in refusal(tmp_path, given="{w: {options: {a: {R: 1 ohm, U: 1 V}, b: {R: 2}}}}")


@pytest.mark.parametrize(
    "cases", ["[{U: 6 V, wire: thin}, {U: 9, wire: thick}]", "{а: {U: 6 V, wire: thin}, б: {U: 9, wire: thick}}"]
)
def test_cases_are_a_list_or_go_by_letter(tmp_path, cases):
    values = choose_inputs(load(tmp_path, given=WIRE.replace("U: 12 V, ", ""), cases=cases)).values
    assert {str(key): str(v) for key, v in values.items()} == {
        "U.a": "6 V",
        "R.a": "8 ohm",
        "U.b": "9 V",
        "R.b": "2 ohm",
    }


@pytest.mark.parametrize(
    ("cases", "message"),
    [
        ("[{wire: thin}, {U: 9}]", "case b does not set `wire`"),
        ("[{wire: thinn}]", "Did you mean `thin`?"),
        ("[{I: 1 A}]", "which is an unknown"),
        ("{b: {U: 1}}", "case number 1 is called `b`"),
        ("[{u: 1 V}, {u: 2 V}]", "Did you mean `U`?"),
    ],
)
def test_faulty_cases_are_refused(tmp_path, cases, message):
    assert message in refusal(tmp_path, given=WIRE, cases=cases)


def test_a_series_gives_a_given_for_each_cell_and_an_unknown_for_each_row(tmp_path):
    problem = load(
        tmp_path,
        given="{U: 12 V}",
        series=r"{loads: {rows: [{R: {value: 4 ohm, symbol: \rho}}, {R: 6}]}}",
        unknown="{I_i: A, I: A}",
        laws="[U = R_i*I_i, I = sum(I_i, i)]",
        find="[I_i, I]",
    )
    assert (str(problem.givens["R_2"].value), problem.givens["R_2"].symbol) == ("6 ohm", r"\rho_{2}")
    assert problem.find == tuple(problem.unknowns) == ("I_1", "I_2", "I")
    assert (problem.series["loads"].columns, problem.series["loads"].computed) == (("R",), ("I",))
    assert list(problem.laws) == ["law_1", "law_2"]


def test_rows_must_have_the_same_cells(tmp_path):
    assert "row 2 of `s` lacks `d`" in refusal(tmp_path, series="{s: {rows: [{c: 1, d: 1}, {c: 2}]}}")


@pytest.mark.parametrize(("own", "symbol"), [("", r"\sigma"), (", sigma: 5 S/m", r"\sigma_{\mathrm{SB}}")])
def test_a_constant_in_use_becomes_a_given(tmp_path, own, symbol):
    problem = load(tmp_path, given=f"{{T: 300 K{own}}}", unknown="{q: W/m^2}", laws="[q = sigma_SB*T^4]", find="q")
    constant = problem.givens["sigma_SB"]
    assert (constant.constant, constant.symbol, constant.value.si) == (True, symbol, 5.67e-8)
    assert "g_n" not in problem.givens


def test_a_case_cannot_give_a_difference_in_celsius(tmp_path):
    sections = {"given": "{a: 20 degC, d: 5 K}", "unknown": "{b: degC}", "laws": "[b = a + d]", "find": "b"}
    assert "Give a difference in `K`" in refusal(tmp_path, cases="[{d: 5}, {d: 10 degC}]", **sections)
