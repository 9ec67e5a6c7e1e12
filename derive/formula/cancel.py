"""Cancelling and taking out common factors, on the author's tree."""

import operator
from collections import Counter
from functools import reduce
from itertools import product

from derive.formula.algebra import (
    UNITY,
    add,
    apparent_sign,
    as_whole,
    contains,
    div,
    drop_trivia,
    factors,
    folded,
    fraction,
    is_zero,
    mul,
    neg,
    power,
    split,
    sub,
    terms,
    whole,
)
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Div,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    Pow,
    children,
    map_children,
    size,
    walk,
)


def cancel(node: Expr) -> Expr:
    """Every product as one fraction in which each base stands once: (k·w)^n/w^n is k^n."""
    node = drop_trivia(map_children(node, cancel))
    if not isinstance(node, Mul | Div | Pow):
        return node
    exponents: dict[Expr, Expr] = {}
    sign = _gather(node, UNITY, exponents)
    exponents = {base: folded(n) for base, n in exponents.items()}
    above = [power(base, n) for base, n in exponents.items() if not isinstance(n, Neg) and not is_zero(n)]
    below = [power(base, neg(n)) for base, n in exponents.items() if isinstance(n, Neg)]
    return fraction(sign, above, below)


def exponents_of(node: Expr) -> dict[Expr, Expr]:
    """The power to which a product holds each of its bases."""
    exponents: dict[Expr, Expr] = {}
    _gather(node, UNITY, exponents)
    return {base: folded(n) for base, n in exponents.items()}


def factor_out(node: Expr) -> Expr:
    """a·b − a·c as a·(b − c), in every sum of the tree."""
    node = drop_trivia(map_children(node, factor_out))
    if not isinstance(node, Add):
        return node
    parts = [factors(term) for term in node.terms]
    common = fraction(1, _shared([part[1] for part in parts]), _shared([part[2] for part in parts]))
    return node if common == UNITY else mul(common, add(*(div(term, common) for term in node.terms)))


def multiplied_out(node: Expr) -> list[Expr]:
    """The terms of a sum, with the brackets in them opened."""
    found: list[Expr] = []
    for term in terms(node):
        sign, above, below = factors(term)
        choices = [multiplied_out(factor) if isinstance(factor, Add) else [factor] for factor in above]
        found += [mul(fraction(sign, (), below), *chosen) for chosen in product(*choices)]
    return found


def powers_apart(node: Expr, name: str) -> Expr:
    """√(2·g·h) as √(2·g)·√h, and (a/x)ⁿ as aⁿ/xⁿ: what holds the name is a factor of its own. For positive bases."""
    sign, above, below = factors(node)

    def apart(factor: Expr) -> Expr:
        match factor:
            case BuiltinCall("sqrt", (base,)) | Pow(base) if (
                contains(base, name) and as_whole(children(factor)[-1]) is None
            ):
                constant, varying = split(base, lambda part: contains(part, name))
            case _:
                return factor

        def raised(part: Expr) -> Expr:
            return Pow(part, factor.exponent) if isinstance(factor, Pow) else BuiltinCall("sqrt", (part,))

        if constant == UNITY or isinstance(constant, Neg):
            return factor
        is_inverse = isinstance(varying, Div) and varying.top == UNITY
        return (
            Div(raised(constant), raised(children(varying)[1]))
            if is_inverse
            else Mul((raised(constant), raised(varying)))
        )

    opened = [[apart(factor) for factor in side] for side in (above, below)]
    return node if opened == [above, below] else div(mul(whole(sign), *opened[0]), mul(UNITY, *opened[1]))


def squares_factored(node: Expr) -> Expr:
    """a² − b² as (a − b)·(a + b), as an integral between limits leaves it."""
    match node := map_children(node, squares_factored):
        case Add((Pow(a, first), Neg(Pow(b, second)))) if as_whole(first) == as_whole(second) == 2:
            return Mul((sub(a, b), add(a, b)))
        case _:
            return node


def _shared(products: list[list[Expr]]) -> list[Expr]:
    """The factors that every product has, each to its lowest power."""
    counts: list[Counter[Expr]] = [Counter() for _ in products]
    for count, one in zip(counts, products, strict=True):
        for factor in one:
            n = as_whole(factor.exponent) if isinstance(factor, Pow) else None
            count[factor.base if isinstance(factor, Pow) and n and n > 0 else factor] += n if n and n > 0 else 1
    return list(reduce(operator.and_, counts).elements())


def _gather(node: Expr, exponent: Expr, exponents: dict[Expr, Expr]) -> int:
    """Add the bases of `node` to the power `exponent`, and return the sign that is left over."""
    outer = as_whole(exponent)
    sign, above, below = factors(node)
    if (above, below, sign) != ([node], [], 1) and (outer is not None or _looks_positive(node)):
        for factor in above:
            sign *= _gather(factor, exponent, exponents)
        for factor in below:
            sign *= _gather(factor, neg(exponent), exponents)
        return factors(node)[0] * sign if outer is not None and outer % 2 == 0 else sign
    # (a²)^½ is not a where a is negative, so an even power is opened only by a whole one.
    if isinstance(node, Pow) and (outer is not None or (as_whole(node.exponent) or 1) % 2):
        return _gather(node.base, mul(node.exponent, exponent), exponents)
    if isinstance(node, BuiltinCall) and node.function == "sqrt" and outer is not None and outer % 2 == 0:
        return _gather(node.args[0], div(exponent, add(UNITY, UNITY)), exponents)
    if node != UNITY:
        before = exponents.get(node)
        exponents[node] = exponent if before is None else _summed(before, exponent)
    return 1


def _summed(first: Expr, second: Expr) -> Expr:
    return sub(first, second.arg) if isinstance(second, Neg) else add(first, second)


def _looks_positive(node: Expr) -> bool:
    _, above, below = factors(node)
    return apparent_sign(node) > 0 and all(isinstance(f, Name | Num | Pow) or apparent_sign(f) for f in above + below)


def gathered(node: Expr) -> Expr:
    """Multiplied out, with like terms gathered whatever the order of their factors."""
    order = list(dict.fromkeys(walk(node)))

    def rank(factor: Expr) -> int:
        base = factor.base if isinstance(factor, Pow) else factor
        return order.index(base) if base in order else -1

    parts = map(factors, sorted(multiplied_out(node), key=lambda term: not isinstance(term, Name)))
    found = add(*(fraction(sign, sorted(above, key=rank), sorted(below, key=rank)) for sign, above, below in parts))
    return min(found, factor_out(found), key=size)


def neat(node: Expr) -> Expr:
    """The shortest of its forms."""
    plain = drop_trivia(node)
    return min(plain, factor_out(plain), gathered(plain), key=size)
