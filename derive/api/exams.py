"""Building, reprinting and exporting exams from Python."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from derive import limits
from derive.errors import DeriveError, Place
from derive.exam import corrections, manifest
from derive.exam.build import build, reprint, usable
from derive.exam.folder import recover
from derive.exam.sitting import continued, listed, require_all
from derive.exam.variants import PlannedExam, numbered
from derive.marking.carrying_over import fill_in_results, keep_results
from derive.render.typeset import choose_engine
from derive.solver.both_readings import with_doubts
from derive.source.bank import SUFFIXES, exam_paths
from derive.source.exam.load import load_exam
from derive.source.exam.roster import read_roster
from derive.source.text.language import language_code, load_language


@dataclass(frozen=True)
class ExamFolder:
    """What `build_exam` made."""

    path: Path
    variants: tuple[str, ...]
    seed: int
    engine: str
    warnings: tuple[str, ...]
    understood: tuple[str, ...] = ()  # how the roster was read
    added: tuple[str, ...] = ()  # the variants that the folder did not hold before


@dataclass(frozen=True)
class Written:
    """What `reprint_keys` or `export_moodle` made."""

    files: tuple[Path, ...]
    warnings: tuple[str, ...] = ()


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
    workers: int | None = 1,
    encoding: str | None = None,
    sheet: str | None = None,
    id_column: str | None = None,
    name_column: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    spare: int = 0,
) -> ExamFolder:
    """As `derive exam`. With several `workers`, a script must call this under `if __name__ == "__main__":`."""
    if roster is not None and variants is not None:
        raise DeriveError("both a number of variants and a roster are given", remedy="Leave one of them out.")
    if spare and roster is None and not is_a_folder(exam):
        raise DeriveError("spare papers are for a roster", remedy="Give --roster too, or ask for more --variants.")
    loaded = None if is_a_folder(exam) else load_exam(exam)
    language = language_code(lang) if lang else loaded.language if loaded else ""
    target = Path(out or Path("output", f"{loaded.id}-{language}")) if loaded else Path(exam)
    if loaded is None and (force or Path(out or exam).resolve() != target.resolve()):
        raise DeriveError("a folder can only be added to", Place(str(exam)), "Leave out --force and --out.")
    recover(usable(target))
    earlier = None if force else continued(loaded, target, seed)
    planned = earlier.planned if earlier else PlannedExam(loaded or load_exam(exam))
    printed = [variant.sitter for variant in earlier.stored.variants] if earlier else []
    students = None
    if roster is not None:
        students = read_roster(
            Path(roster), encoding=encoding, sheet=sheet, id_column=id_column, name_column=name_column
        )
    if students or (variants is None and (loaded is None or any(sitter.name for sitter in printed))):
        sitters, warnings = listed(students.students if students else None, _count(spare) if spare else 0, printed)
    else:
        sitters, warnings = numbered(_count(planned.exam.variants or 1 if variants is None else variants)), []
        require_all(target, sitters, printed)
    if earlier:
        language, seed = language if lang else earlier.stored.language, earlier.stored.manifest["seed"]
        templates = templates or earlier.stored.templates
    seed, chosen = _seed(seed), choose_engine(engine)
    has_results = bool(earlier) and keep_results(target, warnings)
    warnings += build(
        planned,
        sitters,
        target,
        earlier=earlier,
        seed=seed,
        language=language,
        engine=chosen,
        templates=Path(templates) if templates else None,
        processes=workers,
        progress=progress,
    )
    if has_results:
        fill_in_results(target)
    warnings += corrected_keys(target, chosen).warnings if earlier else ()
    ids, known = tuple(sitter.id for sitter in sitters), {sitter.id for sitter in printed}
    added = tuple(id for id in ids if known and id not in known)
    return ExamFolder(
        target, ids, seed, chosen, tuple(warnings), tuple(students.understood() if students else ()), added
    )


def is_a_folder(exam: str | Path) -> bool:
    """A file or a bundled exam of that name comes first."""
    is_file = any(Path(f"{exam}{suffix}").is_file() for suffix in SUFFIXES)
    return Path(exam, manifest.NAME).is_file() and not is_file and str(exam) not in exam_paths()


def reprint_keys(
    folder: str | Path,
    variants: Sequence[str] = (),
    *,
    lang: str | None = None,
    engine: str = "auto",
    out: str | Path | None = None,
    workers: int | None = 1,
    progress: Callable[[int, int], None] = lambda done, total: None,
    plain: bool = False,
    corrected: str | Path | None = None,
) -> Written:
    """As `derive key`: from the exam's folder alone. Without `variants`, all of them; if `plain`, for students."""
    recover(Path(folder))
    stored, doubts = manifest.open_folder(Path(folder)), list[str]()
    if corrected:
        decided, copies, doubts = corrections.decide(stored, [corrected], {})
        corrections.remember(stored.folder, decided, copies)
    stored = corrections.applied(stored)
    language = language_code(lang) if lang else stored.language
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
    return Written(tuple(files), (*warnings, *doubts))


def corrected_keys(folder: Path, engine: str) -> Written:
    """Both kinds of key, printed anew wherever a correction is or has been in force."""
    target, is_corrected = folder / manifest.CORRECTED_KEYS, corrections.any_corrected(folder)
    if not is_corrected and not target.is_dir():
        return Written(())
    with corrections.replacing_keys(folder):
        both = [reprint_keys(folder, engine=engine, out=target, plain=plain) for plain in (True, False)]
    warning = f"the keys in {folder} show a problem before its correction: hand out those in {target.name}"
    warnings = (*dict.fromkeys(one for keys in both for one in keys.warnings), *[warning] * is_corrected)
    return Written(tuple(keys.files[-1] for keys in both), warnings)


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
    language = load_language(language_code(lang or loaded.language), Path(templates) if templates else None)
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
