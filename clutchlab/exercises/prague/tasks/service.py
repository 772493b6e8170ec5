"""Tasks of part C: the setting chart, the coil springs, wear and a jam."""

import math

import numpy as np
import sympy as sp

from clutchlab.aliases import Array
from clutchlab.assessment import ChoiceTask, ModelTask, NumberTask, PlotTask, PredictTask
from clutchlab.elements import coil_spring
from clutchlab.exercises.prague.overload import Jam
from clutchlab.exercises.prague.worksheet import sheet

F, G, I_p, D_rs = sp.symbols("F G I_p D_rs", positive=True)
time, J, omega_0, omega, T_dot, T_k, T_s, P = sp.symbols(
    r"\tilde{t}_s J omega_0 omega \dot{T} T_k T_s P", positive=True
)
alpha = sp.Symbol("alpha", real=True)


def _setting_line(nut_torque: Array, friction: float) -> Array:
    return np.asarray(sheet(thread_friction=friction).sweep(nut_torque=nut_torque).lever_slip_torque)


def _wire_at_index_four(correction: float) -> float:
    # At a fixed index, the stress is proportional to 1/d².
    d = sheet()
    return math.sqrt(coil_spring.shear(d.stud_force, 1, 4, correction) / d.allowed_wire_shear)


def _loss_by_wear(**spring: float) -> str:
    return f"{sheet().slip_torque - sheet(**spring).worn_slip_torque:.0f} N·m"


rusty_thread = PredictTask(
    answer="higher",
    replies={
        "higher": "The implement is then less well protected than the operator believes.",
        "lower": "That would be true if the nuts produced the clamp force, but here they reduce it.",
    },
    solution=lambda: (
        "With more friction, the same nut torque produces less stud force, and so removes less clamp force. The slip "
        f"torque rises from {sheet().text('lever_slip_torque', 3)} to "
        f"{sheet(thread_friction=0.33).text('lever_slip_torque', 3)}. "
        "The band of uncertainty is widest at low slip torques, where the most delicate implements need accuracy."
    ),
)

setting_slider = PlotTask(
    curves={"the set slip torque in N·m": _setting_line},
    span=(0, 20),
    slider=(0.1, 0.3),
    hint="Make a function of two arguments with `sp.lambdify((T_nut, mu_t), chart_law)`. "
    "`np.maximum(values, 0)` replaces negative values by zero.",
    solution="With `slip = sp.lambdify((T_nut, mu_t), chart_law)` and `nut = np.linspace(0, 20, 100)`, your function "
    "draws `ax.plot(nut, np.maximum(slip(nut, friction), 0))`. The line turns about its upper end, which does not "
    "depend on the thread.",
)

coil_energy = ModelTask(
    terms=lambda: {"the strain energy of the twisted wire": (F * D_rs / 2) ** 2 / (2 * G * I_p) * D_rs / 2},
    units={F: "N", G: "Pa", I_p: "m^4", D_rs: "m"},
    mistakes={
        "That is the energy for a unit length. Multiply it by the length of wire in one radian.": lambda: (
            (F * D_rs / 2) ** 2 / (2 * G * I_p)
        ),
        "The lever arm of the force is the radius of the coil, not its diameter.": lambda: (
            (F * D_rs) ** 2 / (2 * G * I_p) * D_rs / 2
        ),
        "That is the energy of one whole coil, not of one radian.": lambda: (
            (F * D_rs / 2) ** 2 / (2 * G * I_p) * sp.pi * D_rs
        ),
    },
    hint="Take moments about the centre of the cut to find the torque in the wire. An arc is as long as its radius "
    "times its angle.",
    solution=r"The torque is $F D_{rs}/2$, and the arc has the length $(D_{rs}/2)\,\mathrm{d}\theta$: "
    "`(F * D_rs / 2) ** 2 / (2 * G * I_p) * D_rs / 2`.",
)

coilable_wire: NumberTask = NumberTask(
    answer=lambda: _wire_at_index_four(coil_spring.czech_correction(4)),
    unit="mm",
    mistakes={"The correction factor is missing.": lambda: _wire_at_index_four(1)},
    hint=r"The index fixes both $K_{rs}$ and the ratio of the two diameters. Set the stress equal to $\tau_{al}$.",
    solution=lambda: (
        r"With $K_{rs}$ = 1.4, $d_{rs} = \sqrt{32 K_{rs} F_s/(\pi\,\tau_{al})}$ = "
        f"{coilable_wire.answer():.1f} mm. That spring is {5 * coilable_wire.answer():.0f} mm wide, "
        "and the disc spring is only 44 mm wide from bore to rim, so four springs are too few."
    ),
)


softer_spring = PredictTask(
    answer="less",
    replies={
        "more": "The thinner spring is weaker, but it is deflected further and gives the same clamp force.",
        "less": "What matters is the slope of the force curve.",
    },
    solution=lambda: (
        "The loss of clamp force is about the wear times the slope of the curve. The thinner spring works where "
        "its curve is "
        f"flatter, so it loses {_loss_by_wear(spring_thickness=4.8, spring_cone_height=6.2)} instead of "
        f"{_loss_by_wear()}. "
        "Its largest working force is lower too, which will help in the design task."
    ),
)

jam_balance = ModelTask(
    terms=lambda: [
        {
            "the torque of the slipping clutch": T_k,
            "the load at breakaway": -T_s,
            "the rise of the load since breakaway": -T_dot * time,
            "the inertia times the angular acceleration": -J * alpha,
        },
        {
            "the power from the tractor": T_k * omega_0,
            "the power passed to the implement": -T_k * omega,
            "the heat flow": -P,
        },
    ],
    unknowns=(alpha, P),
    units={
        time: "s",
        J: "kg*m^2",
        omega_0: "1/s",
        omega: "1/s",
        alpha: "1/s^2",
        T_dot: "N*m/s",
        T_k: "N*m",
        T_s: "N*m",
        P: "W",
    },
    mistakes={
        "The slipping clutch transmits the sliding torque $T_k$, so both powers contain $T_k$.": lambda: [
            T_k - T_s - T_dot * time - J * alpha,
            T_s * (omega_0 - omega) - P,
        ],
        "Your $P$ is the power passed to the implement. Only the power lost in the clutch becomes heat.": lambda: [
            T_k - T_s - T_dot * time - J * alpha,
            T_k * omega - P,
        ],
        "Your $P$ is all the power from the tractor. While the implement turns, it receives a part of that.": lambda: [
            T_k - T_s - T_dot * time - J * alpha,
            T_k * omega_0 - P,
        ],
    },
    hint="Apply Newton's second law for rotation to the implement. The clutch has the same torque on both sides, but "
    "different speeds, and the power that does not leave it becomes heat.",
    solution=r"The equation of motion is $J\alpha = T_k - (T_s + \dot T\,\tilde t_s)$. The power balance is "
    r"$T_k\,\omega_0 = T_k\,\omega + P$.",
)

more_friction = PredictTask(
    answer="shorter",
    replies={
        "longer": "The implement takes slightly longer to stop, but after that the clutch produces more heat.",
        "shorter": "The heat flow is proportional to the sliding torque.",
    },
    solution=lambda: (
        f"The time falls from {Jam(sheet()).time_to_limit():.1f} s to "
        f"{Jam(sheet(sliding_friction=0.35)).time_to_limit():.1f} s. "
        "A large drop from static to sliding friction is a fault in a car's clutch, but an advantage here. The face on "
        "the thin drum wall is the hotter one, so a thicker wall gives the driver more time."
    ),
)

regrip = ChoiceTask(
    answer="slips",
    replies={
        "grips": "Static friction acts only once the faces have the same speed. What torque do they transmit now?",
        "slips": "The slipping clutch transmits less than the load, so the implement cannot regain its speed.",
    },
    hint="The clutch grips only when both sides turn at the same speed. Does the implement speed up or slow down?",
    solution=lambda: (
        f"It keeps slipping. The load is above $T_k$ = {sheet().text('sliding_torque', 3)}, so the implement "
        "slows to a stop "
        "even though the stone has gone. The driver must switch the PTO off."
    ),
)
