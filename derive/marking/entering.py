"""Results entered one problem at a time: what a marker's single keystroke puts into a script."""

from collections.abc import Mapping
from typing import NamedTuple

from derive.document.marking_scheme import Question, ScoredItem, is_accepted, marks
from derive.document.numbers.printed import printed_value, si_of
from derive.formula.quantities.quantity import Quantity, Scalar
from derive.source.text.language import Language


def as_written(question: Question, name: str, value: Scalar, language: Language, *, with_unit: bool = False) -> str:
    """With the key's digits, and more where those would not be accepted."""
    problem = question.worked.problem
    unknown = problem.unknowns[name]

    def number(part: Quantity) -> str:
        return f"{part.digits:f}".replace(".", language.decimal) + f"e{part.exponent}" * bool(part.exponent)

    for digits in range(unknown.digits or problem.digits, 16):
        printed = printed_value(value, unknown.unit, digits)
        if is_accepted(problem, unknown, value, si_of(printed)):
            break
    if isinstance(printed, Quantity):
        text = number(printed)
    else:
        text = f"{number(printed[0])} {'-' if printed[1].digits < 0 else '+'} j{number(printed[1]).lstrip('-')}"
    return f"{text} {unknown.unit}" if with_unit and unknown.unit.parts else text


def right_entry(question: Question, mark: ScoredItem, language: Language, *, with_unit: bool = False) -> str:
    if mark.kind == "choice":
        return language.letter([option.right for option in question.options[mark.key]].index(True)).upper()
    if mark.kind == "number":
        return as_written(question, mark.name, mark.case.values[mark.name], language, with_unit=with_unit)
    return language.number(next((points for points in mark.points if points), mark.points[0]))


class Mistaken(NamedTuple):
    entries: dict[str, str]  # the final answers that a mistake leads to
    steps: dict[str, str]  # and the results on the way, which tell it from another mistake with the same answers


def mistaken_entries(question: Question, language: Language, *, with_unit: bool) -> Mapping[str, Mistaken]:
    """For each declared mistake that changes an answer."""
    worked, found = question.worked, {}
    problem, numbers = worked.problem, [mark for mark in marks(question) if mark.kind == "number"]
    for name, wrong in question.model.mistaken(worked.inputs).items():
        values = [
            (m, own[m.name]) for m in numbers if m.name in (own := wrong.cases[worked.cases.index(m.case)].values)
        ]
        if any(
            m.is_answer and not is_accepted(problem, problem.unknowns[m.name], m.case.values[m.name], value)
            for m, value in values
        ):
            found[name] = one = Mistaken({}, {})
            for mark, value in values:
                text = as_written(question, mark.name, value, language, with_unit=with_unit)
                (one.entries if mark.is_answer else one.steps)[mark.key] = text
    return found
