"""Figures and explorers of the overload clutch."""

from clutchlab.exercises.prague.figures.operation import calibration, jam, setting, wear
from clutchlab.exercises.prague.figures.sizing import linings, pto, relief, studs
from clutchlab.exercises.prague.figures.sketches import clutch, corrections, free_bodies, incline, kinds, wire

__all__ = [
    "calibration", "clutch", "corrections", "free_bodies", "incline", "jam", "kinds", "linings", "pto", "relief",
    "setting", "studs", "wear", "wire",
]  # fmt: skip

SLIDES = {"Setting chart": setting, "Recalibration": calibration, "Studs": studs, "Wear": wear, "A jam": jam}
SLIDES |= {"Relief springs": relief, "Linings": linings, "PTO types": pto}
REPORT = {"duty": [clutch], "studs": [studs], "lever": [setting], "space": [relief], "wear": [wear], "jam": [jam]}
