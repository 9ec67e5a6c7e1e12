"""How a student gets to a root that has no formula: the equation in plain numbers, and a few trials."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal

from derive.formula.algebra import UNITY, ZERO, add, as_whole, contains, factors, power, product_of, terms, whole
from derive.formula.evaluate import compile_expr
from derive.formula.numeric import UNDEFINED, newton_step
from derive.formula.polynomial import zero_form
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import ONE, TEMPERATURE, Quantity
from derive.formula.tree import (
    Add,
    Bare,
    Const,
    Div,
    Equation,
    Expr,
    If,
    Mul,
    Name,
    Neg,
    Num,
    OverRange,
    UserCall,
    WithUnit,
    map_children,
    walk,
)

Residuals = Callable[[Sequence[float]], Sequence[float]]
_MOST_TRIALS = 6


def trials(residuals: Residuals, root: Sequence[Quantity]) -> list[list[Quantity]]:
    """From round values near the printed root to that root: secants for one unknown, Newton's method for several.

    Each trial is rounded like the root, so that its row can be recomputed. Empty if no short run arrives.
    """
    for closer in range(3):
        try:
            if found := _run(residuals, root, [_stride(value) / 10**closer for value in root]):
                return found
        except UNDEFINED:
            continue  # a trial has left the range of a law, so start nearer
    return []


def in_plain_numbers(equation: Equation, sought: str, digits: int) -> Equation | None:
    """An equation whose units agree and whose only name is `sought`, with all constants multiplied out."""
    has_angles = any(
        isinstance(node, Num) and "deg" in {p.symbol for p in node.value.unit.parts} for node in walk(equation)
    )
    if has_angles or any(isinstance(node, UserCall | OverRange | If) or node == Const("j") for node in walk(equation)):
        return None
    bare = equation.map(_without_units)
    if (polynomial := zero_form(bare, sought)) is None:
        return bare.map(lambda side: _folded(side, sought, digits))
    powers = [_scaled(_value(c), power(Name(sought), whole(n)), digits) for n, c in enumerate(polynomial) if n]
    return Equation(add(*reversed(powers)), _number(-_value(polynomial[0]), digits))


def _stride(value: Quantity) -> float:
    """Temperatures are tried in tens of degrees, anything else to one digit."""
    size = 10.0 ** math.floor(math.log10(abs(value.number) or 1))
    is_temperature = value.unit.dimension == TEMPERATURE
    return 10.0 if value.unit.offset else min(size, 10.0) if is_temperature else size


def _run(residuals: Residuals, root: Sequence[Quantity], strides: Sequence[float]) -> list[list[Quantity]]:
    def like_the_root(numbers: Sequence[float]) -> list[Quantity]:
        return [_like(number, value) for number, value in zip(numbers, root, strict=True)]

    def in_si(trial: Sequence[Quantity]) -> list[float]:
        return [value.si for value in trial]

    starts = [[round(value.number / stride) * stride for value, stride in zip(root, strides, strict=True)]]
    if len(root) == 1:  # the second lies on the other side of the root
        (near,), half = starts[0], math.copysign(strides[0] / 2, root[0].number - starts[0][0])
        starts = [[near - half], [near + half]] if math.isclose(near, root[0].number) else [[near], [near + half]]
    found = [[_short(value) for value in like_the_root(start)] for start in starts]
    while len(found) < _MOST_TRIALS:
        if len(root) == 1:
            (a,), (b,) = map(in_si, found[-2:])
            (at_a,), (at_b,) = residuals([a]), residuals([b])
            point = [b - at_b * (b - a) / (at_b - at_a)]
        else:
            point = [x.real for x in newton_step(residuals, in_si(found[-1]))]  # type: ignore[arg-type]
        trial = like_the_root([value.unit.from_si(x) for x, value in zip(point, root, strict=True)])
        if all(
            abs(a.digits - b.digits).scaleb(-int(b.digits.as_tuple().exponent)) <= 1
            for a, b in zip(trial, root, strict=True)
        ):
            return [*(one for one in found if in_si(one) != in_si(root)), list(root)]
        found.append(trial)
    return []


def _like(number: float, model: Quantity) -> Quantity:
    digits = Decimal(repr(number)).scaleb(-model.exponent)
    return replace(model, digits=digits.quantize(model.digits))


def _short(value: Quantity) -> Quantity:
    return replace(value, digits=Decimal(f"{value.digits.normalize():f}"))


def _without_units(node: Expr) -> Expr:
    if isinstance(node, Bare | WithUnit):
        return _without_units(node.arg)
    return Num(replace(node.value, unit=ONE)) if isinstance(node, Num) else map_children(node, _without_units)


def _folded(node: Expr, sought: str, digits: int) -> Expr:
    if not contains(node, sought):
        return node if as_whole(node) is not None else _number(_value(node), digits)
    if isinstance(node, Add):
        constant = sum(_value(term) for term in terms(node) if not contains(term, sought))
        varying = [_folded(term, sought, digits) for term in terms(node) if contains(term, sought)]
        number = _number(constant, digits)
        return add(*varying, number) if contains(node.terms[0], sought) else add(number, *varying)
    if not isinstance(node, Mul | Div | Neg):
        return map_children(node, lambda child: _folded(child, sought, digits))
    sign, *sides = factors(node)
    top, bottom = (math.prod(_value(f) for f in side if not contains(f, sought)) for side in sides)
    above, below = ([_folded(f, sought, digits) for f in side if contains(f, sought)] for side in sides)
    size = _scaled(abs(top / bottom), product_of(above), digits)
    whole_term = Div(size, product_of(below)) if below else size
    return Neg(whole_term) if sign * top / bottom < 0 else whole_term


def _scaled(factor: float, node: Expr, digits: int) -> Expr:
    if factor <= 0:
        return Neg(_scaled(-factor, node, digits)) if factor else ZERO
    number = _number(factor, digits)
    if UNITY in (number, node):
        return node if number == UNITY else number
    return Mul((number, *(node.factors if isinstance(node, Mul) else (node,))))


def _number(value: float, digits: int) -> Expr:
    return Neg(_number(-value, digits)) if value < 0 else Num(rounded(value, ONE, digits))


def _value(node: Expr) -> float:
    return float(compile_expr(node, {})({}))
