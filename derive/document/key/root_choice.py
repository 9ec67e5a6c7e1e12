"""Why one root is taken and not another, and why an extreme value lies where it does."""

import math
from decimal import Decimal

from derive.document.key.comparisons import side_by_side
from derive.document.key.draft import Draft
from derive.document.key.numeric_lines import NumericLines
from derive.document.localised import LocalisedSolution
from derive.document.slots import filled_line
from derive.formula.numeric import attempt, grid
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import KELVIN, NO_DIMENSION, Quantity
from derive.formula.quantities.units import coherent_unit
from derive.formula.tree import BuiltinCall, Equation, Name, Num, UserCall
from derive.page.blocks import Link
from derive.page.inline import Inline, joined
from derive.page.math import Digits, Fraction, Math, Row, Script, Sign, Word, row
from derive.solver.evaluation.roots import Candidate
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import Explicit, Extremum, SolveBlock
from derive.source.problem.unit_checks import dimensions_of


def both_roots(
    draft: Draft,
    numeric_lines: NumericLines,
    step: Explicit,
    case: SolvedCase,
    position: int,
    *,
    labelled: bool,
) -> None:
    """Each real root of a quadratic on a line of its own, and then the one that is taken."""
    localised, roots = draft.localised, [root for root in case.roots[position] if root.formula]
    label = localised.case_label(case) if labelled else ""
    sides = [draft.sides(Equation(Name(step.target), root.formula), case) for root in roots if root.formula]
    is_taken = f"{step.target}_1" in case.values
    both = _with_both_signs(sides[0][1], sides[1][1]) if len(sides) == 2 else None
    if not (both and labelled and case is not localised.worked.cases[0]):
        draft.say(localised.phrase("roots" if len(roots) > 1 else "one_root"))
        if both:
            draft.display(_indexed(sides[0][0], (1, 2), is_taken=is_taken), (Link("=", both),), "rearranged")
    if both and labelled:
        draft.say(localised.phrase("in_case", letter=label))
    for k, (root, (symbol, formula)) in enumerate(zip(roots, sides, strict=True), 1):
        assert root.formula is not None
        numbers = numeric_lines.numbers(step.target, root.formula, root.values[step.target], case)
        links = (*[Link("=", formula)] * (not both), *(link for link in numbers if link.relation != "≈"))
        draft.display(_indexed(symbol, (k,), is_taken=is_taken), links, "substituted", "" if both else label)
    draft.say(why_this_root(localised, numeric_lines, step.target, case, position, are_shown=True))
    draft.say(localised.phrase("hence"))
    numeric_lines.state(step.target, case, case.root(position).values[step.target], labelled=labelled)


def why_this_root(
    localised: LocalisedSolution,
    numeric_lines: NumericLines,
    target: str,
    case: SolvedCase,
    position: int,
    *,
    are_shown: bool = False,
) -> Inline:
    others = [root for root in case.roots[position] if root.rejected]
    if not others:
        return ()
    own = next(
        (localised.text.roots[name] for name in case.root(position).values if name in localised.text.roots), None
    )
    reason = filled_line(localised, own, case) if own else ()

    def stated(root: Candidate, name: str) -> Math:
        block = case.plan.steps[position]
        together = block.head.targets if isinstance(block, SolveBlock) and name in block.head.targets else (name,)
        values = (numeric_lines.value(one, root.values[one], case) for one in together)
        return side_by_side(
            [
                row(localised.symbolic(Name(one), case), Sign("="), value)
                for one, value in zip(together, values, strict=True)
            ],
            "thin",
        )

    taken = case.root(position).formula
    if len(others) > 2 and isinstance(taken, BuiltinCall) and taken.function in ("asin", "acos", "atan"):
        return reason  # the principal value needs no defence against those of later turns
    sentences: list[Inline] = []
    if ruled := [root for root in others if root.rejected in ("smallest", "largest")]:
        rivals = localised.listed([stated(root, root.by) for root in ruled[:3]])
        key = "both_solve" if are_shown and len(others) == 1 else "also_solves" if len(ruled) == 1 else "also_solve"
        sentences.append(localised.phrase(key, roots=rivals))
        sentences.append(reason or localised.phrase(f"take_{ruled[0].rejected}"))
        return joined(sentences, " ")
    if not (are_shown or reason) and all(_is_negative(root, case) for root in others):
        return ()  # nobody asks why a length is not the negative root
    if len(others) > 2:
        return reason or localised.phrase("only_root_in_range")
    for root in others:
        if root.rejected == "law":
            sentences.append(localised.phrase("extraneous", root=stated(root, target)))
            continue
        unknown = case.plan.unknowns[root.by]
        limit = (unknown.min or Quantity(Decimal(0), KELVIN)) if root.rejected == "min" else unknown.max
        assert limit is not None
        bound = localised.notation.quantity(
            limit if limit.si or limit.unit.offset or not unknown.min else Quantity(Decimal(0))
        )
        rule = row(localised.symbolic(Name(root.by), case), Sign("≥" if root.rejected == "min" else "≤"), bound)
        sentences.append(localised.phrase("rejected", root=stated(root, root.by), rule=rule))
    return joined([*sentences, reason], " ")


def extremum_sentence(localised: LocalisedSolution, step: Extremum, case: SolvedCase, root: Candidate) -> Inline:
    over, compiled = step.over, case.compiled
    which = "max" if over.kind == "argmax" else "min"
    if root.formula is None:
        return localised.phrase(f"{which}_numerical")
    if root.formula in step.stationary:
        return localised.phrase(f"{which}_inside")
    signs: set[bool] = set()
    if step.slope is not None:
        slope = compiled.function(step.slope)
        points = grid(*(compiled.function(end)(case.values) for end in (over.low, over.high)))
        slopes = [attempt(lambda x: slope({**case.values, over.variable: x}), x) for x in points]
        signs = {value > 0 for value in slopes if value and not math.isnan(value)}
    trend = (
        localised.phrase("rising" if True in signs else "falling")
        if len(signs) == 1
        else localised.phrase("no_better_inside")
    )
    return joined([trend, localised.phrase(f"{which}_at_{'high' if root.formula == over.high else 'low'}")], " ")


def whole_numbers(
    localised: LocalisedSolution,
    draft: Draft,
    numeric_lines: NumericLines,
    step: Extremum,
    case: SolvedCase,
    root: Candidate,
    *,
    labelled: bool,
) -> None:
    """The function at the whole numbers beside its optimum, and the one that is taken."""
    problem, written = localised.problem, step.written
    function = problem.unknowns.get(written.id) if isinstance(written, Name) else None
    unit = function.unit if function else coherent_unit(dimensions_of(problem).of(written) or NO_DIMENSION)
    digits = problem.digits
    while digits < 10 and len({rounded(y, unit, digits) for _, y in root.compared}) < len(
        {y for _, y in root.compared}
    ):
        digits += 1

    def stated(x: float, y: float) -> Math:
        at = row(localised.symbolic(Name(step.target), case), Sign("="), numeric_lines.value(step.target, x, case))
        value = localised.notation.quantity(rounded(y, unit, digits))
        if function:
            call = UserCall(function.name, (Num(rounded(x, case.plan.unknowns[step.target].unit, 12)),))
            return row(localised.notation.expr(call), Sign("="), value)
        return row(at, Sign("→"), value)

    draft.say(localised.phrase("whole_numbers"))
    label = localised.case_label(case) if labelled else ""
    draft.display(side_by_side([stated(*pair) for pair in sorted(root.compared)]), (), "test", label)
    draft.say(localised.phrase("hence"))
    numeric_lines.state(step.target, case, root.compared[0][0], labelled=labelled)


def _with_both_signs(first: Math, second: Math) -> Math | None:
    """One formula with ∓ for two that differ in a sign alone."""
    if first == second:
        return first
    if {first, second} == {Sign("−"), Sign("+")}:
        return Sign("∓" if first == Sign("−") else "±")
    if isinstance(first, Fraction) and isinstance(second, Fraction) and first.bottom == second.bottom:
        top = _with_both_signs(first.top, second.top)
        return top and Fraction(top, first.bottom)
    if isinstance(first, Row) and isinstance(second, Row) and len(first.items) == len(second.items):
        items = list(map(_with_both_signs, first.items, second.items))
        return None if None in items else row(*filter(None, items))
    return None


def _indexed(symbol: Math, numbers: tuple[int, ...], *, is_taken: bool) -> Math:
    """I₁ and I₂, or Roman numerals where the problem has an I₁ of its own."""
    each: list[Math] = [Word("I" * k if k < 4 else "IV") if is_taken else Digits(str(k)) for k in numbers]
    index = row(*(item for k, one in enumerate(each) for item in ((Word(","), one) if k else (one,))))
    if isinstance(symbol, Script) and symbol.sub is not None:
        return Script(symbol.base, row(symbol.sub, Sign(","), index), symbol.sup)
    return Script(symbol, index)


def _is_negative(root: Candidate, case: SolvedCase) -> bool:
    least = case.plan.unknowns[root.by].min if root.rejected == "min" else None
    return root.formula is not None and least is not None and not least.si
