"""Which reading of a law is taken, which is asked about, and the words that settle it."""

import math

import pytest
from authoring import refusal, run, write
from pytest import approx

import derive

GIVENS = (
    "{theta: 80 degC, theta_1: 20 degC, T: 80 degC, alpha: 0.004 1/K, c: 4 kJ/(kg*K), R_m: 287 J/(kg*K), R_th: 2 K/W, "
    "P: 2 kW, a: 0.05 V/K, I: 2 A, C_1: 2 J/K, C_2: 3 J/K, f: 50 Hz, n: 1450 rpm, d: 3 m, phi: 30 deg}"
)


def solved(folder, unit, law, **more):
    sections = {"given": GIVENS, "unknown": f"{{x: {unit}}}", "laws": f"{{one: '{law}'}}", "find": "[x]"}
    return derive.solve(write(folder, **sections | more))


@pytest.mark.parametrize(
    ("unit", "law", "expected"),
    [
        ("1", "x = 1 + alpha*theta", 1.32),
        ("1", "x*(1 + alpha*theta_1) = 1 + alpha*theta", 1.32 / 1.08),
        ("1", "x = (235 K + theta)/(235 K + theta_1)", 315 / 255),
        ("1", "x = (234.5 degC + theta)/(234.5 degC + theta_1)", 314.5 / 254.5),
        ("rpm", "x = 60*f/2", 1500),
        ("'%'", "x = 100*C_1/C_2", 200 / 3),
        ("'%'", "x = 100*(1 - theta_1/theta)", 100 * 60 / 353.15),
        ("mm", "x = d*1000", 3000),
        ("kWh", "x = C_1*(theta - theta_1)/3.6e6", 120 / 3.6e6),
        ("1", "x = sin(phi*pi/180)", 0.5),
        ("rad/s", "x = pi*n/30", math.pi * 1450 / 30),
        ("1", "x = 1 + alpha*(theta - 0 degC)", 1.32),
        ("kJ/kg", "x = c*theta - c*theta_1", 240),
        ("degC", "x = (C_1*theta + C_2*theta_1)/(C_1 + C_2)", 44),
        ("degC", "x = theta + R_th*P", 4080),
        ("degC", "x = theta + 250 K", 330),
        ("J/kg", "x = R_m*theta", 287 * 353.15),
        ("W", "x = a*theta*I", 35.315),
        ("1/K", "x = 1/theta", 1 / 353.15),
        ("1", "x = 1 - theta_1/theta", 60 / 353.15),
        ("W/m^2", "x = sigma_SB*theta^4", 5.67e-8 * 353.15**4),
        ("m", "x = 60*d", 180),
        ("kJ/kg", "x = c*celsius(theta)", 320),
        ("kJ/kg", "x = c*kelvin(theta)", 1412.6),
        ("1", "x = 1 + alpha*kelvin(theta)", 1 + 0.004 * 353.15),
        ("rpm", "quantities(x = 60*f/2)", 90000),
        ("N*m", "numbers(x = 9550*P/n)", 9550 * 2 / 1450),
        ("N*m", "numbers(x = 9.55*P/n, P in W, n)", 9550 * 2 / 1450),
        ("m/s", "numbers(x = 331 + 0,6*theta)", 379),
        ("m/s", "numbers(x = 20*sqrt(kelvin(theta)))", 20 * math.sqrt(353.15)),
        ("kW", "numbers(x = P*cos(phi + 30))", 1),
    ],
)
def test_one_reading(tmp_path, unit, law, expected):
    solution = solved(tmp_path, unit, law)
    assert (solution["x"], solution.warnings) == (approx(expected), [])


@pytest.mark.parametrize(
    ("unit", "law", "now", "other"),
    [
        ("kJ/kg", "x = c*theta", 1412.6, "x = 320 kJ/kg"),
        ("1", "x = 1 + alpha*T", 2.4126, "x = 1.32"),
        ("W", "x = theta/R_th", 176.575, "x = 40 W"),
        ("V", "x = a*theta", 17.6575, "x = 4 V"),
        ("degC", "x = R_th*P", 3726.85, "x = 4000 degC"),
        ("degC", "c*(theta - x) = 160 [kJ/kg] + c*x", -116.575, "x = 20 degC"),
        ("N*m", "x = 9550*P/n", 9550 * 2000 * 60 / 1450, "x = 13.172 N*m"),
        ("N*m", "x = P/n", 2000 * 60 / 1450, "x = 13.171 N*m"),
        ("1", "x = if(phi < 20, 1, 2)", 1, "x = 2"),
    ],
)
def test_two_readings_keep_the_number_and_show_both(tmp_path, unit, law, now, other):
    solution = solved(tmp_path, unit, law)
    (warning,) = solution.warnings
    assert solution["x"] == approx(now)
    assert "ohm.yaml:3:" in warning
    assert other in warning


def test_celsius_inside_a_function(tmp_path):
    assert solved(tmp_path, "1", "x = k(theta)", functions="{k(t): 1 + alpha*t}")["x"] == approx(1.32)


def test_a_mixture_whose_total_has_a_law_of_its_own(tmp_path):
    laws = "{total: C = C_1 + C_2, one: C*x = C_1*theta + C_2*theta_1}"
    assert solved(tmp_path, "", "", unknown="{x: degC, C: J/K}", laws=laws).warnings == []


def test_the_declaration_can_vouch_for_kelvin(tmp_path):
    given = GIVENS.replace("80 degC", "{value: 80 degC, difference: false}")
    solution = solved(tmp_path, "1", "x = 1 + alpha*theta", given=given)
    assert (solution["x"], solution.warnings) == (approx(2.4126), [])


def test_a_test_is_asked_about_even_where_the_defaults_agree(tmp_path):
    (warning,) = solved(tmp_path, "m", "x = d", require="[theta > 0]").warnings
    assert "theta > 0 degC" in warning


def test_the_key_prints_the_law_as_the_book_does(tmp_path):
    assert "x = 1 + α ϑ = 1 + 0.004 K⁻¹ · 80 °C" in solved(tmp_path, "1", "x = 1 + alpha*theta").text().replace(
        "\u00a0", " "
    )


@pytest.mark.parametrize(
    ("unit", "law", "mistake", "result"),
    [
        ("rpm", "x = 60*f/2", "x = 60*f/4", "750 rpm"),
        ("1", "x = 1 + alpha*theta", "x = 1 - alpha*theta", "0.68"),
        ("1", "x = 1 + alpha*celsius(theta)", "x = 1 + alpha*theta", "2.413"),
    ],
)
def test_a_mistake_is_read_like_its_law(tmp_path, unit, law, mistake, result):
    from derive.solver.evaluation.inputs import choose_inputs
    from derive.solver.planned_problem import PlannedProblem
    from derive.source.problem.load import load_problem

    sections = {"given": GIVENS, "unknown": f"{{x: {unit}}}", "laws": f"{{one: {law}}}", "find": "[x]"}
    model = PlannedProblem(load_problem(write(tmp_path, **sections, mistakes=f"{{slip: {{one: {mistake}}}}}")))
    value = model.mistaken(choose_inputs(model.problem))["slip"].cases[0].values["x"]
    assert model.problem.unknowns["x"].unit.from_si(value) == approx(float(result.split()[0]), rel=1e-3)


def test_a_law_without_a_solution_as_typed_brings_its_doubt(tmp_path):
    with pytest.raises(derive.DeriveError, match=r"(?s)no solution.*two ways.*x = 30 deg"):
        solved(tmp_path, "{unit: deg, min: 0, max: 90}", "x = 90 - 2*phi")


def test_a_name_that_the_formula_lacks(tmp_path):
    sections = {"given": GIVENS, "unknown": "{x: N*m}", "laws": "['numbers(x = 9550*P/n, f)']", "find": "[x]"}
    assert "`f` is not in this formula" in refusal(tmp_path, **sections)


def test_every_command_warns_last(tmp_path, capsys):
    text = "{en: {statement: '{{ f }}'}}"
    problem = write(tmp_path, given="{f: 50 Hz}", unknown="{n: rpm}", laws="{one: n = 120*f/4}", find="[n]", text=text)
    exam = tmp_path / "exam.yaml"
    exam.write_text("language: en\nproblems: [{problem: ohm.yaml, points: 1}]\n")
    for command in (
        ["solve", problem],
        ["exam", exam, "--variants", 2, "--engine", "typst", "--out", tmp_path / "out"],
        ["export", "moodle", exam, "--out", tmp_path / "out.xml"],
    ):
        outcome = run(capsys, *command)
        assert outcome.code == 0
        assert outcome.err.rstrip().endswith("numbers(n = 120*f/4)")
    assert "n = 1500 rpm" in run(capsys, "check", problem).err
