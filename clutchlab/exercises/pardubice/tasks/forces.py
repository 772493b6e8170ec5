"""Part A: the bearing, and the forces on the fork, the pistons and the pedal."""

import math

import numpy as np

from clutchlab.aliases import Array
from clutchlab.assessment import ExpressionTask, ModelTask, NumberTask, PlotTask, PredictTask
from clutchlab.elements import lever
from clutchlab.exercises.pardubice.tasks.symbols import (
    F_A,
    F_O,
    L_1,
    L_2,
    A_mc,
    A_sc,
    D_mc,
    D_sc,
    F_b,
    F_mc,
    F_ped,
    F_sc,
    L_mc,
    L_ped,
    M,
    Q,
    i_ped,
    p,
    units_of,
    x,
)  # fmt: skip
from clutchlab.exercises.pardubice.worksheet import sheet


def _fork_beam(position: Array) -> tuple[Array, float, float, float]:
    d = sheet()
    return position, d.pushrod_force, d.fork_pivot_force, d.fork_rod_arm


def _bore_for(master_force: float) -> float:
    return math.sqrt(4 * master_force / (math.pi * sheet().line_pressure))


half_life: NumberTask = NumberTask(
    answer=lambda: 100 * (2 ** (1 / sheet().life_exponent) - 1),
    unit="%",
    tolerance=0.02,
    mistakes={
        "That would be right if the life were inversely proportional to the load. Use the exponent.": lambda: 100,
        "That is the new load as a percentage of the old one. Give the increase.": lambda: 100 * 2 ** (1 / 3),
        "That is the ratio of the new load to the old one. Give the increase, in per cent.": lambda: 2 ** (1 / 3),
        "That is the decrease of the load that doubles the life. Here the load must increase.": lambda: (
            100 * (1 - 2 ** (-1 / 3))
        ),
    },
    hint="Write the life equation for two different loads, and divide one equation by the other.",
    solution=lambda: (
        f"The life is proportional to $F_{{eq}}^{{-3}}$, so it is halved when the load is multiplied by ∛2. That is an "
        f"increase of {half_life.answer():.0f} %. A small error in the load therefore gives a large error in the life."
    ),
)

fork_balance = ModelTask(
    terms=lambda: {"the moment of the bearing force": F_b * L_2, "the moment of the pushrod force": -F_sc * L_1},
    unknowns=[F_sc],
    units=units_of(F_b, F_sc, F_O, L_1, L_2),
    known={F_O: F_sc + F_b},
    mistakes={
        "Each force is multiplied by the lever arm of the other force.": lambda: F_b * L_1 - F_sc * L_2,
        "The lever arm of the pushrod force is measured from O, not from the bearing.": lambda: (
            F_b * L_2 - F_sc * (L_1 + L_2)
        ),
    },
    hint="A moment is a force times its perpendicular distance from the point. About O, which force has no moment, and "
    "in which direction does each of the other two turn the fork?",
    solution="About O, the pushrod force turns the fork clockwise and the bearing force turns it anticlockwise. The "
    "reaction passes through O and has no moment. Therefore `sp.Eq(F_sc * L_1, F_b * L_2)`.",
)

fork_cut = ModelTask(
    terms=lambda: [
        {"the pushrod force": F_sc, "the reaction of the pivot": -F_O, "the shear force": -Q},
        {
            "the moment of the pushrod force": -F_sc * x,
            "the moment of the pivot's reaction": F_O * (x - L_1),
            "the bending moment": M,
        },
    ],
    unknowns=[Q, M],
    units=units_of(F_b, F_sc, F_O, L_1, L_2, x, Q, M),
    known={F_b: F_O - F_sc, L_2: F_sc * L_1 / (F_O - F_sc)},
    mistakes={
        "These equations hold to the left of the pivot. This piece also carries the pivot's reaction.": lambda: [
            F_sc - Q,
            M - F_sc * x,
        ],
        "The lever arm of the pivot's reaction is its distance from the cut, not from the pushrod.": lambda: [
            F_sc - F_O - Q,
            M - F_sc * x + F_O * L_1,
        ],
    },
    hint="Add the three vertical forces, with their signs. Then take moments about the cut, where the shear force has "
    "no lever arm. How far is each of the other two forces from the cut?",
    solution="The forces give `F_sc - F_O - Q`. The pivot is $x - L_1$ from the cut, so the anticlockwise moments "
    "about the cut give `M - F_sc * x + F_O * (x - L_1)`. Both sums equal zero.",
)

fork_diagrams = PlotTask(
    curves={
        "the shear force in N": lambda position: lever.shear_force(*_fork_beam(position)),
        "the bending moment in N·m": lambda position: np.divide(lever.bending_moment(*_fork_beam(position)), 1e3),
    },
    span=(0, 100),
    hint="Remove the # signs, and then repeat those lines for the bending moment, on `lower`. With lengths in mm, your "
    "formula gives the moment in N·mm. Label both y axes and the lower x axis.",
    solution="Join the two pieces with `sp.Piecewise((M_1, x < L_1), (M_2, True))`, substitute `fork_data`, apply "
    "`sp.lambdify`, and divide by 1000 for N·m. The shear force jumps by $F_O$ at the pivot. It is the slope of the "
    "bending moment, so the moment has its maximum where the shear force changes sign.",
)

piston_balance = ModelTask(
    terms=lambda: [
        {"the pressure force on the slave piston": p * A_sc, "the pushrod force": -F_sc},
        {"the force from the pedal": F_mc, "the pressure force on the master piston": -p * A_mc},
    ],
    unknowns=[p, F_mc],
    units=units_of(p, F_sc, F_mc, D_sc, D_mc),
    mistakes={
        "A bore is a diameter, but you have used it as a radius.": lambda: [4 * p * A_sc - F_sc, F_mc - 4 * p * A_mc],
        "The two bores are interchanged.": lambda: [p * A_mc - F_sc, F_mc - p * A_sc],
    },
    hint="Each piston carries two forces. The fluid's force is the pressure times the area on which it acts.",
    solution="`sp.Eq(F_sc, p * sp.pi * D_sc**2 / 4)` for the slave piston, and `sp.Eq(F_mc, p * sp.pi * D_mc**2 / 4)` "
    "for the master piston.",
)

pedal_balance = ModelTask(
    terms=lambda: [
        {"the pedal force": F_ped, "the force of the master cylinder": -F_mc, "the reaction of the pivot": F_A},
        {"the moment of the pedal force": F_ped * L_ped, "the moment of the master cylinder's force": -F_mc * L_mc},
    ],
    unknowns=[F_A, L_mc],
    units=units_of(F_ped, F_mc, F_A, L_ped, L_mc),
    mistakes={
        "About A, the lever arm of the pedal force is its whole distance from A, not its distance from B.": lambda: [
            F_ped - F_mc + F_A,
            F_ped * (L_ped - L_mc) - F_mc * L_mc,
        ],
        "Each force is multiplied by the lever arm of the other force.": lambda: [
            F_ped - F_mc + F_A,
            F_ped * L_mc - F_mc * L_ped,
        ],
        "About B, the lever arm of the pedal force is its distance from B, not its distance from A.": lambda: [
            F_ped - F_mc + F_A,
            F_ped * L_ped - F_A * L_mc,
        ],
    },
    hint="Write one equation for the forces and one for the moments. Any point will do for the moments, but the "
    "equation is shortest about a point through which an unknown force passes.",
    solution="The forces give `sp.Eq(F_A + F_ped, F_mc)`. The moments about A give "
    "`sp.Eq(F_ped * L_ped, F_mc * L_mc)`.",
)

pedal_moment = ExpressionTask(
    answer=lambda: F_ped * L_ped * (1 - 1 / i_ped),
    where=lambda: i_ped > 1,
    mistakes={
        "That is the moment of the pedal force about the pivot. The bending moment at the pivot is zero.": (
            lambda: F_ped * L_ped
        ),
        "That uses the distance from the pivot to pin B. You need the distance from pin B to the foot.": (
            lambda: F_ped * L_ped / i_ped
        ),
    },
    hint="Your diagram for the fork shows under which of three forces the bending moment is largest. Cut the pedal "
    "there, and keep the piece with the foot. How long is that piece?",
    solution="The bending moment is largest at pin B. The foot is $L_{ped} - L_{mc}$ from B, and "
    "$L_{mc} = L_{ped}/i_{ped}$. The moment is therefore `F_ped * L_ped * (1 - 1 / i_ped)`.",
)

larger_master = PredictTask(
    answer="under 10 %",
    replies={
        "under 10 %": "The pedal force, which has not changed, governs the moment.",
        "about 20 %": "The bore grows by 20 %, but the moment is not proportional to the bore.",
        "about 40 %": "The force at pin B does grow by about 40 %, but its lever arm becomes shorter.",
    },
    solution=lambda: (
        f"The larger piston needs {sheet(master_bore=19).text('master_force', 3)}, so pin B moves towards the pivot, "
        f"to {sheet(master_bore=19).text('pedal_master_arm', 3)}. The distance from B to the foot grows only a little, "
        f"and the moment rises from {sheet().text('pedal_moment', 3)} to "
        f"{sheet(master_bore=19).text('pedal_moment', 3)}. Both pins, however, carry much larger forces."
    ),
)

largest_bore: NumberTask = NumberTask(
    answer=lambda: _bore_for(110 * sheet().pedal_length / 48),
    unit="mm",
    mistakes={
        "That is the radius of the piston. A bore is a diameter.": lambda: largest_bore.answer() / 2,
        "That uses the pedal ratio of the thesis. Pin B has moved.": lambda: _bore_for(110 * sheet().pedal_ratio),
        "The lever arm of the pedal force is measured from the pivot, not from pin B.": lambda: _bore_for(
            110 * (sheet().pedal_length - 48) / 48
        ),
        "The force on a piston is proportional to its area, not to its diameter.": lambda: (
            largest_bore.answer() ** 2 / sheet().master_bore
        ),
        "That scales the slave bore by the ratio of the forces. It is the areas that are in this ratio.": lambda: (
            largest_bore.answer() ** 2 / sheet().slave_bore
        ),
    },
    hint="Which quantity in the hydraulic line is fixed by the clutch, the fork and the slave cylinder? Work towards "
    "it from the foot.",
    solution=lambda: (
        f"The pedal can push the piston with 110 N × 300/48 = {110 * 300 / 48:g} N. The clutch still needs "
        f"{sheet().text('line_pressure', 3)}. The force divided by this pressure is the largest piston area, and its "
        f"diameter is {largest_bore.answer():.1f} mm. A larger master cylinder would make the pedal heavier."
    ),
)
