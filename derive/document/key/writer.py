"""The worked steps of a key, from the plan and this variant's numbers."""

from collections.abc import Callable, Mapping, Sequence
from typing import assert_never

from derive.document.key.comparisons import findings, side_by_side
from derive.document.key.draft import Page
from derive.document.key.numeric_lines import Calculation, Result
from derive.document.key.root_choice import both_roots, extremum_sentence, why_this_root
from derive.document.key.symbolic_lines import Derivation
from derive.document.localised import Wording
from derive.document.table_readings import table_of
from derive.formula.tree import Apply, Name, Over, walk
from derive.page import blocks
from derive.page.blocks import Heading, Inline, Link, Span
from derive.solver.evaluation.solved import WorkedCase
from derive.solver.planning.closed_form import is_explicit
from derive.solver.steps import Block, Decision, Explicit, Extremum, Formula, Guard, Step, System, laws_of

Visit = tuple[WorkedCase, int]  # a case, and the step's position in its plan


class Key:
    """`figures_after` gives the figures that follow a law, each once."""

    def __init__(
        self, wording: Wording, asides: Mapping[str, Inline], figures_after: Callable[[str], Sequence[blocks.Block]]
    ) -> None:
        self._wording = wording
        self._figures_after = figures_after
        self._page = Page(wording)
        self._derivation = Derivation(wording, self._page)
        self._calculation = Calculation(wording, self._page, asides)
        self._after_a_part = False

    def write(self) -> list[blocks.Block]:
        """Each step in symbols once, then with the numbers of each case. Cases in different regimes go apart."""
        worked = self._wording.worked
        first = worked.cases[0]
        together = all(case.plan is first.plan for case in worked.cases)
        done: list[Step] = []
        for position in first.outline.shown:
            step = first.plan.steps[position]
            if all(map(worked.shared, first.outline.titles(step))):
                self._step(step, [(first, position)], labelled=False)
                done.append(step)
            elif together:
                self._step(step, [(case, position) for case in worked.cases], labelled=True)
        common = set(self._derivation.told)
        for case in () if together else worked.cases:
            self._page.add(Heading(self._wording.phrase("case", letter=self._wording.case_label(case)), 2))
            self._derivation.told = set(common)
            for position in case.outline.shown:
                if case.plan.steps[position] not in done:
                    self._step(case.plan.steps[position], [(case, position)], labelled=False)
        return self._page.finish()

    def _step(self, step: Step, visits: Sequence[Visit], *, labelled: bool) -> None:
        match step:
            case Block():
                self._block(step, visits, labelled)
            case Formula():
                self._formula(step, visits, labelled)
            case Guard() | Decision():
                self._test(step, visits, labelled)
            case _:
                assert_never(step)
        case, position = visits[0]
        later = {law for k in case.outline.shown if k > position for law in laws_of(case.plan.steps[k])}
        for law in laws_of(step):
            if law not in later and (figures := self._figures_after(law)):
                self._page.add(*figures)

    def _block(self, block: Block, visits: Sequence[Visit], labelled: bool) -> None:
        head = block.head
        if isinstance(head, System):
            self._system(head, visits, labelled)
        elif isinstance(head, Extremum):
            self._extremum(head, visits, labelled)
        elif head.role != "coefficient":
            self._explicit(head, visits, labelled)
        if block.tail:
            self._page.say(self._wording.phrase("put_back"))
        for step in block.tail:
            results = [(case, step.branches[0], case.root(k).values[step.target]) for case, k in visits]
            self._calculation.compute(step.target, results, labelled=labelled)

    def _explicit(self, step: Explicit, visits: Sequence[Visit], labelled: bool) -> None:
        wording, page, calculation, first = self._wording, self._page, self._calculation, visits[0][0]
        results = _results(step.target, visits)
        formula, moves = results[0][1], step.moves
        as_written = bool(moves) and is_explicit(moves[-1].equation, step.target)
        fresh = any(move not in self._derivation.told for move in moves)
        if table_of(formula, wording) and moves and (as_written or isinstance(moves[-1].equation.right, Apply)):
            # The law only names the table, and the reading itself says as much.
            self._derivation.tell(moves[:-1], first)
            page.say(self._derivation.own_sentence(moves[-1], first) if fresh else ())
            self._derivation.told.add(moves[-1])
        else:
            self._derivation.tell(moves, first, step.target)

        if first.outline.needed.isdisjoint(first.root(visits[0][1]).values):
            # Only its formula is used later, so it needs no number.
            if not calculation.is_open(step.target, formula, first):
                page.say(wording.phrase("solved_for", symbol=wording.symbolic(Name(step.target), first)))
                page.open(Name(step.target), formula, first, "rearranged")
            return
        if step.twins:
            for case, position in visits:
                both_roots(wording, page, calculation, step, case, position, labelled=labelled)
            return
        is_row = (
            step.role == "row"
            and isinstance(moves[-1].equation.left, Name)
            and moves[-1].equation.left.id not in first.values
        )
        if step.role == "part" and not table_of(formula, wording) and not self._after_a_part:
            page.say(wording.phrase("function_value" if isinstance(formula, Apply) else "needed_first"))
        elif step.role != "part" and not (
            is_row or table_of(formula, wording) or calculation.is_open(step.target, formula, first)
        ):
            symbol = wording.symbolic(Name(step.target), first)
            page.say(wording.phrase("solved_for", symbol=symbol) if fresh else wording.phrase("with_numbers"))
        if any(isinstance(node, Over) for node in walk(formula)):
            page.say(wording.phrase("numerical_value"))
        self._after_a_part = step.role == "part"
        calculation.compute(step.target, results, labelled=labelled, symbolic=not is_row)
        self._explain_choice(step.target, visits, labelled)

    def _explain_choice(self, target: str, visits: Sequence[Visit], labelled: bool) -> None:
        for case, position in visits:
            if sentence := why_this_root(self._wording, self._calculation, target, case, position):
                self._page.say(((Span(self._wording.case_label(case) + " "),) if labelled else ()) + sentence)
        if (whole := visits[0][0].plan.unknowns[target].whole) in ("up", "down"):
            self._page.say(self._wording.phrase(f"rounded_{whole}"))
        if self._page.is_introduced:
            self._page.add()

    def _system(self, system: System, visits: Sequence[Visit], labelled: bool) -> None:
        wording, page, first = self._wording, self._page, visits[0][0]
        self._derivation.tell(system.moves, first)
        if system.shown:
            page.say(wording.phrase("with_numbers"))
        for case, _ in visits:
            for left, right in wording.precision.sides(system, case):
                sides = [wording.substituted(side.tree, case, system.targets) for side in (left, right)]
                page.display(sides[0], (Link("=", sides[1]),), "derived", wording.case_label(case) if labelled else "")
        unknowns = wording.listed([wording.symbolic(Name(name), first) for name in system.targets])
        several = len(system.targets) > 1 or (not system.shown and len(first.root(visits[0][1]).values) > 1)
        key = "linear_system" if system.linear else "numerical_system" if several else "numerical_root"
        page.say(wording.phrase(key, symbol=unknowns))
        for case, position in visits:
            for name in system.targets:
                self._calculation.state(name, case, case.root(position).values[name], labelled=labelled)
        self._explain_choice(system.targets[0], visits, labelled)

    def _extremum(self, step: Extremum, visits: Sequence[Visit], labelled: bool) -> None:
        wording, page = self._wording, self._page
        self._derivation.tell(step.moves, visits[0][0])
        for case, position in visits:
            root = case.root(position)
            value, inside = root.values[step.target], root.formula in step.stationary
            sentence = extremum_sentence(wording, step, case, root)
            if inside:
                self._derivation.tell(step.stationary_moves, case, step.target)
            page.say(
                wording.phrase("solved_for", symbol=wording.symbolic(Name(step.target), case)) if inside else sentence
            )
            if root.formula is None:
                self._calculation.state(step.target, case, value, labelled=labelled)
            else:
                self._calculation.compute(step.target, [(case, root.formula, value)], labelled=labelled)
            if inside:
                page.say(sentence)
                page.add()

    def _formula(self, step: Formula, visits: Sequence[Visit], labelled: bool) -> None:
        wording, page, first = self._wording, self._page, visits[0][0]
        left, formula = step.equation.left, step.equation.right
        last = step.moves[-1]
        is_the_answer = not last.law and last.equation.right == formula
        self._derivation.tell(step.moves[: -1 if is_the_answer else None], first, step.target)
        self._derivation.told.add(last)
        page.say(wording.phrase("formula_sought"))
        chain = page.open(left, formula, first, "derived")
        chain.boxed, chain.name = True, step.target
        if isinstance(left, Name):
            return
        chain.aside = () if labelled else self._calculation.aside(step.target, first)
        unit = first.plan.unknowns[step.target].unit
        if any(name in first.values for name in wording.precision.working(formula, first, unit).names):
            page.say(wording.phrase("with_numbers"))
            for case, _ in visits:
                shown = [wording.substituted(wording.precision.working(formula, case, unit).tree, case)]
                shown += [wording.polynomial(step.compact, case)] if step.compact else []
                label, aside = (
                    (wording.case_label(case), self._calculation.aside(step.target, case)) if labelled else ("", ())
                )
                links = tuple(Link("=", math) for math in dict.fromkeys(shown))
                page.display(wording.symbolic(left, case), links, "derived", label, case.key(step.target), aside)

    def _test(self, step: Guard | Decision, visits: Sequence[Visit], labelled: bool) -> None:
        wording, said = self._wording, False
        aside: Inline
        for case, _ in visits:
            if isinstance(step, Guard):
                tests, aside = [step.holds] if step.holds else list(step.fails), ()
            else:
                outcomes = step.verdict.outcomes
                chosen = outcomes[case.verdicts[step.verdict.name]]
                tests = [chosen] if chosen else [test for test in outcomes.values() if test]
                aside = self._calculation.aside(step.verdict.name, case)
            if found := findings(wording, tests, case):
                if not said:
                    own = wording.text.steps.get(step.verdict.name) if isinstance(step, Decision) else None
                    stock = "comparison" if isinstance(step, Decision) else "damping" if step.general else "regime"
                    self._page.say(wording.inline(own) if own else wording.phrase(stock))
                    said = True
                self._page.display(
                    side_by_side(found), (), "test", wording.case_label(case) if labelled else "", aside=aside
                )


def _results(target: str, visits: Sequence[Visit]) -> list[Result]:
    roots = [(case, case.root(position)) for case, position in visits]
    return [(case, root.formula, root.values[target]) for case, root in roots if root.formula]
