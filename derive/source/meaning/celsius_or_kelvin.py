"""Which reading of a temperature is in real use where a formula depends on the zero of the scale."""

import math
import re
from collections.abc import Sequence
from typing import Literal

from derive.formula import tree as t
from derive.formula.algebra import UNITY, terms
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.quantity import NO_DIMENSION, TEMPERATURE, Dimension
from derive.formula.quantities.unit_table import dimension
from derive.source.meaning.bare_numbers import name_of
from derive.source.meaning.celsius_uses import Temperatures, Use
from derive.source.meaning.terms import exponent_of

ScaleInUse = Literal["celsius", "kelvin", "either"]

_SMALL_LETTER = re.compile(r"(t|theta|vartheta|θ|ϑ|т)([_\d].*)?")
_CAPITAL = re.compile(r"[TТ]([_\d].*)?")
_HEAT_CAPACITY = re.compile(r"[cCсСWm]([_pvc\d].*)?")
_ENTROPY = re.compile(r"(d|Delta_?|Δ)?([sS]|sigma)([_\d].*)?")
_TIME, _CURRENT, _SEEBECK = dimension(s=1), dimension(a=1), dimension(2, 1, -3, -1, -1)
# Of the Stefan-Boltzmann, Wien and Lorenz constants.
_ABSOLUTE = (dimension(0, 1, -3, k=-4), dimension(1, k=1), dimension(4, 2, -6, -2, -2))
# Of a gas constant, an entropy and Boltzmann's constant; but also of a heat capacity.
_PER_KELVIN = [dimension(2, kg, -2, k=-1, mol=mol) for kg, mol in ((1, 0), (0, 0), (1, -1))]
# Pressure, volume, density, specific volume, volume flow, speed, viscosity, diffusivity and energy.
_OF_A_GAS = (
    dimension(-1, 1, -2),
    dimension(3),
    dimension(-3, 1),
    dimension(3, -1),
    dimension(3, s=-1),
    dimension(1, s=-1),
    dimension(-1, 1, -1),
    dimension(2, s=-1),
    dimension(2, 1, -2),
)


def scales(uses: Sequence[Use], formula: t.Formulation, temperatures: Temperatures) -> list[ScaleInUse]:
    """For each use. What is sure of one use decides the doubtful ones beside it."""
    dimensions = temperatures.dimensions
    kinds = {name: dimensions.names[name] for name in t.names(formula) if name in dimensions.names}
    calls = [node for node in t.walk(formula) if isinstance(node, t.UserCall) and node.name in temperatures.for_kelvin]

    def alone(use: Use) -> ScaleInUse:
        if _is_celsius(use, dimensions):
            return "celsius"
        if any(map(_adds_temperatures, uses)) and not _has_absolute_constant(kinds):
            return "either"
        is_argument = any(use.level in call.args for call in calls)
        return "kelvin" if is_argument or _is_kelvin(use, formula, kinds, dimensions) else "either"

    found = [(use, alone(use)) for use in uses]
    doubtful = {one for use, scale in found if scale != "kelvin" for one in use.readings}
    absolute = {one for use, scale in found if scale == "kelvin" and use.power < 0 for one in use.readings}
    has_celsius = any(scale == "celsius" for _, scale in found)

    def together(use: Use, scale: ScaleInUse) -> ScaleInUse:
        # The cube in a + b·t + c·t² + d·t³ goes with the lower powers.
        if use.power >= 3 and doubtful.intersection(use.readings) and not _has_absolute_constant(kinds):
            scale = "either" if scale == "kelvin" else scale
        if scale == "either" and has_celsius and _named(use, _SMALL_LETTER):
            return "celsius"
        return "kelvin" if scale == "either" and not has_celsius and absolute.issuperset(use.readings) else scale

    return [together(use, scale) for use, scale in found]


def _named(use: Use, pattern: re.Pattern[str]) -> bool:
    return all(pattern.fullmatch(name_of(one).rpartition(".")[2]) for one in use.readings if not isinstance(one, t.Num))


def _has_offset(node: t.Expr) -> bool:
    """235 K + ϑ."""
    numbers = [term.value for term in terms(node) if isinstance(term, t.Num)]
    return len(terms(node)) > 1 and any(one.unit.dimension == TEMPERATURE and 200 < one.number < 300 for one in numbers)


def _adds_temperatures(use: Use) -> bool:
    """ϑ_k + ϑ, where the first is a constant such as 235 °C; but not the mean of two."""
    is_halved = any(isinstance(part, t.Num) and part.value.number in (2, 0.5) for part, _ in use.others)
    return len(use.readings) == 2 and set(terms(use.level)) == set(use.readings) and not is_halved


def _is_celsius(use: Use, dimensions: Dimensions) -> bool:
    if not _named(use, _SMALL_LETTER):
        return False
    if _has_offset(use.level) or any(_has_offset(part) for part, _ in use.others):
        return True
    # 1 + α·ϑ, but neither 1 − ϑ₂/ϑ₁ nor a thermocouple's figure of merit, 1 + Z·ϑ.
    over_a_temperature = any(n < 0 and t.names(part) and dimensions.of(part) == TEMPERATURE for part, n in use.others)
    is_merit = any(re.fullmatch(r"[zZ]([_\d].*)?", name_of(part)) for part, _ in use.others)
    return UNITY in use.siblings and use.power > 0 and not over_a_temperature and not is_merit


def _has_absolute_constant(kinds: dict[str, Dimension]) -> bool:
    return any(
        kind in _ABSOLUTE
        or (kind in _PER_KELVIN and not _HEAT_CAPACITY.fullmatch(name))
        or (kind == dimension(2, 1, -3, k=-1) and bool(_ENTROPY.fullmatch(name)))
        for name, kind in kinds.items()
    )


def _is_kelvin(use: Use, formula: t.Formulation, kinds: dict[str, Dimension], dimensions: Dimensions) -> bool:
    others = [(part, n, dimensions.of(part)) for part, n in use.others]
    is_capital, held = _named(use, _CAPITAL), set(kinds.values())
    if _has_offset(use.level):
        return False
    if abs(use.power) >= 3 or _has_absolute_constant(kinds):
        return True
    if any(
        isinstance(node, t.Pow) and exponent_of(node.exponent) == 0.25 and (dimensions.of(node) == TEMPERATURE)
        for node in t.walk(formula)
    ):
        return True
    beside = {kind for _, _, kind in others}
    if (_SEEBECK in beside and _CURRENT in beside) or any(
        re.fullmatch(r"([zZ]T?|Pi)([_\d].*)?", name_of(p)) for p, _, _ in others
    ):
        return True
    is_ratio = any(kind == TEMPERATURE and (n * use.power < 0 or math.isnan(n)) for _, n, kind in others)
    is_gas = not held.isdisjoint(_OF_A_GAS)
    is_heating = not held.isdisjoint((_TIME, _CURRENT)) and not is_gas
    if is_capital:
        is_linear = use.power == 1 and not is_ratio
        return (not is_heating or abs(use.power) != 1 or not is_ratio or "exp" in use.inside) and (
            not is_linear or _has_gas_power(formula, held)
        )
    if not is_ratio:
        # 1/ϑ by itself, as in β = 1/T and in Arrhenius' law.
        return use.power < 0 and (
            all(kind in (NO_DIMENSION, dimension(k=-1)) for _, _, kind in others) or "exp" in use.inside
        )
    has_free_exponent = any(isinstance(node, t.Pow) and t.names(node.exponent) for node in t.walk(formula))
    is_carnot = UNITY in use.siblings or any(
        isinstance(part, t.Add) and kind == TEMPERATURE for part, _, kind in others
    )
    is_logarithmic = any(isinstance(node, t.BuiltinCall) and node.function == "ln" for node in t.walk(formula))
    return not is_heating and (
        is_gas or "exp" in use.inside or ((is_carnot or has_free_exponent) and not is_logarithmic)
    )


def _has_gas_power(formula: t.Formulation, held: set[Dimension]) -> bool:
    """c_p·T beside a ratio of pressures, as in the work of a compressor."""
    return _OF_A_GAS[0] in held and any(isinstance(node, t.Pow | t.Deriv) for node in t.walk(formula))
