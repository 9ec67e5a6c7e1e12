"""Exam variants and worked solution keys, derived from physical laws written once."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from derive.errors import DeriveError
from derive.version import VERSION

if TYPE_CHECKING:
    from derive.api.exams import ExamFolder, Written, build_exam, export_moodle, reprint_keys
    from derive.api.marks import Marks, mark
    from derive.api.solution import Solution, solve
    from derive.solver.second_opinion.model import SympyModel

__version__ = VERSION
__all__ = [
    "DeriveError",
    "ExamFolder",
    "Marks",
    "Solution",
    "SympyModel",
    "Written",
    "build_exam",
    "export_moodle",
    "mark",
    "reprint_keys",
    "solve",
]
_MODULES = {
    "Marks": "derive.api.marks",
    "mark": "derive.api.marks",
    "Solution": "derive.api.solution",
    "solve": "derive.api.solution",
    "SympyModel": "derive.solver.second_opinion.model",
}


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that `derive --help` does not wait for it."""
    if name not in __all__:
        raise AttributeError(f"module 'derive' has no attribute '{name}'")
    return getattr(import_module(_MODULES.get(name, "derive.api.exams")), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
