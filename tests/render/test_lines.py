import math
import random

import pytest
from render_samples import equation, layers, measure, products, prose, random_formula, tex

from derive.page.inline import Formula
from derive.page.math import Digits, Fence, Fraction, Gap, Math, Measure, Operator, Root, Row, Script, Sign, row
from derive.render.breaks import broken
from derive.render.lines import chain, inline_pieces
from derive.render.text import math_text

WIDTH = 43.8


def starts(display):
    return [math_text(line.math).strip()[0] for line in chain(display, WIDTH).lines]


def test_a_chain_that_fits_stays_on_one_line():
    assert starts(equation("R", layers(2), measure("1,894", "K·m/W"), number="1.1")) == ["R"]


def test_a_longer_chain_breaks_before_a_relation_and_lines_the_relations_up():
    display = equation("R", layers(2), layers(3), number="1.1")
    assert starts(display) == ["=", "="]
    assert chain(display, WIDTH).head == tex("R")


def test_a_long_member_breaks_before_a_plus_rather_than_a_dot():
    assert starts(equation("C", products(8))) == ["=", "+", "+"]


def test_a_long_product_breaks_before_a_dot():
    assert starts(equation("P", r"\cdot".join([r"1234\text{ W/(m·K)}"] * 8))) == ["=", "·"]


def test_the_number_and_the_points_take_room():
    assert starts(equation("C", products(3))) == ["C"]
    assert starts(equation("C", products(3), number="10.12", aside=prose("1,5 points"))) == ["=", "+"]


def test_a_wide_root_becomes_a_power_and_a_wide_fraction_a_product():
    lines = broken(tex(r"\sqrt{\frac{aaaaaa + bbbbbb + cccccc + dddddd}{2}}"), 14)
    assert "".join(map(math_text, lines)).replace(" ", "") == "((1/2)·(aaaaaa+bbbbbb+cccccc+dddddd))^(1/2)"


def test_only_what_cannot_break_is_scaled():
    assert [line.shrink for line in chain(equation("x", products(9)), WIDTH).lines] == [None] * 3
    assert chain(equation("x", f"e^{{{products(6)}}}"), WIDTH).lines[-1].shrink < WIDTH


def test_a_formula_in_prose_may_break_only_where_it_is_long():
    assert len(inline_pieces(Formula(tex(r"S = 95\text{ mm}^2")), WIDTH)) == 1
    assert [math_text(piece.math)[-2] for piece in inline_pieces(Formula(tex(products(2))), WIDTH)[:-1]] == ["·", "·"]


def python(formula: Math) -> str:
    """The formula as a reader takes it: from left to right, powers first, then products, then sums."""
    match formula:
        case Digits(text):
            return text.replace(",", ".")
        case Measure(items):
            return python(items[0])
        case Sign(text):
            return {"·": "*", "−": "-"}.get(text, text)
        case Operator(name):
            return name
        case Gap():
            return ""
        case Row(items):
            return "".join(map(python, items))
        case Fence(left, body, right):
            return left + python(body) + right
        case Fraction(top, bottom):
            return f"(({python(top)})/({python(bottom)}))"
        case Root(body, None):
            return f"sqrt({python(body)})"
        case Script(base, None, power):
            return f"{python(base)}**({python(power)})"
    raise AssertionError(formula)


@pytest.mark.parametrize("room", [16, 25, 40])
def test_broken_lines_keep_the_value(room):
    chance, compared = random.Random(room), 0
    for _ in range(500):
        formula = random_formula(chance, 5)
        lines = broken(formula, room)
        names = {"sqrt": math.sqrt, "arctg": math.atan}
        try:
            value = eval(python(formula), names)
        except ValueError:  # the root of a negative number
            continue
        assert eval(python(row(*lines)), names) == pytest.approx(value)
        compared += len(lines) > 1
    assert compared > 100
