"""Several markers' sheets into the journal. A blank cell takes nothing away from another marker's work."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import count

from derive.errors import DeriveError, Place
from derive.marking.answer_sheet import ReadSheet, SheetScript
from derive.marking.journal import ABSENT, NAME, Journal, Said, ScriptCell
from derive.source.spreadsheet import folded

BY_HAND = "studio"  # the source of what is entered one cell at a time


@dataclass(frozen=True)
class _EarlierReading:
    """Of this sheet, or of the one that it is a copy of."""

    source: str
    is_alike: bool  # most of what that said still stands
    all_sources: frozenset[str]  # with those of the copies before it

    @classmethod
    def of(cls, journal: Journal, sheet: ReadSheet, together: Sequence[str]) -> "_EarlierReading":
        now = {(one.variant.sitter.id, spot, said.text) for one in sheet.scripts for spot, said in one.cells.items()}
        said = journal.by_source()
        alike = [source for source, cells in said.items() if 2 * len(cells & now) >= len(cells) > 0]
        copied = [s for s in alike if s not in (BY_HAND, *together) and not any(one.prefilled for one in sheet.scripts)]
        source = sheet.source if sheet.source in said or not copied else copied[-1]
        return cls(source, source in alike, frozenset([source] if source == sheet.source else copied))


def agree(first: str, second: str) -> bool:
    return re.sub(r"\s", "", first).replace(",", ".") == re.sub(r"\s", "", second).replace(",", ".")


def merge(journal: Journal, sheets: Sequence[ReadSheet]) -> list[str]:
    """Sheets that are read together may conflict. One that is read later replaces, and the warnings say what."""
    warnings: list[str] = []
    on_variant = journal.on_variants()
    news: dict[tuple[str, ScriptCell], list[Said]] = {}
    for sheet in sheets:
        if not any(one.cells for one in sheet.scripts):
            warnings.append(f"{sheet.path}: no result is typed in this sheet. Was it saved, and is it the right file?")
        claimed: set[str] = set()
        earlier = _EarlierReading.of(journal, sheet, [one.source for one in sheets])
        for one in sorted(sheet.scripts, key=lambda one: one.name.text != one.variant.sitter.name):
            if (
                script := _script_of(journal, one, on_variant.setdefault(one.variant.sitter.id, []), claimed, earlier)
            ) is None:
                continue
            claimed.add(script)
            warnings += _named(journal, script, one)
            if one.lacking is not None:
                journal.note_lacking(script, one.lacking)
            warnings += _withdrawn(journal, script, one, earlier, sheet)
            for spot, said in one.cells.items():
                if not _is_stale(journal, script, one, spot):
                    news.setdefault((script, spot), []).append(said)
    for (script, spot), entries in news.items():
        sources = {said.source for said in entries}
        others = [said for said in journal.cells(script).get(spot, ()) if said.source not in sources]
        kept = [said for said in others if spot.column == "remark" or agree(said.text, entries[0].text)]
        for said in (said for said in others if said not in kept and spot.column in ("answer", "points")):
            new, old = entries[0], f"`{said.text}` from {said.place or said.source}"
            warnings.append(f"{new.place}: conflict: `{new.text}` replaces {old}")
        journal.put(script, spot, sorted([*kept, *entries], key=lambda said: said.source))
    return warnings


def _is_stale(journal: Journal, script: str, one: SheetScript, spot: ScriptCell) -> bool:
    """What the marker has not changed on the sheet does not undo what was entered elsewhere since."""
    said, now = one.cells[spot], journal.cells(script).get(spot)
    if now is not None and (spot.number, spot.key) in one.untouched:
        return True
    is_unchanged = journal.last_said(said.source, script).get(spot) == said.text
    return is_unchanged and now is not None and all(other.source == BY_HAND for other in now)


def _withdrawn(
    journal: Journal, script: str, one: SheetScript, earlier: _EarlierReading, sheet: ReadSheet
) -> list[str]:
    """A blank cell takes back what this sheet said before, unless it may be another marker's of the same name."""
    before = journal.last_said(earlier.source, script)
    revised = {spot.number for spot in one.cells if spot in before}
    is_own, warnings, kept, newer = earlier.source == sheet.source, [], set[int](), set[int]()
    for spot, entries in list(journal.cells(script).items()):
        row = (spot.number, spot.key)
        if spot in one.cells or not (row in one.rows or spot == ABSENT or one.lacking is None) or not entries:
            continue
        rest = [said for said in entries if said.source not in earlier.all_sources]
        gone = next((said for said in entries if said not in rest), entries[0])
        taken = f"`{gone.text}` from {gone.place} is taken back, since {sheet.path} has none there"
        if row in one.prefilled - one.untouched and journal.has_cleared(sheet.source, script, spot):
            newer.add(spot.number)
        elif row in one.prefilled - one.untouched:
            journal.put(script, spot, (), sheet.source)
            warnings += [taken] * bool(rest)
        elif spot.column not in ("name", "outside") and len(rest) < len(entries):
            is_harmless = spot.column == "stray" or spot == ABSENT or bool(rest) or ABSENT in one.cells
            is_disputed = any(not agree(said.text, entries[0].text) for said in entries) and spot.column != "remark"
            if spot.number in revised or is_disputed or (is_own and (earlier.is_alike or is_harmless)):
                journal.put(script, spot, rest, earlier.source)
                warnings += [taken] * (not is_own and (is_disputed or not rest))
            elif not is_harmless:
                kept.add(spot.number)
    return warnings + [
        f"variant {script}: problem {number} keeps the results that were {origin}. "
        "To take one back, type - in its place."
        for numbers, origin in (
            (kept, "read from a sheet of this name before" if is_own else "read from an earlier copy of this sheet"),
            (newer, "entered after this sheet"),
        )
        for number in sorted(numbers)
    ]


def _script_of(
    journal: Journal, one: SheetScript, known: list[str], claimed: set[str], earlier: _EarlierReading
) -> str | None:
    """Whose rows these are. A name that the variant does not yet have begins another student's script."""
    sitter, name = one.variant.sitter, one.name.text

    def called(script: str) -> str:
        return journal.text(script, NAME) or sitter.name * (script == sitter.id)

    if not name and not sitter.name and len(known) > 1:
        if not one.cells:
            return None
        remedy = f"Type the name of one of them: {'; '.join(map(called, known))}."
        raise DeriveError(f"variant {sitter.id} has several students", Place(one.name.place), remedy)
    free = [script for script in dict.fromkeys([sitter.id, *known]) if script not in claimed]
    found = [sitter.id] if name in ("", sitter.name) else [s for s in free if folded(called(s)) == folded(name)]
    found = found or [s for s in free if not called(s) or _is_renamed(journal, s, one, called(s), earlier.source)]
    script = found[0] if found else next(f"{sitter.id}#{k}" for k in count(2) if f"{sitter.id}#{k}" not in known)
    journal.open_script(script, one.variant)
    known += [script] * (script not in known)
    return script


def _is_renamed(journal: Journal, script: str, one: SheetScript, before: str, source: str) -> bool:
    """A listed name with its spelling mended, or a typed one whose results are still the same."""
    if before == one.variant.sitter.name:
        old, new = (sorted(folded(name).split()) for name in (before, one.name.text))
        return len(old) == len(new) and all(
            SequenceMatcher(None, a, b).ratio() > 0.7 and (a == b or a.isalpha()) for a, b in zip(old, new, strict=True)
        )
    said = journal.last_said(source, script)
    same = [spot in one.cells and one.cells[spot].text == text for spot, text in said.items() if spot.number]
    return NAME in said and 2 * sum(same) >= len(same)


def _named(journal: Journal, script: str, one: SheetScript) -> list[str]:
    sitter, name = one.variant.sitter, one.name.text
    if name == sitter.name and script == sitter.id and NAME in journal.last_said(one.name.source, script):
        journal.put(script, NAME, (), one.name.source)
    if name in ("", journal.text(script, NAME)) or (name == sitter.name and script == sitter.id):
        return []
    journal.put(script, NAME, [one.name])
    how = "as its owner's name" if script == sitter.id else "as another student"
    return [f"{one.name.place}: `{name}` on the paper of `{sitter.name}` is taken {how}"] if sitter.name else []
