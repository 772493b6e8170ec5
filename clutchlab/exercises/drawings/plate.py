"""A clutch's plates in section, with the axis upright."""

from clutchlab.aliases import Point
from clutchlab.display import Panel
from clutchlab.display.style import PALE_ORANGE


def lining(panel: Panel, corner: Point, opposite: Point) -> None:
    panel.box(corner, opposite, fill=PALE_ORANGE, hatch="xxxx")


def pressure_plate(panel: Panel, corner: Point, opposite: Point, crest: Point, half_width: float) -> None:
    """A slab, with a ridge on its back that meets the spring at `crest`."""
    (inner, face), (outer, back) = corner, opposite
    ridge = [(crest[0] + half_width, back), crest, (crest[0] - half_width, back)]
    panel.shape([(inner, face), (outer, face), (outer, back), *ridge, (inner, back)], hatch="\\" * 4)
