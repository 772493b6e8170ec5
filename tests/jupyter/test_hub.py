"""Two students do the lab at the same time on a real JupyterHub, and the lecturer marks their home folders."""

import csv
import json
import os
import shutil
import sys

import openpyxl
import pytest
from browser import another_visitor, go_to, run, type_into, wait_for_kernel
from hubs import hub, install, log_in
from kernels import text
from playwright.sync_api import expect

from clutchlab import exercises
from clutchlab.assessment.brief import solve
from clutchlab.cli import main
from clutchlab.files import NOTEBOOKS, save

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="Hubs run on Linux."),
    pytest.mark.skipif(not os.environ.get("CI"), reason="Building the wheel needs the network; set CI=true to run it."),
]
expect.set_options(timeout=120_000)

NAME = "04_ljubljana_single_plate_lab.ipynb"
NOTEBOOK = "window.jupyterapp.shell.currentWidget"
DOCUMENT_SETTINGS = ".jupyter/lab/user-settings/@jupyterlab/docmanager-extension/plugin.jupyterlab-settings"
RIVET_DEPTHS = {"s1001": 0.73, "s1002": 1.27}
SLIPS = {
    "tasks.hotter_launch.check(2.2 mm)": 'tasks.hotter_launch.check("2.2 mm")',
    "yugo = alfa = figures = 2\nyugo * 3": "6",
    "[1, 2][5]": "IndexError",
}
HUBS_OWN_HOOK = """
def stamp(model, **_):
    if model["type"] == "notebook":
        model["content"]["metadata"]["stamped"] = True
"""


def files(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


def start(page, command):
    """Unlike `run`, this does not wait, so both students work at once."""
    page.evaluate("command => void window.jupyterapp.commands.execute(command)", command)


def answer_the_homework(page, student, wrong):
    assignment = exercises.load_assignment("ljubljana")
    variant = assignment.variant(student)
    answers = [f'hw.answer("{name}", {variant[name] * (3 if name in wrong else 1)})' for name in assignment.questions]
    type_into(page, "hw = homework", f'hw = homework("ljubljana", student="{student}")\nhw')
    type_into(page, "hw.design(", "\n".join([*answers, f"hw.design(**{solve(assignment.brief, variant)})"]))


def upload_a_bench_sheet(page, rivet_depth, file):
    cell = go_to(page, "bench.upload()")
    with page.expect_download() as download:
        cell.get_by_text("Download the empty bench sheet").click()
    download.value.save_as(file)
    book = openpyxl.load_workbook(file)
    next(row for row in book["sizes"] if row[5].value == "rivet_depth")[2].value = rivet_depth
    book.save(file)
    with page.expect_file_chooser() as chooser:
        cell.get_by_role("button", name="Upload bench sheet").click()
    chooser.value.set_files(file)
    expect(cell).to_contain_text("Sizes read: 1.")


def download(page, name):
    page.locator(".jp-DirListing-item", has_text=name).click(button="right")
    with page.expect_download() as downloaded:
        page.get_by_role("menuitem", name="Download", exact=True).click()
    return downloaded.value.path().read_text(encoding="utf-8")


def slip_before_anything_has_run(page):
    cell = go_to(page, 'hw.answer("lever_ratio"')
    run(page, "notebook:run-cell")
    expect(cell).to_contain_text("choose Run ▸ Run All Cells")
    count = page.evaluate(f"{NOTEBOOK}.content.widgets.length")
    go_to(page, "## Homework")
    run(page, "notebook:enter-command-mode")
    for key in ("d", "d", "x", "Enter"):
        page.keyboard.press(key)
    assert page.evaluate(f"{NOTEBOOK}.content.widgets.length") == count
    assert page.evaluate(f"{NOTEBOOK}.content.activeCell.rendered")
    for typed in SLIPS:
        type_into(page, "tasks.hotter_launch.check(...)", typed, new_cell=True)


def use_a_slider_and_the_3d_view(page):
    cell = go_to(page, "figures.hill.explore(")
    picture = cell.locator("img.widget-image")
    before = picture.get_attribute("src")
    for _ in range(4):  # On a busy computer, a single key press has gone unanswered.
        cell.locator(".noUi-handle").first.press("ArrowLeft", delay=500)
    expect(picture).not_to_have_attribute("src", before)
    cell = go_to(page, 'assembly_view("')
    expect(cell.get_by_text("pressure plate", exact=True)).to_be_visible()
    cell.get_by_label("Names").uncheck()
    expect(cell.get_by_text("pressure plate", exact=True)).to_be_hidden()


def kernel_settings(process):
    """For each notebook with a kernel: whether that is protected, and its limit on threads."""
    kernels = (child for child in process.children(recursive=True) if "ipykernel_launcher" in child.cmdline())
    found = ((kernel.environ(), "clutchlab.jupyter.kernel" in kernel.cmdline()[-1]) for kernel in kernels)
    return {env["JPY_SESSION_NAME"]: (is_protected, env.get("OPENBLAS_NUM_THREADS")) for env, is_protected in found}


def test_two_students_work_on_a_hub_and_are_marked(page, tmp_path):
    python, homes = install(tmp_path / "env"), tmp_path / "home"
    (packages,) = (tmp_path / "env").glob("lib/*/site-packages")
    (packages / "hubs_own.py").write_text(HUBS_OWN_HOOK, encoding="utf-8")
    installed = files(packages / "clutchlab")
    for student in RIVET_DEPTHS:
        shutil.copytree(NOTEBOOKS, homes / student)
        save(homes / student / DOCUMENT_SETTINGS, '{"autosave": false}')  # Two saves at once end in a dialog.
    (homes / "s1002" / "other_course.ipynb").write_text('{"cells": [], "nbformat": 4}', encoding="utf-8")
    pages = dict(zip(RIVET_DEPTHS, (page, other := another_visitor(page.context.browser)), strict=True))

    with hub(tmp_path, python, pages, ["--ContentsManager.pre_save_hook=hubs_own.stamp"]) as (address, process):
        for student, own in pages.items():
            log_in(own, address, student, NAME)
        for student, own in pages.items():
            wait_for_kernel(own, NAME)
            expect(own.locator("h2", has_text="What you learned")).to_be_attached()
            assert f"/course/user/{student}/" in own.url
        slip_before_anything_has_run(page)
        for student, own in pages.items():
            answer_the_homework(own, student, wrong=["worn_peak_pressure"] * (own is other))
            type_into(own, "lab_report(bench", f'lab_report(bench, "lab_report.html", name="{student}")')
            go_to(own, "bench.upload()")
            start(own, "notebook:run-all-above")
            start(own, "notebook:run-cell")
        for student, own in pages.items():
            upload_a_bench_sheet(own, RIVET_DEPTHS[student], tmp_path / "sheet.xlsx")
        start(page, "notebook:run-all-cells")
        for place in (
            "lab_report(bench",
            "hw = homework",
            "hw.design(",
            "hw.summary()",
        ):  # The other runs single cells.
            go_to(other, place)
            start(other, "notebook:run-cell")
        for student, own in pages.items():
            expect(go_to(own, "hw.summary()")).to_contain_text("13 of 13 questions are answered")
            report = download(own, "lab_report.html")
            assert [each for each in pages if f"By {each}" in report] == [student]
            assert [each for each, depth in RIVET_DEPTHS.items() if f">{depth} mm<" in report] == [student]
        use_a_slider_and_the_3d_view(page)

        session = {"path": "other_course.ipynb", "name": "other_course.ipynb", "type": "notebook"}
        other.evaluate("session => window.jupyterapp.serviceManager.sessions.startNew(session).then(() => 0)", session)
        ours = {str(homes / student / NAME): (True, "1") for student in pages}
        assert kernel_settings(process) == ours | {str(homes / "s1002" / "other_course.ipynb"): (False, None)}

        for own in pages.values():
            own.wait_for_function(f"{NOTEBOOK}.context.save().then(() => true)")
            own.evaluate(f"{NOTEBOOK}.sessionContext.shutdown()")
        page.close()
        run(other, "application:close")
        other.locator(".jp-DirListing-item", has_text=NAME).dblclick()
        wait_for_kernel(other, NAME)
        explorer = go_to(other, "figures.release.explore(")
        expect(explorer.locator(".jp-RenderedHTML img")).to_be_visible()
        expect(explorer).to_contain_text("To bring back the sliders")
        expect(other.get_by_text("model not found")).to_have_count(0)
        assert page.outside == other.outside == []

    assert files(packages / "clutchlab") == installed
    saved = json.loads((homes / "s1001" / NAME).read_bytes())
    shown = {"".join(cell["source"]): text(cell["outputs"]) for cell in saved["cells"] if "outputs" in cell}
    assert saved["metadata"]["stamped"] and all(advice in shown[typed] for typed, advice in SLIPS.items())
    assert str(saved).count("'output_type': 'error'") == 2  # The overwritten names have spoiled no later cell.

    assert main(["grade", str(homes), "--exercise", "ljubljana", "-o", str(tmp_path / "grades.csv")]) == 0
    rows = csv.DictReader((tmp_path / "grades.csv").read_text(encoding="utf-8-sig").splitlines())
    assert {row["student"]: row["total"] for row in rows} == {"s1001": "15", "s1002": "14"}
