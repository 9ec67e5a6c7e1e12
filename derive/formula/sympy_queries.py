"""What SymPy is asked: to confirm a step, and for the closed forms that simple rules do not give."""

import random
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import sympy

from derive import limits
from derive.formula.deadline import OutOfTime, within
from derive.formula.sympy_bridge import Bridge, Untranslatable
from derive.formula.tree import Add, Equation, Expr, Name, size

# SymPy says "I cannot" in many ways.
_GAVE_UP = (OutOfTime, Untranslatable, NotImplementedError, ArithmeticError, ValueError, TypeError, RecursionError)


class SympyQueries:
    """SymPy under one problem's allowance of time. Every method answers None or False where it finds nothing."""

    def __init__(self) -> None:
        self._left = float(limits.SYMPY_TOTAL_SECONDS)

    def solves(self, equation: Equation, name: str, solution: Expr) -> bool:
        """Whether the solution satisfies the equation anywhere. A root may be one for some values only; a slip in
        the rearranging is one for none."""

        def work() -> bool:
            bridge = Bridge()
            left, right, root, x = map(bridge.to, (equation.left, equation.right, solution, Name(name)))
            for point in _points(bridge, 40, 20):
                point[x] = root.xreplace(point).evalf(30)
                if _close(left, right, point):
                    return True
            return False

        return bool(self._confirm(work))

    def agree(self, first: Expr, second: Expr) -> bool:
        """Whether two expressions, which may hold derivatives, are equal at random positive points."""

        def work() -> bool:
            bridge = Bridge()
            left, right = bridge.to(first), bridge.to(second)
            return all(_close(left, right, point) for point in _points(bridge, 3, 2))

        return bool(self._confirm(work))

    def derivative(self, node: Expr, variable: str, order: int = 1, *, factored: bool = False) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([variable])
            plain = sympy.diff(bridge.to(node), bridge.to(Name(variable)), order)
            return min(bridge.back(sympy.factor(plain, deep=False)), bridge.back(plain), key=_length)

        return (self._search(work) if factored else None) or self._confirm(
            lambda: _plain_derivative(node, variable, order)
        )

    def antiderivative(self, node: Expr, variable: str) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([variable], positive=True)
            return bridge.back(sympy.integrate(bridge.to(node), bridge.to(Name(variable)), conds="none"))

        return self._search(work)

    def limit(self, node: Expr, variable: str, point: Expr) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([variable], positive=True)
            value = sympy.limit(bridge.to(node), bridge.to(Name(variable)), bridge.to(point))
            if value.has(sympy.oo, -sympy.oo):
                raise Untranslatable
            return bridge.back(value)

        return self._search(work)

    def closed_sum(self, node: Expr, index: str, low: Expr, high: Expr) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([index])
            value = sympy.summation(bridge.to(node), tuple(map(bridge.to, (Name(index), low, high))))
            if isinstance(value, sympy.Piecewise):  # the general case; each variant checks it against the terms
                value = value.args[-1][0]
            return bridge.back(sympy.factor(value))

        return self._search(work)

    def particular(self, coefficients: Sequence[Expr], forcing: Expr, variable: str) -> Expr | None:
        """One solution of c₀·y + c₁·y′ + ... = forcing."""

        def work() -> Expr:
            bridge = Bridge([variable], positive=True)
            x = bridge.to(Name(variable))
            y = sympy.Function("y")(x)
            left = sum(bridge.to(c) * y.diff(x, order) for order, c in enumerate(coefficients))
            hint = "nth_linear_constant_coeff_undetermined_coefficients"
            general = sympy.dsolve(left - bridge.to(forcing), y, hint=hint, simplify=False).rhs
            return bridge.back(general.subs(dict.fromkeys(general.free_symbols - set(bridge.symbols), 0)))

        return self._search(work)

    def simplified(self, node: Expr) -> Expr | None:
        """The shortest form that factoring or simplifying gives."""

        def work() -> Expr:
            bridge = Bridge(positive=True)
            value = bridge.to(node)
            return min((bridge.back(way(value)) for way in (sympy.factor, sympy.simplify)), key=size)

        return self._search(work)

    def _search(self, work: Callable[[], Expr]) -> Expr | None:
        if self._left <= 0:
            return None
        start = time.process_time()
        try:
            return within(min(self._left, limits.SYMPY_SECONDS), work)
        except (*_GAVE_UP, sympy.PolynomialError):
            return None
        finally:
            self._left -= time.process_time() - start

    def _confirm(self, work: Callable[[], Any]) -> Any:
        try:
            return within(limits.SYMPY_SECONDS, work)
        except _GAVE_UP:
            return None


def _plain_derivative(node: Expr, variable: str, order: int) -> Expr:
    bridge = Bridge([variable])
    return bridge.back(sympy.diff(bridge.to(node), bridge.to(Name(variable)), order))


def _length(node: Expr) -> float:
    """A factored derivative shows where it vanishes, so it wins unless it is much longer."""
    return size(node) * (1.5 if isinstance(node, Add) else 1)


def _points(bridge: Bridge, count: int, spread: float) -> Iterator[dict[Any, Any]]:
    generator = random.Random(0)
    for k in range(count):
        reach = min(2 + k, spread)
        yield {symbol: sympy.Float(reach ** (2 * generator.random() - 1), 30) for symbol in bridge.symbols}


def _close(left: Any, right: Any, point: dict[Any, Any]) -> bool:
    try:
        first, second = (complex(side.xreplace(point).evalf(30)) for side in (left, right))
    except (TypeError, OverflowError):
        return False
    return abs(first - second) <= 1e-11 * max(abs(first), abs(second)) + 1e-20
