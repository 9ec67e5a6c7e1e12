"""The lines of a key that hold numbers: formula, substitution, result."""

from collections.abc import Mapping, Sequence

from derive.document.key.comparisons import findings, side_by_side
from derive.document.key.draft import Chain, Page
from derive.document.localised import Wording
from derive.document.substitution import as_tree
from derive.document.table_readings import at_rows, reading_sentence, table_of
from derive.formula.algebra import ZERO
from derive.formula.numbers import converted
from derive.formula.quantity import KELVIN, Quantity, Scalar
from derive.formula.tree import Apply, Expr, If, Name, Num, walk
from derive.page.blocks import Inline, Link
from derive.page.math import Math
from derive.solver.evaluation.solved import WorkedCase
from derive.solver.planning.isolate import BACKWARDS

Result = tuple[WorkedCase, Expr, Scalar]  # the formula that gives the value in that case


class Calculation:
    def __init__(self, wording: Wording, page: Page, asides: Mapping[str, Inline]) -> None:
        self._wording = wording
        self._page = page
        self._asides = asides
        self._last_reading: Inline = ()

    def compute(self, target: str, results: Sequence[Result], *, labelled: bool, symbolic: bool = True) -> None:
        """Continue the open line if it already reads `target = formula`; several cases each get a line under it."""
        page, (first, formula, _) = self._page, results[0]
        if table_of(formula, self._wording):
            for result in results:
                self._read(target, result, labelled)
            return
        alike = all(other == formula for _, other, _ in results)
        if symbolic and alike and not self.is_open(target, formula, first):
            bare = first.plan.unaliased(Name(target)) == first.plan.unaliased(formula)
            if not bare:
                page.open(Name(target), formula, first, "rearranged")
        for case, own, value in results:
            tests = [node.test for node in walk(own) if isinstance(node, If)] if symbolic else []
            if labelled or tests or not self.is_open(target, own, case):
                if found := findings(self._wording, tests, case):
                    page.display(side_by_side(found), (), "test", self._label(case, labelled))
                page.open(Name(target), None if alike else own, case, "substituted")
            assert page.chain is not None
            if (branch := self._wording.precision.branch(own, case)) != own and not isinstance(branch, Num):
                page.extend(branch)
            self._finish(page.chain, target, case, self.numbers(target, own, value, case), labelled)

    def state(self, target: str, case: WorkedCase, value: Scalar, *, labelled: bool) -> None:
        """A result that no formula gives."""
        chain = self._page.open(Name(target), None, case, "result")
        self._finish(chain, target, case, self._result(target, value, case), labelled)
        chain.kind = "result"

    def numbers(self, target: str, formula: Expr, value: Scalar, case: WorkedCase) -> list[Link]:
        """= the formula with numbers = the result."""
        wording, unit = self._wording, case.plan.unknowns[target].unit
        working, result = wording.precision.working(formula, case, unit), self._result(target, value, case)
        numbers = wording.substituted(working.tree, case)
        links = [] if numbers == result[0].math or formula == ZERO else [Link("=", numbers)]
        printed = wording.precision.result(target, value, case)
        if (
            unit.offset
            and not working.in_celsius
            and isinstance(printed, Quantity)
            and not isinstance(working.tree, Name | Num | Apply)
        ):
            links.append(Link("=", wording.notation.quantity(converted(printed, KELVIN))))
        return links + result

    def value(self, target: str, value: Scalar, case: WorkedCase) -> Math:
        return self._wording.notation.expr(as_tree(self._wording.precision.result(target, value, case)))

    def aside(self, name: str, case: WorkedCase) -> Inline:
        return self._asides.get(case.key(name)) or self._asides.get(name, ())

    def is_open(self, target: str, formula: Expr, case: WorkedCase) -> bool:
        return self._page.reads(Name(target), formula, case)

    def _label(self, case: WorkedCase, labelled: bool) -> str:
        return self._wording.case_label(case) if labelled else ""

    def _result(self, target: str, value: Scalar, case: WorkedCase) -> list[Link]:
        links = [Link("=", self.value(target, value, case))]
        if case.plan.unknowns[target].whole and (whole := self._wording.shown(target, case)) != links[0].math:
            links.append(Link("≈", whole))
        return links

    def _finish(self, chain: Chain, target: str, case: WorkedCase, links: list[Link], labelled: bool) -> None:
        if isinstance(chain.last, Num) and not chain.last.value.si:
            chain.links.pop()
        chain.links += [link for link in links if not chain.links or link != chain.links[-1]]
        chain.name, chain.kind, chain.aside = case.key(target), "substituted", self.aside(target, case)
        chain.label = self._label(case, labelled)

    def _read(self, target: str, result: Result, labelled: bool) -> None:
        wording, (case, call, value) = self._wording, result
        table = table_of(call, wording)
        assert table is not None and isinstance(call, Apply)
        interpolated = wording.precision.working(call, case, case.plan.unknowns[target].unit).tree != call
        sentence = reading_sentence(wording, table, call, case, interpolated=interpolated)
        if sentence != self._last_reading or self._page.is_introduced:
            self._page.say(sentence)
        self._last_reading = sentence
        chain = self._page.open(Name(target), None, case, "substituted")
        if interpolated:
            links = self.numbers(target, call, value, case)
        else:
            links = self._result(target, value, case)
            if table.read == "nearest" and BACKWARDS not in call.name and not table.chart:
                links.insert(0, Link("=", wording.notation.expr(at_rows(table, call, case))))
        self._finish(chain, target, case, links, labelled)
        chain.kind = "substituted" if interpolated else "result"
