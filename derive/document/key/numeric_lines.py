"""The lines of a key that hold numbers: formula, substitution, result."""

from collections.abc import Mapping, Sequence

from derive.document.key.comparisons import findings, side_by_side
from derive.document.key.draft import Draft, OpenChain
from derive.document.localised import LocalisedSolution
from derive.document.substitution import as_tree
from derive.document.table_readings import at_rows, reading_sentence, table_of
from derive.formula.algebra import ZERO
from derive.formula.quantities.numbers import converted
from derive.formula.quantities.quantity import KELVIN, Quantity, Scalar
from derive.formula.tree import Expr, If, Name, Num, UserCall, walk
from derive.page.blocks import Link
from derive.page.inline import Inline
from derive.page.math import Math
from derive.solver.evaluation.solved import SolvedCase

CaseResult = tuple[SolvedCase, Expr, Scalar]  # the formula that gives the value in that case


class NumericLines:
    def __init__(self, localised: LocalisedSolution, draft: Draft, asides: Mapping[str, Inline]) -> None:
        self._localised = localised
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
        if symbolic and alike and not self.is_open(target, formula, first):
            bare = first.plan.unaliased(Name(target)) == first.plan.unaliased(formula)
            if not bare:
                draft.open(Name(target), formula, first, "rearranged")
        for case, own, value in results:
            tests = [node.test for node in walk(own) if isinstance(node, If)] if symbolic else []
            if labelled or tests or not self.is_open(target, own, case):
                if found := findings(self._localised, tests, case):
                    draft.display(side_by_side(found), (), "test", self._label(case, labelled))
                draft.open(Name(target), None if alike else own, case, "substituted")
            assert draft.chain is not None
            if (branch := self._localised.precision.branch(own, case)) != own and not isinstance(branch, Num):
                draft.extend(branch)
            self._finish(draft.chain, target, case, self.numbers(target, own, value, case), labelled)

    def state(self, target: str, case: SolvedCase, value: Scalar, *, labelled: bool) -> None:
        """A result that no formula gives."""
        chain = self._draft.open(Name(target), None, case, "result")
        self._finish(chain, target, case, self._result(target, value, case), labelled)
        chain.kind = "result"

    def numbers(self, target: str, formula: Expr, value: Scalar, case: SolvedCase) -> list[Link]:
        """= the formula with numbers = the result."""
        localised, unit = self._localised, case.plan.unknowns[target].unit
        substitution, result = localised.precision.substitution(formula, case, unit), self._result(target, value, case)
        numbers = localised.substituted(substitution.tree, case)
        links = [] if numbers == result[0].math or formula == ZERO else [Link("=", numbers)]
        printed = localised.precision.result(target, value, case)
        if (
            unit.offset
            and not substitution.in_celsius
            and isinstance(printed, Quantity)
            and not isinstance(substitution.tree, Name | Num | UserCall)
        ):
            links.append(Link("=", localised.notation.quantity(converted(printed, KELVIN))))
        return links + result

    def value(self, target: str, value: Scalar, case: SolvedCase) -> Math:
        return self._localised.notation.expr(as_tree(self._localised.precision.result(target, value, case)))

    def aside(self, name: str, case: SolvedCase) -> Inline:
        return self._asides.get(case.key(name)) or self._asides.get(name, ())

    def is_open(self, target: str, formula: Expr, case: SolvedCase) -> bool:
        return self._draft.reads(Name(target), formula, case)

    def _label(self, case: SolvedCase, labelled: bool) -> str:
        return self._localised.case_label(case) if labelled else ""

    def _result(self, target: str, value: Scalar, case: SolvedCase) -> list[Link]:
        links = [Link("=", self.value(target, value, case))]
        is_compared = any(root.compared and target in root.values for roots in case.roots.values() for root in roots)
        if (
            case.plan.unknowns[target].whole
            and not is_compared
            and (whole := self._localised.shown(target, case)) != links[0].math
        ):
            links.append(Link("≈", whole))
        return links

    def _finish(self, chain: OpenChain, target: str, case: SolvedCase, links: list[Link], labelled: bool) -> None:
        if isinstance(chain.last, Num) and not chain.last.value.si:
            chain.links.pop()
        chain.links += [link for link in links if not chain.links or link != chain.links[-1]]
        chain.name, chain.kind, chain.aside = case.key(target), "substituted", self.aside(target, case)
        chain.label = self._label(case, labelled)

    def _read(self, target: str, result: CaseResult, labelled: bool) -> None:
        localised, (case, call, value) = self._localised, result
        table = table_of(call, localised)
        assert table is not None and isinstance(call, UserCall)
        interpolated = localised.precision.substitution(call, case, case.plan.unknowns[target].unit).tree != call
        sentence = reading_sentence(localised, table, call, case, interpolated=interpolated)
        if sentence != self._last_reading or self._draft.is_introduced:
            self._draft.say(sentence)
        self._last_reading = sentence
        chain = self._draft.open(Name(target), None, case, "substituted")
        if interpolated:
            links = self.numbers(target, call, value, case)
        else:
            links = self._result(target, value, case)
            if table.read == "nearest" and call.backwards is None and not table.chart:
                links.insert(0, Link("=", localised.notation.expr(at_rows(table, call, case))))
        self._finish(chain, target, case, links, labelled)
        chain.kind = "substituted" if interpolated else "result"
