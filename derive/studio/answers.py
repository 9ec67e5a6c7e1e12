"""What the page is told: faults with their places, and formulas as text."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from derive.errors import DeriveError
from derive.studio.workspace import Workspace

Json = dict[str, Any]


def faults_of(space: Workspace, errors: Iterable[DeriveError]) -> list[Json]:
    def short(text: str) -> str:
        return text.replace(f"{space.root}{'/' if '/' in str(space.root) else chr(92)}", "")

    return [
        {
            "file": Path(short(one.place.file)).as_posix() if one.place and one.place.file else "",
            **{part: getattr(one.place, part, 0) for part in ("line", "column", "width")},
            **{part: short(getattr(one, part)) for part in ("cause", "remedy", "note")},
        }
        for error in errors
        for one in error.faults
    ]


def warnings_of(space: Workspace, warnings: Iterable[str]) -> list[Json]:
    return faults_of(space, (DeriveError(*_cause_and_rest(warning)) for warning in warnings))


def _cause_and_rest(warning: str) -> tuple[str, None, str]:
    cause, _, rest = warning.partition("\n")
    return cause, None, rest.strip()
