"""From all the moves of a derivation to those that a reader needs, and how each is set.

Each pass takes a list of lines and gives one. None changes what an equation says.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from derive.formula.algebra import as_whole, contains, factors, terms
from derive.formula.functions import ratio_of_angle
from derive.formula.quantities.scales import as_books_print
from derive.formula.tree import BuiltinCall, Equation, Expr, Name, OverRange, Pow, UserCall, names, sides, size, walk
from derive.solver.steps import Move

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
    "components",
    "partial",
)
_SHORT_INSERTION = 28  # nodes: one this small needs no sentence
_ONE_MOVE = 20  # nodes of a formula that may follow from the line before without a word
_MANY_ROWS = 3


@dataclass(frozen=True)
class ToldMove:
    """A move that has a line of its `own`, `continues` a chain with =, `follows` after ⇒, stands in the `text`,
    or is `silent`: it continues the chain without being printed."""

    move: Move
    setting: Literal["own", "continues", "follows", "text", "silent"] = "own"
    phrase: str = ""  # where the move's kind does not name what was done

    @property
    def kind(self) -> str:
        return self.move.kind

    @property
    def equation(self) -> Equation:
        return self.move.equation


def retold(moves: Sequence[Move]) -> list[ToldMove]:
    lines = [ToldMove(move) for move in dict.fromkeys(moves)]
    for one in _PASSES:
        lines = list(one(lines))
    return lines


def constant_slope_at_once(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """dy/dx = const needs no separated variables and no integral signs."""
    plain = [
        k for k, line in enumerate(lines) if line.kind in ("integrated", "running") and _is_constant(line.equation)
    ]
    if not plain or [line.kind for line in lines[plain[0] + 1 :][:2]] != ["bracket", "evaluated"]:
        yield from lines
        return
    k = plain[0]
    separated = max((i for i in range(k) if lines[i].kind == "separated"), default=k)
    yield from (line for i, line in enumerate(lines[:k]) if i != separated)
    yield replace(lines[k + 2], phrase="constant_slope")
    yield from lines[k + 3 :]


def powers_in_one_step(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """The brackets of an antiderivative are shown only where finding it is the lesson."""
    for before, line, after in _neighbours(lines):
        if line.kind == "evaluated" and before and _is_plain_bracket(before):
            yield replace(line, phrase="integrated_out")
        elif not (_is_plain_bracket(line) or (line.kind == "split" and after and _is_plain_bracket(after))):
            yield line


def combined_while_separating(lines: list[ToldMove]) -> Iterator[ToldMove]:
    for before, line, after in _neighbours(lines):
        if line.kind == "separated" and before and before.kind == "combined":
            yield replace(line, phrase="combined_separated")
        elif not (line.kind == "combined" and after and after.kind == "separated"):
            yield line


def collected_while_solving(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """a·x = b shows nothing that x = b/a does not."""
    for before, line, after in _neighbours(lines):
        if before and _only_collects(before, line):
            yield replace(line, phrase="collected_solved")
        elif not (after and _only_collects(line, after)):
            yield line


def inverted_in_two_lines(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """Of the four lines that undo an exponential or a logarithm, a reader needs the one with e and the result."""
    for before, line, after in _neighbours(lines):
        leaves_out_ln = line.kind == "rearranged" and _is_call(line.equation.left, "ln") and _is_kind(after, "inverted")
        is_between = line.kind == "inverted" and _is_kind(after, "rearranged")
        if line.kind == "rearranged" and _is_call(line.equation.left, "exp") and after:
            yield replace(line, phrase="exponential_isolated")
        elif not leaves_out_ln and not (is_between and before and _is_call(before.equation.left, "exp")):
            yield line


def named_by_what_they_do(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """A line that gains a logarithm was got by taking logarithms, whatever else was done on the way."""
    for before, line, _ in _neighbours(lines):
        if before and line.kind in ("rearranged", "inverted", "collected") and before.phrase != "exponential_isolated":
            gained = {name for name in ("ln", "exp") if _count(line, name) > _count(before, name)}
            if "ln" in gained and _count(before, "exp") > _count(line, "exp"):
                line = replace(line, phrase="logarithms")
            elif "exp" in gained and _count(before, "ln") > _count(line, "ln"):
                line = replace(line, phrase="antilogarithms")
        yield line


def angle_at_once(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """cos(φ) = cos φ says nothing, so the law stands as φ = arccos(cos φ)."""
    for before, line, after in _neighbours(lines):
        if after and _names_an_angle(line, after):
            yield replace(line, move=replace(line.move, equation=after.equation))
        elif not (before and _names_an_angle(before, line)):
            yield line


def rearranged_beside_its_law(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """Of several laws, one that is solved for an unknown is so at once, and not after the last of them."""
    result: list[ToldMove] = []
    for line in lines:
        is_due = line.kind == "rearranged" and line is not lines[-1]
        sources = [k for k, other in enumerate(result) if is_due and _is_from(line, other, lines)]
        result.insert(sources[-1] + 1 if sources else len(result), line)
    yield from result


def chained(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """A new form of the same right side goes on with =. A long sum is written out only with its numbers."""
    for before, line, after in _neighbours(lines):
        left, right = line.equation.left, line.equation.right
        is_short = line.kind in ("inserted", "cancelled", "applied") and size(right) < _SHORT_INSERTION
        is_short = is_short or _is_kind(before, "stage_end")  # which only names the value
        is_named = isinstance(left, Name | UserCall | OverRange) or line.kind == "inserted"
        if not before or before.equation.left != left or not is_named:
            yield line
        elif line.kind == "from_polynomial" or (
            line.kind == "written_out" and not after and len(terms(right)) >= _MANY_ROWS
        ):
            yield replace(line, setting="silent")
        else:
            yield replace(line, setting="continues") if is_short or line.kind in _CONTINUING else line


def conditions_together(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """A condition shares its line with what it comes to. One that only sets a limit stands in the text."""
    for before, line, after in _neighbours(lines):
        if (
            line.kind == "applied"
            and line.setting == "own"
            and _is_kind(before, "condition", "continuity", "initial_slope")
        ):
            yield replace(line, setting="follows")
        elif line.kind == "condition" and after and after.kind not in ("applied", "inserted", "rearranged"):
            yield replace(line, setting="text")
        else:
            yield line


def optimum_in_words(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """x = arg max P is no equation of the derivation, but says what is sought: P → max."""
    for line in lines:
        right = line.equation.right
        is_search = line.kind == "law" and isinstance(right, OverRange) and right.kind in ("argmax", "argmin")
        yield replace(line, setting="text") if is_search else line


def joined_to_the_line_before(lines: list[ToldMove]) -> Iterator[ToldMove]:
    """A one-move rearrangement joins its law: E = P·t ⇒ t = E/P."""
    before = None
    for line in lines:
        if before and line.setting == "own" and _has_room(before):
            is_one_move = (
                line.kind == "rearranged" and size(line.equation.right) <= _ONE_MOVE and _is_from(line, before, lines)
            )
            is_due = before.phrase == "exponential_isolated" or (before.kind, line.kind) in _PAIRS
            if is_due or (is_one_move and line.phrase not in ("logarithms", "antilogarithms", "exponential_isolated")):
                line = replace(line, setting="follows")
        before = line
        yield line


_PAIRS = (("law", "ratios"), ("bracket", "evaluated"), ("split", "summed"), ("evaluated", "simplified"))
_PASSES: tuple[Callable[[list[ToldMove]], Iterator[ToldMove]], ...] = (
    constant_slope_at_once,
    powers_in_one_step,
    combined_while_separating,
    collected_while_solving,
    inverted_in_two_lines,
    named_by_what_they_do,
    angle_at_once,
    rearranged_beside_its_law,
    chained,
    conditions_together,
    optimum_in_words,
    joined_to_the_line_before,
)


def _neighbours(lines: list[ToldMove]) -> Iterator[tuple[ToldMove | None, ToldMove, ToldMove | None]]:
    return zip([None, *lines], lines, [*lines[1:], None], strict=False)


def _is_from(line: ToldMove, source: ToldMove, lines: Sequence[ToldMove]) -> bool:
    """Judged by its names. Where a law of the same names is known to be its source, no other is."""
    fitting = [one for one in lines if set(names(line.equation)) <= set(names(one.equation))]
    known = [one for one in fitting if one.move.law and one.equation == line.move.source]
    return source.move in [one.move for one in (known if known and source.move.law else fitting)]


def _has_room(line: ToldMove) -> bool:
    return line.setting == "own" or (line.setting == "continues" and line.kind == "mean")


def _is_kind(line: ToldMove | None, *kinds: str) -> bool:
    return line is not None and line.kind in kinds


def _is_call(node: Expr, function: str) -> bool:
    return isinstance(node, BuiltinCall) and node.function == function


def _count(line: ToldMove, function: str) -> int:
    return len({node for node in walk(line.equation) if _is_call(node, function)})


def _is_constant(equation: Equation) -> bool:
    return not any(contains(node.body, node.variable) for node in walk(equation) if isinstance(node, OverRange))


def _is_plain_bracket(line: ToldMove) -> bool:
    def is_power(node: OverRange) -> bool:
        body = as_books_print(node.body)
        return (body.base if isinstance(body, Pow) and as_whole(body.exponent) else body) == Name(node.variable)

    brackets = [node for node in walk(line.equation) if isinstance(node, OverRange) and node.kind == "bracket"]
    return line.kind == "bracket" and all(map(is_power, brackets))


def _names_an_angle(law: ToldMove, solved: ToldMove) -> bool:
    ratios = [ratio for side in sides(law.equation) if isinstance(side, Name) and (ratio := ratio_of_angle(side.id))]
    return (law.kind, solved.kind) == ("law", "rearranged") and any(
        BuiltinCall(function, (Name(angle),)) in sides(law.equation) and solved.equation.left == Name(angle)
        for function, angle in ratios
    )


def _only_collects(line: ToldMove, solved: ToldMove) -> bool:
    is_solved = solved.kind == "rearranged" and isinstance(solved.equation.left, Name)
    return line.kind == "collected" and is_solved and solved.equation.left in factors(line.equation.left)[1]
