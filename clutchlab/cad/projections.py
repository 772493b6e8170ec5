"""The description of a drawing: its views, and what is marked on them. Points are in a view's own millimetres."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np

from clutchlab.aliases import Point
from clutchlab.cad.sizes import figure
from clutchlab.cad.solids import Part, Shape, bd, common, optional
from clutchlab.cad.symbols import Symbol

# For each view, the directions that point right and at the reader. Round parts are drawn with x upwards.
END, SIDE = ((0, -1, 0), (0, 0, 1)), ((0, 0, 1), (0, 1, 0))
FACE, TOP, ACROSS = ((1, 0, 0), (0, 0, 1)), ((1, 0, 0), (0, 1, 0)), ((0, 0, 1), (-1, 0, 0))
_FAR = 1e4


def polar(radius: float, degrees: float) -> Point:
    """Where a point of a round part appears in the END view."""
    return -radius * math.sin(math.radians(degrees)), radius * math.cos(math.radians(degrees))


def _project(solids: Sequence[Shape], hidden: bool) -> Iterator[tuple[str, Shape]]:
    """The edges as seen down the z axis, each with its layer."""
    kernel = optional("OCP.HLRBRep")
    remover = kernel.HLRBRep_Algo()
    remover.Add(bd.Compound(list(solids)).wrapped)
    remover.Projector(optional("OCP.HLRAlgo").HLRAlgo_Projector(bd.Plane.XY.to_gp_ax2()))
    remover.Update()
    remover.Hide()
    found = kernel.HLRBRep_HLRToShape(remover)
    groups = [("visible", found.VCompound()), ("visible", found.OutLineVCompound())]
    groups += [("hidden", found.HCompound()), ("hidden", found.OutLineHCompound())] if hidden else []
    for layer, group in groups:
        if not group.IsNull():
            optional("OCP.BRepLib").BRepLib.BuildCurves3d_s(group, 1e-4)
            yield from ((layer, edge) for edge in bd.Compound(group).edges())


def sketch(drawing: "Drawing") -> list[Any]:
    """The lines of the pictorial view. They come from a mesh, for the exact outline of a coil takes minutes."""
    local = bd.Plane((0, 0, 0), *drawing.pictorial).location.inverse()
    whole = bd.Compound([local * place * part.meshed for part in drawing.parts for place in part.places])
    kernel = optional("OCP.HLRBRep")
    remover, found = kernel.HLRBRep_PolyAlgo(whole.wrapped), kernel.HLRBRep_PolyHLRToShape()
    remover.Projector(optional("OCP.HLRAlgo").HLRAlgo_Projector(bd.Plane.XY.to_gp_ax2()))
    remover.Update()
    found.Update(remover)
    lines: list[list[Point]] = []
    for group in (found.VCompound(), found.OutLineVCompound()):
        for edge in [] if group.IsNull() else bd.Compound(group).edges():
            start, end = ((round(vertex.X, 2), round(vertex.Y, 2)) for vertex in edge.vertices())
            if lines and lines[-1][-1] in (start, end):
                lines[-1].append(end if lines[-1][-1] == start else start)
            else:
                lines.append([start, end])
    return [np.array(line) for line in lines]


def _points(curve: Shape) -> Any:
    """Along an edge or a wire: at every corner, and closer together where it bends."""
    spaced = optional("OCP.GCPnts").GCPnts_TangentialDeflection(curve.geom_adaptor(), 0.15, 0.02)
    return np.array([spaced.Value(index + 1).Coord()[:2] for index in range(spaced.NbPoints())])


@dataclass
class View:
    """One projection of some parts.

    With `cut`, it is a section at that distance towards the reader. With `turn` too, the lower half is cut that many
    degrees further round the axis and turned into the plane, as in any aligned section.
    """

    parts: Sequence[Part]
    look: tuple[Sequence[float], Sequence[float]]
    cut: float | None = None
    turn: float | None = None
    hidden: bool = False
    balloons: bool = False
    dimensions: list[tuple[str, Point, Point, str]] = field(default_factory=list)
    notes: list[tuple[Point, Point, str]] = field(default_factory=list)
    symbols: list[tuple[Point, Symbol]] = field(default_factory=list)
    datum: str = ""  # the letter of the axis of the first diameter on the side "e"
    thin_lines: list[tuple[Point, Point]] = field(default_factory=list)
    centres: list[tuple[Point, Point]] = field(default_factory=list)
    pitch_circles: list[float] = field(default_factory=list)
    trace: Sequence[Point] = ()  # of the cutting plane, from the top down; it is seen from the left

    def height(self, side: str, at: float, size: float, prefix: str = "", fit: str = "") -> Self:
        """Stack a dimension across the horizontal axis, on the side "e" or "w"."""
        self.dimensions.append((side, (at, -size / 2), (at, size / 2), f"{prefix}{figure(size)} {fit}".strip()))
        return self

    def diameter(self, side: str, at: float, size: float, fit: str = "") -> Self:
        return self.height(side, at, size, "Ø", fit)

    def length(
        self, side: str, start: float, size: float, level: float, end_level: float | None = None, fit: str = ""
    ) -> Self:
        """Stack a dimension along the horizontal axis, on the side "n" or "s"."""
        end = (start + size, level if end_level is None else end_level)
        self.dimensions.append((side, (start, level), end, f"{figure(size)} {fit}".strip()))
        return self

    def note(self, target: Point, text: str, towards: Point | None = None) -> Self:
        """A leader that runs out of the view: straight away from the origin, unless a direction is given."""
        self.notes.append((target, towards or target, text))
        return self

    def centre(self, start: Point, end: Point) -> Self:
        self.centres.append((start, end))
        return self

    def holes(self, circle: float, diameter: float, count: int, turn: float = 0) -> Self:
        """A pitch circle with a centre line across each hole."""
        self.pitch_circles.append(circle)
        for angle in 360 * (np.arange(count) + turn) / count:
            self.centre(polar((circle - diameter) / 2, angle), polar((circle + diameter) / 2, angle))
        return self

    @cached_property
    def geometry(self) -> tuple[list[tuple[str, bool, Any]], list[tuple[int, list[Any]]]]:
        """The curves as (layer, is an arc, points), and the cut faces as (the part's index, loops of points)."""
        right, normal = (bd.Vector(direction).normalized() for direction in self.look)
        local = bd.Plane(normal * (self.cut or 0), right, normal).location.inverse()
        halves = [(0, 0.0)] if self.turn is None else [(1, 0.0), (-1, self.turn)]
        curves, faces = dict[frozenset, Any](), []
        for side, turn in halves:
            half, solids = bd.Pos(0, side * _FAR) * bd.Box(2 * _FAR, 2 * _FAR, 2 * _FAR), []
            kept = bd.Pos(0, 0, -_FAR) * half
            for index, part in enumerate(self.parts):
                copies = part.copies(simple=self.cut is None)
                if part.outline and self.look == SIDE:
                    copies = [place * part.outline for place in part.places]
                is_cut = part.sectioned or self.look != SIDE
                shown = kept + (local * part.uncut & half) if part.uncut else kept
                for solid in (local * bd.Rot(0, 0, -turn * part.aligned) * copy for copy in copies):
                    if self.cut is None:
                        solids.append(solid)
                        continue
                    box = solid.bounding_box(optimal=False)
                    off_plane = len(part.places) > 1 and abs(box.center().Z) > box.size.Z / 4
                    if off_plane or max(side * box.min.Y, side * box.max.Y) < 0:
                        continue
                    pieces = common(solid, shown) if is_cut else [solid]
                    solids += pieces
                    for face in (face for piece in pieces for face in piece.faces().filter_by(bd.Plane.XY)):
                        if is_cut and abs(face.center().Z) < 1e-5:
                            faces.append((index, [_points(wire) for wire in (face.outer_wire(), *face.inner_wires())]))
            for layer, edge in _project(solids, self.hidden):
                points = _points(edge)
                # The seam between two halves is no edge, and an edge behind another is drawn once.
                if edge.length > 0.01 and not (side and np.abs(points[:, 1]).max() < 1e-3):
                    key = frozenset((round(p.X, 2), round(p.Y, 2)) for p in (edge @ 0, edge @ 0.5, edge @ 1))
                    curves.setdefault(key, (layer, edge.geom_type == bd.GeomType.CIRCLE, points))
        return list(curves.values()), faces

    @cached_property
    def bounds(self) -> Any:
        """[[left, bottom], [right, top]]."""
        points = np.concatenate([points for _, _, points in self.geometry[0]])
        return np.array([points.min(axis=0), points.max(axis=0)])


def round_views(parts: Sequence[Part], turn: float = 0, *, hidden: bool = True) -> tuple[View, View]:
    """The end view of a round part and its section, with their centre lines and the cutting plane."""
    end, section = View(parts, END, hidden=hidden), View(parts, SIDE, cut=0, turn=turn, balloons=len(parts) > 1)
    radius, (left, right) = np.abs(end.bounds).max(), section.bounds[:, 0]
    end.centre((-radius, 0), (radius, 0)).centre((0, -radius), (0, radius))
    end.trace = [(0, radius), (0, 0), polar(radius, 180 + turn)]
    return end, section.centre((left, 0), (right, 0))


@dataclass
class Drawing:
    """One sheet. With several parts it is an assembly, and has a parts list.

    Views in a row share their horizontal axis, and views in a column their vertical one (first-angle projection).
    """

    name: str
    parts: Sequence[Part]
    rows: Sequence[Sequence[View]]
    notes: Sequence[str]
    pictorial: tuple[Sequence[float], Sequence[float]] = ((0, -0.8, 0.6), (0.4, 0.54, 0.72))
    file: str = ""  # the name in its files' names, if that is not `name`

    def parts_list(self) -> list[list[Any]]:
        rows = [
            [item, part.name.capitalize(), len(part.places), part.material, part.size, float(f"{part.mass:.3g}")]
            for item, part in enumerate(self.parts, 1)
        ]
        return [["Item", "Part", "Qty", "Material", "Size, mm (* assumed)", "kg each"], *rows]
