"""The laws of a problem into a plan: which law gives which unknown, how, and in what order."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.errors import DeriveError, listing, raise_all
from derive.formula.symbolic.effort import Effort
from derive.formula.tree import BuiltinCall, Const, Expr, map_children, names
from derive.solver import matching
from derive.solver.pieces import Witness
from derive.solver.planning import expand
from derive.solver.planning.context import NotInPieces, PlanningContext
from derive.solver.planning.formula_answers import formula_answers, with_substitution
from derive.solver.planning.lookups import Lookups, values_together
from derive.solver.planning.shortcuts import without_detours
from derive.solver.planning.solve_group import solve_group
from derive.solver.planning.to_algebraic import algebraic
from derive.solver.planning.unknown_functions import UnknownFunctions
from derive.solver.steps import (
    Decision,
    DerivedEquation,
    Guard,
    Plan,
    Query,
    Reply,
    SolveBlock,
    Step,
    inputs,
    laws_of,
    outputs,
)
from derive.solver.writing_out import expand_test
from derive.source.spec.problem import Problem


def plan(
    problem: Problem, selection: Mapping[str, int], effort: Effort, witness: Witness, *, closed_forms: bool
) -> Plan:
    """`selection` says which way to go at each fork: the regime of a law, or the damping of an oscillator."""
    asked: dict[Query, Reply] = {}

    def context(*, in_pieces: bool) -> PlanningContext:
        unknowns = dict(problem.unknowns)
        return PlanningContext(problem, selection, unknowns, effort, witness, asked, in_pieces, closed_forms)

    try:
        return _plan(context(in_pieces=closed_forms))
    except (NotInPieces, DeriveError):
        if not asked:
            raise
    return _plan(context(in_pieces=False))


def _plan(context: PlanningContext) -> Plan:
    problem = context.problem
    written = expand.relations(context)
    fields = UnknownFunctions(context, written)
    relations = algebraic(context, fields)
    sought = [name for name, unknown in context.unknowns.items() if not unknown.of]
    holds = _held(relations, sought)
    owner = _owners(context, relations, holds)
    _check_counts(context, sought, relations, holds, owner)
    if not problem.as_printed and (direct := without_detours(context, relations, owner)) != relations:
        relations, holds = direct, _held(direct, sought)
        owner = _owners(context, relations, holds)

    groups = [sorted(group, key=sought.index) for group in matching.groups(holds, owner)]
    ranks = [min(relations[owner[name]].order for name in group) for group in groups]
    blocks = [solve_group(context, group, [relations[owner[name]] for name in group]) for group in groups]
    ranks = ranks if problem.as_printed else _before_the_derivation(blocks, ranks)
    steps: list[Step] = []
    parts = Lookups(context)
    for step in _ordered(context, blocks, ranks):
        steps += parts.apart(with_substitution(context, step, steps)) if isinstance(step, SolveBlock) else [step]
    steps = formula_answers(context, fields, values_together(steps))
    for verdict in problem.verdicts.values():
        outcomes = {name: test and expand_test(problem, test) for name, test in verdict.outcomes.items()}
        steps.append(Decision(replace(verdict, outcomes=outcomes)))
    functions = {name: fields.definition(name).equation.right for name in fields.names} if problem.figures else {}
    for stage in sorted(context.stages):
        fields.definition(stage)
    if context.stages.intersection(context.odes):
        raise NotInPieces
    return Plan(
        tuple(steps),
        context.unknowns,
        context.aliases,
        functions,
        context.odes,
        context.forks,
        tuple(context.cut_short),
        context.asked,
        fields.formulas(),
        fields.separations(),
        {move.law.name: move for relation in written for move in relation.moves if move.law},
    )


def _held(relations: Sequence[DerivedEquation], sought: Sequence[str]) -> dict[int, list[str]]:
    return {k: [name for name in names(relation.equation) if name in sought] for k, relation in enumerate(relations)}


def _owners(
    context: PlanningContext, relations: Sequence[DerivedEquation], holds: Mapping[int, Sequence[str]]
) -> dict[str, int]:
    """A law such as im(Z) = 0 cannot give the complex Z. It gives a real unknown on which Z depends."""

    def whole(node: Expr) -> Expr:
        is_part = isinstance(node, BuiltinCall) and node.function in ("re", "im", "abs", "arg")
        return Const("pi") if is_part else map_children(node, whole)

    owner = matching.match(holds)
    in_part = {
        k: [n for n in held if context.unknowns[n].complex and n not in names(relations[k].equation.map(whole))]
        for k, held in holds.items()
    }
    if not any(name in in_part[k] for name, k in owner.items()):
        return owner
    phasors = [name for name, unknown in context.unknowns.items() if unknown.complex]
    beside = {z: [n for k, held in holds.items() if z in held and z not in in_part[k] for n in held] for z in phasors}
    may_give = {
        k: [
            *(name for name in held if name not in in_part[k]),
            *sorted(matching.reachable(in_part[k], beside).difference(phasors)),
        ]
        for k, held in holds.items()
    }
    other = matching.match(may_give)
    return other if len(other) == len(owner) else owner


def _before_the_derivation(blocks: Sequence[SolveBlock], ranks: Sequence[float]) -> list[float]:
    """A value that the solution of a differential equation needs is found first, and does not interrupt it."""
    result = list(ranks)
    for solution in (block for block in blocks if any(move.kind == "exponential" for move in block.head.moves)):
        equation = next((move for move in solution.head.moves if move.kind == "first_order"), solution.head.moves[0])
        start = min(rank for block, rank in zip(blocks, ranks, strict=True) if equation in block.head.moves)
        for k, block in enumerate(blocks):
            if equation not in block.head.moves and set(block.targets) & set(inputs(solution)):
                result[k] = min(result[k], start - 0.5)
    return result


def _ordered(context: PlanningContext, blocks: list[SolveBlock], ranks: list[float]) -> list[SolveBlock | Guard]:
    """As near to the order of the file as the dependencies allow, with each test just before the law it selects."""
    waiting = [step for _, step in sorted(zip(ranks, blocks, strict=True), key=lambda pair: pair[0])]
    everything: list[Step] = [*blocks, *context.guards]
    needs = {id(step): set(inputs(step)) for step in everything}
    open_names = {name for step in blocks for name in outputs(step)}
    guards = list(context.guards)
    ordered: list[SolveBlock | Guard] = []

    def is_ready(step: SolveBlock | Guard) -> bool:
        return not needs[id(step)] & open_names

    def guards_of(step: SolveBlock) -> list[Guard]:
        laws = laws_of(step)
        return [g for g in guards if g.law in laws and not (g.general and needs[id(g)] & set(outputs(step)))]

    while waiting:
        ready = list(filter(is_ready, waiting))
        step = next((step for step in ready if all(map(is_ready, guards_of(step)))), ready[0])
        for guard in filter(is_ready, guards_of(step)):
            ordered.append(guard)
            guards.remove(guard)
        ordered.append(step)
        waiting = [other for other in waiting if other is not step]
        open_names -= set(outputs(step))
    return [*ordered, *guards]


def _check_counts(
    context: PlanningContext,
    sought: Sequence[str],
    relations: Sequence[DerivedEquation],
    holds: Mapping[int, Sequence[str]],
    owner: Mapping[str, int],
) -> None:
    errors: list[DeriveError] = []
    rivals = {name: [other for other, law in owner.items() if name in holds[law]] for name in sought}
    for name in sought:
        if name not in owner:
            errors.append(_too_few(context, name, [n for n in sought if n in matching.reachable([name], rivals)]))
    needs = {name: holds[law] for name, law in owner.items()}
    for k, relation in enumerate(relations):
        if k not in owner.values():
            laws = dict.fromkeys(
                relations[owner[name]].law for name in sought if name in matching.reachable(holds[k], needs)
            )
            others = f"its unknowns already follow from {listing(laws)}" if laws else "it holds no unknown"
            remedy = "Remove a law, or move one of the givens to `unknown` (with `derive solve`: add a `--find`)."
            errors.append(
                DeriveError(f"too many laws: `{relation.law}` is left over, as {others}", relation.place, remedy)
            )
    raise_all(errors)


def _too_few(context: PlanningContext, name: str, tied: list[str]) -> DeriveError:
    if function := next((context.constants[other] for other in tied if other in context.constants), None):
        return DeriveError(
            f"too few laws: the differential equation for `{function}` lacks a condition",
            context.unknowns[function].place,
            f"Add a law such as `{function}(0) = ...`: one for each order, and one for each unknown it is to give.",
        )
    laws = f"{len(tied) - 1} law{'s' * (len(tied) != 2)}"
    cause = f"no law holds `{name}`" if len(tied) == 1 else f"the unknowns {listing(tied)} have only {laws} among them"
    remedy = "Add a law, or give one of them a value under `given` (with `derive solve`: add a `--set`)."
    return DeriveError(f"too few laws: {cause}", context.unknowns[name].place, remedy)
