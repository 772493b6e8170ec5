"""Tasks of part D: the audit and the design."""

import math

import sympy as sp

from clutchlab.assessment import DesignTask, ExpressionTask, NumberTask
from clutchlab.exercises.prague import REPAIRED, catalogue
from clutchlab.exercises.prague.worksheet import DESIGN_CHECKS, sheet

_w_rs = sp.Symbol("w_rs")
_SIZES = {name: value for name, value in REPAIRED.items() if name != "nut_torque"}

hunt_friction = NumberTask(
    answer=lambda: math.tan(math.radians(sheet.printed("friction_angle"))) * math.cos(sheet().si("normal_flank_angle")),
    mistakes={
        r"That is $\mu'$. Allow for the flank angle too.": lambda: math.tan(
            math.radians(sheet.printed("friction_angle"))
        )
    },
    hint=r"Solve $\tan\varphi_t = \mu_t/\cos\beta_n$ for $\mu_t$.",
    solution="It is 0.15. The next equation of the thesis has the torque for 0.25, so the mistake goes no further. "
    "Had it done so, the studs would have seemed to pass.",
)

hunt_tresca = NumberTask(
    answer=lambda: (sheet.printed("stud_equivalent_stress") ** 2 - sheet().stud_tension ** 2) / sheet().stud_shear ** 2,
    mistakes={
        "That is Tresca's right factor, and gives our stress. Which one gives the printed stress?": lambda: 4,
        "That is von Mises's factor. It gives more than the printed stress.": lambda: 3,
    },
    hint=r"Solve $\sigma_{eq}^2 = \sigma_s^2 + x\,\tau_s^2$ for $x$, with the printed $\sigma_{eq}$.",
    solution=lambda: (
        r"$x$ = 2. Tresca's term is $(2\tau_s)^2$, and the 2 was left out of the square. The right stress is "
        f"{sheet().text('stud_equivalent_stress', 3)}."
    ),
)

hunt_relief = ExpressionTask(
    answer=lambda: (_w_rs + sp.Rational(1, 5)) / (_w_rs + 1),
    where=lambda: _w_rs > 1,
    mistakes={"That is the right formula. It is never below 1.": lambda: (_w_rs + sp.Rational(1, 5)) / (_w_rs - 1)},
    hint="The numerator is right. Divide it by the printed factor, and compare the result with the index.",
    solution="`(w_rs + 0.2) / (w_rs + 1)` gives 0.754. A factor below 1 was the warning: curving a bar never lowers "
    "its stress. In the latch spring, with an index of 31, the same mistake hardly matters, but with 2.25 it hides "
    "most of the stress.",
)

design: DesignTask = DesignTask(
    start=sheet,
    free=[*_SIZES, "relief_spring_free_length", *catalogue.thread("M8")],
    checks=DESIGN_CHECKS,
    answer=_SIZES,
    hint="A thicker stud does nothing for the springs, so lower the force on each spring. At an index of 4, the wire "
    "must grow with the square root of that force, and the spring is five wire diameters wide. Compare this width with "
    "the room on your stud circle. If it does not fit, add studs or take the softer disc spring.",
    solution=lambda: (
        f"Each stud then carries {sheet(**REPAIRED).text('assembly_stud_force', 4)} in assembly. The M8 studs have a "
        f"safety factor of {sheet(**REPAIRED).text('assembly_stud_safety', 2)}, and the wire carries "
        f"{sheet(**REPAIRED).text('assembly_wire_shear', 3)}. With the thesis's disc spring, no relief springs that "
        "fit the drum are strong enough."
    ),
)
