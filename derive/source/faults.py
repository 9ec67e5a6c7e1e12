"""Going on after a fault, so that an author hears of all of them at once."""

from types import TracebackType

from derive.errors import DeriveError, raise_all

_MOST = 50  # more would bury the first, which is the one to mend


class Faults:
    """`with faults:` notes a DeriveError and leaves the block."""

    def __init__(self) -> None:
        self._found: dict[str, DeriveError] = {}

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        if isinstance(error, DeriveError):
            self.add(error)
        return isinstance(error, DeriveError)

    def __len__(self) -> int:
        return len(self._found)

    @property
    def found(self) -> list[DeriveError]:
        """Each fault once, in the order of the file."""
        return sorted(self._found.values(), key=lambda f: (f.place.file, f.place.line) if f.place else ("", 0))

    def add(self, *errors: DeriveError) -> None:
        for fault in (fault for error in errors for fault in error.faults):
            self._found.setdefault(str(fault), fault)

    def raise_any(self) -> None:
        raise_all(self.found[:_MOST])
