"""Trees to SymPy and back. Names become dummy symbols, so no text of the author's is ever given to SymPy."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any

import sympy

from derive.formula import algebra
from derive.formula.functions import FUNCTIONS
from derive.formula.quantities.quantity import Quantity
from derive.formula.signs import Signs
from derive.formula.tree import (
    Add,
    Bare,
    BuiltinCall,
    Const,
    Deriv,
    Div,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    OverRange,
    Pow,
    WithUnit,
    occurrences,
    size,
)

_CONSTANTS: dict[Any, Const] = {sympy.pi: Const("pi"), sympy.I: Const("j"), sympy.oo: Const("inf")}


class Untranslatable(Exception):
    """The other side has no form for this."""


class Bridge:
    """One conversation with SymPy, which remembers the author's order and the author's way of writing each part.

    Sums and functions that hold none of the `active` names cross as single symbols, so they come back untouched.
    With no active names given, everything that SymPy has a form for crosses in full. With `signs`, SymPy may
    rely on them.
    """

    def __init__(self, active: Collection[str] | None = None, signs: Signs | None = None) -> None:
        self._active = active
        self._signs = signs
        self._symbols: dict[Expr, Any] = {}
        self._written: dict[Any, Expr] = {}
        self._sums: list[tuple[Any, Expr]] = []

    @property
    def symbols(self) -> list[Any]:
        return list(self._symbols.values())

    def signs_of_symbols(self, signs: Signs) -> dict[str, int]:
        """By each symbol's name. What is not a plain name counts as positive."""
        return {x.name: signs.get(n.id, 1) if isinstance(n, Name) else 1 for n, x in self._symbols.items()}

    def to(self, node: Expr) -> Any:
        is_active = self._active is None or any(name in self._active for name in occurrences(node))
        if not is_active and isinstance(node, Add | BuiltinCall | Bare | WithUnit | OverRange):
            return self._symbol(node)
        match node:
            case Num() if node.value.unit.parts and not algebra.is_zero(node):
                return self._symbol(node)
            case Num():
                return sympy.Rational(str(node.value.digits)) * sympy.Integer(10) ** node.value.exponent
            case Name():
                return self._symbol(node)
            case Const():
                return next(value for value, constant in _CONSTANTS.items() if constant == node)
            case Neg():
                return -self.to(node.arg)
            case Add():
                result = sympy.Add(*map(self.to, node.terms))
                self._sums.append((result, node))
                return result
            case Mul():
                return sympy.Mul(*map(self.to, node.factors))
            case Div():
                return self.to(node.top) / self.to(node.bottom)
            case Pow():
                return self.to(node.base) ** self.to(node.exponent)
            case BuiltinCall() if not FUNCTIONS[node.function].selects:
                return sympy_call(node.function, *map(self.to, node.args))
            case Deriv():
                return sympy.diff(self.to(node.arg), self.to(Name(node.variable)), node.order)
            case Bare() | WithUnit():
                unit = self._symbol(Num(Quantity(Decimal(1), node.unit.step)))
                zero = self._symbol(Num(Quantity(Decimal(0), node.unit))) if node.unit.offset else 0
                return (self.to(node.arg) - zero) / unit if isinstance(node, Bare) else self.to(node.arg) * unit + zero
            case _ if self._active is None or not is_active:
                return self._symbol(node)
            case _:
                raise Untranslatable

    def back(self, value: Any) -> Expr:
        if value in self._written:
            return self._written[value]
        if value in _CONSTANTS:
            return _CONSTANTS[value]
        if value is sympy.E:
            return BuiltinCall("exp", (algebra.UNITY,))
        if value.is_Rational:
            return _number(value)
        if value.is_Add:
            return self._sum(value)
        if value.is_Mul:
            return algebra.mul(*map(self.back, sorted(value.args, key=self._rank)))
        if value.is_Pow:
            return self._power(*value.args)
        for name, function in FUNCTIONS.items():
            args = value.args[-function.least :]
            if value.is_Function and not function.selects and _is_call(value, name, args):
                return BuiltinCall(name, tuple(map(self.back, args)))
        raise Untranslatable

    def _symbol(self, node: Expr) -> Any:
        if node not in self._symbols:
            sign = 0 if self._signs is None else algebra.known_sign(node, self._signs)
            assumed = {"positive" if sign > 0 else "negative": True} if sign else {}
            self._symbols[node] = sympy.Dummy(f"x{len(self._symbols):04}", **assumed)
            self._written[self._symbols[node]] = node
        return self._symbols[node]

    def _rank(self, value: Any) -> list[str]:
        return sorted(symbol.name for symbol in value.free_symbols)

    def _sum(self, value: Any) -> Expr:
        fresh = algebra.add(*map(self.back, sorted(value.args, key=lambda term: self._rank(term) or ["y"])))
        for known, written in self._sums:
            if known.free_symbols == value.free_symbols and size(written) <= size(fresh):
                if sympy.expand(known - value) == 0:
                    return written
                if sympy.expand(known + value) == 0:
                    return algebra.neg(written)
        return fresh

    def _power(self, base: Any, exponent: Any) -> Expr:
        if exponent.could_extract_minus_sign():
            return algebra.div(algebra.UNITY, self._power(base, -exponent))
        if exponent == sympy.S.Half:
            return BuiltinCall("sqrt", (self.back(base),))
        return algebra.power(self.back(base), self.back(exponent))


def _number(value: Any) -> Expr:
    """Halves, thirds and quarters are fractions; what an author typed as 0.8 is a decimal again."""
    if value < 0:
        return Neg(_number(-value))
    if value.q % 5 == 0 and 10**20 % value.q == 0:
        return Num(Quantity(Decimal(value.p) / Decimal(value.q)))
    return algebra.div(algebra.whole(int(value.p)), algebra.whole(int(value.q)))


def sympy_call(name: str, *args: Any) -> Any:
    form = FUNCTIONS[name].sympy
    return getattr(sympy, form)(*args) if isinstance(form, str) else form(sympy, *args)


def _is_call(value: Any, name: str, args: tuple[Any, ...]) -> bool:
    blanks = sympy.symbols(f"_:{FUNCTIONS[name].least}")
    pattern = sympy_call(name, *blanks)
    return bool(pattern.func is value.func and (*pattern.args[: -len(blanks)], *args) == value.args)
