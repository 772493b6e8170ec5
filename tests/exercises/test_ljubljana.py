"""The worksheet, the simulation of a design, the plotted data, and what the lesson claims."""

import math
import random

import numpy as np
import pytest
from scipy.integrate import quad

from clutchlab import InputError, exercises
from clutchlab.elements.diaphragm import finger_shape_factor
from clutchlab.exercises.ljubljana import REPAIRED, catalogue, driving, figures, sheet
from clutchlab.exercises.ljubljana.lab import Bench
from clutchlab.exercises.ljubljana.worksheet import characteristic
from clutchlab.files import read_table
from clutchlab.worksheet import Undefined


@pytest.fixture(scope="module")
def alfa():
    return Bench().design()


def scattered(seed):
    draw = random.Random(seed).uniform
    return sheet(
        **{
            name: value * draw(0.95, 1.05)
            for name, value in sheet().inputs.items()
            if not sheet.model.givens[name].whole
        }
    )


@pytest.mark.parametrize("seed", range(8))
def test_it_agrees_with_the_handouts_equations_at_other_inputs(seed):
    d = scattered(seed)
    ro, ri, rd = d.lining_outer_radius / 1e3, d.lining_inner_radius / 1e3, d.tyre_radius / 1e3
    i, n, slope = d.axle_ratio * d.gear_ratio, d.launch_speed_ratio * d.peak_torque_speed, math.radians(d.slope_angle)
    weight, v, f0 = 9.81 * d.vehicle_mass, math.pi * n * rd / (30 * i), d.rolling_coefficient
    air = d.air_density * d.drag_coefficient * d.frontal_area * v**2 / 2
    bracket = 0.95 * i * d.engine_torque - (f0 + math.tan(slope)) * weight * rd
    work = 5.6 * weight * d.engine_torque * rd**2 * (n / 100) ** 2 / (i * bracket) if bracket > 0 else math.nan
    capacity = math.pi * (ro**2 - ri**2) * d.plate_thickness / 1e3 * d.plate_density * d.plate_specific_heat
    allowed = (d.allowed_temperature - d.initial_temperature) * capacity / d.plate_heat_share
    expected = {
        "new_torque": 4 * d.lining_friction * d.clamp_force * (ro**3 - ri**3) / 3 / (ro**2 - ri**2),
        "worn_torque": d.clamp_force * d.lining_friction * (ro + ri),
        "largest_torque": 2e6 * math.pi * d.allowed_lining_pressure * ri * d.lining_friction * (ro**2 - ri**2),
        "load_torque": (weight * (f0 * math.cos(slope) + math.sin(slope)) + air) * rd / (d.driveline_efficiency * i),
        "friction_work": work,
        "final_temperature": d.initial_temperature + work * d.plate_heat_share / capacity,
        "allowed_slip_time": allowed / (1000 * d.engine_power),
        "hill_launches": 2e6 * math.pi * (ro**2 - ri**2) * d.rivet_depth / (d.wear_rate * work / 3.6e6),
    }
    assert {name: d[name] for name in expected} == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("seed", range(8))
def test_plate_and_bearing_do_the_same_work_apart_from_the_fingers(seed):
    d = scattered(seed)
    stroke = np.linspace(0, 1.6 * d.cone_height, 4001)
    (x_plate, f_plate), (x_bearing, f_bearing) = (characteristic(d, side, stroke) for side in ("plate", "bearing"))
    in_fingers = d.finger_compliance / 1e3 * f_bearing[-1] ** 2 / 2
    assert np.trapezoid(f_bearing, x_bearing) - in_fingers == pytest.approx(np.trapezoid(f_plate, x_plate), rel=1e-6)
    assert f_plate[1:] / f_bearing[1:] == pytest.approx(d.lever_ratio)


def test_the_release_is_a_piece_of_the_bearings_curve():
    d = sheet()
    travel, force = characteristic(d, "bearing", d.released_deflection, 1)
    assert force == pytest.approx(d.release_force)
    assert travel - d.new_deflection / d.bearing_ratio == pytest.approx(d.release_travel)
    arms = (d.release_pivot_diameter - d.bearing_diameter) / (d.ridge_diameter - d.release_pivot_diameter)
    assert d.release_travel - d.finger_bending == pytest.approx(arms * d.plate_lift)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("taper", [1e-6, 0.2, 0.9, 0.998, 1, 1.5])
def test_a_fingers_bending_is_the_beam_integral(taper):
    integral = 3 * quad(lambda x: x**2 / (taper + (1 - taper) * x), 0, 1)[0]
    assert finger_shape_factor(taper) == pytest.approx(integral, rel=1e-5)


def test_at_twenty_degrees_the_work_is_undefined_and_the_rest_computes():
    steep = sheet(slope_angle=20)
    assert isinstance(steep.friction_work, Undefined) and "too steep" in steep.friction_work.reason
    assert steep.final_temperature.reason == steep.friction_work.reason
    assert steep.failures == ["launch", "temperature"] and steep.allowed_slip_time == sheet().allowed_slip_time
    assert sheet(slope_angle=steep.steepest_slope - 1e-3).friction_work > 1e7


def test_the_repaired_clutch_meets_every_check_and_goal():
    def failing(design):
        return [name for name in (*sheet.model.checks, *sheet.model.goals) if not design.verdict(name).passed]

    assert failing(sheet()) == ["not_too_strong", "sliding_speed", "specific_work_limit", "spring_force", "light_pedal"]
    assert failing(sheet(**REPAIRED)) == []


def test_the_data_are_in_the_worksheets_units():
    assert all((row["unit"] or "") == sheet.unit(row["name"]) for row in read_table("published/ljubljana-alfa.csv"))
    assert catalogue.lining("S-149")["wear_rate"] == pytest.approx(66.5 * 3.6)
    speeds, powers, torques = catalogue.alfa_engine()
    assert (len(speeds), powers.max(), torques.max()) == (26, 88, 144)
    with pytest.raises(InputError, match="G95"):
        catalogue.lining("G59")


@pytest.mark.parametrize("slope", [0, 6, 12, 13.2])
def test_the_simulation_matches_binder_and_goljar_under_their_assumptions(slope, alfa):
    for design in (sheet(slope_angle=slope), alfa.changed(slope_angle=slope)):
        run = driving.drive_as_binder_goljar(design)
        rounding = (100 * math.pi / 30) ** 2 / (2 * 9.81) / 5.6
        assert run.outcome == "locked" and run.energy_error < 1e-4
        assert run.friction_work[-1] == pytest.approx(rounding * design.friction_work, rel=1e-4)
        assert run.friction_work[-1] == pytest.approx(design.friction_work, rel=0.005)


def test_what_the_lesson_says_of_driving(alfa):
    assert driving.drive(alfa).friction_work[-1] > 1.4 * alfa.friction_work
    dragged = driving.drive(alfa.changed(slope_angle=6), bite=120)
    assert dragged.outcome == "locked" and dragged.engine_speed.min() < alfa.si("launch_speed") / 2
    bold = driving.drive(alfa, bite=120)
    assert bold.outcome == "locked" and bold.stall_time > bold.slip_time
    assert figures.launch(alfa, slope=12, bite=120).panels[0].curve("locked\nat 1.3 s,\nthen stalled").size
    standing = driving.drive(alfa, bite=50)
    assert standing.outcome == "still slipping" and standing.car_speed.max() < 1e-9
    gentle, usual = (driving.drive(alfa.changed(slope_angle=6, launch_speed_ratio=q), bite=82) for q in (0.4, 0.6))
    assert gentle.outcome == "locked" and gentle.friction_work[-1] < usual.friction_work[-1] / 2
    tries = (driving.drive(sheet(), bite=bite) for bite in range(85, 125, 2))
    assert all(run.outcome == "still slipping" or run.stall_time for run in tries)


@pytest.mark.parametrize("bite", [50, 85, 100, 120])
def test_the_explorers_coarser_launch_is_the_same_launch(bite, alfa):
    fine = driving.drive(alfa.changed(slope_angle=6), bite=bite)
    speeds, _, energy = figures.launch(alfa, bite=bite).panels
    assert speeds.curve(fine.outcome)[0][0] == pytest.approx(fine.slip_time, rel=0.003)
    assert energy.curve("heat")[0][1] == pytest.approx(fine.friction_work[-1] / 1e3, rel=0.003)


def test_what_the_lesson_says_of_the_lining_and_the_hill(alfa):
    yugo = sheet()
    best = yugo.changed(lining_inner_radius=yugo.best_inner_radius).largest_torque
    ends = yugo.sweep(lining_inner_radius=[0.45 * 91, 0.8 * 91]).largest_torque / best
    assert list(np.round(1 - ends, 2)) == [0.07, 0.25]
    assert alfa.high_friction_torque / alfa.low_friction_torque > alfa.highest_service_factor / alfa.service_factor
    slow = alfa.changed(slope_angle=4, launch_speed_ratio=0.3)
    assert slow.changed(slope_angle=8).friction_work < 1.5 * slow.friction_work
    assert slow.changed(launch_speed_ratio=0.6).friction_work == pytest.approx(4 * slow.friction_work)
    assert alfa.changed(rivet_depth=0.3).worn_clamp_force > alfa.new_clamp_force


def test_the_redrawn_figures_plot_the_handouts_numbers(alfa):
    torque, force = figures.best_radius().panels
    assert torque.curve("this lining")[0] == pytest.approx([63, 5.735066])
    assert force.curve("this lining")[0] == pytest.approx([63, 93.10173])
    assert torque.curve("maximum")[0] == pytest.approx(
        [52.53887, 4 * math.pi * 8.4e3 * 0.4 * 0.091**3 / 27**0.5], rel=1e-3
    )
    work, heat = (
        next(mark.points for mark in panel.marks if getattr(mark, "ghost", 0)) for panel in figures.hill().panels
    )
    assert np.interp(12, *work.T) == pytest.approx(139.55, rel=2e-3)
    assert np.interp(12, *heat.T) == pytest.approx(159.2, rel=2e-3)
    against = figures.load().panels[1]
    assert np.interp(2400, *against.curve("load").T) == pytest.approx(61.37, abs=0.01)
    assert against.curve("engine (assumed)")[-1] == pytest.approx([6256, 40500 / (6256 * math.pi / 30)])
    assert figures.load(alfa).panels[1].curve("engine (table)")[0] == pytest.approx([1600, 120.4])
    curve, life = figures.wear(alfa).panels
    assert curve.curve("worn")[0] == pytest.approx([3 - 1.8, alfa.worn_clamp_force / 1e3])
    assert life.curve("diaphragm")[0] == pytest.approx([0, alfa.new_clamp_force / 1e3])
    assert np.interp(1, *figures.curve_family().panels[0].curve("C").T) == pytest.approx(1)


def test_the_two_torques_tolerance_bands_never_touch_in_the_homework():
    assignment = exercises.load_assignment("ljubljana")
    for number in range(100):
        variant = assignment.variant(f"s{number}")
        assert variant.new_torque * (1 - assignment.tolerance) > variant.worn_torque * (1 + assignment.tolerance)
