"""A line of text with formulas in it. All text is plain, with no markup."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from derive.errors import Place
from derive.page.math import Math


@dataclass(frozen=True, slots=True)
class Span:
    """Plain text. U+00A0 is a space at which no line may end."""

    text: str
    bold: bool = False
    italic: bool = False
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Formula:
    math: Math
    place: Place | None = field(default=None, compare=False)


Inline = tuple[Span | Formula, ...]


def joined(parts: Iterable[Inline], separator: str) -> Inline:
    result: list[Span | Formula] = []
    for part in filter(None, parts):
        result += [Span(separator), *part] if result else part
    return tuple(result)
