import pytest
from render_samples import equation, layers, measure, prose, table, tex

from derive.page.blocks import Answer, Heading, Paragraph
from derive.page.math import Fraction
from derive.render.text import blocks_text, math_text


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"R_{el} I^2 = \frac{\vartheta_{max} - \vartheta_z}{R_{th}}", "R_el I² = (ϑ_max − ϑ_z) / R_th"),
        (r"\sqrt{\frac{a - b}{R_{el} R_{th}}}", "√((a − b) / (R_el R_th))"),
        (r"\frac{a}{2\pi}", "a/(2π)"),
        (r"\frac{a}{b} c", "(a/b) c"),
        (r"\frac{\frac{a}{b}}{\frac{c}{d}}", "(a/b)/(c/d)"),
        (r"\ln\frac{a}{b} - \frac{c}{d}", "ln (a/b) − c/d"),
        (r"\sqrt{a^2} + \sqrt{2} x", "√(a²) + √2 x"),
        (r"e^{-t/\tau} + x^{0,8} + 10^{-4}", "e^(−t/τ) + x^0,8 + 10⁻⁴"),
        (r"-a - (-b)", "−a − (−b)"),
        (r"T_1^4 + \dot{Q}", "T₁⁴ + Q̇"),
        (r"\frac{\mathrm{d}T}{\mathrm{d}x}", "dT/dx"),
        (r"\int_0^L q\,\mathrm{d}x", "∫_0^L q dx"),
    ],
)
def test_a_formula_on_one_line_has_the_brackets_that_it_needs(latex, text):
    assert math_text(tex(latex)) == text


def test_a_value_with_a_compound_unit_is_bracketed_below_the_line():
    assert math_text(Fraction(measure("6", "K"), measure("2", "W"))) == "6 K / 2 W"
    assert math_text(Fraction(measure("6", "K"), measure("2", "K/W"))) == "6 K / (2 K/W)"


def test_a_step_has_its_number_at_the_right():
    blocks = [
        Heading(prose("Cable"), 1, prose("2 points")),
        Paragraph(prose("Ohm's law:"), "lead"),
        equation("U", "RI", measure("6", "V"), number="1.1"),
        Answer(prose("$U = 6$")),
    ]
    assert blocks_text(blocks, width=30).splitlines() == [
        "Cable  [2 points]",
        "=================",
        "",
        "Ohm's law:",
        "    U = RI = 6 V         (1.1)",
        "",
        "┌───────┐",
        "│ U = 6 │",
        "└───────┘",
    ]


def test_a_long_chain_breaks_before_its_signs():
    lines = blocks_text([equation("R", r"R_1 + R_2", layers(4), measure("2", "K/W"), number="1.2")]).splitlines()
    assert max(map(len, lines)) <= 100
    assert [line.split()[0] for line in lines] == ["R", "=", "+", "+", "+"]


def test_a_table_lines_up():
    assert blocks_text([table(1, 2)]).splitlines()[1:] == [
        "    Вар.    ϑ₁, °C",
        "    ────  ────────",
        "    r000  10001,25",
    ]
