"""Entries that go by the letters a, b, c: cases, parts, and the questions of parts."""

from string import ascii_lowercase

from derive import limits
from derive.errors import DeriveError
from derive.source.yaml.nodes import MapNode, Node, SeqNode, as_map

_ALPHABETS = (ascii_lowercase, "абвгдежзиклмнопрстуфхцчшщэ", "абвгдђежзијклљмнњопрстћуфх")


def lettered(node: Node | None, kind: str) -> dict[str, Node]:
    """A list, or a mapping with the letters of any alphabet in their order, by Latin letters."""
    if not isinstance(node, MapNode):
        return dict(zip(ascii_lowercase, node.items, strict=False)) if isinstance(node, SeqNode) else {}
    if len(node.entries) > limits.CASES:
        raise DeriveError(f"there are more than {limits.CASES} {kind}s", node.place, "Split the problem.")
    for k, label in enumerate(node.entries):
        if all(label.rstrip(")") != alphabet[k] for alphabet in _ALPHABETS):
            remedy = f"Name the {kind}s `a`, `b`, `c` in order, or write them as a list."
            raise DeriveError(f"{kind} number {k + 1} is called `{label}`", node.key_place(label), remedy)
    return dict(zip(ascii_lowercase, (item for _, item in node.items()), strict=False))


def part_entries(root: MapNode) -> dict[str, MapNode]:
    return {label: as_map(node) for label, node in lettered(root.get("parts"), "part").items()}
