"""A release bearing in section."""

import numpy as np

from clutchlab.aliases import Point
from clutchlab.display import Panel
from clutchlab.display.style import WHITE


def bearing(panel: Panel, corner: Point, opposite: Point, ball: float, heights: tuple[float, ...] = (0,)) -> None:
    """A box with balls of radius `ball`, at these heights above its middle."""
    panel.box(corner, opposite)
    for height in heights:
        panel.circle(np.mean([corner, opposite], axis=0) + np.array([0, height]), ball, fill=WHITE)
