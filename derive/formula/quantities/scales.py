"""`celsius(x)` and `kelvin(x)`: a temperature counted from the zero of a scale, x − 0 °C and x − 0 K."""

from collections import Counter
from decimal import Decimal

from derive.errors import Place
from derive.formula.algebra import factors
from derive.formula.quantities.quantity import CELSIUS, KELVIN, Quantity, Unit
from derive.formula.tree import Add, Bare, Equation, Expr, Mul, Neg, Num, WithUnit, map_children, walk

SCALES = {"celsius": CELSIUS, "kelvin": KELVIN}


def on_scale(node: Expr, scale: Unit, place: Place | None = None) -> Expr:
    place = place or node.place
    return Add((node, Neg(Num(Quantity(Decimal(0), scale), place=place))), place=place)


def scale_of(node: Expr) -> tuple[Expr, Unit] | None:
    """The temperature and the scale, if the node is one of the two."""
    match node:
        case Add((inner, Neg(Num(zero)))) if not zero.digits and zero.unit in SCALES.values():
            return inner, zero.unit
        case _:
            return None


def without_kelvin(node: Expr) -> Expr:
    """Temperatures compute in kelvin anyway. The word only vouches for that."""
    node = map_children(node, without_kelvin)
    return found[0] if (found := scale_of(node)) and found[1] == KELVIN else node


def as_books_print(node: Expr) -> Expr:
    """Without the 0 °C that a law takes from a temperature or adds to a rise. A row of a table keeps its zero."""

    def is_zero(term: Expr) -> bool:
        number = term.arg if isinstance(term, Neg) else term
        return isinstance(number, Num) and number.place is not None and number.value == Quantity(Decimal(0), CELSIUS)

    plain = map_children(node, as_books_print)
    if not isinstance(plain, Add):
        return plain
    kept = [term for term in plain.terms if not is_zero(term)]
    kept = kept if plain == node else _unopposed(kept)
    return plain if not kept else kept[0] if len(kept) == 1 else Add(tuple(kept))


def _unopposed(terms: list[Expr]) -> list[Expr]:
    """Terms that differed only by such a zero cancel."""

    def kind(term: Expr) -> tuple[int, Counter[Expr], Counter[Expr]]:
        sign, above, below = factors(term)
        return sign, Counter(above), Counter(below)

    kept: list[Expr] = []
    for term in terms:
        if opposed := [other for other in kept if kind(other) == kind(Neg(term))]:
            kept.remove(opposed[0])
        else:
            kept.append(term)
    return kept


def is_percentage(node: Expr) -> bool:
    """x·100 %, which is true of quantities, and so needs no note on its units."""
    if not (isinstance(node, WithUnit) and str(node.unit) == "%" and isinstance(node.arg, Mul)):
        return False
    return node.arg.factors[-1] == Num(Quantity(Decimal(100))) and not any(
        isinstance(part, Bare) for part in walk(node.arg)
    )


def with_percent_sign(equation: Equation) -> Equation:
    """s = x·100, with s in %, as s = x·100 %."""
    left = equation.left
    if isinstance(left, Bare) and is_percentage(right := WithUnit(equation.right, left.unit)):
        return Equation(left.arg, right)
    return equation
