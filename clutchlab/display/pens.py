"""Draw marks straight on Matplotlib's renderer, in pixels. An artist for each would cost more than the drawing."""

from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.colors import to_rgba
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, IdentityTransform

from clutchlab.display.panel import Line, Points, Shape
from clutchlab.display.style import GREY

_AS_IS = IdentityTransform()
_DASHES = {"-": None, "--": (3.7, 1.6), "-.": (6.4, 1.6, 1, 1.6), ":": (1, 1.65)}
_marker = cache(MarkerStyle)


@lru_cache(maxsize=512)
def _pen(colour: str | None, width: float, style: str = "-") -> GraphicsContextBase:
    pen = GraphicsContextBase()
    pen.set_foreground(colour or "none")
    pen.set_linewidth(width if colour else 0)
    if dashes := _DASHES[style]:
        pen.set_dashes(0, [length * width for length in dashes])
    return pen


def hatching(outline: Points, slope: int, pitch: float) -> Points:
    """The ends, in pairs, of lines at 45° inside a closed outline. They lie `pitch` apart along x."""
    across = (outline[:, 0] - slope * outline[:, 1]) / pitch
    lines = np.arange(np.ceil(across.min()), across.max())
    is_past = across > lines[:, None]
    line, edge = np.nonzero(is_past[:, 1:] != is_past[:, :-1])
    share = (lines[line] - across[edge]) / (across[edge + 1] - across[edge])
    cuts = outline[edge] + share[:, None] * (outline[edge + 1] - outline[edge])
    return cuts[np.lexsort((cuts[:, 0], line))]


def draw_shape(renderer: Any, mark: Shape, pixels: Points) -> None:
    if len(pixels) < 3 or not np.isfinite(pixels).all():
        return
    outline = np.concatenate([pixels, pixels[:1]])
    fill = to_rgba(mark.fill) if mark.fill else None
    renderer.draw_path(_pen(mark.edge, 0.9), Path(outline, closed=True), _AS_IS, fill)
    # Matplotlib's own hatch paints a new tile for every shape, which takes six times as long as the shape.
    for slope, stroke in ((1, "/"), (-1, "\\")):
        if density := mark.hatch.count(stroke) + mark.hatch.count("x"):
            ends = hatching(outline, slope, renderer.dpi / (3 * density))
            strokes = Path(ends, [Path.MOVETO, Path.LINETO] * (len(ends) // 2))
            renderer.draw_path(_pen(mark.edge or GREY, 0.5), strokes, _AS_IS)


def draw_line(renderer: Any, mark: Line, pixels: Points) -> None:
    for tip, tail in ((-1, 0), (0, -1))[: mark.heads]:
        length = np.hypot(*(pixels[tip] - pixels[tail]))
        if length > 1:
            head = min(renderer.points_to_pixels(4 + 2.2 * mark.width), length / mark.heads)
            back = (pixels[tail] - pixels[tip]) / length * head
            across = np.array([-back[1], back[0]]) * (0.14 + 0.11 * mark.width)
            corners = pixels[tip] + np.array([(0, 0), back + across, back - across])
            draw_shape(renderer, Shape(corners, mark.colour, None), corners)
            pixels[tip] += back * 0.9
    if mark.marker:
        marker = _marker(mark.marker)
        sized = marker.get_transform() + Affine2D().scale(renderer.points_to_pixels(mark.width))
        fill = to_rgba(mark.colour) if marker.is_filled() else None
        renderer.draw_markers(_pen(mark.colour, 1), marker.get_path(), sized, Path(pixels), _AS_IS, fill)
    elif len(pixels) > 1:
        renderer.draw_path(_pen(mark.colour, mark.width, mark.style), Path(pixels), _AS_IS)
