"""Lay a drawing out on a sheet, as a DXF document. The parts are true size in it, and the frame is scaled to suit."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment

from clutchlab.cad.projections import Drawing, View, sketch
from clutchlab.cad.solids import optional
from clutchlab.cad.symbols import Symbol, datum

ezdxf = optional("ezdxf")

# Layer: line width and dashes, in millimetres on the paper, like every length here that is not the part's.
LAYERS: dict[str, tuple[float, tuple[float, ...]]] = {
    "hatch": (0.18, ()),
    "hidden": (0.25, (2.4, 1.0)),
    "centre": (0.18, (8.0, 1.2, 0.8, 1.2)),
    "visible": (0.5, ()),
    "pictorial": (0.25, ()),
    "notes": (0.18, ()),
    "frame": (0.5, ()),
}
_PAPERS = ((420, 297), (594, 420), (841, 594))
_SCALES = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)  # part over paper
_TEXT, _STEP, _BORDER, _BLOCK, _ROW = 3.0, 8.0, 10.0, (180.0, 40.0), 5.0
_SIDES = {"w": (0, 0), "e": (1, 0), "s": (0, 1), "n": (1, 1)}  # the row and column of a view's bounds


def _width(text: str) -> float:
    return 0.78 * _TEXT * len(text)


def _level(view: View, side: str, rank: int, k: float) -> float:
    """Where the dimension line of that rank runs."""
    high, axis = _SIDES[side]
    clear = 10 + axis * (14 * view.balloons + 6 * bool(view.trace))
    return view.bounds[high, axis] + (2 * high - 1) * k * (clear + _STEP * rank)


def _leaders(view: View, k: float) -> Iterator[tuple[Any, Any, Any, str]]:
    """Each note's target, its elbow just clear of the part, the end of its shoulder, and its text."""
    outline = np.concatenate([points for _, _, points in view.geometry[0]])
    for target, towards, text in view.notes:
        way = np.array(towards) / np.hypot(*towards)
        reach = min(((outline - target) @ way).max(), ((view.bounds - target) / (way + 1e-9)).max(axis=0).min())
        elbow = target + way * (reach + 9 * k)
        yield np.array(target), elbow, elbow + np.array([np.copysign(k * _width(text), way[0]), 0]), text


def _extent(view: View, k: float) -> Any:
    """The bounds of a view with all that is written round it."""
    box = view.bounds.copy()
    for side, corner in _SIDES.items():
        stacked = sum(dimension[0] == side for dimension in view.dimensions)
        spare = 4 + 9 * (side == "n" and view.cut is not None)
        box[corner] = _level(view, side, stacked - 1, k) + (2 * corner[0] - 1) * k * spare
    points = np.array([*box, *(end + np.array([0, up * k]) for _, _, end, _ in _leaders(view, k) for up in (-1, 5))])
    marks = (at + k * np.array(line) for at, symbol in view.symbols for line in symbol.lines)
    points = np.concatenate([points, *marks])
    return np.array([points.min(axis=0), points.max(axis=0)])


def _grid(drawing: Drawing, k: float) -> tuple[Any, Any]:
    """How far each column reaches left and right of its axis, and each row down and up."""
    columns, rows = np.zeros((max(map(len, drawing.rows)), 2)), np.zeros((len(drawing.rows), 2))
    for i, row in enumerate(drawing.rows):
        for j, view in enumerate(row):
            across, up = _extent(view, k).T * (-1, 1)
            columns[j], rows[i] = np.maximum(columns[j], across), np.maximum(rows[i], up)
    return columns, rows


class DrawingSheet:
    def __init__(self, drawing: Drawing, subject: str, source: str) -> None:
        self._drawing, self._origin = drawing, np.zeros(2)
        listed = drawing.parts_list() if len(drawing.parts) > 1 else []
        self._floor = _BORDER + _BLOCK[1] + _ROW * len(listed)
        largest = max(np.ptp(view.bounds, axis=0).max() for row in drawing.rows for view in row)
        for self.paper in _PAPERS:  # the smallest on which a standard scale shows the part well
            room = np.array(self.paper) - (2 * _BORDER, _BORDER + self._floor)
            fitting = (k for k in _SCALES if all([reach.sum() for reach in _grid(drawing, k)] <= k * room))
            self.k = k = next(fitting, _SCALES[-1])
            if largest / k > 0.4 * self.paper[1]:
                break
        self.document = ezdxf.new("R2010", units=ezdxf.units.MM)
        self.document.header["$LWDISPLAY"] = 1
        self.document.styles.get("Standard").dxf.font = "arial.ttf"
        for layer, (width, dashes) in LAYERS.items():
            if dashes:
                pattern = [k * dash * (-1) ** index for index, dash in enumerate(dashes)]
                self.document.linetypes.add(layer, [k * sum(dashes), *pattern])
            self.document.layers.add(layer, lineweight=round(100 * width), linetype=layer if dashes else "Continuous")
        style = {"dimscale": k, "dimtxt": _TEXT, "dimasz": 2.5, "dimexo": 1, "dimexe": 1.5, "dimgap": 0.8, "dimtad": 1}
        self.document.dimstyles.get("Standard").dxf.update(style)
        self._space = self.document.modelspace()
        self.document.set_modelspace_vport(1.1 * k * self.paper[1], tuple(k * np.array(self.paper) / 2))
        self._frame(subject, source, listed)
        self._views(k * room)

    def _line(self, points: Any, layer: str = "notes") -> None:
        self._space.add_lwpolyline(np.round(self._origin + points, 5).tolist(), dxfattribs={"layer": layer})

    def _circle(self, centre: Any, radius: float, layer: str = "notes") -> None:
        self._space.add_circle(tuple(self._origin + centre), radius, dxfattribs={"layer": layer})

    def _text(self, at: Any, text: str, align: str = "LEFT", height: float = _TEXT) -> None:
        made = self._space.add_text(text, height=self.k * height, dxfattribs={"layer": "notes"})
        made.set_placement(tuple(self._origin + at), align=ezdxf.enums.TextEntityAlignment[align])

    def _fill(self, loops: Sequence[Any], angle: float | None = None, gap: float = 0) -> None:
        """Hatch a region, or without an angle fill it black."""
        hatch = self._space.add_hatch(color=256, dxfattribs={"layer": "hatch"})
        for index, loop in enumerate(loops):
            hatch.paths.add_polyline_path(np.round(self._origin + loop, 5).tolist(), flags=0 if index else 1)
        if angle is not None:
            hatch.set_pattern_fill("ANSI31", color=256, angle=angle, scale=self.k * gap / 3.175)

    def _arrow(self, *points: Any, size: float = 2.5) -> None:
        """A leader through the points, with its head at the first."""
        self._space.add_leader((self._origin + points).tolist(), "Standard", {"dimasz": size}, {"layer": "notes"})

    def _frame(self, subject: str, source: str, listed: Sequence[Sequence[Any]]) -> None:
        k, drawing, (width, height) = self.k, self._drawing, self.paper

        def box(x: float, y: float, wide: float, high: float, layer: str = "notes") -> None:
            self._line(k * np.array([(x, y), (x + wide, y), (x + wide, y + high), (x, y + high), (x, y)]), layer)

        box(_BORDER, _BORDER, width - 2 * _BORDER, height - 2 * _BORDER, "frame")
        notes = [
            "Sizes in mm. A size marked * is assumed, as is any not shown. The oblique view is not to scale.",
            *drawing.notes,
        ]
        lines = [line for n, note in enumerate(notes, 1) for line in textwrap.wrap(f"{n}. {note}", 118)]
        for index, line in enumerate(reversed(lines)):
            self._text(k * np.array([_BORDER + 4, _BORDER + 4 + 4.6 * index]), line, height=2.5)
        self._origin = k * np.array([width - _BORDER - _BLOCK[0], _BORDER])
        box(0, 0, *_BLOCK, "frame")
        mass = sum(part.mass * len(part.places) for part in drawing.parts)
        for x, y, wide, heading, text, size in (
            (0, 30, 120, "Title", drawing.name.capitalize(), 4),
            (120, 30, 60, "Made with", "clutchlab, for teaching", 2.5),
            (0, 20, 70, "Material", "see the parts list" if listed else drawing.parts[0].material, 2.5),
            (70, 20, 25, "Mass", f"{mass:.3g} kg" if mass < 1000 else f"{mass:.0f} kg", 2.5),
            (95, 20, 25, "Scale", f"1:{k:g}" if k >= 1 else f"{1 / k:g}:1", 2.5),
            (120, 20, 35, "Sheet", f"{width:g} × {height:g}", 2.5),
            (155, 20, 25, "Projection", "first angle", 2.5),
            (0, 10, 180, "Exercise", subject, 2.5),
            (0, 0, 180, "After", source, 2.5),
        ):
            box(x, y, wide, 10)
            self._text(k * np.array([x + 1.5, y + 7.4]), heading, height=1.6)
            self._text(k * np.array([x + 1.5, y + 1.8]), text, height=size)
        edges = (0, 11, 48, 58, 104, 163, 180)
        for index, row in enumerate(listed):
            for left, right, cell in zip(edges, edges[1:], row, strict=False):
                box(left, _BLOCK[1] + _ROW * index, right - left, _ROW)
                text = f"{cell:g}" if isinstance(cell, float) else str(cell)
                self._text(k * np.array([left + 1.5, _BLOCK[1] + _ROW * index + 1.4]), text, height=2.3)

    def _views(self, room: Any) -> None:
        k, drawing = self.k, self._drawing
        columns, rows = _grid(drawing, k)
        spare = room - (columns.sum(), rows.sum())
        # Spare width is kept in one piece, for the pictorial view, if there is enough of it.
        gaps = np.array([6 * k if spare[0] > 70 * k else spare[0] / (len(columns) + 1), spare[1] / (len(rows) + 1)])
        rights = k * _BORDER + np.cumsum(columns.sum(axis=1) + gaps[0])
        bottoms = k * (self.paper[1] - _BORDER) - np.cumsum(rows.sum(axis=1) + gaps[1])
        margin, free, reached = k * (self.paper[0] - _BORDER), [], 0.0
        free.append(np.array([(215 * k, k * _BORDER), (margin - k * _BLOCK[0], bottoms[-1])]))
        for i, row in reversed(list(enumerate(drawing.rows))):
            for j, view in enumerate(row):
                self._origin = np.array([rights[j] - columns[j, 1], bottoms[i] + rows[i, 0]])
                self._view(view)
                reached = max(reached, self._origin[0] + _extent(view, k)[1, 0])
            free.append(np.array([(reached, k * self._floor), (margin, bottoms[i] + rows[i].sum())]))
        self._pictorial(free)

    def _pictorial(self, free: Sequence[Any]) -> None:
        """Draw the part in three dimensions, in the free rectangle where it comes out largest."""
        lines = sketch(self._drawing)
        low, size = np.concatenate(lines).min(axis=0), np.ptp(np.concatenate(lines), axis=0)
        zooms = [((box[1] - box[0] - 16 * self.k) / size).min() for box in free]
        zoom, self._origin = min(max(zooms), 0.8), free[int(np.argmax(zooms))].mean(axis=0)
        if zoom * size.max() > 30 * self.k:
            for points in lines:
                self._line(zoom * (points - low - size / 2), "pictorial")

    def _view(self, view: View) -> None:
        k, (curves, faces) = self.k, view.geometry
        for index in sorted({index for index, _ in faces}):
            regions = [loops for owner, loops in faces if owner == index]
            area = sum(ezdxf.math.area(loops[0]) for loops in regions)
            perimeter = sum(np.hypot(*np.diff(loops[0], axis=0).T).sum() for loops in regions)
            thickness = 2 * area / perimeter / k
            # By custom, a section too thin to hatch is black. Neighbours differ in slope or in spacing.
            gap = min(2.0 + 0.6 * (index // 2 % 3), max(0.7, thickness / 2.5))
            for loops in regions:
                self._fill(loops, None if thickness < (1.1 if len(view.parts) == 1 else 0.8) else 90 * (index % 2), gap)
        for layer, is_arc, points in curves:
            if is_arc and len(points) > 3:
                self._arc(points + self._origin, layer)
            else:
                self._line(points, layer)
        for start, end in np.array(view.centres).reshape(-1, 2, 2):
            beyond = 2.5 * k * (end - start) / np.hypot(*(end - start))
            self._line([start - beyond, end + beyond], "centre")
        for line in view.thin_lines:
            self._line(line)
        for at, symbol in view.symbols:
            self._symbol(at, symbol)
        if view.datum:
            foot = next(start for side, start, *_ in view.dimensions if side == "e")
            self._symbol((_level(view, "e", 0, k), foot[1]), datum(view.datum))
        for diameter in view.pitch_circles:
            self._circle((0, 0), diameter / 2, "centre")
        for target, elbow, end, text in _leaders(view, k):
            self._arrow(target, elbow, end)
            self._text((elbow + end) / 2 + (0, k), text, "CENTER")
        if view.cut is not None:
            self._text((view.bounds[:, 0].mean(), _extent(view, k)[1, 1] - 5.5 * k), "A–A", "CENTER", 4)
        self._cutting_plane(np.array(view.trace))
        self._dimensions(view)
        if view.balloons:
            self._balloons(view)

    def _symbol(self, at: Any, symbol: Symbol) -> None:
        for line in symbol.lines:
            self._line(at + self.k * np.array(line))
        for corners in symbol.filled:
            self._fill([at + self.k * np.array(corners)])
        for start, text in symbol.texts:
            self._text(at + self.k * np.array(start), text)

    def _arc(self, points: Any, layer: str) -> None:
        three = points[[0, len(points) // 3, 2 * len(points) // 3]]
        circle = ezdxf.math.ConstructionCircle.from_3p(*map(tuple, three))
        bearings = np.degrees(np.unwrap(np.angle((points - tuple(circle.center)) @ (1, 1j))))
        if np.ptp(bearings) > 359.999:
            self._space.add_circle(circle.center, circle.radius, dxfattribs={"layer": layer})
        else:
            ends = (bearings.min() % 360, bearings.max() % 360)
            self._space.add_arc(circle.center, circle.radius, *ends, dxfattribs={"layer": layer})

    def _cutting_plane(self, trace: Any) -> None:
        if len(trace):
            if len(trace) == 2 or abs(trace[-1, 0]) > 0.01:  # Otherwise the centre line is there already.
                self._line(trace[-2:], "centre")
            for end, inner, hand in ((trace[0], trace[1], 1), (trace[-1], trace[-2], -1)):
                out = self.k * (end - inner) / np.hypot(*(end - inner))
                sight = hand * out[::-1] * (1, -1)
                self._line([end + 2 * out, end + 8 * out], "visible")
                self._arrow(end + 6 * out, end + 6 * out - 8 * sight, size=3.5)
                self._text(end + 6 * out - 11 * sight, "A", "MIDDLE_CENTER", 4)

    def _dimensions(self, view: View) -> None:
        for side, (_, axis) in _SIDES.items():
            stack = [(np.array(ends), text) for where, *ends, text in view.dimensions if where == side]
            stack.sort(key=lambda dimension: np.ptp(dimension[0][:, 1 - axis]))
            for rank, (ends, text) in enumerate(stack):
                base, low, high = ends[0].astype(float), *np.sort(ends[:, 1 - axis])
                base[axis] = _level(view, side, rank, self.k)
                points = [tuple(point + self._origin) for point in (base, *ends)]
                made = self._space.add_linear_dim(
                    *points, angle=90 * (1 - axis), text=text, dimstyle="Standard", dxfattribs={"layer": "notes"}
                )
                half = self.k * _width(text) / 2
                # Text goes beyond the end of a short dimension, and off the centre line on a diameter.
                if high - low < 2 * half + 3 * self.k:
                    base[1 - axis] = high + half + 3 * self.k
                    tail = np.array([base, base])
                    tail[:, 1 - axis] = high, base[1 - axis] + half
                    self._line(tail)
                    base[axis] += (2 * axis - 1) * self.k * (_TEXT / 2 + 0.8)
                    made.set_location(tuple(base + self._origin), leader=False, relative=False)
                made.render()

    def _balloons(self, view: View) -> None:
        k = self.k
        for side, sign in (("n", 1), ("s", -1)):
            level = view.bounds[_SIDES[side]] + sign * 12 * k
            spots = {item: part.spot for item, part in enumerate(view.parts, 1) if sign * part.spot[1] > 0}
            # Balloons keep off the extension lines, and stand a little aside so that no leader is upright.
            taken = [end[0] for where, *ends, _ in view.dimensions if where == side for end in ends]
            slots = np.arange(view.bounds[0, 0] - 5 * k, view.bounds[1, 0] + 45 * k, 9.5 * k)
            slots = np.array([x for x in slots if all(abs(x - line) > 5.5 * k for line in taken)])
            wanted = np.array([x + np.copysign(0.15 * (level - y), x) for x, y in spots.values()])
            chosen = linear_sum_assignment(np.subtract.outer(wanted, slots) ** 2)[1]
            for (item, spot), x in zip(spots.items(), slots[chosen], strict=True):
                centre = np.array([x, level])
                self._circle(centre, 4 * k)
                self._text(centre, str(item), "MIDDLE_CENTER", 3.5)
                self._line([spot, centre + 4 * k * (spot - centre) / np.hypot(*(spot - centre))])
                self._fill([spot + 0.7 * k * np.array([(np.cos(a), np.sin(a)) for a in np.arange(12) * np.pi / 6])])
