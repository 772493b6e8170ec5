"""Homework of the thickness study."""

import math

from clutchlab.assessment import Brief
from clutchlab.assessment.brief import DesignRules
from clutchlab.exercises.almen_laszlo.worksheet import sheet as sheet
from clutchlab.exercises.mistakes import DIAMETER_FOR_RADIUS, Gives, divided_by, instead, listed, times

_MISTAKES: dict[str, Gives] = {
    DIAMETER_FOR_RADIUS: times(cone_height=2, stiffness_factor=4),
    "The angle is in degrees, but it was taken as radians. Look at your calculator's mode.": {
        "cone_height": lambda d: (d.outer_diameter - d.inner_diameter) / 2 * math.tan(d.cone_angle)
    },
    "Poisson's ratio is missing: the formula takes the modulus of a plate.": {
        "stiffness_factor": lambda d: d.stiffness_factor * (1 - d.poisson_ratio**2),
        "flat_force": lambda d: d.flat_force * (1 - d.poisson_ratio**2),
    },
    "That is the valley, not the peak. The paper's max and min name the deflections, not the forces.": instead(
        peak_deflection="valley_deflection", peak_force="valley_force"
    ),
    "The paper prints a cube root here by mistake. It is a square root.": {
        "peak_deflection": lambda d: d.cone_height - math.cbrt(3 * d.cone_height**2 - 6 * d.thickness**2) / 3
    },
    "The lever is inverted. Closer supports need more force for the same moment.": {
        "support_ratio": lambda d: 1 / d.support_ratio,
        "clamp_force": lambda d: d.clamp_force / d.support_ratio**2,
    },
    "The efficiency is missing.": divided_by(clamp_force="clamp_efficiency"),
    "The diameter ratio is missing. The stress at the rim is divided by it.": times(flat_stress_iii="diameter_ratio"),
    "That is only the extra deflection. The release starts from the flat spring.": {
        "released_deflection": lambda d: d.released_deflection - d.cone_height
    },
    "That is the plain stress range. The paper takes off only a share of the lower stress.": {
        "dynamic_stress": lambda d: d.released_stress_iii - d.flat_stress_iii
    },
}

BRIEF = Brief(
    story="A supplier offers this diaphragm spring for a car clutch. Check it by the method of the paper. "
    r"The numbers are synthetic, and your own. Keep every digit of $\delta$ and $\ln\delta$ when you work out $K_1$.",
    design="Choose `thickness` and `cone_angle` so that the clamp force stays between the required and the allowed "
    "force over the whole lining wear, and both stress checks pass.",
    checks=["static_stress", "dynamic_stress", "enough_clamp_force", "limited_clamp_force"],
    search={"thickness": (1.8, 2.8, 0.02), "cone_angle": (7, 14, 0.1)},
    mistakes=listed(_MISTAKES),
    format_1=DesignRules(
        ["static_stress", "dynamic_stress", "enough_clamp_force", "limited_clamp_force"], ["thickness", "cone_angle"]
    ),
)
