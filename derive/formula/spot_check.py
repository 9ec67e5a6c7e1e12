"""Confirming a step at random points with floats. Most steps pass here, and then SymPy need not even be imported."""

import cmath

from derive.formula.evaluate import compile_expr
from derive.formula.numeric import UNDEFINED
from derive.formula.signs import Signs, sample_points
from derive.formula.tree import Deriv, Differential, Equation, Expr, OverRange, UserCall, names, walk

_POINTS = 16
_ENOUGH = 2


def solves(equation: Equation, name: str, solution: Expr, signs: Signs) -> bool:
    """True if the solution satisfies the equation at some points. False only says that this check cannot tell."""
    if not _is_plain(equation) or not _is_plain(solution):
        return False
    left, right, root = (compile_expr(node, {}) for node in (equation.left, equation.right, solution))
    passed = 0
    for point in sample_points((*names(equation), *names(solution)), signs, _POINTS):
        try:
            point[name] = root(point)
            passed += _close(left(point), right(point))
        except UNDEFINED:
            continue
    return passed >= _ENOUGH


def agree(first: Expr, second: Expr, signs: Signs) -> bool | None:
    """Whether the second has the value of the first wherever that has one. None if this check cannot tell."""
    if not _is_plain(first) or not _is_plain(second):
        return None
    left, right = compile_expr(first, {}), compile_expr(second, {})
    passed = 0
    for point in sample_points((*names(first), *names(second)), signs, _POINTS):
        try:
            value = left(point)
        except UNDEFINED:
            continue
        try:
            if not _close(value, right(point)):
                return None
        except (ValueError, TypeError):
            return False
        except ArithmeticError:
            continue
        passed += 1
    return passed >= _ENOUGH or None


def _is_plain(node: Expr | Equation) -> bool:
    return not any(isinstance(part, UserCall | Deriv | Differential | OverRange) for part in walk(node))


def _close(first: complex, second: complex) -> bool:
    """Two values that have both faded to nothing, or both overflowed, prove nothing."""
    return 1e-100 < abs(first) < 1e100 and cmath.isclose(first, second, rel_tol=1e-10)
