"""Sums over rows and functions written out, for the laws and for the formulas outside them."""

from derive.errors import DeriveError
from derive.formula.algebra import as_whole, whole
from derive.formula.tree import (
    Add,
    Expr,
    Name,
    OverRange,
    Test,
    UserCall,
    map_children,
    map_test,
    names,
    substitute,
    walk,
)
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Problem, Series


def expand_sums_and_functions(problem: Problem, node: Expr) -> Expr:
    """A formula from outside the laws, ready to be computed."""
    return inline(problem, sums_written_out(problem, node))


def expand_test(problem: Problem, test: Test) -> Test:
    functions = {name for name, unknown in problem.unknowns.items() if unknown.of} | set(problem.variables)
    called = [node.name for node in walk(test) if isinstance(node, UserCall)]
    if found := [name for name in (*names(test), *called) if name in functions]:
        raise DeriveError(
            f"a test compares numbers, but `{found[0]}` is a variable or a function of one",
            test.place or problem.place,
            "Give the value that you mean an unknown and a law of its own, and test that.",
        )
    return map_test(test, lambda node: expand_sums_and_functions(problem, node))


def row_cells(series: Series, k: int) -> dict[str, Expr]:
    cells: dict[str, Expr] = {
        f"{stem}_{series.index}": Name(f"{stem}_{k}") for stem in series.columns + series.computed
    }
    return cells | {series.index: whole(k)}


def sums_written_out(problem: Problem, node: Expr) -> Expr:
    node = map_children(node, lambda child: sums_written_out(problem, child))
    if not isinstance(node, OverRange) or node.kind != "sum":
        return node
    series = next((s for s in problem.series.values() if s.index == node.variable), None)
    if series is None or not (row_cells(series, 1).keys() - {series.index}) & set(names(node.body)):
        return node
    first, last = as_whole(node.low), as_whole(node.high)
    if first is None or last is None or not 1 <= first <= last <= series.length:
        raise DeriveError(
            f"a sum over the rows of `{series.name}` must run between two of its row numbers",
            node.place or series.place,
            f"Write whole numbers from 1 to {series.length}, or leave the limits out to take every row.",
        )
    rows = tuple(substitute(node.body, row_cells(series, k)) for k in range(first, last + 1))
    return rows[0] if len(rows) == 1 else Add(rows)
