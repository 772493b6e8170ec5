"""Tasks of the truck clutch. The questions are in the notebook."""

import math
from functools import cache

import sympy as sp

from clutchlab.assessment import ChoiceTask, DesignTask, ExpressionTask, NumberTask
from clutchlab.elements import shaft_fatigue, slip_heating, strength
from clutchlab.exercises.mistakes import PER_SECOND
from clutchlab.exercises.rijeka import REPAIRED, SIMPLE_REPAIR, catalogue, housing, study
from clutchlab.exercises.rijeka.worksheet import PLATE_AND_SPRING_CHECKS, sheet
from clutchlab.simulation.housing_stress import HousingStress
from clutchlab.worksheet import Design

_mu_p, _mu_0 = sp.symbols("mu_p mu_0")
_thesis = cache(sheet)


def _greased() -> Design:
    return sheet(spline_friction=0.1)


def _with_losses() -> Design:
    return _thesis().assuming(working_torque=_thesis().working_torque / _thesis().driveline_efficiency)


def _rate_for(rise: float, room: float = 255) -> float:
    return slip_heating.engagement_rate(_thesis().reference_engagement_rate, rise, room)


def _case_hardened() -> Design:
    return sheet(technology_factor=shaft_fatigue.case_hardening_factor(_thesis().si("spline_major_diameter")))


@cache
def _lightest_pack(*more_checks: str) -> Design:
    packs = study.packs(_greased())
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

hunt_rate = NumberTask(
    answer=lambda: math.exp(-5 / sheet.printed("allowed_engagement_rate")),
    mistakes={
        "That is what should stand there. Work back from the printed result.": lambda: (
            1 - _thesis().temperature_rise / 255
        ),
        "That is the size of the logarithm. Which number has it?": lambda: 5 / sheet.printed("allowed_engagement_rate"),
        "That is the logarithm. Which number has it?": lambda: -5 / sheet.printed("allowed_engagement_rate"),
    },
    hint="If $f_{al} = -f_0/\\ln y$, then $y = e^{-f_0/f_{al}}$. Compare your $y$ with the parts of equation (5).",
    solution=lambda: (
        f"{sheet.printed('temperature_rise') / 255:.3f}, which is {sheet.printed('temperature_rise'):g}/255. "
        "The “1 −” was lost on the way to the calculator."
    ),
)

hunt_modulus = ChoiceTask(
    answer="sign",
    replies={
        "count": "With no splines at all, the formula still gives more than the printed number.",
        "diameter": "Dividing by the minor diameter instead would raise the modulus.",
        "sign": "The splines were taken away from the core instead of added to it.",
    },
    hint="Work out the core's term and the splines' term separately. How do they make the printed number?",
    solution="The printed number is the core's term less the splines' term. A quick test shows that it must be wrong: "
    "it is less than the modulus of the bare core.",
)

hunt_spring = NumberTask(
    answer=lambda: (
        _thesis().spring_thickness * math.cbrt(sheet.printed("spring_flat_force") / _thesis().spring_flat_force)
    ),
    unit="mm",
    mistakes={
        "The force goes with the cube of the thickness.": lambda: (
            _thesis().spring_thickness * sheet.printed("spring_flat_force") / _thesis().spring_flat_force
        )
    },
    hint="The force when flat goes with $t^3$.",
    solution="4 mm. The result belongs to a thicker spring than the one chosen, and it hid a failed check.",
)

hunt_rating = ChoiceTask(
    answer="gearbox",
    replies={
        "tyre": "Each tyre carries about three quarters of its rating.",
        "axle": "The tandem axle carries about a third of its rating.",
        "engine": "It is close, but it has the power that is needed.",
        "gearbox": "Its rating is below the torque of the engine that drives it.",
    },
    hint='Look at `thesis.givens("tyres", "engine", "gears")`, and set each rating beside its load.',
    solution=lambda: (
        f"The gearbox is rated {_thesis().text('gearbox_rating')}; the engine gives {_thesis().text('engine_torque')}."
    ),
)

_FREE = [
    "gearbox_rating", "spring_thickness", "spring_cone_height", "rivet_count", "lining_outer_diameter",
    "plate_thickness",
]  # fmt: skip
_CATALOGUED = {"gearbox_rating": sorted({row["rating_Nm"] for row in catalogue.rows_of("gearboxes")})}

repair = DesignTask(
    start=sheet,
    free=_FREE,
    checks=[*sheet.model.checks, "housing_room", "spring_fits"],
    answer=SIMPLE_REPAIR,
    catalogued=_CATALOGUED,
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

full_repair = DesignTask(
    start=sheet,
    free=[*_FREE, "lining_inner_diameter", "spring_outer_diameter", "ring_ratio", "support_ratio", "spline_friction"],
    # The ring's force and the release force replace the thesis's two checks on the whole disc.
    checks=[
        *(name for name in sheet.model.checks if name not in {"clamp_force", "rivets", *PLATE_AND_SPRING_CHECKS}),
        "launch_torque", "spline_length", *PLATE_AND_SPRING_CHECKS,
    ],
    answer=REPAIRED,
    catalogued=_CATALOGUED | {"spline_friction": [0.1, 0.35]},
    hint="Take the dimensions of `larger`, and a thickness and a support ratio from the map. Remember the gearbox.",
    solution="The larger ring has lower stresses, and the lever between its supports makes up the force. Clutches for "
    "such trucks really are of this size.",
)  # fmt: skip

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

better_pack = DesignTask(
    start=_greased,
    free=["friction_pairs", "lining_outer_diameter", "lining_inner_diameter"],
    checks=[
        *study.PACK_CHECKS, "half_plate_rate", "guided_rate", "specific_work", "specific_power", "pack_holds_engine",
        "whole_discs", "light_pack", "strong_pack",
    ],
    answer={"lining_outer_diameter": 320, "lining_inner_diameter": 224},
    hint="The mass goes with the area, but the torque grows with the radius as well.",
    solution="That keeps the four pairs, with a little less lining, placed further out. The pack is sound, but "
    "section 11 shows how hard it is to find a spring for this diameter.",
)  # fmt: skip

sharp_corner = ChoiceTask(
    answer="radius",
    replies={
        "accept": "Look at the last column of the table: the next mesh more than doubles that stress.",
        "refine": "It will never settle. In a perfectly sharp inside corner the elastic stress is infinite.",
        "radius": "Every casting has a radius there, and with it the stress has a value to settle on.",
    },
    hint="Compare the last two columns of the table as the mesh is refined.",
    solution="Model the radius, then refine until the stress stops changing. A sharp corner has no finite answer.",
)


def _lightest_housing() -> HousingStress:
    return housing.solve(sheet(**SIMPLE_REPAIR), **housing.LIGHTEST)


_WEAKER_IRON = 100e6

brittle: NumberTask = NumberTask(
    answer=lambda: _lightest_housing().force * _WEAKER_IRON / _lightest_housing().peak_tension,
    unit="N",
    mistakes={
        "That uses the von Mises stress.": lambda: (
            _lightest_housing().force * _WEAKER_IRON / _lightest_housing().peak_stress
        ),
        "The stress is over the limit, so the load must fall.": lambda: (
            _lightest_housing().force ** 2 / brittle.answer()
        ),
    },
    hint="The model is linear: every stress is in proportion to the load.",
    solution=lambda: (
        f"The load times 100/{_lightest_housing().peak_tension / 1e6:.0f} is {brittle.answer() / 1e3:.1f} kN, less "
        "than the spring gives. The von Mises stress is lower here, so it would overrate a brittle casting."
    ),
)
