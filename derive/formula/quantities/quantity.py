"""Units and quantities as immutable values. Reading them from text is the job of `units` and `numbers`."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

Scalar = float | complex

# Powers of metre, kilogram, second, ampere, kelvin, mole and candela.
Dimension = tuple[Fraction, ...]
NO_DIMENSION: Dimension = (Fraction(0),) * 7
TEMPERATURE: Dimension = tuple(Fraction(power) for power in (0, 0, 0, 0, 1, 0, 0))

ZERO_CELSIUS = 273.15


@dataclass(frozen=True, slots=True)
class UnitPart:
    """One factor of a unit in its ASCII spelling: `mm^2` is ("m", "m", 2), `uF` ("u", "F", 1), `ohm` ("", "ohm", 1)."""

    prefix: str
    symbol: str
    power: Fraction = Fraction(1)


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit with its factors in the author's order. Only a temperature scale standing alone has an offset."""

    parts: tuple[UnitPart, ...]
    factor: float
    dimension: Dimension
    offset: float = 0.0

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor

    @property
    def step(self) -> "Unit":
        """The unit of a difference of two values: kelvin for a temperature scale."""
        return KELVIN if self.offset else self

    def per(self, other: "Unit", power: int = 1) -> "Unit":
        """The unit of a slope: a step of this unit over a step of the other, to a power."""
        top, bottom = self.step, other.step
        powers = {(part.prefix, part.symbol): part.power for part in top.parts}
        for part in bottom.parts:
            key = (part.prefix, part.symbol)
            powers[key] = powers.get(key, Fraction(0)) - part.power * power
        parts = tuple(UnitPart(*key, n) for key, n in powers.items() if n)
        dimension = tuple(a - b * power for a, b in zip(top.dimension, bottom.dimension, strict=True))
        return Unit(parts, top.factor / bottom.factor**power, dimension)

    def __hash__(self) -> int:
        return hash((self.factor, self.offset, len(self.parts)))  # hashing the fractions would dominate tree hashing

    def __str__(self) -> str:
        """The spelling used in JSON, which reads back as the same unit: `W/(m^2*K)`, `degC`, `%`, `1`."""
        above = [_spelled(part, part.power) for part in self.parts if part.power > 0]
        below = [_spelled(part, -part.power) for part in self.parts if part.power < 0]
        top = "*".join(above) or "1"
        if not below:
            return top
        return f"{top}/{below[0]}" if len(below) == 1 else f"{top}/({'*'.join(below)})"


def _spelled(part: UnitPart, power: Fraction) -> str:
    exponent = "" if power == 1 else f"^{power}" if power.denominator == 1 else f"^({power})"
    return part.prefix + part.symbol + exponent


ONE = Unit((), 1.0, NO_DIMENSION)
KELVIN = Unit((UnitPart("", "K"),), 1.0, TEMPERATURE)
CELSIUS = Unit((UnitPart("", "degC"),), 1.0, TEMPERATURE, ZERO_CELSIUS)


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number exactly as it is printed, `digits` times ten to the `exponent`, with its unit.

    `2.50 mm` keeps its zero, and `56e6 S/m` stays 56·10⁶.
    """

    digits: Decimal
    unit: Unit = ONE
    exponent: int = 0

    @property
    def number(self) -> float:
        return float(self.digits.scaleb(self.exponent) if self.exponent else self.digits)

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)

    def __str__(self) -> str:
        """The spelling that reads back as the same quantity, digit for digit."""
        number = f"{self.digits:f}" + (f"e{self.exponent}" if self.exponent else "")
        return f"{number} {self.unit}" if self.unit.parts else number
