"""The calculator judges the keys, so it is itself held to values worked out by hand."""

import math

import pytest
from calculator import calculate, calculate_text, holds, last_digit


@pytest.mark.parametrize(
    ("latex", "unit", "expected"),
    [
        (r"70\ \text{°C} - 10\ \text{°C}", "K", 60),
        (r"(80 + 273{,}15)\ \mathrm{K}", "K", 353.15),
        (r"(95\ \mathrm{mm})^{2}", "cm^2", 90.25),
        (r"95\ \mathrm{mm}^{2}", "cm^2", 0.95),
        (r"24\,000\ \text{кВт·ч}", "GJ", 86.4),
        (r"2{,}5{\cdot}10^{-3}\ \text{W/(m}^{2}\text{·K)} \cdot 4\ \mathrm{m}^{2}", "mW/K", 10),
        (r"30\ \% \cdot \sin(30\text{°})", "1", 0.15),
        (r"\sqrt[3]{-8} - (-3)", "1", 1),
        (r"\left|(3 + \mathrm{j}\,4)\ \text{Ω}\right|", "ohm", 5),
        (r"(3 + \mathrm{j}\,4)^{*}", "1", 3 - 4j),
        (r"\operatorname{tg}\left(\frac{\pi}{4}\right) \cdot \mathrm{e}^{-1/2}", "1", math.exp(-0.5)),
        (r"\mathrm{J}_{0}(2.404825557695773) + \lceil 0.1 \cdot 30\rceil", "1", 3),
        (r"\int_{1\ \mathrm{m}}^{2\ \mathrm{m}}\frac{\mathrm{d}x}{x}", "1", math.log(2)),
        (r"\int_{0}^{3\ \mathrm{s}}t^{2}\,\mathrm{d}t", "s^3", 9),
        (r"\left[\frac{x^{3}}{3}\right]_{0}^{3}", "1", 9),
        (r"\sum_{k = 1}^{4}k^{2} + 1", "1", 31),
        (r"\max_{0 \le x \le 4}x\,(4 - x)", "1", 4),
    ],
)
def test_printed_formulas(latex, unit, expected):
    assert calculate(latex, unit) == pytest.approx(expected)


def test_the_terminal_form():
    assert calculate_text("√(9 m²) / (2·10⁻³ m/s) − 5 min", "s") == pytest.approx(1200)


def test_symbols_are_bound_by_their_latex():
    symbols = {r"\vartheta_{1}": (30, "degC"), "R": r"2\ \text{K/W}", r"\lambda": lambda x: (x / 10, "W")}
    assert calculate(r"\frac{\vartheta_{1} - 10\ \text{°C}}{R} + \lambda(20)", "W", symbols) == pytest.approx(12)


@pytest.mark.parametrize(
    "latex", [r"1\ \mathrm{m} + 1\ \mathrm{s}", r"1\ \mathrm{m}", "5 - -3", r"2\,3", r"\ln(2\ \mathrm{m})"]
)
def test_what_a_student_could_not_compute_fails(latex):
    with pytest.raises(AssertionError):
        calculate(latex, "1")


def test_comparisons():
    assert holds(r"100\ \mathrm{A} < 0.3\ \mathrm{kA} \le 300\ \mathrm{A}")
    assert not holds(r"2300 < 2300 \vee (1 < 2 \wedge 3 < 2)")


@pytest.mark.parametrize(
    ("latex", "step"),
    [(r"1{,}900\ \mathrm{m}^{2}", 1e-3), (r"11\,533", 1), (r"-2.283{\cdot}10^{-4}\ \text{Ω/m}", 1e-7), ("10^{6}", 1e6)],
)
def test_the_last_digit(latex, step):
    assert last_digit(latex) == pytest.approx(step)


def test_the_last_digit_in_another_unit():
    assert last_digit(r"2.5\ \mathrm{kW}", "W") == pytest.approx(100)
