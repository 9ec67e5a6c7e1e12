"""What a paper and a key add to a problem: options to choose from, points, and notes for the marker."""

from collections.abc import Sequence
from decimal import Decimal

from derive.document.localised import Wording, joined
from derive.document.marking_scheme import Mark, Option, Question, accepted, allowance, is_accepted, keyed
from derive.document.problem import verdict_sentence
from derive.document.substitution import as_tree, printed_value
from derive.formula.numbers import rounded
from derive.formula.quantity import Scalar
from derive.page.blocks import Block, Formula, Inline, Item, Items, Paragraph, Span
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.solved import WorkedCase
from derive.source.text.language import Language


def points_text(language: Language, points: Sequence[Decimal]) -> str:
    """2,5 п / 3 п."""
    return " / ".join(language.phrase("points_short", n=language.number(number)) for number in points)


def option_text(wording: Wording, name: str, option: Option, case: WorkedCase) -> Inline:
    if isinstance(option.value, str):
        return verdict_sentence(wording, name, option.value, case)
    return (Formula(row(wording.notation.symbol(name), Sign("="), wording.notation.quantity(option.value))),)


def option_label(wording: Wording, index: int) -> str:
    """Capitals, since small letters name the cases."""
    return wording.language.letter(index).upper()


def choices(wording: Wording, question: Question, *, in_key: bool) -> list[Block]:
    blocks: list[Block] = []
    for name in wording.problem.choices:
        for key, case in keyed(question.worked, name):
            label = f"{wording.case_label(case)} " if key != name else ""
            items = (
                Item(
                    f"{option_label(wording, k)})",
                    option_text(wording, name, option, case),
                    marked=in_key and option.right,
                )
                for k, option in enumerate(question.options[key])
            )
            blocks += [Paragraph((Span(label), *wording.phrase("choose")), "lead"), Items(tuple(items))]
    return blocks


def notes(wording: Wording, question: Question, scheme: Sequence[Mark]) -> list[Block]:
    """The right option or the accepted interval of each answer, and where each declared mistake leads."""
    answers = [mark for mark in scheme if mark.is_answer]
    numbers = [mark for mark in answers if mark.name in mark.case.values and mark.kind != "judged"]
    lines: list[Inline] = []
    if chosen := [mark for mark in answers if mark.kind == "choice"]:
        letters = [option_label(wording, [o.right for o in question.options[mark.key]].index(True)) for mark in chosen]
        listed = [
            (*_label(wording, mark), Span(letter, bold=True)) for mark, letter in zip(chosen, letters, strict=True)
        ]
        lines.append(wording.phrase("right_option", options=joined(listed, "; ")))
    if intervals := [
        (*_label(wording, mark), Formula(_interval(wording, mark))) for mark in numbers if mark.kind == "number"
    ]:
        lines.append(wording.phrase("accepted", intervals=joined(intervals, "; ")))
    for name, worked in question.model.mistaken(question.worked.inputs).items():
        results = []
        for mark in numbers:
            value = worked.cases[question.worked.cases.index(mark.case)].values[mark.name]
            if not is_accepted(
                wording.problem, wording.problem.unknowns[mark.name], mark.case.values[mark.name], value
            ):
                results.append((*_label(wording, mark), Formula(_stated(wording, mark.name, value))))
        if results:
            lines.append(wording.phrase("mistake", mistake=mistake_text(wording, name), results=joined(results, "; ")))
    return [Paragraph(line, "note") for line in lines]


def mistake_text(wording: Wording, name: str) -> Inline:
    """Without its full stop, since more follows."""
    *start, end = wording.inline(wording.text.mistakes.get(name, ()), wording.worked.cases[0]) or (Span(name),)
    return (*start, Span(end.text.rstrip(" ."), end.bold, end.italic) if isinstance(end, Span) else end)


def _label(wording: Wording, mark: Mark) -> Inline:
    return (Span(f"{wording.case_label(mark.case)}\u00a0"),) if mark.key != mark.name else ()


def _stated(wording: Wording, name: str, value: Scalar) -> Math:
    unknown = wording.problem.unknowns[name]
    printed = printed_value(value, unknown.unit, unknown.digits or wording.problem.digits)
    return row(wording.notation.symbol(name), Sign("="), wording.notation.expr(as_tree(printed)))


def _interval(wording: Wording, mark: Mark) -> Math:
    unknown, value, notation = wording.problem.unknowns[mark.name], mark.case.values[mark.name], wording.notation
    if isinstance(value, complex):
        reach = rounded(allowance(wording.problem, unknown, value), unknown.unit, 2)
        return row(wording.stated(mark.name, mark.case), Sign("±"), notation.quantity(reach))
    low, high = accepted(wording.problem, unknown, value)
    if low == high:
        return wording.stated(mark.name, mark.case)
    return row(notation.quantity(low), Sign("≤"), notation.symbol(mark.name), Sign("≤"), notation.quantity(high))
