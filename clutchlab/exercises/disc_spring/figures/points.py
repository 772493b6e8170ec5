"""The key that shows where on the cross-section a plotted stress acts."""

from collections.abc import Collection

from clutchlab.display import Panel
from clutchlab.display.style import PALE_BLUE
from clutchlab.exercises.drawings.spring import CORNER_COLOURS, strip


def stress_points(panel: Panel, plotted: Collection[str]) -> None:
    """A schematic section beside the axis, with the `plotted` corners in the colours of their curves."""
    panel.sketch("Stress points", x=(-9, 25), y=(-7, 12))
    panel.centre_line((-7.5, -6), (-7.5, 11))
    panel.text((-7.5, -5), "axis", side="e")
    corners = strip((0, 5), (18, 0), 4)
    panel.shape(corners, fill=PALE_BLUE, hatch="////")
    for (name, colour), corner, side in zip(CORNER_COLOURS.items(), corners, ("n", "s", "s", "n"), strict=True):
        if name in plotted:
            panel.point(corner[0], corner[1], name, colour=colour, side=side)
