"""The sentence that says what was read from a table or a chart."""

from derive.document.localised import Wording
from derive.document.numbering import key_tables, stated_tables, table_number
from derive.formula.tree import Apply, Expr, Name, Num
from derive.page.blocks import Inline, Span
from derive.page.math import Math
from derive.solver.evaluation.interpolation import neighbours
from derive.solver.evaluation.solved import WorkedCase
from derive.solver.planning.isolate import BACKWARDS
from derive.source.spec.problem import Table


def table_of(formula: Expr | None, wording: Wording) -> Table | None:
    return wording.problem.tables.get(formula.name.partition(BACKWARDS)[0]) if isinstance(formula, Apply) else None


def at_rows(table: Table, call: Apply, case: WorkedCase) -> Apply:
    """The call with the rows that are taken in place of the arguments."""
    point = [case.machine.compiled(arg)(case.values) for arg in call.args]
    rows = [axis.points[neighbours(table, axis, x)[0]] for axis, x in zip(table.axes, point, strict=True)]
    return Apply(call.name, tuple(map(Num, rows)))


def reading_sentence(wording: Wording, table: Table, call: Apply, case: WorkedCase, *, interpolated: bool) -> Inline:
    at = wording.listed([_argument(wording, arg, case) for arg in call.args])
    if table.chart:
        return wording.phrase("read_chart", at=at)
    printed = table.title in (*stated_tables(wording), *key_tables(wording))
    if printed:
        name = wording.phrase("table_by_number", number=table_number(wording, table.title))
    else:
        caption = table_caption(wording, table.title)
        name = wording.phrase("table_by_name", caption=(Span(" ("), *caption, Span(")")) if caption else ())
    if table.read == "nearest" and BACKWARDS not in call.name:
        rows = wording.listed([wording.notation.expr(arg) for arg in at_rows(table, call, case).args])
        return wording.phrase("read_nearest", table=name, at=at, row=rows)
    return wording.phrase("read_between" if interpolated else "read_row", table=name, at=at)


def table_caption(wording: Wording, name: str) -> Inline:
    if prose := wording.text.captions.get(name):
        return wording.inline(prose)
    bundled = next((table.bundled for table in wording.problem.tables.values() if table.title == name), "")
    return wording.phrase(f"table_{bundled}") if bundled else ()


def _argument(wording: Wording, arg: Expr, case: WorkedCase) -> Math:
    return wording.stated(arg.id, case) if isinstance(arg, Name) else wording.notation.expr(arg)
