"""Exam variants and worked solution keys, derived from physical laws written once."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from derive.errors import DeriveError

if TYPE_CHECKING:
    from derive.api.solution import Solution, solve

__version__ = "0.1.0"
__all__ = ["DeriveError", "Solution", "solve"]

# Imported on first use, so that `derive --help` does not wait for the engine.
_HOMES = {"Solution": "solution", "solve": "solution"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'derive' has no attribute '{name}'")
    return getattr(import_module(f"derive.api.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
