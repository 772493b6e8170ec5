"""Tasks of the single-plate lab. The questions are in the notebook; none depends on the student's measurements."""

import math

import numpy as np
import sympy as sp

from clutchlab.assessment import ChoiceTask, DesignTask, ExpressionTask, NumberTask
from clutchlab.elements.diaphragm import lever_ratio
from clutchlab.exercises import disc_spring
from clutchlab.exercises.ljubljana import REPAIRED, catalogue
from clutchlab.exercises.ljubljana.worksheet import DESIGN_CHECKS, sheet
from clutchlab.worksheet import Design
from clutchlab.worksheet.units import size

_D_a, _D_b, _D_r, _d_b, _r_o = sp.symbols("D_a D_b D_r d_b r_o")
_FREE = ["lining_outer_radius", "lining_inner_radius", "clamp_force", "gear_ratio"]


def _power_gaps() -> np.ndarray:
    speeds, powers, torques = catalogue.alfa_engine()
    return np.abs(torques * speeds * size("rpm") / (1e3 * powers) - 1)


def _slope_by_load() -> float:
    towing = sheet(vehicle_mass=1735).sweep(slope_angle=(slopes := np.linspace(0, 20, 401)))
    return float(np.interp(sheet().engine_torque, towing.load_torque, slopes))


def _b_100(travel: float) -> Design:
    return disc_spring.sheet(outer_diameter=100, inner_diameter=51, thickness=3.5, cone_height=2.8, deflection=travel)


allowed_wear = NumberTask(
    answer=lambda: sheet(rivet_depth=1.1).allowed_wear,
    unit="mm",
    mistakes={"That is one lining. The disc has two, and both wear.": lambda: 1.1},
    hint="The plate follows the whole loss of the disc's thickness.",
    solution="Each of the two linings may lose 1.1 mm, so the plate moves by 2.2 mm.",
)

lever = ExpressionTask(
    answer=lambda: (_D_r - _d_b) / (_D_a - _D_b),
    where=lambda: sp.And(_D_a > _D_b, _D_b > _d_b, _D_r > _d_b),
    mistakes={"The lever is upside down. The long arm has the small force.": lambda: (_D_a - _D_b) / (_D_r - _d_b)},
    hint="Both forces are multiples of the same ring force. Divide one ratio by the other.",
    solution="$F_c/F_b = k/k_b$, and the ring's width cancels: `(D_r - d_b) / (D_a - D_b)`.",
)

thinner_fingers: NumberTask = NumberTask(
    answer=lambda: sheet(thickness=2).finger_compliance / sheet(thickness=2.4).finger_compliance,
    mistakes={
        "That is in proportion to the thickness. Look at its power in $c_f$.": lambda: 2.4 / 2,
        "That is the square. Look at the power of $t$ in $c_f$.": lambda: (2.4 / 2) ** 2,
        "A thinner finger bends more, not less.": lambda: (2 / 2.4) ** 3,
    },
    hint="Only $t$ changes in $c_f$.",
    solution=lambda: f"$c_f$ goes with $1/t^3$, so the factor is (2.4/2)³ = {thinner_fingers.answer():.2f}.",
)

rig_correction: NumberTask = NumberTask(
    answer=lambda: 4800 * lever_ratio(205, 157, 200, 162) / lever_ratio(205, 157, 190, 162),
    unit="N",
    mistakes={
        "The lever is upside down. The ridge has the longer arm, so its force is smaller.": lambda: 4800 * 38 / 28,
        "The arms count from the pivot ring, not from the axis.": lambda: 4800 * 190 / 200,
    },
    hint="The moment about the pivot ring is the same in both cases.",
    solution=lambda: (
        f"4800 N × (190 − 162)/(200 − 162) = {rig_correction.answer():.0f} N. A ram only 5 mm from the ridge reads a "
        "third too high. The travel must be corrected too, by the inverse ratio."
    ),
)

branch = ChoiceTask(
    answer="unloading",
    replies={
        "loading": "That is the spring being pressed further, as when the pedal goes down.",
        "unloading": "The spring relaxes as it closes the clutch, so friction takes from its force.",
        "middle": "That is the spring without friction. A real one is always on one branch or between them.",
    },
    hint="As the pedal comes up, does the ring's deflection grow or shrink?",
    solution="The deflection shrinks, so the lower branch applies. That is the factor $1 - f_p$ in the clamp force.",
)

twin_plate: NumberTask = NumberTask(
    answer=lambda: sheet(friction_pairs=4).worn_torque,
    unit="N*m",
    tolerance=0.004,
    mistakes={
        "You counted discs. Each disc rubs on both of its faces.": lambda: sheet().worn_torque,
        "Count the faces again. The second disc adds two.": lambda: sheet(friction_pairs=3).worn_torque,
        "That is the new clutch, with uniform pressure.": lambda: sheet(friction_pairs=4).new_torque,
    },
    hint="The same clamp force passes through every face.",
    solution=lambda: f"$z$ = 4, so $T_s$ = 4 × 0.4 × 2500 N × 0.077 m = {twin_plate.answer():.0f} N·m.",
)

most_force = ExpressionTask(
    answer=lambda: _r_o / 2,
    mistakes={"That radius gives the most torque. The force has another top.": lambda: _r_o / sp.sqrt(3)},
    hint="Differentiate `F_worn` with respect to `r_i`, and solve.",
    solution="The force goes with $r_i\\,(r_o - r_i)$, a parabola with its top at `r_o / 2`.",
)

combined: NumberTask = NumberTask(
    answer=lambda: math.hypot(6, 100 * 0.05 / 0.4, 0.5),
    unit="%",
    mistakes={"That is the worst case. Independent errors add as squares.": lambda: 6 + 12.5 + 0.5},
    hint="Put each in per cent of its own value. Then take the root of the sum of the squares.",
    solution=lambda: f"√(6² + 12.5² + 0.5²) = {combined.answer():.1f} %. The largest source hides the others.",
)

thousands: NumberTask = NumberTask(
    answer=lambda: (1000 * size("rpm")) ** 2 / (2 * 9.81),
    unit="1/m",
    mistakes={"The speed is squared, so its unit counts twice.": lambda: 10 * (100 * size("rpm")) ** 2 / (2 * 9.81)},
    hint="1000 rpm is $1000\\pi/30$ rad/s.",
    solution=lambda: (
        f"(1000π/30)²/(2 × 9.81) = {thousands.answer():.0f}. Such a constant hides a unit, so it is right for one "
        "choice of units only."
    ),
)

trailer: NumberTask = NumberTask(
    answer=lambda: sheet(vehicle_mass=1335 + 400).steepest_slope,
    unit="deg",
    mistakes={
        "That is the Yugo without its trailer.": lambda: sheet().steepest_slope,
        "That is where the load of section 11 meets the engine. Use equation (2), with its 0.95.": _slope_by_load,
        "The rolling resistance is missing.": lambda: sheet(vehicle_mass=1735, rolling_coefficient=0).steepest_slope,
    },
    hint="The work becomes infinite where the bracket below the line is zero. Solve that for the tangent.",
    solution=lambda: (
        f"$\\tan\\alpha = 0.95\\,i\\,T_e/(m g r_w) - f_r$ with 1735 kg gives {trailer.answer():.1f}°. The Yugo can no "
        "longer start on the handout's 12°."
    ),
)

repeated_starts = NumberTask(
    answer=lambda: sheet().allowed_friction_work // sheet().friction_work,
    mistakes={
        "The third would end above the limit. Round down.": lambda: 3,
        "That is the right quotient. How many whole launches fit into it?": lambda: (
            sheet().allowed_friction_work / sheet().friction_work
        ),
    },
    hint="Compare the allowed friction work with the work of one launch.",
    solution=lambda: (
        f"$W_{{al}}/W$ = {sheet().allowed_friction_work / sheet().friction_work:.1f}, so two. A queue on a hill burns "
        "a clutch that a single start does not harm."
    ),
)

sheet_pressure: NumberTask = NumberTask(
    answer=lambda: sheet(**catalogue.lining("G-98")).largest_torque,
    unit="N*m",
    mistakes={"That is with the handout's 8.4 MPa.": lambda: sheet().largest_torque},
    hint="The largest torque is in proportion to the allowed pressure.",
    solution=lambda: (
        f"{sheet().text('largest_torque', 4)} × 2.0/8.4 = {sheet_pressure.answer():.0f} N·m. That is still far more "
        "than the spring gives, so the verdict stands: pressure does not limit this clutch."
    ),
)

slip_speed: NumberTask = NumberTask(
    answer=lambda: sheet().launch_speed * sheet().allowed_sliding_speed / sheet().launch_sliding_speed,
    unit="rpm",
    mistakes={
        "That is in rad/s.": lambda: 20 / 0.091,
        "That is for the inner edge. The outer edge rubs faster.": lambda: 20 / 0.063 / size("rpm"),
    },
    hint="$v = \\omega\\,r$, at the edge that rubs fastest.",
    solution=lambda: (
        f"20 m/s ÷ 0.091 m is {slip_speed.answer():.0f} rpm. The handout's launch at 2400 rpm begins above that, "
        "though the slip falls as soon as the car moves."
    ),
)

hunt: NumberTask = NumberTask(
    answer=lambda: float(catalogue.alfa_engine()[0][_power_gaps().argmax()]),
    unit="rpm",
    mistakes={
        "That is the largest gap in kW. Divide each gap by the power.": lambda: float(
            catalogue.alfa_engine()[0][(_power_gaps() * catalogue.alfa_engine()[1]).argmax()]
        )
    },
    hint="Power is torque times angular speed. Divide `torque * speed * 3.1416 / 30` by `1000 * power`.",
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
    hint="`disc(outer_diameter=..., inner_diameter=..., thickness=..., cone_height=..., deflection=...).stress_iii`",
    solution=lambda: (
        f"{misprint.answer():.0f} MPa, which sits well between its neighbours in the table. Even a table from a "
        "standard is worth a check."
    ),
)

design: DesignTask = DesignTask(
    start=lambda: sheet(**catalogue.lining("G-98")),
    free=_FREE,
    checks=DESIGN_CHECKS,
    answer={name: REPAIRED[name] for name in _FREE},
    hint="The sliding speed sets the outer radius. The life then needs a wide lining, and the torque sets the force. "
    "Last, raise the gear ratio until the specific friction work passes.",
    solution=lambda: (
        f"The service factor is then {sheet(**REPAIRED).text('actual_service_factor', 3)}, and the specific friction "
        f"work is {sheet(**REPAIRED).text('specific_work', 2)}. This lining needs a smaller spring, which follows."
    ),
)
