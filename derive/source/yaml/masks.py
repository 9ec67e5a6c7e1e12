"""Hiding from YAML the characters that an author plainly means as text.

Each is swapped for one private character, so lines and columns stay true, and `unmasked` puts it back in the scalars.
A swap inside a comment or a block of text therefore does no harm, and no rule needs to know where it stands.
"""

import re
from collections.abc import Callable

_HIDDEN = "\t,[]{}%@`*\\#:"
_FIRST = 0xF0000
_MASK = {ord(character): _FIRST + k for k, character in enumerate(_HIDDEN)}
_UNMASK = {mask: code for code, mask in _MASK.items()}

COMMA = ",".translate(_MASK)
BACKSLASH = "\\".translate(_MASK)
FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffd-\uffff\U000f0000-\U000f00ff]")

_BLANK = "[ \t\u00a0\u2002-\u200a\u202f\u3000]"
_ODD_SPACE = re.compile("[\u00a0\u2002-\u200a\u202f\u3000]")
_INDENT = re.compile(rf"^{_BLANK}+", re.MULTILINE)
_AROUND_SIGNS = re.compile(rf"(?<=[-:,\[{{]){_BLANK}+|(?<!{_BLANK}){_BLANK}++(?=[#\]}}]|$)", re.MULTILINE)
_INNER_TABS = re.compile(r"(?<=\S)[ \t]+")

_SLOT = re.compile(r"\{\{ *+[^\W\d][\w.]*+ *+(?:\| *+\w++ *+)?\}\}")
_MATH = re.compile(r"\\.|\$\$?[^$\n]{1,500}\$\$?")
_UNIT = re.compile(r"&\w+ +\[|(?<=[\d)]) *\[[^\[\]\n,:\"']{1,60}\]")
_VECTOR = re.compile(r"\[ *[-+−]?\.?\d[-+−\d.eE ]*+[,;][-+−\d.,;eE ]{1,200}\](?= *[^\s#,\]}:'\"])")
_SIGNS = re.compile(r"(?<=[^\n])%|[@`]|\*\*|(?<=\d),(?=\d)")
_ESCAPE = re.compile(r"\\(?:[\\\"]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|x[0-9a-fA-F]{2}|[a-zA-Z]+|[,;:!{}$%&#|()\[\]*])")
_YAML_ESCAPE = re.compile(r"\\(?:[\\\"tr]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|x[0-9a-fA-F]{2}|n[a-zA-Z]*)")
_LATEX_N = re.compile(r"\\n(?:u|e|eq|i|ot|otin|abla|eg|mid|leq|geq|ewline|olimits|onumber|orm|parallel|earrow)")
_OTHER_ENTRY = re.compile(r": |\"|', *'")


def masked(text: str) -> str:
    text = _spaces(text)
    text = _ESCAPE.sub(_backslash, text)
    text = _SLOT.sub(_hiding("{}"), text)
    text = _MATH.sub(lambda m: m[0] if _OTHER_ENTRY.search(m[0]) or m[0][0] != "$" else _hide(m[0], ",[]{}#"), text)
    text = _VECTOR.sub(_hiding(",[]"), text)
    text = _UNIT.sub(lambda m: m[0] if m[0][0] == "&" else _hide(m[0], "[]"), text)
    text = _SIGNS.sub(_hiding(_HIDDEN), text)
    return "\n".join(map(_arguments, text.split("\n")))


def unmasked(text: str) -> str:
    return text if text.isascii() else text.translate(_UNMASK)


def _hide(text: str, characters: str) -> str:
    return text.translate({ord(character): _MASK[ord(character)] for character in characters})


def _hiding(characters: str) -> Callable[[re.Match[str]], str]:
    return lambda match: _hide(match[0], characters)


def _spaces(text: str) -> str:
    """Tabs alone indent as clearly as spaces alone. A mixture is left for YAML to refuse."""
    text = _INDENT.sub(lambda match: _ODD_SPACE.sub(" ", match[0]), text)
    if not re.search(r"^ [ \t]*+[^#\n]", text, re.MULTILINE):
        text = _INDENT.sub(lambda match: " " * len(match[0]), text)
    text = _AROUND_SIGNS.sub(lambda match: " " * len(match[0]), text)
    # What is left separates the cells of a row pasted from a spreadsheet.
    return _INNER_TABS.sub(_hiding("\t"), text) if "\t" in text else text


def _backslash(match: re.Match[str]) -> str:
    """In double quotes, `\\theta` is LaTeX and not a tab."""
    is_yaml = _YAML_ESCAPE.fullmatch(match[0]) and not _LATEX_N.fullmatch(match[0])
    return match[0] if is_yaml else BACKSLASH + match[0][1:]


def _arguments(line: str) -> str:
    """The commas of `max(a, b)` do not end an entry of `[...]` or `{...}`."""
    if "(" not in line or "," not in line:
        return line
    opened: list[int] = []
    commas: list[int] = []
    characters = list(line)
    for match in re.finditer(r": |\"|', *'|[(),]", line):
        if match[0] == "(":
            opened.append(match.start())
        elif match[0] == ",":
            commas.append(match.start())
        elif match[0] != ")":
            opened.clear()
        elif opened:
            start = opened.pop()
            while commas and commas[-1] > start:
                characters[commas.pop()] = COMMA
    return "".join(characters)
