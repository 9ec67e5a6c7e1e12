"""Which steps a key works out, for which cases, and which it leaves to a table."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby, product

from derive.document.key.draft import Draft
from derive.document.key.numeric_lines import NumericLines
from derive.document.key.result_tables import MANY, table_of_cases, table_of_readings, table_of_results, table_of_rows
from derive.document.key.step_lines import StepLines, is_row
from derive.document.key.symbolic_lines import SymbolicLines
from derive.document.numbering import key_tables
from derive.page import blocks
from derive.page.blocks import Heading, Link
from derive.page.inline import Inline
from derive.solver.evaluation.solved import Section, SolvedCase, SolvedProblem
from derive.solver.steps import Explicit, SolveBlock, Step, called_by, laws_of, outputs
from derive.source.spec.problem import Part, Series


class KeyWriter:
    """`figures_after` gives the figures that follow a law, each once."""

    def __init__(
        self, draft: Draft, asides: Mapping[str, Inline], figures_after: Callable[[str], Sequence[blocks.Block]]
    ) -> None:
        self._localised = draft.localised
        self._figures_after = figures_after
        self._draft = draft
        self._section = draft.localised.worked.sections[0]  # the one being written
        self._symbolic = SymbolicLines(draft, asides)
        self._asides = asides
        worked = draft.localised.worked
        later = {key for section in worked.sections for key in _recalled(worked, section)}
        self._numeric = NumericLines(draft, {key: points for key, points in asides.items() if key not in later})
        self._lines = StepLines(draft, self._symbolic, self._numeric, self._figures)

    def write(self) -> None:
        for section in self._localised.worked.sections:
            self._section = self._lines.section = section
            if part := section.part:
                self._open(part)
            self._work()
            if part:
                self._found_before()
            self._gather()

    def _gather(self) -> None:
        """A table of results follows the last part that works out any of its cells."""
        localised = self._localised
        for name, table in localised.problem.results.items():
            working = [
                section
                for section in localised.worked.sections
                if any(section.works_out(cell, case) for cell in table.cells for case in section.cases)
            ]
            if self._section is (working or [localised.worked.sections[0]])[-1] and name not in key_tables(localised):
                table_of_results(self._draft, name, self._section.cases)

    def _open(self, part: Part) -> None:
        """With the values that the part changes, and the laws that it only asks for."""
        localised, case = self._localised, self._section.cases[0]
        self._draft.begin_part(localised.part_label(part))
        if localised.problem.cases_are_parts:
            changed = [key.name for key in localised.worked.inputs.values if key.label == part.label]
            if values := [localised.stated(name, case) for name in localised.as_vectors(changed)]:
                self._draft.say(localised.phrase("part_values", values=localised.listed(values)))
        for law in part.set_up:
            self._draft.set_up[law] = self._symbolic.set_up(law, self._section.cases)
            if figures := self._figures_after(law):
                self._draft.add(*figures)

    def _found_before(self) -> None:
        """An answer that an earlier part has needed is recalled, and earns its points here."""
        localised, section = self._localised, self._section
        for key, (name, case) in _recalled(localised.worked, section).items():
            self._draft.say(localised.phrase("found_above"))
            label = localised.case_label(case) if key != name and len(section.cases) > 1 else ""
            links = (Link("=", localised.answer(name, case)),)
            self._draft.display(
                localised.notation.symbol(name), links, "result", label, aside=self._asides.get(key, ())
            )

    def _work(self) -> None:
        """Each step in symbols once, then with the numbers of each case. Cases in different regimes go apart."""
        worked, cases, shown = self._localised.worked, self._section.cases, self._section.shown
        first = cases[0]
        together = all(case.plan is first.plan for case in cases)
        shared = [
            k
            for k in shown[first]
            if len(cases) == 1 or all(map(worked.shared, first.dependencies.titles(first.plan.steps[k])))
        ]
        self._steps(first, shown[first] if together else shared, shared)
        common, done = set(self._symbolic.told), [first.plan.steps[k] for k in shared]
        for case in () if together else cases:
            if own := [k for k in shown[case] if case.plan.steps[k] not in done]:
                self._draft.add(Heading(self._localised.phrase("case", letter=self._localised.case_label(case)), 2))
                self._symbolic.told = set(common)
                self._steps(case, own, own)
        if len(cases) >= MANY and not together:
            table_of_cases(self._draft, self._section, None)

    def _steps(self, case: SolvedCase, positions: Sequence[int], once: Sequence[int]) -> None:
        """The steps that are not among those to be worked `once` are worked for the cases side by side."""
        apart = [k for k in positions if k not in once and isinstance(case.plan.steps[k], SolveBlock)]
        for series, group in groupby(positions, lambda k: self._series_of(case, k) if k in once else None):
            run = list(group)
            if series and len({_row_number(case, k) for k in run}) >= MANY:
                self._rows(series, case, run)
                continue
            readings = [k for k in run if self._is_a_reading(case.plan.steps[k])]
            for position in run:
                together = [
                    k for k in readings if all(i in readings for i in run if min(k, position) <= i <= max(k, position))
                ]
                if len(together) >= MANY:
                    if position == together[0]:
                        cases = [case] if set(together) <= set(once) else self._section.cases
                        table_of_readings(self._draft, [outputs(case.plan.steps[k])[0] for k in together], cases)
                    continue
                cases = [case] if position in once else self._worked_out(position)
                self._lines.write(
                    case.plan.steps[position], [(one, position) for one in cases], labelled=position not in once
                )
                if [position] == apart[-1:] and len(self._section.cases) >= MANY:
                    table_of_cases(self._draft, self._section, self._numeric.aside)
                self._figures(case.plan.steps[position], case, position)

    def _is_a_reading(self, step: Step) -> bool:
        table = self._localised.problem.tables.get(called_by(step))
        return table is not None and table.chart

    def _worked_out(self, position: int) -> list[SolvedCase]:
        """Of many cases only the first, and any other that goes another way."""
        cases = self._section.cases
        if len(cases) < MANY or not isinstance(cases[0].plan.steps[position], SolveBlock):
            return list(cases)
        ways = [
            (formula := case.root(position).formula) and self._localised.precision.branch(formula, case)
            for case in cases
        ]
        return [case for k, case in enumerate(cases) if ways[k] not in ways[:k]]

    def _series_of(self, case: SolvedCase, position: int) -> Series | None:
        step = case.plan.steps[position]
        if not (isinstance(step, SolveBlock) and isinstance(step.head, Explicit) and is_row(step.head, case)):
            return None
        stem = step.head.target.rpartition("_")[0]
        return next((series for series in self._localised.problem.series.values() if stem in series.computed), None)

    def _rows(self, series: Series, case: SolvedCase, positions: Sequence[int]) -> None:
        """One row is worked through all the laws: the first in which nothing comes to zero."""
        steps = {k: step for k in positions if isinstance(step := case.plan.steps[k], SolveBlock)}
        heads = [step.head for step in steps.values() if isinstance(step.head, Explicit)]
        dull = {_row_number(case, k) for k, step in steps.items() if not case.values[step.targets[0]]}
        rows = [_row_number(case, k) for k in positions]
        example = next((row for row in rows if row not in dull), rows[0])
        worked = {k for k in positions if _row_number(case, k) == example}
        told = {steps[k].law for k in worked}
        worked |= {min(k for k in positions if steps[k].law == law) for law in {s.law for s in steps.values()} - told}
        for position in sorted(worked):
            self._lines.write(steps[position], [(case, position)], labelled=False)
        shown = {steps[k].targets[0] for k in worked}
        table_of_rows(self._draft, series, heads, case, lambda n, c: () if n in shown else self._numeric.aside(n, c))
        for position in positions:
            self._figures(steps[position], case, position)

    def _figures(self, step: Step, case: SolvedCase, position: int) -> None:
        later = {law for k in self._section.shown[case] if k > position for law in laws_of(case.plan.steps[k])}
        for law in laws_of(step):
            if law not in later and (figures := self._figures_after(law)):
                self._draft.add(*figures)


def _row_number(case: SolvedCase, position: int) -> str:
    step = case.plan.steps[position]
    return step.targets[0].rpartition("_")[2] if isinstance(step, SolveBlock) else ""


def _recalled(worked: SolvedProblem, section: Section) -> dict[str, tuple[str, SolvedCase]]:
    """The answers of a part that it does not work out itself, by their keys."""
    found: dict[str, tuple[str, SolvedCase]] = {}
    for name, case in product(section.find if section.part else (), section.cases):
        if name in case.values and not section.works_out(name, case):
            found.setdefault(worked.key(name, case), (name, case))
    return found
