"""Expected values are textbook solutions typed here, or the catalogue's."""

import math

import pytest
from pytest import approx
from sampling import case_of, model_of, values_of, written
from scipy import special

from derive.errors import DeriveError
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.steps import moves_of

K = 273.15


def kinds(problem):
    return [move.kind for step in model_of(problem).plans[0].steps for move in moves_of(step)]


def test_a_separable_equation_is_integrated_between_limits():
    assert values_of("short-circuit")["I"] == approx(11533, rel=5e-5)
    told = kinds("short-circuit")
    assert told[told.index("separated") :][:6] == [
        "separated",
        "condition",
        "condition",
        "integrated",
        "bracket",
        "evaluated",
    ]


def test_the_same_equation_gives_the_final_temperature():
    values = values_of("short-circuit", ["theta_end"], I="7600 A", t_k="1.2 s", theta_0="100 degC")
    assert values["theta_end"] - K == approx(158.42, abs=0.005)


def test_a_conductivity_that_varies():
    values = values_of("furnace")
    assert (values["lambda_m"], values["q"]) == approx((1.194, 4871.52))


def test_a_linear_equation_has_a_time_constant_and_a_steady_value():
    values = values_of("kettle")
    assert (values["tau"], values["theta_inf"]) == approx((1340, 420 + K))
    assert values["t_b"] == approx(1340 * math.log(400 / 320))


def test_the_power_for_a_wanted_time():
    assert values_of("kettle", ["P"], t_b="60 s")["P"] == approx(80 / 0.4 / (1 - math.exp(-60 / 1340)))


def test_float_noise_far_out_is_no_root():
    resistance = values_of("kettle", ["R"], t_b="300 s", theta_0=20)["R"]
    assert 1000 * resistance * (1 - math.exp(-300 / (3350 * resistance))) == approx(80)


def test_a_temperature_that_is_never_reached():
    with pytest.raises(NoSolution):
        values_of("kettle", P="100 W")


def test_a_fin():
    values, m = values_of("fin"), math.sqrt(25 * 0.04 / (200 * 1e-4))
    assert values["P"] == approx(200 * 1e-4 * m * 80 * math.tanh(m * 0.1))
    assert values["theta_L"] - K == approx(20 + 80 / math.cosh(m * 0.1))


def test_a_slab_with_a_heat_source():
    assert values_of("slab")["theta_m"] - K == approx(20 + 40e3 * 0.1 / 50 + 40e3 * 0.1**2 / (3 * 2))


@pytest.mark.parametrize("resistance", [20, 200, 500])
def test_an_oscillator_under_any_damping(resistance):
    delta, t = resistance / 0.02, 2e-4
    root = complex(delta**2 - 1e8) ** 0.5
    if resistance == 200:
        rest = (1 + delta * t) * math.exp(-delta * t)
    else:
        first, second = -delta + root, -delta - root
        rest = ((second * math.e ** (first * t) - first * math.e ** (second * t)) / (second - first)).real
    assert values_of("oscillator", R=f"{resistance} ohm")["u_1"] == approx(10 * (1 - rest))


def test_an_equation_without_a_closed_form_is_integrated_numerically():
    assert values_of("riccati")["y_1"] == approx(special.jv(0.75, 0.5) / special.jv(-0.25, 0.5), rel=1e-9)
    assert "numerical_ode" in kinds("riccati")


def test_functions_of_position():
    values = values_of("tube")
    assert (values["theta_out"] - K, values["theta_start"] - K) == approx((68.077, 255.79), rel=3e-5)


def test_the_mean_of_an_unspecified_function():
    assert values_of("season")["Q"] == approx(38.88e9)


def test_a_sum_is_closed():
    assert values_of("ladder")["theta_hs"] - K == approx(127 + sum(3.3e-4 * (5 + 10 * k) for k in range(60)))
    assert "summed" in kinds("ladder")


def test_a_sum_to_a_limit_that_is_not_whole_is_refused():
    with pytest.raises(NoSolution):
        values_of("ladder", n=60.5)


def test_extrema_inside_and_at_the_end():
    values = values_of("arc")
    assert (values["eta_max"], values["P_max"]) == approx((0.91291, 1396.2), rel=5e-5)


def test_a_maximum_moves_to_the_end_when_the_range_is_short():
    resistance = 600 / 15**2
    limit = math.sqrt((220 / 11.5) ** 2 - (220 / 15) ** 2 + resistance**2) - resistance
    assert values_of("arc", I_min="11.5 A")["P_max"] == approx(limit * 11.5**2)


def test_quantities_without_values_cancel():
    case = case_of("scaling")
    assert (case.values["g_w"], case.values["g_d"]) == approx((2**0.65, 2**0.35))
    assert case.verdicts == {"better": "speed"}
    assert case_of("scaling", n=0.4).verdicts == {"better": "diameter"}


def test_quantities_with_values_cancel_on_request():
    assert values_of("shield")["r"] == approx(0.82443, rel=1e-5)
    assert "cancelled" in kinds("shield")


def problem(folder, law, unknowns="y: 1"):
    text = f"given: {{a: 2}}\nvariable: {{x: 1}}\nunknown: {{{unknowns}}}\nlaws:\n"
    return written(
        folder, text + "".join(f"  law_{k}: {one}\n" for k, one in enumerate(law.split(";"))) + "find: [y]\n"
    )


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("integral(x*exp(-a*x), x, 0, inf)", 0.25),
        ("integral(sin(a*x)^2, x, 0, pi)", math.pi / 2),
        ("integral(1/(a - x), x, 3, 4)", -math.log(2)),
        ("integral(3*(1 + a*x)^2 - x, x, 0, 1)", 12.5),
        ("integral(x^x, x, 0, a - 1)", 0.7834305107),
        ("mean(abs(sin(x)), x, 0, a*pi)", 2 / math.pi),
        ("sum(k^2, k, 1, 5*a)", 385),
        ("sum(a^k, k, 0, 9)", 1023),
        ("minimum(x + a/x, x, 0.1, inf)", 2 * math.sqrt(2)),
        ("argmax(x*exp(-a*x), x, 0, 10)", 0.5),
        ("argmax(sin(x)/x^0.5, x, 0.1, a)", 1.1655611852),
        ("J0(a)", 0.2238907791),
    ],
)
def test_formulas(tmp_path, formula, expected):
    assert values_of(problem(tmp_path, f"y = {formula}"))["y"] == approx(expected)


@pytest.mark.parametrize(
    "formula", ["integral(1/(x - 1)^2, x, 0, a)", "integral(1/x, x, 1, inf)", "maximum(1/(x - 1.2345)^2, x, 0, a)"]
)
def test_what_diverges_gets_no_number(tmp_path, formula):
    with pytest.raises(NoSolution):
        values_of(problem(tmp_path, f"y = {formula}"))


@pytest.mark.parametrize(
    ("laws", "expected"),
    [
        ("diff(f, x) + f = sin(x);f(0) = 0;y = f(a)", (math.sin(2) - math.cos(2) + math.exp(-2)) / 2),
        ("diff(f, x) = -a*f^2;f(0) = 1;y = f(1)", 1 / 3),
        ("f*diff(f, x) = x;f(0) = 1;y = integral(f^2, x, 0, 3)", 12),
        ("diff(f, x, 2) + a^2*f = 0;f(0) = 0;f'(0) = a;y = f(1)", math.sin(2)),
        ("diff(f, x, 2) = x*f;f(0) = 0.355028053888;f'(0) = -0.258819403793;y = f(1)", 0.1352924163),  # Airy's Ai
    ],
)
def test_differential_equations(tmp_path, laws, expected):
    assert values_of(problem(tmp_path, laws, "y: 1, f: {unit: 1, of: x}"))["y"] == approx(expected)


@pytest.mark.parametrize(
    ("laws", "cause"),
    [("diff(f, x, 2) = a;f(0) = 0;y = f(1)", "lacks a condition"), ("f = a*x;y = f + 1", "does not cancel")],
)
def test_what_is_missing_is_named(tmp_path, laws, cause):
    with pytest.raises(DeriveError, match=cause):
        values_of(problem(tmp_path, laws, "y: 1, f: {unit: 1, of: x}"))
