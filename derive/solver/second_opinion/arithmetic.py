"""SymPy expressions as functions of mpmath numbers."""

from bisect import bisect
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial, reduce
from itertools import combinations, pairwise
from operator import mul
from typing import Any

import sympy

from derive.solver.second_opinion import methods
from derive.solver.second_opinion.methods import NO_VALUE, Precise, mp
from derive.solver.second_opinion.translation import EXTREMES, TESTS, Choice, table_function
from derive.source.spec.problem import Table


@dataclass(frozen=True)
class Setting:
    """The values of the symbols, and how the numerical methods are to work."""

    values: Mapping[Any, Precise]
    careful: bool = False
    wobble: float = 0.0  # each integral and numerical solution is moved by this share of its size, and each sum by less
    row_shift: int = 0  # a table that is read at its nearest row gives a neighbour instead
    hints: Sequence[Precise] = ()  # of several places that are all an optimum, the first of these
    solutions: dict[Hashable, Any] = field(default_factory=dict)  # of differential equations and integrals
    origin: "tuple[Setting, Any] | None" = None  # a setting that differs from this one only in that symbol

    def at(self, symbol: Any, value: Precise) -> "Setting":
        values = {**self.values, symbol: value}
        return Setting(values, self.careful, self.wobble, self.row_shift, self.hints, self.solutions, (self, symbol))


Evaluate = Callable[[Setting], Any]
Special = Callable[[Setting, Sequence[Precise]], Precise]


def _snapped(x: Precise) -> Precise:
    return mp.nint(x) if mp.almosteq(x, mp.nint(x), 2e-12, 0) else x


_RENAMED = {
    "Abs": abs,
    "conjugate": mp.conj,
    "Min": min,
    "Max": max,
    "floor": lambda x: mp.floor(_snapped(x)),
    "ceiling": lambda x: mp.ceil(_snapped(x)),
    "Heaviside": lambda x, *_: (1 + mp.sign(x)) / 2,
    "DiracDelta": lambda *_: mp.zero,
}
_HOLDS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "=": (0,), "!=": (-1, 1)}


class Arithmetic:
    """`special` gives the values of functions that have no formula."""

    def __init__(self, tables: Mapping[str, Table]) -> None:
        self._tables = {table_function(name): table for name, table in tables.items()}
        self.special: dict[Any, Special] = {one: partial(_read, table) for one, table in self._tables.items()}
        for name, table in tables.items():
            self.special |= {table_function(name, k): partial(_slope, table, k) for k in range(len(table.axes))}
        self._compiled: dict[Any, Evaluate] = {}

    def of(self, expr: Any) -> Evaluate:
        if expr not in self._compiled:
            evaluate = self._compile(expr)
            is_plain = expr.args and self._is_plain(expr)
            self._compiled[expr] = _remembering(evaluate, expr.free_symbols) if is_plain else evaluate
        return self._compiled[expr]

    def edges(
        self, expr: Any, x: Any, low: Precise, high: Precise, setting: Setting, *, peaks: bool = True
    ) -> list[Precise]:
        """The ends of a range, and where in it the expression changes its form. With `peaks`, also where a sum
        inside it changes its sign."""
        form = self.form(expr, x, peaks=peaks)
        if not form(setting.at(x, low)):
            return [low, high]
        return methods.edges(lambda at: form(setting.at(x, at)), low, high, 1500 if setting.careful else 16)

    def form(self, expr: Any, x: Any, *, peaks: bool) -> Evaluate:
        """Something that changes when a change of `x` changes the form of the expression."""
        if ("form", expr, x, peaks) not in self._compiled:
            forms = list(self._forms(expr, x, peaks))
            self._compiled["form", expr, x, peaks] = lambda here: tuple(_or_none(form, here) for form in forms)
        return self._compiled["form", expr, x, peaks]

    def _forms(self, expr: Any, x: Any, peaks: bool) -> Iterator[Evaluate]:
        def sign(inner: Any) -> Evaluate:
            value = self.of(inner)
            return lambda here: mp.re(value(here)) > 0

        def step(inner: Any, to_step: Callable[[Precise], Hashable]) -> Evaluate:
            value = self.of(inner)
            return lambda here: to_step(value(here))

        for node in dict.fromkeys(sympy.preorder_traversal(expr)):
            if x not in getattr(node, "free_symbols", ()) or node.free_symbols - expr.free_symbols:
                continue
            if node.func.__name__ in _HOLDS:
                gap = node.args[0] - node.args[1]
                yield sign(gap)
                # A test may hold on a short stretch only, but that lies around a turning point.
                yield from (
                    [sign(gap.diff(x))] if self._is_cheap(gap) and not gap.has(sympy.floor, sympy.ceiling) else ()
                )
            elif isinstance(node, sympy.Min | sympy.Max):
                yield from (sign(a - b) for a, b in combinations(node.args, 2))
            elif isinstance(node, sympy.floor | sympy.ceiling):
                yield step(node.args[0], mp.floor)
            elif isinstance(node, sympy.Abs | sympy.sign):
                yield sign(node.args[0])
            elif table := self._tables.get(node.func):
                for axis, arg in zip(table.axes, node.args, strict=True):
                    rows = [point.si for point in axis.points]
                    rows = sorted([*rows, *((a + b) / 2 for a, b in pairwise(rows) if table.read == "nearest")])
                    yield step(arg, partial(bisect, rows))
            elif peaks and node is not expr and self._may_make_a_peak(node, x):
                yield sign(node)

    def _may_make_a_peak(self, node: Any, x: Any) -> bool:
        return (node.is_Add or node == x or isinstance(node, sympy.sin | sympy.cos)) and self._is_cheap(node)

    def _is_cheap(self, node: Any) -> bool:
        return not node.has(sympy.Integral, sympy.Sum, *(one for one in self.special if one not in self._tables))

    def _is_plain(self, node: Any) -> bool:
        """Its value follows from those of its symbols."""
        return self._is_cheap(node) and not node.has(*EXTREMES.values())

    def _compile(self, expr: Any) -> Evaluate:
        if expr.is_Symbol:
            return lambda here: here.values[expr]
        if expr.is_Atom:
            constant = mp.convert(expr._to_mpmath(mp.prec)) if expr.is_finite else mp.inf * int(sympy.sign(expr))
            return lambda _: constant
        if isinstance(expr, sympy.Integral | sympy.Sum):
            *inner, (x, low, high) = expr.limits
            body = expr.func(expr.function, *inner) if inner else expr.function
            method = self._integral if isinstance(expr, sympy.Integral) else self._sum

            def total(here: Setting) -> Precise:
                return method(body, x, self.of(low)(here), self.of(high)(here), here)

            return _once_for_its_values(total, expr) if all(map(self._is_plain, (body, low, high))) else total
        if expr.func in EXTREMES.values():
            return partial(self._extreme, expr)
        return self._operation(expr, [self.of(arg) for arg in expr.args])

    def _operation(self, expr: Any, args: Sequence[Evaluate]) -> Evaluate:
        if expr.is_Add:
            return lambda here: _sum([arg(here) for arg in args], here.wobble)
        if expr.is_Mul:
            return lambda here: reduce(mul, [arg(here) for arg in args])
        if expr.is_Pow:
            return lambda here: args[0](here) ** args[1](here)
        name = expr.func.__name__
        if name in _HOLDS:
            return lambda here: _order(args[0](here), args[1](here), name) in _HOLDS[name]
        if expr.func in TESTS.values():
            return lambda here: (all if name == "and" else any)(arg(here) for arg in args)
        if expr.func is Choice:
            return lambda here: args[1 if args[0](here) else 2](here)
        if special := self.special.get(expr.func):
            return lambda here: special(here, [arg(here) for arg in args])
        function = _RENAMED.get(name) or (getattr(mp, name, None) if expr.func is getattr(sympy, name, None) else None)
        if function is None:
            raise ValueError(f"`{name}` has no numerical value")
        return lambda here: function(*[arg(here) for arg in args])

    def _along(self, body: Any, x: Any, setting: Setting) -> methods.OfOneNumber:
        value = self.of(body)
        return lambda at: value(setting.at(x, at))

    def _edges_until_faded(
        self, body: Any, x: Any, low: Precise, high: Precise, fading: methods.OfOneNumber, setting: Setting
    ) -> list[Precise]:
        """A damped oscillation has no last edge."""
        faded = methods.faded(fading, low) if mp.isfinite(low) and mp.isinf(high) else high
        return [*self.edges(body, x, low, faded, setting), *[high] * (faded != high)]

    def _integral(self, body: Any, x: Any, low: Precise, high: Precise, setting: Setting) -> Precise:
        low, high = mp.re(low), mp.re(high)
        if low >= high:
            return -self._integral(body, x, high, low, setting) if low > high else mp.zero
        points = self._edges_until_faded(body, x, low, high, self._along(body, x, setting), setting)
        value, size = methods.integral(self._along(body, x, setting), points, careful=setting.careful)
        return value + setting.wobble * size

    def _sum(self, body: Any, x: Any, low: Precise, high: Precise, setting: Setting) -> Precise:
        term, first = self._along(body, x, setting), int(mp.nint(low))
        if mp.isinf(high):
            smooth = body.replace(lambda part: isinstance(part, sympy.sin | sympy.cos), lambda _: sympy.S.Half)
            return methods.series(term, first, self.edges(smooth, x, low, low + 100_000, setting)[-2])
        return mp.fsum(term(mp.mpf(k)) for k in range(first, int(mp.nint(high)) + 1))

    def _extreme(self, expr: Any, setting: Setting) -> Precise:
        (x,), body = expr.args[0].variables, expr.args[0].expr
        low, high, step = (self.of(arg)(setting) for arg in expr.args[1:])
        kind, along = expr.func.__name__, self._along(body, x, setting)
        way = 1 if "max" in kind else -1

        def height(at: Precise) -> Precise:
            value = _or_none(along, at)
            return way * value if isinstance(value, mp.mpf) else -mp.inf

        def swing(at: Precise) -> Precise:
            return (along(at) - along(low + 1.37 * (at - low))) / (at - low)

        points = self._edges_until_faded(body, x, low, high, swing, setting)
        top, place = methods.largest(height, points, 600 if setting.careful else 24)
        if step:
            centre = int(mp.nint(place / step))
            tried = (k * step for k in range(centre - 2000, centre + 2001))
            top, place = max((height(at), at) for at in tried if _order(low, at) <= 0 <= _order(high, at))
        if not kind.startswith("arg"):
            return way * top
        for hint in (hint for hint in setting.hints if _order(low, hint) <= 0 <= _order(high, hint)):
            beside = (hint,) if step else (hint, hint * (1 - 1e-10), hint * (1 + 1e-10))
            if max(map(height, beside)) >= top - 1e-9 * abs(top) or mp.almosteq(hint, place, 1e-6, 0):
                return hint
        return place


def _remembering(evaluate: Evaluate, symbols: set[Any]) -> Evaluate:
    """A part that occurs twice is computed once, and so is one that stays the same along an integral."""
    last: tuple[Setting | None, Any] = (None, None)

    def remembered(here: Setting) -> Any:
        nonlocal last
        while here.origin and here.origin[1] not in symbols:
            here = here.origin[0]
        if (found := last)[0] is not here:
            found = last = (here, evaluate(here))
        return found[1]

    return remembered


def _once_for_its_values(evaluate: Evaluate, expr: Any) -> Evaluate:
    """An integral recurs in the lines of a derivation."""
    form, symbols = expr.as_dummy(), sorted(expr.free_symbols, key=str)

    def remembered(here: Setting) -> Any:
        key = (form, here.wobble, here.row_shift, *(here.values[symbol] for symbol in symbols))
        if key not in here.solutions:
            here.solutions[key] = evaluate(here)
        return here.solutions[key]

    return remembered


def _sum(terms: Sequence[Precise], wobble: float) -> Precise:
    return mp.fsum(terms) + 1e-3 * wobble * mp.fsum(terms, absolute=True) if wobble else mp.fsum(terms)


def _or_none(function: Callable[[Any], Any], argument: Any) -> Any:
    try:
        return function(argument)
    except NO_VALUE:
        return None


def _order(left: Precise, right: Precise, relation: str = "<") -> int:
    """Values within 10⁻¹² of each other are equal."""
    if left == right or (mp.isfinite(left - right) and abs(left - right) < 1e-12 * max(abs(left), abs(right))):
        return 0
    return 1 if relation in ("=", "!=") or left > right else -1


def _slope(table: Table, by: int, setting: Setting, point: Sequence[Precise]) -> Precise:
    step = 1e-10 * (table.axes[by].points[-1].si - table.axes[by].points[0].si)
    after, before = (_read(table, setting, [*point[:by], point[by] + h, *point[by + 1 :]]) for h in (step, -step))
    return (after - before) / (2 * step)


def _read(table: Table, setting: Setting, point: Sequence[Precise]) -> Precise:
    def shares(axis: int) -> list[tuple[int, Precise]]:
        rows, x = [mp.mpf(row.si) for row in table.axes[axis].points], point[axis]
        if not rows[0] - 1e-9 * abs(rows[0]) - 1e-30 <= x <= rows[-1] + 1e-9 * abs(rows[-1]) + 1e-30:
            raise ValueError(f"a value is outside the table `{table.title}`")
        k = min(max(bisect(rows, x), 1), len(rows) - 1)
        share = (x - rows[k - 1]) / (rows[k] - rows[k - 1])
        if table.read == "nearest":
            return [(min(max(k - (share < 0.5 - 1e-12) + setting.row_shift, 0), len(rows) - 1), 1)]
        return [(k - 1, 1 - share), (k, share)]

    across = shares(1) if len(point) > 1 else [(0, 1)]
    cells = [(u * v, table.values[i][k]) for i, u in shares(0) for k, v in across if abs(u * v) > 1e-11]
    if not all(cell for _, cell in cells):
        raise ValueError(f"a value lies in a gap of the table `{table.title}`")
    return mp.fsum(weight * cell.si for weight, cell in cells if cell)


def moved(setting: Setting, **changes: Any) -> Setting:
    """For other values or other methods, which need solutions of their own."""
    return replace(setting, solutions={}, origin=None, **changes)
