"""Writing the marks without costing the user a file, or an edit by hand."""

from collections.abc import Sequence
from pathlib import Path

from derive.errors import DeriveError, Place
from derive.exam.manifest import digest, name_in
from derive.exam.saving import kept_name, save
from derive.marking.journal import Journal
from derive.render.spreadsheet import Worksheet, csv_bytes, xlsx_bytes
from derive.source.spreadsheet import folded, read_sheets
from derive.source.text.language import Language, available_languages, load_language

_NOT_TABLES = (".xls", ".ods", ".xlsm", ".pdf", ".doc", ".docx", ".json", ".yaml", ".yml")


def table_bytes(table: Worksheet, path: Path, language: Language) -> bytes:
    if path.suffix.lower() == ".xlsx":
        return xlsx_bytes([table])
    return csv_bytes([table.head, *table.rows], language.delimiter, language.decimal)


def require_free(paths: Sequence[Path], inputs: Sequence[Path], journal: Journal, language: Language) -> None:
    """`--out` may name a new file, or earlier marks."""
    for path in paths:
        if path.suffix.lower() in _NOT_TABLES or path.is_dir():
            raise DeriveError("marks are written as CSV or XLSX", Place(str(path)), "Let --out end in .csv or .xlsx.")
        is_input = any(path.resolve() == other.resolve() for other in inputs)
        if is_input or (
            path.is_file() and _setting(path, journal) not in journal.settings and not _holds_marks(path, language)
        ):
            raise DeriveError(f"the marks would overwrite {path}", remedy="Give another file as --out.")


def write(path: Path, content: bytes, journal: Journal, *, is_a_sheet: bool = False) -> list[str]:
    """A file that is not as derive left it stays, under another name. Returns the warnings."""
    setting, warnings = _setting(path, journal), []
    old = path.read_bytes() if path.is_file() else b""
    if old and old != content and digest(old) != journal.settings.get(setting):
        save(kept := kept_name(path.resolve(), Path()), old)
        advice = (
            "Its edits count once it has been read in as an answer sheet."
            if is_a_sheet
            else "Edits there do not count: give points by hand on the answer sheet."
        )
        warnings.append(f"{path} may have been edited, and is kept as {kept.name}. {advice}")
    if old != content:
        save(path, content)
    journal.remember(setting, digest(content))
    journal.commit()
    return warnings


def _setting(path: Path, journal: Journal) -> str:
    return f"written {name_in(journal.path.parent, path)}"


def _holds_marks(path: Path, language: Language) -> bool:
    """As an earlier release wrote them, or those of another exam."""
    if not path.stat().st_size:
        return True
    try:
        rows = read_sheets(path, lambda rows: len(rows[0].cells) if rows else 0)
    except DeriveError:
        return False
    head = [folded(cell) for cell in rows[0].cells] if rows else []
    return any(
        head[:2] == words[:2] and words[2] in head
        for one in (language, *map(load_language, available_languages()))
        for words in [[folded(one.phrase(f"column_{name}")) for name in ("variant", "name", "notes")]]
    )
