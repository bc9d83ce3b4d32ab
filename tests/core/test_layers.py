"""Data flows one way, so imports run the other."""

import ast
from importlib.util import resolve_name

import pytest

from support.shared import ROOT


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        package = ".".join(["ecopattern", *path.parent.relative_to(ROOT).parts])
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (each.name for each in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield from (f"{module}.{each.name}" for each in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("core", ("qgis", "PyQt", "osgeo", "ecopattern.algorithms", "matplotlib.pyplot")),
        ("algorithms", ("PyQt", "matplotlib.pyplot", "ecopattern.plugin", "ecopattern.processing_provider")),
        ("algorithms/io", ("ecopattern.algorithms.presentation",)),
        ("algorithms/presentation", ("ecopattern.algorithms.job",)),
    ],
)
def test_imports(folder, forbidden):
    found = set(imports(folder))
    assert "numpy" in found
    assert [name for name in found if name.startswith(forbidden)] == []
