"""The truck, its launch, and the heat in the plate."""

import math
import textwrap
from functools import partial
from typing import Any

import numpy as np

from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import BLUE, GREY, PALE_BLUE, PALE_ORANGE, RED, STEEL, WHITE
from clutchlab.elements import slip_heating
from clutchlab.errors import InputError
from clutchlab.exercises.rijeka import study
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design

_TIME = "Time (s)"
_RISE = "Temperature rise (K)"
_SHIFT = 125  # Minutes of repeated launches that are shown.


def truck_body(panel: Panel, turn: complex) -> None:
    """An outline in metres, on a road through the origin in the direction `turn`."""
    for outline, fill in (
        ([(2, 1.3), (11.6, 1.3), (11.6, 4), (2, 4)], PALE_BLUE),
        ([(9, 0.7), (14.5, 0.7), (14.5, 2.2), (14.1, 3.5), (12.1, 3.5), (12.1, 1.2), (9, 1.2)], STEEL),
        ([(13.2, 2.3), (14.2, 2.3), (13.9, 3.2), (13.2, 3.2)], WHITE),
    ):
        panel.shape([turn * complex(*corner) for corner in outline], fill=fill)
    for axle in (3.2, 4.4, 5.6, 9.6, 10.8, 13.4):
        panel.circle(turn * (axle + 0.5j), 0.5, fill=GREY)


def _truck_on_slope(design: Design, panel: Panel) -> None:
    """The slope and the arrows' lengths are to scale."""
    turn = np.exp(1j * design.si("slope_angle"))
    top, pull, weight = turn * 17, 9 + 5.2j, 8.4 + 2.6j
    panel.sketch("Forces along the road", x=(-1.5, 18), y=(-5, 10))
    panel.shape([-0.5j, 0, top, complex(top.real, min(top.imag, 0) - 0.5)], fill=WHITE, hatch="////")
    truck_body(panel, turn)
    reach = design.tractive_force / 9e3
    panel.arrow(turn * pull, turn * (pull + np.clip(reach, -9, 9)), colour=BLUE)
    panel.arrow(turn * weight, turn * (weight - np.clip(design.grade_resistance / 9e3, -9, 9)))
    panel.text(turn * pull, f"$F_t$ = {design.tractive_force / 1e3:.1f} kN", side="w", colour=BLUE)
    panel.text(turn * (weight - 0.2), "$F_{grade}$", side="e", colour=RED)
    parts = (("$F_{grade}$", "grade"), ("$F_{roll}$", "rolling"), ("$F_{air}$", "air"))
    lines = (f"{label} = {design[f'{name}_resistance'] / 1e3:.1f} kN" for label, name in parts)
    panel.text((8.5, -0.8), "\n".join(lines), side="s")


@diagram(
    sheet,
    "The truck on its grade, and the load on its engine",
    widths=(1.05, 1, 1),
    height=3.3,
    sliders=["gross_mass", "grade", "speed", "gear_ratio"],
    readouts=["required_power", "working_torque"],
    checks=["tyre_load", "engine_power", "no_stall", "torque_reserve"],
)
def truck(design: Design, sketch: Panel, power: Panel, torque: Panel) -> None:
    _truck_on_slope(design, sketch)
    grades = np.linspace(min(0, design.grade), max(25, design.grade), 26)
    hills = design.sweep(grade=grades)
    power.graph("Grade (%)", "Required power (kW)", "At the engine", x=(0, 25), y=(0, 900))
    power.limit("engine", y=design.engine_power)
    power.line(grades, hills.required_power)
    power.point(design.grade, design.required_power, colour=BLUE, size=9)
    torque.graph("Grade (%)", "Working torque (N·m)", "At the clutch", x=(0, 25), y=(0, 3400))
    torque.limit("engine stalls", y=design.engine_torque)
    torque.limit("oversized", y=design.engine_torque / 3, colour=GREY)
    torque.line(grades, hills.working_torque)
    torque.point(design.grade, design.working_torque, colour=BLUE, size=9)


@diagram(
    sheet,
    "One launch, and its peak temperature for any accelerating torque",
    height=3.3,
    sliders=["acceleration_torque_ratio", "engine_speed", "gear_ratio", "grade"],
    readouts=["slip_time", "friction_work", "thick_plate_temperature_rise"],
    checks=["launch_torque"],
)
def launch(design: Design, speeds: Panel, heat: Panel) -> None:
    end, speed = design.slip_time, design.engine_speed
    last = np.fmax(4.5, 1.15 * end)
    speeds.graph(_TIME, "Speed (rpm)", "The two sides of the clutch", x=(0, 4.5), y=(0, 1500))
    speeds.band([0, end], [0, speed], speed, fill=PALE_ORANGE)
    speeds.line([0, last], [speed, speed], "engine", colour=RED, at=0.15)
    speeds.line([0, end, last], [0, speed, speed], "gearbox shaft", at=0.2, side="se")
    speeds.point(end, speed, f"locked at {end:.1f} s")
    ratio = design.acceleration_torque_ratio
    ratios = np.geomspace(min(0.08, ratio), max(4, ratio), 60)
    heat.graph("Accelerating ÷ working torque, $x_A$", _RISE, "Face of a thick plate", x=(0, 4), y=(0, 300))
    heat.limit("allowed", y=design.allowed_temperature - design.ambient_temperature)
    heat.line(ratios, design.least_temperature_rise * slip_heating.off_optimum(ratios))
    heat.point(1, design.least_temperature_rise, "minimum", colour=GREY, marker="^", side="s")
    rise = design.thick_plate_temperature_rise
    heat.point(ratio, rise, f"{rise:.0f} K", colour=BLUE, size=9)


@diagram(
    sheet,
    "Temperature through the plate during one slip",
    sliders=["plate_thickness", "acceleration_torque_ratio"],
    knobs=[Knob("progress", "Share of the slip time", 50, "%", (0, 100, 2), play=True)],
    readouts=["fourier_number", "temperature_rise", "half_plate_temperature_rise"],
)
def plate_heat(design: Design, profile: Panel, surface: Panel, *, progress: float) -> None:
    thickness = design.plate_thickness
    deepest = max(16, thickness)
    profile.graph("Depth below the face (mm)", _RISE, "Inside the plate", x=(0, 16), y=(0, 160))
    surface.graph(_TIME, _RISE, "At the face", x=(0, 4), y=(0, 160))
    cases = [
        (partial(study.one_launch, design), "half-space", GREY, "s", 0.62),
        (partial(study.one_launch, design, thickness), "first pair", BLUE, "nw", 0.38),
        (partial(study.intermediate_launch, design), "intermediate plate", RED, "n", 0.8),
    ]
    for simulate, name, colour, side, at in cases:
        try:
            heating = simulate()
        except InputError:
            surface.text((2, 110), "There is no launch.")
            return profile.text((8, 110), "There is no launch.")
        now, shown = round(progress / 100 * (len(heating.time) - 1)), 1e3 * heating.depth <= 1.0001 * deepest
        look: dict[str, Any] = {"colour": colour, "style": "--" if colour == GREY else "-"}
        profile.line(1e3 * heating.depth[shown], heating.rise[now, shown], name, at=1, side="ne", ghost=False, **look)
        surface.line(heating.time, heating.surface, f"{name}: {heating.peak:.0f} K", at=at, side=side, **look)
        surface.point(heating.time[now], heating.surface[now], colour=colour)


@diagram(
    sheet,
    "Repeated launches, in the intermediate plate",
    widths=(1.7, 1),
    height=3.3,
    sliders=["engagement_rate", "plate_thickness", "lining_outer_diameter", "heat_transfer_coefficient"],
    readouts=["allowed_engagement_rate", "half_plate_engagement_rate"],
    checks=["engagement_rate", "half_plate_rate"],
)
def repeated(design: Design, history: Panel, profile: Panel) -> None:
    history.graph("Time (minutes)", "Temperature (°C)", "At the hotter face", x=(0, _SHIFT), y=(0, 500))
    profile.graph("Depth below the face (mm)", "Temperature (°C)", "When the face is hottest", x=(0, 14), y=(0, 500))
    for panel in (history, profile):
        panel.limit("allowed", y=design.allowed_temperature)
    count = int(np.clip(math.ceil(2 * design.engagement_rate), 1, 40))
    try:
        heating = study.repeated_launches(design, count)
    except InputError as error:
        return history.text((60, 150), textwrap.fill(str(error), 50))
    minutes, celsius = heating.time / 60, design.ambient_temperature + heating.rise
    history.line(minutes[minutes <= _SHIFT], celsius[minutes <= _SHIFT, 0], width=1.6)
    launches = celsius.reshape(count, -1, len(heating.depth))
    for number, name, colour, side in ((1, "first", GREY, "se"), (count, "last", BLUE, "e")):
        hottest = launches[number - 1, launches[number - 1, :, 0].argmax()]
        label = f"{name}: {hottest[0]:.0f} °C"
        profile.line(1e3 * heating.depth, hottest, label, colour=colour, at=1, side=side)
