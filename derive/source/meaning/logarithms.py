"""Logarithms of quantities with a dimension, as in ln k = ln A − E/(R·T), where the choice of the unit cancels."""

from dataclasses import replace

from derive.formula import spot_check
from derive.formula.quantities.quantity import NO_DIMENSION
from derive.formula.tree import (
    Add,
    Bare,
    BuiltinCall,
    Equation,
    Expr,
    Formulation,
    Mul,
    Name,
    Neg,
    names,
    rewrite,
    walk,
)
from derive.source.meaning.bare_numbers import units_of
from derive.source.meaning.sites import map_sites
from derive.source.spec.doubt import Site
from derive.source.spec.problem import Problem


def with_bare_logarithms(problem: Problem) -> Problem:
    """Such a law takes all those quantities as numbers in one unit. Any other is left to the check of dimensions."""
    units = units_of(problem)

    def changed(site: Site, formula: Formulation) -> Formulation:
        if not isinstance(formula, Equation) or formula.meant:
            return formula
        logarithms = [
            node
            for node in walk(formula)
            if isinstance(node, BuiltinCall) and node.function in ("ln", "log10") and isinstance(node.args[0], Name)
            if (unit := units.get(node.args[0].id)) and unit.dimension != NO_DIMENSION and not unit.offset
        ]
        own = {node: units[names(node)[0]] for node in logarithms}
        common = {unit.dimension: unit for unit in reversed(own.values())}
        shifts = {kind: Name(f"#shift {k}") for k, kind in enumerate(common)}
        scaled: dict[Expr, Expr] = {n: replace(n, args=(Mul((*n.args, shifts[u.dimension])),)) for n, u in own.items()}
        gap = Add((formula.left, Neg(formula.right)))
        if not own or not spot_check.agree(gap, rewrite(gap, scaled), {}):
            return formula
        return formula.rewrite({n: replace(n, args=(Bare(n.args[0], common[u.dimension]),)) for n, u in own.items()})

    return map_sites(problem, changed)
