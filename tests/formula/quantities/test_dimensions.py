import pytest

from derive.errors import DeriveError, Place
from derive.formula.parser import Scope, parse_equation, parse_expr, parse_test
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.units import parse_unit

UNITS = {"D": "mm", "x": "m", "S": "mm^2", "t": "s", "v": "m/s", "n": "1", "T": "K", "nu": "m^2/s"}
SIZES = {name: parse_unit(unit).dimension for name, unit in UNITS.items()}
SCOPE = Scope({*UNITS, "z"}, {"air.nu": 1, "square": 1})


def check(text, rule=parse_equation):
    place = Place("cable.yaml", 14, 1, len(text), text)
    tables, bodies = {"air.nu": ([SIZES["T"]], SIZES["nu"])}, {"square": (["z"], parse_expr("z*z", place, SCOPE))}
    dimensions, formula = Dimensions(SIZES, tables, bodies, "law `sheath`"), rule(text, place, SCOPE)
    dimensions.check(formula)
    return dimensions.of(formula.left)


@pytest.mark.parametrize(
    "law",
    [
        "S = pi*D^2/4",
        "D = sqrt(S) + S^(1/2) + cbrt(S*D)",
        "D = max(0, D) + if(t > 0, D, inf)",
        "n = (D/x)^n*ln(D/x) + atan2(D, x)",
        "v = diff(x, t) + diff(S, t, 2)*t/D",
        "x = integral(v, t, 0, 2 s) + mean(x, t, 0, inf) + sum(k*D, k, 1, n)",
        "t = argmax(v, t, 0, 1 h)",
        "nu = air.nu(T)",
        "S = square(D)*square(n)",
    ],
)
def test_sound_laws_pass(law):
    assert check(law) == SIZES[law.split()[0]]


def test_the_message_points_at_the_term():
    with pytest.raises(DeriveError) as caught:
        check("x = D + 2*S")
    assert str(caught.value).splitlines()[:3] == [
        "cable.yaml:14:9: the terms of law `sheath` have different dimensions",
        "    x = D + 2*S",
        "            ^^^ this is an area (m²), added to a length (m)",
    ]


@pytest.mark.parametrize(
    ("law", "message"),
    [
        ("D = S", "the two sides of law `sheath`"),
        ("T = T + 20", "Give the number its unit"),
        ("n = ln(D)", "the argument of `ln` must be a pure number"),
        ("S = D^n", "do not fit for every value of `n`"),
        ("n = 2^t", "an exponent must be a pure number"),
        ("x = integral(v, t, 0, D)", "a limit for `t` must be a time"),
        ("nu = air.nu(D)", "argument of `air.nu` must be a temperature"),
        ("D = square(D)", "this is an area"),
    ],
)
def test_wrong_laws_are_refused(law, message):
    with pytest.raises(DeriveError) as caught:
        check(law)
    assert message in str(caught.value)


def test_tests_are_checked_too():
    with pytest.raises(DeriveError, match="compared with a length"):
        check("n > 0 and 1 mm < t", parse_test)
