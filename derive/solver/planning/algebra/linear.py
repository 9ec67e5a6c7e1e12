"""Equations that are linear in a set of unknowns."""

from collections.abc import Sequence

from derive.formula.algebra import ZERO, add, begins_with_minus, sub, times
from derive.formula.polynomial import coefficients
from derive.formula.tree import Add, Equation, Expr, Name, Neg, names


def linear_parts_of(equation: Equation, targets: Sequence[str]) -> list[Expr] | None:
    """The coefficient of each target in left − right, then the rest."""
    rest: Expr = Add((equation.left, Neg(equation.right)))
    found = []
    for name in targets:
        parts = coefficients(rest, name)
        if parts is None or len(parts) > 2 or any(other in targets for c in parts[1:] for other in names(c)):
            return None
        rest = parts[0]
        found.append(parts[1] if len(parts) == 2 else ZERO)
    return [*found, rest]


def is_linear(equations: Sequence[Equation], targets: Sequence[str]) -> bool:
    return all(linear_parts_of(equation, targets) is not None for equation in equations)


def collected(equation: Equation, targets: Sequence[str]) -> Equation:
    """a·x + b·y = c, beginning with a plus."""
    parts = linear_parts_of(equation, targets)
    if parts is None:
        return equation
    if begins_with_minus(next((part for part in parts if part != ZERO), ZERO)):
        parts = [sub(ZERO, part) for part in parts]
    left = add(*(times(part, Name(name)) for part, name in zip(parts, targets, strict=False)))
    return Equation(left, sub(ZERO, parts[-1]))
