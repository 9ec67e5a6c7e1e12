"""A root that has no formula, with the table of trials that leads to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product

from derive.document.key.draft import Draft
from derive.document.numbers.converted import origin
from derive.document.numbers.iteration import Residuals, in_plain_numbers, is_quadratic, root_near, trials
from derive.document.numbers.printed import si_of
from derive.document.numbers.substitution import Substitution, with_numbers
from derive.document.tabulating import column_heading, number_cell
from derive.formula.evaluate import compile_expr
from derive.formula.numeric import UNDEFINED, newton_step
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import ONE, Quantity, Scalar, Unit
from derive.formula.tree import Equation, Expr, Name, names, size
from derive.page.blocks import Link, Tabular
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Digits, Letter, Script
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import SolveBlock, System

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
        sides = self._plain_sides(root[0]) or [(self._side(left), self._side(right)) for left, right in self._pairs]
        equations = [(Span(self._draft.number_of(one, self._case)),) for one in self._system.equations]
        symbols = [self._localised.notation.symbol(name) for name in self.sought]
        columns = self._between()
        if nested := self._nested(sides):
            # One unknown is tried, and the other follows from the equation that is simple in it.
            inner, k, whole = nested
            own = _Side(lambda point: point[inner], root[inner].unit)
            columns = [(name, _through(side, whole)) for name, side in (*columns, (self.sought[inner], own))]
            left, right = sides[1 - k]
            sides, root, sought = (
                [(_through(left, whole), _through(right, whole))],
                [root[1 - inner]],
                [self.sought[1 - inner]],
            )
            say = partial(
                self._localised.phrase,
                "by_trials_nested",
                symbol=symbols[1 - inner],
                other=symbols[inner],
                equation=equations[k],
                equations=equations[1 - k],
            )
        else:
            key = "by_newton" if len(sides) > 1 else "by_trials_through" if self._tail else "by_trials"
            sought = self.sought
            say = partial(
                self._localised.phrase, key, symbol=self._localised.listed(symbols), equations=joined(equations, ", ")
            )
        found = trials(lambda point: [left.value(point) - right.value(point) for left, right in sides], root)
        if found:
            number = self._draft.next_table()
            self._draft.say(say(number=number))
            self._table(number, sought, found, columns, sides)
        return bool(found)

    def _between(self) -> list[tuple[str, _Side]]:
        """The values that a trial passes through, but for one that is a side of an equation."""
        plan, sides = self._case.plan, [side for one in self._system.equations for side in (one.left, one.right)]
        between = [
            step.target for step in self._tail if step.target not in plan.aliases and Name(step.target) not in sides
        ]
        return [
            (name, _Side(self._reader(name), plan.unknowns[name].unit))
            for name in between
            if len(between) <= _MOST_BETWEEN
        ]

    def _nested(self, sides: Sequence[tuple[_Side, _Side]]) -> tuple[int, int, Residuals] | None:
        """Of two unknowns, one in which an equation is at most quadratic; that equation; and both from the other."""
        exact = [value.real for value in self._exact]
        for inner, k in product(range(2), repeat=2) if len(sides) == 2 else ():

            def gap(x: float, outer: float, inner: int = inner, k: int = k) -> float:
                point = [x, outer] if inner == 0 else [outer, x]
                return sides[k][0].value(point) - sides[k][1].value(point)

            if is_quadratic(partial(gap, outer=exact[1 - inner]), exact[inner]):

                def whole(point: Sequence[float], inner: int = inner, gap: Callable[..., float] = gap) -> list[float]:
                    x = root_near(partial(gap, outer=point[0]), exact[inner])
                    return [x, point[0]] if inner == 0 else [point[0], x]

                return inner, k, whole
        return None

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
            columns += [(self._titled(title, side.unit), side) for title, side in zip(titles, sides[0], strict=True)]
        for k, (left, right) in enumerate(sides if len(sides) > 1 else (), 1):
            title = (Formula(Script(Letter("Δ", upright=True), Digits(str(k)))),)
            columns.append((self._titled(title, left.unit.step), _gap(left, right)))
        head = [column_heading(localised, "", name, value.unit) for name, value in zip(sought, found[0], strict=True)]
        rows = tuple(
            (
                (Span(str(k)),),
                *(number_cell(localised, value) for value in trial),
                *(
                    number_cell(localised, rounded(side.value([x.si for x in trial]), side.unit, digits))
                    for _, side in columns
                ),
            )
            for k, trial in enumerate(found, 1)
        )
        caption = joined([localised.phrase("table", number=number), localised.phrase("iterations")], ". ")
        self._draft.add(Tabular((localised.phrase("trial"), *head, *(title for title, _ in columns)), rows, caption))

    def _reader(self, name: str) -> Callable[[Sequence[float]], float]:
        return lambda point: self._values(point)[name].real

    def _titled(self, title: Inline, unit: Unit) -> Inline:
        localised = self._localised
        return localised.phrase("column", quantity=title, unit=localised.notation.unit(unit)) if unit.parts else title


def _bare_side(tree: Expr, name: str, unit: Unit) -> _Side:
    value = compile_expr(tree, {})
    return _Side(lambda point: float(value({name: unit.from_si(point[0])})), ONE)


def _gap(left: _Side, right: _Side) -> _Side:
    """To two digits, since only its size and sign matter."""
    return _Side(lambda point: float(f"{left.value(point) - right.value(point):.2g}"), left.unit.step)


def _through(side: _Side, whole: Residuals) -> _Side:
    return _Side(lambda point: side.value(whole(point)), side.unit)
