"""Part C: the pressure on the lining, and its friction torque."""

import numpy as np
import sympy as sp

from clutchlab.assessment import ModelTask, PlotTask, PredictTask

r, dr, r_i, r_o, mu, p, p_max, dF, dT = sp.symbols("r dr r_i r_o mu p p_max dF dT", positive=True)
_FORCE = 2 * sp.pi * r * dr * p

ring_balance = ModelTask(
    terms=lambda: [
        {"the axial force": dF, "the pressure on the ring's area": -_FORCE},
        {"the friction torque": dT, "the moment of the friction force": -mu * r * _FORCE},
    ],
    unknowns=[dF, dT],
    units=dict.fromkeys((r, dr, r_i, r_o), "m") | {mu: "", p: "Pa", dF: "N", dT: "N*m"},
    mistakes={
        "That is the friction force. A torque also needs its lever arm.": lambda: [dF - _FORCE, dT - mu * _FORCE],
        "The friction force acts at the thin ring's own radius.": lambda: [dF - _FORCE, dT - mu * r_o * _FORCE],
        "The friction coefficient is missing from the torque.": lambda: [dF - _FORCE, dT - r * _FORCE],
        "That is a whole circle's area. The ring's area is its circumference times its width.": lambda: [
            dF - sp.pi * r**2 * p,
            dT - sp.pi * r**3 * p * mu,
        ],
    },
    hint="Unrolled, the ring is a long, narrow rectangle. Coulomb's law gives the friction force from the axial force.",
    solution="The ring's area is $2\\pi r\\,\\mathrm{d}r$, and the friction force acts at the radius $r$: "
    "`sp.Eq(dF, p * 2 * sp.pi * r * dr), sp.Eq(dT, mu * dF * r)`.",
)

wear_pressure = ModelTask(
    terms=lambda: [{"the wear rate at the radius $r$": p * r, "the wear rate at the inner edge": -p_max * r_i}],
    unknowns=[p],
    units=dict.fromkeys((r, r_i, r_o), "m") | {p: "Pa", p_max: "Pa"},
    mistakes={
        "That is uniform pressure, under which the faster outer edge would wear more.": lambda: p - p_max,
        "The pressure $p_{max}$ acts at the inner edge, and not at the outer edge.": lambda: p * r - p_max * r_o,
        "Where the sliding speed is higher, the same wear needs less pressure.": lambda: p * r_i - p_max * r,
    },
    hint="The sliding speed is the angular speed times the radius. The angular speed is common to both sides of your "
    "equation, so leave it out.",
    solution="Pressure times radius is the same everywhere: `sp.Eq(p * r, p_max * r_i)`.",
)

wider_lining = PredictTask(
    answer="falls",
    replies={
        "rises": "The area grows, but the pressure falls in proportion.",
        "stays the same": "The friction force stays the same, but its lever arm does not.",
        "falls": "The friction force acts at a smaller mean radius.",
    },
    solution="By Coulomb's law, the friction force does not depend on the area. Adding area on the inside only moves "
    "part of that force to a shorter lever arm. A wide lining also increases the difference between the two theories.",
)

torque_slider = PlotTask(
    curves={"the torque": lambda ratio, outer: np.pi * 0.4 * 2 * outer**3 * ratio * (1 - ratio**2) / 1e3},
    span=(0, 1),
    slider=(80, 120),
    hint="The inner radius is the ratio times the outer radius. With lengths in mm and the pressure in MPa, the "
    "formula gives N·mm, so divide by 1000. Make the figure inside the function.",
    solution="Inside `draw(outer)`, plot `torque_limit(ratio * outer, outer) / 1000` against `ratio`. The torque "
    "grows with the cube of the outer radius, but its maximum stays at the same ratio.",
)
