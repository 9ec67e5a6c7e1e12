"""A filled-in answer sheet, read and held against the exam's folder."""

import re
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from derive.document.localised import LocalisedSolution
from derive.document.marking_scheme import Question, ScoredItem, marks
from derive.errors import DeriveError, Place, did_you_mean
from derive.exam.manifest import digest, name_in
from derive.exam.spreadsheets import SHEET, SHEET_COLUMNS
from derive.exam.variants import Variant
from derive.marking.journal import ABSENT, Column, Said, ScriptCell
from derive.marking.printed_exam import PrintedExam
from derive.marking.student_values import has_unit
from derive.render.spreadsheet import NO_TIME
from derive.render.text import math_text
from derive.source.spreadsheet import SheetRow, folded, read_sheets
from derive.source.text.language import available_languages, load_language

_NEEDED = {"variant", "number", "quantity", "answer"}
_ABSENT = (
    "abs,неявка,не явился,не явилась,н/я,nb,nieobecny,nieobecna,odsutan,odsutna,одсутан,одсутна,"
    "nepřítomen,није изашао,није изашла,nije izašao,nije izašla,nedostavil se"
)
_OTHER_BUILD = f"Fill in this folder's own {SHEET}. An exam that was replaced is marked in its folder under `replaced`."
TYPED_IN: tuple[tuple[Column, str], ...] = (("answer", "answer"), ("remark", "remark"), ("points", "by_hand"))


@dataclass
class SheetScript:
    """One student's rows."""

    variant: Variant
    name: Said
    cells: dict[ScriptCell, Said] = field(default_factory=dict)
    rows: set[tuple[int, str]] = field(default_factory=set)
    untouched: set[tuple[int, str]] = field(default_factory=set)  # filled in by derive, and still so
    prefilled: set[tuple[int, str]] = field(default_factory=set)
    lacking: frozenset[tuple[int, str]] | None = None  # None on a sheet that was made by hand, with any rows


@dataclass(frozen=True)
class ReadSheet:
    path: Path
    source: str
    scripts: Sequence[SheetScript]
    is_unchecked: bool  # made by derive, but with nothing to tell for which build


def stamp(code: str, typed: Sequence[str]) -> str:
    """The code of a paper; in a row that derive fills in, with a sign of what it has put there."""
    text = "\n".join(" ".join(cell.split()) for cell in typed)
    return f"{code}.{digest(text.encode())[:4]}" if any(typed) else code


def read_answer_sheet(exam: PrintedExam, path: Path, encoding: str | None, sheet: str | None) -> ReadSheet:
    templates = exam.stored.templates
    languages = [load_language(code, templates) for code in (*available_languages(), exam.stored.language)]
    headings = {folded(one.phrase(f"column_{name}")): name for one in languages for name in SHEET_COLUMNS}

    def header(rows: Sequence[SheetRow]) -> SheetRow | None:
        return next((row for row in rows[:30] if {headings.get(folded(c)) for c in row.cells} >= _NEEDED), None)

    rows = read_sheets(path, lambda rows: header(rows) is not None, encoding, sheet)
    if (head := header(rows)) is None:
        remedy = f"Fill in {SHEET} from the exam's folder, and keep its first row."
        raise DeriveError("this is not an answer sheet: its headings are missing", Place(str(path)), remedy)
    columns = {headings[folded(cell)]: k for k, cell in reversed([*enumerate(head.cells)]) if folded(cell) in headings}
    if "paper" not in columns and exam.stored.manifest.get("coded_sheets") and _was_made_by_derive(path):
        cause = "this sheet has no column of paper codes, so it was made for another build of the exam"
        raise DeriveError(cause, Place(str(path)), _OTHER_BUILD)
    absent = {folded(word) for word in (*_ABSENT.split(","), *(one.phrase("absent") for one in languages))}
    source = name_in(exam.stored.folder, path)
    reader = _Reader(exam, head, columns, source + f"#{sheet}" * bool(sheet), absent)
    scripts = reader.scripts([row for row in rows if row.number > head.number and row.cells != head.cells])
    if not scripts:
        remedy = f"Fill in {SHEET} from the exam's folder, and keep its rows."
        raise DeriveError("this answer sheet has nothing under its headings", Place(str(path)), remedy)
    return ReadSheet(path, reader.source, scripts, "symbol" in columns and "paper" not in columns)


def _was_made_by_derive(path: Path) -> bool:
    """Spreadsheet programs keep the date on which a workbook was created."""
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as book:
        about = book.read("docProps/core.xml") if "docProps/core.xml" in book.namelist() else b""
    return bool(re.search(f"created[^>]*>{NO_TIME.isoformat()}".encode(), about))


class _Reader:
    def __init__(
        self, exam: PrintedExam, head: SheetRow, columns: Mapping[str, int], source: str, absent: set[str]
    ) -> None:
        self._exam, self._head, self._columns, self.source, self._absent = exam, head, columns, source, absent

    def scripts(self, rows: Sequence[SheetRow]) -> list[SheetScript]:
        by_variant: dict[str, tuple[Variant, list[SheetRow]]] = {}
        for row in rows:
            if not any(self._cell(row, name) for name in _NEEDED):
                continue  # a note beside the table
            variant = self._exam.stored.find(self._cell(row, "variant"), self._place(row, "variant"))
            by_variant.setdefault(variant.sitter.id, (variant, []))[1].append(row)
        return [
            self._script(variant, name, own)
            for variant, its_rows in by_variant.values()
            for name, own in self._by_name(variant, its_rows)
        ]

    def _cell(self, row: SheetRow, name: str) -> str:
        return row.cell(self._columns[name]) if name in self._columns else ""

    def _place(self, row: SheetRow, name: str) -> Place:
        return row.place(self._columns.get(name, 0))

    def _said(self, row: SheetRow, name: str, text: str | None = None) -> Said:
        return Said(self._cell(row, name) if text is None else text, self.source, str(self._place(row, name)))

    def _by_name(self, variant: Variant, rows: Sequence[SheetRow]) -> list[tuple[Said, list[SheetRow]]]:
        """A name holds until the next. Only rows that stand twice make a second student."""
        named = [row for row in rows if self._cell(row, "name")]
        if len({(self._cell(row, "number"), self._cell(row, "quantity")) for row in rows}) == len(rows):
            changed = [row for row in named if self._cell(row, "name") != variant.sitter.name]
            return [(self._said((changed or named or rows)[0], "name"), list(rows))]
        groups: dict[str, tuple[Said, list[SheetRow]]] = {}
        first = rows[0]
        for row in rows:
            first = row if self._cell(row, "name") else first
            groups.setdefault(folded(self._cell(first, "name")), (self._said(first, "name"), []))[1].append(row)
        return list(groups.values())

    def _script(self, variant: Variant, name: Said, rows: Sequence[SheetRow]) -> SheetScript:
        script = SheetScript(variant, name)
        questions = {str(one.number): one for one in self._exam.printed(variant)}
        items = {(one.number, mark.key): mark for one in questions.values() for mark in marks(one)}
        corrected = {(one.number, mark.key): mark for one in self._exam.corrected(variant) for mark in marks(one)}
        for row in rows:
            number, key = self._cell(row, "number"), self._cell(row, "quantity")
            question, code = questions.get(number), self._cell(row, "paper")
            if code.partition(".")[0] not in ("", variant.code):
                cause = f"this row is for another build of the exam: variant {variant.sitter.id} is `{variant.code}`"
                raise DeriveError(cause, self._place(row, "paper"), _OTHER_BUILD)
            if question and self._cell(row, "problem") not in ("", question.worked.problem.id):
                cause = (
                    f"problem {number} of this variant is `{question.worked.problem.id}`, so this row is not its own"
                )
                raise DeriveError(cause, self._place(row, "problem"), _OTHER_BUILD)
            spot = (question.number if question else 0, key)
            if question is None or (mark := items.get(spot) or corrected.get(spot)) is None:
                remedy = did_you_mean(key, [k for n, k in items if n == spot[0]]) or _OTHER_BUILD
                raise DeriveError(
                    f"problem `{number}` of this variant has no `{key}`", self._place(row, "quantity"), remedy
                )
            if spot in script.rows:
                remedy = "Delete one row. If two students have this variant, give each their name in all their rows."
                raise DeriveError(
                    f"`{key}` of problem {number} stands here a second time", self._place(row, "quantity"), remedy
                )
            script.rows.add(spot)
            script.cells |= self._row(row, question, mark)
            if "." in code:
                script.prefilled.add(spot)
                is_same = code == stamp(variant.code, [self._cell(row, name) for _, name in TYPED_IN])
                script.untouched |= {spot} if is_same and self._unit(row, question, mark) is None else set()
        script.lacking = (
            frozenset(row for row, mark in items.items() if any(mark.points)) - script.rows
            if "symbol" in self._columns
            else None
        )
        return script

    def _row(self, row: SheetRow, question: Question, mark: ScoredItem) -> dict[ScriptCell, Said]:
        answer, beyond = self._cell(row, "answer"), len(self._head.cells)
        if len(row.cells) > beyond and answer and not row.is_of_a_workbook:
            remedy = (
                "A decimal comma needs quotes in a file that commas divide. Save it from the spreadsheet, or as XLSX."
            )
            raise DeriveError("this row has more cells than the header", row.place(beyond), remedy)
        found = {column: self._said(row, name) for column, name in TYPED_IN}
        if (unit := self._unit(row, question, mark)) and answer and not has_unit(answer):
            found["answer"] = self._said(row, "answer", f"{answer} {unit}")
        elif unit and not answer and re.match(r"[-−]?\d", unit) and not re.match("1(/|$)", unit):
            found["stray"] = self._said(row, "unit")
        beside = self._columns["answer"] + 1
        if row.cell(beside) and (not self._head.cell(beside) or beside == self._columns.get("remark")):
            said = Said(row.cell(beside), self.source, str(row.place(beside)))
            is_result = re.match(r"[-−]?\d|\w\)?$", said.text) and not (answer or found["points"].text)
            found["remark"] = self._said(row, "remark", "")
            found["stray" if is_result else "remark"] = said
        cells = {ScriptCell(question.number, mark.key, column): said for column, said in found.items() if said.text}
        if folded(answer) in self._absent:
            cells[ABSENT] = cells.pop(ScriptCell(question.number, mark.key, "answer"))
        return cells

    def _unit(self, row: SheetRow, question: Question, mark: ScoredItem) -> str | None:
        """What the marker has typed over the unit."""
        typed = self._cell(row, "unit")
        if mark.kind != "number" or not typed or (unknown := question.worked.problem.unknowns.get(mark.name)) is None:
            return typed if mark.kind == "number" and typed else None
        notation = LocalisedSolution(question.model, question.worked, self._exam.language).notation
        printed = " ".join(math_text(notation.unit(unknown.unit)).split())
        # A CSV file in a code page has question marks for the signs that it lacks.
        return (
            None if re.fullmatch("".join(re.escape(c) if c.isascii() else f"[{c}?]" for c in printed), typed) else typed
        )
