"""The whole design chain of a truck's multi-plate clutch, after L. Birtić."""

from clutchlab.exercises.rijeka.worksheet import sheet

SIMPLE_REPAIR = {"gearbox_rating": 2400.0, "spring_thickness": 4.0}
"""Inputs that pass every check of the thesis."""

REPAIRED = SIMPLE_REPAIR | {"lining_outer_diameter": 300.0, "spring_thickness": 4.5, "rivet_count": 8.0}
"""These also pass with the plate heated on both faces, and with only the spring's closed ring carrying load."""

__all__ = ["REPAIRED", "SIMPLE_REPAIR", "sheet"]
