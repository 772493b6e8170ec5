"""A student's copy of a notebook outlives the release that it came with, so a public name is kept for good."""

import ast
import json
import runpy
from pathlib import Path

import pytest

from clutchlab.files import NOTEBOOKS

TOOL = runpy.run_path(str(Path(__file__).parents[1] / "tools" / "record_names.py"))
RELEASED = json.loads(TOOL["RECORD"].read_text(encoding="utf-8"))
NOW = TOOL["public_names"]()


def test_every_released_name_keeps_its_arguments_and_unit():
    assert {name: NOW[name][: len(kept)] for name, kept in RELEASED.items() if name in NOW} == RELEASED


def test_nothing_becomes_public_by_accident():
    assert NOW == RELEASED, "Make the new names private, or run tools/record_names.py to keep them for good."


@pytest.mark.parametrize("path", sorted(NOTEBOOKS.glob("0*.ipynb")), ids=lambda path: path.stem)
def test_a_notebook_uses_only_public_names(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    nodes = list(ast.walk(ast.parse("\n".join("".join(c["source"]) for c in cells if c["cell_type"] == "code"))))
    imports = (node for node in nodes if isinstance(node, ast.ImportFrom) and node.module.startswith("clutchlab"))
    homes = {alias.name: f"{node.module}.{alias.name}" for node in imports for alias in node.names}
    modules = {name for name, home in homes.items() if home not in RELEASED}
    assert all(any(public.startswith(f"{homes[name]}.") for public in RELEASED) for name in modules)
    for node in (node for node in nodes if isinstance(node, ast.Attribute)):
        assert not node.attr.startswith("_")
        if isinstance(node.value, ast.Name) and node.value.id in modules:
            assert f"{homes[node.value.id]}.{node.attr}" in RELEASED
