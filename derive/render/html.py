"""Blocks as HTML for Moodle and Jupyter, with the mathematics left to MathJax."""

from collections.abc import Callable, Sequence
from html import escape
from typing import assert_never

from derive.page.blocks import Answer, Block, Display, Figure, Heading, Items, Paragraph, Tabular
from derive.page.inline import Inline, Span
from derive.page.picture import Picture
from derive.render.latex_math import math_latex, sign_latex

_CELL = "border: 1px solid #999; padding: 0.2em 0.6em; text-align: "


def blocks_html(blocks: Sequence[Block], image: Callable[[Picture], str]) -> str:
    """`image` gives the address of a picture."""
    return "\n".join(_block(block, image) for block in blocks)


def inline_html(inline: Inline) -> str:
    return "".join(
        _span(part) if isinstance(part, Span) else rf"\({escape(math_latex(part.math), quote=False)}\)"
        for part in inline
    )


def _span(span: Span) -> str:
    # MathJax looks for its delimiters within one run of text, so an element between two characters keeps prose prose.
    text = escape(span.text, quote=False).replace("\\", "<span>\\</span>").replace("$", "<span>$</span>")
    # Moodle puts an answer box in the place of underscores, and its MathJax filter takes all after a brace for TeX.
    text = text.replace("{", "&#123;").replace("__", "_&#95;")
    text = f"<em>{text}</em>" if span.italic else text
    return f"<strong>{text}</strong>" if span.bold else text


def _aside(aside: Inline) -> str:
    return f' <small style="font-weight: normal">[{inline_html(aside)}]</small>' if aside else ""


def _block(block: Block, image: Callable[[Picture], str]) -> str:
    match block:
        case Heading(text, level, aside):
            return f"<h{level + 2}>{inline_html(text)}{_aside(aside)}</h{level + 2}>"
        case Paragraph(text, "note"):
            return f"<p><small>{inline_html(text)}</small></p>"
        case Paragraph(text):
            return f"<p>{inline_html(text)}</p>"
        case Display():
            formula = rf"<div>\[{escape(_chain(block), quote=False)}\]</div>"
            return formula + (f'<p style="text-align: right">{_aside(block.aside)}</p>' if block.aside else "")
        case Answer(text):
            return f'<p style="border: 1px solid; padding: 0.4em 0.6em">{inline_html(text)}</p>'
        case Items(items):
            lines = (
                f"<li>{escape(item.label)} {inline_html(item.text)}{' ✓' * item.marked}{_aside(item.aside)}</li>"
                for item in items
            )
            return f'<ul style="list-style: none">{"".join(lines)}</ul>'
        case Tabular():
            return _table(block)
        case Figure(picture, caption):
            words = escape("".join(part.text for part in caption if isinstance(part, Span)))
            size = f"width: {round(picture.width * 4 / 3)}px; max-width: 100%"
            tag = f'<img src="{escape(image(picture))}" alt="{words}" style="{size}">'
            return f'<p style="text-align: center">{tag}{"<br>" * bool(caption)}{inline_html(caption)}</p>'
        case _:
            assert_never(block)


def _chain(display: Display) -> str:
    first = math_latex(display.first)
    members = [(sign_latex(link.relation), math_latex(link.math)) for link in display.links]
    if display.boxed and len(members) > 1:
        members[-1] = members[-1][0], rf"\boxed{{{members[-1][1]}}}"
    links = [f"{relation} {member}" for relation, member in members]
    # MathJax does not break lines, so a long chain gets a line for each member.
    if len(links) > 1 and sum(map(len, links)) > 160:
        chain = rf"\begin{{aligned}}{{}}{first} &" + r" \\ &".join(links) + r"\end{aligned}"
    else:
        chain = " ".join((first, *links))
    if display.boxed and len(members) <= 1:
        chain = rf"\boxed{{{chain}}}"
    label = rf"\text{{{display.label}}}\quad " if display.label else ""
    return label + chain + (rf" \tag{{{display.number}}}" if display.number else "")


def _table(table: Tabular) -> str:
    def line(cells: Sequence[Inline], tag: str) -> str:
        sides = ("left" if index in table.left else "center" for index in range(len(cells)))
        return "".join(
            f'<{tag} style="{_CELL}{side}">{inline_html(cell)}</{tag}>' for cell, side in zip(cells, sides, strict=True)
        )

    caption = f'<caption style="caption-side: top">{inline_html(table.caption)}</caption>' if table.caption else ""
    head = f"<tr>{line(table.head, 'th')}</tr>" if table.head else ""
    rows = "".join(f"<tr>{line(cells, 'td')}</tr>" for cells in table.rows)
    return f'<table style="border-collapse: collapse; margin: 0.5em auto">{caption}{head}{rows}</table>'
