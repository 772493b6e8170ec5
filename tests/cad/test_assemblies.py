"""The assemblies as machines. Which part drives or clamps which is found by moving the solids a little."""

import itertools

import numpy as np
import pytest
from matplotlib.path import Path
from pytest import approx

from clutchlab import load_worksheet
from clutchlab.cad import ljubljana, rijeka, solids
from clutchlab.cad.sizes import Sizes
from clutchlab.cad.solids import bd, common, volume
from clutchlab.exercises.ljubljana import REPAIRED as REPAIRED_CAR
from clutchlab.exercises.rijeka import REPAIRED as REPAIRED_TRUCK
from clutchlab.files import read_table

ALFA = {
    row["name"]: row["assumed"]
    for row in read_table("samples/alfa_assumed_sizes.csv")
    if row["name"] in load_worksheet("ljubljana")().inputs
}
DESIGNS = {
    "truck": ("rijeka", {}),
    "repaired truck": ("rijeka", REPAIRED_TRUCK),
    "truck with three plates": ("rijeka", {"friction_pairs": 6, "rivet_count": 5}),
    "car": ("ljubljana", {}),
    "repaired car": ("ljubljana", REPAIRED_CAR),
    "Alfa with two pivot circles": ("ljubljana", ALFA | {"release_pivot_diameter": 164}),
}


@pytest.fixture(params=DESIGNS)
def clutch(request, drawn):
    """Building it has shown already that no two parts overlap."""
    name, inputs = DESIGNS[request.param]
    parts = {part.name: part.copies() for part in drawn(name, **inputs)[-1].parts}
    parts["cover"] = parts.get("cover") or parts["housing"]
    parts["carriers"] = [copy for name, copies in parts.items() if "carrier" in name for copy in copies]
    return load_worksheet(name)(**inputs), parts


def meets(one, other):
    return sum(piece.volume for piece in common(one, other)) > 1e-3


def interlock(one, other):
    """Neither can turn by two degrees, either way, without the other."""
    return all(meets(bd.Rot(0, 0, angle) * one, other) for angle in (2, -2))


def bears_on(one, other):
    """The first cannot move 0.1 mm towards the flywheel without the second."""
    return meets(bd.Pos(0, 0, -0.1) * one, other)


def level(solid):
    """Of its outer edge, because a hub stands out to one side."""
    radii, levels = np.array([(np.hypot(vertex.X, vertex.Y), vertex.Z) for vertex in solid.vertices()]).T
    return levels[radii > radii.max() - 1e-3].mean()


def test_the_spring_clamps_the_plates_in_a_closed_loop(clutch):
    d, parts = clutch
    pack = sorted([*parts["lining"], *parts["carriers"], *parts.get("intermediate plate", [])], key=level)
    assert len(parts["lining"]) == d.friction_pairs and len(pack) == 2 * d.friction_pairs - 1
    names = ("pressure plate", "diaphragm spring", "pivot ring", "cover", "bolt")
    chain = [parts["flywheel"][0], *pack, *(parts[name][0] for name in names)]
    assert all(bears_on(upper, lower) for lower, upper in itertools.pairwise(chain))
    assert bears_on(parts["cover"][0], parts["flywheel"][0])
    assert bears_on(parts["release bearing"][0], parts["diaphragm spring"][0])


def test_torque_has_a_path_from_the_flywheel_to_the_shaft(clutch):
    """The pack is clamped, so each friction pair then joins the flywheel to the shaft."""
    _, parts = clutch
    (flywheel,), (cover,), (plate,), (shaft,) = (
        parts[name] for name in ("flywheel", "cover", "pressure plate", "shaft")
    )
    path = [flywheel, parts["bolt"][0], cover]
    if "strap" in parts:
        path += [parts["strap rivet"][3], parts["strap"][0], parts["strap rivet"][0], plate]
    else:
        assert all(interlock(driving, flywheel) for driving in (plate, *parts["intermediate plate"]))
    assert all(interlock(one, other) for one, other in itertools.pairwise(path))
    assert all(interlock(carrier, shaft) for carrier in parts["carriers"])


def test_the_clutch_can_release(clutch):
    d, parts = clutch
    lift = d.plate_lift if "strap" in parts else d.friction_pairs * d.pair_clearance
    lifted = bd.Pos(0, 0, lift) * parts["pressure plate"][0]
    assert not any(meets(lifted, parts[name][0]) for name in ("flywheel", "cover", "rivet", "pivot ring"))
    for driven in (parts["shaft"][0], parts["carriers"][0]):
        assert not any(interlock(driven, parts[name][0]) for name in ("flywheel", "pilot bearing", "diaphragm spring"))


def test_lugs_in_a_smooth_bore_are_noticed(drawn):
    parts = {part.name: part.copies()[0] for part in drawn("rijeka")[-1].parts}
    assert not interlock(parts["intermediate plate"], parts["housing"])
    assert not bears_on(parts["pressure plate"], parts["flywheel"])


def test_the_cars_parts_are_the_worksheets(drawn):
    d, parts = load_worksheet("ljubljana")(), {part.name: part for part in drawn("ljubljana")[-1].parts}
    ring = solids.tube(2 * d.lining_outer_radius, 0, 0, d.disc_thickness + d.plate_thickness)
    (slab,) = common(parts["pressure plate"].solid, ring)
    assert d.plate_density * volume(slab) / 1e9 == approx(d.plate_mass, rel=2e-3)
    assert parts["flywheel"].mass == approx(d.flywheel_mass, rel=0.05)
    assert approx(d.clamp_pivot_diameter + 3, abs=1e-3) == parts["pivot ring"].solid.bounding_box().size.X


@pytest.mark.parametrize(("name", "solid"), [("rijeka", [0, 100]), ("ljubljana", [0, 50]), ("prague", [-60, 60])])
def test_no_shaft_is_hatched_lengthwise(name, solid, drawn):
    """`solid` are levels at which the axis runs through a solid shaft."""
    ((_, section),) = drawn(name)[-1].rows
    hatched = [Path(loops[0]) for _, loops in section.geometry[1]]
    assert len(hatched) > 10
    assert not any(region.contains_point((z, radius)) for region in hatched for z in solid for radius in (-3, 3))


def test_the_shafts_cross_section_is_hatched_and_its_side_shows_no_teeth(drawn):
    ((side, section),) = drawn("rijeka")[0].rows
    levels = {
        round(abs(y), 3) for layer, _, points in side.geometry[0] if layer == "visible" for y in points[[0, -1], 1]
    }
    assert len(section.geometry[1]) == 1 and levels - {0} == {24.5, 26, 29}


def test_materials_follow_the_worksheet(drawn):
    materials = {part.name: part.material for part in drawn("prague")[-1].parts}
    assert (materials["output shaft"], materials["drum"]) == ("steel 14 341", "steel 11 523")
    design = load_worksheet("rijeka")(plate_density=7850, nominal_tensile_strength=1100)
    shaft, plate = (drawing.parts[0] for drawing in itertools.islice(rijeka.drawings(Sizes(design)), 2))
    assert (shaft.material, plate.material) == ("steel, tensile 1100 MPa", "steel")


@pytest.mark.parametrize(
    ("module", "inputs", "words"),
    [
        (rijeka, {"friction_pairs": 8}, "spline_length of 101 mm"),
        (ljubljana, {"ridge_diameter": 190}, "beyond the spring"),
    ],
)
def test_an_impossible_assembly_is_explained(module, inputs, words, extra):
    sizes = Sizes(load_worksheet(module.__name__.rpartition(".")[2])(**inputs))
    assert "clutch" not in [drawing.name for drawing in module.drawings(sizes)]
    assert words in sizes.not_assembled and all(f"{name} = " in sizes.not_assembled for name in inputs)
