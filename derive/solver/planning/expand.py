"""Laws as the file has them into plain relations: one regime, one row at a time, functions written out."""

from collections.abc import Iterator
from dataclasses import replace
from typing import assert_never

from derive.formula.tree import Compare, Equation, Expr, If, Name, UserCall, map_children, names
from derive.solver.planning.algebra.powers import in_ratios
from derive.solver.planning.context import PlanningContext, within_bounds
from derive.solver.planning.least_squares import fitted
from derive.solver.planning.ode.stages import handed_over
from derive.solver.steps import DerivedEquation, Guard, Move
from derive.solver.writing_out import expand_test, row_cells, sums_written_out
from derive.source.spec.inlining import inline_once
from derive.source.spec.keys import LawKey
from derive.source.spec.problem import Law


def relations(context: PlanningContext) -> list[DerivedEquation]:
    return [relation for k, law in enumerate(context.problem.laws.values()) for relation in _of_law(context, law, k)]


def _of_law(context: PlanningContext, law: Law, order: int) -> Iterator[DerivedEquation]:
    problem = context.problem
    chosen = _chosen(context, law)
    regime = law.regimes[chosen]
    earlier = tuple(expand_test(problem, other.when) for other in law.regimes[:chosen] if other.when)
    if (regime.when or earlier) and law.origin in ("", law.name):
        context.guards.append(Guard(law.name, regime.when and expand_test(problem, regime.when), earlier, law.place))

    equation, place = regime.equation, regime.equation.place or law.place
    if law.role == "continuity" and isinstance(equation.right, UserCall):
        for move in handed_over(context, equation.left, equation.right, place):
            yield DerivedEquation(move.equation, (move,), law.name, place, order)
        return
    equation = equation.map(lambda side: _in_its_stage(context, side)) if problem.stages else equation
    relation = DerivedEquation(equation, _moves(context, law, equation), law.name, place, order)
    relation = relation.then("written_out", equation.map(lambda side: sums_written_out(problem, side)))
    relation = in_ratios(context, _functions_written_out(context, relation))

    series = next((s for s in problem.series.values() if row_cells(s, 1).keys() & names(relation.equation)), None)
    if law.method == "least_squares":
        yield from fitted(context, relation, series)
        return
    if series is None:
        yield relation
        return
    for k in range(1, series.length + 1):
        cells = row_cells(series, k)
        yield replace(relation, equation=relation.equation.substitute(cells), role="row")


def _functions_written_out(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    problem = context.problem

    def has_no_value(node: UserCall) -> bool:
        return any(n in problem.variables or (n in context.unknowns and context.unknowns[n].of) for n in names(node))

    equation = relation.equation
    while (opened := equation.map(lambda side: inline_once(problem, side, has_no_value))) != equation:
        equation = within_bounds(opened, relation)
    return relation.then("inserted", equation)


def _chosen(context: PlanningContext, law: Law) -> int:
    return context.fork(law.origin or law.name, len(law.regimes)) if len(law.regimes) > 1 else 0


def _as_written(context: PlanningContext, law: Law, equation: Equation | None = None) -> Move:
    regime = law.regimes[_chosen(context, law)]
    equation = equation or regime.written or regime.equation
    at_a_point = isinstance(equation.left, UserCall) and equation.left.name in context.problem.unknowns
    return Move("condition" if at_a_point else "law", equation, LawKey(law.origin or law.name, regime.name))


def _moves(context: PlanningContext, law: Law, equation: Equation) -> tuple[Move, ...]:
    """How the key comes to the equation."""
    match law.role:
        case "law":
            return (_as_written(context, law, equation),)
        case "point":
            return (_as_written(context, law, None if law.within else equation),)
        case "stage":
            before = [_as_written(context, setting) for setting in law.after]
            return _as_written(context, law), *before, Move("stage", equation, within=law.within)
        case "component" | "pieces":
            return _as_written(context, law), Move("components" if law.role == "component" else "pieces", equation)
        case "continuity" | "piecewise" | "stage_time":
            return (Move(law.role, equation),)
        case _:
            assert_never(law.role)


def _in_its_stage(context: PlanningContext, node: Expr) -> Expr:
    """A value of a staged function is taken from the stage in which its point lies, once that is known."""
    node = map_children(node, lambda child: _in_its_stage(context, child))
    wholes = [law.regimes[0].equation for law in context.problem.laws.values() if law.role == "piecewise"]
    if not isinstance(node, UserCall) or not context.in_pieces:
        return node
    formula = next((whole.right for whole in wholes if whole.left == Name(node.name)), None)
    while isinstance(formula, If) and isinstance(test := formula.test, Compare):
        reply = context.ask(replace(test, operands=(node.args[0], test.operands[1])))
        formula = (formula.then if reply else formula.otherwise) if isinstance(reply, bool) else None
    return replace(node, name=formula.id) if isinstance(formula, Name) else node
