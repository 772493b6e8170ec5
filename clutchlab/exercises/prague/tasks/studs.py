"""Tasks of part B: the thread, the strength of the studs, and the disc spring as a lever."""

import sympy as sp

from clutchlab.assessment import ExpressionTask, ModelTask, NumberTask, PredictTask
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.worksheet import Design

F_s, F_t, F_N, d_2, gamma, phi_t, mu_prime = sp.symbols(r"F_s F_t F_N d_2 gamma varphi_t \mu'", positive=True)
T_nut, T_t, mu_n, r_n = sp.symbols("T_nut T_t mu_n r_n", positive=True)
F_L, F_i, F_e, M, z_s, D_i, D_pc, D_e = sp.symbols("F_L F_i F_e M z_s D_i D_pc D_e", positive=True)


def _incline(friction: sp.Expr) -> list[dict[str, sp.Expr]]:
    return [
        {
            "the force $F_t$ that turns the nut": F_t,
            "the horizontal component of the normal force": -F_N * sp.sin(gamma),
            "the horizontal component of the friction": -friction * sp.cos(gamma),
        },
        {
            "the stud force": -F_s,
            "the vertical component of the normal force": F_N * sp.cos(gamma),
            "the vertical component of the friction": -friction * sp.sin(gamma),
        },
    ]


def _lever(stops_arm: sp.Expr, springs_arm: sp.Expr, springs: sp.Expr = z_s * F_s) -> list[dict[str, sp.Expr]]:
    return [
        {"the force of the linings": F_L, "the pull of the nuts": springs, "the force of the disc spring": -F_i},
        {"the force of the plate": F_i, "the force of the relief springs": -springs, "the force of the stops": -F_e},
        {
            "the moment of the stops": F_e * stops_arm,
            "the moment of the relief springs": springs * springs_arm,
            "the elastic moment": -M,
        },
    ]


def _moments_about(diameter: sp.Expr) -> dict[str, sp.Expr]:
    moments = {
        "the moment of the stops": F_e * (D_e - diameter) / 2,
        "the moment of the relief springs": z_s * F_s * (D_pc - diameter) / 2,
        "the moment of the plate's force": F_i * (diameter - D_i) / 2,
        "the elastic moment": -M,
    }
    return {name: moment for name, moment in moments.items() if moment != 0}


def _sums(statements: list[dict[str, sp.Expr]]) -> list[sp.Expr]:
    return [sp.Add(*terms.values()) for terms in statements]


def _six_studs() -> Design:
    return sheet(stud_count=6, stud_circle_diameter=150)


nut_on_incline = ModelTask(
    terms=lambda: _incline(mu_prime * F_N),
    other_forms=lambda: [
        {
            "the component of $F_t$ along the slope": F_t * sp.cos(gamma),
            "the component of the stud force along the slope": -F_s * sp.sin(gamma),
            "the friction": -mu_prime * F_N,
        },
        {
            "the component of $F_t$ normal to the slope": -F_t * sp.sin(gamma),
            "the component of the stud force normal to the slope": -F_s * sp.cos(gamma),
            "the normal force": F_N,
        },
    ],
    unknowns=(F_t, F_N),
    units={F_s: "N", F_t: "N", F_N: "N", gamma: "", mu_prime: ""},
    where=lambda: sp.And(gamma < sp.pi / 4, mu_prime < 1),
    mistakes={
        "Your friction acts up the slope. It opposes the motion, and the nut moves up.": lambda: _sums(
            _incline(-mu_prime * F_N)
        ),
        "The friction is missing from both equations.": lambda: _sums(_incline(sp.S.Zero)),
        "The friction is proportional to the normal force, not to the stud force.": lambda: _sums(
            _incline(mu_prime * F_s)
        ),
        "The sine and the cosine are exchanged. On a level surface, the normal force would be vertical.": lambda: [
            balance.subs(gamma, sp.pi / 2 - gamma) for balance in _sums(_incline(mu_prime * F_N))
        ],
    },
    hint=r"The normal force leans to the left of the vertical by $\gamma$, and the friction points below "
    r"the horizontal "
    r"by $\gamma$. Each of them has a component in both equations.",
    solution=r"Horizontally, $F_t - F_N\sin\gamma - \mu' F_N\cos\gamma = 0$. Vertically, "
    r"$F_N\cos\gamma - \mu' F_N\sin\gamma - F_s = 0$.",
)

loosening = ExpressionTask(
    answer=lambda: F_s * d_2 / 2 * sp.tan(phi_t - gamma),
    where=lambda: sp.And(gamma < phi_t, phi_t < sp.pi / 4),
    mistakes={
        "That torque tightens the nut. When the nut moves down the slope, the stud force helps it.": lambda: (
            F_s * d_2 / 2 * sp.tan(phi_t + gamma)
        ),
        "That is negative, because the friction angle is the larger one. Give the magnitude.": lambda: (
            F_s * d_2 / 2 * sp.tan(gamma - phi_t)
        ),
    },
    hint="The nut now moves down the slope. Which forces in the figure reverse? Does the slope help or resist?",
    solution=r"Moving down a slope is the same as moving up a negative slope, so replace $\gamma$ by $-\gamma$: "
    r"`F_s * d_2 / 2 * sp.tan(phi_t - gamma)`. This is positive while $\varphi_t > \gamma$, and such a "
    r"thread is called "
    "**self-locking**. Vibration can still loosen the nut, so it has a lock nut.",
)

stud_remedy = PredictTask(
    answer="fifth stud",
    replies={
        "oil": "Oil lowers only the shear stress, and not by enough.",
        "fifth stud": "It lowers both stresses by a fifth.",
        "both": "The fifth stud is enough, but oil lowers only the shear stress.",
        "neither": "Oil is not enough, but the fifth stud lowers both stresses by a fifth.",
    },
    solution=lambda: (
        "Less friction moves the point straight down, to a safety factor of "
        f"{sheet(thread_friction=0.2).text('stud_safety', 3)}. "
        "The studs would pass at a coefficient of 0.17, but a design should not depend on a thread staying oiled. More "
        f"studs move the point towards the origin, and five give {sheet(stud_count=5).text('stud_safety', 3)}. "
        "Section 10 will show, however, that the true stud force is higher than the thesis assumes."
    ),
)

contact_pressure = NumberTask(
    answer=lambda: sheet().thread_contact_pressure,
    unit="MPa",
    mistakes={
        "That uses the stud's core diameter, as the thesis does. The internal thread does not reach so deep.": lambda: (
            sheet().thread_pressure
        ),
        "That puts the whole force on one turn of the thread.": lambda: (
            sheet().thread_contact_pressure * sheet().engaged_threads
        ),
    },
    hint="Find the number of engaged turns from the pitch. Seen along the axis, each turn touches on a ring. Between "
    "which two diameters do both threads have material?",
    solution=lambda: (
        r"There are 8/1.25 = 6.4 turns, each with the area $\pi (d^2 - D_1^2)/4$. With $D_1$ = "
        rf"{sheet().text('nut_minor_diameter', 4)}, the pressure is "
        f"{sheet().text('thread_contact_pressure', 3)}, above the {sheet().text('allowed_flank_pressure')} allowed. "
        "That limit is conservative, and a stud that is screwed in a little deeper would meet it."
    ),
)

nut_balance = ModelTask(
    terms=lambda: {
        "the torque of the wrench": T_nut,
        "the thread torque": -T_t,
        "the friction torque of the washer": -mu_n * F_s * r_n,
    },
    unknowns=(T_nut,),
    units={T_nut: "N*m", T_t: "N*m", mu_n: "", F_s: "N", r_n: "m"},
    hint="Three torques act about the axis of the stud. The washer's normal force is the stud force.",
    solution=r"The wrench overcomes both resisting torques: $T_{nut} = T_t + \mu_n F_s r_n$.",
)

spring_lever = ModelTask(
    terms=lambda: _lever((D_e - D_i) / 2, (D_pc - D_i) / 2),
    other_forms=lambda: [_moments_about(diameter) for diameter in (D_e, D_pc, sp.S.Zero)],
    unknowns=(F_L, F_i, F_e),
    units={F_L: "N", F_i: "N", F_e: "N", F_s: "N", M: "N*m", z_s: "", D_i: "m", D_pc: "m", D_e: "m"},
    where=lambda: sp.And(D_i < D_pc, D_pc < D_e),
    mistakes={
        "If you take moments about the axis, the plate's force $F_i$ has a moment too.": lambda: _sums(
            _lever(D_e / 2, D_pc / 2)
        ),
        "Your lever arms are differences of diameters. They must be differences of radii.": lambda: _sums(
            _lever(D_e - D_i, D_pc - D_i)
        ),
        "That puts the relief springs at the rim. They act on the stud circle.": lambda: _sums(
            _lever((D_e - D_i) / 2, (D_e - D_i) / 2)
        ),
        "That counts one stud, but there are $z_s$ of them.": lambda: _sums(
            _lever((D_e - D_i) / 2, (D_pc - D_i) / 2, F_s)
        ),
    },
    hint="Balance the axial forces on each body. Then take moments on the disc spring about the point "
    "where $F_i$ acts.",
    solution="For the plate, $F_L + z_s F_s = F_i$. For the disc spring, $F_i = F_e + z_s F_s$, and the moments about "
    "its bore give $F_e (D_e - D_i)/2 + z_s F_s (D_{pc} - D_i)/2 = M$.",
)

mower_setting: NumberTask = NumberTask(
    answer=lambda: _six_studs().lever_release_nut_torque * (1 - 800 / sheet().slip_torque),
    unit="N*m",
    mistakes={
        "That would leave 400 N·m, because tightening the nuts lowers the slip torque.": lambda: (
            2 * mower_setting.answer()
        ),
        "That leaves out the lever ratio, as the thesis does.": lambda: _six_studs().release_nut_torque / 3,
        "That uses the lever ratio of the 160 mm circle.": lambda: sheet(stud_count=6).lever_release_nut_torque / 3,
        "That is the nut torque for free slip.": lambda: _six_studs().lever_release_nut_torque,
    },
    hint="How much clamp force must be removed? Find the new lever ratio, then the force in each stud, and then "
    "the nut torque.",
    solution=lambda: (
        f"A third of the clamp force must be removed, which is {sheet().clamp_force / 3:.0f} N. With $i_s$ = (150 − "
        "92)/(180 − 92) = "
        f"{_six_studs().text('relief_lever', 3)}, each of six studs must pull with "
        f"{_six_studs().release_stud_force / 3:.0f} N. "
        f"Multiplying by $r_t$ = {sheet().text('nut_lever', 4)} gives {mower_setting.answer():.2f} N·m."
    ),
)
