"""Temperatures and differences of temperature share a dimension; confusing them is an error of 273.15 K.

A temperature has the weight 1 and a difference 0. The two sides of a law must weigh the same.
"""

import re
from collections.abc import Mapping, Sequence

from derive.errors import DeriveError, Place, listing
from derive.formula.algebra import as_whole, factors, terms
from derive.formula.dimensions import Dimensions
from derive.formula.quantity import NO_DIMENSION, TEMPERATURE
from derive.formula.tree import Add, Apply, Equation, Expr, Name, Neg, Num, Pow, names, walk

_NAMED_AS_DIFFERENCE = re.compile(r"(d|[Dd]elta_?|Δ_?)(T|t|theta|vartheta|Theta|θ|ϑ)(_.*|\d*)")
_REMEDY = "`degC` alone is a temperature. Give a difference of temperatures in `K`."


def refuse_difference_in_celsius(name: str, place: Place) -> None:
    if _NAMED_AS_DIFFERENCE.fullmatch(name):
        raise DeriveError(
            f"`{name}` is named like a difference, but in °C it would count from 273.15 K", place, _REMEDY
        )


def infer_differences(
    laws: Sequence[Equation], dimensions: Dimensions, known: Mapping[str, bool], scales: Sequence[str]
) -> dict[str, bool]:
    """For each quantity of which it follows, whether it is a difference. `scales` are the names in °C."""
    weights = {name: float(not is_difference) for name, is_difference in known.items()}
    for node in (node for law in laws for node in walk(law)):
        if isinstance(node, Pow) and isinstance(node.base, Name) and as_whole(node.exponent) == 4:
            weights.setdefault(node.base.id, 1.0)
    balances = [law for law in laws if dimensions.of(law.left) == TEMPERATURE]
    count = -1
    while count < len(weights):
        count = len(weights)
        for law in balances:
            open_names = [n for n in names(law) if n not in weights and dimensions.names.get(n) == TEMPERATURE]
            if len(open_names) == 1:
                fits = [w for w in (0.0, 1.0) if _imbalance(law, dimensions, {**weights, open_names[0]: w}) == 0]
                weights |= {open_names[0]: fits[0]} if len(fits) == 1 else {}
    for law in balances:
        readings = [n for n in names(law) if n in scales] + [
            str(n.value) for n in walk(law) if isinstance(n, Num) and n.value.unit.offset
        ]
        if readings and _imbalance(law, dimensions, weights):
            cause = (
                f"this law mixes up temperatures and their differences: one of {listing(readings)} must be a difference"
            )
            raise DeriveError(cause, law.place, _REMEDY)
    return {name: weight == 0 for name, weight in weights.items()}


def _imbalance(law: Equation, dimensions: Dimensions, weights: Mapping[str, float]) -> float | None:
    left, right = (_weight(side, dimensions, weights) for side in (law.left, law.right))
    return None if left is None or right is None else round(left - right, 9)


def _weight(node: Expr, dimensions: Dimensions, weights: Mapping[str, float]) -> float | None:
    """Of a formula that has the dimension of a temperature; None where its form does not tell."""
    if isinstance(node, Name | Apply):
        return weights.get(node.id if isinstance(node, Name) else node.name)
    if isinstance(node, Num):
        return 1.0 if node.value.unit.offset else None
    if isinstance(node, Add):
        # Beside a temperature, a product such as P·R is a rise; alone, p·V/(n·R) may be a temperature.
        plain = [term for term in terms(node) if _is_plain(term, dimensions)]
        found = [_weight(term, dimensions, weights) for term in plain]
        hidden = any(
            weights.get(name, 1) and dimensions.names.get(name) == TEMPERATURE
            for term in terms(node)
            if term not in plain
            for name in names(term)
        )
        return None if not found or None in found or hidden else sum(filter(None, found))
    sign, above, below = factors(node)
    carriers = [factor for factor in above if dimensions.of(factor) == TEMPERATURE]
    if (
        carriers == [node]
        or not _is_plain(node, dimensions)
        or (weight := _weight(carriers[0], dimensions, weights)) is None
    ):
        return None
    for way, side in ((1, above), (-1, below)):
        for factor in side:
            if factor is not carriers[0] and weight:
                if not isinstance(factor, Num) or not factor.value.si:
                    return None
                weight *= factor.value.si**way
    return sign * weight


def _is_plain(node: Expr, dimensions: Dimensions) -> bool:
    """One temperature or difference, times pure numbers."""
    _, above, below = factors(node.arg if isinstance(node, Neg) else node)
    kinds = [dimensions.of(factor) for factor in above]
    others = [kind for kind in kinds if kind != TEMPERATURE] + [dimensions.of(factor) for factor in below]
    return kinds.count(TEMPERATURE) == 1 and all(kind == NO_DIMENSION for kind in others)
