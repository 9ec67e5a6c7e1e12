"""Pictures through the embedded Typst: as PDF for LaTeX and as PNG for the web."""

import hashlib
import tempfile
from functools import lru_cache
from typing import Literal

from derive.errors import DeriveError
from derive.page.picture import Bitmap, Lettering, Picture
from derive.render.typst_math import string_typst
from derive.render.typst_picture import picture_typst

_PIXELS_PER_INCH = 170


_PAGE = """#set document(date:none)
#set page(width:{width}pt,height:{height}pt,margin:0pt,fill:{fill})
#set text(font:("New Computer Modern","New Computer Modern Math"),lang:{language},ligatures:false,overhang:false)
#show math.equation:set text(weight:400)
#let unit-dot=text(font:"New Computer Modern Math","·")
#place[{markup}]"""


@lru_cache(maxsize=128)
def picture_file(picture: Picture, language: str) -> tuple[str, bytes]:
    """Images too become PDF, so that both engines turn, colour and crop them alike."""
    digest = hashlib.sha256(f"{language}{picture_typst(picture)[0]}".encode()).hexdigest()
    return f"figure-{digest[:16]}.pdf", _compiled(picture, language, "pdf")


@lru_cache(maxsize=32)
def picture_png(picture: Picture, language: str) -> bytes:
    return _compiled(picture, language, "png")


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
