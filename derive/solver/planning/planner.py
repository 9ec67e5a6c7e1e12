"""The laws of a problem into a plan: which law gives which unknown, how, and in what order."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.errors import DeriveError
from derive.formula.symbolic.effort import Effort
from derive.solver.pieces import Witness
from derive.solver.planning import expand
from derive.solver.planning.assignment import assigned, completed
from derive.solver.planning.context import NotInPieces, PlanningContext
from derive.solver.planning.formula_answers import formula_answers, with_substitution
from derive.solver.planning.lookups import Lookups, values_together
from derive.solver.planning.named_values import functions_apart
from derive.solver.planning.partials import partials_defined, partials_named
from derive.solver.planning.shortcuts import without_detours
from derive.solver.planning.solve_group import solve_group
from derive.solver.planning.to_algebraic import algebraic
from derive.solver.planning.unknown_functions import UnknownFunctions
from derive.solver.steps import Decision, Guard, Plan, Query, Reply, SolveBlock, Step, inputs, laws_of, outputs
from derive.solver.writing_out import expand_test
from derive.source.spec.problem import Problem

_OF_AN_EQUATION = ("time_constant", "steady", "parameter", "at_rest", "forced_mean", "forced_amplitude", "forced_lag")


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
    fields = UnknownFunctions(context, partials_named(context, written))
    laws = completed(context, algebraic(context, fields))
    laws = assigned(context, partials_defined(context, laws))
    if not problem.as_printed:
        laws = assigned(context, without_detours(context, laws.relations, laws.owner))
        together = {laws.owner[name]: group for group in laws.groups for name in group}
        laws = assigned(context, functions_apart(context, laws.relations, together))
    ranks = [min(laws.of(name).order for name in group) for group in laws.groups]
    blocks = [solve_group(context, group, [laws.of(name) for name in group]) for group in laws.groups]
    ranks = ranks if problem.as_printed else _stage_by_stage(blocks, _before_the_derivation(blocks, ranks))
    steps: list[Step] = []
    parts = Lookups(context)
    for step in _ordered(context, blocks, ranks):
        steps += parts.apart(with_substitution(context, step, steps)) if isinstance(step, SolveBlock) else [step]
    steps = formula_answers(context, fields, values_together(steps))
    for verdict in problem.verdicts.values():
        outcomes = {name: test and expand_test(problem, test) for name, test in verdict.outcomes.items()}
        steps.append(Decision(replace(verdict, outcomes=outcomes)))
    is_drawn = problem.figures or any(len(ode.functions) > 1 for ode in context.odes.values())
    functions = {name: fields.definition(name).equation.right for name in fields.names} if is_drawn else {}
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
        context.partials,
    )


def _before_the_derivation(blocks: Sequence[SolveBlock], ranks: Sequence[float]) -> list[float]:
    """A value that the solution of a differential equation needs is found first, and does not interrupt it."""
    result = list(ranks)
    for solution in (block for block in blocks if any(move.kind == "exponential" for move in block.head.moves)):
        equation = next((move for move in solution.head.moves if move.kind == "first_order"), solution.head.moves[0])
        start = min(rank for block, rank in zip(blocks, ranks, strict=True) if equation in block.head.moves)
        for k, block in enumerate(blocks):
            is_a_stage = any(move.kind == "stage" for move in block.head.moves)  # those keep their order
            if equation not in block.head.moves and not is_a_stage and set(block.targets) & set(inputs(solution)):
                result[k] = min(result[k], start - 0.5)
    return result


def _stage_by_stage(blocks: Sequence[SolveBlock], ranks: Sequence[float]) -> list[float]:
    """The constants of a later stage's equation wait until there is nothing left to do in the earlier ones."""
    spans = [next((move.within for move in block.head.moves if move.kind == "stage"), None) for block in blocks]
    stages = list(dict.fromkeys(spans[k] for k in sorted(range(len(ranks)), key=ranks.__getitem__) if spans[k]))
    late = max(ranks, default=0) - min(ranks, default=0) + 1
    return [
        rank + late * stages.index(span) if span and block.head.moves[-1].kind in _OF_AN_EQUATION else rank
        for block, rank, span in zip(blocks, ranks, spans, strict=True)
    ]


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
        laws = (step.law, *laws_of(step))
        own = [g for g in guards if (g.moves[-1] in step.head.moves if g.moves else g.law in laws[not g.general :])]
        return [g for g in own if not (g.general and needs[id(g)] & set(outputs(step)))]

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
