"""The roots of a block that has no formula: by elimination if it is linear, else by scanning or from many starts."""

import math
import random
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from derive.formula import numeric
from derive.formula.evaluate import Values, corners_of
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import Add, Expr, Neg, is_small, substitute
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.steps import SolveBlock, System
from derive.source.spec.problem import Unknown

_STARTS = 20  # for each unknown of a system


class Search:
    def __init__(
        self, compiled: CompiledPlan, block: SolveBlock, system: System, known: Values, troubles: list[Exception]
    ) -> None:
        self._troubles = troubles
        self._compiled_plan = compiled
        self._block = block
        self._system = system
        self._values = dict(known)
        self._unknowns = [compiled.plan.unknowns[name] for name in system.targets]

    def roots(self) -> list[Sequence[Scalar]]:
        """Candidates only: the caller puts each back into the laws."""
        if self._system.linear:
            return self._eliminated()
        found = self._scanned() if len(self._unknowns) == 1 else self._from_many_starts()
        return [root for root in found if self._is_root(root)]

    def _residuals(self, point: Sequence[Scalar]) -> list[Any]:
        values, compiled = self._values, self._compiled_plan
        values.update(zip(self._system.targets, point, strict=True))
        for step in self._block.tail:
            values[step.target] = compiled.function(step.branches[0])(values)
        return [compiled.residual(equation, values) for equation in self._system.equations]

    def _sizes(self, point: Sequence[Scalar]) -> list[float]:
        self._residuals(point)
        return [self._compiled_plan.size(equation, self._values) or 1.0 for equation in self._system.equations]

    def _eliminated(self) -> list[Sequence[Scalar]]:
        import numpy

        count = len(self._unknowns)
        point: Any = numpy.zeros(count)
        steps = [unknown.unit.factor for unknown in self._unknowns]
        # The second round measures the coefficients on the scale of the solution, and so wins back lost digits.
        for _ in range(3):
            here = numpy.array(self._residuals(point.tolist()))
            moved = [
                self._residuals((point + step * row).tolist())
                for step, row in zip(steps, numpy.eye(count), strict=True)
            ]
            matrix = (numpy.array(moved) - here).T
            rows = abs(matrix).max(axis=1, keepdims=True)
            if not rows.all() or not (columns := abs(matrix / rows).max(axis=0)).all():
                return []
            if numpy.linalg.cond(matrix / rows / columns) > 1e12:
                return []
            point = point - numpy.linalg.solve(matrix, here) * steps
            steps = [max(abs(x), step) for x, step in zip(point, steps, strict=True)]
        return [point.tolist()]

    def _scanned(self) -> list[Sequence[Scalar]]:
        (unknown,) = self._unknowns
        low, high = unknown.limits
        scale = abs(unknown.guess.si) if unknown.guess and unknown.guess.si else unknown.unit.factor
        points = numeric.grid(low, high, scale)
        if self._compiled_plan.plan.odes:
            points = [*points[::4], points[-1]]  # each costs an integration
        # Roots of like quantities, such as temperatures, crowd around the values that are given.
        anchors = self._like(unknown)
        points += [a * (1 + way * gap) for a in anchors for way in (1, -1) for gap in (1e-6, 1e-3, 0.01, 0.03, 0.1)]
        points += [scale * (1 + way * gap) for way in (1, -1) for gap in (0, 1e-3, 0.01, 0.03, 0.1) if unknown.guess]
        inside = [x for x in (*points, *self._corners(low, high)) if low <= x <= high]
        is_complex = False

        def real_part(x: float) -> float:
            nonlocal is_complex
            try:
                residual = self._residuals([x])[0]
            except numeric.Unknowable as trouble:
                self._troubles[:] = [trouble]
                raise
            is_complex |= isinstance(residual, complex)
            return float(residual.real)

        found = numeric.zeros(real_part, inside, plateaus=False)
        found += numeric.zeros(lambda x: self._residuals([x])[0].imag, inside, plateaus=False) if is_complex else []
        return [[x] for x in found]

    def _corners(self, low: float, high: float) -> list[float]:
        """Both sides of each corner, and the places where a narrow peak could hide."""
        (equation,), compiled = self._system.equations, self._compiled_plan
        gap: Expr = Add((equation.left, Neg(equation.right)))
        for step in reversed(self._block.tail):
            gap = substitute(gap, {step.target: step.branches[0]})
            if not is_small(gap, 150):
                return []
        if compiled.plan.odes:
            return []
        try:
            marks = corners_of(gap, self._system.targets[0], compiled.callables).marks(self._values, low, high)
        except numeric.UNDEFINED:
            return []  # too many to visit, which leaves the grid
        return [at * (1 + gap) for at in (*marks.corners, *marks.landmarks) for gap in (-1e-9, 0, 1e-9)]

    def _from_many_starts(self) -> list[Sequence[Scalar]]:
        return [root for start in self._starts() if (root := self._descend(start))]

    def _descend(self, start: Sequence[float]) -> list[float] | None:
        try:
            sizes = self._sizes(start)
        except numeric.UNDEFINED:
            return None
        return numeric.nearby_zero(
            lambda x: [float(r) / s for r, s in zip(self._residuals(x), sizes, strict=True)], start
        )

    def _starts(self) -> Iterator[list[float]]:
        """The same on every machine, and spread so that each unknown begins once in each slice of its range."""
        generator, count = random.Random(0), _STARTS * len(self._unknowns)
        slices = [sorted(range(count), key=lambda _: generator.random()) for _ in self._unknowns]
        guessed = [u.guess.si if u.guess else self._sample(u, 0.75) for u in self._unknowns]
        yield guessed
        for k in range(count):
            yield [self._sample(u, (order[k] + 0.5) / count) for u, order in zip(self._unknowns, slices, strict=True)]

    def _sample(self, unknown: Unknown, share: float) -> float:
        low, high = unknown.limits
        like = self._like(unknown)
        if (
            unknown.is_temperature
            and like
            and (near := (max(low, min(like) - 30), min(high, max(like) + 100)))[0] < near[1]
        ):
            return near[0] + share * (near[1] - near[0])
        if math.isfinite(high - low):
            return low + share * (high - low)
        scale = abs(unknown.guess.si) if unknown.guess and unknown.guess.si else unknown.unit.factor * 3
        if math.isinf(low) and math.isinf(high):
            return math.copysign(scale, share - 0.5) * math.pow(1e5, abs(2 * share - 1) - 0.5)
        reach: float = scale * 1e4 ** (share - 0.5)
        return low + reach if math.isfinite(low) else high - reach

    def _like(self, unknown: Unknown) -> list[float]:
        """The known values that have the unknown's dimension."""
        problem, plan = self._compiled_plan.problem, self._compiled_plan.plan
        units = {name: given.value.unit for name, given in problem.givens.items()}
        units |= {name: other.unit for name, other in plan.unknowns.items() if name not in self._block.targets}
        like = [
            name for name, unit in units.items() if unit.dimension == unknown.unit.dimension and name in self._values
        ]
        found = [self._values[name].real for name in like]
        return [value for value in found if value > 100 or not unknown.is_temperature] if unknown.unit.parts else []

    def _is_root(self, root: Sequence[Scalar]) -> bool:
        """At a jump or a pole the residual changes sign without vanishing. Far out, where both sides fade or cancel
        to float noise, any point may look like a root. Beside a true one it is well above noise, and grows with the
        distance."""

        def around(k: int, share: float) -> list[Sequence[Scalar]]:
            step = share * (abs(root[k]) or self._unknowns[k].unit.factor)
            return [[*root[:k], root[k] + way * step, *root[k + 1 :]] for way in (1, -1)]

        def defined(
            measure: Callable[[Sequence[Scalar]], list[Any]], points: list[Sequence[Scalar]]
        ) -> list[list[Any]]:
            found = []
            for point in points:
                with suppress(*numeric.UNDEFINED):
                    found.append([abs(value) for value in measure(point)])
            return found

        beside = [point for k in range(len(root)) for point in around(k, 1e-3)]
        here, sizes = (
            defined(self._residuals, [root]),
            [max(c) for c in zip(*defined(self._sizes, beside), strict=True)],
        )
        if not here or not sizes:
            return False
        near = [point for k in range(len(root)) for point in around(k, 1e-6)]
        slopes = [max(column) for column in zip(*defined(self._residuals, near), strict=True)] or [0.0] * len(root)
        if any(r > max(1e-8 * size, 1e-4 * slope) for r, size, slope in zip(here[0], sizes, slopes, strict=True)):
            return False

        def residual(k: int, share: float) -> float:
            rows = defined(self._residuals, around(k, share))
            return max((r / size for row in rows for r, size in zip(row, sizes, strict=True)), default=0.0)

        def grows(k: int, reach: float, noise: float) -> bool:
            return residual(k, reach) > max(noise, 30 * residual(k, 1e-4 * reach), 3 * residual(k, 0.03 * reach))

        return all(grows(k, 1e-3, 1e-11) or grows(k, 1e-6, 1e-8) for k in range(len(root)))
