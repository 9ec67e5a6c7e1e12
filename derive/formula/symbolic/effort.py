"""A limit on the search for closed forms that counts the work done, so that no machine's speed decides a key."""

import hashlib
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any, TypeVar

from derive import limits

T = TypeVar("T")


class TooMuchWork(Exception):
    pass


class Effort:
    """The searches of one problem or exam that were given up.

    SymPy's work varies a little from run to run, so a search that ends near the limit could go either way. A `settled`
    record therefore decides alone: what it lists is not tried, and all else may take much longer.
    """

    def __init__(self, given_up: Iterable[str] = (), *, settled: bool = False) -> None:
        self.given_up = set(given_up)
        self.settled = settled

    @contextmanager
    def replaying(self, given_up: Iterable[str]) -> Iterator[None]:
        """While something is planned again that another process has planned before."""
        before, self.settled = self.settled, True
        self.given_up.update(given_up)
        try:
            yield
        finally:
            self.settled = before

    def search(self, question: str, calls: int, work: Callable[[], T]) -> tuple[T, int]:
        """The result and what it cost, or TooMuchWork."""
        mark = hashlib.sha256(question.encode()).hexdigest()[:12]
        if mark in self.given_up:
            raise TooMuchWork
        try:
            return counted(10 * limits.SYMPY_CALLS if self.settled else calls, work)
        except TooMuchWork:
            self.given_up.add(mark)
            raise


def counted(most: int, work: Callable[[], T]) -> tuple[T, int]:
    """The result of `work` and its number of Python calls in this thread, those of imports left out."""

    class Stop(BaseException):
        """Not an Exception, which SymPy would swallow."""

    calls = importing = 0

    def after_import(_: FrameType, event: str, __: Any) -> Any:
        nonlocal importing
        importing -= event == "return"
        return after_import

    def count(frame: FrameType, _: str, __: Any) -> Any:
        nonlocal calls, importing
        if importing:
            return None
        if frame.f_code.co_name == "_find_and_load":
            importing += 1
            return after_import
        calls += 1
        # An exception that is raised while a generator is being closed would be lost, and the counting with it.
        if calls > most and not frame.f_code.co_flags & _GENERATOR and frame.f_code.co_name != "__del__":
            raise Stop
        return None

    before = sys.gettrace()
    sys.settrace(count)
    try:
        return work(), calls
    except Stop:
        raise TooMuchWork from None
    finally:
        sys.settrace(before)


_GENERATOR = 0x20  # the flag of a generator's code
