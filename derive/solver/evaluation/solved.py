"""A problem with its numbers worked out."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from derive.formula.evaluate import Values
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.phasors import Value
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import Expr, UserCall
from derive.solver.dependencies import Dependencies
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.inputs import Inputs
from derive.solver.evaluation.interpolation import Reading
from derive.solver.evaluation.no_solution import NoSolution
from derive.solver.evaluation.roots import Candidate, round_if_whole, solve_block
from derive.solver.steps import Explicit, Plan, SolveBlock
from derive.source.spec.keys import CaseKey
from derive.source.spec.problem import Part, Problem, Requirement


@dataclass(frozen=True, eq=False)
class SolvedCase:
    label: str  # empty where the problem has no cases
    givens: Mapping[str, Value]
    picks: Mapping[str, str]
    values: Values  # in SI, givens included
    verdicts: Mapping[str, str]
    roots: Mapping[int, tuple[Candidate, ...]]  # by the block's position in the plan
    compiled: CompiledPlan
    dependencies: Dependencies

    @property
    def plan(self) -> Plan:
        return self.compiled.plan

    @property
    def computed(self) -> tuple[str, ...]:
        """The author's numeric unknowns that the key shows, in its order."""
        return self.dependencies.computed

    def key(self, name: str) -> str:
        """As JSON, sheets and messages spell it."""
        return str(CaseKey(name, self.label))

    def needs(self, name: str) -> frozenset[str]:
        """The author's unknowns on which an unknown or a verdict rests."""
        return frozenset(
            n for n in self.dependencies.ancestors(name) if n != name and n in self.compiled.problem.unknowns
        )

    def root(self, position: int) -> Candidate:
        return next(root for root in self.roots[position] if not root.rejected)

    def evaluate(self, node: Expr) -> Scalar:
        value: Scalar = self.compiled.compile_outside_formula(node)(self.values)
        return value

    def follow(self, name: str, student: Values) -> Scalar | None:
        """What `name` comes to when the student's own values are taken for the steps before it."""
        values = dict(self.values)
        needed = self.dependencies.ancestors(name)
        for block in self.plan.steps:
            if not isinstance(block, SolveBlock) or needed.isdisjoint(block.targets):
                continue
            try:
                if name in block.targets or not all(target in student for target in block.head.targets):
                    unchecked = replace(block, checks=()) if _has_one_formula(block) else block
                    roots = solve_block(self.compiled, unchecked, values, lenient=True)
                    chosen = next(root for root in roots if not root.rejected)
                    values |= {block.targets[0]: chosen.compared[0][0]} if chosen.compared else chosen.values
                formulas = {step.target: step.branches[0] for step in block.tail}
                for target in block.targets:
                    if target in formulas:
                        values[target] = self.compiled.function(formulas[target])(values)
                    if target == name or target not in student:
                        values[target] = round_if_whole(self.plan.unknowns[target], values[target])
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
        tables = self.compiled.problem.tables
        for position in self.dependencies.shown:
            step = self.plan.steps[position]
            if not isinstance(step, SolveBlock):
                continue
            for formula in filter(None, (self.root(position).formula, *(inner.branches[0] for inner in step.tail))):
                if isinstance(formula, UserCall) and formula.name in tables:
                    point = [self.compiled.function(arg)(self.values) for arg in formula.args]
                    value = self.compiled.function(formula)(self.values)
                    sought = formula.backwards
                    if sought is not None:
                        point[sought], value = value, point[sought]
                    found.append(Reading(tables[formula.name], tuple(point), value, sought))
        return tuple(found)


def _has_one_formula(block: SolveBlock) -> bool:
    return isinstance(block.head, Explicit) and len(block.head.branches) == 1


@dataclass(frozen=True, eq=False)
class Section:
    """What a key works out for one part, or for a problem that has none."""

    part: Part | None
    find: tuple[str, ...]
    shown: Mapping[SolvedCase, Sequence[int]]  # the positions of its steps, in the plan of each of its cases
    names: Mapping[SolvedCase, Collection[str]]  # what it works out; a later part may have the rest of a block

    @property
    def cases(self) -> list[SolvedCase]:
        return list(self.shown)

    def works_out(self, name: str, case: SolvedCase) -> bool:
        return name in self.names.get(case, ())


@dataclass(frozen=True, eq=False)
class SolvedProblem:
    problem: Problem
    inputs: Inputs
    cases: tuple[SolvedCase, ...]
    failed: tuple[Requirement, ...]

    def labelled(self, label: str) -> SolvedCase:
        """The first case stands for what all share."""
        return next((case for case in self.cases if case.label == label), self.cases[0])

    def shared(self, name: str) -> bool:
        """Whether every case gets this unknown or verdict in the same way from the same numbers."""
        return all(_alike(name, self.cases[0], case) for case in self.cases[1:])

    def key(self, name: str, case: SolvedCase) -> str:
        """Under which a value earns points: bare if the cases share it, else with the case that works it out."""
        if self.shared(name):
            return name
        if self.problem.cases_are_parts:
            earlier = (
                c for one in self.sections for c in one.cases if one.works_out(name, c) and _alike(name, c, case)
            )
            case = next(earlier, case)
        return case.key(name)

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        """Each part has the steps that it is the first to need."""
        problem = self.problem
        found: list[Section] = []

        def is_done(name: str, case: SolvedCase) -> bool:
            earlier = (other for section in found for other in section.cases if section.works_out(name, other))
            return any(other is case or (problem.cases_are_parts and _alike(name, other, case)) for other in earlier)

        for part in problem.parts or [None]:
            shown, own = {}, {}
            for case in (c for c in self.cases if not (part and problem.cases_are_parts) or c.label == part.label):
                plan, due = case.dependencies, case.dependencies.wanted
                if part:  # the last one also has the steps that only `points` asks for
                    rest = due - plan.wanted_for(problem.find) if part is problem.parts[-1] else frozenset()
                    due = plan.wanted_for([*part.find, *rest])
                own[case] = {name for name in due if not is_done(name, case)}
                shown[case] = [k for k in plan.shown if own[case].intersection(plan.titles(case.plan.steps[k]))]
            found.append(Section(part, part.find if part else problem.find, shown, own))
        return tuple(found)


def _alike(name: str, first: SolvedCase, second: SolvedCase) -> bool:
    return first is second or (
        second.dependencies.steps_to(name) == first.dependencies.steps_to(name)
        and all(second.givens[n] == first.givens[n] for n in first.dependencies.ancestors(name) if n in first.givens)
    )
