"""Running the embedded Typst, with its own fonts only and in a folder that holds nothing of the user's."""

import json
import re
import tempfile
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import count
from pathlib import Path

import typst

from derive.page.blocks import Document
from derive.render.templates import Layout, Source
from derive.render.typesetter_errors import failure, missing_glyphs
from derive.render.typst import BLOCK, LAST_PAGE, WHICH_SET, typst_batch, typst_screen
from derive.render.typst_math import string_typst

# What the embedded fonts are known to have. Anything else is tried out.
COVERED = frozenset(
    chr(code)
    for first, last in ("\n\n", " ~", "\u00a0ž", "ΑΡ", "ΣΩ", "αω", "Ѐџ", "\u200b\u200b", "\u2060\u2060")
    for code in range(ord(first), ord(last) + 1)
) | frozenset("\u2009ϑϕϵ–—‘’‚“”„•…‰′″№←→⇒∂∑−∓√∞∫≈≠≤≥⋅")
_BATCHES = count()  # of this process; the first has nothing to forget, and the last need not


def run_typst(sets: Sequence[Sequence[Document]], layout: Layout) -> list[tuple[bytes, list[int]]]:
    """For each set one PDF of its documents, and the number of its pages up to the end of each.

    What the k-th documents of several sets share is laid out once, as Typst takes each set for an edit of the last.
    """
    source, every, found = typst_batch(sets, layout), [one for documents in sets for one in documents], []
    numbers = count(1)
    with _compiler(source, every, layout, forgets=len(every) > 1 and next(_BATCHES) > 0) as (compiler, folder):
        for k, documents in enumerate(sets):
            (folder / WHICH_SET).write_text(str(k), encoding="utf-8")
            pdf = compiler.compile(format="pdf", pdf_tags=False)
            ends = json.loads(compiler.eval(f"query({LAST_PAGE}).map(end => (end.value, end.location().page()))"))
            if not isinstance(pdf, bytes) or [number for number, _ in ends] != [next(numbers) for _ in documents]:
                raise failure("Typst", "the layout must print `body` once", 0, source, layout, ".typ")
            found.append((pdf, [page for _, page in ends]))
    return found


def screen_pages(sheets: Sequence[Document], layout: Layout) -> tuple[list[str], list[tuple[int, float]]]:
    """An SVG of each, without its header; and for each block, its page and how many points down it begins."""
    source = typst_screen([sheet.blocks for sheet in sheets], sheets[0].language, layout)
    with _compiler(source, sheets, layout, forgets=False) as (compiler, _):
        pages = compiler.compile(format="svg")
        where = f"query({BLOCK}).map(one => (one.location().page() - 1, one.location().position().y.pt()))"
        tops = [(page, top) for page, top in json.loads(compiler.eval(where))]
    return [page.decode() for page in (pages if isinstance(pages, list) else [pages or b""])], tops


@contextmanager
def _compiler(
    source: Source, documents: Sequence[Document], layout: Layout, *, forgets: bool
) -> Iterator[tuple[typst.Compiler, Path]]:
    with tempfile.TemporaryDirectory(prefix="derive-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        if missing := [character for character in sorted(set(source.text) - COVERED) if not has_glyphs(character)]:
            raise missing_glyphs(missing, documents)
        for path, content in {**source.files, "main.typ": source.text.encode("utf-8")}.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
        if forgets:
            _forget(folder)
        try:
            yield typst.Compiler(folder / "main.typ", root=folder, font_paths=embedded_fonts()), folder
        except typst.TypstError as error:
            lines = [int(line) for line in re.findall(r"main\.typ:(\d+)", error.diagnostic)]
            raise failure("Typst", error.message, max(lines, default=0), source, layout, ".typ") from None


def _forget(folder: Path) -> None:
    """Typst keeps all that it worked out for ten more compilations, which comes to 700 MB for batches."""
    compiler = typst.Compiler(root=folder, font_paths=embedded_fonts())
    for _ in range(11):
        compiler.compile(b"", format="svg")


@cache
def has_glyphs(text: str) -> bool:
    """Typst prints an empty box for a character that no font has, and objects only when it writes PDF/A."""
    if any(unicodedata.category(character) in ("Cc", "Cs", "Co") for character in text):
        return False
    with tempfile.TemporaryDirectory(prefix="derive-", ignore_cleanup_errors=True) as folder:
        try:
            markup = f'#set text(font: "New Computer Modern")\n#{string_typst(text)}'.encode()
            compiler = typst.Compiler(markup, root=folder, font_paths=embedded_fonts())
            compiler.compile(format="pdf", pdf_standards=["a-2b"], timestamp=0)
        except typst.TypstError:
            return False
    return True


@cache
def embedded_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
