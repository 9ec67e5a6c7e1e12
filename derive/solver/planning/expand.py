"""Laws as the file has them into plain relations: one regime, one row at a time, functions written out."""

from collections.abc import Iterator
from dataclasses import replace

from derive.formula.tree import UserCall, names
from derive.solver.planning.context import PlanningContext, within_bounds
from derive.solver.planning.powers import in_ratios
from derive.solver.steps import DerivedEquation, Guard, Move, MoveKind
from derive.solver.writing_out import expand_test, row_cells, sums_written_out
from derive.source.spec.inlining import inline_once
from derive.source.spec.keys import LawKey
from derive.source.spec.problem import Law


def relations(context: PlanningContext) -> list[DerivedEquation]:
    return [relation for k, law in enumerate(context.problem.laws.values()) for relation in _of_law(context, law, k)]


def _of_law(context: PlanningContext, law: Law, order: int) -> Iterator[DerivedEquation]:
    problem = context.problem
    chosen = context.fork(law.name, len(law.regimes)) if len(law.regimes) > 1 else 0
    regime = law.regimes[chosen]
    earlier = tuple(expand_test(problem, other.when) for other in law.regimes[:chosen] if other.when)
    if regime.when or earlier:
        context.guards.append(Guard(law.name, regime.when and expand_test(problem, regime.when), earlier, law.place))

    equation = regime.equation
    at_a_point = isinstance(equation.left, UserCall) and equation.left.name in problem.unknowns
    kind: MoveKind = "condition" if at_a_point else "law"
    move = Move(kind, equation, LawKey(law.name, regime.name))
    relation = DerivedEquation(equation, (move,), law.name, equation.place or law.place, order)
    relation = relation.then("written_out", equation.map(lambda side: sums_written_out(problem, side)))
    relation = in_ratios(context, _functions_written_out(context, relation))

    series = next((s for s in problem.series.values() if row_cells(s, 1).keys() & names(relation.equation)), None)
    if series is None:
        yield relation
        return
    for k in range(1, series.length + 1):
        cells = row_cells(series, k)
        yield replace(relation, equation=relation.equation.substitute(cells), row=True)


def _functions_written_out(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    problem = context.problem

    def has_no_value(node: UserCall) -> bool:
        return any(n in problem.variables or (n in context.unknowns and context.unknowns[n].of) for n in names(node))

    equation = relation.equation
    while (opened := equation.map(lambda side: inline_once(problem, side, has_no_value))) != equation:
        equation = within_bounds(opened, relation)
    return relation.then("inserted", equation)
