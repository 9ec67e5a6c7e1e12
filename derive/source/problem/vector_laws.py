"""A problem's laws and tests in components. Each law remembers the form in which it was written."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from derive.errors import DeriveError
from derive.formula.parser import Scope
from derive.formula.tree import Expr, UserCall, map_children, map_test
from derive.formula.vectors import Components, inferred_sizes
from derive.source.faults import Faults
from derive.source.problem.functions import read_function, refuse_blowup, refuse_recursion
from derive.source.problem.laws import formulas, law_entries, read_laws
from derive.source.problem.vector_entries import AXES
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Law, Problem
from derive.source.yaml.nodes import MapNode, texts_in


def in_components(problem: Problem, faults: Faults) -> Problem:
    vectors = {name: vector.components for name, vector in problem.vectors.items()}
    components = Components(vectors, problem.place)

    def opened(node: Expr) -> Expr:
        """With the functions written out that take or give vectors."""
        node = map_children(node, opened)
        whole = inline(problem, node) if isinstance(node, UserCall) else node
        return whole if components.are_in(whole) else node

    def scalar(node: Expr) -> Expr:
        return components.scalar(opened(node))

    def laws(written: Mapping[str, Law]) -> dict[str, Law]:
        found: dict[str, Law] = {}
        for law in written.values():
            with faults:
                found |= each_component(law)
        return found

    def each_component(law: Law) -> dict[str, Law]:
        regimes = [replace(regime, when=regime.when and map_test(regime.when, scalar)) for regime in law.regimes]
        equations = [replace(r.equation.map(opened), meant=r.equation.meant) for r in regimes]
        if not any(map(components.are_in, equations)):
            return {law.name: replace(law, regimes=tuple(regimes))}
        parts = list(map(components.of_equation, equations))
        if len(set(map(len, parts))) > 1:
            raise DeriveError(f"the regimes of `{law.name}` differ in their components", law.place, "Make them alike.")
        found: dict[str, Law] = {}
        for axis, column in zip(AXES, zip(*parts, strict=True), strict=False):
            name = f"{law.name} ({axis})" if found else law.name
            own = tuple(replace(r, equation=part, written=r.equation) for r, part in zip(regimes, column, strict=True))
            found[name] = replace(law, name=name, regimes=own, origin=law.name, role="component")
        return found

    everything = [*formulas(problem), *(function.body for function in problem.functions.values())]
    if not any(map(components.are_in, everything)):
        return problem
    expanded = laws(problem.laws)
    mistakes = {name: replace(one, laws=laws(one.laws)) for name, one in problem.mistakes.items()}
    problem = replace(problem, laws=expanded, mistakes=mistakes)
    with faults:
        stages = tuple(
            replace(
                stage,
                laws=tuple(name for name, law in expanded.items() if (law.origin or name) in stage.laws),
                lasts=stage.lasts and scalar(stage.lasts),
                ends=stage.ends and scalar(stage.ends),
            )
            for stage in problem.stages
        )
        requirements = tuple(replace(one, test=map_test(one.test, scalar)) for one in problem.requirements)
        verdicts = {
            name: replace(one, outcomes={key: test and map_test(test, scalar) for key, test in one.outcomes.items()})
            for name, one in problem.verdicts.items()
        }
        problem = replace(problem, stages=stages, requirements=requirements, verdicts=verdicts)
    return problem


def sizes_of_unknowns(root: MapNode, problem: Problem, scope: Scope) -> dict[str, int]:
    """Of the unknowns that are vectors, as declared or as the laws make them. Faults are left to the real reading."""
    section = root.map("unknown")
    known = {name: len(vector.components) for name, vector in problem.vectors.items()}
    known |= {
        name: size for name, node in section.items() if isinstance(node, MapNode) and (size := node.whole("vector"))
    }
    if not known and not any(
        "vector(" in text for key in ("laws", "functions") for text in texts_in(root.entries.get(key, section))
    ):
        return {}
    parts = {
        f"{stem}_{axis}{row}": name
        for name in section.entries
        for axis in AXES
        for stem, row in ((name, ""), (name.rpartition("_")[0], "_" + name.rpartition("_")[2]))
    }
    called = {part: scope.callables[name] for part, name in parts.items() if name in scope.callables}
    scope, faults = replace(scope, names=[*scope.names, *parts], callables={**scope.callables, **called}), Faults()
    functions = {}
    for key, node in root.map("functions").items():
        with faults:
            function = read_function(key, node, root.place, scope)
            functions[function.name] = function
    equations = [
        r.equation for law in read_laws(law_entries(root), scope, section.entries, faults).values() for r in law.regimes
    ]
    with faults:
        refuse_recursion(functions)
        for equation in equations:
            refuse_blowup(equation, functions, problem.place)
        equations = [one.map(partial(inline, replace(problem, functions=functions))) for one in equations]
    return inferred_sizes(equations, known, section.entries)
