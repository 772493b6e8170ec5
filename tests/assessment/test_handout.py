"""A lecturer's own assignment goes out as one notebook, and comes back as marks. All students are synthetic."""

import ast
import csv
import re
import tomllib

import nbformat
import pytest
from browser import go_to, open_notebook, run, server
from playwright.sync_api import expect

from clutchlab import InputError, exercises, homework
from clutchlab.assessment.brief import solve
from clutchlab.assessment.homework import question_text
from clutchlab.cli import main
from clutchlab.jupyter import solutions
from clutchlab.jupyter.handout import handout
from clutchlab.worksheet.units import unit_text

# None of these has a cell in its lesson.
ASKED = {
    "almen-laszlo": ("valley_force", "plate_lift"),
    "ljubljana": ("steepest_slope", "lining_life"),
    "pardubice": ("foot_force", "pedal_moment"),
    "prague": ("lead_angle", "installed_deflection"),
    "rijeka": ("friction_work", "fatigue_safety"),
}
OURS = """exercise = "almen-laszlo"
seed = 2027
[questions]
valley_force = 2  # The answer for A1234 is a secret.
cone_height = 0.5
support_ratio = 1
[ranges]
"outer_diameter outer_support_diameter inner_diameter inner_support_diameter" = [[180, 172, 140, 140]]
cone_angle = "11 deg"
"""


def file(folder, text, name="ours.toml"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def graded(folder, *options):
    assert main(["grade", str(folder / "in"), "-o", str(folder / "grades.csv"), *map(str, options)]) == 0
    return list(csv.DictReader((folder / "grades.csv").read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize("exercise", exercises.names("homework"))
def test_a_handout_comes_back_as_marks_with_or_without_its_outputs(exercise, tmp_path, capsys):
    first, second = ASKED[exercise]
    # Only the questions differ, so the variants are those of the built-in assignment.
    text = f'exercise = "{exercise}"\n[questions]\n{first} = 2\ndesign = 4\n{second} = 1\n'
    ours, other = file(tmp_path, text), file(tmp_path, f"seed = 2\n{text}", "other.toml")
    assignment = exercises.load_assignment(None, ours)
    notebook, variant = handout(assignment, tomllib.loads(text)), assignment.variant("A1234")
    typed = {"student=...": 'student="A1234"', f'"{first}", ...': f'"{first}", "{variant.text(first, 4)}"'}
    typed |= {f'"{second}", ...': f'"{second}", {1.1 * variant[second]}'}
    typed |= {f" {name}=...": f" {name}={value}" for name, value in solve(assignment.brief, variant).items()}
    for cell in (cell for cell in notebook.cells if cell.metadata.get("editable", True)):
        cell.source = re.sub("|".join(map(re.escape, typed)), lambda blank: typed[blank[0]], cell.source)
    cleared = nbformat.writes(notebook)
    assert solutions.run(notebook) == []
    (tmp_path / "in").mkdir()
    for saved in (nbformat.writes(nbformat.from_dict(notebook)), cleared):
        file(tmp_path / "in", saved, "any name.ipynb")
        (row,) = graded(tmp_path, "--assignment", ours)
        assert [row[name] for name in ("student", first, "design", second, "max")] == ["A1234", "2", "4", "0", "7"]
        for options in ((), ("--exercise", exercise), ("--assignment", other)):
            capsys.readouterr()
            assert graded(tmp_path, *options) == [] and "--assignment" in capsys.readouterr().out


@pytest.mark.parametrize(
    "seed", ["\"\"\"''')\nraise SystemExit  # {x} \\", "hw.answer('cone_height', 1) \u2028" * 9, ""]
)
def test_a_lecturers_text_stays_data(seed):
    settings = {"exercise": "almen-laszlo", "seed": seed, "ranges": {"thickness": [1.7 + n / 1e4 for n in range(3000)]}}
    notebook = handout(exercises.load_assignment(None, settings), settings)
    assert ast.literal_eval(ast.parse(notebook.cells[1].source).body[-1].value) == settings
    assert len(ast.parse(notebook.cells[1].source).body) == 4


@pytest.mark.parametrize(
    ("text", "output", "cause"),
    [
        (OURS, "ours.html", ".ipynb"),
        ("seed = 3", "a.ipynb", "Name the exercise"),
        (OURS.replace("valley_force", "valley_forse"), "a.ipynb", "'valley_force'"),
        (OURS.replace("11 deg", "11 mm"), "a.ipynb", "cone_angle"),
        (
            OURS + "thickness = { from = 1.7, to = 2.76, step = 0.01 }",
            "a.ipynb",
            "no answer",
        ),  # The last has no valley.
    ],
)
def test_an_invalid_assignment_is_refused_and_nothing_is_written(text, output, cause, tmp_path, capsys):
    assert main(["handout", str(file(tmp_path, text)), "-o", str(tmp_path / output)]) == 2
    assert cause in capsys.readouterr().err and not (tmp_path / output).exists()


def test_ranges_that_leave_no_passing_design_are_warned_of(tmp_path, capsys):
    ours = file(tmp_path, "[ranges]\nallowed_release_force = 100")
    assert main(["handout", str(ours), "--exercise", "almen-laszlo", "-o", str(tmp_path / "a.ipynb")]) == 0
    assert "No passing design was found for 30 of 30" in capsys.readouterr().err


def test_settings_given_in_code_are_checked_like_a_file():
    with pytest.raises(InputError, match="'seed'"):
        homework("rijeka", "A1234", {"sead": 1})


@pytest.mark.parametrize("exercise", exercises.names("homework"))
def test_any_result_is_asked_for_in_words_with_its_unit(exercise):
    assignment = exercises.load_assignment(exercise)
    model, brief = assignment.sheet.model, assignment.brief
    assert brief.wording.keys() <= model.results.keys()
    assert {sketch.explains for sketch in brief.sketches} <= {"", *model.givens}
    asked = {name: question_text(assignment, name).partition(". Give ") for name in model.results}
    for name, (words, _, rest) in asked.items():
        unit = {"": "a plain number", "deg": "degrees"}.get(model.results[name].unit)
        assert re.fullmatch(r"Calculate the [\w '(),-]+", words) and "_" not in words, name
        assert rest.endswith(f" {unit or unit_text(model.results[name].unit)}."), name
    assert len({words for words, _, _ in asked.values()}) == len(asked)


def test_a_beginner_works_a_handout_in_jupyterlab(page, tmp_path):
    ours, name = file(tmp_path, OURS), "my homework (1).ipynb"
    assert main(["handout", str(ours), "-o", str(tmp_path / "lab" / name)]) == 0
    blank = (tmp_path / "lab" / name).read_text(encoding="utf-8")
    assert "secret" not in blank and "homework+json" not in blank and "data:image/png" in blank

    def retype(code, text):
        go_to(page, code).locator(".cm-content").fill(text)

    with server(tmp_path, "start", tmp_path / "lab") as address:
        open_notebook(page, address, name)
        retype("assignment=ASSIGNMENT", 'hw = homework("almen-laszlo", assignment=ASSIGNMENT, student="A1234")\nhw')
        retype('"valley_force", ...', 'hw.answer("valley_force", 1,5 kN)')
        retype('"support_ratio", ...', 'hw.answer("support_ratio", "1,25")')  # 40 mm / 32 mm
        retype('"cone_height", ...', 'hw.answer("cone_height", "3.888 mm")')  # 20 mm × tan 11°
        run(page, "notebook:insert-cell-above")
        page.locator(".jp-CodeCell.jp-mod-active .cm-content").fill("hw = sheet = ASSIGNMENT = 12\n1 / 0")
        run(page, "notebook:run-all-cells")
        expect(go_to(page, "hw.summary()")).to_contain_text("2 of 3 questions are answered", timeout=60_000)
        expect(go_to(page, "1,5 kN")).to_contain_text('hw.answer("valley_force", "1,5 kN")')
        run(page, "docmanager:save")
        open_notebook(page, address, name)
        cell = go_to(page, "assignment=ASSIGNMENT")
        expect(cell).to_contain_text("Student: A1234")
        expect(cell.locator("img").first).to_be_visible()
        assert page.outside == []
        page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    (tmp_path / "in").mkdir()
    (tmp_path / "lab" / name).rename(tmp_path / "in" / name)
    (row,) = graded(tmp_path, "--assignment", ours)
    assert (row["student"], row["cone_height"], row["support_ratio"], row["max"]) == ("A1234", "0.5", "1", "3.5")
