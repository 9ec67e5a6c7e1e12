"""What no single cell shows, but the class as a whole does."""

from collections.abc import Sequence

from derive.document.marking_scheme import is_accepted
from derive.errors import listing
from derive.marking.answer_sheet import ReadSheet
from derive.marking.gradebook import Gradebook, MarkedPaper
from derive.marking.merging import BY_HAND

_NAMED = 8


def doubts_about_all(book: Gradebook, papers: Sequence[MarkedPaper], sheets: Sequence[ReadSheet]) -> list[str]:
    present, found = [paper for paper in papers if paper.attendance == "present"], []
    if not present:
        return []
    results = [one.result for paper in present for problem in paper.problems for one in problem.rows if one.typed]
    right, wrong = results.count("right"), results.count("wrong") + results.count("carried")
    if wrong > 3 + 6 * right:
        remedy = "Check that it was made for this build of the exam: it has no paper codes to tell."
        found += [f"{one.path}: hardly any result is right. {remedy}" for one in sheets if one.is_unchecked]
    found += filter(None, (_misplaced(papers, k) for k in range(len(papers))))
    typed = {problem.entry for paper in present for problem in paper.problems if problem.is_typed}
    for k in range(len(book.exam.stored.planned.exam.entries)):
        if k not in typed and k not in book.exam.rulings and len(present) > 2:
            found.append(f"nobody has a result for problem {k + 1} of the exam file, so it counts as 0 for all")
    if begun := [paper for paper in present if _is_half_marked(book, paper)]:
        found.append(
            f"not every problem is marked for {_some(begun)}, and those count as 0. "
            "For a blank one, press B in the studio or type - on the sheet."
        )
    for name in book.grading.outside if book.grading else ():
        if lacking := [paper for paper in present if paper.outside.get(name) is None and not paper.doubts]:
            found.append(
                f"no grade without the points for {listing([name])}: {_some(lacking)}. Read them in (--outside)."
            )
    return found


def unmarked_students(book: Gradebook, papers: Sequence[MarkedPaper]) -> list[str]:
    unmarked = [paper for paper in papers if paper.attendance == "unmarked" and paper.name]
    if not unmarked or all(paper.attendance != "present" for paper in papers):
        return []
    return [
        f"no result is typed for {_some(unmarked)}, which means no points and no grade. "
        f"Type `{book.exam.language.phrase('absent')}` for one who was absent, and - for one who handed in nothing."
    ]


def _is_half_marked(book: Gradebook, paper: MarkedPaper) -> bool:
    """In the studio. On a sheet, an empty problem is the usual way to say that the student has left it out."""
    cells = book.journal.cells(paper.id)
    is_by_hand = any(said.source == BY_HAND for spot in cells if spot.number for said in cells[spot])
    return is_by_hand and not all(problem.is_settled for problem in paper.problems)


def _some(papers: Sequence[MarkedPaper]) -> str:
    names = [f"{paper.id} {paper.name}".strip() for paper in papers[:_NAMED]]
    return "; ".join(names) + f" and {len(papers) - _NAMED} more" * (len(papers) > _NAMED)


def _misplaced(papers: Sequence[MarkedPaper], k: int) -> str:
    """Results that are wrong here and right for the student above or below."""
    wrong = [
        (p.entry, one) for p in papers[k].problems for one in p.rows if one.value is not None and one.mark.is_answer
    ]
    for other in (*papers[max(k - 1, 0) : k], *papers[k + 1 : k + 2]) if len(wrong) > 1 else ():
        theirs = {
            (p.entry, one.mark.key): (p.question.worked.problem, one.mark) for p in other.problems for one in p.rows
        }
        hits = [
            is_accepted(problem, problem.unknowns[mark.name], mark.case.values[mark.name], one.value or 0)
            for entry, one in wrong
            if (pair := theirs.get((entry, one.mark.key))) and pair[1].kind == "number"
            for problem, mark in [pair]
        ]
        if sum(hits) > max(1, len(wrong) / 2):
            return (
                f"the wrong results of {_some([papers[k]])} are right for {_some([other])}. Are they in the right rows?"
            )
    return ""
