"""Many cases, or the rows of a series: the first is worked, and a table holds them all."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from derive.document.key.draft import Draft
from derive.document.localised import LocalisedSolution
from derive.document.numbers.converted import origin
from derive.document.numbers.printed import as_tree
from derive.document.table_readings import table_caption
from derive.document.tabulating import column_heading, number_cell, results, titled
from derive.formula.algebra import UNITY
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import Quantity
from derive.formula.tree import Equation, Name, OverRange, names, substitute
from derive.page.blocks import Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.solver.evaluation.solved import Section, SolvedCase
from derive.solver.steps import Explicit
from derive.solver.writing_out import row_cells
from derive.source.spec.problem import Series

MANY = 3
PointsOf = Callable[[str, SolvedCase], Inline]


def table_of_cases(draft: Draft, section: Section, points: PointsOf | None) -> None:
    """The givens that differ from case to case, and every value that does. No `points` where each case was worked."""
    localised = draft.localised
    worked, first = localised.worked, localised.worked.cases[0]
    everywhere = [name for name in first.values if all(name in case.values for case in worked.cases)]
    columns = [name for name in first.givens if any(case.givens[name] != first.givens[name] for case in worked.cases)]
    columns += [
        name
        for name in everywhere
        if name in first.dependencies.needed and name in first.plan.unknowns and name not in first.plan.aliases
        if not worked.shared(name) and (section.part is None or section.works_out(name, first))
    ]
    if not set(columns) - set(first.givens):
        return
    number = draft.next_table()
    draft.say(localised.phrase("other_cases", number=number) if points else ())
    caption = joined([localised.phrase("table", number=number), localised.phrase("all_cases")], ". ")
    head = ((), *(_heading(localised, name, name, first) for name in columns))
    rows = [
        ((Span(localised.case_label(case)),), *(_cell(localised, name, case) for name in columns))
        for case in worked.cases
    ]
    earned = [[points(name, case) for name in columns if points and case is not first] for case in worked.cases]
    draft.add(_with_points(localised, Tabular(head, tuple(rows), caption), earned))


def table_of_rows(draft: Draft, series: Series, steps: Sequence[Explicit], case: SolvedCase, points: PointsOf) -> None:
    """What goes into the law of each row, and what comes out."""
    localised, number = draft.localised, draft.next_table()
    held = {name for step in steps for name in (step.target, *names(step.branches[0]))}
    stems = [stem for stem in (*series.columns, *series.computed) if any(f"{stem}_{k}" in held for k in _rows(series))]
    targets = [step.target for step in steps]
    stems.sort(key=lambda stem: next((k for k, name in enumerate(targets) if name.rpartition("_")[0] == stem), -1))
    rows = [k for k in _rows(series) if any(f"{stem}_{k}" in targets for stem in stems)]

    def table() -> Tabular:
        columns: list[tuple[str, str]] = []  # each with the mark of its conversion, if any
        for stem in stems:
            others = [
                other for k in rows for other in draft.ledger.other_units(f"{stem}_{k}") if stem in series.computed
            ]
            units = list(dict.fromkeys(other.removeprefix(origin(other)) for other in others))
            is_asked = any(
                f"{stem}_{k}" in localised.problem.find or draft.ledger.is_used_in(f"{stem}_{k}", case) for k in rows
            )
            columns += [(stem, unit) for unit in ([""] if is_asked or not units else []) + units]
        head = [
            _heading(localised, f"{stem}_{rows[0]}{unit}", f"{stem}_{series.index}{unit}", case)
            for stem, unit in columns
        ]
        body = tuple(
            ((Span(str(k)),), *(_cell(localised, f"{stem}_{k}{unit}", case) for stem, unit in columns)) for k in rows
        )
        caption = joined([localised.phrase("table", number=number), localised.phrase("all_rows")], ". ")
        earned = [[points(f"{stem}_{k}", case) for stem in stems if f"{stem}_{k}" in targets] for k in rows]
        index = (Formula(localised.notation.symbol(series.index)),)
        return _with_points(localised, Tabular((index, *head), body, caption), earned)

    draft.say(localised.phrase("other_rows", number=number))
    draft.add(table)


def table_of_readings(draft: Draft, readings: Sequence[str], cases: Sequence[SolvedCase]) -> None:
    """Several readings off charts, each after the value for which it is read."""
    localised, first, number = draft.localised, cases[0], draft.next_table()
    order = list(first.values)
    points = {name: [held for held in names(first.plan.aliases[name]) if held in order] for name in readings}
    in_turn = sorted(readings, key=lambda name: [order.index(held) for held in points[name]])
    columns = list(dict.fromkeys(held for name in in_turn for held in (*points[name], name)))
    labels = [[(Span(localised.case_label(case)),)] * (len(cases) > 1) for case in cases]
    head = [
        titled(localised, (Formula(localised.symbolic(Name(name), first)),), localised.rounded(name, first).unit)
        for name in columns
    ]
    rows = tuple(
        (*label, *(_cell(localised, name, case) for name in columns)) for label, case in zip(labels, cases, strict=True)
    )
    draft.say(localised.phrase("read_into_table", number=number))
    caption = joined([localised.phrase("table", number=number), localised.phrase("readings")], ". ")
    draft.add(Tabular((*[()] * (len(cases) > 1), *head), rows, caption))


def _rows(series: Series) -> range:
    return range(1, series.length + 1)


def _heading(localised: LocalisedSolution, name: str, symbol: str, case: SolvedCase) -> Inline:
    printed = localised.precision.printed(name, case)
    assert printed is not None
    return column_heading(localised, "", symbol, (printed if isinstance(printed, Quantity) else printed[0]).unit)


def _cell(localised: LocalisedSolution, name: str, case: SolvedCase) -> Inline:
    """The number alone, unless its unit is not that of its column."""
    printed, cases = localised.precision.printed(name, case), localised.worked.cases
    if printed is None:
        return ()
    is_odd = name in case.givens and case.givens[name].unit != cases[0].givens[name].unit
    return (Formula(localised.notation.expr(as_tree(printed))),) if is_odd else number_cell(localised, printed)


def _with_points(localised: LocalisedSolution, table: Tabular, earned: Sequence[Sequence[Inline]]) -> Tabular:
    """With a column for the points that stand beside no line."""
    cells = [joined(parts, " + ") for parts in earned]
    rows = tuple((*row, cell or (Span("–"),)) for row, cell in zip(table.rows, cells, strict=True))
    return replace(table, head=(*table.head, localised.phrase("column_points")), rows=rows) if any(cells) else table


def table_of_results(draft: Draft, name: str, cases: Sequence[SolvedCase]) -> None:
    """The author's table of results, filled in; once for each case in which it differs."""
    localised = draft.localised
    tables = {results(localised, name, [case], blank=False): case for case in reversed(cases)}
    for table, case in reversed(tables.items()):
        number = draft.next_table()
        draft.results.setdefault(name, []).append(number)
        own = localised.phrase("case", letter=localised.case_label(case)) if len(tables) > 1 else ()
        words = table_caption(localised, name) or localised.phrase("all_rows")
        draft.say(localised.phrase("gathered", number=number))
        draft.add(replace(table, caption=joined([localised.phrase("table", number=number), words, own], ". ")))


def table_of_sums(draft: Draft, sums: Sequence[str], case: SolvedCase, *, labelled: bool) -> None:
    """A column for the terms of each sum, with the sum under it."""
    localised, number = draft.localised, draft.next_table()
    totals = {name: total for name in sums if isinstance(total := case.plan.aliases[name], OverRange)}
    series = next(one for one in localised.problem.series.values() if one.index == totals[sums[0]].variable)

    def column(name: str) -> list[Inline]:
        total, body = localised.rounded(name, case), totals[name].body
        digits = max(len(total.digits.as_tuple().digits), localised.problem.digits)
        values = (case.evaluate(substitute(body, row_cells(series, k))).real for k in _rows(series))
        cells = [number_cell(localised, one) for one in (*(rounded(x, total.unit, digits) for x in values), total)]
        return [titled(localised, (Formula(draft.sides(Equation(UNITY, body), case)[1]),), total.unit), *cells]

    labels = [(Formula(localised.notation.symbol(series.index)),), *((Span(str(k)),) for k in (*_rows(series), "Σ"))]
    head, *rows = zip(labels, *map(column, sums), strict=True)
    own = localised.phrase("case", letter=localised.case_label(case)) if labelled else ()
    draft.say(localised.phrase("sums_for_fit", number=number))
    caption = joined([localised.phrase("table", number=number), localised.phrase("sums"), own], ". ")
    draft.add(Tabular(head, tuple(rows), caption))
