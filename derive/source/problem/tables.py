"""Tables of numbers: a problem's own, and the bundled ones."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from derive.errors import DeriveError, Place, listing
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.quantity import Quantity, Unit
from derive.source.bank import table_paths
from derive.source.faults import Faults
from derive.source.folders import Folders
from derive.source.meaning.bare_numbers import units_of
from derive.source.problem.schema import BUNDLED_TABLE
from derive.source.spec.problem import Axis, Problem, ResultTable, Table
from derive.source.values import checked_name, no_such, read_quantity, read_symbol, read_unit
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, as_map, as_scalar
from derive.source.yaml.read import read_nodes
from derive.source.yaml.schema import check

_GAPS = ("-", "–", "—", "−", "null")


class _Row(NamedTuple):
    point: Quantity
    values: tuple[Quantity | None, ...]
    place: Place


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
    rows = [_row(cells, where, heads, units) for cells, where in _cells(entry, len(heads))]
    if len(rows) < 2:
        raise DeriveError(f"the table `{title}` needs at least two rows", entry.key_place("rows"), "Add more.")
    if rows[0].point.si > rows[-1].point.si:
        rows.reverse()
    _check_rising(argument, [(row.point, row.place) for row in rows])
    for k, name in enumerate(quantities):
        filled = {row.point: cells for row in rows if any(cells := row.values[k * width : (k + 1) * width])}
        if len(filled) < 2:
            cause = f"the column `{name}` needs at least two values"
            raise DeriveError(cause, section.key_place(name), "Fill in more, or remove the column.")
        axis = Axis(argument, units[argument], tuple(filled))
        yield Table(
            title if name == title else f"{title}.{name}",
            title,
            (axis, across) if across else (axis,),
            units[name],
            tuple(filled.values()),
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


def _cells(entry: MapNode, width: int) -> Iterator[tuple[Sequence[ScalarNode], Place]]:
    rows: Sequence[Node] = entry.list("rows")
    if isinstance(block := entry.get("rows"), ScalarNode):
        rows = _pieces(block, r"[^\n]*\S[^\n]*")
    for row in rows:
        if isinstance(row, SeqNode):
            yield [as_scalar(cell) for cell in row.items], row.place
        else:
            line = as_scalar(row)
            # Only between tabs or semicolons can a cell hold a space, as in `24 000`, or be empty.
            cells = _pieces(line, r"[^\t; ][^\t;]*" if re.search(r"[\t;]", line.text) else r"[^ ]*[^ ,]")
            with_empty = _pieces(line, r"(?:^|(?<=[\t;]))[^\t;]*")
            yield with_empty if len(cells) < width == len(with_empty) else cells, row.place


def _pieces(node: ScalarNode, pattern: str) -> list[ScalarNode]:
    return [ScalarNode(m[0].strip(), node.place.within(m.start(), len(m[0]))) for m in re.finditer(pattern, node.text)]


def _row(cells: Sequence[ScalarNode], place: Place, heads: Sequence[str], units: dict[str, Unit]) -> _Row:
    if len(cells) != len(heads):
        remedy = "Give one number for each column, without units and without spaces inside it, and `-` for a gap."
        raise DeriveError(f"this row has {len(cells)} numbers, and the table {len(heads)} columns", place, remedy)
    point, *values = (
        None if cell.is_null or cell.text in _GAPS else converted(read_quantity(cell, units[name], name), units[name])
        for cell, name in zip(cells, heads, strict=True)
    )
    if point is None:
        raise DeriveError(f"this row lacks its `{heads[0]}`", place, "Only the other columns may have gaps.")
    return _Row(point, tuple(values), place)


def read_results(section: MapNode, problem: Problem, faults: Faults) -> dict[str, ResultTable]:
    numbers = [*problem.givens, *(name for name, unknown in problem.unknowns.items() if not unknown.of)]
    dimensions = {name: unit.dimension for name, unit in units_of(problem).items()}
    found = {}
    for name, node in section.items():
        entry, place = as_map(node), section.key_place(name)
        columns, rows = (tuple(one.text.strip() for one in entry.scalars(key)) for key in ("columns", "rows"))
        found[name] = ResultTable(name, columns, rows, place)
        if name in (*problem.table_names, *problem.givens, *problem.unknowns, *problem.verdicts):
            faults.add(DeriveError(f"`{name}` is already the name of something else", place, "Rename one of them."))
        lines = [[f"{column}_{row}" for row in rows] for column in columns]
        for line in lines:
            if len({dimensions[cell] for cell in line if cell in numbers}) > 1:
                cause = f"{listing(cell for cell in line if cell in numbers)} share a column, but not a dimension"
                faults.add(DeriveError(cause, place, "Check their units, or rename one of them."))
        for line in (*lines, *map(list, zip(*lines, strict=True))):
            if not any(cell in numbers for cell in line):
                remedy = (
                    "A cell is called by its column, `_` and its row. Rename the quantities so, or remove the line."
                )
                faults.add(DeriveError(f"none of {listing(line)} is a given or an unknown", place, remedy))
    return found
