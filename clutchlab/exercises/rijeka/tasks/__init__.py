"""Tasks of the truck clutch. The questions are in the notebook."""

from clutchlab.exercises.rijeka.tasks.audit import (
    first_failure,
    hunt_modulus,
    hunt_rate,
    hunt_rating,
    hunt_spring,
    polar_moment,
)
from clutchlab.exercises.rijeka.tasks.design import (
    better_pack,
    brittle,
    dry_splines,
    full_repair,
    heavier_truck,
    lighter_cover,
    sharp_corner,
)
from clutchlab.exercises.rijeka.tasks.heat import (
    cooler_plate,
    cooling_balance,
    hotter_launch,
    pulse_sum,
    rate_slider,
    wider_lining,
)
from clutchlab.exercises.rijeka.tasks.load import (
    grade_balance,
    lower_gear,
    more_pairs,
    plate_balance,
    power_curve,
    slip_power,
    steepest_grade,
)
from clutchlab.exercises.rijeka.tasks.retired import (
    both_faces,
    endless_pack,
    full_torque,
    heat_factor,
    hunt_thickness,
    inner_plate,
    lightest,
    losses,
    one_friction,
    repair,
    ring_force,
    road_speed,
    technology,
    wheel_inertia,
)

__all__ = [
    "better_pack", "both_faces", "brittle", "cooler_plate", "cooling_balance", "dry_splines", "endless_pack",
    "first_failure", "full_repair", "full_torque", "grade_balance", "heat_factor", "heavier_truck", "hotter_launch",
    "hunt_modulus", "hunt_rate", "hunt_rating", "hunt_spring", "hunt_thickness", "inner_plate", "lighter_cover",
    "lightest", "losses", "lower_gear", "more_pairs", "one_friction", "plate_balance", "polar_moment", "power_curve",
    "pulse_sum", "rate_slider", "repair", "ring_force", "road_speed", "sharp_corner", "slip_power", "steepest_grade",
    "technology", "wheel_inertia", "wider_lining",
]  # fmt: skip

RETIRED = (
    "both_faces", "endless_pack", "full_torque", "heat_factor", "hunt_thickness", "inner_plate", "lightest", "losses",
    "one_friction", "repair", "ring_force", "road_speed", "technology", "wheel_inertia",
)  # fmt: skip
