"""The sketches from which a student writes the statements that the derivations start from."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_ORANGE, RED, STEEL, WHITE
from clutchlab.exercises.drawings.annotation import centre_cross
from clutchlab.exercises.drawings.plate import lining
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.worksheet import Design


def _rotation(panel: Panel, x: float, label: str, colour: str = BLUE, sense: int = 1) -> None:
    """A curved arrow round a horizontal shaft."""
    points = x + 3 * np.cos(angles := np.linspace(-2.2, 2.2, 30)) + 9j * sense * np.sin(angles)
    panel.line(points.real[:-2], points.imag[:-2], colour=colour, width=1.5)
    panel.arrow(points[-4], points[-1] - 1.5, colour=colour, width=1.5)
    panel.text((x, 10), label, side="n", colour=colour)


@diagram(sheet, "One finger as a cantilever, built into the ring", height=2.0)
def finger(design: Design, plan: Panel, side: Panel) -> None:
    for panel, title, half in ((plan, "One finger, from above", 17), (side, "The same finger, from the side", 2.5)):
        panel.sketch(title, x=(-22, 140), y=(-30, 26))
        panel.box((100, -half), (112, half), fill=PALE_BLUE, hatch="////")
        panel.text((106, half), "ring", side="n")
    plan.shape([(0, -4), (100, -12), (100, 12), (0, 4)])
    plan.dimension((0, -4), (0, 4), "$b_2$", offset=(-6, 0), side="w")
    plan.dimension((100, -12), (100, 12), "$b_1$", offset=(19, 0), side="e")
    plan.dimension((55, -8.4), (55, 8.4), "$b$", side="e")
    plan.dimension((0, -4), (100, -4), "$L_f$", offset=(0, -24))
    side.box((0, -2.5), (100, 2.5))
    side.box((53.5, -2.5), (56.5, 2.5), fill=RED)
    side.callout((55, 2.5), (55, 10), "slice, d$y$ long")
    side.arrow((0, 22), (0, 2.5), "force on one tip", side="e")
    side.dimension((0, -2.5), (55, -2.5), "$y$", offset=(0, -17))
    side.callout((85, -2.5), (90, -12), "thickness $t$", side="s")


@diagram(sheet, "A thin ring of one friction face, and the pressure on it", height=2.4)
def thin_ring(design: Design, face: Panel, cut: Panel) -> None:
    face.sketch("One friction face", x=(-200, 200), y=(-104, 104))
    for radius, fill in ((100, PALE_ORANGE), (82, RED), (76, PALE_ORANGE), (55, WHITE)):
        face.circle((0, 0), radius, fill=fill)
    centre_cross(face, 104, 104)
    for radius, angle, name, side in ((100, 0.5, "$r_o$", "nw"), (79, 2.4, "$r$", "ne"), (55, 3.9, "$r_i$", "se")):
        face.arrow(0j, radius * np.exp(1j * angle), colour=INK, width=0.8)
        face.text(30 * np.exp(1j * angle), name, side=side)
    face.arrow((79, 0), (79, -50), colour=GREEN)
    face.callout((79, -40), (112, -60), "friction acts\nalong the ring", side="e")
    cut.sketch("Section through the lining", x=(-6, 112), y=(-26, 32))
    cut.centre_line((0, -25), (0, 28))
    lining(cut, (55, -8), (100, 0))
    cut.box((76, -8), (82, 0), fill=RED)
    for radius in np.linspace(58, 97, 5):
        cut.arrow((radius, 14), (radius, 0), colour=BLUE, width=1.2)
    cut.text((78, 14), "pressure $p$", side="n", colour=BLUE)
    cut.dimension((0, -8), (76, -8), "$r$", offset=(0, -13))
    cut.callout((79, -8), (88, -17), "d$r$ wide", side="e")


@diagram(sheet, "The driveline from the clutch to the road", height=1.9)
def driveline(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-30, 235), y=(-30, 30))
    panel.box((0, -1.5), (170, 1.5))
    lining(panel, (-3, -17), (3, 17))
    panel.text((0, -18), "driven plate", side="s")
    _rotation(panel, 22, r"$\omega$")
    _rotation(panel, 42, "$T_b$", RED)
    panel.box((62, -14), (130, 14), fill=WHITE)
    panel.text((96, 0), "gearbox and axle:\nratio $i$, efficiency $\\eta$")
    panel.box((140, -25), (225, -21), fill=WHITE, edge=GREY, hatch="////")
    panel.circle((170, 0), 21, fill=STEEL)
    panel.arrow((170, 0), (155, 15), colour=INK, width=0.8)
    panel.text((163, 7), "$r_w$", side="ne")
    panel.arrow((170, -21), (205, -21), colour=GREEN)
    panel.text((203, -19), "$F_t$", side="n", colour=GREEN)
    panel.arrow((155, 26), (190, 26), colour=BLUE)
    panel.text((191, 24), "car, of mass $m$", side="e", colour=BLUE)


@diagram(sheet, "Binder and Goljar's launch: the driven side, and the two speeds", widths=(1.3, 1), height=2.2)
def slipping(design: Design, body: Panel, speeds: Panel) -> None:
    body.sketch("The driven side, whose inertia at the clutch is $J_v$", x=(-14, 150), y=(-30, 28))
    body.box((0, -1.5), (135, 1.5))
    lining(body, (-3, -17), (3, 17))
    _rotation(body, 20, "$T_e$", GREEN)
    body.text((22, -18), "drives", side="s", colour=GREEN)
    body.box((42, -14), (92, 14), fill=WHITE)
    body.text((67, 0), "ratio $i$,\nefficiency $\\eta$")
    body.box((128, -18), (140, 18))
    body.text((134, 18), "wheels", side="n")
    _rotation(body, 110, "$T_w$", RED, sense=-1)
    body.text((110, -18), "resists", side="s", colour=RED)
    speeds.sketch("Angular speeds at the clutch", x=(-14, 122), y=(-12, 56))
    speeds.shape([(0, 0), (85, 42), (0, 42)], fill=PALE_ORANGE, edge=None)
    for end in ((108, 0), (0, 54)):
        speeds.arrow((0, 0), end, colour=INK, width=0.8)
    speeds.line([0, 85], [42, 42], colour=RED)
    speeds.line([0, 85], [0, 42])
    speeds.line([85, 85], [0, 42], colour=GREY, style=":", width=0.9)
    speeds.text((42, 42), "engine", side="n", colour=RED)
    speeds.text((34, 16), "driven plate,\nslope $\\varepsilon$", side="se", colour=BLUE)
    for place, name, side in (((0, 42), r"$\omega$", "w"), ((85, 0), "$t_s$", "s"), ((108, 0), r"$\tau$", "e")):
        speeds.text(place, name, side=side)


@diagram(sheet, "Two flywheels, before and after the clutch joins them", height=1.8)
def flywheels(design: Design, before: Panel, after: Panel) -> None:
    for panel, title, gap in ((before, "Before: the clutch is released", 4), (after, "After: the slip has ended", 0)):
        panel.sketch(title, x=(-72, 72), y=(-22, 22))
        for sign, name, radius in ((-1, "$J_e$", 15), (1, "$J_v$", 20)):
            panel.box((sign * gap, -1.5), (sign * 66, 1.5))
            lining(panel, (sign * gap, -10), (sign * (gap + 3), 10))
            panel.box((sign * 18, -radius), (sign * 36, radius), fill=PALE_BLUE)
            panel.text((sign * 27, 0), name)
    _rotation(before, -52, r"$\omega$")
    before.text((54, 4), "at rest", side="n", colour=BLUE)
    for x in (-52, 52):
        _rotation(after, x, r"$\omega_c$")
