"""Confirming a step at random points with floats. Most steps pass here, and then SymPy need not even be imported."""

import cmath
import random
from collections.abc import Iterator

from derive.formula.evaluate import compile_expr
from derive.formula.numeric import UNDEFINED
from derive.formula.tree import Deriv, Differential, Equation, Expr, OverRange, UserCall, names, walk

_POINTS = 8
_ENOUGH = 2


def solves(equation: Equation, name: str, solution: Expr) -> bool:
    """True if the solution satisfies the equation at some points. False only says that this check cannot tell."""
    if not _is_plain(equation) or not _is_plain(solution):
        return False
    left, right, root = (compile_expr(node, {}) for node in (equation.left, equation.right, solution))
    passed = 0
    for point in _points((*names(equation), *names(solution))):
        try:
            point[name] = root(point)
            passed += _close(left(point), right(point))
        except UNDEFINED:
            continue
    return passed >= _ENOUGH


def agree(first: Expr, second: Expr) -> bool:
    """True if the two are equal wherever both have a value. False only says that this check cannot tell."""
    if not _is_plain(first) or not _is_plain(second):
        return False
    left, right = compile_expr(first, {}), compile_expr(second, {})
    results = []
    for point in _points((*names(first), *names(second))):
        try:
            results.append(_close(left(point), right(point)))
        except UNDEFINED:
            continue
    return len(results) >= _ENOUGH and all(results)


def _is_plain(node: Expr | Equation) -> bool:
    return not any(isinstance(part, UserCall | Deriv | Differential | OverRange) for part in walk(node))


def _points(held: tuple[str, ...]) -> Iterator[dict[str, float]]:
    generator = random.Random(0)
    for _ in range(_POINTS):
        yield {name: 3 ** (2 * generator.random() - 1) for name in held}


def _close(first: complex, second: complex) -> bool:
    """Two values that have both faded to nothing, or both overflowed, prove nothing."""
    return 1e-100 < abs(first) < 1e100 and cmath.isclose(first, second, rel_tol=1e-10)
