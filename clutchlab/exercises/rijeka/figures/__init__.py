"""Figures and explorers of the truck clutch."""

from clutchlab.exercises.rijeka.figures.parts import clutch, one_plate, pack, shaft, spring
from clutchlab.exercises.rijeka.figures.starting import launch, plate_heat, repeated, truck
from clutchlab.exercises.rijeka.figures.whole_design import chain, pareto

__all__ = [
    "chain", "clutch", "launch", "one_plate", "pack", "pareto", "plate_heat", "repeated", "shaft", "spring", "truck",
]  # fmt: skip

SLIDES = {"Truck and grade": truck, "Launch": launch, "Plate pack": pack, "Heat in the plate": plate_heat}
SLIDES |= {"Repeated launches": repeated, "Shaft": shaft, "Spring": spring, "The chain": chain}
REPORT = {"tyres": [clutch], "gears": [truck], "launch": [launch], "area": [pack], "fatigue": [shaft]}
REPORT |= {"two_faces": [plate_heat, repeated], "ring": [spring]}
