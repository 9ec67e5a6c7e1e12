"""A YAML file as a tree in which every scalar is still text and knows where it stands.

The typed accessors are for nodes that have passed `shapes.check`. An entry that is empty or `null` counts as absent.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from derive.errors import DeriveError, Place

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass(frozen=True, slots=True)
class ScalarNode:
    """`place.within(offset, width)` finds a stretch of `text` in the file, also inside quotes and blocks."""

    text: str
    place: Place
    plain: bool = True  # neither quoted nor a block
    comment: Place | None = None  # a `#` that ended a plain scalar

    @property
    def is_null(self) -> bool:
        return self.plain and self.text in ("", "~", "null", "Null", "NULL")

    def flag(self) -> bool:
        if self.text.lower() not in _FLAGS:
            raise DeriveError(f"`{self.text}` is neither `true` nor `false`", self.place, "Write one of the two.")
        return _FLAGS[self.text.lower()]

    def whole(self) -> int:
        if not re.fullmatch(r"[-+]?[0-9]{1,30}", self.text.strip()):
            raise DeriveError(f"`{self.text}` is not a whole number", self.place, "Write digits only, as in `4`.")
        return int(self.text)

    def number(self) -> float:
        """A plain number with either decimal mark."""
        text = self.text.strip().replace(",", ".").replace("−", "-")
        if not re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?", text) or math.isinf(float(text)):
            raise DeriveError(f"`{self.text}` is not a number", self.place, "Write it without a unit, as in `2.5`.")
        return float(text)


@dataclass(frozen=True, slots=True)
class SeqNode:
    items: tuple["Node", ...]
    place: Place
    doubt: Place | None = None  # a comma between digits that may as well be a decimal mark as a separator


@dataclass(frozen=True, slots=True)
class MapNode:
    entries: Mapping[str, "Node"]
    place: Place
    keys: Mapping[str, Place] = field(default_factory=dict)

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def __bool__(self) -> bool:
        return bool(self.entries)

    def get(self, key: str) -> "Node | None":
        node = self.entries.get(key)
        return None if node is None or is_null(node) else node

    def items(self) -> Iterator[tuple[str, "Node"]]:
        return ((key, node) for key, node in self.entries.items() if not is_null(node))

    def key_place(self, key: str) -> Place:
        return self.keys.get(key, self.place)

    def without(self, *keys: str) -> "MapNode":
        return replace(self, entries={key: node for key, node in self.entries.items() if key not in keys})

    def scalar(self, key: str) -> ScalarNode | None:
        node = self.get(key)
        return None if node is None else as_scalar(node)

    def required(self, key: str) -> ScalarNode:
        if (node := self.scalar(key)) is None:
            raise DeriveError(f"`{key}` is missing", self.place, f"Add `{key}:` here.")
        return node

    def text(self, key: str, default: str = "") -> str:
        node = self.scalar(key)
        return node.text.strip() if node else default

    def flag(self, key: str) -> bool | None:
        node = self.scalar(key)
        return node.flag() if node else None

    def whole(self, key: str) -> int | None:
        node = self.scalar(key)
        return node.whole() if node else None

    def number(self, key: str) -> float | None:
        node = self.scalar(key)
        return node.number() if node else None

    def map(self, key: str) -> "MapNode":
        """Empty where the key is absent."""
        node = self.get(key)
        return MapNode({}, self.key_place(key)) if node is None else as_map(node)

    def list(self, key: str) -> tuple["Node", ...]:
        """Empty where the key is absent; a lone entry is a list of one."""
        node = self.get(key)
        return () if node is None else node.items if isinstance(node, SeqNode) else (node,)

    def scalars(self, key: str) -> tuple[ScalarNode, ...]:
        return tuple(map(as_scalar, self.list(key)))


Node = ScalarNode | SeqNode | MapNode


def is_null(node: Node) -> bool:
    return isinstance(node, ScalarNode) and node.is_null


def as_scalar(node: Node) -> ScalarNode:
    if not isinstance(node, ScalarNode):
        raise DeriveError("a single value is expected here", node.place, "If this is text, put it in 'single quotes'.")
    return node


def as_map(node: Node) -> MapNode:
    if not isinstance(node, MapNode):
        raise DeriveError("entries of the form `name: value` are expected here", node.place, "Check the indentation.")
    return node


def texts_in(node: Node) -> Iterator[str]:
    if isinstance(node, ScalarNode):
        yield node.text
    else:
        for inner in node.items if isinstance(node, SeqNode) else node.entries.values():
            yield from texts_in(inner)
