"""One given: its value, and the pool that a draw takes it from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import overload

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.quantity import Quantity, Unit
from derive.source.spec.problem import Given
from derive.source.values import read_bounds, read_quantity, read_symbol
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map

_FAR = 1000  # times; a pool so far from the value has lost a power of ten or a unit


@dataclass(frozen=True)
class Range(Sequence[Quantity]):
    """low, low + step, ... in exact decimals, each made when asked for."""

    low: Decimal
    step: Decimal
    length: int
    unit: Unit
    exponent: int = 0

    def __len__(self) -> int:
        return self.length

    @overload
    def __getitem__(self, index: int) -> Quantity: ...

    @overload
    def __getitem__(self, index: slice) -> Sequence[Quantity]: ...

    def __getitem__(self, index: int | slice) -> Quantity | Sequence[Quantity]:
        if isinstance(index, slice):
            return [self[k] for k in range(self.length)[index]]
        number = (self.low + range(self.length)[index] * self.step).scaleb(-self.exponent)
        return Quantity(Decimal(f"{number.normalize():f}"), self.unit, self.exponent if number else 0)


def read_given(name: str, node: Node, place: Place, like: Given | None = None) -> Given:
    """`like` is the same quantity elsewhere: it lends its unit to bare numbers, and all but its value and pool."""
    entry = MapNode({"value": node}, node.place) if isinstance(node, ScalarNode) else as_map(node)
    written = entry.scalar("value") or next(iter(entry.scalars("choose") or entry.scalars("range")), None)
    if written:
        value = read_quantity(written, like.value.unit if like else None, name)
    elif like:
        value = like.value
    else:
        raise DeriveError(f"`{name}` lacks `value`", place, "Add it, as in `value: 95 mm^2`.")
    given = replace(like, name=name, value=value, place=place) if like else Given(name, value, place)
    low, high = read_bounds(entry, value.unit, name)
    given = replace(
        given,
        pool=_pool(entry, value, name, like),
        symbol=read_symbol(entry.scalar("symbol")) or given.symbol,
        min=low or given.min,
        max=high or given.max,
        difference=given.difference if (said := entry.flag("difference")) is None else said,
    )
    check_temperature(given, written.place if written else place)
    return given


def extremes(given: Given) -> Sequence[Quantity]:
    """Values among which are the lowest and the highest that a given can take."""
    pool = given.pool
    return (given.value, *((pool[0], pool[-1]) if isinstance(pool, Range) else pool))


def check_temperature(given: Given, place: Place) -> None:
    if given.value.unit.offset and given.difference:
        cause = f"`{given.name}` is a temperature difference, but `{given.value}` is a temperature"
        raise DeriveError(cause, place, "Give a difference in `K`.")
    if (given.value.unit.offset or given.difference is False) and any(value.si < 0 for value in extremes(given)):
        raise DeriveError(f"`{given.name}` is below absolute zero", place, "Check the number and its unit.")


def _pool(entry: MapNode, value: Quantity, name: str, like: Given | None) -> Sequence[Quantity]:
    if "range" in entry and "choose" in entry:
        raise DeriveError(f"`{name}` has both `range` and `choose`", entry.key_place("choose"), "Keep one of them.")
    if "step" in entry and "range" not in entry:
        raise DeriveError(f"`{name}` has a `step` but no `range`", entry.key_place("step"), "Add `range: [low, high]`.")
    key = "range" if "range" in entry else "choose"
    listed = [converted(read_quantity(node, value.unit, name), value.unit) for node in entry.scalars(key)]
    sizes = [abs(quantity.number) for quantity in listed]
    if value.exponent and sizes and not min(sizes) / _FAR < abs(value.number) < max(sizes) * _FAR:
        remedy = f"Bare numbers take the unit of `value` but not its power of ten: write `e{value.exponent}` on each."
        raise DeriveError(f"the `{key}` of `{name}` is far from its value {value}", entry.key_place(key), remedy)
    if key == "choose":
        return tuple(listed)

    low, high = (quantity.digits.scaleb(quantity.exponent) for quantity in listed)
    if low > high:
        raise DeriveError(f"the `range` of `{name}` runs backwards", entry.key_place(key), "Put the lower end first.")
    if node := entry.scalar("step"):
        step = _step(node, value.unit, name)
        if step > high - low > 0:
            remedy = "Make it smaller. A bare number takes the unit of `value`, but not its power of ten."
            raise DeriveError(f"the `step` of `{name}` is wider than its range", node.place, remedy)
    elif like and isinstance(like.pool, Range) and like.pool.unit == value.unit and like.pool.step <= high - low:
        step = like.pool.step
    else:
        step = _round_step(low, high)
    if (high - low) / step >= limits.POOL:
        cause = f"the `range` of `{name}` has more than {limits.POOL} values"
        raise DeriveError(cause, entry.key_place(key), "Give it a wider `step`.")
    return Range(low, step, int((high - low) / step) + 1, value.unit, listed[0].exponent or listed[1].exponent)


def _step(node: ScalarNode, unit: Unit, name: str) -> Decimal:
    """A step is a difference, so a temperature scale's zero plays no part."""
    step = read_quantity(node, unit, name)
    if step.digits <= 0:
        raise DeriveError(f"the `step` of `{name}` must be above zero", node.place, "Write a positive number.")
    return step.digits.scaleb(step.exponent) * Decimal(f"{step.unit.factor / unit.factor:.12g}")


def _round_step(low: Decimal, high: Decimal) -> Decimal:
    """The widest power of ten that meets both ends and leaves at least five steps between them."""
    step = Decimal(1).scaleb(min((int(end.normalize().as_tuple().exponent) for end in (low, high) if end), default=0))
    return step if high - low >= 5 * step else step / 10
