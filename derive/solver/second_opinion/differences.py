"""A partial derivative held against the results for neighbouring values, which no differentiation has touched."""

import math
from collections.abc import Callable
from dataclasses import replace

from derive.formula.evaluate import Values
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import Deriv, names
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.second_opinion.methods import Precise, mp
from derive.solver.writing_out import expand_sums_and_functions


def confirm_partial(case: SolvedCase, node: Deriv, found: Scalar, value: Callable[[Values], Precise]) -> None:
    """`value` gives what is differentiated. Raises ValueError if the central differences come to something else."""
    x = node.variable
    at = case.values[x]
    unit = case.givens[x].unit if x in case.givens else case.plan.unknowns[x].unit
    step = 10.0 ** (-4 if node.order == 1 else -2.5) * (abs(at) or unit.factor)
    held = [
        name for name in names(expand_sums_and_functions(case.compiled.problem, node.arg)) if name in case.plan.unknowns
    ]

    def moved(shift: float) -> Precise:
        other = replace(case, values={**case.values, x: at + shift * step})
        results = {name: other.follow(name, {x: other.values[x]}) for name in held if name != x}
        if None in results.values():
            raise ValueError(f"the laws have no solution beside this value of `{x}`")
        return value({**other.values, **{name: result for name, result in results.items() if result is not None}})

    def differences(width: float) -> tuple[Precise, Precise]:
        """The derivative, and the size of the terms that it comes from."""
        n = node.order
        parts = [(-1) ** k * math.comb(n, k) * moved((n / 2 - k) * width) / (width * step) ** n for k in range(n + 1)]
        return mp.fsum(parts), mp.fsum(parts, absolute=True)

    (fine, size), (coarse, _) = differences(1), differences(2)
    if abs((4 * fine - coarse) / 3 - found) > 1e-5 * abs(found) + 1e-10 * size:
        raise ValueError(f"differences give {mp.nstr(fine, 6)} in SI units")
