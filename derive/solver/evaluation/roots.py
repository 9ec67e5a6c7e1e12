"""The values of one block: every candidate is put back into the laws, and exactly one must be left."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal, assert_never

from derive.errors import listing
from derive.formula import numeric
from derive.formula.algebra import drop_trivia, whole
from derive.formula.evaluate import Values, compare
from derive.formula.functions import FUNCTIONS
from derive.formula.quantities.numbers import for_message
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import Equation, Expr, names, substitute
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.interpolation import OutsideTable
from derive.solver.evaluation.no_solution import ClosedFormFails, NoSolution, why_undefined
from derive.solver.evaluation.root_search import Search
from derive.solver.planning.algebra.isolate import TURNS
from derive.solver.steps import Explicit, Extremum, SolveBlock, System
from derive.source.spec.problem import Unknown

_TURNS = 500
_WHOLE_NUMBERS = 10_000  # up to so many are all compared for an optimum
ROUNDERS = {"nearest": "round", "up": "ceil", "down": "floor"}


@dataclass(frozen=True)
class Candidate:
    """A candidate solution of a block. A rejected one says which rule rejects it, and for which unknown."""

    values: Values  # of the block's unknowns, before any rounding to a whole number
    formula: Expr | None = None
    rejected: Literal["", "law", "min", "max", "smallest", "largest"] = ""
    by: str = ""
    searched: bool = False  # the search has seen the laws of its system vanish here
    compared: tuple[
        tuple[float, float], ...
    ] = ()  # of an optimum over whole numbers: each with its value, the best first

    def settled(self, unknown: Unknown) -> Scalar:
        """The value that later laws use."""
        return self.compared[0][0] if self.compared else round_if_whole(unknown, self.values[unknown.name])


def solve_block(
    compiled: CompiledPlan, block: SolveBlock, known: Values, *, lenient: bool = False
) -> tuple[Candidate, ...]:
    """The roots in their order, exactly one of them not rejected. A lenient run takes a sole root out of bounds."""
    troubles: list[Exception] = []
    try:
        found = list(_candidates(compiled, block, known, troubles))
    except numeric.UNDEFINED as trouble:
        found, troubles = [], [trouble]
    roots = _distinct([_judged(compiled, block, root, known) for root in found], block)
    if isinstance(block.head, System) and not all(root.rejected for root in roots):
        roots = sorted((r for r in roots if not r.rejected), key=lambda r: r.values[block.targets[0]].real)
    if lenient and len(real := [root for root in roots if root.rejected != "law"]) == 1:
        return (replace(real[0], rejected=""),)
    left = [root for root in roots if not root.rejected]
    if not left:
        error = _no_root(compiled, block, roots, troubles)
        claims = [claim for check in block.checks for claim in check.claims]
        is_plain = not any(set(names(claim)) & set(block.targets) for claim in claims)
        if claims and all(root.rejected == "law" for root in roots) and (roots or is_plain):
            raise ClosedFormFails(error.cause, error.place, error.remedy)
        raise error
    if len(left) > 1:
        ruled = next((u for name in block.targets if (u := compiled.plan.unknowns[name]).root), None)
        if ruled is None or ruled.root is None or _has_no_end(compiled, block, ruled):
            raise _ambiguous(compiled, block, left)
        best = (min if ruled.root == "smallest" else max)(left, key=lambda root: root.values[ruled.name].real)
        roots = [r if r.rejected or r is best else replace(r, rejected=ruled.root, by=ruled.name) for r in roots]
    return tuple(roots)


def _repeats(block: SolveBlock) -> bool:
    return isinstance(block.head, Explicit) and bool(block.head.later_turns)


def _has_no_end(compiled: CompiledPlan, block: SolveBlock, ruled: Unknown) -> bool:
    """The roots of a periodic function have no smallest unless there is a `min`."""
    end = ruled.limits[ruled.root == "largest"]
    return _repeats(block) and ruled.name == block.targets[0] and math.isinf(end) and not compiled.problem.as_printed


def round_if_whole(unknown: Unknown, value: Scalar) -> Scalar:
    """The value that later laws use."""
    if unknown.whole is None:
        return value
    return unknown.unit.to_si(FUNCTIONS[ROUNDERS[unknown.whole]].value(unknown.unit.from_si(value.real)).real)


def _candidates(
    compiled: CompiledPlan, block: SolveBlock, known: Values, troubles: list[Exception]
) -> Iterator[Candidate]:
    match head := block.head:
        case Extremum():
            root = _extreme(compiled, head, known)
            is_whole = compiled.plan.unknowns[head.target].whole == "nearest"
            yield replace(root, compared=_whole_numbers(compiled, head, known, root)) if is_whole else root
        case System():
            for point in Search(compiled, block, head, known, troubles).roots():
                try:
                    root = _completed(compiled, block, known, dict(zip(head.targets, point, strict=True)), None)
                    yield replace(root, searched=not head.linear)
                except numeric.UNDEFINED as trouble:
                    troubles.append(trouble)
        case Explicit():
            yield from _by_formula(compiled, block, head, known, troubles)
        case _:
            assert_never(head)


def _by_formula(
    compiled: CompiledPlan, block: SolveBlock, head: Explicit, known: Values, troubles: list[Exception]
) -> Iterator[Candidate]:
    for k, branch in enumerate((*head.branches, *_later_turns(compiled, head, known))):
        forms: list[Candidate] = []
        for formula in (branch, *head.stable_forms[k : k + 1]):
            try:
                value = _value(compiled, head, formula, known)
                forms.append(_completed(compiled, block, known, {head.target: value}, formula))
            except numeric.UNDEFINED as trouble:
                troubles.append(trouble)
        # Where −b and √D nearly cancel, the textbook formula keeps few digits, and the stable form is the one to print.
        precise = (
            [r for r in forms if _satisfied(compiled, block, {**known, **r.values}, 1e-12)] if head.stable_forms else []
        )
        yield from (precise or forms)[:1]


def _later_turns(compiled: CompiledPlan, head: Explicit, known: Values) -> Iterator[Expr]:
    """The roots of a periodic function that lie within the unknown's limits: all between two, a few beside one."""
    unknown = compiled.plan.unknowns[head.target]
    low, high = unknown.limits
    for formula in head.later_turns if unknown.min or unknown.max else ():
        root = compiled.function(formula)
        turns = sorted(range(-_TURNS, _TURNS + 1), key=abs)
        inside = (k for k in turns if low <= numeric.attempt(lambda n: root({**known, TURNS: n}), k) <= high)  # noqa: B023
        for k in islice(inside, None if math.isfinite(high - low) else 2):
            yield drop_trivia(substitute(formula, {TURNS: whole(k)}))


def _value(compiled: CompiledPlan, step: Explicit, formula: Expr, known: Values) -> Scalar:
    try:
        value: Scalar = compiled.function(formula)(known)
    except ValueError:
        if not compiled.plan.unknowns[step.target].complex:
            raise
        value = compiled.function(formula)({name: complex(x) for name, x in known.items()})
    # What is left of 0.1 + 0.2 − 0.3 must not be printed as 5.551·10⁻¹⁷.
    is_tiny = 0 < abs(value) < 1e-6 * compiled.plan.unknowns[step.target].unit.factor
    return 0.0 if is_tiny and not step.stable_forms and compiled.is_noise(formula, known, value) else value


def _completed(
    compiled: CompiledPlan, block: SolveBlock, known: Values, found: dict[str, Scalar], formula: Expr | None
) -> Candidate:
    values = {**known, **{name: _checked(compiled, name, value) for name, value in found.items()}}
    for step in block.tail:
        values[step.target] = _checked(compiled, step.target, _value(compiled, step, step.branches[0], values))
    return Candidate({name: values[name] for name in block.targets}, formula)


class _NotReal(ValueError):
    pass


def _checked(compiled: CompiledPlan, name: str, value: Scalar) -> Scalar:
    if not cmath.isfinite(value):
        raise OverflowError
    if compiled.plan.unknowns[name].complex:
        return complex(value)
    if abs(value.imag) > 1e-12 * abs(value):
        raise _NotReal(name)
    return float(value.real) + 0.0  # and so never −0


def _satisfied(
    compiled: CompiledPlan, block: SolveBlock, values: Values, tolerance: float, seen: Sequence[Equation] = ()
) -> bool:
    try:
        return all(
            (check.equation in seen or compiled.satisfies(check.equation, values, tolerance))
            and all(compiled.satisfies(claim, values, 1e-6) for claim in check.claims)
            for check in block.checks
        )
    except numeric.UNDEFINED:
        return False


def _judged(compiled: CompiledPlan, block: SolveBlock, root: Candidate, known: Values) -> Candidate:
    seen = block.head.equations if root.searched and isinstance(block.head, System) else ()
    if not _satisfied(compiled, block, {**known, **root.values}, 1e-8, seen):
        return replace(root, rejected="law")
    for name, value in root.values.items():
        if not isinstance(value, complex):
            low, high = compiled.plan.unknowns[name].limits
            if compare(value, "<", low) or compare(value, ">", high):
                return replace(root, rejected="min" if value < low else "max", by=name)
    return root


def _distinct(roots: Sequence[Candidate], block: SolveBlock) -> list[Candidate]:
    def same(a: Candidate, b: Candidate) -> bool:
        return all(cmath.isclose(a.values[n], b.values[n], rel_tol=2e-6, abs_tol=1e-30) for n in block.head.targets)

    kept: list[Candidate] = []
    for root in roots:
        if not any(same(root, other) and other.rejected != "law" for other in kept):
            kept.append(root)
    return kept


def _extreme(compiled: CompiledPlan, head: Extremum, known: Values) -> Candidate:
    """Found numerically over the whole range; then taken from the end or the formula that agrees with that."""
    place = compiled.function(head.over)(known)
    body, way = compiled.function(head.over.body), 1 if head.over.kind == "argmax" else -1
    best = body({**known, head.over.variable: place})
    low, high = (compiled.function(end)(known) for end in (head.over.low, head.over.high))
    for formula in (*head.stationary, head.over.low, head.over.high):
        x = numeric.attempt(lambda _: compiled.function(formula)(known), 0)  # noqa: B023
        is_near = low <= x <= high and math.isclose(x, place, rel_tol=1e-4)
        if is_near and way * (body({**known, head.over.variable: x}) - best) >= -1e-12 * abs(best):
            return Candidate({head.target: x}, formula)
    if head.slope is not None:
        slope = compiled.function(head.slope)
        near = numeric.zeros(lambda x: slope({**known, head.over.variable: x}), [place * 0.9999, place * 1.0001])
        place = near[0] if near else place
    return Candidate({head.target: place})


def _whole_numbers(
    compiled: CompiledPlan, head: Extremum, known: Values, root: Candidate
) -> tuple[tuple[float, float], ...]:
    """The best whole number, and the rivals that a reader would ask about: those beside the smooth optimum."""
    over, unit = head.over, compiled.plan.unknowns[head.target].unit
    low, high = (unit.from_si(compiled.function(end)(known)) for end in (over.low, over.high))
    smooth = unit.from_si(root.values[head.target].real)
    first = math.ceil(max(low, smooth - _WHOLE_NUMBERS) - 1e-9)
    last = math.floor(min(high, smooth + _WHOLE_NUMBERS) + 1e-9)
    body, way = compiled.function(over.body), 1 if over.kind == "argmax" else -1
    tried = (
        (k, numeric.attempt(lambda n: body({**known, over.variable: unit.to_si(n)}), k)) for k in range(first, last + 1)
    )
    values = {k: value for k, value in tried if not math.isnan(value)}
    if not values:
        raise ValueError("its range holds no whole number")
    nearest = sorted(values, key=lambda k: (abs(k - smooth), -k))
    top = max(way * value for value in values.values())
    best = next(k for k in nearest if compare(way * values[k], "=", top))
    return tuple((unit.to_si(k), values[k]) for k in dict.fromkeys([best, *nearest[:2]]))


def _title(compiled: CompiledPlan, block: SolveBlock) -> str:
    """The author's own names among the unknowns."""
    own = [name for name in block.targets if name in compiled.problem.unknowns]
    return listing(own) or f"law `{block.law}`"


def _no_root(
    compiled: CompiledPlan, block: SolveBlock, roots: Sequence[Candidate], troubles: Sequence[Exception]
) -> NoSolution:
    title, unknowns = _title(compiled, block), compiled.plan.unknowns
    sought = " from ".join(dict.fromkeys((title, f"law `{block.law}`")))
    for trouble in troubles:
        if isinstance(trouble, OutsideTable) and not isinstance(block.head, System):
            return NoSolution(str(trouble), block.place, "Change the givens, or extend the table.")
        if isinstance(trouble, numeric.Unknowable) and not isinstance(block.head, System):
            return NoSolution(f"law `{block.law}` cannot be computed: {trouble}", block.place, "Change the law.")
        if isinstance(trouble, _NotReal):
            name = str(trouble)
            remedy = "Declare it with `complex: true`, or take `abs`, `re` or `im` in its law."
            return NoSolution(f"there is no real solution: `{name}` comes out complex", unknowns[name].place, remedy)
    if bounded := next((root for root in roots if root.rejected != "law"), None):
        unknown = unknowns[bounded.by]
        limit = unknown.min if bounded.rejected == "min" else unknown.max
        rule = f"outside `{bounded.rejected}: {limit}`" if limit else "below absolute zero"
        value = for_message(bounded.values[bounded.by].real, unknown.unit)
        cause = f"there is no solution for {title}: `{bounded.by}` would be {value}"
        return NoSolution(
            f"{cause}, {rule}", block.place, "Check the givens and the signs in the law, or move the limit."
        )
    if isinstance(block.head, System) and not block.head.linear:
        unknowable = next((f"; where it was tried, {t}" for t in troubles if isinstance(t, numeric.Unknowable)), "")
        return NoSolution(
            f"a numerical search found no solution for {sought} with these givens{unknowable}",
            block.place,
            "Check the givens. A search can miss a root: if you expect one, give the unknown a `guess` near it, "
            "or `min` and `max` around it.",
        )
    if isinstance(block.head, System):
        why = "its laws contradict or repeat each other"
    else:
        why = why_undefined(troubles) if troubles else "the formula's result does not satisfy the law"
    remedy = "Check the givens. If other givens are meant to be drawn, narrow their ranges or add a `require`."
    return NoSolution(f"there is no solution for {sought} with these givens: {why}", block.place, remedy)


def _ambiguous(compiled: CompiledPlan, block: SolveBlock, roots: Sequence[Candidate]) -> NoSolution:
    own = [name for name in block.targets if name in compiled.problem.unknowns]
    unknown = compiled.plan.unknowns[(own or block.targets)[0]]
    shown = [for_message(root.values[unknown.name].real, unknown.unit) for root in roots[:4]]
    values = ", ".join(shown) + ", ..." * (len(roots) > 4)
    start = f"`{unknown.name}: {{unit: {unknown.unit}, min: 0"
    remedy = f"Choose one with `min`, `max` or `root`, as in {start}}}` or `root: smallest`."
    if _repeats(block) or sum(root.values[unknown.name].real >= 0 for root in roots) > 1:
        remedy = (
            f"Choose one with `min`, `max` or `root`. For the first from zero on, write {start}, root: smallest}}`."
        )
    cause = f"law `{block.law}` has several roots for `{unknown.name}` ({values}), and nothing says which is meant"
    return NoSolution(cause, unknown.place, remedy)
