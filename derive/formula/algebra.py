"""Building trees as a person writes them: one fraction bar, the sign in front, no zeros and no ones."""

import math
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction

from derive.formula.functions import FUNCTIONS
from derive.formula.quantities.quantity import Quantity
from derive.formula.signs import Signs
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Const,
    Div,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    Pow,
    children,
    map_children,
    occurrences,
    walk,
)


def whole(value: int) -> Expr:
    return Neg(whole(-value)) if value < 0 else Num(Quantity(Decimal(value)))


ZERO, UNITY, TWO = whole(0), whole(1), whole(2)


def as_whole(node: Expr) -> int | None:
    """The value of a plain whole number."""
    if isinstance(node, Neg):
        inner = as_whole(node.arg)
        return None if inner is None else -inner
    if isinstance(node, Num) and not node.value.unit.parts and not node.value.exponent:
        return int(node.value.digits) if node.value.number.is_integer() else None
    return None


def is_zero(node: Expr) -> bool:
    """True of 0 and 0 m, but not of 0 °C."""
    return isinstance(node, Num) and node.value.si == 0


def contains(node: Expr, name: str) -> bool:
    return name in occurrences(node)


def opposite(node: Expr) -> Expr:
    """The tree with a minus put in front or taken away, and nothing else changed."""
    return node.arg if isinstance(node, Neg) else Neg(node)


def terms(node: Expr) -> list[Expr]:
    """The signed terms of a sum, through any brackets."""
    if isinstance(node, Add):
        return [term for inner in node.terms for term in terms(inner)]
    if isinstance(node, Neg):
        return [opposite(term) for term in terms(node.arg)]
    return [node]


def factors(node: Expr) -> tuple[int, list[Expr], list[Expr]]:
    """The sign of a product, and its factors above and below the bar."""
    if isinstance(node, Neg):
        sign, above, below = factors(node.arg)
        return -sign, above, below
    if isinstance(node, Div):
        (sign, above, below), (other, under, over) = factors(node.top), factors(node.bottom)
        return sign * other, above + over, below + under
    if isinstance(node, Mul):
        parts = [factors(factor) for factor in node.factors]
        return math.prod(p[0] for p in parts), [f for p in parts for f in p[1]], [f for p in parts for f in p[2]]
    return 1, [node], []


def neg(node: Expr) -> Expr:
    """−(a − b) is b − a, also where the difference is one factor of a product."""
    if is_zero(node):
        return node
    if isinstance(node, Neg):
        return node.arg
    if _is_difference(node):
        return add(*terms(Neg(node)))
    return Neg(node)


def add(*nodes: Expr) -> Expr:
    """One sum in which like terms are gathered, and which begins with a plus if it can."""
    alike: dict[Expr, list[tuple[Fraction, Expr]]] = {}
    for node in nodes:
        for term in node.terms if isinstance(node, Add) and not _is_reading(node) else (node,):
            if not is_zero(term.arg if isinstance(term, Neg) else term):
                count, kind = _counted(term)
                alike.setdefault(kind, []).append((count, term))
    kept = [term for kind, group in alike.items() if not is_zero(term := _gathered(kind, group))]
    lead = next((term for term in kept if not isinstance(term, Neg)), None)
    if lead is not None:
        kept.remove(lead)
        kept.insert(0, lead)
    return ZERO if not kept else kept[0] if len(kept) == 1 else Add(tuple(kept))


def sub(left: Expr, right: Expr) -> Expr:
    return add(*(left.terms if isinstance(left, Add) else (left,)), *terms(Neg(right)))


def mul(*nodes: Expr) -> Expr:
    return fraction(*factors(Mul(nodes)))


def div(top: Expr, bottom: Expr) -> Expr:
    (sign, above, below), (other, under, over) = factors(top), factors(bottom)
    return fraction(sign * other, above + over, under + below)


def fraction(sign: int, above: Iterable[Expr], below: Iterable[Expr]) -> Expr:
    """One fraction, with whole numbers reduced and equal factors gathered into powers."""
    numbers = [1, 1]
    powers: dict[Expr, int] = {}
    for side, nodes in enumerate((above, below)):
        for node in nodes:
            if is_zero(node) and side == 0:
                return ZERO
            if number := as_whole(node):
                numbers[side] *= number
                continue
            exponent = as_whole(node.exponent) if isinstance(node, Pow) else None
            base = node.base if isinstance(node, Pow) and exponent else node
            powers[base] = powers.get(base, 0) + (exponent or 1) * (1 - 2 * side)
    common = math.gcd(*numbers)
    sides = [
        sorted((_raised(base, n * way) for base, n in powers.items() if n * way > 0), key=_standing) for way in (1, -1)
    ]
    if sign < 0:
        sign = _absorb_sign(sides)
    # The logarithm of a ratio stands after the fraction, not on top of it.
    apart = [node for node in sides[0] if _is_tall(node)] if sides[1] and len(sides[0]) > 1 else []
    sides[0] = [node for node in sides[0] if node not in apart]
    top, bottom = (
        product_of([whole(number // common)] * (number != common) + side)
        for number, side in zip(numbers, sides, strict=True)
    )
    result = product_of([top if bottom == UNITY else Div(top, bottom), *apart])
    return Neg(result) if sign < 0 else result


def power(base: Expr, exponent: Expr) -> Expr:
    n, value = as_whole(exponent), as_whole(base)
    if n == 0 or value == 1:
        return UNITY
    if n == 1:
        return base
    if n is not None and n > 0:
        if is_zero(base):
            return ZERO
        if value is not None and n < 10:
            return whole(value**n)
        if isinstance(base, Neg):
            return power(base.arg, exponent) if n % 2 == 0 else Neg(power(base.arg, exponent))
        if isinstance(base, BuiltinCall) and base.function == "sqrt" and n % 2 == 0:
            return power(base.args[0], whole(n // 2))
        if isinstance(base, Pow) and (inner := as_whole(base.exponent)) is not None:
            return Pow(base.base, whole(inner * n))
    return Pow(base, exponent)


def folded(exponent: Expr) -> Expr:
    """An exponent of decimals as one number where that is exact: 1 + 0.25 is 1.25, and 1/0.25 is 4."""
    value = rational(exponent)
    if value is None or 10_000 % value.denominator or all(as_whole(n) for n in walk(exponent) if isinstance(n, Num)):
        return exponent
    number = Num(Quantity(Decimal(abs(value.numerator)) / value.denominator))
    return Neg(number) if value < 0 else number


def call(function: str, arg: Expr) -> Expr:
    if is_zero(arg) and (value := FUNCTIONS[function].at_zero) is not None:
        return whole(value)
    if isinstance(arg, Neg) and (parity := FUNCTIONS[function].parity):
        return mul(whole(parity), call(function, arg.arg))
    if function == "ln" and (as_whole(arg) == 1 or (isinstance(arg, Div) and arg.top == arg.bottom)):
        return ZERO
    return BuiltinCall(function, (arg,))


def drop_trivia(node: Expr) -> Expr:
    """The tree after something was put into it. Products keep their shape unless there is something to drop."""
    node = map_children(node, drop_trivia)
    match node:
        case Add() if any(isinstance(part, Add) and _is_reading(part) for part in walk(node)):
            return add(*node.terms)
        case Add():
            # Brackets are opened only where a term inside cancels one outside.
            kept, opened = add(*node.terms), add(*terms(node))
            return opened if len(terms(opened)) < len(terms(kept)) else kept
        case Neg():
            return neg(node.arg)
        case Mul() if any(_is_untidy(factor) or isinstance(factor, Mul) for factor in node.factors):
            return mul(*node.factors)
        case Div() if is_zero(node.top) or _is_untidy(node.bottom) or isinstance(node.top, Neg | Div):
            return div(node.top, node.bottom)
        case Div() if isinstance(node.bottom, Div):
            return div(node.top, node.bottom)
        case Pow():
            return power(node.base, node.exponent)
        case BuiltinCall(args=(arg,)):
            return call(node.function, arg)
        case _:
            return node


def begins_with_minus(node: Expr) -> bool:
    return isinstance(node.terms[0] if isinstance(node, Add) else node, Neg)


def times(coefficient: Expr, rest: Expr) -> Expr:
    """A term of a sum: the coefficient stands first, and its minus before it."""
    if isinstance(coefficient, Neg):
        return opposite(times(coefficient.arg, rest))
    if begins_with_minus(coefficient):
        return opposite(times(sub(ZERO, coefficient), rest))
    if coefficient in (ZERO, UNITY) or rest in (ZERO, UNITY) or isinstance(rest, Neg):
        return mul(coefficient, rest)
    return Mul((*(coefficient.factors if isinstance(coefficient, Mul) else (coefficient,)), rest))


def split(node: Expr, varies: Callable[[Expr], bool]) -> tuple[Expr, Expr]:
    """A product as its constant part, with the sign, and the part that varies."""
    sign, above, below = factors(node)
    constant = fraction(sign, (f for f in above if not varies(f)), (f for f in below if not varies(f)))
    return constant, fraction(1, filter(varies, above), filter(varies, below))


def apparent_sign(node: Expr) -> int:
    """+1 or −1 where the sign follows if every name is positive, else 0."""
    sign, above, below = factors(node)
    for factor in above + below:
        if isinstance(factor, Add):
            signs = {apparent_sign(term) for term in factor.terms}
            sign *= signs.pop() if len(signs) == 1 else 0
    return sign


def known_sign(node: Expr, signs: Signs) -> int:
    """+1 or −1 where the sign is certain, else 0."""
    sign, above, below = factors(node)
    for factor in above + below:
        match factor:
            case Name():
                sign *= signs.get(factor.id, 1)
            case Num():
                sign *= (factor.value.si > 0) - (factor.value.si < 0)
            case Add():
                found = {known_sign(term, signs) for term in factor.terms}
                sign *= found.pop() if len(found) == 1 else 0
            case Pow():
                base, n = known_sign(factor.base, signs), as_whole(factor.exponent)
                sign *= base ** abs(n) if n is not None else int(base > 0)
            case Const("pi") | BuiltinCall("exp" | "sqrt" | "cosh" | "abs"):
                pass
            case _:
                return 0
    return sign


def rational(node: Expr) -> Fraction | None:
    if isinstance(node, Num):
        return None if node.value.unit.parts else Fraction(node.value.digits.scaleb(node.value.exponent))
    parts = [part for child in children(node) if (part := rational(child)) is not None]
    if not isinstance(node, Add | Mul | Div | Neg) or len(parts) < len(children(node)):
        return None
    if isinstance(node, Div):
        return parts[0] / parts[1] if parts[1] else None
    return -parts[0] if isinstance(node, Neg) else Fraction(sum(parts) if isinstance(node, Add) else math.prod(parts))


def _is_reading(node: Add) -> bool:
    """ϑ − 20 °C, which reads as one quantity and stays in its brackets."""
    last = node.terms[-1]
    return (
        len(node.terms) == 2
        and isinstance(last, Neg)
        and isinstance(last.arg, Num)
        and bool(last.arg.value.unit.offset)
    )


def _counted(term: Expr) -> tuple[Fraction, Expr]:
    """3·a/4 is three quarters of a."""
    sign, above, below = factors(term)
    top, bottom = (math.prod(as_whole(factor) or 1 for factor in side) for side in (above, below))
    rest = [product_of([factor for factor in side if not as_whole(factor)]) for side in (above, below)]
    return Fraction(sign * top, bottom), Div(*rest)


def _gathered(kind: Expr, group: list[tuple[Fraction, Expr]]) -> Expr:
    if len(group) == 1:
        return group[0][1]
    count = sum(count for count, _ in group)
    size = div(mul(whole(abs(count.numerator)), kind), whole(count.denominator))
    return Neg(size) if count < 0 else size


def _is_tall(node: Expr) -> bool:
    return isinstance(node, BuiltinCall) and node.function == "ln" and isinstance(node.args[0], Div)


def _is_untidy(node: Expr) -> bool:
    return is_zero(node) or isinstance(node, Neg) or node == UNITY


def _is_difference(node: Expr) -> bool:
    return isinstance(node, Add) and any(isinstance(term, Neg) for term in node.terms)


def _absorb_sign(sides: list[list[Expr]]) -> int:
    """Turn round one difference, or a logarithm of a ratio, so that no minus is left in front."""
    for side in sides:
        for i, node in enumerate(side):
            if isinstance(node, BuiltinCall) and node.function == "ln" and isinstance(ratio := node.args[0], Div):
                side[i] = BuiltinCall("ln", (div(ratio.bottom, ratio.top),))
                return 1
    for side in sides:
        for i, node in enumerate(side):
            if _is_difference(node):
                side[i] = neg(node)
                return 1
            if isinstance(node, Add) and not any(isinstance(mul(Neg(term)), Neg) for term in node.terms):
                side[i] = Add(tuple(mul(Neg(term)) for term in node.terms))
                return 1
    return -1


def _raised(base: Expr, n: int) -> Expr:
    return base if n == 1 else Pow(base, whole(n))


def _standing(node: Expr) -> int:
    """Numbers stand first in a product and functions last; the rest keep their order."""
    if isinstance(node, Num) and not node.value.unit.parts:
        return 0
    if isinstance(node.base if isinstance(node, Pow) else node, Const):
        return 1
    if isinstance(node, BuiltinCall) and node.function == "sqrt" and as_whole(node.args[0]):
        return 1
    return 2 if isinstance(node.base if isinstance(node, Pow) else node, Name | Num) else 3


def product_of(nodes: list[Expr]) -> Expr:
    """These factors as they stand, with nothing gathered."""
    return UNITY if not nodes else nodes[0] if len(nodes) == 1 else Mul(tuple(nodes))


def signed_product(first: Expr, second: Expr) -> Expr:
    """The product, with a minus that a factor has kept in front."""
    if isinstance(first, Neg):
        return opposite(signed_product(first.arg, second))
    return opposite(mul(first, second.arg)) if isinstance(second, Neg) else mul(first, second)
