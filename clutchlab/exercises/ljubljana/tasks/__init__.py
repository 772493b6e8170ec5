"""Tasks of the single-plate lab. The questions are in the notebook."""

from clutchlab.exercises.ljubljana.lab.own_tasks import (
    own_clamp_force,
    own_plot,
    own_service_factor,
    own_torque,
    own_uncertainty,
)
from clutchlab.exercises.ljubljana.tasks.audit import design, hunt, misprint, slip_speed
from clutchlab.exercises.ljubljana.tasks.launch import (
    bold_launch,
    car_balance,
    hotter_launch,
    reduced_car,
    slip_balance,
    trailer,
    two_flywheels,
)
from clutchlab.exercises.ljubljana.tasks.lining import ring_balance, torque_slider, wear_pressure, wider_lining
from clutchlab.exercises.ljubljana.tasks.retired import (
    allowed_wear,
    combined,
    lever,
    most_force,
    repeated_starts,
    sheet_pressure,
    thinner_fingers,
    thousands,
    twin_plate,
)
from clutchlab.exercises.ljubljana.tasks.spring import (
    bearing_work,
    branch,
    finger_energy,
    first_wear,
    rig_correction,
    thicker_spring,
)

__all__ = [
    "allowed_wear", "bearing_work", "bold_launch", "branch", "car_balance", "combined", "design", "finger_energy",
    "first_wear", "hotter_launch", "hunt", "lever", "misprint", "most_force", "own_clamp_force", "own_plot",
    "own_service_factor", "own_torque", "own_uncertainty", "reduced_car", "repeated_starts", "rig_correction",
    "ring_balance", "sheet_pressure", "slip_balance", "slip_speed", "thicker_spring", "thinner_fingers", "thousands",
    "torque_slider", "trailer", "twin_plate", "two_flywheels", "wear_pressure", "wider_lining",
]  # fmt: skip

RETIRED = (
    "allowed_wear", "combined", "lever", "most_force", "repeated_starts", "sheet_pressure", "thinner_fingers",
    "thousands", "twin_plate",
)  # fmt: skip
