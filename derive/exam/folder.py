"""Putting a finished exam in its place: whole or not at all, and at no cost to any file of the user's."""

import math
import os
import shutil
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Place
from derive.exam import manifest

_ABANDONED_AFTER = 24 * 3600  # seconds


@contextmanager
def building(target: Path) -> Iterator[Path]:
    """A hidden folder beside the target. A run that is killed leaves only this behind."""
    target.parent.mkdir(parents=True, exist_ok=True)
    if _aside(target).is_dir() and not target.exists():
        _aside(target).rename(target)  # a run was killed between the two renames of a swap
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


def refuse_other_exam(target: Path, seed: int, sources: Mapping[str, str], ids: set[str]) -> None:
    """The same exam may be built again in another language, by another engine, or for more students."""
    if not (target / manifest.NAME).exists():
        return
    try:
        old = manifest.read(target)
    except DeriveError:
        old = {"files": {}, "variants": []}
    stored = {name: digest for name, digest in old["files"].items() if name.startswith(("sources/bank", "sources/own"))}
    if old.get("seed") != seed:
        why = f"its seed is {old['seed']}" if "seed" in old else "its manifest cannot be read"
    elif any(sources.get(name) != digest for name, digest in stored.items()):
        why = "its exam or problem files were different"
    elif dropped := [variant["id"] for variant in old["variants"] if variant["id"] not in ids]:
        why = f"it has variants that this one lacks, such as {dropped[0]}"
    else:
        return
    raise _different(target, why)


def refuse_other_numbers(target: Path, record: Mapping[str, Any]) -> None:
    """A later release that corrects a result must not replace the record of what was printed."""
    now = {variant["id"]: variant["problems"] for variant in record["variants"]}
    old: Mapping[str, Any] = manifest.read(target) if (target / manifest.NAME).exists() else {"format": 0}
    for variant in old["variants"] if 0 < old["format"] < record["format"] else ():
        for before, after in zip(variant["problems"], now[variant["id"]], strict=False):
            answers = after["answers"]
            if not all(
                math.isclose(answers.get(key, math.nan), x, rel_tol=1e-6) for key, x in before["answers"].items()
            ):
                raise _different(target, f"an earlier version printed other answers for variant {variant['id']}")


def _different(target: Path, why: str) -> DeriveError:
    remedy = "Choose another folder with --out. If its papers were never handed out, replace it with --force."
    return DeriveError(f"this folder holds a different exam: {why}", Place(str(target)), remedy)


def install(work: Path, target: Path) -> list[Path]:
    """Returns the user's files that had to take another name, since the new exam has a file of theirs."""
    if not target.exists():
        work.rename(target)
        return []
    written = _written(target)
    theirs = [path for path in _contents(target) if not _is_ours(target, path, written)]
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
        remedy = "Close its PDFs and spreadsheets in other programs, and run this again."
        raise DeriveError("the folder is in use and cannot be replaced", Place(str(target)), remedy) from None
    work.rename(target)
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
    names = (path.with_name(f"{path.stem}-kept{f'-{k}' * (k > 1)}{path.suffix}") for k in count(1))
    return next(name for name in names if not (work / name).exists() and not (target / name).exists())


def _move_in(work: Path, target: Path, places: Mapping[Path, Path]) -> None:
    """Into a folder that must stay where it is. The manifest comes last, so the folder is an exam only once whole."""
    for path in sorted(_contents(target), key=lambda path: path.name != manifest.NAME):
        if path not in places:
            (target / path).unlink()
        elif places[path] != path:
            (target / path).rename(target / places[path])
    for path in sorted(_contents(work), key=lambda path: path == Path(manifest.NAME)):
        (target / path).parent.mkdir(parents=True, exist_ok=True)
        (work / path).replace(target / path)
