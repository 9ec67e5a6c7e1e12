"""Formulas in a plot. They may use the problem's names, and the few that run along a curve."""

from collections.abc import Mapping
from dataclasses import replace

from derive.formula.parser import Scope, parse_expr
from derive.formula.quantity import Quantity, Unit
from derive.formula.tree import Apply, Expr, Neg, Num, names, walk
from derive.source.nodes import Scalar
from derive.source.spec import Problem


class Formulas:
    """A plot without numbers is not `checked`, since it shows only shapes."""

    def __init__(self, problem: Problem, checked: bool) -> None:
        self.problem = problem
        self.checked = checked
        self._units = {name: given.value.unit for name, given in problem.givens.items()}
        self._units |= {
            name: entry.unit for entries in (problem.unknowns, problem.variables) for name, entry in entries.items()
        }
        self.cells = {
            f"{stem}_{series.index}": self._units[f"{stem}_1"]
            for series in problem.series.values()
            for stem in series.columns + series.computed
            if f"{stem}_1" in self._units
        }

    def unit_of(self, name: str) -> Unit | None:
        table = self.problem.tables.get(name)
        return self._units.get(name) or self.cells.get(name) or (table.unit if table else None)

    def literal(self, node: Scalar) -> Quantity | None:
        return _literal(self._parsed(node, {}))

    def read(self, node: Scalar, unit: Unit, running: Mapping[str, Unit]) -> Expr:
        """A formula for an axis with this unit, which a bare number takes."""
        tree = self._parsed(node, running)
        if value := _literal(tree):
            tree = Num(value if value.unit.parts else replace(value, unit=unit), place=node.place)
        return tree

    def varies(self, tree: Expr, name: str) -> bool:
        unknowns = self.problem.unknowns
        called = [node.name for node in walk(tree) if isinstance(node, Apply)]
        return any(n == name or (n in unknowns and name in unknowns[n].of) for n in names(tree)) or any(
            name in names(self.problem.functions[n].body) for n in called if n in self.problem.functions
        )

    def _parsed(self, node: Scalar, running: Mapping[str, Unit]) -> Expr:
        problem = self.problem
        callables = {name: len(function.parameters) for name, function in problem.functions.items()}
        callables |= {name: len(table.axes) for name, table in problem.tables.items()}
        callables |= {name: len(unknown.of) for name, unknown in problem.unknowns.items() if unknown.of}
        rows = {series.index: series.length for series in problem.series.values()}
        return parse_expr(node.text, node.place, Scope({*self._units, *self.cells, *running}, callables, rows))


def _literal(tree: Expr) -> Quantity | None:
    if isinstance(tree, Neg) and isinstance(tree.arg, Num):
        return replace(tree.arg.value, digits=-tree.arg.value.digits)
    return tree.value if isinstance(tree, Num) else None
