import math

import pytest

from derive.errors import DeriveError, Place
from derive.formula import tree as t
from derive.formula.algebra import whole
from derive.formula.evaluate import compile_expr, compile_test
from derive.formula.parser import Scope, parse_equation, parse_expr, parse_test

VALUES = {"a": 2.0, "b": 3.0, "I": 5.0, "m": 7.0, "T": 300.0, "lambda": 0.5, "R_из": 4.0}
SCOPE = Scope({*VALUES, "x", "theta", "d_i"}, {"theta": 1, "air.nu": 1, "K0": 2}, {"i": 3})
A, B, X = t.Name("a"), t.Name("b"), t.Name("x")


def parsed(text, rule=parse_expr):
    return rule(text, Place("laws.yaml", 3, 1, len(text), text), SCOPE)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-a^2", -4),
        ("a^-1", 0.5),
        ("a^b^2", 512),
        ("a**b", 8),
        ("a/b*I", 10 / 3),
        ("a - b - I", -6),
        ("I²·R_из − a×lambda", 99),
        ("0,16*a", 0.32),
        ("sqrt(6,25)", 2.5),
        ("max(a, (0,5))", 2),
        ("4,61·10^7", 4.61e7),
        ("24 000", 24000),
        ("20 degC", 293.15),
        ("20 °C", 293.15),
        ("30 %", 0.3),
        ("95 mm^2", 95e-6),
        ("95 mm2", 95e-6),
        ("(95 mm)^2", 0.009025),
        ("2 [m]*m", 14),
        ("23 [kW/(m^2*K)]", 23000),
        ("tg(45°) + lg(100)", 3),
        ("re(exp(j*pi))", -1),
        ("if(a < b, I, m)", 5),
        ("sum(k^2, k, 1, b)", 14),
        ("integral(1/x, x, 1, a)", math.log(2)),
    ],
)
def test_values(text, value):
    assert compile_expr(parsed(text), {})(VALUES) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("b - a", t.Add((B, t.Neg(A)))),
        ("a + (b + x)", t.Add((A, t.Add((B, X))))),
        ("a*(b*x)", t.Mul((A, t.Mul((B, X))))),
        ("theta'(a)", t.UserCall("theta", (A,), 1)),
        ("air.nu(a)", t.UserCall("air.nu", (A,))),
        ("K0(a, b)", t.UserCall("K0", (A, B))),  # not the Bessel function
        ("diff(theta, x, 2)", t.Deriv(t.Name("theta"), "x", 2)),
        ("sum(d_i, i)", t.OverRange("sum", t.Name("d_i"), "i", whole(1), whole(3))),
    ],
)
def test_the_tree_keeps_what_was_written(text, tree):
    assert parsed(text) == tree


def test_nodes_know_their_place():
    law = parsed("a = b + 2*I", parse_equation)
    assert [(node.place.column, node.place.width) for node in law.right.terms] == [(5, 1), (9, 3)]


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("1 < a ≤ 2 < b", True),
        ("a > b or a < b and I = 5", True),
        ("(a < b or a > b) and I != 5", False),
        ("(a + b) >= I", True),
        ("always", True),
        ("never", False),
    ],
)
def test_tests(text, holds):
    assert compile_test(parsed(text, parse_test), {})(VALUES) is holds


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2 m", "`2*m` for the product, or `2 [m]` for the unit"),
        ("2a", "no implicit multiplication: write `2*a`"),
        ("a(b + 1)", "no implicit multiplication"),
        ("lamda", "Did you mean `lambda`?"),
        ("Т", "Cyrillic letter that looks like a Latin one"),
        ("log(a)", "`ln` for the natural logarithm"),
        ("max(0,5, a)", "may be one number or two"),
        ("95 [mm]^2", "to the unit or to the whole quantity"),
        ("4 mm^(1/2)", "to the unit or to the whole quantity"),
        ("2 km/s", "square brackets"),
        ("9^9^9^9", "too large"),
        ("(" * 60 + "a" + ")" * 60, "nested more than"),
        ("a+" * 1500 + "a", "longer than"),
        (r"\frac{a}{b}", "not LaTeX"),
        ("sqrt(a", "`)` should follow"),
        ("integral(x, x)", "`integral(f, x, from, to)`"),
        ("__import__(a)", "is not declared"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, message):
    with pytest.raises(DeriveError) as caught:
        parsed(text)
    assert message in str(caught.value)
    assert caught.value.place.line == 3
