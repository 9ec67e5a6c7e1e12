"""Whether an equation holds at a variant's results, as SymPy and mpmath see it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from derive.formula.tree import Equation, Expr
from derive.solver.second_opinion.arithmetic import Setting, moved
from derive.solver.second_opinion.candidates import Candidates
from derive.solver.second_opinion.methods import NO_VALUE, Precise, mp
from derive.source.spec.problem import Problem

_TOLERANCE = 1e-6
_STEP = 1e-6  # by which a value is moved, to see how much a residual depends on its last digits

Sides = tuple[Any, Any]
Ranges = Mapping[Any, tuple[Precise, Precise]]  # where each variable is sampled


class Claims:
    def __init__(self, problem: Problem, candidates: Candidates) -> None:
        self._problem = problem
        self._translation = candidates.translation
        self._arithmetic = candidates.arithmetic
        self._sides: dict[Equation, list[Sides]] = {}
        self._symbols: dict[Sides, list[Any]] = {}
        self._unspecified: dict[Any, Any] = {}  # a symbol for each integral of a function that nobody knows

    def sides(self, equation: Equation) -> list[Sides]:
        if equation not in self._sides:
            rows = self._translation.rows(equation)
            self._sides[equation] = [(self._with_symbols(left), self._with_symbols(right)) for left, right in rows]
        return self._sides[equation]

    def value(self, node: Expr, setting: Setting) -> Precise:
        return self._arithmetic.of(self.sides(Equation(node, node))[0][0])(setting)

    def miss(self, sides: Sides, setting: Setting, ranges: Ranges) -> tuple[Precise, Precise] | None:
        """The two sides where they differ. A law about functions is tried at several points and on every piece."""
        tried, trouble = 0, None
        for here in self._samples(sides, setting, ranges):
            try:
                if (found := self._miss(sides, here)) and (found := self._miss(sides, moved(here, careful=True))):
                    return found
                tried += 1
            except NO_VALUE as error:
                trouble = error
        if trouble and not tried:
            raise trouble
        return None

    def with_unspecified(self, laws: Sequence[Sides], setting: Setting) -> Setting:
        """Each integral of an unspecified function takes its value from the shortest law that can give it."""
        for sides in sorted(laws, key=lambda sides: len(self.symbols(sides))) * 2 if self._unspecified else ():
            missing = [symbol for symbol in self.symbols(sides) if symbol not in setting.values]
            if len(missing) == 1 and missing[0] in self._unspecified.values():
                setting = setting.at(missing[0], self._root(sides, missing[0], setting))
        return setting

    def symbols(self, sides: Sides) -> list[Any]:
        if sides not in self._symbols:
            self._symbols[sides] = sorted(sides[0].free_symbols | sides[1].free_symbols, key=str)
        return self._symbols[sides]

    def gap(self, sides: Sides, setting: Setting) -> Precise:
        return self._arithmetic.of(sides[0])(setting) - self._arithmetic.of(sides[1])(setting)

    def _root(self, sides: Sides, symbol: Any, setting: Setting) -> Precise:
        """By the secant method, which needs one step for a linear law."""
        a, b = mp.mpf(0.5), mp.one
        at_a, at_b = (self.gap(sides, setting.at(symbol, x)) for x in (a, b))
        for _ in range(200):
            if at_a == at_b or mp.almosteq(a, b, 1e-15, 0):
                break
            a, at_a, b = b, at_b, mp.re(b - at_b * (b - a) / (at_b - at_a))
            at_b = self.gap(sides, setting.at(symbol, b))
        return b

    def _with_symbols(self, expr: Any) -> Any:
        def is_unspecified(part: Any) -> bool:
            return any(call.func.__name__ in self._problem.variables for call in part.atoms(AppliedUndef))

        def split(integral: Any) -> Any:
            ((x, low, high),) = integral.limits
            total = sympy.S.Zero
            for term in sympy.Add.make_args(sympy.expand(integral.function)):
                constant, kernel = term.as_independent(x, as_Add=False)
                key = (kernel.subs(x, sympy.Symbol("#")), low, high)
                known = not is_unspecified(kernel)
                total += constant * (
                    sympy.Integral(kernel, (x, low, high))
                    if known
                    else self._unspecified.setdefault(key, sympy.Dummy())
                )
            return total

        if not any(variable.of for variable in self._problem.variables.values()):
            return expr
        expr = expr.replace(lambda part: isinstance(part, sympy.Integral) and is_unspecified(part), split)
        # Outside an integral, such a function is one more variable.
        calls = [call for call in expr.atoms(AppliedUndef) if call.func.__name__ in self._problem.variables]
        return expr.xreplace({call: self._translation.symbol(call.func.__name__) for call in calls})

    def _samples(self, sides: Sides, setting: Setting, ranges: Ranges) -> Iterator[Setting]:
        free = [symbol for symbol in ranges if symbol not in setting.values]
        held = [symbol for symbol in self.symbols(sides) if symbol in free]
        if not held and not any(isinstance(symbol, sympy.Dummy) for symbol in free):
            yield setting
            return
        for share in (0.137, 0.581, 0.913):
            here = setting
            for k, symbol in enumerate(free):
                low, high = ranges[symbol]
                here = here.at(symbol, low + (high - low) * ((share + 0.29 * k) % 1))
            yield here
        for symbol in held:
            edges = self._arithmetic.edges(sympy.Tuple(*sides), symbol, *ranges[symbol], here, peaks=False)
            yield from (here.at(symbol, (a + b) / 2) for a, b in pairwise(edges[:60]) if len(edges) > 2)

    def _miss(self, sides: Sides, setting: Setting) -> tuple[Precise, Precise] | None:
        left, right = (self._arithmetic.of(side)(setting) for side in sides)
        gap = left - right
        if left == right or abs(gap) <= _TOLERANCE * max(abs(left), abs(right)):
            return None
        # Where terms cancel, a residual is small if the last digits of any value or integral can make it.
        allowed = abs(self.gap(sides, moved(setting, wobble=_STEP)) - gap)
        for symbol in (symbol for symbol in self.symbols(sides) if symbol in setting.values):
            if abs(gap) <= 0.01 * allowed:
                break
            value = setting.values[symbol]
            steps = (1 + _STEP, 1 - _STEP) if isinstance(value, mp.mpf) else (1 + _STEP + _STEP * 1j, 1 - _STEP)
            changes = [self._change(sides, moved(setting.at(symbol, value * step)), gap) for step in steps]
            allowed += (min if isinstance(value, mp.mpf) else max)(changes)
        return None if abs(gap) <= 0.01 * allowed else (left, right)

    def _change(self, sides: Sides, setting: Setting, gap: Precise) -> Precise:
        try:
            return abs(self.gap(sides, setting) - gap)
        except NO_VALUE:
            return mp.zero
