"""YAML's complaints in an author's words."""

import re

from derive import limits
from derive.errors import DeriveError, Place

QUOTE_IT = "If this is text or a formula, put it in 'single quotes', or below the key after `>-`."
_ALIGN = "Indent entries of one level alike, and deeper than the key that they belong to."


def too_deep(place: Place) -> DeriveError:
    cause = f"the file is nested more than {limits.YAML_DEPTH} levels deep"
    return DeriveError(cause, place, "Check its brackets and its indentation.")


def explained(problem: str, context: str, at: Place, opened: Place | None) -> DeriveError:
    """`at` is where the parser gave up, and `opened` where the thing that it was reading began."""
    before, found = at.text[: at.column - 1], at.text[at.column - 1 : at.column]
    if "\t" in at.text[: len(at.text) - len(at.text.lstrip())]:
        cause = "this line is indented with a tab, and others with spaces"
        return DeriveError(cause, at, "Indent every line with spaces.")
    if "depth" in problem:  # libyaml looks ahead, and so meets its own limit before we meet ours
        return too_deep(at)
    if "quoted scalar" in context and opened:
        if "escape" in problem or "hex" in problem:
            cause = "between double quotes YAML takes `\\` for the start of an escape"
            return DeriveError(cause, at, "Use 'single quotes' instead.")
        return DeriveError("this quote is never closed", opened, "Close it. Inside single quotes, write `'` twice.")
    if "alias" in context or "anchor" in context or "tag" in context:
        return DeriveError("YAML gives a meaning to `*`, `&` and `!` at the start of a value", opened or at, QUOTE_IT)
    if "mapping values" in problem:
        if re.search(r":\s", before):
            return DeriveError("YAML takes a colon before a space or a line end for a new key", at, QUOTE_IT)
        remedy = f"If it is a key, check its indentation and the colon and space in the line above. {QUOTE_IT}"
        return DeriveError("this line continues the value above it, but has a colon like a key", at, remedy)
    if "expected ':'" in problem and opened:
        if re.match(r"\s*[\w.]+:\S", opened.text):
            return DeriveError("a space is missing after the colon", opened, "Write `name: value`.")
        remedy = "Write `name: value`. If the line continues the one above, indent it deeper."
        return DeriveError("this line has no `name:` of its own", opened, remedy)
    if "flow" in context and opened:
        bracket = "[...]" if "sequence" in context else "{...}"
        if found and found in "[]{}:?#" and (at.line == opened.line or found != ":"):
            cause = f"inside `{bracket}` YAML takes this `{found}` for its own"
            remedy = "Check the brackets and commas. Put text or a formula with such signs in 'single quotes'."
            return DeriveError(cause, at, remedy)
        remedy = "Close it, with commas between its entries. Put text with `#` or `:` in 'single quotes'."
        return DeriveError(f"this `{bracket}` is not closed, or a comma is missing in it", opened, remedy)
    if "block scalar" in context:
        return DeriveError("after `>` or `|` the text starts on the next line, indented", at, QUOTE_IT)
    if before.strip():
        if re.search(r"""["'\]}]\s*$""", before):
            cause = "YAML takes the value to end at the quote or bracket before this"
            return DeriveError(cause, at, f"Check the brackets and quotes. {QUOTE_IT}")
        return DeriveError(f"YAML cannot start a value with `{found}`", at, QUOTE_IT)
    if "block" in context or "document start" in problem:
        return DeriveError("the indentation of this line fits none of the lines above", at, _ALIGN)
    return DeriveError(f"this is not valid YAML: {problem}", at, QUOTE_IT)
