"""Changing one entry of a YAML file as text, so that all else stays as it was typed, comments included.

A round-trip YAML library would misread what this format allows, such as `{points: 2,5}`.
"""

import json
import re
from collections.abc import Sequence
from contextlib import suppress

from derive.errors import DeriveError, Place
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, is_null
from derive.source.yaml.read import parse_nodes

Plain = str | list["Plain"] | dict[str, "Plain"] | None

_BARE = re.compile(r"(?!null$|Null$|NULL$)(?:\w|\.\.?/)[\w ./()^*+-]*(?<! )")
_COMMENT = re.compile(r"""(?:"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|[^#]|(?<=\S)#)*(#.*)?""")


def plain(node: Node | None) -> Plain:
    if node is None or is_null(node):
        return None
    if isinstance(node, ScalarNode):
        return node.text
    return (
        {key: plain(one) for key, one in node.entries.items()}
        if isinstance(node, MapNode)
        else [*map(plain, node.items)]
    )


def with_entry(text: str, file: str, keys: Sequence[str], value: Plain) -> str:
    """With the entry under these keys set, or removed if the value is None."""
    expected = _changed(plain(parse_nodes(text, file)), keys, value)
    return _verified(_put(_lines(text), keys, expected), file, expected)


def with_items(text: str, file: str, key: str, items: Sequence[tuple[int | None, Plain]]) -> str:
    """With a new list under a top key. Each item names the position that it had, and takes its comments along."""
    root = plain(parse_nodes(text, file))
    assert isinstance(root, dict)
    old, lines, values = root.get(key), _lines(text), [value for _, value in items]
    start, end = _extent(lines, key) or (0, 0)
    body = lines[start + 1 : end]
    indent = min((_indent(line) for line in body if _is_content(line)), default=2)
    firsts = [k for k, line in enumerate(body) if _indent(line) == indent and line.lstrip().startswith("-")]
    if not isinstance(old, list) or len(firsts) != len(old) or not old or not items:
        return with_entry(text, file, [key], values)
    ends = [
        max(k for k in range(first, after) if _is_content(body[k])) + 1
        for first, after in zip(firsts, [*firsts[1:], len(body)], strict=True)
    ]
    chunks = [body[before:after] for before, after in zip([0, *ends], ends, strict=False)]

    def chunk(position: int | None, value: Plain) -> list[str]:
        if position is not None and old[position] == value:
            return chunks[position]
        return _in_place_of([] if position is None else chunks[position], [f"{' ' * indent}- {_flow(value)}"])

    changed = [*lines[: start + 1], *(line for item in items for line in chunk(*item)), *lines[end:]]
    return _verified(changed, file, root | {key: values})


def _put(lines: list[str], keys: Sequence[str], tree: Plain) -> list[str]:
    """`tree` is what these lines are to hold."""
    key, indent = keys[0], " " * min((_indent(line) for line in lines if _is_content(line)), default=0)
    own = tree.get(key) if isinstance(tree, dict) else None
    if (extent := _extent(lines, key)) is None:
        at = max((k + 1 for k, line in enumerate(lines) if _is_content(line)), default=len(lines))
        return [*lines[:at], *_block(key, own, indent), *lines[at:]]
    start, end = extent
    is_block = end > start + 1 and _without_comment(lines[start]).rstrip().endswith(":")
    if len(keys) > 1 and is_block and own and not lines[start + 1].lstrip().startswith("{"):
        return [*lines[: start + 1], *_put(lines[start + 1 : end], keys[1:], own), *lines[end:]]
    return [*lines[:start], *_in_place_of(lines[start:end], _block(key, own, indent)), *lines[end:]]


def _block(key: str, value: Plain, indent: str) -> list[str]:
    if value is None:
        return []
    if isinstance(value, dict) and len(_flow(value)) > 60:
        return [f"{indent}{_flow(key)}:", *(line for k, one in value.items() for line in _block(k, one, indent + "  "))]
    if isinstance(value, list) and any(isinstance(one, dict) for one in value):
        return [f"{indent}{_flow(key)}:", *(f"{indent}  - {_flow(one)}" for one in value)]
    return [f"{indent}{_flow(key)}: {_flow(value)}"]


def _flow(value: Plain) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(one)}" for key, one in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return value if value and _BARE.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def _in_place_of(old: Sequence[str], new: list[str]) -> list[str]:
    """The comment after the first line stays there, and the others go above."""
    first = next((line for line in old if _is_content(line)), "")
    beside = first[len(_without_comment(first).rstrip()) :] if new and _without_comment(first) != first else ""
    others = [line[len(_without_comment(line)) :] for line in old if not (beside and line is first)]
    indent = " " * _indent(first)
    return [*(indent + comment for comment in others if comment), *([new[0] + beside, *new[1:]] if new else [])]


def _extent(lines: Sequence[str], key: str) -> tuple[int, int] | None:
    """From the line of the key to the last one of its value."""
    indent = min((_indent(line) for line in lines if _is_content(line)), default=0)
    heads = [
        k
        for k, line in enumerate(lines)
        if _is_content(line) and _indent(line) == indent and line.lstrip()[0] not in "-]}"
    ]
    start = next((k for k in heads if re.match(rf"""\s*["']?{re.escape(key)}["']?\s*:""", lines[k])), None)
    if start is None:
        return None
    after = next((k for k in heads if k > start), len(lines))
    return start, max(k for k in range(start, after) if _is_content(lines[k])) + 1


def _changed(tree: Plain, keys: Sequence[str], value: Plain) -> Plain:
    entries = dict(tree) if isinstance(tree, dict) else {}
    entries[keys[0]] = _changed(entries.get(keys[0]), keys[1:], value) if keys[1:] else value
    return {key: one for key, one in entries.items() if one is not None or key != keys[0]} or None


def _verified(lines: Sequence[str], file: str, expected: Plain) -> str:
    text = "\n".join(lines) + "\n"
    with suppress(DeriveError):
        if plain(parse_nodes(text, file)) == expected:
            return text
    raise DeriveError("the form cannot change a file that is laid out like this", Place(file), "Edit it as text.")


def _lines(text: str) -> list[str]:
    return text.removesuffix("\n").split("\n")


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _is_content(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith(("#", "---"))


def _without_comment(line: str) -> str:
    found = _COMMENT.match(line)
    return line[: found.start(1)] if found and found[1] else line
