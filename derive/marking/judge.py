"""One student's results for one problem, marked: right, carried forward, a known mistake, or wrong."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from derive.document.marking_scheme import Question, ScoredItem, is_accepted, marks
from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import parse_number, parse_quantity
from derive.formula.quantities.phasors import parse_value
from derive.formula.quantities.quantity import KELVIN, Quantity, Scalar
from derive.formula.quantities.units import describe
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.steps import laws_of
from derive.source.spec.keys import law_item
from derive.source.spec.problem import Unknown
from derive.source.spreadsheet import DATE, FORMULA
from derive.source.text.language import Language

Judgement = Literal["right", "implied", "carried", "mistake", "wrong", "blank", "judged", "unreadable"]

_NOTHING = ("", "-", "–", "—", "/")
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,])")


@dataclass(frozen=True)
class Typed:
    text: str
    place: Place


@dataclass(frozen=True)
class Marked:
    mark: ScoredItem
    typed: str
    result: Judgement
    points: tuple[Decimal, ...]
    mistake: str = ""
    error: DeriveError | None = None


def mark_question(question: Question, typed: Mapping[str, Typed], language: Language) -> list[Marked]:
    """`typed` is by the key of each mark. A right result also earns the steps before it that were left blank."""
    found: list[Marked] = []
    own: dict[str, Scalar] = {}  # the student's results, by key
    for mark in marks(question):
        cell = typed.get(mark.key)
        nothing = Marked(mark, cell.text if cell else "", "blank", (Decimal(0),) * len(mark.points))
        try:
            found.append(
                nothing if cell is None or cell.text in _NOTHING else _marked(question, nothing, cell, own, language)
            )
        except DeriveError as error:
            found.append(replace(nothing, result="unreadable", error=error))

    return [
        replace(one, result="implied", points=one.mark.points) if _is_implied(one, found, question.worked) else one
        for one in found
    ]


def _is_implied(step: Marked, found: list[Marked], worked: SolvedProblem) -> bool:
    """A blank step before a wrong result may be where the error was made, so a carried result does not vouch for it."""
    mark = step.mark
    if step.result == "blank" and not mark.is_answer and mark.name in map(law_item, mark.case.compiled.problem.laws):
        return any(_vouches_for_law(one, mark.name) for one in found)
    if step.result != "blank" or mark.kind != "number" or mark.is_answer:
        return False
    later = {
        one.result
        for one in found
        if one.mark.kind == "number" and mark.name in one.mark.case.needs(one.mark.name)
        if mark.key == worked.key(mark.name, one.mark.case)
    }
    return "right" in later or ("carried" in later and later.isdisjoint({"wrong", "mistake"}))


def _vouches_for_law(result: Marked, law: str) -> bool:
    """A right result, or a formula with full points, that rests on the law."""
    mark = result.mark
    is_right = result.result == "right" or (
        result.result == "judged" and mark.is_answer and result.points == mark.points
    )
    steps = mark.case.dependencies.steps_to(mark.name) if is_right and mark.kind in ("number", "judged") else ()
    return any(law_item(name) == law for step in steps for name in laws_of(step))


def _marked(question: Question, blank: Marked, cell: Typed, own: dict[str, Scalar], language: Language) -> Marked:
    mark, problem = blank.mark, question.worked.problem
    if cell.text.startswith((DATE, FORMULA)):
        cause = (
            "the spreadsheet has turned this into a date" if cell.text.startswith(DATE) else "this formula has no value"
        )
        raise DeriveError(cause, cell.place, "Format the cell as text, and type the result again.")
    right = replace(blank, result="right", points=mark.points)
    if mark.kind == "choice":
        option = question.options[mark.key][_option(cell, len(question.options[mark.key]), language)]
        return (
            right
            if option.right
            else replace(blank, result="mistake" if option.mistake else "wrong", mistake=option.mistake)
        )
    if mark.kind == "verdict" and cell.text in problem.verdicts[mark.name].outcomes:
        return right if cell.text == mark.case.verdicts[mark.name] else replace(blank, result="wrong")
    if mark.kind != "number":
        return replace(blank, result="judged", points=_points(cell, mark))

    unknown, case = problem.unknowns[mark.name], mark.case
    value = _value(cell, unknown, language.decimal == ",")
    earlier = {name: x for name in case.needs(mark.name) if (x := own.get(question.worked.key(name, case))) is not None}
    own[mark.key] = value
    if is_accepted(problem, unknown, case.values[mark.name], value):
        return right
    if (
        earlier
        and (followed := case.follow(mark.name, earlier)) is not None
        and is_accepted(problem, unknown, followed, value)
    ):
        return replace(right, result="carried")
    if _THOUSANDS.search(cell.text):
        whole = replace(cell, text=_THOUSANDS.sub(r"\1\2", cell.text))
        if is_accepted(problem, unknown, case.values[mark.name], _value(whole, unknown, True)):
            cause = f"`{cell.text}` is right only if its mark sets off thousands"
            raise DeriveError(cause, cell.place, f"Type `{whole.text}` if so, and else - to give no points.")
    for name, worked in question.model.mistaken(question.worked.inputs).items():
        if is_accepted(problem, unknown, worked.cases[question.worked.cases.index(case)].values[mark.name], value):
            return replace(blank, result="mistake", mistake=name)
    return replace(blank, result="wrong")


def _option(cell: Typed, count: int, language: Language) -> int:
    """Only the paper's own letters count: Latin B is the second option, but Cyrillic В the third."""
    letters, text = [language.letter(k) for k in range(count)], cell.text.rstrip(").").casefold()
    for names in (letters, [str(k + 1) for k in range(count)]):
        if text in names:
            return names.index(text)
    remedy = f"Type one of {', '.join(letters).upper()} in the paper's alphabet, or its position from 1 to {count}."
    raise DeriveError(f"`{cell.text}` is not an option", cell.place, remedy)


def _points(cell: Typed, mark: ScoredItem) -> tuple[Decimal, ...]:
    """Typed on the first scale, and carried over to the other in proportion."""
    most = next((points for points in mark.points if points), Decimal(0))
    remedy = f"This is for you to judge: type its points, from 0 to {most}."
    try:
        earned = Decimal(str(parse_number(cell.text).number))
    except DeriveError:
        raise DeriveError(f"`{cell.text}` is not a number of points", cell.place, remedy) from None
    if not 0 <= earned <= most:
        raise DeriveError(f"{cell.text} points cannot be given here", cell.place, remedy)
    return tuple(round(points * earned / (most or 1), 2).normalize() + 0 for points in mark.points)


def _value(cell: Typed, unknown: Unknown, comma: bool) -> Scalar:
    text = re.sub(r"^[^=\d]*[=≈]", "", cell.text).strip()
    place, unit = cell.place, unknown.unit
    quantity = (parse_value if unknown.complex else parse_quantity)(text, place, unit, decimal_comma=comma)
    if quantity.unit.dimension != unit.dimension:
        cause = f"`{text}` is {describe(quantity.unit.dimension)}, but `{unknown.name}` is {describe(unit.dimension)}"
        raise DeriveError(
            cause, place, "If the student wrote this unit, type - to give no points; else correct the cell."
        )
    if isinstance(quantity, Quantity) and quantity.unit.offset and not unit.offset:
        if unknown.difference is None and unit.dimension == KELVIN.dimension:
            cause = f"°C is ambiguous here: `{unknown.name}` may be a temperature or a difference"
            raise DeriveError(cause, place, "Type it in K.")
        return quantity.number * quantity.unit.factor if unknown.difference else quantity.si
    return quantity.si
