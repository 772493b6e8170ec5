"""Part D: the car on its slope, and the friction work of a launch."""

import numpy as np
import sympy as sp

from clutchlab.assessment import ModelTask, NumberTask, PredictTask
from clutchlab.exercises.ljubljana.worksheet import sheet

m, g, alpha, F_t, F_roll, F_air, N_1, N_2 = sp.symbols("m g alpha F_t F_roll F_air N_1 N_2", positive=True)
r_w, i, eta, omega, T_b, J_v = sp.symbols("r_w i eta omega T_b J_v", positive=True)
T_e, T_w, epsilon, tau, P_f, J_e, omega_c, W = sp.symbols("T_e T_w varepsilon tau P_f J_e omega_c W", positive=True)
_SPEED = omega * r_w / i


class _WithFrictionWork(ModelTask):
    """Without W, an energy balance has the symbols of the momentum balance, and would be compared with that."""

    def _fault(self, sums: list[sp.Expr]) -> str:
        if any(balance.has(W) for balance in sums):
            return super()._fault(sums)
        return "The friction work is missing. A slipping clutch does not conserve kinetic energy."


def _car(along: sp.Expr, across: sp.Expr) -> list[dict[str, sp.Expr]]:
    return [
        {
            "the tractive force": F_t,
            "the rolling resistance": -F_roll,
            "the air resistance": -F_air,
            "the weight's component along the road": -m * g * along,
        },
        {
            "the normal force on the rear axle": N_1,
            "the normal force on the front axle": N_2,
            "the weight's component normal to the road": -m * g * across,
        },
    ]


def _sums(balances: list[dict[str, sp.Expr]]) -> list[sp.Expr]:
    return [sp.Add(*terms.values()) for terms in balances]


def _reduced(efficiency: sp.Expr, speed: sp.Expr) -> list[dict[str, sp.Expr]]:
    return [
        {"the power that comes from the clutch": efficiency * T_b * omega, "the power at the tyres": -F_t * speed},
        {"the kinetic energy of the inertia": J_v * omega**2 / 2, "the car's kinetic energy": -m * speed**2 / 2},
    ]


def _slipping(load: sp.Expr, slip: sp.Expr) -> list[dict[str, sp.Expr]]:
    return [
        {"the driving torque": eta * T_e, "the load from the wheels": -load, "the inertia torque": -J_v * epsilon},
        {"the friction power": P_f, "the clutch torque times the slip speed": -T_e * slip},
    ]


def _slope_by_load() -> float:
    towing = sheet(vehicle_mass=1735).sweep(slope_angle=(slopes := np.linspace(0, 20, 401)))
    return float(np.interp(sheet().engine_torque, towing.load_torque, slopes))


car_balance = ModelTask(
    terms=lambda: _car(sp.sin(alpha), sp.cos(alpha)),
    unknowns=[F_t, N_1],
    units=dict.fromkeys((F_t, F_roll, F_air, N_1, N_2), "N") | {m: "kg", g: "m/s^2", alpha: ""},
    where=lambda: alpha < 1.5,
    mistakes={
        "Sine and cosine are swapped. Test your equations on a level road, where the angle is zero.": lambda: _sums(
            _car(sp.cos(alpha), sp.sin(alpha))
        ),
        "Along the road, the weight's component must vanish on the level.": lambda: _sums(
            _car(sp.cos(alpha), sp.cos(alpha))
        ),
        "On a slope, the road carries only a component of the weight.": lambda: _sums(_car(sp.sin(alpha), 1)),
        "The weight is the hypotenuse of its triangle, so no tangent occurs.": lambda: _sums(
            _car(sp.tan(alpha), sp.cos(alpha))
        ),
    },
    hint="Only the weight is inclined to both directions, so resolve it into two components. The angle between the "
    "weight and the normal to the road equals the slope angle.",
    solution="Along the road, `sp.Eq(F_t, F_roll + F_air + m * g * sp.sin(alpha))`. Normal to the road, "
    "`sp.Eq(N_1 + N_2, m * g * sp.cos(alpha))`.",
)

reduced_car = ModelTask(
    terms=lambda: _reduced(eta, _SPEED),
    unknowns=[T_b, J_v],
    units={m: "kg", r_w: "m", i: "", eta: "", omega: "1/s", T_b: "N*m", J_v: "kg*m^2", F_t: "N"},
    mistakes={
        "The efficiency is missing. Not all the clutch's power reaches the road.": lambda: _sums(_reduced(1, _SPEED)),
        "The efficiency is on the wrong side. The clutch must supply more power than reaches the road.": lambda: _sums(
            _reduced(1 / eta, _SPEED)
        ),
        "The ratio is inverted. The wheels turn more slowly than the clutch.": lambda: _sums(
            _reduced(eta, omega * r_w * i)
        ),
        "The efficiency does not belong in the kinetic energy.": lambda: [
            balance.subs(J_v, eta * J_v) for balance in _sums(_reduced(eta, _SPEED))
        ],
        "The gear ratio is missing from the road speed.": lambda: _sums(_reduced(eta, omega * r_w)),
    },
    hint="First write the road speed from the wheel's angular speed and radius. Power is torque times angular speed, "
    "or force times speed. The efficiency belongs only in the power balance.",
    solution="With `v = omega * r_w / i`, the balances are `sp.Eq(eta * T_b * omega, F_t * v)` and "
    "`sp.Eq(J_v * omega**2 / 2, m * v**2 / 2)`.",
)

slip_balance = ModelTask(
    terms=lambda: _slipping(T_w / i, omega - epsilon * tau),
    unknowns=[epsilon, P_f],
    units=dict.fromkeys((T_e, T_w), "N*m")
    | {i: "", eta: "", J_v: "kg*m^2", epsilon: "1/s^2", omega: "1/s", tau: "s", P_f: "W"},
    mistakes={
        "The load $T_w$ acts at the wheels. Reduce it to the clutch shaft with the ratio.": lambda: _sums(
            _slipping(T_w, omega - epsilon * tau)
        ),
        "The ratio is inverted. The clutch feels less torque than the wheels.": lambda: _sums(
            _slipping(T_w * i, omega - epsilon * tau)
        ),
        "That is the engine's whole power. Only the difference of the two speeds makes heat.": lambda: _sums(
            _slipping(T_w / i, omega)
        ),
        "That is the power that the clutch passes on. The heat comes from the difference of the two speeds.": lambda: (
            _sums(_slipping(T_w / i, epsilon * tau))
        ),
        "The losses arise behind the clutch, so its friction power has the whole torque $T_e$.": lambda: _sums(
            _slipping(T_w / i, eta * (omega - epsilon * tau))
        ),
        "The losses also reduce the torque that accelerates the car. Apply $\\eta$ to $T_e$ instead.": lambda: [
            balance.subs(J_v, eta * J_v) for balance in _sums(_slipping(T_w / i, omega - epsilon * tau))
        ],
        "The efficiency is missing from the driving torque.": lambda: [
            balance.subs(eta, 1) for balance in _sums(_slipping(T_w / i, omega - epsilon * tau))
        ],
    },
    hint="Inertia times angular acceleration equals the driving torque less the load, both taken at the clutch shaft. "
    "The slip speed is the height of the shaded triangle at the time $\\tau$.",
    solution="The equation of motion is `sp.Eq(J_v * epsilon, eta * T_e - T_w / i)`. The friction power is "
    "`sp.Eq(P_f, T_e * (omega - epsilon * tau))`.",
)

two_flywheels = _WithFrictionWork(
    terms=lambda: [
        {
            "the angular momentum before": J_e * omega,
            "the engine's angular momentum afterwards": -J_e * omega_c,
            "the car's angular momentum afterwards": -J_v * omega_c,
        },
        {
            "the kinetic energy before": J_e * omega**2 / 2,
            "the engine's kinetic energy afterwards": -J_e * omega_c**2 / 2,
            "the car's kinetic energy afterwards": -J_v * omega_c**2 / 2,
            "the friction work": -W,
        },
    ],
    unknowns=[omega_c, W],
    units={J_e: "kg*m^2", J_v: "kg*m^2", omega: "1/s", omega_c: "1/s", W: "J"},
    hint="The clutch's torque is internal to the pair, so one quantity is conserved. Kinetic energy is not conserved: "
    "account for where the lost part goes.",
    solution="Angular momentum is conserved: `sp.Eq(J_e * omega, (J_e + J_v) * omega_c)`. The lost kinetic energy is "
    "the friction work: `sp.Eq(W, J_e * omega**2 / 2 - (J_e + J_v) * omega_c**2 / 2)`.",
)

trailer: NumberTask = NumberTask(
    answer=lambda: sheet(vehicle_mass=1335 + 400).steepest_slope,
    unit="deg",
    mistakes={
        "That is the Yugo without its trailer.": lambda: sheet().steepest_slope,
        "That is where the load of section 11 meets the engine. Use equation (2), with its 0.95.": _slope_by_load,
        "The rolling resistance is missing.": lambda: sheet(vehicle_mass=1735, rolling_coefficient=0).steepest_slope,
    },
    hint="At the steepest slope, no torque is left to accelerate the car. What does that mean for the denominator?",
    solution=lambda: (
        f"The denominator is zero where $\\tan\\alpha = 0.95\\,i\\,T_e/(m g r_w) - f_r$. With 1735 kg, this gives "
        f"{trailer.answer():.1f}°, so the Yugo can no longer start on the handout's 12°."
    ),
)

hotter_launch = PredictTask(
    answer="speed",
    replies={
        "speed": "The friction work grows with the square of the launch speed.",
        "slope": "On these gentle slopes, most of the engine's torque is still left to accelerate the car.",
        "equal": "The speed stands squared in the numerator, while the slope only reduces the denominator.",
    },
    solution="Twice the launch speed gives four times the friction work. Twice the slope adds only about a third. "
    "Near the steepest slope, however, the denominator of equation (2) approaches zero, and the work grows without "
    "limit.",
)

bold_launch = PredictTask(
    answer="stalls",
    replies={
        "drives away": "The clutch does lock, but look at the engine's speed at that moment.",
        "keeps slipping": "That happens with too little clutch torque, such as 50 %, which cannot move the car.",
        "stalls": "The clutch takes more torque than the engine gives, so the engine slows down.",
    },
    solution="The clutch locks early, but at a speed where the engine is too weak for this hill, so it stalls after "
    "lock-up. On 6° the same launch succeeds. With too little clutch torque, the car stands still and all the power "
    "becomes heat. The coolest launch uses a low engine speed, and as much clutch torque as the engine can sustain.",
)
