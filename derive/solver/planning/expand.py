"""Laws as the file has them into plain relations: one regime, one row at a time, functions written out."""

from collections.abc import Iterator
from dataclasses import replace

from derive.errors import DeriveError
from derive.formula.algebra import as_whole, whole
from derive.formula.tree import Add, Apply, Expr, Name, Over, Test, map_children, map_test, names, substitute, walk
from derive.solver.planning.context import Desk, within_bounds
from derive.solver.steps import Guard, Move, MoveKind, Relation
from derive.source.problem.functions import inline, inline_once
from derive.source.spec.problem import Law, Problem, Series


def relations(desk: Desk) -> list[Relation]:
    return [relation for k, law in enumerate(desk.problem.laws.values()) for relation in _of_law(desk, law, k)]


def plain(problem: Problem, node: Expr) -> Expr:
    """A formula from outside the laws, ready to be computed."""
    return inline(problem, _sums_written_out(problem, node))


def plain_test(problem: Problem, test: Test) -> Test:
    functions = {name for name, unknown in problem.unknowns.items() if unknown.of} | set(problem.variables)
    called = [node.name for node in walk(test) if isinstance(node, Apply)]
    if found := [name for name in (*names(test), *called) if name in functions]:
        raise DeriveError(
            f"a test compares numbers, but `{found[0]}` is a variable or a function of one",
            test.place or problem.place,
            "Give the value that you mean an unknown and a law of its own, and test that.",
        )
    return map_test(test, lambda node: plain(problem, node))


def _of_law(desk: Desk, law: Law, order: int) -> Iterator[Relation]:
    problem = desk.problem
    chosen = desk.fork(law.name, len(law.regimes)) if len(law.regimes) > 1 else 0
    regime = law.regimes[chosen]
    earlier = tuple(plain_test(problem, other.when) for other in law.regimes[:chosen] if other.when)
    if regime.when or earlier:
        desk.guards.append(Guard(law.name, regime.when and plain_test(problem, regime.when), earlier, law.place))

    equation = regime.equation
    at_a_point = isinstance(equation.left, Apply) and equation.left.name in problem.unknowns
    kind: MoveKind = "condition" if at_a_point else "law"
    move = Move(kind, equation, f"{law.name}.{regime.name}" if regime.name else law.name)
    relation = Relation(equation, (move,), law.name, equation.place or law.place, order)
    relation = relation.then("written_out", equation.map(lambda side: _sums_written_out(problem, side)))
    relation = _functions_written_out(desk, relation)

    series = next((s for s in problem.series.values() if _row(s, 1).keys() & names(relation.equation)), None)
    if series is None:
        yield relation
        return
    for k in range(1, series.length + 1):
        cells = _row(series, k)
        yield replace(relation, equation=relation.equation.substitute(cells), row=True)


def _functions_written_out(desk: Desk, relation: Relation) -> Relation:
    problem = desk.problem

    def has_no_value(node: Apply) -> bool:
        return any(n in problem.variables or (n in desk.unknowns and desk.unknowns[n].of) for n in names(node))

    equation = relation.equation
    while (opened := equation.map(lambda side: inline_once(problem, side, has_no_value))) != equation:
        equation = within_bounds(opened, relation)
    return relation.then("inserted", equation)


def _row(series: Series, k: int) -> dict[str, Expr]:
    cells: dict[str, Expr] = {
        f"{stem}_{series.index}": Name(f"{stem}_{k}") for stem in series.columns + series.computed
    }
    return cells | {series.index: whole(k)}


def _sums_written_out(problem: Problem, node: Expr) -> Expr:
    node = map_children(node, lambda child: _sums_written_out(problem, child))
    if not isinstance(node, Over) or node.kind != "sum":
        return node
    series = next((s for s in problem.series.values() if s.index == node.variable), None)
    if series is None or not (_row(series, 1).keys() - {series.index}) & set(names(node.body)):
        return node
    first, last = as_whole(node.low), as_whole(node.high)
    if first is None or last is None or not 1 <= first <= last <= series.length:
        raise DeriveError(
            f"a sum over the rows of `{series.name}` must run between two of its row numbers",
            node.place or series.place,
            f"Write whole numbers from 1 to {series.length}, or leave the limits out to take every row.",
        )
    rows = tuple(substitute(node.body, _row(series, k)) for k in range(first, last + 1))
    return rows[0] if len(rows) == 1 else Add(rows)
