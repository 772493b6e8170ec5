"""The sketches from which the student models the supports, the release and a stack. None is to scale."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GHOST, GREY, INK, PALE_BLUE, PALE_ORANGE, RED, WHITE
from clutchlab.exercises.almen_laszlo.worksheet import sheet
from clutchlab.exercises.drawings.annotation import arc, radius_arrow
from clutchlab.exercises.drawings.spring import strip
from clutchlab.worksheet import Design


def _radii(panel: Panel, top: float, *radii: tuple[str, tuple[float, float], float]) -> None:
    """The clutch axis, and for each radius its name, the place that it reaches and the height of its arrow."""
    for name, place, level in radii:
        radius_arrow(panel, place, level)
        panel.text((4, level), name, side="n")
    panel.centre_line((0, level - 1), (0, top))


@diagram(sheet, "Two ways to hold the ring at the same deflection", height=2)
def support_forces(design: Design, edges: Panel, supports: Panel) -> None:
    for panel, title, force, inner, outer in (
        (edges, "Loaded at its edges", "$F$", 12, 34),
        (supports, "Loaded in the clutch", "$F_s$", 15, 30),
    ):
        panel.sketch(title, x=(-1, 42), y=(-11, 7))
        panel.shape(strip((12, 0), (34, 0), 2), fill=PALE_BLUE, hatch="////")
        panel.arrow((inner, 5.5), (inner, 1), force, side="w")
        panel.arrow((outer, -5.5), (outer, -1), force, side="e")
    edges.centre_line((0, -11), (0, 6))
    edges.text((0, 4), "clutch axis", side="e")
    edges.dimension((12, -1), (34, -1), "$b$", offset=(0, -8))
    supports.text((15.5, 4), "from the pivot ring", side="e", colour=GREY)
    supports.text((29.5, -4), "from the\nfulcrum ring", side="w", colour=GREY)
    _radii(supports, 6, ("$D_b/2$", (15, -1), -6), ("$D_a/2$", (30, -1), -10))


@diagram(sheet, "The spring during release: the ring rotates about the pivot rings, and the fingers bend", height=2.7)
def release_forces(design: Design, panel: Panel) -> None:
    tip, pivot, rim, slope, bend = 14, 50, 68, 0.15, 4
    rigid_tip = slope * (tip - pivot)
    panel.sketch(x=(-2, 86), y=(-19, 10))
    panel.line([tip, rim], [0, 0], colour=GHOST, width=3)
    panel.line([tip, pivot], [rigid_tip, 0], colour=GREY, width=1, style="--")
    along = np.linspace(0, 1, 30)
    panel.line(pivot + (tip - pivot) * along, rigid_tip * along - bend * along**2 * (3 - along) / 2, width=3)
    panel.shape(strip((pivot, 0), (rim, slope * (rim - pivot)), 1.4), fill=BLUE)
    for side in (1, -1):
        panel.circle((pivot, 1.5 * side), 0.8, fill=WHITE)
    panel.arrow((tip, 5), (tip, rigid_tip - bend), "$F_b$", side="n")
    arc(panel, 11, 0.75, -0.15, pivot, colour=RED, width=2)
    panel.arrow(pivot + 11 * np.exp(-0.15j), pivot + 11 * np.exp(-0.35j))
    panel.text((pivot + 9, 7.5), "resisting moment of the ring", side="e", colour=RED)
    panel.dimension((tip, 0), (tip, rigid_tip - bend), "$s_b$", offset=(-4, 0), side="w")
    panel.dimension((rim, 0), (rim, slope * (rim - pivot)), "$s - s_1$", offset=(4, 0), side="e")
    panel.dimension((pivot, 0), (rim, 0), "$b$", offset=(0, -8))
    panel.callout((22, 0), (22, 3), "engaged")
    panel.callout((24, slope * (24 - pivot)), (34, 5.5), "released, if the fingers were rigid")
    panel.callout((30, slope * (30 - pivot) - 1.5), (27, -8.5), "released", side="s")
    panel.callout((pivot - 0.6, -2), (pivot - 4, -11), "pivot rings", side="w")
    _radii(panel, 9, ("$d_b/2$", (tip, rigid_tip - bend), -14), ("$D_b/2$", (pivot, -2.3), -18))


@diagram(sheet, "Half sections of one disc, and of an unloaded stack with two packets of three discs", height=2.2)
def stack_layout(design: Design, single: Panel, stack: Panel) -> None:
    bore, rim, height, thickness, nested = 8, 30, 3, 1.5, 3
    for panel, title, counts, force in (
        (single, "One disc", (1, 1), "$F$"),
        (stack, "A stack", (2, nested), "$F_{st}$"),
    ):
        panel.sketch(title, x=(-1, 48), y=(-1.5, 21))
        panel.centre_line((0, -1.5), (0, 20))
        pitch = height + counts[1] * thickness
        for packet, disc in np.ndindex(counts):
            low = packet * pitch + disc * thickness
            inner, outer = (low, low + height) if packet else (low + height, low)
            outline = [(bore, inner + thickness), (bore, inner), (rim, outer), (rim, outer + thickness)]
            panel.shape(outline, fill=PALE_ORANGE if packet else PALE_BLUE)
        top = counts[0] * pitch
        for level in (0, top):
            panel.line([bore - 2, rim + 2], [level, level], colour=INK, width=1.2)
        panel.arrow((19, top + 4.5), (19, top), force, side="e")
    single.dimension((bore, 0), (bore, height), "$h_0$", offset=(-3.5, 0), side="w")
    single.dimension((rim, 0), (rim, thickness), "$t$", offset=(4, 0), side="e")
    stack.dimension((bore, 0), (bore, top), "$L_0$", offset=(-3.5, 0), side="w")
    stack.callout((rim, 2), (rim + 3, 3), "a packet of\nnested discs", side="e")
