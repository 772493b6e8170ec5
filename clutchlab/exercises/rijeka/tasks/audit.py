"""Part C: the shaft, and the search for the thesis's mistakes."""

import math
from functools import cache

import sympy as sp

from clutchlab.assessment import (
    ChoiceTask,
    ModelTask,
    NumberTask,
    PredictTask,
)
from clutchlab.exercises.rijeka.worksheet import sheet

_thesis = cache(sheet)


_d_s, _D_s, _b, _N_s = sp.symbols("d_s D_s b N_s", positive=True)


def _core() -> sp.Expr:
    return sp.pi * _d_s**4 / 32


def _splines() -> sp.Expr:
    return _N_s * _b * (_D_s - _d_s) / 2 * ((_D_s + _d_s) / 4) ** 2


polar_moment = ModelTask(
    terms=lambda: {"the contribution of the core": _core(), "the contribution of the splines": _splines()},
    units={_d_s: "m", _D_s: "m", _b: "m", _N_s: ""},
    where=lambda: _d_s < _D_s,
    mistakes={
        "That is the exact integral along a spline. Our formula places its area at the radius of its centre.": lambda: (
            _core() + _N_s * _b * (_D_s**3 - _d_s**3) / 24
        ),
        "That counts only one spline.": lambda: _core() + _splines() / _N_s,
        "The height of a spline is only half the difference of the diameters.": lambda: _core() + 2 * _splines(),
        "The splines lie at their mean radius, but you have used their mean diameter.": lambda: (
            _core() + 4 * _splines()
        ),
        "The integral over the core ends at its radius, not at its diameter.": lambda: 16 * _core() + _splines(),
    },
    hint="The area of a thin ring is its circumference times its width. For a spline, find its height and the radius "
    "of its centre from the two diameters.",
    solution="The core gives `sp.integrate(r**2 * 2 * sp.pi * r, (r, 0, d_s / 2))`. The splines add "
    "`N_s * b * (D_s - d_s) / 2 * ((D_s + d_s) / 4) ** 2`.",
)

first_failure = PredictTask(
    answer="flanks",
    replies={
        "flanks": "The flank pressure is already close to its limit.",
        "fatigue": "The fatigue safety factor is more than twice its required value.",
        "diameter": "That check has the highest utilisation, but its formula does not contain $K_A$.",
    },
    solution=lambda: (
        "The flank pressure and the shear stress are both proportional to $K_A$. The flanks fail at $K_A$ = "
        f"{_thesis().application_factor / _thesis().verdict('spline_flank').utilisation:.2f}, and fatigue only at "
        f"{_thesis().application_factor / _thesis().verdict('shaft_fatigue').utilisation:.1f}. A longer hub or higher "
        "splines relieve the flanks, whereas a better surface helps only against fatigue."
    ),
)

hunt_rate = NumberTask(
    answer=lambda: math.exp(-5 / sheet.printed("allowed_engagement_rate")),
    mistakes={
        "That is what should stand there. Work back from the printed result.": lambda: (
            1 - _thesis().temperature_rise / 255
        ),
        "That is the magnitude of the logarithm. Find its argument.": lambda: (
            5 / sheet.printed("allowed_engagement_rate")
        ),
        "That is the logarithm. Find its argument.": lambda: -5 / sheet.printed("allowed_engagement_rate"),
    },
    hint="If $f_{al} = -f_0/\\ln y$, then $y = e^{-f_0/f_{al}}$. Compare your $y$ with the parts of equation (5).",
    solution=lambda: (
        f"{sheet.printed('temperature_rise') / 255:.3f}, which is {sheet.printed('temperature_rise'):g}/255. "
        "The “1 −” was left out when the numbers were put in."
    ),
)

hunt_modulus = ChoiceTask(
    answer="sign",
    replies={
        "count": "With no splines at all, the formula still gives more than the printed number.",
        "diameter": "Dividing by the minor diameter instead would raise the modulus.",
        "sign": "The splines were subtracted from the core instead of added to it.",
    },
    hint="Work out the core's term and the splines' term separately. How do they make the printed number?",
    solution="The printed number is the core's term minus the splines' term. A quick test shows that it must be wrong: "
    "it is less than the modulus of the bare core.",
)

hunt_spring = NumberTask(
    answer=lambda: (
        _thesis().spring_thickness * math.cbrt(sheet.printed("spring_flat_force") / _thesis().spring_flat_force)
    ),
    unit="mm",
    mistakes={
        "The force is proportional to the cube of the thickness.": lambda: (
            _thesis().spring_thickness * sheet.printed("spring_flat_force") / _thesis().spring_flat_force
        )
    },
    hint="In the step for $F_h$, see which power of the thickness appears.",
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
    hint='Look at `thesis.givens("tyres", "engine", "gears")`, and compare each rating with its load.',
    solution=lambda: (
        f"The gearbox is rated {_thesis().text('gearbox_rating')}; the engine gives {_thesis().text('engine_torque')}."
    ),
)
