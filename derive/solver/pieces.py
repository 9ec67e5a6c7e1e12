"""A formula with corners cut into smooth pieces.

How the corners lie among themselves and within a range depends on the numbers. So the planner puts such questions to
a witness, the values of one variant, and a plan serves every variant that answers them alike.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

from derive.formula import numeric
from derive.formula.algebra import ZERO, add, contains, div, drop_trivia, mul, neg, sub, whole
from derive.formula.corners import Corner, switches
from derive.formula.evaluate import Values, compare, compile_expr, compile_test, corners_of, own_switches
from derive.formula.functions import FUNCTIONS
from derive.formula.polynomial import coefficients, zero_form
from derive.formula.quantities.numbers import rounded
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Compare,
    Div,
    Equation,
    Expr,
    If,
    Name,
    Num,
    OverRange,
    UserCall,
    map_children,
    names,
    substitute,
    walk,
)
from derive.solver.evaluation import interpolation
from derive.solver.evaluation.callables import callables_of
from derive.solver.planning.algebra.isolate import TURNS, peel
from derive.solver.steps import Piece, Query, Reply, Unanswered
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Problem, Table

_MOST = 30  # pieces that a key may show
_TERMS = 2_000  # of a sum whose terms are told apart one by one


class Witness:
    def __init__(self, problem: Problem, values: Values) -> None:
        self._problem = problem
        self._values = values
        self._callables = callables_of(problem)

    def has_corners(self, node: Expr, variable: str) -> bool:
        return any(contains(switch.expr, variable) for switch in switches(node, own_switches(self._callables)))

    def replies_alike(self, asked: Mapping[Query, Reply]) -> bool:
        return all(self.reply(query) == reply for query, reply in asked.items())

    def reply(self, query: Query) -> Reply:
        if missing := [name for name in self._needs(query) if name not in self._values]:
            unknowns = self._problem.unknowns
            valueless = [n for n in missing if n in self._problem.variables or (n in unknowns and unknowns[n].of)]
            return Unanswered.NEVER if valueless else Unanswered.NOT_YET
        try:
            if isinstance(query, Compare):
                return compile_test(query, self._callables)(self._values)
            query = replace(query, body=inline(self._problem, query.body, self._is_cornered_function))
            pieces = self._of_terms(query) if query.kind == "sum" else self._of_range(query)
            return self._best(query, pieces) if query.kind.startswith("arg") else pieces
        except (*numeric.UNDEFINED, _NoFormula):
            return Unanswered.NEVER  # the numerical way then gives the value, or says why there is none

    def _needs(self, query: Query) -> Iterator[str]:
        if isinstance(query, Compare) or query.kind.startswith("arg"):
            yield from names(query)
            return
        found = [s for s in switches(query.body, own_switches(self._callables)) if contains(s.expr, query.variable)]
        yield from names(replace(query, body=Add(tuple(switch.expr for switch in found))))

    def _is_cornered_function(self, call: UserCall) -> bool:
        return bool(own_switches(self._callables)(call))

    def _value(self, node: Expr, **more: float) -> Any:
        if any(
            isinstance(n, UserCall) and n.name not in (*self._problem.tables, *self._problem.functions)
            for n in walk(node)
        ):
            raise _NoFormula
        return compile_expr(node, self._callables)({**self._values, **more})

    def _of_range(self, over: OverRange) -> tuple[Piece, ...]:
        x, low, high = over.variable, self._value(over.low), self._value(over.high)
        for switch in switches(over.body, own_switches(self._callables)):
            if contains(switch.expr, x) and any(isinstance(n, UserCall) for n in walk(switch.expr)):
                numeric.attempt(lambda at: self._value(switch.expr, **{x: at}), low)  # noqa: B023
        corners = corners_of(over.body, x, self._callables).between(self._values, low, high)
        if not low < high or len(corners) > 4 * _MOST:
            raise _NoFormula
        edges = [low, *(corner.at for corner in corners), high]
        middles = [_middle(a, b) for a, b in pairwise(edges)]
        bodies = [self._branch(over.body, x, middle) for middle in middles]
        kept = [k for k in range(len(corners)) if bodies[k] != bodies[k + 1]]
        if len(kept) >= _MOST:
            raise _NoFormula
        ends = [
            (over.low, low),
            *((self._place(corners[k], x, middles[k]), corners[k].at) for k in kept),
            (over.high, high),
        ]
        pieces = []
        for (a, b), k in zip(pairwise(ends), [0, *(k + 1 for k in kept)], strict=True):
            is_read = any(isinstance(n, UserCall) and n.name in self._problem.tables for n in walk(over.body))
            is_straight = is_read and len(coefficients(bodies[k], x) or ()) == 2
            first, last = (
                (self._at_end(over.body, x, middles[k], *end) for end in (a, b)) if is_straight else (ZERO, ZERO)
            )
            pieces.append(Piece(a[0], b[0], bodies[k], (first, last) if is_straight else None))
        return tuple(pieces)

    def _of_terms(self, over: OverRange) -> tuple[Piece, ...]:
        first, last = self._value(over.low), self._value(over.high)
        if not (0 <= last - first < _TERMS and float(first).is_integer() and float(last).is_integer()):
            raise _NoFormula
        indices = range(int(first), int(last) + 1)
        runs = [
            (body, list(run)) for body, run in groupby(indices, lambda k: self._branch(over.body, over.variable, k))
        ]
        if len(runs) > _MOST // 4:
            raise _NoFormula
        return tuple(
            Piece(
                over.low if run[0] == first else whole(run[0]), over.high if run[-1] == last else whole(run[-1]), body
            )
            for body, run in runs
        )

    def _best(self, over: OverRange, pieces: tuple[Piece, ...]) -> tuple[Piece, ...]:
        kind = "maximum" if over.kind == "argmax" else "minimum"
        values = [self._value(OverRange(kind, p.body, over.variable, p.low, p.high)) for p in pieces]  # type: ignore[arg-type]
        best = (max if over.kind == "argmax" else min)(values)
        return (next(piece for piece, value in zip(pieces, values, strict=True) if compare(value, "=", best)),)

    def _branch(self, node: Expr, x: str, at: float, end: float | None = None) -> Expr:
        """The form that a formula has around one point. At the `end` of a piece, a table gives its row."""
        if not contains(node, x) or isinstance(node, OverRange):
            return node
        if isinstance(node, If) and x in names(node.test):
            holds = compile_test(node.test, self._callables)({**self._values, x: at})
            return self._branch(node.then if holds else node.otherwise, x, at, end)
        inner = map_children(node, lambda child: self._branch(child, x, at, end))
        if isinstance(node, BuiltinCall) and isinstance(inner, BuiltinCall) and FUNCTIONS[node.function].corners:
            values = [self._value(arg, **{x: at}) for arg in node.args]
            if any(isinstance(value, complex) for value in values):
                raise _NoFormula
            result = FUNCTIONS[node.function].value(*values).real
            if FUNCTIONS[node.function].corners == "equal":
                return inner.args[values.index(result)]
            return (
                whole(round(result))
                if node.function != "abs"
                else neg(inner.args[0])
                if values[0] < 0
                else inner.args[0]
            )
        if (
            isinstance(node, UserCall)
            and isinstance(inner, UserCall)
            and (table := self._problem.tables.get(node.name))
        ):
            if len(table.axes) > 1 or node.backwards is not None:
                raise _NoFormula
            point = self._value(inner.args[0], **{x: at if end is None or table.read == "nearest" else end})
            return _reading(table, inner.args[0], point, exact=end is not None)
        return inner if inner == node else drop_trivia(inner)

    def _at_end(self, body: Expr, x: str, middle: float, end: Expr, at: float) -> Expr:
        return drop_trivia(substitute(self._branch(body, x, middle, at), {x: end}))

    def _place(self, corner: Corner, x: str, before: float) -> Expr:
        """A corner as a formula."""
        switch = corner.switch
        level = Num(rounded(corner.level, switch.unit, 12)) if corner.level or switch.unit.parts else ZERO
        equation = Equation(self._branch(switch.expr, x, before), level)
        found = [end.right for end in peel(equation, x, ())[0] if end.left == Name(x) and not contains(end.right, x)]
        if not found and len(line := zero_form(equation, x) or []) == 2:
            found = [div(sub(ZERO, line[0]), line[1])]
        for formula in (formula for formula in found if not contains(formula, TURNS)):
            value = numeric.attempt(lambda _: self._value(formula), 0)  # noqa: B023
            if math.isclose(value, corner.at, rel_tol=1e-9, abs_tol=1e-12 * abs(before)):
                return drop_trivia(formula)
        raise _NoFormula


class _NoFormula(Exception):
    pass


def _middle(low: float, high: float) -> float:
    if math.isfinite(high - low):
        return (low + high) / 2
    return low + abs(low) + 1 if math.isfinite(low) else high - abs(high) - 1 if math.isfinite(high) else 0.0


def _reading(table: Table, arg: Expr, point: float, *, exact: bool) -> Expr:
    """The row, or the straight line between two rows."""
    axis = table.axes[0]
    rows = interpolation.neighbours(table, axis, point)
    if len(rows) == 1 and not exact and table.read == "linear":
        raise _NoFormula
    values, points = [Num(table.at(row)) for row in rows], [Num(axis.points[row]) for row in rows]
    if len(rows) == 1 or values[0] == values[1]:
        return values[0]
    return add(values[0], mul(Div(sub(values[1], values[0]), sub(points[1], points[0])), sub(arg, points[0])))
