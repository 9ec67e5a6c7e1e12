"""The lines of a key that hold numbers: formula, substitution, result."""

from collections.abc import Mapping, Sequence

from derive.document.key.comparisons import findings, side_by_side
from derive.document.key.draft import Draft, OpenChain
from derive.document.numbers.absolute import OFFSET
from derive.document.numbers.complex_steps import polar_parts
from derive.document.numbers.printed import as_tree
from derive.document.numbers.radians import with_angles_in_radians
from derive.document.table_readings import at_rows, reading_sentence, table_of
from derive.formula.algebra import ZERO, is_zero
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import BuiltinCall, Equation, Expr, If, Name, Num, UserCall, walk
from derive.page.blocks import Link
from derive.page.inline import Inline
from derive.page.math import Math, Measure, Sign, items_of, row
from derive.solver.evaluation.solved import SolvedCase

CaseResult = tuple[SolvedCase, Expr, Scalar]  # the formula that gives the value in that case


class NumericLines:
    def __init__(self, draft: Draft, asides: Mapping[str, Inline]) -> None:
        self._localised = draft.localised
        self._draft = draft
        self._asides = asides
        self._last_reading: Inline = ()

    def compute(self, target: str, results: Sequence[CaseResult], *, labelled: bool, symbolic: bool = True) -> None:
        """Continue the open line if it already reads `target = formula`; several cases each get a line under it."""
        draft, (first, formula, _) = self._draft, results[0]
        if table_of(formula, self._localised):
            for result in results:
                self._read(target, result, labelled)
            return
        alike = all(other == formula for _, other, _ in results)
        is_itself = first.plan.unaliased(Name(target)) == first.plan.unaliased(formula)
        if symbolic and alike and not is_itself and not self.is_open(target, formula, first):
            draft.close()
            if not draft.is_in_sight(Equation(Name(target), formula), first):
                draft.open(Name(target), formula, first, "rearranged")
        for case, own, value in results:
            tests = [node.test for node in walk(own) if isinstance(node, If)] if symbolic else []
            if labelled or tests or not self.is_open(target, own, case):
                if found := findings(draft, tests, case):
                    draft.display(side_by_side(found), (), "test", self._label(case, labelled))
                draft.open(Name(target), own, case, "substituted", bare=alike)
            assert draft.chain is not None
            if (branch := self._localised.precision.branch(own, case)) != own and not isinstance(branch, Num):
                draft.extend(branch)
            self._finish(draft.chain, target, own, case, self.numbers(target, own, value, case), labelled)

    def state(self, target: str, case: SolvedCase, value: Scalar, *, labelled: bool, first: str = "") -> None:
        """A result that no formula gives. `first` is the name under which it was found, if that is in another unit."""
        first = first or target
        chain = self._draft.open(Name(first), Name(first), case, "result", bare=True)
        self._close(chain, target, first, case, self._result(target, first, value, case), labelled)
        chain.kind = "result"

    def numbers(self, target: str, formula: Expr, value: Scalar, case: SolvedCase) -> list[Link]:
        """= the formula with numbers = the result."""
        precision = self._localised.precision
        substitution = precision.substitution(formula, case, case.plan.unknowns[target].unit)
        result = self._result(target, precision.first_in(target, substitution.unit, case), value, case)
        numbers = self._draft.substituted(substitution.tree, case)
        members = [numbers]
        if isinstance(value, complex):
            members.append(self._localised.substituted(substitution.tree, case, divided=True))
        elif any(case.plan.unknowns[target].unit.dimension):
            digits = case.plan.unknowns[target].digits or self._localised.problem.digits
            if in_radians := with_angles_in_radians(formula, substitution.tree, value, case, digits):
                members.append(self._localised.substituted(in_radians, case))
        is_a_part = (
            isinstance(formula, BuiltinCall) and formula.function in ("re", "im") and isinstance(formula.args[0], Name)
        )
        if formula == ZERO or (
            is_a_part and len(items_of(numbers)) <= 2 and isinstance(items_of(numbers)[-1], Measure)
        ):
            return result
        return [*(Link("=", member) for member in dict.fromkeys(members) if member != result[0].math), *result]

    def polar_form(self, target: str, case: SolvedCase, *, labelled: bool) -> None:
        """The modulus and the angle of a complex answer."""
        localised, printed = self._localised, self._localised.precision.printed(target, case)
        if isinstance(printed, tuple) and all(part.digits for part in printed):
            self._draft.say(localised.phrase("polar_form", symbol=localised.notation.symbol(target)))
            polar = localised.precision.polar(target, case)
            for function, working, value in zip(
                ("abs", "arg"), polar_parts(printed), (polar.first, polar.second), strict=True
            ):
                links = (Link("=", localised.notation.expr(working)), Link("=", localised.notation.quantity(value)))
                first = localised.symbolic(BuiltinCall(function, (Name(target),)), case)
                self._draft.display(first, links, "substituted", self._label(case, labelled))

    def value(self, name: str, value: Scalar, case: SolvedCase) -> Math:
        return self._localised.notation.expr(as_tree(self._localised.precision.result(name, value, case)))

    def aside(self, name: str, case: SolvedCase) -> Inline:
        return self._asides.get(case.key(name)) or self._asides.get(name, ())

    def is_open(self, target: str, formula: Expr, case: SolvedCase) -> bool:
        return self._draft.reads(Name(target), formula, case)

    def _label(self, case: SolvedCase, labelled: bool) -> str:
        return self._localised.case_label(case) if labelled else ""

    def _result(self, target: str, first: str, value: Scalar, case: SolvedCase) -> list[Link]:
        """As the calculator shows it, and then in the unit that was asked for."""
        links, notation = [Link("=", self.value(first, value, case))], self._localised.notation
        if self._draft.ledger.is_absolute(first):
            difference = row(notation.symbol(first), Sign("−"), notation.quantity(OFFSET))
            links += [Link("⇒", notation.symbol(target)), Link("=", difference)]
        if first != target and (own := self.value(target, value, case)) != links[0].math:
            links.append(Link("=", own))
        is_compared = any(root.compared and target in root.values for roots in case.roots.values() for root in roots)
        if (
            case.plan.unknowns[target].whole
            and not is_compared
            and (whole := self._localised.shown(target, case)) != links[-1].math
        ):
            links.append(Link("≈", whole))
        return links

    def _finish(
        self, chain: OpenChain, target: str, formula: Expr, case: SolvedCase, links: list[Link], labelled: bool
    ) -> None:
        precision = self._localised.precision
        unit = precision.substitution(formula, case, case.plan.unknowns[target].unit).unit
        if is_zero(chain.last) and chain.links:
            chain.links.pop()
        self._close(chain, target, precision.first_in(target, unit, case), case, links, labelled)

    def _close(
        self, chain: OpenChain, target: str, first: str, case: SolvedCase, links: list[Link], labelled: bool
    ) -> None:
        chain.links += links[1:] if chain.links[-1:] == links[:1] else links
        chain.name, chain.kind, chain.label = case.key(target), "substituted", self._label(case, labelled)
        chain.award(self.aside(target, case))
        self._draft.note_result(target, first, case)

    def _read(self, target: str, result: CaseResult, labelled: bool) -> None:
        localised, (case, call, value) = self._localised, result
        table = table_of(call, localised)
        assert table is not None and isinstance(call, UserCall)
        substitution = localised.precision.substitution(call, case, case.plan.unknowns[target].unit)
        interpolated = not any(isinstance(node, UserCall) for node in walk(substitution.tree))
        in_symbols = table.chart and (labelled or target in case.plan.aliases)
        sentence = (
            localised.phrase("read_charts")
            if in_symbols
            else reading_sentence(localised, table, call, case, interpolated=interpolated)
        )
        self._draft.say(sentence if in_symbols or sentence != self._last_reading else ())
        self._last_reading = sentence
        if interpolated:
            chain = self._draft.open(Name(target), call, case, "substituted", bare=True)
            self._finish(chain, target, call, case, self.numbers(target, call, value, case), labelled)
            return
        self.state(target, case, value, labelled=labelled)
        assert self._draft.chain is not None
        if in_symbols and call.backwards is None:
            self._draft.chain.links.insert(0, Link("=", self._draft.substituted(substitution.tree, case)))
        elif table.read == "nearest" and call.backwards is None and not table.chart:
            self._draft.chain.links.insert(0, Link("=", localised.notation.expr(at_rows(table, call, case))))
