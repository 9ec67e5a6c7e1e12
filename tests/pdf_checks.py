"""What a reader would see in a PDF: its text, and anything that passes the margins."""

import io
import unicodedata
from pathlib import Path

import pdfplumber

MARGIN = 20 / 25.4 * 72
# A letter may lean out of its box, and a frame is drawn around its edge.
TOLERANCE = 1.5


def opened(pdf: bytes | Path) -> pdfplumber.PDF:
    return pdfplumber.open(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)


def pages(pdf: bytes | Path) -> list[str]:
    """The text of each page, with plain letters for mathematical italics and plain spaces for all others."""
    with opened(pdf) as document:
        return ["".join(map(_plain, page.extract_text(x_tolerance=1.5))) for page in document.pages]


def text(pdf: bytes | Path) -> str:
    return "\n".join(pages(pdf))


def outside_margins(pdf: bytes | Path, margin: float = MARGIN) -> list[str]:
    """A line for each character, rule or image that stands in a margin. The footer may stand in the lower one."""
    found = []
    with opened(pdf) as document:
        for page in document.pages:
            for thing in (*page.chars, *page.lines, *page.rects, *page.curves, *page.images):
                if thing.get("text", "x").isspace():
                    continue
                sideways = thing["x0"] < margin - TOLERANCE or thing["x1"] > page.width - margin + TOLERANCE
                # The box of a character is higher than its ink.
                if sideways or thing["bottom"] < margin - 8 or thing["top"] > page.height - margin / 3:
                    what = thing.get("text", thing["object_type"])
                    found.append(f"page {page.page_number}: {what!r} at x {thing['x0']:.0f}, y {thing['top']:.0f}")
    return found


def _plain(character: str) -> str:
    if character in "\u00a0\u2009\u202f":
        return " "
    if character in "\u200b\u2060":
        return ""
    if ord(character) >= 0x1D400 or character == "ℎ":
        return chr(int(unicodedata.decomposition(character).split()[-1], 16))
    return {"⋅": "·"}.get(character, character)
