"""Tasks that only earlier editions of the notebook ask."""

from clutchlab.assessment import NumberTask
from clutchlab.elements import fatigue
from clutchlab.exercises.pardubice.worksheet import sheet

_LINKS = 0.97 * 0.88 * 0.92


def _goodman() -> float:
    d = sheet()
    return fatigue.pulsating_safety(
        d.master_pin_bending_stress, d.master_pin_bending_endurance, d.master_pin_tensile_strength
    )


free_play: NumberTask = NumberTask(
    answer=lambda: 2 / 4,
    unit="mm",
    mistakes={"The lever ratio is inverted. The finger tips move further than the plate.": lambda: 2 * 4},
    hint="The plate follows the wear. How far do the finger tips move for each millimetre of it?",
    solution=lambda: (
        f"2 mm / 4 = {free_play.answer():g} mm. That is only a part of what a lining may lose, so a clutch with free "
        "play must be adjusted several times in its life."
    ),
)

wrong_cylinder: NumberTask = NumberTask(
    answer=lambda: sheet(master_bore=19).master_force / sheet().pedal_ratio,
    unit="N",
    mistakes={
        "The force on a piston is proportional to its area, not to its diameter.": lambda: (
            sheet().pedal_force * 19 / sheet().master_bore
        ),
        "The ratio is inverted. The pressure stays, and acts on a larger piston.": lambda: (
            sheet().pedal_force * (sheet().master_bore / 19) ** 2
        ),
    },
    hint="The clutch still needs the same pressure, and the pedal ratio has not changed.",
    solution=lambda: (
        f"80 N × (19/15.9)² = {wrong_cylinder.answer():.0f} N. A larger master cylinder makes the pedal heavier, "
        "and its travel shorter."
    ),
)

goodman = NumberTask(
    answer=_goodman,
    mistakes={
        "That is the thesis's line, which ends at half the tensile strength.": lambda: (
            sheet().master_pin_bending_fatigue_safety
        ),
        "The amplitude and the mean are each half of the maximum stress.": lambda: _goodman() / 2,
    },
    hint=r"Use the formula that you derived for $S$, with $\sigma_L = R_m$ = 600 MPa.",
    solution=lambda: (
        f"The safety factor is {_goodman():.2f}, against {sheet().master_pin_bending_fatigue_safety:.2f}. The thesis's "
        "line is the more conservative one."
    ),
)

travel: NumberTask = NumberTask(
    answer=lambda: sheet().release_force * sheet().release_travel / 140,
    unit="N",
    mistakes={
        "The ratio is inverted. The smaller force goes further.": lambda: (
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

hunt_safety: NumberTask = NumberTask(
    answer=lambda: sheet().lever_yield_strength / sheet.printed("allowed_lever_stress"),
    mistakes={"That is the factor in the text. It does not give the printed stress.": lambda: sheet().lever_safety},
    hint="Divide the yield strength by the printed stress. Where else have you seen that number?",
    solution=lambda: f"235/188 = {hunt_safety.answer():.2f}, the factor of the pins. This mistake is conservative.",
)
