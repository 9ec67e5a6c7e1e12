"""Symbolic answers, and formulas that are put into one another to show what cancels."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from derive.errors import DeriveError
from derive.formula.algebra import UNITY, ZERO, add, contains, drop_trivia, factors, mul, power, split, terms, whole
from derive.formula.cancel import cancel
from derive.formula.polynomial import coefficients
from derive.formula.quantities.quantity import Unit
from derive.formula.quantities.units import parse_unit
from derive.formula.tree import (
    BuiltinCall,
    Equation,
    Expr,
    Name,
    UserCall,
    is_small,
    map_children,
    names,
    size,
    substitute,
)
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.unknown_functions import UnknownFunctions
from derive.solver.steps import Explicit, FormulaAnswer, Move, SolveBlock, Step
from derive.source.spec.problem import Unknown
from derive.source.values import no_such

_LONGEST = 400  # nodes
_PURE = ("exp", "sin", "cos", "sinh", "cosh")


def with_substitution(context: PlanningContext, block: SolveBlock, earlier: Sequence[Step]) -> SolveBlock:
    """The block with the formulas that its law names under `substitute` put in, and equal factors cancelled."""
    law, head = context.problem.laws[block.law], block.head
    if not law.substitute or not isinstance(head, Explicit) or len(head.branches) > 1:
        return block
    inserted = _in_terms_of_others(head.branches[0], earlier, law.substitute, context)
    if inserted is None or inserted == head.branches[0]:
        return block  # asked the other way round, the law no longer comes after those formulas
    short = cancel(inserted)
    short = short if size(short) < size(inserted) and context.agree(inserted, short) else inserted
    target = Name(head.target)
    moves = [Move("rearranged", Equation(target, head.branches[0])), Move("inserted", Equation(target, inserted))]
    moves += [Move("cancelled", Equation(target, short))] if short != inserted else []
    fresh = tuple(move for move in moves if all(move.equation != told.equation for told in head.moves))
    return replace(block, head=replace(head, branches=(short,), moves=head.moves + fresh))


def formula_answers(context: PlanningContext, functions: UnknownFunctions, steps: Sequence[Step]) -> list[Step]:
    result = list(steps)
    for name in context.problem.find:
        if name in functions.names:
            _insert_function(context, functions, name, result)
        elif name in context.unknowns and context.unknowns[name].formula:
            _insert_formula(context, name, result)
    return result


def _insert_function(context: PlanningContext, functions: UnknownFunctions, name: str, steps: list[Step]) -> None:
    """Right after the last number that the function needs."""
    unknown, relation = context.unknowns[name], functions.definition(name)
    formula = relation.equation.right
    left = UserCall(name, tuple(map(Name, unknown.of)))
    if isinstance(formula, UserCall) and formula.name in context.odes:
        raise DeriveError(
            f"`{name}` is asked for as a function, but its differential equation has no closed solution",
            unknown.place,
            f"Ask for its values at points instead, as in `{name}_end = {name}(...)`.",
        )
    blocks: list[SolveBlock] = []

    def worked_out(value: Expr, unit: Unit) -> Name:
        alias = context.alias(value, unit, relation.place)
        blocks.append(SolveBlock(Explicit(alias, (value,), role="coefficient"), (), (), relation.law, relation.place))
        return Name(alias)

    def with_one_phase(node: Expr) -> Expr:
        if not isinstance(node, BuiltinCall) or node.function not in ("sin", "cos"):
            return map_children(node, with_one_phase)
        varying = [term for term in terms(node.args[0]) if set(names(term)) & set(context.problem.variables)]
        phase = [term for term in terms(node.args[0]) if term not in varying]
        if len(phase) < 2:
            return node
        return replace(node, args=(add(*varying, worked_out(add(*phase), parse_unit("deg"))),))

    parts = [
        mul(worked_out(coefficient, unit), with_one_phase(factor))
        for coefficient, unit, factor in _terms_to_work_out(context, unknown, formula)
    ]
    compact = add(*parts) if parts else None
    needed = set(names(formula))
    last = max(
        (k for k, s in enumerate(steps) if isinstance(s, SolveBlock) and needed.intersection(s.targets)), default=-1
    )
    while last + 1 < len(steps) and _is_answer(steps[last + 1]):
        last += 1
    if compact and not context.problem.as_printed and coefficients(formula, unknown.of[0]):
        steps[last + 1 :] = [_from_polynomial(context, step, left, compact) for step in steps[last + 1 :]]
    steps[last + 1 : last + 1] = [*blocks, FormulaAnswer(name, Equation(left, formula), relation.moves, compact)]


def _terms_to_work_out(context: PlanningContext, unknown: Unknown, formula: Expr) -> list[tuple[Expr, Unit, Expr]]:
    """Each coefficient with its unit and what it multiplies: of a polynomial, or of a form such as A + B·e^(−t/τ)."""
    x, step = unknown.of[0], unknown.unit.step
    if polynomial := coefficients(formula, x):
        units = [unknown.unit, *(unknown.unit.per(context.unit(x), n) for n in range(1, len(polynomial)))]
        found = [(c, units[n], power(Name(x), whole(n))) for n, c in enumerate(polynomial) if c != ZERO]
    else:
        constant = add(*(term for term in terms(formula) if not contains(term, x)))
        varying = [split(term, lambda node: contains(node, x)) for term in terms(formula) if contains(term, x)]
        is_plain = all(
            isinstance(f, BuiltinCall) and f.function in _PURE for _, rest in varying for f in factors(rest)[1]
        )
        is_worked_out = all(isinstance(c, Name) for c in (constant, *(c for c, _ in varying)) if c != ZERO)
        if (
            not is_plain
            or is_worked_out
            or any(factors(rest)[2] for _, rest in varying)
            or (unknown.unit.offset and constant == ZERO)
        ):
            return []
        found = [(constant, unknown.unit, UNITY)] * (constant != ZERO) + [(c, step, rest) for c, rest in varying]
    return [] if any(name in context.problem.variables for c, _, _ in found for name in names(c)) else found


def _from_polynomial(context: PlanningContext, step: Step, function: UserCall, compact: Expr) -> Step:
    """A value of the function is taken from the coefficients that the key has just worked out."""
    match step:
        case SolveBlock(Explicit(moves=(*before, law, Move("inserted")), role="law") as head, ()):
            call, x = law.equation.right, context.unknowns[function.name].of[0]
        case _:
            return step
    if not isinstance(call, UserCall) or (call.name, call.order) != (function.name, 0):
        return step
    if law.equation.left != Name(head.target) or context.unit(x).factor != 1 or context.unit(function.name).factor != 1:
        return step
    value = drop_trivia(substitute(compact, {x: call.args[0]}))
    moves = (*before, law, Move("from_polynomial", Equation(Name(head.target), value)))
    return replace(step, head=replace(head, branches=(value,), moves=moves))


def _is_answer(step: Step) -> bool:
    coefficient = isinstance(step, SolveBlock) and isinstance(step.head, Explicit) and step.head.role == "coefficient"
    return coefficient or isinstance(step, FormulaAnswer)


def _insert_formula(context: PlanningContext, name: str, steps: list[Step]) -> None:
    """Before the step that gives the number."""
    k, block = next((k, s) for k, s in enumerate(steps) if isinstance(s, SolveBlock) and name in s.targets)
    own = _formula_of(block, name)
    own = own and substitute(own, {n: part for n, part in context.aliases.items() if not isinstance(part, UserCall)})
    kept = dict(context.unknowns[name].keep)
    for other, place in kept.items():
        if other not in context.unknowns and other not in context.problem.givens:
            raise no_such("unknown", other, context.problem.unknowns, place)
    inner = [other for other in context.unknowns if other not in kept]
    formula = own and _in_terms_of_others(own, steps[: k + 1], inner, context)
    if formula is None:
        raise DeriveError(
            f"`{name}` is asked for as a formula, but has none that is single and of a readable length",
            context.unknowns[name].place,
            "Remove `answer: formula`, or name under `keep` the unknowns that may stay in it.",
        )
    moves = block.head.moves
    if k and isinstance(part := steps[k - 1], SolveBlock) and part.targets[0] in context.aliases and part.head.moves:
        k, moves = k - 1, part.head.moves  # the formula comes before the value of its exponent
    formula = drop_trivia(formula)
    if size(short := cancel(formula)) < size(formula) and context.agree(formula, short):
        formula = short
    steps.insert(k, FormulaAnswer(name, Equation(Name(name), formula), moves))


def _formula_of(block: SolveBlock, name: str) -> Expr | None:
    step = next((step for step in (block.head, *block.tail) if name in step.targets), None)
    return step.branches[0] if isinstance(step, Explicit) and len(step.branches) == 1 else None


def _in_terms_of_others(
    node: Expr, steps: Sequence[Step], inner: Collection[str], context: PlanningContext
) -> Expr | None:
    for step in reversed(steps):
        for name in reversed(step.targets) if isinstance(step, SolveBlock) else ():
            if isinstance(step, SolveBlock) and name in inner and name in names(node) and name not in context.aliases:
                formula = None if context.unknowns[name].whole else _formula_of(step, name)
                if formula is None or not is_small(node := substitute(node, {name: formula}), _LONGEST):
                    return None
    return node
