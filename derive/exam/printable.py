"""Names and remarks with letters that the fonts lack. One of them must not stop the papers of a whole class."""

import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from derive.page.blocks import Document, Paragraph
from derive.page.inline import Span
from derive.render.typeset import Engine, typeset_batch
from derive.render.typesetter_errors import MissingGlyphs

_USUAL = re.compile("[ -~À-ÖØ-öø-ÿĄ-ćČ-đĘ-ěĹĺĽľŁ-ńŇňŐőŔŕŘ-śŠšŤťŮ-űŹ-žЁ-ЌЎЏё-ќўџА-я°µ·±−–—’]")
_CLOSE = dict(zip("әғқңөұүһӘҒҚҢӨҰҮҺəƏʻʼ", "агкноуухАГКНОУУХeE''", strict=True))


def stand_ins(texts: Iterable[str], language: str, engine: Engine, templates: Path | None) -> dict[int, str]:
    """For `str.translate`: the letter without its marks, or a question mark."""
    unusual = sorted(c for c in set("".join(texts)) if not _USUAL.match(c))
    found = {ord(c): _stand_in(c) for c in unusual if unicodedata.category(c)[0] == "C"}
    # XeLaTeX stops at the first that it lacks. Typst names all at once, and its fonts have more.
    engines: list[Engine] = ["typst", engine]
    while engines and (tried := " ".join(c for c in unusual if ord(c) not in found)):
        probe = Document(language, "solution", "", (Paragraph((Span(tried), Span(tried, bold=True))),))
        try:
            typeset_batch([probe], engines[0], templates)
            engines = [other for other in engines if other != engines[0]]
        except MissingGlyphs as error:
            if not (missing := set(error.characters).intersection(tried)):
                raise
            found |= {ord(c): _stand_in(c) for c in missing}
    return found


def _stand_in(character: str) -> str:
    plain = _CLOSE.get(character) or unicodedata.normalize("NFKD", character)
    kept = "".join(c for c in plain if not unicodedata.combining(c) and unicodedata.category(c)[0] != "C")
    return kept if all(map(_USUAL.match, kept)) else "?"
