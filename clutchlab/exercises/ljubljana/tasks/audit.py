"""Part E: the audit of the handout's inputs, and the design task."""

import numpy as np

from clutchlab.assessment import DesignTask, NumberTask
from clutchlab.exercises import disc_spring
from clutchlab.exercises.ljubljana import REPAIRED, catalogue
from clutchlab.exercises.ljubljana.worksheet import DESIGN_CHECKS, sheet
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import size

_FREE = ["lining_outer_radius", "lining_inner_radius", "clamp_force", "gear_ratio"]


def _power_gaps() -> np.ndarray:
    speeds, powers, torques = catalogue.alfa_engine()
    return np.abs(torques * speeds * size("rpm") / (1e3 * powers) - 1)


def _b_100(travel: float) -> Design:
    return disc_spring.sheet(outer_diameter=100, inner_diameter=51, thickness=3.5, cone_height=2.8, deflection=travel)


slip_speed: NumberTask = NumberTask(
    answer=lambda: sheet().launch_speed * sheet().allowed_sliding_speed / sheet().launch_sliding_speed,
    unit="rpm",
    mistakes={
        "That is in rad/s. Convert it to rpm.": lambda: 20 / 0.091,
        "That is the limit for continuous use. A launch is brief, so the intermittent limit applies.": lambda: (
            11 / 0.091 / size("rpm")
        ),
        "That is for the inner edge. The outer edge slides faster.": lambda: 20 / 0.063 / size("rpm"),
    },
    hint="Sliding speed is angular speed times radius. Which edge of the lining reaches the limit first?",
    solution=lambda: (
        f"20 m/s ÷ 0.091 m is {slip_speed.answer():.0f} rpm. The handout's launch at 2400 rpm begins above that, "
        "though the slip falls as soon as the car moves."
    ),
)

hunt: NumberTask = NumberTask(
    answer=lambda: float(catalogue.alfa_engine()[0][_power_gaps().argmax()]),
    unit="rpm",
    mistakes={
        "That is the largest difference in kW. Divide each difference by the power.": lambda: float(
            catalogue.alfa_engine()[0][(_power_gaps() * catalogue.alfa_engine()[1]).argmax()]
        )
    },
    hint="Power is torque times angular speed, in SI units. Print the ratio of that product to the printed power, "
    "and look for the entry that is furthest from 1.",
    solution=lambda: (
        f"At {hunt.answer():.0f} rpm they differ by {100 * _power_gaps().max():.0f} %. Perhaps the columns were read "
        "from two separate graphs. This notebook uses the torque column; if the power column is the right one, a "
        "launch is harder still."
    ),
)

misprint: NumberTask = NumberTask(
    answer=lambda: _b_100(1.4).stress_iii,
    unit="MPa",
    mistakes={
        "That is at three quarters of the cone height.": lambda: _b_100(2.1).stress_iii,
        "That is the printed number. Work it out yourself.": lambda: 901,
    },
    hint="The deflection is given as a share of the cone height. Work it out in mm first.",
    solution=lambda: (
        f"{misprint.answer():.0f} MPa, which lies between its neighbours in the table. Even a table from a "
        "standard is worth a check."
    ),
)

design: DesignTask = DesignTask(
    start=lambda: sheet(**catalogue.lining("G-98")),
    free=_FREE,
    checks=DESIGN_CHECKS,
    answer={name: REPAIRED[name] for name in _FREE},
    hint="Round the outer radius down and the inner radius up. Section 11 gives the launch speed. In equation (2), "
    "the overall ratio is the axle ratio of 4.077 times your gear ratio. Aim for the middle of the service factors.",
    solution=lambda: (
        f"The service factor is then {sheet(**REPAIRED).text('actual_service_factor', 3)}, and the specific friction "
        f"work is {sheet(**REPAIRED).text('specific_work', 2)}. This lining needs a smaller spring."
    ),
)
