"""The shape of the package. The order of its layers is a contract in pyproject.toml."""

import ast
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import derive

PACKAGE = Path(derive.__file__).parent
MODULES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}
TREES = {name: ast.parse(path.read_text("utf-8")) for name, path in MODULES.items()}


def imported(tree):
    """At any depth: in functions and under TYPE_CHECKING too."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                yield inner if inner in MODULES else node.module


def test_no_import_circle():
    graph = {name: set(imported(tree)) & set(MODULES) for name, tree in TREES.items()}
    assert set(TopologicalSorter(graph).static_order()) == set(MODULES)


def test_no_folder_holds_more_than_twenty_modules():
    counts = Counter(path.parent for path in MODULES.values() if path.name != "__init__.py")
    assert {folder: count for folder, count in counts.items() if count > 20} == {}


def test_no_two_types_share_a_name():
    def types(tree):
        for node in tree.body:
            if isinstance(node, ast.ClassDef):
                yield node.name
            elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
                name = node.targets[0].id
                yield from [name] * (name[0].isupper() and not name.isupper())

    counts = Counter(name for tree in TREES.values() for name in types(tree))
    assert [name for name, count in counts.items() if count > 1] == []
