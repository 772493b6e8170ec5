"""A hydraulic clutch release linkage, from the bearing to the pedal, after F. Blahník."""

from clutchlab.exercises.pardubice.worksheet import sheet

REPAIRED = {
    "lever_yield_strength": 355,
    "fork_section_width": 27,
    "fork_pocket_height": 27,
    "fork_pocket_depth": 12,
    "pedal_force": 122,
    "master_bore": 17.5,
    "pedal_section_width": 14,
}
"""Inputs that pass every check and goal: a stronger steel, wider levers, and a heavier pedal with less travel."""

__all__ = ["REPAIRED", "sheet"]
