"""Plain text as Typst markup."""

import re
from functools import lru_cache

from derive.render.templates import printable
from derive.render.typst_math import string_typst

_MAY_BREAK = "#h(0.01pt);"  # a space of no width would be dropped, and a zero-width character read back


_MARKUP = {"\n": "#linebreak();", "\u200b": _MAY_BREAK, "·": "#unit-dot;"}


@lru_cache(maxsize=4096)
def escape(text: str, width: float = 30) -> str:
    """Markup that prints the text as it was typed."""
    pieces = re.split("([\n\u200b·])", printable(text, width).replace("\u202f", "\u2060\u2009\u2060"))
    return "".join(_MARKUP.get(piece) or f"#{string_typst(piece)};" for piece in pieces if piece)
