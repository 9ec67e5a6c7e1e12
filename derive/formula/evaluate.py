"""Trees compiled to functions of SI values, so that a variant costs no symbolic work and no text is ever run."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, assert_never

from derive import limits
from derive.formula import numeric
from derive.formula.algebra import UNITY, as_whole, terms
from derive.formula.corners import Corners, OwnSwitches, Switch
from derive.formula.functions import FUNCTIONS
from derive.formula.quantities.quantity import Scalar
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


@dataclass(frozen=True)
class WithCorners:
    """A callable that knows where it changes its form, given the arguments of a call."""

    value: Callable[..., Scalar]
    switches: Callable[[Sequence[Expr]], Sequence[Switch]]

    def __call__(self, *args: Scalar) -> Scalar:
        return self.value(*args)


def own_switches(callables: Callables) -> OwnSwitches:
    def of(call: UserCall) -> Sequence[Switch]:
        callee = callables.get(Callee(call.name, call.order, call.backwards))
        return callee.switches(call.args) if isinstance(callee, WithCorners) else ()

    return of


def corners_of(node: Expr, variable: str, callables: Callables, moving: Collection[str] = ()) -> Corners:
    return Corners(node, variable, lambda part: compile_expr(part, callables), own_switches(callables), moving)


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
        case Pow(exponent=Div(top, bottom)) if top == UNITY and (degree := as_whole(bottom) or 0) % 2:
            radicand = inner(node.base)
            return lambda values: _odd_root(radicand(values), degree)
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
            return _over(node, callables)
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


def compare(left: Any, relation: Comparator, right: Any) -> bool:
    """Values that differ by float noise alone are equal, so that 0.1 + 0.2 > 0.3 is false."""
    if left != left or right != right:
        raise ValueError("it compares a value that is undefined")
    if relation not in ("=", "!=") and (isinstance(left, complex) or isinstance(right, complex)):
        raise numeric.Unknowable("complex values have no order; compare their `abs`, `re` or `im`")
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
        case BuiltinCall("re" | "im" | "abs" | "conj", (arg,)):
            return magnitude(arg)
        case BuiltinCall("min" | "max"):
            return BuiltinCall(node.function, tuple(map(magnitude, node.args)))
        case If():
            return If(node.test, magnitude(node.then), magnitude(node.otherwise))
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


def _odd_root(radicand: Scalar, degree: int) -> Scalar:
    """The fifth root of −32 is −2."""
    if isinstance(radicand, complex) or radicand >= 0:
        return _power(radicand, 1 / degree)
    return -math.pow(-radicand, 1 / degree)


def _over(node: OverRange, callables: Callables) -> Compiled:
    body, low, high = (compile_expr(part, callables) for part in (node.body, node.low, node.high))
    corners = corners_of(node.body, node.variable, callables)
    sizes = cache(lambda: compile_expr(magnitude(node.body), callables))

    def value(values: Values) -> Scalar:
        local, start, end = dict(values), low(values), high(values)

        def at(x: float) -> Any:
            local[node.variable] = x
            return body(local)

        match node.kind:
            case "integral" | "mean":
                marks = corners.marks(values, start, end)
                area = numeric.integral(at, start, end, marks, lambda x: sizes()({**values, node.variable: x}))
                return area if node.kind == "integral" else area / float(end - start)
            case "sum":
                marks = (
                    corners.marks(values, start, start + limits.SUM_TERMS) if end == math.inf else numeric.Features()
                )
                return numeric.total(at, start, end, marks)
            case "bracket":
                difference: Scalar = at(end) - at(start)
                return difference
            case "argmax" | "maximum" | "argmin" | "minimum":
                way = 1 if "max" in node.kind else -1
                best = numeric.place_of_largest(lambda x: way * at(x), start, end, corners.marks(values, start, end))
                return best if node.kind.startswith("arg") else float(at(best))
            case _:
                assert_never(node.kind)

    return value
