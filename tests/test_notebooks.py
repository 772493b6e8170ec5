"""What the committed notebooks must look like. nbval runs them, and fails on a stored output that is stale."""

import json
import re

import pytest
from workbook import DIAGRAMS, TASKS

from clutchlab import exercises
from clutchlab.files import NOTEBOOKS

FILES = {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in sorted(NOTEBOOKS.glob("0*.ipynb"))}
NUMBER = r"\d+(?:\.\d+)?"
UNITS = r"N·m|kN|N|MPa|mm|kg|kJ|J|kW|K|°C|°|%|rpm|km/h|m/s|s|h"

every_notebook = pytest.mark.parametrize("notebook", FILES.values(), ids=FILES)


def sources(notebook, kind):
    return ["".join(cell["source"]) for cell in notebook["cells"] if cell["cell_type"] == kind]


def outputs(notebook):
    return [output for cell in notebook["cells"] for output in cell.get("outputs", ())]


@every_notebook
def test_it_is_stored_run_clean_and_without_widgets(notebook):
    counts = [cell["execution_count"] for cell in notebook["cells"] if cell["cell_type"] == "code"]
    assert counts == list(range(1, len(counts) + 1))
    assert "widgets" not in notebook["metadata"]
    for output in outputs(notebook):
        data = output.get("data", {})
        assert output["output_type"] != "error" and output.get("name") != "stderr"
        assert not any("widget" in kind for kind in data)
        if "".join(data.get("text/plain", "")).startswith(("Explorer", "Figure")):
            assert "image/png" in data


@every_notebook
def test_numbers_in_the_prose_are_computed(notebook):
    """A quantity of three figures or more must round from an output. Tasks give their own data, and are left out."""
    shown = ["".join(o.get("text", o.get("data", {}).get("text/plain", ""))) for o in outputs(notebook)]
    known = {float(number) for number in re.findall(NUMBER, " ".join(shown + sources(notebook, "code")))}
    for text in sources(notebook, "markdown"):
        prose = re.sub(r"`[^`]*`", "", re.split(r"#### Task", text)[0])
        for number in re.findall(
            rf"(?<![\d.])({NUMBER}) ?(?:{UNITS})(?!\w)", re.sub(r"(?<=\d) (?=\d{3}\b)", "", prose)
        ):
            figures = len(number.replace(".", "").strip("0"))
            if figures >= 3:
                scaled = (value * scale for value in known for scale in (1, 1e3, 1e-3))
                assert any(float(f"{value:.{figures}g}") == float(number) for value in scaled), (number, text)


@every_notebook
def test_cells_are_short_and_tasks_are_numbered_in_order(notebook):
    shown = {"cells": [cell for cell in notebook["cells"] if cell["metadata"].get("tags") != ["setup"]]}
    assert max(sum(bool(line.strip()) for line in code.splitlines()) for code in sources(shown, "code")) <= 14
    numbers = re.findall(r"#### Task (\d+)", " ".join(sources(notebook, "markdown")))
    assert numbers == [str(n) for n in range(1, len(numbers) + 1)]


@every_notebook
def test_links_lead_to_notebooks(notebook):
    links = re.findall(r"\]\(([^)#]+)", " ".join(sources(notebook, "markdown")))
    assert links and all((NOTEBOOKS / link).is_file() for link in links)


@pytest.mark.parametrize("name", [n for n in (*TASKS, *DIAGRAMS) if not re.search(r"^disc-spring|\.(figure|task)$", n)])
def test_every_task_and_figure_is_in_its_notebook(name):
    exercise, member = name.split(".")
    (notebook,) = (content for stem, content in FILES.items() if exercise.replace("-", "_") in stem)
    is_retired = name in TASKS and member in getattr(exercises.part(exercise, "tasks"), "RETIRED", ())
    is_a_slide = any(DIAGRAMS.get(name) is slide for slide in exercises.part(exercise, "figures").SLIDES.values())
    is_used = re.search(rf"\b(tasks|figures)\.{member}\b", " ".join(sources(notebook, "code")))
    assert is_used or is_retired or is_a_slide
