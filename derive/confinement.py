"""The folders outside which this process touches no user's file. The command line sets none, and the studio does."""

from collections.abc import Iterable
from pathlib import Path

from derive.errors import DeriveError, Place

_roots: list[Path] = []


def confine(roots: Iterable[Path]) -> None:
    _roots[:] = [root.resolve() for root in roots]


def is_within(path: Path) -> bool:
    """Links are followed first, so none can lead out."""
    return not _roots or any(map(path.resolve().is_relative_to, _roots))


def require_within(path: Path, place: Place | None = None) -> None:
    if not is_within(path):
        remedy = "Copy it into the studio's folder, or start the studio in a folder that holds both."
        raise DeriveError(f"`{path.name}` lies outside the studio's folder", place or Place(str(path)), remedy)
