"""Values that a file gives in vain, because options or cases that it inherits set the same name."""

from collections.abc import Iterator, Sequence

from derive.errors import DeriveError
from derive.source.spec.problem import Given, Problem
from derive.source.yaml.nodes import MapNode


def shadowed_values(section: MapNode, problem: Problem, lineage: Sequence[str]) -> Iterator[DeriveError]:
    """`lineage` names the files, the problem's own first. Within one file such an entry lends its unit and symbol."""
    for name, _ in section.items():
        place = section.key_place(name)
        ancestors = lineage[lineage.index(place.file) + 1 :]
        for setters, givens, remedy in _setters(problem, name):
            if givens and all(given and given.place.file in ancestors for given in givens):
                yield DeriveError(f"this value of `{name}` is never used: {setters} set it", place, remedy)


def _setters(problem: Problem, name: str) -> Iterator[tuple[str, list[Given | None], str]]:
    """Each thing that can set a given: how a message calls it, what it sets, and how to have one's own value."""
    for group in problem.groups.values():
        yield (
            f"the inherited options of `{group.name}`",
            [members.get(name) for members in group.options.values()],
            f"Copy `{group.name}` with its options into this file, and change or remove `{name}` in them.",
        )
    yield (
        "the inherited cases",
        [case.givens.get(name) for case in problem.cases if not problem.cases_are_parts],
        f"Copy `cases` into this file, and change or remove `{name}` in them.",
    )
