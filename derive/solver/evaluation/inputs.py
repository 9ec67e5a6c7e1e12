"""The numbers and options of one variant of a problem."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from derive.formula.quantities.phasors import Value
from derive.source.spec.keys import CaseKey
from derive.source.spec.problem import Given, Problem

Pick = Callable[[str, int], int]


@dataclass(frozen=True)
class Inputs:
    """Only what the cases set has a label in its key. It comes last, and so replaces a value without one."""

    values: Mapping[CaseKey, Value]
    picks: Mapping[CaseKey, str]

    def givens_of(self, label: str) -> dict[str, Value]:
        return {key.name: value for key, value in self.values.items() if key.label in ("", label)}

    def picks_of(self, label: str) -> dict[str, str]:
        return {key.name: option for key, option in self.picks.items() if key.label in ("", label)}


def choose_inputs(problem: Problem, pick: Pick | None = None) -> Inputs:
    """The defaults, or what `pick(key, count)` chooses from each pool."""

    def value(key: CaseKey, given: Given) -> Value:
        if not pick or not given.pool:
            return given.value
        drawn = str(key._replace(name=drawn_with(problem, given)))
        if (drawn, len(given.pool)) not in chosen:
            chosen[drawn, len(given.pool)] = pick(drawn, len(given.pool))
        return given.pool[chosen[drawn, len(given.pool)]]

    chosen: dict[tuple[str, int], int] = {}
    picks: dict[CaseKey, str] = {}
    givens = dict(problem.givens)
    by_cases = {group for case in problem.cases for group in case.picks if not problem.cases_are_parts}
    for group in problem.groups.values():
        if group.name not in by_cases:
            options = group.drawn
            option = picks[CaseKey(group.name)] = options[pick(group.name, len(options)) if pick else 0]
            givens |= group.options[option]

    values: dict[CaseKey, Value] = {}
    for case in problem.cases:
        own: dict[str, Given] = {}
        for name, option in case.picks.items():
            picks[CaseKey(name, case.label)] = option
            own |= problem.groups[name].options[option]
        for name, given in {**own, **case.givens}.items():
            if not problem.cases_are_parts:
                givens.pop(name, None)
            key = CaseKey(name, case.label)
            values[key] = value(key, given)
    return Inputs({CaseKey(name): value(CaseKey(name), given) for name, given in givens.items()} | values, picks)


def drawn_with(problem: Problem, given: Given) -> str:
    """`choose` takes a whole vector, where a `range` draws each component by itself."""
    vector = problem.vector_of(given.name) if isinstance(given.pool, tuple) else None
    return vector.name if vector else given.name
