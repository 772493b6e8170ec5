"""Pictures are sharp, readable in the dark, described in words, and freed when their cell runs again."""

import re
import runpy
from pathlib import Path

import nbformat
import pytest
from browser import go_to, open_notebook, run, server
from kernels import run_all, text
from playwright.sync_api import expect

from clutchlab.exercises.almen_laszlo import figures, sheet
from clutchlab.files import NOTEBOOKS

expect.set_options(timeout=120_000)

START = "from clutchlab import protect\nfrom clutchlab.exercises.almen_laszlo import figures\nprotect()"


def test_a_picture_is_sharp_at_rest_follows_the_dark_theme_and_plays_to_its_end(page, tmp_path):
    sources = [START, "figures.thickness.explore()", "figures.ring()"]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)), metadata=kernel)
    nbformat.write(notebook, tmp_path / "pictures.ipynb")
    page = page.context.browser.new_page(viewport={"width": 1366, "height": 900}, device_scale_factor=2)
    page.set_default_timeout(240_000)
    with server(tmp_path, "start", tmp_path) as address:
        open_notebook(page, address, "pictures.ipynb")
        run(page, "notebook:run-all-cells")
        still = go_to(page, "figures.ring").locator("img")
        expect(still).to_have_js_property("naturalWidth", 1800)
        assert still.bounding_box()["width"] == 900
        cell = go_to(page, ".explore(")
        picture = cell.get_by_role("img", name=figures.thickness.caption)
        expect(picture).to_have_js_property("naturalWidth", 1800)
        before = picture.get_attribute("src")
        for _ in range(2):  # A motion that has ended starts again.
            cell.locator(".widget-play button").first.click()
            expect(cell.locator(".widget-text input").last).not_to_have_value("2")
            expect(cell.locator(".widget-text input").last).to_have_value("2")
            expect(picture).to_have_js_property("naturalWidth", 1800)
        assert picture.get_attribute("src") != before and picture.bounding_box()["width"] == 900
        travel, (play, stop) = cell.locator(".widget-text input").last, cell.locator(".widget-play button").all()[:2]
        at_end = picture.get_attribute("src")
        play.click()
        expect(travel).to_have_value(re.compile(r"^[01]\.\d"))
        stop.click()
        expect(travel).to_have_value("0")
        expect(picture).to_have_js_property("naturalWidth", 1800)
        assert picture.get_attribute("src") not in (before, at_end)
        page.evaluate("window.jupyterapp.commands.execute('apputils:change-theme', {theme: 'JupyterLab Dark'})")
        for image in (picture, still):
            expect(image).to_have_css("filter", re.compile("invert"))


def test_running_a_cell_again_frees_its_explorer_and_its_figures(tmp_path):
    watch = "import weakref\nmade = weakref.WeakSet()"
    keep = "made.add(_._canvas.figure); made.update(c.slider for c in _._controls.values())"
    once = [START, "figures.thickness.explore()", keep, "made.add(figures.ring().figure)", "1", "2", "len(made)"]
    counts = list(map(text, run_all([watch, *once * 4], tmp_path)))[len(once) :: len(once)]
    assert len(counts) == 4 and len(set(counts)) == 1 and int(counts[0]) > 1


@pytest.mark.parametrize("path", sorted(NOTEBOOKS.glob("0*.ipynb")), ids=lambda path: path.stem)
def test_every_stored_picture_has_a_text_alternative(path):
    shown = [o.get("data", {}) for cell in nbformat.read(path, 4).cells for o in cell.get("outputs", ())]
    ours = [data for data in shown if "image/png" in data and not data["text/plain"].startswith("<Figure")]
    assert ours and all(re.search(r'<img [^>]*alt="[^"]{20,}"', data["text/html"]) for data in ours)


def test_a_slightly_stale_picture_is_noticed():
    is_stale = runpy.run_path(str(Path(__file__).parents[2] / "conftest.py"))["stale_picture"]
    same, again, changed = ([{"data": figures.thickness(sheet(thickness=t))._repr_mimebundle_()}] for t in (2, 2, 2.02))
    assert not is_stale(same, again) and is_stale(same, changed) and is_stale(same, [])
