"""Tasks that are no longer in the notebook. Earlier copies of it still call them."""

import math

import sympy as sp

from clutchlab.assessment import ExpressionTask, NumberTask
from clutchlab.exercises.ljubljana import catalogue
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.worksheet.units import size

_D_a, _D_b, _D_r, _d_b, _r_o = sp.symbols("D_a D_b D_r d_b r_o")

allowed_wear = NumberTask(
    answer=lambda: sheet(rivet_depth=1.1).allowed_wear,
    unit="mm",
    mistakes={"That is one lining. The driven plate has two, and both wear.": lambda: 1.1},
    hint="The plate follows the whole loss of the driven plate's thickness.",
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

twin_plate: NumberTask = NumberTask(
    answer=lambda: sheet(friction_pairs=4).worn_torque,
    unit="N*m",
    tolerance=0.004,
    mistakes={
        "You counted driven plates. Each rubs on both of its faces.": lambda: sheet().worn_torque,
        "Count the faces again. The second driven plate adds two.": lambda: sheet(friction_pairs=3).worn_torque,
        "That is the new clutch, with uniform pressure.": lambda: sheet(friction_pairs=4).new_torque,
    },
    hint="The same clamp force passes through every face.",
    solution=lambda: f"$z$ = 4, so $T_s$ = 4 × 0.4 × 2500 N × 0.077 m = {twin_plate.answer():.0f} N·m.",
)

most_force = ExpressionTask(
    answer=lambda: _r_o / 2,
    mistakes={"That radius gives the most torque. The force has its maximum elsewhere.": lambda: _r_o / sp.sqrt(3)},
    hint="Differentiate `F_worn` with respect to `r_i`, and solve.",
    solution="The force goes with $r_i\\,(r_o - r_i)$, a parabola with its maximum at `r_o / 2`.",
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
