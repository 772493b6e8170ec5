"""An adjustable overload clutch for a tractor's power take-off, after V. Chlupatý."""

from clutchlab.exercises.prague.worksheet import sheet

REPAIRED = {
    "spring_thickness": 4.8,  # The catalogue's next softer disc spring, which takes less force to assemble.
    "spring_cone_height": 6.2,
    "stud_count": 10,
    "stud_circle_diameter": 148,
    "relief_spring_wire_diameter": 8,
    "relief_spring_mean_diameter": 32,
    "relief_spring_active_coils": 3,
    "nut_torque": 2.5,  # It then slips at about 800 N·m.
}
"""Inputs that pass the thesis's checks and the design task's, which take the disc spring as a lever."""

__all__ = ["REPAIRED", "sheet"]
