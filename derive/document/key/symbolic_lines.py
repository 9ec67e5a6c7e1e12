"""The symbolic lines of a key, each under the sentence that says where it comes from."""

from collections.abc import Sequence
from itertools import zip_longest

from derive.document.key.draft import Draft
from derive.document.localised import LocalisedSolution
from derive.document.slots import bare_units, filled_line, units_note
from derive.formula.tree import Bare, Deriv, Equation, Name, OverRange, UserCall, map_test, size, walk
from derive.page.inline import Inline, Span
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import Move
from derive.source.spec.prose import Prose

# These continue the line before, if that has the same left side.
_CONTINUING = (
    "written_out",
    "mean",
    "split",
    "bracket",
    "evaluated",
    "summed",
    "differentiated",
    "simplified",
    "applied",
)
_SHORT = 22  # nodes: an insertion this small needs no sentence
_STOCK_PHRASES = 3


class SymbolicLines:
    def __init__(self, localised: LocalisedSolution, draft: Draft) -> None:
        self._localised = localised
        self._draft = draft
        self._stock = 0
        self.told: set[Move] = set()

    def tell(self, moves: Sequence[Move], case: SolvedCase, sought: str = "") -> None:
        """Print the moves that have not been printed yet."""
        draft, law_before = self._draft, ""  # the kind of the move before, if that was a law
        untold = [move for move in dict.fromkeys(moves) if move not in self.told]
        for move, following in zip_longest(untold, untold[1:]):
            self.told.add(move)
            is_first_of_several = bool(
                following and following.law and following.kind == move.kind and not self._own_prose(following)
            )
            left, right = move.equation.left, move.equation.right
            continues = move.kind in _CONTINUING or (move.kind == "inserted" and size(right) < _SHORT)
            if (
                continues
                and draft.chain
                and draft.chain.left == left
                and not draft.chain.name
                and isinstance(left, Name | UserCall | OverRange)
            ):
                draft.extend(right)
                draft.chain.kind = "derived"
            else:
                draft.say(
                    self.own_sentence(move, case)
                    if move.kind == law_before and not _is_empirical(move)
                    else self.sentence(move, case, sought, is_first_of_several)
                )
                draft.open(left, right, case, "law" if move.law else "derived")
            law_before = move.kind if move.law else ""

    def own_sentence(self, move: Move, case: SolvedCase) -> Inline:
        """What the author says before a law."""
        prose = self._own_prose(move)
        alone = case if len(self._localised.worked.cases) == 1 else None
        return filled_line(self._localised, prose, alone) if prose else ()

    def sentence(self, move: Move, case: SolvedCase, sought: str, several: bool) -> Inline:
        localised, left = self._localised, move.equation.left
        if move.law:
            return self._with_units(
                self.own_sentence(move, case) or self._stock_sentence(move, case, sought, several), move.equation
            )
        if move.within and move.kind != "derivative":
            bounds = map_test(move.within, case.plan.unaliased)
            return localised.phrase(move.kind, range=localised.notation.test(bounds))
        if move.kind == "rearranged" and isinstance(left, Name | Deriv | OverRange):
            return localised.phrase("solved_for", symbol=localised.symbolic(left, case))
        if move.kind in ("collected", "quadratic") and sought:
            return localised.phrase(move.kind, symbol=localised.symbolic(Name(sought), case))
        if (
            move.kind == "time_constant"
            and isinstance(left, Name)
            and not case.plan.unknowns[left.id].unit.dimension[2]
        ):
            return localised.phrase("scale_constant")
        return localised.phrase("rearranged" if move.kind in ("collected", "quadratic") else move.kind)

    def _own_prose(self, move: Move) -> Prose:
        steps = self._localised.text.steps
        return (steps.get(str(move.law)) or steps.get(move.law.name, ())) if move.law else ()

    def _stock_sentence(self, move: Move, case: SolvedCase, sought: str, several: bool) -> Inline:
        localised, left = self._localised, move.equation.left
        if move.kind == "condition":
            return localised.phrase("conditions" if several else "condition")
        if self._draft.is_introduced:
            return ()
        if several:
            return localised.phrase("laws")
        self._stock += 1
        turn = (self._stock - 1) % _STOCK_PHRASES + 1
        if left == Name(sought):
            return localised.phrase(f"formula_for_{turn}", symbol=localised.symbolic(left, case))
        return localised.phrase(f"law_{turn}")

    def _with_units(self, sentence: Inline, equation: Equation) -> Inline:
        """An empirical law is true only in its units, which go in brackets before the sentence ends."""
        note = units_note(self._localised, bare_units(equation))
        if (
            note
            and sentence
            and isinstance(end := sentence[-1], Span)
            and (text := end.text.rstrip())[-1:] in (":", ".")
        ):
            return (*sentence[:-1], Span(text[:-1], end.bold, end.italic, place=end.place), *note, Span(text[-1]))
        return (*sentence, *note)


def _is_empirical(move: Move) -> bool:
    return any(isinstance(node, Bare) for node in walk(move.equation))
