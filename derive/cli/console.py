"""Writing to a console, whatever its encoding. A character that it lacks is spelled out, never dropped."""

import codecs
import io
import json
import os
import re
import sys
import unicodedata
from collections.abc import Iterable
from typing import Any, TextIO

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱ", "0123456789+-()ni")
_POWER = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱ]+")
_INDEX = re.compile("[₀-₉]+")
_SPELLED = {
    **dict.fromkeys("┌┐└┘├┤┬┴┼", "+"),
    **dict.fromkeys("−–—‐─━", "-"),
    **dict.fromkeys("·⋅×∙", "*"),
    **dict.fromkeys("„“”«»", '"'),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("µμ", "u"),
    **dict(zip("▁▂▃▄▅▆▇█", "_.:-=+*#", strict=True)),
    **dict(zip("łŁđĐ│″", ("l", "L", "dj", "Dj", "|", "''"), strict=True)),
    **dict(zip("√∛∫∑∞∂°Ω", ("sqrt ", "cbrt ", "integral ", "sum ", "inf", "d", "deg", "Ohm"), strict=True)),
    **dict(zip("≤≥≠≈±→⇒…‰∠", ("<=", ">=", "!=", "~=", "+/-", "->", "=>", "...", "permille", "angle"), strict=True)),
    **dict(zip("\u0307\u0304\u0305\u00ad", ("_dot", "_bar", "_bar", ""), strict=True)),
}
_CYRILLIC = dict(
    zip(
        "абвгдеёжзийклмнопрстуфхцчшщъыьэюяђјљњћџ",
        "a b v g d e e zh z i j k l m n o p r s t u f h c ch sh shch ' y ' e yu ya dj j lj nj c dz".split(),  # noqa: SIM905
        strict=True,
    )
)


def prepare() -> None:
    """So that what libraries print cannot fail either."""
    codecs.register_error("derive", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="derive")


def arguments() -> list[str]:
    """Under an ASCII locale, Python leaves the UTF-8 that a terminal sends undecoded."""
    damaged = re.compile("[\udc80-\udcff]")
    return [
        os.fsencode(word).decode("utf-8", "surrogateescape") if damaged.search(word) and "=" in word else word
        for word in sys.argv[1:]
    ]


def say(text: str) -> None:
    """A result, on stdout."""
    _write(text, sys.stdout)


def warn(text: str) -> None:
    """Progress, a warning or an error, on stderr."""
    _write(text, sys.stderr)


def warn_of(warnings: Iterable[str]) -> None:
    for warning in warnings:
        warn(f"warning: {warning}")


def say_json(value: Any) -> None:
    say(json.dumps(value, indent=2, ensure_ascii=not _is_unicode(sys.stdout)))


def say_source(text: str) -> None:
    """A file's contents, in UTF-8 whatever the console, since they are meant to be redirected."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    say(text.rstrip("\n"))


def explained(error: Exception) -> str:
    """The message for bad input, or for a file that the system refuses."""
    if not isinstance(error, OSError):
        return str(error)
    message = f"{error.filename}: " * bool(error.filename) + (error.strerror or str(error))
    if isinstance(error, PermissionError):
        return f"{message}\n    Close the file in other programs, or choose a folder that you may write to."
    return message


def fitted(text: str, encoding: str) -> str:
    """The text in the characters that an encoding has: 10⁻⁴ becomes 10^(-4), and never 10-4."""

    def power(match: re.Match[str]) -> str:
        plain = match[0].translate(_RAISED)
        return match[0] if _has(match[0], encoding) else f"^{plain}" if plain.isalnum() else f"^({plain})"

    text = _POWER.sub(power, text)
    text = _INDEX.sub(lambda index: "_" + unicodedata.normalize("NFKC", index[0]), text)
    return "".join(c if c.isascii() or _has(c, encoding) else _spelled(c) for c in text)


def _write(text: str, stream: TextIO) -> None:
    print(text if _is_unicode(stream) else fitted(text, stream.encoding), file=stream, flush=True)


def _is_unicode(stream: TextIO) -> bool:
    return (getattr(stream, "encoding", None) or "utf-8").lower().startswith("utf")


def _has(text: str, encoding: str) -> bool:
    return text.encode(encoding, "ignore").decode(encoding) == text


def _spelled(character: str) -> str:
    name = unicodedata.name(character, "")
    if character in _SPELLED:
        return _SPELLED[character]
    if latin := _CYRILLIC.get(character.lower()):
        return latin.capitalize() if character.isupper() else latin
    if greek := re.fullmatch(r"GREEK (?:(SMALL|CAPITAL) LETTER (?:FINAL )?|LUNATE )?([A-Z]+)(?: SYMBOL)?", name):
        letter = greek[2].lower().replace("lamda", "lambda")
        return letter.capitalize() if greek[1] == "CAPITAL" else letter
    plain = "".join(c for c in unicodedata.normalize("NFKD", character) if not unicodedata.combining(c))
    kind = unicodedata.decomposition(character).partition(" ")[0]
    if kind == "<fraction>":
        return f"({plain.replace(chr(0x2044), '/')})"
    if plain and plain != character:
        return {"<sub>": "_", "<super>": "^"}.get(kind, "") + "".join(c if c.isascii() else _spelled(c) for c in plain)
    return f"<U+{ord(character):04X}>"


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return fitted(error.object[error.start : error.end], "ascii"), error.end
