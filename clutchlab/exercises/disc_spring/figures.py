"""Figures of catalogue disc springs: a stack, and contact flats."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREY, PALE_BLUE, PALE_ORANGE
from clutchlab.exercises._spring_sketches import stress_curves, strip
from clutchlab.exercises._springs import spring_of
from clutchlab.exercises.disc_spring.worksheet import sheet
from clutchlab.worksheet import Design

__all__ = ["contact_flats", "stack"]

_MOST_DRAWN = 8


def _discs(design: Design, panel: Panel) -> None:
    """Half of the loaded stack, on its guide rod between two plates."""
    rim, bore, thickness = design.outer_diameter / 2, design.inner_diameter / 2, design.reduced_thickness
    nested, packets = (min(round(count), _MOST_DRAWN) for count in (design.parallel_count, design.series_count))
    is_whole = (nested, packets) == (design.parallel_count, design.series_count)
    rise, plate = max(design.reduced_cone_height - design.deflection, 0), rim / 15
    pitch = rise + nested * thickness
    top = packets * pitch
    panel.sketch(
        "Half section" if is_whole else "Part of the stack", x=(-plate, rim + 2 * plate), y=(-2 * plate, 1.1 * rim)
    )
    panel.box((0, -plate), (rim + plate, 0), hatch="////")
    panel.box((0, 0), (0.97 * bore, top + 2 * plate))
    panel.box((bore, top), (rim + plate, top + plate), hatch="\\" * 4)
    panel.centre_line((0, -2 * plate), (0, top + 3 * plate))
    for packet, disc in np.ndindex(packets, nested):
        level = packet * pitch + (disc + 0.5) * thickness
        inner, outer = (level, level + rise) if packet % 2 else (level + rise, level)
        panel.shape(strip((bore, inner), (rim, outer), thickness), fill=PALE_ORANGE if packet % 2 else PALE_BLUE)
    middle = (bore + rim) / 2
    panel.arrow((middle, top + 4 * plate), (middle, top + plate), "$F_{st}$")


@diagram(
    sheet,
    "A stack of discs, its force, and the stresses in one disc",
    layout="ABC",
    widths=(0.9, 1, 1),
    height=3.3,
    sliders=["parallel_count", "series_count", "deflection"],
    readouts=["stack_force", "stack_deflection"],
    checks=["static_om", "static_i"],
)
def stack(design: Design, sketch: Panel, force: Panel, stress: Panel) -> None:
    spring = spring_of(design, "reduced_thickness", "reduced_cone_height", design.flats_factor)
    _discs(design, sketch)
    travel = np.linspace(0, max(design.reduced_cone_height, design.deflection), 41)
    one, now = spring.force(travel / 1e3) / 1e3, design.stack_force / 1e3
    force.graph("Stack deflection (mm)", "Stack force (kN)", "Force", x=(0, 5 * travel[-1]), y=(0, 3.3 * one.max()))
    force.line(design.series_count * travel, design.parallel_count * one)
    force.point(design.stack_deflection, now, f"{now:.4g} kN", colour=BLUE, side="se")
    stress.graph("Deflection $s$ (mm)", "Hoop stress (MPa)", "Stress in each disc")
    stress_curves(stress, spring, travel, design.deflection)


@diagram(sheet, "Contact flats shorten the lever; not to scale", layout="AB", height=2.6)
def contact_flats(design: Design, sharp: Panel, ground: Panel) -> None:
    for panel, title, sheet_thickness, cut in ((sharp, "Sharp corners", 3.0, 0.0), (ground, "With flats", 2.7, 0.16)):
        panel.sketch(title, x=(-5, 27), y=(-7.5, 10.5))
        i, ii, iii, iv = strip((0, 4), (20, 0), sheet_thickness)
        top, bottom = i + cut * (iv - i), iii + cut * (ii - iii)
        bore_end = i + (ii - i) * (top[1] - i[1]) / (ii[1] - i[1])
        rim_end = iii + (iv - iii) * (bottom[1] - iii[1]) / (iv[1] - iii[1])
        panel.shape([top, bore_end, ii, bottom, rim_end, iv], fill=PALE_BLUE, hatch="////")
        panel.arrow((top[0], top[1] + 3), tuple(top), "$F$", side="w")
        panel.arrow((bottom[0], bottom[1] - 3), tuple(bottom), "$F$", side="e")
        panel.dimension(tuple(top), (bottom[0], top[1]), "$b/K_4$" if cut else "$b$", offset=(0, 3.6))
        panel.line([bottom[0]] * 2, [bottom[1], top[1]], colour=GREY, width=0.6)
        panel.dimension(tuple(iii), tuple(iv), "$t'$" if cut else "$t$", offset=(3, -0.6), side="e")


REPORT = {"stack": [stack]}
