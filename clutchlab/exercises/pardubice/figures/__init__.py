"""Figures and explorers of the release linkage."""

from clutchlab.exercises.pardubice.figures.clutch import bearing_life, push_and_pull, valeo
from clutchlab.exercises.pardubice.figures.cross_sections import fork_blank, fork_limits, fork_section, sections
from clutchlab.exercises.pardubice.figures.cylinders import master_cylinder
from clutchlab.exercises.pardubice.figures.free_bodies import (
    displacements,
    fibre_stress,
    fork_free_body,
    fork_pieces,
    load_cycle,
    pedal_free_body,
    pistons,
)  # fmt: skip
from clutchlab.exercises.pardubice.figures.mechanism import cable, chain, linkage, motion, pedal_limits
from clutchlab.exercises.pardubice.figures.strength import fork_beam, haigh, pedal_beam, pins
from clutchlab.exercises.pardubice.figures.whole_machine import machine, release

__all__ = [
    "bearing_life", "cable", "chain", "displacements", "fibre_stress", "fork_beam", "fork_blank", "fork_free_body",
    "fork_limits", "fork_pieces", "fork_section", "haigh", "linkage", "load_cycle", "machine", "master_cylinder",
    "motion", "pedal_beam", "pedal_free_body", "pedal_limits", "pins", "pistons", "push_and_pull", "release",
    "sections", "valeo",
]  # fmt: skip

SLIDES = {"Release": release, "Push and pull": push_and_pull, "Linkage": motion}
SLIDES |= {"Force and travel": chain, "Fork": fork_beam}
SLIDES |= {"Two axes": fork_section, "Fatigue": haigh, "Pedal limits": pedal_limits, "Fork limits": fork_limits}
SLIDES |= {"Bearing life": bearing_life}
REPORT = {
    "bearing": [linkage, bearing_life],
    "fork": [fork_beam],
    "pedal": [pedal_beam],
    "fork_section": [sections, fork_section],
    "master_pin": [pins, haigh],
    "travel": [chain],
    "losses": [motion],
    "linkage_limits": [pedal_limits],
}
