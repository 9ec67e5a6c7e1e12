import pytest
from proofreading import storeys

from derive.document.notation.printer import Notation
from derive.errors import Place
from derive.formula import tree as t
from derive.formula.parser import Scope, parse_expr
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.quantity import KELVIN
from derive.render.latex_math import math_latex
from derive.render.text import math_text
from derive.source.text.language import load_language

SCOPE = Scope({"a", "b", "x", "U_1", "theta", "tan_delta", "ratio", "loss"}, {"theta": 1, "air.nu": 1})


def notation(code="en", **subscripts):
    return Notation(
        load_language(code), {"ratio": "a/b", "loss": r"\tan\delta_1", "hot": r"\vartheta_{h1,ins}"}, subscripts, {}
    )


def printed(text, code="en", spell=math_text, **values):
    tree = parse_expr(text, Place("laws.yaml"), SCOPE)
    numbers = {name: t.Num(parse_quantity(value)) for name, value in values.items()}
    return spell(notation(code).expr(t.substitute(tree, numbers)))


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("theta_max", r"\vartheta_{\mathrm{max}}"),
        ("epsilon", r"\varepsilon"),
        ("phi_1", r"\varphi_{1}"),
        ("Nu", r"\mathrm{Nu}"),
        ("R_из", r"R_{\text{из}}"),
        ("theta_h1", r"\vartheta_{\mathrm{h}1}"),
        ("theta_inf", r"\vartheta_{\infty}"),
        ("cos_phi", r"\cos\,\varphi"),
        ("dtheta", r"\Delta\vartheta"),
        ("Delta_p", r"\Delta p"),
        ("ΔT_1", r"\Delta T_{1}"),
        ("Q_dot", r"\dot{Q}"),
        ("air.nu", r"\nu"),
    ],
)
def test_a_name_gives_its_symbol(name, latex):
    assert math_latex(notation().symbol(name)) == latex


@pytest.mark.parametrize(
    ("name", "text"), [("R_ins_h", "R_из,г"), ("theta_h1", "ϑ_г1"), ("hot", "ϑ_г1,из"), ("tan_delta", "tg δ")]
)
def test_symbols_follow_the_language(name, text):
    assert math_text(notation("ru", ins="из", h="г").symbol(name)) == text


@pytest.mark.parametrize(
    ("code", "typed", "text"),
    [
        ("en", "0.16 W/(m^2*K)", "0.16 W/(m²·K)"),
        ("sr", "0.16 W/(m^2*K)", "0,16 W/(m²·K)"),
        ("cs", "0.16 W/(m^2*K)", "0,16 W·m⁻²·K⁻¹"),
        ("ru", "0.16 W/(m^2*K)", "0,16 Вт/(м²·К)"),
        ("ru", "2 kg/kWh", "2 кг/(кВт·ч)"),
        ("ru", "2 1/kWh", "2 (кВт·ч)⁻¹"),
        ("pl", "2.30e-4 uohm*m", "2,30·10⁻⁴ µΩ·m"),
        ("en", "30 %", "30 %"),
        ("en", "30 deg", "30°"),
    ],
)
def test_quantities_follow_the_language(code, typed, text):
    assert math_text(notation(code).quantity(parse_quantity(typed))) == text


@pytest.mark.parametrize(
    ("formula", "values", "text"),
    [
        ("a - b", {"a": "5", "b": "-3"}, "5 − (−3)"),
        ("a + b", {"a": "-5 degC", "b": "-5 K"}, "−5 °C + (−5 K)"),
        ("a^2", {"a": "95 mm"}, "(95 mm)²"),
        ("a^2", {"a": "2e3"}, "(2·10³)²"),
        ("a^2", {"a": "-2"}, "(−2)²"),
        ("2*pi*a*b", {}, "2 π a b"),
        ("2*pi*a*b", {"a": "3 m", "b": "4"}, "2 π · 3 m · 4"),
        ("(2*a)*x", {"a": "3 m"}, "2 · 3 m · x"),
        ("a - (b - x)", {}, "a − (b − x)"),
        ("a*tan_delta*U_1^2", {}, "a tan δ · U₁²"),
        ("ratio^2", {}, "(a/b)²"),
        ("sin(a)^2", {}, "sin²(a)"),
        ("exp(-a/b)", {}, "e^(−a/b)"),
        ("(a*sum(k, k, 1, 3))*b", {}, "(a ∑_(k=1)^3 k) b"),
        ("abs(conj(a)) + J0(ceil(b))", {}, "|a*| + J₀(⌈b⌉)"),
        ("theta'(a) + air.nu(b)", {}, "ϑ′(a) + ν(b)"),
    ],
)
def test_brackets_and_dots_stand_where_they_are_needed(formula, values, text):
    assert printed(formula, **values) == text


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("integral(1/theta, x, a, b)", r"\int_{a}^{b}\frac{\mathrm{d}x}{\vartheta}"),
        ("mean(theta, x, a, b)", r"\frac{1}{b - a}\,\int_{a}^{b}\vartheta\,\mathrm{d}x"),
        ("diff(theta, x, 2)", r"\frac{\mathrm{d}^{2}\vartheta}{\mathrm{d}x^{2}}"),
        ("maximum(theta, x, 0, a)", r"\max_{0 \le x \le a}\vartheta"),
    ],
)
def test_calculus(formula, latex):
    assert printed(formula, spell=math_latex) == latex


def test_a_function_in_a_symbol_follows_the_language():
    assert printed("loss*a", "sr") == "tg δ₁ · a"


def test_arguments_are_not_separated_by_a_decimal_comma():
    assert printed("max(a, b)", "sr", a="0.5", b="2") == "max(0,5; 2)"


def test_a_temperature_turned_into_kelvin():
    number = parse_expr("80 + 273.15", Place("laws.yaml"), SCOPE)
    assert math_text(notation("sr").expr(t.WithUnit(number, KELVIN))) == "(80 + 273,15) K"


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("ln(a/b)/(2*x)", "(1 / (2 x)) ln(a/b)"),
        ("(a*x/(b + x))/(U_1/(a + b))", "a x (a + b) / ((b + x) U₁)"),
        ("1/(1/a + 1/b)", "1 / (1/a + 1/b)"),
        ("(a + b) + x", "a + b + x"),
        ("(a - b) + (a - x)", "(a − b) + (a − x)"),
    ],
)
def test_of_equal_forms_the_most_legible_is_printed(formula, text):
    assert math_text(notation().formula(parse_expr(formula, Place("laws.yaml"), SCOPE))) == text


def test_no_more_than_two_fractions_are_stacked():
    tower = notation().formula(parse_expr("1/(a + 1/(b + 1/(x + 1/(a + b))))", Place("laws.yaml"), SCOPE))
    assert storeys(tower) == 2
