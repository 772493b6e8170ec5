"""The diaphragm spring in theory: its curves, its levers, its wear and its stresses."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, PALE_BLUE, PALE_GREEN, PALE_RED, PURPLE
from clutchlab.exercises.drawings.clutch import PEDAL, diaphragm_clutch
from clutchlab.exercises.drawings.spring import CORNER_COLOURS, FAMILY_AXES, curves_by_ratio, stress_curves, strip
from clutchlab.exercises.ljubljana.figures.sketches import radii
from clutchlab.exercises.ljubljana.worksheet import characteristic, sheet
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design


def _stroke(design: Design) -> np.ndarray:
    return np.linspace(0, max(1.65 * design.cone_height, 1.05 * design.released_deflection), 81)


@diagram(sheet, "Disc spring curves by cone height over thickness (the handout's figure 2)", height=3.0)
def curve_family(design: Design, panel: Panel) -> None:
    panel.graph(*FAMILY_AXES, x=(0, 1.9), y=(0, 1.9))
    ours = design.cone_height / design.thickness
    kinds = [
        (0.4, "A: $h_0/t$ = 0.4", GREY, 0.86, "nw"),
        (0.75, "B: 0.75", PURPLE, 1, "e"),
        (1.4, "C: 1.4", GREEN, 1, "e"),
        (ours, f"this clutch: {ours:.2f}", BLUE, 0.3, "nw"),
    ]
    curves_by_ratio(panel, spring_of(design, "thickness", "cone_height"), 1.7, kinds)


@diagram(
    sheet,
    "The spring force, referred to the plate and to the bearing, without friction; a released plate clamps nothing",
    widths=(1.05, 1, 1),
    sliders=["bearing_diameter", "finger_root_width", "plate_lift"],
    knobs=[PEDAL],
    readouts=["lever_ratio", "release_travel", "finger_bending"],
)
def levers(design: Design, sketch: Panel, plate: Panel, bearing: Panel, *, pedal: float) -> None:
    sizes, stroke = radii(design), _stroke(design)
    now = design.new_deflection + pedal / 100 * (design.released_deflection - design.new_deflection)
    sketch.sketch("Half section", x=(-2, 1.2 * sizes[-1]), y=(-42, 27))
    diaphragm_clutch(sketch, sizes, design.thickness, (now - design.cone_height) / (sizes[-1] - sizes[1]), names=False)
    plate.graph("Travel (mm)", "Spring force (kN)", "At the plate", x=(0, 6), y=(0, 5))
    bearing.graph("Travel (mm)", "Force (kN)", "At the bearing", x=(0, 25), y=(0, 1.6))
    for panel, side in ((plate, "plate"), (bearing, "bearing")):
        travel, force = characteristic(design, side, stroke)
        swept, pushed = characteristic(design, side, np.linspace(0, now, 30))
        panel.band(swept, 0, pushed / 1e3)
        if side == "bearing":
            panel.line(
                stroke / design.bearing_ratio, force / 1e3, "rigid\nfingers", colour=GREY, style="--", at=1, side="n"
            )
        panel.line(travel, force / 1e3)
        ends, held = characteristic(design, side, np.array([design.new_deflection, design.released_deflection]))
        panel.point(ends, held / 1e3, marker="s", size=6)
        x, f = characteristic(design, side, now)
        panel.point(x, f / 1e3, f"{f:.0f} N", colour=BLUE, size=9, side="s")


@diagram(
    sheet,
    "New, worn and released (the handout's figure 4), and the clamp force as the linings wear",
    sliders=["installed_travel", "cone_height", "thickness", "rivet_depth"],
    readouts=["new_clamp_force", "worn_clamp_force", "release_force"],
    height=3.1,
)
def wear(design: Design, curve: Panel, life: Panel) -> None:
    curve.graph(
        "Travel of the plate (mm)", "Force at the plate (kN)", "The spring's characteristic", x=(0, 6), y=(0, 5)
    )
    travel, force = characteristic(design, "plate", _stroke(design), -1)
    used = characteristic(design, "plate", np.linspace(design.worn_deflection, design.new_deflection, 30), -1)
    curve.band(used[0], 0, used[1] / 1e3, fill=PALE_GREEN)
    curve.line(travel, force / 1e3)
    for state, marker, side in (("worn", "s", "nw"), ("new", "o", "ne"), ("released", "v", "s")):
        x, f = characteristic(design, "plate", design[f"{state}_deflection"], -1)
        curve.point(x, f / 1e3, state, marker=marker, side=side)
    worn = np.linspace(0, max(design.installed_travel, design.allowed_wear), 61)
    left = np.maximum(design.installed_travel - worn, 0)
    life.graph("Wear of both linings (mm)", "Clamp force (kN)", "Over the lining's life", x=(0, 4), y=(0, 5))
    coil = design.new_clamp_force * left / design.installed_travel / 1e3
    life.line(worn, coil, "linear spring", colour=GREY, style="--", at=0.45, side="sw", ghost=False)
    life.line(worn, characteristic(design, "plate", design.support_ratio * left, -1)[1] / 1e3, "diaphragm", at=0.3)
    life.limit("rivets touch", x=design.allowed_wear)
    life.point([0, design.allowed_wear], [design.new_clamp_force / 1e3, design.worn_clamp_force / 1e3])


def _stress_points(design: Design, panel: Panel) -> None:
    panel.sketch("The ring's section, schematic", x=(-22, 122), y=(-50, 75))
    corners = strip((12, 22), (100, 0), 18)
    panel.shape(corners, fill=PALE_BLUE, hatch="////")
    panel.centre_line((-18, -40), (-18, 65))
    for (name, colour), corner, side in zip(CORNER_COLOURS.items(), corners, ("nw", "sw", "se", "ne"), strict=True):
        panel.point(corner[0], corner[1], name, colour=colour, side=side)
    # The section rotates about the logarithmic mean of its two radii.
    share = 1 / np.log(design.diameter_ratio) - 1 / (design.diameter_ratio - 1)
    x, y = corners[0] + share * (corners[3] - corners[0])
    panel.point(x, y, "OM", colour=GREY)
    panel.text((55, 60), "release bearing's side")
    panel.text((55, -36), "pressure plate's side")


@diagram(
    sheet,
    "Hoop stress at five points of the ring's section; the shaded stroke repeats at every release",
    widths=(0.4, 1),
    height=3.2,
)
def stresses(design: Design, section: Panel, panel: Panel) -> None:
    _stress_points(design, section)
    stroke, spring = _stroke(design), spring_of(design, "thickness", "cone_height")
    low, high = min(-1500, 1.25 * design.stress_i), max(1300, 1.25 * design.stress_iii)
    panel.graph("Deflection of the ring $s$ (mm)", "Hoop stress (MPa)", y=(low, high))
    panel.band([design.new_deflection, design.released_deflection], low, high, fill=PALE_RED)
    panel.limit("allowed in fatigue", y=design.allowed_peak_stress)
    stress_curves(panel, spring, stroke, design.released_deflection)
    panel.line(stroke, spring.stress_om(stroke / 1e3) / 1e6, "OM", colour=GREY, style="--", at=0.3)
