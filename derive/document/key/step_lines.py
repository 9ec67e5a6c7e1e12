"""One step of a plan as lines of a key: its derivation, and then its numbers."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
from typing import assert_never

from derive.document.key.comparisons import findings, side_by_side
from derive.document.key.draft import Draft
from derive.document.key.iterations import Iteration
from derive.document.key.numeric_lines import CaseResult, NumericLines
from derive.document.key.result_tables import table_of_sums
from derive.document.key.root_choice import both_roots, extremum_sentence, whole_numbers, why_this_root
from derive.document.key.symbolic_lines import SymbolicLines
from derive.document.slots import filled_line
from derive.document.table_readings import table_of
from derive.formula.algebra import terms
from derive.formula.tree import BuiltinCall, Div, Equation, Expr, Name, Neg, OverRange, UserCall, names, walk
from derive.page.blocks import Link
from derive.page.inline import Inline, Span
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.planning.algebra.closed_form import is_explicit
from derive.solver.steps import (
    Decision,
    Explicit,
    Extremum,
    FormulaAnswer,
    Guard,
    Move,
    SolveBlock,
    Step,
    System,
    called_by,
)

Visit = tuple[SolvedCase, int]  # a case, and the step's position in its plan


class StepLines:
    """`figures` adds those that are due after a step."""

    def __init__(
        self,
        draft: Draft,
        symbolic: SymbolicLines,
        numeric: NumericLines,
        figures: Callable[[Step, SolvedCase, int], None],
    ) -> None:
        self._localised = draft.localised
        self._draft = draft
        self._symbolic = symbolic
        self._numeric = numeric
        self._figures = figures
        self._has_divided = False  # by a complex value, which is explained once
        self.section = draft.localised.worked.sections[0]  # the one being written

    def write(self, step: Step, visits: Sequence[Visit], *, labelled: bool) -> None:
        match step:
            case SolveBlock():
                self._draft.turn_to(step.law)
                self._block(step, visits, labelled)
            case FormulaAnswer():
                self._formula(step, visits, labelled)
            case Guard() | Decision():
                self._test(step, visits, labelled)
            case _:
                assert_never(step)

    def _block(self, block: SolveBlock, visits: Sequence[Visit], labelled: bool) -> None:
        is_chosen, first = False, visits[0][0]
        own = [name for name in block.targets if self.section.works_out(name, first)]
        match head := block.head:
            case _ if block.targets[0] not in own:
                is_chosen = True  # in an earlier part
            case System():
                is_chosen = self._system(block, head, visits, labelled)
            case Extremum():
                self._extremum(head, visits, labelled)
            case Explicit(role="coefficient"):
                pass  # it is printed in the formula that it belongs to
            case Explicit(role="sum"):
                self._sums(block, visits, labelled)
            case Explicit():
                self._explicit(head, visits, labelled)
            case _:
                assert_never(head)
        for step in (step for step in first.dependencies.worked_out(block) if step.target in own):
            self._draft.say(self._localised.phrase("put_back"))
            results = [(case, step.branches[0], case.root(k).values[step.target]) for case, k in visits]
            self._numeric.compute(step.target, results, labelled=labelled)
        for (case, _), name in product(visits, own):
            if self._localised.problem.asks(name, case.label) and case.plan.unknowns[name].complex:
                self._numeric.polar_form(name, case, labelled=labelled)
        if isinstance(head, System) and not is_chosen:
            self._explain_choice(head.targets[0], visits, labelled)

    def _explicit(self, step: Explicit, visits: Sequence[Visit], labelled: bool) -> None:
        """An unknown by formula: the derivation, then the numbers, if anything needs them."""
        (first, position), results = visits[0], _results(step.target, visits)
        formula = results[0][1]
        is_new = any(move not in self._symbolic.told for move in step.moves)
        if any(move.law and move.law.name in self._draft.set_up for move in step.moves[-1:]):
            is_stated = is_explicit(step.moves[-1].equation, step.target)
            is_new = not is_stated and _up_to(step.moves, step.target, formula)[-1] not in self._symbolic.told
        if table_of(formula, self._localised) and _ends_in_a_call(step):
            # The law only names the table, and the reading itself says as much.
            self._symbolic.tell(step.moves[:-1], first)
            self._draft.say(self._symbolic.own_sentence(step.moves[-1], first) if is_new else ())
            self._symbolic.told.add(step.moves[-1])
        elif is_new:
            is_one = all(other == formula for _, other, _ in results) and not table_of(formula, self._localised)
            ends_in_it = is_one and step.role != "part" and not step.stable_forms and not is_row(step, first)
            self._symbolic.tell(
                _up_to(step.moves, step.target, formula) if ends_in_it else step.moves, first, step.target
            )
            self._symbolic.told.update(step.moves)
        if first.dependencies.needed.isdisjoint(first.root(position).values):
            return  # only its formula is used later
        if step.stable_forms:
            for case, k in visits:
                both_roots(self._draft, self._numeric, step, case, k, labelled=labelled)
        else:
            self._lead_to_numbers(step, formula, first, position)
            self._numeric.compute(step.target, results, labelled=labelled, symbolic=not is_row(step, first))
            if any(
                isinstance(n, Div) and isinstance(n.bottom, Name) and _has_both_parts(first.values.get(n.bottom.id))
                for n in terms(formula)
            ):
                self._draft.say(() if self._has_divided else self._localised.phrase("by_conjugate"))
                self._has_divided = True
            self._explain_choice(step.target, visits, labelled)
        if step.moves and self._draft.chain:
            self._draft.chain.award(self._symbolic.points_for(step.moves[-1]))

    def _sums(self, block: SolveBlock, visits: Sequence[Visit], labelled: bool) -> None:
        """The sums of a fit share one table, which stands in the place of the last of them."""
        first = visits[0][0]
        sums = [
            step.targets[0]
            for step in first.plan.steps
            if isinstance(step, SolveBlock) and step.law == block.law and isinstance(step.head, Explicit)
            if step.head.role == "sum"
        ]
        if block.targets[0] == sums[-1]:
            self._symbolic.tell(block.head.moves, first)
            for case, _ in visits:
                table_of_sums(
                    self._draft, [name for name in first.plan.aliases if name in sums], case, labelled=labelled
                )

    def _lead_to_numbers(self, step: Explicit, formula: Expr, case: SolvedCase, position: int) -> None:
        """The sentence before the line with numbers, where that line does not go on from the one before."""
        phrase, say = self._localised.phrase, self._draft.say
        if table_of(formula, self._localised):
            pass  # a reading has a sentence of its own
        elif step.role == "part" and isinstance(formula, UserCall):
            near = [case.plan.steps[k] for k in (position - 1, position + 1) if k in case.dependencies.shown]
            several = any(called_by(other) in self._localised.problem.functions for other in near)
            say(phrase("function_values" if several else "function_value"))
        elif step.role == "part":
            calls = [node for move in step.moves[-1:] for node in walk(move.equation) if isinstance(node, BuiltinCall)]
            around = next((call.function for call in calls if call.args[0] in (formula, Neg(formula))), "")
            say(phrase({"exp": "exponent_first", "ln": "logarithm_first"}.get(around, "needed_first")))
        elif not is_row(step, case) and not self._numeric.is_open(step.target, formula, case):
            law = step.moves[-1].law if step.moves else None
            set_up = self._draft.set_up.get(law.name, ()) if law else ()
            say(phrase("numbers_into", equation=set_up[0]) if len(set_up) == 1 else phrase("with_numbers"))
        if any(isinstance(node, OverRange) for node in walk(formula)):
            say(phrase("numerical_value"))

    def _explain_choice(self, target: str, visits: Sequence[Visit], labelled: bool) -> None:
        for case, position in visits:
            if sentence := why_this_root(self._localised, self._numeric, target, case, position):
                self._draft.say(((Span(self._localised.case_label(case) + " "),) if labelled else ()) + sentence)
        if (whole := visits[0][0].plan.unknowns[target].whole) in ("up", "down"):
            self._draft.say(self._localised.phrase(f"rounded_{whole}"))
        if self._draft.is_introduced:
            self._draft.add()

    def _system(self, block: SolveBlock, system: System, visits: Sequence[Visit], labelled: bool) -> bool:
        """Says whether a formula in it has already told which root is taken."""
        localised, draft, first = self._localised, self._draft, visits[0][0]
        # The combined equation is long, and is needed only with its numbers.
        moves = [
            move
            for move in system.moves
            if system.linear or move.kind != "combined" or move.equation not in system.shown
        ]
        self._symbolic.tell(moves, first)
        self._figures(block, *visits[0])
        printed = [localised.equation(line, first).sides for line in system.shown]
        with_values = localised.precision.sides(system, first, system.shown)
        is_bare = printed == [
            tuple(localised.substituted(s.tree, first, system.targets) for s in pair) for pair in with_values
        ]
        has_numbers = len(moves) < len(system.moves) or not is_bare or system.linear
        if system.shown and has_numbers:
            draft.say(localised.phrase("with_numbers" if len(moves) == len(system.moves) else "combined_with_numbers"))
        for case, _ in visits if has_numbers else ():
            for pair in localised.precision.sides(system, case, system.shown):
                left, right = (draft.substituted(side.tree, case, system.targets) for side in pair)
                draft.display(left, (Link("=", right),), "derived", localised.case_label(case) if labelled else "")
        iterations = [Iteration(draft, block, *visit) for visit in visits]
        if is_tried := not system.linear and iterations[0].write():
            draft.say(localised.phrase("solution_is"))
        else:
            unknowns = localised.listed([localised.notation.symbol(name) for name in iterations[0].sought])
            several = len(system.targets) > 1 or (not system.shown and len(first.root(visits[0][1]).values) > 1)
            key = "linear_system" if system.linear else "numerical_system" if several else "numerical_root"
            draft.say(localised.phrase(key, symbol=unknowns))
        for (case, position), iteration in zip(visits, iterations, strict=True):
            for name, found_as in zip(system.targets, iteration.sought, strict=True):
                self._numeric.state(name, case, case.root(position).values[name], labelled=labelled, first=found_as)
        return is_tried and system.inner is not None and len(system.inner[1].branches) > 1

    def _extremum(self, step: Extremum, visits: Sequence[Visit], labelled: bool) -> None:
        localised, draft = self._localised, self._draft
        *before, last = step.moves
        self._symbolic.tell(before if last.kind == "derivative" else step.moves, visits[0][0])
        if step.target not in localised.problem.unknowns:
            symbol, variable = (localised.notation.symbol(name) for name in (step.target, step.over.variable))
            draft.say(localised.phrase("extreme_place", symbol=symbol, variable=variable))
        self._symbolic.tell(step.moves, visits[0][0])
        for case, position in visits:
            root = case.root(position)
            value, inside = root.values[step.target], root.formula in step.stationary
            sentence = extremum_sentence(localised, step, case, root)
            if root.formula and inside:
                self._symbolic.tell(_up_to(step.stationary_moves, step.target, root.formula), case, step.target)
            else:
                draft.say(sentence)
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
        self._symbolic.tell(step.moves, first, step.target)
        has_numbers = not isinstance(left, Name) and any(name in first.values for name in names(formula))
        is_open = draft.reads(Name(step.target), formula, first)
        above = "" if is_open or not has_numbers else draft.number_of(Equation(Name(step.target), formula), first)
        if not is_open and not above:
            is_solved = draft.chain is not None and draft.chain.left == Name(step.target)
            draft.say(localised.phrase("in_givens" if is_solved else "formula_sought"))
            draft.open(left, formula, first, "derived")
        if draft.chain and not above:
            draft.chain.boxed, draft.chain.name = True, step.target
            draft.chain.award(() if labelled or isinstance(left, Name) else self._numeric.aside(step.target, first))
        unit = first.plan.unknowns[step.target].unit
        if has_numbers:
            draft.say(localised.phrase("numbers_into", equation=above) if above else localised.phrase("with_numbers"))
            for case, _ in visits:
                tree = localised.precision.substitution(formula, case, unit).tree
                shown = [draft.substituted(tree, case), localised.function(step.compact or tree, case)]
                shown = shown if step.compact else shown[1:]
                label = localised.case_label(case) if labelled else ""
                aside = self._numeric.aside(step.target, case) if labelled or above else ()
                links = tuple(Link("=", math) for math in dict.fromkeys(shown))
                draft.display(
                    draft.sides(step.equation, case)[0], links, "derived", label, case.key(step.target), aside
                )

    def _test(self, step: Guard | Decision, visits: Sequence[Visit], labelled: bool) -> None:
        localised = self._localised
        aside: Inline
        self._symbolic.tell(step.moves if isinstance(step, Guard) else (), visits[0][0])
        for case, _ in visits:
            if isinstance(step, Guard):
                tests, aside = [step.holds] if step.holds else list(step.fails), ()
            else:
                outcomes = step.verdict.outcomes
                chosen = outcomes[case.verdicts[step.verdict.name]]
                tests = [chosen] if chosen else [test for test in outcomes.values() if test]
                aside = self._numeric.aside(step.verdict.name, case)
            if found := findings(self._draft, tests, case):
                own = localised.text.steps.get(step.verdict.name) if isinstance(step, Decision) else None
                stock = "comparison" if isinstance(step, Decision) else "damping" if step.general else "regime"
                self._draft.say(filled_line(localised, own) if own else localised.phrase(stock))
                self._draft.display(
                    side_by_side(found), (), "test", localised.case_label(case) if labelled else "", aside=aside
                )


def _up_to(moves: Sequence[Move], target: str, formula: Expr) -> tuple[Move, ...]:
    """The moves, ending in `target = formula`. A law that says so from right to left is turned round."""
    goal = Equation(Name(target), formula)
    if moves and moves[-1].equation == Equation(formula, Name(target)):
        return (*moves[:-1], replace(moves[-1], equation=goal))
    return tuple(moves) if moves and moves[-1].equation == goal else (*moves, Move("rearranged", goal))


def _results(target: str, visits: Sequence[Visit]) -> list[CaseResult]:
    roots = [(case, case.root(position)) for case, position in visits]
    return [(case, root.formula, root.values[target]) for case, root in roots if root.formula]


def _ends_in_a_call(step: Explicit) -> bool:
    last = step.moves[-1].equation if step.moves else None
    return last is not None and (is_explicit(last, step.target) or isinstance(last.right, UserCall))


def is_row(step: Explicit, case: SolvedCase) -> bool:
    """One row of a law that the key has stated for row i."""
    return step.role == "row" and any(name not in case.values for name in names(step.moves[-1].equation))


def _has_both_parts(value: object) -> bool:
    return isinstance(value, complex) and min(abs(value.real), abs(value.imag)) > 1e-12 * abs(value)
