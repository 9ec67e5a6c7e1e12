"""The units that are known without Pint, whose import would double the start-up time. A test checks each against it."""

import math
from fractions import Fraction

from derive.formula.quantities.quantity import Dimension


def dimension(m: int = 0, kg: int = 0, s: int = 0, a: int = 0, k: int = 0, mol: int = 0, cd: int = 0) -> Dimension:
    return tuple(map(Fraction, (m, kg, s, a, k, mol, cd)))


_ENERGY, _POWER, _PRESSURE, _TIME = dimension(2, 1, -2), dimension(2, 1, -3), dimension(-1, 1, -2), dimension(s=1)

PREFIXES = {
    "T": 1e12,
    "G": 1e9,
    "M": 1e6,
    "k": 1e3,
    "h": 1e2,
    "d": 1e-1,
    "c": 1e-2,
    "m": 1e-3,
    "u": 1e-6,
    "n": 1e-9,
    "p": 1e-12,
}
_USUAL = "TGMkmunp"

CURRENCIES = ("EUR", "USD", "RSD", "PLN", "CZK", "RUB")
LABELS = ("dB", *CURRENCIES)  # they name a pure number, and convert nothing

# symbol: (factor to SI, dimension, the prefixes that it takes)
UNITS: dict[str, tuple[float, Dimension, str]] = {
    "m": (1, dimension(1), "kdcmunp"),
    "g": (1e-3, dimension(kg=1), "kmu"),
    "t": (1e3, dimension(kg=1), "kM"),
    "s": (1, _TIME, "munp"),
    "min": (60, _TIME, ""),
    "h": (3600, _TIME, ""),
    "day": (86400, _TIME, ""),
    "year": (365.25 * 86400, _TIME, ""),
    "A": (1, dimension(a=1), _USUAL),
    "K": (1, dimension(k=1), "m"),
    "degC": (1, dimension(k=1), ""),
    "degF": (5 / 9, dimension(k=1), ""),
    "mol": (1, dimension(mol=1), "kmu"),
    "cd": (1, dimension(cd=1), ""),
    "lm": (1, dimension(cd=1), "k"),
    "lx": (1, dimension(-2, cd=1), "k"),
    "L": (1e-3, dimension(3), "hdmu"),
    "Hz": (1, dimension(s=-1), _USUAL),
    "rpm": (1 / 60, dimension(s=-1), ""),  # revolutions are counted, so ω = 2π·n
    "N": (1, dimension(1, 1, -2), _USUAL),
    "Pa": (1, _PRESSURE, _USUAL + "h"),
    "bar": (1e5, _PRESSURE, "m"),
    "atm": (101325, _PRESSURE, ""),
    "mmHg": (133.322387415, _PRESSURE, ""),
    "cP": (1e-3, dimension(-1, 1, -1), ""),
    "cSt": (1e-6, dimension(2, s=-1), ""),
    "J": (1, _ENERGY, _USUAL),
    "Wh": (3600, _ENERGY, _USUAL),
    "cal": (4.1868, _ENERGY, "kMG"),  # the international calorie of heat engineering
    "eV": (1.602176634e-19, _ENERGY, "kMG"),
    "W": (1, _POWER, _USUAL),
    "VA": (1, _POWER, "kMG"),
    "var": (1, _POWER, "kMG"),
    "C": (1, dimension(s=1, a=1), "munp"),
    "Ah": (3600, dimension(s=1, a=1), "km"),
    "V": (1, dimension(2, 1, -3, -1), _USUAL),
    "ohm": (1, dimension(2, 1, -3, -2), _USUAL),
    "S": (1, dimension(-2, -1, 3, 2), _USUAL),
    "F": (1, dimension(-2, -1, 4, 2), "munp"),
    "H": (1, dimension(2, 1, -2, -2), "munp"),
    "Wb": (1, dimension(2, 1, -2, -1), "mu"),
    "T": (1, dimension(0, 1, -2, -1), "mun"),
    "rad": (1, dimension(), "m"),
    "deg": (math.pi / 180, dimension(), ""),
    "%": (0.01, dimension(), ""),
    **dict.fromkeys(LABELS, (1, dimension(), "")),
}

OFFSETS = {"degC": 273.15, "degF": 459.67 * 5 / 9}

SPELLINGS = {
    **dict.fromkeys(("Ohm", "ohms"), "ohm"),
    **dict.fromkeys(("l", "litre", "liter"), "L"),
    **dict.fromkeys(("d", "days"), "day"),
    **dict.fromkeys(("VAr", "VAR", "Var"), "var"),
    **dict.fromkeys(("hr", "hour", "hours"), "h"),
    **dict.fromkeys(("degree", "degrees"), "deg"),
    "sec": "s",
    "percent": "%",
    "celsius": "degC",
    **dict.fromkeys(("din", "дин"), "RSD"),
    "zł": "PLN",
    "Kč": "CZK",
}

RUSSIAN_PREFIXES = {
    "Т": "T",
    "Г": "G",
    "М": "M",
    "к": "k",
    "г": "h",
    "д": "d",
    "с": "c",
    "м": "m",
    "мк": "u",
    "н": "n",
    "п": "p",
}
RUSSIAN = {
    "м": "m",
    "г": "g",
    "т": "t",
    "с": "s",
    "мин": "min",
    "ч": "h",
    "сут": "day",
    "год": "year",
    "А": "A",
    "К": "K",
    "моль": "mol",
    "кд": "cd",
    "лм": "lm",
    "лк": "lx",
    "л": "L",
    "Гц": "Hz",
    "Н": "N",
    "Па": "Pa",
    "бар": "bar",
    "атм": "atm",
    "Дж": "J",
    "кал": "cal",
    "эВ": "eV",
    "Вт": "W",
    "ВА": "VA",
    "вар": "var",
    "Кл": "C",
    "В": "V",
    "Ом": "ohm",
    "См": "S",
    "Ф": "F",
    "Гн": "H",
    "Вб": "Wb",
    "Тл": "T",
    "рад": "rad",
    "дБ": "dB",
    "руб": "RUB",
}

# What a message calls a dimension.
KINDS = {
    dimension(): "a pure number",
    dimension(1): "a length (m)",
    dimension(2): "an area (m²)",
    dimension(3): "a volume (m³)",
    dimension(kg=1): "a mass (kg)",
    _TIME: "a time (s)",
    dimension(s=-1): "a frequency (Hz)",
    dimension(1, s=-1): "a speed (m/s)",
    dimension(-3, 1): "a density (kg/m³)",
    dimension(k=1): "a temperature (K)",
    dimension(a=1): "a current (A)",
    UNITS["N"][1]: "a force (N)",
    _PRESSURE: "a pressure (Pa)",
    _ENERGY: "an energy (J)",
    _POWER: "a power (W)",
    dimension(0, 1, -3): "a heat flux (W/m²)",
    dimension(-2, -1, 3, k=1): "a thermal resistance (K/W)",
    UNITS["V"][1]: "a voltage (V)",
    UNITS["ohm"][1]: "a resistance (Ω)",
    UNITS["F"][1]: "a capacitance (F)",
    UNITS["H"][1]: "an inductance (H)",
}
