"""Tasks that only earlier editions of the notebook ask."""

import math
from functools import cache

import sympy as sp

from clutchlab.assessment import (
    DesignTask,
    ExpressionTask,
    NumberTask,
)
from clutchlab.elements import shaft_fatigue, slip_heating, strength
from clutchlab.exercises.mistakes import PER_SECOND
from clutchlab.exercises.rijeka import SIMPLE_REPAIR, study
from clutchlab.exercises.rijeka.tasks.design import CATALOGUED, FREE
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design

_thesis = cache(sheet)

_mu_p, _mu_0 = sp.symbols("mu_p mu_0")


def _with_losses() -> Design:
    return _thesis().assuming(working_torque=_thesis().working_torque / _thesis().driveline_efficiency)


def _rate_for(rise: float, room: float = 255) -> float:
    return slip_heating.engagement_rate(_thesis().reference_engagement_rate, rise, room)


def _case_hardened() -> Design:
    return sheet(technology_factor=shaft_fatigue.case_hardening_factor(_thesis().si("spline_major_diameter")))


@cache
def _lightest_pack(*more_checks: str) -> Design:
    packs = study.packs(sheet(spline_friction=0.1))
    return packs.design(study.front(packs, [*study.PACK_CHECKS, *more_checks])[0])


def _sizes(pack: Design) -> str:
    return f"{pack.friction_pairs:g} pairs of {pack.lining_outer_diameter:g} × {pack.lining_inner_diameter:g} mm"


losses = NumberTask(
    answer=lambda: _with_losses().working_torque,
    unit="N*m",
    mistakes={
        "Losses make the clutch work harder, not less hard.": lambda: (
            _thesis().working_torque * _thesis().driveline_efficiency
        ),
        "That is the thesis's value, with no losses.": lambda: _thesis().working_torque,
    },
    hint=r"The power at the wheels is $\eta$ times the power at the clutch, and the speeds do not change.",
    solution=lambda: (
        rf"$T_R/\eta$ = {_with_losses().text('working_torque', 4)}. Everything that follows is sized on $T_R$, so this "
        f"matters: the shaft would need {_with_losses().text('required_shaft_diameter', 3)} and the clamp force "
        f"{_with_losses().text('required_clamp_force', 3)}."
    ),
)

road_speed: NumberTask = NumberTask(
    answer=lambda: _thesis().si("speed") / _thesis().si("tyre_radius") * _thesis().total_ratio * 30 / math.pi,
    unit="rpm",
    mistakes={
        "That is in rad/s. Turn it into rpm.": lambda: road_speed.answer() * math.pi / 30,
        "Turn km/h into m/s first.": lambda: road_speed.answer() * 3.6,
        "That is the wheels' speed. The engine turns $i$ times as fast.": lambda: (
            road_speed.answer() / _thesis().total_ratio
        ),
    },
    hint="The wheels turn at $v/r_w$, in rad/s.",
    solution=lambda: (
        f"$i\\,v/r_w$ = {road_speed.answer():.0f} rpm, about twice the speed at which the torque is taken. The power "
        "check and the launch describe two different moments: the clutch locks at about 7 km/h."
    ),
)

wheel_inertia: NumberTask = NumberTask(
    answer=lambda: _thesis().gross_mass * _thesis().si("tyre_radius") ** 2,
    unit="kg*m^2",
    mistakes={
        "That is a solid disc. Here all the mass moves at the speed of the tread.": lambda: wheel_inertia.answer() / 2,
        "That uses the tyre's diameter. The lever is its radius.": lambda: 4 * wheel_inertia.answer(),
        "That is at the clutch. The question asks for it at the wheels.": lambda: (
            wheel_inertia.answer() / _thesis().total_ratio ** 2
        ),
    },
    hint="Use the formula that you have just derived, with $i = 1$.",
    solution=lambda: (
        f"$m\\,r_w^2$ = {wheel_inertia.answer():.0f} kg·m². The thesis's value is "
        f"{100 * (_thesis().vehicle_inertia / wheel_inertia.answer() - 1):.0f} % higher. That is on the safe side, and "
        "leaves room for the turning wheels and gears, but it does not change when the truck's mass does."
    ),
)

heat_factor: NumberTask = NumberTask(
    answer=lambda: slip_heating.heat_factor(58, 7250, 540, 250) / 1e12,
    unit="J*W/mm^4",
    mistakes={
        "That is the printed number. Work it out from the formula.": lambda: _thesis().single_engagement_factor,
        "The rise is squared.": lambda: heat_factor.answer() / 250,
    },
    hint="Work in SI, then divide by 10¹² to go from m⁴ to mm⁴.",
    solution=lambda: (
        f"(9π/32) × 58 × 7250 × 540 × 250² = {heat_factor.answer():.1f} J·W/mm⁴. The printed value is lower, so it is "
        "on the safe side: with the formula's, each pair would need only "
        f"{sheet(single_engagement_factor=heat_factor.answer()).text('required_pair_area', 3)}. The handbook may have "
        "lowered it on purpose; the thesis does not say."
    ),
)

endless_pack = ExpressionTask(
    answer=lambda: (1 + _mu_p * _mu_0) / (2 * _mu_p * _mu_0),
    where=lambda: sp.And(_mu_p < 1, _mu_0 < 1),
    mistakes={
        "A plate has two faces, and both load its guide.": lambda: (1 + _mu_p * _mu_0) / (_mu_p * _mu_0),
        r"That is $\kappa_p$ itself. Put it into the sum.": lambda: (1 - _mu_p * _mu_0) / (1 + _mu_p * _mu_0),
        r"Nearly. The denominator of $\kappa_p$ must come to the top.": lambda: 1 / (2 * _mu_p * _mu_0),
        r"That is the limit. Now write $\kappa_p$ out in `mu_p` and `mu_0`.": lambda: 1 / (1 - sp.Symbol("kappa_p")),
    },
    hint=r"$\kappa_p$ is less than 1, so $\kappa_p^z$ goes to zero.",
    solution=r"The sum goes to $1/(1 - \kappa_p)$, which is `(1 + mu_p * mu_0) / (2 * mu_p * mu_0)`.",
)

inner_plate = NumberTask(
    answer=lambda: _thesis().half_plate_temperature_rise,
    unit="K",
    tolerance=0.025,
    mistakes={
        "That has the first pair's flux on both faces. This plate gets less.": lambda: _thesis().slab_rise,
        "Those are the first and second pairs. The first rubs on the pressure plate.": lambda: (
            (1 + _thesis().plate_force_ratio) / 2 * _thesis().slab_rise
        ),
        "That is the second pair alone. Take the mean with the third.": lambda: (
            _thesis().plate_force_ratio * _thesis().slab_rise
        ),
        "Start from the rise of the 4 mm slab.": lambda: (
            (_thesis().plate_force_ratio + _thesis().plate_force_ratio ** 2) / 2 * _thesis().temperature_rise
        ),
    },
    hint=r"The rise goes with the heat flux. The second and third pairs get the shares $\kappa_p$ and $\kappa_p^2$.",
    solution=lambda: (
        "The mean share is 0.70, which gives about 120 K. The face with the larger share is a little hotter, at "
        f"{_thesis().text('half_plate_temperature_rise', 4)}. This does not depend on guide friction: with none, the "
        "four pairs share the heat equally, and the rise is "
        f"{sheet(guide_friction=0).half_plate_temperature_rise:.0f} K."
    ),
)

both_faces = NumberTask(
    answer=lambda: _thesis().half_plate_engagement_rate,
    unit="1/h",
    tolerance=0.015,
    mistakes={
        "That is the thesis's case. Use the rise of the intermediate plate.": lambda: _thesis().allowed_engagement_rate,
        "That has the first pair's flux on both faces. This plate gets less.": lambda: _rate_for(_thesis().slab_rise),
        "The cooling rate stays as it is: it already counts half the plate.": lambda: (
            2 * _thesis().half_plate_engagement_rate
        ),
        "The plate starts from the air's temperature, so it may rise by less than 300 K.": lambda: _rate_for(
            _thesis().half_plate_temperature_rise, 300
        ),
        PER_SECOND: lambda: _thesis().half_plate_engagement_rate / 3600,
        "The logarithm is of one *minus* the ratio.": lambda: _rate_for(255 - _thesis().half_plate_temperature_rise),
    },
    hint=r"Only $\Delta\vartheta$ changes in equation (5).",
    solution=lambda: (
        f"{_thesis().text('half_plate_engagement_rate', 3)}, which is more than the 5 an hour required. The "
        "intermediate plate is hotter than the thesis's figure, but it passes."
    ),
)

one_friction = NumberTask(
    answer=lambda: sheet(pack_friction=0.3).required_clamp_force,
    unit="N",
    mistakes={
        "That is the thesis's value, with two different coefficients.": lambda: _thesis().required_clamp_force,
        "That has 0.35 in both places. The task asks for 0.3.": lambda: (
            sheet(lining_friction=0.35).required_clamp_force
        ),
        "The guides keep their own coefficient.": lambda: (
            sheet(pack_friction=0.3, guide_friction=0.3).required_clamp_force
        ),
    },
    hint=r"Find $\kappa_p$ and $z_e$ again, or try `thesis.changed(pack_friction=0.3).steps('spring')`.",
    solution=lambda: (
        f"$z_e$ rises to {sheet(pack_friction=0.3).text('effective_pairs', 3)}, and the force falls to "
        f"{sheet(pack_friction=0.3).text('required_clamp_force')}. The thesis takes the worse value in each place, "
        "which no lining can have at once, but which is safe."
    ),
)

full_torque: NumberTask = NumberTask(
    answer=lambda: 1e3 * strength.diameter_for_torque(_thesis().clutch_torque, _thesis().si("allowed_shaft_shear")),
    unit="mm",
    mistakes={
        "The diameter goes with the cube root of the torque.": lambda: 2 * _thesis().required_shaft_diameter,
        "That is the radius. The question asks for the diameter.": lambda: full_torque.answer() / 2,
        "It is a cube root, not a square root.": lambda: 2**0.5 * _thesis().required_shaft_diameter,
    },
    hint="The torque doubles, and the allowed stress stays.",
    solution=lambda: (
        f"∛2 × {_thesis().text('required_shaft_diameter', 4)} = {full_torque.answer():.1f} mm. But the safety of 10 "
        "belongs to a first guess. The fatigue check below does use $T_K$, and it is the one that decides."
    ),
)

technology = NumberTask(
    answer=lambda: _case_hardened().fatigue_safety,
    mistakes={"That is $K_t$. Go on to the safety.": lambda: _case_hardened().technology_factor},
    hint="$D_s$ is the spline's major diameter, and the logarithm is to base 10. $K_t$ must come out below 0.86.",
    solution=lambda: (
        f"$K_t$ = {_case_hardened().text('technology_factor', 2)} and $S_f$ = "
        f"{_case_hardened().text('fatigue_safety', 3)}. It is the wrong line of the chart, but the shaft still passes."
    ),
)

hunt_thickness = NumberTask(
    answer=lambda: sheet.printed("limit_thickness") ** 2 * 32 / (9 * math.pi * sheet.printed("slip_time")),
    unit="mm^2/s",
    tolerance=0.006,
    mistakes={"That is the right value for cast iron. Which was used?": lambda: _thesis().thermal_diffusivity},
    hint="Solve equation (3) for $a$, and put in the two printed numbers. Then look along the top row of table 3.2.",
    solution="14.5 mm²/s: the diffusivity of steel, from the column next to cast iron's.",
)

repair = DesignTask(
    start=sheet,
    free=FREE,
    checks=[*sheet.model.checks, "housing_room", "spring_fits"],
    answer=SIMPLE_REPAIR,
    catalogued=CATALOGUED,
    hint="The force goes with $t^3$. A stronger spring also pulls harder on its rivets.",
    solution="Any spring serves from 3.7 mm, where the force is just enough, to 4.1 mm, "
    "beyond which six rivets are too few. This meets only the thesis's own checks. Do not build it: the second "
    "opinion below finds that it slips, and that its spring fails in fatigue.",
)

ring_force = NumberTask(
    answer=lambda: sheet(**SIMPLE_REPAIR).ring_clamp_force,
    unit="N",
    mistakes={
        "That is the whole disc.": lambda: sheet(**SIMPLE_REPAIR).spring_flat_force,
        "The force goes with the cube of the thickness.": lambda: _thesis().ring_clamp_force * 4 / 3,
    },
    hint="Scale the ring's force above with the cube of the thickness.",
    solution=lambda: (
        f"{sheet(**SIMPLE_REPAIR).text('ring_clamp_force')}, against {_thesis().text('required_clamp_force')} needed. "
        "With this ring the simple repair does not hold."
    ),
)

lightest = NumberTask(
    answer=lambda: _lightest_pack("specific_work").pack_mass,
    unit="kg",
    mistakes={"That is the lightest by the thesis's own checks.": lambda: _lightest_pack().pack_mass},
    hint="Read the mass of the lightest pack in the new table.",
    solution=lambda: (
        f"{_lightest_pack('specific_work').text('pack_mass', 3)}, with "
        f"{_sizes(_lightest_pack('specific_work'))}. A single disc has too little area for so much heat. "
        "An optimiser finds every weakness in its checks."
    ),
)
