"""A problem as blocks: its title, its statement, and its solution."""

from collections.abc import Mapping
from types import MappingProxyType

from derive.document.key.writer import Key
from derive.document.localised import Wording, joined
from derive.document.numbering import figure_number, key_tables, stated_tables
from derive.document.slots import filled
from derive.document.tabulating import summary, tabular
from derive.errors import DeriveError
from derive.page.blocks import Answer, Block, Display, Figure, Formula, Inline, Item, Items, Paragraph, Span
from derive.page.math import Sign, row
from derive.solver import steps
from derive.solver.evaluation.solved import WorkedCase
from derive.source.spec.prose import Prose

_MANY_CASES = 4  # from so many on, the answers stand in a table


def title(wording: Wording) -> Inline:
    return wording.inline(wording.text.title)


def statement(wording: Wording) -> tuple[Block, ...]:
    figures = [name for name, figure in wording.problem.figures.items() if figure.where == "statement"]
    return (
        *_paragraphs(wording, wording.text.statement),
        *(tabular(wording, name) for name in stated_tables(wording)),
        *(_figure(wording, name) for name in figures),
    )


def solution(wording: Wording, asides: Mapping[str, Inline] = MappingProxyType({})) -> tuple[Block, ...]:
    """`asides` holds the points of each step, by `WorkedCase.key`, by name for a shared step, or by marking point."""
    waiting = {name: figure.after for name, figure in wording.problem.figures.items() if figure.where == "key"}

    def figures_after(law: str | None) -> list[Block]:
        due = [name for name, after in waiting.items() if law is None or (after or "") == law]
        for name in due:
            del waiting[name]
        return [_figure(wording, name) for name in due]

    blocks: list[Block] = [*_paragraphs(wording, wording.text.approach), *figures_after("")]
    blocks += [tabular(wording, name) for name in key_tables(wording)]
    blocks += Key(wording, asides, figures_after).write()
    items: list[Item] = []
    for k, (name, prose) in enumerate(wording.text.answer.items(), 1):
        items.append(Item(f"{k}.", wording.inline(prose), asides.get(name, ())))
        if (figures := figures_after(name)) or k == len(wording.text.answer):
            blocks += [Items(tuple(items)), *figures]
            items = []
    return (*blocks, *figures_after(None), *_answers(wording), *_paragraphs(wording, wording.text.conclusion))


def verdict_sentence(wording: Wording, name: str, outcome: str, case: WorkedCase | None = None) -> Inline:
    """Without any text in the file, the outcome's own name has to do."""
    if prose := wording.text.verdicts.get(name, {}).get(outcome):
        return wording.inline(prose, case)
    if any(name in text.verdicts for text in wording.problem.texts.values()):
        cause = f"the outcome `{outcome}` of `{name}` has no sentence in `{wording.language.code}`"
        raise DeriveError(
            cause, wording.problem.verdicts[name].place, f"Add it under `text.{wording.language.code}.verdicts`."
        )
    return (Span(f"{name}: {outcome}"),)


def _paragraphs(wording: Wording, prose: Prose) -> list[Block]:
    return [Display(part[0]) if isinstance(part, list) else Paragraph(part) for part in filled(wording, prose)]


def _figure(wording: Wording, name: str) -> Figure:
    from derive.document.figures.draw import draw

    spec, own = wording.problem.figures[name], wording.text.captions.get(name, ())
    caption = joined([wording.phrase("figure", number=figure_number(wording, name)), wording.inline(own)], ". ")
    return Figure(draw(spec, wording), caption, place=spec.place)


def _answers(wording: Wording) -> list[Block]:
    problem, worked = wording.problem, wording.worked
    common = [name for name in problem.find if worked.shared(name)]
    apart = [name for name in problem.find if name not in common]
    parts = [_stated(wording, common, worked.cases[0])]
    tabulated = len(worked.cases) >= _MANY_CASES and any(name in worked.cases[0].values for name in apart)
    for case in worked.cases:
        if found := _stated(wording, [name for name in apart if not tabulated or name not in case.values], case):
            parts.append((Span(f"{wording.case_label(case)}\u00a0"), *found))
    line = joined(parts, ";  ")
    answer = [Answer((Span(wording.language.phrase("answer") + " ", bold=True), *line))] if line else []
    return [summary(wording), *answer] if tabulated else list(answer)


def _stated(wording: Wording, names: list[str], case: WorkedCase) -> Inline:
    values: list[Inline] = []
    for name in names:
        if name in case.values:
            values.append((Formula(wording.stated(name, case)),))
        for step in case.plan.steps:
            if isinstance(step, steps.Formula) and step.target == name and step.compact:
                values.append(
                    (
                        Formula(
                            row(
                                wording.symbolic(step.equation.left, case),
                                Sign("="),
                                wording.polynomial(step.compact, case),
                            )
                        ),
                    )
                )
    verdicts = [verdict_sentence(wording, name, case.verdicts[name], case) for name in names if name in case.verdicts]
    return joined([joined(values, "; "), joined(verdicts, " ")], ". ")
