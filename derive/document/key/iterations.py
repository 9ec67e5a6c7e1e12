"""A root that has no formula, with the table of trials that leads to it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from derive.document.key.draft import Draft
from derive.document.numbers.converted import conversion_of, origin
from derive.document.numbers.iteration import Residuals, in_plain_numbers, trials
from derive.document.numbers.printed import si_of
from derive.document.numbers.substitution import Substitution, with_numbers
from derive.document.slots import filled_line
from derive.document.tabulating import column_heading, number_cell, titled
from derive.formula.evaluate import compile_expr
from derive.formula.numeric import UNDEFINED, attempt, newton_step
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import KELVIN, ONE, Quantity, Scalar, Unit
from derive.formula.tree import Equation, Expr, Name, names, size
from derive.page.blocks import Display, Link, Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Digits, Fence, Fraction, Gap, Letter, Math, Script, Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import Explicit, SolveBlock, System

_DELTA = Letter("Δ", upright=True)
_MOST_UNKNOWNS = 3
_MOST_BETWEEN = 5  # columns for the values that a trial passes through


@dataclass(frozen=True)
class _Side:
    value: Callable[[Sequence[float]], float]  # of the unknowns, in SI
    unit: Unit


class Iteration:
    def __init__(self, draft: Draft, block: SolveBlock, case: SolvedCase, position: int) -> None:
        assert isinstance(block.head, System)
        self._draft, self._localised, self._case = draft, draft.localised, case
        self._system, self._tail = block.head, () if block.head.shown else block.tail
        precision = self._localised.precision
        self._pairs = precision.sides(block.head, case, block.head.shown or block.head.equations)
        held = [name for pair in self._pairs for side in pair for name in side.names] if block.head.shown else []
        # The unknowns, in the units in which the equation with its numbers holds them.
        self.sought = [next((n for n in held if origin(n) == name), name) for name in block.head.targets]
        self._root = [precision.result(name, case.root(position).values[origin(name)], case) for name in self.sought]
        self._exact = [case.root(position).values[name] for name in block.head.targets]

    def write(self) -> bool:
        """The table, if a few trials arrive. It follows the equations in their simplest form."""
        root = [value for value in self._root if isinstance(value, Quantity)]
        if len(root) > _MOST_UNKNOWNS or any(isinstance(value, complex) for value in self._case.values.values()):
            return False
        equations = self._system.equations
        sides = self._plain_sides(root[0]) or [(self._side(left), self._side(right)) for left, right in self._pairs]
        sought, columns = self.sought, self._between()
        tried = list(range(len(sides)))
        if inner := self._inner():
            k, line, whole = inner
            own = self._system.targets.index(line.target)
            columns.append((sought[own], _Side(lambda point: point[own], root[own].unit)))
            columns = [(name, _through(side, whole)) for name, side in columns]
            sides = [(_through(sides[1 - k][0], whole), _through(sides[1 - k][1], whole))]
            root, sought, tried = [root[1 - own]], [sought[1 - own]], [1 - k]
        found = trials(lambda point: [left.value(point) - right.value(point) for left, right in sides], root)
        if not found:
            return False
        numbers = [(Span(self._draft.number_of(equation, self._case)),) for equation in equations]
        if inner:
            self._formula_for(inner[1], numbers[inner[0]])
        elif self._tail:
            self._with_what_is_known()
        key = "by_newton" if len(sides) > 1 else "by_trials_through" if self._tail else "by_trials"
        symbols, number = [self._localised.notation.symbol(name) for name in sought], self._draft.next_table()
        named = joined([numbers[k] for k in tried], ", ")
        self._draft.say(
            self._localised.phrase(key, symbol=self._localised.listed(symbols), equations=named, number=number)
        )
        if len(sides) == 1:
            self._draft.add(_secant(symbols[0]))
        self._table(number, sought, found, columns, sides)
        return True

    def _between(self) -> list[tuple[str, _Side]]:
        """The values that a trial passes through, in the units in which the equations take them."""
        plan, sides = self._case.plan, [side for one in self._system.equations for side in (one.left, one.right)]
        between = [s.target for s in self._tail if s.target not in plan.aliases and Name(s.target) not in sides]
        held = [name for pair in self._pairs for side in pair for name in side.names]
        taken = [next((other for other in held if origin(other) == name), name) for name in between]
        return [
            (
                name,
                _Side(
                    self._reader(origin(name)),
                    found.unit if (found := conversion_of(name)) else plan.unknowns[name].unit,
                ),
            )
            for name in taken
            if len(taken) <= _MOST_BETWEEN
        ]

    def _inner(self) -> tuple[int, Explicit, Residuals] | None:
        """The equation that gives one of two unknowns, the formula of this root, and both unknowns from the other."""
        if self._system.inner is None:
            return None
        (k, step), case = self._system.inner, self._case
        own, exact = self._system.targets.index(step.target), [value.real for value in self._exact]

        def is_the_root(branch: Expr) -> bool:
            value = attempt(lambda _: case.compiled.function(branch)(case.values), 0.0)
            return math.isclose(value, exact[own], rel_tol=1e-6)

        if (branch := next(filter(is_the_root, step.branches), None)) is None:
            return None
        formula = case.compiled.function(branch)

        def whole(point: Sequence[float]) -> list[float]:
            both = [exact[i] if i == own else point[0] for i in range(2)]
            both[own] = formula(self._values(both))
            return both

        return k, replace(step, branches=(branch,)), whole

    def _formula_for(self, step: Explicit, source: Inline) -> None:
        localised, symbol = self._localised, self._localised.notation.symbol(step.target)
        if self._system.inner and len(self._system.inner[1].branches) > 1:
            self._draft.say(localised.phrase("root_of", equation=source, symbol=symbol))
            self._draft.say(filled_line(localised, localised.text.roots.get(step.target, ()), self._case))
            self._draft.say(localised.phrase("root_taken"))
        else:
            self._draft.say(localised.phrase("solved_from", equation=source, symbol=symbol))
        self._draft.open(Name(step.target), step.branches[0], self._case, "rearranged")

    def _with_what_is_known(self) -> None:
        draft, open_names = self._draft, [*self._system.targets, *(step.target for step in self._tail)]
        for equation, pair in zip(self._system.equations, self._pairs, strict=True):
            draft.say(self._localised.phrase("numbers_into", equation=draft.number_of(equation, self._case)))
            left, right = (draft.substituted(side.tree, self._case, open_names) for side in pair)
            draft.display(left, (Link("=", right),), "derived")

    def _values(self, point: Sequence[float]) -> dict[str, Scalar]:
        case = self._case
        values = {**case.values, **dict(zip(self._system.targets, point, strict=True))}
        for step in self._tail:
            values[step.target] = case.compiled.function(step.branches[0])(values)
        return values

    def _side(self, side: Substitution) -> _Side:
        case, moving = self._case, {*self._system.targets, *(step.target for step in self._tail)}
        printed = {name: self._localised.precision.printed(name, case) for name in side.names}
        fixed = {
            name: si_of(value)
            for name, value in printed.items()
            if value and origin(name) not in moving and self._system.shown
        }

        def value(point: Sequence[float]) -> float:
            values = self._values(point)
            return float(side.value({name: values[origin(name)] for name in side.names} | fixed))

        return _Side(value, side.unit)

    def _plain_sides(self, root: Quantity) -> list[tuple[_Side, _Side]]:
        """Print the one equation with its constants multiplied out, where that makes it clearly shorter."""
        if len(self.sought) > 1 or not self._system.shown:
            return []
        localised, name, case = self._localised, self.sought[0], self._case

        def printed(other: str) -> Quantity | tuple[Quantity, Quantity] | None:
            return None if origin(other) == origin(name) else localised.precision.printed(other, case)

        whole = Equation(*(with_numbers(side.tree, printed) for side in self._pairs[0]))
        for digits in range(localised.problem.digits, localised.problem.digits + 4) if names(whole) == (name,) else ():
            plain = in_plain_numbers(whole, name, digits)
            if plain is None or 5 * size(plain) > 4 * size(whole):
                return []
            left, right = (_bare_side(side, name, root.unit) for side in (plain.left, plain.right))
            if self._has_the_root(left, right):
                unit = localised.phrase(
                    "in_unit", symbol=localised.notation.symbol(name), unit=localised.notation.unit(root.unit)
                )
                self._draft.say(
                    localised.phrase("multiplied_out", units=(Span(" ("), *unit, Span(")")) if root.unit.parts else ())
                )
                first, second = (localised.notation.formula(side) for side in (plain.left, plain.right))
                self._draft.display(first, (Link("=", second),), "derived")
                return [(left, right)]
        return []

    def _has_the_root(self, left: _Side, right: _Side) -> bool:
        try:
            (found,) = newton_step(lambda x: [left.value([x[0].real]) - right.value([x[0].real])], self._exact)
        except UNDEFINED:
            return False
        return (
            abs(found - self._exact[0])
            < self._localised.precision.tolerance(self.sought[0], self._exact[0], self._case)[0] / 2
        )

    def _table(
        self,
        number: str,
        sought: Sequence[str],
        found: list[list[Quantity]],
        between: Sequence[tuple[str, _Side]],
        sides: list[tuple[_Side, _Side]],
    ) -> None:
        localised = self._localised
        digits = max(localised.problem.digits, *(len(value.digits.as_tuple().digits) for value in found[-1]))
        columns = [(column_heading(localised, "", name, side.unit), side) for name, side in between]
        if len(sides) == 1:
            titles = [localised.phrase(key) for key in ("left_side", "right_side")]
            columns += [
                (titled(localised, title, side.unit), side) for title, side in zip(titles, sides[0], strict=True)
            ]
        gaps = [_DELTA if len(sides) == 1 else Script(_DELTA, Digits(str(k))) for k in range(1, len(sides) + 1)]
        head = [column_heading(localised, "", name, value.unit) for name, value in zip(sought, found[0], strict=True)]
        head += [title for title, _ in columns]
        head += [titled(localised, (Formula(gap),), left.unit.step) for gap, (left, _) in zip(gaps, sides, strict=True)]
        exact = [self._exact[self._system.targets.index(origin(name))].real for name in sought]

        def cells(trial: list[Quantity]) -> list[Quantity]:
            point = exact if trial is found[-1] and between else [x.si for x in trial]  # as the later lines have it
            values = [rounded(side.value(point), side.unit, digits + (side.unit == KELVIN)) for _, side in columns]
            differences = [
                _difference(*(rounded(side.value(point), side.unit, digits) for side in pair)) for pair in sides
            ]
            return [*trial, *values, *differences]

        rows = tuple(
            ((Span(str(k)),), *(number_cell(localised, value) for value in cells(trial)))
            for k, trial in enumerate(found, 1)
        )
        caption = joined([localised.phrase("table", number=number), localised.phrase("iterations")], ". ")
        self._draft.add(Tabular((localised.phrase("trial"), *head), rows, caption))

    def _reader(self, name: str) -> Callable[[Sequence[float]], float]:
        return lambda point: self._values(point)[name].real


def _bare_side(tree: Expr, name: str, unit: Unit) -> _Side:
    value = compile_expr(tree, {})
    return _Side(lambda point: float(value({name: unit.from_si(point[0])})), ONE)


def _difference(left: Quantity, right: Quantity) -> Quantity:
    """Of the numbers as they are printed."""
    gap = left.digits.scaleb(left.exponent) - right.digits.scaleb(right.exponent)
    exponent = max(left.exponent, right.exponent, key=abs) if gap else 0
    return Quantity(Decimal(f"{gap.scaleb(-exponent):f}") if gap else Decimal(0), exponent=exponent)


def _secant(symbol: Math) -> Display:
    """x⁽ᵏ⁺¹⁾ = x⁽ᵏ⁾ − Δₖ·(x⁽ᵏ⁾ − x⁽ᵏ⁻¹⁾)/(Δₖ − Δₖ₋₁)."""
    minus, k = Sign("−"), Letter("k")
    before, after = row(k, minus, Digits("1")), row(k, Sign("+"), Digits("1"))

    def x(step: Math) -> Math:
        mark = Fence("(", step, ")")
        return replace(symbol, sup=mark) if isinstance(symbol, Script) and not symbol.sup else Script(symbol, sup=mark)

    slope = Fraction(row(x(k), minus, x(before)), row(Script(_DELTA, k), minus, Script(_DELTA, before)))
    return Display(x(after), (Link("=", row(x(k), minus, Script(_DELTA, k), Gap("thin"), slope)),), kind="derived")


def _through(side: _Side, whole: Residuals) -> _Side:
    return _Side(lambda point: side.value(whole(point)), side.unit)
