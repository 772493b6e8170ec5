"""Our own answers for the release linkage, checked from the equations in N, mm and MPa."""

import math
import random

import numpy as np
import pytest
from workbook import extreme_designs

from clutchlab import exercises, homework
from clutchlab.assessment.brief import solve
from clutchlab.exercises.pardubice import REPAIRED, sheet, tasks

ASSIGNMENT = exercises.load_assignment("pardubice")
# The least tensile strengths that go with the yield strengths of ordinary structural steels.
TENSILE = {235: 370, 275: 410, 355: 490}


def haigh_safety(g, tensile, sigma, tau):
    reduction = g["surface_factor"] * g["size_factor"] / g["notch_factor"]
    shares = (
        stress / 2 / (limit * tensile * reduction) + stress / tensile for stress, limit in ((sigma, 0.47), (tau, 0.376))
    )
    return 1 / math.hypot(*shares)


def lever_stresses(g, part, moment, shear):
    """The larger bending stress of the two axes, and the shear stress."""
    h, b, tall, deep = (g[f"{part}_{n}"] for n in ("section_height", "section_width", "pocket_height", "pocket_depth"))
    web = b - 2 * deep
    strong = (b * (h**3 - tall**3) + web * tall**3) / (6 * h)
    weak = ((h - tall) * b**3 + tall * web**3) / (6 * b)
    return moment / min(strong, weak), shear / ((h - tall) * b + tall * web)


def loads(g):
    """The master cylinder's force, its arm, and the pedal's moment."""
    master = g["release_force"] * g["fork_bearing_arm"] / g["fork_rod_arm"] * (g["master_bore"] / g["slave_bore"]) ** 2
    arm = g["pedal_force"] * g["pedal_length"] / master
    return master, arm, g["pedal_force"] * (g["pedal_length"] - arm)


def fork_stresses(g):
    shear = g["release_force"] * max(1, g["fork_bearing_arm"] / g["fork_rod_arm"])
    return lever_stresses(g, "fork", g["release_force"] * g["fork_bearing_arm"], shear)


def pin_b_stresses(g):
    force, d = loads(g)[0], g["master_pin_diameter"]
    return 32 * force * (g["rod_eye_gap"] + g["pin_contact_length"] / 2) / (math.pi * d**3), 4 * force / (
        math.pi * d**2
    )


def assert_lasts(g, yields, tensile, safety, sigma, tau):
    assert math.sqrt(sigma**2 + 3 * tau**2) <= yields / safety
    assert haigh_safety(g, tensile, sigma, tau) >= 1.5


def assert_fork_is_sound(g):
    steel = g["lever_yield_strength"]
    assert_lasts(g, steel, TENSILE[steel], g["lever_safety"], *fork_stresses(g))
    h, b, tall, deep = (g[f"fork_{n}"] for n in ("section_height", "section_width", "pocket_height", "pocket_depth"))
    assert h * b - 2 * tall * deep <= g["allowed_fork_area"] and min(b - 2 * deep, (h - tall) / 2) >= 2.5


def assert_linkage_is_sound(g):
    assert_fork_is_sound(g)
    assert (g["bearing_rating"] / g["shock_factor"] / g["release_force"]) ** 3 * 1e6 / 60 / g["bearing_speed"] >= 1000
    (master, arm, moment), steel, eta = loads(g), g["lever_yield_strength"], g["efficiency"]
    pivot = master - g["pedal_force"]
    # The pedal must also last with the friction's share of the foot's force.
    assert_lasts(g, steel, TENSILE[steel], g["lever_safety"], *lever_stresses(g, "pedal", moment / eta, pivot / eta))
    # The drawing puts a solid eye round pin B, where the moment is greatest. Its net section must last too.
    width, hole = g["pedal_section_width"], g["master_pin_diameter"]
    net = max(g["pedal_section_height"] + 2 - hole, 12) * width
    assert_lasts(g, steel, TENSILE[steel], g["lever_safety"], 6 * moment / eta / (net * width), pivot / eta / net)
    for pin, force, sigma in (("pivot_pin", pivot, 0), ("master_pin", master, pin_b_stresses(g)[0])):
        d, yields = g[f"{pin}_diameter"], g[f"{pin}_yield_strength"]
        tau = 4 * force / (math.pi * d**2)
        assert_lasts(g, yields, g[f"{pin}_tensile_strength"], g["pin_safety"], sigma, tau)
        assert 2 * tau <= yields / g["pin_safety"]
        assert force / (d * g["pin_contact_length"]) <= g[f"{pin}_allowed_pressure"]
    pressure = 4 * master / (math.pi * g["master_bore"] ** 2)
    work = g["release_force"] * (g["release_travel"] + g["free_play"])
    work += master * g["port_stroke"] + g["hose_swell"] * pressure**2
    assert work / g["pedal_force"] <= g["allowed_pedal_travel"] and work / master <= g["allowed_master_stroke"]
    assert g["pedal_force"] / eta <= g["allowed_foot_force"] * (1 + 1e-12)
    assert g["least_master_arm"] <= arm * (1 + 1e-12) and arm <= g["greatest_master_arm"] * (1 + 1e-12)


def answered(task):
    return task.start().changed(**task.answer)


def key(number):
    variant = ASSIGNMENT.variant(f"S{number}")
    return variant.changed(**solve(ASSIGNMENT.brief, variant))


def test_the_repair_and_the_worked_solutions_pass_every_check():
    assert_fork_is_sound(answered(tasks.fork_design).inputs)
    assert_linkage_is_sound(answered(tasks.linkage_design).inputs)
    assert_linkage_is_sound(sheet(**REPAIRED).inputs)


@pytest.mark.parametrize("number", range(20))
def test_the_answer_keys_designs_pass_every_check(number):
    assert_linkage_is_sound(key(number).inputs)


@pytest.mark.parametrize("seed", range(10))
def test_the_second_opinion_agrees_with_the_equations(seed):
    generator = random.Random(seed)
    d = sheet(**{name: value * generator.uniform(0.91, 1.09) for name, value in sheet().inputs.items()})
    g, tensile = d.inputs, d.lever_yield_strength + d.lever_tensile_margin
    master, _, moment = loads(g)
    pedal = lever_stresses(g, "pedal", moment, master - d.pedal_force)
    assert d.fork_fatigue_safety == pytest.approx(haigh_safety(g, tensile, *fork_stresses(g)))
    assert d.pedal_fatigue_safety == pytest.approx(haigh_safety(g, tensile, *pedal))
    assert d.cantilever_fatigue_safety == pytest.approx(
        haigh_safety(g, d.master_pin_tensile_strength, *pin_b_stresses(g))
    )


def test_a_fork_that_only_resists_yield_is_refused():
    reply = tasks.fork_design.check(fork_section_width=18, fork_pocket_depth=7)
    assert reply.right is False and "Checks that still fail: “Fork fatigue, either axis”." in reply.message
    assert reply.design.fork_fatigue_safety == pytest.approx(0.69, abs=0.005)


def test_what_the_lesson_says_about_fatigue_and_travel():
    thesis, mounted = sheet(), sheet(release_travel=8)
    assert (round(thesis.fork_fatigue_safety, 2), round(thesis.pedal_fatigue_safety, 2)) == (0.2, 0.94)
    on_edge = thesis.assuming(fork_weak_bending_stress=0, pedal_weak_bending_stress=0)
    assert min(on_edge.fork_fatigue_safety, on_edge.pedal_fatigue_safety) > 1.5
    assert (round(mounted.ideal_pedal_travel), round(mounted.pedal_travel)) == (140, 174)
    assert thesis.pedal_travel - mounted.pedal_travel == pytest.approx(3.2 * 17.5)


def test_a_small_bearing_fails_on_life():
    assert sheet().verdict("bearing_life").passed and not sheet(bearing_rating=8000).verdict("bearing_life").passed


def test_the_pedals_moment_on_pin_b_bounds_no_design():
    for checks in (tasks.linkage_design.checks, ASSIGNMENT.brief.checks):
        thin_pin = sheet(**REPAIRED, master_pin_diameter=10)
        assert thin_pin.failures == ["master_pin_strength", "master_pin_fatigue"] and thin_pin.sweep().passes(*checks)
        assert not thin_pin.changed(master_pin_diameter=5).sweep().passes(*checks)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"slave_bore": 1000, "master_bore": 850}, "slave_bore must be from 12 to 32 mm"),
        ({"master_bore": 30}, "two pin holes"),
        ({"pedal_force": 480}, "between the pivot and the foot"),
        ({"master_pin_yield_strength": 700}, "yield strength of pin B"),
        ({"pivot_pin_tensile_strength": 320, "pivot_pin_yield_strength": 330}, "yield strength of pin A"),
        ({"notch_factor": 0.1}, "notch_factor must be from 1"),
        ({"surface_factor": 1.2}, "surface_factor"),
        ({"lever_safety": 0.5}, "lever_safety"),
        ({"life_exponent": 10}, "life_exponent"),
        ({"bearing_rating": 3100}, "half of its rating"),
        ({"master_pin_diameter": 24}, "hole for pin B"),
        ({"pedal_pocket_depth": 4.9}, "pedal's pockets"),
        ({"least_master_arm": 70}, "least arm"),
    ],
)
def test_an_impossible_linkage_computes_but_does_not_pass(inputs, words):
    design = sheet(**{"fork_pocket_depth": 0} | inputs)
    assert sheet(fork_pocket_depth=0).passed and not design.passed
    assert words in " ".join(design.evaluation.misfits().values())


def test_every_input_but_a_limit_has_a_rule_of_fit():
    ruled = {name for fit in sheet.model.fits.values() for name in fit.holds.uses}
    assert all(name.startswith(("allowed_", "required_")) for name in sheet.model.givens.keys() - ruled)


def test_the_task_and_the_homework_say_which_rule_is_broken():
    huge = tasks.linkage_design.check(pedal_force=122, slave_bore=1000, master_bore=850, pedal_section_width=14)
    assert huge.right is False and "slave_bore must be from 12 to 32 mm" in huge.message
    design = {name: key(0)[name] for name in ASSIGNMENT.brief.search}
    assert homework("pardubice", "S0").design(**design).right
    reply = homework("pardubice", "S0").design(**design | {"pedal_section_width": 500})
    assert reply.right is False and "pedal_section_width must be from 3 to 25 mm" in repr(reply)


SENSIBLE = {
    "lever_yield_strength": (150, 356),
    "fork_section_width": (16, 33),
    "fork_pocket_height": (20, 28),
    "fork_pocket_depth": (5, 15),
    "pedal_force": (85, 155),
    "master_bore": (12, 32),
    "slave_bore": (15, 32),
    "fork_rod_arm": (25, 75),
    "pedal_section_width": (9, 25),
}


@pytest.mark.parametrize("case", ["fork_design", "linkage_design", 0, 1, 2])
def test_the_most_extreme_designs_that_pass_are_sensible(case):
    if isinstance(case, str):
        task = getattr(tasks, case)
        start, free, checks = answered(task), task.free, task.checks
    else:
        start, free, checks = key(case), list(ASSIGNMENT.brief.search), ASSIGNMENT.brief.checks
    for name, (least, greatest) in extreme_designs(start, free, checks).items():
        assert SENSIBLE[name][0] <= least[name] < greatest[name] <= SENSIBLE[name][1], name


@pytest.mark.parametrize("number", range(20))
def test_the_homework_yields_to_the_reasoning_that_the_lesson_suggests(number):
    v = ASSIGNMENT.variant(f"S{number}")
    force, arm = math.floor(v.allowed_foot_force * v.efficiency) - 1, v.least_master_arm + 1.5
    bore = round(v.slave_bore * math.sqrt(force * v.pedal_length / arm / v.pushrod_force), 1)
    widths = np.arange(18.0, 31)
    tried = v.changed(lever_yield_strength=355, pedal_force=force, master_bore=bore, pedal_section_width=16)
    forks = tried.sweep(fork_section_width=widths, fork_pocket_depth=(widths - 2.5) / 2)
    assert forks.passes(*ASSIGNMENT.brief.checks).sum() >= 2
