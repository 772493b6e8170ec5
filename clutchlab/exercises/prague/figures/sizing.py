"""Sizing the parts: the power take-off, the linings, the studs and the relief springs."""

import numpy as np

from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import GREEN, GREY, PALE_ORANGE, RED, STEEL, WHITE
from clutchlab.elements import strength
from clutchlab.exercises.drawings.annotation import centre_cross
from clutchlab.exercises.drawings.shaft import teeth
from clutchlab.exercises.prague.catalogue import pto_rows
from clutchlab.exercises.prague.figures.assembly import Section, front_view
from clutchlab.exercises.prague.worksheet import DESIGN_CHECKS, sheet
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import size


@diagram(
    sheet,
    "Pick a power take-off; the teeth are only indicated",
    widths=(1, 2),
    height=3.2,
    sliders=["slip_torque"],
    knobs=[Knob("row", "Row of the table", 1, "", (1, 5, 1))],
)
def pto(design: Design, end: Panel, power: Panel, *, row: float) -> None:
    chosen = pto_rows()[round(row) - 1]
    diameter, speed, advised = chosen["diameter_mm"], chosen["speed_rpm"], chosen["advised_power_kW"]
    depth, shares = (0.8, (0.55, 0.45)) if chosen["profile"] == "straight" else (0.89, (0.75, 0.3))
    end.sketch(f"Type {chosen['type']:g} at {speed:g} rpm", x=(-32, 32), y=(-42, 32))
    end.shape(teeth(round(chosen["splines"]), diameter, depth * diameter, *shares), hatch="///")
    centre_cross(end, 31, 31)
    end.text((0, -32), f"⌀{diameter:g} mm, {chosen['splines']:g} {chosen['profile']} splines", side="s")
    passed = design.slip_torque * speed * size("rpm") / 1e3
    title = f"{passed:.1f} kW: {'✓ within' if passed <= advised else '✗ above'} the {advised:g} kW recommended"
    power.graph("Row of the table", "Recommended torque (N·m)", title, x=(0.5, 5.5), y=(0, 4000))
    for place, other in enumerate(pto_rows(), 1):
        torque = 1e3 * other["advised_power_kW"] / (other["speed_rpm"] * size("rpm"))
        power.box((place - 0.42, 0), (place + 0.42, torque), fill=PALE_ORANGE if other is chosen else STEEL)
        power.text((place, 100), f"type {other['type']:g}\n{other['speed_rpm']:g} rpm", side="n")
    power.limit("slip torque", y=design.slip_torque)


@diagram(
    sheet,
    "The pressure on a lining under uniform wear, at the same slip torque",
    widths=(1, 2),
    height=2.7,
    sliders=["lining_outer_diameter", "lining_inner_diameter", "friction_pairs", "static_friction"],
    readouts=["clamp_force"],
    checks=["lining_pressure", "peak_pressure", "disc_spring"],
)
def linings(design: Design, face: Panel, pressure: Panel) -> None:
    inner, outer = design.lining_inner_diameter / 2, design.lining_outer_diameter / 2
    face.sketch("One friction face", x=(-98, 98), y=(-98, 98))
    face.circle(0, outer, fill=STEEL)
    face.circle(0, inner, fill=WHITE)
    centre_cross(face, 96, 96)
    radii, peak = np.linspace(inner, outer, 30), design.peak_lining_pressure
    pressure.graph("Radius $r$ (mm)", "Pressure (MPa)", x=(25, 100), y=(0, 3))
    pressure.limit("allowed", y=design.allowed_lining_pressure)
    pressure.line([inner, outer], [design.lining_pressure] * 2, "mean", colour=GREY, style="--", at=0.1, side="s")
    pressure.line(radii, peak * inner / radii, "local", side="s")
    pressure.point(inner, peak, f"peak {peak:.2f} MPa", side="sw")


@diagram(
    sheet,
    "The stress in a stud, and the two yield criteria",
    sliders=["thread_friction", "stud_count"],
    readouts=["stud_safety", "stud_von_mises_safety"],
    checks=["stud_strength"],
    height=3.1,
)
def studs(design: Design, mohr: Panel, limits: Panel) -> None:
    normal, shear, radius = design.stud_tension, design.stud_shear, design.stud_equivalent_stress / 2
    angle = np.linspace(0, np.pi, 61)
    axes = r"Normal stress $\sigma$ (MPa)", r"Shear stress $\tau$ (MPa)"
    mohr.graph(*axes, "Mohr's circle, upper half", x=(-250, 600), y=(0, 550))
    mohr.line(normal / 2 + radius * np.cos(angle), radius * np.sin(angle))
    mohr.point(normal / 2 + radius, 0, r"$\sigma_1$", colour=GREY)
    mohr.point(normal / 2 - radius, 0, r"$\sigma_3$", colour=GREY, side="nw")
    mohr.point(normal, shear, "stud", size=9)
    allowed = design.stud_yield_strength / design.required_stud_safety
    limits.graph(*axes, f"Limits for a safety factor of {design.required_stud_safety:g}", x=(0, 480), y=(0, 350))
    across, up = np.cos(angle / 2), np.sin(angle / 2)
    for name, criterion, colour, style, side in (
        ("Tresca", strength.tresca, RED, "-", "sw"),
        ("von Mises", strength.von_mises, GREEN, "--", "ne"),
    ):
        reach = allowed / criterion(across, up)
        limits.line(reach * across, reach * up, name, colour=colour, style=style, at=0.8, side=side)
    limits.line([0, normal], [0, shear], colour=GREY, width=0.8)
    limits.point(normal, shear, "stud", size=9)


@diagram(
    sheet,
    "Studs and relief springs in their space",
    widths=(1, 1.9),
    height=2.8,
    sliders=[
        "spring_thickness",
        "spring_cone_height",
        "stud_count",
        "stud_circle_diameter",
        "relief_spring_wire_diameter",
        "relief_spring_mean_diameter",
        "relief_spring_active_coils",
        "relief_spring_free_length",
    ],
    readouts=["assembly_stud_force", "relief_spring_index"],
    checks=DESIGN_CHECKS,
)
def relief(design: Design, front: Panel, sketch: Panel) -> None:
    front_view(design, front)
    sketch.sketch("Half section", x=(-100, 180), y=(-4, 112))
    sketch.centre_line((-99, 0), (Section(design, sketch).nose + 6, 0))
