"""Any figure into its picture, by its kind."""

from functools import lru_cache
from typing import assert_never

from derive import limits
from derive.document.figures.network import draw_network
from derive.document.figures.phasors import draw_phasors
from derive.document.figures.plot import draw_plot
from derive.document.figures.sketch import draw_image, draw_sketch
from derive.document.figures.words import label_lines, measured
from derive.document.localised import LocalisedSolution
from derive.errors import DeriveError
from derive.formula.deadline import OutOfTime, within
from derive.page.inline import Inline
from derive.page.picture import Picture
from derive.source.spec.figure import FigureSpec, Image, Network, PhasorDiagram, Plot, Sketch


def draw(spec: FigureSpec, localised: LocalisedSolution) -> Picture:
    content = spec.content
    if isinstance(content, PhasorDiagram):
        return draw_phasors(spec, content, localised)
    if not isinstance(content, Plot):
        return _drawing(spec, tuple(label_lines(label, localised) for label in spec.labels))
    try:
        return within(limits.SOLVE_SECONDS, lambda: draw_plot(spec, content, localised))
    except OutOfTime:
        cause = f"the curves of `{spec.name}` take more than {limits.SOLVE_SECONDS} s to compute"
        raise DeriveError(cause, spec.place, "Draw fewer curves, or give them as `points`.") from None


@lru_cache(maxsize=128)
def _drawing(spec: FigureSpec, labels: tuple[tuple[Inline, ...], ...]) -> Picture:
    """Only its labels can differ from variant to variant, and mostly they do not."""
    words = {label: measured(*lines) for label, lines in zip(spec.labels, labels, strict=True)}
    match content := spec.content:
        case Network():
            return draw_network(content, words, spec.width)
        case Sketch():
            return draw_sketch(content, words, spec.width)
        case Image():
            return draw_image(content, words, spec.width)
        case Plot() | PhasorDiagram():
            raise AssertionError("it depends on the numbers")
        case _:
            assert_never(content)
