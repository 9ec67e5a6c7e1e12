"""The reports as PDFs in the exam's folder."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from derive.exam.manifest import RESULTS
from derive.exam.printable import stand_ins
from derive.exam.printing import BATCH
from derive.exam.saving import save
from derive.marking.gradebook import Gradebook, MarkedPaper
from derive.marking.reports import Reports
from derive.render.pdf import PdfPart, join
from derive.render.typeset import Engine, typeset, typeset_batch
from derive.source.exam.roster import file_stem


def publish(book: Gradebook, papers: Sequence[MarkedPaper], engine: Engine) -> list[Path]:
    """Returns the list, the statistics and all feedback in one file. Each student's own is written beside them."""
    stored, language = book.exam.stored, book.exam.language
    present = [paper for paper in papers if paper.attendance == "present"]
    texts = [one.typed + one.remark for paper in present for problem in paper.problems for one in problem.rows]
    texts += [paper.name + paper.student_number + paper.id + paper.grade + "".join(paper.outside) for paper in papers]
    reports = Reports(book, papers, stand_ins(texts, language.code, engine, stored.templates))
    folder = stored.folder / RESULTS
    files = [folder / "list.pdf", folder / "statistics.pdf"]
    for path, pdf in zip(
        files, typeset([reports.public_list(), reports.statistics()], engine, stored.templates), strict=True
    ):
        save(path, pdf)
    with tempfile.TemporaryDirectory(prefix="derive-") as scratch:
        parts: list[PdfPart] = []
        for start in range(0, len(present), 4 * BATCH):
            own = present[start : start + 4 * BATCH]
            batch = typeset_batch(list(map(reports.feedback, own)), engine, stored.templates)
            parts += batch.saved_as(Path(scratch, f"{start}.pdf"))
            for paper, pdf in zip(own, batch.split(), strict=True):
                save(folder / "feedback" / f"{file_stem(paper.id)}-feedback.pdf", pdf)
        if parts:
            join(parts, joined := Path(scratch, "all.pdf"), language.phrase("feedback"), duplex=True)
            files.append(folder / "feedback.pdf")
            save(files[-1], joined.read_bytes())
    for paper in (paper for paper in papers if paper.attendance != "present"):
        (folder / "feedback" / f"{file_stem(paper.id)}-feedback.pdf").unlink(missing_ok=True)
    return files
