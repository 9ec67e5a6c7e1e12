import random
import re

import pytest
from authoring import load, refusal, write

from derive import bundled
from derive.errors import DeriveError
from derive.formula.tree import Bare, WithUnit
from derive.source.problem.load import load_problem


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ({"format": "2", "novelty": "1"}, "reads up to 1"),
        ({"unknowns": "{x: 1}"}, "Did you mean `unknown`?"),
        ({"find": "[p]"}, "Did you mean `P`?"),
        ({"find": "[U]"}, "which is a given"),
        ({"find": "I, P"}, "Write `find: [I, P]`"),
        ({"find": None}, "asks for nothing"),
        ({"laws": None, "find": None}, "has no laws"),
        ({"unknown": "{I: A, P: W, U: V}"}, "declared as a given and as an unknown"),
        ({"unknown": "{I: A, P: W, 2x: V}"}, "cannot be a name"),
        ({"unknown": "{I: {unit: A, of: t}, P: W}"}, "no free variable `t`"),
        ({"unknown": "{I: {unit: A, tolerance: 0.5}, P: W}"}, "`2 %` or `0.5 A`"),
        ({"tolerance": "0.5"}, "must be a percentage"),
        ({"laws": "{ohm: U = R*I, power: P = U + I}"}, "ohm.yaml:3:"),
        ({"laws": "{ohm: U = R*I, power: Р = U*I}"}, "Cyrillic"),
        ({"laws": "{ohm: {law: U = R*I, substitute: Q}, power: P = U*I}"}, "no unknown `Q`"),
        ({"laws": "{ohm: {law: U = R*I, units: {P: W}}, power: P = U*I}"}, "`P` does not occur"),
        ({"verdicts": "{v: {a: otherwise, b: P > 1 W}}"}, "Put it last"),
        ({"require": "[P > 1 A]"}, "ohm.yaml:5:"),
        ({"mistakes": "{m: {powr: P = U*I/2}}"}, "Did you mean `power`?"),
        ({"mistakes": "{m: {power: P = U}}"}, "ohm.yaml:5:"),
        ({"choices": "{I: 4}"}, "no answer in `find` called `I`"),
        ({"choices": "{P: all}"}, "how many options"),
        ({"points": "{Q: 1}"}, "no unknown, verdict, law, figure or marking point `Q`"),
        ({"reference": "[{expect: {P: 3 A}}]"}, "but `3 A` is"),
        ({"reference": "[{expect: {P.a: 3}}]"}, "no case `a`"),
        ({"laws": "{ohm: U = R*I, power: P = U*I*9^9^9^9}"}, "1000"),
        ({"functions": "{f: 2}"}, "lacks its arguments"),
        ({"functions": "{f(x): g(x), g(x): 2*f(x)}"}, "defined by itself"),
        ({"functions": "{f(x): {formula: 2*x, units: {x: V}}}"}, "in which unit `f` comes out"),
    ],
)
def test_a_fault_is_named_with_its_remedy(tmp_path, sections, message):
    assert message in refusal(tmp_path, **sections)


def test_independent_faults_are_reported_together_and_each_once(tmp_path):
    message = refusal(tmp_path, given="{U: 12 Vlt, R: 4 ohm}", unknown="{I: Amp3r, P: W}", laws="[U = R*I, P = U*J]")
    assert re.findall(r"ohm\.yaml:(\d+):", message) == ["1", "2", "3"]
    message = refusal(
        tmp_path, laws="{ohm: U = R*J, power: P = U}", find="[Q]", text="{en: {statement: {{ V }}, steps: {ohm: So}}}"
    )
    assert re.findall(r"ohm\.yaml:(\d+):", message) == ["3", "3", "4", "5"]


def test_functions_that_double_at_each_level_are_refused(tmp_path):
    levels = ", ".join(f"f{k}(x): f{k - 1}(f{k - 1}(x))" for k in range(1, 30))
    assert "more than 5000 parts" in refusal(tmp_path, functions=f"{{f0(x): x + x, {levels}}}")


def test_empirical_formulas_take_pure_numbers(tmp_path):
    problem = load(
        tmp_path,
        functions="{r(U): {formula: 2 + U, units: {U: V, r: ohm}}}",
        laws="{ohm: U = r(U)*I, power: {law: P = 3 + I, units: {P: kW, I: A}}}",
        mistakes="{m: {power: P = 3 - I}}",
    )
    assert isinstance(problem.functions["r"].body, WithUnit)
    for law in (problem.laws["power"], problem.mistakes["m"].laws["power"]):
        left = law.regimes[0].equation.left
        assert isinstance(left, Bare)
        assert str(left.unit) == "kW"


def test_whether_kelvins_are_a_difference_is_stored(tmp_path):
    sections = {"given": "{a: 20 degC, b: 70 degC}", "unknown": "{d: K, T: K}", "find": "d"}
    problem = load(tmp_path, laws="[d = b - a, T = b]", **sections)
    assert (problem.unknowns["d"].difference, problem.unknowns["T"].difference) == (True, False)


@pytest.mark.parametrize(
    "rows",
    ["[0 1.5, 10 2.5]", "[[0, 1.5], [10, 2.5]]", "\n- 10\t2,5\n- 0\t1,5", "\n- 0; 1,5\n- 10; 2,5", "|\n0 1,5\n10 2,5"],
)
def test_rows_of_a_table_may_be_pasted(tmp_path, rows):
    tables = "\nt:\n  columns: {U: V, t: A}\n  rows: " + rows.replace("\n", "\n    ")
    table = load(tmp_path, tables=tables).tables["t"]
    assert [str(point) for point in table.axes[0].points] == ["0 V", "10 V"]
    assert [str(row[0]) for row in table.values] == ["1.5 A", "2.5 A"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("{columns: {x: V, y: A}, rows: [0 1, 1 2 3]}", "3 numbers, and the table 2 columns"),
        ("{columns: {x: V, y: A}, rows: [0 1, 5 2, 3 3]}", "out of order"),
        ("{columns: {x: V, y: A, z: A}, across: {p: [1 W, 2 W]}, rows: [0 1 1, 1 2 2]}", "one quantity"),
        ("{use: aire}", "Did you mean `air`?"),
        ("{use: ../../outside}", "no bundled table"),
    ],
)
def test_a_faulty_table_is_refused(tmp_path, table, message):
    assert message in refusal(tmp_path, tables=f"{{t: {table}}}")


def test_bundled_tables_agree_with_what_is_known_of_air_and_water(tmp_path):
    problem = load(tmp_path, tables="{gas: {use: air, read: nearest}, water: {use: water}}")

    def at(name, celsius):
        table = problem.tables[name]
        return table.values[[point.number for point in table.axes[0].points].index(celsius)][0].si

    assert at("gas.rho", 20) == pytest.approx(101325 / (287.05 * 293.15), rel=2e-3)
    assert at("gas.nu", 90) == pytest.approx(22.1e-6, rel=0.02)
    assert at("gas.lambda", 90) == pytest.approx(0.0313, rel=0.02)
    assert at("water.p_s", 100) == pytest.approx(101325, rel=2e-3)
    assert at("water.Pr", 20) == pytest.approx(at("water.nu", 20) / at("water.a", 20), rel=2e-3)
    assert (problem.tables["gas.nu"].read, problem.tables["gas.nu"].bundled) == ("nearest", "air")
    assert bundled.PROBLEMS / "tables" / "air.yaml" in problem.files


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_saved_on_windows_loads_like_a_clean_one(tmp_path, encoding):
    text = (bundled.TEMPLATES / "new" / "problem" / "ru.yaml").read_text("utf-8")
    typed = text.replace("0.8 W/(m*K)", "0,8 Вт/(м·К)").replace("18 degC", "18°С").replace("step: 0.5", "step: 0,5")
    path = tmp_path / "Мои задачи" / "стенка.yaml"
    path.parent.mkdir()
    path.write_bytes(typed.replace("\n", "\r\n").encode(encoding))
    givens = load_problem(path).givens
    assert [givens[name].value.si for name in ("lambda", "theta_1")] == pytest.approx([0.8, 291.15])
    assert len(givens["S"].pool) == 25


@pytest.mark.sweep
def test_no_damage_to_a_file_gives_a_traceback(tmp_path):
    from sampling import SAMPLES

    sources = [*sorted(SAMPLES.glob("*.yaml")), *sorted((bundled.TEMPLATES / "new" / "problem").glob("*.yaml"))]
    texts = [path.read_text("utf-8") for path in sources]
    junk = [*"{}[],:#'\"\\$%&*!|>-\t\n\u00a0 ", "{{", "}}", ": ", "null", "[]", "{}", "1e999", "0", "-1", "_i", ".a"]
    chance, refused = random.Random(1), 0
    for _ in range(600):
        words = re.findall(r"\w+|\W", chance.choice(texts))
        for _ in range(chance.randint(1, 2)):
            k = chance.randrange(len(words))
            words[k : k + chance.randint(0, 2)] = [chance.choice(chance.choice([junk, words, [""]]))]
        path = write(tmp_path)
        path.write_text("".join(words), encoding="utf-8")
        try:
            load_problem(path)
        except DeriveError as error:
            refused += 1
            assert all(fault.place for fault in error.faults), "".join(words)
            assert str(error)
    assert 200 < refused < 600
