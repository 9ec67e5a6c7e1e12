"""An absolute temperature gets its own symbol: σ·ϑ⁴ is printed as σ·T⁴, while ϑ₁ − ϑ₂ stays as it is."""

import math
from dataclasses import replace
from decimal import Decimal

from derive.document.numbers.converted import absolute, origin
from derive.document.numbers.shifts import Shifts
from derive.formula.algebra import is_zero
from derive.formula.evaluate import Values
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.quantity import CELSIUS, KELVIN, Quantity
from derive.formula.tree import (
    Add,
    Bare,
    Deriv,
    Differential,
    Equation,
    Expr,
    If,
    Name,
    Neg,
    Num,
    OverRange,
    UserCall,
    WithUnit,
    children,
    map_children,
)

OFFSET = Quantity(Decimal("273.15"), KELVIN)


class AbsoluteTemperatures:
    """`named` are the temperatures that have a symbol, and so can have a T. Any other is written (80 + 273.15) K."""

    def __init__(self, shifts: Shifts, named: frozenset[str]) -> None:
        self._shifts = shifts
        self._named = named
        self._known: dict[Equation, tuple[Equation, bool]] = {}

    def marked(self, equation: Equation, values: Values) -> Equation:
        """The equation in a form that is true for the numbers as they are printed."""
        if not self._shifts.readings:
            return equation
        if (known := self._known.get(equation)) is None:
            known = self._known[equation] = self._decide(equation)
        marked, is_linear = known
        # A weighted mean may stay in °C although only the numbers show that its weights add up to one.
        return equation if is_linear and self._holds(equation, values) else marked

    def is_in_celsius(self, node: Expr) -> bool:
        return self._shifts.slope(node) != 0

    def at_face_value(self, node: Expr) -> Expr:
        """A marked tree as a calculator reads it."""
        if isinstance(node, UserCall) and origin(node.name) != node.name:
            return replace(node, name=origin(node.name))
        if self._shifts.is_reading(node):
            return Bare(node, CELSIUS)
        if isinstance(node, Bare | UserCall):
            return node
        if isinstance(node, OverRange) and node.variable in self._shifts.readings:
            return replace(node, body=self.at_face_value(node.body))
        return map_children(node, self.at_face_value)

    def _decide(self, equation: Equation) -> tuple[Equation, bool]:
        if self._holds(equation):
            return equation, False
        spared = self._throughout(equation, spare_one=True)
        marked = spared if self._holds(spared) else self._throughout(equation, spare_one=False)
        return marked, all(self._shifts.slope(side) for side in (equation.left, equation.right)) or _is_balance(
            equation
        )

    def _holds(self, equation: Equation, values: Values | None = None) -> bool:
        left, right = (self._shifts.slope(side, values) for side in (equation.left, equation.right))
        return left is not None and right is not None and math.isclose(left, right, rel_tol=1e-7)

    def _throughout(self, equation: Equation, *, spare_one: bool) -> Equation:
        """A temperature that is a T in one place of an equation is a T in all of it."""
        forced: frozenset[str] = frozenset()
        while True:
            marked = Equation(*(self._marked(side, forced, spare_one) for side in (equation.left, equation.right)))
            found = forced | {origin(name) for name in _mentioned(marked) if origin(name) != name}
            if found == forced:
                return marked
            forced = found

    def _marked(self, node: Expr, forced: frozenset[str], spare_one: bool = False) -> Expr:
        def inner(child: Expr) -> Expr:
            return self._marked(child, forced)

        slope = self._shifts.slope(node) if forced.isdisjoint(_mentioned(node)) else None
        if slope == 0 or (spare_one and slope and math.isclose(slope, 1, rel_tol=1e-7)):
            return node
        match node:
            case UserCall():
                places = zip(node.args, self._shifts.takes_kelvin(node), strict=False)
                call = replace(node, args=tuple(inner(arg) if in_kelvin else arg for arg, in_kelvin in places))
                stays = spare_one and node.name not in forced
                return self._in_kelvin(call) if self._shifts.is_reading(call) and not stays else call
            case _ if self._shifts.is_reading(node):
                return self._in_kelvin(node)
            case Add():
                return self._marked_sum(node, forced, spare_one)
            case Bare() if node.unit.offset:
                return node
            case If():
                return If(node.test, *(self._marked(way, forced, spare_one) for way in (node.then, node.otherwise)))
            case OverRange() if node.variable in self._shifts.readings and node.variable not in forced:
                return replace(node, body=inner(node.body))
            case OverRange() | Deriv() | Differential() if node.variable in forced:
                return map_children(replace(node, variable=absolute(node.variable).id), inner)
            case _:
                return map_children(node, inner)

    def _marked_sum(self, node: Add, forced: frozenset[str], spare_one: bool) -> Expr:
        def is_free(term: Expr) -> bool:
            return self._shifts.is_reading(term) and forced.isdisjoint(_mentioned(term))

        added = [k for k, term in enumerate(node.terms) if is_free(term)]
        taken = [k for k, term in enumerate(node.terms) if isinstance(term, Neg) and is_free(term.arg)]
        pairs = min(len(added), len(taken))
        kept = {*added[: pairs + spare_one], *taken[:pairs]}
        return Add(tuple(term if k in kept else self._marked(term, forced) for k, term in enumerate(node.terms)))

    def _in_kelvin(self, node: Expr) -> Expr:
        match node:
            case Name() if node.id in self._named:
                return Name(absolute(node.id).id)
            case UserCall() if node.name in self._named:
                return replace(node, name=absolute(node.name).id)
            case Num():
                return Num(converted(node.value, KELVIN))
            case _:
                return WithUnit(Add((Bare(node, CELSIUS), Num(Quantity(OFFSET.digits)))), KELVIN)


def _is_balance(equation: Equation) -> bool:
    """A balance that is written `... = 0`."""
    return is_zero(equation.left) or is_zero(equation.right)


def _mentioned(node: Expr | Equation) -> list[str]:
    """The names, but for those in the arguments of a table or a function, which takes them in its own way."""
    match node:
        case Equation():
            return [*_mentioned(node.left), *_mentioned(node.right)]
        case Name():
            return [node.id]
        case UserCall():
            return [node.name]
        case _:
            running = [node.variable] if isinstance(node, OverRange | Deriv | Differential) else []
            return [*running, *(name for child in children(node) for name in _mentioned(child))]
