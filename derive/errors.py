"""Bad input as a value: where, why, and what to do about it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Place:
    """A stretch of one line of a user's file. Lines and columns count from 1; line 0 means the file as a whole."""

    file: str
    line: int = 0
    column: int = 1
    width: int = 1
    text: str = ""  # the whole line, for the excerpt

    def within(self, offset: int, width: int) -> "Place":
        """The stretch that starts `offset` characters into this one; this one where that leaves the line."""
        if self.column + offset > len(self.text) + 1:
            return self
        return replace(self, column=self.column + offset, width=max(width, 1))

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file


class DeriveError(Exception):
    """A fault in what the user gave. `note` stands beside the carets; `remedy` says what to change."""

    def __init__(self, cause: str, place: Place | None = None, remedy: str = "", note: str = "") -> None:
        super().__init__(cause, place, remedy, note)
        self.cause = cause
        self.place = place
        self.remedy = remedy
        self.note = note

    @property
    def faults(self) -> Sequence["DeriveError"]:
        """Each single fault that this error reports."""
        return (self,)

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.cause}" if self.place else self.cause]
        if self.place and self.place.text.strip():
            lines += _excerpt(self.place, self.note)
        elif self.note:
            lines.append(f"    {self.note}")
        if self.remedy:
            lines.append(f"    {self.remedy}")
        return "\n".join(lines)


class ManyErrors(DeriveError):
    """Several faults found in one pass. Its own fields are those of the first."""

    def __init__(self, errors: Sequence[DeriveError]) -> None:
        self._faults = tuple(fault for error in errors for fault in error.faults)
        first = self._faults[0]
        super().__init__(first.cause, first.place, first.remedy, first.note)
        self.args = (self._faults,)

    @property
    def faults(self) -> Sequence[DeriveError]:
        return self._faults

    def __str__(self) -> str:
        return "\n\n".join(map(str, self._faults))


def raise_all(errors: Sequence[DeriveError]) -> None:
    """Raise what was collected, if anything was."""
    if errors:
        raise errors[0] if len(errors) == 1 else ManyErrors(errors)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    near = get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.6)
    return f"Did you mean `{by_folded[near[0]]}`?" if near else ""


def listing(names: Iterable[str]) -> str:
    """Names as a message lists them."""
    return ", ".join(f"`{name}`" for name in names)


def _excerpt(place: Place, note: str) -> list[str]:
    text = place.text.rstrip().replace("\t", " ")
    start = max(len(text) - len(text.lstrip()), place.column - 81)
    shown = text[start : start + 160]
    before = max(place.column - 1 - start, 0)
    carets = "^" * max(min(place.width, len(shown) - before), 1)
    return [f"    {shown}", f"    {' ' * before}{carets} {note}".rstrip()]
