"""Work shared among processes. What comes out does not depend on how many there are."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from importlib import import_module
from typing import Any, Generic, TypeVar

from derive.errors import DeriveError

S = TypeVar("S")
T = TypeVar("T")

_state: Any = None


class Workers(Generic[S]):
    """Each function gets the shared state as its first argument."""

    def __init__(self, state: S, pool: ProcessPoolExecutor | None) -> None:
        self._state = state
        self._pool = pool

    def submit(self, function: Callable[..., T], *args: object) -> "Future[T]":
        if self._pool:
            return self._pool.submit(_call, function, *args)
        done: Future[T] = Future()
        done.set_result(function(self._state, *args))
        return done

    def dismiss(self) -> None:
        """Further work is done in this process."""
        if self._pool:
            self._pool.shutdown()
        self._pool = None


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def workers(state: S, count: int, modules: Iterable[str] = ()) -> Iterator[Workers[S]]:
    """Where workers are forked, the `modules` are imported first, so that all share them."""
    if count < 2:
        yield Workers(state, None)
        return
    # Forking spares each worker the imports, but is safe only on Linux and before Typst has started its threads.
    forks = sys.platform == "linux" and "typst" not in sys.modules
    context = multiprocessing.get_context(
        multiprocessing.get_start_method(allow_none=True) or ("fork" if forks else "spawn")
    )
    for module in modules if context.get_start_method() == "fork" else ():
        import_module(module)
    pool = ProcessPoolExecutor(count, context, _start, (state, gc.get_threshold(), -(-cores() // count)))
    try:
        yield Workers(state, pool)
    except BrokenProcessPool:
        remedy = "Try again with --workers 1. In a script, call derive under `if __name__ == '__main__':`."
        raise DeriveError("a worker process ended unexpectedly", remedy=remedy) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(state: object, collection: tuple[int, int, int], threads: int) -> None:
    global _state
    _state = state
    os.environ.setdefault("RAYON_NUM_THREADS", str(min(threads, 4)))  # each of Typst's threads keeps memory of its own
    gc.freeze()  # a search for cycles would write to every shared page, and so copy it
    gc.set_threshold(*collection)
    serve_a_parent()


def serve_a_parent() -> None:
    """Ctrl-C is for the parent to handle, and this process ends with it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _call(function: Callable[..., T], *args: object) -> T:
    return function(_state, *args)
