"""The marks as documents: the list to publish, the statistics, and each student's feedback."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from statistics import median

from derive.document.key.answer_box import verdict_sentence
from derive.document.localised import LocalisedSolution
from derive.document.marker_notes import mistake_text, points_text, right_letters, what_is_asked
from derive.document.paper import exam_header
from derive.document.problem import title
from derive.marking.gradebook import Gradebook, MarkedPaper, MarkedProblem
from derive.marking.judge import Marked
from derive.marking.statistics import BINS, histogram, mean, problem_figures
from derive.marking.tables import grade_cell, percent
from derive.page.blocks import Answer, Block, Document, Figure, Header, Heading, Item, Items, Paragraph, Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.picture import Lettering, Path, Picture, Stroke
from derive.source.spreadsheet import as_typed
from derive.source.text.language import Language

_WIDTH, _HEIGHT, _MARGIN = 380.0, 150.0, 24.0


class Reports:
    """`letters` stand in for those that the fonts lack."""

    def __init__(self, book: Gradebook, papers: Sequence[MarkedPaper], letters: dict[int, str]) -> None:
        self._book, self._papers, self._letters = book, papers, letters
        self._language = book.exam.language
        self._present = [paper for paper in papers if paper.attendance == "present"]
        self._header = exam_header(book.exam.stored.planned.exam, self._language)

    def public_list(self) -> Document:
        """Without names, and in the order of the numbers, which does not give them away."""
        book, language = self._book, self._language
        entries, outside = book.exam.stored.planned.exam.entries, book.grading.outside if book.grading else {}
        by_number = all(paper.student_number for paper in self._present)
        head = [self._phrase("column_student" if by_number else "column_variant")]
        head += [f"{k}." for k in range(1, len(entries) + 1) if not book.exam.stored.planned.exam.shuffle]
        head += [*([self._phrase("column_exam"), *outside] if outside else []), self._phrase("column_total"), "%"]
        head += [self._phrase("column_grade")] * bool(book.grading)

        def row(paper: MarkedPaper) -> list[str]:
            own = [one and one[0] for one in paper.points if not book.exam.stored.planned.exam.shuffle]
            own += [paper.total and paper.total[0], *map(paper.outside.get, outside)] if outside else []
            numbers = [*own, paper.overall, None if paper.percent is None else percent(paper.percent)]
            cells = [language.number(one) if isinstance(one, Decimal) else "?" for one in numbers]
            return [paper.student_number or paper.id, *cells, *[self._grade(paper.grade)] * bool(book.grading)]

        rows = sorted(map(row, self._present), key=lambda row: re.sub(r"\d+", lambda n: n[0].zfill(20), row[0]))
        return self._document("results", [self._table(head, rows), *self._rules()])

    def statistics(self) -> Document:
        language, grading = self._language, self._book.grading
        totals = [paper.overall for paper in self._present if paper.overall is not None]
        facts = [self._phrase("sat", n=str(len(self._present)))]
        if away := sum(paper.attendance != "present" and bool(paper.name) for paper in self._papers):
            facts.append(self._phrase("not_sat", n=str(away)))
        if totals:
            figures = {"mean": mean(totals), "median": median(totals).normalize() + 0, "most": self._book.most}
            facts.append(self._phrase("mean_and_median", **{name: language.number(x) for name, x in figures.items()}))
        blocks: list[Block] = [Paragraph((Span(" ".join(facts)),)), Figure(self._histogram(), self._text("spread"))]
        if grading:
            counts, grades = Counter(paper.grade for paper in self._present), [grading.fail, *grading.passes]
            row = [self._phrase("column_students"), *(str(counts[grade]) for grade in grades)]
            blocks.append(self._table([self._phrase("column_grade"), *map(self._grade, grades)], [row]))
        problems = problem_figures(self._book, self._papers)
        head = tuple(self._text(f"column_{name}") for name in ("problem", "students", "mean", "full"))
        rows = [
            (
                (Span(f"{one.number}. "), *one.title),
                *((Span(cell),) for cell in (str(one.count), self._out_of(one.mean, one.most), str(one.full))),
            )
            for one in problems
        ]
        blocks += [Tabular(head, tuple(rows), left=(0,))] if rows else []
        items = [
            Item("•", (*one.title, Span(": "), *joined([(*text, Span(f" ({n})")) for text, n in one.mistakes], "; ")))
            for one in problems
            if one.mistakes
        ]
        blocks += [Heading(self._text("commonest"), 2), Items(tuple(items))] if items else []
        return self._document("statistics", [*blocks, *self._rules()])

    def feedback(self, paper: MarkedPaper) -> Document:
        language, blocks = self._language, list[Block]()
        for problem in paper.problems:
            blocks += self._problem(problem)
        lines = [f"{name}: {self._out_of(paper.outside.get(name), most)}" for name, most in self._outside()]
        lines.append(f"{self._phrase('column_total')}: {self._out_of(paper.overall, self._book.most)}")
        lines[-1] += "" if paper.percent is None else f" ({language.number(percent(paper.percent))}\u00a0%)"
        lines += [f"{self._phrase('column_grade')}: {self._grade(paper.grade)}"] * bool(self._book.grading)
        (name, _), (number, _) = self._header.student
        student = ((name, self._printed(paper.name)), (number, self._printed(paper.student_number)))
        document = self._document("feedback", [*blocks, Answer((Span(self._printed(".   ".join(lines))),))])
        assert document.header is not None
        variant = language.phrase("variant", id=self._printed(paper.id.partition("#")[0]))
        header = replace(document.header, variant=variant, student=tuple(pair for pair in student if pair[1]))
        label = " · ".join(filter(None, (variant, self._printed(paper.name))))
        return replace(document, header=header, title=label, footer=label)

    def _problem(self, problem: MarkedProblem) -> list[Block]:
        question, language = problem.question, self._language
        localised = LocalisedSolution(question.model, question.worked, language, question.number)
        letters = right_letters(localised, question)

        def row(one: Marked) -> tuple[Inline, ...]:
            reason = mistake_text(localised, one.mistake) if one.mistake else self._text(f"result_{one.result}")
            return (
                what_is_asked(localised, one.mark),
                (Span(self._printed(as_typed(one.typed)) if one.mark.kind in ("number", "choice") else ""),),
                (Span(letters[one.mark.key]),) if one.mark.key in letters else right_answer(localised, one),
                joined([reason, (Span(self._printed(one.remark)),) if one.remark else ()], ": "),
                (Span(self._out_of(None if one.error else one.points[0], one.mark.points[0])),),
            )

        head = tuple(self._text(f"column_{name}") for name in ("quantity", "yours", "right", "notes", "points"))
        rows = [row(one) for one in problem.rows if any(one.mark.points) or one.typed or one.remark]
        heading = joined([localised.phrase("problem", number=str(question.number)), title(localised)], " ")
        worth = points_text(language, problem.points) if problem.points else "?"
        return [Heading(heading, 1, (Span(worth),)), *([Tabular(head, tuple(rows), left=(3,))] if rows else [])]

    def _histogram(self) -> Picture:
        counts, grading = histogram(self._papers), self._book.grading
        width, tallest = _WIDTH - 2 * _MARGIN, max(*counts, 1)
        strokes: list[Stroke] = []

        def at(share: float) -> float:
            return _MARGIN + width * share

        for grade, least in grading.passes.items() if grading else ():
            x = at(float(least) / 100)
            strokes.append(Path((((x, _MARGIN), (x, _HEIGHT + _MARGIN)),), 0.5, "dashed", 0.3))
            strokes.append(Lettering(((Span(self._grade(grade), bold=True),),), (x + 3, _HEIGHT + _MARGIN), (0, 1)))
        for k, count in enumerate(counts):
            left, right, top = at(k / BINS), at((k + 1) / BINS), _MARGIN + (_HEIGHT - 32) * count / tallest
            if count:
                bar = ((left, _MARGIN), (left, top), (right, top), (right, _MARGIN))
                strokes.append(Path((bar,), 0.5, fill=0.82, closed=True))
                strokes.append(Lettering(((Span(str(count)),),), ((left + right) / 2, top + 3), (0.5, 0), backed=True))
        strokes.append(Path((((at(0), _MARGIN), (at(1), _MARGIN)),)))
        ticks = [f"{math.floor(100 * k / BINS)}{' %' * (k == BINS)}" for k in range(BINS + 1)]
        strokes += [Lettering(((Span(tick),),), (at(k / BINS), _MARGIN - 5), (0.5, 1)) for k, tick in enumerate(ticks)]
        return Picture(_WIDTH, _HEIGHT + _MARGIN + 2, tuple(strokes))

    def _rules(self) -> list[Block]:
        """What a student needs to check the grade."""
        language, grading = self._language, self._book.grading
        lines = [self._phrase("total_points", n=language.number(self._book.most)) + "."]
        if grading:
            steps = [
                f"{self._grade(name)} (≥\u00a0{language.number(least)}\u00a0%)"
                for name, least in grading.passes.items()
            ]
            lines.append(f"{self._phrase('column_grade')}: {'; '.join(steps)}.")
        notes: list[Inline] = [(Span(self._printed(" ".join(lines))),)]
        for one in problem_figures(self._book, self._papers) if self._book.exam.rulings else ():
            if ruling := self._book.exam.rulings.get(one.number - 1):
                notes.append((Span(f"{one.number}. "), *one.title, Span(f": {self._phrase(f'result_{ruling}')}.")))
        return [Paragraph(note, "note") for note in notes]

    def _document(self, name: str, blocks: Sequence[Block]) -> Document:
        words, whole = self._phrase(name), self._header
        header = Header(
            whole.institution, whole.department, whole.course, whole.title, words, whole.lecturer, whole.date
        )
        return Document(self._language.code, "sheet", words, tuple(blocks), replace(header, logo=whole.logo), words)

    def _table(self, head: Sequence[str], rows: Sequence[Sequence[str]]) -> Tabular:
        first, *rest = (tuple((Span(self._printed(cell)),) for cell in row) for row in (head, *rows))
        return Tabular(first, tuple(rest), left=(0,))

    def _outside(self) -> list[tuple[str, Decimal]]:
        return list(self._book.grading.outside.items()) if self._book.grading else []

    def _out_of(self, points: Decimal | None, most: Decimal) -> str:
        return f"{'?' if points is None else self._language.number(points)}\u00a0/\u00a0{self._language.number(most)}"

    def _grade(self, grade: str) -> str:
        return grade_text(grade, self._language) or "?"

    def _printed(self, text: str) -> str:
        return text.translate(self._letters)

    def _phrase(self, key: str, **slots: str) -> str:
        return self._language.phrase(key, **slots)

    def _text(self, key: str) -> Inline:
        return (Span(self._phrase(key)),)


def grade_text(grade: str, language: Language) -> str:
    cell = grade_cell(grade)
    return language.number(cell) if isinstance(cell, Decimal) else cell


def right_answer(localised: LocalisedSolution, one: Marked) -> Inline:
    name, case = one.mark.name, one.mark.case
    if name in case.verdicts:
        return verdict_sentence(localised, name, case.verdicts[name], case)
    return (Formula(localised.answer(name, case)),) if name in case.values and one.mark.kind == "number" else ()
