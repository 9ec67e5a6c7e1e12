"""An empirical polynomial as a formula between quantities, on which calculus can be done by hand."""

from decimal import Decimal

from derive.formula.algebra import add, mul, neg, power, rational, whole
from derive.formula.polynomial import coefficients
from derive.formula.quantities.quantity import Quantity
from derive.formula.quantities.scales import on_scale
from derive.formula.tree import Bare, Expr, Name, Num, WithUnit, map_children, names, rewrite, walk

_NUMBER = "#number"


def with_units_in_coefficients(node: Expr, variable: str) -> Expr:
    """(0.84 + 0.0006·ϑ) in W/(m·K), with ϑ in °C, as 0.84 W/(m·K) + 0.0006 W/(m·K²)·(ϑ − 0 °C)."""
    if isinstance(node, WithUnit) and variable in names(node) and (found := _polynomial(node)):
        return found
    return map_children(node, lambda child: with_units_in_coefficients(child, variable))


def _polynomial(node: WithUnit) -> Expr | None:
    bare, *others = dict.fromkeys(part for part in walk(node.arg) if isinstance(part, Bare)) or (None,)
    numbers = coefficients(rewrite(node.arg, {bare: Name(_NUMBER)}), _NUMBER) if bare and not others else None
    if bare is None or numbers is None:
        return None
    base = on_scale(bare.arg, bare.unit, node.place or bare.place) if bare.unit.offset else bare.arg
    parts: list[Expr] = []
    for n, number in enumerate(map(rational, numbers)):
        if number is None or (digits := Decimal(number.numerator) / number.denominator) != number:
            return None
        unit = node.unit.per(bare.unit, n) if n else node.unit
        if unit.offset:
            parts.append(Num(Quantity(digits, unit)))
        elif digits:
            exponent = digits.adjusted() * (digits.adjusted() < -4)
            term = mul(Num(Quantity(abs(digits).scaleb(-exponent), unit, exponent)), power(base, whole(n)))
            parts.append(neg(term) if digits < 0 else term)
    return add(*parts)
