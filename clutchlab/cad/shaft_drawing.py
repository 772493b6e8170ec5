"""The workshop drawing of the truck's splined shaft."""

from clutchlab.cad import symbols
from clutchlab.cad.plate_clutch import CHAMFER, Spline
from clutchlab.cad.projections import SIDE, Drawing, View
from clutchlab.cad.sizes import Sizes, figure
from clutchlab.cad.solids import Part
from clutchlab.files import read_table

_SIZES = ("count", "minor_diameter_mm", "major_diameter_mm", "width_mm")


def workshop_drawing(s: Sizes, shaft: Part, spline: Spline, journal: float, tail: float) -> Drawing:
    """The spline has the tolerances of ISO 14 for a sliding fit, centred on the minor diameter."""
    minor, major, length = spline.minor, spline.major, s.spline_length
    end, cut, radius = journal + length, journal + 0.4 * length, minor / 2
    listed = [tuple(row[size] for size in _SIZES) for row in read_table("catalogues/splines.csv")]
    standard = "ISO 14" if (spline.count, minor, major, spline.width) in listed else "Not standard"

    side, section = View([shaft], SIDE, hidden=True, datum="B"), View([shaft], ((0, 1, 0), (0, 0, -1)), cut=-cut)
    side.centre((0, 0), (end + tail, 0)).trace = [(cut, major / 2), (cut, -major / 2)]
    side.thin_lines += [((journal, level), (end, level)) for level in (radius, -radius)]
    side.diameter("w", CHAMFER, minor, "g6").diameter("e", end + tail, minor, "f7").diameter("e", end, major, "a11")
    side.length("s", 0, journal, -radius, -major / 2).length("s", journal, length, -major / 2, fit="±0.3")
    side.length("s", 0, end + tail, -radius)
    side.note((CHAMFER / 2, radius - CHAMFER / 2), f"{figure(CHAMFER)} × 45°", (-1, 0.6))
    side.symbols += [
        ((3, radius), symbols.run_out("0.02", "B", 22)),
        ((8, radius), symbols.finish("Ra 0.2")),
        ((cut + 5, major / 2), symbols.straight_spline(f"{standard} – {spline.count} × {minor:g} f7 × {major:g}", 22)),
        ((cut + 12, major / 2), symbols.finish(f"Rz {s.roughness:g}")),
        ((end + 12, radius), symbols.finish("Ra 0.8")),
    ]
    section.centre((-major / 2, 0), (major / 2, 0)).centre((0, -major / 2), (0, major / 2))
    section.length("n", -spline.width / 2, spline.width, major / 2, fit="d10")
    notes = [
        "Case-harden and temper all over: 670 to 750 HV10, to a depth of 0.5 to 0.8 after grinding. The worksheet takes"
        f" a hardening factor of {s.hardening_factor:g}.",
        f"After hardening, grind the g6 raceway, on which the pilot bearing's rollers run, and the whole f7 diameter,"
        f" which centres the hubs. All other surfaces: Rz {s.roughness:g}, as in the fatigue check.",
        "The spline is a sliding fit. Its hub is H7 on the minor diameter, H10 on the major diameter and H9 in width.",
        "General tolerances: ISO 2768-mK. Break sharp edges by 0.3. Centre hole in the left end: type A, Ø3 × Ø5 × 6"
        " deep. Only the clutch's end of the gearbox shaft is drawn.",
        "The hardness is from table 4.8 of the thesis. The fits, tolerances, Ra values and case depth are assumed.",
    ]
    return Drawing("shaft", [shaft], [[side, section]], notes)
