"""A formula made ready for numbers: this variant's branch and table rows put in, and its temperatures marked."""

import cmath
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from derive.document.celsius import OFFSET, Celsius
from derive.formula.evaluate import Compiled, Values, compile_expr, compile_test
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.numbers import converted, rounded
from derive.formula.quantities.quantity import CELSIUS, KELVIN, ZERO_CELSIUS, Quantity, Scalar, Unit
from derive.formula.tree import (
    Add,
    Bare,
    Const,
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
    map_children,
    names,
    walk,
)
from derive.solver.evaluation import interpolation
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Table

PrintedValue = Quantity | tuple[Quantity, Quantity]  # a complex value has two parts


@dataclass(frozen=True)
class Substitution:
    """`tree` still holds the names. `value` is what a calculator makes of it, in SI."""

    tree: Expr
    names: tuple[str, ...]
    value: Compiled
    in_celsius: bool


class Substitutions:
    """For one plan. What does not depend on the numbers is kept from one variant to the next."""

    def __init__(self, compiled: CompiledPlan) -> None:
        self._compiled_plan = compiled
        self._varies: dict[int, tuple[Expr, bool]] = {}
        self._forms: dict[tuple[object, ...], tuple[Expr, Substitution | None, Substitution]] = {}

    def of(self, formula: Expr, values: Values, scales: frozenset[str], result: Unit | None) -> Substitution:
        """`scales` are the names whose values are printed in °C; `result` is the unit of the formula's value."""
        if id(formula) not in self._varies:
            self._varies[id(formula)] = formula, any(isinstance(node, If | UserCall) for node in walk(formula))
        varies = self._varies[id(formula)][1]
        tree = self._specialised(formula, values) if varies else formula
        key = (tree if varies else id(formula), scales, bool(result and result.offset))
        if key not in self._forms:
            self._forms[key] = (formula, *self._both_forms(tree, scales, bool(result and result.offset)))
        _, untouched, marked = self._forms[key]
        try:
            # A weighted mean may stay in °C although only the numbers show that its weights add up to one.
            if untouched and cmath.isclose(untouched.value(values), marked.value(values), rel_tol=1e-11):
                return untouched
        except (*UNDEFINED, KeyError):
            pass
        return marked

    def of_equation(
        self, equation: Equation, values: Values, scales: frozenset[str]
    ) -> tuple[Substitution, Substitution]:
        """The two sides, both in °C or both not."""
        sides = [self.of(side, values, scales, CELSIUS) for side in (equation.left, equation.right)]
        if sides[0].in_celsius and sides[1].in_celsius:
            return sides[0], sides[1]
        return self.of(equation.left, values, scales, None), self.of(equation.right, values, scales, None)

    def branch(self, node: Expr, values: Values) -> Expr:
        """The tree with each `if` that the numbers decide replaced by the branch taken."""
        if isinstance(node, If) and all(name in values for name in names(node.test)):
            holds = compile_test(node.test, self._compiled_plan.callables)(values)
            return self.branch(node.then if holds else node.otherwise, values)
        return node if isinstance(node, OverRange) else map_children(node, lambda child: self.branch(child, values))

    def _both_forms(
        self, tree: Expr, scales: frozenset[str], on_a_scale: bool
    ) -> tuple[Substitution | None, Substitution]:
        celsius = Celsius(scales.__contains__)
        tree = _bare_parts_divided(tree)

        def substitution(shown: Expr, in_celsius: bool) -> Substitution:
            face = compile_expr(celsius.at_face_value(shown), self._compiled_plan.callables)
            return Substitution(
                shown, names(shown), (lambda v: face(v) + ZERO_CELSIUS) if in_celsius else face, in_celsius
            )

        marked = substitution(*celsius.marked(tree, spare_one=on_a_scale))
        may_stay = on_a_scale and marked.tree != tree and celsius.is_affine(tree)
        return substitution(tree, True) if may_stay else None, marked

    def _specialised(self, formula: Expr, values: Values) -> Expr:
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
            if isinstance(found, Quantity) and found.unit.offset and found.unit != CELSIUS:
                found = converted(found, CELSIUS)
            return node if found is None else as_tree(found)
        if isinstance(node, Bare):
            found = value(node.arg, bound)
            if isinstance(found, Quantity):
                number = converted(found, node.unit)
                return Num(Quantity(number.digits, exponent=number.exponent))
            if isinstance(node.arg, WithUnit) and node.arg.unit == node.unit:
                return put(node.arg.arg, bound)
        if isinstance(node, WithUnit) and isinstance(inner := node.arg, Add) and inner.terms[-1] is OFFSET:
            reading = inner.terms[0]
            if isinstance(reading, Bare) and isinstance(reading.arg, Name) and value(reading.arg, bound) is None:
                return Add((reading.arg, Num(Quantity(OFFSET.value.digits, KELVIN))))
        if isinstance(node, OverRange):
            body = put(node.body, (*bound, node.variable))
            return OverRange(node.kind, body, node.variable, put(node.low, bound), put(node.high, bound))
        return map_children(node, lambda child: put(child, bound))

    return put(tree, ())


def printed_value(value: Scalar, unit: Unit, digits: int) -> PrintedValue:
    if not isinstance(value, complex):
        return rounded(value, unit, digits)
    real, imaginary = (part if abs(part) > 1e-12 * abs(value) else 0.0 for part in (value.real, value.imag))
    return rounded(real, unit, digits), rounded(imaginary, unit, digits)


def si_of(printed: PrintedValue) -> Scalar:
    return printed.si if isinstance(printed, Quantity) else complex(printed[0].si, printed[1].si)


def as_tree(printed: PrintedValue) -> Expr:
    if isinstance(printed, Quantity):
        return Num(printed)
    real, imaginary = printed
    if not imaginary.digits:
        return Num(real)
    turned: Expr = Mul((Const("j"), Num(Quantity(abs(imaginary.digits), exponent=imaginary.exponent))))
    turned = Neg(turned) if imaginary.digits < 0 else turned
    number = Add((Num(Quantity(real.digits, exponent=real.exponent)), turned)) if real.digits else turned
    return WithUnit(number, real.unit) if real.unit.parts else number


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
        values = [Num(table.values[row][column]) for row in around[0]]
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
