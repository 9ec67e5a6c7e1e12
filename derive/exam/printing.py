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
from derive.render.pdf import Batch, PdfPart, join
from derive.render.typeset import Engine, typeset_batch, typeset_sets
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
    stems = [f"variants/{file_stem(v.sitter.id)}" for v in variants]
    papers = [paper(header, sitter, own, language) for sitter, own in worded]
    keys, plain = ([key(header, *one, language, plain=is_plain) for one in worded] for is_plain in (False, True))
    sets = typeset_sets([keys, plain, [*papers, marker_sheet(header, worded, language)]], job.engine, job.templates)
    files = _singly(job, [f"{stem}-key" for stem in stems], keys, sets[0])
    files |= _singly(job, [f"{stem}-exam" for stem in stems], papers, sets[2])
    key_parts, plain_parts, (*paper_parts, sheet) = (
        one.saved_as(job.scratch / f"{index}-{k}.pdf") for k, one in enumerate(sets)
    )
    lines = [line for v, (_, own) in zip(variants, worded, strict=True) for line in spreadsheets.lines(v.sitter, own)]
    return PrintedBatch(paper_parts, key_parts, [sheet], lines, files, plain_parts)


def print_keys(job: Job, index: int, variants: Sequence[Variant]) -> PrintedBatch:
    language = load_language(job.language, job.templates)
    header = exam_header(job.planned.exam, language)
    stems = [f"{file_stem(v.sitter.id)}-key{'-plain' * job.plain}" for v in variants]
    keys = [
        key(header, job.as_printed(v.sitter), _localised(job, v, language), language, plain=job.plain) for v in variants
    ]
    batch = typeset_batch(keys, job.engine, job.templates)
    return PrintedBatch([], batch.saved_as(job.scratch / f"{index}.pdf"), [], [], _singly(job, stems, keys, batch))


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


def _singly(job: Job, stems: Sequence[str], documents: Sequence[Document], batch: Batch) -> dict[str, str]:
    """Writes the first documents of the batch as PDF and as LaTeX, and returns the digests."""
    files: dict[str, bytes] = {}
    for stem, document, pdf in zip(stems, documents, batch.split(), strict=False):
        tex, included = latex_source(document, job.templates)
        files |= {f"{stem}.pdf": pdf, f"{stem}.tex": tex.encode()}
        files |= {(Path(stem).parent / name).as_posix(): content for name, content in included.items()}
    return write(job.folder, files)
