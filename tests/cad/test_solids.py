"""The solids against closed forms, the worksheets and the finite-element mesh."""

import itertools
import random
from math import asin, cos, hypot, pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from clutchlab import load_worksheet
from clutchlab.cad import diaphragm, pardubice, prague, rijeka, solids
from clutchlab.cad.sizes import Sizes
from clutchlab.cad.solids import PLAY, bd, common, volume
from clutchlab.errors import InputError
from clutchlab.exercises import pardubice as linkage
from clutchlab.exercises import prague as overload_clutch
from clutchlab.exercises import rijeka as truck
from clutchlab.exercises.rijeka.housing import shape_for
from clutchlab.simulation.housing_mesh import sector_mesh
from clutchlab.simulation.housing_shape import DENSITY, Housing

pytestmark = pytest.mark.usefixtures("extra")


def parts_of(build, design):
    return {part.name: part for drawing in build(Sizes(design)) for part in drawing.parts}


def disc(diameter):
    return pi * diameter**2 / 4


def splined(major, minor, width, count):
    def strip(diameter):  # of a half disc, between a tooth's flanks
        return (width * sqrt(diameter**2 - width**2) + diameter**2 * asin(width / diameter)) / 4

    return disc(minor) + count * (strip(major) - strip(minor))


def overlap(one, other):
    return sum(piece.volume for piece in common(one, other))


@pytest.mark.parametrize("seed", range(3))
def test_diaphragm_is_its_plan_tilted(seed):
    chance = random.Random(seed)
    inputs = {"thickness": chance.uniform(1.5, 3), "cone_height": chance.uniform(2, 5), "finger_count": 12 + 3 * seed}
    d = load_worksheet("ljubljana")(**inputs, finger_root_width=chance.uniform(10, 20))
    solid = parts_of(diaphragm.ljubljana, d)["diaphragm spring"].solid
    rim, root, seat, count = d.outer_diameter / 2, d.inner_diameter / 2, d.bearing_diameter / 2, d.finger_count
    upright = d.thickness * hypot(1, d.cone_height / (rim - root))
    assert overlap(solid, solids.tube(3 * rim, 2 * root + 0.02, -1, 50)) == approx(
        pi * (rim**2 - (root + 0.01) ** 2) * upright, rel=1e-4
    )
    # Short of the slots' round ends, a finger is part of the trapezium that the worksheet bends.
    start, end = sqrt(seat**2 - d.finger_tip_width**2 / 4), sqrt(root**2 - d.finger_root_width**2 / 4)
    middle = (start + end) / 2
    piece = next(p for p in common(solid, bd.Pos(middle, 0) * bd.Box(10, 40, 99)) if abs(p.center().Y) < 1e-3)
    assert piece.volume == approx(10 * (d.finger_root_width + d.finger_tip_width) / 2 * upright, rel=1e-4)
    assert len(common(solid, solids.tube(root, 0, -1, 50))) == count


def test_the_papers_spring_has_its_angle_and_thickness():
    d = load_worksheet("almen-laszlo")(cone_angle=14, thickness=2.2)
    solid = parts_of(diaphragm.almen_laszlo, d)["diaphragm spring"].solid
    under, over = sorted(solid.faces().filter_by(bd.GeomType.CONE), key=lambda face: face.bounding_box().min.Z)
    on_ring = (80, 0, (87 - 80) * sin(radians(14)) / cos(radians(14)))
    assert (under.distance_to(on_ring), over.distance_to(on_ring)) == approx((0, 2.2), abs=1e-6)


@pytest.mark.parametrize("inputs", [{}, linkage.REPAIRED, {"fork_pocket_depth": 0, "pedal_pocket_height": 0}])
def test_levers_have_the_worksheets_sections_and_arms(inputs):
    d = linkage.sheet(**inputs)
    parts = parts_of(pardubice.drawings, d)
    for name, x in (("fork", -15), ("pedal", 150)):
        (piece,) = common(parts[name].solid, bd.Pos(x, 0) * bd.Box(1, 99, 99))
        inertia = np.diag(piece.matrix_of_inertia)[1:] - piece.volume / 12
        assert piece.volume == approx(d[f"{name}_area"], rel=1e-9)
        assert inertia == approx([d[f"{name}_weak_second_moment"], d[f"{name}_second_moment"]], rel=1e-9)
    circles = {
        name: {(round(edge.arc_center.X, 6), round(2 * edge.radius, 6)) for edge in edges.filter_by(bd.GeomType.CIRCLE)}
        for name, edges in ((name, part.solid.edges()) for name, part in parts.items())
    }
    assert {(0, d.pivot_pin_diameter), (round(d.pedal_master_arm, 6), d.master_pin_diameter)} <= circles["pedal"]
    assert {-d.fork_rod_arm, 0, d.fork_bearing_arm} <= {x for x, _ in circles["fork"]}


@pytest.mark.parametrize(
    "inputs", [{}, truck.REPAIRED | {"spline_count": 6, "spring_outer_diameter": 270, "housing_wall_thickness": 7}]
)
def test_truck_parts(inputs):
    d = truck.sheet(**inputs)
    singles = itertools.islice(rijeka.drawings(Sizes(d)), 4)
    parts, housing = {part.name: part for drawing in singles for part in drawing.parts}, shape_for(d)
    outer, inner, spline = d.lining_outer_diameter, d.lining_inner_diameter, np.array([58, 52, 10])
    centre_hole = disc(3) * (6 - sqrt(3)) + pi * sqrt(3) * (1.5**2 + 1.5 * 2.5 + 2.5**2) / 3
    chamfer = 1.5**2 / 2 * 2 * pi * (26 - 0.5)
    hub = disc(78) * 22 + (disc(outer) - disc(78)) * 1.5 - splined(*spline + PLAY, d.spline_count) * 22
    assert {name: volume(part.solid) for name, part in parts.items()} == approx(
        {
            "shaft": splined(*spline, d.spline_count) * 80 + disc(52) * 90 - centre_hole - chamfer,
            "intermediate plate": (splined(outer + 16, outer, round(outer / 9), 6) - disc(inner)) * d.plate_thickness,
            "disc carrier": hub,
            "lining": d.pair_area * 3.5,
            "housing": 1e9 * housing.volume,
        },
        rel=1e-5,
    )


@pytest.mark.parametrize("housing", [Housing(), Housing(windows=5, wall_thickness=0.007, fillet_radius=0.004)])
def test_the_housing_is_the_finite_element_model(housing):
    solid, mesh = rijeka.housing_solid(housing), sector_mesh(housing, 2)
    assert DENSITY * volume(solid) / 1e9 == approx(DENSITY * 2 * housing.windows * mesh.volume, rel=3e-4)
    # The mesh's surface, less its two cut faces, lies on the solid's.
    corners, angle = np.unique(mesh.faces[:, [0, 2, 6, 8]]), mesh.cylindrical[1]
    corners = corners[(angle[corners] > 1e-6) & (angle[corners] < pi / housing.windows - 1e-6)]
    skin = solid.shell()
    assert max(skin.distance_to(tuple(1e3 * point)) for point in mesh.points[corners[:: len(corners) // 40]]) < 1e-3


@pytest.fixture(
    scope="module", params=[{}, overload_clutch.REPAIRED | {"friction_pairs": 4}], ids=["thesis", "changed"]
)
def clutch(request, extra):
    design = overload_clutch.sheet(**request.param)
    driven = prague._Clutch(Sizes(design))
    return design, {part.name: part for part in driven.parts()}


def test_overload_clutch_volumes(clutch):
    d, parts = clutch
    lugged = splined(d.lug_major_diameter - PLAY, d.lug_minor_diameter - PLAY, d.lug_width, d.lug_count)
    expected = {
        "friction disc": d.lining_area * d.lining_thickness,
        "outer plate": (lugged - disc(d.outer_plate_bore)) * d.lug_length - d.stud_count * disc(8) * d.stud_hole_depth,
        "disc spring": (disc(180) - disc(92) - d.stud_count * disc(10)) * d.spring_thickness,
        "output shaft": splined(34.8, 28, 8.7, 6) * 75 + disc(60) * 25 - disc(36 + PLAY) * 15,
        "weld": 6**2 / 2 * 2 * pi * (30 + 2),
        "nut": (sqrt(3) / 2 * 13**2 - disc(8)) * 6.4,
        "ball": pi * 12**3 / 6,
    }
    assert {name: volume(parts[name].solid) for name in expected} == approx(expected, rel=1e-5)
    for name in ("relief_spring", "latch_spring"):
        wire, mean, coils = (d[f"{name}_{size}"] for size in ("wire_diameter", "mean_diameter", "total_coils"))
        spring = parts[name.replace("_", " ")].solid
        # Grinding takes a wedge from each end: on average 2/(3π) of the wire, over half a turn.
        helix = hypot(pi * mean * coils, spring.bounding_box().size.Z)
        assert volume(spring) == approx(disc(wire) * helix * (1 - 2 / (3 * pi) / coils), rel=0.01)


def test_assembled_parts_do_not_overlap(clutch):
    """With the real coils. The export itself looks only at the tubes that they fill."""
    _, parts = clutch
    # The clutch repeats round the axis, so of each ring of fasteners only the first two are needed.
    placed = [(name, copy) for name, part in parts.items() for copy in part.copies()[:: max(1, len(part.places) // 2)]]
    boxes = [copy.bounding_box(optimal=False) for _, copy in placed]
    for i, j in itertools.combinations(range(len(placed)), 2):
        if boxes[i].overlaps(boxes[j]):
            assert overlap(placed[i][1], placed[j][1]) < 1e-3, (placed[i][0], placed[j][0])


def test_the_overload_clutch_drawing_states_its_torques_with_the_lever():
    # By hand: the lever is 56/88, and each stud takes 2.256 N·m for each kilonewton.
    (drawing,) = prague.drawings(Sizes(overload_clutch.sheet(**overload_clutch.REPAIRED)))
    notes = " ".join(drawing.notes).replace("\xa0", " ")
    assert all(words in notes for words in ("slips at 800 N·m", "7.5 N·m for free slip", "9.37 N·m to form the stops"))


def test_the_clamp_force_has_an_unbroken_path(clutch):
    _, parts = clutch
    first, *_, last = parts["friction disc"].copies()
    drum, hub, plate, spring = (parts[name].solid for name in ("drum", "hub", "outer plate", "disc spring"))
    for one, other in itertools.pairwise([drum, first, hub, last, plate, spring, drum]):
        nudged = (overlap(bd.Pos(0, 0, 0.05) * one, other), overlap(bd.Pos(0, 0, -0.05) * one, other))
        assert max(nudged) > 0.01
    assert overlap(bd.Rot(0, 0, 0.5) * plate, drum) > 1, "the lugs must drive the drum"


def test_an_overlap_is_noticed():
    blocks = [solids.Part(name, "", bd.Pos(x, 0) * bd.Box(2, 2, 2)) for name, x in (("a", 0), ("b", 2), ("c", 3.99))]
    solids.require_apart(blocks[:2])
    with pytest.raises(InputError, match="the b runs into the c"):
        solids.require_apart(blocks)
