"""An author's image file, checked and made unable to pull in anything else."""

import hashlib
import io
import re
import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from derive import limits
from derive.errors import DeriveError, Place

ImageFormat = Literal["png", "jpg", "svg", "pdf"]

_PIXELS = 50_000_000
_SVG_ELEMENTS = 200_000
_SVG = "{http://www.w3.org/2000/svg}"
_POINTS = {"": 0.75, "px": 0.75, "pt": 1.0, "pc": 12.0, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72.0}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_EMBEDDED = re.compile(r"\s*(#|data:image/(png|jpe?g|gif|webp)[;,])")
_OUTSIDE = re.compile(r"""@import[^;]*|url\(\s*+["']?+\s*+(?!#|data:)[^)]*\)""")
_SAVE_AGAIN = "Save it again as PNG, JPEG, SVG or PDF."


@dataclass(frozen=True)
class ImageFile:
    format: ImageFormat
    digest: str
    width: float  # its natural size, in points
    height: float
    content: bytes = field(repr=False, compare=False)
    place: Place = field(repr=False, compare=False)


def read_image(path: Path, place: Place) -> ImageFile:
    """The content decides the format, since files get renamed."""
    try:
        with path.open("rb") as file:
            content = file.read(limits.IMAGE_BYTES + 1)
    except OSError as error:
        raise DeriveError(f"`{path.name}` cannot be read: {error.strerror}", place, "Check its name.") from None
    if len(content) > limits.IMAGE_BYTES:
        cause = f"`{path.name}` is larger than {limits.IMAGE_BYTES // 1_000_000} MB"
        raise DeriveError(cause, place, "Save it with fewer pixels; 2000 across are plenty.")
    form: ImageFormat
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        form = "png" if content.startswith(b"\x89PNG") else "jpg"
        width, height = _pixels(content, path.name, place)
    elif b"%PDF-" in content[:1024]:
        form, (content, width, height) = "pdf", _pdf(content, path.name, place)
    elif path.suffix.lower() == ".svg":
        form, (content, width, height) = "svg", _svg(content, path.name, place)
    else:
        raise DeriveError(f"`{path.name}` is not a PNG, JPEG, SVG or PDF", place, _SAVE_AGAIN)
    if not (0 < width < 1e9 and 0 < height < 1e9):
        raise DeriveError(f"`{path.name}` does not tell its size", place, "Give it a `viewBox`, or save it as PNG.")
    return ImageFile(form, hashlib.sha256(content).hexdigest(), width, height, content, place)


def _pixels(content: bytes, name: str, place: Place) -> tuple[float, float]:
    from PIL import ExifTags, Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            width, height = image.size
            if width * height > _PIXELS:
                raise Image.DecompressionBombError
            image.load()
            # A camera held upright stores the photograph on its side.
            turned = image.getexif().get(ExifTags.Base.Orientation) in (5, 6, 7, 8)
    except Image.DecompressionBombError:
        cause = f"`{name}` has more than {_PIXELS // 1_000_000} million pixels"
        raise DeriveError(cause, place, "Save it with fewer; 2000 across are plenty.") from None
    except (OSError, ValueError, SyntaxError):
        raise DeriveError(f"`{name}` is damaged", place, _SAVE_AGAIN) from None
    return (0.75 * height, 0.75 * width) if turned else (0.75 * width, 0.75 * height)


def _pdf(content: bytes, name: str, place: Place) -> tuple[bytes, float, float]:
    """Its first page alone, in a version that both typesetters take."""
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(content)) as source, pikepdf.new() as single:
            page = source.pages[0]
            box, turned = pikepdf.Rectangle(page.cropbox), int(page.obj.get("/Rotate", 0)) % 180
            for key in ("/Annots", "/AA"):
                if key in page.obj:
                    del page.obj[key]
            single.pages.append(page)
            single.save(output := io.BytesIO(), force_version="1.7", deterministic_id=True)
    except pikepdf.PasswordError:
        raise DeriveError(f"`{name}` is locked with a password", place, "Save it without one.") from None
    except (pikepdf.PdfError, IndexError, TypeError, ValueError):
        raise DeriveError(f"`{name}` is damaged", place, _SAVE_AGAIN) from None
    return (output.getvalue(), box.height, box.width) if turned else (output.getvalue(), box.width, box.height)


def _svg(content: bytes, name: str, place: Place) -> tuple[bytes, float, float]:
    """It is written out again from the checked tree, so that the typesetter sees nothing that the check did not."""
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(content)
        elements = list(root.iter())
        if root.tag != f"{_SVG}svg" or len(elements) > _SVG_ELEMENTS:
            raise ValueError
        for element in elements:
            links = [
                v for k, v in element.attrib.items() if k.rpartition("}")[2] == "href" and element.tag != f"{_SVG}a"
            ]
            styles = " ".join((*element.attrib.values(), element.text or "" if element.tag == f"{_SVG}style" else ""))
            if outside := [link for link in links if not _EMBEDDED.match(link)] + _OUTSIDE.findall(styles):
                cause = f"`{name}` refers to something outside itself: `{outside[0][:60]}`"
                raise DeriveError(
                    cause, place, "Embed its pictures as PNG or JPEG when you save it, or save it as PDF."
                )
            if element.tag != f"{_SVG}switch" and element.find(f"{_SVG}foreignObject") is not None:
                cause = f"`{name}` holds HTML text, which would be left out in print"
                raise DeriveError(cause, place, "Save it as PDF, or with its text as plain SVG text.")
        content = ElementTree.tostring(root, encoding="utf-8")
    except (ElementTree.ParseError, ValueError, LookupError, RecursionError):
        raise DeriveError(f"`{name}` is damaged, or too intricate for an SVG", place, _SAVE_AGAIN) from None
    view = [float(number) * _POINTS["px"] for number in re.findall(_NUMBER, root.get("viewBox", ""))]
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    return (content, view[2], view[3]) if len(view) == 4 and not (width and height) else (content, width, height)


def _length(text: str) -> float:
    match = re.fullmatch(rf"\s*({_NUMBER})\s*([a-z]*)\s*", text)
    return float(match[1]) * _POINTS.get(match[2], 0) if match else 0.0
