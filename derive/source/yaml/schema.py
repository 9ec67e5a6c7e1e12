"""What a file may hold, said once: the same shape checks a file's nodes and gives editors their JSON Schema."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, assert_never

from derive.errors import DeriveError, Place, did_you_mean, listing, raise_all
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, is_null


@dataclass(frozen=True)
class AnyText:
    """Any scalar. `what` names it in messages: "a quantity", "a formula"."""

    what: str = "a text"


@dataclass(frozen=True)
class Keyword:
    words: tuple[str, ...]


@dataclass(frozen=True)
class Flag:
    pass


@dataclass(frozen=True)
class Whole:
    least: int | None = None
    most: int | None = None


@dataclass(frozen=True)
class Number:
    least: float | None = None
    most: float | None = None


@dataclass(frozen=True)
class ListOf:
    """With `lone`, a single scalar may stand for a list of one."""

    item: "Shape"
    least: int = 0
    most: int | None = None
    lone: bool = False
    gaps: bool = False  # an entry may be empty


@dataclass(frozen=True)
class MapOf:
    """Entries under names of the author's choosing."""

    value: "Shape"
    least: int = 0


@dataclass(frozen=True)
class Key:
    shape: "Shape"
    description: str
    required: bool = False


@dataclass(frozen=True)
class Record:
    """With `others`, keys that are not listed are allowed and have that shape."""

    keys: Mapping[str, Key]
    others: "Shape | None" = None


@dataclass(frozen=True)
class OneOf:
    """The node's kind chooses; among records, the required keys that are present; then the fewest faults."""

    shapes: tuple["Shape", ...]


Shape = AnyText | Keyword | Flag | Whole | Number | ListOf | MapOf | Record | OneOf


def check(node: Node, shape: Shape, name: str = "") -> None:
    """Raise every fault at once."""
    raise_all(list(faults(node, shape, name)))


def faults(node: Node, shape: Shape, name: str = "", key: Place | None = None) -> Iterator[DeriveError]:
    """`name` is the key under which the node stands, and `key` the place of that key."""
    if not _fits(node, shape):
        yield _misfit(node, shape, name)
    elif isinstance(shape, OneOf):
        fitting = [inner for inner in shape.shapes if _fits(node, inner)]
        tried = [(_lacks(node, inner), list(faults(node, inner, name, key))) for inner in fitting]
        yield from min(tried, key=lambda attempt: (attempt[0], len(attempt[1])))[1]
    elif isinstance(shape, ListOf):
        yield from _list_faults(node if isinstance(node, SeqNode) else SeqNode((node,), node.place), shape, name)
    elif isinstance(node, MapNode) and isinstance(shape, Record):
        yield from _record_faults(node, shape, name, key or node.place)
    elif isinstance(node, MapNode) and isinstance(shape, MapOf):
        if len(node.entries) < shape.least:
            yield DeriveError(f"{_called(name)} needs at least {_entries(shape.least)}", node.place, "Add more.")
        for inner, value in node.entries.items():
            yield from _entry_faults(node, inner, value, shape.value)
    elif isinstance(node, ScalarNode):
        try:
            _check_scalar(node, shape, name)
        except DeriveError as error:
            yield error


def json_schema(shape: Shape, title: str) -> dict[str, Any]:
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **_schema(shape)}


def _fits(node: Node, shape: Shape) -> bool:
    match shape:
        case OneOf():
            return any(_fits(node, inner) for inner in shape.shapes)
        case ListOf():
            return isinstance(node, SeqNode) or (shape.lone and isinstance(node, ScalarNode))
        case MapOf() | Record():
            return isinstance(node, MapNode)
        case _:
            return isinstance(node, ScalarNode)


def _lacks(node: Node, shape: Shape) -> int:
    """0 for a record whose required keys are all there, 2 for one that lacks some, 1 for anything else."""
    if isinstance(node, MapNode) and isinstance(shape, Record):
        present = [name in node.entries for name, key in shape.keys.items() if key.required]
        return 1 if not present else 0 if all(present) else 2
    return 1


def _misfit(node: Node, shape: Shape, name: str) -> DeriveError:
    found = "a list" if isinstance(node, SeqNode) else "a mapping" if isinstance(node, MapNode) else "a single value"
    remedy = "Check the indentation, and the space after each colon."
    if _fits(ScalarNode("", node.place), shape):
        sign = "`[` or `- `" if isinstance(node, SeqNode) else "`{` or `: `"
        remedy = f"YAML gives {sign} a meaning. If it belongs to the text, put the text in 'single quotes'."
    elif isinstance(node, ScalarNode) and _fits(SeqNode((), node.place), shape):
        remedy = "Write it in square brackets, as in `[a, b]`."
    return DeriveError(f"{_called(name)} must be {_described(shape)}, but this is {found}", node.place, remedy)


def _check_scalar(node: ScalarNode, shape: Shape, name: str) -> None:
    if isinstance(shape, Flag):
        node.flag()
    elif isinstance(shape, Keyword) and node.text.strip() not in shape.words:
        remedy = did_you_mean(node.text, shape.words) or f"Write {_described(shape)}."
        raise DeriveError(f"{_called(name)} cannot be `{node.text}`", node.place, remedy)
    elif isinstance(shape, Whole | Number):
        value = node.whole() if isinstance(shape, Whole) else node.number()
        if shape.least is not None and value < shape.least:
            raise DeriveError(f"{_called(name)} is too small", node.place, f"Write at least {shape.least:g}.")
        if shape.most is not None and value > shape.most:
            raise DeriveError(f"{_called(name)} is too large", node.place, f"Write at most {shape.most:g}.")


def _list_faults(node: SeqNode, shape: ListOf, name: str) -> Iterator[DeriveError]:
    count = len(node.items)
    if node.doubt and not shape.least == shape.most == count:
        remedy = "Put a space after each separating comma and use decimal points, `[0.5, 1.5]`, or write `[0,5; 1,5]`."
        yield DeriveError("in `[...]` this comma may be a decimal comma or may separate numbers", node.doubt, remedy)
    elif count < shape.least or (shape.most is not None and count > shape.most):
        bound, limit = ("at least ", shape.least) if count < shape.least else ("at most ", shape.most or 0)
        wanted = ("" if shape.least == shape.most else bound) + _entries(limit)
        yield DeriveError(f"{_called(name)} takes {wanted}, not {count}", node.place, "Check its commas.")
    for item in node.items:
        if is_null(item) and not shape.gaps:
            yield DeriveError(f"an entry of {_called(name)} is empty", item.place, "Fill it in or remove it.")
        else:
            yield from faults(item, shape.item, f"-{name.lstrip('-')}")


def _record_faults(node: MapNode, shape: Record, name: str, place: Place) -> Iterator[DeriveError]:
    meant = ""
    for key, value in node.entries.items():
        if key in shape.keys:
            yield from () if is_null(value) else faults(value, shape.keys[key].shape, key, node.key_place(key))
        elif shape.others:
            yield from _entry_faults(node, key, value, shape.others)
        else:
            remedy = did_you_mean(key, shape.keys)
            meant += remedy
            cause = f"{_called(name)} has no key `{key}`"
            yield DeriveError(cause, node.key_place(key), remedy or f"Its keys are {listing(shape.keys)}.")
    for key, wanted in shape.keys.items():
        if wanted.required and key not in node and f"`{key}`" not in meant:
            yield DeriveError(f"{_called(name)} lacks `{key}`", place, f"Add `{key}:`. {wanted.description}")


def _entry_faults(node: MapNode, key: str, value: Node, shape: Shape) -> Iterator[DeriveError]:
    if is_null(value):
        remedy = f"Write {_described(shape)} after it, or indent the lines that belong to it."
        yield DeriveError(f"`{key}` has no value", node.key_place(key), remedy)
    else:
        yield from faults(value, shape, key, node.key_place(key))


def _called(name: str) -> str:
    if name.startswith("-"):
        return f"an entry of `{name[1:]}`" if name[1:] else "an entry"
    return f"`{name}`" if name else "the file"


def _entries(count: int) -> str:
    return "one entry" if count == 1 else f"{count} entries"


def _described(shape: Shape) -> str:
    match shape:
        case AnyText():
            return shape.what
        case Keyword():
            return " or ".join(f"`{word}`" for word in shape.words)
        case Flag():
            return "`true` or `false`"
        case Whole():
            return "a whole number"
        case Number():
            return "a number"
        case ListOf():
            return "a list"
        case MapOf() | Record():
            return "entries of the form `name: value`"
        case OneOf():
            return " or ".join(dict.fromkeys(map(_described, shape.shapes)))
        case _:
            assert_never(shape)


def _schema(shape: Shape) -> dict[str, Any]:
    """An editor types scalars as YAML does, so a text may reach it as a number, and `2,5` as a string."""
    match shape:
        case AnyText():
            return {"type": ["string", "number", "boolean"]}
        case Keyword():
            return {"enum": list(shape.words)}
        case Flag():
            return {"type": "boolean"}
        case Whole():
            return {"type": "integer", **_present(minimum=shape.least, maximum=shape.most)}
        case Number():
            pattern = r"^[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?$"
            return {"type": ["number", "string"], **_present(pattern=pattern, minimum=shape.least, maximum=shape.most)}
        case ListOf():
            item = _or_null(shape.item) if shape.gaps else _schema(shape.item)
            many = {"type": "array", "items": item, **_present(minItems=shape.least or None, maxItems=shape.most)}
            return {"anyOf": [many, item]} if shape.lone else many
        case MapOf():
            return {"type": "object", "additionalProperties": _or_null(shape.value)}
        case Record():
            keys = shape.keys.items()
            return {
                "type": "object",
                "properties": {name: {"description": key.description, **_or_null(key.shape)} for name, key in keys},
                "additionalProperties": _or_null(shape.others) if shape.others else False,
                **_present(required=[name for name, key in keys if key.required] or None),
            }
        case OneOf():
            return {"anyOf": [_schema(inner) for inner in shape.shapes]}
        case _:
            assert_never(shape)


def _or_null(shape: Shape) -> dict[str, Any]:
    """`null` removes an entry that `extends` brought in."""
    schema = _schema(shape)
    if "type" in schema:
        return schema | {"type": [*([schema["type"]] if isinstance(schema["type"], str) else schema["type"]), "null"]}
    return {"anyOf": [*schema.get("anyOf", [schema]), {"type": "null"}]}


def _present(**keywords: Any) -> dict[str, Any]:
    return {name: value for name, value in keywords.items() if value is not None}
