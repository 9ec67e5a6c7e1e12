"""Laws, the mistakes that change them, and the tests of requirements and verdicts."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula.parser import Scope, parse_equation, parse_test
from derive.formula.quantities.quantity import Unit
from derive.formula.tree import Bare, Equation, Expr, Name, Test, UserCall, map_children, walk
from derive.source.faults import Faults
from derive.source.problem.stages import stage_laws
from derive.source.spec.problem import Law, Mistake, Problem, Regime, Requirement, Verdict
from derive.source.values import checked_name, no_such, read_unit
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, as_map, as_scalar


def law_entries(root: MapNode) -> MapNode:
    """Laws in a list are called `law_1`, `law_2` ... Those of the stages come last."""
    if isinstance(listed := root.get("laws"), SeqNode):
        section = MapNode({f"law_{k}": node for k, node in enumerate(listed.items, 1)}, listed.place)
        section = replace(section, keys={name: node.place for name, node in section.entries.items()})
    else:
        section = root.map("laws")
    staged = {
        name: node
        for stage, entry in root.map("stages").items()
        for name, node in stage_laws(stage, as_map(entry)).items()
    }
    for name in (name for name in staged if name in section):
        raise DeriveError(f"`{name}` is the name of a law and of a stage", staged[name].place, "Rename one of them.")
    places = {name: node.place for name, node in staged.items()}
    return MapNode({**section.entries, **staged}, section.place, {**section.keys, **places})


def read_laws(section: MapNode, scope: Scope, unknowns: Collection[str], faults: Faults) -> dict[str, Law]:
    if len(section.entries) > limits.LAWS:
        raise DeriveError(f"there are more than {limits.LAWS} laws", section.place, "Split the problem.")
    laws = {}
    for name, node in section.items():
        with faults:
            if "." in name:
                raise DeriveError("the name of a law cannot hold a dot", section.key_place(name), "Use `_` instead.")
            laws[name] = _law(Law(name, (), section.key_place(name)), node, scope, unknowns)
    return laws


def regime_names(node: Node) -> list[str]:
    forms = node.entries["law"] if isinstance(node, MapNode) else node
    if not isinstance(forms, SeqNode):
        return [""]
    return [as_map(item).text("name", f"regime_{k}") for k, item in enumerate(forms.items, 1)]


def read_mistake(
    name: str, section: MapNode, laws: Mapping[str, Law], scope: Scope, unknowns: Collection[str]
) -> Mistake:
    """A changed law keeps the `units` and the other settings of the right one, unless it is a mapping itself."""
    changed, entries = {}, section.map(name)
    for law, node in entries.items():
        if law not in laws:
            raise no_such("law", law, laws, entries.key_place(law))
        start = replace(laws[law], place=entries.key_place(law), substitute=())
        changed[law] = _law(replace(start, units={}) if isinstance(node, MapNode) else start, node, scope, unknowns)
    return Mistake(name, changed, section.key_place(name))


def read_requirement(node: ScalarNode, scope: Scope) -> Requirement:
    return Requirement(parse_test(node.text, node.place, scope), " ".join(node.text.split()), node.place)


def read_verdict(name: str, entry: MapNode, place: Place, scope: Scope) -> Verdict:
    tests = _tests([as_scalar(node) for _, node in entry.items()], scope)
    return Verdict(checked_name(name, place), dict(zip(entry.entries, tests, strict=True)), place)


def read_units(section: MapNode, used: Collection[str]) -> dict[str, Unit]:
    for name in section.entries:
        if name not in used:
            remedy = "`units` lists names of the formula, each with the unit in which it is put in."
            raise DeriveError(f"`{name}` does not occur in this formula", section.key_place(name), remedy)
    return {name: read_unit(as_scalar(node)) for name, node in section.items()}


def mentioned(*trees: Any) -> set[str]:
    return {n.id if isinstance(n, Name) else n.name for t in trees for n in walk(t) if isinstance(n, Name | UserCall)}


def in_units(node: Expr, units: Mapping[str, Unit]) -> Expr:
    """The arguments of a function or a table remain quantities."""
    if isinstance(node, Name | UserCall):
        unit = units.get(node.id if isinstance(node, Name) else node.name)
        return Bare(node, unit, place=node.place) if unit else node
    return map_children(node, lambda child: in_units(child, units))


def _law(start: Law, node: Node, scope: Scope, unknowns: Collection[str]) -> Law:
    entry = node if isinstance(node, MapNode) else MapNode({"law": node}, node.place)
    regimes = _regimes(entry.entries["law"], scope)
    used = mentioned(*(regime.equation for regime in regimes))
    units = read_units(entry.map("units"), used) or {name: u for name, u in start.units.items() if name in used}
    for key in ("substitute", "time_constant", "steady"):
        for named in entry.scalars(key):
            if named.text not in unknowns:
                raise no_such("unknown", named.text, unknowns, named.place)
    if units:
        regimes = tuple(replace(r, equation=r.equation.map(lambda side: in_units(side, units))) for r in regimes)
    words: dict[str, Any] = {key: entry.text(key) for key in ("method", "steady") if key in entry}
    if "time_constant" in entry:
        words["time_constants"] = tuple(named.text.strip() for named in entry.scalars("time_constant"))
    substitute = tuple(named.text for named in entry.scalars("substitute"))
    return replace(start, regimes=regimes, units=units, substitute=substitute, **words)


def _regimes(node: Node, scope: Scope) -> tuple[Regime, ...]:
    if not isinstance(node, SeqNode):
        return (Regime("", parse_equation(as_scalar(node).text, node.place, scope), None),)
    entries = [as_map(item) for item in node.items]
    regimes: dict[str, Regime] = {}
    tests = _tests([entry.required("when") for entry in entries], scope)
    for name, entry, when in zip(regime_names(node), entries, tests, strict=True):
        law = entry.required("law")
        if name in regimes:
            raise DeriveError(f"two regimes are called `{name}`", entry.key_place("name"), "Rename one of them.")
        regimes[name] = Regime(name, parse_equation(law.text, law.place, scope), when)
    return tuple(regimes.values())


def _tests(nodes: list[ScalarNode], scope: Scope) -> list[Test | None]:
    for node in nodes[:-1]:
        if node.text.strip() == "otherwise":
            raise DeriveError("nothing after `otherwise` can ever apply", node.place, "Put it last.")
    return [None if node.text.strip() == "otherwise" else parse_test(node.text, node.place, scope) for node in nodes]


def formulas(problem: Problem) -> Iterator[Expr | Equation | Test]:
    """Every formula but the bodies of functions."""
    for law in (*problem.laws.values(), *(law for one in problem.mistakes.values() for law in one.laws.values())):
        for regime in law.regimes:
            yield from filter(None, (regime.equation, regime.when))
    yield from (length for stage in problem.stages for length in (stage.lasts, stage.ends) if length)
    yield from (requirement.test for requirement in problem.requirements)
    yield from (test for verdict in problem.verdicts.values() for test in verdict.outcomes.values() if test)
