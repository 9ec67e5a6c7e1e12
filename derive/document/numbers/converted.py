"""A quantity in another unit than its own. In the trees of a key it is a name like any other."""

from functools import cache
from typing import NamedTuple

from derive.formula.quantities.quantity import KELVIN, Unit
from derive.formula.quantities.units import parse_unit


class Converted(NamedTuple):
    name: str
    unit: Unit
    is_absolute: bool = False  # the T of a ϑ, which has a symbol of its own

    @property
    def id(self) -> str:
        return f"{self.name}@{'' if self.is_absolute else self.unit}"


def absolute(name: str) -> Converted:
    return Converted(name, KELVIN, is_absolute=True)


@cache
def conversion_of(name: str) -> Converted | None:
    """None for a name in its own unit."""
    own, mark, unit = name.partition("@")
    return None if not mark else Converted(own, parse_unit(unit)) if unit else absolute(own)


def origin(name: str) -> str:
    return name.partition("@")[0]
