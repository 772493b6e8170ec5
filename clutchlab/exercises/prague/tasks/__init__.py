"""Tasks of the overload clutch. The questions are in the notebook."""

from clutchlab.exercises.prague.tasks.repair import design, hunt_friction, hunt_relief, hunt_tresca
from clutchlab.exercises.prague.tasks.retired import (
    advised_torque,
    driver_time,
    four_faces,
    hunt_latch,
    hunt_lug,
    nut_setting,
    stud_circle,
)
from clutchlab.exercises.prague.tasks.service import (
    coil_energy,
    coilable_wire,
    jam_balance,
    more_friction,
    regrip,
    rusty_thread,
    setting_slider,
    softer_spring,
)
from clutchlab.exercises.prague.tasks.studs import (
    contact_pressure,
    loosening,
    mower_setting,
    nut_balance,
    nut_on_incline,
    spring_lever,
    stud_remedy,
)
from clutchlab.exercises.prague.tasks.torque_path import (
    lining_capacity,
    plate_motion,
    pressure_plot,
    pto_limit,
    ring_torque,
    smaller_bore,
    weld_torque,
)

__all__ = [
    "advised_torque", "coil_energy", "coilable_wire", "contact_pressure", "design", "driver_time", "four_faces",
    "hunt_friction", "hunt_latch", "hunt_lug", "hunt_relief", "hunt_tresca", "jam_balance", "lining_capacity",
    "loosening", "more_friction", "mower_setting", "nut_balance", "nut_on_incline", "nut_setting", "plate_motion",
    "pressure_plot", "pto_limit", "regrip", "ring_torque", "rusty_thread", "setting_slider", "smaller_bore",
    "softer_spring", "spring_lever", "stud_circle", "stud_remedy", "weld_torque",
]  # fmt: skip

RETIRED = ("advised_torque", "four_faces", "nut_setting", "stud_circle", "driver_time", "hunt_lug", "hunt_latch")
