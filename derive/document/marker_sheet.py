"""The marker's sheet: for each problem a table of the variants' answers and main intermediates."""

from collections.abc import Sequence

from derive.document.key.answer_box import verdict_sentence
from derive.document.marker_notes import item_label, option_label
from derive.document.marking_scheme import ScoredItem
from derive.document.paper import LocalisedQuestion, Sitter
from derive.document.problem import title
from derive.formula.quantities.quantity import Quantity
from derive.page.blocks import Block, Document, Header, Heading, Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.source.text.language import Language

_MOST_COLUMNS = 8

Rows = list[tuple[Sitter, LocalisedQuestion]]


def marker_sheet(
    header: Header, variants: Sequence[tuple[Sitter, Sequence[LocalisedQuestion]]], language: Language
) -> Document:
    by_problem: dict[int, Rows] = {}
    for sitter, questions in variants:
        for one in questions:
            by_problem.setdefault(id(one.question.model), []).append((sitter, one))
    blocks = [block for rows in by_problem.values() for block in _table(rows, language)]
    name, first, last = language.phrase("marker_sheet"), variants[0][0].id, variants[-1][0].id
    span = (
        language.phrase("variants", first=first, last=last) if first != last else language.phrase("variant", id=first)
    )
    head = Header(course=header.course, title=header.title, subtitle=name, date=header.date, variant=span)
    return Document(language.code, "sheet", span, tuple(blocks), head, f"{span} · {name}")


def _table(rows: Rows, language: Language) -> list[Block]:
    found = {
        mark.key: (one, mark)
        for _, one in rows
        for mark in one.scheme
        if mark.name in mark.case.values or mark.kind != "judged"
    }
    steps = [key for key, (_, mark) in found.items() if not mark.is_answer and any(mark.points)]
    room = max(_MOST_COLUMNS - sum(mark.is_answer for _, mark in found.values()), 0)
    keys = [
        key for key, (_, mark) in found.items() if mark.is_answer or key in steps[len(steps) - min(room, len(steps)) :]
    ]
    if not keys:
        return []
    localised, numbers = rows[0][1].localised, {one.question.number for _, one in rows}
    name = title(localised) or (Span(localised.problem.id),)
    moves = len(numbers) > 1
    heading = name if moves else joined([localised.phrase("problem", number=str(localised.number)), name], " ")
    head = [(Span(language.phrase("column_variant")),), *([(Span(language.phrase("column_number")),)] * moves)]
    lines = []
    for sitter, one in rows:
        own = {mark.key: mark for mark in one.scheme}
        cells = [_cell(one, mark) if (mark := own.get(key) or own.get(found[key][1].name)) else () for key in keys]
        lines.append(((Span(sitter.id),), *([(Span(str(one.question.number)),)] * moves), *cells))
    return [Heading(heading), Tabular((*head, *(_heading(*found[key]) for key in keys)), tuple(lines))]


def _heading(one: LocalisedQuestion, mark: ScoredItem) -> Inline:
    localised = one.localised
    label = item_label(localised, mark)
    if mark.name not in mark.case.values:
        return (*label, Span(localised.language.phrase("column_answer")))
    symbol, unit = localised.notation.symbol(mark.name), localised.problem.unknowns[mark.name].unit
    return (
        *label,
        *(
            localised.phrase("column", quantity=symbol, unit=localised.notation.unit(unit))
            if unit.parts
            else (Formula(symbol),)
        ),
    )


def _cell(one: LocalisedQuestion, mark: ScoredItem) -> Inline:
    localised, letter = one.localised, tuple[Span, ...]()
    if mark.kind == "choice":
        letter = (
            Span(option_label(localised, [o.right for o in one.question.options[mark.key]].index(True)), bold=True),
        )
    if mark.name in mark.case.verdicts:
        return letter or verdict_sentence(localised, mark.name, mark.case.verdicts[mark.name], mark.case)
    if isinstance(mark.case.values[mark.name], complex):
        return (Formula(localised.answer(mark.name, mark.case)),)
    value = localised.rounded(mark.name, mark.case)
    if value.exponent:
        return joined(
            [letter, (Formula(localised.notation.quantity(Quantity(value.digits, exponent=value.exponent))),)], ": "
        )
    return joined([letter, (Span(localised.language.number(value.digits), bold=mark.is_answer),)], ": ")
