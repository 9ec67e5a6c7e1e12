"""Finding a problem's file, and laying it over the problems that it extends."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from derive import limits
from derive.errors import DeriveError, Place
from derive.source.bank import SUFFIXES, is_path, not_found, problem_paths
from derive.source.folders import Folders
from derive.source.problem.lettered import part_entries
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, as_map, is_null
from derive.source.yaml.read import read_nodes

_DECLARING = ("given", "unknown", "variable")
_REPLACED = ("cases", "parts", "stages")


@dataclass(frozen=True)
class Merged:
    root: MapNode
    files: tuple[Path, ...]  # the problem's own first
    lineage: tuple[str, ...]  # the same files, as places name them


def named_in_file(ref: str, start: Path, folders: Folders, bank: Path, place: Place | None, but: Path | None) -> Path:
    """The problem that a file in the folder `start` names. A copy of a bundled problem may extend its namesake."""
    if is_path(ref):
        return folders.find(ref if ref.lower().endswith(SUFFIXES) else f"{ref}.yaml", start, place)
    beside = {path.stem: path for suffix in SUFFIXES for path in start.glob(f"*{suffix}")}
    bundled = problem_paths(bank)
    if ref in beside and (beside[ref].resolve() != but or ref not in bundled):
        return folders.find(beside[ref].name, start, place)
    if ref in bundled:
        return Folders((bank,)).find(bundled[ref].name, bundled[ref].parent, place)
    raise not_found(ref, [*bundled, *beside], "problem", place)


def merged(path: Path, folders: Folders, bank: Path, newest: int, chain: tuple[Path, ...] = ()) -> Merged:
    root, own = read_nodes(path), path.resolve()
    if isinstance(version := root.get("format"), ScalarNode) and version.whole() > newest:
        cause = f"the file is in format {version.text}, and this version of derive reads up to {newest}"
        raise DeriveError(cause, version.place, "Install a newer version of derive.")
    if (ref := root.scalar("extends")) is None:
        return Merged(root, (own,), (root.place.file,))
    parent = named_in_file(ref.text.strip(), own.parent, folders, bank, ref.place, own)
    chain = (*chain, own)
    if parent in chain:
        circle = " → ".join(file.stem for file in (*chain[chain.index(parent) :], parent))
        raise DeriveError(f"`extends` goes round in a cycle: {circle}", ref.place, "Remove one of these `extends`.")
    if len(chain) > limits.EXTENDS_DEPTH:
        cause = f"more than {limits.EXTENDS_DEPTH} problems extend one another"
        raise DeriveError(cause, ref.place, "Extend the first of them directly.")
    base = merged(parent, folders, bank, newest, chain)
    return Merged(_problem_over(base.root, root), (own, *base.files), (root.place.file, *base.lineage))


def _problem_over(base: MapNode, own: MapNode) -> MapNode:
    declared = [name for key in _DECLARING if isinstance(part := own.get(key), MapNode) for name, _ in part.items()]
    entries = dict(base.without("reference").entries)
    for key in _DECLARING:
        if isinstance(part := entries.get(key), MapNode):
            again = own.get(key)
            entries[key] = part.without(*(n for n in declared if not (isinstance(again, MapNode) and n in again)))
    written = dict(part.items()) if isinstance(part := own.get("text"), MapNode) else {}
    restated = any(isinstance(text, MapNode) and "statement" in text for text in written.values())
    if restated and isinstance(texts := entries.get("text"), MapNode):
        # The other languages would go on asking the old question.
        entries["text"] = texts.without(*(code for code in texts.entries if code not in written))

    if "parts" in own:
        entries.pop("find", None)
    elif "parts" in base and _ends_parts(base, own, written):
        entries = _without_parts(entries, declared)
    if isinstance(texts := entries.get("text"), MapNode) and (restated or "parts" in own):
        # The questions of the parts belong to the old statement, unless the parts are the same.
        is_alike = "parts" in own and not restated and part_entries(own).keys() == part_entries(base).keys()
        bare = {code: as_map(text).without("parts") for code, text in texts.items()}
        entries["text"] = texts if is_alike else replace(texts, entries=bare)

    def section(key: str, old: Node, new: Node) -> Node:
        return new if key in _REPLACED else _over(old, new, _deeper(2 if key == "text" else 0))

    root = _over(replace(base, entries=entries), own, section)
    assert isinstance(root, MapNode)
    return root


def _ends_parts(base: MapNode, own: MapNode, texts: Mapping[str, Node]) -> bool:
    """Whether the file asks in one piece: by a statement without parts, by another `find`, or by `parts: null`."""
    asked = {node.text.strip() for part in part_entries(base).values() for node in part.scalars("find")}
    sought = {node.text.strip() for node in own.list("find") if isinstance(node, ScalarNode)}
    restated = any(isinstance(text, MapNode) and "statement" in text and "parts" not in text for text in texts.values())
    return restated or sought not in (set(), asked) or "parts" in own.entries


def _without_parts(entries: Mapping[str, Node], declared: Collection[str]) -> dict[str, Node]:
    """What the parts ask for and their further givens pass to the problem itself."""
    root = MapNode(entries, entries["parts"].place)
    parts, given = part_entries(root).values(), root.map("given")
    for section in (part.map("given").without(*declared) for part in parts):
        further = section.without(*given.entries)
        given = MapNode({**given.entries, **further.entries}, given.place, {**further.keys, **given.keys})
    find = SeqNode(tuple(node for part in parts for node in part.list("find")), root.place)
    return {**root.without("parts").entries, "given": given, "find": find}


def _deeper(levels: int) -> Callable[[str, Node, Node], Node]:
    return lambda _, old, new: _over(old, new, _deeper(levels - 1)) if levels else new


def _over(base: Node, own: Node, both: Callable[[str, Node, Node], Node]) -> Node:
    """`both` settles an entry that the two have in common."""
    if isinstance(own, SeqNode | ScalarNode) or not isinstance(base, MapNode):
        return own
    entries = dict(base.entries)
    for key, node in own.entries.items():
        if key not in entries:
            entries[key] = node
        elif is_null(node):
            del entries[key]
        else:
            entries[key] = both(key, entries[key], node)
    return MapNode(entries, own.place, {**base.keys, **own.keys})
