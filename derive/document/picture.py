"""A figure's content, neutral between the engines."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Picture:
    """Hashable, so that an unchanged figure is drawn once."""

    width: float  # in points
    height: float
