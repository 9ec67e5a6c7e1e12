import cmath
import math

import pytest

from derive.errors import DeriveError
from derive.formula.quantities.phasors import parse_value

POLAR = cmath.rect(10, -math.pi / 6)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((text, 3 + 4j) for text in ("3 + 4j ohm", "3+j4 Ом", "(3 + j 4) Ω", "3 ohm + j4 ohm", "3 + j*4", "3+4i")),
        *((text, POLAR) for text in ("10∠-30° ohm", "10 ohm ∠ −30°", "10 < -30 deg ohm", "10*exp(-j30°) ohm")),
        *((text, POLAR) for text in ("10 e^(-j30°) V", "(10∠-30°) V", "10∠(-30°)", "0,01∠330° kV")),
        ("-3,5 - j0,5 kohm", -3500 - 500j),
        ("-j4 ohm", -4j),
        ("4j", 4j),
        ("1e-3j", 0.001j),
        ("12e-3 - 2e-3j S", 0.012 - 0.002j),
        ("2∠0.5 rad V", cmath.rect(2, 0.5)),
        ("230∠0 V", 230),
    ],
)
def test_complex_values_are_read_and_read_back(text, expected):
    value = parse_value(text)
    assert value.si == pytest.approx(expected)
    assert parse_value(str(value)) == value


@pytest.mark.parametrize(("text", "expected"), [("4 J", 4), ("4 in", 0.1016), ("5 min", 300), ("1e-3 psi", 6.894757)])
def test_units_with_i_or_j_stay_real(text, expected):
    assert parse_value(text).si == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [("10∠30 ohm", "lacks its unit"), ("3 V + j4 ohm", "differ in dimension"), ("3 + j4 degC", "cannot be complex")],
)
def test_what_is_refused(text, message):
    with pytest.raises(DeriveError, match=message):
        parse_value(text)
