"""Values that have a name but no law: that of an author's function, and the angle of a given `cos_phi`."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from derive.formula.functions import ratio_of_angle
from derive.formula.tree import BuiltinCall, Equation, Expr, If, Name, OverRange, UserCall, map_children, names, sides
from derive.solver.planning.algebra.closed_form import is_explicit
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation, Move, unaliased
from derive.source.spec.inlining import inline, inline_once, is_closed

_ONLY_WRITTEN_OUT = (["law", "inserted"], ["law", "written_out", "inserted"])


def functions_apart(
    context: PlanningContext, relations: Sequence[DerivedEquation], sought: Mapping[int, Collection[str]]
) -> list[DerivedEquation]:
    """Each call that holds none of the unknowns `sought` with its law gets a line of its own."""
    problem = context.problem
    if not problem.functions or any(unknown.formula for unknown in problem.unknowns.values()):
        return list(relations)  # a formula in the givens has its functions written out
    if any(law.substitute for law in problem.laws.values()):
        return list(relations)
    taken: dict[Expr, DerivedEquation] = {}

    def apart(node: Expr, relation: DerivedEquation, targets: Collection[str], *, is_whole: bool = False) -> Expr:
        if isinstance(node, If | OverRange):  # what stands inside may have no value
            return inline(problem, node)
        node = map_children(node, lambda child: apart(child, relation, targets))
        if (
            not isinstance(node, UserCall)
            or node.name not in problem.functions
            or is_closed(problem.functions[node.name])
        ):
            return node
        if node not in taken:
            body = apart(inline_once(problem, node, lambda _: False), relation, targets, is_whole=True)
            is_free = not is_whole and not set(targets) & set(names(body))
            if not (name := context.part(node, body, relation.place) if is_free else None):
                return body
            line = Equation(Name(name), body)
            taken[node] = DerivedEquation(
                line, (Move("defined", line),), relation.law, relation.place, relation.order - 0.1
            )
        return taken[node].equation.left

    def with_values(relation: DerivedEquation, targets: Collection[str]) -> DerivedEquation:
        if relation.role != "law" or [move.kind for move in relation.moves] not in _ONLY_WRITTEN_OUT:
            return relation
        written = relation.moves[-2].equation
        if relation.equation != written.map(lambda side: inline(problem, side)):
            return relation
        is_whole = any(is_explicit(written, name) for name in targets)  # its line is the function's already
        line = written.map(lambda side: apart(side, relation, targets, is_whole=is_whole))
        as_written = replace(relation, equation=line, moves=relation.moves[:-1])
        is_same = line.map(lambda side: unaliased(side, context.aliases)) == written
        return as_written if is_same else replace(as_written, moves=(*as_written.moves, Move("inserted", line)))

    return [*(with_values(relation, sought[k]) for k, relation in enumerate(relations)), *taken.values()]


def implied_angles(context: PlanningContext, relations: Sequence[DerivedEquation]) -> Iterator[DerivedEquation]:
    """What the name `cos_phi` says of `phi`, where no law holds both."""
    for name in (*context.problem.givens, *context.problem.unknowns):
        function, angle = ratio_of_angle(name) or ("", "")
        users = [relation for relation in relations if angle in names(relation.equation)]
        if angle not in context.unknowns and not (angle in context.problem.givens and name in context.unknowns):
            continue
        if not any(Name(name) in sides(relation.equation) for relation in users):
            near = (users or relations)[0]
            line = Equation(Name(name), BuiltinCall(function, (Name(angle),)))
            if name in context.problem.givens:
                line = Equation(Name(angle), BuiltinCall(f"a{function}", (Name(name),)))
            yield DerivedEquation(line, (Move("angle", line),), near.law, near.place, near.order - 0.1)
