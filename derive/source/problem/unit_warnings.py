"""Laws that are sound as written, but look like a textbook's formula for numbers in particular units.

`R = R_0*(1 + alpha*theta)` and `n = 60*f/p` pass every check of dimensions, and give numbers that their author did not
mean. The form alone cannot prove that, so these are warnings.
"""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from typing import TypeGuard

from derive.errors import DeriveError
from derive.formula import spot_check, unit_table
from derive.formula.algebra import TWO, factors, terms
from derive.formula.dimensions import Dimensions
from derive.formula.quantity import TEMPERATURE, Unit
from derive.formula.tree import (
    Add,
    Bare,
    Deriv,
    Div,
    Equation,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    OverRange,
    Pow,
    UserCall,
    children,
    map_children,
    names,
    size,
    walk,
)
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Given, Problem, Unknown

_SEEBECK = unit_table.dimension(2, 1, -3, -1, -1)
_PER_KELVIN = [
    unit_table.dimension(2, kg, -2, k=-1, mol=mol) for kg, mol in ((1, 0), (0, 0), (1, -1))
]  # J/K, J/(kg·K) and J/(mol·K): a heat capacity, but also an entropy or a gas constant
_HEAT_CAPACITY = re.compile(r"[cCсС]([_pv\d].*)?")
_CONVERSIONS = (3.6, 60, 100, 1000, 3600, 1e6, 3.6e6)
_OWN_CONVERSIONS = {"rpm": (30, 120, 9.55, 9550), "deg": (57.3, 180, 360)}
_LARGEST = 2000  # nodes of a law with other laws put into it


def doubts(
    problem: Problem, units: Mapping[str, Unit], dimensions: Dimensions, temperatures: Collection[str]
) -> Iterator[DeriveError]:
    """`temperatures` are the names that are known not to be differences."""
    declared: list[Given | Unknown] = [*problem.givens.values(), *problem.unknowns.values()]
    vouched = [entry.name for entry in declared if entry.difference is False]
    readings = [name for name, unit in units.items() if unit.offset and name not in vouched]
    laws = [(law, regime.equation) for law in problem.laws.values() if not law.units for regime in law.regimes]
    definitions = {
        equation.left.id: equation.right
        for _, equation in laws
        if isinstance(equation.left, Name) and not any(isinstance(node, UserCall) for node in walk(equation))
        if all(dimensions.names.get(name) != TEMPERATURE for name in names(equation))
    }
    for law, equation in laws:
        yield from _converted_by_hand(law.name, equation, units)
        opened = equation.map(lambda side: inline(problem, side))
        reading = next(_as_numbers(opened, readings, dimensions), None)
        if reading and _depends_on_zero(opened, definitions, temperatures):
            yield DeriveError(
                f"law `{law.name}` takes `{reading.id}` in kelvin, 273.15 more than its value in °C",
                reading.place or law.place,
                f"For the value in °C write `({reading.id} - 0 degC)`, and give a rise in `K`. "
                f"If kelvin is meant, add `difference: false` to `{reading.id}`.",
            )


def _converted_by_hand(law: str, equation: Equation, units: Mapping[str, Unit]) -> Iterator[DeriveError]:
    products = [node for node in walk(equation) if isinstance(node, Mul | Div)]
    for number in (child for node in products for child in children(node)):
        if not isinstance(number, Num) or number.value.unit.parts or not number.value.si:
            continue
        for name in names(equation):
            if name in units and any(_is_either_way(number.value.si, one) for one in _conversions(units[name])):
                yield DeriveError(
                    f"the {number.value} in law `{law}` looks like a conversion for `{name}` in {units[name]}",
                    number.place or equation.place,
                    "Units are converted for you, so leave it out. If it is part of the law, make it a given.",
                )
                return


def _conversions(unit: Unit) -> list[float]:
    sizes = [unit.factor, *(unit_table.PREFIXES.get(part.prefix, 1) for part in unit.parts if part.symbol != "g")]
    sizes += [unit_table.UNITS[part.symbol][0] for part in unit.parts if part.symbol in ("min", "h", "Wh", "L")]
    own = [number for part in unit.parts for number in _OWN_CONVERSIONS.get(part.symbol, ())]
    return own + [number for number in _CONVERSIONS if any(_is_either_way(number, one) for one in sizes)]


def _is_either_way(first: float, second: float) -> bool:
    return math.isclose(first, second) or math.isclose(first * second, 1)


def _as_numbers(law: Equation, readings: Collection[str], dimensions: Dimensions) -> Iterator[Name]:
    """Temperatures in °C that stand as in α·ϑ, ϑ = R·P or 235 K + ϑ."""

    def is_coefficient(node: Expr) -> bool:
        kind = dimensions.of(node)
        if kind is None or not kind[4] or kind == _SEEBECK or (not any(kind[:4]) and kind[4] > 0):
            return False
        return kind not in _PER_KELVIN or any(map(_HEAT_CAPACITY.fullmatch, names(node)))

    def is_reading(node: Expr) -> TypeGuard[Name]:
        return isinstance(node, Name) and node.id in readings

    def is_offset(node: Expr) -> bool:
        return isinstance(node, Num) and node.value.unit.dimension == TEMPERATURE and 200 < node.value.number < 300

    sides = (law.left, law.right)
    for node in (*(Div(one, other) for one, other in (sides, sides[::-1]) if is_reading(one)), *walk(law)):
        _, above, below = factors(node)
        if isinstance(node, Add) and any(map(is_offset, node.terms)):
            above = terms(node)
        elif not any(map(is_coefficient, above + below)):
            continue
        yield from filter(is_reading, above)


def _depends_on_zero(law: Equation, definitions: Mapping[str, Expr], temperatures: Collection[str]) -> bool:
    """Whether moving every temperature alike changes the law, apart from powers and what has no formula here."""
    unread: dict[Expr, Expr] = {}

    def moved(node: Expr, by: Expr | None) -> Expr:
        if isinstance(node, OverRange):
            return moved(node.body, by)
        if isinstance(node, UserCall | Deriv | Bare) or (isinstance(node, Pow) and isinstance(node.base, Name)):
            plain = unread.setdefault(node, Name(f"#{len(unread)}"))
        else:
            plain = map_children(node, lambda child: moved(child, by))
        is_temperature = (
            (isinstance(node, Name) and node.id in temperatures)
            or (isinstance(node, UserCall) and node.name in temperatures and not node.order)
            or (isinstance(node, Num) and node.value.unit.offset)
        )
        return Add((plain, by)) if by and is_temperature else plain

    # C·ϑ = C₁·ϑ₁ + C₂·ϑ₂ holds on any scale, given C = C₁ + C₂.
    for _ in range(3):
        law = law.substitute(definitions) if size(law) < _LARGEST else law
    gap = Add((law.left, Neg(law.right)))
    return not spot_check.agree(moved(gap, None), moved(gap, TWO), {})
