"""Labels in the document's language, with the room that they take."""

from dataclasses import dataclass

from derive.document.localised import LocalisedSolution
from derive.document.slots import filled
from derive.errors import DeriveError
from derive.page.inline import Formula, Inline, Span
from derive.page.math import is_tall
from derive.page.picture import LABEL_SIZE
from derive.page.widths import DISPLAY, math_width, span_width
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.figure import Label

SMALL = 9.0


@dataclass(frozen=True, slots=True)
class MeasuredLabel:
    lines: tuple[Inline, ...]
    size: float
    width: float
    height: float


def measured(*lines: Inline, size: float = LABEL_SIZE) -> MeasuredLabel:
    width = max(sum(map(_width, line)) for line in lines)
    tall = sum(any(isinstance(part, Formula) and is_tall(part.math) for part in line) for line in lines)
    return MeasuredLabel(lines, size, width * size, (1.2 * len(lines) + 1.3 * tall - 0.15) * size)


def label_lines(label: Label, localised: LocalisedSolution, case: SolvedCase | None = None) -> tuple[Inline, ...]:
    if label.symbol:
        return ((Formula(localised.notation.symbol(label.symbol), label.place),),)
    if label.key and label.key not in localised.text.labels:
        code = localised.language.code
        raise DeriveError(
            f"the label `{label.key}` has no words in `{code}`", label.place, f"Add it under `text.{code}.labels`."
        )
    parts = filled(localised, localised.text.labels[label.key] if label.key else label.prose, case)
    return tuple((Formula(part[0], label.place),) if isinstance(part, list) else part for part in parts) or ((),)


def _width(part: Span | Formula) -> float:
    return span_width(part, part.text) if isinstance(part, Span) else math_width(part.math, DISPLAY)
