"""What no single cell shows, but the class as a whole does."""

from collections.abc import Sequence

from derive.errors import listing
from derive.marking.answer_sheet import ReadSheet
from derive.marking.gradebook import Gradebook, MarkedPaper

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
    typed = {problem.entry for paper in present for problem in paper.problems if problem.is_typed}
    for k in range(len(book.exam.stored.planned.exam.entries)):
        if k not in typed and k not in book.exam.rulings and len(present) > 2:
            found.append(f"nobody has a result for problem {k + 1} of the exam file, so it counts as 0 for all")
    if unmarked := [paper for paper in papers if paper.attendance == "unmarked" and paper.name]:
        word = book.exam.language.phrase("absent")
        found.append(
            f"no result is typed for {_some(unmarked)}, who get no points and no grade. "
            f"Type `{word}` for one who was absent, and - for one who handed in nothing."
        )
    for name in book.grading.outside if book.grading else ():
        if lacking := [paper for paper in present if paper.outside.get(name) is None and not paper.doubts]:
            found.append(
                f"no grade without the points for {listing([name])}: {_some(lacking)}. Give them by --outside."
            )
    return found


def _some(papers: Sequence[MarkedPaper]) -> str:
    names = [f"{paper.id} {paper.name}".strip() for paper in papers[:_NAMED]]
    return ", ".join(names) + f" and {len(papers) - _NAMED} more" * (len(papers) > _NAMED)
