"""Figures and explorers of the truck clutch."""

from clutchlab.exercises.rijeka.figures.context import driveline, operating_region, ring_stresses
from clutchlab.exercises.rijeka.figures.parts import clutch, pack, shaft, spring
from clutchlab.exercises.rijeka.figures.starting import launch, plate_heat, repeated, truck
from clutchlab.exercises.rijeka.figures.statements import (
    cooling_cycle,
    flux_history,
    one_plate,
    slipping,
    spline_section,
    truck_forces,
)
from clutchlab.exercises.rijeka.figures.whole_design import chain, pareto
from clutchlab.exercises.rijeka.figures.whole_machine import machine, release

__all__ = [
    "chain", "clutch", "cooling_cycle", "driveline", "flux_history", "launch", "machine", "one_plate",
    "operating_region", "pack", "pareto", "plate_heat", "release", "repeated", "ring_stresses", "shaft", "slipping",
    "spline_section", "spring", "truck", "truck_forces",
]  # fmt: skip

SLIDES = {"Release": release, "Truck and grade": truck, "Launch": launch, "Plate pack": pack}
SLIDES |= {"Heat in the plate": plate_heat, "Repeated launches": repeated, "Shaft": shaft, "Spring": spring}
SLIDES |= {"The chain": chain}
REPORT = {
    "tyres": [clutch],
    "gears": [driveline, truck],
    "launch": [launch],
    "area": [pack, operating_region],
    "fatigue": [shaft],
}
REPORT |= {"two_faces": [plate_heat, repeated], "ring": [spring], "release": [ring_stresses]}
