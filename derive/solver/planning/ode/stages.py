"""A differential equation with corners, as one equation for each stage. Each starts where the one before has ended."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from derive.errors import Place
from derive.formula.tree import (
    Add,
    Compare,
    Const,
    Deriv,
    Equation,
    Expr,
    If,
    Name,
    Neg,
    OverRange,
    UserCall,
    map_children,
    names,
    walk,
)
from derive.solver.planning.context import PlanningContext
from derive.solver.staging import numeral
from derive.solver.steps import DerivedEquation, Move, within

_MOST = 6  # stages


@dataclass(frozen=True)
class Staged:
    equations: dict[str, DerivedEquation]  # by the function of each stage
    whole: DerivedEquation  # the function in terms of those
    others: list[DerivedEquation]  # the other laws, with the conditions between the stages


def in_stages(
    context: PlanningContext, y: str, relation: DerivedEquation, others: Sequence[DerivedEquation], order: int
) -> Staged | None:
    """None where the solution itself decides a corner, or the corners are too many."""
    x, equation = context.unknowns[y].of[0], relation.equation
    gap = Add((equation.left, Neg(equation.right)))
    if any(isinstance(node, Deriv) and context.witness.has_corners(node.arg, x) for node in walk(equation)):
        return None
    ends = _extent(context, x, others)
    sides = (
        [context.pieces(OverRange("integral", side, x, *ends)) for side in (equation.left, equation.right)]
        if ends
        else []
    )
    pieces = context.pieces(OverRange("integral", gap, x, *ends)) if ends and all(sides) else ()
    if not 0 < len(pieces) <= _MOST:
        return None

    corners = [piece.low for piece in pieces[1:]]
    stages = [_new_function(context, y, numeral(k + 1)) for k in range(len(pieces))]
    equations = {}
    for k, (stage, piece) in enumerate(zip(stages, pieces, strict=True)):
        # Each side keeps its place, so it is cut by itself.
        left, right = (next(p.body for p in side if context.holds(_below(piece.low, p.high))) for side in sides)
        line = Equation(left, right).substitute({y: Name(stage)})
        move = Move("stage", line, within=within(x, piece.low, piece.high))
        equations[stage] = replace(
            relation, equation=line, moves=(*relation.moves, move), order=relation.order + k / 50
        )

    def in_its_stage(node: Expr) -> Expr:
        node = map_children(node, in_its_stage)
        if isinstance(node, UserCall) and node.name == y and not set(names(node)) & set(context.problem.variables):
            return replace(node, name=stages[sum(context.holds(_below(at, node.args[0])) for at in corners)])
        return node

    joints = [
        joint
        for (before, after), at in zip(pairwise(stages), corners, strict=True)
        for joint in _joints(context, equations[before], before, after, at, order)
    ]
    moved = [_retold(other, other.equation.map(in_its_stage)) for other in others]
    formula: Expr = Name(stages[-1])
    for stage, at in reversed(list(zip(stages, corners, strict=False))):
        formula = If(_below(Name(x), at), Name(stage), formula)
    line = Equation(Name(y), formula)
    # The condition that a stage is entered by comes first, so that its solution starts from it.
    entering = [joint for joint in joints if joint.moves[-1].kind == "continuity"]
    leaving = [joint for joint in joints if joint.moves[-1].kind != "continuity"]
    return Staged(equations, replace(relation, equation=line), [*entering, *moved, *leaving])


def _below(first: Expr, second: Expr) -> Compare:
    return Compare((first, second), ("<",))


def _extent(context: PlanningContext, x: str, others: Sequence[DerivedEquation]) -> tuple[Expr, Expr] | None:
    """From the first to the last point at which anything is asked; without end for a formula or a figure."""
    problem, points = context.problem, list[Expr]()
    for node in (node for other in others for node in walk(other.equation)):
        if isinstance(node, UserCall) and node.name in context.unknowns and context.unknowns[node.name].of == (x,):
            points.append(node.args[0])
        elif isinstance(node, OverRange) and node.variable == x:
            points += [node.low, node.high]
    fixed = [point for point in dict.fromkeys(points) if not set(names(point)) & set(problem.variables)]
    if not fixed:
        return None
    low = high = fixed[0]
    for point in fixed[1:]:
        low = point if context.holds(_below(point, low)) else low
        high = point if context.holds(_below(high, point)) else high
    is_answer = any(name in problem.unknowns and problem.unknowns[name].of for name in problem.find)
    return low, Const("inf") if is_answer or problem.figures or len(fixed) < len(set(points)) else high


def _new_function(context: PlanningContext, y: str, mark: str) -> str:
    like = context.unknowns[y]
    name = context.new_unknown([f"{y}_{mark}"], like.unit, like.place, like=y)
    context.unknowns[name] = replace(like, name=name, symbol=context.unknowns[name].symbol)
    context.stages.add(name)
    return name


def _joints(
    context: PlanningContext, relation: DerivedEquation, before: str, after: str, at: Expr, order: int
) -> list[DerivedEquation]:
    def law(move: Move) -> DerivedEquation:
        return replace(relation, equation=move.equation, moves=(move,), claims=(), order=relation.order + 0.01)

    if order > 1:
        pairs = [Equation(UserCall(after, (at,), k), UserCall(before, (at,), k)) for k in range(order)]
        return [law(Move("continuity", pair)) for pair in pairs]
    return list(map(law, handed_over(context, UserCall(after, (at,)), UserCall(before, (at,)), relation.place)))


def handed_over(context: PlanningContext, start: Expr, end: UserCall, place: Place) -> tuple[Move, Move]:
    """The value at the end of a stage is worked out, and the next stage starts from it."""
    unit = context.unit(end.name)
    unit = unit.per(context.unit(context.unknowns[end.name].of[0]), end.order) if end.order else unit
    value = Name(context.alias(end, unit, place))
    return Move("stage_end", Equation(value, end)), Move("continuity", Equation(start, value))


def _retold(relation: DerivedEquation, line: Equation) -> DerivedEquation:
    """The law stands in the key with the stage that its point falls in."""
    if line == relation.equation:
        return relation
    return replace(relation, equation=line, moves=(*relation.moves[:-1], replace(relation.moves[-1], equation=line)))
