"""Standard problems against the formulas that textbooks give for them."""

import math

import pytest
from sampling import SAMPLES, written

import derive


def shell(q=2e6, k=20, outer=0.01, inner=0.004, alpha=500):
    surface = 120 + q * (outer**3 - inner**3) / (3 * alpha * outer**2)
    return surface + q / (6 * k) * (outer**2 - inner**2) - q * inner**3 / (3 * k) * (1 / inner - 1 / outer)


@pytest.mark.parametrize(
    ("name", "answer", "value", "line"),
    [
        ("rod", "theta_0", 120 + 2e6 * 0.01**2 / (4 * 20), "ϑ(r) = C − q_v r² / (4 λ)"),
        ("pipe", "theta_x", 120 - 80 * math.log(2) / math.log(3), "C₁ = (ϑ₂ − C₂) / ln(r₂/r₁)"),
        ("shell", "theta_0", shell(), "ϑ(r) = C₂ − C₁/r − q_v r² / (6 λ)"),
        ("free-cooling", "t_1", 4 * 500 / 0.2 * (20**-0.25 - 80**-0.25) / 60, "[1 / (ϑ − ϑ_a)^0.25]"),
        ("free-convection", "theta", 20 + (200 * 0.4**0.25 / 1.42) ** 0.8, "P = C A (ϑ − ϑ_a)^1.25 / L^0.25"),
        ("charging", "W", 47e-6 * (12**2 - 3**2) / 2 * 1e3, "−(E² τ / (2 R)) [e^(−2 t/τ)]"),
        ("draining", "T", 1000 * math.sqrt(2 * 2 / 9.81) / 60, "T = 2 A √(h₀) / (a √(2 g))"),
    ],
)
def test_the_result_and_its_way(name, answer, value, line):
    solution = derive.solve(SAMPLES / f"{name}.yaml")
    assert solution[answer] == pytest.approx(value, rel=1e-9)
    assert line in solution.text(400)
    assert "numerically" not in solution.text()


def test_an_infinite_series_is_summed_or_refused(tmp_path):
    text = "given: {x: 0.8}\nunknown: {S: 1}\nlaws:\n  series: S = sum(%s, k, 1, inf)\nfind: [S]"
    assert derive.solve(written(tmp_path, text % "x^k*sin(k*pi/2)/k"))["S"] == pytest.approx(math.atan(0.8))
    with pytest.raises(derive.DeriveError, match="has not settled"):
        derive.solve(written(tmp_path, text % "x/k"))


def test_a_series_that_starts_with_zeros_is_not_cut_short(tmp_path):
    text = "given: {x: 200}\nunknown: {S: 1}\nlaws:\n  series: S = sum(exp(-(k - x)^2/9), k, 0, inf)\nfind: [S]"
    assert derive.solve(written(tmp_path, text))["S"] == pytest.approx(3 * math.sqrt(math.pi))


def test_a_result_that_comes_out_complex_is_explained(tmp_path):
    with pytest.raises(derive.DeriveError, match="`complex: true`"):
        derive.solve(written(tmp_path, "given: {Z: 3+4j ohm}\nunknown: {Y: S}\nlaws: [Y = 1/Z]\nfind: [Y]"))
