"""A problem as blocks: its title, its statement, and its solution."""

from collections.abc import Mapping
from types import MappingProxyType

from derive.document.key.data import data_block, preliminaries
from derive.document.key.draft import Draft
from derive.document.key.writer import KeyWriter
from derive.document.localised import LocalisedSolution
from derive.document.numbering import figure_number, key_tables, stated_tables
from derive.document.numbers.printed import as_tree
from derive.document.slots import filled, filled_line
from derive.document.tabulating import tabular
from derive.errors import DeriveError
from derive.formula.tree import names
from derive.page.blocks import Answer, Block, Display, Figure, Item, Items, Paragraph
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import FormulaAnswer
from derive.source.spec.keys import figure_item
from derive.source.spec.prose import Prose


def title(localised: LocalisedSolution) -> Inline:
    return filled_line(localised, localised.text.title)


def statement(localised: LocalisedSolution) -> tuple[Block, ...]:
    figures = [name for name, figure in localised.problem.figures.items() if figure.where == "statement"]
    return (
        *_paragraphs(localised, localised.text.statement),
        *(tabular(localised, name) for name in stated_tables(localised)),
        *(_figure(localised, name) for name in figures),
    )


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
    return (*blocks, *figures_after(None), *_answers(localised, letters), *_paragraphs(localised, conclusion))


def verdict_sentence(localised: LocalisedSolution, name: str, outcome: str, case: SolvedCase | None = None) -> Inline:
    """Without any text in the file, the outcome's own name has to do."""
    if prose := localised.text.verdicts.get(name, {}).get(outcome):
        return filled_line(localised, prose, case)
    if any(name in text.verdicts for text in localised.problem.texts.values()):
        cause = f"the outcome `{outcome}` of `{name}` has no sentence in `{localised.language.code}`"
        raise DeriveError(
            cause, localised.problem.verdicts[name].place, f"Add it under `text.{localised.language.code}.verdicts`."
        )
    return (Span(f"{name}: {outcome}"),)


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


def _answers(localised: LocalisedSolution, letters: Mapping[str, str]) -> list[Block]:
    problem, worked = localised.problem, localised.worked
    common = [name for name in problem.find if worked.shared(name)]
    apart = [name for name in problem.find if name not in common]
    parts = [_stated(localised, common, worked.cases[0], letters)]
    for case in worked.cases:
        if found := _stated(localised, apart, case, letters):
            parts.append((Span(f"{localised.case_label(case)}\u00a0"), *found))
    line = joined(parts, ";  ")
    return [Answer((Span(localised.language.phrase("answer") + " ", bold=True), *line))] if line else []


def _stated(localised: LocalisedSolution, asked: list[str], case: SolvedCase, letters: Mapping[str, str]) -> Inline:
    def option(name: str) -> Inline:
        letter = letters.get(case.key(name)) or letters.get(name)
        return (Span(f"{letter})\u00a0", bold=True),) if letter else ()

    values: list[Inline] = []
    for name in asked:
        if name in case.values:
            value = localised.notation.expr(as_tree(localised.precision.answer(name, case)))
            values.append((*option(name), Formula(row(localised.notation.symbol(name), Sign("="), value))))
        else:
            values += [(Formula(_function(localised, step, case)),) for step in _formula_answers(name, case)]
    verdicts = [
        (*option(name), *verdict_sentence(localised, name, case.verdicts[name], case))
        for name in asked
        if name in case.verdicts
    ]
    return joined([joined(values, "; "), joined(verdicts, " ")], ". ")


def _formula_answers(name: str, case: SolvedCase) -> list[FormulaAnswer]:
    return [step for step in case.plan.steps if isinstance(step, FormulaAnswer) and step.target == name]


def _function(localised: LocalisedSolution, step: FormulaAnswer, case: SolvedCase) -> Math:
    """With its coefficients worked out, or at least with the numbers put in."""
    left, right = localised.equation(step.equation, case).sides
    if step.compact:
        left, right = localised.symbolic(step.equation.left, case), localised.polynomial(step.compact, case)
    elif any(name in case.values for name in names(step.equation.right)):
        unit = case.plan.unknowns[step.target].unit
        right = localised.substituted(localised.precision.substitution(step.equation.right, case, unit).tree, case)
    return row(left, Sign("="), right)
