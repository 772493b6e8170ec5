"""A student finishes a homework in real JupyterLab, makes every usual typing error, and is still marked in full."""

import csv
import json

import pytest
from browser import go_to, open_notebook, run, server, type_into
from kernels import text
from playwright.sync_api import expect

from clutchlab import exercises
from clutchlab.assessment.brief import solve
from clutchlab.cli import main
from clutchlab.files import NOTEBOOKS

expect.set_options(timeout=120_000)

NAME = "05_almen_laszlo_thickness.ipynb"
NOTEBOOK = "window.jupyterapp.shell.currentWidget"
IN_TASKS = {
    "tasks.greatest_ratio": ("tasks.greatest_ratio.check(C*t^3*h_0)", "tasks.greatest_ratio.check(C*t**3*h_0)"),
    "tasks.needed_thickness": ("tasks.needed_thickness.check(2.2 mm)", 'tasks.needed_thickness.check("2.2 mm")'),
    "tasks.wear_reserve": ("tasks.wear_reserve.check(2t)", "tasks.wear_reserve.check(2*t)"),
    "tasks.line_error": ("tasks.line_error.check(2,5)", 'check("2,5")'),
    "tasks.worst_case": ("tasks.worst_case.check(thickness=2,2)", 'thickness="2,2"'),
}
IN_OWN_CELLS = {
    "t = 2\nr_c = 0.091\nshow = 1\nt * 3": "6",
    'hw.answer("flat_force", 1)': "has not run",
    "[1, 2][5]": "IndexError",
}
ODD_ANSWERS = ["1657,3", "[1657, 3]", 'float("nan")', "sp.Integer(1) / 0", "sp.Limit(s * h_0, s, 1)"]


def shown(notebook):
    return {"".join(cell["source"]): text(cell["outputs"]) for cell in notebook["cells"] if "outputs" in cell}


def marks(folder):
    assert main(["grade", str(folder / "work" / NAME), "-o", str(folder / "grades.csv")]) == 0
    (row,) = csv.DictReader((folder / "grades.csv").read_text(encoding="utf-8-sig").splitlines())
    return row["total"], row["max"]


@pytest.fixture
def address(tmp_path):
    with server(tmp_path, "start", tmp_path / "work") as printed:
        yield printed


def test_a_student_who_makes_every_typing_error_is_marked_in_full(page, address, tmp_path):
    assignment = exercises.load_assignment("almen-laszlo")
    variant = assignment.variant("A1234")
    design = ", ".join(f"{name}={value}" for name, value in solve(assignment.brief, variant).items())
    open_notebook(page, address, NAME)
    type_into(page, "hw = homework", 'hw = homework("almen-laszlo", student="A1234")\nhw')
    for name in assignment.questions:
        type_into(page, f'hw.answer("{name}"', f'hw.answer("{name}", "{variant.text(name)}")')
    type_into(page, "hw.design(", f"hw.design({design})")
    for place, (typed, _) in IN_TASKS.items():
        type_into(page, place, typed)
    for value in ODD_ANSWERS:
        type_into(page, "hw.design(", f'hw.answer("flat_force", {value})', new_cell=True)
    for typed in IN_OWN_CELLS:
        type_into(page, "u_exact = ", typed, new_cell=True)

    count = page.evaluate(f"{NOTEBOOK}.content.widgets.length")
    for place in ("strain = ", "## Homework", "hw.design("):
        go_to(page, place)
        run(page, "notebook:enter-command-mode")
        for key in "ddx":
            page.keyboard.press(key)
    assert page.evaluate(f"{NOTEBOOK}.content.widgets.length") == count

    run(page, "notebook:run-all-cells")
    expect(go_to(page, "hw.summary()")).to_contain_text("11 of 11 questions are answered")
    page.evaluate(f"{NOTEBOOK}.context.save()")
    page.evaluate(f"{NOTEBOOK}.sessionContext.shutdown()")
    saved = shown(json.loads((tmp_path / "work" / NAME).read_bytes()))
    for typed, advice in (*IN_TASKS.values(), *IN_OWN_CELLS.items()):
        assert advice in saved[typed]
    assert all("not recorded" in saved[f'hw.answer("flat_force", {value})'] for value in ODD_ANSWERS)
    lesson = shown(json.loads((NOTEBOOKS / NAME).read_bytes()))
    changed = [code for code in lesson if "..." not in code and saved[code] != lesson[code]]
    assert changed == ["progress(tasks)", 'progress(tasks, "B")', "hw.summary()"]  # They show the student's answers.
    total, most = marks(tmp_path)
    assert total == most

    open_notebook(page, address, NAME)
    explorer = go_to(page, "figures.thickness.explore")
    expect(explorer.locator(".jp-RenderedHTML img")).to_be_visible()
    expect(explorer).to_contain_text("To bring back the sliders")
    expect(page.get_by_text("model not found")).to_have_count(0)

    run(page, "notebook:clear-all-cell-outputs")
    page.evaluate(f"{NOTEBOOK}.context.save()")
    assert b"application/vnd.clutchlab" not in (tmp_path / "work" / NAME).read_bytes()
    assert marks(tmp_path) == (total, most)
