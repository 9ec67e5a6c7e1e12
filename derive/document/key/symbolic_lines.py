"""The symbolic lines of a key, each under the sentence that says where it comes from."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise, permutations

from derive.document.key.draft import Draft
from derive.document.key.retelling import ToldMove, retold
from derive.document.slots import bare_units, filled_line, units_note
from derive.formula.algebra import UNITY, ZERO, is_zero
from derive.formula.quantities.quantity import Unit
from derive.formula.quantities.scales import with_percent_sign
from derive.formula.tree import (
    Bare,
    Compare,
    Const,
    Deriv,
    Equation,
    Expr,
    Name,
    OverRange,
    WithUnit,
    map_test,
    names,
    sides,
    walk,
)
from derive.page.blocks import Link, StepKind
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Operator, Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.staging import numeral
from derive.solver.steps import Move, within
from derive.source.spec.keys import law_item
from derive.source.spec.prose import Prose

_STOCK_PHRASES = 3
_retold = lru_cache(maxsize=1024)(retold)


class SymbolicLines:
    def __init__(self, draft: Draft, asides: Mapping[str, Inline]) -> None:
        self._localised = draft.localised
        self._draft = draft
        self._points = dict(asides)  # each is given out once
        self._stock = 0
        self.told: set[Move] = set()

    def tell(self, moves: Sequence[Move], case: SolvedCase, sought: str = "") -> None:
        """Print the moves that have not been printed yet."""
        lines = _retold(tuple(moves))
        untold = [(k, line) for k, line in enumerate(lines) if line.move not in self.told]
        self.told.update(moves)
        in_text: list[Move] = []
        plain = [
            line
            for _, line in untold
            if line.kind == "law" and not (self._own_prose(line.move) or self._of_stage(line.move))
        ]
        further = [second for first, second in pairwise(plain) if _are_adjacent(lines, first, second)]
        for k, line in untold:
            move = line.move
            self._draft.turn_to(move.law.name if move.law else "")
            if line.setting == "text" and not (move.law and law_item(move.law.name) in self._points):
                in_text.append(move)
                continue
            self._in_the_text(in_text, case)
            in_text = []
            if line.kind == "numerical_ode" and self._draft.is_in_sight(line.equation, case):
                self._draft.say(self._localised.phrase("numerical_value"))
            elif not self._goes_on(line, lines[k - 1] if k else None, case):
                is_same_stage = k and self._of_stage(move) and self._of_stage(move) == self._of_stage(lines[k - 1].move)
                if (line not in further or _is_empirical(move)) and (self._own_prose(move) or not is_same_stage):
                    is_first = line in plain[:-1] and plain[plain.index(line) + 1] in further
                    sentence = self._from_above(line, lines[k - 1], case) if k else ()
                    self._draft.say(sentence or self._sentence(line, case, sought, several=is_first))
                self._open(move, case)
            if move.law and self._draft.chain:
                self._draft.chain.award(self._points.pop(law_item(move.law.name), ()))
        self._in_the_text(in_text, case)

    def set_up(self, law: str, cases: Sequence[SolvedCase]) -> list[str]:
        """Box a law that is itself the answer, in each form that applies, and give the numbers of its lines."""
        draft, numbers = self._draft, []
        for move, case in {case.plan.laws[law]: case for case in reversed(cases)}.items():
            if move not in self.told:
                self.told.add(move)
                draft.turn_to(law)
                draft.say(self._sentence(ToldMove(move), case, "", several=False))
                draft.open(move.equation.left, move.equation.right, case, "law").boxed = True
                assert draft.chain is not None
                draft.chain.award(self.points_for(move))
                draft.close()
            numbers.append(draft.number_of(move.equation, case))
        return list(filter(None, numbers))

    def own_sentence(self, move: Move, case: SolvedCase) -> Inline:
        """What the author says before a law."""
        prose = self._own_prose(move)
        alone = case if len(self._localised.worked.cases) == 1 or self._localised.problem.cases_are_parts else None
        return filled_line(self._localised, prose, alone) if prose else ()

    def points_for(self, move: Move) -> Inline:
        """For a law that has no line of its own."""
        return self._points.pop(law_item(move.law.name), ()) if move.law else ()

    def _goes_on(self, line: ToldMove, before: ToldMove | None, case: SolvedCase) -> bool:
        """Add the move to the open line, if that is where it belongs."""
        draft, left, right = self._draft, line.equation.left, line.equation.right
        if not line.move.law and (
            draft.reads(left, right, case) or (line.setting == "own" and draft.is_in_sight(line.equation, case))
        ):
            return True
        if line.setting == "own" or not before or not draft.reads(before.equation.left, before.equation.right, case):
            return False
        assert draft.chain is not None
        if line.setting == "follows":
            draft.imply(left, right)
        elif line.setting != "text":
            draft.extend(right, silently=line.setting == "silent")
            draft.chain.kind = "derived"
        return line.setting != "text"

    def _open(self, move: Move, case: SolvedCase) -> None:
        if move.kind == "proportional":
            left, right = self._draft.sides(move.equation, case)
            self._draft.display(left, (Link("∼", right),), "derived")
        else:
            kind: StepKind = "law" if move.law else "rearranged" if move.kind == "rearranged" else "derived"
            self._draft.open(move.equation.left, move.equation.right, case, kind)

    def _in_the_text(self, moves: Sequence[Move], case: SolvedCase) -> None:
        """In the running text: each after the author's sentence, and the others together."""

        def stated(move: Move) -> Inline:
            if isinstance(over := move.equation.right, OverRange):
                goal = row(self._draft.sides(Equation(UNITY, over.body), case)[1], Sign("→"), Operator(over.kind[3:]))
                is_positive = is_zero(over.low) and over.high == Const("inf")
                span = (
                    Compare((Name(over.variable), ZERO), (">",))
                    if is_positive
                    else within(over.variable, over.low, over.high)
                )
                bounds = self._localised.notation.test(span)
                return Formula(goal), Span(", "), Formula(bounds)
            left, right = self._draft.sides(move.equation, case)
            return (Formula(row(left, Sign("="), right)),)

        plain = [move for move in moves if not self._own_prose(move)]
        groups = [(self.own_sentence(move, case), stated(move)) for move in moves if move not in plain]
        if plain:
            key = "optimum" if plain[0].kind == "law" else "conditions" if len(plain) > 1 else "condition"
            stock = self._localised.phrase(key, symbol=self._localised.symbolic(plain[0].equation.left, case))
            groups.append((stock, joined(map(stated, plain), "; ")))
        for (*start, end), formulas in groups:
            if isinstance(end, Span) and end.text.rstrip().endswith("."):
                end = replace(end, text=end.text.rstrip()[:-1] + ":")
            self._draft.say((*start, end, Span(" "), *formulas, Span(".")))

    def _sentence(self, line: ToldMove, case: SolvedCase, sought: str, *, several: bool) -> Inline:
        localised, move, left = self._localised, line.move, line.equation.left
        if move.law:
            return self._with_units(
                self.own_sentence(move, case) or self._stock_sentence(move, case, sought, several), move.equation
            )
        if move.within and move.kind != "derivative":
            bounds = map_test(move.within, case.plan.unaliased)
            return localised.phrase(move.kind, range=localised.notation.test(bounds))
        key, symbol = line.phrase or move.kind, localised.equation(move.equation, case).sides[0]
        if key == "rearranged" and isinstance(left, Name | Deriv | OverRange):
            key = "solved_for"
        elif key in ("collected", "quadratic"):
            key, symbol = (key, localised.symbolic(Name(sought), case)) if sought else ("rearranged", symbol)
        elif key == "time_constant" and isinstance(left, Name) and not case.plan.unknowns[left.id].unit.dimension[2]:
            key = "scale_constant"
        elif key == "inserted" and (other := _equal_to_a_number(move.equation)):
            return self._with_units(localised.phrase(key), move.equation, **other)
        elif (
            key == "inserted" and isinstance(left, Name) and not (self._draft.chain and self._draft.chain.left == left)
        ):
            number = self._draft.number_defining(left, case)
            return localised.phrase("inserted_into", equation=number) if number else localised.phrase(key)
        return localised.phrase(key, symbol=symbol)

    def _from_above(self, line: ToldMove, source: ToldMove, case: SolvedCase) -> Inline:
        """A law that an earlier part has set up is cited."""
        numbers = self._draft.set_up.get(source.move.law.name, ()) if source.move.law else ()
        if len(numbers) != 1 or line.kind != "rearranged" or not isinstance(line.equation.left, Name):
            return ()
        return self._localised.phrase(
            "solved_from", equation=numbers[0], symbol=self._localised.equation(line.equation, case).sides[0]
        )

    def _own_prose(self, move: Move) -> Prose:
        steps = self._localised.text.steps
        return (steps.get(str(move.law)) or steps.get(move.law.name, ())) if move.law else ()

    def _stock_sentence(self, move: Move, case: SolvedCase, sought: str, several: bool) -> Inline:
        localised, left = self._localised, move.equation.left
        if of_stage := self._of_stage(move):
            return of_stage
        if move.kind == "condition" and sought not in names(move.equation):
            return localised.phrase("condition")
        if self._draft.is_introduced:
            return ()
        if several or _is_empirical(move):  # its units come before the colon
            return localised.phrase("laws" if several else "law_1")
        self._stock += 1
        turn = (self._stock - 1) % _STOCK_PHRASES + 1
        if isinstance(left, Name) and (left.id == sought or left.id not in case.values):
            return localised.phrase(f"formula_for_{turn}", symbol=localised.equation(move.equation, case).sides[0])
        if sought in names(move.equation):
            return localised.phrase(f"law_for_{turn}", symbol=localised.notation.symbol(sought))
        return localised.phrase(f"law_{turn}")

    def _of_stage(self, move: Move) -> Inline:
        for k, stage in enumerate(self._localised.problem.stages, 1):
            if move.law and move.law.name in (*stage.laws, stage.until):
                return self._localised.phrase(
                    "stage_until" if move.law.name == stage.until else "in_stage", number=numeral(k)
                )
        return ()

    def _with_units(self, sentence: Inline, equation: Equation, **more: Unit) -> Inline:
        """An empirical law is true only in its units, which go in brackets before the sentence ends."""
        note = units_note(self._localised, bare_units(self._localised, with_percent_sign(equation)) | more)
        if (
            note
            and sentence
            and isinstance(end := sentence[-1], Span)
            and (text := end.text.rstrip())[-1:] in (":", ".")
        ):
            return (*sentence[:-1], Span(text[:-1], end.bold, end.italic, place=end.place), *note, Span(text[-1]))
        return (*sentence, *note)


def _is_empirical(move: Move) -> bool:
    return any(map(_has_bare, sides(with_percent_sign(move.equation))))


def _equal_to_a_number(equation: Equation) -> dict[str, Unit]:
    """The name that stands opposite an empirical formula, and so is a number in that formula's unit."""
    pairs = permutations((equation.left, equation.right))
    return {
        one.id: other.unit
        for one, other in pairs
        if isinstance(one, Name) and isinstance(other, WithUnit) and _has_bare(other)
    }


def _has_bare(node: Expr) -> bool:
    return any(isinstance(part, Bare) for part in walk(node))


def _are_adjacent(lines: Sequence[ToldMove], first: ToldMove, second: ToldMove) -> bool:
    """Whether no sentence stands between two laws, so that one can introduce both."""
    return all(line.setting in ("follows", "continues") for line in lines[lines.index(first) + 1 : lines.index(second)])
