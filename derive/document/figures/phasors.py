"""A phasor diagram to scale. Each dimension has a scale of its own, and each case that differs a diagram."""

import math

from derive.document.figures.canvas import DOWN, GAP, RIGHT, THIN, UP, Canvas, alongside, around, pen
from derive.document.figures.words import SMALL, label_lines, measured
from derive.document.localised import LocalisedSolution
from derive.errors import DeriveError
from derive.formula.numeric import UNDEFINED
from derive.page.inline import Span
from derive.page.picture import Picture
from derive.solver.evaluation.no_solution import why_undefined
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.figure import FigureSpec, PhasorDiagram

_REACH = 125.0  # points, of the first dimension's arrows
_SMALLER = 0.7  # each further dimension, so that arrows in phase do not hide one another
_BEYOND = 22.0  # of the axes
_BETWEEN = 50.0

_Arrows = tuple[tuple[complex, complex], ...]  # from and to


def draw_phasors(spec: FigureSpec, diagram: PhasorDiagram, localised: LocalisedSolution) -> Picture:
    by_case = {_placed(diagram, case): case for case in reversed(localised.worked.cases)}
    ends = [0j, *(end for arrows in by_case for _, end in arrows)]
    left, right = min(z.real for z in ends), max(z.real for z in ends)
    size = (
        min(_REACH, (spec.width or 420) / len(by_case) / max(right - left, 1) - 2 * _BEYOND)
        if len(by_case) > 1
        else _REACH
    )
    size = (
        max(spec.width - 2 * _BEYOND, 20) / max(right - left, 1) if spec.width and len(by_case) == 1 else max(size, 30)
    )
    canvas = Canvas()
    for k, (arrows, case) in enumerate(reversed(by_case.items())):
        origin = k * (size * (right - left) + _BEYOND + _BETWEEN)
        scaled = tuple((origin + size * start, origin + size * end) for start, end in arrows)
        _draw(canvas, diagram, scaled, origin, localised, case)
        if len(by_case) > 1:
            below = (origin, size * min(z.imag for z in ends) - _BEYOND)
            canvas.write(measured((Span(localised.case_label(case)),)), around(below, GAP, [DOWN]))
    return canvas.picture()


def _placed(diagram: PhasorDiagram, case: SolvedCase) -> _Arrows:
    """With the farthest tip of the first dimension at a distance of one."""
    arrows: list[tuple[complex, complex]] = []
    for arrow in diagram.arrows:
        try:
            value = complex(case.evaluate(arrow.value))
        except UNDEFINED as trouble:
            cause = f"this phasor has no value: {why_undefined([trouble])}"
            raise DeriveError(cause, arrow.place, "Check its formula.") from None
        start = 0j if arrow.start is None else arrows[arrow.start][1]
        arrows.append((start, start + value))
    pairs = list(zip(diagram.arrows, arrows, strict=True))
    reach = {
        one.scale: max(abs(end) for other, (_, end) in pairs if other.scale == one.scale) for one in diagram.arrows
    }
    factors = [_SMALLER**one.scale / (reach[one.scale] or 1) for one in diagram.arrows]
    return tuple((start * factor, end * factor) for (start, end), factor in zip(arrows, factors, strict=True))


def _draw(
    canvas: Canvas,
    diagram: PhasorDiagram,
    arrows: _Arrows,
    origin: float,
    localised: LocalisedSolution,
    case: SolvedCase,
) -> None:
    ends = [complex(origin), *(end for _, end in arrows)]
    across, up = [z.real for z in ends], [z.imag for z in ends]
    axes = {
        "Re": ((min(across) - 8, 0.0), (max(across) + _BEYOND, 0.0)),
        "Im": ((origin, min(up) - 8), (origin, max(up) + _BEYOND)),
    }
    for run in axes.values():
        canvas.arrow(*run, thickness=THIN)
    runs = [((start.real, start.imag), (end.real, end.imag)) for start, end in arrows]
    for arrow, run in zip(diagram.arrows, runs, strict=True):
        if math.dist(*run) > 0.5:
            thickness, dash = pen(arrow.style or "solid", 1.3 if arrow.scale == 0 else 0.9)
            canvas.arrow(*run, thickness=thickness, dash=dash)
    for name, (_, tip) in axes.items():
        canvas.write(measured((Span(name),), size=SMALL), around(tip, GAP, [RIGHT if name == "Re" else UP]))
    for arrow, run in zip(diagram.arrows, runs, strict=True):
        if arrow.label:
            shares = (0.8, 0.65, 0.9, 0.5) if arrow.start is None else (0.5, 0.35, 0.65)
            spots = [
                *(alongside(run, shares) if math.dist(*run) > 0.5 else ()),
                *around(run[1], GAP),
                *around(run[1], 4 * GAP),
            ]
            canvas.write(measured(*label_lines(arrow.label, localised, case)), spots)
