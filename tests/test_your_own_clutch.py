"""Notebook 6: its pattern, its simulation, and its solved edition on different briefs."""

import re
from collections import Counter
from functools import cache

import nbformat
import numpy as np
import pytest
from kernels import text

from clutchlab import project
from clutchlab.assessment import ModelTask, PlotTask, PredictTask
from clutchlab.cli import main
from clutchlab.elements.disc_spring import DiscSpring
from clutchlab.exercises.project_calculation import DUTY, KINDS, LINING, calculation, chosen
from clutchlab.files import NOTEBOOKS
from clutchlab.jupyter.solutions import solved

NOTEBOOK = nbformat.read(NOTEBOOKS / "06_your_own_clutch.ipynb", as_version=4)
CODE = [cell for cell in NOTEBOOK.cells if cell.cell_type == "code"]


def task_cells(notebook):
    found = ((re.search(r"tasks\.(\w+)\.check", cell.source), cell) for cell in notebook.cells)
    return {match[1]: cell for match, cell in found if match and cell.cell_type == "code"}


@cache
def lesson():
    """The names that the notebook defines."""
    scope = {}
    for cell in CODE:
        if not re.search(r"progress\(|\.explore\(|^sliders\(|^feasible", cell.source) or "setup" in str(cell.metadata):
            exec(cell.source, scope)
    return scope


def test_it_follows_the_pattern_of_the_lessons():
    cells, sources = task_cells(NOTEBOOK), [cell.source for cell in NOTEBOOK.cells]
    outline, code = NOTEBOOK.metadata.clutchlab.outline, "\n".join(cell.source for cell in CODE)
    tags = {ModelTask: "model", PlotTask: "plot", PredictTask: "predict"}
    for name, cell in cells.items():
        assert cell.metadata.tags == [tags.get(type(getattr(lesson()["tasks"], name)), cell.metadata.tags[0])]
        assert not text(cell.outputs).startswith(("✓", "✗")) and "Worked solution" not in str(cell.outputs), name
        if cell.metadata.tags == ["predict"]:
            assert ".explore(" in code[code.index(f"tasks.{name}.check") : code.index(f"tasks.{name}.explain()")]
    kinds = Counter(cell.metadata.tags[0] for cell in cells.values())
    assert kinds.keys() == {"model", "calculate", "predict", "plot", "design"} and kinds["model"] == 7
    assert [entry["task"] for entry in outline] == list(cells) and cells.keys() == vars(lesson()["tasks"]).keys()
    assert all(re.fullmatch(r"Task \d+\. [\w ,:–-]+", entry["title"]) for entry in outline), "It must make a link."
    assert sources.index("progress(tasks)") < 5 and {'progress(tasks, "A")', 'progress(tasks, "B")'} <= set(sources)


def test_the_judder_prediction_comes_before_the_derivation_that_answers_it():
    order = list(task_cells(NOTEBOOK))
    assert order.index("stiffer_shafts") < order.index("judder_motion")


def test_the_starting_worksheet_names_every_quantity_that_part_a_also_names():
    """Otherwise a student's formula would pick up Part A's symbol of the same name."""
    assert {"F", "mu", "r_m"} <= set(lesson()["my_worksheet"].__code__.co_varnames)


def test_every_answer_is_in_a_locked_and_collapsed_cell():
    for cell in (cell for cell in CODE if "Task(" in cell.source):
        assert cell.metadata.jupyter.source_hidden and not cell.metadata.editable and cell.source.startswith("# Setup")


@pytest.mark.parametrize("kind", KINDS)
def test_the_method_states_every_value_that_our_calculation_assumes(kind):
    method = next(cell.source for cell in NOTEBOOK.cells if "## 10. The method" in cell.source)
    words, design = " ".join(method.replace("`", "").split()), calculation(kind)(load_torque=0)
    assumed = design.inputs.keys() - {*DUTY, *LINING, *chosen(kind)}
    assert len(assumed) >= 5 and [name for name in assumed if f" {design.text(name)}" not in words] == []


def test_every_named_mistake_gets_its_own_message():
    for name, task in vars(lesson()["tasks"]).items():
        for message, mistake in getattr(task, "mistakes", {}).items():
            reply = task.check(mistake())
            assert reply.right is False and message in reply.message, name


@pytest.mark.parametrize("share", [0, 0.8, 1.2])
@pytest.mark.parametrize("stiffness", [75, 300])
def test_simulated_judder_grows_at_the_derived_rate(share, stiffness):
    start = lesson()["judder_sheet"](stiffness=stiffness)
    times, speeds = lesson()["simulate"](start.changed(friction_gradient=share * start.stability_limit))
    peaks = np.flatnonzero((speeds[1:-1] > speeds[:-2]) & (speeds[1:-1] >= speeds[2:])) + 1
    assert np.polyfit(times[peaks], np.log(speeds[peaks]), 1)[0] == pytest.approx((share - 1) * 0.1 / 0.08, rel=0.01)
    assert np.diff(times[peaks]).mean() == pytest.approx(2 * np.pi * np.sqrt(0.04 / stiffness), rel=0.01)


def test_strong_judder_ends_in_stick_slip():
    _, speeds = lesson()["simulate"](lesson()["judder_sheet"](friction_gradient=0.012))
    growth, half_period = (2 * 2000 * 0.09**2 * 0.012 - 0.1) / 0.08, np.pi * np.sqrt(0.04 / 150)
    assert speeds.max() == 30 and speeds[-500:].min() == pytest.approx(-30 * np.exp(growth * half_period), rel=0.01)


def test_the_diaphragm_has_the_characteristic_of_a_disc_spring():
    spring, moves = DiscSpring.from_sizes(0.2, 0.16, 0.0023, 0.0042), np.linspace(-2.5, 2, 7)
    expected = 5000 * spring.force(0.0042 + moves / 1000) / spring.force(0.0042)
    assert lesson()["cover_sheet"].sweep(plate_position=moves).diaphragm_force.data == pytest.approx(expected)


@pytest.mark.parametrize(("student", "kind"), [("A1003", "wet"), ("A1002", "dry")])
def test_the_solved_edition_designs_a_clutch_for_its_brief(student, kind, tmp_path):
    assert main(["solutions", "your-own-clutch", "--student", student, "-o", str(tmp_path / "solved.ipynb")]) == 0
    notebook = nbformat.read(tmp_path / "solved.ipynb", as_version=4)
    cells, shown = task_cells(notebook), {cell.source: text(cell.get("outputs", ())) for cell in notebook.cells}
    for task, cell in cells.items():
        if cell.metadata.tags == ["predict"]:
            assert "that is what happens" in shown[f"tasks.{task}.explain()"], task
        else:
            assert "✓ Right." in text(cell.outputs), (task, text(cell.outputs))
    assert shown["progress(tasks)"].startswith(f"{len(cells)} of {len(cells)} tasks are done")
    everything = "\n".join(shown.values())
    assert repr(project(student)) in everything and f"A {kind} clutch" in everything and "my_clutch.html" in everything


def model_answer(student):
    """The solved edition's worksheet and search, without a kernel."""
    sources = [cell.source for cell in solved("your-own-clutch", student).cells]
    scope = lesson() | {"brief": project(student), "display": print}
    for start in ("def my_worksheet", "def best_of"):
        exec(next(source for source in sources if source.startswith(start)), scope)
    return scope


def test_the_model_answer_serves_every_machine():
    students = {repr(project(number)).splitlines()[0]: number for number in range(40)}
    answers = [model_answer(student) for student in students.values()]
    for found in answers:
        assert found["brief"].check(found["design"], found["kind"], found["lining_name"]).right
    assert len(answers) == 6 and {found["kind"] for found in answers} >= {"dry", "wet"}
    winch = next(found for found in answers if "winch" in repr(found["brief"]))
    assert winch["brief"].check(winch["best_of"]("cone", "organic"), "cone", "organic").right
