from xml.etree.ElementTree import fromstring

from render_samples import KEY, equation, layers, measure, prose

from derive.page.blocks import Paragraph
from derive.page.inline import Span
from derive.render.html import blocks_html


def html(*blocks):
    return blocks_html(blocks, lambda picture: "net.png")


def test_mathematics_is_left_to_mathjax():
    assert html(Paragraph(prose("If $a<b$:"))) == r"<p>If \(a &lt; b\):</p>"
    step = equation("U", "RI", measure("6", "V"), number="1.1", boxed=True)
    assert html(step) == r"<div>\[U = RI = \boxed{6\ \mathrm{V}} \tag{1.1}\]</div>"


def test_a_long_chain_has_a_line_for_each_member():
    assert html(equation("R", layers(2), "2")).count("&amp;=") == 2


def test_prose_is_neither_html_nor_mathematics():
    typed = r"<script>a & b</script> \(x\) $$y$$"
    page = html(Paragraph((Span(typed),)))
    assert "".join(fromstring(page).itertext()) == typed
    assert not any(mark in page for mark in ("<script>", r"\(", "$$"))


def test_a_whole_key_is_well_formed():
    assert len(fromstring(f"<div>{html(*KEY)}</div>").findall("table")) == 3
