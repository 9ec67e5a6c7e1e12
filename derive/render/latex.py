"""A document as LaTeX that compiles by itself in one run of XeLaTeX."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import assert_never

from derive.page.blocks import Answer, Block, Display, Document, Figure, Heading, Item, Items, Paragraph, Tabular
from derive.page.inline import Formula, Inline, Span
from derive.page.keeping import kept_with_next
from derive.page.math import is_tall
from derive.page.picture import Picture
from derive.page.widths import DISPLAY, TEXT, text_width
from derive.render.columns import Panel, panels
from derive.render.latex_math import math_latex, no_option
from derive.render.lines import Line, chain, inline_pieces, inline_width
from derive.render.templates import HEADER_WIDTH, Layout, Source, keeps_with_next, load_layout, printable

PAGES_MARK = "derive: pages so far "

_ESCAPES = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u200b": r"\allowbreak{}",
    "\n": r"\newline{}",
    "ϕ": r"$\phi$",
}
# The text font lacks most raised and lowered characters and mathematical signs.
_SPECIAL = re.compile(
    f"(?P<raised>[¹²³]*[⁰⁴-ⁿ][¹²³⁰⁴-ⁿ]*)|(?P<lowered>[₀-ₜ]+)|(?P<sign>(?!−)[′-‴←-⋿■-◿✓ℓℏ])|[{re.escape(''.join(_ESCAPES))}]"
)


def latex_source(document: Document, templates: Path | None = None) -> tuple[str, dict[str, bytes]]:
    """The text of the .tex file, and the files that it includes, by their paths from it."""
    source = latex_batch([document], load_layout(templates), between="")
    return source.text, source.files


def latex_batch(documents: Sequence[Document], layout: Layout, between: str | None = None) -> Source:
    """One file for all the documents. After each, the log gets the number of pages so far."""
    if between is None:
        between = f"\\clearpage\\typeout{{{PAGES_MARK}\\the\\ReadonlyShipoutCounter}}\n"
    writer = _LatexWriter(layout, documents[0].language)
    bodies = "".join(writer.document(document) + between for document in documents)
    preamble = layout.render("preamble.tex.j2", writer.language)
    return Source(f"{preamble}\n\\begin{{document}}\n{bodies}\\end{{document}}\n", writer.files, writer.blocks)


@lru_cache(maxsize=4096)
def escape(text: str, width: float = 30) -> str:
    """Text that prints as it was typed."""
    return _SPECIAL.sub(_escaped, printable(text, width))


def _escaped(match: re.Match[str]) -> str:
    if match["sign"]:
        return f"${{{match[0]}}}$"
    if match["raised"] or match["lowered"]:
        return f"\\text{'super' if match['raised'] else 'sub'}script{{{unicodedata.normalize('NFKC', match[0])}}}"
    return _ESCAPES[match[0]]


def _inline(inline: Inline, width: float, display: bool = False) -> str:
    text = "".join(_span(part, width) if isinstance(part, Span) else _formula(part, width, display) for part in inline)
    return no_option(text.strip(" ").removeprefix(r"\newline{}"))


def _span(span: Span, width: float) -> str:
    text = escape(span.text, width)
    text = rf"\textit{{{text}}}" if span.italic else text
    return rf"\textbf{{{text}}}" if span.bold else text


@lru_cache(maxsize=4096)
def _formula(formula: Formula, width: float, display: bool) -> str:
    display = display and is_tall(formula.math)
    pieces = map(_line, inline_pieces(formula, width, DISPLAY if display else TEXT))
    return "$" + r"\displaystyle " * display + (r" \allowbreak ".join(pieces) or "{}") + "$"


def _line(line: Line) -> str:
    text = math_latex(line.math)
    if line.shrink:
        text = rf"\fit{{{line.shrink:.1f}em}}{{{text}}}"
    text = rf"\quad {text}" if line.hangs else text
    return rf"\hphantom{{{math_latex(line.after)}}}{text}" if line.after else text


@lru_cache(maxsize=1024)
def _display(display: Display, width: float) -> str:
    laid = chain(display, width)
    aside = _inline(display.aside, width)
    number = escape(display.number)
    if aside and not laid.aside_below:
        tag = rf" \tag*{{\aside{{{aside}}}" + (rf"\enspace({number})" if number else "") + "}"
    else:
        tag = rf" \tag{{{number}}}" if number else ""
    if laid.head is None and len(laid.lines) == 1:
        text = f"\\begin{{equation*}}\n  {_line(laid.lines[0])}{tag}\n\\end{{equation*}}"
    else:
        head = "" if laid.head is None else no_option(math_latex(laid.head)) + " "
        rows = " \\\\\n    &".join(map(_line, laid.lines))
        text = f"\\begin{{align*}}\n  {head}&{rows}{tag}\n\\end{{align*}}"
        if len(laid.lines) > 6:
            text = f"{{\\allowdisplaybreaks\n{text}}}%"
    return f"{text}\n\\longaside{{{aside}}}" if laid.aside_below else text


class _LatexWriter:
    def __init__(self, layout: Layout, language: str) -> None:
        self.layout = layout
        self.language = language
        self.files: dict[str, bytes] = {}
        self.blocks: list[tuple[Block, str]] = []

    def document(self, document: Document) -> str:
        parts: list[str] = []
        kept = 0  # where the headings and leads start that belong with the next block
        blocks = document.blocks
        is_kept = kept_with_next(document)
        for k, (before, block, after) in enumerate(zip((None, *blocks), blocks, (*blocks[1:], None), strict=False)):
            text = self.block(block)
            self.blocks.append((block, text))
            if before is None or not keeps_with_next(before):
                kept = len(parts)
            if isinstance(block, Display):
                # In the paragraph before it, a display can be neither parted from it nor set off by an empty line.
                parts.append("\n" if isinstance(before, Display | Paragraph) else "\n\n\\noindent\n")
            else:
                parts.append("\n\n")
            if text.startswith(r"\begin{longtablehere}"):  # a long table breaks pages by rules of its own
                parts[kept] += f"\\room{{{6 + len(parts) - kept}}}\n"
            parts.append(_unbroken(block, text, after) if is_kept[k] else text)
        values = self.layout.page_values(
            document, lambda text: no_option(escape(text.strip(), HEADER_WIDTH)), self.file
        )
        return self.layout.render("document.tex.j2", self.language, body="".join(parts).strip(), **values)

    def block(self, block: Block) -> str:
        width = self.layout.ems
        match block:
            case Heading(text, level, aside):
                command = r"\problem" if level == 1 else r"\subhead"
                return f"{command}{{{_inline(text, width * 0.6)}}}{{{_inline(aside, width / 3)}}}"
            case Paragraph(text, "values"):
                return rf"{{\raggedright {_inline(text, width)}\par}}"
            case Paragraph(text, role):
                return rf"\note{{{_inline(text, width)}}}" if role == "note" else _inline(text, width)
            case Display():
                return _display(block, width)
            case Answer(text):
                fits = "" if inline_width(text) < width * 0.8 and not any(map(_has_return, text)) else "long"
                return rf"\{fits}answer{{{_inline(text, width - 2, display=True)}}}"
            case Items(items):
                indent = max((text_width(item.label) for item in items), default=0) + 1.9
                lines = (_item(item, width - indent) for item in items)
                start = rf"\begin{{items}}{{{indent:.1f}em}}" + r"\csname @itempenalty\endcsname=10000" * block.is_whole
                return "\n".join((start, *lines, r"\end{items}")) if items else ""
            case Tabular():
                parts = panels(block, width)
                return "\n\n".join(_table(block, panel, panel is parts[0], width) for panel in parts)
            case Figure(picture, caption):
                points = min(picture.width, self.layout.points, picture.width * 560 / max(picture.height, 1))
                image = rf"\includegraphics[width={points:.1f}bp]{{{self.file(picture)}}}"
                return rf"\figurehere{{{image}}}{{{_inline(caption, width)}}}"
            case _:
                assert_never(block)

    def file(self, picture: Picture) -> str:
        from derive.render.pictures import picture_file

        name, content = picture_file(picture, self.language)
        self.files[name] = content
        return name


def _unbroken(block: Block, text: str, after: Block | None) -> str:
    """The block, with no page break after it. The preamble heeds this penalty too."""
    if isinstance(block, Heading) or (isinstance(block, Paragraph) and isinstance(after, Display)):
        return text
    end = r"\ignorespaces" if isinstance(block, Display) else r"\par\nobreak"
    return f"\\postdisplaypenalty=10000 %\n{text}\\postdisplaypenalty=0 {end}"


def _item(item: Item, width: float) -> str:
    label = rf"\marked{{{escape(item.label)}}}" if item.marked else escape(item.label)
    aside = rf"\trailing{{{_inline(item.aside, width / 2)}}}" if item.aside else ""
    return rf"  \item[{{{label}}}] {_inline(item.text, width)}{aside}"


def _has_return(part: Span | Formula) -> bool:
    return isinstance(part, Span) and "\n" in part.text


def _table(table: Tabular, panel: Panel, first: bool, width: float) -> str:
    import pylatex

    kinds = ("L" if index in table.left else "C" for index in panel.columns)
    spec = "|" + "".join(f"{kind}{{{each}em}}|" for kind, each in zip(kinds, panel.widths, strict=True))
    grid = (pylatex.LongTable if panel.long else pylatex.Tabular)(pylatex.NoEscape(spec), width=len(panel.columns))
    grid.content_separator = "\n"

    def add(cells: tuple[Inline, ...]) -> None:
        grid.add_row([_inline(cell, each) for cell, each in panel.cells(cells)], escape=False)
        grid.add_hline()

    grid.add_hline()
    if table.head:
        add(table.head)
        grid.add_hline()
    if panel.long:
        grid.end_table_header()
    for cells in table.rows:
        add(cells)
    caption = _inline(table.caption, width) if first else ""
    environment = "longtablehere" if panel.long else "tablehere"
    size = "\\smalltable\n" if panel.small else ""
    return f"\\begin{{{environment}}}{{{caption}}}\n{size}{grid.dumps()}\n\\end{{{environment}}}"
