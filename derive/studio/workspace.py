"""The studio's folder: which names lead into it, and how its files are read and saved."""

import os
import re
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256
from itertools import count
from pathlib import Path, PureWindowsPath

from derive import bundled, limits
from derive.confinement import confine
from derive.errors import DeriveError, Place
from derive.exam.saving import save
from derive.source.bank import SUFFIXES, exam_paths, problem_paths
from derive.source.decode import decode, read_bytes

BUNDLED = "bank:"  # begins the name of a bundled problem or exam
TABLES = (".csv", ".tsv", ".txt", ".xlsx")
_MOST_FILES = 20_000
_DEPTH = 4
_SAVING = threading.Lock()


class ChangedOnDisk(DeriveError):
    pass


@dataclass(frozen=True)
class Workspace:
    root: Path
    templates: Path | None = None

    def confine(self) -> None:
        confine(filter(None, (self.root, bundled.PROBLEMS, bundled.TEMPLATES, self.templates)))

    def path(self, name: str) -> Path:
        """Of a name that the page has sent. Hidden files are none of its business."""
        parts = name.replace("\\", "/").split("/")
        is_plain = not PureWindowsPath(name).anchor and not any(re.search(r"^\.|[:\x00]", part) for part in parts)
        if not is_plain or not (self.root / name).resolve().is_relative_to(self.root):
            raise DeriveError(f"`{name}` is not in the studio's folder", remedy="Choose a file from the lists.")
        return self.root / name

    def source(self, name: str) -> Path:
        """A problem or an exam: the user's own, or a bundled one."""
        if not name.startswith(BUNDLED):
            return self.own_source(name)
        if (path := (problem_paths() | exam_paths()).get(name.removeprefix(BUNDLED))) is None:
            raise DeriveError(f"there is no `{name}`", remedy="Choose one from the lists.")
        return path

    def own_source(self, name: str) -> Path:
        """The copies in an exam's folder are its record, and are not to be edited."""
        path = self.path(name)
        inner = [folder for folder in path.parents if folder.is_relative_to(self.root)]
        is_a_copy = any(
            (folder / "manifest.json").is_file() and path.is_relative_to(folder / "sources") for folder in inner
        )
        if path.suffix.lower() not in SUFFIXES or is_a_copy:
            raise DeriveError(f"`{name}` is not a problem or exam to edit", remedy="Choose a file from the lists.")
        return path

    def name(self, path: str | Path) -> str:
        return Path(os.path.relpath(path, self.root)).as_posix()

    def read(self, name: str) -> tuple[str, str]:
        """The text, and the version that a later save must name."""
        content = read_bytes(path := self.source(name))
        return decode(content, str(path)), version_of(content)

    def write(self, name: str, text: str, version: str) -> str:
        """In UTF-8, with the line ends that the file had. Returns its new version."""
        path = self.own_source(name)
        with _SAVING:
            old = read_bytes(path) if path.exists() else None
            if old is None or version_of(old) != version:
                cause = "another program has changed this file, so nothing was saved"
                raise ChangedOnDisk(cause, Place(str(path)), "Load it again, or save your text as a copy.")
            content = _within_limit(text.replace("\r\n", "\n").replace("\n", "\r\n" if b"\r\n" in old else "\n"))
            save(path.resolve(), content)
        return version_of(content)

    def create(self, name: str, content: str | bytes) -> str:
        """Under this name if it is free, and else with a number. An upload that is already there keeps its name."""
        path = self.path(name)
        data = content if isinstance(content, bytes) else _within_limit(content)
        with _SAVING:
            for one in (path.with_stem(path.stem + f"-{k}" * (k > 1)) for k in count(1)):
                if not os.path.lexists(one):
                    save(one, data)
                    break
                if isinstance(content, bytes) and one.is_file() and read_bytes(one, limits.ROSTER_BYTES) == data:
                    break
        return self.name(one)

    def walk(self) -> Iterator[Path]:
        """Its files, and the folders of printed exams, which are not entered."""
        seen = count()
        for top, folders, files in os.walk(self.root):
            here = Path(top)
            if is_printed := "manifest.json" in files and "sources" in folders:
                yield here
            skipped = ("node_modules", "__pycache__", *(("sources", "corrections", "results") if is_printed else ()))
            is_last = len(here.relative_to(self.root).parts) >= _DEPTH or (is_printed and here != self.root)
            folders[:] = [] if is_last else sorted(name for name in folders if name[0] != "." and name not in skipped)
            for name in sorted(files) if here == self.root or not is_printed else ():
                if next(seen) > _MOST_FILES:
                    return
                if name[0] not in ".~" and (here / name).resolve().is_relative_to(self.root):
                    yield here / name


def version_of(content: bytes) -> str:
    return sha256(content).hexdigest()[:16]


def file_name(typed: str) -> str:
    """What a user has typed or uploaded, as a name that every system allows."""
    name = re.sub(r'[<>:"|?*\x00-\x1f]+', "-", PureWindowsPath(typed).name).strip(". -")[-100:]
    return f"_{name}" if re.match(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", name, re.IGNORECASE) else name


def _within_limit(text: str) -> bytes:
    if len(content := text.encode("utf-8", "replace")) > limits.FILE_BYTES:
        raise DeriveError(f"the text is larger than {limits.FILE_BYTES / 1e6:g} MB", remedy="Shorten it.")
    return content
