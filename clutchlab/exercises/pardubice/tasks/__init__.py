"""Tasks of the release linkage, one file for each part of the lesson. The questions are in the notebook."""

from clutchlab.exercises.pardubice.tasks.forces import (
    fork_balance,
    fork_cut,
    fork_diagrams,
    half_life,
    larger_master,
    largest_bore,
    pedal_balance,
    pedal_moment,
    piston_balance,
)
from clutchlab.exercises.pardubice.tasks.repair import axis, fork_design, hunt_fibre, hunt_rounding, linkage_design
from clutchlab.exercises.pardubice.tasks.retired import (
    free_play,
    friction,
    goodman,
    hunt_safety,
    travel,
    wrong_cylinder,
)
from clutchlab.exercises.pardubice.tasks.strength import (
    added_steel,
    bar_width,
    fibre_moment,
    limit_line,
    pin_moment,
    solid_bar,
    thinner_pin,
)
from clutchlab.exercises.pardubice.tasks.strokes import larger_slave, swell, travel_slider, virtual_work, volume_balance

RETIRED = ("free_play", "friction", "goodman", "hunt_safety", "travel", "wrong_cylinder")

__all__ = [
    "added_steel", "axis", "bar_width", "fibre_moment", "fork_balance", "fork_cut", "fork_design", "fork_diagrams",
    "free_play", "friction", "goodman", "half_life", "hunt_fibre", "hunt_rounding", "hunt_safety", "larger_master",
    "larger_slave", "largest_bore", "limit_line", "linkage_design", "pedal_balance", "pedal_moment", "pin_moment",
    "piston_balance", "solid_bar", "swell", "thinner_pin", "travel", "travel_slider", "virtual_work", "volume_balance",
    "wrong_cylinder",
]  # fmt: skip
