"""A student's first five minutes, in real JupyterLab."""

import math
import re
import urllib.error
import urllib.request

import openpyxl
import pytest
from browser import go_to, open_notebook, run, server
from playwright.sync_api import expect

from clutchlab.files import NOTEBOOKS

expect.set_options(timeout=60_000)

# Every test here runs against a user's settings that would each undo the workbook's.
OWN_SETTINGS = """
c.ServerApp.token = c.IdentityProvider.token = c.NotebookApp.token = ""
c.ServerApp.preferred_dir = c.ContentsManager.preferred_dir = {0!r}
c.ContentsManager.root_dir = c.FileContentsManager.root_dir = c.ServerApp.notebook_dir = {0!r}
c.ContentsManager.hide_globs = ["*.ipynb"]
c.ServerApp.base_url = "/elsewhere/"
c.ServerApp.jpserver_extensions = dict(jupyterlab=False)
c.KernelSpecManager.allowed_kernelspecs = ["another"]
"""


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    with server(folder, "start", folder / "my notebooks", settings=OWN_SETTINGS.format(str(folder))) as printed:
        yield printed


def test_the_server_refuses_a_visitor_without_the_token(address):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError, match="403"):
        direct.open(re.match(r"http://[^/]+", address)[0] + "/api/contents")


def test_a_slider_changes_the_picture(page, address):
    page.goto(address)
    expect(page.get_by_role("heading", name="Start here")).to_be_visible()
    open_notebook(page, address, "00_start_here.ipynb")
    run(page, "notebook:run-all-cells")
    page.evaluate("window.jupyterapp.shell.currentWidget.content.scrollToItem(3)")
    picture, status = page.locator("img.widget-image"), page.locator(".widget-html").last
    expect(status).to_contain_text("1477 N")
    before = picture.screenshot()

    page.locator(".noUi-handle").first.press("ArrowRight")
    expect(status).to_contain_text("1529 N")  # 1476.7 × (1.72 / 1.7)³
    assert picture.screenshot() != before

    box = page.locator(".widget-text input").first
    for typed, shown in (("-1", "thickness must be more than 0"), ("0,2 cm", "2405 N"), ("1.75", "1611 N")):
        box.fill(typed)
        box.press("Enter")
        expect(status).to_contain_text(shown)
    page.wait_for_timeout(500)
    expect(box).to_have_value("1.75")  # It lies between two steps of the slider, and must stay there.
    page.get_by_role("button", name="Reset").click()
    expect(status).to_contain_text("1477 N")
    expect(picture).to_have_count(1)
    expect(page.get_by_text("official Jupyter news")).to_have_count(0)
    assert page.outside == []


@pytest.mark.parametrize("name", [path.name for path in sorted(NOTEBOOKS.glob("0[1-9]*.ipynb"))])
def test_a_lesson_runs_to_its_end_and_its_sliders_work(page, address, name):
    open_notebook(page, address, name)
    run(page, "notebook:run-all-cells")
    last = "tasks.own_clutch.check" if name.startswith("06") else "hw.summary()"
    expect(go_to(page, last)).to_contain_text("three dots" if name.startswith("06") else "missing")
    cells = page.evaluate("window.jupyterapp.shell.currentWidget.content.model.toJSON().cells")
    outputs = [output for cell in cells for output in cell.get("outputs", ())]
    assert not [output for output in outputs if output["output_type"] == "error" or output.get("name") == "stderr"]

    cell = go_to(page, ".explore(")
    picture = cell.locator("img.widget-image")
    before = picture.get_attribute("src")
    cell.locator(".noUi-handle").first.press("ArrowRight")
    expect(picture).not_to_have_attribute("src", before)
    expect(picture).to_have_js_property("naturalWidth", 900)
    assert page.outside == []
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.shutdown()")


def test_a_bench_sheet_goes_down_and_up_by_its_buttons(page, address, tmp_path):
    open_notebook(page, address, "04_ljubljana_single_plate_lab.ipynb")
    go_to(page, "bench.upload()")
    run(page, "notebook:run-all-above")
    cell = go_to(page, "bench.upload()")
    run(page, "notebook:run-cell")
    with page.expect_download() as download:
        cell.get_by_text("Download the empty bench sheet").click()
    download.value.save_as(tmp_path / "sheet.xlsx")

    book = openpyxl.load_workbook(tmp_path / "sheet.xlsx")
    next(row for row in book["sizes"] if row[5].value == "rivet_depth")[2].value = 0.7
    book.save(tmp_path / "sheet.xlsx")
    with page.expect_file_chooser() as chooser:
        cell.get_by_role("button", name="Upload bench sheet").click()
    # As bytes, because under an ASCII locale Chromium does not take a path with accents.
    filled = (tmp_path / "sheet.xlsx").read_bytes()
    chooser.value.set_files({"name": "list č. 1.xlsx", "mimeType": "application/octet-stream", "buffer": filled})
    expect(cell).to_contain_text("✓ Sizes read: 1.")

    go_to(page, "# Part B")
    run(page, "notebook:run-all-above")
    expect(go_to(page, "installed_travel=...")).to_contain_text("0.7 mm")


def test_a_large_upload_arrives_and_one_past_the_limit_is_refused_aloud(page, address, tmp_path):
    open_notebook(page, address, "04_ljubljana_single_plate_lab.ipynb")
    go_to(page, "bench.upload()")
    run(page, "notebook:run-all-above")
    cell = go_to(page, "bench.upload()")
    run(page, "notebook:run-cell")
    rows = [f"{n / 1e5:.7f},{4000 * math.sin(n / 4e5):.7f}" for n in range(600_000)]
    (tmp_path / "long.csv").write_text("\n".join(["Travel (mm),Force (N)", *rows]), encoding="utf-8")
    (tmp_path / "huge.csv").write_bytes(b"1,2\n" * 13_000_000)
    assert (tmp_path / "long.csv").stat().st_size > 12e6
    for name, reply in (("long.csv", "600000 points"), ("huge.csv", "52.0 MB, which is over the limit of 50 MB")):
        with page.expect_file_chooser() as chooser:
            cell.get_by_role("button", name="Upload plate curve").click()
        chooser.value.set_files(tmp_path / name)
        expect(cell).to_contain_text(reply)
    expect(cell).to_contain_text("Your earlier upload is still in use")
    expect(cell).not_to_contain_text(re.compile("✓|Sending"))
    cell.get_by_role("button", name="Forget uploads").click()
    expect(cell).to_contain_text("no longer used")
