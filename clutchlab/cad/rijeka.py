"""The truck's multi-plate clutch, engaged and new, and its shaft, plates and housing."""

import math
from collections.abc import Iterator
from dataclasses import replace

from clutchlab.cad import diaphragm, plate_clutch
from clutchlab.cad.plate_clutch import CAST_IRON, DENSITIES, Disc, Seating, Spline
from clutchlab.cad.projections import Drawing, polar, round_views
from clutchlab.cad.shaft_drawing import workshop_drawing
from clutchlab.cad.sizes import Known, Sizes, figure, need
from clutchlab.cad.solids import PLAY, Part, Shape, around, bd, polygon, prism, toothed, tube, turned
from clutchlab.exercises.rijeka.housing import SIZES, shape_for
from clutchlab.simulation.housing_shape import DENSITY, Housing

_IRON = "grey iron EN-GJL-250"
_JOURNAL = Known(30)  # the length of the pilot bearing's raceway
_LUGS, _LUG_HEIGHT = 6, 8  # The worksheet's lug radius is halfway up them.
_PRESSURE_PLATE, _WIRE, _THREAD = 22, 5, 10  # its thickness, the pivot rings' wire, and the bolts


def drawings(s: Sizes) -> Iterator[Drawing]:
    spline = Spline(s.count("spline_count"), s.spline_minor_diameter, s.spline_major_diameter, s.spline_width)
    disc = Disc(s.lining_outer_diameter, s.lining_inner_diameter, 3.5, 1.5, spline, spline.major + 20, s.hub_length)
    steel = s.material("steel 16MnCr5", "nominal_tensile_strength", "steel, tensile {:g} MPa")
    # However many plates there are, the shaft's tail then reaches through the release bearing.
    tail = max(40, 10 * math.ceil((s.required_spline_length + 80 - s.spline_length) / 10))
    shaft = plate_clutch.shaft(spline, steel, _JOURNAL, s.spline_length, tail, 0)
    singles = [workshop_drawing(s, shaft, spline, _JOURNAL, tail), _plate(s, disc), _disc(s, disc), _housing(s)]
    yield from singles
    with s.assembling():
        yield _assembly(s, disc, shaft, singles[1].parts[0], singles[3].parts[0])


class _Millimetres:
    def __init__(self, housing: Housing) -> None:
        self._housing = housing

    def __getattr__(self, name: str) -> float:
        return 1e3 * getattr(self._housing, name)


def housing_solid(housing: Housing) -> Shape:
    h, count = _Millimetres(housing), housing.windows
    inside, outside, rim, bore = h.cavity_diameter / 2, h.wall_diameter / 2, h.flange_diameter / 2, h.bore_diameter / 2
    corners = [(h.flange_thickness, outside), (h.depth, inside)]
    outline = [(0, inside), (0, rim), (h.flange_thickness, rim), corners[0], (h.height, outside), (h.height, bore)]
    half = polygon([*outline, (h.depth, bore), corners[1]])
    if h.fillet_radius:
        half = half.fillet_2d(h.fillet_radius, [half.vertices().sort_by_distance((*c, 0))[0] for c in corners])
    opening = bd.make_face(bd.RectangleRounded(h.window_width, h.window_height, h.window_radius - 1e-9).edges())
    window = bd.Plane((0, 0, h.window_level), (0, 1, 0), (1, 0, 0)).location * prism(opening, 0, rim)
    bolt = tube(h.bolt_hole_diameter, 0, -1, h.flange_thickness + 1)
    rivet = tube(h.rivet_hole_diameter, 0, 0, 2 * h.height)
    cuts = [at * window for at in around(count)] + [at * bolt for at in around(2 * count, h.bolt_circle_diameter / 2)]
    return turned(half) - cuts - [at * rivet for at in around(count, h.rivet_circle_diameter / 2, 0.5)]


def _housing(s: Sizes) -> Drawing:
    # Its inputs are read here as well, so that a refusal names them.
    for name in ("spring_outer_diameter", "ring_ratio", *(f"housing_{size}" for size in SIZES)):
        getattr(s, name)
    rivet_size, count = s.rivet_diameter, s.count("rivet_count", 4, 12)
    housing = shape_for(s.design)
    h, part = _Millimetres(housing), Part("housing", _IRON, housing_solid(housing), DENSITY)
    end, section = round_views([part])
    bolts, rivets, rim = h.bolt_circle_diameter, h.rivet_circle_diameter, h.flange_diameter / 2
    end.holes(bolts, h.bolt_hole_diameter, 2 * count).holes(rivets, h.rivet_hole_diameter, count, 0.5)
    bolt = polar((bolts + h.bolt_hole_diameter) / 2, -180 / count * round(0.8 * count))
    end.note(bolt, f"{2 * count} × Ø{figure(h.bolt_hole_diameter)}")
    rivet = polar((rivets + rivet_size) / 2, -180 / count * (1 + 2 * (count // 10)))
    end.note(rivet, f"{count} × Ø{figure(rivet_size)} on Ø{figure(rivets)}", polar(1, -35))
    section.diameter("w", 0, h.cavity_diameter).diameter("w", 0, bolts).diameter("w", 0, h.flange_diameter)
    for diameter in (h.bore_diameter, h.wall_diameter):
        section.diameter("e", h.height, diameter)
    section.length("n", 0, h.flange_thickness, rim).length("n", 0, h.height, rim, h.wall_diameter / 2)
    section.length("s", h.depth, h.ring_thickness, -h.cavity_diameter / 2 + h.fillet_radius, -h.wall_diameter / 2)
    for level in (bolts / 2, -bolts / 2):
        section.centre((0, level), (h.flange_thickness, level))
    notes = [
        "The thesis's drawing is not available, so the whole shape is assumed. It is the finite-element model's.",
        "The rivets pass through the spring's slots, inside its closed ring, whose width is assumed.",
        f"There are {count} windows, {figure(h.window_width)} × {figure(h.window_height)} with"
        f" R{figure(h.window_radius)} corners, centred {figure(h.window_level)} from the flywheel's face."
        f" Both fillets are R{figure(h.fillet_radius)}.",
    ]
    return Drawing("housing", [part], [[end, section]], notes)


def _lugged(disc: Disc) -> Shape:
    return toothed(disc.outer + 2 * _LUG_HEIGHT, disc.outer, round(disc.outer / 9), _LUGS, "plate's lugs")


def _plate(s: Sizes, disc: Disc) -> Drawing:
    thickness, tips = s.plate_thickness, disc.outer + 2 * _LUG_HEIGHT
    solid = prism(_lugged(disc) - bd.Circle(disc.inner / 2), 0, thickness)
    material = plate_clutch.plate_material(s.plate_density)
    part = Part("intermediate plate", material, solid, s.plate_density, f"{figure(thickness)} thick", file="iron plate")
    end, section = round_views([part], turn=180 / _LUGS)
    end.note(polar(tips / 2, -360 / _LUGS), f"{_LUGS} lugs, {figure(round(disc.outer / 9))} wide", (1, 1))
    section.diameter("w", 0, disc.inner).diameter("w", 0, disc.outer).diameter("e", thickness, tips)
    section.length("n", 0, thickness, tips / 2)
    notes = ["This plate lies between two driven plates. Its lugs are assumed. They slide in the flywheel's slots."]
    return Drawing(part.name, [part], [[end, section]], notes, file=part.file)


def _disc(s: Sizes, disc: Disc) -> Drawing:
    parts = [disc.carrier([bd.Location()]), disc.linings(_lining(s), [0])]
    end, section = round_views(parts)
    count, outer, length = disc.spline.count, disc.outer, disc.hub_length
    end.note(polar(disc.spline.major / 2, -360 / count * round(count / 8)), f"spline {disc.spline}", (1, 1))
    section.diameter("w", 0, disc.inner).diameter("w", 0, outer).diameter("e", length, disc.hub)
    section.length("s", 0, length, -outer / 2, -disc.hub / 2).length("n", 0, disc.thickness, outer / 2)
    notes = [
        f"The plate's build is assumed. The worksheet takes {s.disc_mass:g} kg for it.",
        f"The hub has {PLAY}* of play on the shaft. Rivets and damper springs are not modelled.",
    ]
    return Drawing("driven plate", parts, [[end, section]], notes, file="friction disc")


def _lining(s: Sizes) -> str:
    return s.material("organic lining", "lining_friction", "lining, μ = {:g}")


def _carriers(disc: Disc, levels: list[float], pitch: float) -> list[Part]:
    """The hubs point away from the middle of the pack. Further out, the webs are dished to make room for them."""
    middle, places = len(levels) // 2, dict[float, list]()
    for index, z in enumerate(levels):
        rank = index - middle if index >= middle else middle - 1 - index
        place = bd.Pos(0, 0, z) if index >= middle else bd.Pos(0, 0, z + disc.thickness) * bd.Rot(180, 0, 0)
        places.setdefault(rank * max(0, math.ceil(disc.hub_length + 2 - pitch)), []).append(place)
    return [disc.carrier(at, dish) for dish, at in sorted(places.items())]


def _spring(s: Sizes, level: float) -> Part:
    """Pressed flat, as the worksheet installs it. The rivets pass through the round ends of some of its slots."""
    rivets, circle, bore = s.count("rivet_count"), s.rivet_circle_diameter / 2, s.spring_inner_diameter / 2
    count, radius = rivets * (3 if rivets < 9 else 1), s.rivet_diameter / 2 + 1
    plan = bd.Pos(circle / 2, 0) * bd.Rectangle(circle, bore / 8) + bd.Pos(circle, 0) * bd.Circle(radius)
    slots = diaphragm.Slots(count, plan, circle, radius)
    solid = diaphragm.slotted_cone(s.spring_outer_diameter / 2, bore, 0, s.spring_thickness, slots)
    size = f"Ø{figure(s.spring_outer_diameter)} × {figure(s.spring_thickness)}, {count}* fingers"
    steel, spot = f"spring steel, yield {s.spring_yield_strength:g} MPa", (s.spring_thickness / 2 + level, circle - 20)
    return Part("diaphragm spring", steel, solid, size=size, places=[bd.Pos(0, 0, level)], spot=spot)


def _assembly(s: Sizes, disc: Disc, shaft: Part, plate: Part, housing: Part) -> Drawing:
    pairs, rivets, h = s.count("friction_pairs", 2, 12), s.count("rivet_count"), _Millimetres(shape_for(s.design))
    need(pairs % 2 == 0, "friction_pairs must be even, for a driven plate has two faces")
    need(s.support_ratio >= 1, "support_ratio must be at least 1, or the fulcrum ring lies beyond the spring")
    pitch = disc.thickness + s.plate_thickness
    levels = [pitch * step for step in range(pairs // 2)]
    carriers = _carriers(disc, levels, pitch)
    hubs = bd.Compound([copy for part in carriers for copy in part.copies()]).bounding_box()
    need(s.spline_length + 1e-6 >= hubs.size.Z, f"the hubs need a spline_length of {math.ceil(hubs.size.Z - 1e-6)} mm")
    start = hubs.min.Z - min(3, (s.spline_length - hubs.size.Z) / 2)

    # The housing's depth is fixed, so the flywheel has a shoulder under it if the plates need more room.
    front = levels[-1] + disc.thickness
    back, depth = front + _PRESSURE_PLATE, h.depth - s.spring_thickness - _WIRE
    shoulder = max(0, math.ceil(max(back + _WIRE + 10, hubs.max.Z + 10) - depth))
    seat = Seating(s.fulcrum_diameter, 0, 0, s.spring_thickness, _WIRE)
    seat = replace(seat, top=shoulder + h.depth - seat.ring_height - s.spring_thickness)
    lugs = prism(_lugged(disc) - bd.Circle(disc.outer / 2 - 1), front, back - 8)

    if disc.spline.minor == 52 and s.bearing_rating == 93000:
        pilot = plate_clutch.pilot_bearing(Known(90), disc.spline.minor, Known(23), start - 3, "SKF RNU 308 ECJ")
    else:
        pilot = plate_clutch.pilot_bearing(disc.spline.minor + 38, disc.spline.minor, 23, start - 3)
    bolts = around(2 * rivets, h.bolt_circle_diameter / 2)
    # The flywheel's slotted rim guides the lugs, and centres the housing.
    rim = tube(h.cavity_diameter - PLAY, disc.outer + 2, 0, back - 4)
    rim += [tube(h.flange_diameter, disc.outer + 2, 0, shoulder)] if shoulder else []
    slot = prism(bd.Rectangle(h.cavity_diameter + 1, round(disc.outer / 9) + PLAY), 0, back)
    rim -= [at * slot for at in around(_LUGS)[: _LUGS // 2]]
    wheel = plate_clutch.flywheel(h.flange_diameter, 30, disc, start - 3, pilot) + rim
    wheel -= [at * tube(_THREAD, 0, shoulder - 22, shoulder) for at in bolts]

    pivot, middle = s.ring_inner_diameter, -(disc.outer + disc.inner) / 4
    in_slots = around(rivets, s.rivet_circle_diameter / 2, 0.5)
    between = [bd.Pos(0, 0, z + disc.thickness) for z in levels[:-1]]
    parts = [
        Part("flywheel", CAST_IRON, wheel, DENSITIES["cast iron"], f"{_LUGS} slots", spot=(-15, middle)),
        pilot,
        disc.linings(_lining(s), levels),
        *carriers,
        *([replace(plate, places=between, spot=(pitch - s.plate_thickness / 2, middle))] if between else []),
        Part("pressure plate", plate.material, seat.pressure_plate(disc, front, back) + lugs, s.plate_density,
             f"{figure(_PRESSURE_PLATE)} thick", spot=(front + _PRESSURE_PLATE / 2, middle)),
        _spring(s, seat.top),
        *seat.pivots(pivot, pivot, in_slots, s.rivet_diameter, h.ring_thickness),
        replace(housing, places=[bd.Pos(0, 0, shoulder)], size=f"Ø{figure(h.flange_diameter)} × {figure(h.height)}",
                spot=(shoulder + h.height - 4, 10 - h.wall_diameter / 2)),
        plate_clutch.bolts(_THREAD, bolts, shoulder - 18, shoulder + h.flange_thickness),
        seat.release_bearing(s.bearing_diameter, disc.spline, 30),
        replace(shaft, places=[bd.Pos(0, 0, start - _JOURNAL)], spot=(start - _JOURNAL + shaft.spot[0], shaft.spot[1])),
    ]  # fmt: skip
    notes = [
        "The clutch is drawn engaged, with new linings. The section passes through a lug (above) and a rivet (below).",
        "The flywheel's slotted rim drives the lugs of the plates, friction drives the linings, and the hubs' splines"
        " drive the shaft. The thesis's drawings are not available, so the rim is assumed.",
    ]
    return plate_clutch.assembly(parts, disc, s.fulcrum_diameter, 0 if rivets % 2 else 180 / rivets, notes)
