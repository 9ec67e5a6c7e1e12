"""How a formula answers when every temperature in °C moves by the same amount.

A calculator takes °C at face value. That is right wherever such a shift leaves the value unchanged, as in a
difference, or moves it along, as in a mean. The test runs on made-up numbers, and on made-up functions that keep only
what matters here, so that it also serves for derivatives, integrals and names that have no value. Its arithmetic is
exact, since a large term would else hide a small one.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from hashlib import blake2b
from typing import assert_never

from derive.formula import tree as t
from derive.formula.algebra import as_whole
from derive.formula.evaluate import Values
from derive.formula.quantities.quantity import Quantity, Unit
from derive.source.spec.inlining import inline_once
from derive.source.spec.problem import Problem

_SHIFT = Fraction(37, 100)


@dataclass(frozen=True)
class _Point:
    shift: Fraction
    values: Values = field(default_factory=dict)
    bound: Mapping[str, Fraction] = field(default_factory=dict)
    nudged: bool = False  # one small step further along the variables


class Shifts:
    """`units` are those of all names, tables and empirical functions; `varying` the variables and their functions."""

    def __init__(self, problem: Problem, units: Mapping[str, Unit], varying: frozenset[str]) -> None:
        self._problem = problem
        self._varying = varying
        self.readings = frozenset(name for name, unit in units.items() if unit.offset)

    def is_reading(self, node: t.Expr) -> bool:
        """Whether the node is printed as a temperature on a scale with an offset."""
        match node:
            case t.Name():
                return node.id in self.readings
            case t.Num():
                return bool(node.value.unit.offset)
            case t.UserCall(backwards=None):
                return node.name in self.readings and not node.order
            case t.UserCall(backwards=int(axis)):
                return bool(self._problem.tables[node.name].axes[axis].unit.offset)
            case _:
                return isinstance(node, t.WithUnit) and bool(node.unit.offset)

    def takes_kelvin(self, call: t.UserCall) -> list[bool]:
        """For each argument, whether a temperature in that place must be an absolute one."""
        if table := self._problem.tables.get(call.name):
            units = [table.unit if k == call.backwards else axis.unit for k, axis in enumerate(table.axes)]
            return [not unit.offset for unit in units]
        if (function := self._problem.functions.get(call.name)) is None:
            return [False] * len(call.args)
        return [not unit.offset for unit in function.parameter_units] or [True] * len(call.args)

    def slope(self, node: t.Expr, values: Values | None = None) -> float | None:
        """By how much the value follows the shift; None if not in proportion. `values` replace made-up numbers."""
        try:
            start, once, twice = (self._value(node, _Point(k * _SHIFT, values or {})) for k in range(3))
        except ArithmeticError:
            return None
        return float((once - start) / _SHIFT) if twice - once == once - start else None

    def _value(self, node: t.Expr, at: _Point) -> Fraction:
        def inner(child: t.Expr) -> Fraction:
            return self._value(child, at)

        shift = at.shift * self.is_reading(node)
        match node:
            case t.Name():
                return at.bound[node.id] if node.id in at.bound else self._named(node.id, at) + shift
            case t.Num():
                return _sample(str(node.value)) + shift if node.value.unit.offset else _exactly(node.value)
            case t.Const() | t.Differential():
                return Fraction(17, 10)
            case t.Neg():
                return -inner(node.arg)
            case t.Add():
                return sum(map(inner, node.terms), Fraction(0))
            case t.Mul():
                return math.prod(map(inner, node.factors), start=Fraction(1))
            case t.Div():
                # Shifted unlike the top, or ϑ⁴/ϑ⁴ would pass.
                return inner(node.top) / self._value(
                    node.bottom, replace(at, shift=at.shift * 2) if not at.bound else at
                )
            case t.Pow():
                n = as_whole(node.exponent)
                return (
                    inner(node.base) ** n if n and abs(n) < 9 else _bent(inner(node.base)) * _bent(inner(node.exponent))
                )
            case t.BuiltinCall("min" | "max"):
                return sum(map(inner, node.args), Fraction(0)) / len(node.args)
            case t.BuiltinCall():
                return math.prod((_bent(inner(arg)) for arg in node.args), start=Fraction(1))
            case t.If():
                return (inner(node.then) + inner(node.otherwise)) / 2
            case t.UserCall():
                return self._called(node, at) + shift
            case t.Deriv() if node.variable not in self._varying:  # by a given, on which any unknown may rest
                return _sample(node.variable + "'") * (1 + (self.slope(node.arg) is None) * inner(node.arg))
            case t.Deriv():
                return self._value(node.arg, replace(at, nudged=True)) - self._value(
                    node.arg, replace(at, nudged=False)
                )
            case t.OverRange():
                return self._over(node, at)
            case t.Bare():
                return self._value(node.arg, replace(at, shift=Fraction(0)) if node.unit.offset else at)
            case t.WithUnit():
                return inner(node.arg) + shift
            case _:
                assert_never(node)

    def _named(self, name: str, at: _Point) -> Fraction:
        if name in at.values and name not in self.readings:
            return Fraction(at.values[name].real)
        return _sample(name) + (at.nudged and name in self._varying) * _sample(name + "'")

    def _called(self, call: t.UserCall, at: _Point) -> Fraction:
        if (function := self._problem.functions.get(call.name)) and not function.unit:
            return self._value(inline_once(self._problem, call, lambda _: True), at)
        points = [at if moves else replace(at, shift=Fraction(0)) for moves in self.takes_kelvin(call)]
        return self._named(call.name, at) * math.prod(map(_bent, map(self._value, call.args, points)))

    def _over(self, node: t.OverRange, at: _Point) -> Fraction:
        def body(x: Fraction) -> Fraction:
            return self._value(node.body, replace(at, bound={**at.bound, node.variable: x}))

        low, high = self._value(node.low, at), self._value(node.high, at)
        middle = (low + high) / 2
        match node.kind:
            case "integral" | "sum":
                return (high - low + (node.kind == "sum")) * body(middle)
            case "bracket":
                return body(high) - body(low)
            case "mean" | "maximum" | "minimum":
                return body(middle)
            case "argmax" | "argmin":
                return middle + body(high) - body(low)
            case _:
                assert_never(node.kind)


def _sample(name: str) -> Fraction:
    return 1 + Fraction(int.from_bytes(blake2b(name.encode(), digest_size=4).digest()), 2**32)


def _exactly(quantity: Quantity) -> Fraction:
    return Fraction(quantity.digits.scaleb(quantity.exponent)) * Fraction(str(quantity.unit.factor))


def _bent(x: Fraction) -> Fraction:
    """Stands for any function that is not linear: every argument has a value of its own."""
    return _sample(f"{x.numerator:x}/{x.denominator:x}")
