"""From laws with calculus, functions and valueless quantities in them to algebraic relations between numbers."""

from dataclasses import replace

from derive.errors import DeriveError, listing
from derive.formula.algebra import tidy
from derive.formula.cancel import cancel, factor_out
from derive.formula.tree import Apply, Equation, Expr, Name, Over, names, rewrite, size, substitute, walk
from derive.solver.planning.calculus import neatened, work_out
from derive.solver.planning.closed_form import confirmed, solve_for
from derive.solver.planning.context import Desk
from derive.solver.planning.unknown_functions import Fields, shortened
from derive.solver.steps import Relation


def algebraic(desk: Desk, fields: Fields) -> list[Relation]:
    for name in desk.problem.find:
        if name in fields.names:
            fields.definition(name)
    relations = _with_named_extrema(desk, fields, fields.others)
    reduced: list[Relation] = []
    for relation in relations:
        found = fields.integrated(relation) or work_out(desk, fields.insert(relation))
        is_valueless = any(name in desk.problem.variables for name in names(found.equation))
        reduced.append(found if is_valueless or found is relation else shortened(desk, found))
        fields.vanish(found)
    return [cancelled(desk, relation) for relation in _with_known_integrals(desk, reduced + desk.brought_in)]


def cancelled(desk: Desk, relation: Relation) -> Relation:
    """The relation without the quantities that have no values, which must cancel."""

    def left_in(node: Expr | Equation) -> list[str]:
        return [name for name in names(node) if name in desk.problem.variables]

    def rid(side: Expr) -> Expr:
        if not left_in(side):
            return side
        for attempt in (cancel, lambda node: cancel(factor_out(node)), desk.algebra.simplified):
            found = attempt(side)
            if found is not None and not left_in(found) and desk.agree(side, found):
                return found
        raise DeriveError(
            f"{listing(left_in(side))} has no value and does not cancel in law `{relation.law}`",
            relation.place,
            f"Make it a given, or declare what depends on it as a function: `{{unit: ..., of: {left_in(side)[0]}}}`.",
        )

    return relation.then("cancelled", relation.equation.map(rid))


def is_extremum(node: Expr) -> bool:
    return isinstance(node, Over) and node.kind in ("argmax", "argmin", "maximum", "minimum")


def _with_named_extrema(desk: Desk, fields: Fields, relations: list[Relation]) -> list[Relation]:
    """Each maximum becomes the function's value at a place, and that place an unknown with a law of its own."""
    places: dict[Expr, Expr] = {
        r.equation.right: r.equation.left
        for r in relations
        if isinstance(r.equation.left, Name) and isinstance(r.equation.right, Over)
        if r.equation.right.kind.startswith("arg")
    }
    result: list[Relation] = []
    for relation in relations:
        values: dict[Expr, Expr] = {}
        for node in walk(relation.equation):
            if not (isinstance(node, Over) and is_extremum(node)) or places.get(node) == relation.equation.left:
                continue
            x = node.variable
            search = replace(node, kind="argmax" if "max" in node.kind else "argmin")
            if search not in places:
                places[search] = Name(desk.new_unknown([f"{x}_m", f"{x}_e"], desk.unit(x), relation.place, like=x))
                result.append(replace(relation, equation=Equation(places[search], search)))
            at_place = _at(desk, fields, node.body, x, places[search], relation)
            values[node] = places[search] if node.kind == search.kind else at_place
        result.append(relation.then("inserted", relation.equation.rewrite(values)))
    return result


def _at(desk: Desk, fields: Fields, body: Expr, variable: str, point: Expr, relation: Relation) -> Expr:
    functions = [name for name in names(body) if name in fields.names]
    if any(variable not in desk.unknowns[name].of for name in functions):
        body, functions = fields.insert(replace(relation, equation=Equation(body, body))).equation.left, []
    called = {name: Apply(name, tuple(map(Name, desk.unknowns[name].of))) for name in functions}
    return substitute(substitute(body, called), {variable: point})


def _with_known_integrals(desk: Desk, relations: list[Relation]) -> list[Relation]:
    """The integral of an unspecified function is taken from the simplest law that holds it, into the others."""
    variables = desk.problem.variables
    integrals = [
        node
        for relation in relations
        for node in walk(relation.equation)
        if isinstance(node, Over) and any(name in variables and variables[name].of for name in names(node))
    ]
    for integral in dict.fromkeys(integrals):
        holders = [relation for relation in relations if integral in walk(relation.equation)]
        if len(holders) < 2:
            continue
        source = min(holders, key=lambda r: (sum(n in desk.unknowns for n in names(r.equation)), size(r.equation)))
        masked = source.equation.rewrite({integral: Name("#")})
        closed = solve_for(desk, masked, "#")
        if closed is None or len(closed.branches) > 1 or not confirmed(desk, masked, "#", closed):
            continue
        known = source.then("rearranged", Equation(integral, closed.branches[0]))
        relations = [_given(desk, r, known) if r in holders else r for r in relations if r is not source]
    return relations


def _given(desk: Desk, relation: Relation, known: Relation) -> Relation:
    line = relation.equation.map(lambda side: tidy(rewrite(side, {known.equation.left: known.equation.right})))
    return neatened(desk, replace(relation, moves=known.after(relation).moves).then("inserted", line))
