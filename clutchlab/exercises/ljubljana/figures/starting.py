"""The launch: its load, its friction work, its heat, and its course in time."""

import numpy as np

from clutchlab.display import Diagram, Knob, Panel, diagram
from clutchlab.display.charts import utilisation_bars
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_GREEN, PALE_ORANGE, PALE_RED, PURPLE, RED, WHITE
from clutchlab.errors import InputError
from clutchlab.exercises.drawings.annotation import centre_cross
from clutchlab.exercises.ljubljana import catalogue
from clutchlab.exercises.ljubljana.driving import drive
from clutchlab.exercises.ljubljana.worksheet import DESIGN_CHECKS, sheet
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import size

_SPEED, _SLOPE, _TIME = "Engine speed (rpm)", "Slope $α$ (°)", "Time (s)"
_TO_THE_EYE = 1e-4
_TIME_AXES = (0.5, 1, 2, 4, 6.5, 10, 16, 32)  # Few steps, so that the axes hold still for most moves of a slider.


@diagram(
    sheet,
    "Load torque at the clutch, and against the engine's curve (the handout's figures 12 and 13)",
    sliders=["slope_angle", "vehicle_mass", "gear_ratio", "launch_speed_ratio"],
    readouts=["load_torque"],
    checks=["launch"],
    height=3.0,
)
def load(design: Design, alone: Panel, against: Panel) -> None:
    speeds, torques, origin = catalogue.engine_curve(design)
    every = np.linspace(1, speeds[-1], 41)
    ratios, top = every / design.peak_torque_speed, 1.6 * design.engine_torque
    alone.graph(_SPEED, "Load torque $T_b$ (N·m)", "The load in first gear", x=(0, 1.15 * speeds[-1]), y=(0, top))
    for slope in (0, 5, 10, 15):
        grid = design.sweep(slope_angle=slope, launch_speed_ratio=ratios).load_torque
        alone.line(every, grid, colour=GREY, width=0.9, ghost=False)
        alone.text((every[-1], grid[-1]), f"{slope}°", side="e", colour=GREY)
    ours = design.sweep(launch_speed_ratio=ratios).load_torque
    alone.line(every, ours, f"this slope, {design.text('slope_angle')}", at=0.7)
    against.graph(_SPEED, "Torque (N·m)", "Shaded: torque left to accelerate", y=(0, top))
    needed = np.interp(speeds, every, ours)
    against.band(speeds, needed, np.maximum(torques, needed), fill=PALE_GREEN)
    against.line(speeds, torques, f"engine ({origin})", colour=RED, at=0.65)
    against.line(every, ours, "load", at=0.85, side="s")
    against.point(design.launch_speed, design.load_torque, "launch", side="s")


@diagram(
    sheet,
    "Friction work and plate temperature of one launch (the handout's figures 14 and 15)",
    sliders=["slope_angle", "launch_speed_ratio", "vehicle_mass", "plate_thickness"],
    readouts=["friction_work", "final_temperature", "allowed_slip_time"],
    checks=["temperature"],
    height=3.0,
)
def hill(design: Design, work: Panel, heat: Panel) -> None:
    steepest = max(design.steepest_slope, 0)
    # Crowded towards the steepest slope, where the work runs away.
    slopes = steepest * (1 - np.geomspace(1, 1e-3, 120))
    launches, right = design.sweep(slope_angle=slopes), max(23, steepest + 4)
    graphs = (
        (work, "friction_work", "Friction work $W$ (kJ)", 1e3, design.allowed_friction_work),
        (heat, "final_temperature", "Plate temperature (°C)", 1, design.allowed_temperature),
    )
    for panel, name, label, scale, allowed in graphs:
        top = np.fmax(1.5 * allowed / scale, 100)
        panel.graph(_SLOPE, label, x=(0, right), y=(0, top))
        panel.limit("too\nsteep", x=steepest, colour=GREY)
        panel.limit("allowed", y=allowed / scale)
        panel.line(slopes, np.ma.masked_greater(launches[name] / scale, top))
        value = design[name] / scale
        if value <= top:
            panel.point(design.slope_angle, value, f"{value:.0f}", colour=BLUE, size=9, side="nw")
        else:
            panel.point(design.slope_angle, 0.97 * top, colour=RED, marker="^" if value == value else "X", size=9)


def _launch(design: Design, speed: Panel, torque: Panel, energy: Panel, *, slope: float, **driver: float) -> None:
    design = design.changed(slope_angle=slope)
    speed.rescales = True  # A launch lasts from one second to thirty.
    try:
        run = drive(design, tolerance=_TO_THE_EYE, **driver)
    except InputError as error:
        for panel, text in ((speed, "No launch:"), (torque, str(error).replace(", ", ",\n")), (energy, " ")):
            panel.graph(_TIME, "", x=(0, 8), y=(0, 1))
            panel.text((4, 0), text, side="n")
        return
    span = (0, next((end for end in _TIME_AXES if run.time[-1] <= end), run.time[-1]))
    speed.graph(_TIME, "Speed (1000 rpm)", f"Speeds on {slope:g}°", x=span, y=(0, 5))
    torque.graph(_TIME, "Torque (N·m)", "Torques", x=span, y=(0, 1.75 * design.engine_torque))
    energy.graph(_TIME, "Energy (kJ)", "Energy", x=span, y=(0, 1.4e-3 * run.engine_work[-1]))
    thousands = 1e3 * size("rpm")
    engine, car = run.engine_speed / thousands, run.car_speed / thousands
    speed.band(run.time, car, engine, fill=PALE_RED)
    # The solver's steps are uneven, and labels are placed by count.
    middle = float(np.searchsorted(run.time, 0.55 * run.slip_time)) / max(len(run.time) - 1, 1)
    speed.line(run.time, engine, "engine", colour=RED, at=middle, side="nw")
    speed.line(run.time, car, "car", at=middle, side="se")
    outcome = f"{run.outcome}\nat {run.slip_time:.1f} s"
    if run.outcome == "locked" and run.stall_time is not None:
        outcome += f",\nthen stalled\nat {run.stall_time:.1f} s"
    speed.point(run.slip_time, np.interp(run.slip_time, run.time, engine), outcome, colour=INK, side="nw")
    torque.line(run.time, run.engine_torque, "engine", colour=RED, style="--", at=middle)
    torque.line(run.time, run.clutch_torque, "clutch", colour=GREEN, at=middle, side="s")
    energy.line(run.time, run.engine_work / 1e3, "from the\nengine", colour=RED, at=min(middle + 0.2, 1), side="nw")
    energy.line(run.time, run.friction_work / 1e3, colour=PURPLE)
    if design.friction_work < 1.5 * run.engine_work[-1]:
        energy.limit("Binder–Goljar", y=design.friction_work / 1e3, colour=GREY)
    lost = run.friction_work[-1] / 1e3
    energy.point(run.time[-1], lost, f"heat\n{lost:.0f} kJ", colour=PURPLE, side="sw")


launch = Diagram(
    _launch,
    sheet,
    "A launch in time",
    sliders=["launch_speed_ratio"],
    knobs=[
        Knob("slope", "Slope", 6, "deg", (0, 20, 0.25)),
        Knob("throttle", "Throttle", 100, "%", (20, 100, 2)),
        Knob("bite", "Clutch torque over peak torque", 85, "%", (40, 160, 1)),
        Knob("pedal_time", "Time to reach the clutch torque", 1, "s", (0, 4, 0.1)),
    ],
    height=3.2,
)


@diagram(sheet, "The Alfa's printed power against its printed torque times speed", height=3.1)
def engine_table(design: Design, torque: Panel, power: Panel) -> None:
    speeds, powers, torques = catalogue.alfa_engine()
    torque.graph(_SPEED, "Torque (N·m)", "Printed torque", y=(0, 160))
    torque.line(speeds, torques, colour=RED)
    torque.point(speeds, torques, colour=RED, size=4)
    power.graph(_SPEED, "Power (kW)", "Power, two ways", y=(0, 100))
    power.line(speeds, torques * speeds * size("rpm") / 1e3, "torque × speed", colour=RED, at=0.4, side="nw")
    power.point(speeds[::-1], powers[::-1], "printed", colour=BLUE, size=4, side="se")


@diagram(
    sheet,
    "The lining, and the utilisation of each check",
    layout="AB;AC",
    widths=(0.55, 1),
    sliders=["lining_outer_radius", "lining_inner_radius", "clamp_force", "gear_ratio"],
    readouts=["actual_service_factor", "launch_sliding_speed", "lining_life"],
    height=5.4,
)
def redesign(design: Design, face: Panel, upper: Panel, lower: Panel) -> None:
    face.sketch("The lining", x=(-122, 122), y=(-122, 122))
    face.circle((0, 0), design.lining_outer_radius, fill=PALE_ORANGE, hatch="xx")
    face.circle((0, 0), design.lining_inner_radius, fill=WHITE)
    centre_cross(face, 122, 122)
    verdicts = [design.verdict(name) for name in DESIGN_CHECKS]
    utilisation_bars(upper, verdicts[:7])  # A panel has room for seven bars.
    utilisation_bars(lower, verdicts[7:])
