"""One student's results for one problem, marked: right, carried forward, a known mistake, or wrong."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from derive.document.marking_scheme import Question, ScoredItem, is_accepted, marks
from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import parse_number, rounded
from derive.formula.quantities.phasors import Value
from derive.formula.quantities.quantity import Quantity, Scalar
from derive.marking.student_values import in_si, other_readings, written_value
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.steps import laws_of
from derive.source.spec.keys import law_item
from derive.source.spec.problem import Problem, Unknown
from derive.source.spreadsheet import DATE, FORMULA
from derive.source.text.language import Language

Judgement = Literal[
    "right", "implied", "carried", "mistake", "wrong", "blank", "judged", "unreadable", "annulled", "awarded"
]

DASHES = ("-", "–", "—", "−", "/", "--", "brak", "нет", "нема", "nema")
_ELSE = "Else type - to give no points, or give points by hand."
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,])")


@dataclass(frozen=True)
class Typed:
    """One row. Points by hand settle it, whatever else it holds."""

    text: str = ""
    place: Place | None = None
    points: tuple[str, Place] | None = None
    remark: str = ""
    doubt: DeriveError | None = None


@dataclass(frozen=True)
class Marked:
    mark: ScoredItem
    typed: str
    result: Judgement
    points: tuple[Decimal, ...]
    mistake: str = ""
    error: DeriveError | None = None
    remark: str = ""
    followed: Scalar | None = None  # from the student's own earlier results, where one of them is not right
    value: Scalar | None = None  # of a result that is wrong, in SI


def mark_question(
    question: Question, typed: Mapping[str, Typed], language: Language, printed: Problem | None = None
) -> list[Marked]:
    """`typed` is by the key of each mark. A right result also earns the steps before it that were left blank.

    A bare number is in the unit that the `printed` problem had.
    """
    judge = _Judge(question, language, printed or question.worked.problem)
    found = [judge.row(mark, typed.get(mark.key, Typed())) for mark in marks(question)]
    return [
        replace(one, result="implied", points=one.mark.points) if _is_implied(one, found, question.worked) else one
        for one in found
    ]


class _Judge:
    def __init__(self, question: Question, language: Language, printed: Problem) -> None:
        self._question, self._language, self._printed = question, language, printed
        self._problem = question.worked.problem
        self._own: dict[str, Scalar] = {}  # the student's results that show work, by key
        self._astray: set[str] = set()  # those of them that are not right

    def row(self, mark: ScoredItem, cell: Typed) -> Marked:
        found = Marked(mark, cell.text, "blank", (Decimal(0),) * len(mark.points), remark=cell.remark)
        if mark.kind == "number" and self._astray.intersection(self._earlier_keys(mark).values()):
            found = replace(found, followed=self._followed(mark))
        try:
            if cell.doubt:
                raise cell.doubt
            found = self._marked(found, cell) if cell.text and cell.text not in DASHES else found
        except DeriveError as error:
            found = replace(found, result="unreadable", error=error)
        try:
            if cell.points:
                points = _points(*cell.points, mark)
                if not cell.text and not cell.remark and any(points):
                    self._refuse_a_result(mark, *cell.points)
                return replace(found, result="judged", points=points, mistake="", error=None)
        except DeriveError as error:
            return replace(found, result="unreadable", points=(Decimal(0),) * len(mark.points), error=error)
        return found

    def _marked(self, blank: Marked, cell: Typed) -> Marked:
        mark, options = blank.mark, self._question.options
        if cell.text.startswith((DATE, FORMULA)):
            is_date = cell.text.startswith(DATE)
            cause = "the spreadsheet has turned this into a date" if is_date else "this formula has no value"
            raise DeriveError(cause, cell.place, "Format the cell as text, and type the result again.")
        right = replace(blank, result="right", points=mark.points)
        if mark.kind == "choice":
            option = options[mark.key][_option(cell, len(options[mark.key]), self._language)]
            wrong = replace(blank, result="mistake" if option.mistake else "wrong", mistake=option.mistake)
            return right if option.right else wrong
        if mark.kind == "verdict" and cell.text in self._problem.verdicts[mark.name].outcomes:
            return right if cell.text == mark.case.verdicts[mark.name] else replace(blank, result="wrong")
        if mark.kind != "number":
            return replace(blank, result="judged", points=_points(cell.text, cell.place, mark))
        return self._number(blank, cell)

    def _number(self, blank: Marked, cell: Typed) -> Marked:
        mark, unknown, place = blank.mark, self._problem.unknowns[blank.mark.name], cell.place or Place("")
        asked = self._printed.unknowns.get(mark.name, unknown)
        asked = asked if asked.unit.dimension == unknown.unit.dimension else unknown
        try:
            written = written_value(cell.text, place, asked, comma=self._language.decimal == ",")
        except DeriveError as error:
            remedy = error.remedy if error.remedy.startswith(("Type", "Write `")) else "Type the number and its unit."
            raise DeriveError(error.cause, place, f"{remedy} {_ELSE}") from None
        value, exact = in_si(written, cell.text, place, asked), mark.case.values[mark.name]
        if self._accepts(unknown, exact, value):
            self._own[mark.key] = value
            return replace(blank, result="right", points=mark.points)
        followed = self._followed(mark) if blank.followed is None else blank.followed
        is_zero = not _bare_size(written)
        sizes = [
            abs(due)
            for due in (exact, followed)
            if isinstance(due, complex) and not self._accepts(unknown, due, abs(due))
        ]
        if isinstance(written, Quantity) and any(self._accepts(unknown, size, value) for size in sizes):
            remedy = "Type its angle too, if the student has one. Else give points by hand."
            raise DeriveError(f"`{cell.text}` is only the modulus of `{mark.name}`", place, remedy)
        if not is_zero:
            self._own[mark.key] = value
        self._astray.add(mark.key)
        if not is_zero and self._accepts(unknown, followed, value):
            return replace(blank, result="carried", points=mark.points)
        for other, words in self._readings(cell.text, written, place, asked) if not is_zero else ():
            if self._accepts(unknown, exact, other) or self._accepts(unknown, followed, other):
                meant = rounded(other.real, asked.unit, 6)
                del self._own[mark.key]
                raise DeriveError(f"`{cell.text}` is right only if {words}", place, f"Type `{meant}` if so. {_ELSE}")
        k = self._question.worked.cases.index(mark.case)
        for name, worked in self._question.model.mistaken(self._question.worked.inputs).items():
            if self._accepts(unknown, worked.cases[k].values.get(mark.name), value):
                return replace(blank, result="mistake", mistake=name)
        return replace(blank, result="wrong", value=value)

    def _refuse_a_result(self, mark: ScoredItem, text: str, place: Place) -> None:
        """Points that stand alone in their row, and are the right result, were meant for the column of answers."""
        if mark.kind == "number" and isinstance(exact := mark.case.values[mark.name], float) and text not in DASHES:
            unknown = self._problem.unknowns[mark.name]
            if self._accepts(unknown, exact, unknown.unit.to_si(parse_number(text, place).number)):
                remedy = "Move it to the column of the answers; or if it is points, add a remark."
                raise DeriveError(f"`{text}` stands among the points, but is the right result", place, remedy)

    def _accepts(self, unknown: Unknown, due: Scalar | None, value: Scalar) -> bool:
        return due is not None and is_accepted(self._problem, unknown, due, value)

    def _earlier_keys(self, mark: ScoredItem) -> dict[str, str]:
        return {name: self._question.worked.key(name, mark.case) for name in mark.case.needs(mark.name)}

    def _followed(self, mark: ScoredItem) -> Scalar | None:
        earlier = {name: self._own[key] for name, key in self._earlier_keys(mark).items() if key in self._own}
        return mark.case.follow(mark.name, earlier) if earlier else None

    def _readings(self, text: str, written: Value, place: Place, asked: Unknown) -> list[tuple[Scalar, str]]:
        found = other_readings(written, asked)
        if _THOUSANDS.search(text) and not asked.complex:
            whole = written_value(_THOUSANDS.sub(r"\1\2", text), place, asked, comma=True)
            found.append((in_si(whole, text, place, asked), "its mark sets off thousands"))
        return found


def _bare_size(value: Value) -> float:
    """Of the number as it is written, so that 0 °C is zero too."""
    return abs(value.number) if isinstance(value, Quantity) else abs(value.si)


def _is_implied(step: Marked, found: list[Marked], worked: SolvedProblem) -> bool:
    """A blank step before a wrong result may be where the error was made, so a carried result does not vouch for it."""
    mark = step.mark
    if step.typed:  # a dash says that the step is missing
        return False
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


def _option(cell: Typed, count: int, language: Language) -> int:
    """Only the paper's own letters count: Latin B is the second option, but Cyrillic В the third."""
    letters, text = [language.letter(k) for k in range(count)], cell.text.rstrip(").").casefold()
    for names in (letters, [str(k + 1) for k in range(count)]):
        if text in names:
            return names.index(text)
    remedy = f"Type one of {', '.join(letters).upper()} in the paper's alphabet, or its position from 1 to {count}."
    raise DeriveError(f"`{cell.text}` is not an option", cell.place, remedy)


def _points(text: str, place: Place | None, mark: ScoredItem) -> tuple[Decimal, ...]:
    """Typed on the first scale, and carried over to the other in proportion."""
    most = next((points for points in mark.points if points), Decimal(0))
    earned = points_up_to(most, text, place, "that you give for this row")
    return tuple(round(points * earned / (most or 1), 2).normalize() + 0 for points in mark.points)


def points_up_to(most: Decimal, text: str, place: Place | None, which: str) -> Decimal:
    remedy = f"Type the points {which}, from 0 to {most}."
    try:
        points = Decimal(0 if text in DASHES else str(parse_number(text).number))
    except DeriveError:
        raise DeriveError(f"`{text}` is not a number of points", place, remedy) from None
    if not 0 <= points <= most:
        raise DeriveError(f"{text} points cannot be given here", place, remedy)
    return points.normalize() + 0
