"""Building, reprinting, marking and exporting exams from Python."""

import secrets
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from derive import limits
from derive.document.paper import Sitter
from derive.errors import DeriveError
from derive.exam import manifest
from derive.exam.build import build, reprint
from derive.exam.variants import PlannedExam, numbered
from derive.render.typeset import choose_engine
from derive.solver.both_readings import with_doubts
from derive.source.exam.load import load_exam
from derive.source.exam.roster import read_roster
from derive.source.text.language import load_language


@dataclass(frozen=True)
class ExamFolder:
    """What `build_exam` made."""

    path: Path
    variants: tuple[str, ...]
    seed: int
    engine: str
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Written:
    """What `reprint_keys` or `export_moodle` made."""

    files: tuple[Path, ...]
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Marks:
    """`points` has each variant's points for its problems, on the first scale; None where a cell was unreadable."""

    points: Mapping[str, tuple[float | None, ...]]
    unreadable: tuple[DeriveError, ...]
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def build_exam(
    exam: str | Path,
    *,
    variants: int | None = None,
    roster: str | Path | None = None,
    seed: int | None = None,
    lang: str | None = None,
    engine: str = "auto",
    out: str | Path | None = None,
    templates: str | Path | None = None,
    force: bool = False,
    workers: int = 1,
    encoding: str | None = None,
    sheet: str | None = None,
    id_column: str | None = None,
    name_column: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> ExamFolder:
    """As `derive exam`. With several `workers`, a script must call this under `if __name__ == "__main__":`."""
    if roster is not None and variants is not None:
        raise DeriveError("both a number of variants and a roster are given", remedy="Leave one of them out.")
    loaded = load_exam(exam)
    if roster is None:
        sitters = numbered(_count(loaded.variants or 1 if variants is None else variants))
    else:
        students = read_roster(
            Path(roster), encoding=encoding, sheet=sheet, id_column=id_column, name_column=name_column
        )
        sitters = [Sitter(student.id, student.name) for student in students]
    language, seed, chosen = lang or loaded.language, _seed(seed), choose_engine(engine)
    target = Path(out or Path("output", f"{loaded.id}-{language}"))
    warnings = build(
        loaded,
        sitters,
        target,
        seed=seed,
        language=language,
        engine=chosen,
        templates=Path(templates) if templates else None,
        force=force,
        processes=workers,
        progress=progress,
    )
    return ExamFolder(target, tuple(sitter.id for sitter in sitters), seed, chosen, tuple(warnings))


def reprint_keys(
    folder: str | Path,
    variants: Sequence[str] = (),
    *,
    lang: str | None = None,
    engine: str = "auto",
    out: str | Path | None = None,
    workers: int = 1,
    progress: Callable[[int, int], None] = lambda done, total: None,
    plain: bool = False,
) -> Written:
    """As `derive key`: from the exam's folder alone. Without `variants`, all of them; if `plain`, for students."""
    stored = manifest.open_folder(Path(folder))
    language = lang or stored.language
    load_language(language, stored.templates)
    target = Path(out or Path(folder, f"keys-{language}"))
    wanted = [variants] if isinstance(variants, str) else list(map(str, variants))
    files, warnings = reprint(
        stored,
        wanted,
        target,
        language=language,
        engine=choose_engine(engine),
        processes=workers,
        progress=progress,
        plain=plain,
    )
    return Written(tuple(files), tuple(warnings))


def mark(
    folder: str | Path, answers: str | Path, *, out: str | Path | None = None, encoding: str | None = None
) -> Marks:
    """As `derive mark`. It writes the totals to `out`, and each step's points to a file beside that."""
    from derive.marking.answer_sheet import mark_sheet, steps_csv, totals_csv

    stored, warnings = manifest.open_folder(Path(folder)), list[str]()
    scripts, unreadable = mark_sheet(stored, Path(answers), encoding, warnings)
    language = load_language(stored.language, stored.templates)
    scales = [scale.in_language(language.code) for scale in stored.planned.exam.scales]
    totals = Path(out or Path(folder, "marks.csv"))
    files = {
        totals: totals_csv(scripts, language, scales),
        totals.with_stem(f"{totals.stem}-steps"): steps_csv(scripts, language, scales),
    }
    if any(path.resolve() == Path(answers).resolve() for path in files):
        raise DeriveError(f"the marks would overwrite {answers}", remedy="Give another file as --out.")
    totals.parent.mkdir(parents=True, exist_ok=True)
    for path, content in files.items():
        path.write_bytes(content)
    points = {s.sitter.id: tuple(None if p is None else float(p[0]) for p in s.points) for s in scripts}
    return Marks(points, tuple(unreadable), tuple(files), tuple(warnings))


def export_moodle(
    exam: str | Path,
    out: str | Path,
    *,
    variants: int | None = None,
    seed: int | None = None,
    lang: str | None = None,
    templates: str | Path | None = None,
) -> Written:
    """As `derive export moodle`."""
    from derive.exam import moodle

    loaded = load_exam(exam)
    language = load_language(lang or loaded.language, Path(templates) if templates else None)
    count = _count(loaded.variants or 1 if variants is None else variants)
    planned = PlannedExam(loaded)
    with with_doubts(planned.every_model):
        xml = moodle.export_moodle(planned, count, _seed(seed), language)
    Path(out).parent.mkdir(parents=True, exist_ok=True)
    Path(out).write_bytes(xml)
    return Written((Path(out),), tuple(planned.warnings()))


def _count(variants: int) -> int:
    if not 1 <= variants <= limits.VARIANTS:
        raise DeriveError(f"{variants} variants cannot be built", remedy=f"Ask for 1 to {limits.VARIANTS}.")
    return variants


def _seed(seed: int | None) -> int:
    """A fresh one is too large to be guessed, and small enough for any JSON reader."""
    return secrets.randbits(52) if seed is None else seed
