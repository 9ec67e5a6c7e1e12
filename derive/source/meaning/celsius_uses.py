"""The temperatures in °C for which a formula depends on the zero of the scale."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from derive.formula import tree as t
from derive.formula.algebra import factors, terms
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.quantity import KELVIN, TEMPERATURE
from derive.formula.quantities.scales import scale_of
from derive.source.meaning.bare_numbers import name_of
from derive.source.meaning.terms import exponent_of

_LOWEST_ABSOLUTE = 150  # a number in K from here on may be a temperature, and below it is a difference

Factor = tuple[t.Expr, float]  # with its power, which is NaN if it is not a number


@dataclass(frozen=True)
class Use:
    """A temperature, or a sum that is one, as a factor or beside something that is not a temperature."""

    level: t.Expr
    readings: tuple[t.Expr, ...]  # the temperatures in °C of which it is made
    power: float
    others: tuple[Factor, ...]  # the rest of its product; at the top of a law, the other side too
    siblings: tuple[t.Expr, ...] = ()  # the terms of the sum in which that product stands
    inside: tuple[str, ...] = ()  # the functions around it


@dataclass(frozen=True)
class Temperatures:
    dimensions: Dimensions
    readings: Collection[str]  # the names, tables and functions in °C
    differences: Mapping[str, bool]  # for the names in K of which it is known
    for_kelvin: Collection[str]  # the empirical functions that take their argument in K

    def uses(self, formula: t.Formulation) -> list[Use]:
        if isinstance(formula, t.Logic):
            return [use for test in formula.tests for use in self.uses(test)]
        sides = t.sides(formula)
        if len(sides) == 1:
            return list(self._within(sides[0], (), (), ()))
        found = []
        for left, right in pairwise(sides):
            is_balanced = 0 in self._weights(t.Add((left, t.Neg(right)))) if self._is_temperature(left, right) else True
            for side, other in ((left, right), (right, left)):
                across = tuple((part, -n) for part, n in _factors(other))
                if self._is_temperature(side) and not is_balanced and (readings := tuple(self._readings(side))):
                    found.append(Use(side, readings, 1, across))
                found += self._within(side, across, (), ())
        return found

    def is_level(self, node: t.Expr) -> bool:
        """Whether it is a temperature that is printed in °C, and no difference."""
        return self._is_temperature(node) and any(self._readings(node)) and 0 not in self._weights(node)

    def _is_temperature(self, *nodes: t.Expr) -> bool:
        return any(self.dimensions.of(node) == TEMPERATURE for node in nodes)

    def _within(
        self, node: t.Expr, across: tuple[Factor, ...], siblings: tuple[t.Expr, ...], inside: tuple[str, ...]
    ) -> Iterator[Use]:
        """The uses below a node that is not itself a factor."""
        if scale_of(node) or isinstance(node, t.Bare | t.WithUnit):
            return
        if isinstance(node, t.Neg):
            yield from self._within(node.arg, across, siblings, inside)
        elif isinstance(node, t.Add):
            for term in node.terms:
                yield from self._within(term, (), node.terms, inside)
        elif isinstance(node, t.If):
            yield from self.uses(node.test)
            for branch in (node.then, node.otherwise):
                yield from self._within(branch, across, siblings, inside)
        elif len(parts := _factors(node)) > 1 or parts[0][1] != 1:
            is_mean = self._is_temperature(node) and self._scaled(node) is not None
            for k, (part, power) in enumerate(parts):
                others = (*parts[:k], *parts[k + 1 :], *across)
                readings = tuple(self._readings(part)) if self._is_temperature(part) and not is_mean else ()
                if readings and 0 not in self._weights(part):
                    yield Use(part, readings, power, others, siblings, inside)
                yield from self._within(part, others if not isinstance(part, t.Add) else (), (), inside)
        else:
            inside += (node.function,) if isinstance(node, t.BuiltinCall) else ()
            for child in t.children(node):
                yield from self._within(child, (), (), inside)

    def _scaled(self, node: t.Expr) -> tuple[t.Expr, float] | None:
        """A temperature times plain numbers, as in (ϑ₁ + ϑ₂)/2."""
        sign, above, below = factors(node)
        carriers = [part for part in above if not isinstance(part, t.Num) or part.value.unit.parts]
        if (
            len(carriers) != 1
            or carriers == [node]
            or not all(isinstance(p, t.Num) and not p.value.unit.parts and p.value.si for p in below)
        ):
            return None
        scale = float(sign)
        for way, side in ((1, above), (-1, below)):
            for part in side:
                scale *= part.value.si**way if isinstance(part, t.Num) and part is not carriers[0] else 1
        return carriers[0], scale

    def _parts(self, node: t.Expr) -> Sequence[t.Expr]:
        """Those that a temperature is added up or chosen from."""
        if isinstance(node, t.Add) and not scale_of(node):
            return terms(node)
        if isinstance(node, t.If):
            return (node.then, node.otherwise)
        if isinstance(node, t.BuiltinCall) and node.function in ("abs", "min", "max"):
            return node.args
        if isinstance(node, t.OverRange) and node.kind in ("mean", "maximum", "minimum"):
            return (node.body,)
        return (scaled[0],) if (scaled := self._scaled(node)) else ()

    def _readings(self, node: t.Expr) -> Iterator[t.Expr]:
        if self._is_reading(node):
            yield node
        elif 0 not in self._weights(node) or len(self._weights(node)) > 1:
            yield from (reading for part in self._parts(node) for reading in self._readings(part))

    def _is_reading(self, node: t.Expr) -> bool:
        if isinstance(node, t.Num):
            return bool(node.value.unit.offset)
        return name_of(node) in self.readings and not (isinstance(node, t.UserCall) and node.order)

    def _weights(self, node: t.Expr) -> set[float]:
        """What it may be: 1 for a temperature, 0 for a difference or a product."""
        if scale := scale_of(node):
            return {float(scale[1] == KELVIN)}
        if self._is_reading(node):
            return {1.0}
        if isinstance(node, t.Num):
            return {0.0, 1.0} if node.value.si >= _LOWEST_ABSOLUTE else {0.0}
        if isinstance(node, t.Name | t.UserCall | t.Bare | t.WithUnit) or (
            isinstance(node, t.OverRange) and node.kind.startswith("arg")
        ):
            known = self.differences.get(name_of(node))
            return {0.0, 1.0} if known is None else {float(not known)}
        if isinstance(node, t.Add):
            found = {0.0}
            for term in node.terms:
                found = set(sorted({round(a + b, 9) for a in found for b in self._weights(term)}, key=abs)[:9])
            return found
        if scaled := self._scaled(node):
            return {weight * scaled[1] for weight in self._weights(scaled[0])}
        return self._weights(parts[0]) if (parts := self._parts(node)) else {0.0}


def _factors(node: t.Expr, power: float = 1) -> list[Factor]:
    if isinstance(node, t.Pow):
        return _factors(node.base, power * exponent_of(node.exponent)) + [(node.exponent, 0.0)] * bool(
            t.names(node.exponent)
        )
    if isinstance(node, t.BuiltinCall) and node.function in ("sqrt", "cbrt"):
        return _factors(node.args[0], power / (2 if node.function == "sqrt" else 3))
    _, above, below = factors(node)
    if above == [node]:
        return [(node, power)]
    return [one for way, side in ((1, above), (-1, below)) for part in side for one in _factors(part, way * power)]
