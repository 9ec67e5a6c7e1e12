"""The dimension of a formula, or the place at which two dimensions clash."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from typing import TypeGuard, assert_never
from zlib import crc32

from derive.errors import DeriveError, Place
from derive.formula.algebra import is_zero, rational, whole
from derive.formula.evaluate import compile_expr
from derive.formula.functions import FUNCTIONS, ROUNDING
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.quantity import NO_DIMENSION, Dimension, Quantity
from derive.formula.quantities.units import describe
from derive.formula.spelling import spelled
from derive.formula.tree import (
    Add,
    Bare,
    BuiltinCall,
    Compare,
    Const,
    Deriv,
    Differential,
    Div,
    Equation,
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
    names,
    substitute,
    walk,
)

_REMEDY = "Check the formula, and the units of the quantities in it."


@dataclass(frozen=True)
class Dimensions:
    """What is known of each name. A result of None is a plain 0 or ∞, which fits any dimension."""

    names: Mapping[str, Dimension]
    signatures: Mapping[str, tuple[Sequence[Dimension], Dimension]] = field(default_factory=dict)
    bodies: Mapping[str, tuple[Sequence[str], Expr]] = field(default_factory=dict)  # functions without stated units
    title: str = "this formula"  # what a message calls the whole
    place: Place | None = None
    exponents: Mapping[str, Expr] = field(default_factory=dict)  # what the parameters of a function stand for

    def check(self, formula: Equation | Test) -> None:
        try:
            self._check(formula)
        except DeriveError:
            for node in (node for node in walk(formula) if self.is_open_power(node)):
                raise self._open_power_fault(node) from None
            raise

    def is_open_power(self, node: Expr) -> TypeGuard[Pow]:
        """V^κ, whose dimension depends on the value of a name."""
        return isinstance(node, Pow) and bool(names(node.exponent)) and self.of(node.base) not in (None, NO_DIMENSION)

    def _open_power_fault(self, node: Pow) -> DeriveError:
        cause = f"the dimensions of {self.title} do not fit for every value of `{spelled(node.exponent)}`"
        remedy = "Write it for two states, as in `p_1*V_1^n = p_2*V_2^n`, or divide the base by a reference value."
        return self._fault(cause, node.base, f"this is {describe(self.of(node.base) or NO_DIMENSION)}", remedy)

    def _check(self, formula: Equation | Test) -> None:
        if isinstance(formula, Equation):
            left, right = self.of(formula.left), self.of(formula.right)
            if left is not None and right is not None and left != right:
                note = f"this is {describe(right)}, and the left side is {describe(left)}"
                raise self._fault(f"the two sides of {self.title} have different dimensions", formula.right, note)
        elif isinstance(formula, Compare):
            self._alike(formula.operands, "compared with")
        else:
            for inner in formula.tests:
                self.check(inner)

    def of(self, node: Expr) -> Dimension | None:
        match node:
            case Num():
                return None if is_zero(node) and not node.value.unit.parts else node.value.unit.dimension
            case Name():
                return self.names.get(node.id, NO_DIMENSION)  # an index is not declared
            case Differential():
                return self.names[node.variable]
            case Const():
                return None if node.id == "inf" else NO_DIMENSION
            case Neg():
                return self.of(node.arg)
            case Add():
                return self._alike(node.terms, "added to")
            case Mul():
                return _combined([(self.of(factor), 1) for factor in node.factors])
            case Div():
                return _combined([(self.of(node.top), 1), (self.of(node.bottom), -1)])
            case Pow():
                return self._power(node)
            case BuiltinCall():
                return self._call(node)
            case UserCall():
                return self._apply(node)
            case Deriv():
                return _combined([(self.of(node.arg), 1), (self.names[node.variable], -node.order)])
            case OverRange():
                running = NO_DIMENSION if node.kind == "sum" else self.names[node.variable]
                for end in (node.low, node.high):
                    self._must_be(end, running, f"a limit for `{node.variable}`")
                body = replace(self, names={**self.names, node.variable: running}).of(node.body)
                return (
                    running
                    if node.kind.startswith("arg")
                    else _combined([(body, 1), (running, int(node.kind == "integral"))])
                )
            case Bare():
                self._must_be(node.arg, node.unit.dimension, f"a value in {node.unit}")
                return NO_DIMENSION
            case WithUnit():
                self._must_be(node.arg, NO_DIMENSION, "an empirical formula")
                return node.unit.dimension
            case If():
                self.check(node.test)
                return self._alike((node.then, node.otherwise), "an alternative to")
            case _:
                assert_never(node)

    def _fault(self, cause: str, node: Expr, note: str, remedy: str = _REMEDY) -> DeriveError:
        return DeriveError(cause, node.place or self.place, remedy, note)

    def _alike(self, nodes: Sequence[Expr], how: str) -> Dimension | None:
        found = [(node, dimension) for node in nodes if (dimension := self.of(node)) is not None]
        for node, dimension in found[1:]:
            if dimension != found[0][1]:
                note = f"this is {describe(dimension)}, {how} {describe(found[0][1])}"
                bare = any(isinstance(one, Num) and kind == NO_DIMENSION for one, kind in found)
                remedy = "Give the number its unit, as in `20 degC` or `23 [W/(m^2*K)]`." if bare else _REMEDY
                raise self._fault(f"the terms of {self.title} have different dimensions", node, note, remedy)
        return found[0][1] if found else None

    def _must_be(self, node: Expr, wanted: Dimension, what: str, remedy: str = _REMEDY) -> None:
        if (found := self.of(node)) is not None and found != wanted:
            cause = f"a wrong dimension in {self.title}: {what} must be {describe(wanted)}"
            raise self._fault(cause, node, f"this is {describe(found)}", remedy)

    def _power(self, node: Pow) -> Dimension | None:
        self._must_be(node.exponent, NO_DIMENSION, "an exponent")
        base = self.of(node.base)
        if base is None or base == NO_DIMENSION:
            return base
        try:
            if all(isinstance(part, Num | Neg | Add | Mul | Div) for part in walk(node.exponent)):
                return _combined([(base, Fraction(compile_expr(node.exponent, {})({})).limit_denominator(1000))])
        except UNDEFINED:
            pass
        if (exponent := self._any_value(node.exponent)) is not None:
            return _combined([(base, exponent)])
        cause = f"in {self.title}, a quantity with a dimension is raised to a power that is not a fixed number"
        raise self._fault(cause, node.base, f"this is {describe(base)}", "Divide it by a reference value first.")

    def _any_value(self, exponent: Expr) -> Fraction | None:
        """With each name at a value that is unrelated to all others. What fits for those fits for any."""
        made_up = {
            name: self.exponents.get(name) or Num(Quantity(Decimal(crc32(name.encode()) + 1), exponent=-9))
            for name in names(exponent)
        }
        return rational(substitute(exponent, made_up))

    def _call(self, node: BuiltinCall) -> Dimension | None:
        rule = FUNCTIONS[node.function].rule
        if rule == "pure":
            example = "round(x/(1 mm))*(1 mm)" if node.function in ROUNDING else f"{node.function}(x/x_0)"
            remedy = f"Write a ratio, as in `{example}`, or state the `units` of an empirical law."
            self._must_be(node.args[0], NO_DIMENSION, f"the argument of `{node.function}`", remedy)
            return NO_DIMENSION
        common = self._alike(node.args, "compared with")
        powers = {"same": Fraction(1), "sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
        return NO_DIMENSION if rule == "angle" else _combined([(common, powers[rule])])

    def _apply(self, node: UserCall) -> Dimension | None:
        if node.name in self.bodies:
            parameters, body = self.bodies[node.name]
            given = {name: self.of(arg) or NO_DIMENSION for name, arg in zip(parameters, node.args, strict=True)}
            values = {name: self._any_value(arg) for name, arg in zip(parameters, node.args, strict=True)}
            exponents = {n: Div(whole(x.numerator), whole(x.denominator)) for n, x in values.items() if x is not None}
            title = f"`{node.name}` as {self.title} calls it"
            return replace(self, names={**self.names, **given}, title=title, exponents=exponents).of(body)
        takes, gives = self.signatures[node.name]
        for arg, wanted in zip(node.args, takes, strict=True):
            self._must_be(arg, wanted, f"this argument of `{node.name}`")
        return _combined([(gives, 1), (takes[0], -node.order)])


def _combined(parts: Sequence[tuple[Dimension | None, Fraction | int]]) -> Dimension | None:
    total = NO_DIMENSION
    for dimension, power in parts:
        if dimension is None:
            return None
        total = tuple(a + b * power if b else a for a, b in zip(total, dimension, strict=True))
    return total
