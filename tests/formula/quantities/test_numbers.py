import pytest

from derive.errors import DeriveError
from derive.formula.quantities.numbers import converted, parse_number, parse_quantity, rounded
from derive.formula.quantities.units import parse_unit


@pytest.mark.parametrize(
    ("typed", "plain", "si"),
    [
        ("0,16 W/(m·K)", "0.16 W/(m*K)", 0.16),
        ("4,61·10^7", "4.61e7", 4.61e7),
        ("4,61×10⁻⁷ m", "4.61e-7 m", 4.61e-7),
        ("1e-3", "1e-3", 1e-3),
        ("10^5 Pa", "1e5 Pa", 1e5),
        ("24 000", "24000", 24000),
        ("1\u00a0000\u202f000,5\u00a0t", "1000000.5 t", 1000000500),
        ("2.50 mm", "2.50 mm", 0.0025),
        ("95 mm²", "95 mm^2", 95e-6),
        ("70°С", "70 degC", 343.15),
        ("−5 °C", "-5 degC", 268.15),
        ("30%", "30 %", 0.3),
        ("0,004 1/K", "0.004 1/K", 0.004),
        ("3.9e-3/K", "3.9e-3 1/K", 0.0039),
        ("2 kWh", "2 kWh", 7.2e6),
        ("1 kcal", "1 kcal", 4186.8),
        ("1,013 bar", "1.013 bar", 101300),
        ("0,500", "0.500", 0.5),
        ("23 [W/(m^2*K)]", "23 W/(m^2*K)", 23),
    ],
)
def test_quantities_as_they_are_typed(typed, plain, si):
    quantity = parse_quantity(typed)
    assert (str(quantity), quantity.si) == (plain, pytest.approx(si))
    assert parse_quantity(plain) == quantity


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1,000 W", "`1000` or `1.000`"),
        ("1.000,5", "one decimal mark"),
        ("1,000,000", "one decimal mark"),
        ("24 00", "one number"),
        ("mm", "does not begin with a number"),
        ("1e999", "too large"),
        ("1/2", "cannot be read as a unit"),
        ("4,61·107", "cannot be read as a unit"),  # a power that was lost in pasting
    ],
)
def test_what_could_be_misread_is_refused(typed, message):
    with pytest.raises(DeriveError) as caught:
        parse_quantity(typed)
    assert message in str(caught.value)


def test_a_comma_is_decimal_where_the_language_says_so():
    assert parse_quantity("1,900 K/W", decimal_comma=True).si == 1.9


def test_a_bare_number_takes_the_default_unit():
    assert str(parse_quantity("95", default=parse_unit("mm^2"))) == "95 mm^2"
    with pytest.raises(DeriveError, match="without a unit"):
        parse_number("95 mm")


@pytest.mark.parametrize(
    ("si", "unit", "digits", "printed"),
    [
        (2.5, "1", 1, "3"),
        (-2.5, "1", 1, "-3"),
        (1.005, "1", 3, "1.01"),  # the float is just below the half
        (1.89996, "1", 4, "1.900"),
        (96.00000000000001, "1", 4, "96"),
        (0.0925, "1", 4, "0.0925"),
        (11533.2, "W", 4, "11533 W"),
        (9.99996, "1", 4, "10.00"),
        (9999.6, "1", 4, "10000"),
        (999999.7, "1", 4, "1.000e6"),
        (12345678, "1", 4, "1.235e7"),
        (0.00022834, "ohm/m", 4, "2.283e-4 ohm/m"),
        (0.001, "1", 4, "0.001"),
        (273.15000000000003, "degC", 4, "0 degC"),
        (0.30456, "%", 3, "30.5 %"),
    ],
)
def test_rounding(si, unit, digits, printed):
    assert str(rounded(si, parse_unit(unit), digits)) == printed


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("80 degC", "K", "353.15 K"),
        ("0.3 m", "mm", "300 mm"),
        ("2.50 J/s", "W", "2.50 W"),
        ("68 degF", "degC", "20 degC"),
    ],
)
def test_conversion_is_exact_where_it_can_be(typed, unit, expected):
    assert str(converted(parse_quantity(typed), parse_unit(unit))) == expected
