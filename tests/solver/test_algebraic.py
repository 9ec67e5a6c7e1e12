"""Expected values are textbook formulas typed here, or the catalogue's."""

import cmath
import math

import numpy
import pytest
from pytest import approx
from sampling import case_of, values_of, written

from derive.errors import DeriveError
from derive.solver.evaluation.no_solution import NoSolution

K = 273.15


def test_laws_are_ordered_and_rearranged():
    assert values_of("cable")["I"] == approx(372.46, rel=2e-5)


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize(
    ("name", "expected"),
    [("S", 95e-6), ("d_ins", 1e-3), ("rho_soil", 2.5), ("lambda_ins", 0.16), ("theta_soil", 10 + K), ("D_ref", 1)],
)
def test_the_same_laws_answer_the_inverse_question(name, expected):
    core = math.sqrt(4 * 95e-6 / math.pi)
    thermal = math.log(1 + 2e-3 / core) / (2 * math.pi * 0.16) + 2.5 / (2 * math.pi) * math.log(1 / (core + 2e-3))
    current = math.sqrt(60 * 4.61e7 * 95e-6 / thermal)
    assert values_of("cable", [name], I=f"{current:.10f} A")[name] == approx(expected, rel=1e-7)


def test_two_laws_are_solved_together():
    assert values_of("wall")["theta_w"] == approx(96 + K)


def test_fourth_powers_are_of_kelvin():
    values = values_of("radiator")
    assert values["theta_v"] == approx((900 / (0.8 * 5.67e-8) + 293.15**4) ** 0.25)
    quartic = numpy.roots([0.8 * 5.67e-8, 0, 0, 7, -900 - 0.8 * 5.67e-8 * 293.15**4 - 7 * 293.15])
    assert values["theta_s"] == approx(max(root.real for root in quartic if abs(root.imag) < 1e-9))


def test_a_quadratic_takes_the_root_that_the_author_names():
    values = values_of("source-load")
    assert (values["I"], values["U"]) == approx((1, 10))


def test_a_double_root_is_one_root():
    assert values_of("source-load", P="18 W")["I"] == approx(3)


def test_a_small_root_beside_a_large_one_keeps_its_digits():
    assert values_of("source-load", P="1.2e-11 W")["I"] == approx(1e-12, rel=1e-9, abs=0)


def test_a_linear_system():
    left, right = numpy.linalg.solve([[1 + 1 / 2 + 1 / 5, -1 / 5], [-1 / 5, 1 / 3 + 1 / 4 + 1 / 5]], [10, 10 / 3])
    assert values_of("bridge")["I_5"] == approx((left - right) / 5)


def test_a_nonlinear_system():
    x, y = (values_of("crossing")[name] for name in "xy")
    assert x * math.exp(x / 10) + y * math.exp(y / 10) == approx(5)
    assert x * math.log(1 + x) + 2 * y * math.log(1 + y) == approx(6.5)


def test_complex_numbers():
    total = 230 / (30 + 40j) + 230 / -100j
    values = values_of("phasor")
    assert (values["I"], values["phi"]) == approx(cmath.polar(total))


def test_rows_of_a_series():
    assert values_of("hours")["W"] == approx((12 * 25 * 8 + 10 * 16 * 10 + 10 * 20 * 6) * 3600)


def test_tables_functions_regimes_and_whole_numbers():
    values = values_of("lookup")
    seebeck = [2 * (22224 + 930.6 * t - 0.9905 * t * t) * 1e-9 * t for t in (120 + K, 40 + K)]
    assert values["c"] == approx(480)
    assert values["nu"] == approx(18e-6)
    assert values["l"] == approx(0.166)
    assert values["alpha"] == approx(20.9)
    assert values["Nu"] == approx(0.018 * (4 * 0.166 / 18e-6) ** 0.8)
    assert values["N"] == math.ceil(1 / (seebeck[0] - seebeck[1]))


def test_the_other_regime():
    assert values_of("lookup", v="1 m/s")["Nu"] == approx(0.664 * math.sqrt(0.166 / 18e-6))


def test_a_regime_is_found_for_the_inverse_question():
    assert values_of("lookup", ["v"], Nu=50)["v"] == approx((50 / 0.664) ** 2 * 18e-6 / 0.166)


@pytest.mark.parametrize("pinned", [{"theta_1": "101 degC"}, {"R": "0.5 K/W"}, {"P": "101 W"}])
def test_outside_a_table_is_an_error(pinned):
    with pytest.raises(NoSolution, match="outside the table"):
        values_of("lookup", **pinned)


def test_a_student_is_followed_from_a_wrong_intermediate():
    case = case_of("cable")
    assert case.follow("I", {"R_th": 2.0}) == approx(math.sqrt(60 * 4.61e7 * 95e-6 / 2))
    assert case.needs("R_th") == {"D_c", "D_s"}


def test_terms_that_cancel_leave_zero_and_not_noise(tmp_path):
    path = written(tmp_path, "given: {a: 0.1, b: 0.2, c: 0.3}\nunknown: {x: 1}\nlaws: {sum: x = a + b - c}\nfind: [x]")
    assert values_of(path)["x"] == 0


@pytest.mark.parametrize(
    ("unknown", "laws", "line", "cause", "remedy"),
    [
        ("{x: 1, y: 1}", ["x + y = a"], 2, "too few laws", "Add a law"),
        ("{x: 1}", ["x = a", "2*x = a"], 5, "too many laws", "Remove a law"),
        ("{x: 1}", ["x^2 = -a"], 4, "no solution", "Check the givens"),
        ("{x: 1}", ["exp(x) + x^2 = -a"], 4, "no solution", "Check the givens"),
        ("{x: {unit: 1, min: 0}}", ["x + a = 1"], 4, "outside `min: 0`", "move the limit"),
        ("{x: 1}", ["x^2 = a"], 2, "several roots", "`min`, `max` or `root`"),
        ("{x: 1}", ["x^3 - a*x = 1"], 2, "several roots", "`min`, `max` or `root`"),
        ("{x: {unit: 1, min: 0}}", ["sin(x) = 1/a"], 2, "several roots", "`min`, `max` or `root`"),
        ("{x: 1}", ["sqrt(x) = -a"], 4, "no solution", "Check the givens"),
        ("{x: 1}", ["x = 1/(a - 4)"], 4, "divides by zero", "Check the givens"),
        ("{x: 1}", ["x = a + j"], 2, "comes out complex", "complex: true"),
        ("{x: 1, y: 1}", ["x + y = a", "2*x + 2*y = 2*a"], 4, "no solution", "Check the givens"),
    ],
)
def test_what_has_no_single_answer_is_refused(tmp_path, unknown, laws, line, cause, remedy):
    listed = "".join(f"  law_{k}: {law}\n" for k, law in enumerate(laws))
    path = written(tmp_path, f"given: {{a: 4}}\nunknown: {unknown}\nlaws:\n{listed}find: [x]\n")
    with pytest.raises(DeriveError) as caught:
        values_of(path)
    assert cause in caught.value.cause
    assert remedy in caught.value.remedy
    assert f"problem.yaml:{line}:" in str(caught.value)


@pytest.mark.parametrize(
    ("limits", "law", "expected"),
    [
        ("min: 0, root: smallest", "x*tan(x) = a - 3", 0.8603335890),  # the first eigenvalue of a slab at Bi = 1
        ("min: 0, max: 1.6", "sin(x) = 2/a", math.pi / 6),
        ("min: 1.6, max: 4", "sin(x) = 2/a", 5 * math.pi / 6),
        ("root: largest", "x^3 - 6*x^2 + 11*x = a + 2", 3),
        ("root: largest", "(x - 1.01)*(x - 1.02)*exp(x) = a - 4", 1.02),  # two roots between two points of the scan
        ("min: 0", "1/x + 1/(x + 3) = 5/a", 1),
        ("max: 0", "x^2 = a", -2),
        ("min: 0", "x^0.8/x = a", 4**-5),
        ("min: 0", "2^x = 2*a", 3),
    ],
)
def test_roots_are_chosen_by_their_limits(tmp_path, limits, law, expected):
    path = written(tmp_path, f"given: {{a: 4}}\nunknown:\n  x: {{unit: 1, {limits}}}\nlaws:\n  it: {law}\nfind: [x]\n")
    assert values_of(path)["x"] == approx(expected)
