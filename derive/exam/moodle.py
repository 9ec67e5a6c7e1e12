"""An exam's problems as a question bank for Moodle."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby, pairwise
from operator import attrgetter

from derive.document.marker_notes import mistake_text, notes, option_text
from derive.document.marking_scheme import (
    Option,
    Question,
    ScoredItem,
    accepted,
    allowance,
    is_accepted,
    points_of_part,
    shared_out,
)
from derive.document.paper import LocalisedQuestion
from derive.document.problem import question_of, solution, statement, title
from derive.exam.distractors import draw_options
from derive.exam.draw import draw
from derive.exam.variants import PlannedExam, numbered
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.phasors import in_polar_form
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Fence, Math, Operator, Sign, row
from derive.render.moodle import ChoiceField, Interval, MoodleQuestion, NumberField, moodle_xml
from derive.render.text import inline_text
from derive.solver.confirm import confirmed
from derive.solver.planned_problem import PlannedProblem
from derive.source.text.language import Language


def export_moodle(planned: PlannedExam, count: int, seed: int, language: Language) -> bytes:
    """A category for each problem, with its variants. Variants that come out alike are written once."""
    exam, occurrences, categories = planned.exam, Counter[str](), []
    exam.require_language(language.code)
    for number, (entry, models) in enumerate(zip(exam.entries, planned.models, strict=True), 1):
        for model in models:
            name = model.problem.id
            questions = list(
                _questions(model, entry.points[0] or entry.points[-1], count, seed, occurrences[name], language)
            )
            categories.append(((exam.id, f"{number} {name}"), questions))
            occurrences[name] += 1
    return moodle_xml(categories, language.code)


def _questions(
    model: PlannedProblem, points: Decimal, count: int, seed: int, occurrence: int, language: Language
) -> Iterator[MoodleQuestion]:
    seen: set[str] = set()
    for sitter in numbered(count):
        worked = draw(model, seed, sitter.id, occurrence)
        if (content := str(worked.inputs)) in seen:
            continue
        seen.add(content)
        confirmed(worked)
        one = LocalisedQuestion(
            Question(model, worked, 1, (points,), draw_options(model, worked, seed, sitter.id, occurrence)), language
        )
        answers = [mark for mark in one.scheme if mark.is_answer]
        # A formula can only be judged by a person, and with it the whole question.
        fields = () if any(mark.kind == "judged" for mark in answers) else _all_fields(one, answers)
        has_numbers = any(isinstance(field, NumberField) for field in fields)
        name = f"{inline_text(title(one.localised)) or model.problem.id} {sitter.id}"
        yield MoodleQuestion(
            name,
            statement(one.localised, with_parts=False) if fields and model.problem.parts else one.statement,
            fields,
            solution(one.localised) if fields else (*one.solved, *notes(one.localised, one.question, one.scheme)),
            points,
            # Under an English interface, Moodle takes a comma for the mark of thousands.
            one.localised.phrase("decimal_point") if language.decimal == "," and has_numbers else (),
        )


def _all_fields(one: LocalisedQuestion, answers: Sequence[ScoredItem]) -> tuple[NumberField | ChoiceField, ...]:
    """The fields of a part stand under its question, and share all its points."""
    found: list[NumberField | ChoiceField] = []
    for part, own in groupby(answers, lambda mark: mark.part):
        fields = [field for mark in own for field in _fields(one, mark)]
        if part:
            weights = shared_out(points_of_part(one.scheme, part)[0], [float(f.weight) or 1e-9 for f in fields])
            fields = [replace(field, weight=weight) for field, weight in zip(fields, weights, strict=True)]
            question = (Span(f"{one.localised.part_label(part)} "), *question_of(one.localised, part.label))
            fields[0] = replace(fields[0], question=question)
        found += fields
    return tuple(found)


def _fields(one: LocalisedQuestion, mark: ScoredItem) -> list[NumberField | ChoiceField]:
    localised, problem, case = one.localised, one.localised.problem, mark.case
    label: Inline = (
        (Span(f"{localised.case_label(case)} "),) if mark.key != mark.name and not problem.cases_are_parts else ()
    )
    if mark.kind != "number":
        options = one.question.options.get(mark.key) or [
            Option(outcome, outcome == case.verdicts[mark.name]) for outcome in problem.verdicts[mark.name].outcomes
        ]
        return [
            ChoiceField(
                label, tuple((option_text(localised, mark.name, o, case), o.right) for o in options), mark.points[0]
            )
        ]

    unknown, value, symbol = problem.unknowns[mark.name], case.values[mark.name], localised.notation.symbol(mark.name)
    unit: Inline = (Formula(localised.notation.unit(unknown.unit)),) if unknown.unit.parts else ()

    def field(sought: Math, right: Interval, mistakes: tuple[Interval, ...] = ()) -> NumberField:
        return NumberField((*label, Formula(row(sought, Sign("=")))), unit, right, mistakes, mark.points[0])

    def around(centre: float) -> Interval:
        low, high = (end.digits.scaleb(end.exponent) for end in accepted(problem, unknown, centre))
        return Interval(low, high)

    if isinstance(value, complex):
        reach = Decimal(str(rounded(allowance(problem, unknown, value), unknown.unit, 2).number))
        if unknown.polar:
            exact = in_polar_form(value, unknown.unit, 6)
            size, angle = (Decimal(str(part.number)) for part in (exact.first, exact.second))
            turn = Decimal(f"{math.degrees(reach / (size or 1)):.2g}")
            phase = field(row(Operator("arg"), Fence("(", symbol, ")")), Interval(angle - turn, angle + turn))
            return [
                field(Fence("|", symbol, "|"), Interval(size - reach, size + reach)),
                replace(phase, after=(Span("°"),)),
            ]
        parts = {
            name: Decimal(str(rounded(x, unknown.unit, 6).number))
            for name, x in (("Re", value.real), ("Im", value.imag))
        }
        return [
            field(row(Operator(name), Fence("(", symbol, ")")), Interval(x - reach, x + reach))
            for name, x in parts.items()
        ]
    mistakes = [
        replace(around(wrong), feedback=mistake_text(localised, name))
        for name, worked in one.question.model.mistaken(localised.worked.inputs).items()
        if not is_accepted(
            problem, unknown, value, wrong := worked.cases[localised.worked.cases.index(case)].values[mark.name].real
        )
    ]
    printed = localised.rounded(mark.name, case)
    return [field(symbol, replace(around(value), centre=printed.digits.scaleb(printed.exponent)), _apart(mistakes))]


def _apart(mistakes: Sequence[Interval]) -> tuple[Interval, ...]:
    """Moodle takes the first that fits. So neighbours meet halfway, and equal ones name both mistakes."""
    ends = attrgetter("low", "high")
    whole = [
        Interval(*span, joined([one.feedback for one in same], "; "))
        for span, same in groupby(sorted(mistakes, key=ends), ends)
    ]
    cut = list(whole)
    for k, (one, other) in enumerate(pairwise(whole)):
        if other.low < one.high:
            middle = (one.low + one.high + other.low + other.high) / 4
            cut[k], cut[k + 1] = replace(cut[k], high=middle), replace(other, low=middle)
    return tuple(cut)
