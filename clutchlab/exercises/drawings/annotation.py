"""What a drawing adds to its parts: arcs, centre lines and radii."""

from typing import Any

import numpy as np

from clutchlab.aliases import Point
from clutchlab.display import Panel
from clutchlab.display.style import GREY, INK


def arc(panel: Panel, radius: float, start: float, end: float, centre: complex = 0, **look: Any) -> None:
    """An arc between two angles in radians. Unless told otherwise, it is the thin line that marks an angle."""
    points = centre + radius * np.exp(1j * np.linspace(start, end, 97))
    thin: dict[str, Any] = {"colour": INK, "width": 0.9}
    panel.line(points.real, points.imag, **(thin | look))


def centre_cross(panel: Panel, across: float, up: float) -> None:
    for reach in (across, 1j * up):
        panel.centre_line(-reach, reach)


def radius_arrow(panel: Panel, place: Point, level: float) -> None:
    """A dimension at the height `level`, from the upright axis out to a place on a part."""
    panel.line([place[0]] * 2, [place[1], level], colour=GREY, width=0.6)
    panel.arrow((0, level), (place[0], level), colour=INK, width=0.8)
