"""Powers whose exponent is a quantity, brought together so that their units cancel."""

from derive.formula.algebra import factors, fraction
from derive.formula.tree import Div, Equation, Pow, names, walk
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation


def in_ratios(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    """p₁·V₁^κ = p₂·V₂^κ as p₁·(V₁/V₂)^κ = p₂."""
    equation = relation.equation
    if not any(isinstance(node, Pow) and names(node.exponent) for node in walk(equation)):
        return relation
    dimensions = context.dimensions
    (sign, above, below), (other_sign, over, under) = factors(equation.left), factors(equation.right)
    # One power from the first list over one from the second, and where their ratio then stands.
    for tops, bottoms in ((above, below), (over, under), (above, over), (under, below)):
        for top in [node for node in tops if dimensions.is_open_power(node)]:
            alike = (
                node
                for node in bottoms
                if isinstance(node, Pow) and node.exponent == top.exponent
                if dimensions.of(node.base) == dimensions.of(top.base)
            )
            if bottom := next(alike, None):
                tops[tops.index(top)] = Pow(Div(top.base, bottom.base), top.exponent)
                bottoms.remove(bottom)
    if (above, below, over, under) == (*factors(equation.left)[1:], *factors(equation.right)[1:]):
        return relation
    line = Equation(fraction(sign, above, below), fraction(other_sign, over, under), place=equation.place)
    is_one_side = factors(equation.left)[1:] == (above, below)
    return relation.then("simplified" if is_one_side else "ratios", line)
