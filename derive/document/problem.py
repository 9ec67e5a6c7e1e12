"""A problem as blocks: its title, its statement, and its solution."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType

from derive.document.key.answer_box import answer_box
from derive.document.key.data import data_block, preliminaries
from derive.document.key.draft import Draft
from derive.document.key.writer import KeyWriter
from derive.document.localised import LocalisedSolution
from derive.document.numbering import figure_number, key_tables, stated_tables
from derive.document.slots import filled, filled_line
from derive.document.tabulating import tabular
from derive.page.blocks import Block, Display, Figure, Item, Items, Paragraph
from derive.page.inline import Inline, Span, joined
from derive.source.spec.keys import figure_item
from derive.source.spec.prose import Prose


def title(localised: LocalisedSolution) -> Inline:
    return filled_line(localised, localised.text.title)


def statement(
    localised: LocalisedSolution, points: Mapping[str, Inline] = MappingProxyType({}), *, with_parts: bool = True
) -> tuple[Block, ...]:
    """`points` are those of each part, by its label."""
    figures = [name for name, figure in localised.problem.figures.items() if figure.where == "statement"]
    questions = [
        Item(f"{localised.language.letter(k)})", question_of(localised, label), points.get(label, ()))
        for k, label in enumerate(localised.text.parts)
    ]
    return (
        *_paragraphs(localised, localised.text.statement),
        *([Items(tuple(questions), is_whole=True)] if questions and with_parts else []),
        *(tabular(localised, name) for name in stated_tables(localised)),
        *(_figure(localised, name) for name in figures),
    )


def question_of(localised: LocalisedSolution, label: str) -> Inline:
    own = [case for case in localised.worked.cases if case.label == label and localised.problem.cases_are_parts]
    return filled_line(localised, localised.text.parts.get(label, ()), *own)


def solution(
    localised: LocalisedSolution,
    asides: Mapping[str, Inline] = MappingProxyType({}),
    *,
    with_data: bool | None = None,
    letters: Mapping[str, str] = MappingProxyType({}),
) -> tuple[Block, ...]:
    """`asides` holds the points of each step, by `SolvedCase.key`, by name for a shared step, or by marking point.

    The key opens with the data and the unknowns if that is the custom of its language, unless `with_data` says.
    `letters` are those of the right options.
    """
    with_data = localised.language.data_block if with_data is None else with_data
    waiting = {name: figure.after for name, figure in localised.problem.figures.items() if figure.where == "key"}

    def figures_after(law: str | None) -> list[Block]:
        due = [name for name, after in waiting.items() if law is None or (after or "") == law]
        for name in due:
            del waiting[name]
        return [_figure(localised, name, asides.get(figure_item(name), ())) for name in due]

    blocks: list[Block] = [*figures_after(""), *(tabular(localised, name) for name in key_tables(localised))]
    draft = Draft(localised)
    KeyWriter(draft, asides, figures_after).write()
    steps_worked = draft.finish()
    data = data_block(localised, draft.ledger) if with_data else []
    opening = [*data, *preliminaries(localised, draft.ledger, after_data=bool(data))]
    blocks = [*opening, *_paragraphs(localised, localised.text.approach), *blocks, *steps_worked]
    items: list[Item] = []
    for k, (name, prose) in enumerate(localised.text.answer.items(), 1):
        items.append(Item(f"{k}.", filled_line(localised, prose), asides.get(name, ())))
        if (figures := figures_after(name)) or k == len(localised.text.answer):
            blocks += [Items(tuple(items)), *figures]
            items = []
    # A conclusion is fixed text, which only the requirements make true.
    conclusion = () if localised.worked.failed else localised.text.conclusion
    return (
        *blocks,
        *figures_after(None),
        *_plots_of_solutions(localised),
        *answer_box(draft, letters),
        *_paragraphs(localised, conclusion),
    )


def _paragraphs(localised: LocalisedSolution, prose: Prose) -> list[Block]:
    return [Display(part[0]) if isinstance(part, list) else Paragraph(part) for part in filled(localised, prose)]


def _figure(localised: LocalisedSolution, name: str, points: Inline = ()) -> Figure:
    from derive.document.figures.draw import draw

    spec, own = localised.problem.figures[name], localised.text.captions.get(name, ())
    caption = joined(
        [localised.phrase("figure", number=figure_number(localised, name)), filled_line(localised, own)], ". "
    )
    caption += (Span(" ("), *points, Span(")")) if points else ()
    return Figure(draw(spec, localised), caption, place=spec.place)


def _plots_of_solutions(localised: LocalisedSolution) -> Iterator[Figure]:
    if not localised.worked.cases[0].plan.odes:
        return
    from derive.document.figures.draw import draw
    from derive.document.figures.of_solutions import plots_of_solutions

    for k, spec in enumerate(plots_of_solutions(localised), len(localised.problem.figures) + 1):
        caption = [localised.phrase("figure", number=f"{localised.number}.{k}"), localised.phrase("numerical_plot")]
        yield Figure(draw(spec, localised), joined(caption, ". "), place=spec.place)
