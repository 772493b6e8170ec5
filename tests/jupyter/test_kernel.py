"""The kernel's protections, in a real kernel."""

import json
import subprocess
import sys

import nbformat
import pytest
from kernels import AS_STARTED, errors, run_all, text

from clutchlab.files import NOTEBOOKS
from clutchlab.jupyter.lesson import defined_names

LESSONS = {path.stem: nbformat.read(path, as_version=4) for path in sorted(NOTEBOOKS.glob("0*.ipynb"))}


def code(name):
    return [cell for cell in LESSONS[name].cells if cell.cell_type == "code"]


def thickness_lesson(up_to):
    sources = [cell.source for cell in code("05_almen_laszlo_thickness")]
    return sources[: next(index for index, source in enumerate(sources) if up_to in source)]


@pytest.mark.parametrize("name", LESSONS)
def test_a_student_who_reuses_every_name_changes_no_result(name, tmp_path):
    cells = code(name)
    names = {name for cell in cells for name in defined_names(cell.source)} | {"print", "sorted", "max", "all"}
    spoil = " = ".join(sorted(names)) + " = 0.091"
    shown = run_all([source for cell in cells for source in (cell.source, spoil)], tmp_path)[::2]
    for cell, outputs in zip(cells, shown, strict=True):
        if "editable" not in cell.metadata.get("tags", ()) and "=..." not in cell.source:
            assert text(outputs) == text(cell.outputs), cell.source


@pytest.mark.parametrize("name", LESSONS)
def test_each_name_is_defined_in_one_cell_and_no_cell_can_be_deleted(name):
    names = [name for cell in code(name) for name in defined_names(cell.source)]
    assert {name for name in names if names.count(name) > 1} <= {"name"}
    for cell in LESSONS[name].cells:
        assert cell.metadata.deletable is False
        assert cell.metadata.get("editable", True) == (cell.metadata.get("tags", ["setup"]) != ["setup"])
        assert cell.cell_type != "code" or "..." not in cell.source or "tags" in cell.metadata


def test_a_student_keeps_their_variables_and_a_formula_keeps_its_symbols(tmp_path):
    own = ["t = 2\nspring_force = 1477\ntasks = hw = 12\ncorners = {}"]
    own += ["tasks.wear_reserve.check(h_0 - sp.sqrt(h_0**2 - 2 * t**2))", "tasks.line_error.check(spring_force * t)"]
    own += ["spring_force = C * t**3 * h_0.diff(h_0)", "spring_force.diff(C)", "t * tasks"]
    *_, formula, number, _, derivative, product = map(
        text, run_all(thickness_lesson("tasks.wear_reserve") + own, tmp_path)
    )
    assert formula.startswith("✓") and "You gave 2954" in number
    assert (derivative, product) == ("8", "24")


def test_a_list_changed_in_place_is_the_students_copy(tmp_path):
    sources = thickness_lesson('paper.steps("geometry", "force", "stress")')
    shown = run_all([*sources[:-1], "sigma['i'] = 2\ncorners.clear()", sources[-1], "corners"], tmp_path)
    assert 'sigma["i"]' in sources[-1] and not errors(shown[-2]) and text(shown[-1]) == "{}"


def test_an_error_is_explained_in_one_sentence_and_the_next_cell_runs(tmp_path):
    expected = {
        "tasks.needed_thickness.check(2.2 mm)": 'tasks.needed_thickness.check("2.2 mm")',
        "tasks.needed_thickness.check(2.2*mm)": 'tasks.needed_thickness.check("2.2 mm")',
        "tasks.design.check(thickness=2,2)": 'tasks.design.check(thickness="2,2")',
        "tasks.wear_reserve.check(C*t^3*h_0)": "tasks.wear_reserve.check(C*t**3*h_0)",
        "tasks.wear_reserve.check(2 t)": "tasks.wear_reserve.check(2*t)",
        "tasks.wear_reserve.check(C*t(h_0 - s))": "tasks.wear_reserve.check(C*t*(h_0 - s))",
        "tasks.wear_reserve.check(C*h0)": "tasks.wear_reserve.check(C*h_0)",
        "tasks.wear_reserve.check(sqrt(t))": "tasks.wear_reserve.check(sp.sqrt(t))",
        "tasks.longer_travel.check(III)": 'tasks.longer_travel.check("III")',
        'hw = homework("almen-laszlo", student=A1234)': 'student="A1234"',
        'hw.answer("flat_force", 1657)': "the cell above that defines it has not run",
        "force = 2 * 10^3": "force = 2 * 10**3",
        "force = 1 / 0": "divides by zero",
        "force": "force is not defined",
    }
    others = ["[][0]", "for", "raise SystemExit", "class A:\n  def __repr__(self): raise OSError\nA()"]
    shown = run_all([*thickness_lesson("tasks.wear_reserve"), *expected, *others, "1 + 1"], tmp_path)
    for advice, outputs in zip(expected.values(), shown[-len(expected) - len(others) - 1 :], strict=False):
        (error,) = errors(outputs)
        assert advice in error and len(error.splitlines()) <= 2
    assert all(map(errors, shown[-len(others) - 1 : -1])) and text(shown[-1]) == "2"


def test_a_cell_run_before_the_first_says_so(tmp_path):
    early, late = run_all(["tasks.needed_thickness.check(2)", thickness_lesson("shallow")[-1]], tmp_path, AS_STARTED)
    assert all("Run All Cells" in errors(outputs)[0] for outputs in (early, late))


def test_a_lecturers_own_notebook_is_protected_too(tmp_path, monkeypatch):
    sources = ["from clutchlab import protect\nprotect()\nwidth = 3", "width * 2"]
    cells = [nbformat.v4.new_code_cell(s, metadata={"deletable": False, "editable": False}) for s in sources]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "ours.ipynb")
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "ours.ipynb"))
    assert list(map(text, run_all([sources[0], "width = 50", sources[1], "width"], tmp_path)))[2:] == ["6", "50"]


def test_an_error_still_fails_the_notebook_tests(tmp_path):
    cells = [nbformat.v4.new_code_cell(s) for s in ("from clutchlab import protect\nprotect()", "assert 1 == 2")]
    (tmp_path / "broken.ipynb").write_text(json.dumps(nbformat.v4.new_notebook(cells=cells)), encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "--nbval-lax", "--nbval-current-env", "-q", "broken.ipynb"]
    assert b"1 failed, 1 passed" in subprocess.run(command, cwd=tmp_path, capture_output=True).stdout


def test_a_derivation_goes_on_when_its_model_cell_has_a_typing_error(tmp_path):
    cells = code("05_almen_laszlo_thickness")
    first = next(index for index, cell in enumerate(cells) if cell.metadata.get("tags") == ["model"])
    sources = [cell.source.replace("check(...)", "check(2 r^2)") for cell in cells[: first + 3]]
    typed, *derived = run_all(sources, tmp_path)[first:]
    assert "2*r**2" in errors(typed)[0]
    assert list(map(text, derived)) == [text(cell.outputs) for cell in cells[first + 1 : first + 3]]
