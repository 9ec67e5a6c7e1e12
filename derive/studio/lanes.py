"""Work in processes that can be replaced, so that a slow or bad file blocks nothing else."""

import gc
import multiprocessing
import os
import threading
import time
import traceback
from collections.abc import Callable, Mapping
from functools import partial
from importlib import import_module
from multiprocessing.connection import Connection

from derive.errors import DeriveError
from derive.studio.answers import Json, faults_of
from derive.studio.workspace import ChangedOnDisk, Workspace

_PATIENCE = 0.7  # seconds for which work that is no longer wanted may still finish
_pipe: list[Connection] = []  # to the server, within a worker


def report(done: int, total: int) -> None:
    _pipe[0].send(("progress", (done, total)))


def answer(space: Workspace, task: str, arguments: Mapping[str, object]) -> Json:
    """`task` names a function of the studio, as in `problems.preview`."""
    module, _, name = task.partition(".")
    function: Callable[..., Json] = getattr(import_module(f"derive.studio.tasks.{module}"), name)
    try:
        return function(space, **arguments)
    except DeriveError as error:
        return {"faults": faults_of(space, [error]), "changed": isinstance(error, ChangedOnDisk)}
    except OSError as error:
        remedy = "Close the file in other programs, and try again."
        return {"faults": faults_of(space, [DeriveError(f"{error.filename}: {error.strerror}", remedy=remedy)])}
    except Exception as error:  # the page must hear of it, and the studio must go on
        traceback.print_exc()
        return failed(
            space, f"derive has failed on this: {error!r}", "The window that runs the studio has the details."
        )


def failed(space: Workspace, cause: str, remedy: str) -> Json:
    return {"faults": faults_of(space, [DeriveError(cause, remedy=remedy)])}


class _Process:
    def __init__(self, space: Workspace, warm_up: str, is_idle_work: bool) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, space, warm_up, is_idle_work))
        self._process.start()
        theirs.close()

    def end(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


class Lane:
    """One task at a time. Where only the `latest` counts, a newer one ends a slow one before it."""

    def __init__(
        self, space: Workspace, seconds: float, *, latest: bool = False, warm_up: str = "", is_idle_work: bool = False
    ) -> None:
        self._space, self._seconds, self._latest = space, seconds, latest
        self._new = partial(_Process, space, warm_up, is_idle_work)
        self._process = self._new() if warm_up else None
        self._spare: _Process | None = None
        self._lock, self._newest, self._is_closed = threading.Lock(), object(), False
        self.progress = (0, 0)

    def run(self, task: str, arguments: Mapping[str, object]) -> Json:
        ticket = self._newest = object()
        with self._lock:
            if self._is_closed or (self._latest and ticket is not self._newest):
                return {"superseded": True}
            process = self._process = self._process or self._new()
            start, has_begun, self.progress = time.monotonic(), False, (0, 0)
            try:
                process.pipe.send((task, arguments))
                while (spent := time.monotonic() - start) < self._seconds and not self._is_closed:
                    if process.pipe.poll(0.05):
                        kind, content = process.pipe.recv()
                        if kind == "done":
                            return dict(content)
                        if kind == "begun":
                            start, has_begun = time.monotonic(), True
                        else:
                            self.progress = content
                    elif self._latest and spent > _PATIENCE and has_begun and self._is_stale(ticket):
                        self._replace()
                        return {"superseded": True}
            except (EOFError, OSError):
                self._replace()
                return failed(self._space, "the work on this has ended unexpectedly", "Try again.")
            self._replace()
            return failed(self._space, f"this takes more than {self._seconds:g} s", "Try it on the command line.")

    def close(self) -> None:
        self._is_closed = True
        with self._lock:
            for process in filter(None, (self._process, self._spare)):
                process.end()

    def _is_stale(self, ticket: object) -> bool:
        """Meanwhile the next process is made ready."""
        self._spare = self._spare or self._new()
        return ticket is not self._newest

    def _replace(self) -> None:
        if self._process:
            self._process.end()
        self._process, self._spare = self._spare, None


def _work(pipe: Connection, space: Workspace, warm_up: str, is_idle_work: bool) -> None:
    from derive.exam.workers import serve_a_parent

    serve_a_parent()
    gc.set_threshold(200_000, 20, 20)
    if is_idle_work and hasattr(os, "nice"):
        os.nice(10)
    space.confine()
    _pipe.append(pipe)
    if warm_up:
        answer(space, warm_up, {})
    while True:
        try:
            task, arguments = pipe.recv()
        except EOFError:
            return
        pipe.send(("begun", None))
        pipe.send(("done", answer(space, task, arguments)))
