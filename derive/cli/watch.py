"""Doing something again each time a problem's files are saved."""

import time
from collections.abc import Callable, Iterable
from pathlib import Path

from derive.cli.console import explained, warn
from derive.errors import DeriveError
from derive.source.bank import find_problem
from derive.source.problem.load import load_problem

_POLL_SECONDS = 0.25

_Stamps = dict[Path, tuple[int, int] | None]


def follow(problem: str, build: Callable[[], None], pause: Callable[[float], None] = time.sleep) -> None:
    """Runs until interrupted. Polling needs no library and sees editors that save by replacing the file."""
    path = find_problem(problem)
    files = {path.resolve()}
    while True:
        seen = _stamps(files)  # before building, so that a save during the build is not missed
        try:
            seen = _stamps(load_problem(path).files) | seen
            build()
        except (DeriveError, OSError) as error:
            warn(explained(error))
            blamed = [Path(f.place.file) for f in error.faults if f.place] if isinstance(error, DeriveError) else []
            # The cure may be a file that is not there yet.
            seen = _stamps([*blamed, *(file for file in path.resolve().parent.iterdir() if file.is_dir())]) | seen
            seen = _stamps([path.resolve().parent]) | seen
        files = {file for file in seen if not file.is_dir()}
        warn(f"[{time.strftime('%H:%M:%S')}] Watching {path}. Press Ctrl-C to stop.")
        while (now := _stamps(seen)) == seen:
            pause(_POLL_SECONDS)
        while now != seen:  # an editor may write in several steps
            pause(_POLL_SECONDS)
            seen, now = now, _stamps(seen)


def _stamps(files: Iterable[Path]) -> _Stamps:
    stamps: _Stamps = {}
    for file in files:
        try:
            status = file.stat()
            stamps[file] = (status.st_mtime_ns, status.st_size)
        except OSError:
            stamps[file] = None
    return stamps
