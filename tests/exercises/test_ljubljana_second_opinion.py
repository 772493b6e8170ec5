"""The model answers against what all five lessons teach, from the equations in mm, N and MPa; and the rules of fit."""

from math import log, pi, radians, tan

import numpy as np
import pytest
from workbook import extreme_designs

from clutchlab import exercises, homework
from clutchlab.assessment.brief import solve
from clutchlab.exercises.ljubljana import REPAIRED, driving, figures, sheet, tasks
from clutchlab.exercises.ljubljana.lab import Analysis, Bench, lab_report

ASSIGNMENT = exercises.load_assignment("ljubljana")


def launch_work(d, slope):
    """In joules, for a constant torque and engine speed."""
    ratio, radius, mass = d["axle_ratio"] * d["gear_ratio"], d["tyre_radius"] / 1e3, d["vehicle_mass"]
    load = (d["rolling_coefficient"] + tan(radians(slope))) * mass * 9.81 * radius / ratio
    speed, torque = d["launch_speed_ratio"] * d["peak_torque_speed"] * pi / 30, d["engine_torque"]
    assert d["driveline_efficiency"] * torque > load
    return mass * (radius / ratio * speed) ** 2 / 2 * torque / (0.95 * torque - load)


def lining_faults(d):
    outer, inner, force, mu = (d[n] for n in (*tasks.design.free[:3], "lining_friction"))
    area, torque = pi * (outer**2 - inner**2), mu * force * (outer + inner) / 1e3
    speed, work = d["launch_speed_ratio"] * d["peak_torque_speed"] * pi / 30, launch_work(d, d["slope_angle"])
    thickness, per_volume = d["plate_thickness"] / 1e3, d["plate_density"] * d["plate_specific_heat"]
    mean_rise = 1e6 * work / (2 * area) / (per_volume * thickness)
    # A plate of cast iron under its first and greatest heat flux: its face never leads its mean by more than this.
    face_lead = 1e6 * d["engine_torque"] * speed / (2 * area) * thickness / (3 * 48)
    room = d["allowed_temperature"] - d["initial_temperature"]
    # Five hill starts an hour, with the heat transfer of notebook 1.
    kept = np.exp(-2 * 11 / (per_volume * thickness) * 3600 / 5)
    life = 2 * area * d["rivet_depth"] / (d["wear_rate"] * launch_work(d, 0) / 3.6e6)
    holds = {
        "service factor": max(1.2, d["service_factor"]) <= torque / d["engine_torque"] <= 1.75,
        "lowest friction": torque * (1 - 0.05 / mu) >= d["engine_torque"],
        "peak pressure": force / (2 * pi * inner * (outer - inner)) <= 1,
        "sliding speed": speed * outer / 1e3 <= 20,
        "radius ratio": 0.45 <= inner / outer <= 0.8,
        "specific work": work / (2 * area) <= 4,
        # The table allows 3 to 6 W/mm²: the low end for the launch, and the top for a pedal that is let go.
        "specific power": d["engine_torque"] * speed / (2 * area) <= 3 and torque * speed / (2 * area) <= 6,
        "face temperature": mean_rise + face_lead <= room,
        "repeated launches": mean_rise / (1 - kept) <= room,
        "life": life >= d["required_life"],
    }
    return [name for name, passed in holds.items() if not passed]


def test_the_repair_and_the_tasks_answer_pass_every_check_on_a_lining():
    assert lining_faults(sheet(**REPAIRED).inputs) == []
    assert lining_faults(tasks.design.check(**tasks.design.answer).design.inputs) == []
    assert {"service factor", "sliding speed", "specific work"} <= set(lining_faults(sheet().inputs))


def test_with_the_yugos_own_gear_no_lining_has_both_the_area_and_the_sliding_speed():
    outer = 20 / (2400 * pi / 30) * 1e3
    assert launch_work(sheet().inputs, 12) / (2 * pi * outer**2 * (1 - 0.45**2)) > 4


@pytest.mark.parametrize("number", range(30))
def test_the_keys_designs_pass_every_check_on_a_lining(number):
    variant = ASSIGNMENT.variant(f"s{number}")
    assert lining_faults(variant.inputs | solve(ASSIGNMENT.brief, variant)) == []


def test_the_repaired_spring_suits_its_lining_and_lasts_from_new_to_worn():
    d = sheet(**REPAIRED).inputs
    rim, bore, t, h = (d[name] for name in ("outer_diameter", "inner_diameter", "thickness", "cone_height"))
    ratio = rim / bore
    k1 = ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / log(ratio)) / pi
    k2, k3 = 6 / pi * ((ratio - 1) / log(ratio) - 1) / log(ratio), 3 / pi * (ratio - 1) / log(ratio)
    c, lever = 4 * 206_000 / (0.91 * k1 * rim**2), (rim - bore) / (d["ridge_diameter"] - d["clamp_pivot_diameter"])

    def tension(s):
        stretch = h - s / 2
        return c * s * (k3 * t - k2 * stretch), c * s * ((2 * k3 - k2) * stretch + k3 * t) / ratio

    assert d["lining_inner_radius"] < d["ridge_diameter"] / 2 <= d["lining_outer_radius"]
    assert max(tension(h + ((h**2 - 2 * t**2) / 3) ** 0.5)) <= 1500
    for wear in np.linspace(0, 2 * d["rivet_depth"], 17):
        s = lever * (d["installed_travel"] - wear + np.linspace(0, d["plate_lift"], 30))
        force = 0.96 * lever * c * t * s * ((h - s) * (h - s / 2) + t**2)
        torque = 0.4 * force[0] * (d["lining_outer_radius"] + d["lining_inner_radius"]) / 1e3
        assert force[0] >= d["clamp_force"] and 1.5 <= torque / 67.05 <= 1.75 and force.min() > 0
        assert (3 * c * t * s / pi).max() <= 1400 and (c * s * (k2 * (h - s / 2) + k3 * t)).max() <= 2600
        for stress in tension(s):
            assert stress.max() <= 1250 / 1.3 and np.ptp(stress) <= (710 - 0.33 * max(stress.min(), 0)) / 1.3
            assert stress.max() - 4 * stress.min() / 7 <= 820


def test_the_repaired_yugo_gets_away_in_the_simulation_with_a_lighter_pedal():
    repaired = sheet(**REPAIRED)
    run = driving.drive(repaired, bite=95)
    assert run.outcome == "locked" and run.stall_time is None
    assert run.friction_work[-1] / (2 * pi * (79**2 - 48**2)) <= 4
    assert repaired.release_force < sheet().release_force and not repaired.warnings


@pytest.mark.parametrize("student", [None, "s1", "s2", "s3"])
def test_the_extreme_designs_that_pass_are_all_car_clutches(student):
    if student:
        variant = ASSIGNMENT.variant(student)
        start = variant.changed(**solve(ASSIGNMENT.brief, variant))
    else:
        start = tasks.design.check(**tasks.design.answer).design
    sensible = {
        "lining_outer_radius": (55, 87),
        "lining_inner_radius": (40, 70),
        "clamp_force": (1700, 5500),
        "gear_ratio": (3, 4.2),
    }
    for name, (least, most) in extreme_designs(start, list(sensible), tasks.design.checks).items():
        assert sensible[name][0] <= least[name] < most[name] <= sensible[name][1], name


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"ridge_diameter": 190}, "ridge_on_spring"),
        ({"release_pivot_diameter": 90}, "pivots_on_ring"),
        ({"cone_height": 12}, "shallow_cone"),
        ({"installed_travel": 9}, "spring_not_inverted"),
        ({"finger_root_width": 25}, "finger_roots_fit"),
        ({"finger_tip_width": 6}, "finger_tips_fit"),
        ({"lining_inner_radius": 89}, "lining_has_width"),
        ({"rivet_depth": 3}, "rivets_hold_lining"),
        ({"friction_pairs": 3}, "whole_discs"),
        ({"friction_scatter": 0.4}, "scatter_below_friction"),
        ({"peak_power_speed": 3000}, "engine_speeds_in_order"),
        ({"engine_power": 400}, "power_suits_torque"),
        ({"service_factor": 0.9}, "service_factor_range"),
    ],
)
def test_a_design_that_cannot_be_built_computes_but_fails(changes, rule):
    design = sheet(**changes)
    assert rule in design.failures and not design.passed and design.worn_torque > 0


@pytest.mark.parametrize("name", sheet.model.givens)
def test_every_input_has_a_range(name):
    bounded = {"poisson_ratio": 0.5, "pivot_friction": 99, "driveline_efficiency": 0.01, "plate_heat_share": 1}
    absurd = (bounded | {"slope_angle": 89}).get(name, 1000 * sheet()[name])
    passes = sheet().sweep(**{name: [sheet()[name], absurd]}).passes("narrow_enough")
    assert list(passes) == [True, False]


def test_a_task_and_a_homework_name_the_broken_rule():
    assert "gear_ratio" in repr(tasks.design.check(**tasks.design.answer | {"gear_ratio": 400}))
    hw = homework("ljubljana", "s1")
    assert {"hub_radius", "service_factor_span"} <= hw.given.keys()
    assert "too narrow" in repr(hw.design(lining_outer_radius=70, lining_inner_radius=69))


def test_an_unusual_clutch_on_the_bench_is_analysed_with_a_doubt(tmp_path):
    bench = Bench()
    assert not bench.design().warnings and not Analysis(bench).design.warnings
    bench.enter(clamp_pivot_diameter=140, release_pivot_diameter=140, installed_travel=4.5)
    (doubt,) = [line for line in bench.caveats() if "pivot ring lies on the fingers" in line]
    analysis = Analysis(bench)
    assert "used as they are" in doubt and doubt in analysis.torque().notes and analysis.design.worn_torque > 0
    lab_report(bench, tmp_path / "report.html", name="A student")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "your clutch is unusual" in page and "Hub fits" not in page


def test_the_cars_free_body_has_its_weight_once_and_normal_forces():
    labels = [label.text for label in figures.car().panels[0].labels]
    assert labels.count("$m g$") == 1 and {"$N_1$", "$N_2$"} <= set(labels) and "$F_{grade}$" not in labels
