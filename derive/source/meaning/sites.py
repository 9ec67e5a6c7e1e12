"""Every place in a problem where a formula stands."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar, cast

from derive.formula.tree import Formulation
from derive.source.spec.doubt import Site
from derive.source.spec.problem import Law, Problem

_F = TypeVar("_F", bound=Formulation)


def map_sites(problem: Problem, change: Callable[[Site, Formulation], Formulation]) -> Problem:
    """Functions come first and mistakes last. `change` must return the kind of formula that it is given."""

    def changed(site: Site, formula: _F) -> _F:
        return cast(_F, change(site, formula))

    def law(one: Law, mistake: str = "") -> Law:
        regimes = tuple(
            replace(
                regime,
                equation=changed(Site("law", one.name, k, mistake), regime.equation),
                when=regime.when and changed(Site("regime", one.name, k, mistake), regime.when),
            )
            for k, regime in enumerate(one.regimes)
        )
        return replace(one, regimes=regimes)

    functions = {n: replace(f, body=changed(Site("function", n), f.body)) for n, f in problem.functions.items()}
    laws = {name: law(one) for name, one in problem.laws.items()}
    requirements = tuple(
        replace(one, test=changed(Site("requirement", "", k), one.test)) for k, one in enumerate(problem.requirements)
    )
    verdicts = {
        name: replace(
            one,
            outcomes={
                outcome: test and changed(Site("verdict", name, k), test)
                for k, (outcome, test) in enumerate(one.outcomes.items())
            },
        )
        for name, one in problem.verdicts.items()
    }
    mistakes = {
        name: replace(one, laws={key: law(wrong, name) for key, wrong in one.laws.items()})
        for name, one in problem.mistakes.items()
    }
    return replace(
        problem, functions=functions, laws=laws, requirements=requirements, verdicts=verdicts, mistakes=mistakes
    )


def sites(problem: Problem) -> dict[Site, Formulation]:
    found: dict[Site, Formulation] = {}
    map_sites(problem, found.setdefault)
    return found
