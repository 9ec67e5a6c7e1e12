"""Temperatures and differences of temperature share a dimension; confusing them is an error of 273.15 K.

A temperature has the weight 1 and a difference 0. The two sides of a law must weigh the same.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from derive.errors import DeriveError, Place, listing
from derive.formula.algebra import as_whole, factors, terms
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.quantity import KELVIN, NO_DIMENSION, TEMPERATURE, Quantity
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Div,
    Equation,
    Expr,
    If,
    Logic,
    Name,
    Neg,
    Num,
    OverRange,
    Pow,
    Test,
    UserCall,
    children,
    names,
    walk,
)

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
    nodes = [node for law in laws for node in walk(law)]
    for node in nodes:
        if isinstance(node, Pow) and isinstance(node.base, Name) and as_whole(node.exponent) == 4:
            weights.setdefault(node.base.id, 1.0)
    balances = [law for law in laws if dimensions.of(law.left) == TEMPERATURE]
    inner = {id(term) for node in nodes if isinstance(node, Add | Neg) for term in children(node)}
    sums = [node for node in nodes if isinstance(node, Add) and id(node) not in inner]
    _spread(weights, balances, sums, dimensions)
    # A name is weaker evidence than a law, so it counts only where the laws are silent.
    for name, dimension in dimensions.names.items():
        if dimension == TEMPERATURE and _NAMED_AS_DIFFERENCE.fullmatch(name):
            weights.setdefault(name, 0.0)
    _spread(weights, balances, sums, dimensions)
    for law in balances:
        _refuse_imbalance(law, dimensions, weights, scales, "law")
    return {name: weight == 0 for name, weight in weights.items()}


def check_comparisons(
    test: Test, dimensions: Dimensions, differences: Mapping[str, bool], scales: Sequence[str]
) -> None:
    """`theta_1 - theta_2 < 5 degC` would hold up to a difference of 278.15 K."""
    if isinstance(test, Logic):
        for inner in test.tests:
            check_comparisons(inner, dimensions, differences, scales)
        return
    weights = {name: float(not is_difference) for name, is_difference in differences.items()}
    for left, right in pairwise(test.operands):
        if dimensions.of(left) == dimensions.of(right) == TEMPERATURE:
            _refuse_imbalance(Equation(left, right, place=test.place), dimensions, weights, scales, "test")


def refuse_conversion_by_hand(law: Equation, scales: Sequence[str], ice_points: Collection[str]) -> None:
    """`T = theta + 273.15 K` adds the offset a second time. `ice_points` are the givens that are 273.15 K."""

    def is_offset(node: Expr) -> bool:
        return node.id in ice_points if isinstance(node, Name) else isinstance(node, Num) and is_ice_point(node.value)

    def is_reading(node: Expr) -> bool:
        return isinstance(node, Name) and node.id in scales

    means = {id(node.top) for node in walk(law) if isinstance(node, Div) and as_whole(node.bottom) == 2}
    for node in walk(law):
        if isinstance(node, Add) and len(node.terms) == 2 and id(node) not in means:
            last, other_side = node.terms[1], law.left if node is law.right else law.right if node is law.left else None
            added = any(map(is_offset, node.terms)) and any(map(is_reading, node.terms))
            if added or (isinstance(last, Neg) and is_offset(last.arg) and other_side and is_reading(other_side)):
                remedy = "Leave the 273.15 K out: a temperature in `degC` computes in kelvin, and the key shows it."
                raise DeriveError("this converts between °C and kelvin a second time", node.place or law.place, remedy)


def is_ice_point(quantity: Quantity) -> bool:
    return quantity.unit == KELVIN and quantity.number in (273, 273.15, 273.16, 273.2)


def is_level(node: Expr, dimensions: Dimensions, differences: Mapping[str, bool]) -> bool | None:
    """Whether a formula in kelvin is a temperature or a difference of two; None where its form does not tell."""
    weight = _weight(node, dimensions, {name: float(not kind) for name, kind in differences.items()})
    return None if weight is None or round(weight, 9) not in (0, 1) else bool(round(weight))


def _spread(
    weights: dict[str, float], balances: Sequence[Equation], sums: Sequence[Add], dimensions: Dimensions
) -> None:
    """Add the weights that follow from those known."""

    def only_open(formula: Equation | Expr) -> str | None:
        found = [n for n in names(formula) if n not in weights and dimensions.names.get(n) == TEMPERATURE]
        return found[0] if len(found) == 1 else None

    count = -1
    while count < len(weights):
        count = len(weights)
        for law in balances:
            if name := only_open(law):
                fits = [w for w in (0.0, 1.0) if _imbalance(law, dimensions, {**weights, name: w}) == 0]
                weights |= {name: fits[0]} if len(fits) == 1 else {}
        for node in sums:
            # A temperature can be taken only from another temperature.
            name = only_open(node) if dimensions.of(node) == TEMPERATURE else None
            if name and [_weight(node, dimensions, {**weights, name: w}) for w in (0.0, 1.0)] == [-1, 0]:
                weights[name] = 1.0


def _refuse_imbalance(
    law: Equation, dimensions: Dimensions, weights: Mapping[str, float], scales: Sequence[str], what: str
) -> None:
    readings = [name for name in names(law) if name in scales]
    readings += [str(node.value) for node in walk(law) if isinstance(node, Num) and node.value.unit.offset]
    if not readings or not _imbalance(law, dimensions, weights):
        return
    is_ratio = not any(isinstance(node, Add) for node in walk(law))  # T_2 = 1.2·T_1 holds of absolute temperatures
    if is_ratio and all(_weight(side, dimensions, weights) for side in (law.left, law.right)):
        return
    cause = f"this {what} mixes up temperatures and their differences: one of {listing(readings)} must be a difference"
    raise DeriveError(cause, law.place, _REMEDY)


def _imbalance(law: Equation, dimensions: Dimensions, weights: Mapping[str, float]) -> float | None:
    left, right = (_weight(side, dimensions, weights) for side in (law.left, law.right))
    return None if left is None or right is None else round(left - right, 9)


def _weight(node: Expr, dimensions: Dimensions, weights: Mapping[str, float]) -> float | None:
    """Of a formula that has the dimension of a temperature; None where its form does not tell."""
    if isinstance(node, Name | UserCall):
        return weights.get(node.id if isinstance(node, Name) else node.name)
    if isinstance(node, Num):
        return 1.0 if node.value.unit.offset else None
    if isinstance(node, BuiltinCall) and node.function in ("abs", "min", "max"):
        return _shared([_weight(arg, dimensions, weights) for arg in node.args])
    if isinstance(node, If):
        return _shared([_weight(branch, dimensions, weights) for branch in (node.then, node.otherwise)])
    if isinstance(node, OverRange) and node.kind in ("mean", "maximum", "minimum"):
        return _weight(node.body, dimensions, weights)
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


def _shared(weights: Sequence[float | None]) -> float | None:
    return weights[0] if len(set(weights)) == 1 else None


def _is_plain(node: Expr, dimensions: Dimensions) -> bool:
    """One temperature or difference, times pure numbers."""
    _, above, below = factors(node.arg if isinstance(node, Neg) else node)
    kinds = [dimensions.of(factor) for factor in above]
    others = [kind for kind in kinds if kind != TEMPERATURE] + [dimensions.of(factor) for factor in below]
    return kinds.count(TEMPERATURE) == 1 and all(kind == NO_DIMENSION for kind in others)
