"""The sentence that says what was read from a table or a chart."""

from derive.document.localised import LocalisedSolution
from derive.document.numbering import key_tables, stated_tables, table_number
from derive.document.slots import filled_line
from derive.formula.tree import Expr, Name, Num, UserCall
from derive.page.inline import Inline, Span
from derive.page.math import Math
from derive.solver.evaluation.interpolation import neighbours
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.problem import Table


def table_of(formula: Expr | None, localised: LocalisedSolution) -> Table | None:
    return localised.problem.tables.get(formula.name) if isinstance(formula, UserCall) else None


def at_rows(table: Table, call: UserCall, case: SolvedCase) -> UserCall:
    """The call with the rows that are taken in place of the arguments."""
    point = [case.compiled.function(arg)(case.values) for arg in call.args]
    rows = [axis.points[neighbours(table, axis, x)[0]] for axis, x in zip(table.axes, point, strict=True)]
    return UserCall(call.name, tuple(map(Num, rows)))


def reading_sentence(
    localised: LocalisedSolution, table: Table, call: UserCall, case: SolvedCase, *, interpolated: bool
) -> Inline:
    at = localised.listed([_argument(localised, arg, case) for arg in call.args])
    if table.chart:
        return localised.phrase("read_chart", at=at)
    printed = table.title in (*stated_tables(localised), *key_tables(localised))
    if printed:
        name = localised.phrase("table_by_number", number=table_number(localised, table.title))
    else:
        caption = table_caption(localised, table.title)
        name = localised.phrase("table_by_name", caption=(Span(" ("), *caption, Span(")")) if caption else ())
    if table.read == "nearest" and call.backwards is None:
        rows = localised.listed([localised.notation.expr(arg) for arg in at_rows(table, call, case).args])
        return localised.phrase("read_nearest", table=name, at=at, row=rows)
    return localised.phrase("read_between" if interpolated else "read_row", table=name, at=at)


def table_caption(localised: LocalisedSolution, name: str) -> Inline:
    if prose := localised.text.captions.get(name):
        return filled_line(localised, prose)
    bundled = next((table.bundled for table in localised.problem.tables.values() if table.title == name), "")
    return localised.phrase(f"table_{bundled}") if bundled else ()


def _argument(localised: LocalisedSolution, arg: Expr, case: SolvedCase) -> Math:
    return localised.stated(arg.id, case) if isinstance(arg, Name) else localised.notation.expr(arg)
