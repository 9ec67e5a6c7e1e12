"""Mathematics as it looks on the page. Every bracket is already decided; a renderer only spells it."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class Letter:
    """An identifier in Unicode: `x`, `ϑ`, `Nu`. One letter is italic unless `upright`."""

    text: str
    upright: bool = False


@dataclass(frozen=True, slots=True)
class Digits:
    """An unsigned number with its decimal mark: `0,16`. Thousands may be set off by U+202F."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator, relation or punctuation mark in Unicode: + − · ± = ≈ < ≤ , ; ′ ∞."""

    text: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text in any script, with no space of its own: a unit `Вт`, its `·` and `/`, a subscript `из`."""

    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    """The name of a function: ln, tg."""

    text: str


@dataclass(frozen=True, slots=True)
class Gap:
    """`thin` between factors, `unit` between a number and its unit, `wide` between two formulas."""

    size: Literal["thin", "unit", "wide"]


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Measure:
    """A number with its power of ten and its unit, or a unit alone: never broken, and spaced tightly."""

    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Math"
    bottom: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Math"
    index: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Script:
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Fence:
    """Brackets that grow with what they hold. Either may be empty."""

    left: str
    body: "Math"
    right: str


@dataclass(frozen=True, slots=True)
class Big:
    """∫, ∑, ∏, or a word such as max, with its limits."""

    sign: str
    low: "Math | None" = None
    high: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Accent:
    base: "Math"
    mark: Literal["dot", "ddot", "bar", "hat", "tilde", "vec", "underline", "bold"]


@dataclass(frozen=True, slots=True)
class Grid:
    """The rows of a matrix or of a definition by cases, without its brackets."""

    rows: tuple[tuple["Math", ...], ...]


Math = (
    Letter
    | Digits
    | Sign
    | Word
    | Operator
    | Gap
    | Row
    | Measure
    | Fraction
    | Root
    | Script
    | Fence
    | Big
    | Accent
    | Grid
)


def row(*items: Math) -> Math:
    """The items side by side, with no row inside a row."""
    flat: list[Math] = []
    for item in items:
        if isinstance(item, Row):
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else Row(tuple(flat))
