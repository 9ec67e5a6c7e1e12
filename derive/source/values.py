"""Names and quantities as they stand in a file, each read against what it must be."""

import re
from collections.abc import Iterable
from typing import TypeVar

from derive.errors import DeriveError, Place, did_you_mean, listing
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.phasors import Value, parse_value
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.formula.quantities.units import describe, parse_unit
from derive.source.yaml.nodes import MapNode, ScalarNode

_V = TypeVar("_V", bound=Value)
_NAME = re.compile(r"[^\W\d_]\w{0,79}")


def checked_name(name: str, place: Place) -> str:
    if not _NAME.fullmatch(name) or not name.isidentifier():
        remedy = "A name is a letter, then letters, digits and `_`, as in `theta_max`. LaTeX goes under `symbol`."
        raise DeriveError(f"`{name}` cannot be a name", place, remedy)
    return name


def no_such(kind: str, name: str, known: Iterable[str], place: Place | None) -> DeriveError:
    known = list(known)
    others = f"There is {listing(known[:20])}." if known else "The problem has none."
    return DeriveError(f"there is no {kind} `{name}`", place, did_you_mean(name, known) or others)


def read_unit(node: ScalarNode) -> Unit:
    return parse_unit(node.text, node.place)


def read_quantity(node: ScalarNode, like: Unit | None = None, name: str = "") -> Quantity:
    """With `like`, a bare number takes that unit, and any other unit must measure the same."""
    return _measuring(parse_quantity(node.text, node.place, like or ONE), node, like, name)


def read_value(node: ScalarNode, like: Unit | None = None, name: str = "") -> Value:
    """The same where it may be complex."""
    return _measuring(parse_value(node.text, node.place, like or ONE), node, like, name)


def _measuring(value: _V, node: ScalarNode, like: Unit | None, name: str) -> _V:
    if like and value.unit.dimension != like.dimension:
        cause = f"`{name}` is {describe(like.dimension)}, but `{node.text}` is {describe(value.unit.dimension)}"
        raise DeriveError(cause, node.place, f"Write a bare number, or a unit that converts to `{like}`.")
    return value


def optional_quantity(entry: MapNode, key: str, like: Unit, name: str) -> Quantity | None:
    node = entry.scalar(key)
    return read_quantity(node, like, name) if node else None


def read_bounds(entry: MapNode, like: Unit, name: str) -> tuple[Quantity | None, Quantity | None]:
    low, high = (optional_quantity(entry, key, like, name) for key in ("min", "max"))
    if low and high and low.si > high.si:
        raise DeriveError(f"the `min` of `{name}` is above its `max`", entry.key_place("min"), "Swap them.")
    return low, high


def read_symbol(node: ScalarNode | None) -> str:
    """Authors put `$` round a symbol out of habit."""
    return node.text.strip().strip("$") if node else ""


def is_percent(quantity: Quantity) -> bool:
    return str(quantity.unit) == "%"


def read_percent(node: ScalarNode | None, default: float) -> float:
    """A relative tolerance. The sign is required, since `0.5` could be half a percent or a half."""
    if node is None:
        return default
    quantity = read_quantity(node)
    if not is_percent(quantity) or not 0 <= quantity.si < 1:
        raise DeriveError("this tolerance must be a percentage below 100", node.place, "Write it as in `1 %`.")
    return quantity.si
