"""The values of one block: every candidate is put back into the laws, and exactly one must be left."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from derive.errors import listing
from derive.formula import numeric
from derive.formula.evaluate import Values, compare
from derive.formula.functions import FUNCTIONS
from derive.formula.quantity import Scalar
from derive.formula.tree import Expr
from derive.solver.evaluation.compiled_plan import Machine
from derive.solver.evaluation.interpolation import OutsideTable
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.root_search import Search, limits_of
from derive.solver.steps import Block, Explicit, Extremum, System
from derive.source.spec.problem import Unknown

ROUNDERS = {"nearest": "round", "up": "ceil", "down": "floor"}


@dataclass(frozen=True)
class Root:
    """A candidate solution of a block. A rejected one says which rule rejects it, and for which unknown."""

    values: Values  # of the block's unknowns, before any rounding to a whole number
    formula: Expr | None = None
    rejected: Literal["", "law", "min", "max", "smallest", "largest"] = ""
    by: str = ""


def solve_block(machine: Machine, block: Block, known: Values, *, lenient: bool = False) -> tuple[Root, ...]:
    """The roots in their order, exactly one of them not rejected. A lenient run takes a sole root out of bounds."""
    troubles: list[Exception] = []
    try:
        found = list(_candidates(machine, block, known, troubles))
    except numeric.UNDEFINED as trouble:
        found, troubles = [], [trouble]
    roots = _distinct([_judged(machine, block, root, known) for root in found], block)
    if isinstance(block.head, System) and not all(root.rejected for root in roots):
        roots = sorted((r for r in roots if not r.rejected), key=lambda r: r.values[block.targets[0]].real)
    if lenient and len(real := [root for root in roots if root.rejected != "law"]) == 1:
        return (replace(real[0], rejected=""),)
    left = [root for root in roots if not root.rejected]
    if not left:
        raise _no_root(machine, block, roots, troubles)
    if len(left) > 1:
        ruled = next((u for name in block.targets if (u := machine.plan.unknowns[name]).root), None)
        if ruled is None or ruled.root is None:
            raise _ambiguous(machine, block, left)
        best = (min if ruled.root == "smallest" else max)(left, key=lambda root: root.values[ruled.name].real)
        roots = [r if r.rejected or r is best else replace(r, rejected=ruled.root, by=ruled.name) for r in roots]
    return tuple(roots)


def settled(unknown: Unknown, value: Scalar) -> Scalar:
    """The value that later laws use."""
    if unknown.whole is None:
        return value
    return unknown.unit.to_si(FUNCTIONS[ROUNDERS[unknown.whole]].value(unknown.unit.from_si(value.real)).real)


def spoken(unknown: Unknown, value: Scalar) -> str:
    """A value as a message gives it."""
    return f"{unknown.unit.from_si(value.real):.5g} {unknown.unit if unknown.unit.parts else ''}".strip()


def _candidates(machine: Machine, block: Block, known: Values, troubles: list[Exception]) -> Iterator[Root]:
    head = block.head
    if isinstance(head, Extremum):
        yield _extreme(machine, head, known)
        return
    if isinstance(head, System):
        for point in Search(machine, block, head, known).roots():
            try:
                yield _completed(machine, block, known, dict(zip(head.targets, point, strict=True)), None)
            except numeric.UNDEFINED as trouble:
                troubles.append(trouble)
        return
    for k, branch in enumerate(head.branches):
        forms: list[Root] = []
        for formula in (branch, *head.twins[k : k + 1]):
            try:
                value = _value(machine, head, formula, known)
                forms.append(_completed(machine, block, known, {head.target: value}, formula))
            except numeric.UNDEFINED as trouble:
                troubles.append(trouble)
        # Where −b and √D nearly cancel, the textbook formula keeps few digits, and the twin is the one to print.
        precise = [r for r in forms if _satisfied(machine, block, {**known, **r.values}, 1e-12)] if head.twins else []
        yield from (precise or forms)[:1]


def _value(machine: Machine, step: Explicit, formula: Expr, known: Values) -> Scalar:
    try:
        value: Scalar = machine.compiled(formula)(known)
    except ValueError:
        if not machine.plan.unknowns[step.target].complex:
            raise
        value = machine.compiled(formula)({name: complex(x) for name, x in known.items()})
    # What is left of 0.1 + 0.2 − 0.3 must not be printed as 5.551·10⁻¹⁷.
    is_tiny = 0 < abs(value) < 1e-6 * machine.plan.unknowns[step.target].unit.factor
    return 0.0 if is_tiny and not step.twins and machine.is_noise(formula, known, value) else value


def _completed(machine: Machine, block: Block, known: Values, found: dict[str, Scalar], formula: Expr | None) -> Root:
    values = {**known, **{name: _checked(machine, name, value) for name, value in found.items()}}
    for step in block.tail:
        values[step.target] = _checked(machine, step.target, _value(machine, step, step.branches[0], values))
    return Root({name: values[name] for name in block.targets}, formula)


class _NotReal(ValueError):
    pass


def _checked(machine: Machine, name: str, value: Scalar) -> Scalar:
    if not cmath.isfinite(value):
        raise OverflowError
    if machine.plan.unknowns[name].complex:
        return complex(value)
    if abs(value.imag) > 1e-12 * abs(value):
        raise _NotReal(name)
    return float(value.real) + 0.0  # and so never −0


def _satisfied(machine: Machine, block: Block, values: Values, tolerance: float) -> bool:
    try:
        return all(
            machine.satisfies(check.equation, values, tolerance)
            and all(machine.satisfies(claim, values, 1e-6) for claim in check.claims)
            for check in block.checks
        )
    except numeric.UNDEFINED:
        return False


def _judged(machine: Machine, block: Block, root: Root, known: Values) -> Root:
    if not _satisfied(machine, block, {**known, **root.values}, 1e-8):
        return replace(root, rejected="law")
    for name, value in root.values.items():
        if not isinstance(value, complex):
            low, high = limits_of(machine.plan.unknowns[name])
            if compare(value, "<", low) or compare(value, ">", high):
                return replace(root, rejected="min" if value < low else "max", by=name)
    return root


def _distinct(roots: Sequence[Root], block: Block) -> list[Root]:
    def same(a: Root, b: Root) -> bool:
        return all(cmath.isclose(a.values[n], b.values[n], rel_tol=2e-6, abs_tol=1e-30) for n in block.head.targets)

    kept: list[Root] = []
    for root in roots:
        if not any(same(root, other) and other.rejected != "law" for other in kept):
            kept.append(root)
    return kept


def _extreme(machine: Machine, head: Extremum, known: Values) -> Root:
    """Found numerically over the whole range; then taken from the end or the formula that agrees with that."""
    place = machine.compiled(head.over)(known)
    body, way = machine.compiled(head.over.body), 1 if head.over.kind == "argmax" else -1
    best = body({**known, head.over.variable: place})
    low, high = (machine.compiled(end)(known) for end in (head.over.low, head.over.high))
    for formula in (*head.stationary, head.over.low, head.over.high):
        x = numeric.attempt(lambda _: machine.compiled(formula)(known), 0)  # noqa: B023
        is_near = low <= x <= high and math.isclose(x, place, rel_tol=1e-4)
        if is_near and way * (body({**known, head.over.variable: x}) - best) >= -1e-12 * abs(best):
            return Root({head.target: x}, formula)
    if head.slope is not None:
        slope = machine.compiled(head.slope)
        near = numeric.zeros(lambda x: slope({**known, head.over.variable: x}), [place * 0.9999, place * 1.0001])
        place = near[0] if near else place
    return Root({head.target: place})


def _title(machine: Machine, block: Block) -> str:
    """The author's own names among the unknowns."""
    own = [name for name in block.targets if name in machine.problem.unknowns]
    return listing(own) or f"law `{block.law}`"


def _no_root(machine: Machine, block: Block, roots: Sequence[Root], troubles: Sequence[Exception]) -> NoSolution:
    title, unknowns = _title(machine, block), machine.plan.unknowns
    for trouble in troubles:
        if isinstance(trouble, OutsideTable):
            return NoSolution(str(trouble), block.place, "Change the givens, or extend the table.")
        if isinstance(trouble, _NotReal):
            name = str(trouble)
            remedy = "Declare it with `complex: true`, or take `abs`, `re` or `im` in its law."
            return NoSolution(f"there is no real solution: `{name}` comes out complex", unknowns[name].place, remedy)
    if bounded := next((root for root in roots if root.rejected != "law"), None):
        unknown = unknowns[bounded.by]
        limit = unknown.min if bounded.rejected == "min" else unknown.max
        rule = f"outside `{bounded.rejected}: {limit}`" if limit else "below absolute zero"
        cause = (
            f"there is no solution for {title}: `{bounded.by}` would be {spoken(unknown, bounded.values[bounded.by])}"
        )
        return NoSolution(
            f"{cause}, {rule}", block.place, "Check the givens and the signs in the law, or move the limit."
        )
    if isinstance(block.head, System):
        why = (
            "its laws contradict or repeat each other"
            if block.head.linear
            else "no values within the limits satisfy the laws"
        )
    elif any(isinstance(trouble, ZeroDivisionError) for trouble in troubles):
        why = "it divides by zero"
    elif any(isinstance(trouble, OverflowError) for trouble in troubles):
        why = "a value in it is too large to compute"
    elif troubles:
        plain = "math domain" in str(troubles[0]) or "expected a" in str(troubles[0])
        why = "it takes a root, logarithm or inverse sine outside its range" if plain else str(troubles[0])
    else:
        why = "the formula's result does not satisfy the law"
    remedy = "Check the givens. If other givens are meant to be drawn, narrow their ranges or add a `require`."
    return NoSolution(
        f"there is no solution for {title} from law `{block.law}` with these givens: {why}", block.place, remedy
    )


def _ambiguous(machine: Machine, block: Block, roots: Sequence[Root]) -> NoSolution:
    own = [name for name in block.targets if name in machine.problem.unknowns]
    unknown = machine.plan.unknowns[(own or block.targets)[0]]
    values = ", ".join(spoken(unknown, root.values[unknown.name]) for root in roots[:4]) + ", ..." * (len(roots) > 4)
    return NoSolution(
        f"law `{block.law}` has several roots for `{unknown.name}` ({values}), and nothing says which is meant",
        unknown.place,
        f"Choose one with `min`, `max` or `root`, as in `{unknown.name}: {{unit: {unknown.unit}, min: 0}}` "
        "or `root: smallest`.",
    )
