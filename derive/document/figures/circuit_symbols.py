"""Circuit symbols after IEC 60617. Each is laid along the x axis, with its middle at the origin, in points."""

import math
from dataclasses import dataclass

from derive.document.figures.canvas import LINE, Canvas, Spot
from derive.document.figures.geometry import Trail, arc, between, bounds, heading, leftwards, moved
from derive.document.figures.words import MeasuredLabel, measured
from derive.page.inline import Span
from derive.page.picture import Path, Point

_RADIUS = 9.5
_BODY = 0.85


@dataclass(frozen=True)
class Symbol:
    reach: float  # from its middle to where the wires end
    height: float  # from the wire to its farthest edge
    outlines: tuple[Trail, ...] = ()  # closed, and white inside
    lines: tuple[Trail, ...] = ()
    arrows: tuple[Trail, ...] = ()
    dots: Trail = ()
    level: tuple[tuple[float, Trail], ...] = ()  # signs that stay upright, each at a distance along the wire
    letter: str = ""


def box(reach: float, height: float) -> Symbol:
    return Symbol(reach, height, (((-reach, -height), (reach, -height), (reach, height), (-reach, height)),))


def _circle(x: float = 0, radius: float = _RADIUS) -> Trail:
    return arc((x, 0), radius, radius)[:-1]


_RESISTOR = box(13, 4.75).outlines
_ROUND = (_circle(),)
_MINUS, _UPRIGHT = ((-2.3, 0), (2.3, 0)), ((0, -2.3), (0, 2.3))
_WAVE = tuple((5.5 * k / 10, -2.6 * math.sin(math.pi * k / 10)) for k in range(-10, 11))
_TRIANGLE = (((-5, 5.5), (5, 0), (-5, -5.5)),)
_CATHODE = ((5, 5.5), (5, -5.5)), ((-5, 0), (5, 0))
_SOURCE = Symbol(_RADIUS, _RADIUS, _ROUND, arrows=(((-6, 0), (6.5, 0)),))

SYMBOLS = {
    "resistor": Symbol(13, 4.75, _RESISTOR),
    "variable_resistor": Symbol(13, 11, _RESISTOR, arrows=(((-10, -10), (11, 11)),)),
    "fuse": Symbol(13, 4.75, _RESISTOR, (((-13, 0), (13, 0)),)),
    "capacitor": Symbol(2.2, 9, lines=(((-2.2, -9), (-2.2, 9)), ((2.2, -9), (2.2, 9)))),
    "battery": Symbol(2.2, 10, lines=(((-2.2, -4.5), (-2.2, 4.5)), ((2.2, -10), (2.2, 10)))),
    "inductor": Symbol(14, 4, lines=tuple(arc((x, 0), 3.5, 4, 180, 0) for x in (-10.5, -3.5, 3.5, 10.5))),
    "lamp": Symbol(_RADIUS, _RADIUS, _ROUND, (((-6.7, -6.7), (6.7, 6.7)), ((-6.7, 6.7), (6.7, -6.7)))),
    "diode": Symbol(5, 5.5, _TRIANGLE, _CATHODE),
    "thyristor": Symbol(5, 10, _TRIANGLE, (*_CATHODE, ((5, 2), (9, 6), (9, 10)))),
    "switch": Symbol(9, 8, lines=(((-9, 0), (9, 8)),), dots=((-9, 0), (9, 0))),
    "arc": Symbol(
        15,
        5,
        lines=(((-8, 0), (-5, 4.5), (-1.7, -4.5), (1.7, 4.5), (5, -4.5), (8, 0)),),
        arrows=(((-15, 0), (-8, 0)), ((15, 0), (8, 0))),
    ),
    "voltage_source": Symbol(_RADIUS, _RADIUS, _ROUND, level=((4.3, _MINUS), (4.3, _UPRIGHT), (-4.6, _MINUS))),
    "ac_source": Symbol(_RADIUS, _RADIUS, _ROUND, level=((0, _WAVE),)),
    "current_source": _SOURCE,
    "heat_source": _SOURCE,
    "ammeter": Symbol(_RADIUS, _RADIUS, _ROUND, letter="A"),
    "voltmeter": Symbol(_RADIUS, _RADIUS, _ROUND, letter="V"),
    "wattmeter": Symbol(_RADIUS, _RADIUS, _ROUND, letter="W"),
    "line_transformer": Symbol(15, _RADIUS, lines=tuple(arc((x, 0), _RADIUS, _RADIUS) for x in (-5.5, 5.5))),
    "dots": Symbol(11, 1, dots=((-5, 0), (0, 0), (5, 0))),
}


def draw_symbol(canvas: Canvas, symbol: Symbol, start: Point, end: Point, flip: bool = False) -> None:
    """With its wires. Unless flipped, its upper side faces up or to the right, whichever way the pen went."""
    middle, forwards = between(start, end), heading(start, end)
    normal = leftwards(forwards)
    sign = (1 if normal[1] + 0.01 * normal[0] > 0 else -1) * (-1 if flip else 1)

    def laid(run: Trail) -> Trail:
        return tuple(moved(moved(middle, forwards, x), normal, sign * y) for x, y in run)

    if math.dist(start, end) > 2 * symbol.reach:
        canvas.path(Path(((start, *laid(((-symbol.reach, 0),))), (*laid(((symbol.reach, 0),)), end)), LINE))
    for outline in map(laid, symbol.outlines):
        canvas.path(Path((outline,), _BODY, fill=1.0, closed=True))
        canvas.reserve(bounds(outline))
    signs = [tuple(moved((middle[0] + x, middle[1] + y), forwards, at) for x, y in run) for at, run in symbol.level]
    if lines := (*map(laid, symbol.lines), *signs):
        canvas.path(Path(lines, _BODY))
    for arrow in symbol.arrows:
        canvas.arrow(*laid(arrow))
    for dot in laid(symbol.dots):
        canvas.dot(dot, 1.3 if symbol.lines else 0.9)
    if symbol.letter:
        write_inside(canvas, measured((Span(symbol.letter),)), (middle[0], middle[1] - 0.8))


def write_inside(canvas: Canvas, words: MeasuredLabel, middle: Point) -> None:
    """The symbol's own box is no obstacle to what belongs in it."""
    collisions = canvas.collisions
    canvas.write(words, [Spot(middle, (0.5, 0.5))])
    canvas.collisions = collisions


def draw_ground(canvas: Canvas, at: Point, direction: Point) -> Point:
    """Gives the middle of its bars."""
    normal = leftwards(direction)
    rungs = [(moved(at, direction, depth), half) for depth, half in ((9, 7.5), (12, 4.8), (15, 2))]
    canvas.line(at, rungs[0][0])
    canvas.path(Path(tuple((moved(mid, normal, -half), moved(mid, normal, half)) for mid, half in rungs), _BODY))
    return rungs[1][0]
