"""A law fitted to the rows of a series: the left side is measured, and the right side is the model."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from derive.errors import DeriveError
from derive.formula.algebra import TWO, UNITY, ZERO, add, mul, product_of, split, sub, times, whole
from derive.formula.cancel import multiplied_out
from derive.formula.quantities.quantity import CELSIUS, ONE, Unit
from derive.formula.quantities.scales import on_scale, scale_of
from derive.formula.tree import (
    Add,
    Div,
    Equation,
    Expr,
    Mul,
    Name,
    Neg,
    Pow,
    map_children,
    names,
    over_all_rows,
    rewrite,
    substitute,
    walk,
)
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation, MoveKind
from derive.solver.writing_out import row_cells
from derive.source.spec.problem import Series

_DEGREES = replace(CELSIUS, offset=0.0)  # of a sum of temperatures that count from 0 °C


def fitted(context: PlanningContext, relation: DerivedEquation, series: Series | None) -> list[DerivedEquation]:
    """One relation for each sum, and one for each coefficient of the model."""
    if series is None:
        remedy = "Write it for row `i` of a `series`, as in `y_i = a + b*x_i`."
        raise DeriveError(
            f"law `{relation.law}` is to be fitted, but holds no cell of a series", relation.place, remedy
        )
    fit = _Fit(context, relation, series)
    y, model = fit.linear_model()
    if not 0 < len(model) <= series.length:
        remedy = (
            "Give the series more rows."
            if model
            else "Put what is measured on the left, and the unknowns on the right."
        )
        cause = f"law `{relation.law}` has {len(model)} coefficients to fit to {series.length} rows"
        raise DeriveError(cause, relation.place, remedy)
    kernels = [x for x in model if x != UNITY]
    for body in (*kernels, y) if UNITY in model else ():  # in the order of the table's columns
        fit.total(body)
    lines: list[tuple[MoveKind, Equation]]
    if len(kernels) != 1:
        rows = [(add(*(mul(c, fit.total(x, other)) for other, c in model.items())), fit.total(x, y)) for x in model]
        lines = [("normal_equation", Equation(*sides)) for sides in rows]
    elif UNITY not in model:
        (x,) = kernels
        lines = [("slope", Equation(model[x], Div(fit.total(x, y), fit.total(x, x))))]
    else:
        (x,), n = kernels, whole(series.length)
        bottom = Add((Mul((n, fit.total(x, x))), Neg(Pow(fit.total(x), TWO))))
        top = Add((Mul((n, fit.total(x, y))), Neg(Mul((fit.total(x), fit.total(y))))))
        slope = fit.named(model[x], ["b", "k"], fit.unit(y).per(fit.unit(x)))
        rest = Add((fit.total(y), Neg(mul(slope, fit.total(x)))))
        lines = [("slope", Equation(slope, Div(top, bottom))), ("intercept", Equation(model[UNITY], Div(rest, n)))]
        lines += [("coefficient", Equation(model[x], slope))] if slope != model[x] else []
    return [*fit.sums.values(), *(relation.then(kind, line) for kind, line in lines)]


class _Fit:
    def __init__(self, context: PlanningContext, relation: DerivedEquation, series: Series) -> None:
        self._context, self._relation, self._series = context, relation, series
        self._first = row_cells(series, 1)
        self.sums: dict[frozenset[tuple[Expr, int]], DerivedEquation] = {}

    def linear_model(self) -> tuple[Expr, dict[Expr, Expr]]:
        """What is measured, and the coefficient of each formula in the cells; of 1 for the constant term."""
        masks: dict[Expr, Expr] = {}

        def masked(node: Expr) -> Expr:
            if self._varies(node) and not self._is_sought(node):
                return masks.setdefault(node, Name(f"#column {len(masks)}"))
            return map_children(node, masked)

        y, model = self._relation.equation.left, dict[Expr, Expr]()
        for term in multiplied_out(masked(self._relation.equation.right)):
            coefficient, kernel = split(term, lambda node: any(name in masks.values() for name in walk(node)))
            kernel = rewrite(kernel, {name: node for node, name in masks.items()})
            if self._is_sought(kernel):
                remedy = "Bring it to the form `y_i = a + b*x_i`, for instance by taking logarithms."
                cause = f"law `{self._relation.law}` is not a straight line in its unknowns, so it cannot be fitted"
                raise DeriveError(cause, self._relation.place, remedy)
            if self._is_sought(coefficient):
                model[kernel] = add(model.get(kernel, ZERO), coefficient)
            else:
                y = sub(y, times(coefficient, kernel))
        if UNITY in model and isinstance(y, Name) and self._context.unit_like(substitute(y, self._first)).offset:
            y, model[UNITY] = on_scale(y, CELSIUS), on_scale(model[UNITY], CELSIUS)
        return y, model

    def total(self, *parts: Expr) -> Expr:
        """The sum of their product over the rows."""
        context, series, parts = self._context, self._series, tuple(part for part in parts if part != UNITY)
        if not parts:
            return whole(series.length)
        if (key := frozenset(Counter(parts).items())) not in self.sums:
            body = Pow(parts[0], TWO) if parts[1:] == parts[:1] else product_of(list(parts))
            shown = over_all_rows(body, series.index)
            unit = reduce(lambda first, second: first.per(ONE.per(second)), map(self.unit, parts))
            name = context.alias(shown, unit, self._relation.place)
            rows = Add(tuple(substitute(body, row_cells(series, k + 1)) for k in range(series.length)))
            self.sums[key] = replace(self._relation, equation=Equation(Name(name), rows), role="sum")
        return self.sums[key].equation.left

    def named(self, coefficient: Expr, wishes: Sequence[str], unit: Unit) -> Expr:
        """A slope such as R₀·α is worked out under a name of its own."""
        if isinstance(coefficient, Name):
            return coefficient
        return Name(self._context.new_unknown(wishes, unit, self._relation.place))

    def unit(self, node: Expr) -> Unit:
        scale = scale_of(node)
        return (
            _DEGREES if scale and scale[1] == CELSIUS else self._context.unit_like(substitute(node, self._first)).step
        )

    def _varies(self, node: Expr) -> bool:
        return not self._first.keys().isdisjoint(names(node))

    def _is_sought(self, node: Expr) -> bool:
        return not self._context.unknowns.keys().isdisjoint(names(node))
