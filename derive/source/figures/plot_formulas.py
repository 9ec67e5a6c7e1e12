"""Formulas in a plot. They may use the problem's names, and the few that run along a curve."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from derive.errors import DeriveError, Place
from derive.formula.parser import Scope, parse_expr
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.quantity import NO_DIMENSION, Dimension, Quantity, Unit
from derive.formula.quantities.temperatures import infer_differences
from derive.formula.quantities.units import describe
from derive.formula.tree import Deriv, Equation, Expr, Neg, Num, OverRange, UserCall, names, substitute, walk
from derive.source.meaning.bare_numbers import units_of
from derive.source.problem.constants import CONSTANTS
from derive.source.problem.functions import refuse_blowup
from derive.source.problem.unit_checks import dimensions_of
from derive.source.spec.problem import Given, Problem, Unknown
from derive.source.yaml.nodes import ScalarNode


class Formulas:
    """A plot without numbers is not `checked`, since it shows only shapes."""

    def __init__(self, problem: Problem, checked: bool) -> None:
        self.problem = problem
        self.checked = checked
        self._units = units_of(problem)
        self.cells = {
            cell: self._units[cell]
            for series in problem.series.values()
            for stem in series.columns + series.computed
            if (cell := f"{stem}_{series.index}") in self._units
        }

    def unit_of(self, name: str) -> Unit | None:
        table = self.problem.tables.get(name)
        return self._units.get(name) or (table.unit if table else None)

    def literal(self, node: ScalarNode) -> Quantity | None:
        return _literal(self._parsed(node, {}))

    def read(self, node: ScalarNode, unit: Unit, running: Mapping[str, Unit]) -> Expr:
        """A formula for an axis with this unit, which a bare number takes."""
        tree = self._parsed(node, running)
        if value := _literal(tree):
            tree = Num(value if value.unit.parts else replace(value, unit=unit), place=node.place)
        self._refuse_valueless(tree, running, node.place)
        refuse_blowup(tree, self.problem.functions, node.place)
        if self.checked:
            self._check(tree, unit, running, node.place)
        return tree

    def of_any_unit(self, node: ScalarNode) -> tuple[Expr, Dimension]:
        tree = self._parsed(node, {})
        self._refuse_valueless(tree, {}, node.place)
        refuse_blowup(tree, self.problem.functions, node.place)
        return tree, replace(dimensions_of(self.problem), place=node.place).of(tree) or NO_DIMENSION

    def varies(self, tree: Expr, name: str) -> bool:
        unknowns = self.problem.unknowns
        called = [node.name for node in walk(tree) if isinstance(node, UserCall)]
        return any(n == name or (n in unknowns and name in unknowns[n].of) for n in names(tree)) or any(
            name in names(self.problem.functions[n].body) for n in called if n in self.problem.functions
        )

    def _refuse_valueless(self, tree: Expr, running: Mapping[str, Unit], place: Place) -> None:
        problem = self.problem
        for node in walk(tree):
            if isinstance(node, Deriv) or (isinstance(node, UserCall) and node.order):
                remedy = "Give the derivative an unknown and a law of its own, and name that here."
                raise DeriveError("a derivative can stand only in a law", node.place or place, remedy)
            if isinstance(node, OverRange) and node.kind != "sum" and node.variable not in self._units:
                raise DeriveError(f"`{node.variable}` is not declared", place, "Declare it under `variable`.")
        for name in (name for name in names(tree) if name not in running):
            needed = problem.unknowns[name].of if name in problem.unknowns else (name,)
            if lacking := [n for n in needed if n not in running and (n in problem.variables or n in self.cells)]:
                remedy = f"Let `{lacking[0]}` run along the curve, or take the function at a point, as in `theta(L)`."
                raise DeriveError(f"`{lacking[0]}` has no value here", place, remedy)

    def _check(self, tree: Expr, unit: Unit, running: Mapping[str, Unit], place: Place) -> None:
        known = dimensions_of(self.problem)
        known = replace(
            known, names={**known.names, **{name: one.dimension for name, one in running.items()}}, place=place
        )
        if (found := known.of(tree)) is not None and found != unit.dimension:
            note = f"this is {describe(found)}, and the axis is {describe(unit.dimension)}"
            remedy = "Check the formula, or give the axis its `unit`."
            raise DeriveError("this formula and its axis have different dimensions", place, remedy, note)
        if unit.offset:
            declared: list[Given | Unknown] = [*self.problem.givens.values(), *self.problem.unknowns.values()]
            kinds = {entry.name: entry.difference for entry in declared if entry.difference is not None}
            kinds |= {name: False for name, one in {**self._units, **running}.items() if one.offset}
            try:
                infer_differences([Equation(Num(Quantity(Decimal(0), unit)), tree)], known, kinds, ())
            except DeriveError:
                cause = "this is a difference of temperatures, but its axis shows temperatures"
                raise DeriveError(cause, place, "Give the axis `unit: K`.") from None

    def _parsed(self, node: ScalarNode, running: Mapping[str, Unit]) -> Expr:
        problem = self.problem
        callables = {name: len(function.parameters) for name, function in problem.functions.items()}
        callables |= {name: len(table.axes) for name, table in problem.tables.items()}
        callables |= {name: len(unknown.of) for name, unknown in problem.unknowns.items() if unknown.of}
        rows = {series.index: series.length for series in problem.series.values()}
        declared = {*self._units, *running}
        tree = parse_expr(node.text, node.place, Scope({*declared, *CONSTANTS}, callables, rows))
        # A constant that no law uses is not among the givens.
        unlisted = [name for name in names(tree) if name in CONSTANTS and name not in declared]
        return substitute(tree, {name: Num(parse_quantity(CONSTANTS[name][0])) for name in unlisted})


def _literal(tree: Expr) -> Quantity | None:
    if isinstance(tree, Neg) and isinstance(tree.arg, Num):
        return replace(tree.arg.value, digits=-tree.arg.value.digits)
    return tree.value if isinstance(tree, Num) else None
