import math
import random

import numpy as np
import pytest

from clutchlab import InputError
from clutchlab.exercises.pardubice import REPAIRED, figures, sheet, tasks
from clutchlab.exercises.pardubice.figures.stroke import Stroke
from clutchlab.files import read_table
from clutchlab.worksheet import Undefined

THESIS = sheet()
PRINTED = {row["name"]: row["printed"] for row in read_table("published/pardubice.csv")}


def other_design(seed):
    """Every input moved at once, by too little to make the machine impossible."""
    generator = random.Random(seed)
    return sheet(**{name: value * generator.uniform(0.91, 1.09) for name, value in THESIS.inputs.items()})


def recomputed(g):
    """The thesis's own route in N, mm and MPa, with none of the package's formulas."""
    r = {"bearing_load": g["release_force"] * g["shock_factor"]}
    r["bearing_life"] = (g["bearing_rating"] / r["bearing_load"]) ** g["life_exponent"] * 1e6 / 60 / g["bearing_speed"]
    rod = r["pushrod_force"] = g["release_force"] * g["fork_bearing_arm"] / g["fork_rod_arm"]
    r["fork_pivot_force"] = rod + g["release_force"]
    r["fork_moment"] = g["release_force"] * g["fork_bearing_arm"] / 1e3
    r["line_pressure"] = 4 * rod / (math.pi * g["slave_bore"] ** 2)
    master = r["master_force"] = rod * (g["master_bore"] / g["slave_bore"]) ** 2
    pivot = r["pedal_pivot_force"] = master - g["pedal_force"]
    r["pedal_ratio"] = master / g["pedal_force"]
    r["pedal_master_arm"] = g["pedal_force"] * g["pedal_length"] / master
    r["pedal_moment"] = pivot * r["pedal_master_arm"] / 1e3
    r["allowed_lever_stress"] = g["lever_yield_strength"] / g["lever_safety"]
    for part, force in (("fork", g["release_force"]), ("pedal", pivot)):
        h, b, tall, deep = (
            g[f"{part}_{n}"] for n in ("section_height", "section_width", "pocket_height", "pocket_depth")
        )
        r[f"{part}_area"] = h * b - 2 * tall * deep
        tau = r[f"{part}_shear"] = force / r[f"{part}_area"]
        strong = b * h**3 / 12 - 2 * deep * tall**3 / 12
        weak = h * b**3 / 12 - 2 * (tall * deep**3 / 12 + tall * deep * (b / 2 - deep / 2) ** 2)
        for name, inertia, fibre in ((part, strong, h / 2), (f"{part}_weak", weak, b / 2)):
            r[f"{name}_second_moment"] = inertia
            sigma = r[f"{name}_bending_stress"] = 1e3 * r[f"{part}_moment"] / inertia * fibre
            r[f"{name}_equivalent_stress"] = math.sqrt(sigma**2 + 3 * tau**2)
    reduction = g["surface_factor"] * g["size_factor"] / g["notch_factor"]
    for pin, force in (("pivot_pin", pivot), ("master_pin", master)):
        d, tensile = g[f"{pin}_diameter"], g[f"{pin}_tensile_strength"]
        tau = r[f"{pin}_shear"] = 4 * force / (math.pi * d**2)
        r[f"{pin}_pressure"] = force / d / g["pin_contact_length"]
        limit = r[f"{pin}_shear_endurance"] = 0.376 * tensile * reduction
        smyk = r[f"{pin}_shear_fatigue_safety"] = limit / (tau / 2 + 2 * limit / tensile * tau / 2)
    r["pivot_pin_allowed_shear"] = g["pivot_pin_yield_strength"] / g["pin_safety"] / 2
    r["master_pin_allowed_stress"] = g["master_pin_yield_strength"] / g["pin_safety"]
    sigma = r["master_pin_bending_stress"] = 32e3 * r["pedal_moment"] / (math.pi * d**3)
    r["master_pin_equivalent_stress"] = math.sqrt(sigma**2 + 3 * tau**2)
    limit = r["master_pin_bending_endurance"] = 0.47 * tensile * reduction
    bent = r["master_pin_bending_fatigue_safety"] = limit / (sigma / 2 + 2 * limit / tensile * sigma / 2)
    r["master_pin_fatigue_safety"] = (bent**-2 + smyk**-2) ** -0.5
    # Travel by work: each lost motion, times the force that acts there, over the foot's force.
    lost = master * g["port_stroke"] + g["release_force"] * g["free_play"] + g["hose_swell"] * r["line_pressure"] ** 2
    r["ideal_pedal_travel"] = g["release_force"] * g["release_travel"] / g["pedal_force"]
    r["pedal_travel"] = r["ideal_pedal_travel"] + lost / g["pedal_force"]
    r["foot_force"] = g["pedal_force"] / g["efficiency"]
    return r


@pytest.mark.parametrize("seed", range(25))
def test_other_inputs_agree_with_a_plain_recomputation(seed):
    design = other_design(seed)
    expected = recomputed(design.inputs)
    assert expected.keys() >= PRINTED.keys()
    assert {name: design[name] for name in expected} == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize(("part", "fibre"), [("fork", 4), ("pedal", 5)])
def test_d1_is_the_strong_second_moment_with_the_weak_fibre_distance(part, fibre):
    assert THESIS[f"{part}_section_width"] / 2 == fibre
    stress = 1e3 * PRINTED[f"{part}_moment"] * fibre / THESIS[f"{part}_second_moment"]
    assert stress == pytest.approx(PRINTED[f"{part}_bending_stress"], rel=1e-3)
    followed = THESIS.assuming(**{f"{part}_bending_stress": stress})
    assert round(followed[f"{part}_equivalent_stress"], 1) == PRINTED[f"{part}_equivalent_stress"]


def test_d2_is_the_safety_factor_of_the_pins():
    assert sheet(lever_safety=THESIS.pin_safety).allowed_lever_stress == pytest.approx(PRINTED["allowed_lever_stress"])


def test_d3_needs_rounded_parts_above_the_line_and_unrounded_ones_under_the_root():
    parts = ("master_pin_bending_fatigue_safety", "master_pin_shear_fatigue_safety")
    mixed = math.prod(PRINTED[name] for name in parts) / math.hypot(*(THESIS[name] for name in parts))
    assert round(mixed, 2) == PRINTED["master_pin_fatigue_safety"]
    assert round(THESIS.assuming(**{name: PRINTED[name] for name in parts}).master_pin_fatigue_safety, 3) == 2.436


def test_the_repaired_design_passes_every_check_and_goal():
    repaired = sheet(**REPAIRED)
    assert THESIS.failures == ["fork_weak_axis"]
    assert repaired.passed and not repaired.warnings
    assert all(repaired.verdict(name).passed for name in sheet.model.goals)


def test_pockets_that_meet_are_refused():
    with pytest.raises(InputError, match="must leave a web"):
        sheet(fork_pocket_depth=4)


def test_the_greatest_shear_follows_the_shorter_arm():
    assert sheet(fork_rod_arm=20).fork_shear == pytest.approx(2800 / 152)
    assert sheet(pedal_force=400).pedal_shear == pytest.approx(400 / 174)


def test_a_master_cylinder_beyond_the_foot_gives_no_negative_stress():
    design = sheet(pedal_force=2 * THESIS.master_force)
    assert design.pedal_moment == pytest.approx(THESIS.master_force * 0.3)
    assert design.pivot_pin_shear > 0 and "pedal_weak_axis" in design.failures
    assert any("beyond the foot" in warning for warning in design.warnings)


def test_pins_whose_holes_meet_give_a_warning():
    assert not THESIS.warnings
    assert any("holes run together" in warning for warning in sheet(master_bore=30).warnings)


def test_an_unloaded_pin_has_no_safety_factor():
    safety = THESIS.assuming(pedal_pivot_force=0).pivot_pin_shear_fatigue_safety
    assert isinstance(safety, Undefined) and "no force" in safety.reason


@pytest.mark.parametrize("seed", range(5))
def test_the_foots_work_goes_into_the_fingers_and_the_hose(seed):
    d = other_design(seed)
    now = Stroke.at(d, np.linspace(0, d.pedal_travel, 4001))
    stored = 2 / 3 * d.release_force * d.release_travel + d.hose_swell * d.line_pressure**2 / 2
    assert np.trapezoid(now.load * d.pedal_force, now.pedal) == pytest.approx(stored, rel=1e-4)
    ends = (now.master[-1], now.slave[-1], now.fingers[-1], now.load[-1])
    assert ends == pytest.approx((d.master_stroke, d.slave_stroke, d.release_travel, 1))
    assert not now.load[now.pedal < d.free_pedal_travel].any() and now.load[now.pedal > d.free_pedal_travel].all()


def test_without_losses_the_pedal_curve_is_the_loss_free_one():
    ideal = sheet(free_play=0, port_stroke=0, hose_swell=0, efficiency=1)
    graph = figures.motion(ideal).panels[1]
    for label in ("pressing", "returning", "loss-free"):
        travel, force = graph.curve(label).T
        np.testing.assert_allclose(force, 80 * (1 - (1 - travel / 196) ** 2), atol=1e-3)


@pytest.mark.parametrize(("pressed", "share"), [(0, 0), (10, 0), (100, 1)])
def test_the_moving_linkage_shows_the_force_at_each_joint(pressed, share):
    shown = [label.text for label in figures.motion(THESIS, pedal=pressed).panels[0].labels]
    assert shown[:6] == [f"{share * force} N" for force in (80, 556, 476, 933, 2333, 1400)]


def test_curves_through_the_measured_peaks_say_that_they_are_synthetic():
    graph = figures.valeo().panels[2]
    for label, peak in (("on the plate", (10.2, 1773)), ("on the cover", (11.2, 1400))):
        curve = graph.curve(label)
        assert curve[curve[:, 1].argmax()] == pytest.approx(peak)
    assert "Synthetic" in graph.title and "Synthetic" in figures.motion().panels[1].title
    assert "synthetic" in figures.valeo.caption and "synthetic" in figures.motion.caption


@pytest.mark.parametrize("design", [other_design(1), sheet(pedal_force=900)])
@pytest.mark.parametrize("part", ["fork", "pedal"])
def test_the_beam_diagrams_peak_at_the_worksheets_values(design, part):
    _, shear, moment = (panel.marks for panel in getattr(figures, f"{part}_beam").panels(design, {}))
    assert np.abs(shear[1].points[:, 1]).max() == pytest.approx(design[f"{part}_shear"] * design[f"{part}_area"])
    assert np.abs(moment[1].points[:, 1]).max() == pytest.approx(design[f"{part}_moment"])
    assert moment[1].points[-2, 1] == pytest.approx(0, abs=1e-6)


def test_the_drawn_section_has_the_worksheets_area_and_fails_from_15_degrees():
    sketch, graph = figures.fork_section().panels
    x, y = sketch.marks[0].points.T
    assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == pytest.approx(152)
    angle, stress = graph.curve("at a corner").T
    assert (stress[0], stress[-1]) == pytest.approx((56.047, 567.57), rel=1e-4)
    assert round(np.interp(THESIS.allowed_lever_stress, stress[:20], angle[:20])) == 15


def test_the_sliders_alone_find_a_fork_and_show_what_to_type():
    explorer = figures.fork_limits.explore(sheet(lever_yield_strength=355))
    explorer._controls["web"].slider.value = 2.5
    slider, passing = explorer._controls["fork_section_width"].slider, []
    for width in np.arange(21, 28):
        slider.value = width
        sketch = explorer._canvas.panels[0]
        depth = float(sketch.labels[-1].text.split()[-2])
        right = tasks.fork_design.check(
            lever_yield_strength=355, fork_section_width=width, fork_pocket_depth=depth
        ).right
        assert width - 2 * depth == 2.5 and ("passes" in sketch.title) == right
        passing += [width] * right
    assert passing == [24, 25]


def test_the_haigh_cross_lies_on_the_limit_line():
    for panel in figures.haigh(other_design(2)).panels[:2]:
        (_, endurance), (mean_limit, _) = panel.curve("B")
        cross = next(mark.points[0] for mark in panel.marks if getattr(mark, "marker", "") == "X")
        assert cross[0] / mean_limit + cross[1] / endurance == pytest.approx(1)


def test_every_link_does_the_same_work():
    design = other_design(3)
    (panel,) = figures.chain(design).panels
    for link in ("bearing", "slave", "master", "pedal"):
        assert panel.curve(link).prod() == pytest.approx(design.release_force * design.release_travel)


def test_what_the_notebook_says_about_its_explorers():
    assert round(THESIS.bearing_life / 8760) == 12 and sheet(bearing_rating=42300 / 2).bearing_life > 8760
    assert sheet(fork_rod_arm=90).fork_moment == pytest.approx(THESIS.fork_moment)
    larger = sheet(master_bore=19)
    assert larger.pedal_master_arm < THESIS.pedal_master_arm and 1 < larger.pedal_moment / THESIS.pedal_moment < 1.06
    taller, wider = sheet(fork_section_height=36), sheet(fork_section_width=12)
    assert wider.fork_weak_bending_stress < taller.fork_weak_bending_stress / 2
    assert 0.97 < sheet(master_pin_diameter=12).verdict("master_pin_fatigue").utilisation < 1
    assert sheet(master_bore=20, slave_bore=18, fork_rod_arm=80).ideal_pedal_travel == pytest.approx(196)


def test_neither_design_task_has_a_trivial_answer():
    plain_bars = sheet.sweep(lever_yield_strength=355, fork_pocket_depth=0, fork_section_width=np.arange(4, 24, 0.01))
    assert not plain_bars.passes(*tasks.fork_design.checks).any()
    force_alone = tasks.linkage_design.start().sweep(pedal_section_width=14, pedal_force=np.arange(60, 200, 0.1))
    assert not force_alone.passes(*tasks.linkage_design.checks).any()


def test_task_answers_match_a_calculation_on_paper():
    on_paper = {
        "half_life": 25.99,
        "wrong_cylinder": 114.2,
        "solid_bar": 164.1,
        "goodman": 2.871,
        "pin_moment": 8.256,
        "travel": 112,
        "friction": 101.9,
        "swell": 39.21,
        "hunt_fibre": 4,
        "hunt_safety": 1.25,
    }
    assert {name: getattr(tasks, name).answer() for name in on_paper} == pytest.approx(on_paper, rel=1e-3)


def test_a_fork_without_pockets_has_no_thin_web():
    assert sheet(fork_pocket_height=0, fork_pocket_depth=3.5).fork_wall == 8
    assert sheet(fork_pocket_depth=3.5).fork_wall == pytest.approx(1)
