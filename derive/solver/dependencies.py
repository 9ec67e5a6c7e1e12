"""What rests on what in a plan, and so which of its steps a key must show."""

from collections.abc import Collection
from typing import assert_never

from derive.formula.tree import names
from derive.solver.matching import reachable
from derive.solver.steps import (
    Decision,
    Explicit,
    FormulaAnswer,
    Guard,
    Plan,
    SolveBlock,
    Step,
    System,
    inputs,
    laws_of,
    moves_of,
    outputs,
)
from derive.source.spec.keys import law_item
from derive.source.spec.problem import Problem


class Dependencies:
    def __init__(self, problem: Problem, plan: Plan) -> None:
        self._plan = plan
        self.inputs = [inputs(step, checked=False) for step in plan.steps]
        self._edges: dict[str, list[str]] = {}
        self._ancestors: dict[str, frozenset[str]] = {}
        for position, step in enumerate(plan.steps):
            earlier = [
                *self.inputs[position],
                *(_guard_name(g) for g in plan.steps if isinstance(g, Guard) and _selects(g, step)),
            ]
            for name in self.titles(step):
                self._edges.setdefault(name, []).extend(earlier)
            if isinstance(step, SolveBlock):
                for inner in step.tail:
                    self._edges[inner.target] += names(inner.branches[0])
        # A formula that went into a later one has no value there, but the key must have derived it.
        self._inserted = {law.name: law.substitute for law in problem.laws.values()}
        inserted = [name for held in self._inserted.values() for name in held]
        tabled = [cell for table in problem.results.values() for cell in table.cells]
        self.needed = reachable([*problem.find, *problem.points, *tabled], self._edges)
        # So must it show a law that earns points.
        set_up = [law for part in problem.parts for law in part.set_up]
        earning = [law for law in problem.laws if problem.points.get(law_item(law)) and law not in set_up]
        scored = [step for step in plan.steps if any(law in earning for law in laws_of(step))]
        wanted = reachable(
            [*self.needed, *inserted, *(name for step in scored for name in self.titles(step))], self._edges
        )
        self.shown = tuple(k for k, step in enumerate(plan.steps) if wanted.intersection(self.titles(step)))
        if problem.as_printed:  # those keys worked out every unknown of a group, and gave points for each
            groups = [step.targets for step in plan.steps if isinstance(step, SolveBlock)]
            self.needed |= {name for group in groups if self.needed.intersection(group) for name in group}
        self.wanted = self._with_their_blocks(wanted | self.needed)
        self.computed = tuple(
            name
            for k in self.shown
            if isinstance(block := plan.steps[k], SolveBlock)
            for name in block.targets
            if name in problem.unknowns and self.needed.intersection(block.targets)
            if name in self.needed or name in block.head.targets
        )

    def wanted_for(self, asked: Collection[str]) -> frozenset[str]:
        """The titles of all that the key works out on its way to these."""
        wanted = reachable(asked, self._edges)
        laws = [law for step in self._plan.steps if wanted.intersection(self.titles(step)) for law in laws_of(step)]
        inserted = (name for law in laws for name in self._inserted.get(law, ()))
        return self._with_their_blocks(reachable([*wanted, *inserted], self._edges))

    def _with_their_blocks(self, wanted: frozenset[str]) -> frozenset[str]:
        """With what a block has to work out on the way, although no later step needs it."""
        blocks = [s for s in self._plan.steps if isinstance(s, SolveBlock) and wanted.intersection(s.targets)]
        return wanted.union(*({*one.head.targets, *set(one.targets).difference(self.needed)} for one in blocks))

    def titles(self, step: Step) -> tuple[str, ...]:
        """The names by which other steps depend on this one."""
        match step:
            case Guard():
                return (_guard_name(step),)
            case FormulaAnswer():
                return (step.target,)
            case SolveBlock() | Decision():
                return outputs(step)
            case _:
                assert_never(step)

    def worked_out(self, block: SolveBlock) -> list[Explicit]:
        """Of the unknowns that follow from a block's root, those that later steps need.

        A numerical root also gets those that rest on a table or an empirical function, which its trials need.
        """
        is_searched = isinstance(block.head, System) and not block.head.shown
        return [
            step
            for step in block.tail
            if step.target in self.needed
            or (is_searched and self._plan.aliases.keys() & {step.target, *names(step.branches[0])})
        ]

    def ancestors(self, name: str) -> frozenset[str]:
        """The name and all that it rests on, givens included."""
        if name not in self._ancestors:
            self._ancestors[name] = reachable([name], self._edges)
        return self._ancestors[name]

    def steps_to(self, name: str) -> list[Step]:
        return [step for step in self._plan.steps if self.ancestors(name).intersection(self.titles(step))]


def _guard_name(guard: Guard) -> str:
    return f"?{guard.law}{'?' * guard.general}"


def _selects(guard: Guard, step: Step) -> bool:
    if guard.general:
        return any(move.kind == "general" for move in moves_of(step))
    return guard.law in laws_of(step)
