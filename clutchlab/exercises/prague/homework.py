"""Homework of the overload clutch."""

import math

from clutchlab.assessment import Brief
from clutchlab.assessment.brief import DesignRules, Sketch
from clutchlab.elements import strength
from clutchlab.exercises.mistakes import (
    DIAMETER_FOR_RADIUS,
    RPM_FOR_RAD_S,
    Gives,
    divided_by,
    following,
    instead,
    listed,
    new_lining,
    times,
)
from clutchlab.exercises.prague.worksheet import DESIGN_CHECKS
from clutchlab.exercises.prague.worksheet import sheet as sheet

_MISTAKES: dict[str, Gives] = {
    RPM_FOR_RAD_S: {"low_speed_power": lambda d: d.slip_torque * d.low_speed},
    DIAMETER_FOR_RADIUS: times(
        shaft_shear=8, clamp_force=1 / 2, lining_pressure=1 / 4, spring_working_limit=4, thread_torque=2
    ),
    "That uses the section modulus for bending, not torsion.": times(shaft_shear=2),
    "That counts plates. Each driving plate has two friction faces.": times(clamp_force=2),
    "That assumes uniform pressure. Use uniform wear, for which the friction acts at the mean radius.": following(
        new_lining, "clamp_force"
    ),
    "That uses sliding friction. The clutch holds by static friction until it slips.": {
        "clamp_force": lambda d: d.clamp_force * d.static_friction / d.sliding_friction
    },
    "The faces do not share the clamp force. Each one carries all of it.": divided_by(lining_pressure="friction_pairs"),
    "The lugs carry only half the torque. The other lining drives the drum directly.": times(required_lug_width=2),
    "That is the force of the flat spring. It may be deflected only to three quarters of its cone height.": instead(
        spring_working_limit="spring_flat_force"
    ),
    "That is the thesis's printed angle, for a thread friction of 0.15. Use your own friction.": following(
        lambda d: d.changed(thread_friction=0.15), "friction_angle"
    ),
    "The flank angle is missing. The inclined flanks raise the normal force, and so the friction.": {
        "friction_angle": lambda d: math.degrees(math.atan(d.thread_friction))
    },
    "That is in radians. Give degrees, or add the unit rad.": times(friction_angle=math.pi / 180),
    "That includes the disc spring's lever ratio. It is sound, but this question asks for the "
    "thesis's law.": divided_by(release_nut_torque="relief_lever"),
    "That torque loosens the nut. To tighten it, the lead angle adds to the friction angle.": following(
        lambda d: d.assuming(lead_angle=-d.lead_angle), "thread_torque"
    ),
    "Tresca's factor 2 on the shear stress must be squared too.": {
        "stud_equivalent_stress": lambda d: math.sqrt(d.stud_tension**2 + 2 * d.stud_shear**2)
    },
    "That is von Mises's stress. The question asks for Tresca's.": {
        "stud_equivalent_stress": lambda d: strength.von_mises(d.stud_tension, d.stud_shear)
    },
    "The friction under the nut is missing.": following(lambda d: d.changed(nut_friction=0), "release_nut_torque"),
    "The ratio of the two forces is inverted. Free slip needs less torque than assembly does.": {
        "release_nut_torque": lambda d: d.assembly_nut_torque * d.spring_working_limit / d.clamp_force
    },
    "In this clutch tightening the nuts lowers the clamp force. It does not raise it.": {
        "set_slip_torque": lambda d: 2 * d.slip_torque - d.set_slip_torque
    },
    "That counts one stud. All of them relieve the disc spring.": {
        "set_slip_torque": lambda d: d.slip_torque - (d.slip_torque - d.set_slip_torque) / d.stud_count
    },
    "The correction factor has the index plus 1 in its denominator, where the index minus 1 belongs.": {
        "relief_spring_shear": lambda d: (
            d.relief_spring_shear * (d.relief_spring_index - 1) / (d.relief_spring_index + 1)
        )
    },
    "The correction factor is missing. The inside of the coil has a higher stress than a straight bar.": divided_by(
        relief_spring_shear="relief_spring_correction"
    ),
}

_WORDING = {
    "low_speed_power": "the power that the slip torque transmits at the low speed",
    "high_speed_power": "the power that the slip torque transmits at the high speed",
    "pto_contact_width": "the spline's flank area per unit of length",
    "lug_contact_width": "the lugs' flank area per unit of length",
    "largest_lining_diameter": "the largest lining diameter that the sliding speed allows",
    "clamp_force": "the clamp force that the slip torque needs, with uniform wear",
    "sliding_torque": "the torque while the clutch slips",
    "required_lug_width": "the lug width that the allowed shear stress requires",
    "spring_working_limit": "the force of the disc spring at its allowed deflection",
    "spring_flat_force": "the force that presses the disc spring flat",
    "cubic_a": "the first coefficient of the cubic equation for the installed deflection",
    "cubic_b": "the second coefficient of the cubic equation for the installed deflection",
    "stud_force": "the force in one stud when the disc spring is at its allowed deflection",
    "assembly_nut_torque": "the torque on each nut during assembly, with a lever ratio of 1",
    "friction_angle": "the friction angle of the thread, allowing for its inclined flanks",
    "thread_torque": "the torque in the thread of one stud while its nut is tightened for assembly",
    "stud_equivalent_stress": "the equivalent stress in a stud during assembly, by Tresca's criterion",
    "engaged_threads": "the number of engaged threads",
    "nut_lever": "the nut torque per unit of stud force",
    "release_nut_torque": "the torque on each nut at which the clutch slips freely, with a lever ratio of 1",
    "set_slip_torque": "the slip torque with the nuts at the given torque, and a lever ratio of 1",
    "relief_spring_shear": "the corrected shear stress in a relief spring during assembly",
    "pack_thickness": "the total thickness of the drum wall, the linings and the plates",
    "relief_spring_room": "the outer diameter of the widest relief spring that fits",
    "stress_om": "the stress at point OM at the allowed deflection (compression is negative)",
    "stress_i": "the stress at corner I at the allowed deflection (compression is negative)",
    "worn_deflection": "the disc spring's deflection with worn linings",
    "longest_slip_time": "the time for which the clutch may slip, if its mass is heated evenly",
}

BRIEF = Brief(
    story="A maker of mowers has drawn this overload clutch. Check it by the method of the thesis, with Tresca's "
    "criterion for the studs. Like the thesis, take the disc spring's lever ratio as 1, "
    "until the design question. The numbers are synthetic, and differ for each student.",
    design="Now take the disc spring as a lever, and redesign the clutch so that it can be assembled and set. Choose "
    "the linings' outer diameter, the disc spring, the studs' number and circle, and the relief springs. Your customer "
    "wants the nuts to travel between `least_setting_travel` and `most_setting_travel` from full torque to free slip, "
    "and the factory's press needs `required_stop_room` to form the stops. Check the peak lining pressure, and "
    "choose a soft disc spring that still leaves that room. Size the studs and the wire as in the design task. Last, "
    "set the travel with the number of active coils, which need not be an integer.",
    checks=DESIGN_CHECKS,
    search={
        "lining_outer_diameter": (180, 180, 5),
        "spring_thickness": (4.3, 5.2, 0.3),
        "spring_cone_height": (6, 6, 0.2),
        "stud_count": (10, 12, 2),
        "stud_circle_diameter": (148, 152, 4),
        "relief_spring_wire_diameter": (6.5, 8, 0.5),
        "relief_spring_mean_diameter": (26, 33, 1),
        "relief_spring_active_coils": (2, 4.5, 0.25),
        "relief_spring_free_length": (59, 59, 1),
    },
    demands={
        "least_setting_travel most_setting_travel": [
            [5, 5.4],
            [5.5, 5.9],
            [6, 6.5],
            [6.6, 7.1],
            [7.2, 7.7],
            [7.8, 8.4],
        ],
        "required_stop_room": [0.8, 1, 1.2, 1.4],
    },
    mistakes=listed(_MISTAKES),
    wording=_WORDING,
    sketches=[Sketch("clutch"), Sketch("wire", "relief_spring_wire_diameter")],
    format_1=DesignRules(
        [
            "stud_strength",
            "thread_contact",
            "relief_spring_shear",
            "relief_spring_solid_length",
            "coilable",
            "enough_coils",
            "enough_travel",
            "clears_stud",
            "fits_width",
            "fits_length",
            "full_release",
        ],
        [
            "stud_count",
            "stud_circle_diameter",
            "relief_spring_wire_diameter",
            "relief_spring_mean_diameter",
            "relief_spring_active_coils",
            "relief_spring_free_length",
        ],
    ),
)
