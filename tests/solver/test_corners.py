"""Functions with corners, against mpmath on pieces that the test knows."""

import math
import random
from pathlib import Path

import mpmath
import pytest
import yaml
from pytest import approx
from sampling import written

import derive
from derive.errors import DeriveError


def solved(folder, laws, unknown="y: 1", given="a: 2", more=""):
    listed = "".join(f"  - {law}\n" for law in laws.split(";"))
    text = f"given: {{{given}}}\nvariable: {{x: 1}}\nunknown: {{{unknown}}}\nlaws:\n{listed}find: [y]\n{more}"
    solution = derive.solve(written(folder, text))
    assert "Answer" in solution.text()
    return solution


def random_pulse(generator):
    """A formula that is `height` between two points and 0 elsewhere in 0..10, written in one of several ways."""
    width = float(f"{10 ** generator.uniform(-2, 0.5):.4f}")
    start = round(generator.uniform(0.1, 9.8 - width), 3)
    end, middle, height = start + width, start + width / 2, round(generator.uniform(-50, 200), 1)
    test = generator.choice(
        [
            f"x > {start} and x < {end:.4f}",
            f"{start} <= x <= {end:.4f}",
            f"abs(x - {middle:.5f}) < {width / 2:.5f}",
            f"(x - {start})*({end:.4f} - x) > 0",
            f"exp(x) > exp({start}) and x^3 < {end:.4f}^3",
        ]
    )
    return f"if({test}, {height}, 0)", start, end, height


SMOOTH = {
    "1": lambda x: 1,
    "x": lambda x: x,
    "exp(-x/3)": lambda x: mpmath.exp(-x / 3),
    "x^x/1e8": lambda x: x**x / 1e8,
}


@pytest.mark.sweep(every=6)
@pytest.mark.parametrize("seed", range(24))
def test_random_pulses_in_integrals(tmp_path, seed):
    generator = random.Random(seed)
    pulse, start, end, height = random_pulse(generator)
    (shape, of_shape), kink = generator.choice(list(SMOOTH.items())), round(generator.uniform(1, 9), 2)
    other, of_other = generator.choice(
        [
            (f"abs(x - {kink})", lambda x: abs(x - kink)),
            (f"min(x, {kink})", lambda x: min(x, kink)),
            (f"max(x^2, {kink}^2)", lambda x: max(x, kink) ** 2),
        ]
    )
    expected = height * mpmath.quad(of_shape, [start, end]) + mpmath.quad(of_other, [0, kink, 10])
    kind, share = generator.choice([("integral", 1), ("mean", 0.1)])
    found = solved(tmp_path, f"y = {kind}({pulse}*{shape} + {other}, x, 0, 10)")["y"]
    assert found == approx(float(expected) * share, rel=1e-8)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(16))
def test_random_pulses_in_differential_equations(tmp_path, seed):
    generator = random.Random(seed)
    pulse, start, end, height = random_pulse(generator)
    loss, of_loss = generator.choice(
        [("f/4", lambda f: f / 4), ("f/4 + sin(f)/10", lambda f: f / 4 + mpmath.sin(f) / 10)]
    )
    height, pulse = height / 10, f"{pulse}/10"
    expected = mpmath.mpf(1)
    for a, b, forcing in ((0, start, 0), (start, end, height), (end, 10, 0)):
        expected = mpmath.odefun(lambda _, f: 0.25 + forcing - of_loss(f), a, expected, tol=1e-10, degree=20)(b)  # noqa: B023
    laws = f"diff(f, x) + {loss} = 0.25 + {pulse};f(0) = 1;y = f(10)"
    assert solved(tmp_path, laws, "y: 1, f: {unit: 1, of: x}")["y"] == approx(float(expected), rel=1e-7)


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("integral(floor(x), x, 0, 4.5)", 8),
        ("integral(round(x)^2, x, 0, a)", 3),
        ("integral(abs(sin(50*x)), x, 0, a*pi)", 4),
        ("integral(if(x - floor(x) < 0.001, 1, 0), x, 0, 100)", 0.1),
        ("integral(if(sin(x) > 0.99999, 1, 0), x, 0, 20)", 6 * math.acos(0.99999)),
        ("integral(abs(x - a), x, 5, 0)", -6.5),
        ("integral(exp(-abs(x - 300)), x, -inf, inf)", 2),
        ("integral(1 + 1e4*exp(-((x - 3.7)/1e-4)^2)*x^x/3.7^3.7, x, 0, 10)", 10 + math.sqrt(math.pi)),
        ("integral(x^x*0 + exp(-x*1e6)*exp(-x^3), x, 0, 10)", 1e-6),
        ("integral(1/(a + cos(x)), x, 0, 2*pi)", 2 * math.pi / math.sqrt(3)),
        ("integral(exp((a - 2)*x), x, 0, 3)", 3),
        ("integral(sqrt(x^2), x, -3, 1)", 5),
        ("sqrt(mean(max(sin(x), 0)^2, x, 0, 2*pi))", 0.5),
        ("sum(if(k <= a, k, 10), k, 1, 6)", 43),
        ("sum(abs(k - 3), k, 0, 5*a)", 34),
        ("sum(if(k = 1 or k = 900, 1, 0), k, 1, inf)", 2),
        ("maximum(if(abs(x - 3.333) < 0.001, 5, 1), x, 0, 10)", 5),
        ("maximum(if(x < a, x, 0), x, 0, 10)", 2),
        ("argmax(min(x, 6 - 2*x), x, 0, 3)", 2),
        ("minimum(abs(x - 1) + abs(x - a) + (x - 5)^2, x, 0, 9)", 6),
        ("argmax(x/100 + exp(-((x - 3.21)/1e-3)^2), x, 0, 10)", 3.21),
    ],
)
def test_formulas(tmp_path, formula, expected):
    assert solved(tmp_path, f"y = {formula}")["y"] == approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("laws", "expected"),
    [
        ("integral(abs(x - 1), x, 0, y) = 2.5", 3),
        ("integral(if(x < a, 1, 3), x, 0, y) = 5", 3),
        ("f = if(x < a, 3*x, 8 - x);g = diff(f, x);y = g(1) + 10*g(3)", -7),
        ("diff(f, x) = if(x < 1, a, -f);f(0) = 0;f(y) = 3;g = f", None),
        ("diff(f, x) + f = if(x < 1, 0, a);f(0) = 0;f(y) = 1;g = f", 1 + math.log(2)),
        ("diff(f, x) + f = if(x < 1, a, 0);f(0) = f(2);y = f(1);g = f", 2 / (1 + math.exp(-1))),
        ("diff(f, x) + f = if(x < 1, a, 0);f(0) = 0;y = integral(f, x, 0, inf);g = f", 2),
        ("diff(f, x, 2) + f = if(x < pi, 1, 0);f(0) = 0;f'(0) = 0;y = f(2*pi);g = f", -2),
        ("diff(f, x) = if(5 < f < 5.001, 0.001, 1);f(0) = 0;y = f(10);g = f", 9.001),
        ("diff(f, x) = if(f < 1, 1, a);f(0) = 0;f(y) = 5;g = f", 3),
        ("diff(f, x) = -f*abs(f);f(0) = -1;y = f(1);g = f", -0.5),
        ("diff(f, x) + f/(1 + x) = a;f(0) = 0;y = f(1);g = f", 1.5),
    ],
)
def test_laws(tmp_path, laws, expected):
    unknown = (
        "y: {unit: 1"
        + ", min: 0" * ("y)" in laws)
        + "}"
        + ", f: {unit: 1, of: x}, g: {unit: 1, of: x}" * ("g = " in laws)
    )
    if expected is None:
        with pytest.raises(DeriveError, match="no solution"):
            solved(tmp_path, laws, unknown)
    else:
        assert solved(tmp_path, laws, unknown)["y"] == approx(expected, rel=1e-6)


TABLE = "tables:\n  P: {columns: {x: 1, P: 1}, rows: [0 1, 7 1, 7.01 201, 7.02 1, 24 1], read: %s}\n"


@pytest.mark.parametrize(
    ("read", "formula", "expected"),
    [
        ("linear", "integral(P(x), x, 0, 24)", 26),
        ("linear", "integral(P(x)^2, x, 0, 24)", 23.98 + 0.02 * (1 + 201 + 201**2) / 3),
        ("linear", "integral(P(a*x), x, 1, 12)", 12),
        ("linear", "integral(P(x), x, 0, 7.005)", 7.255),
        ("nearest", "integral(P(x), x, 0, 24)", 26),
        ("linear", "maximum(P(x), x, 0, 24)", 201),
        ("linear", "argmax(P(x), x, 0, 24)", 7.01),
    ],
)
def test_a_peak_in_a_table(tmp_path, read, formula, expected):
    assert solved(tmp_path, f"y = {formula}", more=TABLE % read)["y"] == approx(expected, rel=1e-7)


@pytest.mark.parametrize("formula", ["maximum(P(x), x, 0, 30)", "integral(P(x), x, 0, 24.001)"])
def test_a_range_that_leaves_its_table(tmp_path, formula):
    with pytest.raises(DeriveError, match="outside the table"):
        solved(tmp_path, f"y = {formula}", more=TABLE % "linear")


def test_the_pieces_follow_the_numbers(tmp_path):
    given = "a: {value: 2, choose: [-1, 2, 7]}"
    text = f"given: {{{given}}}\nvariable: {{x: 1}}\nunknown: {{y: 1}}\n"
    text += "laws:\n  - y = integral(abs(x - a), x, 0, 5)\nfind: [y]\n"
    found = {}
    for seed in range(12):
        solution = derive.solve(written(tmp_path, text), seed=seed)
        found[solution["a"]] = solution["y"], "piece by piece" in solution.text()
    assert found == {-1: (approx(17.5), False), 2: (approx(6.5), True), 7: (approx(22.5), False)}


HARD = yaml.safe_load((Path(__file__).parent / "hard_problems.yaml").read_text("utf-8"))


@pytest.mark.sweep(every=7)
@pytest.mark.parametrize("name", HARD)
def test_problems_from_exams(tmp_path, name):
    solution = derive.solve(written(tmp_path, HARD[name]["problem"]))
    assert {key: solution[key] for key in HARD[name]["expect"]} == approx(HARD[name]["expect"], rel=2e-5, abs=1e-9)
    assert solution.warnings == []
    assert "Answer" in solution.text()


def test_an_optimum_over_whole_numbers(tmp_path):
    """The smooth optimum 1.45 is nearer to 1, but 2 is better."""
    laws = "y = argmin(x + 2.1025/x, x, 0.5, 9);z = minimum(x + 2.1025/x, x, 0.5, 9)"
    solution = solved(tmp_path, laws, "y: {unit: 1, whole: nearest}, z: 1")
    assert (solution["y"], solution["z"]) == (2, approx(3.05125))
