"""Tasks of the thickness study, one file for each part. The questions are in the notebook."""

from clutchlab.exercises.almen_laszlo.tasks.beyond_paper import flats, main_error, stack, stack_model
from clutchlab.exercises.almen_laszlo.tasks.in_clutch import (
    dynamic_stress_ii,
    greatest_ratio,
    line_error,
    longer_travel,
    release,
    supports,
    worst_case,
)
from clutchlab.exercises.almen_laszlo.tasks.retired import (
    cracking_corner,
    flat_force,
    moved_support,
    narrow_ring,
    pivot,
    thicker,
)
from clutchlab.exercises.almen_laszlo.tasks.review import design, hunt
from clutchlab.exercises.almen_laszlo.tasks.ring import (
    corner_stress,
    force_plot,
    height_slider,
    hoop_energy,
    needed_thickness,
    steeper_cone,
    thicker_sheet,
    wear_reserve,
)

__all__ = [
    "corner_stress", "cracking_corner", "design", "dynamic_stress_ii", "flat_force", "flats", "force_plot",
    "greatest_ratio", "height_slider", "hoop_energy", "hunt", "line_error", "longer_travel", "main_error",
    "moved_support", "narrow_ring", "needed_thickness", "pivot", "release", "stack", "stack_model", "steeper_cone",
    "supports", "thicker", "thicker_sheet", "wear_reserve", "worst_case",
]  # fmt: skip

RETIRED = ("cracking_corner", "flat_force", "moved_support", "narrow_ring", "pivot", "thicker")
