"""Springs: a disc spring's section with the curves of its force and stresses, and a cut coil spring."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from clutchlab.aliases import Array, Point
from clutchlab.display import Panel
from clutchlab.display.style import BLUE, GHOST, GREEN, GREY, PALE_BLUE, PALE_RED, PURPLE, RED
from clutchlab.elements.disc_spring import DiscSpring

Kind = tuple[float, str, str, float, str]  # Cone height over thickness; label, colour, and the label's place and side.

FAMILY_AXES = "Deflection over cone height, $s/h_0$", "Force over flat force, $F/F_h$"
CORNER_COLOURS = {"I": BLUE, "II": GREEN, "III": RED, "IV": PURPLE}
_MOST_COILS = 24


def strip(start: Point, end: Point, thickness: float) -> Array:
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
    corners = pressed_ring(panel, r_i, r_e, thickness, height, height - deflection)
    for (name, colour), corner, side in zip(CORNER_COLOURS.items(), corners, ("nw", "sw", "se", "ne"), strict=True):
        panel.point(*corner, colour=colour, size=5)
        clear_of_arrow = 0.06 * reach * (1 if "e" in side else -1)
        panel.text((corner[0] + clear_of_arrow, corner[1]), name, side=side, colour=colour)
    (x_in, y_in), (x_out, y_out) = corners[0], corners[2]
    panel.arrow((x_in, y_in + reach), (x_in, y_in), "$F$", colour=GREY)
    panel.arrow((x_out, y_out - reach), (x_out, y_out), "$F$", colour=GREY, side="s")


def stress_curves(panel: Panel, spring: DiscSpring, travel: Array, deflection: float) -> None:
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


def coil(panel: Panel, start: Point, length: float, mean: float, wire: float, coils: float) -> None:
    """A cut coil spring that lies along x, with its axis through `start`."""
    count = int(np.clip(round(coils), 2, _MOST_COILS))
    pitch = (length - wire) / (count - 1)
    for side, places in ((1, np.arange(count)), (-1, np.arange(count - 1) + 0.5)):
        for place in places:
            panel.circle((start[0] + wire / 2 + place * pitch, start[1] + side * mean / 2), wire / 2, fill=PALE_RED)


def pressed_ring(panel: Panel, bore: float, rim: float, thickness: float, free: float, now: float) -> Array:
    """The cut ring at the cone height `now`, over the outline of the free one. Return its corners."""
    panel.shape(strip((bore, free), (rim, 0), thickness), fill=None, edge=GHOST)
    corners = strip((bore, now), (rim, 0), thickness)
    panel.shape(corners, fill=PALE_BLUE, hatch="////")
    return corners
