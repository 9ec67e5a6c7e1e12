"""A figure's content, neutral between the engines. Lengths are in points, and y runs upwards from the lower left."""

import pathlib
from dataclasses import dataclass, field
from typing import Literal

from derive.errors import Place
from derive.page.inline import Inline
from derive.source.figures.images import ImageFile, ImageFormat, read_image

Point = tuple[float, float]
Dash = Literal["solid", "dashed", "dotted", "dashdot"]

LABEL_SIZE = 10.0
LARGEST = (430.0, 520.0)  # that a page has room for


@dataclass(frozen=True, slots=True)
class Path:
    """Runs of straight lines, drawn with one pen. Shades go from 0, black, to 1, white."""

    runs: tuple[tuple[Point, ...], ...]
    thickness: float = 0.7  # 0 draws no outline
    dash: Dash = "solid"
    shade: float = 0.0
    fill: float | None = None
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Lettering:
    """Lines of text. `anchor` is the spot of their box that stands at `at`, from (0, 0), lower left, to (1, 1)."""

    lines: tuple[Inline, ...]
    at: Point
    anchor: Point = (0.5, 0.5)
    size: float = LABEL_SIZE
    backed: bool = False  # on white, which hides a grid or hatching behind it
    upright: bool = True  # else it reads from the bottom up


@dataclass(frozen=True, slots=True)
class Bitmap:
    """An author's file, vector formats included, known by the digest of its content."""

    digest: str
    format: ImageFormat
    at: Point
    width: float
    height: float
    content: bytes = field(compare=False, repr=False)
    place: Place | None = field(default=None, compare=False, repr=False)


Stroke = Path | Lettering | Bitmap


@dataclass(frozen=True, slots=True)
class Picture:
    """Hashable, so that an unchanged figure is drawn once. Later strokes cover earlier ones."""

    width: float
    height: float
    strokes: tuple[Stroke, ...] = ()


def bitmap(file: ImageFile, width: float) -> Bitmap:
    scale = min(width / file.width, LARGEST[1] / file.height)
    return Bitmap(file.digest, file.format, (0, 0), file.width * scale, file.height * scale, file.content, file.place)


def image_picture(path: pathlib.Path, width: float, place: Place) -> Picture:
    """An image by itself, such as a logo, so many points wide."""
    image = bitmap(read_image(path, place), width)
    return Picture(image.width, image.height, (image,))
