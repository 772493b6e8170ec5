"""The whole design chain of a truck's multi-plate clutch, after L. Birtić."""

from clutchlab.exercises.rijeka.worksheet import sheet

SIMPLE_REPAIR = {"gearbox_rating": 2400.0, "spring_thickness": 4.0}
"""Inputs that pass every check of the thesis, but not the second opinion."""

REPAIRED = {
    "gearbox_rating": 2400.0,
    "spline_friction": 0.1,
    "lining_outer_diameter": 380.0,
    "lining_inner_diameter": 250.0,
    "spring_outer_diameter": 380.0,
    "spring_cone_height": 23.0,
    "ring_ratio": 1.4,
    "spring_thickness": 4.9,
    "support_ratio": 2.0,
}
"""These also hold the engine's torque with the guides at their real radii, and the spring's ring survives fatigue."""

__all__ = ["REPAIRED", "SIMPLE_REPAIR", "sheet"]
