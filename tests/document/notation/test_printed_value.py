"""Whatever the tree, a reader of its printed form gets the value that the tree has."""

import cmath
import random
from decimal import Decimal

import pytest
from calculator import calculate, calculate_text

from derive.document.notation.printer import Notation
from derive.formula import tree as t
from derive.formula.algebra import whole
from derive.formula.evaluate import compile_expr
from derive.formula.functions import FUNCTIONS
from derive.formula.quantities.quantity import Quantity
from derive.formula.quantities.units import parse_unit
from derive.render.latex_math import math_latex
from derive.render.text import math_text
from derive.source.text.language import load_language

# By the powers of metre and second. Energy and the rest come in as ratios of like quantities.
UNITS = {
    (0, 0): ["1", "1", "1", "%", "deg"],
    (1, 0): ["m", "mm", "km"],
    (2, 0): ["mm^2", "m^2"],
    (0, 1): ["s", "min", "h"],
}
UNITS |= {(1, -1): ["m/s", "km/h"], (0, -1): ["Hz", "1/min", "rpm"]}
ALIKE = [("kWh", "MJ"), ("W/(m^2*K)", "kcal/(m^2*h*K)"), ("1/kWh", "1/J"), ("uohm*m", "ohm*mm^2/m"), ("K", "mK")]
ALIKE += [("rpm/V", "Hz/kV"), ("J/kVA", "J/W"), ("mm^(1/3)", "m^(1/3)")]
OF_NUMBERS = [name for name, function in FUNCTIONS.items() if function.rule == "pure"]
PURE = (0, 0)


class Trees:
    """Random trees of a wanted dimension."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.running = []

    def number(self, unit):
        digits = Decimal(self.random.randint(1, 99999)).scaleb(-self.random.choice([0, 3, 4, 4, 4, 5]))
        digits = self.random.choice([digits, digits, Decimal(self.random.randint(1, 5))])
        exponent = self.random.choice([0, 0, 0, 0, 0, 2, -3])
        return t.Num(Quantity(digits * self.random.choice([1, 1, -1]), parse_unit(unit), exponent))

    def leaf(self, kind):
        if kind == PURE and self.random.random() < 0.3:
            return self.random.choice([t.Const("pi"), *(t.Name(name) for name in self.running * 4)])
        return self.number(self.random.choice(UNITS.get(kind) or [unit_of(kind)]))

    def tree(self, kind, depth):
        if not depth:
            return self.leaf(kind)
        choice, other = self.random.choice, self.random.choice([PURE, PURE, *UNITS])

        def below(kind=kind):
            return self.tree(kind, self.random.randint(max(depth - 2, 0), depth - 1))

        def beside(way):
            return below((kind[0] + way * other[0], kind[1] + way * other[1]))

        forms = [
            lambda: t.Neg(below()),
            lambda: t.Add((below(), choice([t.Neg, lambda x: x])(below()), t.Neg(below()))),
            lambda: t.Add((below(), below())),
            lambda: t.Mul((beside(-1), below(other))),
            lambda: t.Mul((below(PURE), beside(-1), below(other))),
            lambda: t.Div(beside(1), below(other)),
            lambda: t.Div(beside(1), below(other)),
            lambda: t.Pow(below((-kind[0], -kind[1])), whole(-1)),
            lambda: t.BuiltinCall("sqrt", (below((2 * kind[0], 2 * kind[1])),)),
            lambda: t.Pow(below((3 * kind[0], 3 * kind[1])), t.Div(whole(1), whole(3))),
            lambda: t.BuiltinCall(choice(["min", "max"]), (below(), below())),
            lambda: t.BuiltinCall(
                choice(["abs", "re", "im", "conj"]), (t.Add((below(), t.Mul((t.Const("j"), below())))),)
            ),
            lambda: t.Mul((t.Div(*map(self.number, choice(ALIKE))), below())),
            lambda: t.If(t.Compare((below(other), below(other)), (choice(["<", ">="]),)), below(), below()),
        ]
        if kind[0] % 2 == kind[1] % 2 == 0:
            forms += [lambda: t.Pow(below((kind[0] // 2, kind[1] // 2)), whole(2))] * 2
        if kind == PURE:
            forms += [
                lambda: t.BuiltinCall(choice(OF_NUMBERS), (below(),)),
                lambda: t.BuiltinCall("exp", (below(),)),
            ] * 2
            forms += [lambda: t.Pow(below(), below()), lambda: t.BuiltinCall("atan2", (below(other), below(other)))]
        if not self.running:
            forms += [lambda: t.WithUnit(below(PURE), parse_unit(unit_of(kind))), lambda: self.over(kind, below)]
        return choice(forms)()

    def over(self, kind, below):
        how = self.random.choice(["sum", "sum", "bracket", "integral", "mean", "maximum"])
        self.running.append("k" if how == "sum" else "x")
        x = t.Name(self.running[-1])
        if how in ("sum", "bracket"):
            body = t.Mul((below(), x))
        else:  # smooth, so that two numerical methods agree
            body = t.Add((t.Div(self.number(unit_of(kind)), x), t.Mul((self.number(unit_of(kind)), x))))
        return t.OverRange(how, body, self.running.pop(), whole(1), whole(3))


def unit_of(kind):
    return "*".join(f"{name}^{power}" for name, power in zip("ms", kind, strict=True) if power) or "1"


def value_of(tree):
    """None where there is none, or where rounding errors would decide it."""
    try:
        parts = [part for part in t.walk(tree) if not t.names(part)]
        values = [compile_expr(part, {})({}) for part in parts]
        is_tame = all(value == 0 or 1e-9 < abs(value) < 1e9 for value in values)
        angles = [compile_expr(part.args[0], {})({}) for part in parts if isinstance(part, t.BuiltinCall)]
        return values[0] if is_tame and all(0 < abs(angle) < 1e4 for angle in angles) else None
    except (ArithmeticError, ValueError, TypeError):
        return None


def examples(seed, count):
    trees, found = Trees(seed), 0
    while found < count:
        kind = trees.random.choice([PURE, *UNITS])
        tree = trees.tree(kind, trees.random.randint(1, 4))
        if (value := value_of(tree)) is not None and cmath.isfinite(value):
            found += 1
            yield tree, unit_of(kind), value


@pytest.mark.sweep(every=4)
@pytest.mark.parametrize("code", ["en", "sr", "pl", "cs", "ru"])
@pytest.mark.parametrize(
    ("spell", "read"), [(math_latex, calculate), (math_text, calculate_text)], ids=["latex", "text"]
)
def test_the_printed_form_keeps_the_value(code, spell, read):
    notation = Notation(load_language(code), {}, {}, {})
    for tree, unit, value in examples(code, 300):
        printed = spell(notation.expr(tree))
        try:
            found = read(printed, unit)
        except (AssertionError, ArithmeticError, ValueError) as fault:
            pytest.fail(f"{printed} cannot be computed: {fault}")
        assert found == pytest.approx(value, rel=1e-6, abs=1e-12), printed


def test_the_examples_hold_every_kind_of_node_and_negative_values():
    nodes = [node for tree, _, _ in examples("en", 300) for node in t.walk(tree)]
    kinds = {t.Num, t.Const, t.Neg, t.Add, t.Mul, t.Div, t.Pow, t.BuiltinCall, t.OverRange, t.WithUnit, t.If, t.Name}
    assert {type(node) for node in nodes} == kinds
    numbers = [node.value.number for node in nodes if isinstance(node, t.Num)]
    assert sum(number < 0 for number in numbers) > len(numbers) / 10
