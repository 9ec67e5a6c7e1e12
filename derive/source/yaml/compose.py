"""YAML's events into nodes. Nothing is constructed and nothing is typed, so `no`, `010` and `1e-3` stay as written."""

import re
from bisect import bisect_right
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Any

import yaml

from derive import limits
from derive.errors import DeriveError, Place, raise_all
from derive.source.yaml import masks
from derive.source.yaml.messages import QUOTE_IT, explained, too_deep
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, SeqNode

# Only its event parser is used, which does not recurse, so no nesting can overflow the C stack.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STARTS_AS_NUMBER = re.compile(r"[-+−]?\.?\d")
_ONLY_NUMBERS = re.compile(rf"[-+−]?[\d.eE+\-{masks.COMMA}]+(?: ?[^\s\d<>=][^\s<>=]*)?")


@dataclass(frozen=True, slots=True)
class _Spread(Place):
    """The place of a scalar whose text is not one unbroken stretch of the file."""

    offsets: tuple[int, ...] = ()
    stretches: tuple[Place, ...] = ()

    def within(self, offset: int, width: int) -> Place:
        k = max(bisect_right(self.offsets, offset) - 1, 0)
        return self.stretches[k].within(max(offset - self.offsets[k], 0), width)


def compose(text: str, file: str) -> Node | None:
    return _Composer(re.sub("[\x85\u2028\u2029\x0c]", " ", text), file).document()


def glance(text: str, wanted: Collection[tuple[str, ...]]) -> str:
    """The first scalar under one of these chains of keys. Several times quicker than composing, and checks nothing."""
    keys: list[str | None] = []  # for each open collection, the key whose value comes next
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            if isinstance(event, yaml.CollectionStartEvent):
                keys.append(None if isinstance(event, yaml.MappingStartEvent) else "-")
                continue
            if isinstance(event, yaml.CollectionEndEvent):
                keys.pop()
            elif isinstance(event, yaml.ScalarEvent) and keys:
                if keys[-1] is None:
                    keys[-1] = event.value
                    continue
                if tuple(keys) in wanted:
                    return masks.unmasked(event.value)
            if keys and keys[-1] != "-":
                keys[-1] = None
    except yaml.YAMLError:
        return glance(hidden, wanted) if (hidden := masks.masked(text)) != text else ""
    return ""


class _Composer:
    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.lines = text.split("\n")
        self.starts = [0, *accumulate(len(line) + 1 for line in self.lines)]
        if found := masks.FORBIDDEN.search(text):
            cause = f"the file holds the character U+{ord(found[0]):04X}, which is not text"
            place = self.place(found.start(), 1)
            place = replace(place, text=masks.FORBIDDEN.sub("?", place.text))
            raise DeriveError(cause, place, "Delete it, or type the line again; then save the file as UTF-8.")
        if fence := re.search(r"^```", text, re.MULTILINE):
            cause = "this line is the fence of a Markdown block, copied along with it"
            raise DeriveError(cause, self.place(fence.start(), 3), "Delete the lines that start with ```.")
        self.masked = masks.masked(text)
        self.events = yaml.parse(self.masked, Loader=_LOADER)
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0
        self.faults: list[DeriveError] = []

    def document(self) -> Node | None:
        roots = []
        try:
            for event in self.events:
                if isinstance(event, yaml.DocumentStartEvent):
                    root = self.node(next(self.events), 0)
                    roots += [] if isinstance(root, ScalarNode) and root.is_null else [root]
        except yaml.MarkedYAMLError as error:
            at, opened = (self.place(self.index(m), 1) if m else None for m in (error.problem_mark, error.context_mark))
            self.faults.append(explained(error.problem or "", error.context or "", at or Place(self.file), opened))
        except (yaml.YAMLError, ValueError, OverflowError) as error:
            self.faults.append(DeriveError(f"this is not valid YAML: {error}", Place(self.file), QUOTE_IT))
        if len(roots) > 1:
            remedy = "Remove the `---` above, or give each part a file of its own."
            self.faults.append(DeriveError("a second YAML document starts here", roots[1].place, remedy))
        raise_all(self.faults)
        return roots[0] if roots else None

    def index(self, mark: Any) -> int:
        return min(self.starts[min(int(mark.line), len(self.lines))] + int(mark.column), len(self.text))

    def place(self, index: int, width: int) -> Place:
        line = bisect_right(self.starts, index) - 1
        column, text = index - self.starts[line], self.lines[line]
        return Place(self.file, line + 1, column + 1, max(min(width, len(text) - column), 1), text)

    def node(self, event: Any, depth: int) -> Node:
        start = self.index(event.start_mark)
        place = self.place(start, self.index(event.end_mark) - start)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                cause = f"YAML takes `*{event.anchor}` for a reference, and no `&{event.anchor}` stands before it"
                raise DeriveError(cause, place, QUOTE_IT)
            node, size, height = self.anchors[event.anchor]
            self.grow(size, depth + height, place)
            return node
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            self.faults.append(DeriveError("YAML takes `!` for a tag, and tags are not read", place, QUOTE_IT))
        before, deepest, self.deepest = self.count, self.deepest, depth
        self.grow(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(event, place, depth)
        else:
            node = self.mapping(event, place, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return node

    def grow(self, size: int, depth: int, place: Place) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise too_deep(place)
        if self.count > limits.YAML_NODES:
            cause = f"with its aliases written out, the file has more than {limits.YAML_NODES} entries"
            raise DeriveError(cause, place, "Shorten it, and do not repeat aliases inside one another.")

    def scalar(self, event: Any) -> ScalarNode:
        start, end = self.index(event.start_mark), self.index(event.end_mark)
        text, style = masks.unmasked(event.value), event.style or ""
        self.count += len(text) // 100  # or an alias of one long text could be repeated without bound
        if event.anchor:
            start += len(re.match(r"(?:&\S*\s*)?", self.text[start:end])[0])  # type: ignore[index]
        if style == '"' and masks.BACKSLASH in event.value and "\\" in event.value:
            cause = "between double quotes YAML turns `\\\\` into `\\`, and this text has both"
            self.faults.append(DeriveError(cause, self.place(start, end - start), "Use 'single quotes' instead."))
        if style in ("|", ">"):
            start = min(self.starts[bisect_right(self.starts, start)], end)
        elif style:
            start, end = start + 1, end - 1
        comment = None if style else re.compile(r"[ \t]+#.*").match(self.text, end)
        remark = self.place(end + comment[0].index("#"), len(comment[0].lstrip())) if comment else None
        return ScalarNode(text, self.spread(text, start, end), not style, remark)

    def spread(self, text: str, start: int, end: int) -> Place:
        """Folding and escapes change only what lies between words, so the words are looked up one after another."""
        if not text or (self.text[start:end] == text and "\n" not in text):
            return self.place(start, end - start)
        offsets, stretches, position, last = [], [], start, (0, 0)
        for word in re.finditer(r"[^\s\\'\"]+", text):
            if (found := self.text.find(word[0], position, min(end, position + len(word[0]) + 400))) < 0:
                continue
            position = found + len(word[0])
            if (here := (found - word.start(), bisect_right(self.starts, found))) != last:
                # A backslash or a quote just before the word belongs to its stretch.
                lead = int(word.start() > 0 and text[word.start() - 1] == self.text[found - 1] in "\\'\"")
                offsets.append(word.start() - lead)
                stretches.append(self.place(found - lead, end - found + lead))
                last = here
        if not stretches:
            return self.place(start, end - start)
        first = stretches[0]
        return _Spread(self.file, first.line, first.column, first.width, first.text, tuple(offsets), tuple(stretches))

    def sequence(self, opening: Any, place: Place, depth: int) -> SeqNode:
        items, hidden = [], []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, depth + 1))
            hidden.append(event.value if isinstance(event, yaml.ScalarEvent) and not event.style else "")
        if not opening.flow_style:
            return SeqNode(tuple(items), place)
        start = self.index(opening.start_mark)
        return _numbers_apart(items, hidden, self.place(start, self.index(event.end_mark) - start))

    def mapping(self, opening: Any, place: Place, depth: int) -> MapNode:
        entries: dict[str, Node] = {}
        keys: dict[str, Place] = {}
        bases: list[Node] = []
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, value = self.node(event, depth + 1), self.node(next(self.events), depth + 1)
            if not isinstance(key, ScalarNode):
                self.faults.append(DeriveError("YAML takes these brackets for a list or a mapping", place, QUOTE_IT))
            elif opening.flow_style and not re.compile(r"\s*:").match(self.masked, self.index(event.end_mark)):
                self.faults.append(_without_colon(key, bool(entries)))
            elif key.plain and key.text == "<<":
                bases += value.items if isinstance(value, SeqNode) else [value]
            elif (name := key.text.strip()) in entries:
                remedy = f"Remove or rename one of them; the first is on line {keys[name].line}."
                self.faults.append(DeriveError(f"the key `{name}` appears twice", key.place, remedy))
            else:
                entries[name], keys[name] = value, key.place
        merged: dict[str, Node] = {}
        for base in bases:
            if not isinstance(base, MapNode):
                raise DeriveError("`<<` merges mappings only", base.place, "Write `<<: *name`, naming a mapping.")
            merged |= {name: node for name, node in base.entries.items() if name not in merged}
            keys = {**base.keys, **keys}
        if opening.flow_style:
            start = self.index(opening.start_mark)
            place = self.place(start, self.index(event.end_mark) - start)
        elif keys:
            place = next(iter(keys.values()))
        return MapNode(merged | entries, place, keys)


def _without_colon(key: ScalarNode, follows_comma: bool) -> DeriveError:
    if re.match(r"\w+:\S", key.text):
        return DeriveError(f"`{key.text}` lacks a space after its colon", key.place, "Write `name: value`.")
    if follows_comma:
        cause = "inside `{...}` a comma ends the entry, and what follows it here is not `name: value`"
        return DeriveError(cause, key.place, "If the comma belongs to the text, put the whole text in 'single quotes'.")
    return DeriveError("YAML takes `{` for the start of a mapping, but no `name: value` follows", key.place, QUOTE_IT)


def _numbers_apart(items: list[Node], hidden: list[str], place: Place) -> SeqNode:
    """A list in square brackets, whose commas between digits may be decimal marks or separators."""
    scalars = [item for item in items if isinstance(item, ScalarNode)]
    if len(items) == 1 and ";" in hidden[0] and all(_STARTS_AS_NUMBER.match(p.strip()) for p in hidden[0].split(";")):
        return SeqNode(_split(scalars[0], ";"), place)
    tight = [k for k, text in enumerate(hidden) if masks.COMMA in text and _ONLY_NUMBERS.fullmatch(text)]
    if not tight:
        return SeqNode(tuple(items), place)
    first = items[tight[0]]
    assert isinstance(first, ScalarNode)
    doubt = first.place.within(first.text.index(","), 1)
    if len(items) > 1:
        return SeqNode(tuple(items), place, doubt)
    pieces = _split(first, ",")
    numbers = [piece.text for piece in pieces]
    rising = len(pieces) > 2 and all(re.fullmatch(r"0|[1-9][0-9]{0,20}", number) for number in numbers)
    clear = "." in first.text or (rising and all(int(a) < int(b) for a, b in pairwise(numbers)))
    return SeqNode(pieces, place, None if clear else doubt)


def _split(scalar: ScalarNode, separator: str) -> tuple[ScalarNode, ...]:
    pieces = re.finditer(rf"[^{separator}\s](?:[^{separator}]*[^{separator}\s])?", scalar.text)
    return tuple(ScalarNode(piece[0], scalar.place.within(piece.start(), len(piece[0]))) for piece in pieces)
