"""A stack of disc springs, with its force and stresses."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, PALE_BLUE, PALE_ORANGE
from clutchlab.exercises.disc_spring.figures.points import stress_points
from clutchlab.exercises.disc_spring.worksheet import sheet
from clutchlab.exercises.drawings.spring import CORNER_COLOURS, stress_curves, strip
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design

_MOST_DRAWN = 8


def _discs(design: Design, panel: Panel) -> None:
    """Half of the loaded stack, on its guide rod between two plates."""
    rim, bore, thickness = design.outer_diameter / 2, design.inner_diameter / 2, design.reduced_thickness
    nested, packets = (min(round(count), _MOST_DRAWN) for count in (design.parallel_count, design.series_count))
    is_whole = (nested, packets) == (design.parallel_count, design.series_count)
    rise, plate = max(design.reduced_cone_height - design.deflection, 0), rim / 15
    pitch = rise + nested * thickness
    top = packets * pitch
    title = "Half section" if is_whole else "Part of the stack"
    panel.sketch(title, x=(-plate, rim + 2 * plate), y=(-2 * plate, top + 8 * plate))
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
    layout="ABC;DBC",
    widths=(0.9, 1, 1),
    sliders=["parallel_count", "series_count", "deflection"],
    readouts=["stack_force", "stack_deflection"],
    checks=["static_om", "static_i"],
)
def stack(design: Design, sketch: Panel, force: Panel, stress: Panel, key: Panel) -> None:
    spring = spring_of(design, "reduced_thickness", "reduced_cone_height", design.flats_factor)
    _discs(design, sketch)
    travel = np.linspace(0, max(design.reduced_cone_height, design.deflection), 41)
    one, now = spring.force(travel / 1e3) / 1e3, design.stack_force / 1e3
    longer, stronger = (design.series_count + 1) * travel[-1], (design.parallel_count + 1) * one.max()
    force.graph("Stack deflection (mm)", "Stack force (kN)", "Force", x=(0, longer), y=(0, stronger))
    force.line(design.series_count * travel, design.parallel_count * one)
    force.point(design.stack_deflection, now, f"{now:.4g} kN", colour=BLUE, side="se")
    stress.graph("Deflection $s$ (mm)", "Hoop stress (MPa)", "Stress in each disc")
    stress_curves(stress, spring, travel, design.deflection)
    stress_points(key, CORNER_COLOURS)
