"""The fork and the pedal as beams, and the pins in fatigue."""

from collections.abc import Sequence

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_ORANGE, PALE_RED, RED, WHITE
from clutchlab.elements import lever
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.worksheet import Design


def _beam(
    panels: Sequence[Panel], loads: Sequence[tuple[float, float, str]], reach: float, force: float, moment: float
) -> None:
    """Free body, shear and moment for three (place, upward force, name). The last three numbers size the axes."""
    sketch, shear, bending = panels
    (start, end_force, _), (middle, middle_force, _), (end, _, _) = sorted(loads)
    unit, biggest = reach / 100, max(abs(load[1]) for load in loads)
    sketch.sketch("Free-body diagram", x=(-12 * unit, reach + 6 * unit), y=(-62 * unit, 52 * unit))
    sketch.box((start, -2.5 * unit), (end, 2.5 * unit), fill=PALE_BLUE)
    for place, size, name in loads:
        edge, tail = -np.sign(size) * 2.5 * unit, -np.sign(size) * (10 + 26 * abs(size) / biggest) * unit
        sketch.arrow((place, tail), (place, edge))
        sketch.text((place, tail), f"{name}\n{abs(size):.0f} N", side="s" if size > 0 else "n", colour=RED)
    level = -np.sign(end_force) * 54 * unit
    for left, right in ((start, middle), (middle, end)):
        sketch.dimension((left, level), (right, level), f"{right - left:.0f} mm", side="s" if level < 0 else "n")
    x = np.array([start, middle - 1e-9 * end, middle, end])
    beam = (x - start, end_force, -middle_force, middle - start)
    outline = np.concatenate([[start], x, [end]])
    for panel, values, label, top, fill in (
        (shear, lever.shear_force(*beam), "Shear $Q$ (N)", (-force, force), PALE_BLUE),
        (bending, lever.bending_moment(*beam) / 1e3, "Moment $M$ (N·m)", (0, moment), PALE_ORANGE),
    ):
        panel.graph("Distance $x$ (mm)", label, x=(-0.02 * reach, reach), y=top)
        curve = np.concatenate([[0], np.round(values, 9), [0]])
        panel.band(outline, 0, curve, fill=fill)
        panel.line(outline, curve)
        worst = np.abs(curve).argmax()
        text = f"{curve[worst]:.0f} N" if panel is shear else f"{curve[worst]:.1f} N·m"
        panel.point(middle, curve[worst], text.replace("-", "−"), size=5, side="ne" if panel is bending else "w")


@diagram(
    sheet,
    "The fork as a beam",
    layout="AB;AC",
    height=4.2,
    sliders=["fork_rod_arm", "fork_bearing_arm", "release_force"],
    readouts=["pushrod_force", "fork_moment"],
)
def fork_beam(design: Design, *panels: Panel) -> None:
    loads = [
        (0, design.pushrod_force, "pushrod"),
        (design.fork_rod_arm, -design.fork_pivot_force, "pivot O"),
        (design.fork_rod_arm + design.fork_bearing_arm, design.release_force, "bearing"),
    ]
    _beam(panels, loads, 165, 2500, 110)


@diagram(
    sheet,
    "The pedal as a beam",
    layout="AB;AC",
    height=3.7,
    sliders=["pedal_force", "master_bore", "pedal_length"],
    readouts=["pedal_ratio", "pedal_master_arm"],
)
def pedal_beam(design: Design, *panels: Panel) -> None:
    loads = [
        (0, design.pedal_force, "foot"),
        (design.pedal_length - design.pedal_master_arm, -design.master_force, "pin B"),
        (design.pedal_length, design.pedal_pivot_force, "pivot A"),
    ]
    _beam(panels, loads, 380, 1200, 45)


@diagram(
    sheet, "The two pins in single shear. Diameters and contact lengths are to scale; the rest is assumed", height=2.3
)
def pins(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-42, 128), y=(-24, 24))
    contact, width = design.pin_contact_length, design.pedal_section_width
    for left, pin, mark, neighbour, force in (
        (0, "pivot_pin", "A", "bracket", "pedal_pivot_force"),
        (88, "master_pin", "B", "rod eye", "master_force"),
    ):
        half = design[f"{pin}_diameter"] / 2
        panel.box((left - width, -half - 8), (left, half + 8), fill=PALE_BLUE, hatch="////")
        panel.box((left + 1, -half - 4), (left + 1 + contact, half + 4), hatch="\\" * 4)
        panel.box((left - width - 2, -half), (left + contact + 4, half), fill=WHITE)
        panel.centre_line((left - width - 4, 0), (left + contact + 6, 0))
        panel.line([left + 0.5] * 2, [-half, half], colour=RED, style=":", width=1.5)
        middle, back = left + 1 + contact / 2, left - width - 2
        panel.arrow((middle, half + 14), (middle, half + 4))
        panel.text((middle, half + 11), f"{abs(design[force]):.0f} N", side="e", colour=RED)
        panel.dimension((back, -half), (back, half), f"$d_{mark}$ = {2 * half:g} mm", offset=(-5, 0), side="w")
        ends = (left + 1, -half - 4), (left + 1 + contact, -half - 4)
        panel.dimension(*ends, "$L_c$", offset=(0, -6), side="s")
        panel.callout((left + contact, half + 2), (left + contact + 8, half + 2), neighbour, side="e")
        panel.callout((left + 0.5, -half - 3), (left - 0.5, -half - 14), "gap", side="w")
        panel.callout((left - width + 1, half + 5), (left - width - 5, half + 7), "pedal", side="w")


_PINS = {"master_pin": ("pin B", BLUE, "ne", 200), "pivot_pin": ("pin A", GREEN, "sw", 175)}


def _haigh(panel: Panel, design: Design, pin: str, kind: str, stress: float) -> None:
    """One limit line, and the load line that leads to it."""
    name, colour, side, height = _PINS[pin]
    endurance, mean_limit = design[f"{pin}_{kind}_endurance"], design[f"{pin}_tensile_strength"] / 2
    safety = design[f"{pin}_{kind}_fatigue_safety"]
    panel.line([0, mean_limit], [endurance, 0], name[-1], colour=colour, at=0.6, side=side)
    panel.line([0, safety * stress / 2], [0, safety * stress / 2], colour=GREY, width=0.8, ghost=False)
    panel.point(safety * stress / 2, safety * stress / 2, colour=colour, marker="X", size=8)
    verdict = f"{name}: $S$ = {design.text(f'{pin}_{kind}_fatigue_safety', 3)}"
    panel.text((150, height), verdict, side="e", colour=colour)


@diagram(
    sheet,
    "Haigh diagrams of the two pins",
    widths=(1.2, 1.1, 0.9),
    height=3.1,
    sliders=["master_pin_diameter", "notch_factor", "master_pin_tensile_strength", "pedal_force"],
    readouts=["master_pin_fatigue_safety"],
    checks=["pivot_pin_fatigue", "master_pin_fatigue"],
)
def haigh(design: Design, bending: Panel, shear: Panel, enlarged: Panel) -> None:
    for panel, title in ((bending, "Bending"), (shear, "Shear")):
        panel.graph("Mean stress (MPa)", "Stress amplitude (MPa)", title, x=(0, 460), y=(0, 220))
    corner = np.array([design.master_pin_tensile_strength / 2, design.master_pin_bending_endurance])
    bending.band([0, corner[0]], 0, [corner[1], 0], fill=PALE_RED)
    corner /= design.required_fatigue_safety
    bending.band([0, corner[0]], 0, [corner[1], 0], fill=PALE_GREEN)
    bending.line([0, corner[0]], [corner[1], 0], colour=INK, style="--", width=1, ghost=False)
    bending.text((150, 175), f"dashed: $S$ = {design.required_fatigue_safety:g}", side="e")
    _haigh(bending, design, "master_pin", "bending", design.master_pin_bending_stress)
    _haigh(shear, design, "master_pin", "shear", design.master_pin_shear)
    _haigh(shear, design, "pivot_pin", "shear", design.pivot_pin_shear)
    bending.point(design.master_pin_bending_stress / 2, design.master_pin_bending_stress / 2, colour=BLUE, size=9)
    # The shear stresses are so small that their working points would hide in the origin.
    enlarged.graph("Mean stress (MPa)", "Stress amplitude (MPa)", "Shear, enlarged", x=(0, 4), y=(0, 4))
    enlarged.line([0, 4], [0, 4], colour=GREY, width=0.8, ghost=False)
    for (pin, (name, colour, _, _)), side in zip(_PINS.items(), ("se", "nw"), strict=True):
        enlarged.point(design[f"{pin}_shear"] / 2, design[f"{pin}_shear"] / 2, name, colour=colour, size=9, side=side)
