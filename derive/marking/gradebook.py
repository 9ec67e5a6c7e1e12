"""The journal into points and grades. They are never stored, so each route to them gives the same."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal

from derive.document.marking_scheme import Question
from derive.document.paper import Sitter
from derive.errors import DeriveError, Place
from derive.exam.variants import Variant
from derive.marking.journal import ABSENT, NAME, Journal, Said, ScriptCell
from derive.marking.judge import Marked, Typed, mark_question, points_up_to
from derive.marking.merging import agree
from derive.marking.printed_exam import PrintedExam
from derive.source.exam.grades import Grading
from derive.source.spreadsheet import folded

Points = tuple[Decimal, ...] | None  # on each scale; None where the marker has a question to answer
Attendance = Literal["present", "absent", "unmarked"]


def added(parts: Sequence[Points]) -> Points:
    known = [part for part in parts if part is not None]
    if len(known) < len(parts):
        return None
    return tuple(sum(column, Decimal(0)).normalize() + 0 for column in zip(*known, strict=True))


def first_scale(points: Points) -> float | None:
    return None if points is None else float(points[0])


@dataclass(frozen=True)
class MarkedProblem:
    question: Question
    entry: int  # its position in the exam file
    rows: Sequence[Marked]
    is_typed: bool

    @property
    def is_settled(self) -> bool:
        return self.is_typed or any(one.result in ("awarded", "annulled") for one in self.rows)

    @property
    def points(self) -> Points:
        return added([None if one.error else one.points for one in self.rows])


@dataclass(frozen=True)
class MarkedPaper:
    """One student's script. One who is not `present` has no total and no grade."""

    id: str
    name: str
    student_number: str
    attendance: Attendance
    problems: Sequence[MarkedProblem]  # in the order of the paper
    outside: Mapping[str, Decimal | None]
    percent: Fraction | None = None
    grade: str = ""
    doubts: Sequence[DeriveError] = ()  # about the script as a whole

    @property
    def sitter(self) -> Sitter:
        return Sitter(self.id, self.name)

    @property
    def by_entry(self) -> list[MarkedProblem]:
        """In the order of the exam file."""
        return sorted(self.problems, key=lambda problem: problem.entry)

    @property
    def points(self) -> list[Points]:
        return [problem.points for problem in self.problems]

    @property
    def total(self) -> Points:
        return None if self.doubts else added(self.points)

    @property
    def overall(self) -> Decimal | None:
        """On the first scale, with the points from outside the exam."""
        total = added([self.total and self.total[:1], *(None if p is None else (p,) for p in self.outside.values())])
        return total[0] if total and self.attendance == "present" else None

    @property
    def errors(self) -> list[DeriveError]:
        return [*self.doubts, *(one.error for problem in self.problems for one in problem.rows if one.error)]


def grading_as_data(grading: Grading) -> dict[str, Any]:
    passes, outside = ({name: str(x) for name, x in part.items()} for part in (grading.passes, grading.outside))
    return {"fail": grading.fail, "passes": passes, "outside": outside}


class Gradebook:
    def __init__(self, exam: PrintedExam, journal: Journal) -> None:
        self.exam, self.journal = exam, journal
        listed = [variant.sitter for variant in exam.stored.variants if variant.sitter.name]
        self._by_name = {name_words(sitter.name): sitter for sitter in listed}
        self._by_number = {sitter.student_number: sitter for sitter in listed if sitter.student_number}

    @property
    def grading(self) -> Grading | None:
        """Those given after the exam, or else the exam file's."""
        if not (data := self.journal.settings.get("grades")):
            return self.exam.stored.planned.exam.grading
        passes, outside = ({name: Decimal(x) for name, x in data[part].items()} for part in ("passes", "outside"))
        return Grading(data["fail"], passes, outside)

    @property
    def most(self) -> Decimal:
        """On the first scale, without what is annulled, and with the points from outside the exam."""
        entries, rulings = self.exam.stored.planned.exam.entries, self.exam.rulings
        own = [entry.points[0] for k, entry in enumerate(entries) if rulings.get(k) != "annulled"]
        return sum([*own, *(self.grading.outside.values() if self.grading else ())], Decimal(0)).normalize() + 0

    def scripts(self) -> dict[str, Variant]:
        """Those in the journal and all listed students, in the order of the papers."""
        on_variant = self.journal.on_variants()
        return {
            script: variant
            for variant in self.exam.stored.variants
            for script in dict.fromkeys(
                [variant.sitter.id] * bool(variant.sitter.name) + on_variant.get(variant.sitter.id, [])
            )
        }

    def papers(self) -> list[MarkedPaper]:
        """A listed student who wrote on another paper is there once, with that one."""
        papers = [self.paper(script, variant) for script, variant in self.scripts().items()]
        present = Counter((paper.name, paper.student_number) for paper in papers if paper.attendance == "present")
        for k, paper in enumerate(papers):
            if paper.name and paper.attendance == "present" and present[paper.name, paper.student_number] > 1:
                remedy = "Correct the name on one, add student numbers to tell two people apart, or clear one script."
                doubt = DeriveError(f"`{paper.name}` has several scripts", Place(f"variant {paper.id}"), remedy)
                papers[k] = replace(paper, doubts=[doubt], percent=None, grade="")
        return [
            p for p in papers if p.attendance == "present" or not p.name or (p.name, p.student_number) not in present
        ]

    def paper(self, script: str, variant: Variant) -> MarkedPaper:
        cells = {spot: said for spot, said in self.journal.cells(script).items() if said}
        is_typed = any(spot.number and spot.column != "remark" for spot in cells)
        attendance: Attendance = "present" if is_typed else "absent" if ABSENT in cells else "unmarked"
        lacking = self.journal.lacking.get(script, frozenset()) if is_typed else frozenset()
        problems = []
        for task, question in zip(variant.tasks, self.exam.corrected(variant), strict=True):
            own = {spot: said for spot, said in cells.items() if spot.number == question.number}
            typed = {
                key: _missing(script, question.number, key) for number, key in lacking if number == question.number
            }
            typed |= {key: _typed(own, question.number, key) for key in {spot.key for spot in own}}
            printed = self.exam.stored.planned.models[task.entry][task.choice].problem
            rows = mark_question(question, typed, self.exam.language, printed)
            if is_typed and (ruling := self.exam.rulings.get(task.entry)):
                rows = [_ruled(one, ruling == "awarded") for one in rows]
            problems.append(MarkedProblem(question, task.entry, rows, any(spot.column != "remark" for spot in own)))
        name, number = self._who(script, variant)
        paper = MarkedPaper(script, name, number, attendance, problems, {})
        if is_typed and ABSENT in cells:
            cause = f"variant {script} is marked as absent, but has results"
            doubt = DeriveError(cause, Place(cells[ABSENT][0].place or script), "Clear this cell, or the results.")
            return replace(paper, doubts=[doubt])
        return self._graded(paper) if is_typed else paper

    def _who(self, script: str, variant: Variant) -> tuple[str, str]:
        """A typed name may come with a student number, and may be that of a listed student."""
        typed, sitter = self.journal.text(script, NAME), variant.sitter
        if script == sitter.id and (sitter.name or not typed):
            return typed or sitter.name, sitter.student_number
        found = re.search(r"\(([^()]*\d[^()]*)\)|(?<!\S)(?=\S*\d\S*\d\S*\d)([\w/-]+)", typed)
        number = (found[1] or found[2]) if found and name_words(typed) not in self._by_name else ""
        name = typed.replace(found[0], "").strip(" ,;") if found and number else typed
        listed = self._by_number.get(number or typed) or (None if number else self._by_name.get(name_words(name)))
        return (listed.name, listed.student_number) if listed else (name, number)

    def _graded(self, paper: MarkedPaper) -> MarkedPaper:
        grading, outside, doubts = self.grading, dict[str, Decimal | None](), []
        own = self._by_number.get(paper.student_number) or self._by_name.get(name_words(paper.name))
        for name, most in grading.outside.items() if grading else ():
            spot = ScriptCell(0, name, "outside")
            said = self.journal.cells(paper.id).get(spot) or self.journal.cells(own.id if own else "").get(spot)
            try:
                outside[name] = (
                    points_up_to(most, said[0].text, Place(said[0].place), f"for `{name}`") if said else None
                )
            except DeriveError as error:
                outside[name] = None
                doubts.append(error)
        paper = replace(paper, outside=outside, doubts=doubts)
        if paper.overall is None or not self.most:
            return paper
        percent = 100 * Fraction(paper.overall) / Fraction(self.most)
        return replace(paper, percent=percent, grade=grading.grade(percent) if grading else "")


def name_words(name: str) -> frozenset[str]:
    """The family name may come first or last."""
    return frozenset(folded(name).split())


def _ruled(one: Marked, is_awarded: bool) -> Marked:
    points = one.mark.points if is_awarded else (Decimal(0),) * len(one.points)
    return replace(one, result="awarded" if is_awarded else "annulled", points=points, mistake="", error=None)


def _missing(script: str, number: int, key: str) -> Typed:
    remedy = "Copy the row back from a new sheet, or give the other marker's sheet too."
    return Typed(
        doubt=DeriveError(f"no sheet has the row of `{key}` in problem {number}", Place(f"variant {script}"), remedy)
    )


def _typed(cells: Mapping[ScriptCell, Sequence[Said]], number: int, key: str) -> Typed:
    answers, points, remarks, strays = (
        cells.get(ScriptCell(number, key, column), ()) for column in ("answer", "points", "remark", "stray")
    )
    found = Typed(remark="; ".join(dict.fromkeys(said.text for said in remarks)))
    if answers:
        found = replace(found, text=answers[0].text, place=Place(answers[0].place), doubt=_conflict(answers))
    elif strays:
        cause = f"`{strays[0].text}` stands beside the column of the answers"
        found = replace(found, doubt=DeriveError(cause, Place(strays[0].place), "Move it there, or delete it."))
    if doubt := _conflict(points):
        return replace(found, doubt=doubt)
    return replace(found, points=(points[0].text, Place(points[0].place))) if points else found


def _conflict(entries: Sequence[Said]) -> DeriveError | None:
    if (other := next((said for said in entries if not agree(said.text, entries[0].text)), None)) is None:
        return None
    cause = f"conflict: `{entries[0].text}` here, but `{other.text}` in {other.place}"
    return DeriveError(cause, Place(entries[0].place), "Correct or clear one of them, and mark that sheet again.")
