"""The marking scheme of one variant of a problem: what earns points, how many, and which answers are accepted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal, localcontext
from fractions import Fraction
from itertools import cycle, islice
from typing import Literal, NamedTuple

from derive.document.numbers.printed import printed_value, rounded_result, si_of
from derive.formula.quantities.phasors import in_polar_form
from derive.formula.quantities.quantity import ZERO_CELSIUS, Quantity, Scalar
from derive.solver.evaluation.solved import Section, SolvedCase, SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.solver.steps import FormulaAnswer, laws_of, moves_of
from derive.source.spec.keys import CaseKey, figure_item, law_item
from derive.source.spec.problem import Part, Problem, Unknown

_STEPS = tuple(map(Decimal, ("0.5", "0.25", "0.1", "0.05", "0.01", "0.001")))
_CALCULUS = ("evaluated", "summed", "separated", "exponential", "general", "integrated_again", "derivative", "stage")
_ANY_FLOAT = 700  # digits: a student's value may be huge beside an absolute tolerance
_LEAST_DEGREES = 10  # a relative tolerance is taken of the value in °C, but of no less than this


@dataclass(frozen=True)
class Option:
    """One option of a multiple choice: a number, or an outcome of a verdict."""

    value: Quantity | str
    right: bool = False
    mistake: str = ""


@dataclass(frozen=True)
class ScoredItem:
    """Something that earns points. A `judged` one, such as a formula, a law or a figure, only a person can mark."""

    key: str  # `I.a`; the bare name for a step that the cases share
    name: str
    case: SolvedCase
    kind: Literal["number", "choice", "verdict", "judged"]
    points: tuple[Decimal, ...]
    is_answer: bool
    part: Part | None = None


@dataclass(frozen=True)
class Question:
    """A problem as it stands on one paper."""

    model: PlannedProblem
    worked: SolvedProblem
    number: int
    points: tuple[Decimal, ...] = ()  # on each scale
    options: Mapping[str, tuple[Option, ...]] = field(default_factory=dict)  # by the key of their answer
    printed: Mapping[str, tuple[Decimal, ...]] | None = None  # the points that its key showed, if it was printed before


def keyed(worked: SolvedProblem, name: str) -> list[tuple[str, SolvedCase]]:
    """An answer once if the cases share it, else once for each case in which it is asked."""
    found: dict[str, SolvedCase] = {}
    for case in (case for case in worked.cases if worked.problem.asks(name, case.label)):
        found.setdefault(worked.key(name, case), case)
    return list(found.items())


def marks(question: Question) -> list[ScoredItem]:
    """In the order of the key. Points that were printed hold, however a later release would share them out."""
    found = {item.key: item for item in _shared(question)}
    if question.printed is None:
        return list(found.values())
    worked = question.worked

    def item(key: str) -> ScoredItem:
        name, label = CaseKey.parse(key) if CaseKey.parse(key).name in worked.problem.unknowns else (key, "")
        case = worked.labelled(label)
        return ScoredItem(key, name, case, _kind(worked.problem, name), (), name in worked.problem.find)

    return [replace(found.get(key) or item(key), points=points) for key, points in question.printed.items()]


def _shared(question: Question) -> list[ScoredItem]:
    worked, problem = question.worked, question.worked.problem
    weighted: dict[Section, list[_Weighted]] = {}
    for section in worked.sections:
        taken = {one.key for items in weighted.values() for one in items}
        if items := [one for one in _weighted(worked, section) if one.key not in taken]:
            weighted[section] = items
    sizes = [(one.part and one.part.points) or sum(item.weight for item in items) for one, items in weighted.items()]
    near = Fraction(1, 20 if any(part.points for part in problem.parts) else 4)  # the author has weighed them
    totals = [shared_out(total, sizes, near) if problem.parts else [total] for total in question.points]
    found = []
    for k, (section, items) in enumerate(weighted.items()):
        weights = [item.weight for item in items]
        weights = weights if any(weights) or not section.part else [float(item.is_answer) for item in items]
        shares = [shared_out(total[k], weights) for total in totals]
        found += [
            ScoredItem(key, name, case, _kind(problem, name), tuple(s[i] for s in shares), is_answer, section.part)
            for i, (key, name, case, _, is_answer) in enumerate(items)
        ]
    return found


def points_of_part(scheme: Sequence[ScoredItem], part: Part) -> tuple[Decimal, ...]:
    columns = zip(*(item.points for item in scheme if item.part == part), strict=True)
    return tuple(sum(column, Decimal(0)).normalize() + 0 for column in columns)


class _Weighted(NamedTuple):
    key: str
    name: str
    case: SolvedCase
    weight: float
    is_answer: bool = False


def _weighted(worked: SolvedProblem, section: Section) -> list[_Weighted]:
    problem, first = worked.problem, section.cases[0]
    is_last = section is worked.sections[-1]
    points_of_answer = [name for text in problem.texts.values() for name in text.answer if is_last]
    steps = (name for case in section.cases for name in case.computed)
    answers = {key for name in problem.find for key, _ in keyed(worked, name)}
    only_choices = bool(problem.choices) and set(problem.find) <= set(problem.choices)
    found: dict[str, _Weighted] = {}
    for name in dict.fromkeys([*steps, *section.find, *points_of_answer]):
        is_answer = name in section.find
        is_step = not is_answer and name not in points_of_answer
        weight = problem.points.get(name, 0 if is_step and (problem.points or only_choices) else 1 + is_answer)
        for case in section.cases:
            key = worked.key(name, case)
            if not is_step or (name in case.computed and section.works_out(name, case) and key not in answers):
                found.setdefault(key, _Weighted(key, name, case, weight, is_answer))
    set_up = [law_item(law) for part in problem.parts for law in part.set_up]
    asked = [law_item(law) for law in section.part.set_up] if section.part else []
    told = [law for case, shown in section.shown.items() for k in shown for law in laws_of(case.plan.steps[k])]
    weights = problem.points or _for_a_derivation(problem, section, [one.weight for one in found.values()])
    laws = [name for name in map(law_item, dict.fromkeys(told)) if weights.get(name) and name not in set_up]
    figures = [
        figure_item(name)
        for name, figure in problem.figures.items()
        if weights.get(figure_item(name)) and section is _section_of(worked, figure.after)
    ]
    return [
        *(_Weighted(name, name, first, problem.points.get(name, 2), is_answer=True) for name in asked),
        *(_Weighted(name, name, first, weights[name]) for name in laws),
        *found.values(),
        *(_Weighted(name, name, first, weights[name]) for name in figures),
    ]


def _section_of(worked: SolvedProblem, law: str | None) -> Section:
    """The part in which a figure stands that follows this law."""
    for section in worked.sections:
        told = [name for case, shown in section.shown.items() for k in shown for name in laws_of(case.plan.steps[k])]
        if not law or law in told or (section.part and law in section.part.set_up):
            return section
    return worked.sections[-1]


def _for_a_derivation(problem: Problem, section: Section, weights: Sequence[float]) -> dict[str, float]:
    """Where the work is to derive, the laws earn so much that no one line has more than half."""
    case, missing = section.cases[0], 2 * max(weights, default=0) - sum(weights)
    steps = [case.plan.steps[k] for k in section.shown[case]]
    moves = [move for step in steps for move in moves_of(step)]
    is_derived = any(isinstance(step, FormulaAnswer) for step in steps) or any(move.kind in _CALCULUS for move in moves)
    if missing <= 0 or not is_derived or problem.as_printed or problem.choices:
        return {}
    laws = list(dict.fromkeys(move.law.name for move in moves if move.law and move.kind == "law"))[:3]
    return {law_item(name): missing / len(laws) for name in laws}


def shared_out(total: Decimal, weights: Sequence[float], near: Fraction = Fraction(1, 4)) -> list[Decimal]:
    """In proportion, in the roundest steps that stay so `near` it, and adding up exactly."""
    exact = [Fraction(total) * Fraction(weight) / (Fraction(sum(weights)) or 1) for weight in weights]
    shares: list[Decimal] = []
    for step in (step for step in _STEPS if not total % step):
        due = [share / Fraction(step) for share in exact]
        counts = [round(one) for one in due]
        # Equal steps keep equal points, and the heaviest make up the difference.
        heaviest = [k for k, weight in enumerate(weights) if weight == max(weights)][::-1]
        gap = round(sum(due)) - sum(counts)
        for k in islice(cycle(heaviest), abs(gap)):
            counts[k] += 1 if gap > 0 else -1
        shares = [(count * step).normalize() + 0 for count in counts]
        if all(abs(count - one) <= one * near for count, one in zip(counts, due, strict=True)):
            break
    return shares


def allowance(problem: Problem, unknown: Unknown, value: Scalar) -> float:
    """How far an answer may lie from the value, in SI."""
    reach = _tolerated(problem, unknown, value)
    if not isinstance(value, complex) or unknown.name in problem.choices:
        return reach
    digits = unknown.digits or problem.digits
    boxed = (
        in_polar_form(value, unknown.unit, digits).si
        if unknown.polar
        else si_of(printed_value(value, unknown.unit, digits))
    )
    return reach if abs(boxed - value) <= reach else 1.1 * abs(boxed - value)  # also once it is printed with two digits


def _tolerated(problem: Problem, unknown: Unknown, value: Scalar) -> float:
    tolerance = unknown.tolerance
    if tolerance is not None and str(tolerance.unit) != "%":
        return tolerance.number * tolerance.unit.factor
    if unknown.whole and tolerance is None:
        return 0.0
    is_temperature = unknown.unit.offset or unknown.difference is False
    size = max(abs(value - ZERO_CELSIUS), _LEAST_DEGREES) if is_temperature else abs(value)
    return size * (problem.tolerance if tolerance is None else tolerance.si)


def accepted(problem: Problem, unknown: Unknown, value: float) -> tuple[Quantity, Quantity]:
    """The ends of the interval, rounded outwards, with the key's own answer between them."""
    unit, reach = unknown.unit, allowance(problem, unknown, value)
    centre, width = (Decimal(f"{number:.13g}") for number in (unit.from_si(value), reach / unit.factor))
    size = max(abs(centre), width)
    exponent = size.adjusted() if size and not -3 <= size.adjusted() < 6 else 0
    place = width.adjusted() - 1 if width else size.adjusted() + 1 - (unknown.digits or problem.digits)
    step = Decimal(1).scaleb(0 if unknown.whole and not width else min(place, exponent))
    with localcontext(prec=_ANY_FLOAT):
        low, high = (centre - width).quantize(step, ROUND_FLOOR), (centre + width).quantize(step, ROUND_CEILING)
    if not unknown.whole and unknown.name not in problem.choices:  # an option has the digits that it needs
        boxed = rounded_result(value, unit, unknown.digits or problem.digits, is_asked=bool(unknown.digits))
        low, high = min(low, number := boxed.digits.scaleb(boxed.exponent)), max(high, number)
    return Quantity(low.scaleb(-exponent), unit, exponent), Quantity(high.scaleb(-exponent), unit, exponent)


def is_accepted(problem: Problem, unknown: Unknown, value: Scalar, answer: Scalar) -> bool:
    if not abs(value) < 1e200:
        return False
    if isinstance(value, complex) or isinstance(answer, complex):
        return abs(answer - value) <= allowance(problem, unknown, value)
    low, high = (end.si for end in accepted(problem, unknown, value))
    slack = 1e-12 * max(abs(low), abs(high))
    return low - slack <= answer <= high + slack


def _kind(problem: Problem, name: str) -> Literal["number", "choice", "verdict", "judged"]:
    if name in problem.choices:
        return "choice"
    if name in problem.verdicts:
        return "verdict"
    unknown = problem.unknowns.get(name)
    return "number" if unknown and not unknown.of and not unknown.formula else "judged"
