"""Formulas as SymPy expressions in SI. Symbols are made from names directly, so no text is parsed or run."""

import operator
from collections.abc import Callable, Collection, Mapping, Sequence
from decimal import Decimal
from functools import cache, reduce
from typing import Any, assert_never

import sympy

from derive.formula import tree as t
from derive.formula.quantities.quantity import Unit
from derive.formula.symbolic.bridge import sympy_call
from derive.source.spec.problem import Problem, Series, Unknown

# Each takes a Lambda, two limits, and the distance between the values tried: 0 for all.
EXTREMES = {kind: sympy.Function(kind) for kind in ("maximum", "minimum", "argmax", "argmin")}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "=": sympy.Eq, "!=": sympy.Ne}

Bound = Mapping[str, Any]
Defined = Callable[[str], Any]  # an unknown function as a Lambda


# SymPy reorders and solves the tests of a Piecewise. For computing, these keep them as they were written.
TESTS = {word: sympy.Function(word) for word in (*_RELATIONS, "and", "or")}


class Choice(sympy.Function):  # type: ignore[misc]
    """A test, the value where it holds, and the value where it does not."""

    def _eval_is_real(self) -> bool | None:
        return all(value.is_real for value in self.args[1:]) or None

    def _eval_derivative(self, x: Any) -> Any:
        return Choice(self.args[0], *(value.diff(x) for value in self.args[1:]))


@cache
def table_function(name: str, by: int | None = None) -> Any:
    """A table as a function, or its slope by one of its arguments."""

    def fdiff(call: Any, position: int = 1) -> Any:
        return sympy.S.Zero if by is not None else table_function(name, position - 1)(*call.args)

    return type(name if by is None else f"{name}_slope{by}", (sympy.Function,), {"fdiff": fdiff, "is_real": True})


class Translation:
    """With `defined`, unknown functions are replaced by what it gives, and derivatives are taken."""

    def __init__(
        self,
        problem: Problem,
        unknowns: Mapping[str, Unknown],
        defined: Defined | None = None,
        partials: Mapping[t.Deriv, str] | None = None,
    ) -> None:
        self._partials = partials or {}
        self._problem = problem
        self._unknowns = unknowns
        self._defined = defined
        self._symbols: dict[str, Any] = {}
        self._over_whole_numbers = {
            regime.equation.right: unknown.unit
            for law in problem.laws.values()
            for regime in law.regimes
            if isinstance(left := regime.equation.left, t.Name) and (unknown := unknowns.get(left.id))
            if unknown.whole == "nearest"
        }

    def symbol(self, name: str) -> Any:
        if name not in self._symbols:
            is_complex = name in self._problem.phasors or (name in self._unknowns and self._unknowns[name].complex)
            self._symbols[name] = sympy.Symbol(name) if is_complex else sympy.Symbol(name, real=True)
        return self._symbols[name]

    def rows(self, equation: t.Equation) -> list[tuple[Any, Any]]:
        """The two sides; for each row, where the equation is about the rows of a series."""
        series = self._series_of(t.names(self._without_sums(equation)))
        rows = [self._row(series, k) for k in range(1, series.length + 1)] if series else [{}]
        return [(self.expr(equation.left, row), self.expr(equation.right, row)) for row in rows]

    def normal_equations(self, equation: t.Equation) -> list[tuple[Any, Any]]:
        """What makes the squared differences of the rows least, for each unknown on the right."""
        rows, fitted = self.rows(equation), [self.symbol(n) for n in t.names(equation.right) if n in self._unknowns]
        return [
            (sum(left * right.diff(x) for left, right in rows), sum(right * right.diff(x) for _, right in rows))
            for x in fitted
        ]

    def vector_rows(self, equation: t.Equation) -> list[tuple[Any, Any]]:
        """A law between vectors by SymPy's matrices. Nothing where it has calculus, choices or rows."""
        plain = (t.Num, t.Name, t.Const, t.Neg, t.Add, t.Mul, t.Div, t.Pow, t.BuiltinCall)
        held = [part for name in t.names(equation) for part in self._problem.components(name)]
        if not all(isinstance(node, plain) for node in t.walk(equation)) or self._series_of(held):
            return []
        left, right = (self._with_vectors(side) for side in t.sides(equation))
        lists = [list(side) if side.is_Matrix else [side] * 3 for side in (left, right)]
        return list(dict.fromkeys(zip(*lists, strict=False)))

    def _with_vectors(self, node: t.Expr) -> Any:
        parts = [self._with_vectors(child) for child in t.children(node)]
        match node:
            case t.Name(name) if name in self._problem.vectors:
                return sympy.Matrix([self.symbol(part) for part in self._problem.components(name)])
            case t.BuiltinCall("vector"):
                return sympy.Matrix(parts)
            case t.BuiltinCall("dot"):
                return parts[0].dot(parts[1])
            case t.BuiltinCall("cross"):
                return parts[0].cross(parts[1]) if len(parts[0]) == 3 else sympy.Matrix.hstack(*parts).det()
            case t.BuiltinCall("abs") if parts[0].is_Matrix:
                return sympy.sqrt(sum(abs(part) ** 2 for part in parts[0]))
            case t.Add() | t.Neg() | t.Mul() | t.Div() if any(part.is_Matrix for part in parts):
                if isinstance(node, t.Add):
                    return reduce(operator.add, (part for part in parts if part.is_Matrix))
                return (
                    -parts[0]
                    if isinstance(node, t.Neg)
                    else reduce(operator.mul if isinstance(node, t.Mul) else operator.truediv, parts)
                )
            case _:
                blanks = iter(range(len(parts)))
                shell = t.map_children(node, lambda _: t.Name(f"#part {next(blanks)}"))
                return self.expr(shell, {f"#part {k}": part for k, part in enumerate(parts)})

    def test(self, test: t.Test, bound: Bound) -> Any:
        if isinstance(test, t.Logic):
            return self._joined(test.operator, [self.test(one, bound) for one in test.tests])
        sides = [self.expr(operand, bound) for operand in test.operands]
        pairs = zip(sides, test.relations, sides[1:], strict=False)
        return self._joined("and", [self._compared(*three) for three in pairs])

    def _compared(self, left: Any, how: str, right: Any) -> Any:
        return TESTS[how](left, right) if self._defined else _RELATIONS[how](left, right, evaluate=False)

    def _joined(self, word: str, tests: Sequence[Any]) -> Any:
        if len(tests) == 1:
            return tests[0]
        return TESTS[word](*tests) if self._defined else (sympy.And if word == "and" else sympy.Or)(*tests)

    def _choice(self, test: Any, then: Any, otherwise: Any) -> Any:
        if self._defined:
            return Choice(test, then, otherwise)
        return sympy.Piecewise((then, test), (otherwise, True), evaluate=False)

    def _power(self, base: Any, exponent: Any, *, is_root: bool) -> Any:
        """An odd root of a real number is real."""
        is_odd = is_root and exponent.is_Rational and exponent.p == 1 and exponent.q % 2 and exponent.q > 1
        if is_odd and not base.has(sympy.I) and all(symbol.is_real for symbol in base.free_symbols):
            return self._choice(self._compared(base, "<", 0), -((-base) ** exponent), base**exponent)
        return base**exponent

    def expr(self, node: t.Expr, bound: Bound) -> Any:
        def inner(child: t.Expr) -> Any:
            return self.expr(child, bound)

        match node:
            case t.Num():
                return _in_si(_number(node.value.digits.scaleb(node.value.exponent)), node.value.unit)
            case t.Name():
                return self._named(node.id, bound)
            case t.Const():
                return {"pi": sympy.pi, "j": sympy.I, "inf": sympy.oo}[node.id]
            case t.Neg():
                return -inner(node.arg)
            case t.Add():
                return sympy.Add(*map(inner, node.terms))
            case t.Mul():
                return sympy.Mul(*map(inner, node.factors))
            case t.Div():
                return inner(node.top) / inner(node.bottom)
            case t.Pow():
                return self._power(inner(node.base), inner(node.exponent), is_root=isinstance(node.exponent, t.Div))
            case t.BuiltinCall("cbrt", (arg,)):
                return self._power(inner(arg), sympy.Rational(1, 3), is_root=True)
            case t.BuiltinCall("min" | "max" as which):
                return (sympy.Min if which == "min" else sympy.Max)(*map(inner, node.args), evaluate=False)
            case t.BuiltinCall():
                return sympy_call(node.function, *map(inner, node.args))
            case t.UserCall():
                return self._called(node, [*map(inner, node.args)], bound)
            case t.Deriv():
                return self._derivative(node, bound)
            case t.Differential():
                of = self._arguments(node.variable)
                return sympy.diff(self._named(node.variable, bound), self.symbol(of[0])) if of else sympy.S.One
            case t.OverRange():
                return self._over(node, bound)
            case t.Bare():
                return (inner(node.arg) - _in_si(0, node.unit)) / _number(node.unit.factor)
            case t.WithUnit():
                return _in_si(inner(node.arg), node.unit)
            case t.If():
                return self._choice(self.test(node.test, bound), inner(node.then), inner(node.otherwise))
            case _:
                assert_never(node)

    def _arguments(self, name: str) -> tuple[str, ...]:
        declared = self._unknowns.get(name) or self._problem.variables.get(name)
        return declared.of if declared else ()

    def _named(self, name: str, bound: Bound) -> Any:
        if name in bound:
            return bound[name]
        if of := self._arguments(name):
            return self._function(name)(*(self._named(variable, bound) for variable in of))
        return self.symbol(name)

    def _function(self, name: str) -> Any:
        return self._defined(name) if self._defined and name in self._unknowns else sympy.Function(name, real=True)

    def _called(self, node: t.UserCall, args: Sequence[Any], bound: Bound) -> Any:
        if function := self._problem.functions.get(node.name):
            return self.expr(function.body, {**bound, **dict(zip(function.parameters, args, strict=True))})
        if node.name in self._problem.tables:
            return table_function(node.name)(*args)
        args = args[: len(self._arguments(node.name))]  # the solver adds the parameters of a numerical solution
        if not node.order:
            return self._function(node.name)(*args)
        x = sympy.Dummy(real=True)
        return sympy.diff(self._function(node.name)(x, *args[1:]), x, node.order).subs(x, args[0])

    def _derivative(self, node: t.Deriv, bound: Bound) -> Any:
        if node in self._partials:  # its value is confirmed by differences
            return self.symbol(self._partials[node])
        x = sympy.Dummy(node.variable, real=True) if node.variable in bound else self.symbol(node.variable)
        slope = sympy.Derivative(self.expr(node.arg, {**bound, node.variable: x}), (x, node.order))
        slope = sympy.diff(slope.expr, *slope.variable_count) if self._defined else slope
        return slope.subs(x, bound[node.variable]) if node.variable in bound else slope

    def _over(self, node: t.OverRange, bound: Bound) -> Any:
        low, high = self.expr(node.low, bound), self.expr(node.high, bound)
        series = self._series_of(t.names(node.body), but_index=True)
        if node.kind == "sum" and series and series.index == node.variable:
            return sympy.Add(*(self.expr(node.body, {**bound, **self._row(series, k)}) for k in range(low, high + 1)))
        x = sympy.Dummy(node.variable, real=True) if self._defined else sympy.Symbol(node.variable, real=True)
        body = self.expr(node.body, {**bound, node.variable: x})
        match node.kind:
            case "integral" | "mean":
                return sympy.Integral(body, (x, low, high)) / (high - low if node.kind == "mean" else 1)
            case "sum":
                return sympy.Sum(body, (x, low, high))
            case "bracket":
                return body.subs(x, high) - body.subs(x, low)
            case "maximum" | "minimum" | "argmax" | "argmin":
                search = t.OverRange(
                    "argmax" if "max" in node.kind else "argmin", node.body, node.variable, node.low, node.high
                )
                unit = self._over_whole_numbers.get(search)
                return EXTREMES[node.kind](sympy.Lambda(x, body), low, high, _number(unit.factor) if unit else 0)
            case _:
                assert_never(node.kind)

    def _series_of(self, held: Collection[str], *, but_index: bool = False) -> Series | None:
        for series in self._problem.series.values():
            if (self._row(series, 1).keys() - {series.index if but_index else ""}).intersection(held):
                return series
        return None

    def _without_sums(self, equation: t.Equation) -> t.Equation:
        def outside(node: t.Expr) -> t.Expr:
            if isinstance(node, t.OverRange) and any(s.index == node.variable for s in self._problem.series.values()):
                return t.Const("pi")
            if isinstance(node, t.UserCall) and (function := self._problem.functions.get(node.name)):
                return t.Add((*map(outside, node.args), outside(function.body)))
            return t.map_children(node, outside)

        return equation.map(outside)

    def _row(self, series: Series, k: int) -> dict[str, Any]:
        cells = {
            f"{stem}_{series.index}": self._named(f"{stem}_{k}", {}) for stem in (*series.columns, *series.computed)
        }
        return cells | {series.index: sympy.Integer(k)}


def _number(value: Decimal | float) -> Any:
    """Exact, unless it has so many digits that it stands for a constant such as π/180."""
    decimal = Decimal(str(value)).normalize()
    return sympy.Rational(str(decimal)) if len(decimal.as_tuple().digits) < 12 else sympy.Float(str(decimal), 20)


def _in_si(number: Any, unit: Unit) -> Any:
    return number * _number(unit.factor) + _number(unit.offset)
