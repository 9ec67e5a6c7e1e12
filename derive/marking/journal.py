"""All that markers have typed for an exam. It is only ever added to, so nothing that was saved is lost."""

import datetime
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from derive.confinement import require_within
from derive.errors import DeriveError, Place
from derive.exam.manifest import JOURNAL, Stored
from derive.exam.variants import Variant

Column = Literal["answer", "remark", "points", "stray", "name", "absent", "outside"]


class ScriptCell(NamedTuple):
    """A cell of one script. What is about the whole script has the number 0."""

    number: int
    key: str
    column: Column


TABULATED = "tabulated"  # the setting that tells how many entries the written tables and reports hold
NAME, ABSENT = ScriptCell(0, "", "name"), ScriptCell(0, "", "absent")


@dataclass(frozen=True)
class Said:
    text: str
    source: str  # the path of a sheet, or another route
    place: str = ""


class Journal:
    """A script is one student's work on a variant. The first on each variant has that variant's id."""

    def __init__(self, stored: Stored) -> None:
        self.path = stored.folder / JOURNAL
        require_within(self.path)
        self.scripts: dict[str, Variant] = {}
        self.lacking: dict[str, frozenset[tuple[int, str]]] = {}  # the rows that no whole sheet has had
        self.settings: dict[str, Any] = {}
        self.entries = 0  # how often a cell has been changed
        self._cleared: set[tuple[str, str, ScriptCell]] = set()
        self._variants = {variant.sitter.id: variant for variant in stored.variants}
        self._cells: dict[str, dict[ScriptCell, tuple[Said, ...]]] = {}
        self._last: dict[tuple[str, str], dict[ScriptCell, str]] = {}
        self._pending: list[Mapping[str, Any]] = []
        content = self.path.read_bytes() if self.path.is_file() else b""
        for number, line in enumerate(content.split(b"\n")[:-1], 1):  # what follows the last line was never saved
            try:
                self._apply(json.loads(line)) if line.strip() else None
            except (ValueError, KeyError, TypeError):
                remedy = "Restore the file from a copy of the folder, or move it away and mark the sheets again."
                cause = "this line is damaged, or belongs to another exam"
                raise DeriveError(cause, Place(str(self.path), number), remedy) from None

    def cells(self, script: str) -> Mapping[ScriptCell, tuple[Said, ...]]:
        """Several entries in one cell come from several sheets. None are left in a cell that was cleared."""
        return self._cells.get(script, {})

    def text(self, script: str, spot: ScriptCell) -> str:
        return next((said.text for said in self.cells(script).get(spot, ())), "")

    def last_said(self, source: str, script: str) -> Mapping[ScriptCell, str]:
        """Whether or not it still counts."""
        return self._last.get((source, script), {})

    def has_cleared(self, source: str, script: str, spot: ScriptCell) -> bool:
        """Whether that is the last that this source has done to the cell."""
        return (source, script, spot) in self._cleared

    def on_variants(self) -> dict[str, list[str]]:
        """The scripts on each variant that has any."""
        found: dict[str, list[str]] = {}
        for script, variant in self.scripts.items():
            found.setdefault(variant.sitter.id, []).append(script)
        return found

    def by_source(self) -> dict[str, set[tuple[str, ScriptCell, str]]]:
        """The results that each has last said, with their variants."""
        found: dict[str, set[tuple[str, ScriptCell, str]]] = {}
        for (source, script), cells in self._last.items():
            variant = self.scripts[script].sitter.id
            found.setdefault(source, set()).update((variant, cell, text) for cell, text in cells.items() if cell.number)
        return found

    def open_script(self, script: str, variant: Variant) -> None:
        if script not in self.scripts:
            self._add({"script": script, "variant": variant.sitter.id, "paper": variant.code})

    def put(self, script: str, spot: ScriptCell, entries: Iterable[Said], cleared_by: str = "") -> None:
        listed = tuple(entries)
        if listed != self.cells(script).get(spot, ()) or spot in self.last_said(cleared_by, script):
            said = [[one.text, one.source, one.place] for one in listed]
            self._add({"script": script, "cell": spot, "said": said, **({"cleared": cleared_by} if cleared_by else {})})

    def note_lacking(self, script: str, rows: frozenset[tuple[int, str]]) -> None:
        if (rows := rows & self.lacking.get(script, rows)) != self.lacking.get(script):
            self._add({"script": script, "lacking": sorted(rows)})

    def remember(self, name: str, value: object) -> None:
        if self.settings.get(name) != value:
            self._add({"setting": name, "value": value})

    def commit(self) -> None:
        """On the disk when this returns."""
        if not self._pending:
            return
        now = datetime.datetime.now().astimezone().isoformat(timespec="seconds")
        lines = "".join(json.dumps({**event, "time": now}, ensure_ascii=False) + "\n" for event in self._pending)
        with self.path.open("a+b") as file:
            if file.tell() and file.seek(-1, os.SEEK_END) >= 0 and file.read(1) != b"\n":
                file.seek(0)
                file.truncate(file.read().rfind(b"\n") + 1)
            file.write(lines.encode("utf-8", "replace"))
            file.flush()
            os.fsync(file.fileno())
        self._pending = []

    def _add(self, event: Mapping[str, Any]) -> None:
        self._apply(event)
        self._pending.append(event)

    def _apply(self, event: Mapping[str, Any]) -> None:
        script = event.get("script", "")
        if "setting" in event:
            self.settings[event["setting"]] = event["value"]
        elif "variant" in event:
            self.scripts[script] = self._variants[event["variant"]]
            if self.scripts[script].code != event["paper"]:
                raise ValueError("another build")
        elif "lacking" in event:
            self.lacking[script] = frozenset((number, key) for number, key in event["lacking"])
        else:
            spot, said = ScriptCell(*event["cell"]), tuple(Said(*one) for one in event["said"])
            self._cells.setdefault(script, {})[spot] = said
            if source := event.get("cleared"):
                self._last.get((source, script), {}).pop(spot, None)
                self._cleared.add((source, script, spot))
            self.entries += 1
            for one in said:
                self._cleared.discard((one.source, script, spot))
                self._last.setdefault((one.source, script), {})[spot] = one.text
