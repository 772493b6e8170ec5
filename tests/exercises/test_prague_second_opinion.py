"""Our repairs of the overload clutch, judged from the equations in N and mm, with none of the package's formulas."""

import random
from math import atan, cos, hypot, log, pi, sin, sqrt, tan
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq
from workbook import extreme_designs

from clutchlab import exercises, homework
from clutchlab.assessment.brief import solve
from clutchlab.exercises.prague import REPAIRED, catalogue, sheet, tasks
from clutchlab.exercises.prague.worksheet import DESIGN_CHECKS

# It passes the thesis's method, which leaves out the lever.
EIGHT_STUDS = {
    "stud_count": 8,
    "stud_circle_diameter": 146,
    "relief_spring_wire_diameter": 8.5,
    "relief_spring_mean_diameter": 34,
    "relief_spring_active_coils": 3,
}


def recompute(design):
    """The worksheet's results by name, and each check's demand and limit."""
    g = SimpleNamespace(**design.inputs)
    outer, inner = g.lining_outer_diameter / 2, g.lining_inner_diameter / 2
    torque_per_newton = g.friction_pairs * g.static_friction * (outer + inner) / 2e3
    clamp = g.slip_torque / torque_per_newton

    rim, bore, t, h = g.spring_outer_diameter / 2, g.spring_inner_diameter / 2, g.spring_thickness, g.spring_cone_height
    ratio, limit = rim / bore, 0.75 * h
    k1 = (1 - 1 / ratio) ** 2 / pi / ((ratio + 1) / (ratio - 1) - 2 / log(ratio))
    k2, k3 = 6 / pi * ((ratio - 1) / log(ratio) - 1) / log(ratio), 3 / pi * (ratio - 1) / log(ratio)
    scale = g.elastic_modulus / (1 - g.poisson_ratio**2) / (k1 * rim**2)

    def disc(s):
        return scale * t * s * ((h - s) * (h - s / 2) + t**2)

    installed = brentq(lambda s: disc(s) - clamp, 0, h)

    def on_linings(s, stud):
        """The disc spring's forces and moments about the axis balance; then so do the outer plate's forces."""
        relief = g.stud_count * stud
        moment = disc(s) * (rim - bore) - relief * g.stud_circle_diameter / 2
        at_bore, _at_stops = np.linalg.solve([[1, -1], [-bore, rim]], [relief, moment])
        return at_bore - relief

    release, assembly = (brentq(lambda force, s=s: on_linings(s, force), 0, 1e6) for s in (installed, limit))
    d, pitch = g.thread_diameter, g.thread_pitch
    d_2, d_3, nut_bore = (d - share * pitch for share in (0.649519, 1.226869, 1.082532))
    lead = atan(pitch / (pi * d_2))
    thread_arm = d_2 / 2 * tan(lead + atan(g.thread_friction / cos(atan(cos(lead) / sqrt(3)))))
    nut_arm = (thread_arm + g.nut_friction * (g.washer_bore + g.nut_face_diameter) / 4) / 1e3
    wire, mean, coils = g.relief_spring_wire_diameter, g.relief_spring_mean_diameter, g.relief_spring_active_coils
    rate, index = g.wire_shear_modulus * wire**4 / (8 * mean**3 * coils), mean / wire
    # Wear moves the bore and the studs, but not the rim. The disc spring's face stays straight between them.
    pressed = g.lining_wear - np.interp(g.stud_circle_diameter / 2, [bore, rim], [g.lining_wear, 0])
    worn = on_linings(installed - g.lining_wear, g.nut_torque / nut_arm + rate * pressed)
    results = {
        "peak_lining_pressure": clamp / (2 * pi * inner * (outer - inner)),
        "lever_slip_torque": torque_per_newton * max(on_linings(installed, g.nut_torque / nut_arm), 0),
        "worn_set_slip_torque": torque_per_newton * max(worn, 0),
        "lever_release_nut_torque": release * nut_arm,
        "lever_assembly_nut_torque": assembly * nut_arm,
        "setting_travel": release / rate,
        "assembly_stud_force": assembly,
        "assembly_stud_safety": g.stud_yield_strength * pi * d_3**2 / (4 * assembly * hypot(1, 8 * thread_arm / d_3)),
        "assembly_thread_pressure": 4 * assembly * pitch / (pi * d * (d**2 - nut_bore**2)),
        "uncorrected_spring_shear": 8 * assembly * mean / (pi * wire**3),
        "assembly_wire_shear": (index + 0.2) / (index - 1) * 8 * assembly * mean / (pi * wire**3),
        "assembly_spring_length": g.relief_spring_free_length - assembly / rate,
        "stop_room": limit - installed,
        "stress_om": -3 / pi * scale * t * limit,
        "stress_i": -scale * limit * (k2 * (h - limit / 2) + k3 * t),
    }
    r, circle = SimpleNamespace(**results), g.stud_circle_diameter
    checks = {
        "peak pressure": (r.peak_lining_pressure, g.allowed_lining_pressure),
        "narrow lining": (0.45, inner / outer),
        "wide lining": (inner / outer, 0.8),
        "sliding speed": (g.high_speed * pi / 30 * outer / 1e3, g.allowed_sliding_speed),
        "service factor": (1.2 * g.working_torque, g.slip_torque),
        "stress at OM": (-r.stress_om, 1400),
        "stress at I": (-r.stress_i, np.interp(ratio, [1.5, 2, 2.5], [2600, 3400, 3600])),
        "no peak": (h, sqrt(2) * t),
        "stops": (g.required_stop_room, r.stop_room),
        "stud": (2.5, r.assembly_stud_safety),
        "thread": (r.assembly_thread_pressure, 90),
        "wire": (r.assembly_wire_shear, g.wire_tensile_strength / sqrt(3)),
        "solid": ((coils + 2) * wire, r.assembly_spring_length),
        "index": (4, index),
        "coils": (2, coils),
        "least travel": (g.least_setting_travel, r.setting_travel),
        "most travel": (r.setting_travel, g.most_setting_travel),
        "over the stud": (d, mean - wire),
        "drum": (circle + mean + wire, g.lug_major_diameter),
        "bore": (2 * bore, circle - mean - wire),
        "neighbours": (mean + wire, circle * sin(pi / g.stud_count)),
        "length": (g.relief_spring_free_length, 60),
    }
    return results, checks


def failed(design):
    return [name for name, (demand, limit) in recompute(design)[1].items() if demand > limit * (1 + 1e-9)]


def keys(count):
    assignment = exercises.load_assignment("prague")
    variants = (assignment.variant(f"key{number}") for number in range(count))
    return [variant.changed(**solve(assignment.brief, variant)) for variant in variants]


def test_every_model_answer_passes_every_check():
    for design in (sheet(**REPAIRED), sheet(**tasks.design.answer), *keys(40)):
        assert failed(design) == [] and design.passed, design.inputs


def test_the_repair_carries_the_working_torque_as_set_and_when_worn():
    results, _ = recompute(sheet(**REPAIRED))
    assert results["lever_slip_torque"] >= 1.2 * 600 and results["worn_set_slip_torque"] > 600


def test_the_worksheet_agrees_with_the_free_bodies():
    generator, start = random.Random(14), sheet(**REPAIRED)
    varied = [name for name, given in sheet.model.givens.items() if not given.whole]
    for _ in range(30):
        design = start.changed(**{name: start[name] * generator.uniform(0.98, 1.02) for name in varied})
        for name, value in recompute(design)[0].items():
            assert design[name] == pytest.approx(value, rel=1e-5), name


def test_at_the_rim_the_lever_gives_the_thesis():
    design = sheet(stud_circle_diameter=180)
    assert design.lever_slip_torque == pytest.approx(design.set_slip_torque)
    assert design.assembly_stud_safety == pytest.approx(design.stud_safety)
    assert design.uncorrected_spring_shear == pytest.approx(839, abs=0.5)


def test_a_repair_that_ignores_the_lever_fails():
    design = sheet(**EIGHT_STUDS, nut_torque=3)
    assert (design.set_slip_torque, design.lever_slip_torque) == pytest.approx((597, 830), abs=0.5)
    assert (design.stud_force, design.assembly_stud_force) == pytest.approx((4688, 7639), abs=0.5)
    assert "wire" in failed(design) and tasks.design.check(**EIGHT_STUDS).right is False


def test_no_relief_springs_that_fit_can_press_the_thesis_disc_spring():
    # The stress falls as the wire thickens and the index drops, so the best spring fills its room at an index of 4.
    count, circle = np.meshgrid(np.arange(3, 25), np.arange(100, 180, 0.1))
    wire = np.min([190 - circle, circle - 92, circle * np.sin(pi / count)], axis=0) / 5
    force = 37502 * 88 / (circle - 92) / count
    strong = 1.4 * 32 * force / (pi * wire**2) <= 1770 / sqrt(3)
    assert not (strong & (circle * np.sin(pi / count) >= 30)).any()  # The washers are 30 mm wide.


def test_the_peak_pressure_fails_a_small_bore_and_is_least_near_the_thesis_bore():
    small = sheet(lining_inner_diameter=57)
    assert (small.lining_pressure, small.peak_lining_pressure) == pytest.approx((1.25, 2.49), abs=0.005)
    assert not small.verdict("peak_pressure").passed and "inner edge" in " ".join(small.warnings)
    bores = np.linspace(60, 140, 801)
    best = bores[sheet.sweep(lining_inner_diameter=bores).peak_lining_pressure.argmin()]
    assert best == pytest.approx(170 / sqrt(3), abs=0.1) and sheet().verdict("peak_pressure").passed


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [
        ({"thread_pitch": 0.05}, "catalogue_thread"),
        ({"thread_diameter": 9}, "catalogue_thread"),
        ({"thread_diameter": 10, "thread_pitch": 1.5}, "catalogue_thread"),
        ({"nut_face_diameter": 25}, "catalogue_thread"),
        (catalogue.thread("M16"), "stud_holes_fit"),
        ({"stud_count": 500}, "stud_count_range"),
        ({"stud_count": 16}, "washers_fit"),
        ({"stud_circle_diameter": 178}, "stud_holes_fit"),
        ({"stud_hole_depth": 25}, "studs_seated"),
        ({"lug_count": 20}, "lugs_fit"),
        ({"stop_diameter": 185}, "spring_on_stops"),
        ({"spring_outer_diameter": 200}, "stops_hold"),
        ({"spring_cone_height": 1400}, "shallow_cone"),
        ({"lining_outer_diameter": 250}, "linings_fit"),
        ({"friction_pairs": 3}, "paired_faces"),
        ({"relief_spring_mean_diameter": 45}, "springs_clear_stops"),
        ({"relief_spring_free_length": 1000}, "relief_spring_shape"),
        ({"latch_spring_mean_diameter": 40}, "latch_fits"),
        ({"static_friction": 3}, "static_friction_range"),
        ({"required_stud_safety": 0.1}, "required_stud_safety_range"),
        ({"stud_yield_strength": 5000}, "stud_yield_strength_range"),
    ],
)
def test_an_absurd_design_computes_but_does_not_pass(inputs, rule):
    design = sheet(**REPAIRED | inputs)
    assert rule in design.failures and not design.sweep().passes(*DESIGN_CHECKS)
    if inputs.keys() <= set(tasks.design.free):
        reply = tasks.design.check(**tasks.design.answer | inputs)
        assert reply.right is False and sheet.model.fits[rule].message in reply.message


def test_every_input_can_be_swept_alone():
    design = sheet(**REPAIRED)
    for name, value in design.inputs.items():
        assert design.sweep(**{name: [value, value]}).passes(*DESIGN_CHECKS).all(), name


def test_the_extreme_designs_that_pass_could_be_built():
    plausible = {
        "lining_outer_diameter": (150, 182),
        "spring_thickness": (3.8, 7),
        "spring_cone_height": (2.5, 7.5),
        "stud_count": (6, 16),
        "stud_circle_diameter": (135, 165),
        "relief_spring_wire_diameter": (5, 10),
        "relief_spring_mean_diameter": (20, 40),
        "relief_spring_active_coils": (2, 6),
        "relief_spring_free_length": (30, 60),
    }
    searches = [(sheet(**REPAIRED), tasks.design.free), (sheet(**REPAIRED), list(plausible)[1:])]
    for start, free in (*searches, *((key, list(plausible)) for key in keys(4))):
        for name, ends in extreme_designs(start, free, DESIGN_CHECKS).items():
            low, high = plausible.get(name, (0.999 * start[name], 1.001 * start[name]))
            assert all(low <= design[name] <= high and failed(design) == [] for design in ends), name


def test_the_printed_repair_serves_few_students():
    replies = [homework("prague", f"S{number}").design(**tasks.design.answer) for number in range(40)]
    assert sum(reply.right for reply in replies) <= 10
