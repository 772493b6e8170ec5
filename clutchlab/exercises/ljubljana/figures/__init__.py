"""Figures and explorers of the single-plate lab. Those that compare with measurements take an `Analysis`."""

from clutchlab.display import Diagram
from clutchlab.exercises.ljubljana.figures.lining import best_radius, pressure, window
from clutchlab.exercises.ljubljana.figures.measured import budget, by_eye, fitted, loops, overlay
from clutchlab.exercises.ljubljana.figures.models import driveline, finger, flywheels, slipping, thin_ring
from clutchlab.exercises.ljubljana.figures.sketches import car, clutch, loadings, parts, rig
from clutchlab.exercises.ljubljana.figures.spring import curve_family, levers, stresses, wear
from clutchlab.exercises.ljubljana.figures.starting import engine_table, hill, launch, load, redesign
from clutchlab.exercises.ljubljana.figures.whole_machine import machine, release

__all__ = [
    "best_radius",
    "budget",
    "by_eye",
    "car",
    "clutch",
    "curve_family",
    "driveline",
    "engine_table",
    "finger",
    "fitted",
    "flywheels",
    "hill",
    "launch",
    "levers",
    "load",
    "loadings",
    "loops",
    "machine",
    "overlay",
    "parts",
    "pressure",
    "redesign",
    "release",
    "rig",
    "slipping",
    "stresses",
    "thin_ring",
    "wear",
    "window",
]  # fmt: skip

SLIDES = {"Release": release, "Levers": levers, "Wear": wear, "Pressure": pressure, "Best radius": best_radius}
SLIDES |= {"Torque": window, "Load": load, "Hill start": hill, "Launch": launch}
REPORT: dict[str, list[Diagram]] = {
    "ring": [clutch, parts, curve_family],
    "levers": [loadings, rig],
    "fingers": [levers],
    "wear": [wear],
    "strength": [stresses],
    "friction": [pressure],
    "service": [window],
    "limits": [best_radius],
    "load": [load],
    "heat": [hill],
    "engine": [launch],
}
