"""The folders from which a problem may take files. Links are followed first, so none can lead out."""

from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from derive.confinement import require_within
from derive.errors import DeriveError, Place, did_you_mean
from derive.source.yaml.nodes import ScalarNode


@dataclass(frozen=True)
class Folders:
    roots: tuple[Path, ...]

    def file(self, node: ScalarNode) -> Path:
        """The file that a scalar names, by a path from the YAML file in which it is written."""
        return self.find(node.text, Path(node.place.file).resolve().parent, node.place)

    def find(self, written: str, start: Path, place: Place | None) -> Path:
        written = written.strip()
        remedy = "Copy it into the folder of this file, or below, and name it by its path from there."
        if PureWindowsPath(written).anchor:
            raise DeriveError(f"`{written}` is an absolute path, which a file may not use", place, remedy)
        try:
            path = (start / written.replace("\\", "/")).resolve()
            if not any(path.is_relative_to(root.resolve()) for root in self.roots):
                raise DeriveError(f"`{written}` lies outside the folders that this file may read", place, remedy)
            require_within(path, place)
            if path.is_file():
                return path
            beside = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
        except (OSError, RuntimeError, ValueError):
            beside = []
        remedy = did_you_mean(Path(written).name, beside) or "Its path starts at the folder of this file."
        raise DeriveError(f"there is no file `{written}`", place, remedy)
