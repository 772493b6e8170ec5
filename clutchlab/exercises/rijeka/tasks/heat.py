"""Part B: the temperature in one launch, and in many."""

import math
from functools import cache

import numpy as np
import sympy as sp

from clutchlab.assessment import (
    ModelTask,
    NumberTask,
    PlotTask,
    PredictTask,
)
from clutchlab.elements import slip_heating
from clutchlab.exercises.rijeka.worksheet import sheet

_thesis = cache(sheet)


_u, _a, _rho, _c, _q_0, _t_s, _time = sp.symbols(r"u a rho c q_0 t_s \tilde{t}", positive=True)
_alpha_h, _C_h, _f, _f_0 = sp.symbols("alpha_h C_h f f_0", positive=True)
_theta, _theta_max, _one_rise = sp.symbols(r"\vartheta \vartheta_{max} \Delta\vartheta", positive=True)
_theta_dot = sp.Symbol(r"\dot{\vartheta}", real=True)
_RATE = 11  # launches an hour


def _face_pulse() -> sp.Expr:
    return 1 / (_rho * _c * sp.sqrt(sp.pi * _a * _u))


pulse_sum = ModelTask(
    terms=lambda: {"the rise that the pulse leaves": _q_0 * (1 - (_time - _u) / _t_s) * _face_pulse()},
    units={_u: "s", _time: "s", _t_s: "s", _a: "m^2/s", _rho: "kg/m^3", _c: "J/(kg*K)", _q_0: "W/m^2"},
    mistakes={
        "That is the flux now. The pulse entered earlier, when the flux was higher.": lambda: (
            _q_0 * (1 - _time / _t_s) * _face_pulse()
        ),
        "The age $u$ is counted back from now, so it is not the time at which the pulse entered.": lambda: (
            _q_0 * (1 - _u / _t_s) * _face_pulse()
        ),
        "That flux rises with time, but ours starts at $q_0$ and falls.": lambda: (
            _q_0 * (_time - _u) / _t_s * _face_pulse()
        ),
        "The flux is not constant: it falls to zero at the end of the slip.": lambda: _q_0 * _face_pulse(),
        "That is the flux of the pulse. Multiply it by the rise that one unit of heat leaves.": lambda: (
            _q_0 * (1 - (_time - _u) / _t_s)
        ),
        "The pulse entered before now, so check the sign of $u$.": lambda: (
            _q_0 * (1 - (_time + _u) / _t_s) * _face_pulse()
        ),
    },
    hint="At what time did the pulse enter? Find the height of the straight line at that time. The rise is "
    "proportional to the heat in the pulse.",
    solution=r"The pulse entered at $\tilde t - u$, so the integrand is `q_0 * (1 - (time - u) / t_s) * face_pulse`.",
)

hotter_launch = PredictTask(
    answer="speed",
    replies={
        "torque": "The slip lasts twice as long, but the heat also has more time to flow into the plate.",
        "speed": "A higher speed raises both the heat flux and the slip time.",
        "equal": "Both changes double the slip time, but only one of them raises the heat flux.",
    },
    solution=lambda: (
        rf"The rise is proportional to $\omega^{{3/2}}$, so doubling the speed multiplies it by {2**1.5:.1f}. Halving "
        "the accelerating torque multiplies it by only "
        f"{slip_heating.off_optimum(0.25) / slip_heating.off_optimum(0.5):.2f}. "
        "Launching at a high engine speed is what burns a clutch."
    ),
)

cooling_balance = ModelTask(
    terms=lambda: [
        {"the change of the stored heat": _C_h * _theta_dot, "the heat lost by the two faces": 2 * _alpha_h * _theta},
        {
            "the rise that remains after a pause": _theta_max * sp.exp(-_f_0 / _f),
            "the rise in one launch": _one_rise,
            "the next peak": -_theta_max,
        },
    ],
    unknowns=[_theta_dot, _theta_max],
    units={_C_h: "J/(m^2*K)", _alpha_h: "W/(m^2*K)", _f: "1/s", _f_0: "1/s", _theta_dot: "K/s"}
    | dict.fromkeys((_theta, _theta_max, _one_rise), "K"),
    mistakes={
        "The rise decays during a pause, so check the sign of the exponent.": lambda: [
            _C_h * _theta_dot + 2 * _alpha_h * _theta,
            _theta_max * (sp.exp(_f_0 / _f) - 1) + _one_rise,
        ],
        "A launch replaces the rise that was lost in the pause, not the rise that remains.": lambda: [
            _C_h * _theta_dot + 2 * _alpha_h * _theta,
            _theta_max * sp.exp(-_f_0 / _f) - _one_rise,
        ],
        "Both faces of the pair lose heat, not only one.": lambda: [
            _C_h * _theta_dot + _alpha_h * _theta,
            _theta_max * (sp.exp(-_f_0 / _f) - 1) + _one_rise,
        ],
    },
    hint="The stored heat is the heat capacity times the rise, and it decreases. For the second equation, follow the "
    "curve from one peak through a pause and a launch to the next peak.",
    solution="The heat balance is `sp.Eq(C_h * theta_dot, -2 * alpha_h * theta)`. The cycle repeats if "
    "`sp.Eq(theta_max * sp.exp(-f_0 / f) + one_rise, theta_max)`.",
)

rate_slider = PlotTask(
    curves={"the allowed launches an hour": lambda rise, cooling_rate: -cooling_rate / np.log(1 - rise / 255)},
    span=(50, 250),
    slider=(2, 10),
    hint="`sp.lambdify((one_rise, f_0), allowed_rate.subs(theta_max, 255))` makes a function of two arguments. Call it "
    "inside your drawing function, with an array of rises and the slider's value.",
    solution="Inside the function, plot `-cooling / np.log(1 - rises / 255)` against `rises = np.linspace(50, 250)`. "
    "Then call `widgets.interactive(draw_rate, cooling=(2.0, 10.0))`. The allowed rate is proportional to the cooling "
    "rate, and falls towards zero as one launch uses up the whole allowed rise.",
)


def _rise_for_rate(room: float = 255) -> float:
    return room * (1 - math.exp(-_thesis().reference_engagement_rate / _RATE))


def _inner_diameter(rise: float) -> float:
    area = _thesis().pair_area * _thesis().temperature_rise / rise
    return math.sqrt(_thesis().lining_outer_diameter ** 2 - 4 * area / math.pi)


wider_lining = NumberTask(
    answer=lambda: _inner_diameter(_rise_for_rate()),
    unit="mm",
    mistakes={
        "The plate starts at the temperature of the air, so it may rise by less than 300 K.": lambda: _inner_diameter(
            _rise_for_rate(300)
        ),
        "The allowed rate is not proportional to the area. Solve equation (5) for the rise first.": lambda: (
            _inner_diameter(_thesis().temperature_rise * _thesis().allowed_engagement_rate / _RATE)
        ),
        "That is the radius. The question asks for the diameter.": lambda: _inner_diameter(_rise_for_rate()) / 2,
    },
    hint="Find the rise that equation (5) allows at this rate. The rise is inversely proportional to the area.",
    solution=lambda: (
        f"Equation (5) allows a rise of {_rise_for_rate():.1f} K. The area must therefore grow by the factor "
        f"{_thesis().temperature_rise / _rise_for_rate():.3f}, which gives "
        f"$d_f$ = {_inner_diameter(_rise_for_rate()):.1f} mm. "
        "This answers only the question of heat: the hub also needs room inside the lining."
    ),
)

cooler_plate = PredictTask(
    answer="lining",
    replies={
        "plate": "A thicker plate heats less in one launch, but it also cools more slowly.",
        "lining": "A larger area reduces the heat flux and improves the cooling.",
    },
    solution="Thickness only smooths the peaks. Over many launches all the heat must leave through the surface, so "
    "the mean temperature depends on the area. The published plate settles below its limit, so the thesis's verdict "
    "on heat holds for the intermediate plate too.",
)
