"""The built-in functions. One entry says all about each: its value, dimensions, SymPy form, inverse and notation."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from derive.formula.quantities.quantity import Scalar

# pure: numbers in, a number out. same: arguments and result share a dimension. angle: like arguments, a number out.
DimensionRule = Literal["pure", "same", "angle", "sqrt", "cbrt"]


# In this order: ln(x), sin²(x) with its power on the name, |x|, √x, z*, eˣ, J₀(x).
Look = Literal["name", "trig", "fence", "root", "star", "exp", "indexed"]


@dataclass(frozen=True, slots=True)
class Inverse:
    """How f(x) = y is undone: x = function(y^power), or base^y."""

    function: str = ""
    power: int = 1
    base: int = 0
    second: Literal["", "opposite", "supplement"] = ""  # a second root: −x, or π − x
    period: int = 0  # in multiples of π


@dataclass(frozen=True, slots=True)
class Builtin:
    value: Callable[..., Scalar]
    sympy: str | Callable[..., Any]  # its name in SymPy, or a function of that module and the arguments
    inverse: Inverse | None = None
    rule: DimensionRule = "pure"
    least: int = 1
    most: int = 1
    look: Look = "name"
    printed: str = ""  # its name on the page if that differs, the two sides of its fence, or the index of its root
    aliases: tuple[str, ...] = ()  # other spellings that the parser accepts
    at_zero: int | None = None  # where a key writes this number for f(0)
    parity: Literal[-1, 0, 1] = 0  # where a key writes f(−x) as this times f(x)
    primitive: tuple[int, str] | None = None  # the sign and the function of its antiderivative
    # Where it changes its form: where its argument is zero, whole, or whole and a half, or where two are equal.
    corners: Literal["", "zero", "whole", "half", "equal"] = ""

    @property
    def selects(self) -> bool:
        """It picks or rounds, so SymPy's calculus is not asked about it."""
        return self.corners not in ("", "zero")


def _either(name: str) -> Callable[[Scalar], Scalar]:
    """Real in, real out, so that the root of a negative number fails instead of turning complex unasked."""
    real, other = getattr(math, name), getattr(cmath, name)
    return lambda x: other(x) if isinstance(x, complex) else real(x)


def _bessel(name: str, order: int) -> Callable[[Scalar], Scalar]:
    def value(x: Scalar) -> Scalar:
        from scipy import special

        result: Any = getattr(special, name)(order, x)
        if result != result:
            raise ValueError("math domain error")
        return complex(result) if isinstance(x, complex) else float(result)

    return value


def _snapped(x: float) -> float:
    """Without this, 0.1*30 would be rounded up to 4."""
    return float(f"{x:.12g}")


def _plain(name: str, inverse: Inverse, **more: Any) -> Builtin:
    """One that Python and SymPy know by the same name."""
    return Builtin(_either(name), name, inverse, **more)


def _bessel_function(kind: str, order: int) -> Builtin:
    def form(sympy: Any, x: Any) -> Any:
        return getattr(sympy, f"bessel{kind}")(order, x)

    return Builtin(_bessel(f"{kind}v", order), form, look="indexed")


_tan = _either("tan")

FUNCTIONS: dict[str, Builtin] = {
    "exp": _plain("exp", Inverse("ln"), look="exp", at_zero=1, primitive=(1, "exp")),
    # `log` is no alias of either: it means ln to some readers and log10 to others.
    "ln": _plain("log", Inverse("exp")),
    "log10": Builtin(_either("log10"), lambda s, x: s.log(x, 10), Inverse(base=10), printed="lg", aliases=("lg",)),
    "sqrt": _plain("sqrt", Inverse(power=2), rule="sqrt", look="root", at_zero=0),
    "cbrt": Builtin(math.cbrt, "cbrt", Inverse(power=3), "cbrt", look="root", printed="3"),
    "sin": _plain(
        "sin", Inverse("asin", second="supplement", period=2), look="trig", at_zero=0, parity=-1, primitive=(-1, "cos")
    ),
    "cos": _plain(
        "cos", Inverse("acos", second="opposite", period=2), look="trig", at_zero=1, parity=1, primitive=(1, "sin")
    ),
    "tan": _plain("tan", Inverse("atan", period=1), look="trig", aliases=("tg",), at_zero=0),
    "cot": Builtin(lambda x: 1 / _tan(x), "cot", Inverse("atan", power=-1, period=1), look="trig", aliases=("ctg",)),
    "asin": _plain("asin", Inverse("sin"), printed="arcsin", aliases=("arcsin",), at_zero=0),
    "acos": _plain("acos", Inverse("cos"), printed="arccos", aliases=("arccos",)),
    "atan": _plain("atan", Inverse("tan"), printed="arctan", aliases=("arctan", "arctg"), at_zero=0),
    "atan2": Builtin(math.atan2, "atan2", rule="angle", least=2, most=2),
    "sinh": _plain("sinh", Inverse("asinh"), look="trig", aliases=("sh",), at_zero=0, primitive=(1, "cosh")),
    "cosh": _plain(
        "cosh", Inverse("acosh", second="opposite"), look="trig", aliases=("ch",), at_zero=1, primitive=(1, "sinh")
    ),
    "tanh": _plain("tanh", Inverse("atanh"), look="trig", aliases=("th",), at_zero=0),
    "asinh": _plain("asinh", Inverse("sinh"), printed="arsinh"),
    "acosh": _plain("acosh", Inverse("cosh"), printed="arcosh"),
    "atanh": _plain("atanh", Inverse("tanh"), printed="artanh"),
    "erf": Builtin(math.erf, "erf", at_zero=0),
    "erfc": Builtin(math.erfc, "erfc"),
    "abs": Builtin(abs, "Abs", Inverse(second="opposite"), "same", look="fence", printed="||", corners="zero"),
    "re": Builtin(lambda z: z.real, "re", rule="same", printed="Re"),
    "im": Builtin(lambda z: z.imag, "im", rule="same", printed="Im"),
    "conj": Builtin(lambda z: z.conjugate(), "conjugate", Inverse("conj"), "same", look="star"),
    "arg": Builtin(cmath.phase, "arg", rule="angle"),
    "min": Builtin(min, "Min", rule="same", least=2, most=20, corners="equal"),
    "max": Builtin(max, "Max", rule="same", least=2, most=20, corners="equal"),
    "round": Builtin(
        lambda x: math.copysign(math.floor(abs(_snapped(x)) + 0.5), x),
        lambda s, x: s.sign(x) * s.floor(s.Abs(x) + s.S.Half),
        corners="half",
    ),
    "floor": Builtin(lambda x: float(math.floor(_snapped(x))), "floor", look="fence", printed="⌊⌋", corners="whole"),
    "ceil": Builtin(lambda x: float(math.ceil(_snapped(x))), "ceiling", look="fence", printed="⌈⌉", corners="whole"),
    **{f"{kind.upper()}{order}": _bessel_function(kind, order) for kind in "jyik" for order in (0, 1)},
}

ALIASES = {alias: name for name, function in FUNCTIONS.items() for alias in function.aliases}
ROUNDING = ("round", "floor", "ceil")


def ratio_of_angle(name: str) -> tuple[str, str] | None:
    """("cos", "phi_1") for a quantity called `cos_phi_1`."""
    function, _, angle = name.partition("_")
    function = ALIASES.get(function, function)
    return (function, angle) if function in ("cos", "sin", "tan") and angle else None


# These stand only in a law as its author wrote it, with so many arguments. They are written out on loading.
OF_VECTORS = {"dot": (2, 2), "cross": (2, 2), "vector": (2, 3)}
