"""Figures and explorers of the overload clutch."""

from clutchlab.exercises.prague.figures.joints import connections
from clutchlab.exercises.prague.figures.operation import calibration, jam, setting, wear
from clutchlab.exercises.prague.figures.sizing import linings, pto, relief, studs
from clutchlab.exercises.prague.figures.sketches import (
    corrections,
    free_bodies,
    friction_ring,
    incline,
    nut,
    rotor,
    weld_seam,
    wire,
)
from clutchlab.exercises.prague.figures.whole import clutch, engaged_and_released, kinds, release

__all__ = [
    "calibration", "clutch", "connections", "corrections", "engaged_and_released", "free_bodies", "friction_ring",
    "incline", "jam", "kinds", "linings", "nut", "pto", "release", "relief", "rotor", "setting", "studs", "wear",
    "weld_seam", "wire",
]  # fmt: skip

SLIDES = {"Setting chart": setting, "Recalibration": calibration, "Studs": studs, "Wear": wear, "A jam": jam}
SLIDES |= {"Relief springs": relief, "Linings": linings, "PTO types": pto, "Release": release}
REPORT = {"duty": [clutch], "studs": [studs], "lever": [setting], "space": [relief], "wear": [wear], "jam": [jam]}
