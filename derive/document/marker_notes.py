"""What a paper and a key add to a problem: options to choose from, points, and notes for the marker."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby

from derive.document.key.answer_box import verdict_sentence
from derive.document.localised import LocalisedSolution
from derive.document.marking_scheme import Option, Question, ScoredItem, accepted, allowance, is_accepted, keyed
from derive.document.numbers.printed import as_tree, printed_value
from derive.document.slots import filled_line
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.phasors import in_polar_form
from derive.formula.quantities.quantity import Scalar
from derive.page.blocks import Block, Item, Items, Paragraph
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.keys import figure_item, law_item
from derive.source.spec.problem import Part
from derive.source.text.language import Language

_FIRST_WORDS = 6


def points_text(language: Language, points: Sequence[Decimal]) -> str:
    """2,5 п / 3 п."""
    return " / ".join(language.phrase("points_short", n=language.number(number)) for number in points)


def option_text(localised: LocalisedSolution, name: str, option: Option, case: SolvedCase) -> Inline:
    if isinstance(option.value, str):
        return verdict_sentence(localised, name, option.value, case)
    return (Formula(row(localised.notation.symbol(name), Sign("="), localised.notation.quantity(option.value))),)


def option_label(localised: LocalisedSolution, index: int) -> str:
    """Capitals, since small letters name the cases."""
    return localised.language.letter(index).upper()


def right_letters(localised: LocalisedSolution, question: Question) -> dict[str, str]:
    """By the key of each answer that is asked among options."""
    return {
        key: option_label(localised, [o.right for o in options].index(True))
        for key, options in question.options.items()
    }


def choices(localised: LocalisedSolution, question: Question, *, in_key: bool) -> list[Block]:
    blocks: list[Block] = []
    for name in localised.problem.choices:
        for key, case in keyed(question.worked, name):
            part = next((s.part for s in question.worked.sections if name in s.find and case in s.shown), None)
            label = _label(localised, part, case if key != name else None)
            items = (
                Item(
                    f"{option_label(localised, k)})",
                    option_text(localised, name, option, case),
                    marked=in_key and option.right,
                )
                for k, option in enumerate(question.options[key])
            )
            blocks += [Paragraph((*label, *localised.phrase("choose")), "lead"), Items(tuple(items), is_whole=True)]
    return blocks


def notes(localised: LocalisedSolution, question: Question, scheme: Sequence[ScoredItem]) -> list[Block]:
    """The right option or the accepted interval of each answer, and where each declared mistake leads."""
    answers = [mark for mark in scheme if mark.is_answer]
    numbers = [mark for mark in answers if mark.name in mark.case.values and mark.kind != "judged"]
    lines: list[Inline] = []
    if chosen := [mark for mark in answers if mark.kind == "choice"]:
        letters = right_letters(localised, question)
        listed = [(mark, Span(letters[mark.key], bold=True)) for mark in chosen]
        lines.append(localised.phrase("right_option", options=_under_labels(localised, listed)))
    if intervals := [(mark, Formula(_interval(localised, mark))) for mark in numbers if mark.kind == "number"]:
        lines.append(localised.phrase("accepted", intervals=_under_labels(localised, intervals)))
    for name, worked in question.model.mistaken(question.worked.inputs).items():
        results = []
        for mark in numbers:
            value = worked.cases[question.worked.cases.index(mark.case)].values[mark.name]
            if not is_accepted(
                localised.problem, localised.problem.unknowns[mark.name], mark.case.values[mark.name], value
            ):
                results.append((mark, Formula(_stated(localised, mark.name, value))))
        if results:
            found = _under_labels(localised, results)
            lines.append(localised.phrase("mistake", mistake=mistake_text(localised, name), results=found))
    return [Paragraph(line, "note") for line in lines]


def _under_labels(localised: LocalisedSolution, entries: Sequence[tuple[ScoredItem, Span | Formula]]) -> Inline:
    """The letter of a part stands once, before the first of its entries."""
    groups = groupby(entries, lambda entry: item_label(localised, entry[0]))
    return joined([(*label, *joined([(text,) for _, text in group], "; ")) for label, group in groups], "; ")


def mistake_text(localised: LocalisedSolution, name: str) -> Inline:
    """Without its full stop, since more follows."""
    *start, end = filled_line(localised, localised.text.mistakes.get(name, ()), localised.worked.cases[0]) or (
        Span(name),
    )
    return (*start, Span(end.text.rstrip(" ."), end.bold, end.italic) if isinstance(end, Span) else end)


def item_label(localised: LocalisedSolution, mark: ScoredItem) -> Inline:
    """Its part and its case, where it has them."""
    return _label(localised, mark.part, mark.case if mark.key != mark.name else None)


def _label(localised: LocalisedSolution, part: Part | None, case: SolvedCase | None) -> Inline:
    labels = [localised.part_label(part)] if part else []
    labels += [localised.case_label(case)] if case and not localised.problem.cases_are_parts else []
    return tuple(Span(f"{label}\u00a0") for label in labels)


def _stated(localised: LocalisedSolution, name: str, value: Scalar) -> Math:
    unknown = localised.problem.unknowns[name]
    notation, digits = localised.notation, unknown.digits or localised.problem.digits
    if unknown.polar:
        return row(notation.symbol(name), Sign("="), notation.value(in_polar_form(value, unknown.unit, digits)))
    return row(notation.symbol(name), Sign("="), notation.expr(as_tree(printed_value(value, unknown.unit, digits))))


def _interval(localised: LocalisedSolution, mark: ScoredItem) -> Math:
    unknown, value, notation = localised.problem.unknowns[mark.name], mark.case.values[mark.name], localised.notation
    if isinstance(value, complex):
        reach = rounded(allowance(localised.problem, unknown, value), unknown.unit, 2)
        return row(_stated(localised, mark.name, value), Sign("±"), notation.quantity(reach))
    low, high = accepted(localised.problem, unknown, value)
    if low == high:
        return localised.stated(mark.name, mark.case)
    return row(notation.quantity(low), Sign("≤"), notation.symbol(mark.name), Sign("≤"), notation.quantity(high))


def what_is_asked(localised: LocalisedSolution, mark: ScoredItem) -> Inline:
    """Its symbol, its law, or the first words of a marking point."""
    problem, label = localised.problem, item_label(localised, mark)
    if mark.name in problem.unknowns:
        return (*label, Formula(localised.notation.symbol(mark.name)))
    if laws := [move for name, move in mark.case.plan.laws.items() if law_item(name) == mark.name]:
        return (*label, Formula(localised.law(laws[0].equation)))
    if prose := localised.text.answer.get(mark.name):
        first, *rest = filled_line(localised, prose)
        words = first.text.split() if isinstance(first, Span) else []
        start = " ".join(words[:_FIRST_WORDS]) + "…" * (len(words) > _FIRST_WORDS or bool(rest))
        return (*label, Span(f"{list(localised.text.answer).index(mark.name) + 1}. {start}"))
    is_figure = mark.name in map(figure_item, problem.figures)
    return (*label, *localised.phrase("the_figure" if is_figure else "column_answer"))
