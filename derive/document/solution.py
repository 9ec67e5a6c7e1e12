"""One problem with its solution, as `derive solve` prints it."""

from derive.document.blocks import Block, Document, Heading, Span
from derive.document.problem import solution, statement, title
from derive.document.wording import Wording


def solution_document(wording: Wording, options: tuple[Block, ...] = ()) -> Document:
    stated = (*statement(wording), *options) if wording.text.statement else ()
    heading = Heading(title(wording) or (Span(wording.problem.id),))
    between = (Heading(wording.phrase("solution"), 2),) if stated else ()
    return Document(
        wording.language.code, "solution", wording.problem.id, (heading, *stated, *between, *solution(wording))
    )
