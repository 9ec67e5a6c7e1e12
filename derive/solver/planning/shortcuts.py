"""Shorter ways to the same result, as a lecturer would take them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.formula.algebra import UNITY, contains, drop_trivia, mul, power
from derive.formula.cancel import exponents_of, factor_out
from derive.formula.tree import Div, Equation, Expr, Name, UserCall, names, sides, size, substitute
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.unknown_functions import UnknownFunctions
from derive.solver.steps import DerivedEquation, Move


def without_detours(
    context: PlanningContext, relations: Sequence[DerivedEquation], owner: Mapping[str, int]
) -> list[DerivedEquation]:
    """A steady value that would be found only to give what was asked is replaced by its definition."""
    result = list(relations)
    for k, definition in enumerate(relations):
        left, meaning = definition.equation.left, definition.equation.right
        if definition.moves[-1].kind != "steady" or not isinstance(left, Name) or owner[left.id] == k:
            continue
        source = result[owner[left.id]]
        line = source.equation.substitute({left.id: meaning}).map(drop_trivia)
        line = line.map(lambda side: min(side, factor_out(side), key=size))
        context.confirm(
            all(map(context.agree, sides(source.equation.substitute({left.id: meaning})), sides(line))), source
        )
        result[owner[left.id]] = source.then("inserted", line)
    return result


def by_proportion(context: PlanningContext, functions: UnknownFunctions, relation: DerivedEquation) -> DerivedEquation:
    """A ratio of two values of a power law is told as α ∼ wⁿ·dⁿ⁻¹, without all the factors that are to cancel."""
    if [move.kind for move in relation.moves[-3:]] not in (
        ["law", "inserted", "cancelled"],
        ["law", "inserted", "simplified"],
    ):
        return relation
    *before, law, _, result = relation.moves
    match law.equation.right:
        case Div(UserCall(name, top, 0), UserCall(other, bottom, 0)) if name == other and name in functions.names:
            variables, formula = context.unknowns[name].of, functions.definition(name).equation.right
        case _:
            return relation
    powers = {base: n for base, n in exponents_of(formula).items() if set(variables) & set(names(base))}
    if not powers or any(not isinstance(base, Name) or contains(n, base.id) for base, n in powers.items()):
        return relation
    shape = mul(UNITY, *(power(base, n) for base, n in powers.items()))

    def at(point: Sequence[Expr]) -> Expr:
        return substitute(shape, dict(zip(variables, point, strict=True)))

    ratio = Div(at(top), at(bottom))
    if not context.agree(ratio, result.equation.right):
        return relation
    moves = (
        Move("proportional", Equation(Name(name), shape)),
        law,
        Move("inserted", Equation(law.equation.left, ratio)),
    )
    return replace(relation, moves=(*before, *moves, result))
