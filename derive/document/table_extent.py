"""Which columns and rows of a property table a student needs."""

from collections.abc import Iterator, Sequence

from derive.formula.numeric import UNDEFINED
from derive.formula.tree import UserCall, names, sides, walk
from derive.solver.evaluation.interpolation import OutsideTable
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import formulas, moves_of
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Table

_LONG = 12  # rows
_BLOCK = 4


def needed_columns(columns: Sequence[Table], cases: Sequence[SolvedCase]) -> list[Table]:
    used = {name for case in cases for name, _ in _uses(case)}
    return [table for table in columns if table.name in used] or list(columns)


def needed_rows(columns: Sequence[Table], points: Sequence[float], cases: Sequence[SolvedCase]) -> range:
    """Of a long table with rows at `points`, those around the readings."""
    rows, own = range(len(points)), {table.name: table.axes[0].in_si for table in columns}
    if len(rows) <= _LONG:
        return rows
    near = []
    for name, x in (use for case in cases for use in _uses(case) if use[0] in own):
        if x is None:
            return rows
        below = max((point for point in own[name] if point <= x), default=x)  # across any gaps
        above = min((point for point in own[name] if point >= x), default=x)
        first = sum(point <= below for point in points)
        near += [first, max(first, sum(point < above for point in points))]
    if not near:
        return rows
    # Whole blocks of rows, so that the row to be read is not given away by standing in the middle.
    return rows[max(min(near) - 2, 0) // _BLOCK * _BLOCK : (max(near) + 1) // _BLOCK * _BLOCK + _BLOCK]


def _uses(case: SolvedCase) -> Iterator[tuple[str, float | None]]:
    """Each column with its argument, which is None where that runs, as in an integral."""
    problem = case.compiled.problem
    yield from ((reading.table.name, reading.point[0]) for reading in case.readings)
    for step in (case.plan.steps[position] for position in case.dependencies.shown):
        for tree in (*formulas(step), *(move.equation for move in moves_of(step))):
            for node in (node for side in sides(tree) for node in walk(inline(problem, side))):
                if isinstance(node, UserCall) and node.name in problem.tables:
                    yield node.name, _argument(node, case)


def _argument(call: UserCall, case: SolvedCase) -> float | None:
    argument = call if call.backwards == 0 else call.args[0]
    if not set(names(argument)) <= set(case.values):
        return None
    try:
        return float(case.compiled.function(argument)(case.values).real)
    except (OutsideTable, *UNDEFINED):  # in a branch that this variant does not take
        return None
