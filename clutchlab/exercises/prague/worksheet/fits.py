"""Rules of fit and of physical range. The ranges are assumed, and wide: they bar only what nobody could build."""

import sympy as sp

from clutchlab.files import read_table
from clutchlab.worksheet import Worksheet
from clutchlab.worksheet.formula import constant

# Inputs, with the lowest and the highest value in their own unit. Other sizes are held by the parts around them.
_RANGES = {
    "slip_torque": (10, 20000),
    "low_speed high_speed": (100, 3000),
    "implement_inertia": (0.01, 1000),
    "latch_spring_force": (1, 200),
    "shaft_safety weld_safety required_stud_safety": (1, 10),
    "weld_factor": (0.2, 1),
    "static_friction sliding_friction": (0.03, 0.7),
    "thread_friction nut_friction": (0.03, 0.5),
    "shaft_yield_strength drum_yield_strength spring_yield_strength": (150, 2000),
    "stud_yield_strength": (180, 1300),
    "wire_tensile_strength": (600, 3000),
    "elastic_modulus": (170000, 230000),
    "wire_shear_modulus": (65000, 90000),
    "poisson_ratio": (0.25, 0.35),
    "allowed_flank_pressure allowed_lug_shear": (10, 400),
    "allowed_lining_pressure": (0.05, 10),
    "allowed_sliding_speed": (1, 100),
    "allowed_temperature_rise": (10, 800),
    "density": (1500, 9000),
    "specific_heat": (300, 1500),
    "conductivity": (0.2, 400),
    "stud_count lug_count": (3, 24),
    "pto_spline_count": (4, 48),
    "relief_spring_end_coils latch_spring_end_coils": (1, 4),
    "lug_major_diameter": (60, 600),
    "drum_wall_thickness lining_thickness driving_plate_thickness spring_thickness washer_thickness": (1, 25),
    "lug_length flange_thickness": (2, 60),
    "hub_length output_shaft_length": (10, 400),
}

# In each row, no size may exceed the next.
_NESTED = {
    "hub_fits": "pto_major_diameter hub_diameter outer_plate_bore spring_inner_diameter",
    "linings_fit": "hub_diameter lining_inner_diameter lining_outer_diameter lug_minor_diameter",
    "stops_hold": "stud_circle_diameter spring_outer_diameter lug_major_diameter",
    "weld_fits": "pilot_diameter weld_diameter lug_minor_diameter",
    "spline_fits": "retaining_groove_width pto_length hub_length",
    "weld_leg_fits": "weld_leg flange_thickness",
}


def declare_fits(sheet: Worksheet) -> None:
    sheet.fit_ranges("a real clutch", _RANGES)
    for name, row in _NESTED.items():
        sizes = _symbols(sheet, row)
        sheet.fit(
            name,
            sp.And(*map(sp.Le, sizes, sizes[1:])),
            f"The parts fit only if {row.replace(' ', ' ≤ ')}. Some of these dimensions are assumed.",
        )
    _declare_pack(sheet)
    _declare_studs(sheet)
    _declare_coils(sheet)


def _symbols(sheet: Worksheet, names: str) -> list[sp.Symbol]:
    return [sheet.symbol(name) for name in names.split()]


def _declare_pack(sheet: Worksheet) -> None:
    faces, thickness, wear = _symbols(sheet, "friction_pairs lining_thickness lining_wear")
    sheet.fit("paired_faces", sp.Mod(faces, 2) < 1, "Each driving plate has two faces, so friction_pairs must be even.")
    sheet.fit("lining_left", wear < faces * thickness, "The wear must be less than the linings' assumed thickness.")
    lugs, width, root = _symbols(sheet, "lug_count lug_width lug_minor_diameter")
    sheet.fit(
        "lugs_fit",
        lugs * width <= 3 * sp.pi * root / 4,
        "The lugs may fill at most three quarters of their circle (assumed), for the drum needs ribs between them.",
    )
    rim, bore, height, stops = _symbols(
        sheet, "spring_outer_diameter spring_inner_diameter spring_cone_height stop_diameter"
    )
    sheet.fit(
        "spring_on_stops",
        sp.And((rim + bore) / 2 < stops, stops < rim),
        "The stops must hold the disc spring by its rim: the assumed stop_diameter must lie in its outer half.",
    )
    sheet.fit(
        "shallow_cone",
        2 * height <= 0.364 * (rim - bore),
        "The disc spring's cone must be no steeper than 20°, or its formulas do not hold.",
    )


def _declare_studs(sheet: Worksheet) -> None:
    thread, pitch, bore, face = _symbols(sheet, "thread_diameter thread_pitch washer_bore nut_face_diameter")
    rows = read_table("catalogues/metric_threads.csv")
    columns = {thread: "diameter_mm", pitch: "pitch_mm", bore: "washer_bore_mm", face: "nut_face_mm"}
    misses = (sum((size / constant(row[key], "mm") - 1) ** 2 for size, key in columns.items()) for row in rows)
    sheet.fit(
        "catalogue_thread",
        sp.Or(*(miss < 1e-12 for miss in misses)),
        f"The thread, with its nut and washer, must be one of the catalogue's: {', '.join(r['size'] for r in rows)}. "
        'Write, for example, **catalogue.thread("M10").',
    )
    count, circle, gap, washer = _symbols(sheet, "stud_count stud_circle_diameter stud_clearance washer_outer_diameter")
    rim, inside, depth, plate = _symbols(
        sheet, "spring_outer_diameter spring_inner_diameter stud_hole_depth lug_length"
    )
    hole = thread + 2 * gap
    sheet.fit(
        "stud_holes_fit",
        sp.And(inside + hole < circle, circle + hole < rim, count * hole <= sp.pi * circle / 3),
        "The studs' holes must lie within the disc spring, and take at most a third of their circle (assumed).",
    )
    sheet.fit(
        "studs_seated",
        sp.And(thread <= depth, depth + pitch <= plate, circle + thread < sheet.symbol("lug_minor_diameter")),
        "Each stud needs a hole at least one diameter deep, and that hole must lie within the outer plate.",
    )
    sheet.fit(
        "washers_fit",
        sp.And(face <= washer, washer <= circle * sp.sin(sp.pi / count)),
        "Each washer must be as wide as its nut, and must not overlap its neighbours.",
    )
    # The distance from a stud to the nearest corner of a stop, which lies midway between two studs.
    stops, spring = _symbols(sheet, "stop_diameter relief_spring_outer_diameter")
    sheet.fit(
        "springs_clear_stops",
        spring**2 <= circle**2 + stops**2 - 2 * circle * stops * sp.cos(3 * sp.pi / (4 * count)),
        "The relief springs run into the stops, which are assumed to take a quarter of the rim, between the studs.",
    )
    sheet.fit(
        "springs_clear_sleeve",
        sheet.symbol("sleeve_diameter") <= circle - sp.Max(spring, washer),
        "The relief springs or their washers run into the latch sleeve, whose diameter is assumed.",
    )


def _declare_coils(sheet: Worksheet) -> None:
    for name in ("relief_spring", "latch_spring"):
        sizes = ("index", "free_length", "mean_diameter", "active_coils")
        index, free, mean, coils = (sheet.symbol(f"{name}_{size}") for size in sizes)
        sheet.fit(
            f"{name}_shape",
            sp.And(index >= 1.5, index <= 40, free <= 5 * mean, coils >= 1),
            f"The {name.replace('_', ' ')} is assumed to need an active coil, an index from 1.5 to 40, and a free "
            "length of at most five coil diameters, so that it does not buckle.",
        )
    hub, sleeve = _symbols(sheet, "hub_diameter sleeve_diameter")
    inner, outer = _symbols(sheet, "latch_spring_inner_diameter latch_spring_outer_diameter")
    sheet.fit(
        "latch_fits",
        sp.And(hub < inner, outer < sleeve),
        "The latch spring must fit between the hub and the sleeve, whose diameters are assumed.",
    )
