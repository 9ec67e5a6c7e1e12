"""The real and imaginary parts of a formula in real names and j."""

from collections.abc import Collection

from derive.formula.algebra import TWO, UNITY, ZERO, add, as_whole, div, is_zero, mul, neg, power, sub
from derive.formula.tree import Add, BuiltinCall, Const, Div, Expr, Mul, Name, Neg, Pow, map_children, walk

Parts = tuple[Expr, Expr]


def parts_taken(node: Expr, complex_names: Collection[str]) -> Expr:
    """The tree with each `re`, `im` and `abs` worked out, where its argument is a rational function."""
    node = map_children(node, lambda child: parts_taken(child, complex_names))
    if not isinstance(node, BuiltinCall) or node.function not in ("re", "im", "abs"):
        return node
    if not (found := _parts(node.args[0], complex_names)):
        return node
    if node.function != "abs":
        return found[node.function == "im"]
    return node if is_zero(found[1]) else BuiltinCall("sqrt", (add(*(power(part, TWO) for part in found)),))


def _parts(node: Expr, complex_names: Collection[str]) -> Parts | None:
    if not any(part == Const("j") or (isinstance(part, Name) and part.id in complex_names) for part in walk(node)):
        return node, ZERO
    inner: tuple[Expr, ...]
    match node:
        case Const():
            return ZERO, UNITY
        case Neg():
            inner = (node.arg,)
        case Add():
            inner = node.terms
        case Mul():
            inner = node.factors
        case Div():
            inner = (node.top, node.bottom)
        case Pow() if 0 < (n := as_whole(node.exponent) or 0) <= 3:
            inner = (node.base,) * n
        case _:
            return None
    found = [parts for child in inner if (parts := _parts(child, complex_names))]
    if len(found) < len(inner):
        return None
    if isinstance(node, Neg):
        return neg(found[0][0]), neg(found[0][1])
    if isinstance(node, Add):
        return add(*(real for real, _ in found)), add(*(imaginary for _, imaginary in found))
    result = found[0]
    for other in found[1:]:
        result = _quotient(result, other) if isinstance(node, Div) else _product(result, other)
    return result


def _product(first: Parts, second: Parts) -> Parts:
    (a, b), (c, d) = first, second
    return sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))


def _quotient(top: Parts, bottom: Parts) -> Parts:
    (a, b), (c, d) = top, bottom
    if is_zero(c) or is_zero(d):
        return (div(a, c), div(b, c)) if is_zero(d) else (div(b, d), neg(div(a, d)))
    real, imaginary = _product(top, (c, neg(d)))
    square = add(power(c, TWO), power(d, TWO))
    return div(real, square), div(imaginary, square)
