"""Homework of the thickness study."""

import math

from clutchlab.assessment import Brief
from clutchlab.assessment.brief import DesignRules, Sketch
from clutchlab.exercises.almen_laszlo.worksheet import DESIGN_CHECKS
from clutchlab.exercises.almen_laszlo.worksheet import sheet as sheet
from clutchlab.exercises.mistakes import DIAMETER_FOR_RADIUS, Gives, divided_by, instead, listed, times

_MISTAKES: dict[str, Gives] = {
    DIAMETER_FOR_RADIUS: times(cone_height=2, stiffness_factor=4),
    "The angle is in degrees, but it was taken as radians. Check your calculator's angle mode.": {
        "cone_height": lambda d: (d.outer_diameter - d.inner_diameter) / 2 * math.tan(d.cone_angle)
    },
    "Poisson's ratio is missing: the formula uses the plate modulus.": {
        "stiffness_factor": lambda d: d.stiffness_factor * (1 - d.poisson_ratio**2),
        "flat_force": lambda d: d.flat_force * (1 - d.poisson_ratio**2),
    },
    "That is the valley, not the peak. The paper's max and min refer to the deflection, not to the force.": instead(
        peak_deflection="valley_deflection", peak_force="valley_force"
    ),
    "The paper prints a cube root here by mistake. It is a square root.": {
        "peak_deflection": lambda d: d.cone_height - math.cbrt(3 * d.cone_height**2 - 6 * d.thickness**2) / 3
    },
    "The support ratio is inverted. A shorter lever arm needs a greater force for the same moment.": {
        "support_ratio": lambda d: 1 / d.support_ratio,
        "clamp_force": lambda d: d.clamp_force / d.support_ratio**2,
    },
    "The efficiency is missing.": divided_by(clamp_force="clamp_efficiency"),
    "The diameter ratio is missing. The stress at the outer edge is divided by it.": times(
        flat_stress_iii="diameter_ratio"
    ),
    "That is only the additional deflection. The release starts from the flat position.": {
        "released_deflection": lambda d: d.released_deflection - d.cone_height
    },
    "That is the stress range. The paper subtracts only 4/7 of the minimum stress.": {
        "dynamic_stress": lambda d: d.released_stress_iii - d.flat_stress_iii
    },
}

_POSITIONS = {"peak": "at the peak force", "flat": "in the flat position", "valley": "at the valley force"}
_POSITIONS |= {"released": "with the clutch released"}
_EXTREMES = {"minimum_stress": "minimum stress", "maximum_stress": "maximum stress"}
_EXTREMES |= {"allowed_range": "allowed stress range"}
_WORDING = {
    **{
        f"{position}_stress_{corner.lower()}": f"the stress at corner {corner} {words} (compression is negative)"
        for position, words in _POSITIONS.items()
        for corner in (("II", "III") if position == "released" else ("I", "II", "III", "IV"))
    },
    **{
        f"{state}_{extreme}_{corner.lower()}": f"the {words} at corner {corner} over the stroke, with {state} linings"
        for state in ("new", "worn")
        for extreme, words in _EXTREMES.items()
        for corner in ("II", "III")
    },
    "height_ratio": "the ratio of the cone height to the thickness",
    "peak_deflection": "the deflection at which the ring's force has its peak",
    "valley_deflection": "the deflection at which the ring's force has its valley",
    "flat_force": "the force that presses the ring flat",
    "clamp_force": "the clamp force with new linings, when the ring is flat",
    "released_deflection": "the ring's deflection with the clutch released",
    "dynamic_stress": "the dynamic stress at corner III, between the flat and the released position",
    "static_to_dynamic_ratio": "the ratio of the stress at corner III at the valley force to the dynamic stress",
    "worn_deflection": "the ring's deflection with worn linings",
    "bearing_ratio": "the ratio of the force at the bearing to the ring's force",
    "stroke_factor": "the factor of the cubic equation for the released deflection",
    "lightest_stroke_end": "the released deflection at which the ring's force is least, from new to worn linings",
    "released_force": "the ring's force with new linings and the clutch released",
    "vertex_deflection_ii": "the deflection at which the stress at corner II has its minimum",
    "vertex_deflection_iii": "the deflection at which the stress at corner III has its maximum",
    "range_utilisation": "the greatest ratio of a stress range to its allowed value",
}

BRIEF = Brief(
    story="A supplier offers this diaphragm spring for a car clutch. Check it by the method of the paper. "
    r"The numbers are synthetic, and your own. Do not round $\delta$ or $\ln\delta$ when you calculate $K_1$.",
    design="Choose `thickness`, `cone_angle`, `outer_diameter` and `release_travel`. The supports are fixed. From "
    "new to worn linings, the clamp force must stay between the required and the allowed value. Your customer also "
    "limits the plate lift, the release force, and the overhang of the ring beyond the fulcrum ring. With the given "
    "fingers, the stresses must satisfy both the paper's limits and those for DIN 2093 springs.",
    checks=DESIGN_CHECKS,
    search={
        "thickness": (2.1, 2.54, 0.04),
        "cone_angle": (7.6, 9.6, 0.4),
        "outer_diameter": (180, 212, 4),
        "release_travel": (4.2, 7.2, 0.3),
    },
    demands={
        "required_plate_lift allowed_plate_lift": [[0.9, 1.2], [1, 1.3], [1.1, 1.4], [1.2, 1.5]],
        "allowed_release_force": {"from": 2000, "to": 2100, "step": 50},
        "allowed_overhang": [12, 13, 14],
        "finger_share": [0.55, 0.6, 0.65, 0.7],
    },
    mistakes=listed(_MISTAKES),
    wording=_WORDING,
    sketches=[Sketch("clutch"), Sketch("ring", "thickness", panel=1)],
    format_1=DesignRules(
        ["static_stress", "dynamic_stress", "enough_clamp_force", "limited_clamp_force"], ["thickness", "cone_angle"]
    ),
)
