"""The tables of a problem: its rows of givens and its property tables."""

from derive.document.localised import LocalisedSolution
from derive.document.numbering import table_number
from derive.document.slots import filled_line
from derive.document.table_readings import table_caption
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.quantity import Quantity, Unit
from derive.page.blocks import Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.problem import Series, Table
from derive.source.spec.prose import Slot

_LONG = 12  # rows
_BLOCK = 4


def tabular(localised: LocalisedSolution, name: str) -> Tabular:
    problem = localised.problem
    caption = joined(
        [localised.phrase("table", number=table_number(localised, name)), table_caption(localised, name)], ". "
    )
    if series := problem.series.get(name):
        return _series(localised, series, caption)
    return _table(localised, [table for table in problem.tables.values() if table.title == name], caption)


def column_heading(localised: LocalisedSolution, label: str, symbol: str, unit: Unit | None) -> Inline:
    words = filled_line(localised, localised.text.labels[label]) if label in localised.text.labels else ()
    if unit is None:
        return words
    return titled(localised, joined([words, (Formula(localised.notation.symbol(symbol)),)], " "), unit)


def titled(localised: LocalisedSolution, quantity: Inline, unit: Unit) -> Inline:
    return localised.phrase("column", quantity=quantity, unit=localised.notation.unit(unit)) if unit.parts else quantity


def _number(localised: LocalisedSolution, value: Quantity, unit: Unit) -> Inline:
    return number_cell(localised, converted(value, unit))


def number_cell(localised: LocalisedSolution, value: Quantity) -> Inline:
    return (Formula(localised.notation.quantity(Quantity(value.digits, exponent=value.exponent))),)


def _series(localised: LocalisedSolution, series: Series, caption: Inline) -> Tabular:
    problem, cases = localised.problem, localised.worked.cases
    stems = sorted(series.columns, key=lambda stem: f"{stem}_1" not in problem.groups)
    units = {stem: given.unit if (given := cases[0].givens.get(f"{stem}_1")) else None for stem in stems}

    def cell(stem: str, k: int, case: SolvedCase) -> Inline:
        if (unit := units[stem]) is None:
            return filled_line(localised, (Slot((f"{stem}_{k}",), series.place),), case)
        return _number(localised, case.givens[f"{stem}_{k}"], unit)

    def every_case(stem: str, k: int) -> Inline:
        cases = localised.cases_telling(f"{stem}_{k}")
        found = [cell(stem, k, case) for case in cases]
        if len(set(found)) == 1:
            return found[0]
        return joined([(Span(f"{localised.case_label(c)} "), *one) for c, one in zip(cases, found, strict=True)], "; ")

    head = [column_heading(localised, stem, f"{stem}_{series.index}", units[stem]) for stem in stems]
    rows = tuple(((Span(str(k)),), *(every_case(stem, k) for stem in stems)) for k in range(1, series.length + 1))
    left = tuple(k for k, stem in enumerate(stems, 1) if units[stem] is None)
    return Tabular(((Formula(localised.notation.symbol(series.index)),), *head), rows, caption, left)


def _table(localised: LocalisedSolution, columns: list[Table], caption: Inline) -> Tabular:
    """Of a table with many columns, those that the key reads; of a long one, the rows around the readings."""
    readings = [r for case in localised.worked.cases for r in case.readings if r.table.title == columns[0].title]
    columns = [table for table in columns if any(reading.table is table for reading in readings)] or columns
    axis = columns[0].axes[0]
    head = [column_heading(localised, axis.name, axis.name, axis.unit)]
    for table in columns:
        title = column_heading(localised, table.name, table.name, table.unit)
        if len(table.axes) == 1:
            head.append(title)
        else:
            across = table.axes[1]
            symbol = localised.notation.symbol(across.name)
            head += [(Formula(row(symbol, Sign("="), localised.notation.quantity(point))),) for point in across.points]
            caption = joined([caption, title], ": ")
    shown = range(len(axis.points))
    if len(shown) > _LONG and readings:
        # Whole blocks of rows, so that the row to be read is not given away by standing in the middle.
        near = [sum(point.si <= reading.point[0] for point in axis.points) for reading in readings]
        shown = shown[max(min(near) - 2, 0) // _BLOCK * _BLOCK : (max(near) + 1) // _BLOCK * _BLOCK + _BLOCK]
    rows = tuple(
        (
            _number(localised, axis.points[k], axis.unit),
            *(_number(localised, v, t.unit) for t in columns for v in t.values[k]),
        )
        for k in shown
    )
    return Tabular(tuple(head), rows, caption)
