"""Negative values, roots that are easily missed, and tests that have no value."""

import math
import random

import mpmath
import pytest
from pytest import approx
from sampling import written

import derive
from derive.errors import DeriveError

OPERATIONS = [
    ("({x} + {c})", lambda x, c: x + c),
    ("({c} - {x})", lambda x, c: c - x),
    ("{c}*{x}", lambda x, c: c * x),
    ("({x})/{c}", lambda x, c: x / c),
    ("{c}/({x})", lambda x, c: c / x),
    ("({x})^2", lambda x, c: x**2),
    ("({x})^3", lambda x, c: x**3),
    ("({x})^5", lambda x, c: x**5),
    ("abs({x})", lambda x, c: abs(x)),
    ("atan({x})", lambda x, c: mpmath.atan(x)),
    ("sqrt({c}^2)*{x}", lambda x, c: abs(c) * x),
    ("sqrt(({c}*{x})^2)", lambda x, c: abs(c * x)),
    ("({x})/({x} + {c})", lambda x, c: x / (x + c)),
    ("({c}*{x} - {x})", lambda x, c: c * x - x),
]


def solve(folder, text, **options):
    return derive.solve(written(folder, text), **options)


@pytest.mark.sweep(every=4)
@pytest.mark.parametrize("seed", range(80))
def test_random_rearrangements_with_negative_values(tmp_path, seed):
    """The law is built around a known root, which limits then single out."""
    generator = random.Random(seed)
    givens = {name: round(generator.uniform(0.3, 3), 2) * generator.choice((-1, -1, 1)) for name in "abc"}
    root = round(generator.uniform(0.3, 3), 2) * generator.choice((-1, 1))
    text, value = "x", mpmath.mpf(root)
    for name in "abc":
        form, operation = generator.choice(OPERATIONS)
        text, value = form.format(x=text, c=name), operation(value, mpmath.mpf(givens[name]))
    listed = ", ".join(f"{name}: {number}" for name, number in givens.items())
    problem = (
        f"given: {{{listed}, y: {float(value):.15e}}}\n"
        f"unknown: {{x: {{unit: 1, min: {root - 0.002:.3f}, max: {root + 0.002:.3f}}}}}\n"
        f"laws:\n  - y = {text}\nfind: [x]\n"
    )
    assert solve(tmp_path, problem)["x"] == approx(root, rel=1e-7)


@pytest.mark.parametrize(
    ("law", "expected"),
    [
        ("r = abs(k*I)/I", abs),
        ("r = sqrt((k*I)^2)/I", abs),
        ("r = sqrt(k^2*I)/sqrt(I)", abs),
        ("r = (k^2*I^2)^0.5/(k*I)", lambda k: math.copysign(1, k)),
        ("r = integral(abs(k*I), I, 0, 2 A)/(1 A^2)", lambda k: 2 * abs(k)),
        ("r = integral(sqrt(k^2*I^2), I, -2 A, 0)/(1 A^2)", lambda k: 2 * abs(k)),
    ],
)
@pytest.mark.parametrize("k", ["-3", "{value: 3, choose: [3, -3]}"])
def test_simplifying_keeps_the_sign(tmp_path, law, expected, k):
    text = f"given: {{k: {k}}}\nvariable: {{I: A}}\nunknown: {{r: 1}}\nlaws:\n  - {law}\nfind: [r]\n"
    for seed in range(3):
        solution = solve(tmp_path, text, seed=seed)
        assert solution["r"] == approx(expected(solution["k"]))


@pytest.mark.parametrize(
    ("laws", "expected"),
    [
        ("diff(f, x, 2) + k*f = 0\n  - f(0) = 1\n  - f'(0) = 0", math.cosh(2)),
        ("diff(f, x, 2) + (k + 5)*f = 0\n  - f(0) = 1\n  - f'(0) = 0", math.cos(1)),
        ("f*diff(f, x) = x\n  - f(0) = k", -math.sqrt(17)),
    ],
)
def test_a_negative_given_in_a_differential_equation(tmp_path, laws, expected):
    text = "given: {k: -4}\nvariable: {x: 1}\nunknown: {f: {unit: 1, of: x}, y: 1}\n"
    text += f"laws:\n  - {laws}\n  - y = 2*f(1)/2\nfind: [y]\n"
    assert solve(tmp_path, text)["y"] == approx(expected)


@pytest.mark.parametrize(
    ("unknown", "laws", "expected"),
    [
        ("min: 3, max: 4", "sin(x) = 0", math.pi),
        ("min: 100, max: 102", "sin(x) = 0.5", math.pi / 6 + 32 * math.pi),
        ("min: 0, max: 30, root: largest", "cos(x) = 0", 9.5 * math.pi),
        ("min: 0.1", "ln(x*exp(x)) = 0", 0.5671432904),
        ("min: 0", "Z = a + j*x + 1/(j*x*4)\n  - im(Z) = 0", 0.5),
        ("min: 0.1", "Z = 1/(1/(1 + j*x) + j*x/5)\n  - arg(Z) = 0", 2),
        ("min: 0", "Z = 3 + j*x\n  - abs(Z) = 5", 4),
        ("min: 0", "a + j*x^3 + j*x = a + j*10", 2),
        ("max: 0", "x^5 = -32", -2),
        ("min: 0", "exp(2*x) + exp(x) = 6", math.log(2)),
        ("min: 0", "x^4 + x^2 = 20", 2),
        ("min: 0", "z = x*exp(x) - a\n  - z*exp(z) = 0", 0.8526055020),
        ("min: 0", "max(0, 1 - 1e4*abs(x - 3.3)) + x^x*0 = 1", 3.3),
    ],
)
def test_roots_that_exist_are_found(tmp_path, unknown, laws, expected):
    more = ", Z: {unit: 1, complex: true}" * ("Z" in laws) + ", z: 1" * ("z" in laws)
    text = f"given: {{a: 2}}\nunknown: {{x: {{unit: 1, {unknown}}}{more}}}\nlaws:\n  - {laws}\nfind: [x]\n"
    assert solve(tmp_path, text)["x"] == approx(expected)


def test_a_search_does_not_claim_that_there_is_no_root(tmp_path):
    with pytest.raises(DeriveError, match="A search can miss a root") as caught:
        solve(tmp_path, "given: {a: 2}\nunknown: {x: 1}\nlaws: [x^2 + exp(x) = -a]\nfind: [x]\n")
    assert "there is no solution" not in str(caught.value)


@pytest.mark.parametrize(
    ("test", "cause"),
    [
        ("I > I_max(90 degC)", "outside the table"),
        ("sqrt(I/(1 A) - 600) > 1", "outside its range"),
        ("I/(I - 500 A) > 1", "divides by zero"),
        ("j*I > 1 A", "complex values have no order"),
        ("Y0(-I/(1 A)) > 1", "outside its range"),
    ],
)
@pytest.mark.parametrize(
    "where",
    [
        "laws: [x = I]\nverdicts:\n  state:\n    bad: {}\n    good: otherwise",
        "laws: [x = I]\nrequire:\n  - {}",
        "laws:\n  one:\n    - when: {}\n      law: x = I\n    - when: otherwise\n      law: x = 2*I",
        "laws:\n  - x = if({}, I, 2*I)",
    ],
)
def test_a_test_without_a_value_is_an_error(tmp_path, test, cause, where):
    table = "tables:\n  I_max: {columns: {theta: degC, I_max: A}, rows: [20 300, 60 200]}\n"
    with pytest.raises(DeriveError, match=cause):
        solve(tmp_path, f"given: {{I: 500 A}}\n{table}unknown: {{x: A}}\n{where.format(test)}\nfind: [x]\n")


def test_a_conclusion_needs_its_requirement():
    assert "hundredth" in derive.solve("short-circuit-current").text()
    assert "hundredth" not in derive.solve("short-circuit-current", set={"t_k": "60 s"}).text()
