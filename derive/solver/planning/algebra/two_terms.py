"""An equation in two exponentials, or in a sine and a cosine, as one in their ratio."""

from derive.formula.algebra import ZERO, add, call, contains, div, is_zero, mul, sub
from derive.formula.cancel import cancel, factor_out
from derive.formula.polynomial import coefficients, zero_form
from derive.formula.tree import BuiltinCall, Equation, Expr, Name, size, walk


def as_ratio(equation: Equation, name: str, functions: tuple[str, str]) -> Equation | None:
    """A·f + B·g = 0 as f/g = −B/A, where `functions` are f and g: (exp, exp) or (sin, cos)."""
    calls = list(dict.fromkeys(n for n in walk(equation) if isinstance(n, BuiltinCall) and contains(n, name)))
    calls.sort(key=lambda node: node.function != functions[0])
    if tuple(node.function for node in calls) != functions:
        return None
    masked = equation.rewrite({calls[0]: Name("#f"), calls[1]: Name("#g")})
    first = zero_form(masked, "#f")
    second = coefficients(first[0], "#g") if first and len(first) == 2 else None
    if not first or not second or len(second) != 2 or not is_zero(second[0]):
        return None
    top, bottom = (min(factor_out(part), part, key=size) for part in (sub(ZERO, second[1]), first[1]))
    if any(contains(part, held) for part in (top, bottom) for held in (name, "#g")):
        return None
    ratio = _ratio(calls[0], calls[1], name)
    return None if ratio is None else Equation(ratio, min(div(top, bottom), cancel(mul(div(top, bottom))), key=size))


def _ratio(first: BuiltinCall, second: BuiltinCall, name: str) -> Expr | None:
    if first.function == "sin":
        return call("tan", first.args[0]) if first.args == second.args else None
    line = coefficients(sub(first.args[0], second.args[0]), name)
    return call("exp", add(line[0], mul(line[1], Name(name)))) if line and len(line) == 2 else None
