"""Keys that a student can follow, and papers that hold all that the key uses."""

import cmath
import math
import re

import numpy
import pytest
from pytest import approx
from sampling import SAMPLES, written
from sampling import solved_with_key as solved
from scipy.integrate import quad
from scipy.linalg import expm

import derive
from derive.formula.quantities.phasors import parse_value


def sample(name):
    return (SAMPLES / "reach" / f"{name}.yaml").read_text("utf-8")


def with_table(law, gaps=False):
    rows = ", ".join(f"[{100 * k}, {'null' if gaps and 1 < k < 14 else 401 + k}, {71 + k}]" for k in range(20))
    return f"""
        given: {{theta_1: 50 degC, theta_2: 750 degC, c_0: 402.5 J/(kg*K)}}
        variable: {{theta: degC}}
        tables:
          steel: {{columns: {{theta: degC, c: J/(kg*K), k: W/(m*K)}}, rows: [{rows}]}}
        unknown: {{k_2: W/(m*K), x: {"degC" if "(x)" in law else "1"}}}
        laws: [k_2 = steel.k(theta_2), "{law}"]
        find: [k_2, x]
        text: {{en: {{statement: "See table {{{{ table.steel }}}}."}}}}
    """


@pytest.mark.parametrize(
    ("law", "gaps", "rows"),
    [
        ("x*c_0*(theta_2 - theta_1) = integral(steel.c(theta), theta, theta_1, theta_2)", False, range(9)),
        ("x*c_0 = mean(steel.c(theta), theta, theta_1, theta_2)", False, range(9)),
        ("steel.c(x)*kelvin(x) = c_0*(423.15 K)", False, [1, 2]),  # x = 150 °C, by iteration
        ("x*c_0 = steel.c(theta_2)", True, [1, 14]),
    ],
)
def test_the_paper_has_every_column_and_row_that_the_key_uses(tmp_path, law, gaps, rows):
    paper = solved(tmp_path, with_table(law, gaps))[1].partition("Solution")[0]
    assert [k for k in rows if f" {100 * k} {401 + k} {71 + k} " not in paper] == []


def test_a_long_table_is_cut_to_what_is_read(tmp_path):
    paper = solved(tmp_path, with_table("x = 2"))[1].partition("Solution")[0]
    assert " 700 78 800 79 " in paper
    assert "1900" not in paper


def test_a_power_beside_a_partial_derivative_is_of_kelvins(tmp_path):
    solution, key = solved(tmp_path, sample("glowing-wire"))
    slope = 60 + 4 * 0.75 * 5.67e-8 * (solution["theta"] + 273.15) ** 3
    assert solution["u"] == approx(math.hypot(1000, 6 * (solution["theta"] - 20)) / slope, rel=1e-4)
    assert "T³" in key
    assert "ϑ³" not in key


def test_a_given_of_a_partial_derivative_cannot_be_sought(tmp_path):
    text, question = sample("glowing-wire"), {"find": ["q"], "set": {"theta": "500 degC"}}
    with pytest.raises(derive.DeriveError, match="lacks this law and its unknown"):
        derive.solve(written(tmp_path, text), **question)
    without = (
        "\n".join(line for line in text.splitlines() if "diff(" not in line).replace(", u: K", "").replace(", u]", "]")
    )
    flux = 60 * 480 + 0.75 * 5.67e-8 * (773.15**4 - 293.15**4)
    assert derive.solve(written(tmp_path, without), **question)["q"] == approx(flux / 1000, rel=1e-4)


def test_an_empirical_polynomial_is_integrated_by_its_coefficients(tmp_path):
    solution, key = solved(tmp_path, sample("firebrick"))
    assert solution["q"] == approx((0.84 + 0.0006 * 625) * 950 / 0.25)
    assert solution["theta_m"] == approx(math.sqrt((2500**2 + 1550**2) / 2) - 1400)
    assert "(0.0006 W/(m·K²) / 2) ϑ_m² + 0.84 W/(m·K) · ϑ_m + q δ / 2" in key
    assert " 1 K" not in key


def test_roots_and_hyperbolic_functions_of_complex_values_are_worked(tmp_path):
    z, y = 0.08 + 0.41j, 2.8e-6j
    turn = cmath.sqrt(z * y) * 300
    solution, key = solved(tmp_path, sample("long-line"))
    assert solution["U_1"] == approx(127 * cmath.cosh(turn) + cmath.sqrt(z / y) * (0.262 - 0.127j) * cmath.sinh(turn))
    assert "Ω²" in key
    assert "kg" not in key
    assert "cosh(0.0312" in key
    assert "· cos(0.32" in key


def test_a_later_stage_keeps_the_time_constants_and_waits_its_turn(tmp_path):
    system = numpy.array([[-1 / 450, 1 / 450], [1 / 3600, -1 / 3600 - 1 / 9600]])
    steady = numpy.array([82.5, 60])
    solution, key = solved(tmp_path, sample("two-nodes-in-stages"))
    assert solution["theta_e"] == approx(20 + (expm(system * 3600) @ (steady - expm(system * 7200) @ steady))[1])
    assert key.count("characteristic equation") == 1
    assert key.index("At the end of this stage") < key.index("In stage II")


def test_an_angle_that_becomes_a_time_is_shown_in_radians(tmp_path):
    text = """
        given: {u: 100 V, U: 325 V, omega: 314 rad/s}
        unknown: {t: ms}
        laws: [t = asin(u/U)/omega]
        find: [t]
    """
    shown = re.search(r"= ([\d.]+) rad / \(314 rad/s\)", solved(tmp_path, text)[1])
    assert float(shown[1]) == approx(math.asin(100 / 325), abs=5e-5)


def test_each_row_of_power_factors_has_its_angle(tmp_path):
    text = """
        series:
          loads: {rows: [{P: 40 kW, cos_phi: 0.8}, {P: 30 kW, cos_phi: 0.6}]}
        unknown: {Q: kvar}
        laws: ["Q = sum(P_i*tan(phi_i), i)"]
        find: [Q]
    """
    assert solved(tmp_path, text)[0]["Q"] == approx(30 + 40)


def test_the_principal_angle_is_not_set_against_later_turns(tmp_path):
    text = """
        given: {P: 3 W, S: 6 W}
        unknown: {alpha: {unit: deg, min: 0, root: smallest}}
        laws: [P = S*cos(alpha)]
        find: [alpha]
    """
    solution, key = solved(tmp_path, text)
    assert solution["alpha"] == approx(60)
    assert "420" not in key


@pytest.mark.parametrize("typed", ["(1.04·10⁻⁴ + j 2·10⁻³) S", "1,04*10^-4 + 2*10^(-3)j S", "1.04e-4 + j2e-3 S"])
def test_a_complex_value_is_read_as_a_key_prints_it(typed):
    assert parse_value(typed).si == approx(1.04e-4 + 2e-3j)


def test_a_line_needs_one_mode_of_the_calculator(tmp_path):
    lines = derive.solve(written(tmp_path, sample("switched-on"))).text(400)
    calculations = [part for line in lines.splitlines() for part in line.split(" = ") if " rad)" in part]
    assert calculations
    assert [part for part in calculations if "°" in part] == []


def test_the_note_on_units_names_what_the_formula_prints(tmp_path):
    text = """
        given: {theta_a: 24 degC, v: 18 km/h, p: 1.5 kPa}
        functions:
          p_s(theta): {formula: 6.112*exp(17.62*theta/(243.12 + theta)), units: {theta: degC, p_s: hPa}}
        unknown: {theta_s: degC, alpha: W/(m^2*K), theta_d: degC}
        laws:
          - {law: theta_s = 0.0552*theta_a^1.5, units: {theta_s: K, theta_a: K}}
          - numbers(alpha = 5.7 + 3.8*v, alpha in W/(m^2*K), v in m/s)
          - p_s(theta_d) = p
        find: [theta_s, alpha, theta_d]
    """
    solution, key = solved(tmp_path, text)
    assert solution["alpha"] == approx(5.7 + 3.8 * 5)
    assert "(T_s in K, T_a in K)" in key
    assert "p in hPa" in key


@pytest.mark.parametrize(("value", "digits", "shown"), [("104.9", 2, "100 W"), ("613549.6", 4, "6.135·10⁵ W")])
def test_an_answer_is_rounded_once(tmp_path, value, digits, shown):
    text = f"given: {{a: {value} W}}\nunknown: {{x: {{unit: W, digits: {digits}}}}}\nlaws: [x = a]\nfind: [x]"
    assert f"Answer: x = {shown}" in solved(tmp_path, text)[1]


def test_a_hard_integral_over_many_rows_is_taken_whole(tmp_path):
    law = "x*c_0 = integral(steel.c(theta)/(1 - (kelvin(theta)/(1200 K))^4), theta, theta_1, theta_2)/(1 K)"
    exact = quad(lambda t: (401 + t / 100) / (1 - ((t + 273.15) / 1200) ** 4), 50, 750)[0] / 402.5
    solution, key = solved(tmp_path, with_table(law))
    assert solution["x"] == approx(exact)
    assert key.count("∫") < 4
