"""The stages of a process: what holds in each, and what ends it."""

from dataclasses import replace

from derive import limits
from derive.errors import DeriveError
from derive.formula.parser import Scope, parse_expr
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.tree import Compare, Name, names
from derive.source.faults import Faults
from derive.source.spec.problem import Problem, Stage
from derive.source.values import checked_name
from derive.source.yaml.nodes import MapNode, Node


def stage_laws(stage: str, entry: MapNode) -> dict[str, Node]:
    """The first has the name of the stage, the others `stage_2` ..., and its `until` comes last as `stage_end`."""
    found = {f"{stage}_{k}" if k > 1 else stage: node for k, node in enumerate(entry.list("law"), 1)}
    return found | {f"{stage}_end" if found else stage: node for node in entry.list("until")}


def read_stages(section: MapNode, scope: Scope, faults: Faults) -> tuple[Stage, ...]:
    stages = []
    for k, name in enumerate(section.entries, 1):
        with faults:
            entry, place = section.map(name), section.key_place(name)
            laws = list(stage_laws(checked_name(name, place), entry))
            until = laws.pop() if "until" in entry else ""
            lasts, ends = (
                parse_expr(n.text, n.place, scope) if (n := entry.scalar(key)) else None for key in ("lasts", "ends")
            )
            if k < len(section.entries) and not (until or lasts or ends):
                raise DeriveError(f"nothing ends the stage `{name}`", place, "Add `lasts`, `ends` or `until`.")
            stages.append(Stage(name, tuple(laws), until, lasts, ends, place))
    if len(stages) > limits.STAGES:
        raise DeriveError(f"there are more than {limits.STAGES} stages", section.place, "Split the problem.")
    return tuple(stages)


def check_stages(problem: Problem, dimensions: Dimensions) -> None:
    x = problem.stage_variable
    for stage in problem.stages:
        if not any(unknown.of == (x,) for unknown in problem.unknowns.values()):
            remedy = "Declare the time under `variable`, and what changes with it as `{unit: ..., of: t}`."
            raise DeriveError("stages need an unknown that is a function of a variable", stage.place, remedy)
        for length in filter(None, (stage.lasts, stage.ends)):
            title = f"stage `{stage.name}`"
            replace(dimensions, title=title, place=stage.place).check(Compare((Name(x), length), ("=",)))
            if held := [
                n for n in names(length) if n in problem.variables or (n in problem.unknowns and problem.unknowns[n].of)
            ]:
                remedy = "Name a given or an unknown, such as `t_1`."
                raise DeriveError(f"`{held[0]}` has no value, so it cannot end {title}", length.place, remedy)
