"""A figure as the problem file describes it."""

from dataclasses import dataclass
from typing import Literal

from derive.errors import Place


@dataclass(frozen=True)
class FigureSpec:
    name: str
    where: Literal["statement", "key"]
    place: Place
