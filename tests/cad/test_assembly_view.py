"""The stored triangles against the solids, and the view in real JupyterLab."""

import json
import runpy
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import nbformat
import numpy as np
import pytest
from browser import open_notebook, run, server
from PIL import Image
from playwright.sync_api import expect
from pytest import approx

from clutchlab import InputError, assembly_view
from clutchlab.cad.view import CAPTIONS, MODELS
from clutchlab.display import meshes as model

tool = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[2] / "tools" / "make_assemblies.py")))
STALE = "Run tools/make_assemblies.py."
every_assembly = pytest.mark.parametrize("name", CAPTIONS)
expect.set_options(timeout=60_000)


@every_assembly
def test_the_triangles_are_those_of_todays_solids(name, drawn):
    stored, found = model.load(MODELS / f"{name}.npz"), list(tool.solids_of(name, drawn(name)[-1].parts))
    assert [(layer.name, layer.colour) for layer in stored] == [(part.name, rgb) for part, rgb, _ in found], STALE
    for layer, (*_, solids) in zip(stored, found, strict=True):
        assert layer.measures == approx(tool.measures(solids), rel=1e-5, abs=1e-3), (layer.name, STALE)
        # Faces through the axis add nothing to this sum. No triangle strays more than 0.15 mm from the surface.
        enclosed = np.linalg.det(layer.points[layer.shown(0)]).sum() / 6
        assert enclosed == approx(layer.measures[0], abs=0.1 * layer.measures[1]) and enclosed > 0, layer.name


@every_assembly
def test_the_names_and_the_still_are_those_of_the_triangles(name):
    stored = model.load(MODELS / f"{name}.npz")
    assert sorted(layer.name for layer in stored if layer.leaders) == sorted({layer.name for layer in stored})
    for old, new in zip(stored, tool.arranged(stored), strict=True):
        assert np.allclose(old.placings, new.placings, atol=0.2), STALE
    with Image.open(MODELS / f"{name}.png") as kept:
        old, new = (np.asarray(image.convert("RGB"), float) for image in (kept, tool.still(stored)))
    assert old.shape == new.shape and (np.abs(old - new).max(axis=2) > 60).mean() < 0.005, STALE


@every_assembly
def test_cuts_take_away_the_near_side_and_exploded_parts_stand_apart(name):
    layers = model.load(MODELS / f"{name}.npz")
    largest = max(layers, key=lambda layer: layer.points[:, 0].max())
    x, y, _ = zip(*(largest.points[largest.shown(cut)].mean(axis=1).T for cut in range(3)), strict=True)
    assert ((x[0] > 1) & (y[0] > 1)).any() and not ((x[1] > 1) & (y[1] > 1)).any() and y[1].max() > 1 > y[2].max()
    levels = [layer.points[:, 2] * layer.matrix(1)[2, 2] + layer.matrix(1)[2, 3] for layer in layers]
    assert (np.diff([end for z in levels for end in (z.min(), z.max())]) > 0).all()


def test_it_is_light_and_needs_neither_the_extra_nor_k3d_until_it_is_seen():
    code = """
import json, sys
sys.modules.update(build123d=None, ezdxf=None, OCP=None)
import clutchlab
view = clutchlab.assembly_view(" Rijeka")
assert len(json.dumps(view._repr_mimebundle_())) < 240_000 and "k3d" not in sys.modules
view._come_alive(None, {"webgl": True}, [])
assert "k3d" in sys.modules
"""
    subprocess.run([sys.executable, "-W", "error::UserWarning", "-c", code], check=True)
    assert sum(path.stat().st_size for path in MODELS.iterdir()) < 1_000_000


@pytest.mark.parametrize("name", ["pardubice", "rjeka", "", None, 1])
def test_another_name_is_refused(name):
    with pytest.raises(InputError, match="rijeka"):
        assembly_view(name)


@pytest.mark.parametrize(("has_webgl", "page"), [(True, []), (False, ["--disable-3d-apis"])], indirect=["page"])
def test_in_jupyterlab(has_webgl, page, tmp_path):
    cell = nbformat.v4.new_code_cell('from clutchlab import assembly_view\nassembly_view("ljubljana")')
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata=kernel), path := tmp_path / "view.ipynb")
    page.set_viewport_size({"width": 1366, "height": 900})
    with server(tmp_path, "start", tmp_path) as address:
        open_notebook(page, address, path.name)
        run(page, "notebook:run-all-cells")
        if has_webgl:
            name, plot = page.get_by_text("pressure plate", exact=True), page.locator(".k3d-plot")
            expect(name).to_be_visible()
            page.screenshot(path=tmp_path / "first.png")
            box, label = plot.bounding_box(), name.locator("..")
            first = label.get_attribute("style")
            page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 400)
            page.mouse.down()
            page.mouse.move(box["x"] + box["width"] / 2 - 60, box["y"] + 400, steps=3)
            page.mouse.up()
            expect(label).not_to_have_attribute("style", first)
            page.screenshot(path=tmp_path / "turned.png")
            page.get_by_label("Names").uncheck()
            expect(name).to_be_hidden()
        else:
            expect(page.get_by_text("no 3D graphics")).to_be_visible()
            expect(page.get_by_alt_text("single-plate clutch")).to_be_visible()
            page.screenshot(path=tmp_path / "first.png")
        run(page, "docmanager:save")
        assert page.outside == []
    (shown, _) = json.loads(path.read_text(encoding="utf-8"))["cells"][0]["outputs"]
    assert shown["data"].keys() == {"image/png", "text/html", "text/plain"} and path.stat().st_size < 240_000
