"""What the parts are made from. Sizes are in mm, and a round part's axis is z."""

import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import Any

import numpy as np

from clutchlab.aliases import Point
from clutchlab.cad.sizes import need

Shape = Any
STEEL = 7850.0  # kg/m³
PLAY = 0.2  # assumed, on a diameter or a width, between parts that slide
COIL_START = 0.3  # turns from the x axis, so that the section misses the ends of the wire
_CHORD, _ANGLE = 0.05, 0.5  # how far a mesh may stray from the true surface: mm and rad


def optional(module: str) -> Any:
    """A module of the extra, or None without it, so that tools can still import every file here."""
    return import_module(module) if find_spec(module.partition(".")[0]) else None


bd = optional("build123d")


@dataclass
class Part:
    name: str
    material: str
    solid: Shape
    density: float = STEEL
    size: str = ""  # for the parts list
    places: Sequence[Any] = field(default_factory=lambda: [bd.Location()])  # one for each copy
    spot: Point = (0, 0)  # where its balloon points in the section
    sectioned: bool = True  # by custom, shafts, fasteners and balls are not cut lengthwise
    aligned: bool = True  # whether an aligned section turns this part too
    envelope: Shape = None  # the tube that a coil fills: the same from the end, and far quicker to work with
    file: str = ""  # the name in its file's name, if that is not `name`
    outline: Shape = None  # what a side view shows in its place: by convention, a spline is a plain cylinder
    uncut: Shape = None  # the region that a section leaves whole, around the solid length of a hollow shaft

    def __post_init__(self) -> None:
        pieces = self.solid.solids()
        need(len(pieces) == 1 and pieces[0].is_valid and pieces[0].volume > 0, f"the {self.name} is not one solid")
        self.solid = pieces[0]

    @property
    def mass(self) -> float:
        """Of one copy, in kg."""
        return self.density * volume(self.solid) / 1e9

    @cached_property
    def meshed(self) -> Shape:
        """A copy covered in triangles."""
        copy = bd.Solid(optional("OCP.BRepBuilderAPI").BRepBuilderAPI_Copy(self.solid.wrapped).Shape())
        optional("OCP.BRepMesh").BRepMesh_IncrementalMesh(copy.wrapped, _CHORD, False, _ANGLE, False)
        return copy

    def copies(self, *, simple: bool = False) -> list[Shape]:
        return [place * (self.envelope if simple and self.envelope else self.solid) for place in self.places]


def volume(solid: Shape) -> float:
    """By adaptive quadrature: the kernel's usual fixed rule is a quarter out on a slender coil."""
    properties = optional("OCP.GProp").GProp_GProps()
    optional("OCP.BRepGProp").BRepGProp.VolumeProperties_s(solid.wrapped, properties, 1e-7, False, False)
    return properties.Mass()


def require_apart(parts: Sequence[Part]) -> None:
    placed = [(part.name, copy) for part in parts for copy in part.copies(simple=True)]
    boxes = [np.array([tuple(box.min), tuple(box.max)]) for box in (solid.bounding_box() for _, solid in placed)]
    for i, j in itertools.combinations(range(len(placed)), 2):
        if np.all(np.minimum(boxes[i][1], boxes[j][1]) - np.maximum(boxes[i][0], boxes[j][0]) > 1e-4):
            shared = sum(piece.volume for piece in common(placed[i][1], placed[j][1]))
            need(shared < 1e-3, f"the {placed[i][0]} runs into the {placed[j][0]}")


def common(one: Shape, other: Shape) -> list[Shape]:
    """The solids that two shapes share."""
    operation = optional("OCP.BRepAlgoAPI").BRepAlgoAPI_Common(one.wrapped, other.wrapped)
    need(operation.IsDone(), "two shapes cannot be intersected")
    return list(bd.Compound(operation.Shape()).solids())


def polygon(corners: Iterable[Point]) -> Shape:
    return bd.Face(bd.Wire.make_polygon([corner for corner, _ in itertools.groupby(corners)]))


def turned(outline: Iterable[Point] | Shape) -> Shape:
    """A solid of revolution, from the corners (z, radius) of half its section, or from a face drawn that way."""
    face = outline if isinstance(outline, bd.Shape) else polygon(outline)
    return bd.Solid.revolve(bd.Plane((0, 0, 0), (0, 0, 1), (0, 1, 0)).location * face.face(), 360, bd.Axis.Z)


def tube(outer: float, inner: float, start: float, end: float) -> Shape:
    return turned([(start, inner / 2), (end, inner / 2), (end, outer / 2), (start, outer / 2)])


def prism(plan: Shape, start: float, end: float) -> Shape:
    return bd.Pos(0, 0, start) * bd.extrude(plan, end - start, dir=(0, 0, 1))


def around(count: int, radius: float = 0, turn: float = 0, z: float = 0) -> list[Any]:
    """Places spaced evenly round the axis. The first is `turn` of a pitch from the x axis."""
    return [bd.Rot(0, 0, 360 * (step + turn) / count) * bd.Pos(radius, 0, z) for step in range(count)]


def toothed(major: float, minor: float, width: float, count: int, what: str) -> Shape:
    """The plan of a disc with parallel-sided teeth, the first on the x axis: a spline, or a plate with lugs."""
    need(width + 0.5 < minor * math.sin(math.pi / max(count, 2)), f"the {what} do not fit side by side")
    need(major - minor >= PLAY, f"the {what} are too low")
    tip, root = (complex(math.sqrt(diameter**2 - width**2), width) / 2 for diameter in (major, minor))
    half, edges = np.exp(1j * math.pi / count), []
    tooth = [root.conjugate(), tip.conjugate(), major / 2, tip, root, minor / 2 * half, root.conjugate() * half**2]
    for step in range(count):
        p = [(point.real, point.imag) for point in np.array(tooth) * half ** (2 * step)]
        edges += [bd.Edge.make_line(*p[:2]), bd.Edge.make_three_point_arc(*p[1:4])]
        edges += [bd.Edge.make_line(*p[3:5]), bd.Edge.make_three_point_arc(*p[4:])]
    return bd.Face(bd.Wire(edges))


def up_to_break(level: float, radius: float) -> Shape:
    """The space below a wavy break line at about z = `level`, across a shaft of that radius."""
    wave = [(radius * step / 4, 0, level + 0.8 * (-1) ** step) for step in range(-5, 6)]
    corners = [wave[-1], (wave[-1][0], 0, level - 3000), (wave[0][0], 0, level - 3000), wave[0]]
    return bd.extrude(bd.make_face(bd.Spline(wave) + bd.Polyline(corners)), 2 * radius, both=True)


def closed_length(wire: float, mean: float, coils: float) -> float:
    """The shortest that `coil` can make a spring: a hair's gap is left, for touching coils make no valid solid."""
    return coils * 1.02 * wire / math.sqrt(1 - (wire / (math.pi * mean)) ** 2)


def coil_height(wire: float, mean: float, active: float, ends: float, length: float, turns: Any) -> Any:
    """The height of the wire's centre after so many turns."""
    total, pitch = active + ends, closed_length(wire, mean, 1)
    knots, levels = (
        [-1, ends / 2, total - ends / 2, total + 1],
        [-pitch, pitch * ends / 2, length - pitch * ends / 2, length + pitch],
    )
    # Averaging over a quarter of a turn eases the change of pitch, so that a spline does not overshoot.
    return np.interp(np.add.outer(turns, np.linspace(-1, 1, 9) / 8), knots, levels).mean(axis=-1)


def coil(wire: float, mean: float, active: float, ends: float, length: float) -> Shape:
    """A right-handed compression spring that stands on z = 0, with its end coils closed and ground flat."""
    turns = np.linspace(0, active + ends, math.ceil(12 * (active + ends)) + 1)
    plan = mean / 2 * np.exp(2j * math.pi * (turns + COIL_START))
    heights = coil_height(wire, mean, active, ends, length, turns)
    path = bd.Edge.make_spline(list(zip(plan.real, plan.imag, heights, strict=True)))
    whole = bd.Solid.sweep(bd.Plane(path @ 0, z_dir=path % 0) * bd.Circle(wire / 2).face(), path, is_frenet=True)
    # A cut exactly through the centre of the wire's end is the kernel's hardest case.
    return bd.Compound(common(whole, prism(bd.Rectangle(3 * mean, 3 * mean), 0.001, length - 0.001)))
