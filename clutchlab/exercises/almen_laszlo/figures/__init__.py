"""Figures and explorers of the thickness study."""

from clutchlab.exercises.almen_laszlo.figures.accuracy import (
    finite_elements,
    gap_button,
    gap_picture,
    gap_steps,
    gap_stresses,
)
from clutchlab.exercises.almen_laszlo.figures.curves import (
    cone_angle,
    curve_family,
    diameters,
    fatigue_tests,
    fitted_lines,
    strokes,
    supports,
    thickness,
    tolerances,
    wear,
)
from clutchlab.exercises.almen_laszlo.figures.loading import release_forces, stack_layout, support_forces
from clutchlab.exercises.almen_laszlo.figures.sketches import clutch, corners, ring, rotation
from clutchlab.exercises.almen_laszlo.figures.whole_machine import machine, release

__all__ = [
    "clutch", "cone_angle", "corners", "curve_family", "diameters", "fatigue_tests", "finite_elements", "fitted_lines",
    "gap_button", "gap_picture", "gap_steps", "gap_stresses", "machine", "release", "release_forces", "ring",
    "rotation", "stack_layout", "strokes", "support_forces", "supports", "thickness", "tolerances", "wear",
]  # fmt: skip

SLIDES = {"Release": release}
SLIDES |= {"Thickness": thickness, "Cone angle": cone_angle, "Diameters": diameters, "Supports": supports}
SLIDES |= {"Release stroke": strokes, "Tolerances": tolerances, "Wear": wear, "Finite elements": finite_elements}
REPORT = {"geometry": [clutch], "stress": [thickness], "release": [supports], "wear": [wear], "cycle": [strokes]}
