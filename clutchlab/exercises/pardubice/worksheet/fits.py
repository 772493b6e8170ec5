"""Rules of fit and of physical range for the release linkage."""

import sympy as sp

from clutchlab.worksheet import Worksheet, constant

# Each range is in its quantity's own unit.
_RANGES: dict[str, dict[str, tuple[float, float]]] = {
    "the release linkage of a car or van": {
        "release_force": (200, 6000),
        "release_travel": (3, 20),
        "bearing_rating": (3000, 100_000),
        "bearing_speed": (300, 10_000),
        "fork_rod_arm": (25, 250),
        "fork_bearing_arm": (22, 120),
        "slave_bore": (12, 32),
        "master_bore": (12, 32),
        "pedal_force": (20, 500),
        "pedal_length": (150, 450),
        "free_play": (0, 5),
        "port_stroke": (0, 5),
        "hose_swell": (0, 1000),
        "efficiency": (0.4, 1),
    },
    "a part that has room in the bell housing or the footwell": {
        "fork_section_height": (10, 60),
        "fork_section_width": (3, 35),
        "pedal_section_height": (10, 60),
        "pedal_section_width": (3, 25),
        "pivot_pin_diameter": (4, 30),
        "master_pin_diameter": (4, 30),
        "pin_contact_length": (2, 30),
        "rod_eye_gap": (0, 10),
    },
    "steel parts": {
        "lever_yield_strength": (150, 1200),
        "lever_tensile_margin": (20, 400),
        "pivot_pin_tensile_strength": (300, 1400),
        "master_pin_tensile_strength": (300, 1400),
        "pivot_pin_yield_strength": (150, 1300),
        "master_pin_yield_strength": (150, 1300),
        "pivot_pin_allowed_pressure": (1, 300),
        "master_pin_allowed_pressure": (1, 300),
        "surface_factor": (0.2, 1),
        "size_factor": (0.5, 1),
        "notch_factor": (1, 6),
    },
    "a factor that allows for shock or uncertainty": {
        "shock_factor": (1, 4),
        "lever_safety": (1, 10),
        "pin_safety": (1, 10),
        "required_fatigue_safety": (1, 10),
    },
    "rolling bearings, with 3 for balls and 10/3 for rollers": {"life_exponent": (3, 3.34)},
}


def declare_fits(sheet: Worksheet) -> None:
    for subject, ranges in _RANGES.items():
        sheet.fit_ranges(subject, ranges)
    _declare_fits_between_parts(sheet)


def _declare_fits_between_parts(sheet: Worksheet) -> None:
    of = sheet.symbol
    sheet.fit(
        "bearing_within_rating",
        of("bearing_load") <= of("bearing_rating") / 2,
        "The bearing's load must not exceed half of its rating, or the life law does not hold.",
    )
    for part in ("fork", "pedal"):
        h, b, h_k, b_k = (
            of(f"{part}_{size}") for size in ("section_height", "section_width", "pocket_height", "pocket_depth")
        )
        sheet.fit(
            f"{part}_walls_exist",
            # Both sides are zero where there is no pocket.
            h_k * b_k * constant(0.8, "mm") <= h_k * b_k * sp.Min(b - 2 * b_k, (h - h_k) / 2),
            f"The {part}'s pockets must leave a web and flanges of at least 0.8 mm, an assumed limit of manufacture.",
        )
    for pin, words in (("pivot_pin", "pin A"), ("master_pin", "pin B")):
        sheet.fit(
            f"{pin}_yields_first",
            of(f"{pin}_yield_strength") < of(f"{pin}_tensile_strength"),
            f"The yield strength of {words} must be below its tensile strength.",
        )
        sheet.fit(
            f"{pin}_within_pedal",
            of(f"{pin}_diameter") + constant(4, "mm") <= of("pedal_section_height"),
            f"The hole for {words} must leave an assumed 2 mm of the pedal's height on each side.",
        )
    sheet.fit(
        "pin_holes_apart",
        (of("pivot_pin_diameter") + of("master_pin_diameter")) / 2 + constant(4, "mm") <= of("pedal_master_arm"),
        "The two pin holes must leave an assumed 4 mm of steel between them, so pin B must be further from the pivot.",
    )
    sheet.fit(
        "pin_clear_of_foot",
        of("pedal_master_arm") + constant(75, "mm") <= of("pedal_length"),
        "Pin B must lie between the pivot and the foot, an assumed 75 mm or more from the middle of the foot pad.",
    )
    sheet.fit(
        "master_arm_window",
        of("least_master_arm") < of("greatest_master_arm"),
        "The least arm allowed for pin B must be below the greatest.",
    )
