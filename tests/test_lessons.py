"""Every lesson follows the pattern in which the student does the engineering, and its solved edition is right."""

import csv
import json
import re
import runpy
from collections import Counter
from pathlib import Path

import nbformat
import pytest
from kernels import text

from clutchlab import exercises
from clutchlab.assessment import DesignTask, ModelTask, PlotTask, PredictTask
from clutchlab.cli import main
from clutchlab.files import DATA, NOTEBOOKS

ROOT = Path(__file__).parents[1]
TOOL = runpy.run_path(str(ROOT / "tools" / "refresh_notebooks.py"))
KINDS = {ModelTask: "model", PlotTask: "plot", PredictTask: "predict", DesignTask: "design"}

every_lesson = pytest.mark.parametrize("name", exercises.names("tasks"))


def stored(name):
    (path,) = NOTEBOOKS.glob(f"0*{name.replace('-', '_')}*.ipynb")
    return nbformat.read(path, as_version=4)


def task_cells(notebook):
    found = ((re.search(r"tasks\.(\w+)\.check\(", cell.source), cell) for cell in notebook.cells)
    return {match[1]: cell for match, cell in found if match and cell.cell_type == "code"}


@pytest.mark.parametrize("lesson", sorted((ROOT / "lessons").glob("*.md")), ids=lambda path: path.stem)
def test_a_notebook_and_its_solutions_are_built_from_the_present_text(lesson):
    built, solutions = TOOL["build"](lesson)
    notebook = nbformat.read(NOTEBOOKS / f"{lesson.stem}.ipynb", as_version=4)
    assert [(c.id, c.source, c.metadata) for c in notebook.cells] == [(c.id, c.source, c.metadata) for c in built.cells]
    assert notebook.metadata == built.metadata
    assert json.loads((DATA / "solutions" / f"{lesson.stem}.json").read_bytes()) == solutions


@every_lesson
def test_the_student_models_calculates_predicts_plots_and_designs(name):
    notebook, tasks = stored(name), exercises.part(name, "tasks")
    cells, code = task_cells(notebook), "\n".join(c.source for c in notebook.cells if c.cell_type == "code")
    for task, cell in cells.items():
        assert cell.metadata.tags == [KINDS.get(type(getattr(tasks, task)), cell.metadata.tags[0])], task
        assert not text(cell.outputs).startswith(("✓", "✗")) and "Worked solution" not in str(cell.outputs), task
        if cell.metadata.tags == ["predict"]:
            assert ".explore(" in code[code.index(f"tasks.{task}.check") : code.index(f"tasks.{task}.explain()")]
    kinds = Counter(cell.metadata.tags[0] for cell in cells.values())
    assert kinds.keys() == {"model", "calculate", "predict", "plot", "design"} and kinds["model"] >= 4
    sliders = [getattr(getattr(tasks, task), "slider", None) for task, c in cells.items() if "plot" in c.metadata.tags]
    assert any(sliders) and not all(sliders) and "feasible_region(attempt" not in code


@every_lesson
def test_progress_lists_every_task_at_the_top_and_after_its_part(name):
    notebook = stored(name)
    outline, sources = notebook.metadata.clutchlab.outline, [cell.source for cell in notebook.cells]
    assert [entry["task"] for entry in outline] == list(task_cells(notebook))
    assert all(re.fullmatch(r"Task \d+\. [\w ,:–-]+", entry["title"]) for entry in outline), "It must make a link."
    assert sources.index("progress(tasks)") < 5
    assert all(f'progress(tasks, "{entry["part"][5]}")' in sources for entry in outline)


@every_lesson
def test_every_task_of_the_solved_edition_comes_out_right(name, tmp_path):
    assert main(["solutions", name, "-o", str(tmp_path / "solved.ipynb")]) == 0
    notebook = nbformat.read(tmp_path / "solved.ipynb", as_version=4)
    cells, shown = task_cells(notebook), {cell.source: text(cell.get("outputs", ())) for cell in notebook.cells}
    for task, cell in cells.items():
        if cell.metadata.tags == ["predict"]:
            assert "that is what happens" in shown[f"tasks.{task}.explain()"], task
        else:
            assert "✓ Right." in text(cell.outputs), (task, text(cell.outputs))
    assert shown["progress(tasks)"].startswith(f"{len(cells)} of {len(cells)} tasks are done")
    assert main(["grade", str(tmp_path / "solved.ipynb"), "-o", str(tmp_path / "grades.csv")]) == 0
    (row,) = csv.DictReader((tmp_path / "grades.csv").read_text(encoding="utf-8-sig").splitlines())
    assert float(row["total"]) == float(row["max"])


@every_lesson
def test_the_teaching_page_leads_from_each_aim_to_its_tasks(name):
    notebook, page = stored(name), (ROOT / "docs" / "teaching.md").read_text(encoding="utf-8")
    aims = re.findall(r"(?m)^- ", notebook.cells[0].source.partition("You will be able to")[2].split("\n\n")[1])
    section = page.partition(f"(`{name}`)")[2].partition("\n## ")[0]
    rows = section.partition("| Aim | Tasks |")[2].split("\n\n")[0].splitlines()[2:]
    practised = {int(number) for row in rows for number in re.findall(r"\d+", row.split("|")[2])}
    assert len(rows) == len(aims) and practised == set(range(1, len(task_cells(notebook)) + 1))
