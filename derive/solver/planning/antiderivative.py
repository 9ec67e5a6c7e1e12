"""Antiderivatives by the rules of a first course, and from SymPy where those do not reach."""

import math
from itertools import product

from derive.formula.algebra import (
    TWO,
    UNITY,
    ZERO,
    add,
    apparent_sign,
    as_whole,
    call,
    contains,
    div,
    drop_trivia,
    factors,
    folded,
    mul,
    neg,
    power,
    signed_product,
    split,
    sub,
    terms,
    whole,
)
from derive.formula.cancel import gathered, powers_apart
from derive.formula.functions import FUNCTIONS
from derive.formula.polynomial import coefficients
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Const,
    Deriv,
    Div,
    Expr,
    Mul,
    Name,
    Neg,
    Num,
    Pow,
    children,
    rewrite,
    substitute,
    walk,
)
from derive.solver.planning.context import PlanningContext

_MOST_TERMS = 9
Term = tuple[Expr, Expr]  # a constant factor, and what it multiplies


def linear_parts(context: PlanningContext, body: Expr, variable: str) -> list[Term]:
    """A sum split into its terms, with the constant factor taken out of each."""
    body = opened if context.agree(body, opened := powers_apart(body, variable)) else body
    constant, varying = split(body, lambda node: context.varies(node, variable))
    varying = _exponentials_apart(varying, variable)
    if not isinstance(varying, Add) or _is_shifted(varying, variable):
        return [(constant, varying)]
    parts = [part for term in terms(varying) for part in linear_parts(context, term, variable)]
    return [(signed_product(constant, factor), kernel) for factor, kernel in parts]


def antiderivative(context: PlanningContext, kernel: Expr, variable: str) -> list[Term] | None:
    """Confirmed by differentiating back."""
    found = _by_rule(kernel, variable)
    if found is None and (_is_a_long_product(kernel, variable) or _is_a_mixed_root(kernel, variable)):
        return None
    if found is None and (primitive := context.algebra.antiderivative(kernel, variable)) is not None:
        # Each logarithm by itself becomes that of a ratio, which is real also where its argument is negative.
        logarithms = sum(isinstance(node, BuiltinCall) and node.function == "ln" for node in walk(primitive))
        found = linear_parts(context, primitive, variable) if logarithms > 1 else []
        found = found or [split(primitive, lambda node: contains(node, variable))]
    if found is None:
        return None
    whole_primitive = add(*(mul(*term) for term in found))
    return found if context.agree(Deriv(whole_primitive, variable), kernel) else None


def is_by_rule(context: PlanningContext, body: Expr, variable: str) -> bool:
    return all(_by_rule(kernel, variable) for _, kernel in linear_parts(context, body, variable))


def between(context: PlanningContext, primitive: Expr, variable: str, low: Expr, high: Expr) -> Expr | None:
    """F(high) − F(low). A difference of logarithms becomes the logarithm of a ratio, which has no dimension."""

    def at(node: Expr, point: Expr) -> Expr | None:
        if Const("inf") in walk(point):
            return context.algebra.limit(node, variable, point)
        return drop_trivia(substitute(node, {variable: point}))

    logarithm = isinstance(primitive, BuiltinCall) and primitive.function == "ln"
    inner = primitive.args[0] if isinstance(primitive, BuiltinCall) and logarithm else primitive
    upper, lower = at(inner, high), at(inner, low)
    if upper is None or lower is None:
        return None
    return call("ln", div(upper, lower)) if logarithm else sub(upper, lower)


def _exponentials_apart(node: Expr, variable: str) -> Expr:
    """A square or a product of sums of exponentials, as one sum of exponentials."""

    def repeated(factor: Expr) -> list[Expr]:
        return [factor.base] * 2 if isinstance(factor, Pow) and as_whole(factor.exponent) == 2 else [factor]

    sign, above, below = factors(node)
    sums = [terms(part) for factor in above for part in repeated(factor)]
    if below or len(sums) < 2 or not 1 < math.prod(map(len, sums)) <= _MOST_TERMS:
        return node
    found = []
    for chosen in product(*sums):
        constants, kernels = zip(*(split(term, lambda part: contains(part, variable)) for term in chosen), strict=True)
        waves = [kernel for kernel in kernels if kernel != UNITY]
        if not all(isinstance(wave, BuiltinCall) and wave.function == "exp" for wave in waves):
            return node
        exponent = add(*(children(wave)[0] for wave in waves))
        found.append(gathered(mul(whole(sign), *constants, call("exp", gathered(exponent)))))
    return gathered(Add(tuple(found)))


def _is_a_long_product(kernel: Expr, variable: str) -> bool:
    """Such as the square of a damped oscillation, whose antiderivative SymPy finds late, and nobody wants to read."""
    calls = {node for node in walk(kernel) if isinstance(node, BuiltinCall) and contains(node, variable)}
    return len(calls) > 2 and any(isinstance(node, Pow) and calls <= set(walk(node)) for node in walk(kernel))


def _is_a_mixed_root(kernel: Expr, variable: str) -> bool:
    """The root of a sum of the variable's powers and its sines, as in the length of a curve. SymPy gives up late."""
    if not (isinstance(kernel, BuiltinCall) and kernel.function == "sqrt" and isinstance(kernel.args[0], Add)):
        return False
    waves = {node for node in walk(kernel) if isinstance(node, BuiltinCall) and node.function in ("sin", "cos")}
    return any(contains(wave, variable) for wave in waves) and contains(
        rewrite(kernel, dict.fromkeys(waves, UNITY)), variable
    )


def _is_shifted(node: Add, variable: str) -> bool:
    """ϑ − 20 °C is integrated as one variable, since ϑ² alone would be a square of kelvins."""
    return len(node.terms) == 2 and node.terms[0] == Name(variable) and _slope(node, variable) == UNITY


def _slope(node: Expr, variable: str) -> Expr | None:
    found = coefficients(node, variable)
    return found[1] if found and len(found) == 2 else None


def _by_rule(kernel: Expr, variable: str) -> list[Term] | None:
    if kernel == UNITY:
        return [(UNITY, Name(variable))]
    if isinstance(kernel, BuiltinCall) and (known := FUNCTIONS[kernel.function].primitive):
        slope = _slope(kernel.args[0], variable)
        return [(div(whole(known[0]), slope), BuiltinCall(known[1], kernel.args))] if slope else None

    if isinstance(kernel, BuiltinCall) and kernel.function == "ln" and (slope := _slope(kernel.args[0], variable)):
        return [(div(UNITY, slope), Mul((kernel.args[0], Add((kernel, Neg(UNITY))))))]
    if found := _in_tanh(kernel, variable):
        return found
    inverse = isinstance(kernel, Div) and kernel.top == UNITY
    raised = kernel.bottom if isinstance(kernel, Div) and inverse else kernel
    base, exponent = (raised.base, raised.exponent) if isinstance(raised, Pow) else (raised, UNITY)
    if isinstance(raised, BuiltinCall) and raised.function == "sqrt" and (slope := _slope(raised.args[0], variable)):
        if inverse:
            return [(div(TWO, slope), raised)]
        return [(div(TWO, mul(whole(3), slope)), Pow(raised.args[0], Div(whole(3), TWO)))]
    n, slope = as_whole(exponent), _slope(base, variable)
    if (
        slope is not None
        and n is None
        and (isinstance(exponent, Num) or (isinstance(exponent, Name) and exponent.id != variable))
    ):
        higher = folded(sub(UNITY, exponent) if inverse else add(UNITY, exponent))
        primitive: Expr = Div(UNITY, Pow(base, higher.arg)) if isinstance(higher, Neg) else Pow(base, higher)
        return [(div(UNITY, mul(higher, slope)), primitive)]
    if slope is not None and n is not None:
        n = 1 - n if inverse else 1 + n
        if n == 0:
            return [(div(UNITY, slope), BuiltinCall("ln", (base,)))]
        primitive = power(base, whole(n)) if n > 0 else Div(UNITY, power(base, whole(-n)))
        return [(div(UNITY, mul(whole(n), slope)), primitive)]

    if inverse and (quadratic := coefficients(raised, variable)) and len(quadratic) == 3 and quadratic[1] == ZERO:
        return _over_a_difference_of_squares(quadratic[0], quadratic[2], Name(variable))
    polynomial = coefficients(kernel, variable)
    if polynomial is None:
        return None
    degrees = [(n, c) for n, c in enumerate(polynomial, 1) if c != ZERO]
    return [(signed_product(c, div(UNITY, whole(n))), power(Name(variable), whole(n))) for n, c in degrees]


def _over_a_difference_of_squares(constant: Expr, factor: Expr, x: Name) -> list[Term] | None:
    """1/(a − b·x²), as in a fall against a drag that grows with the square of the speed."""
    if apparent_sign(constant) * apparent_sign(factor) >= 0:
        return None
    limit = call("sqrt", div(constant, neg(factor)))
    return [(div(limit, mul(TWO, constant)), BuiltinCall("ln", (Div(Add((limit, x)), Add((limit, Neg(x)))),)))]


def _in_tanh(kernel: Expr, variable: str) -> list[Term] | None:
    """tanh u, and (s + r·tanh u)/(r + s·tanh u), whose top is the derivative of its bottom but for a cosh."""
    calls = {node for node in walk(kernel) if isinstance(node, BuiltinCall) and contains(node, variable)}
    if len(calls) != 1 or (tanh := calls.pop()).function != "tanh" or not (slope := _slope(tanh.args[0], variable)):
        return None
    masked = rewrite(kernel, {tanh: Name("#tanh")})
    top, bottom = (masked.top, masked.bottom) if isinstance(masked, Div) else (masked, UNITY)
    above, below = coefficients(top, "#tanh"), coefficients(bottom, "#tanh")
    if not above or not below or contains(masked, variable) or above[::-1] != [*below, ZERO][:2]:
        return None
    inner = add(call("cosh", tanh.args[0]), mul(div(above[0], above[1]), call("sinh", tanh.args[0])))
    return [(div(UNITY, slope), BuiltinCall("ln", (inner,)))]
