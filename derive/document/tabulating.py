"""The tables of a problem: its rows of givens and its property tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from derive.document.localised import LocalisedSolution
from derive.document.numbering import stated_tables, table_number
from derive.document.numbers.printed import PrintedValue
from derive.document.slots import filled_line
from derive.document.table_extent import needed_columns, needed_rows
from derive.document.table_readings import table_caption
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.phasors import Phasor, Value, in_unit, without_unit
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.page.blocks import Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Script, Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.problem import Series, Table
from derive.source.spec.prose import Slot

_GAP: Inline = (Span("–"),)
_SOUGHT: Inline = (Span("?"),)


def tabular(localised: LocalisedSolution, name: str) -> Tabular:
    problem = localised.problem
    caption = joined(
        [localised.phrase("table", number=table_number(localised, name)), table_caption(localised, name)], ". "
    )
    if series := problem.series.get(name):
        return _series(localised, series, caption)
    if name in problem.results:
        return replace(
            results(localised, name, localised.worked.cases, blank=name in stated_tables(localised)), caption=caption
        )
    return _table(localised, [table for table in problem.tables.values() if table.title == name], caption)


def column_heading(localised: LocalisedSolution, label: str, symbol: str, unit: Unit | None) -> Inline:
    words = _words(localised, label)
    if unit is None:
        return words
    return titled(localised, joined([words, (Formula(localised.notation.symbol(symbol)),)], " "), unit)


def titled(localised: LocalisedSolution, quantity: Inline, unit: Unit) -> Inline:
    return localised.phrase("column", quantity=quantity, unit=localised.notation.unit(unit)) if unit.parts else quantity


def _number(localised: LocalisedSolution, value: Value | None, unit: Unit) -> Inline:
    return number_cell(localised, in_unit(value, unit)) if value else _GAP


def number_cell(localised: LocalisedSolution, value: Value | PrintedValue) -> Inline:
    return (Formula(localised.notation.value(without_unit(Phasor(*value) if isinstance(value, tuple) else value))),)


def results(localised: LocalisedSolution, name: str, cases: Sequence[SolvedCase], *, blank: bool) -> Tabular:
    """A table of results, without its caption. A `blank` one shows only the givens."""
    table = localised.problem.results[name]

    def cell(own: str, unit: Unit, case: SolvedCase) -> Inline:
        if own in case.givens:
            return _number(localised, case.givens[own], unit)
        if own not in case.values or blank:
            return _SOUGHT if own in case.values else _GAP
        found = localised.precision.answer(own, case)
        if isinstance(found, Quantity):  # rounded kelvins less 273.15 would show false digits
            digits = case.plan.unknowns[own].digits or localised.problem.digits
            return number_cell(localised, found if found.unit == unit else rounded(case.values[own].real, unit, digits))
        return _number(
            localised, localised.precision.polar(own, case) if case.plan.unknowns[own].polar else Phasor(*found), unit
        )

    head, columns = [_words(localised, name)], []
    for column in table.columns:
        cells = [f"{column}_{label}" for label in table.rows]
        unit = _unit_of(localised, sorted(cells, key=lambda own: own in cases[0].givens)) or ONE
        first = localised.notation.symbol(next(own for own in cells if own in cases[0].values))
        symbol = first.base if isinstance(first, Script) and "_" not in column else localised.notation.symbol(column)
        head.append(titled(localised, joined([_words(localised, column), (Formula(symbol),)], " "), unit))
        columns.append(
            [
                _in_each(localised, localised.cases_telling(own) if blank else cases, partial(cell, own, unit))
                for own in cells
            ]
        )
    labels = [_words(localised, label) or (Span(localised.text.subscripts.get(label, label)),) for label in table.rows]
    return Tabular(tuple(head), tuple(zip(labels, *columns, strict=True)))


def _words(localised: LocalisedSolution, label: str) -> Inline:
    return filled_line(localised, localised.text.labels.get(label, ()))


def _unit_of(localised: LocalisedSolution, cells: Sequence[str]) -> Unit | None:
    """Of the first of them that is a quantity."""
    units = localised.units(localised.worked.cases[0])
    return next((units[cell] for cell in cells if cell in units), None)


def _in_each(localised: LocalisedSolution, cases: Sequence[SolvedCase], cell: Callable[[SolvedCase], Inline]) -> Inline:
    found = list(map(cell, cases))
    if len(set(found)) == 1:
        return found[0]
    return joined([(Span(f"{localised.case_label(c)} "), *one) for c, one in zip(cases, found, strict=True)], "; ")


def _series(localised: LocalisedSolution, series: Series, caption: Inline) -> Tabular:
    problem = localised.problem
    stems = sorted(series.columns, key=lambda stem: f"{stem}_1" not in problem.groups)
    units = {stem: _unit_of(localised, [f"{stem}_{k + 1}" for k in range(series.length)]) for stem in stems}

    def cell(stem: str, k: int, case: SolvedCase) -> Inline:
        if (unit := units[stem]) is None:
            return filled_line(localised, (Slot((f"{stem}_{k}",), series.place),), case)
        return _number(localised, given, unit) if (given := case.givens.get(f"{stem}_{k}")) else _SOUGHT

    def every_case(stem: str, k: int) -> Inline:
        return _in_each(localised, localised.cases_telling(f"{stem}_{k}"), partial(cell, stem, k))

    head = [column_heading(localised, stem, f"{stem}_{series.index}", units[stem]) for stem in stems]
    rows = tuple(((Span(str(k)),), *(every_case(stem, k) for stem in stems)) for k in range(1, series.length + 1))
    left = tuple(k for k, stem in enumerate(stems, 1) if units[stem] is None)
    return Tabular(((Formula(localised.notation.symbol(series.index)),), *head), rows, caption, left)


def _table(localised: LocalisedSolution, columns: list[Table], caption: Inline) -> Tabular:
    columns = needed_columns(columns, localised.worked.cases)
    values = [dict(zip(table.axes[0].points, table.values, strict=True)) for table in columns]
    axis = replace(columns[0].axes[0], points=tuple(sorted(set[Quantity]().union(*values), key=lambda point: point.si)))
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
    shown = needed_rows(columns, [point.si for point in axis.points], localised.worked.cases)
    rows = tuple(
        (
            _number(localised, axis.points[k], axis.unit),
            *(
                _number(localised, v, t.unit)
                for t, own in zip(columns, values, strict=True)
                for v in own.get(axis.points[k], (None,))
            ),
        )
        for k in shown
    )
    return Tabular(tuple(head), rows, caption)
