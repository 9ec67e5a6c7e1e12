"""Who sits an exam, and what a folder that already holds it has to say: its seed, and the papers that are out."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from derive.document.paper import Sitter
from derive.errors import DeriveError, Place
from derive.exam import manifest
from derive.exam.manifest import Stored
from derive.exam.variants import PlannedExam
from derive.source.exam.load import Exam
from derive.source.exam.roster import Student, file_stem
from derive.source.yaml.editing import plain
from derive.source.yaml.read import read_nodes

_SPARE = "X"  # begins the id of a spare paper


@dataclass(frozen=True)
class Continued:
    """An exam that is built again into its own folder."""

    stored: Stored
    planned: PlannedExam
    warnings: tuple[str, ...] = ()

    @property
    def is_from_copies(self) -> bool:
        return self.planned is self.stored.planned


def continued(exam: Exam | None, target: Path, seed: int | None) -> Continued | None:
    """The same exam may be built again in another language, by another engine, or for more students."""
    if not (target / manifest.NAME).exists():
        return None
    try:
        stored = manifest.open_folder(target)
    except DeriveError as error:
        raise _different(target, f"it cannot be opened, since {error.cause}") from None
    if seed not in (None, stored.manifest["seed"]):
        raise _different(target, f"its seed is {stored.manifest['seed']}")
    differing: list[str] = []
    for variant in stored.variants:
        stored.questions(variant, differing)
        if differing:
            raise _different(target, f"an earlier version printed other answers for variant {variant.sitter.id}")
    if exam is None:
        return Continued(stored, stored.planned)
    now, copy = manifest.sources(exam, None), stored.planned.exam
    changed = [
        name
        for name, digest in manifest.source_digests(stored.manifest).items()
        if not manifest.has_digest(now.get(name, b""), digest)
        if not (name == stored.manifest["exam"] and name in now and _asks(copy.path) == _asks(exam.path))
    ]
    if exam.id != copy.id or any(name.startswith("sources/own") for name in changed):
        remedy = f"To add students to the exam as it was printed, give its folder in place of the file: {target}."
        raise _different(target, "its exam or problem files were different", remedy)
    if changed:
        warning = "bundled problems have changed since this exam was printed, so the folder's own copies were used"
        return Continued(stored, stored.planned, (warning,))
    is_current = stored.manifest["format"] == manifest.FORMAT
    return Continued(stored, PlannedExam(exam, stored.planned.effort) if is_current else stored.planned)


def listed(students: Sequence[Student] | None, spare: int, printed: Sequence[Sitter]) -> tuple[list[Sitter], list[str]]:
    """A paper that was printed keeps its id and stays in the folder. Also returns the warnings."""
    is_new_list, students = students is not None, students or ()
    by_name = {sitter.name: sitter for sitter in printed if sitter.is_counted}
    taken = {file_stem(one.id).casefold(): one.id for one in printed}
    if clash := next((s for s in students if s.id and taken.get(file_stem(s.id).casefold(), s.id) != s.id), None):
        cause = f"the student number `{clash.id}` was printed as `{taken[file_stem(clash.id).casefold()]}`"
        raise DeriveError(cause, remedy="Write it in the list as it was printed.")
    free = (f"{k:03}" for k in count(1) if f"{k:03}" not in taken)
    sitters = [
        by_name[one.name] if one.name in by_name else Sitter(one.id or next(free), one.name, not one.id)
        for one in students
    ]
    ids = {sitter.id for sitter in sitters}
    gone = [sitter for sitter in printed if sitter.id not in ids]
    spares = [Sitter(f"{_SPARE}{k:02}") for k in range(1, spare + 1)]
    known = ids | {sitter.id for sitter in printed}
    names = [sitter.name for sitter in gone if sitter.name]
    renumbered = [sitter for sitter in sitters if sitter.id not in taken.values() and sitter.name in set(names)]
    if len(renumbered) > max(len(students) // 2, 1):
        first = renumbered[0]
        old = next(sitter.id for sitter in gone if sitter.name == first.name)
        cause = f"{len(renumbered)} students were printed with other numbers: {first.name} was {old}, not {first.id}"
        raise DeriveError(cause, remedy="Take the student numbers from the same column as before (--id-column).")
    some = "; ".join(names[:5]) + f" and {len(names) - 5} more" * (len(names) > 5)
    warning = f"the list lacks {len(names)} whose papers were printed, and stay in the folder: {some}"
    return [*sitters, *gone, *(one for one in spares if one.id not in known)], [warning] * bool(names and is_new_list)


def require_all(target: Path, sitters: Sequence[Sitter], printed: Sequence[Sitter]) -> None:
    ids = {sitter.id for sitter in sitters}
    if dropped := [sitter.id for sitter in printed if sitter.id not in ids]:
        raise _different(target, f"it has variants that this one lacks, such as {dropped[0]}")


def _different(target: Path, why: str, other_way: str = "") -> DeriveError:
    remedy = "Choose another folder with --out. If its papers were never handed out, replace it with --force."
    return DeriveError(
        f"this folder holds a different exam: {why}", Place(str(target)), f"{other_way} {remedy}".strip()
    )


def _asks(exam: Path) -> object:
    """All of an exam file that reaches its papers."""
    return plain(read_nodes(exam).without("grades"))
