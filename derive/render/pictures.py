"""Pictures as Typst markup, and through the embedded Typst as PDF for LaTeX and as PNG for the web."""

import hashlib
import tempfile
from functools import lru_cache
from typing import Literal, assert_never

from derive.errors import DeriveError
from derive.page.blocks import Formula, Span
from derive.page.math import is_tall
from derive.page.picture import Bitmap, Lettering, Path, Picture, Stroke
from derive.render.typst import escape
from derive.render.typst_math import math_typst, string_typst

_PIXELS_PER_INCH = 170
_DASHES = {"solid": "none", "dashed": "(4pt,2.4pt)", "dotted": "(0pt,2.4pt)", "dashdot": "(6pt,2.2pt,0.6pt,2.2pt)"}
_ACROSS, _UPWARDS = ("left", "center", "right"), ("bottom", "horizon", "top")
_ROOM = 1000  # a label is aligned in a square so large that it never has to break

_SETTINGS = f"""set align(top+left);set par(justify:false,leading:0.18em);set text(top-edge:0.78em,bottom-edge:-0.24em)
let(m,l,z)=(curve.move,curve.line,curve.close(mode:"straight"))
let t(x,y,a,body)=place(dx:x,dy:y,box(width:{_ROOM}pt,height:{_ROOM}pt,align(a,body)))
"""
_PAGE = """#set document(date:none)
#set page(width:{width}pt,height:{height}pt,margin:0pt,fill:{fill})
#set text(font:("New Computer Modern","New Computer Modern Math"),lang:{language},ligatures:false,overhang:false)
#show math.equation:set text(weight:400)
#let unit-dot=text(font:"New Computer Modern Math","·")
#place[{markup}]"""


def picture_typst(picture: Picture) -> tuple[str, dict[str, bytes]]:
    """Markup that needs no definitions but `unit-dot`, and the files that it reads."""
    return _markup(picture), {_name(image): image.content for image in picture.strokes if isinstance(image, Bitmap)}


@lru_cache(maxsize=128)
def picture_file(picture: Picture, language: str) -> tuple[str, bytes]:
    """Images too become PDF, so that both engines turn, colour and crop them alike."""
    digest = hashlib.sha256(f"{language}{_markup(picture)}".encode()).hexdigest()
    return f"figure-{digest[:16]}.pdf", _compiled(picture, language, "pdf")


@lru_cache(maxsize=32)
def picture_png(picture: Picture, language: str) -> bytes:
    return _compiled(picture, language, "png")


def _name(image: Bitmap) -> str:
    return f"image-{image.digest[:16]}.{image.format}"


@lru_cache(maxsize=128)
def _markup(picture: Picture) -> str:
    strokes = "\n".join(_stroke(stroke, picture.height) for stroke in picture.strokes)
    return f"#box(width:{picture.width:.2f}pt,height:{picture.height:.2f}pt,{{{_SETTINGS}{strokes}}});"


def _stroke(stroke: Stroke, height: float) -> str:
    match stroke:
        case Path():
            return _path(stroke, height)
        case Lettering():
            return _lettering(stroke, height)
        case Bitmap(at=(x, y)):
            size = f'width:{stroke.width:.2f}pt,height:{stroke.height:.2f}pt,fit:"stretch"'
            return f'place(dx:{x:.2f}pt,dy:{height - y - stroke.height:.2f}pt,image("{_name(stroke)}",{size}))'
        case _:
            assert_never(stroke)


def _path(path: Path, height: float) -> str:
    cap = "butt" if path.dash == "dashed" else "round"
    ink = f"paint:luma({path.shade:.0%}),thickness:{path.thickness:.2f}pt"
    pen = f'({ink},dash:{_DASHES[path.dash]},cap:"{cap}",join:"round")'
    fill = "none" if path.fill is None else f"luma({path.fill:.0%})"
    runs = (
        "m" + ",l".join(f"(({x:.2f}pt,{height - y:.2f}pt))" for x, y in run) + ",z" * path.closed for run in path.runs
    )
    return f"place(curve(stroke:{pen if path.thickness else 'none'},fill:{fill},{','.join(runs)}))"


def _lettering(label: Lettering, height: float) -> str:
    (x, y), (across, upwards) = label.at, label.anchor
    lines = "#linebreak();".join("".join(map(_part, line)) for line in label.lines)
    body = f"text({label.size}pt)[{lines}]"
    body = f"box(fill:white,outset:(x:1pt,y:0.3pt),{body})" if label.backed else body
    body = body if label.upright else f"rotate(-90deg,reflow:true,{body})"
    corner = f"{x - across * _ROOM:.2f}pt,{height - y - (1 - upwards) * _ROOM:.2f}pt"
    return f"t({corner},{_ACROSS[round(2 * across)]}+{_UPWARDS[round(2 * upwards)]},{body})"


def _part(part: Span | Formula) -> str:
    if isinstance(part, Formula):
        math = math_typst(part.math)
        return (
            f'#text(top-edge:"bounds",bottom-edge:"bounds",box($display({math})$));'
            if is_tall(part.math)
            else f"${math}$"
        )
    text = f"#emph[{escape(part.text)}];" if part.italic else escape(part.text)
    return f"#strong[{text}];" if part.bold else text


def _compiled(picture: Picture, language: str, form: Literal["pdf", "png"]) -> bytes:
    import typst

    from derive.render.run_typst import COVERED, embedded_fonts, has_glyphs

    markup, files = picture_typst(picture)
    for character in sorted(set(markup) - COVERED):
        if not has_glyphs(character):
            parts = (part for s in picture.strokes if isinstance(s, Lettering) for line in s.lines for part in line)
            place = next((part.place for part in parts if character in repr(part)), None)
            cause = f"the fonts have no `{character}` (U+{ord(character):04X}), which a figure's label needs"
            raise DeriveError(cause, place, "Write it with other characters.")
    code = language.lower().partition("-")[0]
    page = _PAGE.format(
        width=round(picture.width, 2),
        height=round(picture.height, 2),
        fill="none" if form == "pdf" else "white",
        language=string_typst(code if code.isascii() and code.isalpha() and len(code) in (2, 3) else "und"),
        markup=markup,
    )
    with tempfile.TemporaryDirectory(prefix="derive-", ignore_cleanup_errors=True) as folder:
        for name, content in files.items():
            with open(f"{folder}/{name}", "wb") as file:
                file.write(content)
        try:
            compiler = typst.Compiler(page.encode(), root=folder, font_paths=embedded_fonts())
            result = compiler.compile(format=form, ppi=_PIXELS_PER_INCH, pdf_tags=False)
        except typst.TypstError as error:
            place = next((stroke.place for stroke in picture.strokes if isinstance(stroke, Bitmap)), None)
            raise DeriveError(
                f"this figure cannot be drawn: {error.message}", place, "Save the image again, as PNG."
            ) from None
    assert isinstance(result, bytes)
    return result
