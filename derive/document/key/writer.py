"""The worked steps of a key, from the plan and this variant's numbers."""

from collections.abc import Callable, Mapping, Sequence
from typing import assert_never

from derive.document.key.comparisons import findings, side_by_side
from derive.document.key.draft import Draft
from derive.document.key.numeric_lines import CaseResult, NumericLines
from derive.document.key.root_choice import both_roots, extremum_sentence, whole_numbers, why_this_root
from derive.document.key.symbolic_lines import SymbolicLines
from derive.document.localised import LocalisedSolution
from derive.document.slots import filled_line
from derive.document.table_readings import table_of
from derive.formula.tree import Expr, Name, OverRange, UserCall, walk
from derive.page import blocks
from derive.page.blocks import Heading, Link
from derive.page.inline import Inline, Span
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.planning.closed_form import is_explicit
from derive.solver.steps import Decision, Explicit, Extremum, FormulaAnswer, Guard, SolveBlock, Step, System, laws_of

Visit = tuple[SolvedCase, int]  # a case, and the step's position in its plan


class KeyWriter:
    """`figures_after` gives the figures that follow a law, each once."""

    def __init__(
        self,
        localised: LocalisedSolution,
        asides: Mapping[str, Inline],
        figures_after: Callable[[str], Sequence[blocks.Block]],
    ) -> None:
        self._localised = localised
        self._figures_after = figures_after
        self._draft = Draft(localised)
        self._symbolic = SymbolicLines(localised, self._draft)
        self._numeric = NumericLines(localised, self._draft, asides)
        self._after_a_part = False

    def write(self) -> list[blocks.Block]:
        """Each step in symbols once, then with the numbers of each case. Cases in different regimes go apart."""
        worked = self._localised.worked
        first = worked.cases[0]
        together = all(case.plan is first.plan for case in worked.cases)
        done: list[Step] = []
        for position in first.dependencies.shown:
            step = first.plan.steps[position]
            if all(map(worked.shared, first.dependencies.titles(step))):
                self._step(step, [(first, position)], labelled=False)
                done.append(step)
            elif together:
                self._step(step, [(case, position) for case in worked.cases], labelled=True)
        common = set(self._symbolic.told)
        for case in () if together else worked.cases:
            self._draft.add(Heading(self._localised.phrase("case", letter=self._localised.case_label(case)), 2))
            self._symbolic.told = set(common)
            for position in case.dependencies.shown:
                if case.plan.steps[position] not in done:
                    self._step(case.plan.steps[position], [(case, position)], labelled=False)
        return self._draft.finish()

    def _step(self, step: Step, visits: Sequence[Visit], *, labelled: bool) -> None:
        match step:
            case SolveBlock():
                self._block(step, visits, labelled)
            case FormulaAnswer():
                self._formula(step, visits, labelled)
            case Guard() | Decision():
                self._test(step, visits, labelled)
            case _:
                assert_never(step)
        case, position = visits[0]
        later = {law for k in case.dependencies.shown if k > position for law in laws_of(case.plan.steps[k])}
        for law in laws_of(step):
            if law not in later and (figures := self._figures_after(law)):
                self._draft.add(*figures)

    def _block(self, block: SolveBlock, visits: Sequence[Visit], labelled: bool) -> None:
        match head := block.head:
            case System():
                self._system(head, visits, labelled)
            case Extremum():
                self._extremum(head, visits, labelled)
            case Explicit(role="coefficient"):
                pass  # it is printed in the formula that it belongs to
            case Explicit():
                self._explicit(head, visits, labelled)
            case _:
                assert_never(head)
        if block.tail:
            self._draft.say(self._localised.phrase("put_back"))
        for step in block.tail:
            results = [(case, step.branches[0], case.root(k).values[step.target]) for case, k in visits]
            self._numeric.compute(step.target, results, labelled=labelled)

    def _explicit(self, step: Explicit, visits: Sequence[Visit], labelled: bool) -> None:
        """An unknown by formula: the derivation, then the numbers, if anything needs them."""
        (first, position), results = visits[0], _results(step.target, visits)
        formula = results[0][1]
        is_new = any(move not in self._symbolic.told for move in step.moves)
        self._derive(step, formula, first, is_new)
        if first.dependencies.needed.isdisjoint(first.root(position).values):
            self._formula_alone(step.target, formula, first)
        elif step.stable_forms:
            for case, k in visits:
                both_roots(self._localised, self._draft, self._numeric, step, case, k, labelled=labelled)
        else:
            self._lead_to_numbers(step, formula, first, is_new)
            self._numeric.compute(step.target, results, labelled=labelled, symbolic=not _is_row(step, first))
            self._explain_choice(step.target, visits, labelled)

    def _derive(self, step: Explicit, formula: Expr, case: SolvedCase, is_new: bool) -> None:
        if not (table_of(formula, self._localised) and _ends_in_a_call(step)):
            self._symbolic.tell(step.moves, case, step.target)
            return
        # The law only names the table, and the reading itself says as much.
        *before, law = step.moves
        self._symbolic.tell(before, case)
        self._draft.say(self._symbolic.own_sentence(law, case) if is_new else ())
        self._symbolic.told.add(law)

    def _formula_alone(self, target: str, formula: Expr, case: SolvedCase) -> None:
        """For an unknown of which only the formula is used later."""
        if not self._numeric.is_open(target, formula, case):
            self._draft.say(self._solved_for(target, case))
            self._draft.open(Name(target), formula, case, "rearranged")

    def _lead_to_numbers(self, step: Explicit, formula: Expr, case: SolvedCase, is_new: bool) -> None:
        """The sentence before the line with numbers, where that line does not go on from the one before."""
        phrase, say = self._localised.phrase, self._draft.say
        if table_of(formula, self._localised):
            pass  # a reading has a sentence of its own
        elif step.role == "part":
            if not self._after_a_part:
                say(phrase("function_value" if isinstance(formula, UserCall) else "needed_first"))
        elif not _is_row(step, case) and not self._numeric.is_open(step.target, formula, case):
            say(self._solved_for(step.target, case) if is_new else phrase("with_numbers"))
        if any(isinstance(node, OverRange) for node in walk(formula)):
            say(phrase("numerical_value"))
        self._after_a_part = step.role == "part"

    def _solved_for(self, target: str, case: SolvedCase) -> Inline:
        return self._localised.phrase("solved_for", symbol=self._localised.symbolic(Name(target), case))

    def _explain_choice(self, target: str, visits: Sequence[Visit], labelled: bool) -> None:
        for case, position in visits:
            if sentence := why_this_root(self._localised, self._numeric, target, case, position):
                self._draft.say(((Span(self._localised.case_label(case) + " "),) if labelled else ()) + sentence)
        if (whole := visits[0][0].plan.unknowns[target].whole) in ("up", "down"):
            self._draft.say(self._localised.phrase(f"rounded_{whole}"))
        if self._draft.is_introduced:
            self._draft.add()

    def _system(self, system: System, visits: Sequence[Visit], labelled: bool) -> None:
        localised, draft, first = self._localised, self._draft, visits[0][0]
        self._symbolic.tell(system.moves, first)
        if system.shown:
            draft.say(localised.phrase("with_numbers"))
        for case, _ in visits:
            for left, right in localised.precision.sides(system, case):
                sides = [localised.substituted(side.tree, case, system.targets) for side in (left, right)]
                draft.display(
                    sides[0], (Link("=", sides[1]),), "derived", localised.case_label(case) if labelled else ""
                )
        unknowns = localised.listed([localised.symbolic(Name(name), first) for name in system.targets])
        several = len(system.targets) > 1 or (not system.shown and len(first.root(visits[0][1]).values) > 1)
        key = "linear_system" if system.linear else "numerical_system" if several else "numerical_root"
        draft.say(localised.phrase(key, symbol=unknowns))
        for case, position in visits:
            for name in system.targets:
                self._numeric.state(name, case, case.root(position).values[name], labelled=labelled)
        self._explain_choice(system.targets[0], visits, labelled)

    def _extremum(self, step: Extremum, visits: Sequence[Visit], labelled: bool) -> None:
        localised, draft = self._localised, self._draft
        self._symbolic.tell(step.moves, visits[0][0])
        for case, position in visits:
            root = case.root(position)
            value, inside = root.values[step.target], root.formula in step.stationary
            sentence = extremum_sentence(localised, step, case, root)
            if inside:
                self._symbolic.tell(step.stationary_moves, case, step.target)
            draft.say(
                localised.phrase("solved_for", symbol=localised.symbolic(Name(step.target), case))
                if inside
                else sentence
            )
            if root.formula is None:
                self._numeric.state(step.target, case, value, labelled=labelled)
            else:
                self._numeric.compute(step.target, [(case, root.formula, value)], labelled=labelled)
            if inside:
                draft.say(sentence)
                draft.add()
            if root.compared:
                whole_numbers(localised, draft, self._numeric, step, case, root, labelled=labelled)

    def _formula(self, step: FormulaAnswer, visits: Sequence[Visit], labelled: bool) -> None:
        localised, draft, first = self._localised, self._draft, visits[0][0]
        left, formula = step.equation.left, step.equation.right
        last = step.moves[-1]
        is_the_answer = not last.law and last.equation.right == formula
        self._symbolic.tell(step.moves[: -1 if is_the_answer else None], first, step.target)
        self._symbolic.told.add(last)
        draft.say(localised.phrase("formula_sought"))
        chain = draft.open(left, formula, first, "derived")
        chain.boxed, chain.name = True, step.target
        if isinstance(left, Name):
            return
        chain.aside = () if labelled else self._numeric.aside(step.target, first)
        unit = first.plan.unknowns[step.target].unit
        if any(name in first.values for name in localised.precision.substitution(formula, first, unit).names):
            draft.say(localised.phrase("with_numbers"))
            for case, _ in visits:
                shown = [localised.substituted(localised.precision.substitution(formula, case, unit).tree, case)]
                shown += [localised.polynomial(step.compact, case)] if step.compact else []
                label, aside = (
                    (localised.case_label(case), self._numeric.aside(step.target, case)) if labelled else ("", ())
                )
                links = tuple(Link("=", math) for math in dict.fromkeys(shown))
                draft.display(localised.symbolic(left, case), links, "derived", label, case.key(step.target), aside)

    def _test(self, step: Guard | Decision, visits: Sequence[Visit], labelled: bool) -> None:
        localised, said = self._localised, False
        aside: Inline
        for case, _ in visits:
            if isinstance(step, Guard):
                tests, aside = [step.holds] if step.holds else list(step.fails), ()
            else:
                outcomes = step.verdict.outcomes
                chosen = outcomes[case.verdicts[step.verdict.name]]
                tests = [chosen] if chosen else [test for test in outcomes.values() if test]
                aside = self._numeric.aside(step.verdict.name, case)
            if found := findings(localised, tests, case):
                if not said:
                    own = localised.text.steps.get(step.verdict.name) if isinstance(step, Decision) else None
                    stock = "comparison" if isinstance(step, Decision) else "damping" if step.general else "regime"
                    self._draft.say(filled_line(localised, own) if own else localised.phrase(stock))
                    said = True
                self._draft.display(
                    side_by_side(found), (), "test", localised.case_label(case) if labelled else "", aside=aside
                )


def _results(target: str, visits: Sequence[Visit]) -> list[CaseResult]:
    roots = [(case, case.root(position)) for case, position in visits]
    return [(case, root.formula, root.values[target]) for case, root in roots if root.formula]


def _ends_in_a_call(step: Explicit) -> bool:
    last = step.moves[-1].equation if step.moves else None
    return last is not None and (is_explicit(last, step.target) or isinstance(last.right, UserCall))


def _is_row(step: Explicit, case: SolvedCase) -> bool:
    """One row of a law that the key has stated for row i."""
    return step.role == "row" and isinstance(left := step.moves[-1].equation.left, Name) and left.id not in case.values
