"""A typesetter's failure, traced back to the line of the user's file that caused it."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import fields
from typing import assert_never

from derive.errors import DeriveError, Place
from derive.page.blocks import Answer, Block, Display, Document, Figure, Header, Heading, Items, Paragraph, Tabular
from derive.page.inline import Inline, Span
from derive.render.templates import Layout, Source
from derive.render.text import inline_text, math_text


class MissingGlyphs(DeriveError):
    characters: Sequence[str] = ()


def missing_glyphs(characters: Sequence[str], documents: Sequence[Document]) -> MissingGlyphs:
    """The message is about the first."""
    error = _missing_glyph(characters[0], documents)
    error.characters = characters
    return error


def _missing_glyph(character: str, documents: Sequence[Document]) -> MissingGlyphs:
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    shown = f"`{character}` ({name})" if character.isprintable() else name
    cause, remedy = f"the fonts have no {shown}", "Write it with other characters."
    found = [
        (text, place)
        for document in documents
        for text, place in _document_texts(document)
        if character in unicodedata.normalize("NFC", text)
    ]
    text, place = next((pair for pair in found if pair[1]), found[0] if found else ("", None))
    if place and character in place.text:
        return MissingGlyphs(cause, place.within(place.text.index(character) - place.column + 1, 1), remedy)
    start = max(text.find(character) - 30, 0)
    return MissingGlyphs(cause, place, remedy, f"in “{text[start : start + 60].strip()}”" if text else "")


def failure(engine: str, message: str, line: int, source: Source, layout: Layout, suffix: str) -> DeriveError:
    """The error for a message about `line` of the source; 0 where the typesetter named none."""
    lines = source.text.split("\n")
    offset = sum(len(text) + 1 for text in lines[: line - 1]) if line else -1
    end = 0
    for block, markup in source.blocks:
        start = source.text.find(markup, end)
        end = max(start, 0) + len(markup)
        if 0 <= start <= offset < end:
            texts = list(_block_texts(block))
            place = next((place for _, place in texts if place), None)
            note = "" if place else f"in “{' '.join(text for text, _ in texts)[:60]}”"
            return DeriveError(
                f"{engine} cannot print this: {message}", place, "Simplify it, or try the other engine.", note
            )
    place = layout.place_of(lines[line - 1] if 0 < line <= len(lines) else "", suffix)
    remedy = "Compare your layout with the bundled one." if place else "Try the other engine."
    return DeriveError(f"{engine} failed: {message}", place, remedy)


def _document_texts(document: Document) -> Iterator[tuple[str, Place | None]]:
    if header := document.header:
        lines = (getattr(header, field.name) for field in fields(Header))
        yield from ((line, None) for line in lines if isinstance(line, str))
        yield from ((text, None) for pair in header.student for text in pair)
    yield document.footer, None
    for block in document.blocks:
        yield from _block_texts(block)


def _block_texts(block: Block) -> Iterator[tuple[str, Place | None]]:
    inlines: list[Inline]
    match block:
        case Heading(text, _, aside):
            inlines = [text, aside]
        case Paragraph(text) | Answer(text):
            inlines = [text]
        case Display():
            yield " ".join(map(math_text, (block.first, *(link.math for link in block.links)))), block.place
            inlines = [block.aside]
        case Items(items):
            inlines = [inline for item in items for inline in ((Span(item.label),), item.text, item.aside)]
        case Tabular(head, rows, caption):
            inlines = [caption, *head, *(cell for cells in rows for cell in cells)]
        case Figure(picture, caption, place):
            yield repr(picture), place  # which has the words of its labels
            inlines = [caption]
        case _:
            assert_never(block)
    yield from ((inline_text((part,)), part.place) for inline in inlines for part in inline)
