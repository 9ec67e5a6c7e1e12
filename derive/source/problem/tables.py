"""Tables of numbers: a problem's own, and the bundled ones."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from derive.errors import DeriveError, Place
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.quantity import Quantity, Unit
from derive.source.bank import table_paths
from derive.source.folders import Folders
from derive.source.problem.schema import BUNDLED_TABLE
from derive.source.spec.problem import Axis, Table
from derive.source.values import checked_name, no_such, read_quantity, read_symbol, read_unit
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, as_scalar
from derive.source.yaml.read import read_nodes
from derive.source.yaml.schema import check


def read_table(title: str, entry: MapNode, place: Place, bank: Path) -> tuple[list[Table], list[Path]]:
    """One Table for each column of values, and the bundled file that they come from."""
    if (use := entry.scalar("use")) is None:
        return list(_tables(checked_name(title, place), entry, place)), []
    bundled = table_paths(bank)
    if use.text not in bundled:
        raise no_such("bundled table", use.text, bundled, use.place)
    path = Folders((bank,)).find(bundled[use.text].name, bundled[use.text].parent, use.place)
    check(stored := read_nodes(path), BUNDLED_TABLE)
    both = MapNode({**stored.entries, **entry.entries}, entry.place, {**stored.keys, **entry.keys})
    return list(_tables(checked_name(title, place), both, place)), [path]


def _tables(title: str, entry: MapNode, place: Place) -> Iterator[Table]:
    section, symbols = entry.map("columns"), entry.map("symbols")
    units = {checked_name(name, section.key_place(name)): read_unit(as_scalar(node)) for name, node in section.items()}
    for name in symbols.entries:
        if name not in units:
            raise no_such("column", name, units, symbols.key_place(name))
    argument, *quantities = units
    across = _across(entry, len(quantities))
    width = len(across.points) if across else 1
    heads = [argument, *(name for name in quantities for _ in range(width))]
    rows = [_row(cells, where, heads, units) for cells, where in _cells(entry)]
    if len(rows) < 2:
        raise DeriveError(f"the table `{title}` needs at least two rows", entry.key_place("rows"), "Add more.")
    if rows[0][0][0].si > rows[-1][0][0].si:
        rows.reverse()
    _check_rising(argument, [(row[0], where) for row, where in rows])
    axis = Axis(argument, units[argument], tuple(row[0] for row, _ in rows))
    for k, name in enumerate(quantities):
        yield Table(
            title if name == title else f"{title}.{name}",
            title,
            (axis, across) if across else (axis,),
            units[name],
            tuple(row[1 + k * width : 1 + (k + 1) * width] for row, _ in rows),
            "nearest" if entry.text("read") == "nearest" else "linear",
            bool(entry.flag("chart")),
            place,
            read_symbol(symbols.scalar(name)),
            entry.text("use"),
        )


def _across(entry: MapNode, quantities: int) -> Axis | None:
    if not (section := entry.map("across")):
        return None
    if len(section.entries) > 1 or quantities > 1:
        cause = "a table with `across` has two arguments and one quantity"
        raise DeriveError(cause, section.place, "List one name under `across` and two under `columns`.")
    (name,) = section.entries
    nodes = section.scalars(name)
    unit = read_quantity(nodes[0]).unit
    points = [converted(read_quantity(node, unit, name), unit) for node in nodes]
    _check_rising(name, [(point, node.place) for point, node in zip(points, nodes, strict=True)])
    return Axis(checked_name(name, section.key_place(name)), unit, tuple(points))


def _check_rising(name: str, points: Sequence[tuple[Quantity, Place]]) -> None:
    for (before, _), (point, place) in pairwise(points):
        if point.si <= before.si:
            cause = f"the values of `{name}` are out of order: {point} stands beside {before}"
            raise DeriveError(cause, place, "Sort them, and give each only once.")


def _cells(entry: MapNode) -> Iterator[tuple[Sequence[ScalarNode], Place]]:
    rows: Sequence[Node] = entry.list("rows")
    if isinstance(block := entry.get("rows"), ScalarNode):
        rows = _pieces(block, r"[^\n]*\S[^\n]*")
    for row in rows:
        if isinstance(row, SeqNode):
            yield [as_scalar(cell) for cell in row.items], row.place
        else:
            line = as_scalar(row)
            # Only between tabs or semicolons can a cell hold a space, as in `24 000`.
            yield _pieces(line, r"[^\t; ][^\t;]*" if re.search(r"[\t;]", line.text) else r"[^ ]*[^ ,]"), row.place


def _pieces(node: ScalarNode, pattern: str) -> list[ScalarNode]:
    return [ScalarNode(m[0].rstrip(), node.place.within(m.start(), len(m[0]))) for m in re.finditer(pattern, node.text)]


def _row(
    cells: Sequence[ScalarNode], place: Place, heads: Sequence[str], units: dict[str, Unit]
) -> tuple[tuple[Quantity, ...], Place]:
    if len(cells) != len(heads):
        remedy = "Give one number for each column, without units and without spaces inside a number."
        raise DeriveError(f"this row has {len(cells)} numbers, and the table {len(heads)} columns", place, remedy)
    pairs = zip(cells, heads, strict=True)
    return tuple(converted(read_quantity(cell, units[name], name), units[name]) for cell, name in pairs), place
