"""Trees compiled to functions of SI values, so that a variant costs no symbolic work and no text is ever run."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, assert_never

from derive.formula import numeric
from derive.formula.algebra import terms
from derive.formula.functions import FUNCTIONS
from derive.formula.quantity import Scalar
from derive.formula.tree import (
    Add,
    Bare,
    BuiltinCall,
    Comparator,
    Compare,
    Const,
    Deriv,
    Differential,
    Div,
    Expr,
    If,
    Mul,
    Name,
    Neg,
    Num,
    OverRange,
    Pow,
    Test,
    UserCall,
    WithUnit,
)

Values = Mapping[str, Scalar]
Compiled = Callable[[Values], Any]  # a float, or a complex number where one went in


class Callee(NamedTuple):
    """What a UserCall calls."""

    name: str
    order: int = 0
    backwards: int | None = None


Callables = Mapping[Callee, Callable[..., Scalar]]

_CONSTANTS: dict[str, Scalar] = {"pi": math.pi, "j": 1j, "inf": math.inf}


def compile_expr(node: Expr, callables: Callables) -> Compiled:
    """`callables` gives the tables and functions that a UserCall may name."""

    def inner(child: Expr) -> Compiled:
        return compile_expr(child, callables)

    match node:
        case Num() | Const():
            constant = node.value.si if isinstance(node, Num) else _CONSTANTS[node.id]
            return lambda _: constant
        case Name(id=name):
            return lambda values: values[name]
        case Neg():
            arg = inner(node.arg)
            return lambda values: -arg(values)
        case Add():
            parts = [inner(term) for term in node.terms]
            return lambda values: _sum(parts, values)
        case Mul():
            parts = [inner(factor) for factor in node.factors]
            return lambda values: math.prod([part(values) for part in parts])
        case Div():
            top, bottom = inner(node.top), inner(node.bottom)
            return lambda values: top(values) / bottom(values)
        case Pow():
            base, exponent = inner(node.base), inner(node.exponent)
            return lambda values: _power(base(values), exponent(values))
        case BuiltinCall() | UserCall():
            function = (
                FUNCTIONS[node.function].value
                if isinstance(node, BuiltinCall)
                else callables[Callee(node.name, node.order, node.backwards)]
            )
            parts = [inner(arg) for arg in node.args]
            return lambda values: function(*[part(values) for part in parts])
        case Bare(unit=unit):
            arg = inner(node.arg)
            return lambda values: unit.from_si(arg(values))
        case WithUnit(unit=unit):
            arg = inner(node.arg)
            return lambda values: unit.to_si(arg(values))
        case If():
            test, then, otherwise = compile_test(node.test, callables), inner(node.then), inner(node.otherwise)
            return lambda values: then(values) if test(values) else otherwise(values)
        case OverRange():
            return _over(node, inner(node.body), inner(node.low), inner(node.high))
        case Deriv() | Differential():
            raise NotImplementedError("derivatives are taken while planning, so none is left to compute")
        case _:
            assert_never(node)


def compile_test(test: Test, callables: Callables) -> Callable[[Values], bool]:
    if isinstance(test, Compare):
        sides = [compile_expr(operand, callables) for operand in test.operands]

        def holds(values: Values) -> bool:
            found = [side(values) for side in sides]
            return all(map(compare, found, test.relations, found[1:]))

        return holds
    parts, combine = [compile_test(inner, callables) for inner in test.tests], all if test.operator == "and" else any
    return lambda values: combine(part(values) for part in parts)


def compare(left: float, relation: Comparator, right: float) -> bool:
    """Values that differ by float noise alone are equal, so that 0.1 + 0.2 > 0.3 is false."""
    if left == right or abs(left - right) < 1e-12 * max(abs(left), abs(right)):
        return relation in ("=", "<=", ">=")
    return relation == "!=" or (relation != "=" and (left < right) == (relation in ("<", "<=")))


def magnitude(node: Expr) -> Expr:
    """The size that a value would have if none of its terms cancelled: the yardstick for a residual."""
    match node:
        case Add() | Neg():
            return Add(tuple(magnitude(term.arg if isinstance(term, Neg) else term) for term in terms(node)))
        case Mul():
            return Mul(tuple(map(magnitude, node.factors)))
        case Div():
            return Div(magnitude(node.top), BuiltinCall("abs", (node.bottom,)))
        case _:
            return BuiltinCall("abs", (node,))


def _sum(parts: list[Compiled], values: Values) -> Any:
    """From left to right. The built-in `sum` rounds differently from one Python version to the next."""
    result = 0.0
    for part in parts:
        result += part(values)
    return result


def _power(base: Scalar, exponent: Scalar) -> Scalar:
    if isinstance(base, complex) or isinstance(exponent, complex):
        return complex(base) ** exponent
    return math.pow(base, exponent)


def _over(node: OverRange, body: Compiled, low: Compiled, high: Compiled) -> Compiled:
    def value(values: Values) -> Scalar:
        local, start, end = dict(values), low(values), high(values)

        def at(x: float) -> Any:
            local[node.variable] = x
            return body(local)

        match node.kind:
            case "integral":
                return numeric.integral(at, start, end)
            case "mean":
                return numeric.integral(at, start, end) / float(end - start)
            case "sum":
                return numeric.total(at, start, end)
            case "bracket":
                difference: Scalar = at(end) - at(start)
                return difference
            case "argmax" | "maximum" | "argmin" | "minimum":
                way = 1 if "max" in node.kind else -1
                best = numeric.place_of_largest(lambda x: way * at(x), start, end)
                return best if node.kind.startswith("arg") else float(at(best))
            case _:
                assert_never(node.kind)

    return value
