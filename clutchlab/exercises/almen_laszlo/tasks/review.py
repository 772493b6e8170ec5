"""Tasks of part D: the audit and the design."""

from functools import partial

from clutchlab.assessment import DesignTask, NumberTask
from clutchlab.exercises.almen_laszlo import study
from clutchlab.exercises.almen_laszlo.worksheet import DESIGN_CHECKS, sheet

hunt: NumberTask = NumberTask(
    answer=lambda: min(study.printed("thickness"), key=lambda t: abs(sheet(thickness=t).peak_stress_ii + 131.8)),
    unit="mm",
    tolerance=0.005,
    mistakes={
        f"The {t:g} mm spring has a different stress there. Calculate it, and compare.": partial(float, t)
        for t in (1.7, 1.8, 1.86, 1.9, 1.98)
    },
    hint="`paper.sweep(thickness=six).peak_stress_ii` gives the stress for all six springs at once.",
    solution=lambda: (
        f"The {hunt.answer():g} mm spring gives {sheet(thickness=hunt.answer()).text('peak_stress_ii', 4)}. The "
        "printed number is a correct result, which was probably copied from another run of the same calculation."
    ),
)


def _design_solution() -> str:
    d = sheet(**design.answer)
    return (
        f"The supports are unchanged. The clamp force stays between {d.text('least_clamp_force', 4)} and "
        f"{d.text('greatest_clamp_force', 4)}. The plate lift is at least {d.text('plate_lift', 3)}, and the release "
        f"force is at most {d.text('release_force', 4)}. The wider and shallower ring limits the tensile stress to "
        f"{d.text('greatest_tension', 3)}, and the shorter travel limits the dynamic stress at II to "
        f"{d.text('stroke_dynamic_stress_ii', 3)}. The stresses and the lift depend on the assumed fingers."
    )


design: DesignTask = DesignTask(
    start=sheet,
    free=["thickness", "cone_angle", "outer_diameter", "outer_support_diameter", "release_travel"],
    checks=DESIGN_CHECKS,
    answer={"thickness": 2.2, "cone_angle": 8.5, "outer_diameter": 184, "release_travel": 5.5},
    hint="If the clamp force is too low only with worn linings, make the cone steeper. If the whole curve is too low "
    "or too high, change the thickness. If a stress check fails, widen the ring, make the cone shallower or shorten "
    "the travel. Keep $h_0/t$ above √2, because the paper's static check needs a valley.",
    solution=_design_solution,
)
