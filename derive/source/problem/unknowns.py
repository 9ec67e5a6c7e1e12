"""The unknowns and the variables of a problem."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from derive.errors import DeriveError, Place
from derive.formula.functions import ratio_of_angle
from derive.formula.quantities.quantity import NO_DIMENSION, Quantity, Unit
from derive.formula.quantities.units import parse_unit
from derive.source.faults import Faults
from derive.source.problem.givens import row_symbol
from derive.source.spec.problem import Series, Unknown, Variable
from derive.source.values import (
    checked_name,
    is_percent,
    no_such,
    optional_quantity,
    read_bounds,
    read_quantity,
    read_symbol,
    read_unit,
)
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map


def read_variables(section: MapNode, faults: Faults) -> dict[str, Variable]:
    variables = {}
    for name, node in section.items():
        with faults:
            entry, place = _entry(node), section.key_place(name)
            unit, symbol = read_unit(entry.required("unit")), read_symbol(entry.scalar("symbol"))
            of = _arguments(entry, _free(section))
            variables[name] = Variable(checked_name(name, place), unit, place, symbol, of)
    return variables


def read_unknowns(root: MapNode, series: Mapping[str, Series], faults: Faults) -> dict[str, Unknown]:
    section = root.map("unknown")
    unknowns: dict[str, Unknown] = {}
    for name, node in section.items():
        with faults:
            unknown = _unknown(name, _entry(node), section.key_place(name), _free(root.map("variable")))
            # A row's own entry, `P_2` beside `P_i`, stands instead of the common one.
            unknowns |= {one.name: one for one in _rows(unknown, series) if one is unknown or one.name not in section}
    return unknowns


def named_angles(
    root: MapNode, declared: Collection[str], used: Collection[str], series: Mapping[str, Series]
) -> dict[str, Unknown]:
    """Beside a `cos_phi`, a law may use `phi` without declaring it; beside such a column, `phi_i`."""
    columns = [f"{stem}_{one.index}" for one in series.values() for stem in one.columns]
    angles = [ratio[1] for name in (*declared, *columns) if (ratio := ratio_of_angle(name))]
    place, degrees = root.key_place("laws"), parse_unit("deg")
    named = [Unknown(name, degrees, place) for name in angles if name in used and name not in declared]
    return {one.name: one for angle in named for one in _rows(angle, series) if one.name not in declared}


def row_names(name: str, series: Mapping[str, Series]) -> list[str]:
    """`P_1`, `P_2` ... for `P_i`; any other name stands for itself."""
    stem, _, index = name.rpartition("_")
    rows = next((one for one in series.values() if one.index == index and stem in one.computed), None)
    return [f"{stem}_{k}" for k in range(1, rows.length + 1)] if rows else [name]


def _rows(unknown: Unknown, series: Mapping[str, Series]) -> Iterator[Unknown]:
    index = unknown.name.rpartition("_")[2]
    for k, name in enumerate(row_names(unknown.name, series), 1):
        yield (
            unknown
            if name == unknown.name
            else replace(unknown, name=name, symbol=row_symbol(unknown.symbol, index, k))
        )


def _entry(node: Node) -> MapNode:
    return MapNode({"unit": node}, node.place) if isinstance(node, ScalarNode) else as_map(node)


def _free(variables: MapNode) -> list[str]:
    return [name for name, node in variables.items() if "of" not in _entry(node)]


def _arguments(entry: MapNode, variables: Collection[str]) -> tuple[str, ...]:
    arguments: list[str] = []
    for node in entry.scalars("of"):
        if node.text not in variables:
            raise no_such("free variable", node.text, variables, node.place)
        if node.text in arguments:
            raise DeriveError(f"`of` names `{node.text}` twice", node.place, "Remove one.")
        arguments.append(node.text)
    return tuple(arguments)


def _unknown(name: str, entry: MapNode, place: Place, variables: Collection[str]) -> Unknown:
    unit = read_unit(entry.required("unit"))
    low, high = read_bounds(entry, unit, name)
    if unit.offset and entry.flag("difference"):
        raise DeriveError(f"`{name}` is a difference, but `{unit}` is a temperature", place, "Give it the unit `K`.")
    is_complex = bool(entry.flag("complex")) or "form" in entry
    if is_complex and ("whole" in entry or unit.offset):
        raise DeriveError(f"`{name}` cannot be complex", place, "A whole number or a temperature is real.")
    words: dict[str, Any] = {key: entry.text(key) or None for key in ("root", "whole")}
    return Unknown(
        checked_name(name, place),
        unit,
        place,
        symbol=read_symbol(entry.scalar("symbol")),
        min=low,
        max=high,
        guess=optional_quantity(entry, "guess", unit, name),
        of=_arguments(entry, variables),
        complex=is_complex,
        polar=entry.text("form") == "polar",
        digits=entry.whole("digits"),
        tolerance=_tolerance(entry.scalar("tolerance"), unit),
        difference=entry.flag("difference"),
        formula=entry.text("answer") == "formula",
        keep=tuple((node.text, node.place) for node in entry.scalars("keep")),
        **words,
    )


def _tolerance(node: ScalarNode | None, unit: Unit) -> Quantity | None:
    if node is None:
        return None
    tolerance = read_quantity(node)
    # Beside an answer in % or in degrees, a bare number could be meant in either way.
    bare = not tolerance.unit.parts and bool(unit.parts)
    if tolerance.digits < 0 or bare or not (is_percent(tolerance) or tolerance.unit.dimension == unit.dimension):
        example = "0.05" if unit.dimension == NO_DIMENSION and unit.factor in (1, 0.01) else f"0.5 {unit.step}"
        remedy = "Write it as in `2 %`" + ("." if str(unit) == "%" else f" or `{example}`.")
        raise DeriveError("a tolerance is a percentage, or an amount with its unit", node.place, remedy)
    if tolerance.unit.offset:
        return Quantity(tolerance.digits * Decimal(f"{tolerance.unit.factor:.6g}"), unit.step)
    return tolerance
