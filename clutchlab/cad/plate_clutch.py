"""What the truck's clutch and the car's have in common. z runs from the flywheel's face towards the gearbox."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from clutchlab.cad.projections import Drawing, round_views
from clutchlab.cad.sizes import figure, need, ring_size
from clutchlab.cad.solids import PLAY, Part, Shape, bd, prism, require_apart, toothed, tube, turned
from clutchlab.files import read_table

STEEL, CAST_IRON = "steel (assumed)", "cast iron (assumed)"
DENSITIES = {row["name"]: row["density_kg_m3"] for row in read_table("catalogues/thermal_properties.csv")}
CHAMFER = 1.5  # on the shaft's nose
_LAND = 0.5  # half the width on which the fulcrum ring and the release bearing touch the spring
_HAIR = 0.005  # between a wire and what it lies on, because the kernel cannot intersect tangent surfaces reliably


def plate_material(density: float) -> str:
    return next((name for name, known in DENSITIES.items() if known == density), f"metal of {density:g} kg/m³")


@dataclass(frozen=True)
class Spline:
    count: int
    minor: float
    major: float
    width: float

    def __str__(self) -> str:
        return f"{self.count} × {figure(self.minor)} × {figure(self.major)}"

    def plan(self, play: float = 0) -> Shape:
        return toothed(self.major + play, self.minor + play, self.width + play, self.count, "splines")


def shaft(spline: Spline, material: str, journal: float, length: float, tail: float, nose: float) -> Part:
    """The gearbox shaft, to be placed with its nose at z = `nose`. Its envelope is its outline by convention."""
    need(spline.minor >= 12, "the spline's minor diameter must be 12 mm or more, to take the centre hole")
    radius, end = spline.minor / 2, journal + length
    centre_hole = [(6, 0), (6, 1.5), (3**0.5, 1.5), (0, 2.5)]
    core = turned([*centre_hole, (0, radius - CHAMFER), (CHAMFER, radius), (journal, radius), (journal, 0)])
    stub = tube(spline.minor, 0, end, end + tail)
    with bd.SkipClean():  # Merging the splines' roots with the journal's face spoils the solid.
        solid = core.fuse(prism(spline.plan(), journal, end), stub)
    return Part(
        "shaft", material, solid, size=f"spline {spline}", places=[bd.Pos(0, 0, nose)], sectioned=False, aligned=False,
        spot=(nose + end + tail - 4, -radius / 2), outline=core + tube(spline.major, 0, journal, end) + stub,
    )  # fmt: skip


@dataclass(frozen=True)
class Disc:
    """A driven plate, with its first face at z = 0. The hub stands out on one side, so two can lie back to back."""

    outer: float
    inner: float
    lining: float
    web: float
    spline: Spline
    hub: float
    hub_length: float

    @property
    def thickness(self) -> float:
        return 2 * self.lining + self.web

    def carrier(self, places: Sequence[Any], dish: float = 0) -> Part:
        """The hub and its web. A web that is dished moves the hub along, clear of its neighbour's."""
        need(self.hub + 4 <= self.inner, "the lining's inner diameter leaves no room for the hub round the spline")
        side = [(self.lining + dish, self.hub / 2), (self.lining, self.inner / 2 - 1), (self.lining, self.outer / 2)]
        web = turned([*side, *((z + self.web, radius) for z, radius in reversed(side))])
        hub = prism(bd.Circle(self.hub / 2) - self.spline.plan(PLAY), dish, dish + self.hub_length)
        name = f"carrier dished {dish:g}" if dish else "disc carrier"
        spot = ((places[-1] * bd.Pos(0, 0, dish + 0.7 * self.hub_length)).position.Z, 2.5 - self.hub / 2)
        return Part(
            name, STEEL, hub + web, size=f"web {figure(self.web)} thick", places=places, spot=spot, aligned=False
        )

    def linings(self, material: str, levels: Sequence[float]) -> Part:
        places = [bd.Pos(0, 0, z + side) for z in levels for side in (0, self.lining + self.web)]
        solid, size = tube(self.outer, self.inner, 0, self.lining), ring_size(self.outer, self.inner, self.lining)
        spot = (levels[0] + self.lining / 2, (3 * self.outer + self.inner) / 8)
        return Part("lining", material, solid, DENSITIES["organic lining"], size, places, spot)


def flywheel(diameter: float, thickness: float, disc: Disc, floor: float, pilot: Part) -> Shape:
    """It is recessed down to z = `floor` for the hubs, and bored for the pilot bearing."""
    box, step = pilot.solid.bounding_box(), disc.inner / 2
    need(step > box.max.X + 2, "the lining's inner diameter leaves no room for the pilot bearing")
    back = min(box.min.Z, -thickness)
    face = [(floor, box.max.X), (floor, step), (0, step), (0, diameter / 2), (-thickness, diameter / 2)]
    return turned([*face, (-thickness, step + 14), (back, step + 10), (back, box.max.X)])


def pilot_bearing(outer: float, bore: float, width: float, end: float, kind: str = "bought in") -> Part:
    spot = (end - width / 2, (outer + bore) / 4)
    return Part(
        "pilot bearing", kind, tube(outer, bore, end - width, end), size=ring_size(outer, bore, width), spot=spot
    )


def bolts(thread: float, places: Sequence[Any], start: float, under_head: float) -> Part:
    flats, height = round(1.6 * thread), 0.65 * thread
    head = prism(bd.RegularPolygon(flats / 2, 6, major_radius=False), under_head, under_head + height)
    solid, size = tube(thread, 0, start, under_head) + head, f"M{thread:g} × {under_head - start:.0f}*"
    spot = (under_head + height / 2, places[0].position.X)
    return Part("bolt", STEEL, solid, size=size, places=places, spot=spot, sectioned=False)


def rivet(diameter: float, start: float, end: float, head: float) -> Shape:
    """It grips from `start` to `end`. `head` is the diameter of the head at `start`."""
    shank, high, formed = diameter / 2, 0.3 * diameter, 0.8 * diameter
    first = [(start - high, 0), (start - high, head / 2), (start, head / 2), (start, shank)]
    return turned([*first, (end, shank), (end, formed), (end + high, 0.8 * formed), (end + high, 0)])


@dataclass(frozen=True)
class Seating:
    """Where the installed diaphragm spring lies. Its cone rises inwards by `slope`, from the fulcrum ring's top."""

    fulcrum: float  # the diameter of the pressure plate's fulcrum ring
    top: float
    slope: float
    thickness: float
    wire: float  # the diameter of the pivot rings' wire

    def under(self, diameter: float) -> float:
        """The level of the spring's face that is towards the flywheel."""
        return self.top + abs(self.slope) * _LAND + self.slope * (self.fulcrum - diameter) / 2

    def over(self, diameter: float) -> float:
        return self.under(diameter) + self.thickness * math.hypot(1, self.slope)

    @property
    def ring_height(self) -> float:
        """From the spring's face to the far side of a pivot ring."""
        return self.wire * (1 + math.hypot(1, self.slope)) / 2 + 2 * _HAIR

    def pressure_plate(self, disc: Disc, start: float, end: float) -> Shape:
        """The plate from `start` to `end`, with its fulcrum ring but without lugs."""
        ridge = self.fulcrum / 2
        inside, outside = min(disc.inner / 2, ridge - 7), max(disc.outer / 2, ridge + _LAND)
        crest = [(end, min(ridge + 4, outside)), (self.top, ridge + _LAND), (self.top, ridge - _LAND), (end, ridge - 6)]
        return turned([(start, inside), (start, outside), (end, outside), *crest, (end, inside)])

    def pivots(self, clamp: float, release: float, rivets: Sequence[Any], size: float, cover: float) -> list[Part]:
        """The rings that the spring turns on, of diameters `clamp` and `release`, and the rivets through the cover."""
        circle, reach = rivets[0].position.length, self.ring_height - self.wire / 2 - _HAIR
        levels = {clamp: [self.over(clamp) + reach]}
        levels.setdefault(release, []).append(self.under(release) - reach)
        parts = []
        for name, (diameter, heights) in zip(("pivot ring", "release pivot ring"), levels.items(), strict=False):
            # The wire is flattened on the inside if it would otherwise touch the rivets.
            inside = bd.Pos(0, circle + size / 2 + PLAY / 2 - 50) * bd.Rectangle(100, 100)
            wire = turned(bd.Pos(0, diameter / 2) * bd.Circle(self.wire / 2) - inside)
            places, text = [bd.Pos(0, 0, z) for z in heights], f"Ø{figure(diameter)}, wire {figure(self.wire)}"
            parts.append(Part(name, STEEL, wire, size=text, places=places, spot=(heights[-1], diameter / 2)))
        start, end = self.under(release) - self.ring_height, self.over(clamp) + self.ring_height + cover
        solid, text = (
            rivet(size, start, end, release + self.wire - 2 * circle),
            f"Ø{figure(size)}, grip {end - start:.0f}*",
        )
        return [*parts, Part("rivet", STEEL, solid, size=text, places=rivets, spot=(end, -circle), sectioned=False)]

    def release_bearing(self, diameter: float, spline: Spline, length: float) -> Part:
        """Its nose touches the fingers on `diameter`, and the fork pushes on the collar at its other end."""
        start, nose, bore = self.over(diameter) + abs(self.slope) * _LAND, diameter / 2, spline.major / 2 + 1
        need(bore + 2 < nose, "the release bearing's circle is too small for the shaft's spline")
        body, wide = start + 0.6 * length, nose + length / 2
        outline = [(start + 3, bore), (start, nose - _LAND), (start, nose + _LAND), (start + 3, nose + 3)]
        outline += [(start + 3, wide), (body, wide), (body, nose), (start + length, nose), (start + length, bore)]
        size, spot = ring_size(2 * wide, 2 * bore, length), (body - 3, wide - 3)
        return Part("release bearing", "bought in", turned(outline), size=size, spot=spot)


def assembly(parts: Sequence[Part], disc: Disc, fulcrum: float, turn: float, notes: Sequence[str]) -> Drawing:
    """The sheet of an engaged clutch. The section's lower half is `turn` degrees further round, through a rivet."""
    require_apart(parts)
    end, section = round_views(parts, turn, hidden=False)
    named = {part.name: part for part in parts}
    wheel, spindle = (named[name].copies()[0].bounding_box() for name in ("flywheel", "shaft"))
    for name, sign in (("bolt", 1), ("rivet", -1)):
        box, count, circle = named[name].solid.bounding_box(), len(named[name].places), named[name].places[0].position
        section.centre((box.min.Z, sign * circle.length), (box.max.Z, sign * circle.length))
        end.holes(2 * circle.length, box.size.Y, count, math.atan2(circle.Y, circle.X) * count / math.tau)
    section.diameter("w", 0, disc.inner).diameter("w", 0, disc.outer).diameter("w", 0, round(wheel.size.X, 4))
    section.diameter("e", named["pressure plate"].solid.bounding_box().max.Z, fulcrum)
    section.length("s", 0, round(spindle.max.Z, 4), -wheel.max.X, -disc.spline.minor / 2)
    # By convention, thin lines mark the roots of the splines.
    crest = named["shaft"].places[0] * named["shaft"].outline
    levels = [vertex.Z for vertex in crest.vertices() if disc.spline.minor / 2 + 1e-3 < vertex.X]
    section.thin_lines += [
        ((min(levels), r), (max(levels), r)) for r in (disc.spline.minor / 2, -disc.spline.minor / 2)
    ]
    common = (
        "The diameter on the right is that of the fulcrum ring. "
        f"Bearings are drawn as one piece, and threads plain. Sliding parts have {PLAY}* of play. The crankshaft, the"
        " release bearing's guide tube, the linings' rivets and the damper springs are not modelled."
    )
    return Drawing("clutch", parts, [[end, section]], [*notes, common])
