"""The entries of a file that are vectors, each written out as one entry for each component."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import product

from derive.errors import DeriveError, Place
from derive.formula.quantities.phasors import parse_value
from derive.source.problem.unknowns import row_names
from derive.source.spec.keys import CaseKey
from derive.source.spec.problem import Problem, Vector
from derive.source.values import read_symbol
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode, as_map, as_scalar, is_null

AXES = "xyz"
_WRITTEN = re.compile(r"\s*[\[(]([^\[\]()]+[,;][^\[\]()]+)[\])]([^,;]*)")
_DRAWN = ("value", "range", "step", "choose")


def components_of(node: Node) -> list[ScalarNode] | None:
    """Of `[1, 2, 3] m`, `(1; 2; 3) m` or `[1 m, 2 m, 3 m]`. None for what is no vector."""
    if isinstance(node, SeqNode):
        texts, unit = [as_scalar(item).text.strip() for item in node.items], ""
    elif isinstance(node, ScalarNode) and (found := _WRITTEN.fullmatch(node.text)):
        separator = ";" if ";" in found[1] else ", " if ", " in found[1] else ","
        texts, unit = [text.strip() for text in found[1].split(separator)], found[2].strip()
        if separator == "," and re.search("[ji∠<]", found[1]):  # (3,5 + j4) ohm
            return None
    else:
        return None
    if not 2 <= len(texts) <= len(AXES):
        remedy = "Write it as in `[0.3, 0.4, -0.2] m`, with a space after each comma that separates."
        raise DeriveError(f"a vector has two or three components, not {len(texts)}", node.place, remedy)
    units = [parse_value(text, node.place).unit for text in texts]
    unit = unit or next((str(one) for one in units if one.parts), "")
    return [
        ScalarNode(text if own.parts else f"{text} {unit}".strip(), node.place)
        for text, own in zip(texts, units, strict=True)
    ]


def size_of(node: Node) -> int:
    """The number of components of a given's entry; 0 if it is no vector."""
    if isinstance(node, MapNode):
        values = [node.get("value"), *node.list("choose"), *node.list("range")]
        return next((size_of(value) for value in values if value is not None), 0)
    return len(components_of(node) or ())


def component_symbol(symbol: str, axis: str) -> str:
    plain = re.sub(r"\\(?:vec|mathbf|boldsymbol|bm|overrightarrow)\b", "", symbol)
    return f"{{{plain}}}_{{{axis}}}"


def component(node: Node, k: int, size: int, name: str) -> Node:
    """One component of a given's entry. A `range`, `step` or limit that is no vector holds for each."""
    if not isinstance(node, MapNode):
        if len(parts := components_of(node) or ()) != size:
            raise DeriveError(
                f"`{name}` is a vector of {size} components", node.place, "Write that many, as in `[1, 2, 3] m`."
            )
        return parts[k]
    entries = dict(node.entries)
    for key in (key for key in _DRAWN if key in node):
        items = [
            one if key in ("range", "step") and not size_of(one) else component(one, k, size, name)
            for one in (node.list(key) if key in ("range", "choose") else (node.entries[key],))
        ]
        entries[key] = SeqNode(tuple(items), node.key_place(key)) if key in ("range", "choose") else items[0]
    if symbol := node.scalar("symbol"):
        entries["symbol"] = replace(symbol, text=component_symbol(read_symbol(symbol), AXES[k]))
    return replace(node, entries=entries)


def written_out(section: MapNode, vectors: Mapping[str, Vector]) -> MapNode:
    """The values under the names of known vectors, by component. A name may have its case, as in `F.a`."""
    entries, keys = dict[str, Node](), dict[str, Place]()
    for key, node in section.entries.items():
        name, label = CaseKey.parse(key)
        parts = vectors[name].components if name in vectors and not is_null(node) else ()
        own = {str(CaseKey(part, label)): component(node, k, len(parts), name) for k, part in enumerate(parts)}
        for part in (part for part in own if part in section):
            raise DeriveError(
                f"`{part}` is already a component of `{name}`", section.key_place(part), "Rename one of them."
            )
        entries |= own or {key: node}
        keys |= dict.fromkeys(own or (key,), section.key_place(key))
    return MapNode(entries, section.place, keys)


def with_given_components(root: MapNode) -> tuple[MapNode, dict[str, Vector]]:
    """The file with every vector among its givens written out, and those vectors."""
    vectors: dict[str, Vector] = {}

    def givens(section: Node, found: dict[str, Vector] = vectors) -> MapNode:
        section = as_map(section)
        for name, node in section.items():
            if name not in found and (size := size_of(node)):
                symbol = read_symbol(node.scalar("symbol")) if isinstance(node, MapNode) else ""
                found[name] = Vector(
                    name, tuple(f"{name}_{axis}" for axis in AXES[:size]), section.key_place(name), symbol
                )
        groups = {
            name: _changed(node, "options", lambda options: _each(options, lambda option: givens(option, found)))
            for name, node in section.items()
            if isinstance(node, MapNode) and "options" in node
        }
        return written_out(replace(section, entries={**section.entries, **groups}), found)

    def series(node: Node) -> Node:
        stems: dict[str, Vector] = {}
        entry = _changed(node, "rows", lambda rows: _each(rows, lambda row: givens(row, stems)))
        for stem, row in product(stems.values(), (entry.text("index", "i"), *range(1, len(entry.list("rows")) + 1))):
            vectors[f"{stem.name}_{row}"] = Vector(
                f"{stem.name}_{row}", tuple(f"{part}_{row}" for part in stem.components), stem.place
            )
        return entry

    root = _changed(root, "given", givens)
    root = _changed(root, "series", lambda node: _each(node, series))
    root = _changed(root, "cases", lambda node: _each(node, givens))
    return _changed(root, "parts", lambda node: _each(node, lambda part: _changed(part, "given", givens))), vectors


def with_unknown_components(
    root: MapNode, sizes: Mapping[str, int], problem: Problem
) -> tuple[MapNode, dict[str, Vector]]:
    """The same for these unknowns. A component that the file declares by itself keeps its own entry."""
    section, vectors = root.map("unknown"), dict[str, Vector]()
    entries, keys = dict[str, Node](), dict(section.keys)
    for name, node in section.items():
        if name not in sizes:
            entries[name] = node
            continue
        rows, (stem, _, index) = row_names(name, problem.series), name.rpartition("_")
        parts = tuple(f"{name}_{axis}" if rows == [name] else f"{stem}_{axis}_{index}" for axis in AXES[: sizes[name]])
        entry = node if isinstance(node, MapNode) else MapNode({"unit": node}, node.place)
        vectors[name] = Vector(name, parts, section.key_place(name), read_symbol(entry.scalar("symbol")))
        for k, row in enumerate(rows if rows != [name] else (), 1):
            vectors[row] = Vector(
                row, tuple(f"{part.rpartition('_')[0]}_{k}" for part in parts), section.key_place(name)
            )
        entries |= {
            part: section.get(part) or component(entry.without("vector"), k, len(parts), name)
            for k, part in enumerate(parts)
        }
        keys = dict.fromkeys(parts, section.key_place(name)) | keys
    return replace(root, entries={**root.entries, "unknown": MapNode(entries, section.place, keys)}), vectors


def _changed(node: Node, key: str, change: Callable[[Node], Node]) -> MapNode:
    entry = as_map(node)
    return replace(entry, entries={**entry.entries, key: change(entry.entries[key])}) if key in entry else entry


def _each(node: Node, change: Callable[[Node], Node]) -> Node:
    if isinstance(node, SeqNode):
        return replace(node, items=tuple(map(change, node.items)))
    entry = as_map(node)
    return replace(entry, entries={**entry.entries, **{key: change(inner) for key, inner in entry.items()}})
