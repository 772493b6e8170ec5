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
from clutchlab.exercises.almen_laszlo.figures.sketches import clutch, ring, rotation

__all__ = [
    "clutch", "cone_angle", "curve_family", "diameters", "fatigue_tests", "finite_elements", "fitted_lines",
    "gap_button", "gap_picture", "gap_steps", "gap_stresses", "ring", "rotation", "strokes", "supports",
    "thickness", "tolerances", "wear",
]  # fmt: skip

SLIDES = {"Thickness": thickness, "Cone angle": cone_angle, "Diameters": diameters, "Supports": supports}
SLIDES |= {"Release stroke": strokes, "Tolerances": tolerances, "Wear": wear, "Finite elements": finite_elements}
REPORT = {"geometry": [clutch], "stress": [thickness], "release": [supports], "wear": [wear], "cycle": [strokes]}
