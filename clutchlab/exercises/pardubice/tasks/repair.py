"""Part D: the audit and the two design tasks."""

from clutchlab.assessment import ChoiceTask, DesignTask, NumberTask
from clutchlab.elements import fatigue
from clutchlab.exercises.pardubice import REPAIRED
from clutchlab.exercises.pardubice.worksheet import FORK_CHECKS, LINKAGE_CHECKS, MOUNTING_CHECKS, PEDAL_CHECKS, sheet

_FORK_REPAIR = {name: value for name, value in REPAIRED.items() if name.startswith(("fork", "lever"))}

hunt_fibre: NumberTask = NumberTask(
    answer=lambda: sheet.printed("fork_bending_stress") * sheet().fork_second_moment / (1e3 * sheet().fork_moment),
    unit="mm",
    mistakes={
        "That is the correct distance for this axis. Which distance gives the printed stress?": lambda: (
            sheet().fork_section_height / 2
        )
    },
    hint=r"Solve $\sigma = M\,e/I_s$ for the distance $e$, with the printed stress. Then look at the cross-section.",
    solution=lambda: (
        f"The distance is {hunt_fibre.answer():.0f} mm, which is half the **width**. That distance belongs to the weak "
        "axis, but $I_s$ belongs to the strong axis. The pedal's calculation has the same mistake, with 5 mm."
    ),
)

hunt_rounding: NumberTask = NumberTask(
    answer=lambda: fatigue.combined_safety(
        sheet.printed("master_pin_bending_fatigue_safety"), sheet.printed("master_pin_shear_fatigue_safety")
    ),
    tolerance=0.001,
    mistakes={
        "That is the printed result. Can it be larger than the safety factor in bending alone?": lambda: sheet.printed(
            "master_pin_fatigue_safety"
        ),
        "That comes from the unrounded safety factors. Use the printed ones.": lambda: (
            sheet().master_pin_fatigue_safety
        ),
    },
    hint="Use equation (2), with the two printed safety factors.",
    solution=lambda: (
        f"They give {hunt_rounding.answer():.3f}. A combined safety factor must be below both separate ones, so the "
        "printed 2.45 is impossible. It would result from rounded values in the numerator and unrounded values under "
        "the square root. Round only once, at the end of a calculation."
    ),
)

axis = ChoiceTask(
    answer="weak",
    replies={
        "strong": "The thesis uses the second moment of area for that axis. But such a fork would measure only 8 mm "
        "across the shaft, so its prongs could not reach round it.",
        "weak": "This is probable. The prongs need the 40 mm of the blank to reach round the shaft, so the load is "
        "perpendicular to the plate. Only the drawing itself could prove it.",
    },
    hint="Find the direction of the gearbox shaft in the sketch. Which dimension of the cross-section lies along it?",
    solution="The wide face must lie across the shaft, so the load acts along the width of 8 mm and bends the fork "
    "about its weak axis. The fibre distance that the thesis uses suggests the same.",
)

fork_design = DesignTask(
    start=sheet,
    free=["fork_section_width", "fork_pocket_height", "fork_pocket_depth", "lever_yield_strength"],
    checks=FORK_CHECKS,
    answer=_FORK_REPAIR,
    hint="A thin web adds almost nothing to $I_w$, so treat the two flanges as one plain bar whose height is their "
    "total thickness. Round its width up, because the shear stress lowers the safety factor a little. The web's "
    "thickness is $b - 2 b_k$.",
    solution=lambda: (
        f"The area is {sheet(**_FORK_REPAIR).text('fork_area')}, the bending stress about the weak axis is "
        f"{sheet(**_FORK_REPAIR).text('fork_weak_bending_stress', 3)}, and the safety factor against fatigue is "
        f"{sheet(**_FORK_REPAIR).text('fork_fatigue_safety', 3)}. No plain bar is both strong enough and light enough. "
        "Such a fork must be forged or milled, and can no longer be cut from 8 mm plate."
    ),
)

linkage_design = DesignTask(
    start=lambda: sheet(**_FORK_REPAIR),
    free=["pedal_force", "master_bore", "slave_bore", "fork_rod_arm", "pedal_section_width"],
    checks=[*LINKAGE_CHECKS, *MOUNTING_CHECKS, *PEDAL_CHECKS, *FORK_CHECKS[:3], "bearing_life"],
    answer={name: value for name, value in REPAIRED.items() if name not in _FORK_REPAIR},
    hint="Only a larger pedal force shortens the travel much, so stay just below the limit on the force at the foot. "
    "A larger master bore needs a shorter stroke, and moves pin B towards the pivot. The pedal's bending moment grows "
    "with the pedal force, so choose the width last.",
    solution=lambda: (
        f"Pin B is then {sheet(**REPAIRED).text('pedal_master_arm', 3)} from the pivot. The force at the foot is "
        f"{sheet(**REPAIRED).text('foot_force', 3)}, and the pedal travel is "
        f"{sheet(**REPAIRED).text('pedal_travel', 3)}."
    ),
)
