"""The clutch, the free ring, and how its section turns."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import GREY, PALE_BLUE, RED
from clutchlab.exercises.almen_laszlo.worksheet import CORNERS, sheet
from clutchlab.exercises.drawings.annotation import arc
from clutchlab.exercises.drawings.clutch import dimensioned_clutch
from clutchlab.exercises.drawings.spring import strip
from clutchlab.worksheet import Design


def radii_of(design: Design) -> list[float]:
    names = ("bearing", "inner", "inner_support", "outer_support", "outer")
    return [design[f"{name}_diameter"] / 2 for name in names]


@diagram(sheet, "Half section of the engaged clutch; the spring and its supports are to scale", height=4.6)
def clutch(design: Design, panel: Panel) -> None:
    thrust, _, pivot, ridge, rim = radii = radii_of(design)
    sizes = {
        f"$d_b$ = {design.text('bearing_diameter')}": thrust,
        f"$D_b$ = {design.text('inner_support_diameter')},  $D_i$ = {design.text('inner_diameter')}": pivot,
        f"$D_a$ = {design.text('outer_support_diameter')}": ridge,
        f"$D_e$ = {design.text('outer_diameter')}": rim,
    }
    dimensioned_clutch(panel, radii, design.thickness, sizes)
    unit = rim / 87
    panel.arrow((ridge - 12 * unit, -7.5 * unit), (ridge - 12 * unit, -17 * unit), "$F_c$", side="n")


@diagram(sheet, "The free ring's cross-section, to scale, with its sizes and its four corners", height=3)
def ring(design: Design, panel: Panel) -> None:
    width, height = (design.outer_diameter - design.inner_diameter) / 2, design.cone_height
    unit, slope = width / 20, np.radians(design.cone_angle)
    panel.sketch(x=(-13 * unit, 27 * unit), y=(-6.5 * unit, height + 4.5 * unit))
    corners = strip((0, height), (width, 0), design.thickness)
    panel.shape(corners, fill=PALE_BLUE, hatch="////")
    for name, corner, side in zip(CORNERS, corners, ("ne", "se", "se", "ne"), strict=True):
        panel.point(*corner, size=5)
        panel.text((corner[0], corner[1] - 0.2 * unit * (side == "se")), name, side=side)
    for corner, sign, side in ((corners[0], 1, "w"), (corners[2], -1, "e")):
        panel.arrow((corner[0], corner[1] + 3 * sign * unit), corner, "$F$", side=side)
    bottom = corners[2][1]
    panel.line([-3.5 * unit, width], [bottom, bottom], colour=GREY, width=0.6)
    panel.dimension((corners[1][0], bottom), corners[1], "$h_0$", offset=(-3 * unit, 0), side="w")
    arc(panel, 13 * unit, np.pi, np.pi - slope, complex(*corners[2]))
    panel.text((corners[2][0] - 13 * unit, bottom + 6.5 * unit * slope), r"$\beta$", side="w")
    along = 3 * unit * np.array([np.cos(slope), -np.sin(slope)])
    panel.dimension(corners[2], corners[3], "$t$", offset=along, side="e")
    axis, level = -11 * unit, bottom - 4.5 * unit
    panel.centre_line((axis, level - unit), (axis, height + 4 * unit))
    panel.text((axis, height + 2.5 * unit), "clutch axis\n(further left)", side="e")
    panel.dimension((axis, bottom), (corners[1][0], bottom), "$r_i = D_i/2$", offset=(0, level - bottom))
    panel.dimension((corners[1][0], bottom), corners[2], "$b = (D_e - D_i)/2$", offset=(0, level - bottom))


@diagram(sheet, "The cross-section turns about one point; the angles are drawn too large", height=3.8)
def rotation(design: Design, panel: Panel) -> None:
    width, depth, free, turned = 22.0, 4.0, 0.62, 0.12

    def at(x: float, y: float, angle: float) -> tuple[float, float]:
        return x * np.cos(angle) + y * np.sin(angle), y * np.cos(angle) - x * np.sin(angle)

    panel.sketch(x=(-24, 22), y=(-11, 11))
    for angle, look in ((free, {"fill": PALE_BLUE}), (turned, {"fill": None, "edge": GREY})):
        panel.shape(strip(at(-width / 2, 0, angle), at(width / 2, 0, angle), depth), **look)
        panel.centre_line(at(-width / 2, 0, angle), at(17, 0, angle))
    panel.line([0, 17], [0, 0], colour=GREY, width=0.6)
    for radius, low, high, name in ((16, 0, free, r"$\beta$"), (13, turned, free, r"$\varphi$")):
        arc(panel, radius, -low, -high)
        panel.text(at(radius, 0, (turned + free) / 2), name, side="e")
    panel.centre_line((-22, -8), (-22, 10.5))
    panel.text((-22, -6), "clutch axis", side="e")
    panel.dimension((-22, 0), (0, 0), "$r_c$", offset=(0, 9))
    panel.point(0, 0)
    foot, fibre, moved = at(9, 0, free), at(9, 1.4, free), at(9, 1.4, turned)
    panel.line(*np.transpose([(0, 0), foot, fibre]), colour=RED, width=2)
    panel.dimension((0, 0), foot, "$r - r_c$", offset=at(0, -3.8, free), side="sw")
    panel.text(at(9, 0.3, free), "$y$", side="e", colour=RED)
    panel.dimension(fibre, (moved[0], fibre[1]), "$u$", offset=(0, 8))
    panel.point(*np.transpose([fibre, moved]), colour=RED, size=6)
    panel.callout(moved, (12.5, 2.6), "a hoop, before\nand after the turn", side="e")
    panel.callout(at(-width / 2, -1, free), (-13, 5.5), "free", side="w")
    panel.callout(at(-width / 2, -1, turned), (-14, 0.2), "loaded", side="w")
