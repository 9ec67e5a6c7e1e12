"""Planning the search for a maximum or minimum by differentiating."""

from derive.formula.algebra import ZERO, contains, factors
from derive.formula.tree import Add, Deriv, Equation, Name, Over, substitute, walk
from derive.solver.planning.closed_form import confirmed, solve_for
from derive.solver.planning.context import Desk
from derive.solver.steps import Extremum, Move, Relation


def extremum(desk: Desk, target: str, over: Over, relation: Relation) -> Extremum:
    """The derivative, and by formula the points where a factor of it vanishes."""
    x = over.variable
    # The search is told by the function's own derivation, not by its formula under the sign `argmax`.
    told = tuple(
        m
        for m in relation.moves
        if m.law or not any(isinstance(n, Over) and n.kind == over.kind for n in walk(m.equation))
    )
    written = next(
        (n.body for m in reversed(relation.moves) if m.law for n in walk(m.equation) if isinstance(n, Over)), over.body
    )
    slope = desk.algebra.derivative(over.body, x, factored=True)
    if slope is None or not desk.agree(Deriv(over.body, x), slope):
        return Extremum(target, over, None, (), told, ())
    told += (Move("derivative", Equation(Deriv(written, x), slope)),)
    vanishing = [factor for factor in factors(slope)[1] if isinstance(factor, Add) and contains(factor, x)]
    for factor in vanishing[:1] if len(vanishing) == 1 else [slope]:
        line = Equation(substitute(factor, {x: Name(target)}), ZERO)
        closed = solve_for(desk, line, target)
        if closed and confirmed(desk, line, target, closed):
            return Extremum(target, over, slope, closed.branches, told, (Move("stationary", line), *closed.moves))
    return Extremum(target, over, slope, (), told, ())
