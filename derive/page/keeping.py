"""Which blocks must stand on one page with the block after them. Both engines follow this."""

from collections.abc import Sequence
from itertools import pairwise

from derive.page.blocks import Answer, Block, Display, Document, Figure, Heading, Items, Paragraph, Tabular

_MOST_POINTS = 420  # of figures and tables that are moved together with a statement
_MOST_BACK = 3  # blocks
_ROW = 18  # points


def kept_with_next(document: Document) -> list[bool]:
    """An answer box stays with its last lines, a figure with its problem, and no page is left with one line."""
    blocks = document.blocks
    kept = [_leads(block, after) for block, after in pairwise(blocks)] + [False]
    starts = [k for k, block in enumerate(blocks) if isinstance(block, Heading)]
    for start, end in pairwise([*starts, len(blocks)]):
        part = blocks[start:end]
        if not any(isinstance(block, Display | Answer) and _is_worked(block) for block in part):
            kept[start : start + _whole_statement(part)] = [True] * _whole_statement(part)
    for k in (k for k, block in enumerate(blocks) if isinstance(block, Answer)):
        _keep_back(blocks, kept, k)
    if blocks and not any(isinstance(block, Answer) for block in blocks[starts[-1] if starts else 0 :]):
        _keep_back(blocks, kept, len(blocks) - 1)
    return kept[: len(blocks)]


def _leads(block: Block, after: Block) -> bool:
    if isinstance(block, Heading) or (isinstance(block, Paragraph) and block.role == "lead"):
        return True
    if isinstance(after, Paragraph):  # what is said of an answer stays with it
        return (after.role == "note" and _height(block) <= _MOST_POINTS) or isinstance(block, Answer)
    if isinstance(block, Display) and isinstance(after, Tabular):
        return not block.number  # it says how the table is made
    # A formula stays with the first line that puts numbers into it.
    return isinstance(block, Display) and isinstance(after, Display) and bool(after.name) and not block.name


def _is_worked(block: Display | Answer) -> bool:
    return isinstance(block, Answer) or bool(block.number)


def _whole_statement(part: Sequence[Block]) -> int:
    """How many of its first blocks go with the next: all, unless they would fill most of a page."""
    height = 0.0
    for k, block in enumerate(part):
        height += _height(block)
        if height > _MOST_POINTS:
            return max(k - 1, 0)
    return len(part) - 1


def _keep_back(blocks: Sequence[Block], kept: list[bool], end: int) -> None:
    """Back to the last equation, figure or table before that block."""
    for k in reversed(range(max(end - _MOST_BACK, 0), end)):
        if isinstance(blocks[k], Heading) or _height(blocks[k]) > _MOST_POINTS:
            return
        kept[k] = True
        if not isinstance(blocks[k], Paragraph):
            return


def _height(block: Block) -> float:
    if isinstance(block, Figure):
        return block.picture.height
    return _ROW * (
        len(block.rows) if isinstance(block, Tabular) else len(block.items) if isinstance(block, Items) else 2
    )
