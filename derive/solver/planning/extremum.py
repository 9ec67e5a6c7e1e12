"""Planning the search for a maximum or minimum by differentiating."""

from derive.formula.algebra import ZERO, add, contains, factors, terms
from derive.formula.tree import Add, Deriv, Equation, Expr, Name, OverRange, substitute, walk
from derive.solver.planning.algebra.closed_form import by_ratio, confirmed, solve_for
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation, Extremum, Move


def extremum(context: PlanningContext, target: str, over: OverRange, relation: DerivedEquation) -> Extremum:
    """The derivative, and by formula the points where a factor of it vanishes."""
    x = over.variable
    # The search is told by the function's own derivation, not by its formula under the sign `argmax`.
    told = tuple(
        m
        for m in relation.moves
        if m.law or not any(isinstance(n, OverRange) and n.kind == over.kind for n in walk(m.equation))
    )
    written = next(
        (n.body for m in reversed(relation.moves) if m.law for n in walk(m.equation) if isinstance(n, OverRange)),
        over.body,
    )
    piece = next((move.within for move in told if move.kind == "best_piece"), None)
    slope = (
        None if context.witness.has_corners(over.body, x) else context.algebra.derivative(over.body, x, factored=True)
    )
    if slope is None or not context.agree(Deriv(over.body, x), slope):
        return Extremum(target, over, None, (), told, (), written)
    told += (Move("derivative", Equation(Deriv(written, x), _term_by_term(context, over) or slope), within=piece),)
    vanishing = [factor for factor in factors(slope)[1] if isinstance(factor, Add) and contains(factor, x)]
    for factor in vanishing[:1] if len(vanishing) == 1 else [slope]:
        line = Equation(substitute(factor, {x: Name(target)}), ZERO)
        # This divides by what may be zero; the search then has the place without a formula.
        closed = solve_for(context, line, target) or by_ratio(context, line, target, ("sin", "cos"))
        if closed and confirmed(context, line, target, closed):
            return Extremum(
                target, over, slope, closed.branches, told, (Move("stationary", line), *closed.moves), written
            )
    return Extremum(target, over, slope, (), told, (), written)


def _term_by_term(context: PlanningContext, over: OverRange) -> Expr | None:
    """The derivative of a sum of powers, as one writes it down."""
    x = over.variable
    slopes = [context.algebra.derivative(term, x) for term in terms(over.body) if contains(term, x)]
    plain = [slope for slope in slopes if slope is not None and not any(isinstance(n, Add) for n in walk(slope))]
    return add(*plain) if 1 < len(plain) == len(slopes) and context.agree(Deriv(over.body, x), add(*plain)) else None
