import subprocess
import sys

import pint
import pytest

from derive.errors import DeriveError
from derive.formula.quantities import unit_table
from derive.formula.quantities.units import describe, parse_unit

SPELLED = {
    "mm^2": ["mm²", "mm2", "mm**2", "мм²"],
    "m^3/h": ["m3/h", "м³/ч"],
    "W/(m*K)": ["W/(m·K)", "W/mK", "W/m·K", "W/m K", "W/m/K", "W·m⁻¹·K⁻¹", "W m-1 K-1", "Вт/(м·К)", "Вт/мК"],
    "W/(m^2*K)": ["W/m^2K", "W/m²K", "W/m2K", "W·m⁻²·K⁻¹", "Вт/м²·К", "W/(m^{2} K)"],
    "J/(kg*K)": ["J/kgK", "Дж/кгК"],
    "J/(kg*degC)": ["J/kg°C", "J/(kg·°С)"],
    "kJ/(m^3*K)": ["kJ/m^3K"],
    "K*m/W": ["Km/W", "K·m/W"],
    "m*K/W": ["mK/W", "м·К/Вт"],
    "degC": ["°C", "°С", "℃", "° C", "ºC"],
    "ohm": ["\u03a9", "\u2126", "Ohm", "Ом"],
    "ohm*mm^2/m": ["Ωmm²/m", "Ом·мм²/м"],
    "uF": ["\u00b5F", "\u03bcF", "мкФ"],
    "N*m": ["Nm", "N·m", "Н·м"],
    "kN*m": ["kNm"],
    "kW*h": ["кВт·ч", "кВтч"],
    "1/K": ["K^-1", "K⁻¹", "/K"],
    "deg": ["°"],
    "rpm": ["об/мин", "ot/min", "obr/min"],
    "L": ["l", "л"],
    "1": ["", "-"],
}


@pytest.mark.parametrize(("plain", "typed"), [(plain, typed) for plain, forms in SPELLED.items() for typed in forms])
def test_units_as_they_are_typed(plain, typed):
    assert str(parse_unit(typed)) == plain
    assert parse_unit(plain) == parse_unit(typed)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("W/m*K", "`W/(m*K)`"),
        ("KW", "Write `kW`"),
        ("kw", "Did you mean `kW`?"),
        ("mw", "`MW` or `mW`"),
        ("kg/ms", "`kg/(m*s)`"),
        ("W·mK^-1", "`m*K^-1` or `(m*K)^-1`"),
        ("кW", "mixes Latin and Cyrillic"),
        ("W/(m*K", "brackets"),
        ("W/", "incomplete"),
        ("km^999", "too large"),
        ("cmHg", "is not a unit"),
        ("inchs", "is not a unit"),  # Pint would take a plural
        ("mpsi", "is not a unit"),  # and any prefix
    ],
)
def test_what_could_be_misread_is_refused(typed, message):
    with pytest.raises(DeriveError) as caught:
        parse_unit(typed)
    assert message in str(caught.value)


def test_a_scale_has_its_offset_only_when_it_stands_alone():
    assert parse_unit("degC").to_si(20) == pytest.approx(293.15)
    assert parse_unit("degF").to_si(212) == pytest.approx(373.15)
    assert parse_unit("degC/W").to_si(20) == 20
    assert parse_unit("1/degF").to_si(5) == pytest.approx(9)


def test_the_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    # Revolutions are counted, and the calorie is the international one.
    theirs = {"rpm": "1/min", "cal": "cal_it", "var": "VA", "degC": "delta_degC", "degF": "delta_degF", "%": "percent"}
    theirs["t"] = "tonne"  # Pint's kt is the knot
    theirs |= dict.fromkeys(unit_table.LABELS, "dimensionless")
    bases = ("length", "mass", "time", "current", "temperature", "substance", "luminosity")
    for symbol, (_, _, prefixes) in unit_table.UNITS.items():
        for prefix in ("", *prefixes):
            expected = registry.Quantity(1, prefix + theirs.get(symbol, symbol)).to_base_units()
            unit = parse_unit(prefix + symbol)
            assert unit.factor == pytest.approx(expected.magnitude, rel=1e-12, abs=0), prefix + symbol
            assert list(unit.dimension) == [expected.dimensionality.get(f"[{base}]", 0) for base in bases]


@pytest.mark.parametrize(("name", "size"), [("psi", 6894.757), ("Btu", 1055.056), ("torr", 133.3224), ("ft", 0.3048)])
def test_rare_units_come_from_pint(name, size):
    assert parse_unit(name).factor == pytest.approx(size, rel=1e-6)


def test_common_units_do_not_import_pint():
    code = "import sys, derive.formula.quantities.units as u; u.parse_unit('kcal/(m^2*h*K)')"
    code += "; sys.exit('pint' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_messages_name_a_dimension():
    assert describe(parse_unit("mm^2").dimension) == "an area (m²)"
    assert describe(parse_unit("W/mK").dimension) == "a quantity in W/(m*K)"
