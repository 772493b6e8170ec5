"""What a figure function draws on. A panel only records marks; the canvas turns them into pixels."""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from matplotlib.colors import to_hex
from numpy.typing import ArrayLike, NDArray

from clutchlab.aliases import Point
from clutchlab.display.style import BLUE, FONT_SIZE, GREY, INK, PALE_BLUE, RED, STEEL

Points = NDArray[np.float64]
Place: TypeAlias = Point | complex | Points  # A complex number is a point that is easy to turn.

_UNIT_CIRCLE = np.exp(2j * np.pi * np.arange(48) / 48)


@dataclass(frozen=True)
class Line:
    points: Points
    colour: str
    width: float = 2.0
    style: Any = "-"
    marker: str = ""
    ghost: bool = False
    heads: int = 0
    label: str = ""


@dataclass(frozen=True)
class Shape:
    points: Points
    fill: str | None
    edge: str | None
    hatch: str = ""


@dataclass(frozen=True)
class Limit:
    """A line right across the panel, at `value` on axis 0 (x) or 1 (y)."""

    axis: int
    value: float
    colour: str
    label: str


@dataclass(frozen=True)
class Label:
    """Text on one side of its anchor: a compass point such as "ne", or "c". A loose one may take another side."""

    anchor: Point
    text: str
    colour: str = INK
    side: str = "c"
    loose: bool = False
    size: float = FONT_SIZE


def _pair(place: Place) -> Point:
    x, y = (place.real, place.imag) if isinstance(place, int | float | complex) else place
    return x, y


def _segment(start: Place, end: Place) -> Points:
    return np.array([_pair(start), _pair(end)], dtype=float)


def _points(x: Any, y: Any) -> Points:
    x, y = (values.filled(np.nan) if np.ma.isMaskedArray(values) else values for values in (x, y))
    points = np.empty((*np.broadcast(x, y).shape, 2))
    points[..., 0], points[..., 1] = x, y
    return points.reshape(-1, 2)


class Panel:
    """One graph or sketch. Start with `graph` or `sketch`, then add marks. Undefined points are left out."""

    def __init__(self) -> None:
        self.marks: list[Line | Shape | Limit] = []
        self.labels: list[Label] = []
        self.axis_labels: tuple[str, str] | None = None
        self.title = ""
        self.powers_of_ten = False  # The heights are logarithms, and the y axis shows what they stand for.
        self.rescales = False  # When its ranges change, all the figure's axes are fitted anew, and so may shrink.
        self.ranges: tuple[Point | None, Point | None] = (None, None)

    def graph(
        self, x_label: str, y_label: str, title: str = "", *, x: Point | None = None, y: Point | None = None
    ) -> None:
        """Axes that show at least the ranges `x` and `y`, and grow when a mark would leave them."""
        self.axis_labels, self.title, self.ranges = (x_label, y_label), title, (x, y)

    def sketch(self, title: str = "", *, x: Point | None = None, y: Point | None = None) -> None:
        """A drawing to scale, without axes. Leave room in `x` and `y` for its labels."""
        self.axis_labels, self.title, self.ranges = None, title, (x, y)

    def line(
        self,
        x: ArrayLike,
        y: ArrayLike,
        label: str = "",
        *,
        colour: str = BLUE,
        style: str = "-",
        width: float = 2.0,
        at: float = 0.9,
        side: str = "n",
        ghost: bool | None = None,
    ) -> None:
        """A curve, labelled at the share `at` of its points. In a graph it leaves a ghost unless told not to."""
        points = _points(x, y)
        ghost = self.axis_labels is not None if ghost is None else ghost
        self.marks.append(Line(points, colour, width, style, ghost=ghost, label=label))
        drawn = points[np.isfinite(points).all(axis=1)]
        if label and len(drawn):
            place = [np.interp(at * (len(drawn) - 1), np.arange(len(drawn)), column) for column in drawn.T]
            self.labels.append(Label((place[0], place[1]), label, colour, side, loose=True))

    def point(
        self,
        x: ArrayLike,
        y: ArrayLike,
        label: str = "",
        *,
        colour: str = INK,
        marker: str = "o",
        size: float = 7,
        side: str = "ne",
    ) -> None:
        """One marker or many; the label goes by the last."""
        points = _points(x, y)
        self.marks.append(Line(points, colour, size, "", marker, label=label))
        if label and len(points):
            self.labels.append(Label((points[-1, 0], points[-1, 1]), label, colour, side, loose=True))

    def limit(self, label: str, *, x: float | None = None, y: float | None = None, colour: str = RED) -> None:
        """A dashed line right across the graph."""
        axis, value = (0, x) if y is None else (1, y)
        if value is not None and np.isfinite(value):
            self.marks.append(Limit(axis, value, colour, label))

    def band(self, x: ArrayLike, low: ArrayLike, high: ArrayLike, *, fill: str = PALE_BLUE) -> None:
        """The area between two curves. The ghosts and the grid show through it."""
        outline = np.vstack([_points(x, low), _points(x, high)[::-1]])
        self.marks.append(Shape(outline[np.isfinite(outline).all(axis=1)], to_hex((fill, 0.75), keep_alpha=True), None))

    def shape(self, corners: ArrayLike, *, fill: str | None = STEEL, edge: str | None = INK, hatch: str = "") -> None:
        """A polygon, whose corners are pairs or complex numbers; `hatch="////"` shows a cut part."""
        given = np.asarray(corners)
        points = _points(given.real, given.imag) if np.iscomplexobj(given) else given.astype(float)
        self.marks.append(Shape(points, fill, edge, hatch))

    def box(self, corner: Point, opposite: Point, **look: Any) -> None:
        (left, bottom), (right, top) = corner, opposite
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], **look)

    def circle(self, centre: Place, radius: float, **look: Any) -> None:
        self.shape(complex(*_pair(centre)) + radius * _UNIT_CIRCLE, **look)

    def text(self, place: Place, text: str, *, side: str = "c", colour: str = INK, size: float = FONT_SIZE) -> None:
        """Text, which may hold `$maths$`. Keep changing numbers outside the dollars: maths is slow to set."""
        self.labels.append(Label(_pair(place), text, colour, side, size=size))

    def arrow(
        self, start: Place, end: Place, label: str = "", *, colour: str = RED, width: float = 2.0, side: str = "n"
    ) -> None:
        """A force or a motion, labelled at its tail."""
        self.marks.append(Line(_segment(start, end), colour, width, heads=1, label=label))
        if label:
            self.labels.append(Label(_pair(start), label, colour, side, loose=True))

    def callout(self, target: Place, place: Place, text: str, *, side: str = "n") -> None:
        """A part's name at `place`, with a leader line to it."""
        self.marks.append(Line(_segment(target, place), GREY, 0.7))
        self.text(place, text, side=side)

    def centre_line(self, start: Place, end: Place) -> None:
        self.marks.append(Line(_segment(start, end), GREY, 0.8, "-."))

    def dimension(self, start: Place, end: Place, label: str, *, offset: Place = (0, 0), side: str = "n") -> None:
        """A dimension line, moved by `offset` from the two points it measures, with extension lines."""
        ends = _segment(start, end)
        moved = ends + _pair(offset)
        self.marks += [Line(np.array(pair), GREY, 0.6) for pair in zip(ends, moved, strict=True)]
        self.marks.append(Line(moved, INK, 0.8, heads=2, label=label))
        self.text(moved.mean(axis=0), label, side=side)

    def curve(self, label: str) -> Points:
        """The points of the line or marker whose label starts so, for tests and for further work."""
        return next(mark.points for mark in self.marks if isinstance(mark, Line) and mark.label.startswith(label))
