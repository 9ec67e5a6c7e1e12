"""One equation solved for one name by formula: isolated, collected as linear, or as a quadratic."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from derive.formula.algebra import (
    TWO,
    ZERO,
    add,
    as_whole,
    begins_with_minus,
    call,
    contains,
    div,
    factors,
    is_zero,
    mul,
    neg,
    opposite,
    power,
    sub,
    times,
    whole,
)
from derive.formula.cancel import cancel, factor_out, multiplied_out
from derive.formula.functions import ratio_of_angle
from derive.formula.polynomial import cleared, zero_form
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Const,
    Div,
    Equation,
    Expr,
    If,
    Name,
    Neg,
    OverRange,
    Pow,
    UserCall,
    is_small,
    map_children,
    occurrences,
    size,
    walk,
)
from derive.solver.planning.algebra.isolate import TURNS, peel
from derive.solver.planning.algebra.two_terms import as_ratio
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import Move
from derive.source.spec.problem import Unknown

_KERNEL = "#kernel"
_ASKED = 50  # nodes of an equation that SymPy is asked to solve, and of a root that is taken from it


@dataclass(frozen=True)
class ClosedForm:
    branches: tuple[Expr, ...]
    moves: tuple[Move, ...] = ()
    stable_forms: tuple[Expr, ...] = ()
    later_turns: tuple[Expr, ...] = ()


def is_explicit(equation: Equation, name: str) -> bool:
    """Whether the equation already reads `name = ...`, either way round."""
    return Name(name) in (equation.left, equation.right) and sum(n == name for n in occurrences(equation)) == 1


def solve_for(context: PlanningContext, equation: Equation, name: str) -> ClosedForm | None:
    """Every root by formula, or None. The caller confirms the ones that it goes on to use."""
    found = _isolated(context, equation, name) or _gathered(context, equation, name)
    if found is None:
        return None
    unknown = context.unknowns.get(name)
    if unknown and _is_named_angle(context, unknown, found.branches[0]):
        return replace(found, branches=found.branches[:1], later_turns=())
    if unknown and len(found.branches) == 2 and _is_mirrored(found.branches) and unknown.is_nonnegative:
        return replace(found, branches=found.branches[:1])
    return found


def ask_sympy(context: PlanningContext, equation: Equation, name: str) -> ClosedForm | None:
    """For a short equation in powers, roots and exponentials, where SymPy finds every root or none."""
    for node in walk(equation):
        is_other = isinstance(node, BuiltinCall) and node.function not in ("exp", "ln", "sqrt", "sinh", "cosh")
        if contains(node, name) and (is_other or isinstance(node, UserCall | OverRange | If)):
            return None
    if not is_small(equation, _ASKED) or not _has_one_kind_of_term(equation, name):
        return None
    roots = context.algebra.roots(equation, name) or ()
    real = tuple(root for root in roots if Const("j") not in walk(root))
    # A root written with j may still be real, so the search must look for those.
    return ClosedForm(real) if real == roots and 0 < len(real) <= 4 and all(is_small(r, _ASKED) for r in real) else None


def _has_one_kind_of_term(equation: Equation, name: str) -> bool:
    """A name both in and outside an exponent or a logarithm, or in a full quartic, has no formula worth the asking."""
    polynomial = zero_form(cleared(equation, name), name)
    if polynomial is not None:
        return all(map(is_zero, polynomial[1::2])) and len(polynomial) <= 5

    def outside(node: Expr) -> Expr:
        is_inside = isinstance(node, BuiltinCall) and node.function != "sqrt"
        return ZERO if is_inside else map_children(node, outside)

    powers = [node for node in walk(equation) if isinstance(node, Pow) and contains(node, name)]
    if any(as_whole(node.exponent) not in (2, -1) for node in powers):
        return False
    count, plain = (sum(n == name for n in occurrences(one)) for one in (equation, equation.map(outside)))
    return plain in (0, count)


def confirmed(context: PlanningContext, equation: Equation, name: str, closed: ClosedForm) -> bool:
    """A table read backwards has no formula to confirm; putting its result back into the law is its check."""
    if is_explicit(equation, name):
        return True
    if any(isinstance(node, UserCall) and node.backwards is not None for node in walk(closed.branches[0])):
        return True
    lines = [equation, *(move.equation for move in closed.moves)]
    return all(context.solves(line, name, closed.branches[0]) for line in lines) and all(
        context.solves(equation, name, branch) for branch in closed.branches[1:] + closed.stable_forms
    )


def _is_named_angle(context: PlanningContext, unknown: Unknown, root: Expr) -> bool:
    """Whoever gives `cos_phi` means the principal angle, unless the limits of the angle say otherwise."""
    match root:
        case BuiltinCall(inverse, (Name(name),)) if (ratio := ratio_of_angle(name)) and inverse == f"a{ratio[0]}":
            low, high = unknown.limits
            is_positive = ratio[0] == "cos" or context.signs.get(name) == 1
            return not unknown.root and ((low == 0 < high and is_positive) or (low, high) == (-math.inf, math.inf))
        case _:
            return False


def _is_mirrored(branches: tuple[Expr, ...]) -> bool:
    root = branches[0]
    return branches[1] == Neg(root) and (
        isinstance(root, Pow) or (isinstance(root, BuiltinCall) and root.function == "sqrt")
    )


def _isolated(context: PlanningContext, equation: Equation, name: str) -> ClosedForm | None:
    ends, lines = peel(equation, name, context.problem.tables)
    if ends[0].left != Name(name) or contains(ends[0].right, name):
        return None
    if _holds_modulus(context, equation, name):
        return None
    moves = tuple(Move("rearranged" if _turns(line) else "inverted", line) for line in lines)
    later = tuple(end.right for end in ends if contains(end.right, TURNS))
    return ClosedForm(tuple(end.right for end in ends if end.right not in later), moves, later_turns=later)


def _turns(line: Equation) -> bool:
    return isinstance(line.left, BuiltinCall) and line.left.function in ("ln", "exp")


def _holds_modulus(context: PlanningContext, equation: Equation, name: str) -> bool:
    """|z| = 5 does not make z either 5 or −5."""
    phasors = [Const("j"), *map(Name, context.phasors)]
    moduli = [node for node in walk(equation) if isinstance(node, BuiltinCall) and node.function == "abs"]
    return any(contains(node, name) and any(part in phasors for part in walk(node)) for node in moduli)


def _gathered(context: PlanningContext, equation: Equation, name: str) -> ClosedForm | None:
    """An unknown that stands in several places, brought into one."""
    peeled, _ = peel(equation, name, ())
    forms = [equation, *(peeled if len(peeled) == 1 else ())]
    for form in forms:
        for kernel in _kernels(form, name):
            if found := _polynomial(context, form, kernel, name):
                return found
    for form in forms:
        for reduced in _cancelled(form, name):
            if found := _isolated(context, reduced, name):
                return replace(found, moves=(Move("collected", reduced), *found.moves))
    return by_ratio(context, equation, name, ("exp", "exp")) if not context.problem.as_printed else None


def by_ratio(context: PlanningContext, equation: Equation, name: str, functions: tuple[str, str]) -> ClosedForm | None:
    ratio = as_ratio(equation, name, functions)
    found = _isolated(context, ratio, name) if ratio else None
    return replace(found, moves=(Move("rearranged", ratio), *found.moves)) if found and ratio else None


def _cancelled(equation: Equation, name: str) -> Iterator[Equation]:
    """As it stands, then with a kernel taken as one positive quantity: ((ϑ − ϑ₀)/L)^0.25·(ϑ − ϑ₀)."""
    yield equation.map(cancel)
    for kernel in _kernels(equation, name):
        yield equation.rewrite({kernel: Name(_KERNEL)}).map(cancel).substitute({_KERNEL: kernel})


def _kernels(equation: Equation, name: str) -> Iterator[Expr]:
    """The parts, largest first, through which alone the equation holds the name: ϑ − ϑ₀, or e^(−t/τ)."""
    parts = [node for node in walk(equation) if contains(node, name) and sum(n == name for n in occurrences(node)) == 1]
    for part in sorted(dict.fromkeys(parts), key=size, reverse=True):
        if not isinstance(part, Neg) and name not in occurrences(equation.rewrite({part: Name(_KERNEL)})):
            yield part


def _polynomial(context: PlanningContext, equation: Equation, kernel: Expr, name: str) -> ClosedForm | None:
    masked = equation.rewrite({kernel: Name(_KERNEL)})
    found = zero_form(masked, _KERNEL) or zero_form(cleared(masked, _KERNEL), _KERNEL)
    if found is None or len(found) not in (2, 3):
        return None

    def finish(values: tuple[Expr, ...]) -> tuple[Expr, ...] | None:
        solved = [_isolated(context, Equation(kernel, value), name) for value in values]
        return None if None in solved else tuple(branch for one in solved if one for branch in one.branches)

    if len(found) == 2 or is_zero(found[1]):
        held = power(kernel, whole(len(found) - 1))
        factor, rest = min(factor_out(found[-1]), found[-1], key=size), sub(ZERO, found[0])
        if size(div(factor_out(rest), factor_out(factor))) < size(div(rest, factor)) - 1:  # a factor cancels
            factor, rest = factor_out(factor), factor_out(rest)
        factor, rest = _without_inner_fractions(factor, rest)
        line = Equation(mul(factor, held), rest)
        linear = _isolated(context, Equation(held, div(line.right, factor)), name)
        return linear and replace(linear, moves=(Move("collected", line), *linear.moves))

    c, b, a = map(_without_double_minus, found)
    b = Neg(factor_out(sub(ZERO, b))) if isinstance(b, Add) and begins_with_minus(b) else b
    line = Equation(add(times(a, power(kernel, TWO)), times(b, kernel), c), ZERO)
    root = call("sqrt", add(power(b, TWO), opposite(mul(whole(4), a, c))))
    # −b ∓ √D stays in this order, as in the textbook formula, also where it begins with a minus.
    tops = (
        [Add((neg(b), Neg(root))), Add((neg(b), root))]
        if not isinstance(neg(b), Add)
        else [sub(neg(b), root), add(neg(b), root)]
    )
    branches = finish(tuple(div(top, mul(TWO, a)) for top in tops))
    stable_forms = finish(tuple(div(mul(TWO, c), top) for top in reversed(tops))) if not is_zero(c) else branches
    solved = (_isolated(context, Equation(kernel, div(top, mul(TWO, a))), name) for top in tops)
    later = tuple(root for one in solved if one for root in one.later_turns)
    return ClosedForm(branches, (Move("quadratic", line),), stable_forms, later) if branches and stable_forms else None


def _without_double_minus(coefficient: Expr) -> Expr:
    own = coefficient.terms if isinstance(coefficient, Add) else (coefficient,)
    plain = tuple(mul(term) if isinstance(term, Neg) and factors(term)[0] > 0 else term for term in own)
    return coefficient if plain == own else add(*plain)


def _without_inner_fractions(factor: Expr, rest: Expr) -> tuple[Expr, Expr]:
    """Both multiplied by the one denominator that both hold, which would else stand twice inside the result's."""
    below = [{node.bottom for node in walk(side) if isinstance(node, Div)} for side in (factor, rest)]
    if below[0] != below[1] or len(below[0]) != 1 or not isinstance(common := below[0].pop(), Name):
        return factor, rest
    first, second = (add(*(mul(term, common) for term in multiplied_out(side))) for side in (factor, rest))
    is_plain = not any(isinstance(node, Div) for side in (first, second) for node in walk(side))
    return (
        (first, second) if is_plain and size(first) + size(second) <= size(factor) + size(rest) + 2 else (factor, rest)
    )
