"""Still pictures: the kinds of overload clutch, the section, and the sketches for the derivations."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, ORANGE, PALE_BLUE, PALE_RED, RED, SKY, STEEL, WHITE
from clutchlab.elements import coil_spring
from clutchlab.exercises.drawings.annotation import arc
from clutchlab.exercises.drawings.shaft import teeth
from clutchlab.exercises.drawings.spring import coil, strip
from clutchlab.exercises.prague.figures.assembly import DRIVEN, DRIVING, PLATE, Section
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.worksheet import Design


def _friction_pack(panel: Panel, title: str, loading: str) -> None:
    panel.sketch(title, x=(-8, 62), y=(-20, 64))
    panel.box((0, 0), (5, 56), **DRIVEN)
    panel.shape([(8, 0), (8, 38), (13, 38), (13, 8), (56, 8), (56, 0)], **DRIVING)
    for left in (5, 13):
        panel.box((left, 18), (left + 3, 38), fill=ORANGE)
    panel.box((16, 13), (22, 52), **PLATE)
    panel.centre_line((-6, 0), (60, 0))
    panel.text((27, -2), loading, side="s")


@diagram(sheet, "Four kinds of overload clutch, in principle only", height=2.9)
def kinds(design: Design, plain: Panel, relieved: Panel, fluid: Panel, pawls: Panel) -> None:
    _friction_pack(plain, "Coil springs", "the nuts add\nclamp force")
    plain.box((-3, 44), (52, 48), fill=WHITE)
    coil(plain, (22, 46), 22, 10, 4, 4)
    plain.box((44, 40), (49, 52))
    _friction_pack(relieved, "Relieved disc spring", "the nuts take\nclamp force away")
    relieved.shape([(5, 56), (34, 56), (34, 48), (30, 48), (30, 53), (5, 53)], **DRIVEN)
    relieved.shape([(22, 16), (25, 16), (30, 51), (27, 51)], fill=BLUE)
    relieved.box((18, 37), (57, 41), fill=WHITE)
    coil(relieved, (29, 39), 20, 10, 4, 4)
    relieved.box((49, 33), (54, 45))
    _friction_pack(fluid, "Fluid pressure", "a grease gun sets\nthe clamp force")
    fluid.shape([(5, 56), (36, 56), (36, 10), (18, 10), (18, 13), (31, 13), (31, 52), (5, 52)], **DRIVEN)
    fluid.shape([(22, 13), (31, 13), (31, 31), (44, 31), (44, 35), (31, 35), (31, 52), (22, 52)], fill=SKY)
    fluid.arrow((57, 33), (45, 33), "$p$")
    pawls.sketch("Pawls", x=(-35, 35), y=(-49, 35))
    pawls.circle((0, 0), 29, **DRIVEN)
    pawls.shape(teeth(8, 51, 41, 0.62, 0.05), fill=WHITE)
    pawls.circle((0, 0), 19.5, fill=PALE_BLUE)
    for turn in 1j ** np.arange(4):
        wedge = turn * np.array([15 - 4j, 21 - 4j, 25, 21 + 4j, 15 + 4j])
        spring = turn * (np.linspace(5, 15, 7) + 3j * (-1) ** np.arange(7))
        pawls.shape(wedge, fill=ORANGE)
        pawls.line(spring.real, spring.imag, colour=INK, width=1)
    pawls.text((0, -31), "sprung wedges\njump out of notches", side="s")


@diagram(sheet, "Section through a stud (above) and a stop (below); thicknesses and lengths are assumed", height=5.6)
def clutch(design: Design, panel: Panel) -> None:
    top = design.lug_major_diameter / 2 + design.drum_wall_thickness
    panel.sketch(x=(-150, 235), y=(-top - 18, top + 18))
    upper, lower = Section(design, panel), Section(design, panel, -1)
    nose = upper.nose
    panel.centre_line((-104, 0), (nose + 8, 0))
    for spot, place, text, side in (
        (upper.spots["drum"], (-22, top - 4), "drum", "w"),
        (upper.spots["lining"], (-22, 74), "friction disc (lining)", "w"),
        (upper.spots["driving plate"], (-22, 58), "driving plate", "w"),
        (upper.spots["weld"], (-22, 42), "weld", "w"),
        (lower.spots["shaft"], (-100, -26), "output shaft, to\nthe implement", "s"),
        ((upper.front - 6, top - 7), (22, top + 7), "lug", "n"),
        (upper.spots["relief spring"], (92, top + 7), "relief spring", "n"),
        (upper.spots["nut"], (140, top), "nut and lock nut", "e"),
        (upper.spots["stud"], (140, 80), "stud", "e"),
        (upper.spots["latch spring"], (nose - 28, 60), "latch spring", "e"),
        (upper.spots["sleeve"], (nose + 6, 45), "sleeve", "e"),
        (upper.spots["ball"], (nose + 6, 30), "latch ball", "e"),
        (lower.spots["spline"], (nose + 6, -24), "spline for the\ntractor's PTO", "e"),
        (lower.spots["hub"], (84, -43), "hub", "e"),
        (lower.spots["outer plate"], (72, -60), "outer plate", "e"),
        (lower.spots["disc spring"], (72, -76), "disc spring", "e"),
        (lower.spots["stop"], (72, -92), "stop, pressed in from the drum", "e"),
    ):
        panel.callout(spot, place, text, side=side)
    for name, symbol, left in (("lining_inner_diameter", "d_f", -14), ("lining_outer_diameter", "D_f", -14)):
        level = -design[name] / 2
        panel.line([left, design.drum_wall_thickness], [level, level], colour=GREY, width=0.6)
        panel.text((left, level), f"${symbol}$ = ⌀{design.text(name)}", side="w")


@diagram(sheet, "One turn of the thread, unrolled; the slope is drawn too steep", height=3.0)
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


@diagram(sheet, "Free bodies in half section, with the relief springs taken to act at the rim", height=3.0)
def free_bodies(design: Design, plate: Panel, spring: Panel) -> None:
    for panel, title in ((plate, "The outer plate, with its studs"), (spring, "The disc spring")):
        panel.sketch(title, x=(-46, 76), y=(-4, 68))
        panel.centre_line((-14, 0), (24, 0))
    plate.box((0, 10), (9, 58), **PLATE)
    plate.box((4, 47), (24, 52), fill=WHITE)
    plate.arrow((-16, 32), (0, 32), "linings:\n$F_c - z_s F_s$", colour=BLUE, side="w")
    plate.arrow((25, 16), (9, 16), "disc spring: $F_c$", side="e")
    plate.arrow((24, 49.5), (38, 49.5))
    plate.text((38, 49.5), "nuts: $z_s F_s$", side="e", colour=RED)
    spring.shape([(0, 14), (4, 14), (12, 60), (8, 60)], fill=BLUE)
    spring.arrow((-16, 16), (0.3, 16), "plate: $F_c$", side="w")
    spring.arrow((26, 53), (10.9, 53), "relief springs: $z_s F_s$", side="e")
    spring.arrow((26, 59), (12, 59), "stops: $F_c - z_s F_s$", colour=BLUE, side="e")


@diagram(sheet, "The wire of a coil spring is a torsion bar", height=2.7)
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
    twist = 20 + 7 * np.exp(1j * np.linspace(1.3, -0.9, 14))
    panel.line(twist.real[:-2], twist.imag[:-2], colour=BLUE)
    panel.arrow(twist[-4], twist[-1], colour=BLUE)
    panel.text((28, 1), "$T = F D_{rs}/2$", side="e", colour=BLUE)
    panel.dimension((0, 0), (20, 0), "$D_{rs}/2$", offset=(0, -8), side="s")
    panel.callout((-22, 25), (-30, 30), "wire diameter $d_{rs}$", side="w")


@diagram(sheet, "Three correction factors for the stress in a coil spring", height=3.3)
def corrections(design: Design, panel: Panel) -> None:
    index = np.geomspace(1.9, 12, 80)
    panel.graph("Spring index $w_{rs}$", "Correction factor $K_{rs}$", x=(1.5, 12), y=(0.8, 2.5))
    panel.line(index, coil_spring.czech_correction(index), "thesis", at=0.01, side="e")
    panel.line(index, coil_spring.wahl_correction(index), "Wahl", colour=RED, style="--", at=0.62, side="ne")
    bergstrasser = coil_spring.bergstrasser_correction(index)
    panel.line(index, bergstrasser, "Bergsträsser", colour=GREEN, style=":", at=0.26, side="sw")
    panel.limit("a straight bar", y=1, colour=GREY)
    panel.limit("tightest to coil", x=design.least_spring_index)
    panel.point(design.relief_spring_index, design.relief_spring_correction, "relief spring", side="e")
