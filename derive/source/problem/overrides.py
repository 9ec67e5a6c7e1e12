"""The same laws under another question: `--set` and `--find`, and an exam file's hold on a given."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any, TypeVar

from derive.errors import DeriveError, Place, listing
from derive.formula.quantities.phasors import Phasor
from derive.formula.quantities.quantity import Quantity
from derive.source.faults import Faults
from derive.source.problem.givens import each_given, read_pick
from derive.source.problem.pools import read_given
from derive.source.problem.questions import members
from derive.source.problem.schema import NARROWING
from derive.source.problem.vector_entries import written_out
from derive.source.spec.keys import CaseKey
from derive.source.spec.problem import Case, Given, Problem, Text, Unknown
from derive.source.spec.prose import Prose
from derive.source.text.prose import slots
from derive.source.text.slot_checks import slot_faults
from derive.source.values import no_such
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map, as_scalar
from derive.source.yaml.schema import check

_T = TypeVar("_T")


def restate(problem: Problem, sets: Mapping[str, str], finds: Sequence[str], place: Place | None = None) -> Problem:
    """Messages name the flag, or `place` where the settings come from a file."""
    if not sets and not finds:
        return problem
    typed = {
        key.strip(): ScalarNode(text, place or Place(f'--set {key}="{text}"'), False) for key, text in sets.items()
    }
    section = written_out(MapNode(typed, problem.place), problem.vectors)
    nodes = {CaseKey.parse(key): as_scalar(node) for key, node in section.entries.items()}
    finds = list(dict.fromkeys(name for asked in finds for name in members(asked.strip(), problem)))
    for name in finds:
        if name not in (known := [*problem.unknowns, *problem.verdicts, *problem.givens]):
            raise no_such("quantity or verdict", name, known, Place(f"--find {name}"))
        if any(key.name == name for key in nodes):
            raise DeriveError(f"`{name}` is both set and sought", Place(f"--find {name}"), "Leave one of the two out.")
    told = list(dict.fromkeys(name for key in nodes if (name := key.name) in problem.unknowns))
    sought = [name for name in finds if name in problem.givens]
    _check_swap(_in_one_piece(problem), told, sought, nodes)

    changed = _in_one_piece(problem) if finds else problem
    for name in told:
        changed = _made_given(changed, problem.unknowns[name])
    changed = _pinned(changed, nodes)
    for name in sought:
        changed = _made_unknown(changed, name)
    changed = replace(changed, find=tuple(finds) or problem.find, references=() if nodes else problem.references)
    if told or not set(changed.find) <= set(problem.find) or (finds and problem.parts):
        changed = replace(changed, choices={}, texts={c: _reworded(t, changed) for c, t in changed.texts.items()})
    if told:
        changed = replace(changed, mistakes={})
    return replace(
        changed,
        choices={name: count for name, count in changed.choices.items() if name in changed.find},
        points={name: weight for name, weight in changed.points.items() if name not in told},
    )


def narrow(problem: Problem, node: Node) -> Problem:
    """Fix givens or options, or give them other pools."""
    check(node, NARROWING, "given")
    section = written_out(as_map(node), problem.vectors)
    for key in section.entries:
        if CaseKey.parse(key).name in problem.unknowns:
            remedy = "An exam can only change givens. For another question, write a problem that `extends` this one."
            raise DeriveError(f"`{key}` is an unknown of `{problem.id}`", section.key_place(key), remedy)
    nodes = {CaseKey.parse(key): node for key, node in section.items()}
    return replace(_pinned(problem, nodes, section.keys), references=())


def _in_one_piece(problem: Problem) -> Problem:
    return replace(problem, parts=(), cases=() if problem.cases_are_parts else problem.cases, cases_are_parts=False)


def _check_swap(problem: Problem, told: list[str], sought: list[str], nodes: Mapping[CaseKey, ScalarNode]) -> None:
    for name in told:
        place = next(node.place for key, node in nodes.items() if key.name == name)
        if problem.unknowns[name].of:
            raise DeriveError(f"`{name}` is a function and has no single value", place, "Set a given instead.")
        if CaseKey(name) not in nodes and any(CaseKey(name, case.label) not in nodes for case in problem.cases):
            raise DeriveError(f"`{name}` is set in some cases only", place, f"Set it in all, as `--set {name}=VALUE`.")
        if len(told) > len(sought):
            free = [
                given.name
                for given in problem.givens.values()
                if not given.constant and CaseKey(given.name) not in nodes
            ]
            remedy = f"For each unknown that you set, ask for a given with `--find`: {listing(free[:20])}."
            raise DeriveError(f"setting the unknown `{name}` leaves more laws than unknowns", place, remedy)
    if len(sought) > len(told):
        free = [u.name for u in problem.unknowns.values() if not u.of and u.name not in told]
        example = next((name for name in (*problem.find, *free) if name in free), "NAME")
        remedy = f"For each given that you ask for, tell the value of an unknown, as in `--set {example}=VALUE`."
        cause = f"asking for the given `{sought[-1]}` leaves more unknowns than laws"
        raise DeriveError(cause, Place(f"--find {sought[-1]}"), remedy)


def _made_given(problem: Problem, unknown: Unknown) -> Problem:
    """Its value is pinned next."""
    name, value = unknown.name, Quantity(Decimal(0), unknown.unit)
    given = Given(name, value, unknown.place, (), unknown.symbol, unknown.min, unknown.max, unknown.difference)
    laws = {k: replace(v, substitute=tuple(n for n in v.substitute if n != name)) for k, v in problem.laws.items()}
    unknowns = _without(problem.unknowns, name)
    return replace(problem, givens={**problem.givens, name: given}, unknowns=unknowns, laws=laws)


def _made_unknown(problem: Problem, name: str) -> Problem:
    given = problem.givens[name]
    unit = given.value.unit
    if name in problem.phasors or isinstance(given.value, Phasor):
        is_polar = isinstance(given.value, Phasor) and given.value.is_polar
        return _with_unknown(problem, Unknown(name, unit, given.place, given.symbol, complex=True, polar=is_polar))
    positive = not unit.offset and given.value.digits > 0 and all(value.si.real >= 0 for value in given.extremes)
    low = given.min or (Quantity(Decimal(0), unit) if positive else None)
    unknown = Unknown(
        name, unit, given.place, given.symbol, low, given.max, guess=given.value, difference=given.difference
    )
    return _with_unknown(problem, unknown)


def _with_unknown(problem: Problem, unknown: Unknown) -> Problem:
    name = unknown.name
    problem = each_given(problem, lambda givens: _without(givens, name))
    cases = problem.cases if any(case.givens or case.picks for case in problem.cases) else ()
    return replace(problem, unknowns={**problem.unknowns, name: unknown}, cases=cases)


def _pinned(problem: Problem, nodes: Mapping[CaseKey, Node], places: Mapping[str, Place] | None = None) -> Problem:
    """Options first and single cases last, so that the narrower setting wins."""
    faults, groups = Faults(), problem.groups
    for key in sorted(nodes, key=lambda key: (key.name not in groups, bool(key.label))):
        with faults:
            (name, label), node = key, nodes[key]
            place = (places or {}).get(str(key), node.place)
            labels = [case.label for case in problem.cases]
            if name not in problem.givens and name not in groups:
                raise no_such("given", name, [*problem.givens, *groups, *problem.unknowns], place)
            if label and label not in labels:
                raise no_such("case", label, labels, place)
            problem = (_picked if name in groups else _valued)(problem, name, label, node)
    faults.raise_any()
    return problem


def _picked(problem: Problem, name: str, label: str, node: Node) -> Problem:
    group = problem.groups[name]
    listed = [node] if isinstance(node, ScalarNode) else list(as_map(node).scalars("choose"))
    if not listed or (isinstance(node, MapNode) and node.without("choose")):
        raise DeriveError(f"`{name}` has options", node.place, "Name one of them, or several under `choose`.")
    picks = [read_pick(one, group.options) for one in listed]
    if label or (not problem.cases_are_parts and any(name in case.picks for case in problem.cases)):
        if len(picks) > 1:
            raise DeriveError(f"each case takes one option of `{name}`", node.place, "Name one.")

        def pick(case: Case) -> str:
            return picks[0] if label in ("", case.label) else case.picks.get(name, next(iter(group.options)))

        cases = [
            case
            if problem.cases_are_parts and case.label != label
            else replace(case, picks={**case.picks, name: pick(case)})
            for case in problem.cases
        ]
        return replace(problem, cases=tuple(cases))
    in_parts = [case.picks[name] for case in problem.cases if case.picks.get(name, picks[0]) not in picks]
    options = {option: group.options[option] for option in (*picks, *in_parts)}
    group = replace(group, options=options, undrawn=frozenset(in_parts))
    return replace(
        problem, groups={**problem.groups, name: group}, givens={**problem.givens, **group.options[picks[0]]}
    )


def _valued(problem: Problem, name: str, label: str, node: Node) -> Problem:
    base = problem.givens[name]
    pinned = read_given(name, node, base.place, base)
    if label and problem.cases_are_parts:
        cases = [replace(c, givens={**c.givens, name: pinned}) if c.label == label else c for c in problem.cases]
        return replace(problem, cases=tuple(cases))
    if label:
        cases = [
            replace(
                case, givens={**case.givens, name: pinned if case.label == label else _in(problem, case, name, node)}
            )
            for case in problem.cases
        ]
        return replace(problem, cases=tuple(cases))

    def put(givens: Mapping[str, Given]) -> Mapping[str, Given]:
        return {**givens, name: pinned} if name in givens else givens

    changed = each_given(problem, put)
    return replace(changed, cases=problem.cases) if problem.cases_are_parts else changed


def _in(problem: Problem, case: Case, name: str, node: Node) -> Given:
    """The given as this case has it now."""
    group = next((g for g in problem.groups.values() if name in next(iter(g.options.values()))), None)
    if name in case.givens or group is None:
        return case.givens.get(name) or problem.givens[name]
    if group.name not in case.picks and len(group.options) > 1:
        cause = f"`{name}` is drawn with `{group.name}`, for all cases at once"
        raise DeriveError(cause, node.place, f"Set it for all cases, or set `{group.name}` too.")
    return group.options[case.picks.get(group.name, next(iter(group.options)))][name]


def _reworded(text: Text, problem: Problem) -> Text:
    """Without the old question, and without any sentence that speaks of a case or a row that is gone."""
    cells = {f"{stem}_{k + 1}": s.name for s in problem.series.values() for stem in s.columns for k in range(s.length)}
    broken = {("table", series) for cell, series in cells.items() if cell in problem.unknowns}

    def fits(prose: Prose) -> bool:
        faults = slot_faults(prose, problem, problem.figures, on_paper=False)
        return not any(faults) and not any(slot.path in broken for slot in slots(prose))

    kept: dict[str, Any] = {
        key: {name: prose for name, prose in getattr(text, key).items() if fits(prose)}
        for key in ("steps", "roots", "captions")
    }
    approach = text.approach if fits(text.approach) else ()
    return replace(text, statement=(), parts={}, conclusion=(), approach=approach, **kept)


def _without(entries: Mapping[str, _T], name: str) -> dict[str, _T]:
    return {key: value for key, value in entries.items() if key != name}
