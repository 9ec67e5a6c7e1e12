"""Isolating an unknown by undoing the operations around it, which keeps the shape that the author wrote."""

from collections.abc import Collection

from derive.formula.algebra import (
    TWO,
    UNITY,
    add,
    as_whole,
    call,
    contains,
    div,
    factors,
    folded,
    is_zero,
    mul,
    neg,
    power,
    sub,
    terms,
    whole,
)
from derive.formula.functions import FUNCTIONS, Inverse
from derive.formula.tree import (
    Add,
    Bare,
    BuiltinCall,
    Const,
    Div,
    Equation,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    Pow,
    UserCall,
    WithUnit,
    children,
    names,
)

TURNS = "#turns"  # in the roots of a periodic function, any whole number
_PI = Const("pi")


def peel(equation: Equation, name: str, tables: Collection[str]) -> tuple[list[Equation], list[Equation]]:
    """Undo operations for as long as one operand holds every use of the name.

    Returns an equation for each branch, with what is left around the name on the left, and the lines that a reader
    needs on the way there.
    """
    if contains(equation.right, name) and contains(equation.left, name):
        return [equation], []
    inner, value = equation.left, equation.right
    if contains(value, name):
        inner, value = value, inner
    values, lines = [value], []
    start = Equation(inner, value)
    while not isinstance(inner, Name):
        holders = [k for k, child in enumerate(children(inner)) if contains(child, name)]
        undone = [_undo(inner, holders[0], value, tables) for value in values] if len(holders) == 1 else [None]
        if None in undone:
            break
        turning = len(values) == 1 and isinstance(inner, BuiltinCall) and inner.function in ("ln", "exp")
        if turning and Equation(inner, values[0]) != start:
            lines.append(Equation(inner, values[0]))
        inner, values = children(inner)[holders[0]], [value for branch in undone if branch for value in branch]
        if turning and not isinstance(inner, Name):
            lines.append(Equation(inner, values[0]))
    return [Equation(inner, value) for value in values], lines


def _undo(node: Expr, k: int, value: Expr, tables: Collection[str]) -> list[Expr] | None:
    """What operand `k` must be for the node to equal `value`."""
    others = [child for i, child in enumerate(children(node)) if i != k]
    match node:
        case Neg():
            return [neg(value)]
        case Add():
            moved = [term for other in others for term in terms(Neg(other))]
            # ϑ − ϑ₀ = P·R gives ϑ₀ + P·R, with the plain term first.
            leads = len(moved) == 1 and isinstance(moved[0], Name | Num) and not isinstance(value, Name | Add)
            if is_zero(value):
                moved.sort(key=lambda term: isinstance(term, Neg))
            return [add(*moved, value) if leads else add(value, *moved)]
        case Mul():
            return [_over(value, mul(*others))]
        case Div():
            return [mul(value, node.bottom) if k == 0 else _over(node.top, value)]
        case Pow() if k == 0:
            return _roots(value, node.exponent)
        case Pow():
            return [div(call("ln", value), call("ln", node.base))]
        case BuiltinCall():
            inverse = FUNCTIONS[node.function].inverse
            return _inverted(inverse, value) if inverse else None
        case Bare():
            return [WithUnit(value, node.unit)]
        case WithUnit():
            return [Bare(value, node.unit)]
        case UserCall(backwards=None) if node.name in tables:
            return [UserCall(node.name, (*node.args[:k], value, *node.args[k + 1 :]), backwards=k)]
        case _:
            return None


def _over(top: Expr, bottom: Expr) -> Expr:
    """a/e^(−x) is a·e^x, and a/(b/c)ⁿ is a·(c/b)ⁿ."""
    match bottom:
        case BuiltinCall("exp", (arg,)) if factors(arg)[0] < 0:
            return mul(top, call("exp", mul(Neg(arg))))
        case Pow(Div(above, below), exponent):
            return mul(top, Pow(div(below, above), exponent))
        case _:
            return div(top, bottom)


def _roots(value: Expr, exponent: Expr) -> list[Expr]:
    n = as_whole(exponent)
    if n is not None and n < 0:
        return _roots(div(UNITY, value), whole(-n))
    inverse = div(UNITY, exponent)
    # 1/0.25 is 4, but 1/0.8 shows where it comes from, as 1.25 would not.
    inverse = folded(inverse) if as_whole(folded(inverse)) else inverse
    if isinstance(value, Pow) and names(value.exponent) and names(exponent):
        return [power(value.base, div(value.exponent, exponent))]
    root = call("sqrt", value) if n == 2 else call("cbrt", value) if n == 3 else power(value, inverse)
    return [root, Neg(root)] if n is not None and n % 2 == 0 else [root]


def _inverted(inverse: Inverse, value: Expr) -> list[Expr]:
    """Of a periodic function's roots, those of the first turns are given, and then all in terms of TURNS."""
    first = div(UNITY, value) if inverse.power == -1 else power(value, whole(inverse.power))
    if inverse.function:
        first = call(inverse.function, first)
    elif inverse.base:
        first = Pow(whole(inverse.base), first)
    roots = {"": [first], "opposite": [first, neg(first)], "supplement": [first, sub(_PI, first)]}[inverse.second]
    turn = mul(TWO, _PI)
    shifts = {0: (), 1: (_PI, Neg(_PI), turn), 2: (turn, Neg(turn))}[inverse.period]
    later = [mul(whole(inverse.period), Name(TURNS), _PI)] if inverse.period else []
    return [*roots, *(add(root, shift) for shift in (*shifts, *later) for root in roots)]
