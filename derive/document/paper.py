"""Whole documents: a student's paper, its key, and one problem with its solution."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from derive.document.localised import LocalisedSolution
from derive.document.marker_notes import choices, notes, points_text, right_letters
from derive.document.marking_scheme import Question, ScoredItem, marks, points_of_part
from derive.document.problem import solution, statement, title
from derive.page.blocks import Block, Document, Header, Heading
from derive.page.inline import Span, joined
from derive.source.exam.load import Exam
from derive.source.text.language import Language

_LOGO_WIDTH = 60  # points


@dataclass(frozen=True)
class Sitter:
    """Whose paper it is. Without a roster there is no name, and the id is the variant's number."""

    id: str
    name: str = ""
    is_counted: bool = False  # the list had names alone, so the id is a variant's number here too

    @property
    def student_number(self) -> str:
        return self.id if self.name and not self.is_counted else ""


class LocalisedQuestion:
    """A question in one language, with what its paper, its key and the marker's sheet all need."""

    def __init__(self, question: Question, language: Language, with_data: bool | None = None) -> None:
        self.question = question
        self._with_data = with_data
        self.localised = LocalisedSolution(question.model, question.worked, language, question.number)
        self.scheme: list[ScoredItem] = marks(question)
        worth = {part.label: points_of_part(self.scheme, part) for part in question.worked.problem.parts}
        self.statement = statement(
            self.localised, {label: (Span(points_text(language, p)),) for label, p in worth.items() if p}
        )

    def heading(self) -> Heading:
        localised, points = self.localised, self.question.points
        language = localised.language
        worth = language.plural("points", points[0]) if len(points) == 1 else points_text(language, points)
        return Heading(
            joined([localised.phrase("problem", number=str(localised.number)), title(localised)], " "),
            1,
            (Span(worth),),
        )

    def asked(self, *, in_key: bool) -> tuple[Block, ...]:
        return (*self.statement, *choices(self.localised, self.question, in_key=in_key))

    @cached_property
    def solved(self) -> tuple[Block, ...]:
        language = self.localised.language
        asides = {mark.key: (Span(points_text(language, mark.points)),) for mark in self.scheme if any(mark.points)}
        return solution(
            self.localised, asides, with_data=self._with_data, letters=right_letters(self.localised, self.question)
        )


def exam_header(exam: Exam, language: Language) -> Header:
    """What all papers of an exam share."""
    words = {name: entry.in_language(language.code) for name, entry in exam.header.items()}
    course, code, lecturer = (words.pop(name, "") for name in ("course", "code", "lecturer"))
    totals = [sum(column[1:], column[0]) for column in zip(*(entry.points for entry in exam.entries), strict=True)]
    if exam.scales:
        names = [scale.in_language(language.code) for scale in exam.scales]
        total = " / ".join(
            f"{language.number(n.normalize() + 0)} ({name})" for n, name in zip(totals, names, strict=True)
        )
    else:
        total = language.number(totals[0].normalize() + 0)
    logo = None
    if exam.logo:
        from derive.page.picture import image_picture

        logo = image_picture(exam.logo[0], _LOGO_WIDTH, exam.logo[1])
    return Header(
        course=f"{course} ({code})" if course and code else course or code,
        lecturer=language.phrase("lecturer", name=lecturer) if lecturer else "",
        date=language.date(exam.date) if exam.date else "",
        duration=_duration(exam, language),
        total=language.phrase("total_points", n=total),
        logo=logo,
        institution=words.get("institution", ""),
        department=words.get("department", ""),
        title=words.get("title", ""),
        instructions=language.bind(words.get("instructions", "")),
        student=(
            (language.phrase("student_name"), ""),
            (words.get("student_number") or language.phrase("student_number"), ""),
        ),
    )


def paper(header: Header, sitter: Sitter, questions: Sequence[LocalisedQuestion], language: Language) -> Document:
    blocks = [block for one in questions for block in (one.heading(), *one.asked(in_key=False))]
    student = _student(header, sitter)
    variant = language.phrase("variant", id=sitter.id)
    header = replace(header, variant=variant, student=student)
    return Document(language.code, "exam", _title(variant, sitter), tuple(blocks), header, _title(variant, sitter))


def key(
    header: Header, sitter: Sitter, questions: Sequence[LocalisedQuestion], language: Language, *, plain: bool = False
) -> Document:
    """A `plain` one is for students: it has no notes for the marker."""
    blocks: list[Block] = []
    for one in questions:
        blocks += (one.heading(), *one.asked(in_key=True), Heading(one.localised.phrase("solution"), 2), *one.solved)
        blocks += () if plain else notes(one.localised, one.question, one.scheme)
    student = _student(header, sitter)
    variant, kind = language.phrase("variant", id=sitter.id), language.phrase("key")
    header = replace(header, subtitle=kind, variant=variant, student=student if sitter.name else (), instructions="")
    footer = f"{_title(variant, sitter)} · {kind}"
    return Document(language.code, "key", footer, tuple(blocks), header, footer)


def solution_document(question: Question, language: Language) -> Document:
    """As `derive solve` prints it: with the statement where there is one, and without points."""
    localised = LocalisedSolution(question.model, question.worked, language, question.number)
    blocks: list[Block] = [Heading(title(localised) or (Span(localised.problem.id),))]
    if localised.text.statement:
        blocks += (
            *statement(localised),
            *choices(localised, question, in_key=True),
            Heading(localised.phrase("solution"), 2),
        )
    return Document(
        language.code,
        "solution",
        localised.problem.id,
        (*blocks, *solution(localised, letters=right_letters(localised, question) if localised.text.statement else {})),
    )


def _student(header: Header, sitter: Sitter) -> tuple[tuple[str, str], ...]:
    (name, _), (number, _) = header.student
    return (name, sitter.name), (number, sitter.student_number)


def _title(variant: str, sitter: Sitter) -> str:
    return f"{variant} · {sitter.name}" if sitter.name else variant


def _duration(exam: Exam, language: Language) -> str:
    if not exam.minutes:
        return ""
    *first, last = exam.minutes
    return language.phrase("duration", time=" / ".join([*map(str, first), language.plural("minutes", Decimal(last))]))
