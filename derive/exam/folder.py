"""Putting a finished exam in its place: whole or not at all, and at no cost to any file of the user's."""

import json
import os
import re
import shutil
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place
from derive.exam import manifest
from derive.exam.saving import kept_name
from derive.exam.spreadsheets import ANSWERS

_ABANDONED_AFTER = 24 * 3600  # seconds
_REPLACED = "replaced"
_MOVES = ".moves.json"
# What marking and reprinting have added. Beside other papers it could be published by mistake.
_MADE_LATER = re.compile(
    rf"{re.escape(manifest.JOURNAL)}|({manifest.CORRECTIONS}|{manifest.EXPORTS})/.*|{manifest.MARKS}(-steps)?(-kept.*)?\.csv"
    rf"|{manifest.RESULTS}/((results|list|statistics|feedback)[.-]\w+.*|feedback/.*|.*-filled.*)"
    r"|keys-[^/]+/(.*-key.*|keys.*|figure-.*)\.\w+"
)


def recover(target: Path) -> None:
    """Put the old exam back, if a run was killed between the two renames of a swap or while it moved files in."""
    target = target.resolve()
    if target.name and (_aside(target) / _MOVES).is_file():
        _move_back(target)
    elif target.name and _aside(target).is_dir() and not target.exists():
        _aside(target).rename(target)


@contextmanager
def building(target: Path) -> Iterator[Path]:
    """A hidden folder beside the target. A run that is killed leaves only this behind."""
    target.parent.mkdir(parents=True, exist_ok=True)
    recover(target)
    for other in target.parent.iterdir():
        if (
            other.name.startswith(f".{target.name}.building-")
            and time.time() - other.stat().st_mtime > _ABANDONED_AFTER
        ):
            shutil.rmtree(other, ignore_errors=True)
    work = target.with_name(f".{target.name}.building-{os.urandom(4).hex()}")
    work.mkdir()
    try:
        yield work
    finally:
        shutil.rmtree(work, ignore_errors=True)


def keep_replaced(target: Path, work: Path, record: Mapping[str, Any]) -> Path | None:
    """Copy the record of another exam into the new one, as a folder that can still be marked. Returns its place."""
    try:
        old = manifest.read(target)
        codes = manifest.paper_codes(old)
    except (DeriveError, KeyError, TypeError):
        return None  # then no file here is known as ours, and all stay
    sources = manifest.source_digests(old)
    if codes.items() <= manifest.paper_codes(record).items() and sources.items() <= record["files"].items():
        return None
    place = next(path for k in count(1) if not (target / (path := Path(_REPLACED, str(k)))).exists())
    for path in _contents(target):
        is_its_own = path.parts[0] in (manifest.NAME, "sources", ANSWERS) or _MADE_LATER.fullmatch(path.as_posix())
        if is_its_own and (target / path).is_file():
            (work / place / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(target / path, work / place / path, follow_symlinks=False)
    return target / place


def install(work: Path, target: Path, *, is_another: bool) -> list[Path]:
    """Returns the user's files that had to take another name, since the new exam has a file of theirs."""
    if not target.exists():
        work.rename(target)
        return []
    written = _written(target)
    theirs = [path for path in _contents(target) if not _is_ours(target, path, written)]
    theirs = [path for path in theirs if not (is_another and _MADE_LATER.fullmatch(path.as_posix()))]
    places = {path: _free_name(work, target, path) for path in theirs}
    renamed = [target / new for old, new in places.items() if new != old]
    if not written or Path.cwd().resolve().is_relative_to(target):
        _move_in(work, target, places)
        return renamed

    for old, new in places.items():
        (work / new).parent.mkdir(parents=True, exist_ok=True)
        if (target / old).is_dir() and not (target / old).is_symlink():
            (work / new).mkdir(exist_ok=True)
        else:
            shutil.copy2(target / old, work / new, follow_symlinks=False)
    aside = _aside(target)
    shutil.rmtree(aside, ignore_errors=True)
    try:
        target.rename(aside)
    except PermissionError:
        raise _in_use(target) from None
    try:
        work.rename(target)
    except BaseException:
        aside.rename(target)
        raise
    shutil.rmtree(aside, ignore_errors=True)
    return renamed


def add(work: Path, target: Path) -> list[Path]:
    """Put new files beside what is there. Returns the files that had to take another name, as for `install`."""
    target.mkdir(exist_ok=True)
    places = {path: path for path in _contents(target)}
    for path in _contents(work):
        if path in places and (
            not (target / path).is_file() or (target / path).read_bytes() != (work / path).read_bytes()
        ):
            places[path] = _free_name(work, target, path)
    _move_in(work, target, places)
    return [target / new for old, new in places.items() if new != old]


def _aside(target: Path) -> Path:
    return target.with_name(f".{target.name}.replaced")


def _written(target: Path) -> dict[str, Any]:
    try:
        return {**manifest.read(target)["files"], manifest.NAME: None}
    except DeriveError:
        return {}


def _contents(folder: Path) -> list[Path]:
    """Files, links and empty folders, by their paths inside."""
    found: list[Path] = []
    for top, folders, files in os.walk(folder):
        ends = [name for name in folders if (path := Path(top, name)).is_symlink() or not any(path.iterdir())]
        found += [Path(top, name).relative_to(folder) for name in (*files, *ends)]
    return found


def _is_ours(target: Path, path: Path, written: Mapping[str, Any]) -> bool:
    """A file that derive wrote is the user's once it is edited: a filled-in answer sheet, a corrected .tex."""
    name, file = path.as_posix(), target / path
    if name not in written or not file.is_file() or file.is_symlink():
        return False
    return name == manifest.NAME or manifest.digest(file.read_bytes()) == written[name]


def _free_name(work: Path, target: Path, path: Path) -> Path:
    if not (work / path).exists() or ((work / path).is_dir() and (target / path).is_dir()):
        return path
    return kept_name(path, work, target)


def _in_use(target: Path) -> DeriveError:
    remedy = "Close its PDFs and spreadsheets in other programs, and run this again. Nothing was changed."
    return DeriveError("the folder is in use and cannot be replaced", Place(str(target)), remedy)


def _move_in(work: Path, target: Path, places: Mapping[Path, Path]) -> None:
    """Into a folder that must stay where it is. Nothing is deleted until all is in, so each move can be taken back."""
    aside, last = _aside(target), Path(manifest.NAME)
    shutil.rmtree(aside, ignore_errors=True)
    moves = [
        (target / path, target / places[path] if path in places else aside / "old" / path)
        for path in sorted(_contents(target), key=lambda path: path == last)
        if places.get(path) != path
    ]
    moves += [(work / path, target / path) for path in sorted(_contents(work), key=lambda path: path == last)]
    aside.mkdir()
    (aside / _MOVES).write_text(json.dumps([[os.path.relpath(end, target) for end in move] for move in moves]))
    try:
        for old, new in moves:
            new.parent.mkdir(parents=True, exist_ok=True)
            old.replace(new)
    except BaseException as error:
        _move_back(target)
        raise _in_use(target) if isinstance(error, PermissionError) else error from None
    (aside / _MOVES).unlink()
    shutil.rmtree(aside, ignore_errors=True)


def _move_back(target: Path) -> None:
    """A move has happened if its file is at the new place and not at the old."""
    moves = json.loads((_aside(target) / _MOVES).read_text() or "[]")
    for old, new in ([Path(os.path.normpath(target / end)) for end in move] for move in reversed(moves)):
        is_ours = all(end.is_relative_to(target) or _is_beside(end, target) for end in (old, new))
        if is_ours and os.path.lexists(new) and not os.path.lexists(old):
            old.parent.mkdir(parents=True, exist_ok=True)
            new.replace(old)
    shutil.rmtree(_aside(target))


def _is_beside(path: Path, target: Path) -> bool:
    return path.is_relative_to(target.parent) and path.relative_to(target.parent).parts[0].startswith(
        f".{target.name}."
    )
