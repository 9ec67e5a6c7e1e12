"""Reading a tree as a polynomial in one name, without multiplying out anything that does not hold the name."""

from itertools import zip_longest

from derive.formula.algebra import UNITY, ZERO, add, as_whole, contains, div, is_zero, mul, power, sub, terms
from derive.formula.tree import Add, Div, Equation, Expr, Mul, Name, Neg, Pow

_HIGHEST_DEGREE = 8


def coefficients(node: Expr, name: str) -> list[Expr] | None:
    """From the constant term upwards, or None where the tree is no polynomial in `name`."""
    if not contains(node, name):
        return [node]
    match node:
        case Name():
            return [ZERO, UNITY]
        case Neg():
            inner = coefficients(node.arg, name)
            return inner and [sub(ZERO, coefficient) for coefficient in inner]
        case Add():
            parts = [coefficients(term, name) for term in node.terms]
            if None in parts:
                return None
            return _trimmed([add(*column) for column in zip_longest(*filter(None, parts), fillvalue=ZERO)])
        case Mul():
            return _product([coefficients(factor, name) for factor in node.factors])
        case Div() if not contains(node.bottom, name):
            inner = coefficients(node.top, name)
            return inner and [div(coefficient, node.bottom) for coefficient in inner]
        case Pow() if 0 < (n := as_whole(node.exponent) or 0) <= _HIGHEST_DEGREE:
            return _product([coefficients(node.base, name)] * n)
        case _:
            return None


def zero_form(equation: Equation, name: str) -> list[Expr] | None:
    """The coefficients of left − right, with the sign that makes the highest one look positive."""
    found = coefficients(Add((equation.left, Neg(equation.right))), name)
    if found is None:
        return None
    leading = terms(found[-1])
    if 2 * sum(isinstance(term, Neg) for term in leading) > len(leading):
        return coefficients(Add((equation.right, Neg(equation.left))), name)
    return found


def cleared(equation: Equation, name: str) -> Equation:
    """The equation multiplied by every denominator that holds `name`. That may bring in roots that are none."""
    (left, under_left), (right, under_right) = _ratio(equation.left, name), _ratio(equation.right, name)
    if under_left == under_right:
        return Equation(left, right)
    return Equation(mul(left, under_right), mul(right, under_left))


def _ratio(node: Expr, name: str) -> tuple[Expr, Expr]:
    if not contains(node, name):
        return node, UNITY
    match node:
        case Neg():
            top, bottom = _ratio(node.arg, name)
            return Neg(top), bottom
        case Mul():
            parts = [_ratio(factor, name) for factor in node.factors]
            return mul(*(top for top, _ in parts)), mul(*(bottom for _, bottom in parts))
        case Div() if contains(node.bottom, name):
            (top, bottom), (under, over) = _ratio(node.top, name), _ratio(node.bottom, name)
            return mul(top, over), mul(bottom, under)
        case Div():
            top, bottom = _ratio(node.top, name)
            return div(top, node.bottom), bottom
        case Pow() if (as_whole(node.exponent) or 0) > 0:
            top, bottom = _ratio(node.base, name)
            return power(top, node.exponent), power(bottom, node.exponent)
        case Add():
            parts = [_ratio(term, name) for term in node.terms]
            bottoms = list(dict.fromkeys(bottom for _, bottom in parts))
            return add(*(mul(top, *(b for b in bottoms if b != own)) for top, own in parts)), mul(*bottoms)
        case _:
            return node, UNITY


def _product(parts: list[list[Expr] | None]) -> list[Expr] | None:
    result = [UNITY]
    for part in parts:
        if part is None or len(result) + len(part) - 2 > _HIGHEST_DEGREE:
            return None
        result = [
            add(*(mul(a, part[degree - i]) for i, a in enumerate(result) if 0 <= degree - i < len(part)))
            for degree in range(len(result) + len(part) - 1)
        ]
    return _trimmed(result)


def _trimmed(found: list[Expr]) -> list[Expr]:
    while len(found) > 1 and is_zero(found[-1]):
        found.pop()
    return found
