"""The whole clutches: their release strokes against the worksheets, and their parts against each other."""

import numpy as np
import pytest
from exercises.test_every_figure import assert_legible
from matplotlib.path import Path
from workbook import random_designs

from clutchlab.display import Panel
from clutchlab.exercises import ljubljana, rijeka
from clutchlab.exercises.almen_laszlo.figures import whole_machine as study
from clutchlab.exercises.drawings.assembly import Assembly
from clutchlab.exercises.ljubljana.figures import whole_machine as car
from clutchlab.exercises.pardubice.figures import whole_machine as van
from clutchlab.exercises.rijeka.figures import whole_machine as truck

CLAMP_FORCES = {truck: "ring_clamp_force", car: "new_clamp_force", study: "clamp_force"}
MACHINES = {"truck": truck, "van": van, "car": car, "study": study}
every_machine = pytest.mark.parametrize("machine", MACHINES.values(), ids=MACHINES)
along_the_stroke = pytest.mark.parametrize("percent", [0, 15, 50, 100])

CONTACTS = [
    ("crankshaft", "flywheel"), ("flywheel", "outer race"), ("inner race", "gearbox shaft"),
    ("flywheel", "clutch cover"), ("clutch cover", "pivot rings"), ("pivot rings", "rivet"),
    ("front pivot ring", "rivet"), ("pivot rings", "diaphragm spring"), ("front pivot ring", "diaphragm spring"),
    ("diaphragm spring", "pressure plate"), ("diaphragm spring", "finger"), ("finger", "turning race"),
    ("carrier", "guide sleeve"), ("splined hub", "spline"), ("cushion 0", "lining 0"),
]  # fmt: skip
CLEARANCES = [
    ("pressure plate", "rivet"), ("diaphragm spring", "clutch cover"), ("finger", "splined hub"),
    ("finger", "pressure plate"), ("guide sleeve", "splined hub"), ("flywheel bolt", "web 0"),
]  # fmt: skip


def drawn(machine, percent):
    design = machine.sheet()
    clutch = van.CLUTCH if machine is van else machine.clutch_of(design)
    return Assembly(Panel(), clutch, machine.stroke_of(design), percent)


def distance(one, other):
    """The least distance from a corner of either outline to an edge of the other."""
    least = np.inf
    for corners, outline in ((one, other), (other, one)):
        edges, offsets = np.roll(outline, -1, axis=0) - outline, corners[:, None] - outline
        share = np.clip((offsets * edges).sum(axis=2) / np.maximum((edges**2).sum(axis=1), 1e-12), 0, 1)
        least = min(least, np.linalg.norm(offsets - share[..., None] * edges, axis=2).min())
    return least


@pytest.mark.parametrize("machine", CLAMP_FORCES, ids=["truck", "car", "study"])
def test_the_clamp_force_starts_at_the_worksheets(machine):
    for design in random_designs(machine.sheet, 5, spread=1.05):
        assert machine.stroke_of(design).at(0).clamp_force == pytest.approx(design[CLAMP_FORCES[machine]])


@every_machine
def test_the_clamp_force_never_rises_and_is_zero_whenever_there_is_a_gap(machine):
    for design in [machine.sheet(), *random_designs(machine.sheet, 5, spread=1.05)]:
        now = machine.stroke_of(design).at(np.linspace(0, 100, 401))
        assert (np.diff(now.clamp_force) <= 0).all() and (np.diff(now.lift) >= 0).all()
        assert now.gap[-1] > 0 and (now.clamp_force[now.gap > 0] == 0).all()
        assert now.release_force[0] == 0


def test_the_strokes_end_where_the_worksheets_do():
    for design in (car.sheet(), car.sheet(release_pivot_diameter=140)):
        end = car.stroke_of(design).at(100)
        assert (end.lift, end.release_force) == pytest.approx((design.plate_lift, design.release_force), rel=1e-3)
    design = study.sheet()
    end = study.stroke_of(design).at(100)
    assert end.lift * design.support_ratio == pytest.approx(design.new_stroke_end - design.cone_height, rel=1e-3)
    design = truck.sheet(support_ratio=1.4)
    assert truck.stroke_of(design).lift[-1] == pytest.approx(design.friction_pairs * design.pair_clearance)
    design = van.sheet()
    end = van.stroke_of(design).at(100)
    assert (end.travel, end.release_force) == pytest.approx((design.release_travel, design.release_force))


def test_the_bearings_work_goes_into_the_ring_and_the_fingers_less_what_the_cushion_returns():
    design = car.sheet(pivot_friction=0)
    stroke, ring = car.stroke_of(design), car.spring_of(design, "thickness", "cone_height")

    def work(force, travel):
        return np.diff(travel) @ (force[1:] + force[:-1]) / 2e3

    stored = ring.work(design.si("released_deflection")) - ring.work(design.si("new_deflection"))
    stored += design.si("finger_bending") * design.release_force / 2
    assert work(stroke.release_force, stroke.travel) == pytest.approx(
        stored - work(stroke.clamp_force, stroke.lift), rel=2e-3
    )


@every_machine
@along_the_stroke
def test_the_parts_stay_in_contact_and_do_not_collide(machine, percent):
    parts = drawn(machine, percent).outlines
    for one, other in CONTACTS:
        assert distance(parts[one], parts[other]) < 0.2, (one, other)
    for one, other in CLEARANCES:
        assert not Path(parts[one]).intersects_path(Path(parts[other])), (one, other)


@every_machine
@along_the_stroke
def test_the_linings_touch_their_faces_exactly_while_they_are_clamped(machine, percent):
    assembly = drawn(machine, percent)
    faces = [("flywheel", "lining 0"), ("rear lining 0", "pressure plate")]
    if machine is truck:
        faces[1:] = [("rear lining 0", "intermediate plate"), ("intermediate plate", "lining 1")]
        faces.append(("rear lining 1", "pressure plate"))
    gaps = np.array([distance(assembly.outlines[one], assembly.outlines[other]) for one, other in faces])
    assert gaps == pytest.approx(gaps[0], abs=1e-9)
    assert (gaps[0] < 1e-9) == (assembly.now.clamp_force > 0)


@every_machine
def test_the_pictures_are_legible_and_hold_still_over_the_whole_stroke(machine):
    still, moving = machine.machine(), machine.release()
    for canvas in (still, moving):
        canvas.png()
        assert_legible(canvas, "at the start")
        box = canvas.figure.get_tightbbox()
        assert (box.min >= -0.02).all() and (box.max <= canvas.figure.get_size_inches() + 0.02).all()
    limits = [artist.ax.axis() for artist in moving.artists]
    for percent in range(0, 101, 10):
        moving.frame(machine.release.panels(machine.sheet(), {"stroke": percent}))
        assert_legible(moving, f"at {percent} %")
        assert [artist.ax.axis() for artist in moving.artists] == limits


@every_machine
def test_it_draws_any_possible_design(machine):
    for design in random_designs(machine.sheet, 12, spread=5, changes=6):
        for figure in (machine.machine, machine.release):
            assert all(panel.marks for panel in figure.panels(design, {}))


@pytest.mark.parametrize(("machine", "exercise"), [(truck, rijeka), (car, ljubljana)], ids=["truck", "car"])
def test_the_repaired_designs_are_legible(machine, exercise):
    design = machine.sheet(**exercise.REPAIRED)
    for canvas in (machine.machine(design), machine.release(design, stroke=100)):
        canvas.png()
        assert_legible(canvas, "when repaired")


@pytest.mark.parametrize("pairs", [2, 6, 8])
def test_the_truck_is_drawn_with_as_many_linings_as_it_has_friction_pairs(pairs):
    design = truck.sheet(friction_pairs=pairs)
    parts = Assembly(Panel(), truck.clutch_of(design), truck.stroke_of(design), 0).outlines
    assert sum("lining" in name for name in parts) == pairs
    canvas = truck.machine(design)
    canvas.png()
    assert_legible(canvas, f"with {pairs} pairs")
