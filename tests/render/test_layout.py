"""A faculty's own layouts, and what they may not do."""

import os
import re
import subprocess

import pdf_checks
import pytest
from PIL import Image
from render_samples import HEADER, KEY, document, equation, products, prose

from derive import bundled, limits
from derive.errors import DeriveError, Place
from derive.page.blocks import Figure, Heading, Paragraph
from derive.page.inline import Formula, Span
from derive.page.picture import image_picture
from derive.render.latex import latex_source
from derive.render.run_latex import latex_lacks
from derive.render.typeset import choose_engine, typeset

SUFFIX = {"latex": "tex", "typst": "typ"}
PAPER = document(Paragraph(prose("Find $x$.")), header=HEADER)


def with_header(folder, engine, text):
    (folder / f"header.{SUFFIX[engine]}.j2").write_text(text, encoding="utf-8")
    return typeset([PAPER], engine, folder)[0]


def test_a_header_of_ones_own_replaces_the_bundled_one(engine, tmp_path):
    pdf = with_header(tmp_path, engine, "Наш факултет: << header.title >>\n")
    assert pdf_checks.text(pdf).splitlines() == ["Наш факултет: Први колоквијум", "Find x.", "1/1"]


def test_an_edited_layout_is_read_again(tmp_path):
    assert "One" in pdf_checks.text(with_header(tmp_path, "typst", "One\n"))
    assert "Other" in pdf_checks.text(with_header(tmp_path, "typst", "Other\n"))


def test_lines_are_broken_for_the_margins_and_type_of_the_page(engine, tmp_path):
    settings = "<% set margin = 35 %><% set font_size = 12 %><% set logo_width = 20 %>"
    (tmp_path / "page.j2").write_text(settings, encoding="utf-8")
    pdf = typeset([document(*KEY, equation("C", products(3)), header=HEADER)], engine, tmp_path)[0]
    assert pdf_checks.outside_margins(pdf, margin=35 / 25.4 * 72) == []


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("<< header.facutly >>", "has no attribute 'facutly'"),
        ("<% if %>", "Expected an expression"),
        ("<< header.__class__.__mro__ >>", "is unsafe"),
        ('<% include "../secret.txt" %>', "secret.txt"),
        ('#import "@preview/cetz:0.3.0"', "cannot use Typst packages"),
    ],
)
def test_a_fault_in_a_layout_names_its_line(tmp_path, line, message):
    (tmp_path / "secret.txt").write_text("secret", encoding="utf-8")
    (tmp_path / "own").mkdir()
    with pytest.raises(DeriveError) as caught:
        with_header(tmp_path / "own", "typst", f"Faculty\n{line}\n")
    assert message in caught.value.cause
    assert (caught.value.place.file, caught.value.place.line) == (str(tmp_path / "own" / "header.typ.j2"), 2)


def test_a_typesetters_failure_in_a_layout_names_its_line(engine, tmp_path):
    with pytest.raises(DeriveError) as caught:
        with_header(
            tmp_path, engine, "Faculty\n\n" + {"latex": r"\nosuchthing", "typst": "#nosuchthing"}[engine] + "\n"
        )
    assert (caught.value.place.file, caught.value.place.line) == (str(tmp_path / f"header.{SUFFIX[engine]}.j2"), 3)


def test_a_typesetters_failure_in_a_block_names_the_line_of_the_problem(engine, tmp_path):
    name = f"preamble.{SUFFIX[engine]}.j2"
    spoilt = {"latex": r"\renewcommand\note[1]{\nosuchthing}", "typst": "#let note(body) = panic()"}[engine]
    (tmp_path / name).write_text(f"{(bundled.TEMPLATES / name).read_text('utf-8')}{spoilt}\n", encoding="utf-8")
    place = Place("cable.yaml", 31)
    paper = document(*PAPER.blocks, Paragraph((Formula(prose("$y$")[0].math, place),), "note"), *PAPER.blocks)
    with pytest.raises(DeriveError) as caught:
        typeset([PAPER, paper], engine, tmp_path)
    assert caught.value.place == place


def test_the_typesetter_reads_no_file_of_the_users(engine, tmp_path):
    """From 2026 on, TeX Live reads any file that a layout names."""
    if engine == "latex":
        version = subprocess.run(["xelatex", "--version"], capture_output=True, text=True, check=True).stdout
        if not re.search(r"TeX Live 202[1-5]", version):
            pytest.skip("this TeX does not confine what is read")
    secret = tmp_path / "secret.tex"
    secret.write_text("secret", encoding="utf-8")
    reading = {"latex": f"\\input{{{secret.as_posix()}}}", "typst": f'#read("{secret.as_posix()}")'}[engine]
    with pytest.raises(DeriveError, match="not found"):
        with_header(tmp_path, engine, reading + "\n")


@pytest.mark.skipif(os.name == "nt", reason="the stand-in is a shell script")
def test_miktex_is_never_left_to_ask_about_a_download(tmp_path, monkeypatch):
    program = tmp_path / "MiKTeX" / "xelatex"
    program.parent.mkdir()
    program.write_text(f'#!/bin/sh\necho "$@" >> "{tmp_path}/calls"\n')
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(program.parent))
    assert latex_lacks()
    with pytest.raises(DeriveError, match="no PDF"):
        typeset([PAPER], "latex")
    assert ["--disable-installer" in call for call in (tmp_path / "calls").read_text().splitlines()] == [True, True]


def test_a_layout_may_define_a_function_anew_before_the_body(tmp_path):
    (tmp_path / "document.typ.j2").write_text("#let problem(title, points) = [Exercise]\n<< body >>\n")
    (pdf,) = typeset([document(Heading((Span("Problem"),)))], "typst", tmp_path)
    assert pdf_checks.text(pdf) == "Exercise"


@pytest.mark.latex
def test_xelatex_runs_without_shell_escape(tmp_path):
    assert "escape 0" in pdf_checks.text(with_header(tmp_path, "latex", "escape \\the\\shellescape\n"))


@pytest.mark.latex
def test_xelatex_is_stopped_at_the_time_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TEX_SECONDS", 1)
    with pytest.raises(DeriveError, match="did not finish in 1 s"):
        with_header(tmp_path, "latex", "\\def\\again{\\again}\\again\n")


@pytest.mark.latex
def test_a_tex_file_compiles_by_itself_in_one_run(tmp_path):
    text, _ = latex_source(document(*KEY, language="sr", header=HEADER))
    (tmp_path / "key.tex").write_text(text, encoding="utf-8")
    subprocess.run(["xelatex", "-interaction=batchmode", "key.tex"], cwd=tmp_path, check=True, capture_output=True)
    pages = pdf_checks.pages(tmp_path / "key.pdf")
    assert pages[0].endswith(f"1/{len(pages)}")
    assert "Overfull" not in (tmp_path / "key.log").read_text("utf-8")


@pytest.mark.latex
def test_auto_takes_a_working_xelatex():
    assert choose_engine("auto") == "latex"


@pytest.mark.parametrize(("program", "message"), [(None, "no `xelatex` on the PATH"), ("damaged", "does not run")])
def test_auto_takes_typst_without_a_working_xelatex(tmp_path, monkeypatch, program, message):
    for name in ("xelatex", "xelatex.exe") if program else ():
        (tmp_path / name).write_text(program, encoding="utf-8")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert choose_engine("auto") == "typst"
    with pytest.raises(DeriveError, match=message):
        choose_engine("latex")


def test_a_logo_in_the_folder_stands_left_of_the_header(engine, tmp_path):
    Image.new("RGB", (300, 200), "navy").save(tmp_path / "logo.png")
    with pdf_checks.opened(typeset([PAPER], engine, tmp_path)[0]) as pdf:
        [logo] = pdf.pages[0].images
        assert (logo["x0"], logo["width"]) == pytest.approx((20 / 25.4 * 72, 22 / 25.4 * 72), abs=1)


def test_a_figure_fits_the_page_keeps_its_caption_and_stays_out_of_other_documents(engine, tmp_path):
    Image.new("RGB", (300, 200), "navy").save(tmp_path / "wall.png")
    figure = Figure(image_picture(tmp_path / "wall.png", 700, Place("wall.yaml")), prose("Figure 1. A wall"))
    paper, key = typeset([PAPER, document(*[Paragraph(prose("."))] * 30, figure)], engine)
    assert [b"/Subtype /Image" in pdf for pdf in (paper, key)] == [False, True]
    assert pdf_checks.outside_margins(key) == []
    with pdf_checks.opened(key) as pdf:
        assert len(pdf.pages[1].images) == 1
    assert "Figure 1. A wall" in pdf_checks.pages(key)[1]
