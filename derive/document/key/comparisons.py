"""A test with this variant's numbers in it: Re = 83 710 > 10⁴."""

from collections.abc import Iterator
from typing import Literal

from derive.document.key.draft import Draft
from derive.document.notation.printer import SIGNS
from derive.document.numbers.converted import Converted
from derive.document.numbers.printed import as_tree, printed_value, si_of
from derive.document.numbers.substitution import A_READING
from derive.formula.algebra import UNITY
from derive.formula.evaluate import compare
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.conversion import decimal_shift
from derive.formula.quantities.quantity import ONE, Unit
from derive.formula.tree import Comparator, Compare, Equation, Expr, Name, Num, Test, names
from derive.page.math import Gap, Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase


def findings(draft: Draft, tests: list[Test], case: SolvedCase) -> list[Math]:
    """Each comparison in the tests as it turns out: one that fails is printed with the sign that holds instead."""
    found = [finding for test in tests for finding in _findings(draft, test, case)]
    return list(dict.fromkeys(found))


def side_by_side(items: list[Math], gap: Literal["thin", "wide"] = "wide") -> Math:
    return row(*(part for k, item in enumerate(items) for part in ((Sign(","), Gap(gap), item) if k else (item,))))


def _findings(draft: Draft, test: Test, case: SolvedCase) -> Iterator[Math]:
    compiled = case.compiled

    def outcome(part: Test) -> bool | None:
        """None for a part that the solver did not need, since one before it had decided."""
        try:
            return compiled.holds(part, case.values) if set(names(part)) <= case.values.keys() else None
        except UNDEFINED:
            return None

    if (holds := outcome(test)) is None:
        return
    if not isinstance(test, Compare):
        deciding = [inner for inner in test.tests if outcome(inner) == holds]
        yield from (finding for inner in deciding for finding in _findings(draft, inner, case))
        return
    values = [compiled.function(operand)(case.values) for operand in test.operands]
    in_turn = sorted(test.operands, key=lambda operand: not isinstance(operand, Num))
    unit = next((unit for operand in in_turn if (unit := _unit(operand, case))), None)
    members = [_operand(draft, operand, case, unit) for operand in test.operands]
    if holds:
        yield row(
            members[0], *(part for k, how in enumerate(test.relations) for part in (Sign(SIGNS[how]), members[k + 1]))
        )
        return
    k = next(k for k, how in enumerate(test.relations) if not compare(values[k], how, values[k + 1]))
    ways: tuple[Comparator, ...] = ("<", ">", "=")
    actual = next(how for how in ways if compare(values[k], how, values[k + 1]))
    yield row(members[k], Sign(actual), members[k + 1])


def _unit(operand: Expr, case: SolvedCase) -> Unit | None:
    if isinstance(operand, Num):
        return operand.value.unit if operand.value.si else None
    if isinstance(operand, Name):
        return case.givens[operand.id].unit if operand.id in case.givens else case.plan.unknowns[operand.id].unit
    return None


def _operand(draft: Draft, operand: Expr, case: SolvedCase, unit: Unit | None) -> Math:
    """With its value, where the other side shows in which unit."""
    localised = draft.localised
    if isinstance(operand, Name):
        own, other = localised.stated(operand.id, case), Converted(operand.id, unit or ONE).id
        is_alike = unit is None or decimal_shift(localised.units(case)[operand.id], unit) == 0
        return own if is_alike else row(own, Sign("="), localised.shown(other, case))
    left = A_READING if unit and unit.offset else UNITY
    symbolic = draft.sides(Equation(left, operand), case)[1]
    if not names(operand):
        return symbolic
    substitution = localised.precision.substitution(operand, case, unit)
    parts = [symbolic, Sign("="), draft.substituted(substitution.tree, case)]
    printed = {name: si_of(value) for name in substitution.names if (value := localised.precision.printed(name, case))}
    for shown in dict.fromkeys((substitution.unit, unit or substitution.unit)):
        result = printed_value(substitution.value(printed), shown, localised.problem.digits)
        parts += [Sign("="), localised.notation.expr(as_tree(result))]
    return row(*parts)
