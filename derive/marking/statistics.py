"""How the class did: the spread of the results, and each problem's mean and commonest mistakes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from derive.document.localised import LocalisedSolution
from derive.document.marker_notes import mistake_text
from derive.document.problem import title
from derive.marking.gradebook import Gradebook, MarkedPaper, MarkedProblem
from derive.page.inline import Formula, Inline, Span

BINS = 10
_COMMONEST = 3


@dataclass(frozen=True)
class ProblemFigures:
    number: int  # in the exam file
    title: Inline
    count: int
    mean: Decimal
    most: Decimal
    full: int  # students with all its points
    mistakes: Sequence[tuple[Inline, int]]


def histogram(papers: Sequence[MarkedPaper]) -> list[int]:
    """The students in each tenth of the points. The last holds 100 % too."""
    counts = Counter(min(int(p.percent * BINS / 100), BINS - 1) for p in papers if p.percent is not None)
    return [counts[k] for k in range(BINS)]


def mean(values: Sequence[Decimal]) -> Decimal:
    return round(sum(values, Decimal(0)) / len(values), 2).normalize() + 0


def problem_figures(book: Gradebook, papers: Sequence[MarkedPaper]) -> list[ProblemFigures]:
    """Each problem of a pool has its own."""
    groups: dict[tuple[int, str], list[MarkedProblem]] = {}
    for problem in (one for paper in papers if paper.attendance == "present" for one in paper.problems if one.points):
        groups.setdefault((problem.entry, problem.question.worked.problem.id), []).append(problem)
    return [_figures(book, own) for _, own in sorted(groups.items())]


def _figures(book: Gradebook, problems: Sequence[MarkedProblem]) -> ProblemFigures:
    """A student counts once for a declared mistake, or else for the first result that is wrong."""
    question = problems[0].question
    localised = LocalisedSolution(question.model, question.worked, book.exam.language)
    counts = Counter[Inline]()
    for problem in problems:
        named = {one.mistake for one in problem.rows if one.mistake}
        counts.update(mistake_text(localised, name) for name in sorted(named))
        wrong = next((one.mark for one in problem.rows if one.result == "wrong"), None)
        if wrong and not named and wrong.name in localised.problem.unknowns:
            counts[localised.phrase("first_wrong", symbol=(Formula(localised.notation.symbol(wrong.name)),))] += 1
    points = [problem.points[0] for problem in problems if problem.points]
    name, most = title(localised) or (Span(localised.problem.id),), question.points[0]
    return ProblemFigures(
        problems[0].entry + 1, name, len(points), mean(points), most, points.count(most), counts.most_common(_COMMONEST)
    )
