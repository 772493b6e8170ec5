"""Drawings that several exercises share: a disc spring's section, its stresses, and a diaphragm clutch. All in mm."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from clutchlab.display import Panel
from clutchlab.display.style import BLUE, GHOST, GREEN, GREY, INK, PALE_BLUE, PALE_ORANGE, PURPLE, RED, STEEL, WHITE
from clutchlab.elements.disc_spring import DiscSpring

Kind = tuple[float, str, str, float, str]  # Cone height over thickness; label, colour, and the label's place and side.

FAMILY_AXES = "Deflection over cone height, $s/h_0$", "Force over flat force, $F/F_h$"
CORNER_COLOURS = {"I": BLUE, "II": GREEN, "III": RED, "IV": PURPLE}


def strip(start: tuple[float, float], end: tuple[float, float], thickness: float) -> NDArray[np.float64]:
    """The corners of a sheet along a line from left to right: upper left, lower left, lower right, upper right."""
    left, right = np.array(start, dtype=float), np.array(end, dtype=float)
    along = (right - left) / np.hypot(*(right - left))
    up = np.array([-along[1], along[0]]) * thickness / 2
    return np.array([left + up, left - up, right - up, right + up])


def section(panel: Panel, outer: float, inner: float, thickness: float, height: float, deflection: float) -> None:
    """The ring's cross-section, free and deflected, with the bore on the left."""
    r_e, r_i = outer / 2, inner / 2
    reach = 0.28 * (r_e - r_i)
    panel.sketch(
        "Cross-section, to scale", x=(r_i - 0.7 * reach, r_e + 0.7 * reach), y=(-height - reach, height + reach)
    )
    panel.shape(strip((r_i, height), (r_e, 0), thickness), fill=None, edge=GHOST)
    corners = strip((r_i, height - deflection), (r_e, 0), thickness)
    panel.shape(corners, fill=PALE_BLUE, hatch="////")
    for (name, colour), corner, side in zip(CORNER_COLOURS.items(), corners, ("nw", "sw", "se", "ne"), strict=True):
        panel.point(*corner, colour=colour, size=5)
        clear_of_arrow = 0.06 * reach * (1 if "e" in side else -1)
        panel.text((corner[0] + clear_of_arrow, corner[1]), name, side=side, colour=colour)
    (x_in, y_in), (x_out, y_out) = corners[0], corners[2]
    panel.arrow((x_in, y_in + reach), (x_in, y_in), "$F$", colour=GREY)
    panel.arrow((x_out, y_out - reach), (x_out, y_out), "$F$", colour=GREY, side="s")


def stress_curves(panel: Panel, spring: DiscSpring, travel: NDArray[np.float64], deflection: float) -> None:
    """The four corner stresses over `travel`, each marked at `deflection`. The panel needs its `graph` first."""
    for name, colour in CORNER_COLOURS.items():
        at, side = {"I": (0.7, "s"), "II": (0.85, "se"), "III": (0.62, "n"), "IV": (0.85, "sw")}[name]
        stress = getattr(spring, f"stress_{name.lower()}")
        panel.line(travel, stress(travel / 1e3) / 1e6, name, colour=colour, at=at, side=side)
        panel.point(deflection, stress(deflection / 1e3) / 1e6, colour=colour, size=6)


def curves_by_ratio(panel: Panel, spring: DiscSpring, end: float, kinds: Sequence[Kind]) -> None:
    """Force over flat force, for deflections up to `end` cone heights. The panel needs its `graph` first."""
    travel = np.linspace(0, end, 101)
    for ratio, label, colour, at, side in kinds:
        shaped = replace(spring, height=ratio * spring.thickness)
        shares = shaped.force(travel * shaped.height) / shaped.force(shaped.height)
        panel.line(travel, shares, label, colour=colour, at=at, side=side)


def diaphragm_clutch(
    panel: Panel, radii: Sequence[float], thickness: float, slope: float = 0.0, *, names: bool = True
) -> None:
    """Half a push-type clutch, with its axis upright on the left and the spring's mid-plane at the pivot at height 0.

    `radii` are those of the bearing, the ring's bore, the pivot, the plate's ridge and the rim; they and the spring's
    thickness are to scale, and the parts around them are only indicated. `slope` is the spring's turn past flat.
    """
    bearing, bore, pivot, ridge, rim = radii
    unit, half = rim / 87, thickness / 2

    def level(radius: float) -> float:
        return slope * (radius - pivot)

    def at(radius: float, height: float) -> tuple[float, float]:
        return radius, height * unit

    lift, inside, wall = level(ridge), min(0.68 * rim, ridge - 8 * unit), rim + 5 * unit
    panel.centre_line(at(0, -32), at(0, 16))
    panel.box(at(0, -31), at(wall + 9 * unit, -23), hatch="////")
    panel.box(at(inside, -23), at(rim + 2 * unit, -17), fill=PALE_ORANGE, hatch="xxxx")
    panel.box(at(4 * unit, -20.6), at(inside, -19.4))
    top, bottom = lift - 8 * unit, max(lift, 0) - 17 * unit
    crest = [(ridge + 3 * unit, top), (ridge, lift - half), (ridge - 3 * unit, top)]
    panel.shape(
        [(inside, bottom), (rim + 2 * unit, bottom), (rim + 2 * unit, top), *crest, (inside, top)], hatch="\\" * 4
    )
    wire, roof = 1.4 * unit, half / unit + 2.8
    cover = [
        (pivot - 4 * unit, roof),
        (pivot + 3 * unit, roof),
        (pivot + 6 * unit, roof + 4),
        (wall, roof + 4),
        (wall, -23),
    ]
    cover += [
        (wall + 9 * unit, -23),
        (wall + 9 * unit, -20.5),
        (wall + 2.5 * unit, -20.5),
        (wall + 2.5 * unit, roof + 6.5),
    ]
    cover += [(pivot + 5 * unit, roof + 6.5), (pivot + 2 * unit, roof + 2.5), (pivot - 4 * unit, roof + 2.5)]
    panel.shape([at(*corner) for corner in cover], fill=STEEL, hatch="////")
    for side in (1, -1):
        panel.circle((pivot, side * (half + wire)), wire, fill=WHITE)
    tip = bearing - 2 * unit
    panel.shape(strip((tip, level(tip)), (bore, level(bore)), thickness), fill=PALE_BLUE)
    panel.shape(strip((bore, level(bore)), (rim, level(rim)), thickness), fill=BLUE)
    seat = level(bearing) + half
    panel.box((bearing - 4 * unit, seat), (bearing + 4 * unit, seat + 8 * unit))
    panel.circle((bearing, seat + 4 * unit), 2.4 * unit, fill=WHITE)
    if names:
        panel.callout((bearing, seat + 8 * unit), at(bearing, 14), "release bearing")
        panel.callout(((bearing + bore) / 2, level((bearing + bore) / 2)), at((bearing + bore) / 2, 7), "finger")
        panel.callout((pivot, half + wire), at(pivot - 7 * unit, 14), "pivot rings")
        panel.callout((rim - unit, level(rim - unit)), at(rim - 3 * unit, 14), "spring ring")
        for text, target in (("cover", at(wall + 1.2 * unit, 4)), ("pressure plate", (rim, top - 3 * unit))):
            panel.callout(target, (wall + 12 * unit, target[1]), text, side="e")
        panel.callout(at(rim, -18.5), at(wall + 12 * unit, -18.5), "friction disc", side="e")
        panel.callout(at(wall + 5 * unit, -27), at(wall + 12 * unit, -27), "flywheel", side="e")


def dimensioned_clutch(panel: Panel, radii: Sequence[float], thickness: float, sizes: Mapping[str, float]) -> None:
    """A `diaphragm_clutch` with its parts named. Under it are `sizes`, label → radius, from the bearing outwards."""
    unit = radii[-1] / 87
    panel.sketch(x=(-12 * unit, radii[-1] + 42 * unit), y=(-(31 + 6.5 * len(sizes)) * unit, 19 * unit))
    diaphragm_clutch(panel, radii, thickness)
    for row, (label, radius) in enumerate(sizes.items()):
        level = -(36 + 6.5 * row) * unit
        panel.line([radius, radius], [0, level], colour=GREY, width=0.6)
        panel.arrow((0, level), (radius, level), colour=INK, width=0.8)
        panel.text((radius * 0.62 if row else radius, level), label, side="n" if row else "e")
    panel.centre_line((0, -32 * unit), (0, level - unit))
