"""A graph's grid, scales and axis labels. Matplotlib's own take longer to build than all the rest of a figure."""

import math
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from clutchlab.display.lettering import Bitmap, bitmap
from clutchlab.display.panel import Line
from clutchlab.display.pens import draw_line
from clutchlab.display.style import FONT_SIZE, GRID, INK

_TICK, _GAP = 3.5, 2.0  # points


def ticks(low: float, high: float, powers_of_ten: bool = False) -> dict[float, str]:
    """Round values between the limits, each with its label."""
    values = np.array(MaxNLocator(6, steps=[1, 2, 5, 10], integer=powers_of_ten).tick_values(low, high))
    step = values[1] - values[0]
    decimals = -math.floor(math.log10(step * 1.001))
    power = math.floor(math.log10(abs(values).max()))

    def label(value: float) -> str:
        if powers_of_ten:
            return f"$10^{{{value:g}}}$"
        plain = f"{value:.{max(decimals, 0)}f}" if -5 < power < 6 or not value else f"{value / 10.0**power:g}e{power}"
        return plain.replace("-", "−")

    inside = values[abs(values - (low + high) / 2) <= (high - low) / 2 + 1e-9 * step]
    return {value: label(round(value, decimals) + 0.0) for value in inside.tolist()}


class Scales(Artist):
    """Stands in for the x and y axis of `ax`, whose limits and labels it shows."""

    zorder = 1

    def __init__(self, ax: Axes, powers_of_ten: bool) -> None:
        super().__init__()
        self._ax, self._powers_of_ten = ax, powers_of_ten

    def draw(self, renderer: Any) -> None:
        ax, context = self._ax, renderer.new_gc()
        left, bottom, right, top = ax.bbox.extents
        tick, gap = renderer.points_to_pixels(_TICK), renderer.points_to_pixels(_GAP)

        def line(colour: str, *corners: tuple[float, float]) -> None:
            draw_line(renderer, Line(np.array(corners), colour, 0.8), np.array(corners))

        def write(image: Bitmap, x: float, y: float, east: float, north: float) -> tuple[int, int]:
            """Put an image to that side of a point, and give its lower left corner."""
            corner = round(x + (east - 1) * image.shape[1] / 2), round(y + (north - 1) * image.shape[0] / 2)
            renderer.draw_image(context, *corner, image)
            return corner

        def text(words: str) -> Bitmap:
            return bitmap(words, INK, FONT_SIZE, renderer.dpi)

        lowest, leftmost = bottom, left
        for value, label in ticks(*ax.get_xlim()).items():
            x = np.interp(value, ax.get_xlim(), (left, right))
            line(GRID, (x, bottom), (x, top))
            line(INK, (x, bottom), (x, bottom - tick))
            lowest = min(lowest, write(text(label), x, bottom - tick - gap, 0, -1)[1])
        for value, label in ticks(*ax.get_ylim(), self._powers_of_ten).items():
            y = np.interp(value, ax.get_ylim(), (bottom, top))
            line(GRID, (left, y), (right, y))
            line(INK, (left, y), (left - tick, y))
            leftmost = min(leftmost, write(text(label), left - tick - gap, y, -1, 0)[0])
        line(INK, (left, top), (left, bottom), (right, bottom))
        write(text(ax.get_xlabel()), (left + right) / 2, lowest - 2 * gap, 0, -1)
        write(np.rot90(text(ax.get_ylabel()), -1).copy(), leftmost - gap, (bottom + top) / 2, -1, 0)
        context.restore()
