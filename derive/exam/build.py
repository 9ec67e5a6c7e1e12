"""Building an exam's folder, and reprinting keys from one."""

import json
import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import AbstractContextManager
from dataclasses import replace
from itertools import islice, tee
from pathlib import Path

from derive.confinement import require_within
from derive.document.paper import Sitter
from derive.errors import DeriveError, Place
from derive.exam import folder, manifest, spreadsheets
from derive.exam.printable import stand_ins
from derive.exam.printing import BATCH, Job, PrintedBatch, join_parts, print_exam, print_keys, write
from derive.exam.sitting import Continued
from derive.exam.variants import PlannedExam, Variant, alike
from derive.exam.workers import Workers, cores, workers
from derive.render.pdf import PdfPart
from derive.render.typeset import Engine
from derive.solver.both_readings import with_doubts
from derive.source.text.language import load_language

Progress = Callable[[int, int], None]  # variants done, and in all
_MANY = 450  # variants, beyond which there are fewer workers, and they end before the PDFs are joined
_EVERY_WORKER_NEEDS = ("derive.solver.second_opinion.review", "sympy.tensor.tensor", "pikepdf", "jinja2.sandbox")


def build(
    planned: PlannedExam,
    sitters: Sequence[Sitter],
    target: Path,
    *,
    earlier: Continued | None,
    seed: int,
    language: str,
    engine: Engine,
    templates: Path | None,
    processes: int | None,
    progress: Progress,
) -> list[str]:
    """Returns the warnings. Without an `earlier` build to go on from, any exam in the folder is replaced."""
    exam, words = planned.exam, load_language(language, templates)
    exam.require_language(language)
    target = usable(target)
    sources = manifest.sources(exam, templates)
    old = earlier.stored.variants if earlier else ()
    with folder.building(target) as work:
        files = write(work, sources)
        manifest.require_whole(exam, work)
        job = _job(planned, language, engine, templates, work, sitters)
        drawn, kept = tee(planned.variants(seed, sitters, old))
        with with_doubts(planned.every_model), _workers(job, processes, len(sitters)) as pool:
            printed = _in_batches(pool, print_exam, drawn, len(sitters), progress)
            if len(sitters) > _MANY:
                pool.dismiss()
            title = exam.header["title"].in_language(language) if "title" in exam.header else exam.id
            of_keys = f"{title} · {words.phrase('key')}"

            def every(parts: str) -> list[PdfPart]:
                return [part for one in printed for part in getattr(one, parts)]

            joins = [
                pool.submit(join_parts, "keys.pdf", every("keys"), of_keys, False),
                pool.submit(join_parts, "keys-plain.pdf", every("plain_keys"), of_keys, False),
                pool.submit(join_parts, "exams.pdf", every("papers"), title, True),
                pool.submit(join_parts, "answers.pdf", every("sheets"), words.phrase("marker_sheet"), False),
            ]
            known = {variant.sitter.id for variant in old}
            if known and (new := [p for p, s in zip(every("papers"), sitters, strict=True) if s.id not in known]):
                joins.append(pool.submit(join_parts, "exams-added.pdf", new, title, True))
            lines, variants = [line for one in printed for line in one.lines], list(kept)
            record = manifest.describe(
                exam, seed, language, engine, variants, lines, earlier.stored.manifest if earlier else None
            )
            codes, scales = manifest.paper_codes(record), [scale.in_language(language) for scale in exam.scales]
            blank = spreadsheets.answer_sheet((spreadsheets.sheet_row(x, codes[x.sitter.id]) for x in lines), words)
            answers = spreadsheets.answers_csv(lines, words, scales)
            files |= write(work, {spreadsheets.ANSWERS: answers, spreadsheets.SHEET: blank})
            for written in (*(one.files for one in printed), *(future.result() for future in joins)):
                files |= written
        shutil.rmtree(job.scratch)
        record["files"] = dict(sorted(files.items()))
        with (work / manifest.NAME).open("w", encoding="utf-8", newline="\n") as out:
            json.dump(record, out, ensure_ascii=False, indent=1)
        archive = None if earlier else folder.keep_replaced(target, work, record)
        renamed = folder.install(work, target, is_another=archive is not None)
    return [
        *_same_papers(variants),
        *_respelled(job, sitters),
        *(f"a file of yours had the name of a new one, and is now {path}" for path in renamed),
        *([f"the record of the exam that was here is now in {archive}"] if archive else []),
        *(earlier.warnings if earlier and earlier.is_from_copies else planned.warnings()),
    ]


def reprint(
    stored: manifest.Stored,
    wanted: Sequence[str],
    target: Path,
    *,
    language: str,
    engine: Engine,
    processes: int | None,
    progress: Progress,
    plain: bool,
) -> tuple[list[Path], list[str]]:
    """The PDFs written, and the warnings. Several keys are also joined into one."""
    words = load_language(language, stored.templates)
    stored.planned.exam.require_language(language)
    variants = [stored.find(name, Place(f"variant {name}")) for name in dict.fromkeys(wanted)] or list(stored.variants)
    warnings: list[str] = []
    for variant in variants:
        stored.questions(variant, warnings)
    target = usable(target)
    with folder.building(target) as work:
        job = replace(
            _job(stored.planned, language, engine, stored.templates, work, [v.sitter for v in variants]), plain=plain
        )
        with _workers(job, processes, len(variants)) as pool:
            printed = _in_batches(pool, print_keys, variants, len(variants), progress)
        names = [name for one in printed for name in one.files]
        if len(variants) > 1:
            names += join_parts(
                job,
                f"keys{'-plain' * plain}.pdf",
                [part for one in printed for part in one.keys],
                words.phrase("key"),
                False,
            )
        shutil.rmtree(job.scratch)
        warnings += [f"an earlier, different file of that name is now {path}" for path in folder.add(work, target)]
    return [
        target / name for name in dict.fromkeys(names) if name.endswith(("-key.pdf", "keys.pdf", "-plain.pdf"))
    ], warnings


def usable(target: Path) -> Path:
    require_within(target)
    if target.exists() and not target.is_dir():
        raise DeriveError("this is a file, not a folder", Place(str(target)), "Give another folder as --out.")
    if not target.resolve().name:
        raise DeriveError("the top of a drive cannot hold an exam", Place(str(target)), "Give a folder in it as --out.")
    return target.resolve()


def _job(
    planned: PlannedExam, language: str, engine: Engine, templates: Path | None, work: Path, sitters: Sequence[Sitter]
) -> Job:
    (work / ".batches").mkdir()
    letters = stand_ins((sitter.id + sitter.name for sitter in sitters), language, engine, templates)
    return Job(planned, language, engine, templates, work, work / ".batches", stand_ins=letters)


def _workers(job: Job, most: int | None, variants: int) -> AbstractContextManager[Workers[Job]]:
    """Each takes up to 300 MB, which it nears only in a long run. Typst uses further cores by itself."""
    if most is None:
        most = min(cores(), 2 if variants > _MANY else 4)
    return workers(job, min(most, -(-variants // BATCH)), _EVERY_WORKER_NEEDS)


def _respelled(job: Job, sitters: Sequence[Sitter]) -> list[str]:
    return [
        f"the fonts lack a letter of `{sitter.name}`, which is printed as `{printed.name}`"
        for sitter in sitters
        if (printed := job.as_printed(sitter)) != sitter
    ]


def _in_batches(
    pool: Workers[Job],
    function: Callable[..., PrintedBatch],
    variants: Iterable[Variant],
    total: int,
    progress: Progress,
) -> list[PrintedBatch]:
    """Later variants are drawn while the first are being typeset."""
    stream: Iterator[Variant] = iter(variants)
    futures: list[Future[PrintedBatch]] = []
    printed: list[PrintedBatch] = []

    def collect(*, waiting: bool) -> None:
        while len(printed) < len(futures) and (waiting or futures[len(printed)].done()):
            printed.append(futures[len(printed)].result())
            progress(min(len(printed) * BATCH, total), total)

    while batch := list(islice(stream, BATCH)):
        futures.append(pool.submit(function, len(futures), batch))
        collect(waiting=False)
    collect(waiting=True)
    return printed


def _same_papers(variants: Sequence[Variant]) -> list[str]:
    groups = alike(variants)
    listed = "; ".join(" = ".join(group[:6]) + " = ..." * (len(group) > 6) for group in groups[:10]) + "; ..." * (
        len(groups) > 10
    )
    remedy = "Give the problems' givens wider ranges, or add a problem."
    return [f"some variants have the same paper: {listed}\n    {remedy}"] if groups else []
