"""The overload clutch: a second calculation, the errata, the repair, and what the notebook claims."""

import math
import random

import numpy as np
import pytest
from scipy.optimize import brentq

from clutchlab import InputError
from clutchlab.exercises.prague import REPAIRED, catalogue, figures, sheet, tasks
from clutchlab.exercises.prague.worksheet import DESIGN_CHECKS
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.files import read_table
from clutchlab.worksheet import Undefined


def recompute(g):
    """The thesis's equations in its own units, N and mm, with none of the package's formulas."""
    pi, r, torque, pressure = math.pi, {}, 1e3 * g.slip_torque, g.allowed_flank_pressure
    r["low_speed_power"] = g.slip_torque * g.low_speed * pi / 30
    r["high_speed_power"] = g.slip_torque * g.high_speed * pi / 30
    big, small = g.pto_major_diameter, g.pto_minor_diameter
    r["shaft_shear"] = 16 * torque / (pi * small**3)
    r["required_yield_strength"] = 3**0.5 * g.shaft_safety * r["shaft_shear"]
    r["pto_contact_width"] = width = g.pto_spline_count * (big - small) / 2 * g.pto_contact_factor
    r["required_pto_length"] = 4 * torque / (width * (big + small) * pressure) + g.retaining_groove_width
    per_length = g.drum_yield_strength * g.weld_factor / g.weld_safety * g.weld_leg * 2**0.5 / 2
    r["required_weld_diameter"] = (2 * torque / (pi * per_length)) ** 0.5
    r["required_weld_length"] = 2 * torque / (per_length * g.weld_diameter)
    big, small = g.lining_outer_diameter, g.lining_inner_diameter
    r["largest_lining_diameter"] = 6e4 * g.allowed_sliding_speed / (pi * g.high_speed)
    r["clamp_force"] = clamp = 4 * torque / ((big + small) * g.friction_pairs * g.static_friction)
    r["lining_pressure"] = 4 * clamp / (pi * (big**2 - small**2))
    r["sliding_torque"] = g.slip_torque * g.sliding_friction / g.static_friction
    big, small = g.lug_major_diameter, g.lug_minor_diameter
    width = g.lug_count * (big - small) / 2 * g.lug_contact_factor
    r["required_lug_length"] = 2 * torque / (width * (big + small) * pressure)
    r["required_lug_width"] = torque / (small * g.lug_length * g.allowed_lug_shear * g.lug_count)
    ratio, t, h = g.spring_outer_diameter / g.spring_inner_diameter, g.spring_thickness, g.spring_cone_height
    shape = (1 - 1 / ratio) ** 2 / pi / ((ratio + 1) / (ratio - 1) - 2 / math.log(ratio))
    scale = 4 * g.elastic_modulus / (1 - g.poisson_ratio**2) * t**4 / (shape * g.spring_outer_diameter**2)
    r["spring_flat_force"] = scale * h / t
    r["spring_working_limit"] = scale * 0.75 * h / t * (0.25 * 0.625 * (h / t) ** 2 + 1)
    r["stud_force"] = force = r["spring_working_limit"] / g.stud_count
    r["required_core_diameter"] = (4 * force * g.required_stud_safety / (pi * g.stud_yield_strength)) ** 0.5
    d, pitch = g.thread_diameter, g.thread_pitch
    d_2, d_3 = d - 0.649519 * pitch, d - 1.226869 * pitch
    lead = math.atan(pitch / (pi * d_2))
    rubbing = math.atan(g.thread_friction / math.cos(math.atan(math.cos(lead) / 3**0.5)))
    r["thread_torque"] = force * d_2 / 2 * math.tan(lead + rubbing)
    shear, tension = 16 * r["thread_torque"] / (pi * d_3**3), 4 * force / (pi * d_3**2)
    r["stud_torsion_safety"] = g.stud_yield_strength / 3**0.5 / shear
    r["stud_safety"] = g.stud_yield_strength / math.hypot(tension, 2 * shear)
    r["thread_pressure"] = 4 * force * pitch / (d * pi * (d**2 - d_3**2))
    lever = g.nut_friction * (g.washer_bore + g.nut_face_diameter) / 4 + d_2 / 2 * math.tan(lead + rubbing)
    r["assembly_nut_torque"] = force * lever / 1e3
    r["release_nut_torque"] = clamp / g.stud_count * lever / 1e3
    r["set_slip_torque"] = g.slip_torque / clamp * max(clamp - g.stud_count * 1e3 * g.nut_torque / lever, 0)
    for name, load in (("relief_spring", force), ("latch_spring", g.latch_spring_force)):
        mean, wire = g[f"{name}_mean_diameter"], g[f"{name}_wire_diameter"]
        trial = 2 * (mean * load * 3**0.5 / (pi * g.wire_tensile_strength)) ** (1 / 3)
        r[f"{name}_required_wire_diameter"] = trial * ((mean + 0.2 * trial) / (mean - trial)) ** (1 / 3)
        one_coil = g.wire_shear_modulus * wire**4 / (8 * mean**3)
        r[f"{name}_required_coils"] = one_coil * g[f"{name}_target_travel"] / load
        r[f"{name}_loaded_length"] = g[f"{name}_free_length"] - load * g[f"{name}_active_coils"] / one_coil
        r[f"{name}_shear"] = (mean + 0.2 * wire) / (mean - wire) * 8 * load * mean / (pi * wire**3)
    return r


def test_other_inputs_agree_with_a_second_calculation():
    generator, compared = random.Random(2023), 0
    while compared < 60:
        inputs = {
            name: generator.randint(2, 8) if given.whole else given.default * generator.uniform(0.8, 1.2)
            for name, given in sheet.model.givens.items()
        }
        try:
            design = sheet(**inputs)
        except InputError:
            continue
        compared += 1
        for name, value in recompute(design).items():
            assert design[name] == pytest.approx(value, rel=1e-5, abs=1e-3), name


def test_each_cause_gives_the_printed_number():
    d = sheet()
    wrong_tresca = d.assuming(stud_equivalent_stress=math.sqrt(d.stud_tension**2 + 2 * d.stud_shear**2))
    wrong_sign = d.assuming(
        relief_spring_correction=(d.relief_spring_index + 0.2) / (d.relief_spring_index + 1),
        latch_spring_correction=(d.latch_spring_index + 0.2) / (d.latch_spring_index + 1),
    )
    causes = {
        "P1": d.assuming(lug_torque=d.slip_torque),
        "P2": d.changed(thread_friction=0.15),
        "P3": wrong_tresca,
        "P4": wrong_sign,
        "P5": wrong_sign,
    }
    slips = [row for row in read_table("published/prague.csv") if row["erratum"]]
    assert len(slips) == 8
    for row in slips:
        assert causes[row["erratum"]][row["name"]] == pytest.approx(row["printed"], rel=2e-3), row


def test_the_published_design_fails_two_checks_and_the_repaired_one_none():
    assert sheet().failures == ["stud_strength", "relief_spring_shear"]
    repaired = sheet(**REPAIRED)
    assert repaired.passed and not repaired.warnings
    assert repaired.lever_slip_torque == pytest.approx(800, abs=1)
    # That goal holds the studs to the thesis's force. The repair's are checked for the larger force of assembly.
    assert [goal for goal in sheet.model.goals if not repaired.verdict(goal).passed] == ["full_release"]
    assert repaired.release_stud_force < repaired.assembly_stud_force and "full_release" not in DESIGN_CHECKS


def test_a_nut_torque_past_full_release_gives_zero_never_less():
    release = sheet().release_nut_torque
    assert sheet(nut_torque=0).set_slip_torque == pytest.approx(1200)
    assert [sheet(nut_torque=share * release).set_slip_torque for share in (1.0001, 2, 1e6)] == [0, 0, 0]
    sweep = sheet.sweep(nut_torque=np.linspace(0, 40, 81)[:, None], lining_wear=np.linspace(0, 6, 25))
    for name in ("set_slip_torque", "lever_slip_torque", "worn_slip_torque", "worn_set_slip_torque"):
        assert sweep[name].count() == sweep[name].size and sweep[name].min() == 0


def test_the_disc_spring_gives_the_makers_table():
    forces = spring_of(sheet(), "spring_thickness", "spring_cone_height").force(5.1e-3 * np.array([0.25, 0.5, 0.75, 1]))
    assert forces == pytest.approx([16558, 28552, 37502, 44930], abs=0.6)  # The thesis copies the second as 28 522.


def test_the_installed_deflection_is_the_first_root_for_every_shape_of_spring():
    generator, outcomes = random.Random(5), set()
    for _ in range(200):
        design = sheet(spring_thickness=generator.uniform(2.5, 7), spring_cone_height=generator.uniform(2, 12))
        spring = spring_of(design, "spring_thickness", "spring_cone_height")
        travel = np.linspace(0, spring.height, 2001)
        enough = spring.force(travel) >= design.clamp_force
        outcomes.add((enough.any(), design.cubic_b**2 < design.cubic_a**3))
        if enough.any():
            root = brentq(lambda s: spring.force(s) - design.clamp_force, 0, travel[enough.argmax()])  # noqa: B023
            assert design.si("installed_deflection") == pytest.approx(root, rel=1e-7)
        else:
            assert isinstance(design.installed_deflection, Undefined) and isinstance(design.worn_slip_torque, Undefined)
    assert len(outcomes) == 3


def test_what_the_notebook_says_of_studs_linings_and_wear():
    assert sheet(thread_friction=0.17).verdict("stud_strength").passed and sheet(stud_count=5).stud_safety > 2.5
    assert not sheet(thread_friction=0.18).verdict("stud_strength").passed
    bores = np.linspace(20, 140, 1201)
    assert bores[sheet.sweep(lining_inner_diameter=bores).lining_pressure.argmin()] == pytest.approx(170 / 3, abs=0.1)
    softer = sheet(spring_thickness=4.8, spring_cone_height=6.2)
    assert (1200 - softer.worn_slip_torque) / (1200 - sheet().worn_slip_torque) == pytest.approx(0.5, abs=0.1)
    assert sheet().relief_spring_shear * 1.83 / 1.96 > sheet().allowed_wire_shear


def test_four_studs_cannot_be_repaired():
    wire, mean, circle = np.meshgrid(np.arange(6, 14, 0.1), np.arange(16, 60, 0.5), np.arange(100, 180, 2))
    sweep = sheet.sweep(relief_spring_wire_diameter=wire, relief_spring_mean_diameter=mean, stud_circle_diameter=circle)
    assert sweep.passes("relief_spring_shear", "coilable").any()
    assert not sweep.passes("relief_spring_shear", "coilable", "fits_width").any()
    assert tasks.design.check(**tasks.design.answer, **catalogue.thread("M10")).right


def test_the_tasks_on_the_assumptions():
    assert sheet(slip_torque=tasks.advised_torque.answer()).low_speed_power == pytest.approx(65e3)
    assert tasks.contact_pressure.answer() == pytest.approx(94.1, abs=0.05)
    wire = tasks.coilable_wire.answer()
    coiled = sheet(relief_spring_wire_diameter=wire, relief_spring_mean_diameter=4 * wire)
    assert coiled.verdict("relief_spring_shear").utilisation == pytest.approx(1)
    assert sheet(nut_torque=tasks.nut_setting.answer()).set_slip_torque == pytest.approx(800)
    hunts = (tasks.hunt_lug, tasks.hunt_friction, tasks.hunt_tresca, tasks.hunt_latch)
    assert all(task.check(number).right for task, number in zip(hunts, (1200, 0.15, 2, 32), strict=True))


def test_the_setting_chart_and_its_band_are_the_worksheets():
    design = sheet(**REPAIRED)
    chart = figures.setting(design, scatter=0.05).panels[1]
    nut = np.linspace(0, 20, 41)
    drawn = np.interp(nut, *chart.curve("free slip").T)
    np.testing.assert_allclose(drawn, design.sweep(nut_torque=nut).lever_slip_torque, atol=1e-9)
    slick, dry = (design.changed(thread_friction=friction) for friction in (0.2, 0.3))
    assert chart.marks[0].points[1:, 0] == pytest.approx([slick.lever_release_nut_torque, dry.lever_release_nut_torque])
    assert chart.curve("thesis")[-1] == pytest.approx([design.release_nut_torque, 0])
    assert slick.lever_slip_torque < design.lever_slip_torque < dry.lever_slip_torque


def test_recalibration_recovers_a_clutch_whose_friction_has_changed():
    real = sheet(thread_friction=0.13, nut_friction=0.15)
    chart = figures.calibration(free_slip=real.lever_release_nut_torque, wanted=450).panels[0]
    ((nut, _),) = chart.curve("tighten to")
    assert real.changed(nut_torque=nut).lever_slip_torque == pytest.approx(450)


def test_the_plotted_criteria_and_wear():
    limits = figures.studs().panels[1]
    for name, weight in (("Tresca", 4), ("von Mises", 3)):
        normal, shear = limits.curve(name).T
        np.testing.assert_allclose(np.sqrt(normal**2 + weight * shear**2), 1080 / 2.5)
    worn, torque = figures.wear().panels[1].curve("nuts slack").T
    assert torque[0] == pytest.approx(1200) and (np.diff(torque) <= 0).all()
    assert ((torque == 0) == (worn >= sheet().installed_deflection)).all()


def test_the_catalogue():
    assert [catalogue.pick_pto(power, 1000) for power in (110, 111, "0,2 MW", 301)] == [1, 2, 3, None]
    assert sheet(**catalogue.thread(" m8")).inputs == sheet().inputs
    for call, words in (
        (lambda: catalogue.pick_pto(50, 750), "540, 1000, 1300"),
        (lambda: catalogue.pick_pto(-5, 540), "more than 0"),
        (lambda: catalogue.thread("M9"), "M9"),
        (lambda: sheet(thread_pitch=7), "core"),
        (lambda: sheet(relief_spring_wire_diameter=18), "relief_spring_mean_diameter"),
    ):
        with pytest.raises(InputError, match=words):
            call()


def test_the_design_hint_leads_to_a_design():
    design = sheet(spring_thickness=4.8, spring_cone_height=6.2, stud_count=10, relief_spring_wire_diameter=5)
    design = design.changed(relief_spring_mean_diameter=20)
    for steps, check in [
        ({"relief_spring_wire_diameter": 0.25, "relief_spring_mean_diameter": 1}, "assembly_spring_shear"),
        ({"stud_circle_diameter": -1}, "fits_width"),
    ] * 4 + [({"relief_spring_active_coils": -0.5}, check) for check in ("assembly_spring_solid", "quick_setting")]:
        while not design.verdict(check).passed:
            design = design.changed(**{name: design[name] + step for name, step in steps.items()})
    assert tasks.design.check(design).right
