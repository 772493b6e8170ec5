"""The shape of the project: its layers and its manual."""

import ast
import re
import shlex
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import clutchlab
from clutchlab import exercises
from clutchlab.cli import main

ROOT = Path(__file__).parents[1]
LAYERS = ["aliases", "errors", "files", "decoding", "workbooks", "worksheet", "elements", "simulation", "lab"]
LAYERS += ["display", "assessment", "exercises", "cad", "jupyter", "cli", "__main__"]
PAGES = [ROOT / "README.md", ROOT / "data" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_run_one_way():
    general = ("worksheet", "display", "assessment")
    for path in (ROOT / "clutchlab").rglob("*.py"):
        layer, *inside = path.relative_to(ROOT / "clutchlab").with_suffix("").parts
        for name in (name.split(".") for name in imports(path) if name.startswith("clutchlab.")):
            assert LAYERS.index(name[1]) <= LAYERS.index(layer), (path, name)
            assert not (layer in general and name[1] in ("elements", "simulation", "lab")), (path, name)
            if layer == name[1] == "exercises" and len(inside) > 1:
                is_shared = name[2] in ("disc_spring", "drawings", "mistakes", "steps")
                assert is_shared or name[2] == inside[0], f"{path} leans on another exercise"


def test_no_files_import_each_other_in_a_circle():
    """Imports inside functions and for type checking count too."""
    files = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (ROOT / "clutchlab").rglob("*.py")
    }
    graph = {
        module: {name if name in files else name.rpartition(".")[0] for name in imports(path)} & files.keys()
        for module, path in files.items()
    }
    assert len(list(TopologicalSorter(graph).static_order())) == len(files)
    assert graph["clutchlab.worksheet.model"] == {"clutchlab.errors", "clutchlab.worksheet.declarations"}


def test_an_editor_sees_the_type_of_every_name_that_is_loaded_lazily():
    stub = {name.rpartition(".")[2]: name.rpartition(".")[0] for name in imports(ROOT / "clutchlab" / "__init__.pyi")}
    assert stub == {name: f"clutchlab.{home}" for name, home in clutchlab._HOMES.items()}
    assert (ROOT / "clutchlab" / "py.typed").is_file()
    subprocess.run([sys.executable, "-c", "import clutchlab, sys; assert 'sympy' not in sys.modules"], check=True)


@pytest.mark.parametrize("name", exercises.names("tasks"))
def test_the_exercises_look_alike(name):
    sheet, figures = exercises.load_worksheet(name), exercises.part(name, "figures")
    assert figures.SLIDES and figures.REPORT.keys() <= sheet.model.stages.keys()
    assert exercises.part(name, "homework").sheet is sheet
    (notebook,) = (ROOT / "notebooks").glob(f"0*{name.replace('-', '_')}*.ipynb")
    text = notebook.read_text(encoding="utf-8")
    order = ["You will be able to", "**Source:**", ". The machine", "Derive", ". Audit"]
    order += [". Design task", "Make the parts", "# Homework", "# What you learned"]
    assert sorted(order, key=text.index) == order and "Explore" in text


def test_every_data_file_has_its_origin_stated():
    text = (ROOT / "data" / "README.md").read_text(encoding="utf-8")
    listed = {path for pattern in re.findall(r"`([\w*./-]+/[\w*.-]+)`", text) for path in (ROOT / "data").glob(pattern)}
    assert set((ROOT / "data").glob("*/*.*")) <= listed


@every_page
def test_links_in_the_manual_lead_somewhere(page):
    for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / link).exists(), link


@every_page
def test_examples_in_the_manual_run(page, tmp_path, monkeypatch):
    """Python blocks run in order. A block that opens with `# NAME` is saved as that file. `$` lines are commands."""
    monkeypatch.chdir(tmp_path)
    scope = {}
    for language, block in re.findall(r"```(\w+)\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
        if language == "python":
            exec(block, scope)
        elif name := re.match(r"# (\S+\.\w+)\n", block):
            Path(name[1]).write_text(block[name.end() :], encoding="utf-8")
        for command in re.findall(r"(?m)^\$ clutchlab (.*)", block):
            assert main(shlex.split(command, comments=True)) == 0, command
