"""The worksheet against the thesis's equations written out again in plain Python, and against its slips."""

import csv
import math
import random
from math import log, log10, pi, sqrt
from pathlib import Path
from types import SimpleNamespace

import pytest

from clutchlab import InputError
from clutchlab.exercises.rijeka import REPAIRED, SIMPLE_REPAIR, sheet, tasks
from clutchlab.files import read_table
from clutchlab.worksheet import Undefined

REFERENCE = list(csv.DictReader((Path(__file__).parents[1] / "reference/rijeka.csv").read_text("utf-8").splitlines()))
INPUTS = {row["name"]: float(row["value"]) for row in REFERENCE if row["role"] == "input"}
RESULTS = [row["name"] for row in REFERENCE if row["role"] == "result"]
COUNTS = {"wheel_count": (8, 18), "friction_pairs": (2, 6), "spline_count": (6, 10), "rivet_count": (4, 9)}
PRINTED = {row["name"]: row["printed"] for row in read_table("published/rijeka.csv")}


def drive(q):
    slope, speed, ratio = math.atan(q.grade / 100), q.speed / 3.6, q.axle_ratio * q.gear_ratio
    q.tyre_load, q.slope_angle = q.gross_mass / q.wheel_count, math.degrees(slope)
    q.rolling_resistance = 9.81 * q.gross_mass * q.rolling_coefficient * math.cos(slope)
    q.air_resistance = q.air_density * (speed + q.headwind) ** 2 * q.drag_coefficient * q.frontal_area / 2
    q.grade_resistance = 9.81 * q.gross_mass * math.sin(slope)
    q.tractive_force = q.rolling_resistance + q.air_resistance + q.grade_resistance
    q.wheel_power = q.tractive_force * speed / 1e3
    axle = q.differential_efficiency * q.hub_efficiency
    q.required_power = q.wheel_power / (q.gearbox_efficiency * q.propshaft_efficiency * axle)
    q.working_torque = q.tractive_force * q.tyre_radius / 1e3 / ratio
    q.torque_reserve, q.angular_speed = q.engine_torque / q.working_torque, q.engine_speed * pi / 30
    q.acceleration_torque = q.acceleration_torque_ratio * q.working_torque
    q.wheel_acceleration_torque = q.launch_torque_share * q.engine_torque * ratio
    q.vehicle_inertia = q.wheel_acceleration_torque / q.wheel_acceleration
    q.reduced_inertia = q.vehicle_inertia / ratio**2
    q.slip_time = q.reduced_inertia * q.angular_speed / q.acceleration_torque


def plates(q):
    capacity, rubbing = q.plate_density * q.plate_specific_heat, q.pack_friction * q.guide_friction
    penalty = (q.acceleration_torque_ratio + 1) / (2 * sqrt(q.acceleration_torque_ratio))
    q.thermal_diffusivity = 1e6 * q.plate_conductivity / capacity
    q.limit_thickness = sqrt(9 * pi * q.thermal_diffusivity * q.slip_time / 32)
    q.required_plate_thickness = 1.2 * q.limit_thickness
    q.allowed_heat_factor = 0.4 * q.single_engagement_factor / 1.03**2
    q.acceleration_work = q.reduced_inertia * q.angular_speed**2 / 2
    q.friction_power = q.working_torque * q.angular_speed / 2
    q.minimum_area = 2 * sqrt(q.acceleration_work * q.friction_power / q.allowed_heat_factor)
    q.required_area = q.minimum_area * penalty
    q.effective_pairs = sum(((1 - rubbing) / (1 + rubbing)) ** k for k in range(round(q.friction_pairs)))
    q.required_pair_area = q.required_area / q.effective_pairs
    q.pair_area = (q.lining_outer_diameter**2 - q.lining_inner_diameter**2) * pi / 4
    q.effective_area = q.pair_area * q.effective_pairs
    q.area_reserve, q.pair_heat_capacity = q.effective_area / q.minimum_area, capacity * q.plate_thickness / 2e3
    q.reference_engagement_rate = 7200 * q.heat_transfer_coefficient / q.pair_heat_capacity
    q.fourier_number = k = q.thermal_diffusivity * q.slip_time / q.plate_thickness**2
    top = sqrt(32 / (9 * pi) * q.reduced_inertia * q.angular_speed**3 * q.working_torque)
    q.least_temperature_rise = top / (sqrt(q.plate_conductivity * capacity) * q.effective_area / 1e6)
    q.thick_plate_temperature_rise = q.least_temperature_rise * penalty
    correction = 3 * sqrt(2 * pi) / 8 * (k**1.9 + 0.15) / k**1.4 if k > 0.65 else 1
    q.temperature_rise = q.thick_plate_temperature_rise * correction
    left = 1 - q.temperature_rise / (q.allowed_temperature - q.ambient_temperature)
    q.allowed_engagement_rate = -q.reference_engagement_rate / log(left) if left > 0 else math.nan


def shaft(q):
    minor, major, discs = q.spline_minor_diameter, q.spline_major_diameter, q.friction_pairs / 2
    q.clutch_torque, q.allowed_shaft_shear = 2 * q.working_torque, q.pulsating_torsion_strength / q.shaft_sizing_safety
    q.required_shaft_diameter = (16e3 * q.working_torque / (pi * q.allowed_shaft_shear)) ** (1 / 3)
    q.spline_force, q.flank_height = 4e3 * q.clutch_torque / (minor + major), (major - minor) / 2
    flanks = q.flank_height * q.hub_length * q.spline_count
    q.flank_pressure = q.application_factor * q.spline_force * q.load_sharing_factor / flanks
    q.required_yield_strength, q.bearing_load = q.flank_safety * q.flank_pressure, discs * q.disc_mass * 9.81
    q.bearing_life = (q.bearing_rating / q.bearing_load) ** (10 / 3) * 1e6 / (60 * q.engine_speed)
    q.required_spline_length = discs * q.hub_length + (discs - 1) * q.plate_thickness
    q.tensile_strength = q.technology_factor * q.nominal_tensile_strength
    q.size_factor = 1 - 0.2 * log10(minor / 7.5) / log10(20)
    q.roughness_factor = 0.575 * (1 - 0.22 * log10(q.roughness) * (log10(q.tensile_strength / 20) - 1)) + 0.425
    q.design_factor = (q.notch_factor / q.size_factor + 1 / q.roughness_factor - 1) / q.hardening_factor
    notched = q.technology_factor * q.reversed_torsion_strength / q.design_factor
    q.mean_stress_sensitivity = notched / (2 * q.tensile_strength - notched)
    teeth = q.spline_width * q.spline_count * (major - minor) * (major + minor) ** 2
    q.torsion_modulus = (pi * minor**4 + teeth) / (16 * major)
    q.equivalent_torque = q.application_factor * q.clutch_torque
    q.shaft_shear = 1e3 * q.equivalent_torque / q.torsion_modulus
    q.fatigue_amplitude = notched / (1 + q.mean_stress_sensitivity)
    q.fatigue_safety = q.fatigue_amplitude / (q.shaft_shear / 2)


def spring(q):
    ratio, elastic = q.spring_outer_diameter / q.spring_inner_diameter, 4 * q.spring_modulus / (1 - q.poisson_ratio**2)
    q.spring_shape_factor = ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / log(ratio)) / pi
    sizes = q.spring_thickness**3 * q.spring_cone_height / q.spring_outer_diameter**2
    q.spring_flat_force = elastic / q.spring_shape_factor * sizes
    radius = (q.lining_outer_diameter + q.lining_inner_diameter) / 4e3
    q.required_clamp_force = q.clutch_torque / (radius * q.lining_friction * q.effective_pairs)
    q.required_rivet_count = q.spring_flat_force / (q.rivet_diameter**2 * pi / 4 * q.allowed_rivet_stress)


def assert_agrees(changes):
    plain, design = SimpleNamespace(**INPUTS | changes), sheet(**changes)
    for stage in (drive, plates, shaft, spring):
        stage(plain)
    for name in RESULTS:
        assert design[name] == pytest.approx(getattr(plain, name), rel=1e-9, nan_ok=True), (name, changes)


def test_each_input_changed_alone():
    for name, default in INPUTS.items():
        spread = 1.02 if name.endswith(("efficiency", "minor_diameter", "major_diameter")) else 1.5
        for value in COUNTS.get(name, (default / spread, default * spread)):
            assert_agrees({name: value})


def test_all_inputs_changed_together():
    generator = random.Random(2023)
    for _ in range(30):
        changes = {name: value * generator.uniform(0.8, 1.02) for name, value in INPUTS.items()}
        changes["spline_major_diameter"] = changes["spline_minor_diameter"] + generator.uniform(3, 10)
        assert_agrees(changes | {name: generator.choice(values) for name, values in COUNTS.items()})


@pytest.mark.parametrize("name", ["grade", "speed", "headwind", "guide_friction", "rolling_coefficient"])
def test_an_input_that_may_be_zero(name):
    assert_agrees({name: 0})


def test_the_published_design_fails_two_checks_and_the_repairs_do_what_they_claim():
    assert sheet().failures == ["gearbox_torque", "clamp_force"]
    simple, full = sheet(**SIMPLE_REPAIR), sheet(**REPAIRED)
    assert simple.passed and not simple.verdict("ring_clamp_force").passed
    assert sheet().verdict("half_plate_rate").passed
    assert full.passed and not full.warnings
    # These two are the demands of the task on the plate pack.
    assert [name for name in sheet.model.goals if not full.verdict(name).passed] == ["housing_room", "light_pack"]


def test_each_cause_gives_the_printed_number():
    thesis = sheet()
    subtracted = (pi * 52**4 - 10 * 8 * 6 * 110**2) / (16 * 58)
    slips = [
        (thesis.assuming(thermal_diffusivity=14.5), ["limit_thickness", "required_plate_thickness"]),
        (thesis.assuming(reference_engagement_rate=5, temperature_rise=255 - 105.5), ["allowed_engagement_rate"]),
        (thesis.assuming(torsion_modulus=subtracted), ["torsion_modulus", "shaft_shear", "fatigue_safety"]),
        (thesis.changed(spring_thickness=4), ["spring_flat_force", "required_rivet_count"]),
    ]
    for design, names in slips:
        for name in names:
            assert design[name] == pytest.approx(PRINTED[name], rel=2e-3), name
    assert tasks.hunt_thickness.check("14,5 mm^2/s").right and tasks.hunt_spring.check(4).right
    assert tasks.hunt_rate.check(105.5 / 255).right


@pytest.mark.parametrize(
    ("task", "answer"),
    [
        ("losses", "1349 Nm"), ("road_speed", "2319 1/min"), ("wheel_inertia", "9900 kg m^2"), ("heat_factor", 12.5),
        ("both_faces", "7.71 /h"), ("inner_plate", "120 K"), ("full_torque", "63,6 mm"), ("ring_force", "18.4 kN"),
    ],
)  # fmt: skip
def test_the_questioned_assumptions_have_the_answers_worked_out_separately(task, answer):
    assert getattr(tasks, task).check(answer).right


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"engine_speed": 2000}, "overheats"),
        ({"allowed_temperature": 100}, "overheats"),
        ({"grade": -10}, "rolls away"),
        ({"pack_friction": 1, "guide_friction": 1.2}, "jam"),
    ],
)
def test_a_rate_that_does_not_exist_is_undefined_and_fails(changes, reason):
    design = sheet(**changes)
    assert isinstance(design.allowed_engagement_rate, Undefined) and reason in design.allowed_engagement_rate.reason
    assert "engagement_rate" in design.failures and "nan" not in repr(design.checks()).lower().split()
    assert design.spring_flat_force == sheet().spring_flat_force


def test_a_tailwind_faster_than_the_truck_pushes_it():
    assert sheet(speed=0, headwind=-10).air_resistance == pytest.approx(-sheet(speed=0).air_resistance)


@pytest.mark.parametrize(
    "changes",
    [{"lining_inner_diameter": 300}, {"spline_width": 25}, {"friction_pairs": 2.5}, {"ambient_temperature": 310}],
)
def test_an_impossible_clutch_is_refused_by_name(changes):
    with pytest.raises(InputError, match=next(iter(changes))):
        sheet(**changes)
