"""Homework of the release linkage."""

from clutchlab.assessment import Brief
from clutchlab.assessment.brief import DesignRules, Sketch
from clutchlab.exercises.mistakes import RPM_PER_RAD_S, Gives, following, instead, listed, times
from clutchlab.exercises.pardubice.worksheet import FORK_CHECKS, MOUNTING_CHECKS, PEDAL_CHECKS
from clutchlab.exercises.pardubice.worksheet import sheet as sheet

_MISTAKES: dict[str, Gives] = {
    "Revolutions per minute and radians per second are confused. The life is counted in revolutions.": times(
        bearing_life=RPM_PER_RAD_S
    ),
    "The speed is in revolutions per minute, but you have used it as radians per second.": times(
        bearing_life=1 / RPM_PER_RAD_S
    ),
    "That is the life in minutes.": times(bearing_life=60),
    "The shock factor is missing from the bearing's load.": following(
        lambda d: d.changed(shock_factor=1), "bearing_life"
    ),
    "That exponent is for rollers. This is a ball bearing.": following(
        lambda d: d.changed(life_exponent=10 / 3), "bearing_life"
    ),
    "The lever is inverted. The longer arm carries the smaller force.": {
        "pushrod_force": lambda d: d.release_force * d.fork_ratio,
        "pedal_master_arm": lambda d: d.pedal_length * d.pedal_ratio,
    },
    "The thesis applies the shock factor to the bearing's life only.": times(pushrod_force="shock_factor"),
    "A force is multiplied by the lever arm of the other force.": times(fork_moment="fork_ratio"),
    "A bore is a diameter, but you have used it as a radius.": times(line_pressure=1 / 4, master_force=4),
    "The two bores are interchanged. The pushrod belongs to the slave cylinder.": {
        "line_pressure": lambda d: d.line_pressure * d.hydraulic_ratio,
        "master_force": lambda d: d.pushrod_force * d.hydraulic_ratio,
    },
    "The force on a piston is proportional to its area, not to its diameter.": {
        "master_force": lambda d: d.pushrod_force * d.master_bore / d.slave_bore
    },
    "That is the distance from the foot. The arm is measured from the pivot.": {
        "pedal_master_arm": lambda d: d.pedal_length - d.pedal_master_arm
    },
    "That is the pins' safety factor, as in the thesis's mistake. The levers have their own.": {
        "allowed_lever_stress": lambda d: d.lever_yield_strength / d.pin_safety
    },
    "A safety factor divides the strength. The allowable stress must be below the yield strength.": {
        "allowed_lever_stress": lambda d: d.lever_yield_strength * d.lever_safety
    },
    "Only one pocket is subtracted. There is one in each wide face.": following(
        lambda d: d.changed(fork_pocket_depth=d.fork_pocket_depth / 2), "fork_second_moment"
    ),
    "That is about the other axis.": instead(
        fork_second_moment="fork_weak_second_moment",
        fork_bending_stress="fork_weak_bending_stress",
        fork_weak_bending_stress="fork_bending_stress",
    ),
    "The second moment of area of one axis is used with the fibre distance of the other, as in the thesis.": {
        "fork_bending_stress": lambda d: d.fork_bending_stress * d.fork_section_width / d.fork_section_height,
        "fork_weak_bending_stress": lambda d: d.fork_weak_bending_stress * d.fork_section_height / d.fork_section_width,
    },
    "The outermost fibre is half the height or width from the neutral axis, not the whole.": times(
        fork_bending_stress=2, fork_weak_bending_stress=2
    ),
    "The stress rises from zero, so its amplitude and its mean are each half of the maximum stress.": times(
        master_pin_bending_fatigue_safety=1 / 2
    ),
    "The mean stress is left out. It lowers the stress amplitude that the pin can carry.": {
        "master_pin_bending_fatigue_safety": lambda d: 2 * d.master_pin_bending_endurance / d.master_pin_bending_stress
    },
    "That is the loss-free travel. Add the free play, the port stroke and the expansion of the hose.": instead(
        pedal_travel="ideal_pedal_travel"
    ),
    "The expansion of the hose is missing.": following(lambda d: d.changed(hose_swell=0), "pedal_travel"),
}

_WORDING = {
    "bearing_revolutions": "the release bearing's life in revolutions",
    "bearing_life": "the life of the release bearing",
    "pushrod_force": "the force in the slave cylinder's pushrod",
    "fork_moment": "the greatest bending moment in the fork",
    "pedal_master_arm": "the distance from the pedal's pivot A to pin B that gives the loss-free pedal force",
    "pedal_moment": "the greatest bending moment in the pedal",
    "fork_area": "the area of the fork's cross-section",
    "pedal_area": "the area of the pedal's cross-section",
    "master_pin_bending_stress": "the bending stress in pin B under the pedal's bending moment",
    "master_pin_bending_fatigue_safety": "the fatigue safety factor of pin B under the pedal's bending moment, by the "
    "limit line of the thesis",
    "pedal_travel": "the pedal travel with all its losses",
    "fork_wall": "the thickness of the fork's thinnest wall",
}


def _section(lever: str) -> dict[str, str]:
    return {f"${size}$": f"${size}_{{{lever}}}$" for size in "bh"} | {f"${s}_k$": f"${s}_{{k,{lever}}}$" for s in "bh"}


BRIEF = Brief(
    story="A colleague has laid out this hydraulic release linkage for a van. Check it by the method of the thesis, "
    "and find the pedal travel with its losses. The numbers are synthetic, and your own.",
    design="Choose the levers' steel by its `lever_yield_strength`, up to 355 MPa. Choose `fork_section_width` and "
    "`fork_pocket_depth` so that the fork resists yield and fatigue about both axes, within its limits on area and "
    "wall thickness. Choose `pedal_force` so that the force at the foot and the pedal travel meet their limits. Your "
    "van's bulkhead fixes where the master cylinder can be mounted, so choose `master_bore` to put pin B between "
    "`least_master_arm` and `greatest_master_arm` from the pivot, within the limit on the master stroke. Last, choose "
    "`pedal_section_width` so that the pedal resists yield and fatigue about both axes. Both pins must pass too, "
    "with pin B bent by the rod's force alone.",
    checks=[*FORK_CHECKS, "light_pedal", "short_pedal", "master_stroke", *MOUNTING_CHECKS, *PEDAL_CHECKS],
    search={
        "lever_yield_strength": (355, 355, 40),
        "fork_section_width": (21, 27, 1),
        "fork_pocket_depth": (9.25, 12.25, 0.5),
        "pedal_force": (96, 150, 3),
        "master_bore": (16, 27, 0.5),
        "pedal_section_width": (16, 16, 2),
    },
    demands={"least_master_arm greatest_master_arm": [[least, least + 3] for least in range(40, 50)]},
    mistakes=listed(_MISTAKES),
    wording=_WORDING,
    sketches=[
        Sketch("linkage"),
        Sketch("sections", "fork_section_width", symbols=_section("f")),
        Sketch("sections", "pedal_section_width", panel=1, symbols=_section("ped")),
    ],
    format_1=DesignRules(
        ["fork_strength", "fork_weak_axis", "light_fork", "thick_walls", "light_pedal", "short_pedal", "master_stroke"],
        ["fork_section_width", "fork_pocket_depth", "pedal_force", "master_bore"],
    ),
)
