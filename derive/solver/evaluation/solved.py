"""A problem with its numbers worked out."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from derive.formula.evaluate import Values
from derive.formula.numeric import UNDEFINED
from derive.formula.quantity import Quantity, Scalar
from derive.formula.tree import Apply, Expr
from derive.solver.dependencies import Outline
from derive.solver.evaluation.compiled_plan import Machine
from derive.solver.evaluation.inputs import Inputs
from derive.solver.evaluation.interpolation import Reading
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.roots import Root, settled, solve_block
from derive.solver.planning.isolate import BACKWARDS
from derive.solver.steps import Block, Explicit, Plan
from derive.source.spec.problem import Problem, Requirement


@dataclass(frozen=True, eq=False)
class WorkedCase:
    label: str  # empty where the problem has no cases
    givens: Mapping[str, Quantity]
    picks: Mapping[str, str]
    values: Values  # in SI, givens included
    verdicts: Mapping[str, str]
    roots: Mapping[int, tuple[Root, ...]]  # by the block's position in the plan
    machine: Machine
    outline: Outline

    @property
    def plan(self) -> Plan:
        return self.machine.plan

    @property
    def computed(self) -> tuple[str, ...]:
        """The author's numeric unknowns that the key shows, in its order."""
        return self.outline.computed

    def key(self, name: str) -> str:
        return f"{name}.{self.label}" if self.label else name

    def needs(self, name: str) -> frozenset[str]:
        """The author's unknowns on which an unknown or a verdict rests."""
        return frozenset(n for n in self.outline.ancestors(name) if n != name and n in self.machine.problem.unknowns)

    def root(self, position: int) -> Root:
        return next(root for root in self.roots[position] if not root.rejected)

    def evaluate(self, node: Expr) -> Scalar:
        value: Scalar = self.machine.foreign(node)(self.values)
        return value

    def follow(self, name: str, student: Values) -> Scalar | None:
        """What `name` comes to when the student's own values are taken for the steps before it."""
        values = dict(self.values)
        needed = self.outline.ancestors(name)
        for block in self.plan.steps:
            if not isinstance(block, Block) or needed.isdisjoint(block.targets):
                continue
            try:
                if name in block.targets or not all(target in student for target in block.head.targets):
                    unchecked = replace(block, checks=()) if _has_one_formula(block) else block
                    roots = solve_block(self.machine, unchecked, values, lenient=True)
                    values |= next(root for root in roots if not root.rejected).values
                formulas = {step.target: step.branches[0] for step in block.tail}
                for target in block.targets:
                    if target in formulas:
                        values[target] = self.machine.compiled(formulas[target])(values)
                    if target == name or target not in student:
                        values[target] = settled(self.plan.unknowns[target], values[target])
                    else:
                        values[target] = student[target]
                    if target == name:
                        return values[name]
            except (NoSolution, *UNDEFINED):
                return None
        return None

    @cached_property
    def readings(self) -> tuple[Reading, ...]:
        found: list[Reading] = []
        tables = self.machine.problem.tables
        for position in self.outline.shown:
            step = self.plan.steps[position]
            if not isinstance(step, Block):
                continue
            for formula in filter(None, (self.root(position).formula, *(inner.branches[0] for inner in step.tail))):
                if isinstance(formula, Apply) and (parts := formula.name.partition(BACKWARDS))[0] in tables:
                    point = [self.machine.compiled(arg)(self.values) for arg in formula.args]
                    value = self.machine.compiled(formula)(self.values)
                    sought = int(parts[2]) if parts[2] else None
                    if sought is not None:
                        point[sought], value = value, point[sought]
                    found.append(Reading(tables[parts[0]], tuple(point), value, sought))
        return tuple(found)


def _has_one_formula(block: Block) -> bool:
    return isinstance(block.head, Explicit) and len(block.head.branches) == 1


@dataclass(frozen=True, eq=False)
class Worked:
    problem: Problem
    inputs: Inputs
    cases: tuple[WorkedCase, ...]
    failed: tuple[Requirement, ...]

    def shared(self, name: str) -> bool:
        """Whether every case gets this unknown or verdict in the same way from the same numbers."""
        first = self.cases[0]
        rests_on = first.outline.ancestors(name)
        return all(
            case.outline.steps_to(name) == first.outline.steps_to(name)
            and all(case.givens[given] == first.givens[given] for given in rests_on if given in first.givens)
            for case in self.cases[1:]
        )
