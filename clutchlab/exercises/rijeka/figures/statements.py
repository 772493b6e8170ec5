"""The sketches from which students write a balance or an integrand. They show symbols, and are not to scale."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_ORANGE, RED, WHITE
from clutchlab.exercises.drawings.annotation import arc, centre_cross
from clutchlab.exercises.drawings.shaft import teeth
from clutchlab.exercises.rijeka.figures.starting import truck_body
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design


@diagram(sheet, "Free-body diagram of the truck as it climbs at a constant speed", height=2.9)
def truck_forces(design: Design, panel: Panel) -> None:
    slope = 0.24
    turn = np.exp(1j * slope)
    panel.sketch(x=(-9, 27), y=(-2.4, 8))
    panel.line([-6, (19 * turn).real], [-6 * np.tan(slope), (19 * turn).imag], colour=GREY, width=1)
    start = complex(-6, -6 * np.tan(slope))
    panel.centre_line(start, start + 6)
    arc(panel, 4.5, 0, slope, start)
    panel.text(start + 4.6 + 0.55j, r"$\alpha$", side="e")
    truck_body(panel, turn)
    centre = turn * (7.2 + 2.6j)
    panel.point(centre.real, centre.imag)
    panel.arrow(centre, centre - 5.6j)
    panel.text(centre - 5.4j, "weight $m g$", side="w", colour=RED)
    panel.arrow(turn * (8.3 - 2.8j), turn * 8.3, "normal force $F_N$", colour=GREEN, side="se")
    panel.arrow(turn * (10.8 - 0.15j), turn * (15.5 - 0.15j), colour=BLUE)
    panel.text(turn * (15.5 - 0.15j), "tractive force $F_t$", side="se", colour=BLUE)
    panel.arrow(turn * (3.2 + 0.15j), turn * (-0.3 + 0.15j))
    panel.text(turn * (0.6 + 0.4j), "rolling resistance $F_{roll}$", side="nw", colour=RED)
    panel.arrow(turn * (17.5 + 2.2j), turn * (14.6 + 2.2j), "air resistance $F_{air}$", side="e")


@diagram(sheet, "The two sides of the slipping clutch, drawn apart", height=2.0)
def slipping(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-100, 100), y=(-21, 21))
    for side, fill in ((-1, PALE_BLUE), (1, PALE_ORANGE)):
        panel.box((side * 8, -2), (side * 45, 2), fill=fill)
        panel.box((side * 3, -12), (side * 8, 12), fill=fill)
    panel.box((45, -11), (56, 11), fill=PALE_ORANGE)
    panel.text((50.5, 0), "$J$")
    for x, label, colour, way in ((-32, "$T_R + T_A$", BLUE, 1), (24, "$T_R + T_A$", BLUE, 1), (63, "$T_R$", RED, -1)):
        panel.arrow((x, -9 * way), (x, 9 * way), colour=colour)
        panel.text((x, 9), label, side="n", colour=colour)
    panel.box((56, -2), (68, 2), fill=PALE_ORANGE)
    panel.text((-47, 0), "from the engine", side="w")
    panel.text((69, 0), "load of\nthe grade", side="e")
    panel.text((-32, -11), r"driving side, speed $\omega$", side="s")
    panel.text((36, -11), r"driven side, speed $\omega_2$", side="s")
    panel.arrow((0, 4), (0, 15))
    panel.text((0, 15), "heat", side="n", colour=RED)


@diagram(sheet, "Free-body diagram of one plate: from the side, and along the axis", height=3.0, widths=(1.15, 1))
def one_plate(design: Design, side: Panel, face: Panel) -> None:
    side.sketch("Axial forces", x=(-62, 62), y=(-8, 64))
    side.box((-4, 14), (4, 44), fill=PALE_BLUE, hatch="////")
    side.box((-4, 44), (4, 52), fill=PALE_BLUE)
    side.centre_line((-40, 0), (40, 0))
    side.arrow((30, 28), (4, 28), "$F_j$, from the\nspring's side", side="e")
    side.arrow((-24, 28), (-4, 28), "$F_{j+1}$, from\nthe next plate", side="w")
    side.arrow((4, 49), (18, 49), colour=GREEN)
    side.text((18, 49), r"guide friction $\mu_0 F_g$", side="e", colour=GREEN)
    side.arrow((-10, 8), (-28, 8), "the plate slides this way", colour=GREY, width=1, side="e")
    side.callout((-3, 49), (-14, 55), "lug", side="w")
    face.sketch("Circumferential forces", x=(-62, 62), y=(-8, 64))
    half = np.exp(1j * np.linspace(0, np.pi, 49))
    face.shape([*(44 * half), *(14 * half[::-1])], fill=PALE_BLUE)
    face.box((-5, 43.7), (5, 53), fill=PALE_BLUE)
    arc(face, 28, 0, np.pi, colour=GREY, style=":")
    face.arrow((0, 28), (20, 28))
    face.text((0, 29), r"$\mu_p F_j$ and $\mu_p F_{j+1}$", side="n", colour=RED)
    face.arrow((26, 49), (5, 49), "guide force $F_g$", colour=GREEN, side="n")
    face.dimension((0, 0), (0, 28), "$r_f$", offset=(-50, 0), side="e")
    face.dimension((0, 0), (0, 49), "$r_g$", offset=(-56, 0), side="w")
    face.point(0, 0, marker="+")


@diagram(sheet, "The heat flux into the face, and one short pulse of it", height=2.3)
def flux_history(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-30, 130), y=(-8, 35))
    panel.shape([(0, 0), (100, 0), (0, 28)], fill=PALE_ORANGE, edge=RED)
    panel.shape([(24, 0), (28, 0), (28, 28 * 0.72), (24, 28 * 0.76)], fill=RED, edge=None)
    for end, name, side in (((112, 0), "time", "e"), ((0, 34), "heat flux", "e")):
        panel.arrow((0, 0), end, colour=INK, width=0.8)
        panel.text(end, name, side=side)
    panel.line([68, 68], [0, 26], colour=INK, width=1, style="--")
    panel.dimension((26, 21), (68, 21), "age $u$", offset=(0, 4))
    panel.text((0, 28), "$q_0$", side="w")
    for x, name in ((0, "0"), (26, r"pulse of length $\mathrm{d}u$"), (68, r"now, $\tilde{t}$"), (100, "$t_s$")):
        panel.text((x, 0), name, side="s")


@diagram(sheet, "Cooling between launches, once the cycle repeats itself", height=2.5, widths=(1, 1.3))
def cooling_cycle(design: Design, pair: Panel, cycle: Panel) -> None:
    pair.sketch("One square metre of a pair", x=(-52, 52), y=(-8, 46))
    pair.box((-12, 0), (0, 38), fill=PALE_BLUE, hatch="////")
    pair.box((12, 0), (20, 38), fill=PALE_ORANGE)
    for start, end in (((0, 22), (5, 44)), ((12, 22), (7, 44))):
        pair.arrow(start, end)
    pair.text((21, 38), "each face\n" + r"loses $\alpha_h \vartheta$", side="e", colour=RED)
    pair.text((-13, 19), "half a plate:\nheat capacity $C_h$,\n" + r"rise $\vartheta$", side="w")
    pair.text((21, 10), "lining", side="e")
    cycle.sketch("Temperature rise above the air", x=(-18, 118), y=(-8, 46))
    pause = np.linspace(0, 1, 30)
    decay = 40 * np.exp(-0.8 * pause)
    cycle.line([5, *(5 + 45 * pause), *(50 + 45 * pause), 95], [decay[-1], *decay, *decay, 40])
    cycle.arrow((0, 0), (104, 0), colour=INK, width=0.8)
    cycle.text((104, 0), "time", side="e")
    cycle.dimension((5, 0), (5, 40), r"$\vartheta_{max}$", offset=(-5, 0), side="w")
    cycle.dimension((95, decay[-1]), (95, 40), r"$\Delta\vartheta$", offset=(5, 0), side="e")
    cycle.dimension((5, decay[-1]), (50, decay[-1]), "pause $1/f$", offset=(0, -8), side="s")
    cycle.text((24, 29), r"$\vartheta_{max} e^{-f_0 \tilde{t}}$", side="ne", colour=BLUE)


@diagram(sheet, "The section of the splined shaft", height=2.6)
def spline_section(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-125, 125), y=(-37, 43))
    panel.shape(teeth(8, 66, 52, 0.48, 0.38))
    panel.circle((0, 0), 15, fill=RED, edge=None)
    panel.circle((0, 0), 13.5, edge=None)
    panel.box((-4.9, 25.6), (4.9, 32.7), fill=WHITE, hatch="////")
    centre_cross(panel, 36, 24)
    panel.dimension((-4.9, 33), (4.9, 33), "$b$", offset=(0, 3))
    panel.dimension((0, -26), (0, 26), "$d_s$", offset=(-42, 0), side="w")
    panel.dimension((0, -33), (0, 33), "$D_s$", offset=(-56, 0), side="w")
    panel.callout((10, -10), (44, -22), r"thin ring of the core:" + "\n" + r"radius $r$, width $\mathrm{d}r$", side="e")
    panel.callout((4, 30), (44, 30), "one of $N_s$ splines,\ntaken as a rectangle", side="e")
