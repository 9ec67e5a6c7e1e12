"""The real and imaginary parts of a formula in j and in real or complex names."""

from collections.abc import Collection

from derive.formula.algebra import TWO, UNITY, ZERO, add, as_whole, call, div, is_zero, mul, neg, power, sub
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Const,
    Div,
    Expr,
    Mul,
    Name,
    Neg,
    Pow,
    UserCall,
    children,
    map_children,
    names,
)

Parts = tuple[Expr, Expr]


def is_part(node: Expr) -> bool:
    """Whether it takes a real number from a complex one."""
    return isinstance(node, BuiltinCall) and node.function in ("re", "im", "abs", "arg")


def is_complex(node: Expr, complex_names: Collection[str]) -> bool:
    own = node.id if isinstance(node, Name) else node.name if isinstance(node, UserCall) else ""
    inner = () if is_part(node) else children(node)
    return node == Const("j") or own in complex_names or any(is_complex(child, complex_names) for child in inner)


def parts_taken(node: Expr, complex_names: Collection[str], sought: Collection[str]) -> Expr:
    """The tree with each `re`, `im` and `abs` around a sought name worked out, as far as there are rules for it."""
    node = map_children(node, lambda child: parts_taken(child, complex_names, sought))
    if not isinstance(node, BuiltinCall) or node.function not in ("re", "im", "abs"):
        return node
    if not set(sought) & set(names(node)) or not (found := parts_of(node.args[0], complex_names)):
        return node
    if node.function != "abs":
        return found[node.function == "im"]
    return node if is_zero(found[1]) else BuiltinCall("sqrt", (add(*(power(part, TWO) for part in found)),))


def parts_of(node: Expr, complex_names: Collection[str]) -> Parts | None:
    if not is_complex(node, complex_names):
        return node, ZERO
    inner: tuple[Expr, ...]
    match node:
        case Const():
            return ZERO, UNITY
        case Name():
            return BuiltinCall("re", (node,)), BuiltinCall("im", (node,))
        case BuiltinCall("conj", (arg,)) if z := parts_of(arg, complex_names):
            return z[0], neg(z[1])
        case BuiltinCall("exp", (arg,)) if z := parts_of(arg, complex_names):
            return mul(call("exp", z[0]), call("cos", z[1])), mul(call("exp", z[0]), call("sin", z[1]))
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
    found = [parts for child in inner if (parts := parts_of(child, complex_names))]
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
