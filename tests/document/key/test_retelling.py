"""The passes that shorten a derivation, each alone."""

from derive.document.key import retelling
from derive.document.key.retelling import ToldMove
from derive.formula.tree import Add, BuiltinCall, Equation, Mul, Name, OverRange
from derive.solver.steps import Move

a, b, x, y = map(Name, "abxy")


def lines(*moves):
    return [ToldMove(Move(kind, Equation(left, right))) for kind, left, right in moves]


def told(one_pass, *moves):
    return [(line.kind, line.setting, line.phrase) for line in one_pass(lines(*moves))]


def bracket(body):
    return OverRange("bracket", body, "x", a, b)


def test_brackets_stay_only_where_the_antiderivative_is_the_lesson():
    plain, hard = (
        told(retelling.powers_in_one_step, ("bracket", y, bracket(body)), ("evaluated", y, b))
        for body in (x, BuiltinCall("ln", (x,)))
    )
    assert plain == [("evaluated", "own", "integrated_out")]
    assert [kind for kind, *_ in hard] == ["bracket", "evaluated"]


def test_a_rearrangement_joins_only_the_law_that_it_comes_from():
    solved = ("rearranged", x, a)
    assert told(retelling.joined_to_the_line_before, ("law", a, x), solved)[1][1] == "follows"
    assert told(retelling.joined_to_the_line_before, ("law", b, y), solved)[1][1] == "own"


def test_collecting_needs_no_line_where_the_result_shows_it():
    moves = ("collected", Mul((x, Add((a, b)))), y), ("rearranged", x, y)
    assert told(retelling.collected_while_solving, *moves) == [("rearranged", "own", "collected_solved")]


def test_a_condition_joins_what_it_comes_to_or_stands_in_the_text():
    assert told(retelling.conditions_together, ("condition", y, a), ("applied", b, a))[1][1] == "follows"
    assert told(retelling.conditions_together, ("condition", y, a), ("integrated", b, a))[0][1] == "text"


def test_a_line_that_gains_a_logarithm_says_so():
    moves = ("law", BuiltinCall("exp", (x,)), a), ("collected", x, BuiltinCall("ln", (a,)))
    assert told(retelling.named_by_what_they_do, *moves)[1][2] == "logarithms"
