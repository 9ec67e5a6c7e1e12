"""Pictures as Typst markup."""

from functools import lru_cache
from typing import assert_never

from derive.page.inline import Formula, Span
from derive.page.math import is_tall
from derive.page.picture import Bitmap, Lettering, Path, Picture, Stroke
from derive.render.typst_math import math_typst
from derive.render.typst_text import escape

_DASHES = {"solid": "none", "dashed": "(4pt,2.4pt)", "dotted": "(0pt,2.4pt)", "dashdot": "(6pt,2.2pt,0.6pt,2.2pt)"}


_ACROSS, _UPWARDS = ("left", "center", "right"), ("bottom", "horizon", "top")
_ROOM = 1000  # a label is aligned in a square so large that it never has to break


_SETTINGS = f"""set align(top+left);set par(justify:false,leading:0.18em);set text(top-edge:0.78em,bottom-edge:-0.24em)
let(m,l,z)=(curve.move,curve.line,curve.close(mode:"straight"))
let t(x,y,a,body)=place(dx:x,dy:y,box(width:{_ROOM}pt,height:{_ROOM}pt,align(a,body)))
"""


def picture_typst(picture: Picture) -> tuple[str, dict[str, bytes]]:
    """Markup that needs no definitions but `unit-dot`, and the files that it reads."""
    return _markup(picture), {_name(image): image.content for image in picture.strokes if isinstance(image, Bitmap)}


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
