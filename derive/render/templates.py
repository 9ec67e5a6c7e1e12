"""The Jinja layouts: the bundled ones, or a faculty's own of the same names."""

import re
import traceback
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from derive import bundled
from derive.errors import DeriveError, Place
from derive.page.blocks import Block, Document, Header, Heading, Paragraph
from derive.page.picture import Picture, image_picture
from derive.page.widths import text_width

if TYPE_CHECKING:
    from jinja2 import Environment

T = TypeVar("T")

HEADER_WIDTH = 14  # of the narrowest field of a header, in ems
_LOGOS = ("logo.pdf", "logo.svg", "logo.png", "logo.jpg", "logo.jpeg")
_POINTS_PER_MM = 72 / 25.4
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufe0f\ufeff]")
_SPACES = re.compile("[^\\S\u00a0\u202f\n]+")
_LONG_WORD = re.compile("[^ \n]{10,}")
_RETURN = re.compile(" ?\n\\s*")


@dataclass(frozen=True, slots=True)
class Source:
    """What a typesetter is given. `blocks` pairs each block with its markup, so that a failure can be traced."""

    text: str
    files: dict[str, bytes]
    blocks: list[tuple[Block, str]]


class Layout:
    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self._environment = _environment(folder)
        settings = self._guarded("page.j2", lambda: vars(self._environment.get_template("page.j2").module))
        self.margin = self._setting(settings, "margin", 10, 45)
        self.font_size = self._setting(settings, "font_size", 8, 14)
        self.logo_width = self._setting(settings, "logo_width", 5, 60)
        self.points = (210 - 2 * self.margin) * _POINTS_PER_MM  # the width of the text
        self.ems = self.points / self.font_size
        self.logo = self._logo()

    def render(self, name: str, language: str, **values: object) -> str:
        # A language of the faculty's own may be called `sr-latn`; the typesetters know only its first part.
        code = re.sub("[^a-z].*", "", language.lower())
        page = {"margin": self.margin, "font_size": self.font_size, "language": code if len(code) in (2, 3) else "und"}
        return self._guarded(name, lambda: self._environment.get_template(name).render(page | values))

    def page_values(
        self, document: Document, text: Callable[[str], str], image: Callable[[Picture], str]
    ) -> dict[str, object]:
        """What a layout knows of a document. All of it is escaped by `text`, and so is ready to print."""
        values: dict[str, object] = {"kind": document.kind, "footer": text(document.footer), "header": None}
        if header := document.header:
            lines = (field.name for field in fields(Header) if field.name not in ("student", "logo"))
            logo = header.logo or self.logo
            values["header"] = {name: text(getattr(header, name)) for name in lines} | {
                "student": [(text(label), text(entry)) for label, entry in header.student],
                "logo": image(logo) if logo else "",
                "logo_width": round(min(logo.width / _POINTS_PER_MM, self.logo_width), 1) if logo else 0,
            }
        return values

    def is_own(self, name: str) -> bool:
        return self.folder is not None and (self.folder / name).is_file()

    def place_of(self, line: str, suffix: str) -> Place | None:
        """Where in the faculty's layouts this line of markup most likely comes from."""
        from difflib import SequenceMatcher

        own = sorted(self.folder.glob(f"*{suffix}.j2")) if self.folder else []
        scored = [
            (SequenceMatcher(None, line.strip(), text.strip()).ratio(), Place(str(path), number, 1, len(text), text))
            for path in own
            for number, text in enumerate(_read(path).splitlines(), 1)
        ]
        ratio, place = max(scored, key=lambda pair: pair[0], default=(0.0, None))
        return place if ratio > 0.4 or place is None else Place(place.file)

    def _logo(self) -> Picture | None:
        path = next((self.folder / name for name in _LOGOS if self.folder and (self.folder / name).is_file()), None)
        if path is None:
            return None
        return image_picture(path, self.logo_width * _POINTS_PER_MM, Place(str(path)))

    def _setting(self, settings: dict[str, object], name: str, low: int, high: int) -> float:
        value = settings.get(name)
        if not isinstance(value, int | float) or not low <= value <= high:
            place = Place(str(_find("page.j2", self.folder)))
            raise DeriveError(
                f"`{name}` must be a number from {low} to {high}", place, f"Write <% set {name} = ... %>."
            )
        return value

    def _guarded(self, name: str, action: Callable[[], T]) -> T:
        try:
            return action()
        except DeriveError:
            raise
        except Exception as error:  # an expression in a layout can raise anything
            frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
            frames.append((getattr(error, "filename", None) or "", getattr(error, "lineno", 0)))  # of a syntax error
            own = [(Path(file), line or 0) for file, line in frames if file.endswith(".j2")]
            path, number = own[-1] if own else (_find(name, self.folder), 0)
            text = "".join(_read(path).splitlines()[number - 1 : number]) if path and number else ""
            place = Place(str(path), number, 1, len(text), text)
            raise DeriveError(f"this layout fails: {error}", place, "Compare it with the bundled one.") from None


def load_layout(folder: Path | None) -> Layout:
    if folder is not None and not folder.is_dir():
        raise DeriveError("there is no such folder of templates", Place(str(folder)), "Check the path.")
    # The state of the files is part of the key, as a notebook or `--watch` outlives an edit.
    files = [(path.name, path.stat()) for path in sorted(folder.iterdir()) if path.is_file()] if folder else []
    return _layout(folder and folder.resolve(), tuple((name, stat.st_mtime_ns, stat.st_size) for name, stat in files))


@lru_cache(maxsize=4)
def _layout(folder: Path | None, _state: object) -> Layout:
    return Layout(folder)


def keeps_with_next(block: Block) -> bool:
    return isinstance(block, Heading) or (isinstance(block, Paragraph) and block.role == "lead")


def printable(text: str, width: float) -> str:
    """Text with plain spaces and composed accents, and with U+200B inside any word too long for `width` ems."""
    text = _RETURN.sub("\n", _SPACES.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text))))
    return _LONG_WORD.sub(lambda word: "\u200b".join(word[0]) if text_width(word[0]) > width else word[0], text)


def _find(name: str, folder: Path | None) -> Path | None:
    if not re.fullmatch(r"[\w-]+(\.\w+)*", name):
        return None
    return next((root / name for root in (folder, bundled.TEMPLATES) if root and (root / name).is_file()), None)


def _read(path: Path) -> str:
    if path.parent == bundled.TEMPLATES:
        return path.read_text(encoding="utf-8")
    from derive.source.decode import read_text

    return read_text(path)


def _environment(folder: Path | None) -> "Environment":
    from jinja2 import FunctionLoader, StrictUndefined
    from jinja2.sandbox import SandboxedEnvironment

    def load(name: str) -> tuple[str, str, None] | None:
        path = _find(name, folder)
        if path is None:
            return None
        text = _read(path)
        if package := re.search(r'(import|include)\s*"@', text):
            place = Place(str(path), text.count("\n", 0, package.start()) + 1)
            raise DeriveError("a layout cannot use Typst packages", place, "Copy what you need into the layout.")
        return text, str(path), None

    # Jinja's own delimiters are everyday LaTeX.
    return SandboxedEnvironment(
        "<%", "%>", "<<", ">>", "<#", "#>",
        loader=FunctionLoader(load),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )  # fmt: skip
