"""Whether the constants of a formula convert its units, as in n = 60·f/p and M = 9550·P/n.

Putting in bare numbers multiplies each pair of terms by a factor. If a constant is one that no law has, and that
factor turns it into one that many have (1, 2, π, √3), then the constant held the conversion.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from derive.formula import tree as t
from derive.formula.quantities.quantity import NO_DIMENSION, Unit
from derive.formula.quantities.unit_table import dimension
from derive.formula.quantities.units import parse_unit
from derive.source.meaning.bare_numbers import all_declared, declared_unit, has_unit, name_of, units_of
from derive.source.meaning.sites import sites
from derive.source.meaning.terms import Junction, Monomial, junctions
from derive.source.spec.problem import Problem

_PI, _ROOT_2, _ROOT_3 = math.pi, math.sqrt(2), math.sqrt(3)
# A rounded constant is held against these; an exact one against more.
_USUAL = (1, 2, _PI, 2 * _PI, 4 * _PI, _PI / 4, _PI / 2, _ROOT_3, _ROOT_2 * _PI, 4 * _PI**2)
_PLAIN = [
    a * b * c
    for a in (1, 2, 3, 4, 8, 1 / 2, 1 / 3, 1 / 4, 1 / 8)
    for b in (1, _PI, _PI**2)
    for c in (1, _ROOT_2, _ROOT_3)
]
_ROUNDING = 0.006  # 0.24 for 1/4.1868
_MOST_UNITS = 8
_FLUX = dimension(2, 1, -2, -1)
_COEFFICIENT = re.compile(r"[cCсС](_?[eEеЕ])?|[kK]_?[eE]")

Units = Mapping[str, Unit]


@dataclass(frozen=True)
class Conversion:
    meant: t.Meant
    units: Units  # those of its names that the constants convert
    is_certain: bool  # a constant is exactly the conversion


def conversion(problem: Problem, formula: t.Formulation) -> Conversion | None:
    units = units_of(problem)
    held = {name_of(node): unit for node in t.walk(formula) if (unit := declared_unit(problem, units, node))}
    declared = all_declared(problem, formula)
    loose = {name: unit for name, unit in (held | declared).items() if unit.factor != 1}
    pairs = junctions(formula)
    if not loose:
        return None
    usual = {name: unit for name, unit in declared.items() if name in loose}

    def found(chosen: Units, *, is_certain: bool = False) -> Conversion:
        is_all = chosen == usual and any(unit.dimension != NO_DIMENSION for unit in chosen.values())
        only = tuple((name, None if unit == loose.get(name) else unit) for name, unit in chosen.items())
        return Conversion(t.Meant(numbers=True, only=() if is_all else only), chosen, is_certain)

    with_dimension = {name for name, unit in loose.items() if unit.dimension != NO_DIMENSION}
    choices = list(_choices(loose))
    exact = [chosen for chosen in choices if _explains(pairs, chosen, rounded=False)]
    for chosen in exact:
        is_whole = with_dimension <= chosen.keys() or with_dimension.isdisjoint(chosen)
        if is_whole and all(_is_the_conversion(pair.ratio, chosen) for pair in _changed(pairs, chosen)):
            return found(chosen, is_certain=True)
    if usual not in exact[:1] and _explains(pairs, usual, rounded=True):
        return found(usual)
    rounded = (chosen for chosen in (*choices, *_in_kilowatts(held, loose)) if _explains(pairs, chosen, rounded=True))
    if likely := (exact[0] if exact else next(rounded, {})) or _shares_and_angles(pairs, held):
        return found(likely)
    is_likely = _tames_a_constant(pairs, usual) or _in_a_coefficient(problem, pairs, held, usual)
    return found(usual) if usual and is_likely else None


def _choices(loose: Units) -> Iterator[Units]:
    """Percentages and degrees alone; then all names; then ever fewer. Names of one dimension go together."""
    groups: dict[object, dict[str, Unit]] = {}
    for name, unit in loose.items():
        groups.setdefault(name if unit.dimension == NO_DIMENSION else unit.dimension, {})[name] = unit
    sizes = range(len(groups), 0, -1) if len(groups) <= _MOST_UNITS else (len(groups), 1)
    found = [
        {n: u for group in some for n, u in group.items()}
        for size in sizes
        for some in combinations(groups.values(), size)
    ]
    yield from sorted(found, key=lambda chosen: any(unit.dimension != NO_DIMENSION for unit in chosen.values()))


def _in_kilowatts(held: Units, loose: Units) -> Iterator[Units]:
    """9550 is for kilowatts, in whatever unit the power is declared."""
    kilowatt = parse_unit("kW")
    powers = {name: kilowatt for name, unit in held.items() if unit.dimension == kilowatt.dimension}
    if powers and (speeds := {name: unit for name, unit in loose.items() if has_unit(unit, "rpm")}):
        yield powers | speeds


def _factor(ratio: Monomial, chosen: Units) -> float:
    return math.exp(
        max(
            min(-sum(n * math.log(chosen[name].factor) for name, n in ratio.powers.items() if name in chosen), 300),
            -300,
        )
    )


def _changed(pairs: Sequence[Junction], chosen: Units) -> list[Junction]:
    return [pair for pair in pairs if not math.isclose(_factor(pair.ratio, chosen), 1)]


def _among(number: float, known: Sequence[float], tolerance: float) -> bool:
    return any(abs(way / one - 1) <= tolerance for one in known for way in (number, 1 / number))


def _is_geometric(number: float) -> bool:
    """Such as 12, 64, 384 and 120, which come of integrating."""
    if not number.is_integer() or not 0 < number < 5000:
        return number in (math.pi, 0.5, 0.25, 1.5)
    whole = int(number)
    for prime in (2, 3):
        while whole % prime == 0:
            whole //= prime
    return whole in (1, 5, 7)


def _explains(pairs: Sequence[Junction], chosen: Units, *, rounded: bool) -> bool:
    def explains(ratio: Monomial) -> bool:
        before, factor = ratio.constant, _factor(ratio, chosen)
        if _among(before * factor, (1,), 1e-9):
            return True
        if not rounded:
            is_far = max(factor, 1 / factor) > 20 or _among(before * factor, (2 * _PI,), 1e-9)
            is_plainer = not _among(before, _PLAIN, 1e-9) and is_far and _among(before * factor, _PLAIN, 1e-9)
            return is_plainer or _is_the_conversion(ratio, chosen)
        if all(_is_geometric(number) for number, _ in ratio.numbers) or _among(before, _USUAL, _ROUNDING):
            return False
        # 18.8·√(Q/w) is 4/π under the root.
        roots = (1, 2) if any(abs(n) == 0.5 for n in ratio.powers.values()) else (1,)
        turns = sum(n for name, n in ratio.powers.items() if has_unit(chosen.get(name), "rpm"))
        usual = (*_USUAL, *((2 * _PI) ** abs(turns) / n for n in (1, 2) if turns))
        is_short = any(number == float(f"{number:.2g}") and not _is_geometric(number) for number, _ in ratio.numbers)
        tolerance = _ROUNDING if is_short else _ROUNDING / 2
        return not _among(factor, (10,), 1e-9) and any(
            _among((before * factor) ** n, usual, n * tolerance) for n in roots
        )

    changed = _changed(pairs, chosen)
    return bool(changed) and all(explains(pair.ratio) for pair in changed)


def _is_the_conversion(ratio: Monomial, chosen: Units) -> bool:
    """Some of the numbers as written are the factor itself, or it makes ω = 2π·n of π·n/30. A 10 proves nothing."""
    factor, numbers = _factor(ratio, chosen), ratio.numbers[:8]
    if any(has_unit(unit, "rpm") for unit in chosen.values()) and _among(ratio.constant * factor, (2 * _PI,), 1e-9):
        return True
    if any(has_unit(unit, "rpm") for unit in chosen.values()) and _is_by_poles(ratio, factor):
        return True
    some = (Monomial(one) for size in (1, 2, 3) for one in combinations(numbers, size))
    return not _among(factor, (10,), 1e-9) and any(math.isclose(one.constant * factor, 1) for one in some)


def _is_by_poles(ratio: Monomial, factor: float) -> bool:
    """n = 120·f/p, with 2 for the poles of a pair, and the three names alone."""
    return (
        len(ratio.powers) == 3 and _among(ratio.constant, (120,), 1e-9) and _among(ratio.constant * factor, (2,), 1e-9)
    )


def _shares_and_angles(pairs: Sequence[Junction], held: Units) -> Units:
    """21 − O₂, 1 + 0.013·w, η > 85 and ζ = γ/100: beside a share or an angle, a number that it never comes near."""
    found: dict[str, Unit] = {}
    for pair in (pair for pair in pairs if not pair.is_argument):
        for own, other in ((pair.first, pair.second), (pair.second, pair.first)):
            name = next(iter(own.powers), "")
            if own.powers != {name: 1} or name not in held:
                continue
            times, is_number = other.constant / own.constant, not other.powers
            is_odd = times > 50 and not all(_is_geometric(number) for number, _ in other.numbers)
            is_pure = is_odd or all(n not in held or not held[n].parts for n in other.powers)
            is_share = str(held[name]) == "%" and is_number and times > (2 if pair.is_test or not own.numbers else 10)
            is_angle = str(held[name]) == "deg" and is_pure and times > 9 and not _among(times, _PLAIN, _ROUNDING)
            if is_share or is_angle:
                found[name] = held[name]
    return found


def _in_a_coefficient(problem: Problem, pairs: Sequence[Junction], held: Units, chosen: Units) -> bool:
    """E = C·Φ·n: a machine's constant is for rpm. And any coefficient may have the conversion in a law of its own."""
    laws = [law for site, law in sites(problem).items() if isinstance(law, t.Equation) and not site.mistake]
    definitions = {name_of(law.left): junctions(law)[-1].second for law in laws if junctions(law)}
    for ratio in (pair.ratio for pair in _changed(pairs, chosen)):
        units = [held[name] for name in ratio.powers if name in held]
        coefficients = {name: n for name, n in ratio.powers.items() if name in held and not held[name].parts}
        is_machine = any(has_unit(unit, "rpm") for unit in units) and any(unit.dimension == _FLUX for unit in units)
        if is_machine and not ratio.numbers and any(_COEFFICIENT.fullmatch(name) for name in coefficients):
            return True
        for name in coefficients.keys() & definitions.keys():
            if _is_the_conversion(ratio.times(Monomial(definitions[name].numbers), coefficients[name]), chosen):
                return True
    return False


def _tames_a_constant(pairs: Sequence[Junction], chosen: Units) -> bool:
    """A conversion merged with another constant: far from 1 as it stands, and near 1 for bare numbers."""

    def tames(ratio: Monomial) -> bool:
        before, after = (abs(math.log10(x)) for x in (ratio.constant, ratio.constant * _factor(ratio, chosen)))
        is_odd = any(not _is_geometric(number) and abs(math.log10(number)) >= 2 for number, _ in ratio.numbers)
        return is_odd and before > 2 and after < min(before - 1.5, 1.7)

    changed = _changed(pairs, chosen)
    return bool(changed) and all(tames(pair.ratio) for pair in changed)
