"""A single-plate car clutch, from a student's measurements to a lab report, after S. Oman's lab handout."""

from clutchlab.exercises.ljubljana.worksheet import sheet

REPAIRED = {
    "lining_outer_radius": 79,
    "lining_inner_radius": 48,
    "clamp_force": 2000,
    "gear_ratio": 4.1,
    "allowed_lining_pressure": 2.0,
    "outer_diameter": 162,
    "inner_diameter": 119,
    "thickness": 1.9,
    "cone_height": 3.3,
    "ridge_diameter": 157,
    "clamp_pivot_diameter": 120,
    "release_pivot_diameter": 120,
    "installed_travel": 2.8,
}
"""The Yugo with a lining that meets its data sheet, a spring to suit it, and a first gear that makes less heat."""

__all__ = ["REPAIRED", "sheet"]
