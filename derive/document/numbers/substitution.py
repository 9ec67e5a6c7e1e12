"""A formula made ready for numbers: this variant's branch and table rows put in, and its units made to agree."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import product

from derive.document.numbers.absolute import AbsoluteTemperatures
from derive.document.numbers.agreement import Agreement
from derive.document.numbers.converted import conversion_of, origin
from derive.document.numbers.printed import PrintedValue, as_tree
from derive.document.numbers.shifts import Shifts
from derive.formula.algebra import UNITY, is_zero
from derive.formula.evaluate import Compiled, Values, compile_expr, compile_test
from derive.formula.quantities.conversion import in_si
from derive.formula.quantities.numbers import converted, rounded
from derive.formula.quantities.phasors import Value
from derive.formula.quantities.quantity import CELSIUS, KELVIN, ONE, ZERO_CELSIUS, Quantity, Unit
from derive.formula.tree import (
    Add,
    Bare,
    Div,
    Equation,
    Expr,
    If,
    Mul,
    Name,
    Neg,
    Num,
    OverRange,
    UserCall,
    WithUnit,
    children,
    map_children,
    names,
    substitute,
    walk,
)
from derive.solver.evaluation import interpolation
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Table, Unknown, Variable

A_READING = Num(Quantity(Decimal(1), CELSIUS))  # stands for any temperature in °C


@dataclass(frozen=True)
class Substitution:
    """`tree` still holds the names. `value` is what a calculator makes of it, in SI, and `unit` that of its display."""

    tree: Expr
    names: tuple[str, ...]
    value: Compiled
    unit: Unit

    @cached_property
    def sums(self) -> list[tuple[str, ...]]:
        """The names that are added to one another as they stand."""
        sums = [[t.arg if isinstance(t, Neg) else t for t in n.terms] for n in walk(self.tree) if isinstance(n, Add)]
        found = [tuple(term.id for term in terms if isinstance(term, Name)) for terms in sums]
        return [terms for terms in found if len(terms) > 1]


class Substitutions:
    """For one plan and one set of units. What does not depend on the numbers is kept from one variant to the next."""

    def __init__(self, compiled: CompiledPlan, givens: Mapping[str, Value]) -> None:
        problem, plan = compiled.problem, compiled.plan
        declared: list[Unknown | Variable] = [*plan.unknowns.values(), *problem.variables.values()]
        self.units = {name: given.unit for name, given in givens.items()} | {one.name: one.unit for one in declared}
        for series in problem.series.values():
            cells = {f"{stem}_{series.index}": f"{stem}_1" for stem in (*series.columns, *series.computed)}
            self.units |= {cell: self.units[first] for cell, first in cells.items() if first in self.units}
        for one, order in product((one for one in plan.unknowns.values() if one.of), (1, 2)):
            self.units[one.name + "'" * order] = in_si(one.unit.per(self.units[one.of[0]], order))
        named = frozenset(self.units.keys() - plan.aliases.keys())
        self.units |= {name: table.unit for name, table in problem.tables.items()}
        self.units |= {name: function.unit for name, function in problem.functions.items() if function.unit}
        varying = frozenset(one.name for one in declared if isinstance(one, Variable) or one.of)
        self.temperatures = AbsoluteTemperatures(Shifts(problem, self.units, varying), named)
        self._agreement = Agreement(lambda name: self._unit(name, varying), frozenset(givens))
        self._compiled_plan = compiled
        self._varies: dict[int, tuple[Expr, bool]] = {}
        self._forms: dict[tuple[Equation, Unit | None], Substitution] = {}
        self._pairs: dict[tuple[Equation, ...], list[tuple[Substitution, Substitution]]] = {}

    def of(self, formula: Expr, values: Values, result: Unit | None) -> Substitution:
        """`result` is the unit in which the formula's value is wanted."""
        left = A_READING if result and result.offset else UNITY
        marked = self.temperatures.marked(Equation(left, self._specialised(formula, values)), values)
        if (found := self._forms.get((marked, result))) is None:
            is_reading = marked.left == A_READING
            wanted = result and (CELSIUS if is_reading else result.step)
            tree, unit = self._agreement.fitted(_bare_parts_divided(marked.right), wanted)
            found = self._forms[marked, result] = self._compiled(tree, unit, ZERO_CELSIUS * is_reading)
        return found

    def of_equations(self, equations: Sequence[Equation], values: Values) -> list[tuple[Substitution, Substitution]]:
        """The two sides of each in one unit, and each name without a value in one unit throughout."""
        marked = tuple(
            self.temperatures.marked(e.map(lambda s: self._specialised(s, values)), values) for e in equations
        )
        if marked not in self._pairs:
            sums = [_bare_parts_divided(Add((equation.left, equation.right))) for equation in marked]
            fitted = [self._agreement.fitted(both, None) for both in sums]
            open_names = [name for both, _ in fitted for name in names(both) if origin(name) not in values]
            if moved := {origin(n): Name(n) for n in open_names if (c := conversion_of(n)) and not c.is_absolute}:
                fitted = [self._agreement.fitted(substitute(both, moved), None) for both in sums]
            self._pairs[marked] = [self._sides(*one) for one in fitted]
        return self._pairs[marked]

    def _sides(self, both: Expr, unit: Unit) -> tuple[Substitution, Substitution]:
        left, right = children(both)
        unit = CELSIUS if unit == KELVIN and self.temperatures.is_in_celsius(left) else unit
        return self._compiled(left, unit, unit.offset), self._compiled(right, unit, unit.offset)

    def branch(self, node: Expr, values: Values) -> Expr:
        """The tree with each `if` that the numbers decide replaced by the branch taken."""
        if isinstance(node, If) and all(name in values for name in names(node.test)):
            holds = compile_test(node.test, self._compiled_plan.callables)(values)
            return self.branch(node.then if holds else node.otherwise, values)
        return node if isinstance(node, OverRange) else map_children(node, lambda child: self.branch(child, values))

    def _unit(self, name: str, varying: frozenset[str]) -> Unit | None:
        unit = self.units.get(origin(name))
        return in_si(unit) if unit and origin(name) in varying else unit

    def _compiled(self, tree: Expr, unit: Unit, offset: float) -> Substitution:
        face = compile_expr(self.temperatures.at_face_value(tree), self._compiled_plan.callables)
        return Substitution(tree, names(tree), (lambda v: face(v) + offset) if offset else face, unit)

    def _specialised(self, formula: Expr, values: Values) -> Expr:
        if id(formula) not in self._varies:
            self._varies[id(formula)] = formula, any(isinstance(node, If | UserCall) for node in walk(formula))
        if not self._varies[id(formula)][1]:
            return formula
        problem, formula = self._compiled_plan.problem, self.branch(formula, values)
        if not isinstance(formula, UserCall) or not all(name in values for name in names(formula)):
            return formula
        if table := problem.tables.get(formula.name):
            point = [compile_expr(arg, self._compiled_plan.callables)(values) for arg in formula.args]
            return _interpolation(table, formula, point) or formula
        return inline(problem, formula, lambda _: True)


def with_numbers(tree: Expr, printed: Callable[[str], PrintedValue | None]) -> Expr:
    """The tree with each name that has a value replaced by that value as it is printed."""

    def value(node: Expr, bound: tuple[str, ...]) -> PrintedValue | None:
        if isinstance(node, Name):
            return None if node.id in bound else printed(node.id)
        return node.value if isinstance(node, Num) else None

    def put(node: Expr, bound: tuple[str, ...]) -> Expr:
        if isinstance(node, Name):
            found = value(node, bound)
            return node if found is None else as_tree(found)
        if isinstance(node, Bare):
            found = value(node.arg, bound)
            if isinstance(found, Quantity):
                return Num(_number_in(found, node.unit))
            if found is not None:
                return as_tree((_number_in(found[0], node.unit), _number_in(found[1], node.unit)))
            if isinstance(node.arg, WithUnit) and node.arg.unit == node.unit:
                return put(node.arg.arg, bound)
        if isinstance(node, OverRange):
            body = put(node.body, (*bound, node.variable))
            return OverRange(node.kind, body, node.variable, put(node.low, bound), put(node.high, bound))
        return map_children(node, lambda child: put(child, bound))

    found = put(tree, ())
    return found.arg if isinstance(found, Neg) and is_zero(found.arg) else found


def _number_in(value: Quantity, unit: Unit) -> Quantity:
    return replace(converted(value, unit), unit=ONE)


def _bare_parts_divided(node: Expr) -> Expr:
    """The number of a whole expression in some unit is printed as that expression over the unit."""
    node = map_children(node, _bare_parts_divided)
    if not isinstance(node, Bare) or isinstance(node.arg, Name | Num):
        return node
    unit = node.unit
    top = Add((node.arg, Neg(Num(Quantity(Decimal(0), unit))))) if unit.offset else node.arg
    return Div(top, Num(Quantity(Decimal(1), unit.step))) if unit.parts else top


def _interpolation(table: Table, call: UserCall, point: list[float]) -> Expr | None:
    """The arithmetic of a reading between rows, or None where there is none to show."""
    if table.chart or table.read == "nearest":
        return None
    if (sought := call.backwards) is not None:
        found = interpolation.read_backwards(table, sought, *point)
        rows = interpolation.neighbours(table, table.axes[sought], found)
        if len(rows) == 1:
            return None
        heights = interpolation.along(table, sought, point)
        ends = [Num(rounded(heights[row], table.unit, 10)) for row in rows]
        return _between([Num(table.axes[sought].points[row]) for row in rows], ends, call.args[sought])

    around = [interpolation.neighbours(table, axis, x) for axis, x in zip(table.axes, point, strict=True)]
    if all(len(rows) == 1 for rows in around):
        return None

    def down(column: int) -> Expr:
        values = [Num(table.at(row, column)) for row in around[0]]
        return _between(values, [Num(table.axes[0].points[row]) for row in around[0]], call.args[0])

    if len(around) == 1:
        return down(0)
    return _between([down(k) for k in around[1]], [Num(table.axes[1].points[k]) for k in around[1]], call.args[1])


def _between(values: Sequence[Expr], points: list[Num], at: Expr) -> Expr:
    if len(values) == 1:
        return values[0]
    share = Div(Add((at, Neg(points[0]))), Add((points[1], Neg(points[0]))))
    if isinstance(values[0], Num):
        return Add((values[0], Mul((share, Add((values[1], Neg(values[0])))))))
    rest = Div(Add((points[1], Neg(at))), share.bottom)
    return Add((Mul((rest, values[0])), Mul((share, values[1]))))
