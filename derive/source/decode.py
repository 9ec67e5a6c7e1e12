"""Bytes as editors and spreadsheets save them, into text. An encoding that is not marked is taken only when clear."""

import codecs
import re
import unicodedata
from pathlib import Path

from derive import limits
from derive.confinement import require_within
from derive.errors import DeriveError, Place
from derive.formula.quantities.units import is_unit

SAVE_AS_UTF8 = "Save the file as UTF-8 (in Notepad: File, Save as, Encoding)."

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {b"PK\x03\x04": "a Word, Excel or ZIP file", b"\xd0\xcf\x11\xe0": "a Word or Excel file", b"%PDF": "a PDF"}
_SIGNS = "\u00a0\u00ad°·µ±§«»„“”‘’‚–—…•€‰©®"  # the same bytes in both code pages
_LATIN = "ąćęłńóśźżáčďéěíňřšťúůýžđäôĺľŕöüőűß×"
_ALPHABETS = ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäôĺľŕ", "čćđšž")
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяђјљњћџієїґ№"
_WORD = re.compile(r"[^\W\d_]{2,}")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060]")


def read_text(
    path: str | Path, encoding: str | None = None, limit: int = limits.FILE_BYTES, remedy: str = SAVE_AS_UTF8
) -> str:
    """`remedy` is what the message offers where the encoding is not clear."""
    return decode(read_bytes(path, limit), str(path), encoding, remedy)


def read_bytes(path: str | Path, limit: int = limits.FILE_BYTES) -> bytes:
    path, place = Path(path), Place(str(path))
    require_within(path)
    try:
        if not path.is_file():
            cause = "this is a folder or a device, not a file" if path.exists() else "there is no such file"
            raise DeriveError(cause, place, "Check the path.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        remedy = "Check the path, and close the file in other programs."
        raise DeriveError(f"the file cannot be read: {error.strerror}", place, remedy) from None
    if len(data) > limit:
        raise DeriveError(f"the file is larger than {limit / 1e6:g} MB", place, "Check that it is the file you meant.")
    return data


def decode(data: bytes, file: str, encoding: str | None = None, remedy: str = SAVE_AS_UTF8) -> str:
    """The text with `\\n` for line ends, composed letters, and no byte-order mark."""
    text = data.decode(encoding_of(data, file, encoding, remedy))
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def encoding_of(data: bytes, file: str, encoding: str | None, remedy: str, *, iso: bool = False) -> str:
    """A byte-order mark outranks `encoding`. With `iso`, the file may also be in ISO-8859-2, as exports are."""
    for start, kind in _NOT_TEXT.items():
        if data.startswith(start):
            raise DeriveError(f"this is {kind}, not plain text", Place(file), "Save it as plain text in UTF-8.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding) or _wide(data)
    try:
        data.decode(encoding or "utf-8")
    except LookupError:
        raise DeriveError(f"there is no encoding `{encoding}`", Place(file), "Use utf-8, cp1250 or cp1251.") from None
    except UnicodeError as error:
        start_of_fault = error.start if isinstance(error, UnicodeDecodeError) else 0
        place = Place(file, data.count(b"\n", 0, start_of_fault) + 1)
        if encoding:
            raise DeriveError(f"the file is not valid {encoding.removesuffix('-sig')}", place, remedy) from None
        return _code_page(data, place, remedy, iso)
    return encoding or "utf-8"


def _wide(data: bytes) -> str | None:
    """UTF-16 without a mark: every space, digit and line end leaves a zero byte on the same side."""
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if len(data) % 2 or max(even, odd) < max(len(data) // 50, 1) or min(even, odd) * 10 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _code_page(data: bytes, place: Place, remedy: str, iso: bool) -> str:
    readable = data.decode("utf-8", "replace")
    damaged = readable.count("\ufffd")
    if sum(not character.isascii() for character in readable) > 3 * damaged:
        raise DeriveError("the file is UTF-8, but this line is in another encoding", place, "Type the line again.")
    latin, cyrillic = data.decode("cp1250", "replace"), data.decode("cp1251", "replace")
    if latin == cyrillic and _only(latin, "") and not (iso and _is_iso(data)):
        return "cp1250"
    # A Cyrillic word has no ASCII letter in it, and a Polish or Czech one nearly always has.
    words = [word for word in _WORD.findall(cyrillic) if not word.isascii() and "µ" not in word]
    mixed = [word for word in words if any(letter.isascii() for letter in word)]
    whole = [word for word in words if len(word) > 2 and not any(letter.isascii() for letter in word)]
    cased = sum(word[1:].islower() or word.isupper() for word in whole)
    if len(whole) > 10 * len(mixed) and cased > 0.8 * len(whole) and _only(cyrillic, _CYRILLIC):
        return "cp1251"
    whole = [
        word
        for word in whole
        if not set(word.encode("cp1251", "replace").decode("cp1250", "replace").lower()) <= set(_ALPHABETS[0])
    ]
    if iso and len(mixed) >= 10 * len(whole) and _is_iso(data):
        return "iso-8859-2"
    accented = [word for word in _WORD.findall(latin) if not word.isascii() and re.search("[A-Za-z]", word)]
    if sum(len(word) > 2 and "µ" not in word for word in accented) > 10 * len(whole) and _only(latin, _LATIN):
        return "cp1250"
    # Too few words to tell by: in only one reading, units are units.
    if _has_units(cyrillic, _CYRILLIC) != _has_units(latin, _LATIN):
        return "cp1251" if _has_units(cyrillic, _CYRILLIC) else "cp1250"
    line = place.line - 1
    readings = [text.split("\n")[line].strip()[:60] for text in (latin, cyrillic)]
    note = f"in Windows-1250 the line reads `{readings[0]}`, in Windows-1251 `{readings[1]}`"
    raise DeriveError("the file is not in UTF-8, and its encoding is not clear from the text", place, remedy, note)


def _only(text: str, letters: str) -> bool:
    return all(c.isascii() or c in _SIGNS or c.lower() in letters for c in set(text))


def _has_units(text: str, letters: str) -> bool:
    words = [word for word in re.findall(r"[^\W\d_]+", text) if not word.replace("µ", "").isascii()]
    is_mixed = letters == _CYRILLIC and any(letter.isascii() for word in words for letter in word)
    return _only(text, letters) and not is_mixed and any(map(is_unit, words))


def _is_iso(data: bytes) -> bool:
    """The two differ in a few letters, which in the wrong one are signs within words, or of another alphabet."""

    def strays(text: str) -> int:
        letters = [c.lower() for word in text.split() if re.search("[A-Za-z]", word) for c in word if not c.isascii()]
        quotes = 2 * len(re.findall("«[^»\n]*»", text))
        return -quotes + min(sum(c not in alphabet for c in letters) for alphabet in _ALPHABETS)

    if re.search(b"[\x80-\x9f]", data) or not _only(iso := data.decode("iso-8859-2"), _LATIN):
        return False
    return strays(iso) < strays(data.decode("cp1250"))
