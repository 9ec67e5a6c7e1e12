"""Which law gives which unknown, and in what order: the structure of the equations, whatever they say."""

from collections.abc import Collection, Mapping, Sequence


def match(holds: Mapping[int, Sequence[str]]) -> dict[str, int]:
    """For as many unknowns as can be, a law of their own. Earlier laws and earlier unknowns are preferred."""
    owner: dict[str, int] = {}

    def place(law: int, seen: set[str]) -> bool:
        for name in sorted(holds[law], key=lambda name: name in owner):
            if name not in seen:
                seen.add(name)
                if name not in owner or place(owner[name], seen):
                    owner[name] = law
                    return True
        return False

    for law in holds:
        place(law, set())
    return owner


def groups(holds: Mapping[int, Sequence[str]], owner: Mapping[str, int]) -> list[list[str]]:
    """The unknowns that depend on each other, each group after those that it needs."""
    needs = {name: reachable([name], {other: holds[law] for other, law in owner.items()}) for name in owner}
    found: dict[frozenset[str], list[str]] = {}
    for name in sorted(owner, key=lambda name: owner[name]):
        found.setdefault(needs[name], []).append(name)
    return [found[reach] for reach in sorted(found, key=len)]


def reachable(start: Collection[str], edges: Mapping[str, Collection[str]]) -> frozenset[str]:
    seen, stack = set(start), list(start)
    while stack:
        fresh = [name for name in edges.get(stack.pop(), ()) if name not in seen]
        seen.update(fresh)
        stack += fresh
    return frozenset(seen)
