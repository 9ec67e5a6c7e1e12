"""Reading a table: the nearest row or by interpolation, forwards or backwards, never outside it."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from derive.formula.corners import Switch
from derive.formula.evaluate import compare
from derive.formula.numeric import Unknowable, attempt
from derive.formula.quantities.numbers import for_message
from derive.formula.tree import Expr
from derive.source.spec.problem import Axis, Table


class OutsideTable(Unknowable):
    def __init__(self, table: Table, cause: str) -> None:
        super().__init__(cause)
        self.table = table


@dataclass(frozen=True)
class Reading:
    """One look-up, in SI. `sought` is the argument that was read backwards, if one was."""

    table: Table
    point: tuple[float, ...]
    value: float
    sought: int | None = None


def neighbours(table: Table, axis: Axis, x: float) -> tuple[int, ...]:
    """The one row that is read, or the two between which it is interpolated."""
    points = axis.in_si
    if compare(x, "<", points[0]) or compare(x, ">", points[-1]):
        at = for_message(x, axis.unit)
        span = f"from {axis.points[0]} to {axis.points[-1]}"
        raise OutsideTable(table, f"{axis.name} = {at} is outside the table `{table.title}`, which runs {span}")
    above = min(max(bisect_left(points, x), 1), len(points) - 1)
    nearest = above if compare(x - points[above - 1], ">=", points[above] - x) else above - 1
    return (nearest,) if table.read == "nearest" or compare(x, "=", points[nearest]) else (above - 1, above)


def read(table: Table, *point: float) -> float:
    weights = [_weights(table, axis, x) for axis, x in zip(table.axes, point, strict=True)]
    across = weights[1] if len(weights) > 1 else [(0, 1.0)]
    value = sum(u * v * table.in_si[i][k] for i, u in weights[0] for k, v in across)
    if math.isnan(value):
        at = ", ".join(f"{axis.name} = {for_message(x, axis.unit)}" for axis, x in zip(table.axes, point, strict=True))
        raise OutsideTable(table, f"the table `{table.title}` has a gap beside {at}")
    return value


def along(table: Table, sought: int, point: Sequence[float]) -> list[float]:
    """The table's value at each point of one axis, with the other argument held. NaN beside a gap."""
    for k, (axis, x) in enumerate(zip(table.axes, point, strict=True)):
        if k != sought:
            neighbours(table, axis, x)  # or what lies outside would pass for a gap
    return [
        attempt(lambda x: read(table, *point[:sought], x, *point[sought + 1 :]), x) for x in table.axes[sought].in_si
    ]


def read_backwards(table: Table, sought: int, *point: float) -> float:
    """The argument number `sought`, where `point` holds the table's value in its place."""
    value, axis = point[sought], table.axes[sought]
    curve = list(zip((p.si for p in axis.points), along(table, sought, point), strict=True))
    found = [x for x, y in curve if not math.isnan(y) and compare(y, "=", value)]
    for (x0, y0), (x1, y1) in pairwise(curve):
        if not math.isnan(y0 + y1) and compare(min(y0, y1), "<", value) and compare(value, "<", max(y0, y1)):
            share = (value - y0) / (y1 - y0)
            found.append((x1 if share >= 0.5 else x0) if table.read == "nearest" else x0 + share * (x1 - x0))
    if len(found) != 1:
        asked = for_message(value, table.unit)
        how = f"at {len(found)} values of {axis.name}" if found else "nowhere, so it is outside the table"
        raise OutsideTable(table, f"the table `{table.title}` has the value {asked} {how}")
    return found[0]


def switches(table: Table, sought: int | None, args: Sequence[Expr]) -> list[Switch]:
    """At each row, or halfway between rows where the nearest is taken; and at the ends of the table."""
    found = []
    for k, (axis, arg) in enumerate(zip(table.axes, args, strict=True)):
        rows = (
            [value.si for row in table.values for value in row if value] if k == sought else [p.si for p in axis.points]
        )
        halves = [rows[0], *((a + b) / 2 for a, b in pairwise(rows)), rows[-1]]
        found.append(
            Switch(
                arg, tuple(halves if table.read == "nearest" else rows), unit=table.unit if k == sought else axis.unit
            )
        )
    return found


def _weights(table: Table, axis: Axis, x: float) -> list[tuple[int, float]]:
    rows = neighbours(table, axis, x)
    if len(rows) == 1:
        return [(rows[0], 1.0)]
    low, high = (axis.in_si[row] for row in rows)
    return [(rows[0], (high - x) / (high - low)), (rows[1], (x - low) / (high - low))]
