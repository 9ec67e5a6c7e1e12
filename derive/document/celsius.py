"""Which temperatures of a formula may stay in °C, and which must be written as (80 + 273.15) K.

A calculator takes °C at face value. That is right wherever moving every such temperature by the same amount leaves
the value unchanged, as in a difference, or moves it along, as in a mean.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from derive.formula.quantities.quantity import CELSIUS, KELVIN, Quantity
from derive.formula.tree import (
    Add,
    Bare,
    Div,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    OverRange,
    UserCall,
    WithUnit,
    children,
    map_children,
)

OFFSET = Num(Quantity(Decimal("273.15")))


class Celsius:
    def __init__(self, on_a_scale: Callable[[str], bool]) -> None:
        self._on_a_scale = on_a_scale
        self._samples: dict[Expr, float] = {}

    def is_reading(self, node: Expr) -> bool:
        """Whether the node is printed as a temperature on a scale with an offset."""
        if isinstance(node, Name):
            return self._on_a_scale(node.id)
        if isinstance(node, Num):
            return bool(node.value.unit.offset)
        return isinstance(node, WithUnit) and bool(node.unit.offset)

    def is_affine(self, node: Expr) -> bool:
        return self._shift(node)[1] is not None

    def marked(self, node: Expr, *, spare_one: bool = False) -> tuple[Expr, bool]:
        """The tree with each temperature that needs it converted, and whether its value is then itself in °C."""
        slope = self._shift(node)[1]
        if slope is not None and (abs(slope) < 1e-9 or (spare_one and abs(slope - 1) < 1e-9)):
            return node, abs(slope) > 0.5
        if self.is_reading(node):
            return _in_kelvin(node), False
        if isinstance(node, Add):
            return self._marked_sum(node, spare_one)
        if isinstance(node, OverRange) and self._on_a_scale(node.variable):
            return self._all_in_kelvin(node, node.variable), False
        if isinstance(node, UserCall):
            return replace(node, args=tuple(a if self.is_reading(a) else self.marked(a)[0] for a in node.args)), False
        return map_children(node, lambda child: self.marked(child)[0]), False

    def at_face_value(self, node: Expr) -> Expr:
        """A marked tree as a calculator reads it."""
        if self.is_reading(node):
            return Bare(node, CELSIUS)
        if isinstance(node, Bare | UserCall) or (isinstance(node, OverRange) and self._on_a_scale(node.variable)):
            return node
        return map_children(node, self.at_face_value)

    def _marked_sum(self, node: Add, spare_one: bool) -> tuple[Expr, bool]:
        added = [k for k, term in enumerate(node.terms) if self.is_reading(term)]
        taken = [k for k, term in enumerate(node.terms) if isinstance(term, Neg) and self.is_reading(term.arg)]
        pairs = min(len(added), len(taken))
        spared = spare_one and len(added) > pairs
        kept = {*added[: pairs + spared], *taken[:pairs]}
        return Add(tuple(term if k in kept else self.marked(term)[0] for k, term in enumerate(node.terms))), spared

    def _all_in_kelvin(self, node: Expr, variable: str) -> Expr:
        if self.is_reading(node) and node != Name(variable):
            return _in_kelvin(node)
        return (
            node if isinstance(node, Bare) else map_children(node, lambda child: self._all_in_kelvin(child, variable))
        )

    def _shift(self, node: Expr) -> tuple[float, float | None]:
        """The value for arbitrary operands, and by how much it follows a common shift; None if not in proportion."""
        if self.is_reading(node):
            return self._sample(node), 1.0
        if isinstance(node, Num) and not node.value.unit.parts:
            return node.value.number, 0.0
        if isinstance(node, Bare) or (isinstance(node, UserCall) and all(isinstance(a, Name | Num) for a in node.args)):
            return self._sample(node), 0.0
        parts = [self._shift(child) for child in children(node)]
        values, slopes = [part[0] for part in parts], [part[1] for part in parts if part[1] is not None]
        moving = [k for k, slope in enumerate(slopes) if abs(slope) > 1e-9]
        if len(slopes) < len(parts):
            return self._sample(node), None
        if isinstance(node, Add | Neg):
            way = -1 if isinstance(node, Neg) else 1
            return way * sum(values), way * sum(slopes)
        if isinstance(node, Mul) and len(moving) < 2:
            others = math.prod(value for k, value in enumerate(values) if k not in moving)
            return math.prod(values), sum(slopes[k] * others for k in moving)
        if isinstance(node, Div) and 1 not in moving and values[1]:
            return values[0] / values[1], slopes[0] / values[1]
        return self._sample(node), None if moving else 0.0

    def _sample(self, node: Expr) -> float:
        return self._samples.setdefault(node, 1 + math.sqrt(len(self._samples) + 2.3) % 1)


def _in_kelvin(node: Expr) -> Expr:
    return WithUnit(Add((Bare(node, CELSIUS), OFFSET)), KELVIN)
