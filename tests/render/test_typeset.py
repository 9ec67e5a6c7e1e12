"""Whole documents, printed by each engine and read back."""

import io
import random
import re
from dataclasses import replace

import pdf_checks
import pikepdf
import pytest
from render_samples import HEADER, KEY, document, equation, products, prose, random_formula, table, tex

from derive.errors import DeriveError, Place
from derive.page.blocks import Answer, Display, Header, Heading, Item, Items, Link, Paragraph, Tabular
from derive.page.inline import Formula, Span
from derive.page.math import Word
from derive.render.run_typst import COVERED, has_glyphs
from derive.render.typeset import typeset

TYPED = [
    r"a & b % c _d_ #e $f$ \g {h} @i *j* <k> ~l ^m",
    """= n - o + p / q // r -- s --- t "u" 'v' `w` ,,x << y >> !` ?` [z]""",
    r"\input{a} ^^5c #read(b) <% c %> 1. office...",
]


@pytest.fixture(scope="module")
def key(engine):
    return typeset([document(*KEY, language="sr", header=HEADER, footer="Варијанта 007")], engine)[0]


def test_the_header_and_the_text_read_back(key):
    first = pdf_checks.pages(key)[0]
    for line in (
        "Електротехнички факултет",
        "Први колоквијум",
        "Трајање: 120 минута",
        "Име и презиме:",
        "Број индекса:",
    ):
        assert line in first
    assert "Задатак 1. Дозвољена струја кабла 2,5 поена" in first
    assert "Отпори слојева се сабирају:" in first
    assert "372,5 A 0,5 п (1.2)" in first


def test_every_page_has_the_footer_and_its_number(key):
    pages = pdf_checks.pages(key)
    assert len(pages) >= 3
    for number, page in enumerate(pages, 1):
        assert page.endswith(f"Варијанта 007 {number}/{len(pages)}")


def test_a_key_stays_inside_the_margins(key):
    assert pdf_checks.outside_margins(key) == []


def test_a_long_table_repeats_its_head_and_a_wide_one_loses_no_cell(key):
    pages = pdf_checks.pages(key)
    assert all("Вар." in page for page in pages if "r0" in page)
    assert "13904,25" in pages[-1]
    assert all(f"101{column:02},25" in "".join(pages) for column in range(1, 16))


def test_cyrillic_in_formulas_is_in_the_type_of_the_text(key):
    with pdf_checks.opened(key) as pdf:
        fonts = {char["fontname"] for char in pdf.pages[0].chars if "а" <= char["text"] <= "я"}
    assert fonts
    assert all("NewCM" in font or "CMUSerif" in font for font in fonts)


def test_the_metadata_hold_only_the_title(key):
    with pikepdf.open(io.BytesIO(key)) as pdf:
        assert dict(pdf.docinfo) == {"/Title": "Sample"}
        assert set(pdf.Root) == {"/Type", "/Pages"}


def test_the_same_documents_give_the_same_bytes(key, engine):
    assert typeset([document(*KEY, language="sr", header=HEADER, footer="Варијанта 007")], engine)[0] == key


def test_text_is_printed_as_typed_wherever_it_stands(engine):
    def everywhere(typed):
        text = (Span(typed),)
        blocks = (
            Heading(text, 2),
            Paragraph(text),
            Answer(text),
            Items((Item("a)", text),)),
            Tabular((text,), ((text,),)),
        )
        header = Header(institution=typed, instructions=typed, student=((typed, ""),))
        return document(*blocks, Paragraph((Span(typed, bold=True, italic=True),)), header=header, footer=typed)

    for typed, pdf in zip(TYPED, typeset([everywhere(typed) for typed in TYPED], engine), strict=True):
        assert "".join(pdf_checks.text(pdf).split()).count("".join(typed.split())) == 11


def test_the_letters_and_signs_of_all_five_languages_read_back(engine):
    lines = [
        "Zażółć gęślą jaźń",
        "Příliš žluťoučký kůň",
        "Ђурђевак, Њ, Џ, ћ; ёъыэ № 5",
        "λ ϑ α 20 °C m² · − ± ≈ ≤ „a“ «b» – ‰",
    ]
    blocks = [Paragraph((Span(line, italic=italic),)) for line in lines for italic in (False, True)]
    text = pdf_checks.text(typeset([document(*blocks, Display(Word("Вт/(м·К) čłđ")))], engine)[0])
    assert ["".join(text.split()).count("".join(line.split())) for line in lines] == [2, 2, 2, 2]
    assert "Вт/(м·К) čłđ" in text


def test_serbian_italics_have_their_own_letterforms(engine):
    def ink(pdf):
        with pdf_checks.opened(pdf) as opened:
            return opened.pages[0].to_image(resolution=100).original.tobytes()

    samples = [document(Paragraph((Span("бгдпт", italic=True),)), language=language) for language in ("sr", "ru")]
    serbian, russian = typeset(samples, engine)
    assert pdf_checks.text(serbian) == pdf_checks.text(russian) == "бгдпт\n1/1"
    assert ink(serbian) != ink(russian)


def test_random_formulas_pass_neither_the_margins_nor_their_numbers(engine):
    chance = random.Random(7)
    blocks = []
    for index in range(40):
        links = tuple(Link("=", random_formula(chance, chance.randint(0, 4))) for _ in range(chance.randint(0, 3)))
        blocks.append(
            Display(random_formula(chance, index % 3), links, f"88.{index}", "a)", prose("1 p"), index % 5 == 0)
        )
        blocks += [Paragraph((Span("So "), Formula(random_formula(chance, 3)), Span(" holds.")))] * (index % 4 == 0)
    pdf = typeset([document(*blocks)], engine)[0]
    assert pdf_checks.outside_margins(pdf) == []
    with pdf_checks.opened(pdf) as opened:
        tags = [(page, tag) for page in opened.pages for tag in page.search(r"1 ?p ?\(88\.\d+\)")]
        assert len(tags) == 40
        for page, tag in tags:
            near = page.crop((tag["x0"] - 4, tag["top"] + 2, tag["x1"], tag["bottom"] - 2)).chars
            assert re.fullmatch(r"1p\(88\.\d+\)", "".join(c["text"] for c in near).replace(" ", ""))


def test_what_cannot_break_still_fits(engine):
    word = "Ш" * 120
    blocks = (
        equation("x", f"e^{{{products(7)}}}", number="1.1"),
        Paragraph(prose(f"{word} and $e^{{{products(7)}}}$")),
        Heading(prose("A long title " * 12), 1, prose("2 points")),
        Tabular((prose("Name"), prose("Remark")), ((prose(word), prose("word " * 80)),), left=(0, 1)),
        equation("x", "1", aside=prose("a long remark on the points " * 6), number="1.2"),
        equation("x", products(200)[:1900].rpartition("+")[0]),
    )
    header = replace(HEADER, institution="University " * 20, student=(("Name:", word), ("Number:", "2021/0042" * 6)))
    assert (
        pdf_checks.outside_margins(typeset([document(*blocks, header=header, footer="Variant " * 20)], engine)[0]) == []
    )


@pytest.mark.parametrize("rows", [3, 20])
def test_no_rule_is_wider_than_its_table(engine, rows):
    with pdf_checks.opened(typeset([document(table(rows, 2))], engine)[0]) as pdf:
        edges = pdf.pages[0].edges
    upright = [edge["x0"] for edge in edges if edge["orientation"] == "v" and edge["height"] > 5]
    assert all(min(upright) - 1 < edge["x0"] and edge["x1"] < max(upright) + 1 for edge in edges)


def test_no_heading_or_lead_is_stranded_at_the_foot_of_a_page(engine):
    opening = Heading(prose("HEAD")), Heading(prose("SUB"), 2), Paragraph(prose("LEAD"), "lead")
    ends = equation("x", r"\frac{77}{2}"), table(3, 2), table(20, 2), Items((Item("a)", prose("77")),))
    samples = [document(*[Paragraph(prose("."))] * lines, *opening, end) for end in ends for lines in range(33, 41)]
    last_pages = set()
    for pdf in typeset(samples, engine):
        number, page = next((number, page) for number, page in enumerate(pdf_checks.pages(pdf)) if "HEAD" in page)
        assert "LEAD" in page
        assert "77" in page or "r000" in page
        last_pages.add(number)
    assert last_pages == {0, 1}


def test_no_part_of_a_question_is_left_for_the_next_page(engine):
    parts = Items(tuple(Item(f"{letter})", prose(f"PART{letter}")) for letter in "abcd"), is_whole=True)
    question = Heading(prose("HEAD")), Paragraph(prose("STATEMENT")), parts
    samples = [document(*[Paragraph(prose("."))] * lines, *question) for lines in range(31, 41)]
    last_pages = set()
    for pdf in typeset(samples, engine):
        number, page = next((number, page) for number, page in enumerate(pdf_checks.pages(pdf)) if "HEAD" in page)
        assert page.count("PART") == 4
        last_pages.add(number)
    assert last_pages == {0, 1}


@pytest.mark.parametrize(
    "part", [lambda place: Span("heat 熱", place=place), lambda place: Formula(tex("T_熱"), place)]
)
def test_a_missing_glyph_is_an_error_at_its_place(engine, part):
    place = Place("cable.yaml", 12, 10, 6, "  title: heat 熱")
    with pytest.raises(DeriveError) as caught:
        typeset([document(Paragraph(prose("Fine.")), Paragraph((part(place),)))], engine)
    assert caught.value.cause == "the fonts have no `熱` (U+71B1 CJK UNIFIED IDEOGRAPH-71B1)"
    assert str(caught.value.place) == "cable.yaml:12:15"


def test_a_missing_glyph_in_a_name_shows_the_name(engine):
    with pytest.raises(DeriveError, match="in “Student 熱”"):
        typeset([document(header=Header(student=(("Name:", "Student 熱"),)))], engine)


def test_typst_has_every_character_that_is_taken_on_trust():
    assert has_glyphs("".join(sorted(COVERED - {"\n"})))
    assert not has_glyphs("熱")


def test_words_are_hyphenated_in_the_language(engine):
    text = pdf_checks.text(typeset([document(Paragraph(prose("thermodynamics characteristically " * 30)))], engine)[0])
    assert re.search(r"[a-z][-\u00ad]\n[a-z]", text)
