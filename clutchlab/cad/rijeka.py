"""The truck clutch's housing, iron plate, friction disc and splined shaft."""

from clutchlab.cad.projections import SIDE, Drawing, View, polar, round_views
from clutchlab.cad.sizes import Known, Sizes, figure, need, ring_size
from clutchlab.cad.solids import PLAY, Part, Shape, around, bd, polygon, prism, require_apart, toothed, tube, turned
from clutchlab.exercises.rijeka.housing import SIZES, shape_for
from clutchlab.simulation.housing_shape import DENSITY, Housing

_IRON = "grey iron EN-GJL-250"


def drawings(s: Sizes) -> list[Drawing]:
    return [_shaft(s), _plate(s), _disc(s), _housing(s)]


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


def _plate(s: Sizes) -> Drawing:
    outer, inner, thickness = s.lining_outer_diameter, s.lining_inner_diameter, s.plate_thickness
    lugs, width, tips = 6, round(outer / 9), outer + 16
    plan = toothed(tips, outer, width, lugs, "plate's lugs") - bd.Circle(inner / 2)
    part = Part("iron plate", _IRON, prism(plan, 0, thickness), s.plate_density)
    end, section = round_views([part], turn=180 / lugs)
    end.note(polar(tips / 2, -360 / lugs), f"{lugs} lugs, {figure(width)} wide", (1, 1))
    section.diameter("w", 0, inner).diameter("w", 0, outer).diameter("e", thickness, tips)
    section.length("n", 0, thickness, tips / 2)
    notes = ["This plate lies between two friction discs. Its lugs are assumed, and their guides are not modelled."]
    return Drawing(part.name, [part], [[end, section]], notes)


def _splines(s: Sizes, play: float = 0) -> Shape:
    sizes = (s.spline_major_diameter + play, s.spline_minor_diameter + play, s.spline_width + play)
    return toothed(*sizes, s.count("spline_count"), "splines")


def _disc(s: Sizes) -> Drawing:
    outer, inner, length = s.lining_outer_diameter, s.lining_inner_diameter, s.hub_length
    hub, web, lining = s.spline_major_diameter + 20, 1.5, 3.5
    need(hub + 4 <= inner, "lining_inner_diameter leaves no room for the hub round spline_major_diameter")
    # The hub stands out on one side only, so that two discs can lie back to back.
    steel = tube(hub, 0, 0, length) + tube(outer, 0, lining, lining + web) - prism(_splines(s, PLAY), -1, length + 9)
    ring, size = tube(outer, inner, 0, lining), ring_size(outer, inner, lining)
    places, level = [bd.Pos(0, 0, z) for z in (0, lining + web)], (outer + inner) / 4
    parts = [
        Part(
            "disc carrier", "steel (assumed)", steel, size=f"web {figure(web)} thick", spot=(length * 0.7, 5 - hub / 2)
        ),
        Part("lining", "organic lining", ring, 2000, size, places, (1.5 * lining + web, level)),
    ]
    require_apart(parts)
    end, section = round_views(parts)
    count, major = s.count("spline_count"), s.spline_major_diameter
    splines = f"{count} × {figure(s.spline_minor_diameter)} × {figure(major)}"
    end.note(polar(major / 2, -360 / count * round(count / 8)), f"spline {splines}", (1, 1))
    section.diameter("w", 0, inner).diameter("w", 0, outer).diameter("e", length, hub)
    section.length("s", 0, length, -outer / 2, -hub / 2).length("n", 0, 2 * lining + web, outer / 2)
    notes = [
        f"The disc's build is assumed, with linings of 2000 kg/m³. The worksheet takes {s.disc_mass:g} kg for it.",
        f"The hub has {PLAY}* of play on the shaft. Rivets and damper springs are not modelled.",
    ]
    return Drawing("friction disc", parts, [[end, section]], notes)


def _shaft(s: Sizes) -> Drawing:
    minor, major = s.spline_minor_diameter, s.spline_major_diameter
    length, count = s.spline_length, s.count("spline_count")
    journal, stub, chamfer = Known(30), 40, 1.5
    need(minor >= 12, "spline_minor_diameter must be 12 mm or more, to take the centre hole")
    total, radius = journal + length + stub, minor / 2
    centre_hole = [(6, 0), (6, 1.5), (3**0.5, 1.5), (0, 2.5)]
    core = turned([*centre_hole, (0, radius - chamfer), (chamfer, radius), (journal, radius), (journal, 0)])
    with bd.SkipClean():  # Merging the splines' roots with the journal's face spoils the solid.
        solid = core.fuse(prism(_splines(s), journal, journal + length), tube(minor, 0, journal + length, total))
    part = Part("shaft", "steel 16MnCr5", solid)
    side, section = View([part], SIDE, hidden=True), View([part], ((0, 1, 0), (0, 0, -1)), cut=-journal - length / 2)
    side.centre((0, 0), (total, 0)).trace = [(journal + length / 2, major / 2), (journal + length / 2, -major / 2)]
    side.diameter("w", chamfer, minor).diameter("e", journal + length, major)
    side.length("s", 0, journal, -radius, -major / 2).length("s", journal, length, -major / 2)
    side.length("s", 0, total, -radius)
    side.note((chamfer / 2, radius - chamfer / 2), f"{figure(chamfer)} × 45°", (-1, 1))
    section.centre((-major / 2, 0), (major / 2, 0)).centre((0, -major / 2), (0, major / 2))
    section.length("n", -s.spline_width / 2, s.spline_width, major / 2)
    section.note(polar(major / 2, -360 / count * round(count / 8)), f"{count} splines", (1, 1))
    notes = [
        "Only the clutch's end of the gearbox shaft is modelled. The rollers of the pilot bearing run on the left end.",
        "Centre hole in the left end: type A, Ø3 × Ø5 × 6 deep. The splines' run-out is not modelled.",
    ]
    return Drawing("shaft", [part], [[side, section]], notes)
