"""The one explorer and the one task of "Start here", kept as plain as they can be."""

import numpy as np

from clutchlab.assessment import NumberTask
from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREY
from clutchlab.exercises.almen_laszlo.worksheet import sheet
from clutchlab.exercises.drawings.spring import pressed_ring
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design

__all__ = ["figure", "sheet", "task"]


@diagram(sheet, "A clutch spring and its force", sliders=["thickness"], readouts=["flat_force"], height=2.5)
def figure(design: Design, sketch: Panel, force: Panel) -> None:
    rim, bore, height = design.outer_diameter / 2, design.inner_diameter / 2, design.cone_height
    sketch.sketch("Cross-section of one side of the spring", x=(bore - 3, rim + 3), y=(-6, 7))
    corners = pressed_ring(sketch, bore, rim, design.thickness, height, 0)
    sketch.text(((bore + rim) / 2, (height + design.thickness) / 2), "free", side="ne", colour=GREY)
    sketch.text(((bore + rim) / 2, -2), "pressed flat", side="s", colour=BLUE)
    for (x, y), reach, side in ((corners[0], 4, "w"), (corners[2], -3.5, "e")):
        sketch.arrow((x, y + reach), (x, y), "$F$", side=side)
    stroke = np.linspace(0, 1.5 * height, 61)
    force.graph("Deflection $s$ (mm)", "Force $F$ (N)", x=(0, 6), y=(0, 5000))
    force.line(stroke, spring_of(design, "thickness", "cone_height").force(stroke / 1e3))
    force.point(height, design.flat_force, "flat", colour=BLUE, size=9)


def _force(thickness: float) -> float:
    return sheet(thickness=thickness).flat_force


task = NumberTask(
    answer=lambda: _force(2.2),
    unit="N",
    mistakes={
        "That is the force for 1.7 mm. Set the thickness to 2.2 first.": lambda: _force(1.7),
        "That is the force for 1.8 mm. Set the slider to 2.2, and read under the picture.": lambda: _force(1.8),
        "The slider is one step too low. Type 2.2 in its box and press Enter.": lambda: _force(2.18),
        "The slider is one step too high. Type 2.2 in its box and press Enter.": lambda: _force(2.22),
        "That is the peak of the curve. The task asks for the point marked flat.": lambda: (
            sheet(thickness=2.2).peak_force
        ),
    },
    hint="Type 2.2 in the box beside the slider and press Enter. The force stands next to the Reset button.",
    solution=lambda: f'The force is {_force(2.2):.0f} N, so the cell should read `task.check("{_force(2.2):.0f} N")`.',
)
