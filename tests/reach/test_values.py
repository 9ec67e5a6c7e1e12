"""Transients, phasors, vectors, derivatives and fits against SciPy, NumPy and formulas from a book."""

import cmath
import math
from dataclasses import replace

import numpy
import pytest
from pytest import approx
from sampling import SAMPLES, model_of, written
from scipy.integrate import solve_bvp, solve_ivp
from scipy.linalg import expm
from scipy.optimize import brentq

import derive
from derive.solver.confirm import confirmed
from derive.solver.evaluation.inputs import choose_inputs


def solved(name, find=(), **pinned):
    return derive.solve(SAMPLES / "reach" / f"{name}.yaml", set=pinned, find=find)


def changed(tmp_path, name, *pairs, **options):
    text = (SAMPLES / "reach" / f"{name}.yaml").read_text("utf-8")
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return derive.solve(written(tmp_path, text), **options)


def plain(solution):
    return " ".join(solution.text(400).split())


def integrated(slopes, end, start):
    return solve_ivp(slopes, (0, end), start, rtol=1e-11, atol=1e-13, dense_output=True).sol


NODES = numpy.array([[-1 / 800, 1 / 800], [1 / 10_000, -1 / 10_000 - 1 / 20_000]])


def two_nodes(t, power=10):
    steady = numpy.linalg.solve(NODES, [-power / 400, -2 / 5000])
    return 20 + steady - expm(NODES * t) @ steady


def test_two_thermal_nodes():
    solution = solved("two-nodes")
    assert [solution["theta_1"], solution["theta_2"]] == approx(two_nodes(7200))
    assert [solution["tau_2"], solution["tau_1"]] == approx(sorted(-1 / numpy.linalg.eigvals(NODES) / 60))
    assert "s² + a₁ s + a₀ = 0" in plain(solution)


def test_two_nodes_the_other_way_round():
    assert solved("two-nodes", "P_w", theta_1=two_nodes(7200, 14)[0])["P_w"] == approx(14)
    assert solved("two-nodes", "t_1", theta_2=two_nodes(10_800)[1])["t_1"] == approx(3)


@pytest.mark.parametrize("R", [0, 20, 100, 200])
def test_a_circuit_with_each_kind_of_damping(R):
    """With 250 mH and 100 µF, 100 Ω is critical."""
    u, i = integrated(lambda _, y: [y[1] / 1e-4, (10 - y[0] - R * y[1]) / 0.25], 5e-3, [0, 0])(5e-3)
    solution = solved("rlc", R=R, L=250)
    assert [solution["u_1"], solution["i_1"]] == approx([u, i])


@pytest.mark.sweep
def test_a_driven_circuit(tmp_path):
    slopes = lambda t, y: [y[1] / 1e-4, (10 * math.sin(300 * t) - y[0] - 20 * y[1]) / 0.05]  # noqa: E731
    solution = changed(tmp_path, "rlc", "u = E", "u = E*sin(300 [1/s]*t)")
    assert [solution["u_1"], solution["i_1"]] == approx(integrated(slopes, 5e-3, [0, 0])(5e-3))


def test_time_constants_of_an_oscillation_are_refused(tmp_path):
    edits = (
        *("- i = C*diff(u, t)", '- {law: "i = C*diff(u, t)", time_constant: [tau_1, tau_2]}'),
        *("u_1: V,", "u_1: V, tau_1: ms, tau_2: ms,"),
    )
    with pytest.raises(derive.DeriveError, match="not a sum of two exponentials"):
        changed(tmp_path, "rlc", *edits)
    solution = changed(tmp_path, "rlc", *edits, set={"R": 100})
    assert [solution["tau_2"], solution["tau_1"]] == approx(sorted(-1000 / numpy.roots([0.05e-4, 1e-2, 1])))


@pytest.mark.parametrize("W_2", [1, 2, 3])
def test_conditions_at_two_ends(W_2):
    x = numpy.linspace(0, 5, 50)
    slopes = lambda _, y: [-0.25 * (y[0] - y[1]), -0.5 / W_2 * (y[0] - y[1])]  # noqa: E731
    expected = solve_bvp(slopes, lambda a, b: [a[0] - 90, b[1] - 10], x, numpy.zeros((2, 50)), tol=1e-9).sol(5)[0]
    assert solved("counterflow", W_2=W_2)["theta_e"] == approx(expected)


def test_three_nodes_are_integrated_and_plotted():
    def slopes(_, y):
        return [(10 - (y[0] - y[1]) / 2) / 400, (y[0] - 2 * y[1] + y[2]) / 1600, (y[1] - 2 * y[2] + 20) / 800]

    course, solution = integrated(slopes, 7200, [20] * 3), solved("three-nodes")
    assert solution["theta_1"] == approx(course(7200)[0])
    assert solution["t_x"] == approx(brentq(lambda t: course(t)[0] - 50, 0, 7200) / 60)
    assert "Figure 1.1. The numerical solution" in plain(solution)


def test_a_nonlinear_pair(tmp_path):
    def slopes(_, y):
        return [y[1] / 1e-4, (10 - y[0] - 20 * y[1] * abs(y[1])) / 0.05]

    solution = changed(tmp_path, "rlc", "R*i", "R*i*abs(i)/(1 A)", "i_1, i]", "i_1]")
    assert [solution["u_1"], solution["i_1"]] == approx(integrated(slopes, 5e-3, [0, 0])(5e-3))


def test_two_masses_on_springs(tmp_path):
    text = """
        given: {m: 2 kg, k: 50 N/m, x_0: 0.1 m, t_1: 1 s}
        variable: {t: s}
        unknown: {x: {unit: m, of: t}, y: {unit: m, of: t}, y_1: m}
        laws:
          - m*diff(x, t, 2) = -k*x + k*(y - x)
          - m*diff(y, t, 2) = -k*y - k*(y - x)
          - x(0) = x_0
          - y(0) = 0
          - x'(0) = 0
          - y'(0) = 0
          - y_1 = y(t_1)
        find: [y_1]
    """
    assert derive.solve(written(tmp_path, text))["y_1"] == approx(0.05 * (math.cos(5) - math.cos(5 * math.sqrt(3))))


HEATING, COOLING = 4000 * math.log(300 / 170), 4000 * math.log(130 / 30)


def test_heat_hold_and_cool():
    solution = solved("heat-hold-cool")
    assert [solution[name] * 60 for name in ("t_1", "t_c", "t_3")] == approx(
        [HEATING, COOLING, HEATING + 1800 + COOLING]
    )
    assert solution["W"] == approx((3 * HEATING + 1.3 * 1800) / 3600)
    assert "iteration" not in plain(solution)


@pytest.mark.parametrize(
    ("minutes", "expected"),
    [(10, 320 - 300 * math.exp(-0.15)), (50, 150), (80, 20 + 130 * math.exp((HEATING - 3000) / 4000))],
)
def test_a_value_is_taken_from_its_stage(minutes, expected):
    assert solved("heat-hold-cool", t_x=minutes)["theta_x"] == approx(expected)


def test_stages_the_other_way_round():
    assert solved("heat-hold-cool", "P_0", t_1=20)["P_0"] == approx(1.3 / (1 - math.exp(-0.3)))


def test_periodic_duty():
    rise, solution = 300 * (1 - math.exp(-0.15)) / (1 - math.exp(-0.375)), solved("periodic-duty")
    assert [solution["theta_max"], solution["theta_min"]] == approx([20 + rise, 20 + rise * math.exp(-0.225)])
    assert solution["P_m"] == approx(1.2)


def test_coupled_equations_in_stages(tmp_path):
    stages = "stages:\n  load: {lasts: 1 h}\n  pause: {law: P_w = 0}\nfind: [theta_1, theta_2]\n#"
    solution = changed(tmp_path, "two-nodes", "find: ", stages)
    steady = numpy.linalg.solve(NODES, [0, -2 / 5000])
    expected = 20 + steady + expm(NODES * 3600) @ (two_nodes(3600) - 20 - steady)
    assert [solution["theta_1"], solution["theta_2"]] == approx(expected)


def test_a_second_order_equation_keeps_its_slope_between_stages(tmp_path):
    text = """
        given: {m: 2 kg, F: 6 N, F_b: 3 N, t_1: 4 s}
        variable: {t: s}
        unknown: {x: {unit: m, of: t}, t_2: s, s: m}
        laws: {newton: "m*diff(x, t, 2) = F", place: x(0) = 0, rest: x'(0) = 0, way: s = x(t_2)}
        stages:
          drive: {lasts: t_1}
          brake: {law: F = -F_b, until: "diff(x, t) = 0", ends: t_2}
        find: [t_2, s]
    """
    solution = derive.solve(written(tmp_path, text))
    assert [solution["t_2"], solution["s"]] == approx([12, 72])


@pytest.mark.parametrize(
    ("name", "edits", "message"),
    [
        ("heat-hold-cool", ("cooling: {law: P = 0, ", "cooling: {"), "none gives `P` in the stage `cooling`"),
        ("heat-hold-cool", (", lasts: t_h", ""), "nothing ends the stage `holding`"),
        ("heat-hold-cool", ("lasts: t_h", "lasts: R"), "different dimensions"),
        ("heat-hold-cool", ("lasts: t_h", "ends: t_h"), "a stage ends before it begins"),
        ("heat-hold-cool", ("theta_e: 50", "theta_e: 170"), "no solution for `t_c`"),
        ("periodic-duty", ("law: P = 0", "law: t_on = 0"), "on which no function depends"),
        (
            "periodic-duty",
            ("= P - ", "= Q - ", "P_m: kW", "P_m: kW, Q: W", "  start:", "  loss: Q = P/2\n  start:"),
            "`Q`, which follows from it, has one value",
        ),
    ],
)
def test_stages_that_cannot_be(tmp_path, name, edits, message):
    with pytest.raises(derive.DeriveError, match=message):
        changed(tmp_path, name, *edits)


def test_a_thermostat_is_sent_to_stages(tmp_path):
    text = """
        given: {C: 40 kJ/K, R: 0.1 K/W, P: 3 kW, theta_a: 20 degC, theta_h: 150 degC, t_1: 2 h}
        variable: {t: s}
        unknown: {theta: {unit: degC, of: t}, theta_1: degC}
        laws:
          - C*diff(theta, t) = if(theta < theta_h, P, 0) - (theta - theta_a)/R
          - theta(0) = theta_a
          - theta_1 = theta(t_1)
        find: [theta_1]
    """
    with pytest.raises(derive.DeriveError, match="one of the `stages`"):
        derive.solve(written(tmp_path, text))
    staged = text.replace("if(theta < theta_h, P, 0)", "P").replace(
        "find:", "stages: {heating: {until: theta = theta_h}, holding: {law: theta = theta_h}}\n        find:"
    )
    assert derive.solve(written(tmp_path, staged))["theta_1"] == approx(150)


def test_phasors():
    solution, omega = solved("phasors"), 100 * math.pi
    U, Z_1, Z_2, Z_3 = cmath.rect(230, math.pi / 6), 3 + 4j, cmath.rect(1e4, -math.pi / 6), 100 - 50j
    S, Z_x = abs(U) ** 2 / Z_1.conjugate() / 1000, Z_1 * Z_2 / Z_3
    expected = {"I": U / Z_1, "P": S.real, "Q": S.imag, "R_x": Z_x.real, "L_x": Z_x.imag / omega * 1000}
    expected |= {"C": 4 / 25 / omega * 1e6, "E": 253, "delta": 30, "R_a": math.sqrt(128) - 3, "U_2": -230j}
    assert {name: solution[name] for name in expected} == approx(expected)
    assert "I = 46∠−23.13° A" in plain(solution)
    assert solution.to_dict()["givens"]["Z_1"] == {"value": 3, "imag": 4, "unit": "ohm", "si": 3, "si_imag": 4}


def test_a_complex_given_is_set_and_sought():
    assert solved("phasors", Z_1="5∠36.87°")["I"] == approx(cmath.rect(46, math.radians(-6.87)))
    assert solved("phasors", "Z_3", Z_0="1 + j")["Z_3"] == approx(1 / (1 / (1 + 1j) - cmath.rect(1e-4, math.pi / 6)))


def test_complex_ranges_stay_on_their_grids():
    drawn = [derive.solve(SAMPLES / "reach/phasors.yaml", seed=seed) for seed in range(12)]
    for z in (one["Z_1"] for one in drawn):
        assert 2 <= z.real <= 6 and 2 <= z.imag <= 8 and (2 * z).real % 1 == (2 * z).imag % 1 == 0
    for size, angle in (cmath.polar(one["Z_2"]) for one in drawn):
        assert round(size, 9) in range(5, 13) and round(math.degrees(angle), 9) in range(-60, -19, 5)
    assert len({one["Z_1"].imag for one in drawn}) > 3


def test_vectors():
    v, B = numpy.array([3e3, 0, -4e3]), numpy.array([0.1, 0.2, 0])
    F, solution = 2e-6 * (numpy.array([100, 0, 50]) + numpy.cross(v, B)), solved("vectors")
    assert [solution[f"F_{axis}"] for axis in "xyz"] == approx(F * 1000)
    assert [solution[f"s_1_{axis}"] for axis in "xyz"] == approx(F / 0.002 * 2)
    assert solution["alpha"] == approx(math.degrees(math.acos(F @ v / numpy.linalg.norm(F) / 5e3)))
    assert [solution["M"], solution["R_x"], solution["R_y"]] == approx([-10, -2, 6])
    assert "F⃗ = q (E⃗ + v⃗ × B⃗)" in plain(solution)
    assert "F⃗ = (1.8, −0.8, 1.3) mN" in plain(solution)


def test_a_vector_is_set_sought_and_chosen_whole():
    solution = solved("vectors", "E", F="[2, 2, 2]", v="(0; 0; 1) m/s", B="[0, 0, 1]")
    assert [solution[f"E_{axis}"] for axis in "xyz"] == approx([1000] * 3)
    drawn = [derive.solve(SAMPLES / "reach/vectors.yaml", seed=seed) for seed in range(8)]
    assert {tuple(one[f"B_{axis}"] for axis in "xyz") for one in drawn} == {(0.1, 0.2, 0), (0, 0.3, 0.1)}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("cross(v, B)", "v*B", "two vectors are multiplied"),
        ("E + cross", "E_x + cross", "is a number, added to one of 3 components"),
        ("cross(r_i, G_i)", "cross(r_i, B)", "a vector of 2 components"),
        ("cross(v, B)", "cross(v, E)", "different dimensions"),
        ("w = u_x", "w = sqrt(u)", "is a vector, but a number is needed"),
        ("w = u_x", "w = dot(m, m)", "takes two vectors"),
        ("[100 V/m, 0, 50]", "[1, 2, 3, 4] V/m", "two or three components"),
        ("  m: 2 g", "  m: 2 g\n  E_x: 1", "already a component"),
    ],
)
def test_vectors_that_cannot_be(tmp_path, old, new, message):
    with pytest.raises(derive.DeriveError, match=message):
        changed(tmp_path, "vectors", old, new)


def test_an_exponent_that_is_given():
    solution, T_2 = solved("gas-cycle"), 300.15 * 8**0.4
    p_3 = 100 * 8**1.4 * 1773.15 / T_2
    expected = {"p_2": 100 * 8**1.4, "T_2": T_2 - 273.15, "p_4": p_3 / 8**1.4, "T_4": 1773.15 / 8**0.4 - 273.15}
    expected |= {"W": 80 * (8**0.4 - 1) / 0.4, "W_2": 80 * (8**0.4 - 1) / 0.4, "n": math.log(p_3 / 100, 8)}
    assert {name: solution[name] for name in expected} == approx(expected)
    assert "p₂ = p₁ (V₁/V₂)^κ = 100 kPa · (0.8 L / 0.1 L)^1.4" in plain(solution)
    assert solved("gas-cycle", "kappa", p_2=1500)["kappa"] == approx(math.log(15, 8))


@pytest.mark.parametrize("wrong", ["p_2*V_2^n", "p_2*V_2^1.4", "p_2*V_2^(kappa - 1)"])
def test_exponents_must_fit_for_every_value(tmp_path, wrong):
    with pytest.raises(derive.DeriveError, match="do not fit for every value of `kappa`"):
        changed(tmp_path, "gas-cycle", "= p_2*V_2^kappa", f"= {wrong}")


def test_a_table_of_results_is_blank_on_the_paper_and_full_in_the_key(tmp_path):
    text = plain(changed(tmp_path, "gas-cycle", "find:", 'text: {en: {statement: "{{ table.states }}"}}\nfind:'))
    assert "1 100 0.8 27 2 ? ? ? 3 ? ? 1500 4 ? ? ?" in text
    assert "1 100 0.8 27 2 1838 0.1 416.4 3 4726 0.1 1500 4 257.1 0.8 498.7" in text


def test_partial_derivatives():
    solution, rho = solved("uncertainty"), 24 * math.pi / 32
    x = brentq(lambda x: x + math.exp(x) - 12, 0, 5)
    assert solution["u_rho"] == approx(rho * math.hypot(0.1 / 12, 0.01, 2 * 0.02))
    assert [solution["k"], solution["y"]] == approx([2, 1 / (1 + math.exp(x))])
    assert "∂ρ/∂d = π U d / (2 l I)" in plain(solution)
    assert solved("uncertainty", "u_d", u_rho=0.2)["u_d"] == approx(
        0.25 * math.sqrt((0.2 / rho) ** 2 - 1e-4 - 1 / 14400)
    )


def test_a_derivative_by_what_nothing_depends_on_is_refused(tmp_path):
    with pytest.raises(derive.DeriveError, match="`R` must depend on it"):
        changed(tmp_path, "uncertainty", "diff(R, U)", "diff(R, c)")


def test_fitted_lines():
    theta, R, solution = (
        numpy.array([20, 40, 60, 85]),
        numpy.array([107.9, 115.4, 123.3, 132.7]),
        solved("fitted-lines"),
    )
    slope, R_0 = numpy.polyfit(theta, R, 1)
    assert [solution["R_0"], solution["alpha"]] == approx([R_0, slope / R_0])
    assert [solution["b"], solution["a"]] == approx(numpy.polyfit(R, theta, 1))
    assert solution["c"] == approx(R @ (theta + 273.15) / sum((theta + 273.15) ** 2))
    assert "Σ 205 479.3 12 825 25 451.5" in plain(solution)


def test_a_fitted_parabola(tmp_path):
    solution = changed(tmp_path, "fitted-lines", "a + b*R_i,", "a + b*R_i + d*R_i^2,", "b: K", "d: K/ohm^2, b: K")
    expected = numpy.polyfit([107.9, 115.4, 123.3, 132.7], [20, 40, 60, 85], 2)
    assert [solution[name] for name in "dba"] == approx(expected, rel=1e-5)


def test_a_fit_that_is_not_linear_is_refused(tmp_path):
    with pytest.raises(derive.DeriveError, match="taking logarithms"):
        changed(tmp_path, "fitted-lines", "(1 + alpha*theta_i)", "exp(alpha*celsius(theta_i))")


@pytest.mark.parametrize(
    ("name", "value"),
    [("two-nodes", "A_2"), ("three-nodes", "theta_1"), ("uncertainty", "k"), ("fitted-lines", "b"), ("vectors", "F_y")],
)
def test_the_second_opinion_notices_a_wrong_value(name, value):
    model = model_of(SAMPLES / "reach" / f"{name}.yaml")
    worked = model.solve(choose_inputs(model.problem))
    (case,) = worked.cases
    with pytest.raises(derive.DeriveError, match="a second calculation"):
        confirmed(replace(worked, cases=(replace(case, values={**case.values, value: case.values[value] * 1.001}),)))


def test_a_named_function_has_a_line_of_its_own():
    solution = solved("named-functions")
    assert [solution[name] for name in ("I", "R", "q", "R_x")] == approx([3, 1, 330, 1.5])
    assert "par(R₂, R₃) = R₂ R₃ / (R₂ + R₃) = 3 kΩ · 6 kΩ / (3 kΩ + 6 kΩ) = 2 kΩ" in plain(solution)
    assert "I = U / (R₁ + par(R₂, R₃)) = 12 V / (2 kΩ + 2 kΩ)" in plain(solution)


def test_a_power_factor_gives_its_angle(tmp_path):
    solution = solved("named-functions")
    assert solution["Q_C"] == approx(3.75 - 5 * math.sqrt(1 - 0.95**2) / 0.95)
    assert not any(word in plain(solution) for word in ("root", "also satisfied", "rejected"))
    leading = changed(tmp_path, "named-functions", "phi_2: deg", "phi_2: {unit: deg, min: -90, max: 0}")
    assert leading["phi_2"] == approx(-math.degrees(math.acos(0.95)))


GAPS = """
    given: {p: 4 bar, theta: 250 degC}
    tables:
      steam:
        columns: {p: bar, t_s: degC, h: kJ/kg}
        rows: ROWS
      v:
        columns: {theta: degC, v: m^3/kg}
        across: {p: [2 bar, 4 bar, 20 bar]}
        rows: [200 1.08 0.53 -, 300 1.32 0.65 0.125, 400 1.55 0.77 0.151]
    unknown: {h: kJ/kg, t: degC, v: m^3/kg}
    laws: [h = steam.h(p), t = steam.t_s(p), "v = v(theta, p)"]
    find: [h, t, v]
    text: {en: {statement: "{{ table.steam }} {{ table.v }}"}}
"""


@pytest.mark.parametrize("gap", ["[4, null, 604.7]", "4 - 604.7", "'4;;604,7'", "4 – 604.7"])
def test_tables_with_gaps(tmp_path, gap):
    path = written(tmp_path, GAPS.replace("ROWS", f"[3 133.5 561.4, {gap}, 5 151.8 640.1, 30 - 1008]"))
    solution = derive.solve(path)
    assert [solution[name] for name in "htv"] == approx([604.7, 142.65, 0.59])
    assert "4 – 604.7" in plain(solution)
    assert derive.solve(path, find="theta", set={"v": 0.71})["theta"] == approx(350)
    with pytest.raises(derive.DeriveError, match=r"has a gap beside theta = 250 degC, p = 4\.5 bar"):
        derive.solve(path, set={"p": 4.5})
    with pytest.raises(derive.DeriveError, match="outside the table `steam`"):
        derive.solve(path, set={"p": 6, "theta": 300})


def test_a_beam_with_a_piecewise_moment(tmp_path):
    text = """
        given: {L: 6 m, F: 10 kN, EI: 4000 kN*m^2}
        variable: {x: m}
        unknown: {y: {unit: mm, of: x}, M: {unit: kN*m, of: x}, y_a: mm}
        laws: ["EI*diff(y, x, 2) = M", y(0) = 0, y(L) = 0, y_a = y(L/2)]
        stages: {left: {law: M = F*x/2, ends: L/2}, right: {law: M = F*(L - x)/2, ends: L}}
        find: [y_a]
    """
    assert derive.solve(written(tmp_path, text))["y_a"] == approx(-10 * 6**3 / 48 / 4000 * 1000)
