"""Documents as Typst markup. Text goes in string literals, so nothing in it is markup."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import assert_never

from derive.page.blocks import Answer, Block, Display, Document, Figure, Heading, Items, Paragraph, Tabular
from derive.page.inline import Formula, Inline, Span
from derive.page.keeping import kept_with_next
from derive.page.math import Row, Sign, is_tall
from derive.page.picture import Picture
from derive.page.widths import DISPLAY, TEXT, text_width
from derive.render.columns import Panel, panels
from derive.render.lines import Line, chain, inline_pieces
from derive.render.templates import HEADER_WIDTH, Layout, Source, keeps_with_next
from derive.render.typst_math import math_typst, string_typst
from derive.render.typst_picture import picture_typst
from derive.render.typst_text import _MAY_BREAK, escape

LAST_PAGE = "<derive-last-page>"
BLOCK = "<derive-block>"
WHICH_SET = "set.txt"
_SCREEN_MARGIN = 32  # points


def typst_batch(sets: Sequence[Sequence[Document]], layout: Layout) -> Source:
    """One file, which prints the set named in `WHICH_SET`. Each document ends with its number, as `LAST_PAGE`."""
    writer, bodies = _TypstWriter(layout, sets[0][0].language), ""
    for k, documents in enumerate(sets):
        pages = "".join(f"#[\n{writer.document(document)}]\n#pagebreak(weak: true)\n" for document in documents)
        bodies += f'#if read("{WHICH_SET}") == "{k}" [\n{pages}]\n'
    named = "".join(f"#let {name} = {code}\n" for code, name in writer.named.items())
    return Source(layout.render("preamble.typ.j2", writer.language) + named + bodies, writer.files, writer.blocks)


def typst_screen(sheets: Sequence[Sequence[Block]], language: str, layout: Layout) -> Source:
    """Each sheet is one page, as long as it needs to be. Before each block stands a `BLOCK` label."""
    writer, pages = _TypstWriter(layout, language), []
    for blocks in sheets:
        marked = [(block, writer.block(block)) for block in blocks]
        writer.blocks += marked
        pages.append("".join(f"#metadata(none){BLOCK}\n\n{markup}\n\n" for _, markup in marked))
    page = f"#set page(width:{layout.points + 2 * _SCREEN_MARGIN}pt,height:auto,margin:{_SCREEN_MARGIN}pt)\n"
    return Source(
        layout.render("preamble.typ.j2", language) + page + "#pagebreak()\n".join(pages), writer.files, writer.blocks
    )


def _inline(inline: Inline, width: float, display: bool = False) -> str:
    return "".join(_span(part, width) if isinstance(part, Span) else _formula(part, width, display) for part in inline)


def _span(span: Span, width: float) -> str:
    text = escape(span.text, width)
    text = f"#emph[{text}];" if span.italic else text
    return f"#strong[{text}];" if span.bold else text


@lru_cache(maxsize=4096)
def _formula(formula: Formula, width: float, display: bool) -> str:
    display = display and is_tall(formula.math)
    pieces = []
    lines = inline_pieces(formula, width, DISPLAY if display else TEXT)
    for line in lines:
        math = math_typst(line.math) + ("" if line is lines[-1] else '""')
        text = f"$display({math})$" if display else f"${math}$"
        if line.shrink:
            text = f"#fit({line.shrink:.1f}em,{text});"
        elif isinstance(line.math, Row) and any(isinstance(item, Sign) for item in line.math.items):
            text = f"#box({text});"  # or Typst would end a line between a symbol and its value
        pieces.append(text)
    return _MAY_BREAK.join(pieces)


def _line(line: Line, follows: bool) -> str:
    # The empty string is a left operand, so that a leading sign keeps its spaces.
    start = 'quad""' if line.hangs else '""' if follows else ""
    blank = f"#box(height:0pt,hide($display({math_typst(line.after)})$))" if line.after else ""
    text = f"$display({blank}{start}{math_typst(line.math)})$"
    return f"fit({line.shrink:.1f}em,{text})" if line.shrink else text


@lru_cache(maxsize=1024)
def _display(display: Display, width: float) -> str:
    laid = chain(display, width)
    arguments = [_line(line, bool(index or laid.head)) for index, line in enumerate(laid.lines)]
    if laid.head is not None:
        arguments.append(f"head:$display({math_typst(laid.head)})$")
    if display.number:
        arguments.append(f"number:{string_typst(display.number)}")
    if display.aside:
        arguments.append(f"{'below' if laid.aside_below else 'points'}:[{_inline(display.aside, width)}]")
    return f"#step({','.join(arguments)})"


def _sticky(block: Block, text: str) -> str:
    """With the spacing that the block has by itself. Plain Typst, since a user's own preamble knows no more."""
    spacing = (
        ",spacing:0.8em"
        if isinstance(block, Display)
        else ",spacing:1.2em"
        if isinstance(block, Figure | Tabular)
        else ""
    )
    return f"#block(sticky:true,width:100%{spacing})[\n{text}]"


class _TypstWriter:
    def __init__(self, layout: Layout, language: str) -> None:
        self.layout = layout
        self.language = language
        self.files: dict[str, bytes] = {}
        self.blocks: list[tuple[Block, str]] = []
        self.count = 0
        self.named: dict[str, str] = {}
        # A faculty's own layout may define a function anew just before the body, where a named block would miss it.
        self._names_blocks = not any(map(layout.is_own, ("document.typ.j2", "header.typ.j2")))

    def document(self, document: Document) -> str:
        self.count += 1
        end = f"<end-{self.count}>"
        body = "\n\n".join(map(self._placed, document.blocks, kept_with_next(document)))
        body += f"\n\n#metadata(none){end}#metadata({self.count}){LAST_PAGE}"
        values = self.layout.page_values(document, lambda text: escape(text.strip(), HEADER_WIDTH), self.picture)
        return self.layout.render("document.typ.j2", self.language, body=body, end=end, once=self._once, **values)

    def _placed(self, block: Block, is_kept: bool) -> str:
        markup = self.block(block)
        placed = _sticky(block, markup) if is_kept and not keeps_with_next(block) else markup
        if not self._names_blocks or f"[{placed}]" not in self.named:
            self.blocks.append((block, markup))
        return "#" + self._once(lambda: f"[{placed}]") if self._names_blocks else placed

    def _once(self, caller: Callable[[], str]) -> str:
        """A name for this code. Typst lays out equal things only once if they come from one place in the source."""
        return self.named.setdefault(caller().strip(), f"derive-{len(self.named)}")

    def block(self, block: Block) -> str:
        width = self.layout.ems
        match block:
            case Heading(text, level, aside):
                command = "problem" if level == 1 else "subhead"
                return f"#{command}[{_inline(text, width * 0.6)}][{_inline(aside, width / 3)}]"
            case Paragraph(text, "values"):
                return f"#par(justify:false)[{_inline(text, width)}]"
            case Paragraph(text, role):
                return _inline(text, width) if role == "body" else f"#{role}[{_inline(text, width)}]"
            case Display():
                return _display(block, width)
            case Answer(text):
                tall = any(isinstance(part, Formula) and is_tall(part.math) for part in text)
                return f"#answer({str(tall).lower()})[{_inline(text, width - 2, display=True)}]"
            case Items(items):
                indent = max((text_width(item.label) for item in items), default=0) + 1.9
                lines = [
                    f"#item({indent:.1f}em,{str(item.marked).lower()},[{escape(item.label)}],"
                    f"[{_inline(item.text, width - indent)}],[{_inline(item.aside, width / 2)}])"
                    for item in items
                ]
                held = [f"#block(sticky:true,width:100%,spacing:0.82em)[{line}]" for line in lines[:-1]]
                return "\n".join([*held, *lines[-1:]] if block.is_whole else lines)
            case Tabular():
                parts = panels(block, width)
                return "\n".join(_table(block, panel, panel is parts[0], width) for panel in parts)
            case Figure(picture, caption):
                ratio = min(1, self.layout.points / max(picture.width, 1), 560 / max(picture.height, 1))
                image = self.picture(picture)
                if ratio < 1:
                    image = f"#scale({ratio:.1%},reflow:true,box(width:{picture.width:.1f}pt)[{image}])"
                return f"#figure-here[{image}][{_inline(caption, width)}]"
            case _:
                assert_never(block)

    def picture(self, picture: Picture) -> str:
        markup, files = picture_typst(picture)
        self.files.update(files)
        return markup


def _table(table: Tabular, panel: Panel, first: bool, width: float) -> str:
    def line(cells: tuple[Inline, ...]) -> str:
        return "".join(f"[{_inline(cell, each)}]," for cell, each in panel.cells(cells))

    widths = "".join(f"{each}em," for each in panel.widths)
    sides = "".join("left," if index in table.left else "center," for index in panel.columns)
    options = f"small:{panel.small},long:{panel.long}".lower()
    caption = _inline(table.caption, width) if first else ""
    head = line(table.head) if table.head else ""
    return (
        f"#table-here([{caption}],({widths}),({sides}),({head}),{options},\n" + "\n".join(map(line, table.rows)) + ")"
    )
