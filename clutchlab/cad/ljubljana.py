"""The car's single-plate clutch, engaged and new, and its diaphragm spring."""

import cmath
import math
from collections.abc import Iterator

from clutchlab.cad import diaphragm, plate_clutch
from clutchlab.cad.plate_clutch import CAST_IRON, DENSITIES, STEEL, Disc, Seating, Spline
from clutchlab.cad.projections import Drawing
from clutchlab.cad.sizes import Sizes, figure, need
from clutchlab.cad.solids import Part, Shape, around, bd, polygon, prism, tube, turned
from clutchlab.files import read_table

_SHEET, _WIRE, _THREAD = 4, 3, 8  # the cover's thickness, the pivot rings' wire, and the bolts
_STRAP, _STRAP_RIVET, _STRAP_ANGLE = 1, 6, 28  # a strap's thickness, its rivets, and the degrees between them


def drawings(s: Sizes) -> Iterator[Drawing]:
    yield from diaphragm.ljubljana(s)
    with s.assembling():
        yield _assembly(s)


def _disc(s: Sizes) -> Disc:
    """Its spline is the largest in the catalogue that the release bearing can slide over."""
    need(s.friction_pairs == 2, "a single-plate clutch has 2 friction_pairs")
    web = s.disc_thickness - 2 * s.lining_thickness
    need(web >= 0.2, "disc_thickness must leave 0.2 mm or more between the two linings")
    room = min(s.bearing_diameter - 10, 0.6 * s.lining_inner_radius)
    fitting = [row for row in read_table("catalogues/splines.csv") if 16 <= row["major_diameter_mm"] <= room]
    need(bool(fitting), "bearing_diameter or lining_inner_radius leaves no room for the shaft")
    row = fitting[-1]
    spline = Spline(round(row["count"]), row["minor_diameter_mm"], row["major_diameter_mm"], row["width_mm"])
    outer, inner = s.lining_outer_radius, s.lining_inner_radius
    return Disc(outer + outer, inner + inner, s.lining_thickness, web, spline, spline.major + 12, 20)


def _at(radius: float, degrees: float) -> tuple[float, float]:
    point = cmath.rect(radius, math.radians(degrees))
    return point.real, point.imag


def _cover(bore: float, wall: float, circle: float, shelf: float, roof: float) -> Shape:
    """A pressing with a shelf for the straps, which lie on the radius `circle`, and a window over each lug."""
    skirt = circle + 11
    inside = [(0, skirt), (shelf, skirt), (shelf, wall), (roof, wall), (roof, bore)]
    outside = [(z + _SHEET, radius + _SHEET) for z, radius in inside[:-1]]
    brim = skirt + _SHEET + 2.5 * _THREAD
    pressing = turned([*inside, (roof + _SHEET, bore), *reversed(outside), (_SHEET, brim), (0, brim)])
    wedge = polygon([(0, 0), _at(2 * skirt, -math.degrees(11 / wall)), _at(2 * skirt, 0.7 * _STRAP_ANGLE)])
    window = prism(wedge & (bd.Circle(circle + 9) - bd.Circle(wall - 1)), shelf - 1, shelf + _SHEET + 2)
    return pressing - [at * window for at in around(3)]


def _assembly(s: Sizes) -> Drawing:
    disc, (rim, root, _), slots = _disc(s), diaphragm.radii(s), diaphragm.measured_slots(s)
    back, clamp, release = disc.thickness + s.plate_thickness, s.clamp_pivot_diameter, s.release_pivot_diameter
    need(s.ridge_diameter <= s.outer_diameter, "ridge_diameter lies beyond the spring's rim")
    slope = (s.cone_height - s.new_deflection) / (rim - root)
    seat = Seating(s.ridge_diameter, back + 11, slope, s.thickness, _WIRE)
    spring = diaphragm.spring(s, slots, slope, seat.under(s.outer_diameter))

    # The rivets pass through the round ends of the slots, inside both pivot rings.
    shank = math.floor(min(6, 1.4 * slots.radius) * 2) / 2
    need(shank >= 2, "the slots between the fingers are too narrow for rivets")
    ring = min(slots.centre, (min(clamp, release) - shank - _WIRE) / 2)
    rivets = around(slots.count, ring, 0.5)[:: next(step for step in (3, 2, 1) if slots.count % step == 0)]

    wall = math.ceil(max(disc.outer / 2, rim)) + 3
    circle, bolt_circle = wall + _SHEET + 10, wall + 2 * _SHEET + 21 + 1.25 * _THREAD
    lugs, anchors, bolts = around(3, circle), around(3, circle, _STRAP_ANGLE / 120), around(6, bolt_circle)
    hole, bolt_hole = (tube(diameter, 0, -200, 200) for diameter in (_STRAP_RIVET, _THREAD + 1))
    cover = _cover(ring - shank - 2, wall, circle, back + _STRAP, seat.over(clamp) + seat.ring_height)
    cover -= [at * hole for at in anchors] + [at * bolt_hole for at in bolts]
    cover -= [at * tube(shank, 0, 0, 200) for at in rivets]
    lug = prism(
        polygon([(disc.outer / 2 - 3, -8), (circle + 7, -8), (circle + 7, 8), (disc.outer / 2 - 3, 8)]),
        back - _SHEET,
        back,
    )
    plate = (
        seat.pressure_plate(disc, disc.thickness, back) + [at * lug for at in around(3)] - [at * hole for at in lugs]
    )
    ends = (circle, 0), _at(circle, _STRAP_ANGLE)
    strap = prism(bd.SlotArc(bd.Line(*ends), 12), back, back + _STRAP) - [bd.Pos(*end) * hole for end in ends]
    gripping = [bd.Pos(0, 0, back - _SHEET) * at for at in lugs] + [bd.Pos(0, 0, back) * at for at in anchors]

    # The flywheel is about as heavy as the worksheet's.
    diameter, iron = 2 * bolt_circle + 2.5 * _THREAD, DENSITIES["cast iron"]
    thickness = max(8, round(4e9 * s.flywheel_mass / (iron * math.pi * diameter**2)))
    minor = disc.spline.minor
    pilot = plate_clutch.pilot_bearing(minor + 14, minor, 10, -5)
    wheel = plate_clutch.flywheel(diameter, thickness, disc, -5, pilot)
    wheel -= [at * tube(_THREAD, 0, -thickness, 0) for at in bolts]
    bearing = seat.release_bearing(s.bearing_diameter, disc.spline, 22)
    tail = math.ceil(bearing.solid.bounding_box().max.Z) - 12
    lining = s.material("organic lining G-98", "lining_friction", "lining, μ = {:g}")
    parts = [
        Part("flywheel", CAST_IRON, wheel, iron, f"Ø{figure(diameter)}", spot=(-thickness / 2, -circle)),
        pilot,
        disc.linings(lining, [0]),
        disc.carrier([bd.Location()]),
        Part("pressure plate", plate_clutch.plate_material(s.plate_density), plate, s.plate_density,
             f"{figure(s.plate_thickness)} thick", spot=(back - s.plate_thickness / 2, -(disc.outer + disc.inner) / 4)),
        Part("strap", "spring steel (assumed)", strap, size=f"12* × {figure(_STRAP)}", places=around(3),
             spot=(back + _STRAP / 2, circle - 4.5)),
        Part("strap rivet", STEEL, plate_clutch.rivet(_STRAP_RIVET, 0, _SHEET + _STRAP, 10), size=f"Ø{_STRAP_RIVET}*",
             places=gripping, spot=(back - _SHEET / 2, circle), sectioned=False),
        spring,
        *seat.pivots(clamp, release, rivets, shank, _SHEET),
        Part("cover", STEEL, cover, size=f"sheet {figure(_SHEET)}", spot=(back / 2, -circle - 11 - _SHEET / 2)),
        plate_clutch.bolts(_THREAD, bolts, 1 - min(thickness, 13), _SHEET),
        bearing,
        plate_clutch.shaft(disc.spline, STEEL, 13, 28, tail, -16),
    ]  # fmt: skip
    notes = [
        "The clutch is drawn engaged, with new linings. The section passes through a lug (above) and a rivet (below).",
        "Half of the torque passes from the flywheel straight to the driven plate. The other half passes through the"
        " bolts, the cover, the straps and the pressure plate. The hub's spline takes both to the shaft.",
    ]
    turn = min(((at.orientation.Z % 360) - 180 for at in rivets), key=abs)
    return plate_clutch.assembly(parts, disc, s.ridge_diameter, turn, notes)
