"""What to measure, the test rig, the lever model, and the car on its slope."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_ORANGE, RED, STEEL, WHITE
from clutchlab.exercises.drawings.annotation import arc, radius_arrow
from clutchlab.exercises.drawings.clutch import dimensioned_clutch
from clutchlab.exercises.drawings.plate import lining, pressure_plate
from clutchlab.exercises.drawings.spring import strip
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.worksheet import Design


def radii(design: Design) -> list[float]:
    return [design[f"{name}_diameter"] / 2 for name in ("bearing", "inner", "clamp_pivot", "ridge", "outer")]


def _ground(panel: Panel, left: float, right: float, level: float, depth: float) -> None:
    panel.box((left, level - depth), (right, level), fill=WHITE, edge=GREY, hatch="////")


@diagram(sheet, "Half section of the engaged clutch; the spring and its supports are to scale", height=4.8)
def clutch(design: Design, panel: Panel) -> None:
    labels = [
        f"$d_b$ = {design.text('bearing_diameter')}",
        f"$D_i$ = {design.text('inner_diameter')}",
        f"$D_b$ = {design.text('clamp_pivot_diameter')},  $D_r$ = {design.text('release_pivot_diameter')}",
        f"$D_a$ = {design.text('ridge_diameter')}",
        f"$D_e$ = {design.text('outer_diameter')}",
    ]
    dimensioned_clutch(panel, radii(design), design.thickness, dict(zip(labels, radii(design), strict=True)))


def _plan(design: Design, panel: Panel) -> None:
    bearing, bore, *_, rim = (100 * radius / radii(design)[-1] for radius in radii(design))
    root, tip = (100 * design[f"finger_{end}_width"] / design.outer_diameter for end in ("root", "tip"))
    panel.sketch("Spring, from above", x=(-106, 106), y=(-30, 104))
    half_turn = np.exp(1j * np.linspace(0, np.pi, 60))
    count = int(min(design.finger_count, 60))
    for turn in np.pi / 2 + 2 * np.pi / count * np.arange(-((count - 1) // 4), (count - 1) // 4 + 1):
        finger = np.exp(1j * turn) * np.array(
            [bore + 1j * root, bearing + 1j * tip, bearing - 1j * tip, bore - 1j * root]
        )
        panel.shape(finger, fill=PALE_BLUE if turn == np.pi / 2 else STEEL)
    ring = np.concatenate([rim * half_turn, bore * half_turn[::-1]])
    panel.shape(ring, fill=PALE_BLUE)
    panel.centre_line((-105, 0), (105, 0))
    panel.dimension((-bore, 0), (bore, 0), "", offset=(0, -13))
    panel.dimension((-rim, 0), (rim, 0), "", offset=(0, -27))
    panel.text((0.6 * bore, -13), "$D_i$", side="n")
    panel.text((0.3 * bore, -27), "$D_e$", side="n")
    panel.dimension((-root, bore), (root, bore), "$b_1$", offset=(0, 3))
    panel.callout((0, bearing), (0, 11), "$b_2$", side="s")


def _free_cone(panel: Panel) -> None:
    panel.sketch("Spring, free on a table", x=(-4, 118), y=(-14, 46))
    _ground(panel, 0, 112, 0, 4)
    ring, finger = strip((66, 12), (100, 2), 4), strip((15, 27), (66, 12), 4)
    panel.shape(finger, fill=STEEL)
    panel.shape(ring, fill=PALE_BLUE, hatch="////")
    panel.centre_line((0, -8), (0, 40))
    panel.dimension((ring[1][0], 0), ring[1], "$h_0$", offset=(-9, 0), side="w")
    top, under = (ring[0] + ring[3]) / 2, (ring[1] + ring[2]) / 2
    panel.arrow(top + 2.6 * (top - under), top, "$t$", colour=INK, width=0.8)
    panel.callout(ring[0], (62, 32), "root of a slot")


def _disc(panel: Panel) -> None:
    panel.sketch("Driven plate, with its thickness exaggerated", x=(-4, 128), y=(-36, 28))
    panel.centre_line((0, -34), (0, 22))
    panel.box((8, -1.5), (96, 1.5))
    for sign in (1, -1):
        for left, right in ((52, 70), (82, 100)):
            lining(panel, (left, 1.5 * sign), (right, 14 * sign))
        panel.box((70, 1.5 * sign), (82, 5 * sign), fill=GREY)
    panel.dimension((76, 5), (76, 14), "")
    panel.line([70, 82], [14, 14], colour=GREY, width=0.6)
    panel.text((76, 14), "$w_1$, to the rivet", side="n")
    panel.dimension((52, 1.5), (52, 14), "$t_f$", offset=(-7, 0), side="w")
    panel.dimension((100, -14), (100, 14), "$t_d$", offset=(8, 0), side="e")
    for radius, level, name in ((52, -22, "$r_i$"), (100, -33, "$r_o$")):
        panel.dimension((0, -14), (radius, -14), name, offset=(0, level + 14))


def _gap(panel: Panel) -> None:
    panel.sketch("Cover, with its bolts loose", x=(-4, 128), y=(-22, 42))
    panel.box((0, -14), (104, 0), hatch="////")
    panel.text((52, -14), "flywheel", side="s")
    lining(panel, (10, 0), (58, 7))
    pressure_plate(panel, (10, 7), (58, 17), (52, 22), 4)
    panel.shape(strip((2, 33), (57, 22.2), 2), fill=BLUE)
    panel.circle((30, 30.6), 2, fill=WHITE)
    cover = [(24, 32.6), (74, 32.6), (74, 10), (104, 10), (104, 14), (78, 14), (78, 36.6), (24, 36.6)]
    panel.shape(cover, hatch="////")
    panel.centre_line((90, -16), (90, 20))
    panel.dimension((104, 0), (104, 10), "$x_n$", offset=(7, 0), side="e")


@diagram(sheet, "The other dimensions to measure; only the view from above is to scale", layout="AB;CD", height=5.6)
def parts(design: Design, plan: Panel, cone: Panel, disc: Panel, gap: Panel) -> None:
    _plan(design, plan)
    _free_cone(cone)
    _disc(disc)
    _gap(gap)


def _press(panel: Panel, title: str, radius: float, level: float) -> None:
    """The rig, with a ring-shaped punch of this radius that reaches down to `level`."""
    panel.sketch(title, x=(-128, 128), y=(-42, 112))
    _ground(panel, -124, 124, 0, 6)
    panel.box((-124, 98), (124, 108))
    panel.box((-5, 62), (5, 98))
    panel.box((-12, 72), (12, 86), fill=PALE_ORANGE)
    panel.box((-radius - 3, 56), (radius + 3, 62))
    for sign in (1, -1):
        panel.box((sign * 116, 0), (sign * 124, 98))
        panel.shape([(sign * radius, level), (sign * radius - 3, 56), (sign * radius + 3, 56)])
    panel.text((-12, 79), "load cell", side="w")
    panel.arrow((-76, 95), (-76, 68), colour=RED)
    panel.text((-78, 82), "ram", side="w", colour=RED)
    panel.line([5, 40, 40], [66, 66, 98], colour=INK, width=1)
    panel.circle((40, 84), 8, fill=WHITE)
    panel.line([40, 45], [84, 88], colour=INK, width=1)
    panel.text((48, 84), "travel gauge", side="e")
    panel.centre_line((0, -9), (0, 111))


@diagram(sheet, "The two tests on the rig, in section; a schematic, so your rig may look different", height=3.0)
def rig(design: Design, plate: Panel, bearing: Panel) -> None:
    tests = (
        (plate, "Plate test: the fingers point down", 0.28, 84, "$D_m$", "$D_b$"),
        (bearing, "Bearing test: the fingers point up", -0.2, 18, "$d_m$", "$D_r$"),
    )
    for panel, title, slope, punch, pressed, held in tests:
        height = np.poly1d([slope, 33 - 66 * slope])  # Of the spring, which rests on the pivot ring at the radius 66.
        _press(panel, title, punch, height(punch) + 1.5)
        for mirror in ([1, 1], [-1, 1]):
            panel.shape(mirror * np.array([(58, 0), (58, 25), (74, 25), (74, 0)]), fill=WHITE, hatch="////")
            panel.circle((66 * mirror[0], 28), 3, fill=WHITE)
            panel.shape(mirror * strip((14, height(14)), (62, height(62)), 3))
            panel.shape(mirror * strip((62, height(62)), (94, height(94)), 3), fill=BLUE)
        panel.callout((72, 10), (85, 10), "cover", side="e")
        panel.callout((-68, 27), (-86, 13), "pivot\nring", side="w")
        for radius, top, level, name in ((punch, height(punch), -23, pressed), (66, 28, -40, held)):
            panel.dimension((-radius, top), (radius, top), name, offset=(0, level - top))


@diagram(sheet, "Three ways to rotate the ring's section; each arrow from the axis is a diameter", height=2.5)
def loadings(design: Design, edges: Panel, plate: Panel, bearing: Panel) -> None:
    cases = [
        (edges, "Theory: at the edges", (50, "$D_i$"), (100, "$D_e$"), "$F$"),
        (plate, "At the pressure plate", (60, "$D_b$"), (90, "$D_a$"), "$F_c$"),
        (bearing, "At the release bearing", (60, "$D_r$"), (14, "$d_b$"), "$F_b$"),
    ]
    for panel, title, (support, held), (load, pressed), force in cases:
        panel.sketch(title, x=(-3, 110), y=(-46, 40))
        panel.centre_line((0, -44), (0, 36))
        panel.shape(strip((10, 0), (50, 0), 4), fill=STEEL)
        panel.shape(strip((50, 0), (100, 0), 4), fill=PALE_BLUE, hatch="////")
        up = 1 if load > support else -1
        panel.shape([(support, 2 * up), (support - 5, 11 * up), (support + 5, 11 * up)], fill=WHITE)
        _ground(panel, support - 8, support + 8, 11 * up + 3 * (up > 0), 3)
        panel.arrow((load, -22 * up), (load, -2 * up), force, side="w" if up > 0 else "n")
        for level, (radius, name) in zip((-30, -43), sorted([(support, held), (load, pressed)]), strict=True):
            radius_arrow(panel, (radius, -2), level)
            panel.text((radius, level) if radius < 30 else (28, level), name, side="e" if radius < 30 else "n")


@diagram(sheet, "Free-body diagram of a car on a slope; the arrows are not to scale", height=2.8)
def car(design: Design, panel: Panel) -> None:
    turn = np.exp(1j * np.radians(np.clip(design.slope_angle, 6, 20)))
    panel.sketch(x=(-1, 11), y=(-0.7, 3.6))
    panel.shape([0, 10 * turn, 10 * turn.real], fill=STEEL, edge=GREY)
    body = [3.4 + 0.25j, 7.2 + 0.25j, 7.2 + 0.75j, 6.3 + 0.9j, 5.8 + 1.4j, 4.1 + 1.4j, 3.4 + 0.85j]
    panel.shape(turn * np.array(body), fill=PALE_BLUE)
    for wheel in (4.1, 6.5):
        panel.circle(turn * (wheel + 0.32j), 0.32, fill=WHITE)
    panel.arrow(turn * 6.5, turn * 8.3, colour=GREEN)
    panel.text(turn * (8.3 + 0.15j), "$F_t$", side="n", colour=GREEN)
    panel.arrow(turn * 4.1, turn * 2.8)
    panel.text(turn * (2.8 + 0.1j), "$F_{roll}$", side="n", colour=RED)
    for wheel, name in ((4.1, "$N_1$"), (6.5, "$N_2$")):
        panel.arrow(turn * (wheel - 0.8j), turn * wheel, colour=BLUE)
        panel.text(turn * (wheel - 0.55j), name, side="e", colour=BLUE)
    panel.arrow(turn * (7.9 + 1.15j), turn * (6.4 + 1.15j), "$F_{air}$", side="n")
    centre = turn * (5.3 + 0.7j)
    panel.arrow(centre, centre - 1.6j, colour=INK)
    panel.text(centre + 0.05 - 1.4j, "$m g$", side="e")
    panel.point(centre.real, centre.imag, size=5)
    arc(panel, 2, 0, np.angle(turn), width=0.8)
    panel.text(2 * turn**0.45, r"$\alpha$", side="e")
