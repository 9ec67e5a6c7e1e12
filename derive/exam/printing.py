"""A batch of variants into their files. This is what a worker does."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from derive.document.marker_sheet import marker_sheet
from derive.document.marking_scheme import Question
from derive.document.paper import LocalisedQuestion, exam_header, key, paper
from derive.exam import spreadsheets
from derive.exam.manifest import digest
from derive.exam.variants import PlannedExam, Variant
from derive.page.blocks import Document
from derive.render.latex import latex_source
from derive.render.pdf import Part, join
from derive.render.typeset import Engine, typeset_batch
from derive.solver.confirm import confirmed
from derive.source.exam.roster import file_stem
from derive.source.text.language import load_language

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


@dataclass(frozen=True)
class PrintedBatch:
    papers: list[Part]
    keys: list[Part]
    sheets: list[Part]
    lines: list[spreadsheets.AnswerRow]
    files: dict[str, str]  # the digest of each


def print_exam(job: Job, index: int, variants: Sequence[Variant]) -> PrintedBatch:
    language = load_language(job.language, job.templates)
    header = exam_header(job.planned.exam, language)
    worded = [(v.sitter, [LocalisedQuestion(question, language) for question in _confirmed(job, v)]) for v in variants]
    named = {f"variants/{file_stem(sitter.id)}-exam": paper(header, sitter, own, language) for sitter, own in worded}
    named |= {f"variants/{file_stem(sitter.id)}-key": key(header, sitter, own, language) for sitter, own in worded}
    parts, files = _print(job, index, named, marker_sheet(header, worded, language))
    lines = [line for sitter, own in worded for line in spreadsheets.lines(sitter, own)]
    return PrintedBatch(parts[: len(variants)], parts[len(variants) : -1], parts[-1:], lines, files)


def print_keys(job: Job, index: int, variants: Sequence[Variant]) -> PrintedBatch:
    language = load_language(job.language, job.templates)
    header = exam_header(job.planned.exam, language)
    named = {
        f"{file_stem(v.sitter.id)}-key": key(
            header, v.sitter, [LocalisedQuestion(q, language) for q in _confirmed(job, v)], language
        )
        for v in variants
    }
    parts, files = _print(job, index, named)
    return PrintedBatch([], parts, [], [], files)


def join_parts(job: Job, name: str, parts: Sequence[Part], title: str, duplex: bool) -> dict[str, str]:
    join(parts, job.folder / name, title, duplex=duplex)
    return {name: digest((job.folder / name).read_bytes())}


def write(folder: Path, files: dict[str, bytes]) -> dict[str, str]:
    for parent in {(folder / name).parent for name in files}:
        parent.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return {name: digest(content) for name, content in files.items()}


def _confirmed(job: Job, variant: Variant) -> list[Question]:
    questions = job.planned.questions(variant)
    for question in questions:
        confirmed(question.worked)
    return questions


def _print(job: Job, index: int, named: dict[str, Document], *others: Document) -> tuple[list[Part], dict[str, str]]:
    documents = [*named.values(), *others]
    batch = typeset_batch(documents, job.engine, job.templates)
    files: dict[str, bytes] = {}
    for (stem, document), pdf in zip(named.items(), batch.split(), strict=False):
        tex, included = latex_source(document, job.templates)
        files |= {f"{stem}.pdf": pdf, f"{stem}.tex": tex.encode()}
        files |= {(Path(stem).parent / name).as_posix(): content for name, content in included.items()}
    whole = job.scratch / f"{index}.pdf"
    whole.write_bytes(batch.pdf)
    return [Part(whole, pages, title) for pages, title in zip(batch.pages, batch.titles, strict=True)], write(
        job.folder, files
    )
