"""The files as another program reads them."""

import csv
import os
import subprocess
import sys
from collections import Counter
from unittest.mock import Mock
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

import clutchlab
from clutchlab.cad.drawing_sheet import ezdxf
from clutchlab.cad.solids import bd, volume
from clutchlab.cli import main
from clutchlab.errors import InputError
from clutchlab.exercises.prague.figures.assembly import Section

pytestmark = pytest.mark.usefixtures("extra")
every_exercise = pytest.mark.parametrize("name", ["almen-laszlo", "ljubljana", "pardubice", "prague", "rijeka"])


def triangles(path):
    data = path.read_bytes()
    records = np.frombuffer(data, [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")], offset=84)
    assert len(records) == int.from_bytes(data[80:84], "little")
    return records["corners"].astype(float)


def texts(path):
    return [element.text for element in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def step_parts(path):
    whole = bd.import_step(path)
    return [(part.label.replace("_", "-").replace(" ", "-"), part) for part in whole.children or [whole]]


@every_exercise
def test_every_stl_is_watertight_and_as_large_as_its_scaled_step(name, exported):
    # A part's own sheet comes after the assembly's, for it is printed as it is drawn there.
    paths = sorted(exported(name).glob("*.step"), key=lambda path: "clutch" not in path.name)
    solids = {part.replace("intermediate", "iron"): solid for path in paths for part, solid in step_parts(path)}
    assert {f"{name}-{part}.stl" for part in solids} == {path.name for path in exported(name).glob("*.stl")} != set()
    for part, solid in solids.items():
        mesh = triangles(exported(name) / f"{name}-{part}.stl")
        corners = np.unique(mesh.reshape(-1, 3), axis=0, return_inverse=True)[1].reshape(-1, 3)
        edges = Counter(zip(corners.ravel().tolist(), np.roll(corners, 1, axis=1).ravel().tolist(), strict=True))
        assert all(count == 1 and edges[end, start] == 1 for (start, end), count in edges.items()), part
        assert solid.is_valid and mesh[..., 2].min() == 0
        # No triangle strays more than 0.05 mm from the surface.
        assert np.linalg.det(mesh).sum() / 6 == approx(volume(solid) / 8, abs=0.05 * solid.area / 8), part


@pytest.mark.parametrize("name", ["pardubice", "rijeka"])
def test_step_round_trip(name, exported, drawn):
    for drawing in drawn(name):
        read = step_parts(exported(name) / f"{name}-{(drawing.file or drawing.name).replace(' ', '-')}.step")
        made = [copy for part in drawing.parts for copy in part.copies()]
        for (_, back), solid in zip(read, made, strict=True):
            assert volume(back) == approx(volume(solid), rel=1e-6)
            assert tuple(back.center(bd.CenterOf.MASS)) == approx(tuple(solid.center(bd.CenterOf.MASS)), abs=1e-3)


def test_the_parts_list_counts_and_weighs_the_step_assembly(exported):
    folder = exported("prague")
    rows = list(csv.DictReader((folder / "prague-clutch-parts.csv").read_text(encoding="utf-8-sig").splitlines()))
    members, words = step_parts(folder / "prague-clutch.step"), texts(folder / "prague-clutch.svg")
    counts = {row["Part"].lower().replace(" ", "-"): int(row["Qty"]) for row in rows}
    assert counts == Counter(part for part, _ in members)
    assert (counts["stud"], counts["nut"], counts["friction-disc"], counts["ball"]) == (4, 8, 2, 3)
    mass = 7850e-9 * sum(volume(solid) for _, solid in members)
    assert sum(int(row["Qty"]) * float(row["kg each"]) for row in rows) == approx(mass, rel=2e-3)
    assert f"{mass:.3g} kg" in words
    assert all(row["Part"] in words and words.count(row["Item"]) >= 2 for row in rows), "listed, and in a balloon"


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("rijeka", {"lining": 4, "disc-carrier": 2, "intermediate-plate": 1, "housing": 1, "rivet": 6, "bolt": 12}),
        ("ljubljana", {"lining": 2, "disc-carrier": 1, "cover": 1, "strap": 3, "pivot-ring": 2}),
    ],
)
def test_a_plate_clutch_has_its_parts_listed(name, counts, exported):
    text = (exported(name) / f"{name}-clutch-parts.csv").read_text(encoding="utf-8-sig")
    rows, words = list(csv.DictReader(text.splitlines())), texts(exported(name) / f"{name}-clutch.svg")
    listed = {row["Part"].lower().replace(" ", "-"): int(row["Qty"]) for row in rows}
    assert listed == Counter(part for part, _ in step_parts(exported(name) / f"{name}-clutch.step"))
    once = dict.fromkeys(["flywheel", "pressure-plate", "diaphragm-spring", "release-bearing", "shaft"], 1)
    assert (counts | once).items() <= listed.items()
    assert all(row["Part"] in words and words.count(row["Item"]) >= 2 for row in rows), "listed, and in a balloon"


@pytest.mark.parametrize(
    ("name", "drawings", "parts"),
    [
        ("rijeka", "shaft iron-plate friction-disc housing", "shaft iron-plate disc-carrier lining housing"),
        ("ljubljana", "diaphragm-spring", "diaphragm-spring"),
    ],
)
def test_the_released_files_are_still_written(name, drawings, parts, exported):
    released = {f"{name}-{drawing}.{kind}" for drawing in drawings.split() for kind in ("step", "svg", "dxf")}
    released |= {f"{name}-{part}.stl" for part in parts.split()}
    released |= {"rijeka-friction-disc-parts.csv"} if name == "rijeka" else set()
    assert released <= {path.name for path in exported(name).iterdir()}


def test_parts_that_make_no_assembly_are_written_with_the_reason(tmp_path):
    paths = clutchlab.export(clutchlab.load_worksheet("ljubljana")(friction_pairs=4), tmp_path)
    assert {path.suffix for path in paths} == {".step", ".svg", ".dxf", ".stl", ".txt"} and len(paths) == 5
    reason = (tmp_path / "ljubljana-clutch-not-assembled.txt").read_text(encoding="utf-8")
    assert "friction_pairs = 4" in reason and "single-plate" in reason


def test_the_shaft_has_a_workshop_drawing(exported):
    words = texts(exported("rijeka") / "rijeka-shaft.svg")
    assert {"Ø52 f7", "Ø58 a11", "10 d10", "Ø52 g6", "ISO 14 – 8 × 52 f7 × 58", "Rz 12.5", "Ra 0.2"} <= set(words)
    assert all(text in " ".join(words) for text in ("steel 16MnCr5", "Case-harden", "750 HV10", "ISO 2768-mK"))


def test_the_assembly_agrees_with_the_notebooks_section(exported):
    panel, members = Mock(), step_parts(exported("prague") / "prague-clutch.step")
    Section(clutchlab.load_worksheet("prague")(), panel)
    drawn = [(*np.sort(call.args[0][:, 0])[[0, -1]], call.args[0][:, 1].max()) for call in panel.shape.call_args_list]
    for part, solid in members:
        if part in ("output-shaft", "drum", "weld", "friction-disc", "outer-plate", "disc-spring", "hub"):
            box = solid.bounding_box()
            assert np.abs(np.subtract(drawn, (box.min.Z, box.max.Z, box.max.X))).max(axis=1).min() < 0.11, part


@every_exercise
def test_each_dimension_says_what_it_measures_and_the_svg_says_the_same(name, exported):
    paths = list(exported(name).glob("*.dxf"))
    assert len(paths) == len(list(exported(name).glob("*.step")))
    for path in paths:
        document, words = ezdxf.readfile(path), texts(path.with_suffix(".svg"))
        dimensions = document.modelspace().query("DIMENSION")
        assert not document.audit().has_errors and len(dimensions) >= 4
        for dimension in dimensions:
            size = float(dimension.dxf.text.split()[0].strip("Ø*"))
            assert size in (round(dimension.get_measurement() + 1e-9, digits) for digits in (1, 2))
            assert dimension.dxf.text in words
        assert all(text.dxf.text in words for text in document.modelspace().query("TEXT"))
        layers = Counter(entity.dxf.layer for entity in document.modelspace())
        assert all(layers[layer] for layer in ("visible", "centre", "hatch", "pictorial"))
        curves = ezdxf.bbox.extents(document.modelspace().query('*[layer!="frame"]').query("* !TEXT"), fast=True)
        frame = ezdxf.bbox.extents(document.modelspace().query('*[layer=="frame"]'))
        assert frame.contains(curves), path.name


def test_the_dxf_is_true_size_and_assumed_sizes_are_starred(exported):
    circles = ezdxf.readfile(exported("rijeka") / "rijeka-iron-plate.dxf").modelspace().query("CIRCLE")
    assert [2 * circle.dxf.radius for circle in circles] == approx([160])
    assert {"Ø280", "Ø160", "Ø296*", "1:2"} <= set(texts(exported("rijeka") / "rijeka-iron-plate.svg"))
    assumed = clutchlab.load_worksheet("ljubljana")().outer_diameter
    assert f"Ø{assumed:g}*" in texts(exported("ljubljana") / "ljubljana-diaphragm-spring.svg")


def test_a_second_export_changes_nothing_even_in_another_process(exported):
    folder = exported("rijeka")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    exported("prague")  # Moves the kernel's counters on.
    clutchlab.export(clutchlab.load_worksheet("rijeka")(), folder, scale=0.5)
    command = [sys.executable, "-m", "clutchlab", "export", "rijeka", "-o", folder, "--scale", "0,5"]
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_changed_design_keeps_the_earlier_files(tmp_path, capsys):
    told = []
    paths = clutchlab.export(
        clutchlab.load_worksheet("pardubice")(), tmp_path, progress=lambda *news: told.append(news)
    )
    assert sorted(paths) == sorted(tmp_path.iterdir()) and len(paths) == 8
    assert [share for share, _ in told] == approx([0, 1 / 3, 2 / 3, 1])
    before = (tmp_path / "pardubice-fork.svg").read_bytes()
    assert main(["export", "pardubice", "--set", "fork_pocket_height=22", "-o", str(tmp_path)]) == 0
    assert capsys.readouterr().out.count("Wrote") == 8
    assert (tmp_path / "pardubice-fork.earlier-1.svg").read_bytes() == before
    assert not list(tmp_path.glob("*pedal.earlier*"))
    assert "22" in texts(tmp_path / "pardubice-fork.svg"), "a size that the user sets is not starred"


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("almen-laszlo", {"cone_angle": 60}, "45°"),
        ("almen-laszlo", {"outer_diameter": 1e9}, "2000 mm"),
        ("almen-laszlo", {"thickness": 1e-6}, "0.1"),
        ("ljubljana", {"finger_count": 10**6}, "from 3 to 48"),
        ("ljubljana", {"finger_root_width": 30}, "no slot"),
        ("pardubice", {"pedal_force": 10}, "holes run together"),
        ("pardubice", {"pedal_force": 700}, "foot pad"),
        ("prague", {"slip_torque": 3400}, "goes flat"),
        ("prague", {"friction_pairs": 3}, "even"),
        ("prague", {"relief_spring_free_length": 40}, "coils do not fit"),
        ("prague", {"relief_spring_mean_diameter": 40}, "drum runs into the relief spring"),
        ("rijeka", {"spring_outer_diameter": 330}, "too large"),
        ("rijeka", {"lining_inner_diameter": 70}, "no room for the hub"),
    ],
)
def test_an_impossible_part_names_its_inputs_and_writes_nothing(name, inputs, words, tmp_path):
    with pytest.raises(InputError, match=words) as refusal:
        clutchlab.export(clutchlab.load_worksheet(name)(**inputs), tmp_path / "parts")
    assert all(f"{changed} = " in str(refusal.value) for changed in inputs)
    assert not list(tmp_path.iterdir())


def test_a_late_failure_in_the_kernel_is_explained_and_writes_nothing(tmp_path, monkeypatch):
    export_step = bd.export_step

    def fail_on_the_pedal(shape, *arguments, **options):
        if shape.label == "pedal":
            raise RuntimeError("no result")
        export_step(shape, *arguments, **options)

    monkeypatch.setattr(bd, "export_step", fail_on_the_pedal)
    with pytest.raises(InputError, match="pedal_length = 280 mm: the geometry fails"):
        clutchlab.export(clutchlab.load_worksheet("pardubice")(pedal_length=280), tmp_path)
    assert not list(tmp_path.iterdir())
