"""A test with this variant's numbers in it: Re = 83 710 > 10⁴."""

from collections.abc import Iterator

from derive.document.localised import LocalisedSolution
from derive.document.notation.printer import SIGNS
from derive.document.substitution import printed_value, si_of
from derive.formula.evaluate import compare
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.quantity import Quantity, Unit
from derive.formula.tree import Comparator, Compare, Expr, Name, Num, Test, names
from derive.page.math import Gap, Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase


def findings(localised: LocalisedSolution, tests: list[Test], case: SolvedCase) -> list[Math]:
    """Each comparison in the tests as it turns out: one that fails is printed with the sign that holds instead."""
    found = [finding for test in tests for finding in _findings(localised, test, case)]
    return list(dict.fromkeys(found))


def side_by_side(items: list[Math]) -> Math:
    return row(*(part for k, item in enumerate(items) for part in ((Sign(","), Gap("wide"), item) if k else (item,))))


def _findings(localised: LocalisedSolution, test: Test, case: SolvedCase) -> Iterator[Math]:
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
        yield from (finding for inner in deciding for finding in _findings(localised, inner, case))
        return
    values = [compiled.function(operand)(case.values) for operand in test.operands]
    unit = next((unit for operand in test.operands if (unit := _unit(operand, case))), None)
    members = [_operand(localised, operand, case, unit) for operand in test.operands]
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


def _operand(localised: LocalisedSolution, operand: Expr, case: SolvedCase, unit: Unit | None) -> Math:
    """With its value, where the other side shows in which unit."""
    if isinstance(operand, Name):
        return localised.stated(operand.id, case)
    symbolic = localised.symbolic(operand, case)
    if not names(operand):
        return symbolic
    substitution = localised.precision.substitution(operand, case, unit)
    parts = [symbolic, Sign("="), localised.substituted(substitution.tree, case)]
    if unit is not None:
        printed = {
            name: si_of(value) for name in substitution.names if (value := localised.precision.printed(name, case))
        }
        result = printed_value(
            substitution.value(printed), unit if substitution.in_celsius else unit.step, localised.problem.digits
        )
        parts += [Sign("="), localised.notation.quantity(result)] if isinstance(result, Quantity) else []
    return row(*parts)
