"""Equal forms of a formula, and the choice of the one that is easiest to read. No pass here cancels anything."""

from dataclasses import dataclass

from derive.formula.algebra import UNITY, as_whole, factors, product_of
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
    size,
)

_STACKED, _SLASH, _IN_A_CALL, _BESIDE, _LONE_BRACKET = 8, 1, 5, 2, 9  # what each adds to the effort, in nodes
_SHORT_TOP = 7  # nodes
SHORT_EXPONENT = 9


@dataclass(frozen=True, slots=True)
class Slash(Div):
    """A fraction that is written on one line."""


def legible(node: Expr) -> Expr:
    """Each fraction in its most readable form, from the inside out."""
    node = map_children(node, legible)
    if isinstance(node, Div):
        forms = [node, one_bar(node)]
        return min([*forms, *map(beside, forms)], key=effort)
    return spliced(node)


def effort(node: Expr) -> int:
    """How hard a formula is to read: its length, and more for each fraction that stands inside another."""

    def extra(part: Expr, depth: int, in_a_call: bool) -> int:
        own = 0
        if isinstance(part, Div):
            own = depth * ((_SLASH if _is_short(part) else _STACKED) + _IN_A_CALL * in_a_call)
            depth, in_a_call = depth + 1, False
        elif isinstance(part, Mul) and isinstance(first := part.factors[0], Div):
            own = _LONE_BRACKET if first.top == UNITY and isinstance(part.factors[1], Add) else _BESIDE
        in_a_call = in_a_call or isinstance(part, BuiltinCall)
        return own + sum(extra(child, depth, in_a_call) for child in _on_the_line(part))

    return size(node) + extra(node, 0, False)


def one_bar(node: Expr) -> Expr:
    """(a/b)/(c/d) as a·d/(b·c)."""
    sign, *sides = factors(node)
    above, below = (sorted(side, key=lambda factor: as_whole(factor) is None) for side in sides)
    flat = Div(_product(above), _product(below)) if _product(below) != UNITY else _product(above)
    return Neg(flat) if sign < 0 else flat


def beside(node: Expr) -> Expr:
    """A logarithm or a bracket with a fraction in it, moved from the numerator to stand after the fraction."""
    if not isinstance(node, Div):
        return node
    above = node.top.factors if isinstance(node.top, Mul) else (node.top,)
    tall = [factor for factor in above if not isinstance(factor, Div | Neg) and _holds_a_fraction(factor)]
    if not tall or (len(above) == 1 and isinstance(node.bottom, BuiltinCall)):  # ln over ln stays one fraction
        return node
    return Mul((Div(_product([factor for factor in above if factor not in tall]), node.bottom), *tall))


def spliced(node: Expr) -> Expr:
    """Without the brackets that putting one sum into another has left. A difference keeps them: it is one thought."""
    if not isinstance(node, Add):
        return node
    opened = [
        term.terms if isinstance(term, Add) and not any(isinstance(inner, Neg) for inner in term.terms) else (term,)
        for term in node.terms
    ]
    return Add(tuple(term for group in opened for term in group), place=node.place)


def slashed(node: Expr, depth: int = 0, is_enclosed: bool = False) -> Expr:
    """Inside a fraction, a short fraction and one in a bracket take a slash. No more than two are ever stacked."""
    if isinstance(node, Div):
        flat = depth > 1 or (depth == 1 and (is_enclosed or _is_short(node, by_a_number=True)))
        top, bottom = (slashed(part, 2 if flat else depth + 1) for part in (node.top, node.bottom))
        return (Slash if flat else Div)(top, bottom)
    if isinstance(node, Pow):
        return Pow(slashed(node.base, depth, depth > 0), node.exponent)
    is_enclosed = is_enclosed or (depth > 0 and isinstance(node, BuiltinCall))
    return map_children(node, lambda child: slashed(child, depth, is_enclosed))


def _is_short(node: Div, *, by_a_number: bool = False) -> bool:
    is_number = as_whole(node.bottom) is not None
    is_plain = is_number or (not by_a_number and isinstance(node.bottom, Name | Num | Const))
    return is_plain and size(node.top) <= _SHORT_TOP and not _holds_a_fraction(node.top)


def _on_the_line(node: Expr) -> tuple[Expr, ...]:
    """The children, but for an exponent, whose fractions are slashes anyway."""
    is_raised = isinstance(node, BuiltinCall) and node.function == "exp" and size(node.args[0]) <= SHORT_EXPONENT
    return () if is_raised else (node.base,) if isinstance(node, Pow) else children(node)


def _holds_a_fraction(node: Expr) -> bool:
    return isinstance(node, Div) or any(map(_holds_a_fraction, _on_the_line(node)))


def _product(nodes: list[Expr]) -> Expr:
    return product_of([node for node in nodes if node != UNITY])
