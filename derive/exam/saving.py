"""Writing one file whole or not at all."""

import os
from itertools import count
from pathlib import Path

from derive.confinement import require_within


def save(path: Path, content: bytes) -> None:
    require_within(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None
    finally:
        partial.unlink(missing_ok=True)


def kept_name(path: Path, *folders: Path) -> Path:
    """Under which a user's file stays, when a new one takes its name. It is free in each of the folders."""
    names = (path.with_name(f"{path.stem}-kept{f'-{k}' * (k > 1)}{path.suffix}") for k in count(1))
    return next(name for name in names if not any((folder / name).exists() for folder in folders))
