"""Tasks of part B: the spring on its supports, its release stroke and its tolerances."""

import math

import numpy as np
import sympy as sp

from clutchlab.assessment import ModelTask, NumberTask, PredictTask
from clutchlab.exercises.almen_laszlo import study
from clutchlab.exercises.almen_laszlo.worksheet import sheet

_F, _F_s, _F_b, _b, _D_a, _D_b, _d_b = sp.symbols("F F_s F_b b D_a D_b d_b", positive=True)
_s, _s_1, _s_b, _c_f, _eta = sp.symbols("s s_1 s_b c_f eta", positive=True)
_D_e, _D_i = sp.symbols("D_e D_i", positive=True)
_WIDTH = {_D_e: _D_i + 2 * _b}


def _line_force(thickness: float) -> float:
    return float(np.polyval(np.polyfit(study.printed("thickness"), study.printed("flat_force"), 1), thickness))


line_error: NumberTask = NumberTask(
    answer=lambda: sheet(thickness=2.55).flat_force - _line_force(2.55),
    unit="N",
    mistakes={
        "That is the force by the formula. Subtract the force by the line.": lambda: sheet(thickness=2.55).flat_force,
        "That is the force by the line. Subtract it from the force by the formula.": lambda: _line_force(2.55),
    },
    hint="Neither $C$ nor $h_0$ depends on the thickness, so you can scale the force of the 1.7 mm spring. For the "
    "line, put the thickness in millimetres into the fitted equation.",
    solution=lambda: (
        f"The formula gives {sheet(thickness=2.55).text('flat_force', 4)} and the line {_line_force(2.55):.0f} N, so "
        f"the line is {line_error.answer():.0f} N too low. A fitted line is valid only in the range of its data."
    ),
)

supports = ModelTask(
    terms=lambda: {
        "the moment of the support forces": _F_s * (_D_a - _D_b) / 2,
        "the moment of the edge forces": -_F * _b,
    },
    unknowns=[_F_s],
    known=_WIDTH,
    units={_F: "N", _F_s: "N", _b: "m", _D_a: "m", _D_b: "m"},
    where=lambda: _D_a > _D_b,
    mistakes={
        "The lever arm is a difference of radii, but you used the diameters.": lambda: _F_s * (_D_a - _D_b) - _F * _b,
        "The lever arms are exchanged. Each pair of forces acts on its own arm.": lambda: (
            _F_s * _b - _F * (_D_a - _D_b) / 2
        ),
        "The arm of a couple is the distance between its two forces, not the distance from the axis.": lambda: (
            _F_s * _D_a / 2 - _F * _b
        ),
    },
    hint="Two equal and opposite forces form a couple. Its moment is one of the forces times the distance between "
    "them.",
    solution="The same rotation needs the same moment in both cases: `sp.Eq(F_s * (D_a - D_b) / 2, F * b)`.",
)


def _reserve() -> float:
    return math.sqrt(sheet().cone_height ** 2 - 2 * sheet().thickness ** 2)


def _clamp_force(edge_movement: float) -> float:
    paper = sheet()
    return paper.clamp_efficiency * edge_movement / paper.lining_wear * paper.flat_force


greatest_ratio = NumberTask(
    answer=lambda: _clamp_force(_reserve()),
    unit="N",
    mistakes={
        "That number is the right support ratio $k$. Now calculate the clamp force with it.": lambda: (
            _reserve() / sheet().lining_wear
        ),
        r"The efficiency $\eta$ is missing.": lambda: _clamp_force(_reserve()) / sheet().clamp_efficiency,
        "That allows wear only as far as the peak. Beyond it, the force is still above its new value.": lambda: (
            _clamp_force(sheet().cone_height - sheet().peak_deflection)
        ),
        "The edges may move by the distance from the flat position to the root, not by the root itself.": lambda: (
            _clamp_force(sheet().cone_height - _reserve())
        ),
    },
    hint="Task 5 gives the smallest deflection that wear may leave. Find the support ratio at which the wear just "
    "reaches it, and then the clamp force with that ratio.",
    solution=lambda: (
        rf"The deflection may fall by $k\,w = \sqrt{{h_0^2 - 2t^2}}$ = {_reserve():.3f} mm, so $k$ = "
        rf"{_reserve() / sheet().lining_wear:.3f} and $F_c = \eta\,k\,F_h$ = {_clamp_force(_reserve()):.0f} N. The "
        "stress in the flat position is unchanged, but the same release travel now lifts the pressure plate less."
    ),
)

dynamic_stress_ii = NumberTask(
    answer=lambda: sheet().dynamic_stress_ii,
    unit="MPa",
    mistakes={
        "That is the stress range. The paper's rule subtracts only 4/7 of the minimum stress.": lambda: (
            sheet().released_stress_ii - sheet().flat_stress_ii
        ),
        "That is the maximum stress. The rule also needs the minimum stress.": lambda: sheet().released_stress_ii,
        "Check the sign of the stress in the flat position: it is compressive.": lambda: (
            sheet().released_stress_ii + 4 / 7 * sheet().flat_stress_ii
        ),
        "That is the value at corner III.": lambda: sheet().dynamic_stress,
    },
    hint="Calculate the stress at both ends of the stroke, $s = h_0$ and $s = s_r$. Keep the signs when you apply the "
    "paper's rule.",
    solution=lambda: (
        f"The stress rises from {sheet().text('flat_stress_ii', 3)} to {sheet().text('released_stress_ii', 4)}, so "
        rf"$\sigma_d$ = {sheet().text('dynamic_stress_ii', 4)}. Corner II has only half the tensile stress of corner "
        "III, but its large stress range gives it the higher dynamic stress. On the paper's stroke, it passes too."
    ),
)

_ARM = (_D_b - _d_b) / 2
_MOMENTS = {"the moment of the bearing force": _eta * _F_b * _ARM, "the resisting moment of the ring": -_F * _b}
_TRAVELS = {
    "the release travel": -_s_b,
    "the travel due to the ring's rotation": (_s - _s_1) * _ARM / _b,
    "the travel due to the fingers' bending": _c_f * _F_b,
}
_MOMENT_SUM, _TRAVEL_SUM = sp.Add(*_MOMENTS.values()), sp.Add(*_TRAVELS.values())

release = ModelTask(
    terms=lambda: [_MOMENTS, _TRAVELS],
    unknowns=[_F_b, _s_b],
    known=_WIDTH,
    units={_F: "N", _F_b: "N", _c_f: "m/N", _eta: ""} | dict.fromkeys((_b, _D_b, _d_b, _s, _s_1, _s_b), "m"),
    where=lambda: sp.And(_D_b > _d_b, _s > _s_1),
    mistakes={
        r"The efficiency $\eta$ is missing from the moment balance.": lambda: [_MOMENT_SUM.subs(_eta, 1), _TRAVEL_SUM],
        r"The efficiency $\eta$ is on the wrong side. Friction must increase the bearing force.": lambda: [
            _MOMENT_SUM.subs(_eta, 1 / _eta),
            _TRAVEL_SUM,
        ],
        "The fingers are bent by the bearing force, not by the ring's force $F$.": lambda: [
            _MOMENT_SUM,
            _TRAVEL_SUM.subs(_F_b, _F),
        ],
        "The lever ratio in the travel is inverted. The longer arm moves further.": lambda: [
            _MOMENT_SUM,
            (_s - _s_1) * _b / _ARM + _c_f * _F_b - _s_b,
        ],
        "The stroke starts at the deflection $s_1$, not at zero.": lambda: [_MOMENT_SUM, _TRAVEL_SUM.subs(_s_1, 0)],
    },
    hint="Take moments about the pivot rings. For the travel, first find the angle through which the ring rotates. A "
    "rigid finger would rotate through the same angle, and the bending adds to its travel.",
    solution="With `arm = (D_b - d_b) / 2`, the moment balance is `sp.Eq(eta * F_b * arm, F * b)`. The ring rotates "
    "through the angle $(s - s_1)/b$, so the travel is `sp.Eq(s_b, (s - s_1) / b * arm + c_f * F_b)`.",
)

longer_travel = PredictTask(
    answer="II",
    replies={
        "II": "Fatigue depends on the stress range as well as on the maximum stress.",
        "III": "Corner III has the higher tensile stress, but a longer stroke hardly increases its stress range.",
        "neither": "The margin at corner II is used up by less than 2 mm of additional travel.",
    },
    solution="A longer travel raises the stress at II steeply, while the stress at III passes its maximum and then "
    "falls. A check of corner III at the end of the stroke would therefore accept almost any travel. Wear has the "
    "opposite effect: it moves the stroke to the steep part of curve III. Both corners must be checked, new and worn.",
)


def _error_shares() -> tuple[float, float]:
    d = sheet()
    slopes = d.evaluation.elasticities("clamp_force")
    return 100 * slopes["thickness"] * 0.05 / d.thickness, 100 * slopes["cone_angle"] * 0.3 / d.cone_angle


worst_case = NumberTask(
    answer=lambda: sum(_error_shares()),
    unit="%",
    tolerance=0.06,
    mistakes={
        "That is the effect of the thickness alone. Add the effect of the angle.": lambda: _error_shares()[0],
        "A root of squares (root sum square) estimates the probable error. In the worst case, the two effects add.": (
            lambda: math.hypot(*_error_shares())
        ),
        "Each relative error must first be multiplied by its sensitivity.": lambda: 100 * (0.05 / 1.7 + 0.3 / 11),
    },
    hint="Express each tolerance as a percentage of its nominal value, and multiply it by its sensitivity. Then decide "
    "how the two effects combine in the worst case.",
    solution=lambda: (
        f"The thickness contributes {_error_shares()[0]:.1f} % and the angle {_error_shares()[1]:.1f} %, which add up "
        f"to {sum(_error_shares()):.1f} %. The two relative tolerances are almost equal, but the thickness is cubed. "
        "Few springs come near the worst case, because both dimensions must be at their limits together."
    ),
)
