"""The signs that a problem's file vouches for."""

from derive.source.spec.problem import Problem


def declared_signs(problem: Problem) -> dict[str, int]:
    """A given has the sign of all its values, and an unknown that of its limits. A variable is positive."""
    found: dict[str, set[int]] = {}
    options = [members for group in problem.groups.values() for members in group.options.values()]
    for givens in (problem.givens, *options, *(case.givens for case in problem.cases)):
        for name, given in givens.items():
            values = [value.si.real for value in given.extremes]
            found.setdefault(name, set()).update(1 if value > 0 else -1 for value in values if value)
    signs = {name: 0 if len(ways) > 1 else min(ways, default=1) for name, ways in found.items()}
    for name, unknown in problem.unknowns.items():
        low, high = unknown.limits
        signs[name] = 1 if low >= 0 else -1 if high <= 0 else 0
    return signs | dict.fromkeys(problem.phasors, 0)
