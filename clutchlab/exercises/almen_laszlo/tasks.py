"""Tasks of the thickness study. The questions are in the notebook."""

import math
from functools import partial

import numpy as np
import sympy as sp

from clutchlab.assessment import ChoiceTask, DesignTask, ExpressionTask, NumberTask
from clutchlab.exercises.almen_laszlo import study
from clutchlab.exercises.almen_laszlo.worksheet import DESIGN_CHECKS, sheet

_C, _t, _h_0 = sp.symbols("C t h_0")

# The catalogue disc of the stack task, in mm.
_DISC_THICKNESS, _DISC_HEIGHT = 6, 5.1


def _stack_length(nested: int, packets: int) -> float:
    return packets * (_DISC_HEIGHT + nested * _DISC_THICKNESS)


def _line_force(thickness: float) -> float:
    return float(np.polyval(np.polyfit(study.printed("thickness"), study.printed("flat_force"), 1), thickness))


def _pivot_deflection() -> float:
    d = sheet()
    ring, finger = d.outer_diameter - d.inner_diameter, d.inner_support_diameter - d.bearing_diameter
    return d.cone_height + d.release_travel * ring / finger


def _error_shares() -> tuple[float, float]:
    d = sheet()
    slopes = d.evaluation.elasticities("clamp_force")
    return 100 * slopes["thickness"] * 0.05 / d.thickness, 100 * slopes["cone_angle"] * 0.3 / d.cone_angle


flat_force = ExpressionTask(
    answer=lambda: _C * _t**3 * _h_0,
    mistakes={"The bracket becomes $t^2$, and there is one more $t$ in front of it.": lambda: _C * _t**2 * _h_0},
    hint="The spring is flat when $s = h_0$. Put that in by hand, or let SymPy do it with `F.subs(s, ...)`.",
    solution="At $s = h_0$ the factor $h_0 - s$ is zero, so only bending is left: `C * t**3 * h_0`.",
)

thicker = NumberTask(
    answer=lambda: sheet(thickness=2).flat_force,
    unit="N",
    mistakes={
        "That is in proportion to the thickness. Look at the power of $t$.": lambda: sheet().flat_force * 2 / 1.7,
        "That goes with the square of the thickness. Look at the power of $t$.": lambda: (
            sheet().flat_force * (2 / 1.7) ** 2
        ),
    },
    hint="Neither $C$ nor $h_0$ depends on the thickness. Scale the force that you already have.",
    solution=lambda: (
        f"$F_h$ grows with $t^3$: {sheet().text('flat_force')} × (2/1.7)³ = {sheet(thickness=2).text('flat_force')}."
    ),
)

wear_reserve = ExpressionTask(
    answer=lambda: _h_0 - sp.sqrt(_h_0**2 - 2 * _t**2),
    where=lambda: _h_0**2 > 2 * _t**2,
    mistakes={
        "That root lies past flat. Wear takes the spring the other way.": lambda: _h_0 + sp.sqrt(_h_0**2 - 2 * _t**2),
        "That is the peak. Go on until the force is back at its flat value.": lambda: (
            _h_0 - sp.sqrt((_h_0**2 - 2 * _t**2) / 3)
        ),
        "That is the flat position itself. The cubic has two more roots.": lambda: _h_0,
    },
    hint="`sp.solve(F - F.subs(s, h_0), s)` lists three roots. Which is less than $h_0$?",
    solution=r"$F(s) - F(h_0)$ factors into $\tfrac12 C t\,(s - h_0)\left[(s - h_0)^2 - h_0^2 + 2t^2\right]$. "
    "The root before flat is `h_0 - sp.sqrt(h_0**2 - 2 * t**2)`.",
)

cracking_corner = ChoiceTask(
    answer="III",
    replies={
        "I": "It has the largest stress, but in compression, which holds a crack shut.",
        "II": "Its tension climbs steeply past flat, and section 6 comes back to it. But another corner has more.",
        "III": "It has the highest tension through the whole release stroke, so the paper checks it.",
        "IV": "Its stress is small, and turns to compression past flat.",
    },
    hint="Tension is positive. Read the stress graph from $s = h_0$ to just past the valley.",
    solution="Corner III, the lower edge of the rim, has the highest tensile stress.",
)

line_error: NumberTask = NumberTask(
    answer=lambda: sheet(thickness=2.55).flat_force - _line_force(2.55),
    unit="N",
    mistakes={
        "That is the formula's force. Take the line's force from it.": lambda: sheet(thickness=2.55).flat_force,
        "That is the line's force. Take it from the formula's.": lambda: _line_force(2.55),
    },
    hint="Scale the flat force as in Task 2. For the line, put the thickness into the equation printed above.",
    solution=lambda: (
        f"The formula gives {sheet(thickness=2.55).text('flat_force', 4)} and the line {_line_force(2.55):.0f} N, so "
        f"the line is {line_error.answer():.0f} N short. A fitted line is good only where it was fitted."
    ),
)

moved_support: NumberTask = NumberTask(
    answer=lambda: sheet(outer_support_diameter=160).clamp_force,
    unit="N",
    mistakes={
        "The lever is upside down. Closer supports need more force for the same moment.": lambda: (
            sheet(outer_support_diameter=160).clamp_force / sheet(outer_support_diameter=160).support_ratio ** 2
        ),
        r"The efficiency $\eta$ is missing.": lambda: sheet(outer_support_diameter=160, clamp_efficiency=1).clamp_force,
    },
    hint="Only the support ratio $k$ changes.",
    solution=lambda: (
        f"$k$ = (174 − 134)/(160 − 134) = {sheet(outer_support_diameter=160).text('support_ratio', 4)}, so $F_c$ = "
        f"0.95 × $k$ × {sheet().text('flat_force')} = {moved_support.answer():.0f} N. The price: each millimetre of "
        "wear now moves the spring further."
    ),
)

pivot = NumberTask(
    answer=_pivot_deflection,
    unit="mm",
    mistakes={
        "That is the paper's value, with the pivot at the rim.": lambda: sheet().released_deflection,
        "That is only the extra deflection. The spring starts from flat.": lambda: (
            _pivot_deflection() - sheet().cone_height
        ),
    },
    hint="The bearing's lever arm is now $(D_b - d_b)/2$. The rest of the formula stays.",
    solution=lambda: (
        r"$s_r = h_0 + s_b\,(D_e - D_i)/(D_b - d_b)$ = "
        f"{_pivot_deflection():.2f} mm. The paper's formula then gives a dynamic stress of only "
        f"{sheet().assuming(released_deflection=_pivot_deflection()).text('dynamic_stress', 3)}, because the stress "
        "at III has passed its top and is falling. The spring still goes over that top on each stroke: a check at the "
        "end of the stroke alone can miss the worst point. And at II the dynamic stress becomes "
        f"{sheet().assuming(released_deflection=_pivot_deflection()).text('dynamic_stress_ii', 3)}, above the "
        f"limit of {sheet().text('allowed_dynamic_stress')}. That value assumes rigid fingers, so it is an upper bound."
    ),
)

worst_case = NumberTask(
    answer=lambda: sum(_error_shares()),
    unit="%",
    tolerance=0.06,
    mistakes={
        "That is the sheet alone. Add the angle's share.": lambda: _error_shares()[0],
        "That is the likely error, a root of squares. In the worst case the two add.": lambda: math.hypot(
            *_error_shares()
        ),
        "Each error must be multiplied by its sensitivity first.": lambda: 100 * (0.05 / 1.7 + 0.3 / 11),
    },
    hint="Turn each tolerance into per cent of its nominal value, multiply by its sensitivity, and add.",
    solution=lambda: (
        f"The sheet gives {_error_shares()[0]:.1f} % and the angle {_error_shares()[1]:.1f} %: together "
        f"±{sum(_error_shares()):.1f} %. The two tolerances are about equal in per cent, but the thickness is cubed."
    ),
)

stack = NumberTask(
    answer=lambda: _stack_length(3, 4),
    unit="mm",
    mistakes={
        "The counts are swapped. Nested discs add force, and packets add travel.": lambda: _stack_length(4, 3),
        "Three packets give that travel only when nearly flat. Stop at three quarters.": lambda: _stack_length(3, 3),
        "Two nested discs give too little force. Round the count up.": lambda: _stack_length(2, 4),
        "Nested discs share one cone height: each further disc adds only its thickness.": lambda: _stack_length(1, 12),
    },
    hint="Divide the force and the travel by those of one disc at three quarters of its cone height. Round both up.",
    solution=lambda: (
        "100 kN / 37.5 kN needs $n_p$ = 3, and 14 mm / 3.825 mm needs $n_s$ = 4. "
        f"So $L_0$ = 4 × (5.1 + 3 × 6) mm = {_stack_length(3, 4):.1f} mm, with twelve discs."
    ),
)

narrow_ring = NumberTask(
    answer=lambda: 100 * sheet().poisson_ratio ** 2,
    unit="%",
    tolerance=0.03,
    mistakes={
        "That is how far $E'$ lies above $E$. Take the fall as a share of $E'$.": lambda: 100 * 0.09 / 0.91,
        "That is the share of the force that is left. By how much has it fallen?": lambda: 91,
    },
    hint=r"The force is in proportion to the modulus, and $E = E'\,(1 - \nu^2)$.",
    solution=r"The force falls by the share $\nu^2$ = 0.09, that is by 9 %.",
)

hunt: NumberTask = NumberTask(
    answer=lambda: min(study.printed("thickness"), key=lambda t: abs(sheet(thickness=t).peak_stress_ii + 131.8)),
    unit="mm",
    tolerance=0.005,
    mistakes={
        f"The {t:g} mm spring has another stress there. Compute it, and see which way to go.": partial(float, t)
        for t in (1.7, 1.8, 1.86, 1.9, 1.98)
    },
    hint="This gives the stress for all six springs at once: `paper.sweep(thickness=six).peak_stress_ii`.",
    solution=lambda: (
        f"The {hunt.answer():g} mm spring gives {sheet(thickness=hunt.answer()).text('peak_stress_ii', 4)}. "
        "The number is a right one, from another run of the same calculation."
    ),
)


def _design_solution() -> str:
    d = sheet(**design.answer)
    return (
        f"The supports stay as they are. The clamp force stays between {d.text('least_clamp_force', 4)} and "
        f"{d.text('greatest_clamp_force', 4)}. The plate lifts by at least {d.text('plate_lift', 3)}, and the release "
        f"force is at most {d.text('release_force', 4)}. The wider, flatter ring keeps the tension to "
        f"{d.text('greatest_tension', 3)}, and the shorter travel keeps the dynamic stress at II to "
        f"{d.text('stroke_dynamic_stress_ii', 3)}. The stresses and the lift rest on the assumed fingers."
    )


design: DesignTask = DesignTask(
    start=sheet,
    free=["thickness", "cone_angle", "outer_diameter", "outer_support_diameter", "release_travel"],
    checks=DESIGN_CHECKS,
    answer={"thickness": 2.2, "cone_angle": 8.5, "outer_diameter": 184, "release_travel": 5.5},
    hint="Work in three steps. Widen the ring to use most of the room in the cover, since a wider ring carries the "
    "same force with less stress. Then put the curve in the box: the thickness sets its level, and a flatter cone "
    "holds the force more evenly and lowers the stress. Keep $h_0/t$ above √2, or the paper's static check has "
    "no value. Last, shorten the release travel until the plate lift lies in its box too.",
    solution=_design_solution,
)
