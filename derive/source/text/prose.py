"""Taking prose apart into text, math and slots. No template engine sees it, so a slot can only name something."""

import re
from collections.abc import Collection, Iterator

from derive.errors import DeriveError, Place
from derive.source.spec.prose import Break, Prose, Slot, Tex, TextRun
from derive.source.yaml.nodes import ScalarNode

_TOKEN = re.compile(r"\\[$%*{}]|\\[(\[]|\$\$?|\{\{(?!\{)|\*\*|\s*\n\s*")
_SLOT = re.compile(r"\{\{(\s*+)([^\W\d]\w*+(?:\.\w++)*+)(?:\s*+\|\s*+(\w++))?(\s*+)\}\}")
_CLOSING = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}
_GLUED = re.compile(r"[^ \t\n]{40,}")  # pasted text can have a no-break space between all its words
_SPACES = re.compile(r"[ \t]+")


def read_prose(node: ScalarNode, names: Collection[str] = ()) -> Prose:
    """`names` tells a slot inside math from LaTeX's own double braces."""
    _refuse_cut(node)
    text = _GLUED.sub(lambda glued: glued[0].replace("\u00a0", " "), node.text.rstrip())
    pieces: list[TextRun | Slot | Tex | Break] = []
    position, bold = len(text) - len(text.lstrip()), False

    def add(words: str) -> None:
        last = pieces[-1] if pieces else None
        if isinstance(last, TextRun) and last.bold == bold:
            pieces[-1] = TextRun(_SPACES.sub(" ", last.text + words), bold)
        elif words:
            pieces.append(TextRun(_SPACES.sub(" ", words), bold))

    while token := _TOKEN.search(text, position):
        add(text[position : token.start()])
        position = token.end()
        if token[0] in _CLOSING:
            tex, position = _math(node, token, names)
            pieces.append(tex)
        elif token[0] == "{{":
            if not (slot := _SLOT.match(text, token.start())):
                remedy = "A slot only names something, as in `{{ S }}` or `{{ S.value }}`. Compute in the laws."
                raise DeriveError("this is not a slot", node.place.within(token.start(), 2), remedy)
            pieces.append(_slot(node, slot))
            position = slot.end()
        elif token[0] == "**":
            if bold or (text[position : position + 1].strip() and "**" in text[position:]):
                bold = not bold
            else:
                add("**")
        elif token[0].isspace():
            pieces.append(Break())
        else:
            add(token[0][1])
    add(text[position:])
    return tuple(pieces)


def slots(prose: Prose) -> Iterator[Slot]:
    """Every slot, those in math too."""
    for piece in prose:
        inner = piece.pieces if isinstance(piece, Tex) else (piece,)
        yield from (item for item in inner if isinstance(item, Slot))


def _refuse_cut(node: ScalarNode) -> None:
    """A remark set off by two spaces, or after a finished sentence, is meant as one."""
    if (comment := node.comment) is None:
        return
    set_off = comment.text[: comment.column - 1].endswith(("  ", "\t")) or node.text.endswith((".", "?", "!"))
    if not set_off or comment.text[comment.column : comment.column + 1].strip():
        remedy = "Put the text in 'single quotes'. If this is a comment, write two spaces before `#` and one after it."
        raise DeriveError("YAML takes ` #` for the start of a comment, which cuts this text short", comment, remedy)


def _slot(node: ScalarNode, match: re.Match[str]) -> Slot:
    path = (*match[2].split("."), *([match[3]] if match[3] else []))
    return Slot(path, _place(node, match.start(), match.end()))


def _math(node: ScalarNode, opening: re.Match[str], names: Collection[str]) -> tuple[Tex, int]:
    text, start, closing = node.text, opening.end(), _CLOSING[opening[0]]
    ends = re.compile(rf"{re.escape(closing)}|\\.", re.DOTALL).finditer(text, start)
    if (end := next((found for found in ends if found[0] == closing), None)) is None:
        remedy = f"Close it with `{closing}`." + " For a dollar sign, write `\\$`." * (closing == "$")
        raise DeriveError("this formula is never closed", _place(node, opening.start(), start), remedy)
    pieces: list[str | Slot] = []
    position = start
    for match in _SLOT.finditer(text, start, end.start()):
        name, spaced = match[2].partition(".")[0], bool(match[1] and match[4])
        known, has_form = name in names, name != match[2] or bool(match[3])
        if (known and (spaced or has_form)) or (spaced and len(match[2]) > 1):
            pieces += [text[position : match.start()], _slot(node, match)]
            position = match.end()
    pieces.append(text[position : end.start()])
    kept = tuple(piece.replace("\n", " ") if isinstance(piece, str) else piece for piece in pieces if piece)
    return Tex(kept, _place(node, opening.start(), end.end()), opening[0] in ("$$", "\\[")), end.end()


def _place(node: ScalarNode, start: int, end: int) -> Place:
    return node.place.within(start, end - start)
