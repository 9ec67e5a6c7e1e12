"""A limit on processor time for pure Python work, on any system and in any thread."""

import ctypes
import threading
import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


class OutOfTime(Exception):
    pass


def within(seconds: float, work: Callable[[], T]) -> T:
    """The result of `work`, or OutOfTime. That must end in an error: no result may depend on a clock."""

    class Stop(BaseException):
        """Not an Exception, which SymPy would swallow; and this call's own, so that limits can be nested."""

    worker = ctypes.c_ulong(threading.get_ident())
    end = time.process_time() + seconds
    finished, lock = threading.Event(), threading.Lock()

    def watch() -> None:
        while not finished.wait(max(end - time.process_time(), 0.05)):
            with lock:
                if not finished.is_set() and time.process_time() >= end:
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Stop))
                    return

    threading.Thread(target=watch, daemon=True).start()
    try:
        try:
            return work()
        finally:
            with lock:
                finished.set()
    except Stop:
        raise OutOfTime from None
