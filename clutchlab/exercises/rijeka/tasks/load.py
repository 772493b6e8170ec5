"""Part A: the load on the clutch, the launch, and the plate pack."""

import math
from functools import cache

import sympy as sp

from clutchlab.assessment import (
    ModelTask,
    NumberTask,
    PlotTask,
    PredictTask,
)
from clutchlab.exercises.rijeka.worksheet import sheet

_thesis = cache(sheet)


_m, _g, _alpha, _F_t, _F_roll, _F_air = sp.symbols("m g alpha F_t F_roll F_air", positive=True)
_T_R, _T_A, _omega, _omega_2 = sp.symbols("T_R T_A omega omega_2", positive=True)
_mu_p, _mu_0, _F_j, _F_next, _F_g, _r_f, _r_g = sp.symbols("mu_p mu_0 F_j F_{j+1} F_g r_f r_g", positive=True)

grade_balance = ModelTask(
    terms=lambda: {
        "the tractive force": _F_t,
        "the rolling resistance": -_F_roll,
        "the air resistance": -_F_air,
        "the component of the weight along the road": -_m * _g * sp.sin(_alpha),
    },
    unknowns=[_F_t],
    units={_m: "kg", _g: "m/s^2", _alpha: "", _F_t: "N", _F_roll: "N", _F_air: "N"},
    where=lambda: _alpha < 1,
    mistakes={
        "The cosine gives the component normal to the road. Test your term on a level road.": lambda: (
            _F_t - _F_roll - _F_air - _m * _g * sp.cos(_alpha)
        ),
        "The tangent is the grade, but it is not a component of the weight.": lambda: (
            _F_t - _F_roll - _F_air - _m * _g * sp.tan(_alpha)
        ),
        "The weight acts vertically, so only one component of it lies along the road.": lambda: (
            _F_t - _F_roll - _F_air - _m * _g
        ),
    },
    hint="The speed is constant, so the forces along the road add up to zero. Resolve the weight into two components.",
    solution="Three forces act down the slope: `sp.Eq(F_t, F_roll + F_air + m * g * sp.sin(alpha))`.",
)

lower_gear = PredictTask(
    answer="the same",
    replies={
        "less": "The working torque falls, but the engine turns faster in the same proportion.",
        "the same": "The gear ratio does not appear in the required power.",
        "more": "The engine turns faster, but the working torque falls in the same proportion.",
    },
    solution=r"A gearbox exchanges speed for torque, and adds no power. The required power is $F_t v/\eta$, so only a "
    "lower road speed or a lighter truck reduces it. A lower gear does prevent the engine from stalling.",
)


def _steepest(launch_ratio: float = 1.5, *, has_losses: bool = True) -> float:
    """The grade in per cent at which the engine's whole torque is `launch_ratio` times the working torque."""
    truck = _thesis()
    efficiency = truck.driveline_efficiency if has_losses else 1
    force = truck.engine_torque / launch_ratio * truck.total_ratio * efficiency / truck.si("tyre_radius")
    weight = truck.grade_resistance / math.sin(truck.si("slope_angle"))
    return 100 * math.tan(math.asin((force - truck.rolling_resistance - truck.air_resistance) / weight))


steepest_grade = NumberTask(
    answer=_steepest,
    unit="%",
    tolerance=0.008,
    mistakes={
        "The losses of the driveline are missing. They reduce the force at the wheels.": lambda: _steepest(
            has_losses=False
        ),
        "That uses the whole engine torque to hold the truck, and leaves none to accelerate it.": lambda: _steepest(1),
        "That is the slope angle in degrees. The grade is its tangent, in per cent.": lambda: math.degrees(
            math.atan(_steepest() / 100)
        ),
        "That is the sine of the slope angle. The grade is its tangent.": lambda: (
            100 * math.sin(math.atan(_steepest() / 100))
        ),
    },
    hint="Work from the engine to the road: the available working torque, then the tractive force, then the angle "
    "from your balance of forces. Losses reduce the force that reaches the wheels.",
    solution=lambda: (
        r"The available working torque is $T_e/1.5$, which gives $F_t = \eta\,i\,T_R/r_w$. Then "
        rf"$\sin\alpha = (F_t - F_{{roll}} - F_{{air}})/(mg)$, and the grade is {_steepest():.1f} %. Without losses it "
        f"would be {_steepest(has_losses=False):.1f} %. The truck can start on its design grade, but the thesis's "
        "assumption is not conservative."
    ),
)

slip_power = ModelTask(
    terms=lambda: {
        "the power that the engine supplies": (_T_R + _T_A) * _omega,
        "the power that leaves through the gearbox shaft": -(_T_R + _T_A) * _omega_2,
    },
    units={_T_R: "N*m", _T_A: "N*m", _omega: "1/s", _omega_2: "1/s"},
    mistakes={
        "The friction faces transmit the working torque as well as the accelerating torque.": lambda: (
            _T_A * (_omega - _omega_2)
        ),
        "The friction faces transmit the accelerating torque as well as the working torque.": lambda: (
            _T_R * (_omega - _omega_2)
        ),
        "The power that accelerates the truck is not heat. Both sides of the clutch carry the same torque.": lambda: (
            (_T_R + _T_A) * _omega - _T_R * _omega_2
        ),
    },
    hint="A shaft's power is its torque times its angular speed. The power that enters and does not leave is heat.",
    solution="The torque is the same on both sides, but the speed is not: `(T_R + T_A) * (omega - omega_2)`.",
)

power_curve = PlotTask(
    curves={
        "the friction power in kW": lambda time: (
            2 * _thesis().friction_work / _thesis().slip_time * (1 - time / _thesis().slip_time)
        )
    },
    span=(0, 3.3),
    hint="Copy the example, and put `friction_power` in place of `shaft_speed`. Divide by 1000 to get kW.",
    solution="Use `power_at = sp.lambdify(time, friction_power.subs(launch_values))`, then "
    "`power_axes.plot(times, power_at(times) / 1000)`, and label the axes. The power is greatest at the first "
    "instant, and falls linearly to zero. The area of this triangle is the friction work.",
)

_axial_balance = _F_j - _F_next - _mu_0 * _F_g

plate_balance = ModelTask(
    terms=lambda: [
        {
            "the force from the spring's side": _F_j,
            "the force from the next plate": -_F_next,
            "the friction in the guide": -_mu_0 * _F_g,
        },
        {
            "the friction moment on the spring's side": _mu_p * _F_j * _r_f,
            "the friction moment on the far side": _mu_p * _F_next * _r_f,
            "the moment of the guide force": -_F_g * _r_g,
        },
    ],
    unknowns=[_F_next, _F_g],
    units={_mu_p: "", _mu_0: "", _F_j: "N", _F_next: "N", _F_g: "N", _r_f: "m", _r_g: "m"},
    where=lambda: sp.And(_mu_p < 1, _mu_0 < 1),
    mistakes={
        "The circumferential forces act at different radii, so balance their moments about the axis.": lambda: [
            _axial_balance,
            _mu_p * (_F_j + _F_next) - _F_g,
        ],
        "The two radii are exchanged. The faces act at $r_f$, and the guide at $r_g$.": lambda: [
            _axial_balance,
            _mu_p * (_F_j + _F_next) * _r_g - _F_g * _r_f,
        ],
    },
    hint="Use the left view for the forces, and the right view for the moments. Both faces of the plate rub.",
    solution="Along the axis, `sp.Eq(F_j, F_next + mu_0 * F_g)`. "
    "About the axis, `sp.Eq(F_g * r_g, mu_p * (F_j + F_next) * r_f)`.",
)

more_pairs = PredictTask(
    answer="40",
    replies={
        "100": "The torque would double only if the guides had no friction.",
        "70": "The loss is larger than that, because it is repeated at every plate.",
        "40": "The four added pairs receive only a small share of the clamp force.",
    },
    solution=lambda: (
        f"The effective number of pairs rises from {_thesis().effective_pairs:.2f} to "
        f"{sheet(friction_pairs=8).effective_pairs:.2f}. However many plates are added, it stays below "
        rf"$1/(1 - \kappa_p)$ = {1 / (1 - _thesis().plate_force_ratio):.2f}. In oil the guides have little friction, "
        "which is why wet clutches can have many plates."
    ),
)
