"""Mathematics as it looks on the page. Every bracket is already decided; a renderer only spells it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, assert_never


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
    full: bool = False  # set at full size although it stands inside another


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
    """Brackets that grow with what they hold. Either may be empty.

    A `large` one holds nothing: it is half of a pair around fractions, which a line break has parted.
    """

    left: str
    body: "Math"
    right: str
    large: bool = False


@dataclass(frozen=True, slots=True)
class Big:
    """∫, ∑, ∏, or a word such as max, with its limits."""

    sign: str
    low: "Math | None" = None
    high: "Math | None" = None


AccentKind = Literal["dot", "ddot", "bar", "hat", "tilde", "vec", "underline", "bold", "underbrace", "box"]


@dataclass(frozen=True, slots=True)
class Accent:
    base: "Math"
    mark: AccentKind


@dataclass(frozen=True, slots=True)
class Grid:
    """The rows of a matrix or of a definition by cases, without its brackets.

    The columns of `equations` meet at their relation signs: the first is set right, the second left, and so on.
    """

    rows: tuple[tuple["Math", ...], ...]
    align: Literal["center", "left", "equations"] = "left"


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


RELATIONS = frozenset("=≈≠<>≤≥≪≫≡∼≃≅∝→←↔⇒⇐⇔⟹⟺⟶∈∉⊂⊆≔⩽⩾")
SUMS = frozenset("+−±∓")
PRODUCTS = frozenset("·⋅×÷∗∘∧∨∪∩")
_TERM_ENDS = RELATIONS | SUMS | {",", ";", "."}


def items_of(math: Math) -> tuple[Math, ...]:
    """What stands side by side in `math`: itself, unless it is a row."""
    if not isinstance(math, Row):
        return (math,)
    if any(isinstance(item, Row) for item in math.items):
        return tuple(inner for item in math.items for inner in items_of(item))
    return math.items


def is_binary(items: Sequence[Math], index: int) -> bool:
    """Whether this item is an operator between two operands, unlike the sign of a negative number."""
    item = items[index]
    if not isinstance(item, Sign) or not (item.text in SUMS or item.text in PRODUCTS):
        return False
    before = next((other for other in reversed(items[:index]) if not isinstance(other, Gap)), None)
    if isinstance(before, Sign):
        return before.text in ")]}|′″!∞°%…"
    return before is not None and not isinstance(before, Operator | Big)


def is_factor(items: Sequence[Math], index: int) -> bool:
    """Whether this item has a neighbour that multiplies it or acts on it, unlike a whole term of a sum."""
    for side in (items[:index][::-1], items[index + 1 :]):
        neighbour = next((item for item in side if not isinstance(item, Gap) or item.size == "wide"), Gap("wide"))
        if not isinstance(neighbour, Gap) and not (isinstance(neighbour, Sign) and neighbour.text in _TERM_ENDS):
            return True
    return False


def is_sum(math: Math) -> bool:
    return any(isinstance(item, Sign) and item.text in SUMS for item in items_of(math)[1:])


def children(math: Math) -> tuple[Math, ...]:
    match math:
        case Letter() | Digits() | Sign() | Word() | Operator() | Gap():
            return ()
        case Row(items) | Measure(items):
            return items
        case Fraction(top, bottom):
            return top, bottom
        case Fence(body=inner) | Accent(base=inner):
            return (inner,)
        case Root(body, index):
            return (body,) if index is None else (body, index)
        case Script(base, sub, sup):
            return tuple(part for part in (base, sub, sup) if part is not None)
        case Big(_, low, high):
            return tuple(part for part in (low, high) if part is not None)
        case Grid(rows):
            return tuple(cell for cells in rows for cell in cells)
        case _:
            assert_never(math)


def is_tall(math: Math) -> bool:
    """Whether brackets of the ordinary size are too small for it."""
    return isinstance(math, Fraction | Big | Grid) or any(
        map(is_tall, (math.base,) if isinstance(math, Script) else children(math))
    )
