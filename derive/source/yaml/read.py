"""A YAML file into its nodes."""

from pathlib import Path

from derive.errors import DeriveError, Place
from derive.source.decode import read_text
from derive.source.yaml.nodes import MapNode, is_null


def read_nodes(path: str | Path) -> MapNode:
    """The mapping that a file holds."""

    return parse_nodes(read_text(path), str(path))


def parse_nodes(text: str, file: str) -> MapNode:
    from derive.source.yaml.compose import compose

    root = compose(text, file)
    if root is None or is_null(root):
        raise DeriveError("the file is empty", Place(file), "`derive new NAME` writes a file to start from.")
    if not isinstance(root, MapNode):
        remedy = "`derive new NAME` writes a file to start from."
        raise DeriveError("the file must consist of entries of the form `name: value`", root.place, remedy)
    return root
