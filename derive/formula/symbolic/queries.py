"""What SymPy is asked: to confirm a step, and for the closed forms that simple rules do not give."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import sympy

from derive import limits
from derive.errors import DeriveError
from derive.formula.deadline import OutOfTime, within
from derive.formula.signs import Signs, sample_points
from derive.formula.spelling import spelled
from derive.formula.symbolic.bridge import Bridge, Untranslatable
from derive.formula.symbolic.effort import Effort, TooMuchWork
from derive.formula.tree import Add, Equation, Expr, Formulation, Name, size

_T = TypeVar("_T")

# SymPy says "I cannot" in many ways.
_GAVE_UP = (Untranslatable, NotImplementedError, ArithmeticError, ValueError, TypeError, RecursionError)


class SympyQueries:
    """SymPy under one plan's allowance of work. Every method answers None or False where it finds nothing."""

    def __init__(self, signs: Signs, effort: Effort) -> None:
        self._signs = signs
        self._effort = effort
        self._left = limits.SYMPY_TOTAL_CALLS
        self.cut_short: list[Formulation] = []  # what was given up at the limit

    def solves(self, equation: Equation, name: str, solution: Expr) -> bool:
        """Whether the solution satisfies the equation anywhere. A root may be one for some values only; a slip in
        the rearranging is one for none."""

        def work() -> bool:
            bridge = Bridge()
            left, right, root, x = map(bridge.to, (equation.left, equation.right, solution, Name(name)))
            for point in self._points(bridge, 40, 20):
                point[x] = root.xreplace(point).evalf(30)
                if _close(_value(left, point), _value(right, point)):
                    return True
            return False

        return bool(_confirm(work))

    def agree(self, first: Expr, second: Expr) -> bool:
        """Whether two expressions, which may hold derivatives, are equal at points with the declared signs."""

        def work() -> bool:
            bridge = Bridge()
            left, right = bridge.to(first), bridge.to(second)
            count = 3 if all(bridge.signs_of_symbols(self._signs).values()) else 6
            return all(_close(_value(left, point), _value(right, point)) for point in self._points(bridge, count, 2))

        return bool(_confirm(work))

    def derivative(self, node: Expr, variable: str, order: int = 1, *, factored: bool = False) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([variable])
            plain = sympy.diff(bridge.to(node), bridge.to(Name(variable)), order)
            forms = (sympy.factor(plain, deep=False), plain) if factored else (plain,)
            return min(map(bridge.back, forms), key=_length)

        if factored:
            return self._search(f"diff {variable}", node, work) or self.derivative(node, variable, order)
        return _confirm(work)

    def antiderivative(self, node: Expr, variable: str) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([variable], self._signs)
            return bridge.back(sympy.integrate(bridge.to(node), bridge.to(Name(variable)), conds="none"))

        return self._search(f"integrate {variable}", node, work)

    def limit(self, node: Expr, variable: str, point: Expr) -> Expr | None:
        """Names of open sign are taken as positive, since each variant compares the integral with its number."""

        def work() -> Expr:
            bridge = Bridge([variable], {name: sign or 1 for name, sign in self._signs.items()})
            body, x, end = map(bridge.to, (node, Name(variable), point))
            value = _at_infinity(body, x) if end == sympy.oo else sympy.limit(body, x, end)
            if value.has(sympy.oo, -sympy.oo):
                raise Untranslatable
            return bridge.back(value)

        return self._search(f"limit {variable} {spelled(point)}", node, work)

    def closed_sum(self, node: Expr, index: str, low: Expr, high: Expr) -> Expr | None:
        def work() -> Expr:
            bridge = Bridge([index])
            value = sympy.summation(bridge.to(node), tuple(map(bridge.to, (Name(index), low, high))))
            if isinstance(value, sympy.Piecewise):  # the general case; each variant checks it against the terms
                value = value.args[-1][0]
            return bridge.back(sympy.factor(value))

        return self._search(f"sum {index} {spelled(low)}", node, work)

    def particular(self, coefficients: Sequence[Expr], forcing: Expr, variable: str) -> Expr | None:
        """One solution of c₀·y + c₁·y′ + ... = forcing."""

        def work() -> Expr:
            bridge = Bridge([variable], self._signs)
            x = bridge.to(Name(variable))
            y = sympy.Function("y")(x)
            left = sum(bridge.to(c) * y.diff(x, order) for order, c in enumerate(coefficients))
            hint = "nth_linear_constant_coeff_undetermined_coefficients"
            general = sympy.dsolve(left - bridge.to(forcing), y, hint=hint, simplify=False).rhs
            return bridge.back(general.subs(dict.fromkeys(general.free_symbols - set(bridge.symbols), 0)))

        return self._search(f"particular {variable} {[*map(spelled, coefficients)]}", forcing, work)

    def through(self, slope: Expr, function: str, variable: str, point: Expr, value: Expr) -> Expr | None:
        """The solution of a linear equation y′ = slope that has this value at this point."""

        def work() -> Expr:
            bridge = Bridge([variable, function], self._signs)
            x = bridge.to(Name(variable))
            y = sympy.Function("y")(x)
            equation = y.diff(x) - bridge.to(slope).subs(bridge.to(Name(function)), y)
            start = {y.subs(x, bridge.to(point)): bridge.to(value)}
            return bridge.back(sympy.dsolve(equation, y, hint="1st_linear", ics=start).rhs)

        return self._search(f"through {function} {spelled(point)} {spelled(value)}", slope, work)

    def roots(self, equation: Equation, name: str) -> tuple[Expr, ...] | None:
        """Without the general formulas for cubics and quartics, which no key would show."""

        def work() -> tuple[Expr, ...]:
            bridge = Bridge([name])
            gap, x = bridge.to(equation.left) - bridge.to(equation.right), bridge.to(Name(name))
            flags = dict.fromkeys(("check", "simplify", "cubics", "quartics", "quintics", "incomplete"), False)
            return tuple(map(bridge.back, sorted(sympy.solve(gap, x, **flags), key=str)))

        return self._search(f"solve {name}", equation, work)

    def simplified(self, node: Expr) -> Expr | None:
        """The shortest form that factoring or simplifying gives."""

        def work() -> Expr:
            bridge = Bridge(None, self._signs)
            value = bridge.to(node)
            return min((bridge.back(way(value)) for way in (sympy.factor, sympy.simplify)), key=size)

        return self._search("simplify", node, work)

    def _search(self, question: str, about: Formulation, work: Callable[[], _T]) -> _T | None:
        # What SymPy remembers or draws at random would make the work depend on what was asked before.
        sympy.core.cache.clear_cache()
        sympy.core.random.seed(0)
        allowed = min(self._left, limits.SYMPY_CALLS)
        try:
            found, cost = _watched(
                lambda: self._effort.search(f"{question}: {spelled(about)}", allowed, _or_none(work))
            )
        except TooMuchWork:
            found, cost = None, allowed
            self.cut_short.append(about)
        self._left = max(self._left - cost, 0)
        return found

    def _points(self, bridge: Bridge, count: int, spread: float) -> Iterator[dict[Any, Any]]:
        signs = bridge.signs_of_symbols(self._signs)
        for point in sample_points(signs, signs, count, spread):
            yield {symbol: sympy.Float(point[symbol.name], 30) for symbol in bridge.symbols}


def _at_infinity(body: Any, x: Any) -> Any:
    """An exponential outweighs a polynomial. SymPy's general method needs a tenth of a second to see that."""
    waves = [factor for factor in sympy.Mul.make_args(body) if not factor.is_polynomial(x)]
    if len(waves) == 1 and isinstance(waves[0], sympy.exp) and not (rate := waves[0].args[0].diff(x)).has(x):
        if rate.is_negative:
            return sympy.S.Zero
        if rate.is_positive:
            raise Untranslatable
    return sympy.limit(body, x, sympy.oo)


def _or_none(work: Callable[[], _T]) -> Callable[[], _T | None]:
    def attempt() -> _T | None:
        try:
            return work()
        except (*_GAVE_UP, sympy.polys.polyerrors.BasePolynomialError):
            return None

    return attempt


def _confirm(work: Callable[[], _T]) -> _T | None:
    return _watched(_or_none(work))


def _watched(work: Callable[[], _T]) -> _T:
    try:
        return within(limits.SYMPY_SECONDS, work)
    except OutOfTime:
        cause = f"one step of the algebra takes more than {limits.SYMPY_SECONDS} s"
        raise DeriveError(cause, remedy="Use smaller exponents, or split the longest law into several.") from None


def _length(node: Expr) -> float:
    """A factored derivative shows where it vanishes, so it wins unless it is much longer."""
    return size(node) * (1.5 if isinstance(node, Add) else 1)


def _value(side: Any, point: dict[Any, Any]) -> complex:
    try:
        return complex(side.xreplace(point).evalf(30))
    except (TypeError, OverflowError):
        return complex("nan")


def _close(first: complex, second: complex) -> bool:
    return abs(first - second) <= 1e-11 * max(abs(first), abs(second)) + 1e-20
