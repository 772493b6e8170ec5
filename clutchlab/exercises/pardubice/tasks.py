"""Tasks of the release linkage. The questions are in the notebook."""

import sympy as sp

from clutchlab.assessment import ChoiceTask, DesignTask, ExpressionTask, NumberTask
from clutchlab.elements import fatigue, strength
from clutchlab.exercises.pardubice import REPAIRED
from clutchlab.exercises.pardubice.worksheet import FORK_CHECKS, LINKAGE_CHECKS, MOUNTING_CHECKS, PEDAL_CHECKS, sheet
from clutchlab.worksheet import Design

_F, _L, _i = sp.symbols("F_{ped} L_{ped} i_{ped}")
_LINKS = 0.97 * 0.88 * 0.92
_FORK_REPAIR = {name: value for name, value in REPAIRED.items() if name.startswith(("fork", "lever"))}


def _solid() -> Design:
    return sheet(fork_pocket_depth=0)


def _goodman() -> float:
    d = sheet()
    return fatigue.pulsating_safety(
        d.master_pin_bending_stress, d.master_pin_bending_endurance, d.master_pin_tensile_strength
    )


def _pin_stress(overhang: float) -> float:
    d = sheet()
    return d.master_force * overhang / strength.bending_modulus(d.master_pin_diameter)


def _old_hose() -> Design:
    return sheet(hose_swell=400)


free_play: NumberTask = NumberTask(
    answer=lambda: 2 / 4,
    unit="mm",
    mistakes={"The lever is upside down. The finger tips move further than the plate.": lambda: 2 * 4},
    hint="The plate follows the wear. How far do the finger tips move for each millimetre of it?",
    solution=lambda: (
        f"2 mm / 4 = {free_play.answer():g} mm. That is only a part of what a lining may lose, so a clutch with free "
        "play must be adjusted several times in its life."
    ),
)

half_life: NumberTask = NumberTask(
    answer=lambda: 100 * (2 ** (1 / sheet().life_exponent) - 1),
    unit="%",
    tolerance=0.02,
    mistakes={
        "That would be right if the life went with one over the load. Look at the exponent.": lambda: 100,
        "That is the new load in per cent of the old. The question asks for the rise.": lambda: 100 * 2 ** (1 / 3),
        "That is the new load over the old. Give the rise, in per cent.": lambda: 2 ** (1 / 3),
    },
    hint="Write the life law for two loads, and divide one by the other.",
    solution=lambda: f"The life goes with $F^{{-3}}$, so the load may grow by ∛2: that is {half_life.answer():.0f} %.",
)

pedal_moment = ExpressionTask(
    answer=lambda: _F * _L * (1 - 1 / _i),
    where=lambda: _i > 1,
    mistakes={
        "That is the foot's moment about the pivot. The beam's moment is greatest at pin B, and zero at the pivot.": (
            lambda: _F * _L
        ),
        "That uses the arm from the pivot to pin B. The foot is the rest of the length away.": lambda: _F * _L / _i,
    },
    hint="Cut the pedal at pin B and keep the side with the foot. How long is that piece?",
    solution="The foot is $L_{ped} - L_{mc}$ from B, and $L_{mc} = L_{ped}/i_{ped}$. "
    "So the moment is `F_ped * L_ped * (1 - 1 / i_ped)`.",
)

wrong_cylinder: NumberTask = NumberTask(
    answer=lambda: sheet(master_bore=19).master_force / sheet().pedal_ratio,
    unit="N",
    mistakes={
        "A piston's force goes with its area, not its diameter.": lambda: (
            sheet().pedal_force * 19 / sheet().master_bore
        ),
        "The ratio is upside down. The pressure stays, and acts on a larger piston.": lambda: (
            sheet().pedal_force * (sheet().master_bore / 19) ** 2
        ),
    },
    hint="The clutch still needs the same pressure, and the pedal ratio has not changed.",
    solution=lambda: (
        f"80 N × (19/15.9)² = {wrong_cylinder.answer():.0f} N. A larger master cylinder makes the pedal heavier, "
        "and its travel shorter."
    ),
)

solid_bar = NumberTask(
    answer=lambda: _solid().fork_weak_bending_stress,
    unit="MPa",
    mistakes={
        "That is about the strong axis. For the weak axis, the width is cubed.": lambda: _solid().fork_bending_stress,
        "The furthest fibre is at half the width.": lambda: 2 * _solid().fork_weak_bending_stress,
    },
    hint="Put $b_k = 0$ in $I_w$. The moment stays the same.",
    solution=lambda: (
        f"$I_w$ = 32 × 8³/12 = {_solid().text('fork_weak_second_moment', 4)}, so the stress is "
        f"{_solid().text('fork_weak_bending_stress', 3)}, and the plain bar would pass. About this axis the pockets "
        "take away the very fibres that carry the most."
    ),
)

goodman = NumberTask(
    answer=_goodman,
    mistakes={
        "That is the thesis's line, which ends at half the tensile strength.": lambda: (
            sheet().master_pin_bending_fatigue_safety
        ),
        "The amplitude and the mean are each half of the peak stress.": lambda: _goodman() / 2,
    },
    hint=r"Use the formula that you derived for $S$, with $\sigma_L = R_m$ = 600 MPa.",
    solution=lambda: (
        f"The safety becomes {_goodman():.2f}, against {sheet().master_pin_bending_fatigue_safety:.2f}. The thesis's "
        "line is the more careful one."
    ),
)

pin_moment = NumberTask(
    answer=lambda: _pin_stress(4),
    unit="MPa",
    mistakes={
        "That uses the pedal's moment, as the thesis does.": lambda: sheet().master_pin_bending_stress,
        "The force acts at the middle of the eye, not at its far side.": lambda: _pin_stress(7),
        "The arm is more than the gap. It reaches to the middle of the eye.": lambda: _pin_stress(1),
        "The gap adds to the arm.": lambda: _pin_stress(3),
        "That is the modulus for torsion. Bending has 32 under the line.": lambda: _pin_stress(4) / 2,
    },
    hint=r"The pin is a short cantilever. Its arm is the gap plus half of $L_c$, and $Z = \pi d^3/32$.",
    solution=lambda: (
        f"{sheet().text('master_force', 3)} × 4 mm over $Z$ gives {_pin_stress(4):.2f} MPa, and a fatigue safety of "
        f"{sheet().cantilever_fatigue_safety:.0f}. The pedal's "
        "moment turns about the pin's own axis, and the pedal carries it round the hole. So this assumption is on the "
        "safe side: it only makes the pin thicker than it need be. Our design tasks check the pin under its real load."
    ),
)

travel: NumberTask = NumberTask(
    answer=lambda: sheet().release_force * sheet().release_travel / 140,
    unit="N",
    mistakes={
        "The ratio is upside down. The smaller force goes further.": lambda: (
            sheet().release_force * 140 / sheet().release_travel
        ),
        "That is the thesis's choice. Would it fit into this travel?": lambda: sheet().pedal_force,
    },
    hint="You need no bore and no arm. Force times travel is the same at both ends.",
    solution=lambda: (
        f"1400 N × 11.2 mm / 140 mm = {travel.answer():.0f} N. The thesis's 80 N needs "
        f"{sheet().text('ideal_pedal_travel')} for those 11.2 mm. That is a long way for a foot, and no loss is "
        "counted yet."
    ),
)

friction: NumberTask = NumberTask(
    answer=lambda: sheet(efficiency=_LINKS).foot_force,
    unit="N",
    mistakes={
        "Friction makes the pedal heavier on the way down. Divide by the efficiency.": lambda: (
            sheet().pedal_force * _LINKS
        ),
        "Efficiencies in a chain are multiplied, not averaged.": lambda: (
            sheet(efficiency=(0.97 + 0.88 + 0.92) / 3).foot_force
        ),
    },
    hint="Each link passes on only its share of the work that it gets.",
    solution=lambda: (
        rf"$\eta$ = 0.97 × 0.88 × 0.92 = {_LINKS:.3f}, so the foot needs {friction.answer():.0f} N. Three good links "
        "together add more than a quarter."
    ),
)

swell: NumberTask = NumberTask(
    answer=lambda: _old_hose().pedal_travel - sheet(hose_swell=0).pedal_travel,
    unit="mm",
    mistakes={
        "That is the stroke lost at the master piston. The foot moves further.": lambda: _old_hose().swell_stroke,
        "That is the whole travel. Give only the part that fills the hose.": lambda: _old_hose().pedal_travel,
    },
    hint="Pressure gives volume, volume gives master stroke, and the pedal ratio gives travel.",
    solution=lambda: (
        f"400 mm³/MPa × {sheet().text('line_pressure', 2)} over the master's area is "
        f"{_old_hose().text('swell_stroke', 3)}, and {swell.answer():.0f} mm at the foot. If the floor stops the pedal "
        "first, the clutch drags. Air in the line does the same."
    ),
)

hunt_fibre: NumberTask = NumberTask(
    answer=lambda: sheet.printed("fork_bending_stress") * sheet().fork_second_moment / (1e3 * sheet().fork_moment),
    unit="mm",
    mistakes={
        "That is the right distance for this axis. Which one gives the printed stress?": lambda: (
            sheet().fork_section_height / 2
        )
    },
    hint=r"Solve $\sigma = M\,e/I_s$ for the distance $e$, with the printed stress. Then look at the section.",
    solution=lambda: (
        f"It is {hunt_fibre.answer():.0f} mm: half the **width**. That distance belongs to the weak axis, but $I_s$ "
        "belongs to the strong one. The pedal has the same mistake, with 5 mm."
    ),
)

hunt_safety: NumberTask = NumberTask(
    answer=lambda: sheet().lever_yield_strength / sheet.printed("allowed_lever_stress"),
    mistakes={"That is the factor in the text. It does not give the printed stress.": lambda: sheet().lever_safety},
    hint="Divide the yield strength by the printed stress. Where else have you seen that number?",
    solution=lambda: f"235/188 = {hunt_safety.answer():.2f}, the factor of the pins. This mistake is on the safe side.",
)

hunt_rounding: NumberTask = NumberTask(
    answer=lambda: fatigue.combined_safety(
        sheet.printed("master_pin_bending_fatigue_safety"), sheet.printed("master_pin_shear_fatigue_safety")
    ),
    tolerance=0.001,
    mistakes={
        "That is the printed result. Can it be above both of its parts?": lambda: sheet.printed(
            "master_pin_fatigue_safety"
        ),
        "That comes from the unrounded parts. Use the printed ones.": lambda: sheet().master_pin_fatigue_safety,
    },
    hint="Use the formula that you derived for two stresses together.",
    solution=lambda: (
        f"They give {hunt_rounding.answer():.3f}, just under the smaller part, as they must. Mixed rounding would give "
        "the printed 2.45: rounded parts above the line, and unrounded ones under the root. Round once, at the end."
    ),
)

axis = ChoiceTask(
    answer="weak",
    replies={
        "strong": "The thesis's second moment says so. But a fork that stood on edge would be only 8 mm across, and "
        "could not reach round the shaft.",
        "weak": "Probably. The prongs need the blank's 40 mm to reach round the shaft, so the load is square to the "
        "plate. Only the drawing itself could prove it.",
    },
    hint="A fork has two prongs, one on each side of the gearbox shaft, and pushes along that shaft.",
    solution="The wide face must lie across the shaft, so the load acts through the 8 mm: about the weak axis. The "
    "thesis's 4 mm fibre distance points the same way.",
)

fork_design = DesignTask(
    start=sheet,
    free=["fork_section_width", "fork_pocket_height", "fork_pocket_depth", "lever_yield_strength"],
    checks=FORK_CHECKS,
    answer=_FORK_REPAIR,
    hint="A plain bar that is strong enough is too heavy. Put the steel far from the weak axis: widen the fork, "
    "and keep the web and the ribs thin. Fatigue decides, and a stronger steel has a higher endurance limit.",
    solution=lambda: (
        f"The area is {sheet(**_FORK_REPAIR).text('fork_area')}, the bending stress about the weak axis is "
        f"{sheet(**_FORK_REPAIR).text('fork_weak_bending_stress', 3)}, and the safety factor against fatigue is "
        f"{sheet(**_FORK_REPAIR).text('fork_fatigue_safety', 3)}. Such a fork is forged or milled, and can no longer "
        "be cut from 8 mm plate."
    ),
)

linkage_design = DesignTask(
    start=lambda: sheet(**_FORK_REPAIR),
    free=["pedal_force", "master_bore", "slave_bore", "fork_rod_arm", "pedal_section_width"],
    checks=[*LINKAGE_CHECKS, *MOUNTING_CHECKS, *PEDAL_CHECKS, *FORK_CHECKS[:3], "bearing_life"],
    answer={name: value for name, value in REPAIRED.items() if name not in _FORK_REPAIR},
    hint="Only a heavier pedal shortens the travel much. Then share the ratio out: a larger master bore needs less "
    "stroke, and the pedal's arm makes up for it. A heavier pedal has a larger moment, so widen its section last.",
    solution=lambda: (
        "Pin B then stands "
        f"{sheet(**REPAIRED).text('pedal_master_arm', 3)} from the pivot, and the foot gives "
        f"{sheet(**REPAIRED).text('foot_force', 3)} over {sheet(**REPAIRED).text('pedal_travel', 3)}."
    ),
)
