"""A formula as pairs of terms that are added or compared, each pair reduced to a constant and powers of names."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from derive.formula import tree as t
from derive.formula.evaluate import compile_expr
from derive.formula.functions import FUNCTIONS
from derive.formula.numeric import attempt
from derive.source.meaning.bare_numbers import name_of


@dataclass(frozen=True)
class Monomial:
    numbers: tuple[tuple[float, float], ...] = ()  # each bare number as written, and π, with its power
    powers: Mapping[str, float] = field(default_factory=dict)

    @property
    def constant(self) -> float:
        return math.exp(max(min(sum(math.log(number) * power for number, power in self.numbers), 300), -300))

    def times(self, other: "Monomial", power: float = 1) -> "Monomial":
        powers = {**self.powers, **{name: self.powers.get(name, 0) + n * power for name, n in other.powers.items()}}
        numbers = tuple((number, n * power) for number, n in other.numbers)
        return Monomial(self.numbers + numbers, {name: n for name, n in powers.items() if abs(n) > 1e-9})


@dataclass(frozen=True)
class Junction:
    """Two terms that must be alike. The argument of a function such as `ln` must be like the number 1."""

    first: Monomial
    second: Monomial
    is_test: bool = False
    is_argument: bool = False

    @property
    def ratio(self) -> Monomial:
        return self.first.times(self.second, -1)


def junctions(formula: t.Formulation) -> list[Junction]:
    found: list[Junction] = []

    def joined(parts: list[Monomial | None], *, is_test: bool = False) -> Monomial | None:
        known = [part for part in parts if part]
        found.extend(Junction(known[0], other, is_test) for other in known[1:])
        return known[0] if known else None

    def argument(node: t.Expr) -> Monomial:
        found.extend(Junction(part, Monomial(), is_argument=True) for part in [reduced(node)] if part)
        return Monomial(powers={"": 1})  # a pure number that is not known

    def tested(test: t.Test) -> None:
        if isinstance(test, t.Logic):
            for inner in test.tests:
                tested(inner)
        else:
            parts = [reduced(operand) for operand in test.operands]
            for k in range(1, len(parts)):
                joined(parts[k - 1 : k + 1], is_test=True)

    def reduced(node: t.Expr) -> Monomial | None:
        """None for 0 and ∞, which are like anything."""
        match node:
            case t.Num() if not node.value.digits:
                return None
            case t.Num():
                return Monomial(powers={"": 1}) if node.value.unit.parts else Monomial(((abs(node.value.number), 1),))
            case t.Const():
                return None if node.id == "inf" else Monomial(((math.pi, 1),) * (node.id == "pi"))
            case t.Name() | t.UserCall():
                return Monomial(powers={name_of(node): 1})
            case t.Neg():
                return reduced(node.arg)
            case t.Add():
                return joined([reduced(term) for term in node.terms])
            case t.If():
                tested(node.test)
                return joined([reduced(node.then), reduced(node.otherwise)])
            case t.Mul() | t.Div():
                result: Monomial | None = Monomial()
                for k, child in enumerate(t.children(node)):
                    part = reduced(child)
                    result = result and part and result.times(part, -1 if k and isinstance(node, t.Div) else 1)
                return result
            case t.Pow() if not math.isnan(n := exponent_of(node.exponent)):
                return (base := reduced(node.base)) and Monomial().times(base, n)
            case t.Pow():
                argument(node.exponent)
                return argument(node.base) if t.names(node.base) else Monomial(powers={"": 1})
            case t.BuiltinCall() if (rule := FUNCTIONS[node.function].rule) != "pure":
                inner = joined([reduced(arg) for arg in node.args])
                power = {"sqrt": 1 / 2, "cbrt": 1 / 3}.get(rule, 1)
                return Monomial(powers={"": 1}) if rule == "angle" else inner and Monomial().times(inner, power)
            case t.BuiltinCall():
                return argument(node.args[0])
            case t.Deriv():
                return (inner := reduced(node.arg)) and inner.times(Monomial(powers={node.variable: 1}), -node.order)
            case t.OverRange():
                body, x = reduced(node.body), Monomial(powers={node.variable: 1})
                for end in (node.low, node.high):
                    joined([x, reduced(end)], is_test=True)
                return x if node.kind.startswith("arg") else body and body.times(x, node.kind == "integral")
            case _:
                return Monomial(powers={"": 1})

    if isinstance(formula, t.Equation):
        joined([reduced(formula.left), reduced(formula.right)])
    elif isinstance(formula, t.Compare | t.Logic):
        tested(formula)
    return found


def exponent_of(node: t.Expr) -> float:
    """NaN unless it is written with numbers alone."""
    if not all(isinstance(part, t.Num | t.Neg | t.Add | t.Mul | t.Div) for part in t.walk(node)):
        return math.nan
    return attempt(lambda _: compile_expr(node, {})({}), 0)
