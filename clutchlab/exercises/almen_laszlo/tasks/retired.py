"""Tasks that only the notebook's earlier edition asks. Saved copies of it still call them."""

import sympy as sp

from clutchlab.assessment import ChoiceTask, ExpressionTask, NumberTask
from clutchlab.exercises.almen_laszlo.worksheet import sheet

_C, _t, _h_0 = sp.symbols("C t h_0")


def _pivot_deflection() -> float:
    d = sheet()
    ring, finger = d.outer_diameter - d.inner_diameter, d.inner_support_diameter - d.bearing_diameter
    return d.cone_height + d.release_travel * ring / finger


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
        "That scales with the square of the thickness. Check the power of $t$.": lambda: (
            sheet().flat_force * (2 / 1.7) ** 2
        ),
    },
    hint="Neither $C$ nor $h_0$ depends on the thickness. Scale the force that you already have.",
    solution=lambda: (
        f"$F_h$ grows with $t^3$: {sheet().text('flat_force')} × (2/1.7)³ = {sheet(thickness=2).text('flat_force')}."
    ),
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

moved_support: NumberTask = NumberTask(
    answer=lambda: sheet(outer_support_diameter=160).clamp_force,
    unit="N",
    mistakes={
        "The ratio is inverted. Closer supports need more force for the same moment.": lambda: (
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
        "at III has passed its maximum and is falling. Each stroke still passes that maximum, so a check at the "
        "end of the stroke alone can miss the worst point. And at II the dynamic stress becomes "
        f"{sheet().assuming(released_deflection=_pivot_deflection()).text('dynamic_stress_ii', 3)}, above the "
        f"limit of {sheet().text('allowed_dynamic_stress')}. That value assumes rigid fingers, so it is an upper bound."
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
