"""Whatever is typed, the readers give a value or a DeriveError."""

import math
import random

import pytest

from derive.errors import DeriveError, Place
from derive.formula.parser import Scope, parse_equation, parse_expr, parse_test
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.units import parse_unit

UNIT_PIECES = [
    *"mKWkhsg1230-/*·^()²⁻¹°%Ωµ.,{} мКС",
    "kg",
    "degC",
    "Вт",
    "ohm",
    "^-2",
    "^(1/2)",
    "^999",
    "\u00a0",
    "٣",
    "½",
]
NUMBER_PIECES = [*"0159,.e-−+ ·^", "10^", "000", "e308", "⁷", "\u202f", "٣", " m", " °C", "/K", "[", "]"]
FORMULA_PIECES = [
    *"ax0129+-*/^(),'=<>²⁻%°[] .ej∞≤٣½①",
    " m",
    " K",
    "0,5",
    "1e99",
    " degC",
    " [W/K]",
    " and ",
    " or ",
    "inf",
]
FORMULA_PIECES += [f"{name}(" for name in ("sqrt", "ln", "max", "if", "sum", "diff", "integral", "f", "round", "J0")]
FORMULAS = [
    "a = sqrt(x^2 + (2 m)^2)",
    "if(a < x, f(a), 0,5*x)",
    "sum(a/k, k, 1, 3)",
    "diff(f(x), x, 2)*a²",
    "0 < a <= x",
]
FORMULAS += ["x = a + f(a)/2", "a^2 = x*(a - 3 mm)", "(a > x or a = 2 m) and x != 0"]
SCOPE = Scope({"a", "x"}, {"f": 1})
LENGTH = parse_unit("m").dimension


def texts(pieces, starts, count, seed=1):
    chance = random.Random(seed)
    for _ in range(count):
        text = chance.choice(starts)
        for _ in range(chance.randint(1, 3 if text else 8)):
            at = chance.randint(0, len(text)) if starts != [""] else len(text)
            text = text[:at] + chance.choice(pieces) + text[at + chance.choice([0, 0, 1, 3]) :]
        yield text


def accepted(read, texts):
    found = []
    for text in texts:
        try:
            found.append(read(text))
        except DeriveError as error:
            assert error.cause and error.remedy, text
        except Exception as error:
            pytest.fail(f"{text!r} gives {error!r}")
    return found


def test_units_read_back_from_their_own_spelling():
    units = accepted(parse_unit, texts(UNIT_PIECES, ["", "W/(m^2*K)", "mK/W"], 4000))
    assert len(units) > 200
    for unit in units:
        again = parse_unit(str(unit))
        assert (again.dimension, again.offset) == (unit.dimension, unit.offset), str(unit)
        assert again.factor == pytest.approx(unit.factor, rel=1e-12, abs=0)


def test_quantities_read_back_from_their_own_spelling():
    quantities = accepted(parse_quantity, texts(NUMBER_PIECES, ["", "4,61·10^7 S/m", "24 000"], 4000))
    assert len(quantities) > 200
    assert all(math.isfinite(one.si) and parse_quantity(str(one)) == one for one in quantities)


@pytest.mark.parametrize("rule", [parse_expr, parse_equation, parse_test])
def test_formulas(rule):
    dimensions = Dimensions({"a": LENGTH, "x": LENGTH}, {"f": ([LENGTH], LENGTH)})

    def read(text):
        formula = rule(text, Place("laws.yaml", 1, 1, len(text), text), SCOPE)
        return dimensions.of(formula) if rule is parse_expr else dimensions.check(formula)

    assert len(accepted(read, texts(FORMULA_PIECES, ["", *FORMULAS], 5000))) > 10
