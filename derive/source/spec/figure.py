"""A figure as the problem file describes it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from derive.errors import Place
from derive.formula.quantities.quantity import Quantity, Unit
from derive.formula.tree import Expr
from derive.source.figures.images import ImageFile
from derive.source.spec.prose import Prose

AT_THE_END = "."  # as what a figure stands after, since no law has this name
SketchPoint = tuple[float, float]
Side = Literal["above", "below", "left", "right", "center"]
Style = Literal["solid", "dashed", "dotted", "dashdot", "thin", "thick", "none"]
Fill = Literal["white", "light", "grey", "dark", "black", "hatch", "backhatch", "crosshatch", "dots"]


@dataclass(frozen=True)
class Label:
    """One of: a key of the language's `labels`, the name of a symbol, or prose."""

    place: Place
    key: str = ""
    symbol: str = ""
    prose: Prose = ()


@dataclass(frozen=True)
class SketchItem:
    """One item of a sketch, in centimetres on the paper, or a label on an image, in percent."""

    kind: str
    points: tuple[SketchPoint, ...]
    label: Label | None = None
    side: Side | None = None
    style: Style = "solid"
    fill: Fill | None = None
    smooth: bool = False
    offset: float = 0.0
    flip: bool = False


@dataclass(frozen=True)
class Sketch:
    shapes: tuple[SketchItem, ...]


@dataclass(frozen=True)
class Image:
    path: Path
    file: ImageFile
    labels: tuple[SketchItem, ...] = ()


@dataclass(frozen=True)
class Element:
    """A part of a network between two grid points in line, or at one point."""

    kind: str
    start: SketchPoint
    end: SketchPoint
    label: Label | None = None
    second: Label | None = None  # of a transformer's secondary
    flow: Label | None = None
    backwards: bool = False  # the flow runs from `end` to `start`
    side: Side | None = None
    flip: bool = False


@dataclass(frozen=True)
class Network:
    elements: tuple[Element, ...]


@dataclass(frozen=True)
class PlotAxis:
    name: str  # may be empty where it has a label
    unit: Unit
    place: Place
    label: Label | None = None
    low: Expr | None = None
    high: Expr | None = None
    step: float | None = None  # in `unit`
    log: bool = False


@dataclass(frozen=True)
class Sweep:
    """The point (`x`, `y`) while `name` runs between two limits, by default those of the x axis."""

    name: str
    x: Expr
    y: Expr
    low: Expr | None = None
    high: Expr | None = None
    parameter: str = ""  # with `values`, it makes a family
    values: tuple[Quantity, ...] = ()
    solved: bool = False  # as the file has it, `name` is a given on which the unknowns drawn depend


@dataclass(frozen=True)
class Tabulated:
    table: str
    along: int = 0  # which of the table's arguments lies on the x axis


@dataclass(frozen=True)
class Polyline:
    points: tuple[tuple[Expr, Expr], ...]
    smooth: bool = False


@dataclass(frozen=True)
class Curve:
    course: Sweep | Tabulated | Polyline
    place: Place
    label: Label | None = None
    style: Style | None = None
    arrow: bool = False
    right: bool = False  # it belongs to the second y axis
    case: str = ""


@dataclass(frozen=True)
class PlotMark:
    x: Expr | None
    y: Expr | None
    place: Place
    label: Label | None = None
    x_label: Label | None = None
    y_label: Label | None = None
    lines: bool = True
    open: bool = False
    right: bool = False
    case: str = ""


@dataclass(frozen=True)
class Plot:
    x: PlotAxis
    y: PlotAxis
    y2: PlotAxis | None
    curves: tuple[Curve, ...]
    marks: tuple[PlotMark, ...] = ()
    numbers: bool = True
    legend: bool = False
    height: float | None = None  # in points
    chart: bool = False  # a student reads values from it


@dataclass(frozen=True)
class PhasorArrow:
    value: Expr
    scale: int  # arrows of one dimension share a scale; these are numbered as they come
    place: Place
    label: Label | None = None
    start: int | None = None  # the earlier arrow at whose tip it begins
    style: Style | None = None


@dataclass(frozen=True)
class PhasorDiagram:
    arrows: tuple[PhasorArrow, ...]


Content = Image | Plot | Network | Sketch | PhasorDiagram


@dataclass(frozen=True, eq=False)
class FigureSpec:
    name: str
    where: Literal["statement", "key"]
    place: Place
    content: Content
    after: str = ""  # a law or a marking point
    width: float | None = None  # in points
    labels: tuple[Label, ...] = ()  # all that it has, so that their slots and translations can be checked
    givens: frozenset[str] = frozenset()  # whose values can be read from it

    @property
    def files(self) -> tuple[Path, ...]:
        return (self.content.path,) if isinstance(self.content, Image) else ()
