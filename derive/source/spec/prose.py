"""An author's prose, taken apart. Nothing in it is ever handed to a template engine or a typesetter as code."""

from dataclasses import dataclass

from derive.errors import Place


@dataclass(frozen=True, slots=True)
class TextRun:
    text: str
    bold: bool = False
    italic: bool = False


@dataclass(frozen=True, slots=True)
class Slot:
    """`{{ rho_soil.a.value }}` has the path ("rho_soil", "a", "value")."""

    path: tuple[str, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Tex:
    """`$...$`, or `$$...$$` on a line of its own: LaTeX math that may have slots in it."""

    pieces: tuple[str | Slot, ...]
    place: Place
    display: bool = False


@dataclass(frozen=True, slots=True)
class Break:
    """The end of a paragraph."""


Prose = tuple[TextRun | Slot | Tex | Break, ...]
