"""The sketches from which the student writes each physical statement, and the correction factors of a coil."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_ORANGE, PALE_RED, RED, STEEL, WHITE
from clutchlab.elements import coil_spring
from clutchlab.exercises.drawings.annotation import arc, centre_cross
from clutchlab.exercises.drawings.spring import strip
from clutchlab.exercises.prague.figures.assembly import DRIVEN, PLATE
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.worksheet import Design


def _torque(panel: Panel, centre: complex, radius: float, start: float, end: float, colour: str = RED) -> None:
    """A curved arrow between two angles in radians."""
    points = centre + radius * np.exp(1j * np.linspace(start, end, 20))
    panel.line(points.real[:-2], points.imag[:-2], colour=colour)
    panel.arrow(points[-5], points[-1], colour=colour)


@diagram(sheet, "The fillet weld between the drum and the output shaft", height=2.3)
def weld_seam(design: Design, cut: Panel, end: Panel) -> None:
    cut.sketch("Section", x=(-52, 48), y=(-3, 46))
    cut.box((-36, 0), (6, 20), fill=PALE_ORANGE)
    cut.box((0, 20), (6, 44), **DRIVEN)
    cut.shape([(0, 20), (-16, 20), (0, 36)], fill=STEEL)
    cut.centre_line((-40, 0), (20, 0))
    cut.dimension((0, 20), (-8, 28), "")
    cut.callout((-4, 24), (-20, 34), "throat $a_w$", side="w")
    cut.dimension((6, 20), (6, 36), "leg $t_w$", offset=(8, 0), side="e")
    cut.text((-16, 10), "output shaft")
    cut.text((6, 42), "drum", side="e")
    end.sketch("The throat section, seen along the axis", x=(-62, 78), y=(-38, 32))
    end.circle(0, 25, fill=STEEL)
    end.circle(0, 20, fill=PALE_ORANGE)
    for turn in np.exp(2j * np.pi * np.arange(8) / 8):
        end.arrow(turn * (22.5 - 5j), turn * (22.5 + 7j), width=1.5)
    end.text((28, 10), r"shear stress $\tau_{w,al}$", side="e", colour=RED)
    end.dimension((-20, 0), (20, 0), "$d_w$")
    end.callout((-20, -10), (-32, -22), "width $a_w$", side="w")


@diagram(sheet, "A thin ring on one friction face", height=2.4)
def friction_ring(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-210, 330), y=(-92, 92))
    for radius, fill in ((85, STEEL), (71, PALE_RED), (64, STEEL), (50, WHITE)):
        panel.circle(0, radius, fill=fill)
    centre_cross(panel, 90, 90)
    panel.arrow(0, 64 * np.exp(0.7j), colour=INK, width=0.9)
    panel.text((16, 18), "$r$", side="nw")
    for turn in np.exp(2j * np.pi * np.arange(6) / 6):
        panel.arrow(turn * (67.5 - 12j), turn * (67.5 + 16j), width=1.5)
    panel.callout((52, 43), (105, 62), "ring of width d$r$, under the pressure $p$", side="e")
    panel.callout((68, -4), (105, -20), "friction, along the ring", side="e")
    panel.callout((-60, 60), (-105, 62), "diameter $D_f$", side="w")
    panel.callout((-43, -25), (-105, -40), "diameter $d_f$", side="w")


@diagram(sheet, "One turn of the thread, unrolled; the slope is exaggerated", height=2.7)
def incline(design: Design, panel: Panel) -> None:
    turn = np.exp(0.26j)
    crest, nut = turn * 100, turn * (59 + 5.5j)
    panel.sketch(x=(-14, 116), y=(-11, 46))
    panel.shape([0, crest.real, crest], fill=STEEL)
    panel.shape(turn * np.array([50, 68, 68 + 11j, 50 + 11j]), fill=PALE_BLUE)
    panel.text(nut, "nut")
    panel.arrow(nut + 22j, nut + 5.8j, "$F_s$", side="e")
    panel.arrow(nut - 30, nut - 9.4, "$F_t$", side="w")
    panel.arrow(turn * (59 - 12j), turn * 59, "$F_N$", colour=BLUE, side="e")
    panel.arrow(turn * (86 + 1.2j), turn * (68 + 1.2j), r"$\mu' F_N$", colour=BLUE, side="n")
    arc(panel, 24, 0, np.angle(turn))
    panel.text((24, 3), r"$\gamma$", side="e")
    panel.dimension((0, 0), (crest.real, 0), r"$\pi d_2$", offset=(0, -4), side="s")
    panel.dimension((crest.real, 0), crest, "$P_t$", offset=(6, 0), side="e")


@diagram(sheet, "The nut as a free body, seen along the stud while it is tightened", height=2.2)
def nut(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-75, 85), y=(-27, 27))
    panel.shape(20 * np.exp(1j * np.pi * np.arange(6) / 3), fill=PALE_BLUE)
    panel.circle(0, 10, fill=WHITE)
    arc(panel, 14, 0, 2 * np.pi, colour=GREY, style="--")
    _torque(panel, 0, 25, 3.9, 2.4)
    panel.text((-26, 0), "wrench: $T_{nut}$", side="w", colour=RED)
    _torque(panel, 0, 7, 0.4, 2.9, BLUE)
    panel.callout((3, 7), (26, 20), "thread: $T_t$", side="e")
    for turn in 1j ** np.arange(4):
        panel.arrow(turn * (14 - 3j), turn * (14 + 5j), colour=BLUE, width=1.5)
    panel.callout((14, 0), (26, 0), "friction of the washer,\nwhich presses with $F_s$", side="e")
    panel.arrow(0, 14 * np.exp(-0.8j), colour=INK, width=0.9)
    panel.text((3, -3), "$r_n$", side="sw")


@diagram(sheet, "Free bodies in half section; each force is the total around its circle", widths=(1, 1.4), height=3.2)
def free_bodies(design: Design, plate: Panel, spring: Panel) -> None:
    plate.sketch("The outer plate, with its studs", x=(-42, 66), y=(-4, 72))
    plate.centre_line((-14, 0), (24, 0))
    plate.box((0, 14), (9, 62), **PLATE)
    plate.box((4, 47.5), (24, 52.5), fill=WHITE)
    plate.arrow((-16, 38), (0, 38), "linings: $F_L$", side="w")
    plate.arrow((25, 21), (9, 21), "disc spring: $F_i$", side="e")
    plate.arrow((24, 50), (38, 50))
    plate.text((38, 50), "nuts: $z_s F_s$", side="e", colour=RED)
    spring.sketch("The disc spring", x=(-44, 108), y=(-4, 72))
    spring.centre_line((-14, 0), (104, 0))
    spring.shape([(0, 20), (4, 20), (12, 65), (8, 65)], fill=GREEN)
    spring.arrow((-16, 21), (0.2, 21), "plate: $F_i$", side="w")
    for level, face, force, arm, place in (
        (50, 9.4, "relief springs: $z_s F_s$", "$D_{pc}/2$", 62),
        (64, 11.9, "stops: $F_e$", "$D_e/2$", 84),
    ):
        spring.arrow((26, level), (face, level))
        spring.text((16, level), force, side="ne", colour=RED)
        spring.dimension((26, 0), (26, level), arm, offset=(place - 26, 0), side="e")
    spring.dimension((4, 0), (4, 21), "$D_i/2$", offset=(26, 0), side="e")
    _torque(spring, 5 + 42j, 11, 4.1, 2.2, BLUE)
    spring.text((-7, 42), "elastic\nmoment $M$", side="w", colour=BLUE)


@diagram(sheet, "The implement as a free body, while the clutch slips", height=2.1)
def rotor(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-125, 125), y=(-32, 32))
    for centre, fill, text, speed in (
        (-70, PALE_BLUE, "tractor", r"$\omega_0$"),
        (40, PALE_ORANGE, "inertia $J$", r"$\omega$, $\alpha$"),
    ):
        panel.circle(centre, 17, fill=fill)
        panel.text(centre, text)
        _torque(panel, centre, 21, 2.2, 0.9, INK)
        panel.text((centre + 15, 19), speed, side="ne")
    panel.text((40, -19), "implement", side="s")
    _torque(panel, 40, 23, 3.8, 2.6)
    panel.text((16, 0), "clutch: $T_k$", side="w", colour=RED)
    _torque(panel, 40, 23, -0.8, 0.4)
    panel.text((64, -4), "load torque", side="e", colour=RED)


@diagram(sheet, "A coil spring, cut through its wire", height=2.7)
def wire(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-62, 78), y=(-16, 44))
    # The far half of each turn is drawn first, so that the near half covers it.
    for start, end in (((-20, 8), (20, 0)), ((-20, 24), (20, 16))):
        panel.shape(strip(start, end, 6), fill=STEEL)
    for bend in ((-20, 8), (20, 16), (-20, 24)):
        panel.circle(bend, 3, fill=PALE_RED)
    for start, end in (((-20, 8), (20, 16)), ((-20, 24), (0, 28))):
        panel.shape(strip(start, end, 6), fill=PALE_RED)
    panel.circle((20, 0), 3, fill=WHITE, hatch="////")
    panel.centre_line((0, -13), (0, 30))
    panel.arrow((0, 42), (0, 31), "$F$", side="e")
    panel.arrow((20, -14), (20, -3), "$F$", side="e")
    _torque(panel, 20, 7, 1.3, -0.9, BLUE)
    panel.text((28, 1), "torque in the wire", side="e", colour=BLUE)
    panel.dimension((0, 0), (20, 0), "$D_{rs}/2$", offset=(0, -8), side="s")
    panel.callout((-22, 25), (-30, 30), "wire diameter $d_{rs}$", side="w")


@diagram(sheet, "Three correction factors for the stress in a coil spring", height=2.7)
def corrections(design: Design, panel: Panel) -> None:
    index = np.geomspace(1.9, 12, 80)
    panel.graph("Spring index $w_{rs}$", "Correction factor $K_{rs}$", x=(1.5, 12), y=(0.8, 2.5))
    panel.line(index, coil_spring.czech_correction(index), "thesis", at=0.01, side="e")
    panel.line(index, coil_spring.wahl_correction(index), "Wahl", colour=RED, style="--", at=0.62, side="ne")
    bergstrasser = coil_spring.bergstrasser_correction(index)
    panel.line(index, bergstrasser, "Bergsträsser", colour=GREEN, style=":", at=0.26, side="sw")
    panel.limit("a straight bar", y=1, colour=GREY)
    panel.limit("smallest practical index", x=design.least_spring_index)
    panel.point(design.relief_spring_index, design.relief_spring_correction, "relief spring", side="e")
