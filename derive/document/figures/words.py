"""Labels in the document's language, with the room that they take."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from derive.document.slots import filled
from derive.errors import DeriveError
from derive.page.blocks import Formula, Inline, Span
from derive.page.math import is_tall
from derive.page.picture import LABEL_SIZE
from derive.page.widths import DISPLAY, math_width, span_width
from derive.solver.evaluation.solved import WorkedCase
from derive.source.spec.figure import Label

if TYPE_CHECKING:
    from derive.document.localised import Wording

SMALL = 9.0


@dataclass(frozen=True, slots=True)
class Words:
    lines: tuple[Inline, ...]
    size: float
    width: float
    height: float


def measured(*lines: Inline, size: float = LABEL_SIZE) -> Words:
    width = max(sum(map(_width, line)) for line in lines)
    tall = sum(any(isinstance(part, Formula) and is_tall(part.math) for part in line) for line in lines)
    return Words(lines, size, width * size, (1.2 * len(lines) + 1.3 * tall - 0.15) * size)


def label_lines(label: Label, wording: "Wording", case: WorkedCase | None = None) -> tuple[Inline, ...]:
    if label.symbol:
        return ((Formula(wording.notation.symbol(label.symbol), label.place),),)
    if label.key and label.key not in wording.text.labels:
        code = wording.language.code
        raise DeriveError(
            f"the label `{label.key}` has no words in `{code}`", label.place, f"Add it under `text.{code}.labels`."
        )
    parts = filled(wording, wording.text.labels[label.key] if label.key else label.prose, case)
    return tuple((Formula(part[0], label.place),) if isinstance(part, list) else part for part in parts) or ((),)


def _width(part: Span | Formula) -> float:
    return span_width(part, part.text) if isinstance(part, Span) else math_width(part.math, DISPLAY)
