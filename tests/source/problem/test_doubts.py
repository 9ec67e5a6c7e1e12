"""Textbook formulas for numbers in particular units are warned of; sound laws that resemble them are not."""

import pytest
from authoring import load, refusal, run, write

import derive

GIVENS = (
    "{theta: 80 degC, theta_1: 20 degC, alpha: 0.004 1/K, c: 4 kJ/(kg*K), R_m: 287 J/(kg*K), R_th: 2 K/W, P: 2 kW, "
    "a: 0.05 V/K, C_1: 2 J/K, C_2: 3 J/K, f: 50 Hz, n: 1450 rpm, d: 3 m, phi: 30 deg}"
)


def doubts(folder, unit, law, **more):
    sections = {"given": GIVENS, "unknown": f"{{x: {unit}}}", "laws": f"{{one: '{law}'}}", "find": "[x]"}
    return [str(doubt) for doubt in load(folder, **sections | more).doubts]


@pytest.mark.parametrize(
    ("unit", "law", "name"),
    [
        ("1", "x = 1 + alpha*theta", "theta"),
        ("1", "x*(1 + alpha*theta_1) = 1 + alpha*theta", "theta_1"),
        ("kJ/kg", "x = c*theta", "theta"),
        ("W", "x = theta/R_th", "theta"),
        ("degC", "x = R_th*P", "x"),
        ("degC", "c*(theta - x) = 334 [kJ/kg] + c*x", "x"),
        ("1", "x = (235 K + theta)/(235 K + theta_1)", "theta"),
        ("1", "x = (234.5 degC + theta)/(234.5 degC + theta_1)", "theta"),
    ],
)
def test_celsius_used_as_a_number(tmp_path, unit, law, name):
    (doubt,) = doubts(tmp_path, unit, law)
    assert "ohm.yaml:3:" in doubt
    assert f"takes `{name}` in kelvin" in doubt
    assert f"`({name} - 0 degC)`" in doubt


def test_celsius_inside_a_function(tmp_path):
    (doubt,) = doubts(tmp_path, "1", "x = k(theta)", functions="{k(t): 1 + alpha*t}")
    assert "takes `theta` in kelvin" in doubt


@pytest.mark.parametrize(
    ("unit", "law", "number"),
    [
        ("rpm", "x = 60*f/2", "60"),
        ("N*m", "x = 9550*P/n", "9550"),
        ("'%'", "x = 100*C_1/C_2", "100"),
        ("mm", "x = d*1000", "1000"),
        ("kWh", "x = C_1*(theta - theta_1)/3.6e6", "3.6e6"),
        ("1", "x = sin(phi*pi/180)", "180"),
    ],
)
def test_units_converted_by_hand(tmp_path, unit, law, number):
    (doubt,) = doubts(tmp_path, unit, law)
    assert f"the {number} in law `one` looks like a conversion" in doubt


@pytest.mark.parametrize(
    ("unit", "law"),
    [
        ("1", "x = 1 + alpha*(theta - 0 degC)"),
        ("kJ/kg", "x = c*theta - c*theta_1"),
        ("degC", "x = (C_1*theta + C_2*theta_1)/(C_1 + C_2)"),
        ("degC", "x = theta + R_th*P"),
        ("degC", "x = theta + 250 K"),
        ("J/kg", "x = R_m*theta"),
        ("V", "x = a*theta"),
        ("1/K", "x = 1/theta"),
        ("1", "x = 1 - theta_1/theta"),
        ("W/m^2", "x = sigma_SB*theta^4"),
        ("m", "x = 60*d"),
    ],
)
def test_sound_laws_pass(tmp_path, unit, law):
    assert doubts(tmp_path, unit, law) == []


def test_a_mixture_whose_total_has_a_law_of_its_own(tmp_path):
    laws = "{total: C = C_1 + C_2, one: C*x = C_1*theta + C_2*theta_1}"
    assert doubts(tmp_path, "", "", unknown="{x: degC, C: J/K}", laws=laws) == []


def test_the_author_can_vouch_for_kelvin(tmp_path):
    given = GIVENS.replace("80 degC", "{value: 80 degC, difference: false}")
    assert doubts(tmp_path, "kJ/kg", "x = c*theta", given=given) == []


def test_every_command_warns(tmp_path, capsys):
    text = "{en: {statement: '{{ f }}'}}"
    problem = write(tmp_path, given="{f: 50 Hz}", unknown="{n: rpm}", laws="{one: n = 60*f/2}", find="[n]", text=text)
    exam = tmp_path / "exam.yaml"
    exam.write_text("language: en\nproblems: [{problem: ohm.yaml, points: 1}]\n")
    for command in (
        ["solve", problem],
        ["check", problem],
        ["exam", exam, "--engine", "typst", "--out", tmp_path / "out"],
        ["export", "moodle", exam, "--out", tmp_path / "out.xml"],
    ):
        outcome = run(capsys, *command)
        assert outcome.code == 0
        assert "looks like a conversion" in outcome.out + outcome.err


@pytest.mark.parametrize(("typed", "lang", "printed"), [("Kč", "cs", "Kč"), ("руб.", "ru", "руб."), ("€", "en", "EUR")])
def test_money_is_a_labelled_number(tmp_path, typed, lang, printed):
    sections = {"given": f"{{E: 18 MJ, p: 6 {typed}/kWh}}", "unknown": f"{{K: {typed}}}", "laws": "[K = p*E]"}
    solution = derive.solve(write(tmp_path, **sections, find="[K]"), lang=lang)
    assert solution["K"] == pytest.approx(30)
    assert f"K = 30 {printed}" in solution.text().replace("\u00a0", " ")


def test_two_currencies_are_refused(tmp_path):
    message = refusal(tmp_path, given="{p: 6 PLN}", unknown="{K: EUR}", laws="[K = p]", find="[K]")
    assert "mixes the currencies `EUR`, `PLN`" in message
