"""Typed results, when the exam is built again for a late student."""

import json
from pathlib import Path

from derive.errors import DeriveError
from derive.exam import manifest
from derive.exam.saving import save
from derive.exam.spreadsheets import SHEET


def keep_results(folder: Path, warnings: list[str]) -> bool:
    """Take what is typed in the folder's own sheet into the journal. Says whether that holds anything."""
    sheet, blank = folder / SHEET, manifest.read(folder)["files"].get(SHEET)
    if sheet.is_file() and manifest.digest(sheet.read_bytes()) != blank:
        from derive.marking.answer_sheet import read_answer_sheet
        from derive.marking.journal import Journal
        from derive.marking.merging import merge
        from derive.marking.printed_exam import PrintedExam

        exam = PrintedExam(folder)
        try:
            warnings += merge(journal := Journal(exam.stored), [read_answer_sheet(exam, sheet, None, None)])
            journal.commit()
        except DeriveError as error:
            warnings.append(f"the results in {SHEET} are not in the new sheet, only in the one that is kept: {error}")
    return (folder / manifest.JOURNAL).is_file()


def fill_in_results(folder: Path) -> None:
    from derive.marking.gradebook import Gradebook
    from derive.marking.journal import Journal
    from derive.marking.printed_exam import PrintedExam
    from derive.marking.tables import filled_sheet

    exam = PrintedExam(folder)
    save(folder / SHEET, sheet := filled_sheet(Gradebook(exam, Journal(exam.stored))))
    record = manifest.read(folder)
    record["files"][SHEET] = manifest.digest(sheet)  # or the next build would take it for an edited one
    save(folder / manifest.NAME, json.dumps(record, ensure_ascii=False, indent=1).encode())
