"""The clutch, the free ring, and how its cross-section rotates."""

import numpy as np

from clutchlab.aliases import Array
from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREY, INK, PALE_BLUE, PALE_RED, RED, WHITE
from clutchlab.exercises.almen_laszlo.worksheet import sheet
from clutchlab.exercises.drawings.annotation import arc, centre_cross
from clutchlab.exercises.drawings.clutch import dimensioned_clutch
from clutchlab.exercises.drawings.spring import CORNER_COLOURS, strip
from clutchlab.worksheet import Design

_FINGERS = 18  # Assumed, as in the exported part.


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


def plan_view(panel: Panel, design: Design) -> None:
    """The slotted spring, seen along its axis."""
    seat, bore, *_, rim = radii_of(design)
    panel.sketch("From above (slots assumed)", x=(-1.1 * rim, 1.55 * rim), y=(-1.1 * rim, 1.1 * rim))
    panel.circle(0, rim, fill=BLUE)
    panel.circle(0, bore, fill=WHITE)
    pitch = 2 * np.pi / _FINGERS
    across = np.exp(0.5j * pitch * design.finger_share * np.linspace(-1, 1, 5))
    finger = np.concatenate([0.9 * seat * across, bore * across[::-1]])
    for number in range(_FINGERS):
        panel.shape(finger * np.exp(1j * pitch * number), fill=PALE_BLUE)
    centre_cross(panel, 1.08 * rim, 1.08 * rim)
    for name, radius, pitches in (
        ("ring", (bore + rim) / 2, 2),
        ("finger", 0.8 * bore, -1),
        ("slot", 0.8 * bore, -2.5),
    ):
        target = radius * np.exp(1j * pitch * pitches)
        panel.callout(target, (1.08 * rim, 1.4 * target.imag), name, side="e")


def cone_section(panel: Panel, width: float, height: float, thickness: float) -> Array:
    """The unloaded cross-section with its cone angle, from the inner edge at x = 0. Return its corners."""
    corners, slope, reach = strip((0, height), (width, 0), thickness), np.arctan2(height, width), 0.65 * width
    panel.shape(corners, fill=PALE_BLUE, hatch="////")
    x, y = corners[2]
    panel.line([-0.05 * width, x], [y, y], colour=GREY, width=0.6)
    arc(panel, reach, np.pi, np.pi - slope, complex(x, y))
    panel.text((x - reach, y + reach * slope / 2), r"$\beta$", side="w")
    return corners


def _name_corners(panel: Panel, corners: Array, sides: tuple[str, ...]) -> None:
    for (name, colour), corner, side in zip(CORNER_COLOURS.items(), corners, sides, strict=True):
        panel.point(corner[0], corner[1], name, colour=colour, size=5, side=side)


@diagram(sheet, "The slotted spring from above, and the unloaded ring's cross-section", widths=(1, 1.8), height=2.8)
def ring(design: Design, plan: Panel, panel: Panel) -> None:
    plan_view(plan, design)
    width, height = (design.outer_diameter - design.inner_diameter) / 2, design.cone_height
    unit, slope = width / 20, np.radians(design.cone_angle)
    panel.sketch("Cross-section of the ring, to scale", x=(-11 * unit, 26 * unit), y=(-6.5 * unit, height + 5.5 * unit))
    corners = cone_section(panel, width, height, design.thickness)
    _name_corners(panel, corners, ("ne", "se", "se", "ne"))
    for corner, sign, side in ((corners[0], 1, "w"), (corners[2], -1, "e")):
        panel.arrow((corner[0], corner[1] + 3 * sign * unit), corner, "$F$", side=side)
    bottom = corners[2][1]
    panel.dimension((corners[1][0], bottom), corners[1], "$h_0$", offset=(-3 * unit, 0), side="w")
    along = 3 * unit * np.array([np.cos(slope), -np.sin(slope)])
    panel.dimension(corners[2], corners[3], "$t$", offset=along, side="e")
    axis, level = -10 * unit, bottom - 4.5 * unit
    panel.centre_line((axis, level - unit), (axis, height + 5 * unit))
    panel.text((axis, height + 3.5 * unit), "clutch axis\n(further left)", side="e")
    panel.dimension((axis, bottom), (corners[1][0], bottom), "$r_i = D_i/2$", offset=(0, level - bottom))
    panel.dimension((corners[1][0], bottom), corners[2], "$b = (D_e - D_i)/2$", offset=(0, level - bottom))


def _hoop(panel: Panel) -> None:
    panel.sketch("One hoop, from above", x=(-11, 14), y=(-14.5, 10))
    panel.circle(0, 9, fill=PALE_RED, edge=RED)
    panel.circle(0, 8, fill=WHITE, edge=RED)
    centre_cross(panel, 10, 10)
    panel.arrow(0, 8 * np.exp(2.3j), colour=INK, width=0.8)
    panel.text((-3, 3), "$r$", side="ne")
    panel.callout(8.5 * np.exp(0.7j), (8, 8.5), r"width $\mathrm{d}r$", side="n")
    panel.text((0, -11), r"Its height is $\mathrm{d}y$.", side="s")


@diagram(sheet, "The cross-section rotates about one point; the angles are exaggerated", widths=(2.4, 1), height=3)
def rotation(design: Design, panel: Panel, hoop: Panel) -> None:
    _hoop(hoop)
    width, depth, free, turned = 22.0, 4.0, 0.62, 0.12

    def at(x: float, y: float, angle: float) -> tuple[float, float]:
        return x * np.cos(angle) + y * np.sin(angle), y * np.cos(angle) - x * np.sin(angle)

    panel.sketch("Cross-section", x=(-23, 25), y=(-11, 11))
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
    panel.text(at(8.9, 1.2, free), "$y$", side="w", colour=RED)
    panel.dimension(fibre, (moved[0], fibre[1]), "$u$", offset=(0, 8))
    panel.point(*np.transpose([fibre, moved]), colour=RED, size=6)
    panel.callout(moved, (12.5, 2.6), "a hoop, before\nand after rotation", side="e")
    panel.callout(at(-width / 2, -1, free), (-13, 5.5), "unloaded", side="w")
    panel.callout(at(-width / 2, -1, turned), (-14, 0.2), "loaded", side="w")


@diagram(sheet, "The coordinates of the four corners of the flat ring; not to scale", height=1.8)
def corners(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-24, 34), y=(-10.5, 5.5))
    outline = strip((0, 0), (24, 0), 4)
    panel.shape(outline, fill=PALE_BLUE)
    _name_corners(panel, outline, ("nw", "se", "se", "ne"))
    panel.centre_line((-22, -10.5), (-22, 5.5))
    panel.text((-22, 3.5), "clutch axis", side="e")
    panel.centre_line((-4, 0), (27, 0))
    panel.point(11, 0, size=5)
    panel.arrow((11, 0), (11, 5), colour=INK, width=0.8)
    panel.text((11, 4), "$y$", side="e")
    panel.dimension(outline[2], outline[3], "$t$", offset=(6, 0), side="e")
    for name, place, level in (("$r_i$", (0, -2), -5), ("$r_c$", (11, 0), -7.5), ("$r_e$", (24, -2), -10)):
        panel.dimension((-22, place[1]), place, "", offset=(0, level - place[1]))
        panel.text((place[0] - 5, level), name, side="n")
