"""One given: its value, and the pool that a draw takes it from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import overload

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.phasors import Phasor, Value, in_unit
from derive.formula.quantities.quantity import Quantity, Unit
from derive.source.spec.problem import Given
from derive.source.values import read_bounds, read_quantity, read_symbol, read_value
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


@dataclass(frozen=True)
class PhasorRange(Sequence[Phasor]):
    """Each of the two numbers of a complex value is drawn by itself."""

    first: Range
    second: Range
    is_polar: bool

    def __len__(self) -> int:
        return len(self.first) * len(self.second)

    @overload
    def __getitem__(self, index: int) -> Phasor: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Phasor]: ...
    def __getitem__(self, index: int | slice) -> Phasor | Sequence[Phasor]:
        if isinstance(index, slice):
            return [self[k] for k in range(len(self))[index]]
        first, second = divmod(range(len(self))[index], len(self.second))
        return Phasor(self.first[first], self.second[second], self.is_polar)


def read_given(name: str, node: Node, place: Place, like: Given | None = None) -> Given:
    """`like` is the same quantity elsewhere: it lends its unit to bare numbers, and all but its value and pool."""
    entry = MapNode({"value": node}, node.place) if isinstance(node, ScalarNode) else as_map(node)
    written = entry.scalar("value") or next(iter(entry.scalars("choose") or entry.scalars("range")), None)
    if written:
        value = read_value(written, like.value.unit if like else None, name)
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


def check_temperature(given: Given, place: Place) -> None:
    if given.value.unit.offset and given.difference:
        cause = f"`{given.name}` is a temperature difference, but `{given.value}` is a temperature"
        raise DeriveError(cause, place, "Give a difference in `K`.")
    if (given.value.unit.offset or given.difference is False) and any(value.si.real < 0 for value in given.extremes):
        raise DeriveError(f"`{given.name}` is below absolute zero", place, "Check the number and its unit.")


def _pool(entry: MapNode, value: Value, name: str, like: Given | None) -> Sequence[Value]:
    if "range" in entry and "choose" in entry:
        raise DeriveError(f"`{name}` has both `range` and `choose`", entry.key_place("choose"), "Keep one of them.")
    if "step" in entry and "range" not in entry:
        raise DeriveError(f"`{name}` has a `step` but no `range`", entry.key_place("step"), "Add `range: [low, high]`.")
    key = "range" if "range" in entry else "choose"
    listed = [in_unit(read_value(node, value.unit, name), value.unit) for node in entry.scalars(key)]
    real = [one for one in listed if isinstance(one, Quantity)]
    sizes = [abs(quantity.number) for quantity in real]
    if (
        isinstance(value, Quantity)
        and value.exponent
        and sizes
        and not min(sizes) / _FAR < abs(value.number) < max(sizes) * _FAR
    ):
        remedy = f"Bare numbers take the unit of `value` but not its power of ten: write `e{value.exponent}` on each."
        raise DeriveError(f"the `{key}` of `{name}` is far from its value {value}", entry.key_place(key), remedy)
    if key == "choose":
        return tuple(listed)
    if isinstance(value, Phasor) or len(real) < 2:
        return _phasor_range(entry, listed, name)
    low, high = real
    if low.number > high.number:
        raise DeriveError(f"the `range` of `{name}` runs backwards", entry.key_place(key), "Put the lower end first.")
    node = entry.scalar("step")
    lent = like.pool.step if like and isinstance(like.pool, Range) and like.pool.unit == value.unit else None
    return _range(entry, name, low, high, read_quantity(node, value.unit, name) if node else None, lent)


def _phasor_range(entry: MapNode, ends: Sequence[Value], name: str) -> PhasorRange:
    """A real `step` is for both parts, or for the modulus alone."""
    low, high = ends
    if not (isinstance(low, Phasor) and isinstance(high, Phasor) and low.is_polar == high.is_polar):
        remedy = "Write both ends in one form: `[2 + j3, 6 + j8]` or `[5∠20°, 10∠60°]`."
        raise DeriveError(
            f"the `range` of the complex `{name}` needs two complex ends", entry.key_place("range"), remedy
        )
    step = read_value(node, low.unit, name) if (node := entry.scalar("step")) else None
    if isinstance(step, Phasor) and step.is_polar != low.is_polar:
        remedy = "Write it in the form of the ends: `1 + j0.5` or `1∠5°`."
        raise DeriveError(f"the `step` of `{name}` has another form than its range", entry.key_place("step"), remedy)
    steps = (step.first, step.second) if isinstance(step, Phasor) else (step, None if low.is_polar else step)
    pairs = ((low.first, high.first), (low.second, converted(high.second, low.second.unit)))
    first, second = (
        _range(entry, name, *((a, b) if a.number <= b.number else (b, a)), size if a != b else None, None)
        for (a, b), size in zip(pairs, steps, strict=True)
    )
    return PhasorRange(first, second, low.is_polar)


def _range(
    entry: MapNode, name: str, first: Quantity, last: Quantity, written: Quantity | None, lent: Decimal | None
) -> Range:
    """`written` is the author's step, and `lent` that of the same quantity elsewhere."""
    low, high = (quantity.digits.scaleb(quantity.exponent) for quantity in (first, last))
    if written:
        step = _step(written, first.unit, name, place := entry.required("step").place)
        if step > high - low > 0:
            remedy = "Make it smaller. A bare number takes the unit of `value`, but not its power of ten."
            raise DeriveError(f"the `step` of `{name}` is wider than its range", place, remedy)
    else:
        step = lent if lent and lent <= high - low else _round_step(low, high)
    if (high - low) / step >= limits.POOL:
        cause = f"the `range` of `{name}` has more than {limits.POOL} values"
        raise DeriveError(cause, entry.key_place("range"), "Give it a wider `step`.")
    return Range(low, step, int((high - low) / step) + 1, first.unit, first.exponent or last.exponent)


def _step(step: Quantity, unit: Unit, name: str, place: Place) -> Decimal:
    """A step is a difference, so a temperature scale's zero plays no part."""
    if step.digits <= 0:
        raise DeriveError(f"the `step` of `{name}` must be above zero", place, "Write a positive number.")
    return step.digits.scaleb(step.exponent) * Decimal(f"{step.unit.factor / unit.factor:.12g}")


def _round_step(low: Decimal, high: Decimal) -> Decimal:
    """The widest power of ten that meets both ends and leaves at least five steps between them."""
    step = Decimal(1).scaleb(min((int(end.normalize().as_tuple().exponent) for end in (low, high) if end), default=0))
    return step if high - low >= 5 * step else step / 10
