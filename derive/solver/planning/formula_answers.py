"""Symbolic answers, and formulas that are put into one another to show what cancels."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from derive.errors import DeriveError
from derive.formula.algebra import ZERO, add, mul, power, tidy, whole
from derive.formula.cancel import cancel
from derive.formula.polynomial import coefficients
from derive.formula.tree import Apply, Equation, Expr, Name, names, size, substitute
from derive.solver.planning.context import Desk, is_small
from derive.solver.planning.unknown_functions import Fields
from derive.solver.steps import Block, Explicit, Formula, Move, Step
from derive.source.values import no_such

_LONGEST = 400  # nodes


def with_substitution(desk: Desk, block: Block, earlier: Sequence[Step]) -> Block:
    """The block with the formulas that its law names under `substitute` put in, and equal factors cancelled."""
    law, head = desk.problem.laws[block.law], block.head
    if not law.substitute or not isinstance(head, Explicit) or len(head.branches) > 1:
        return block
    inserted = _in_terms_of_others(head.branches[0], earlier, law.substitute, desk)
    if inserted is None or inserted == head.branches[0]:
        return block  # asked the other way round, the law no longer comes after those formulas
    short = cancel(inserted)
    short = short if size(short) < size(inserted) and desk.agree(inserted, short) else inserted
    target = Name(head.target)
    moves = [Move("rearranged", Equation(target, head.branches[0])), Move("inserted", Equation(target, inserted))]
    moves += [Move("cancelled", Equation(target, short))] if short != inserted else []
    fresh = tuple(move for move in moves if all(move.equation != told.equation for told in head.moves))
    return replace(block, head=replace(head, branches=(short,), moves=head.moves + fresh))


def formula_answers(desk: Desk, fields: Fields, steps: Sequence[Step]) -> list[Step]:
    result = list(steps)
    for name in desk.problem.find:
        if name in fields.names:
            _insert_function(desk, fields, name, result)
        elif name in desk.unknowns and desk.unknowns[name].formula:
            _insert_formula(desk, name, result)
    return result


def _insert_function(desk: Desk, fields: Fields, name: str, steps: list[Step]) -> None:
    """Right after the last number that the function needs."""
    unknown, relation = desk.unknowns[name], fields.definition(name)
    formula = relation.equation.right
    left = Apply(name, tuple(map(Name, unknown.of)))
    if isinstance(formula, Apply) and formula.name in desk.odes:
        raise DeriveError(
            f"`{name}` is asked for as a function, but its differential equation has no closed solution",
            unknown.place,
            f"Ask for its values at points instead, as in `{name}_end = {name}(...)`.",
        )
    compact, blocks = None, []
    polynomial = coefficients(formula, unknown.of[0])
    if polynomial and not any(n in desk.problem.variables for c in polynomial for n in names(c)):
        parts: list[Expr] = []
        for degree, coefficient in enumerate(polynomial):
            if coefficient != ZERO:
                unit = unknown.unit.per(desk.unit(unknown.of[0]), degree) if degree else unknown.unit
                alias = desk.alias(coefficient, unit, relation.place)
                blocks.append(
                    Block(Explicit(alias, (coefficient,), role="coefficient"), (), (), relation.law, relation.place)
                )
                parts.append(mul(Name(alias), power(Name(unknown.of[0]), whole(degree))))
        compact = add(*parts)
    needed = set(names(formula))
    last = max((k for k, s in enumerate(steps) if isinstance(s, Block) and needed.intersection(s.targets)), default=-1)
    while last + 1 < len(steps) and _is_answer(steps[last + 1]):
        last += 1
    steps[last + 1 : last + 1] = [*blocks, Formula(name, Equation(left, formula), relation.moves, compact)]


def _is_answer(step: Step) -> bool:
    coefficient = isinstance(step, Block) and isinstance(step.head, Explicit) and step.head.role == "coefficient"
    return coefficient or isinstance(step, Formula)


def _insert_formula(desk: Desk, name: str, steps: list[Step]) -> None:
    """Before the step that gives the number."""
    k, block = next((k, s) for k, s in enumerate(steps) if isinstance(s, Block) and name in s.targets)
    own = _formula_of(block, name)
    kept = dict(desk.unknowns[name].keep)
    for other, place in kept.items():
        if other not in desk.unknowns and other not in desk.problem.givens:
            raise no_such("unknown", other, desk.problem.unknowns, place)
    inner = [other for other in desk.unknowns if other not in kept]
    formula = own and _in_terms_of_others(own, steps[: k + 1], inner, desk)
    if formula is None:
        raise DeriveError(
            f"`{name}` is asked for as a formula, but has none that is single and of a readable length",
            desk.unknowns[name].place,
            "Remove `answer: formula`, or name under `keep` the unknowns that may stay in it.",
        )
    steps.insert(k, Formula(name, Equation(Name(name), tidy(formula)), block.head.moves))


def _formula_of(block: Block, name: str) -> Expr | None:
    step = next((step for step in (block.head, *block.tail) if name in step.targets), None)
    return step.branches[0] if isinstance(step, Explicit) and len(step.branches) == 1 else None


def _in_terms_of_others(node: Expr, steps: Sequence[Step], inner: Collection[str], desk: Desk) -> Expr | None:
    for step in reversed(steps):
        for name in reversed(step.targets) if isinstance(step, Block) else ():
            if isinstance(step, Block) and name in inner and name in names(node) and name not in desk.aliases:
                formula = None if desk.unknowns[name].whole else _formula_of(step, name)
                if formula is None or not is_small(node := substitute(node, {name: formula}), _LONGEST):
                    return None
    return node
