"""Which values of a formula must be converted before their bare numbers give the bare result.

Units that cancel (mm/mm) or agree (kJ/kW = s) stay as they are given. Units that would fit only by accident, as litres
do with kJ/m³, are converted: a prefix is set off only against a prefix, and a length only against a length.
"""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import combinations

from derive.document.numbers.converted import Converted, conversion_of
from derive.formula import tree as t
from derive.formula.algebra import ZERO, rational
from derive.formula.functions import FUNCTIONS
from derive.formula.quantities.conversion import decimal_shift, in_si, shifted, with_other_prefixes
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import NO_DIMENSION, ONE, TEMPERATURE, Dimension, Quantity, Unit
from derive.formula.quantities.unit_table import PREFIXES
from derive.formula.quantities.units import coherent_unit, parse_unit
from derive.source.meaning.bare_numbers import TRIGONOMETRIC

_DEGREE = parse_unit("deg")
_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_KINDS = {"m": 1, "L": 4, "g": 2, "t": 2, "s": 3, "Hz": 3}  # their places among the decades of a scale
_MOST_TRIED = 6  # units in one formula; more are all converted
_LITERAL_DIGITS = 8


@dataclass(frozen=True)
class _Scale:
    """The decades by which a bare number falls short of SI: of prefixes, lengths, masses, the rest, and litres."""

    decades: tuple[float, ...] = (0.0,) * 5
    dimension: Dimension = NO_DIMENSION

    def times(self, other: "_Scale", power: Fraction = Fraction(1)) -> "_Scale":
        return _Scale(
            tuple(a + b * power for a, b in zip(self.decades, other.decades, strict=True)),
            tuple(a + b * power for a, b in zip(self.dimension, other.dimension, strict=True)),
        )

    def agrees(self, other: "_Scale") -> bool:
        return math.dist(self.decades, other.decades) < 1e-9


UnitChanges = Mapping[Unit, Unit]  # which units are converted, and to what


class _Clash(Exception):
    """Two units meet that a calculator cannot tell apart."""


class Agreement:
    """`unit_of` gives the unit in which a name, a table or a function is printed; None for one that stays a symbol."""

    def __init__(self, unit_of: Callable[[str], Unit | None], givens: Collection[str]) -> None:
        self._unit_of = unit_of
        self._givens = givens

    def fitted(self, node: t.Expr, wanted: Unit | None) -> tuple[t.Expr, Unit]:
        """The tree with the fewest values converted, and the unit that its bare numbers then come to."""
        node = self._in_one_mode(node)
        parts = self._distinct_parts(node)
        present = self._units(parts)
        offered: list[tuple[float, t.Expr, Unit]] = []
        for chosen in _choices(present):
            try:
                tree, scale = self._scaled(node, chosen, in_degrees=_DEGREE in (wanted, *present))
            except _Clash:
                continue
            count = sum(self._trouble(part, chosen) for part in parts)
            results = _results(wanted, scale, [unit for unit in present if unit not in chosen], is_as_given=not chosen)
            offered += [(count + cost, tree, unit) for cost, unit in results if _scale_of(unit).agrees(scale)]
        if not offered:  # only angles were in the way
            tree, scale = self._scaled(node, _all_in_si(present), in_degrees=False)
            return tree, in_si(wanted) if wanted else coherent_unit(scale.dimension)
        return min(offered, key=lambda one: one[0])[1:]

    def _in_one_mode(self, node: t.Expr) -> t.Expr:
        """A calculator is set to degrees or to radians. Where one sine needs radians, all get them."""
        calls = [part for part in t.walk(node) if isinstance(part, t.BuiltinCall) and part.function in TRIGONOMETRIC]
        if len(calls) < 2:
            return node
        fitted = (self._pure(call.args[0], angles=True) for call in calls)
        if len({_DEGREE in self._units(self._distinct_parts(angle)) for angle in fitted}) == 1:
            return node
        return t.rewrite(node, {call: t.map_children(call, self._pure) for call in calls})

    def _trouble(self, part: t.Expr, chosen: UnitChanges) -> float:
        """A result may have come through SI already, and should not end its line in a third unit."""
        if (unit := self._own_unit(part)) is None or unit not in chosen:
            return 0.0
        return 1.5 if isinstance(part, t.Name) and part.id not in self._givens and chosen[unit].factor != 1 else 1.0

    def _units(self, parts: Sequence[t.Expr]) -> list[Unit]:
        return [unit for part in parts if (unit := self._own_unit(part))]

    def _distinct_parts(self, node: t.Expr) -> list[t.Expr]:
        """Those whose unit has a bearing on the result's."""
        return list(dict.fromkeys(self._open_parts(node)))

    def _open_parts(self, node: t.Expr) -> Iterator[t.Expr]:
        yield node
        if isinstance(node, t.Pow):
            yield from self._open_parts(node.base)
        elif not (_is_closed(node) or isinstance(node, t.Bare | t.WithUnit | t.UserCall) or self._cancels(node)):
            yield from (part for child in t.children(node) for part in self._open_parts(child))

    def _own_unit(self, node: t.Expr) -> Unit | None:
        if isinstance(node, t.Name):
            found = conversion_of(node.id)
            return found.unit if found else self._unit_of(node.id)
        return node.value.unit if isinstance(node, t.Num) else node.unit if isinstance(node, t.WithUnit) else None

    def _cancels(self, node: t.Expr) -> bool:
        """A ratio of like quantities, which stays as it is given whatever stands around it."""
        if not isinstance(node, t.Div) or not all(isinstance(part, t.Name | t.Num) for part in t.children(node)):
            return False
        return self._own_unit(node.top) == self._own_unit(node.bottom)

    def _scaled(self, node: t.Expr, chosen: UnitChanges, *, in_degrees: bool) -> tuple[t.Expr, _Scale]:
        scales: list[_Scale] = []

        def inner(child: t.Expr) -> t.Expr:
            tree, scale = self._scaled(child, chosen, in_degrees=in_degrees)
            scales.append(scale)
            return tree

        match node:
            case t.Name() | t.Num() | t.WithUnit():
                return self._leaf(node, chosen)
            case t.Div() if self._cancels(node):
                return node, _Scale()
            case t.Mul() | t.Div():
                tree, scale = t.map_children(node, inner), _Scale()
                for k, factor in enumerate(scales):
                    scale = scale.times(factor, Fraction(-1 if k and isinstance(node, t.Div) else 1))
                return tree, scale
            case t.Pow():
                base, power = inner(node.base), rational(node.exponent)
                if power is None and not scales[0].agrees(_Scale()):
                    raise _Clash
                return t.Pow(base, self._pure(node.exponent)), _Scale().times(scales[0], power or Fraction(0))
            case t.BuiltinCall() if _is_closed(node):
                is_turn = node.function == "exp" and t.Const("j") in t.walk(node)
                angles = is_turn or node.function in TRIGONOMETRIC
                tree = t.map_children(node, lambda arg: self._pure(arg, angles=angles))
                return tree, _scale_of(_DEGREE if in_degrees and node.function in ("asin", "acos", "atan") else ONE)
            case t.BuiltinCall():
                tree, rule = t.map_children(node, inner), FUNCTIONS[node.function].rule
                scale = _Scale().times(_common(scales), _ROOTS.get(rule, Fraction(1)))
                return tree, _scale_of(_DEGREE if in_degrees else ONE) if rule == "angle" else scale
            case t.Add() | t.Neg():
                tree = t.map_children(node, inner)
                parts = zip(t.children(node), scales, strict=True)
                return tree, _common([scale for part, scale in parts if part != ZERO] or scales)
            case t.If():
                return t.If(node.test, inner(node.then), inner(node.otherwise)), _common(scales)
            case t.Bare():
                return self._bare(node), _Scale()
            case t.UserCall():
                return node, _scale_of(in_si(self._unit_of(node.name + "'" * node.order) or ONE))
            case t.OverRange() | t.Deriv():  # the variable runs in SI, and so must all beside it
                tree = t.map_children(node, inner)
                _common([*scales, _Scale()])
                is_integral = isinstance(node, t.OverRange) and node.kind == "integral"
                return tree, scales[0].times(scales[-1]) if is_integral else scales[0]
            case _:
                return node, _Scale()

    def _pure(self, node: t.Expr, *, angles: bool = False) -> t.Expr:
        """An argument or an exponent, whose units must cancel among themselves."""
        present = self._units(self._distinct_parts(node))
        for chosen in _choices(present):
            try:
                tree, scale = self._scaled(node, chosen, in_degrees=angles and _DEGREE in present)
            except _Clash:
                continue
            if scale.agrees(_Scale()) or (angles and scale.agrees(_scale_of(_DEGREE))):
                return tree
        return self._scaled(node, _all_in_si(present), in_degrees=False)[0]

    def _leaf(self, node: t.Name | t.Num | t.WithUnit, chosen: UnitChanges) -> tuple[t.Expr, _Scale]:
        if isinstance(node, t.WithUnit):
            node = replace(node, arg=self._pure(node.arg))
        if (unit := self._own_unit(node)) is None:
            return node, _Scale()
        if unit not in chosen:
            return node, _scale_of(unit)
        new = chosen[unit]
        if isinstance(node, t.Name):
            return t.Name(Converted(node.id, new).id), _scale_of(new)
        if isinstance(node, t.Num):
            return t.Num(_literal(node.value, new)), _scale_of(new)
        if unit.offset:
            return node, _scale_of(new)
        factor = t.Num(Quantity((one := _literal(Quantity(Decimal(1), unit), new)).digits, exponent=one.exponent))
        return t.WithUnit(t.Mul((node.arg, factor)), new), _scale_of(new)

    def _bare(self, node: t.Bare) -> t.Expr:
        """An empirical formula takes a number in a unit of its own choosing."""
        own = self._own_unit(node.arg)
        if not isinstance(node.arg, t.Name) or own is None or decimal_shift(own, node.unit) == 0:
            return node
        name = found.name if (found := conversion_of(node.arg.id)) else node.arg.id
        return replace(node, arg=t.Name(Converted(name, node.unit).id))


def _is_closed(node: t.Expr) -> bool:
    return isinstance(node, t.BuiltinCall) and FUNCTIONS[node.function].rule == "pure"


def _choices(present: Sequence[Unit]) -> Iterator[UnitChanges]:
    """Some of the units to SI, the fewest first; or all of one dimension to one of them."""
    units = [unit for unit in dict.fromkeys(present) if unit.factor != 1]
    for count in range(len(units) + 1) if len(units) <= _MOST_TRIED else (0, len(units)):
        yield from ({unit: in_si(unit) for unit in chosen} for chosen in combinations(units, count))
    for new in (unit for unit in units if any(unit.dimension) and unit.dimension != TEMPERATURE):
        yield {unit: new for unit in present if unit.dimension == new.dimension and unit != new}


def _all_in_si(present: Sequence[Unit]) -> UnitChanges:
    return {unit: in_si(unit) for unit in present if unit.factor != 1}


def _common(scales: Sequence[_Scale]) -> _Scale:
    if not all(scale.agrees(scales[0]) for scale in scales):
        raise _Clash
    return max(scales, key=lambda scale: any(scale.dimension))


def _results(
    wanted: Unit | None, scale: _Scale, kept: Sequence[Unit], *, is_as_given: bool
) -> Iterator[tuple[float, Unit]]:
    """The units in which a result may come, each with the trouble of carrying it over to the one wanted."""
    plain = in_si(wanted) if wanted else coherent_unit(scale.dimension)
    if wanted:
        yield 0.0, wanted
    yield 0.5, plain
    yield from (
        (1.1, unit) for unit in kept if unit.factor != 1 and unit.dimension == plain.dimension and not unit.offset
    )
    if wanted:
        yield from ((0.7, unit) for unit in with_other_prefixes(wanted) if _scale_of(unit).decades[3])  # Wh for kWh
    if is_as_given:
        yield from ((1.2, unit) for unit in with_other_prefixes(plain))


@cache
def _scale_of(unit: Unit) -> _Scale:
    decades = [0.0] * 5
    for part in unit.parts:
        prefix, plain = math.log10(PREFIXES.get(part.prefix, 1)), math.log10(parse_unit(part.symbol).factor)
        kind = _KINDS.get(part.symbol, 0)
        decades[kind] += prefix * part.power
        decades[kind or 3] += plain * part.power
    return _Scale(tuple(decades), unit.dimension)


def _literal(quantity: Quantity, unit: Unit) -> Quantity:
    places = decimal_shift(quantity.unit, unit)
    return (
        rounded(quantity.si, unit, _LITERAL_DIGITS) if places is None else shifted(quantity, unit, places, exact=True)
    )
