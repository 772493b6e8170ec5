"""Figures and explorers of the release linkage."""

from clutchlab.exercises.pardubice.figures.clutch import bearing_life, push_and_pull, valeo
from clutchlab.exercises.pardubice.figures.cross_sections import fork_blank, fork_limits, fork_section, sections
from clutchlab.exercises.pardubice.figures.mechanism import cable, chain, linkage, motion, pedal_limits
from clutchlab.exercises.pardubice.figures.strength import fork_beam, haigh, pedal_beam, pins

__all__ = [
    "bearing_life", "cable", "chain", "fork_beam", "fork_blank", "fork_limits", "fork_section", "haigh", "linkage",
    "motion", "pedal_beam", "pedal_limits", "pins", "push_and_pull", "sections", "valeo",
]  # fmt: skip

SLIDES = {"Push and pull": push_and_pull, "Linkage": motion, "Force and travel": chain, "Fork": fork_beam}
SLIDES |= {"Two axes": fork_section, "Fatigue": haigh, "Pedal limits": pedal_limits}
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
