"""From laws with calculus, functions and valueless quantities in them to algebraic relations between numbers."""

from dataclasses import replace

from derive.errors import DeriveError, listing
from derive.formula.algebra import drop_trivia
from derive.formula.cancel import cancel, factor_out
from derive.formula.tree import Equation, Expr, Name, OverRange, UserCall, names, rewrite, size, substitute, walk
from derive.solver.planning.algebra.closed_form import confirmed, solve_for
from derive.solver.planning.calculus import factor_if_shorter, work_out
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.shortcuts import by_proportion
from derive.solver.planning.unknown_functions import UnknownFunctions, cancel_if_shorter
from derive.solver.steps import DerivedEquation, Move, within


def algebraic(context: PlanningContext, fields: UnknownFunctions) -> list[DerivedEquation]:
    for name in context.problem.find:
        if name in fields.names:
            fields.definition(name)
    relations = _with_named_extrema(context, fields, _in_best_pieces(context, fields, fields.others))
    reduced: list[DerivedEquation] = []
    for relation in relations:
        found = fields.integrated(relation) or work_out(context, fields.insert(relation))
        is_valueless = any(name in context.problem.variables for name in names(found.equation))
        reduced.append(found if is_valueless or found is relation else cancel_if_shorter(context, found))
        fields.vanish(found)
    return [
        by_proportion(context, fields, eliminate_valueless(context, relation))
        for relation in _with_known_integrals(context, reduced + context.brought_in)
    ]


def eliminate_valueless(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    """The relation without the quantities that have no values, which must cancel."""

    def left_in(node: Expr | Equation) -> list[str]:
        return [name for name in names(node) if name in context.problem.variables]

    def rid(side: Expr) -> Expr:
        if not left_in(side):
            return side
        for attempt in (cancel, lambda node: cancel(factor_out(node)), context.algebra.simplified):
            found = attempt(side)
            if found is not None and not left_in(found) and context.agree(side, found):
                return found
        raise DeriveError(
            f"{listing(left_in(side))} has no value and does not cancel in law `{relation.law}`",
            relation.place,
            f"Make it a given, or declare what depends on it as a function: `{{unit: ..., of: {left_in(side)[0]}}}`.",
        )

    return relation.then("cancelled", relation.equation.map(rid))


def is_extremum(node: Expr) -> bool:
    return isinstance(node, OverRange) and node.kind in ("argmax", "argmin", "maximum", "minimum")


def _in_best_pieces(
    context: PlanningContext, fields: UnknownFunctions, relations: list[DerivedEquation]
) -> list[DerivedEquation]:
    """The extreme value of a function with corners is that of its best piece. Whole numbers are compared instead."""
    over_whole_numbers = [
        r.equation.right.variable
        for r in relations
        if isinstance(left := r.equation.left, Name) and isinstance(r.equation.right, OverRange)
        if left.id in context.unknowns and context.unknowns[left.id].whole == "nearest"
    ]

    def narrowed(relation: DerivedEquation, node: OverRange) -> DerivedEquation:
        opened = work_out(context, fields.insert(replace(relation, equation=Equation(node.body, node.body))))
        body, x = opened.equation.left, node.variable
        search = replace(node, kind="argmax" if "max" in node.kind else "argmin", body=body)
        if not context.witness.has_corners(body, x) or not (best := context.pieces(search)):
            return relation
        line = relation.equation.rewrite({node: replace(node, body=best[0].body, low=best[0].low, high=best[0].high)})
        move = Move("best_piece", Equation(node.body, best[0].body), within=within(x, best[0].low, best[0].high))
        told = [one for one in opened.moves if one.equation.left != one.equation.right and one not in relation.moves]
        return replace(relation, equation=line, moves=(*told, *relation.moves, move))

    result = []
    for relation in relations:
        for node in walk(relation.equation):
            if isinstance(node, OverRange) and is_extremum(node) and node.variable not in over_whole_numbers:
                relation = narrowed(relation, node)
        result.append(relation)
    return result


def _with_named_extrema(
    context: PlanningContext, fields: UnknownFunctions, relations: list[DerivedEquation]
) -> list[DerivedEquation]:
    """Each maximum becomes the function's value at a place, and that place an unknown with a law of its own."""
    places: dict[Expr, Expr] = {
        r.equation.right: r.equation.left
        for r in relations
        if isinstance(r.equation.left, Name) and isinstance(r.equation.right, OverRange)
        if r.equation.right.kind.startswith("arg")
    }
    result: list[DerivedEquation] = []
    for relation in relations:
        values: dict[Expr, Expr] = {}
        for node in walk(relation.equation):
            if not (isinstance(node, OverRange) and is_extremum(node)) or places.get(node) == relation.equation.left:
                continue
            x = node.variable
            search = replace(node, kind="argmax" if "max" in node.kind else "argmin")
            if search not in places:
                places[search] = Name(
                    context.new_unknown([f"{x}_m", f"{x}_e"], context.unit(x), relation.place, like=x)
                )
                result.append(replace(relation, equation=Equation(places[search], search)))
            at_place = _at(context, fields, node.body, x, places[search], relation)
            values[node] = places[search] if node.kind == search.kind else at_place
        result.append(relation.then("inserted", relation.equation.rewrite(values)))
    return result


def _at(
    context: PlanningContext,
    fields: UnknownFunctions,
    body: Expr,
    variable: str,
    point: Expr,
    relation: DerivedEquation,
) -> Expr:
    functions = [name for name in names(body) if name in fields.names]
    if any(variable not in context.unknowns[name].of for name in functions):
        body, functions = fields.insert(replace(relation, equation=Equation(body, body))).equation.left, []
    called = {name: UserCall(name, tuple(map(Name, context.unknowns[name].of))) for name in functions}
    return substitute(substitute(body, called), {variable: point})


def _with_known_integrals(context: PlanningContext, relations: list[DerivedEquation]) -> list[DerivedEquation]:
    """The integral of an unspecified function is taken from the simplest law that holds it, into the others."""
    variables = context.problem.variables
    integrals = [
        node
        for relation in relations
        for node in walk(relation.equation)
        if isinstance(node, OverRange) and any(name in variables and variables[name].of for name in names(node))
    ]
    for integral in dict.fromkeys(integrals):
        holders = [relation for relation in relations if integral in walk(relation.equation)]
        if len(holders) < 2:
            continue
        source = min(holders, key=lambda r: (sum(n in context.unknowns for n in names(r.equation)), size(r.equation)))
        masked = source.equation.rewrite({integral: Name("#")})
        closed = solve_for(context, masked, "#")
        if closed is None or len(closed.branches) > 1 or not confirmed(context, masked, "#", closed):
            continue
        known = source.then("rearranged", Equation(integral, closed.branches[0]))
        relations = [_given(context, r, known) if r in holders else r for r in relations if r is not source]
    return relations


def _given(context: PlanningContext, relation: DerivedEquation, known: DerivedEquation) -> DerivedEquation:
    line = relation.equation.map(lambda side: drop_trivia(rewrite(side, {known.equation.left: known.equation.right})))
    return factor_if_shorter(context, replace(relation, moves=known.after(relation).moves).then("inserted", line))
