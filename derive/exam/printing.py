"""A batch of variants into their files. This is what a worker does."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from derive.document.marker_sheet import marker_sheet
from derive.document.paper import LocalisedQuestion, Sitter, exam_header, key, paper
from derive.exam import spreadsheets
from derive.exam.manifest import digest
from derive.exam.variants import PlannedExam, Variant
from derive.page.blocks import Document
from derive.render.latex import latex_source
from derive.render.pdf import PdfPart, join
from derive.render.typeset import Engine, typeset_batch
from derive.solver.confirm import confirmed
from derive.source.exam.roster import file_stem
from derive.source.text.language import Language, load_language

# Fixed, so that the files are the same for any number of workers. XeLaTeX takes a second to start.
BATCH = 15


@dataclass(frozen=True)
class Job:
    planned: PlannedExam
    language: str
    engine: Engine
    templates: Path | None
    folder: Path
    scratch: Path
    plain: bool = False  # of a reprint: whether its keys are for students
    stand_ins: Mapping[int, str] = field(default_factory=dict)  # for the letters of names that the fonts lack

    def as_printed(self, sitter: Sitter) -> Sitter:
        return replace(sitter, id=sitter.id.translate(self.stand_ins), name=sitter.name.translate(self.stand_ins))


@dataclass(frozen=True)
class PrintedBatch:
    papers: list[PdfPart]
    keys: list[PdfPart]
    sheets: list[PdfPart]
    lines: list[spreadsheets.AnswerRow]
    files: dict[str, str]  # the digest of each
    plain_keys: list[PdfPart] = field(default_factory=list)


def print_exam(job: Job, index: int, variants: Sequence[Variant]) -> PrintedBatch:
    language = load_language(job.language, job.templates)
    header = exam_header(job.planned.exam, language)
    worded = [(job.as_printed(v.sitter), _localised(job, v, language)) for v in variants]
    stems = dict(zip((f"variants/{file_stem(v.sitter.id)}" for v in variants), worded, strict=True))
    named = {f"{stem}-exam": paper(header, sitter, own, language) for stem, (sitter, own) in stems.items()}
    named |= {f"{stem}-key": key(header, sitter, own, language) for stem, (sitter, own) in stems.items()}
    plain = [key(header, sitter, own, language, plain=True) for sitter, own in worded]
    parts, files = _print(job, index, named, *plain, marker_sheet(header, worded, language))
    lines = [line for v, (_, own) in zip(variants, worded, strict=True) for line in spreadsheets.lines(v.sitter, own)]
    n = len(variants)
    return PrintedBatch(parts[:n], parts[n : 2 * n], parts[-1:], lines, files, parts[2 * n : -1])


def print_keys(job: Job, index: int, variants: Sequence[Variant]) -> PrintedBatch:
    language = load_language(job.language, job.templates)
    header = exam_header(job.planned.exam, language)
    named = {
        f"{file_stem(v.sitter.id)}-key{'-plain' * job.plain}": key(
            header, job.as_printed(v.sitter), _localised(job, v, language), language, plain=job.plain
        )
        for v in variants
    }
    parts, files = _print(job, index, named)
    return PrintedBatch([], parts, [], [], files)


def join_parts(job: Job, name: str, parts: Sequence[PdfPart], title: str, duplex: bool) -> dict[str, str]:
    join(parts, job.folder / name, title, duplex=duplex)
    return {name: digest((job.folder / name).read_bytes())}


def write(folder: Path, files: dict[str, bytes]) -> dict[str, str]:
    for parent in {(folder / name).parent for name in files}:
        parent.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return {name: digest(content) for name, content in files.items()}


def _localised(job: Job, variant: Variant, language: Language) -> list[LocalisedQuestion]:
    questions = job.planned.questions(variant)
    for question in questions:
        confirmed(question.worked)
    return [LocalisedQuestion(question, language, job.planned.exam.data_block) for question in questions]


def _print(job: Job, index: int, named: dict[str, Document], *others: Document) -> tuple[list[PdfPart], dict[str, str]]:
    documents = [*named.values(), *others]
    batch = typeset_batch(documents, job.engine, job.templates)
    files: dict[str, bytes] = {}
    for (stem, document), pdf in zip(named.items(), batch.split(), strict=False):
        tex, included = latex_source(document, job.templates)
        files |= {f"{stem}.pdf": pdf, f"{stem}.tex": tex.encode()}
        files |= {(Path(stem).parent / name).as_posix(): content for name, content in included.items()}
    whole = job.scratch / f"{index}.pdf"
    whole.write_bytes(batch.pdf)
    return [PdfPart(whole, pages, title) for pages, title in zip(batch.pages, batch.titles, strict=True)], write(
        job.folder, files
    )
