"""Part C: the strokes of the pistons and the travel of the pedal."""

from clutchlab.aliases import Array
from clutchlab.assessment import ModelTask, NumberTask, PlotTask, PredictTask
from clutchlab.exercises.pardubice.tasks.symbols import (
    L_1,
    L_2,
    A_mc,
    A_sc,
    D_mc,
    D_sc,
    F_b,
    F_ped,
    L_mc,
    L_ped,
    ds_b,
    ds_mc,
    ds_ped,
    ds_sc,
    k_V,
    p,
    s_mc,
    s_port,
    s_sc,
    units_of,
)  # fmt: skip
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.worksheet import Design

_FORK = {"the displacement of the pushrod": ds_sc * L_2, "the displacement of the bearing": -ds_b * L_1}
_FLUID = {"the volume from the master piston": A_mc * ds_mc, "the volume at the slave piston": -A_sc * ds_sc}
_PEDAL = {"the displacement of the foot": ds_ped * L_mc, "the displacement of pin B": -ds_mc * L_ped}
_WORK = {"the work of the pedal force": F_ped * ds_ped, "the work of the bearing force": -F_b * ds_b}


def _old_hose() -> Design:
    return sheet(hose_swell=400)


def _travel(force: Array, release_travel: float) -> Array:
    return sheet.sweep(pedal_force=force, release_travel=release_travel).pedal_travel.filled()


larger_slave = PredictTask(
    answer="unchanged",
    replies={
        "shorter": "Pin B does move away from the pivot, but the master piston needs a longer stroke.",
        "unchanged": "The two effects cancel exactly.",
        "longer": "The master piston does need a longer stroke, but pin B moves away from the pivot.",
    },
    solution="The larger slave cylinder takes more fluid at a lower pressure. The master piston therefore moves "
    "further with a smaller force, and the pedal ratio falls by the same factor. The bores and the fork only move the "
    "two middle points along the grey curve, on which force times travel is constant. Only a larger pedal force "
    "shortens the travel.",
)

virtual_work = ModelTask(
    terms=lambda: [_FORK, _FLUID, _PEDAL, _WORK],
    unknowns=[ds_sc, ds_mc, ds_ped, F_ped],
    units=units_of(ds_b, ds_sc, ds_mc, ds_ped, F_b, F_ped, L_1, L_2, L_mc, L_ped, D_sc, D_mc),
    mistakes={
        "The fork's ratio is inverted. The end of the longer arm moves further.": lambda: [
            ds_sc * L_1 - ds_b * L_2,
            *(sum(terms.values()) for terms in (_FLUID, _PEDAL, _WORK)),
        ],
        "The pedal's ratio is inverted. The end of the longer arm moves further.": lambda: [
            ds_ped * L_ped - ds_mc * L_mc,
            *(sum(terms.values()) for terms in (_FORK, _FLUID, _WORK)),
        ],
        "The volume that a piston displaces is proportional to its area, not to its diameter.": lambda: [
            D_mc * ds_mc - D_sc * ds_sc,
            *(sum(terms.values()) for terms in (_FORK, _PEDAL, _WORK)),
        ],
    },
    hint="All points of a rigid lever turn through the same small angle, which is a displacement divided by its arm. "
    "The fluid that leaves one cylinder enters the other. Only two external forces move.",
    solution="The fork gives `sp.Eq(ds_sc / L_1, ds_b / L_2)`, the fluid `sp.Eq(A_mc * ds_mc, A_sc * ds_sc)` and the "
    "pedal `sp.Eq(ds_ped / L_ped, ds_mc / L_mc)`. The work gives `sp.Eq(F_ped * ds_ped, F_b * ds_b)`.",
)

volume_balance = ModelTask(
    terms=lambda: {
        "the volume that the master piston sweeps": A_mc * s_mc,
        "the volume that escapes to the reservoir": -A_mc * s_port,
        "the volume that enters the slave cylinder": -A_sc * s_sc,
        "the volume that expands the hose": -k_V * p,
    },
    unknowns=[s_mc],
    units=units_of(s_mc, s_sc, s_port, k_V, p, D_sc, D_mc),
    mistakes={
        "The two piston areas are interchanged.": lambda: A_sc * (s_mc - s_port) - A_mc * s_sc - k_V * p,
        "The port is in the master cylinder, so its stroke goes with the area of the master piston.": lambda: (
            A_mc * s_mc - A_sc * (s_sc + s_port) - k_V * p
        ),
    },
    hint="The fluid that the master piston displaces goes to three places. Write each of them as a volume.",
    solution="The master piston sweeps $A_{mc} s_{mc}$. This volume goes to the reservoir, the slave cylinder and the "
    "hose: `sp.Eq(A_mc * s_mc, A_mc * s_port + A_sc * s_sc + k_V * p)`.",
)

swell: NumberTask = NumberTask(
    answer=lambda: _old_hose().pedal_travel - sheet(hose_swell=0).pedal_travel,
    unit="mm",
    mistakes={
        "That is the stroke lost at the master piston. The foot moves further.": lambda: _old_hose().swell_stroke,
        "That is the whole travel. Give only the part that expands the hose.": lambda: _old_hose().pedal_travel,
        "That is the increase over the new hose. Give all the travel that expands the old hose.": lambda: (
            _old_hose().pedal_travel - sheet().pedal_travel
        ),
    },
    hint="Go from the pressure to a volume, from the volume to a stroke of the master piston, and from there to the "
    "foot.",
    solution=lambda: (
        f"The hose takes 400 mm³/MPa × {sheet().text('line_pressure', 2)}. Dividing by the area of the master piston "
        f"gives a stroke of {_old_hose().text('swell_stroke', 3)}, which is {swell.answer():.0f} mm at the foot. If "
        "the pedal reaches the floor first, the clutch does not release fully. Air in the fluid has the same effect."
    ),
)

travel_slider = PlotTask(
    curves={"the pedal travel in mm": _travel},
    span=(70, 150),
    slider=(8, 12),
    hint="Inside the function, work from the bearing to the foot: the slave stroke with the free play, then "
    "`master_stroke`, then the pedal ratio. That ratio is an array, because it depends on the pedal force.",
    solution=lambda: (
        "The slave stroke is `(1 + release) * 60 / 40`, and the travel is "
        "`556 / pedal_forces * master_stroke(slave_stroke)`. With a release travel of 11.2 mm, the pedal force must be "
        f"above {sheet().pedal_force * sheet().pedal_travel / 160:.0f} N. At 80 N, a "
        f"release travel of 8 mm shortens the pedal travel from {sheet().text('pedal_travel', 3)} to "
        f"{sheet(release_travel=8).text('pedal_travel', 3)}, which is still too long."
    ),
)
