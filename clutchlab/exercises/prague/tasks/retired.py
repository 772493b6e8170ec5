"""Tasks that only earlier editions of the notebook ask."""

import math

from clutchlab.assessment import NumberTask
from clutchlab.exercises.prague.overload import Jam
from clutchlab.exercises.prague.tasks.torque_path import recommended_torque
from clutchlab.exercises.prague.worksheet import sheet

advised_torque: NumberTask = NumberTask(
    answer=recommended_torque,
    unit="N*m",
    mistakes={"The speed must be in rad/s, not rpm.": lambda: recommended_torque() * math.pi / 30},
    hint="Power is torque times angular speed. One rpm is π/30 rad/s.",
    solution=lambda: (
        f"65 kW ÷ {sheet().si('low_speed'):.2f} rad/s = {recommended_torque():.0f} N·m. The thesis sees the gap and "
        "accepts it: the full torque acts only at the moment of slip, and makers sell stronger clutches on this spline."
    ),
)

four_faces = NumberTask(
    answer=lambda: sheet(friction_pairs=4).clamp_force,
    unit="N",
    mistakes={
        "That counts plates. Each driving plate has two friction faces.": lambda: sheet().clamp_force,
        "That counts three faces. The second plate brings two more.": lambda: sheet(friction_pairs=3).clamp_force,
    },
    hint="Count the faces that rub. The same clamp force passes through all of them.",
    solution=lambda: f"Four faces need half the force of two: {sheet(friction_pairs=4).text('clamp_force')}.",
)

nut_setting: NumberTask = NumberTask(
    answer=lambda: sheet().release_nut_torque * (1 - 800 / sheet().slip_torque),
    unit="N*m",
    mistakes={
        "That would leave 400 N·m. Tightening the nuts lowers the slip torque.": lambda: (
            sheet().release_nut_torque * 800 / sheet().slip_torque
        )
    },
    hint="The line falls from $T_s$ at zero nut torque to zero at $T_{nut,0}$.",
    solution=lambda: (
        f"A third of the torque must go, so a third of {sheet().text('release_nut_torque', 4)}: "
        f"{nut_setting.answer():.2f} N·m on each nut."
    ),
)

stud_circle: NumberTask = NumberTask(
    answer=lambda: sheet().lever_release_nut_torque,
    unit="N*m",
    mistakes={
        "The lever is inverted. A shorter arm needs more force.": lambda: (
            sheet().release_nut_torque * sheet().relief_lever
        ),
        "The arms start at the bore of the disc spring, not at the clutch's axis.": lambda: (
            sheet().release_nut_torque * sheet().spring_outer_diameter / sheet().stud_circle_diameter
        ),
        "That is the thesis's value, with the springs at the rim.": lambda: sheet().release_nut_torque,
    },
    hint="Take moments about the bore of the disc spring, where it rests on the outer plate.",
    solution=lambda: (
        "Only the share $i_s = (D_{pc} - D_i)/(D_e - D_i)$ = "
        f"{sheet().text('relief_lever', 3)} of the stud force comes "
        f"off the stops, so free slip needs {stud_circle.answer():.1f} N·m. The law is still a straight line, but "
        "a flatter one: the clutch holds more than the thesis's chart says."
    ),
)

driver_time: NumberTask = NumberTask(
    answer=lambda: Jam(sheet(low_speed=1000)).time_to_limit(),
    unit="s",
    tolerance=0.04,
    mistakes={
        "That heats the whole pack evenly. The face gets there first.": lambda: sheet(low_speed=1000).longest_slip_time,
        "That scales the time with the power. But quicker heating also leaves the heat less time to spread.": lambda: (
            Jam(sheet()).time_to_limit() * sheet().low_speed / 1000
        ),
    },
    hint="Set $n_1$ to 1000 rpm in the explorer, and read the title of the upper right graph.",
    solution=lambda: (
        f"{driver_time.answer():.1f} s. The power is not quite doubled, yet the time is halved, because less of the "
        "heat can reach the thick outer plate."
    ),
)

hunt_lug = NumberTask(
    answer=lambda: sheet().lug_torque * sheet.printed("required_lug_width") / sheet().required_lug_width,
    unit="N*m",
    mistakes={"That is the torque that belongs there.": lambda: sheet().lug_torque},
    hint="The width is proportional to the torque.",
    solution="The width is twice too large, so the whole 1200 N·m was used. The lugs are far wider than either value.",
)

hunt_latch = NumberTask(
    answer=lambda: (sheet().latch_spring_index + 0.2) / sheet.printed("latch_spring_correction"),
    tolerance=0.005,
    mistakes={"That is the denominator that belongs there.": lambda: sheet().latch_spring_index - 1},
    hint="Divide the numerator by the printed factor.",
    solution="31.2/0.975 = 32, where the index of 31 should give 30.",
)
