"""Rules of fit and of physical range for the truck clutch. A design that breaks one computes, but passes nothing."""

import sympy as sp

from clutchlab.worksheet import Worksheet, constant

# The least and the most of each input, in its own unit. They are wide, so as to exclude only what nobody would build.
_RANGES: dict[str, dict[str, tuple[float, float]]] = {
    "a road truck": {
        "gross_mass": (1000, 250000), "wheel_count": (4, 64), "tyre_rating": (300, 10000), "tyre_radius": (250, 800),
        "axle_rating": (1000, 60000), "grade": (-60, 60), "rolling_coefficient": (0, 0.3), "air_density": (0, 1.6),
        "speed": (0, 150), "headwind": (-50, 50), "drag_coefficient": (0, 1.5), "frontal_area": (2, 15),
        "wheel_acceleration": (0.2, 10), "ambient_temperature": (-50, 120), "engagement_rate": (0, 600),
    },
    "a truck's engine and driveline": {
        "gearbox_efficiency": (0.7, 1), "propshaft_efficiency": (0.7, 1), "differential_efficiency": (0.7, 1),
        "hub_efficiency": (0.7, 1), "engine_power": (30, 800), "engine_torque": (100, 4500),
        "engine_speed": (400, 5000), "gearbox_rating": (100, 5000), "axle_ratio": (1, 25), "gear_ratio": (0.5, 25),
        "acceleration_torque_ratio": (0.05, 10), "launch_torque_share": (0.05, 1),
    },
    "a metal plate": {
        "plate_conductivity": (10, 400), "plate_specific_heat": (300, 1000), "plate_density": (2500, 9000),
        "plate_thickness": (2, 25), "single_engagement_factor": (1, 30), "heat_transfer_coefficient": (2, 2000),
    },
    "a clutch's linings and guides": {
        "lining_outer_diameter": (150, 450), "friction_pairs": (2, 12), "pack_friction": (0.03, 0.6),
        "lining_friction": (0.03, 0.6), "guide_friction": (0, 0.6), "spline_friction": (0.03, 0.6),
        "allowed_temperature": (80, 600), "allowed_lining_pressure": (0.1, 5), "allowed_sliding_speed": (5, 60),
        "allowed_specific_work": (0.3, 4), "allowed_specific_power": (0.4, 6), "lining_wear": (0, 6),
        "pair_clearance": (0.1, 1.5), "disc_mass": (0.2, 15), "weighed_disc_area": (5000, 150000),
    },
    "a steel shaft and its bearing": {
        "nominal_tensile_strength": (300, 2000), "shaft_yield_strength": (100, 1800), "roughness": (0.1, 200),
        "spline_minor_diameter": (10, 125), "spline_width": (2, 20), "spline_count": (4, 24), "hub_length": (8, 120),
        "spline_length": (10, 400), "bearing_rating": (1000, 300000),
    },
    "a steel diaphragm spring and its rivets": {
        "spring_outer_diameter": (120, 450), "spring_thickness": (1.5, 7), "spring_modulus": (180000, 220000),
        "poisson_ratio": (0.25, 0.35), "spring_yield_strength": (800, 2000), "ring_ratio": (1.15, 2.5),
        "rivet_count": (4, 12), "rivet_diameter": (4, 16), "allowed_rivet_stress": (10, 300),
        "clamp_efficiency": (0.7, 1), "allowed_release_force": (500, 15000),
    },
    "this kind of factor": {
        "repeat_factor": (0.05, 1), "thickness_allowance": (1, 2), "shaft_sizing_safety": (1, 30),
        "application_factor": (1, 4), "load_sharing_factor": (1, 3), "flank_safety": (1, 6),
        "technology_factor": (0.4, 1), "notch_factor": (1, 6), "hardening_factor": (1, 2.5),
        "least_service_factor": (1, 3), "highest_service_factor": (1, 4), "spring_fatigue_safety": (1, 3),
    },
    "a cast housing": {
        "housing_wall_thickness": (5, 25), "housing_ring_thickness": (5, 25), "housing_flange_thickness": (8, 25),
        "housing_window_width": (16, 150), "housing_window_height": (16, 50),
    },
}  # fmt: skip


def declare_fits(sheet: Worksheet) -> None:
    for subject, ranges in _RANGES.items():
        sheet.fit_ranges(subject, ranges)
    _declare_pack(sheet)
    _declare_shaft(sheet)
    _declare_spring(sheet)


def _declare_pack(sheet: Worksheet) -> None:
    outer, inner = sheet.symbol("lining_outer_diameter"), sheet.symbol("lining_inner_diameter")
    sheet.fit(
        "lining_proportions",
        sp.And(inner >= 0.4499 * outer, inner <= 0.8001 * outer),
        "We assume, as notebook 4 does, that the lining's inner diameter is 0.45 to 0.8 times its outer diameter.",
    )
    sheet.fit(
        "hub_in_lining",
        sheet.symbol("spline_major_diameter") + constant(24, "mm") <= inner,
        "The hub must fit inside the lining: we assume that it needs 24 mm more than the spline's major diameter.",
    )


def _declare_shaft(sheet: Worksheet) -> None:
    tensile, pulsating = sheet.symbol("nominal_tensile_strength"), sheet.symbol("pulsating_torsion_strength")
    sheet.fit(
        "yield_below_tensile",
        sheet.symbol("shaft_yield_strength") <= sheet.symbol("tensile_strength"),
        "The shaft's yield strength cannot exceed its tensile strength.",
    )
    sheet.fit(
        "fatigue_below_tensile",
        sp.And(sheet.symbol("reversed_torsion_strength") <= pulsating, pulsating <= tensile),
        "A steel's pulsating fatigue strength must lie between its reversed fatigue strength and its tensile strength.",
    )
    sheet.fit(
        "spline_height",
        sheet.symbol("spline_major_diameter") <= 1.3 * sheet.symbol("spline_minor_diameter"),
        "No spline in the catalogue has a major diameter of more than 1.3 times its minor diameter.",
    )


def _declare_spring(sheet: Worksheet) -> None:
    width = sheet.symbol("spring_outer_diameter") - sheet.symbol("spring_inner_diameter")
    height, support = sheet.symbol("spring_cone_height"), sheet.symbol("support_ratio")
    circle, rivet = sheet.symbol("rivet_circle_diameter"), sheet.symbol("rivet_diameter")
    sheet.fit(
        "cone_angle",
        sp.And(2 * height >= sp.tan(sp.pi / 36).n() * width, 2 * height <= sp.tan(sp.pi / 9).n() * width),
        "We assume that the spring's cone has an angle of 5° to 20°; the formulas hold only for a shallow one.",
    )
    sheet.fit(
        "supports_on_ring",
        sp.And(support >= 1, support <= 3),
        "Both supports must lie on the spring's ring, so support_ratio is at least 1. We assume that it is at most 3.",
    )
    sheet.fit(
        "rivets_in_slots",
        circle - rivet >= sheet.symbol("bearing_diameter"),
        "The rivets must fit in the spring's slots, between the release bearing and the closed ring.",
    )
    sheet.fit(
        "rivets_on_circle",
        2 * rivet * sheet.symbol("rivet_count") <= sp.pi * circle,
        "The rivets must fit on their circle: we assume that their centres are at least two diameters apart.",
    )
