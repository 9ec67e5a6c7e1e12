"""A formula for numbers: each name stands for the pure number that it comes to in its unit."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from derive.errors import DeriveError
from derive.formula import tree as t
from derive.formula.quantities.quantity import NO_DIMENSION, ONE, Unit
from derive.formula.quantities.scales import scale_of
from derive.formula.quantities.units import coherent_unit
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Problem

_F = TypeVar("_F", bound=t.Formulation)

TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
GIVE_ANGLES = ("asin", "acos", "atan", "atan2", "arg")


def units_of(problem: Problem) -> dict[str, Unit]:
    """Of every name, with `d_i` for the cells of a series."""
    units = {name: given.value.unit for name, given in problem.givens.items()}
    units |= {name: entry.unit for entries in (problem.unknowns, problem.variables) for name, entry in entries.items()}
    for series in problem.series.values():
        stems = [stem for stem in (*series.columns, *series.computed) if f"{stem}_1" in units]
        units |= {f"{stem}_{series.index}": units[f"{stem}_1"] for stem in stems}
    return units


def declared_unit(problem: Problem, units: Mapping[str, Unit], node: t.Expr) -> Unit | None:
    """Of a name, or of the value of a table or a function."""
    if isinstance(node, t.UserCall):
        source = problem.tables.get(node.name) or problem.functions.get(node.name)
        return source.unit if source else units.get(node.name)
    return units.get(node.id) if isinstance(node, t.Name) else None


def name_of(node: t.Expr) -> str:
    return node.id if isinstance(node, t.Name) else node.name if isinstance(node, t.UserCall) else ""


def has_unit(unit: Unit | None, *symbols: str) -> bool:
    return unit is not None and any(part.symbol in symbols for part in unit.parts)


def opened(problem: Problem, formula: _F) -> _F:
    """With the problem's functions written out, but for the empirical ones, which have units of their own."""
    own = replace(problem, functions={name: one for name, one in problem.functions.items() if not one.unit})
    return t.map_formula(formula, lambda side: inline(own, side))


def all_declared(problem: Problem, formula: t.Formulation) -> dict[str, Unit]:
    """An angle in degrees goes into a sine as an angle, unless the formula converts it by itself."""
    units, nodes = units_of(problem), list(t.walk(formula))
    found = {name_of(node): unit for node in nodes if (unit := declared_unit(problem, units, node))}
    found |= {
        node.variable: units[node.variable]
        for node in nodes
        if isinstance(node, t.Deriv | t.OverRange) and node.variable in units
    }
    converts = _converts_degrees(formula)
    has_angles = any(isinstance(n, t.BuiltinCall) and n.function in (*TRIGONOMETRIC, *GIVE_ANGLES) for n in nodes)
    return {name: unit for name, unit in found.items() if converts or not has_angles or not has_unit(unit, "deg")}


def in_numbers(problem: Problem, formula: t.Formulation, meant: t.Meant) -> t.Formulation:
    """With a list of names, the others stand in SI units; or as they are, if all that are listed are pure numbers."""
    formula, units = opened(problem, formula), units_of(problem)
    declared = all_declared(problem, formula)
    held = {name_of(node): unit for node in t.walk(formula) if (unit := declared_unit(problem, units, node))} | declared
    only = [(name, unit) for name, unit in meant.only if name in held or not meant.is_inherited]
    for name, unit in only:
        if name not in held or (unit and unit.dimension != held[name].dimension):
            cause = f"`{name}` is not in this formula" if name not in held else f"`{name}` cannot be in {unit}"
            raise DeriveError(cause, formula.place, "After the formula, list names of it, as in `P in kW, n`.")
    chosen = {name: unit or held[name] for name, unit in only} if meant.only else declared
    if any(unit.dimension != NO_DIMENSION for unit in chosen.values()):
        rest = {name: unit for name, unit in held.items() if unit.dimension != NO_DIMENSION}
        chosen = {n: u if u.offset or u.factor == 1 else coherent_unit(u.dimension) for n, u in rest.items()} | chosen
    chosen = {name: unit for name, unit in chosen.items() if unit.parts}

    def bare(node: t.Expr) -> t.Expr:
        if (scale := scale_of(node)) and name_of(scale[0]) in chosen:
            return t.Bare(scale[0], scale[1], place=node.place)
        if isinstance(node, t.Name | t.UserCall):
            unit = chosen.get(name_of(node))
            if unit and isinstance(node, t.UserCall) and node.order:
                x = problem.unknowns[node.name].of[0]
                unit = unit.per(chosen.get(x, units[x]), node.order)
            return t.Bare(node, unit, place=node.place) if unit else node
        if isinstance(node, t.BuiltinCall) and node.function in TRIGONOMETRIC and not _converts_degrees(node):
            angles: dict[t.Expr, t.Expr] = {
                t.Bare(t.Name(n), unit): t.Name(n) for n, unit in chosen.items() if has_unit(unit, "deg")
            }
            return t.rewrite(t.map_children(node, bare), angles)
        if isinstance(node, t.Deriv) and (x_unit := chosen.get(node.variable)):
            if unit := chosen.get(name_of(node.arg)):
                return t.Bare(node, unit.per(x_unit, node.order), place=node.place)
            per = ONE.per(x_unit, node.order)
            return t.Bare(replace(node, arg=bare(node.arg)), per, place=node.place)
        if isinstance(node, t.OverRange) and (x_unit := chosen.get(node.variable)):
            inner = replace(node, body=bare(node.body))
            gives = x_unit.step if node.kind == "integral" else x_unit if node.kind.startswith("arg") else None
            return t.Bare(inner, gives, place=node.place) if gives else inner
        return t.map_children(node, bare)

    return t.map_formula(formula, bare)


def _converts_degrees(formula: t.Formulation) -> bool:
    """It holds 180/π in some form."""
    numbers = [node.value.number for node in t.walk(formula) if isinstance(node, t.Num) and not node.value.unit.parts]
    has_pi = t.Const("pi") in t.walk(formula) or any(3.1 < x < 3.15 or 6.2 < x < 6.3 for x in numbers)
    return any(57 < x < 57.4 or 0.0174 < x < 0.0176 or (has_pi and x in (180, 360)) for x in numbers)
