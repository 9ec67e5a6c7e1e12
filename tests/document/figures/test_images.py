"""An author's own image files."""

import io

import pikepdf
import pytest
from figure_checks import letterings, pictures_of, with_figure
from PIL import Image
from pytest import approx

from derive import limits
from derive.errors import DeriveError
from derive.render.pictures import picture_png
from derive.source.problem.load import load_problem

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 200 100">{}</svg>'


def half_red():
    image = Image.new("RGB", (200, 100), "white")
    image.paste("red", (0, 0, 100, 100))
    return image


def shown(folder, name, more=""):
    return pictures_of(with_figure(folder, f"{{in: statement, image: {name}, width: 50.8 mm{more}}}"))["f"]


def pixels(picture):
    return Image.open(io.BytesIO(picture_png(picture, "en"))).convert("RGB")


def is_red(image, across, down):
    return image.getpixel((image.width * across, image.height * down)) == approx((255, 0, 0), abs=12)


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.pdf", "a.svg", "слика 1.PNG"])
def test_each_format_is_drawn_at_its_width(tmp_path, name):
    if name == "a.svg":
        (tmp_path / name).write_text(SVG.format('<rect width="100" height="100" fill="red"/>'), encoding="utf-8")
    else:
        half_red().save(tmp_path / name)
    picture = shown(tmp_path, name)
    assert (picture.width, picture.height) == approx((144, 72))
    assert is_red(pixels(picture), 0.25, 0.5)
    assert not is_red(pixels(picture), 0.75, 0.5)
    assert (tmp_path / name).resolve() in load_problem(tmp_path / "problem.yaml").files


def test_a_photograph_taken_upright_stands_upright(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    half_red().save(tmp_path / "a.jpg", exif=exif)
    picture = shown(tmp_path, "a.jpg")
    assert picture.height == approx(288)
    assert is_red(pixels(picture), 0.75, 0.25)


def test_a_turned_page_of_a_new_pdf_stands_upright(tmp_path):
    half_red().save(tmp_path / "plain.pdf")
    with pikepdf.open(tmp_path / "plain.pdf") as pdf:
        pdf.pages[0].Rotate = 90
        pdf.save(tmp_path / "a.pdf", force_version="2.0")
    picture = shown(tmp_path, "a.pdf")
    assert picture.height == approx(288)
    assert is_red(pixels(picture), 0.75, 0.25)


@pytest.mark.parametrize("font", ["", 'font-family="Arial"', 'style="font-family:sans-serif"'])
def test_the_text_of_an_svg_is_printed_whatever_font_it_names(tmp_path, font):
    (tmp_path / "a.svg").write_text(SVG.format(f'<text y="80" font-size="60" {font}>Уље</text>'), encoding="utf-8")
    assert pixels(shown(tmp_path, "a.svg")).convert("L").getextrema()[0] < 50


def test_labels_are_placed_in_percent(tmp_path):
    half_red().save(tmp_path / "a.png")
    (label,) = letterings(shown(tmp_path, "a.png", ", labels: [{label: theta, at: 75 25}]"))
    assert label.at == approx((108, 18))


@pytest.mark.parametrize(
    "inner",
    [
        '<image href="other.png"/>',
        '<image x:href="../other.png"/>',
        '<use x:href="other.svg#a"/>',
        '<image href="data:image/svg+xml;base64,AAAA"/>',
        '<rect fill="url(other.svg#a)"/>',
        "<style>@import 'other.css';</style>",
    ],
)
def test_an_svg_cannot_pull_in_other_files(tmp_path, inner):
    (tmp_path / "a.svg").write_text(SVG.format(inner), encoding="utf-8")
    with pytest.raises(DeriveError, match="refers to something outside itself"):
        shown(tmp_path, "a.svg")


def test_an_svg_cannot_read_a_file_through_an_entity(tmp_path):
    (tmp_path / "other.txt").write_text("words", encoding="utf-8")
    text = '<!DOCTYPE svg [<!ENTITY other SYSTEM "other.txt">]>' + SVG.format("<text>&other;</text>")
    (tmp_path / "a.svg").write_text(text, encoding="utf-8")
    with pytest.raises(DeriveError, match="is damaged"):
        shown(tmp_path, "a.svg")


def test_an_image_must_lie_in_the_problems_folder(tmp_path):
    half_red().save(tmp_path / "a.png")
    (tmp_path / "inner").mkdir()
    with pytest.raises(DeriveError, match="lies outside the folders"):
        shown(tmp_path / "inner", "../a.png")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.png", b"\x89PNG\r\n\x1a\nbroken", "is damaged"),
        ("a.pdf", b"%PDF-1.4 broken", "is damaged"),
        ("a.svg", b"<svg", "is damaged"),
        ("a.svg", b'<svg xmlns="http://www.w3.org/2000/svg"/>', "does not tell its size"),
        ("a.gif", b"GIF89a", "is not a PNG, JPEG, SVG or PDF"),
    ],
)
def test_an_unusable_file_is_refused_at_its_line(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(DeriveError, match=message) as caught:
        shown(tmp_path, name)
    assert caught.value.place.line == 2


def test_an_image_may_not_be_huge(tmp_path):
    Image.new("1", (8000, 8000)).save(tmp_path / "a.png")
    with pytest.raises(DeriveError, match="more than 50 million pixels"):
        shown(tmp_path, "a.png")
    (tmp_path / "a.png").write_bytes(bytes(limits.IMAGE_BYTES + 1))
    with pytest.raises(DeriveError, match="larger than 20 MB"):
        shown(tmp_path, "a.png")
