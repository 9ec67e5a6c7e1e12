"""The built-in functions: how many arguments each takes, what it does to dimensions, and its value."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from derive.formula.quantity import Scalar

# pure: numbers in, a number out. same: arguments and result share a dimension. angle: like arguments, a number out.
DimensionRule = Literal["pure", "same", "angle", "sqrt", "cbrt"]


@dataclass(frozen=True, slots=True)
class Function:
    value: Callable[..., Scalar]
    rule: DimensionRule = "pure"
    least: int = 1
    most: int = 1


def _either(name: str) -> Callable[[Scalar], Scalar]:
    """Real in, real out, so that the root of a negative number fails instead of turning complex unasked."""
    real, other = getattr(math, name), getattr(cmath, name)
    return lambda x: other(x) if isinstance(x, complex) else real(x)


def _bessel(name: str, order: int) -> Callable[[Scalar], Scalar]:
    def value(x: Scalar) -> Scalar:
        from scipy import special

        result: Any = getattr(special, name)(order, x)
        return complex(result) if isinstance(x, complex) else float(result)

    return value


def _snapped(x: float) -> float:
    """Without this, 0.1*30 would be rounded up to 4."""
    return float(f"{x:.12g}")


_PLAIN = ("exp", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh")
_tan = _either("tan")

FUNCTIONS: dict[str, Function] = {
    **{name: Function(_either(name)) for name in _PLAIN},
    "ln": Function(_either("log")),
    "log10": Function(_either("log10")),
    "cot": Function(lambda x: 1 / _tan(x)),
    "erf": Function(math.erf),
    "erfc": Function(math.erfc),
    "sqrt": Function(_either("sqrt"), "sqrt"),
    "cbrt": Function(math.cbrt, "cbrt"),
    "abs": Function(abs, "same"),
    "re": Function(lambda z: z.real, "same"),
    "im": Function(lambda z: z.imag, "same"),
    "conj": Function(lambda z: z.conjugate(), "same"),
    "arg": Function(cmath.phase, "angle"),
    "atan2": Function(math.atan2, "angle", 2, 2),
    "min": Function(min, "same", 2, 20),
    "max": Function(max, "same", 2, 20),
    "round": Function(lambda x: math.copysign(math.floor(abs(_snapped(x)) + 0.5), x)),
    "floor": Function(lambda x: float(math.floor(_snapped(x)))),
    "ceil": Function(lambda x: float(math.ceil(_snapped(x)))),
    **{f"{kind}{order}": Function(_bessel(f"{kind.lower()}v", order)) for kind in "JYIK" for order in (0, 1)},
}

# Other spellings that the parser accepts. `log` is not one: it means ln to some readers and log10 to others.
ALIASES = {
    "lg": "log10",
    "tg": "tan",
    "ctg": "cot",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "arctg": "atan",
    "sh": "sinh",
    "ch": "cosh",
    "th": "tanh",
}

ROUNDING = ("round", "floor", "ceil")
