"""Turn panels into pixels. Axes and ghosts are drawn once; a new frame repaints only the marks over them."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.transforms import Bbox

from clutchlab.display.axes import Scales
from clutchlab.display.lettering import Box, bitmap, place
from clutchlab.display.panel import Label, Limit, Line, Panel, Points, Shape
from clutchlab.display.pens import draw_line, draw_shape
from clutchlab.display.picture import Picture, quick_png
from clutchlab.display.style import DPI, FONT_SIZE, GHOST, INK

# Inches left, below, right and above, for tick labels and titles.
_GRAPH_MARGINS = np.array([0.78, 0.52, 0.14, 0.32])
_SKETCH_MARGINS = np.array([0.05, 0.05, 0.05, 0.32])
_EDGE_MARGIN = 0.12  # At the figure's left edge, a wide tick label cannot borrow a neighbour's room.


def _along(pixels: Points) -> Points:
    """Points a few pixels apart along a line, for labels to avoid."""
    path = pixels[:, 0] + 1j * pixels[:, 1]
    path = path[np.isfinite(path)]
    if len(path) < 2:
        return np.empty((0, 2))
    distance = np.concatenate([[0], abs(path[1:] - path[:-1]).cumsum()])
    count = int(min(distance[-1] / 4, 400)) + 1
    return np.interp(np.arange(count + 1) * (distance[-1] / count), distance, path).view(float).reshape(-1, 2)


class PanelArtist(Artist):
    """Draws one panel's marks in its own axes."""

    zorder = 3

    def __init__(self, figure: Figure, cell: Bbox, start: Panel) -> None:
        super().__init__()
        self.panel, self.label_boxes = start, list[Box]()
        self._cell, self._limits = cell, np.full((2, 2), np.nan)
        self._home = self._limits
        margins = (_GRAPH_MARGINS if start.axis_labels else _SKETCH_MARGINS) / np.tile(figure.get_size_inches(), 2)
        if start.axis_labels and cell.x0 == 0:
            margins[0] += _EDGE_MARGIN / figure.get_figwidth()
        self.ax = figure.add_axes(Bbox.from_extents(*(cell.extents + margins * [1, 1, -1, -1])).bounds)
        self.ax.add_artist(self)
        self._ghosts = [mark for mark in start.marks if isinstance(mark, Line) and mark.ghost]
        if start.axis_labels:
            self.ax.set(xlabel=start.axis_labels[0], ylabel=start.axis_labels[1])
            self.ax.add_artist(Scales(self.ax, start.powers_of_ten))
        self.ax.set_axis_off()
        self.ax.set_title("", y=1)  # Without a place for its title, Matplotlib builds every tick to find one.
        self.show(start, refit=True)

    def add_ghosts(self) -> None:
        for mark in self._ghosts:
            self.ax.add_line(Line2D(*mark.points.T, color=GHOST, linewidth=mark.width, linestyle=mark.style))

    def show(self, panel: Panel, *, refit: bool = False) -> bool:
        """Take new marks, and say whether the axes had to move."""
        self.panel = panel
        limits, needed = self._limits.copy(), self._extent(panel)
        if not refit and (limits == self._home).all() and not ((needed - limits) * [-1, 1] > 0).any():
            return False
        for axis, (low, high) in enumerate(needed):
            if refit:
                asked = panel.ranges[axis] or (np.nan, np.nan)
                limits[axis] = asked if np.isfinite(asked).all() else (np.inf, -np.inf)
            elif np.ptp(limits[axis]) > 2.5 * np.ptp([*self._home[axis], *np.nan_to_num((low, high))]):
                limits[axis] = self._home[axis]  # Back from a far end of a slider, the curves would be slivers.
            span = np.fmax(high, limits[axis, 1]) - np.fmin(low, limits[axis, 0])
            # Growing by more than is needed lets the axes hold still for the next steps of the slider.
            room = (0.06 if refit else 0.25) * span if span > 0 else max(abs(high), 1)
            if low < limits[axis, 0]:
                limits[axis, 0] = max(low - room, 0) if low >= 0 and panel.axis_labels else low - room
            if high > limits[axis, 1]:
                limits[axis, 1] = high + room
            if not np.isfinite(limits[axis]).all():
                limits[axis] = (0, 1)
        if not panel.axis_labels:
            inches = self.ax.bbox.size
            half = (np.diff(limits).ravel() / inches).max() * inches / 2
            limits = limits.mean(axis=1)[:, None] + np.outer(half, [-1, 1])
        has_moved = not np.allclose(limits, self._limits, rtol=1e-9, atol=0)
        self._limits, self._home = limits, limits if refit else self._home
        if has_moved:
            self.ax.set(xlim=limits[0], ylim=limits[1])
        return has_moved

    @staticmethod
    def _extent(panel: Panel) -> Points:
        points = [np.full((1, 2), np.nan)]
        for mark in panel.marks:
            if isinstance(mark, Limit):
                points.append(np.where(np.arange(2) == mark.axis, mark.value, np.nan)[None])
            else:
                points.append(mark.points)
        stacked = np.vstack(points)
        stacked[np.isinf(stacked)] = np.nan
        return np.column_stack([np.fmin.reduce(stacked), np.fmax.reduce(stacked)])

    def draw(self, renderer: Any) -> None:
        if not self.get_visible():
            return
        labels, ink = list(self.panel.labels), [np.empty((0, 2))]
        matrix = self.ax.transData.get_matrix()
        scale, shift = matrix.diagonal()[:2], matrix[:2, 2]
        for mark in self.panel.marks:
            if isinstance(mark, Limit):
                ends = self._limits.T.copy()
                ends[:, mark.axis] = mark.value
                anchor = ends[1 - mark.axis]
                labels.insert(0, Label(tuple(anchor), mark.label, mark.colour, "ne" if mark.axis else "se", True))
                mark = Line(ends, mark.colour, 1.3, "--")
            pixels = mark.points * scale + shift
            if isinstance(mark, Shape):
                draw_shape(renderer, mark, pixels)
            else:
                draw_line(renderer, mark, pixels)
                ink.append(_along(pixels) if mark.style else np.repeat(pixels[:200], 5, axis=0))
        self._draw_labels(renderer, labels, np.vstack(ink))

    def _draw_labels(self, renderer: Any, labels: list[Label], ink: Points) -> None:
        left, bottom, right, top = map(float, self.ax.bbox.extents)
        self.label_boxes, context, frame = [], renderer.new_gc(), (left, bottom, right, top)
        labels = sorted(labels, key=lambda label: label.loose)
        anchors = self.ax.transData.transform(np.array([label.anchor for label in labels], float).reshape(-1, 2))
        for label, anchor in zip(labels, anchors.tolist(), strict=True):
            if label.text and math.isfinite(sum(anchor)):
                image = bitmap(label.text, label.colour, label.size, renderer.dpi)
                size = (image.shape[1], image.shape[0])
                box = place(anchor, size, label.side, label.loose, frame, self.label_boxes, ink, renderer.dpi / DPI)
                renderer.draw_image(context, box[0], box[1], image)
                self.label_boxes.append(box)
        if self.panel.title:
            title = bitmap(self.panel.title, INK, FONT_SIZE, renderer.dpi, bold=True)
            start = min(left - 2, self._cell.x1 * renderer.width - title.shape[1])
            renderer.draw_image(context, round(start), round(top + 0.22 * renderer.dpi - title.shape[0]), title)
        context.restore()


def arrange(figure: Figure, layout: str, widths: Sequence[float] | None, panels: Sequence[Panel]) -> list[PanelArtist]:
    """Give each panel its part of the figure. In `layout`, "AB;AC" puts A on the left and B above C."""
    grid = np.array([list(row) for row in layout.split(";")])
    x = np.cumsum([0, *(widths or [1] * grid.shape[1])], dtype=float)
    x, y = x / x[-1], np.linspace(1, 0, len(grid) + 1)
    artists = []
    for letter, panel in zip(np.unique(grid), panels, strict=True):
        rows, columns = np.nonzero(grid == letter)
        cell = Bbox.from_extents(x[columns.min()], y[rows.max() + 1], x[columns.max() + 1], y[rows.min()])
        artists.append(PanelArtist(figure, cell, panel))
    return artists


class Canvas(Picture):
    """A picture made of panels, which can be given new marks and repainted quickly."""

    def __init__(
        self,
        caption: str,
        panels: Sequence[Panel],
        height: float = 3.6,
        layout: str = "A",
        widths: Sequence[float] | None = None,
    ) -> None:
        super().__init__(caption, height, layout=None)
        self.artists = arrange(self.figure, layout, widths, panels)
        self._background: Any = None

    @property
    def panels(self) -> list[Panel]:
        return [artist.panel for artist in self.artists]

    def _words(self) -> list[str]:
        labels = ([panel.title, ", ".join(label.text for label in panel.labels if label.text)] for panel in self.panels)
        return [*super()._words(), *(words for pair in labels for words in pair)]

    def frame(self, panels: Sequence[Panel], *, refit: bool = False) -> bytes:
        """The PNG of these panels over the axes and ghosts of the first ones."""
        refit |= any(new.rescales and new.ranges != old.ranges for new, old in zip(panels, self.panels, strict=True))
        moved = [artist.show(panel, refit=refit) for artist, panel in zip(self.artists, panels, strict=True)]
        if self._background is None or any(moved):
            for artist in self.artists:
                artist.set_visible(False)
                if self._background is None:
                    artist.add_ghosts()
            self._agg.draw()
            self._background = self._agg.copy_from_bbox(self.figure.bbox)
        else:
            self._agg.restore_region(self._background)
        for artist in self.artists:
            artist.set_visible(True)
            artist.draw(self._agg.get_renderer())
        return quick_png(np.asarray(self._agg.buffer_rgba()))
