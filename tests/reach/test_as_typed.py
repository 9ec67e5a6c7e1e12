"""Exam problems as authors type them from the manual alone, against formulas from a book and SciPy."""

import math

import numpy
import pytest
from pytest import approx
from sampling import solved_with_key as solved
from sampling import written
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

import derive


@pytest.mark.sweep
def test_the_heat_of_a_damped_oscillation_is_the_energy_that_is_lost(tmp_path):
    text = """
        given: {U: 24 V, R: 40 ohm, L: 50 mH, C: 10 uF, u_0: 6 V}
        variable: {t: ms}
        unknown: {u: {unit: V, of: t}, i: {unit: mA, of: t}, W: mJ}
        laws: ["U = R*i + L*diff(i, t) + u", "i = C*diff(u, t)", u(0) = u_0, i(0) = 0, "W = integral(R*i^2, t, 0, inf)"]
        find: [W]
    """
    assert solved(tmp_path, text)[0]["W"] == approx(0.01 * 18**2 / 2)


def test_the_peak_of_a_numerical_system(tmp_path):
    text = """
        given: {k: 0.006 1/m, v_0: 40 m/s, alpha: 35 deg, g: 9.81 m/s^2}
        variable: {t: s}
        unknown: {x: {unit: m, of: t}, y: {unit: m, of: t}, v: {unit: m/s, of: t}, H: m}
        laws:
          - v = sqrt(diff(x, t)^2 + diff(y, t)^2)
          - diff(x, t, 2) = -k*v*diff(x, t)
          - diff(y, t, 2) = -g - k*v*diff(y, t)
          - x(0) = 0
          - y(0) = 0
          - x'(0) = v_0*cos(alpha)
          - y'(0) = v_0*sin(alpha)
          - H = maximum(y, t, 0, 4 s)
        find: [H]
    """

    def slopes(_, y):
        return [y[2], -0.006 * math.hypot(*y[1:]) * y[1], -9.81 - 0.006 * math.hypot(*y[1:]) * y[2]]

    start = [0, 40 * math.cos(math.radians(35)), 40 * math.sin(math.radians(35))]
    flight = solve_ivp(slopes, (0, 4), start, events=lambda _, y: y[2], rtol=1e-10, atol=1e-12)
    assert solved(tmp_path, text)[0]["H"] == approx(flight.y_events[0][0][0])


def test_logarithms_of_quantities_in_a_fitted_line(tmp_path):
    text = """
        given: {X: 90 %}
        series:
          runs: {index: i, rows: [{T: 30 degC, k: 0.00052 1/s}, {T: 50, k: 0.0027}, {T: 70, k: 0.0117}]}
        variable: {x: 1}
        unknown: {A: 1/s, E_a: kJ/mol, N: 1}
        laws:
          - {law: ln(k_i) = ln(A) - E_a/(R_gas*T_i), method: least_squares}
          - N = integral(1/(1 - x), x, 0, X)
        find: [E_a, A, N]
    """
    slope, ln_a = numpy.polyfit(1 / (numpy.array([30, 50, 70]) + 273.15), numpy.log([0.00052, 0.0027, 0.0117]), 1)
    solution, _ = solved(tmp_path, text)
    assert [solution[name] for name in ("E_a", "A", "N")] == approx(
        [-slope * 8.314462618e-3, math.exp(ln_a), math.log(10)], rel=1e-4
    )


def test_the_speed_of_a_field_from_the_number_of_poles(tmp_path):
    text = "{given: {f: 50 Hz, p: 4}, unknown: {n: rpm}, laws: [n = 120*f/p], find: [n]}"
    assert solved(tmp_path, text)[0]["n"] == approx(1500)


def test_a_table_of_results_has_no_false_digits(tmp_path):
    text = """
        given: {T_1: 27 degC, r: 16}
        unknown: {T_2: K}
        laws: [T_2 = T_1*r^0.4]
        results: {states: {columns: [T], rows: [1, 2]}}
        find: [states]
    """
    assert "1 300.15 2 909.9" in solved(tmp_path, text)[1]


def test_a_thyristor_and_an_inductive_load(tmp_path):
    text = """
        given: {U: 230 V, X: 9 ohm, R: 10 ohm, alpha: 45 deg}
        variable: {theta: rad}
        unknown: {i: {unit: A, of: theta}, beta: {unit: deg, min: 180, max: 360}, I: A}
        laws:
          - X*diff(i, theta) + R*i = sqrt(2)*U*sin(theta)
          - i(alpha) = 0
          - i(beta) = 0
          - I = sqrt(1/(2*pi)*integral(i^2, theta, alpha, beta))
        find: [beta, I]
    """
    phi, alpha = math.atan(0.9), math.pi / 4

    def current(x):
        return 230 * math.sqrt(2 / 181) * (math.sin(x - phi) - math.sin(alpha - phi) * math.exp((alpha - x) / 0.9))

    beta, (solution, _) = brentq(current, math.pi, 2 * math.pi), solved(tmp_path, text)
    assert solution["beta"] == approx(math.degrees(beta))
    assert solution["I"] == approx(math.sqrt(quad(lambda x: current(x) ** 2, alpha, beta)[0] / math.tau))


def test_a_star_point_has_no_double_minus_and_each_part_works_out_its_own(tmp_path):
    text = """
        given: {E_1: 12 V, E_2: 6 V, R_1: 2 ohm, R_2: 3 ohm, R_3: 6 ohm}
        unknown: {U: V, I_1: A, I_2: A, I_3: A}
        laws: [E_1 - U = R_1*I_1, E_2 - U = R_2*I_2, -U = R_3*I_3, I_1 + I_2 + I_3 = 0]
        parts: {a: {find: [U]}, b: {find: [I_1]}}
    """
    solution, key = solved(tmp_path, text)
    assert [solution["U"], solution["I_1"]] == approx([8, 2])
    assert "−(−" not in key
    assert key.index("= 8 V") < key.index("b) ") < key.index("= 2 A")


def test_the_roots_of_a_product_of_differences(tmp_path):
    text = """
        given: {a: 80 MPa, b: 20 MPa, tau: 40 MPa}
        unknown: {sigma: {unit: MPa, root: largest}}
        laws: [(a - sigma)*(b - sigma) - tau^2 = 0]
        find: [sigma]
    """
    solution, key = solved(tmp_path, text)
    assert solution["sigma"] == approx(100)
    assert "−(−" not in key


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("height", ['"diff(h, t) = -v", h(0) = H', '"h = H - integral(v, t, 0, t)"'])
def test_a_parachute_opens_and_the_speed_settles(tmp_path, height):
    text = """
        given: {m: 85 kg, H: 1500 m, c: 0.25 kg/m, c_2: 28 kg/m, t_1: 12 s, g: 9.81 m/s^2}
        variable: {t: s}
        unknown: {v: {unit: m/s, of: t}, h: {unit: m, of: t}, v_1: m/s, t_2: s}
        laws: ["m*diff(v, t) = m*g - c*v^2", v(0) = 0, v_1 = v(t_1), HEIGHT]
        stages: {falling: {lasts: t_1}, canopy: {law: c = c_2, until: h = 0, ends: t_2}}
        find: [v_1, t_2]
    """
    options = {"rtol": 1e-10, "atol": 1e-12}
    opening = solve_ivp(lambda _, y: [9.81 - 0.25 / 85 * y[0] ** 2, -y[0]], (0, 12), [0, 1500], **options).y[:, -1]
    rest = solve_ivp(
        lambda _, y: [9.81 - 28 / 85 * y[0] ** 2, -y[0]], (12, 300), opening, events=lambda _, y: y[1], **options
    )
    solution, key = solved(tmp_path, text.replace("HEIGHT", height))
    assert [solution["v_1"], solution["t_2"]] == approx([opening[0], rest.t_events[0][0]])
    assert "tanh(t/τ)" in key


def test_the_peaks_of_a_damped_oscillation(tmp_path):
    text = """
        given: {U: 100 V, R: 40 ohm, L: 50 mH, C: 20 uF}
        variable: {t: s}
        unknown: {u: {unit: V, of: t}, i: {unit: A, of: t}, t_m: s, u_max: V}
        laws:
          - U = R*i + L*diff(i, t) + u
          - i = C*diff(u, t)
          - u(0) = 0
          - i(0) = 0
          - t_m = argmax(i, t, 0, inf)
          - u_max = maximum(u, t, 0, 10 ms)
        find: [t_m, u_max]
    """
    omega, (solution, key) = math.sqrt(1e6 - 400**2), solved(tmp_path, text)
    assert solution["t_m"] == approx(math.atan(omega / 400) / omega)
    assert solution["u_max"] == approx(100 + 100 * math.exp(-400 * math.pi / omega))
    assert "numerically" not in key


def test_two_exponentials_meet(tmp_path):
    text = """
        given: {a: 5 V, b: 2 V, k_1: 3 1/s, k_2: 1 1/s}
        unknown: {t: s}
        laws: [a*exp(-k_1*t) = b*exp(-k_2*t)]
        find: [t]
    """
    solution, key = solved(tmp_path, text)
    assert solution["t"] == approx(math.log(2.5) / 2)
    assert "ln(" in key


def test_an_angle_has_no_smallest_root_without_a_min(tmp_path):
    text = "{given: {c: 0.5}, unknown: {alpha: {unit: deg, root: smallest}}, laws: [cos(alpha) = c], find: [alpha]}"
    with pytest.raises(derive.DeriveError, match="several roots") as caught:
        derive.solve(written(tmp_path, text))
    advised = caught.value.remedy.split("`")[-2]
    assert solved(tmp_path, text.replace("alpha: {unit: deg, root: smallest}", advised))[0]["alpha"] == approx(60)


def test_a_rearrangement_follows_its_own_law(tmp_path):
    text = """
        given: {p: 760 Pa, a: 1200 Pa, b: 500 Pa}
        unknown: {x: 1, y: 1}
        laws: [y*p = x*a, (1 - y)*p = (1 - x)*b + 0*a]
        find: [x, y]
    """
    solution, key = solved(tmp_path, text)
    assert solution["x"] == approx(260 / 700)
    assert "y p = x a ⇒" in key


def test_a_numerical_root_in_kelvin_has_true_hundredths(tmp_path):
    text = """
        given: {theta_g: 666 degC, theta_w: 350 degC, h: 600 W/(m^2*K)}
        unknown: {theta: degC}
        laws: [h*(theta_g - theta) = sigma_SB*(theta^4 - theta_w^4)]
        find: [theta]
    """
    kelvins = brentq(lambda x: 600 * (939.15 - x) - 5.67e-8 * (x**4 - 623.15**4), 600, 1000)
    assert f"T = {kelvins:.2f} K" in solved(tmp_path, text)[1]
