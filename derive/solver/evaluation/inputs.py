"""The numbers and options of one variant of a problem."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from derive.formula.quantity import Quantity
from derive.source.spec.problem import Given, Problem

Pick = Callable[[str, int], int]


@dataclass(frozen=True)
class Inputs:
    """Keyed by name, or by `name.case` for what the cases set."""

    values: Mapping[str, Quantity]
    picks: Mapping[str, str]


def choose_inputs(problem: Problem, pick: Pick | None = None) -> Inputs:
    """The defaults, or what `pick(key, count)` chooses from each pool."""

    def value(key: str, given: Given) -> Quantity:
        return given.pool[pick(key, len(given.pool))] if pick and given.pool else given.value

    picks: dict[str, str] = {}
    givens = dict(problem.givens)
    by_cases = {group for case in problem.cases for group in case.picks}
    for group in problem.groups.values():
        if group.name not in by_cases:
            options = list(group.options)
            picks[group.name] = options[pick(group.name, len(options)) if pick else 0]
            givens |= group.options[picks[group.name]]

    values: dict[str, Quantity] = {}
    for case in problem.cases:
        own: dict[str, Given] = {}
        for name, option in case.picks.items():
            picks[f"{name}.{case.label}"] = option
            own |= problem.groups[name].options[option]
        for name, given in {**own, **case.givens}.items():
            givens.pop(name, None)
            values[f"{name}.{case.label}"] = value(f"{name}.{case.label}", given)
    return Inputs({name: value(name, given) for name, given in givens.items()} | values, picks)


def of_case(keyed: Mapping[str, object], label: str) -> dict[str, str]:
    """For each name, the key under which this case finds it."""
    return {key.partition(".")[0]: key for key in keyed if key.partition(".")[2] in ("", label)}
