"""Why one root is taken and not another, and why an extreme value lies where it does."""

import math
from decimal import Decimal

from derive.document.key.draft import Page
from derive.document.key.numeric_lines import Calculation
from derive.document.localised import Wording, joined
from derive.formula.numeric import attempt, grid
from derive.formula.quantity import KELVIN, Quantity
from derive.formula.tree import Name
from derive.page.blocks import Inline, Link
from derive.page.math import Digits, Math, Script, Sign, Word, row
from derive.solver.evaluation.roots import Root
from derive.solver.evaluation.solved import WorkedCase
from derive.solver.steps import Explicit, Extremum


def both_roots(
    wording: Wording,
    page: Page,
    calculation: Calculation,
    step: Explicit,
    case: WorkedCase,
    position: int,
    *,
    labelled: bool,
) -> None:
    """Each real root of a quadratic on a line of its own, and then the one that is taken."""
    roots = [root for root in case.roots[position] if root.formula]
    label = wording.case_label(case) if labelled else ""
    page.say(wording.phrase("roots" if len(roots) > 1 else "one_root"))
    for k, root in enumerate(roots, 1):
        assert root.formula is not None
        numbers = calculation.numbers(step.target, root.formula, root.values[step.target], case)
        links = (Link("=", wording.symbolic(root.formula, case)), *(link for link in numbers if link.relation == "="))
        page.display(_indexed(wording, step.target, k, case), links, "substituted", label)
    page.say(why_this_root(wording, calculation, step.target, case, position, are_shown=True))
    page.say(wording.phrase("hence"))
    calculation.state(step.target, case, case.root(position).values[step.target], labelled=labelled)


def why_this_root(
    wording: Wording, calculation: Calculation, target: str, case: WorkedCase, position: int, *, are_shown: bool = False
) -> Inline:
    others = [root for root in case.roots[position] if root.rejected]
    if not others:
        return ()
    own = next((wording.text.roots[name] for name in case.root(position).values if name in wording.text.roots), None)
    reason = wording.inline(own, case) if own else ()

    def stated(root: Root, name: str) -> Math:
        return row(wording.symbolic(Name(name), case), Sign("="), calculation.value(name, root.values[name], case))

    sentences: list[Inline] = []
    if ruled := [root for root in others if root.rejected in ("smallest", "largest")]:
        rivals = wording.listed([stated(root, root.by) for root in ruled[:3]])
        key = "both_solve" if are_shown and len(ruled) == 1 else "also_solves" if len(ruled) == 1 else "also_solve"
        sentences.append(wording.phrase(key, roots=rivals))
        sentences.append(reason or wording.phrase(f"take_{ruled[0].rejected}"))
        return joined(sentences, " ")
    if len(others) > 2:
        return reason or wording.phrase("only_root_in_range")
    for root in others:
        if root.rejected == "law":
            sentences.append(wording.phrase("extraneous", root=stated(root, target)))
            continue
        unknown = case.plan.unknowns[root.by]
        limit = (unknown.min or Quantity(Decimal(0), KELVIN)) if root.rejected == "min" else unknown.max
        assert limit is not None
        bound = wording.notation.quantity(
            limit if limit.si or limit.unit.offset or not unknown.min else Quantity(Decimal(0))
        )
        rule = row(wording.symbolic(Name(root.by), case), Sign("≥" if root.rejected == "min" else "≤"), bound)
        sentences.append(wording.phrase("rejected", root=stated(root, root.by), rule=rule))
    return joined([*sentences, reason], " ")


def extremum_sentence(wording: Wording, step: Extremum, case: WorkedCase, root: Root) -> Inline:
    over, machine = step.over, case.machine
    which = "max" if over.kind == "argmax" else "min"
    if root.formula is None:
        return wording.phrase(f"{which}_numerical")
    if root.formula in step.stationary:
        return wording.phrase(f"{which}_inside")
    signs: set[bool] = set()
    if step.slope is not None:
        slope = machine.compiled(step.slope)
        points = grid(*(machine.compiled(end)(case.values) for end in (over.low, over.high)))
        slopes = [attempt(lambda x: slope({**case.values, over.variable: x}), x) for x in points]
        signs = {value > 0 for value in slopes if value and not math.isnan(value)}
    trend = (
        wording.phrase("rising" if True in signs else "falling")
        if len(signs) == 1
        else wording.phrase("no_better_inside")
    )
    return joined([trend, wording.phrase(f"{which}_at_{'high' if root.formula == over.high else 'low'}")], " ")


def _indexed(wording: Wording, name: str, k: int, case: WorkedCase) -> Math:
    """I₁ and I₂, or Roman numerals where the problem has an I₁ of its own."""
    symbol = wording.symbolic(Name(name), case)
    index: Math = Word("I" * k if k < 4 else "IV") if f"{name}_1" in case.values else Digits(str(k))
    if isinstance(symbol, Script) and symbol.sub is not None:
        return Script(symbol.base, row(symbol.sub, Sign(","), index), symbol.sup)
    return Script(symbol, index)
