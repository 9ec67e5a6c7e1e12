"""The framed line that closes a key: what was asked, with its values."""

from collections.abc import Mapping

from derive.document.key.draft import Draft
from derive.document.localised import LocalisedSolution
from derive.document.slots import filled_line
from derive.errors import DeriveError
from derive.formula.tree import names
from derive.page.blocks import Answer, Block
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.solved import Section, SolvedCase
from derive.solver.steps import FormulaAnswer

_FEW = 4  # answers that are repeated in the box although a table holds them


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


def answer_box(draft: Draft, letters: Mapping[str, str]) -> list[Block]:
    """`letters` are those of the right options."""
    localised = draft.localised
    line: Inline = ()
    for section in localised.worked.sections:
        is_closed = bool(line) and isinstance(end := line[-1], Span) and end.text.rstrip().endswith(".")
        line = joined([line, _of_section(draft, section, letters)], "  " if is_closed else ";  ")
    return [Answer((Span(localised.language.phrase("answer") + " ", bold=True), *line))] if line else []


def _of_section(draft: Draft, section: Section, letters: Mapping[str, str]) -> Inline:
    localised, part = draft.localised, section.part
    asked, found = list(section.find), []
    for table, tables in draft.results.items():
        if len(cells := [cell for cell in localised.problem.cells_of(table) if cell in asked]) > _FEW:
            asked = [name for name in asked if name not in cells]
            found.append(joined([localised.phrase("see_table", number=number) for number in tables], ", "))
    common = [name for name in asked if len(section.cases) == 1 or localised.worked.shared(name)]
    apart = [name for name in asked if name not in common]
    found.append(_stated(localised, common, section.cases[0], letters))
    for case in section.cases:
        if own := _stated(localised, apart, case, letters):
            found.append((Span(f"{localised.case_label(case)}\u00a0"), *own))
    if part is None:
        return joined(found, ";  ")
    numbers = list(dict.fromkeys(number for law in part.set_up for number in draft.set_up[law]))
    key = "see_equations" if len(numbers) > 1 else "see_equation"
    counts = [int(number.strip("()").partition(".")[2]) for number in numbers]
    is_run = len(counts) > 2 and counts == list(range(counts[0], counts[-1] + 1))
    equations = (
        localised.phrase(key, numbers=f"{numbers[0]}–{numbers[-1]}" if is_run else ", ".join(numbers))
        if numbers
        else ()
    )
    return (Span(f"{localised.part_label(part)}\u00a0", bold=True), *joined([equations, *found], "; "))


def _stated(localised: LocalisedSolution, asked: list[str], case: SolvedCase, letters: Mapping[str, str]) -> Inline:
    def option(name: str) -> Inline:
        letter = letters.get(localised.worked.key(name, case))
        return (Span(f"{letter})\u00a0", bold=True),) if letter else ()

    values: list[Inline] = []
    for name in localised.as_vectors(asked):
        if localised.problem.components(name)[0] in case.values:
            value = localised.answer(name, case)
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
    return [
        step
        for step in case.plan.steps
        if isinstance(step, FormulaAnswer) and step.target in case.compiled.problem.components(name)
    ]


def _function(localised: LocalisedSolution, step: FormulaAnswer, case: SolvedCase) -> Math:
    """With its coefficients worked out, or at least with the numbers put in."""
    left, right = localised.equation(step.equation, case).sides
    if step.compact:
        left, right = localised.symbolic(step.equation.left, case), localised.function(step.compact, case)
    elif any(name in case.values for name in names(step.equation.right)):
        unit = case.plan.unknowns[step.target].unit
        right = localised.function(localised.precision.substitution(step.equation.right, case, unit).tree, case)
    return row(left, Sign("="), right)
