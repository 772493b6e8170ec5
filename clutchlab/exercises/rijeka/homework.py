"""Homework of the truck clutch."""

import math

from clutchlab.assessment import Brief
from clutchlab.assessment.brief import DesignRules, Sketch
from clutchlab.elements import slip_heating
from clutchlab.exercises.mistakes import (
    DIAMETER_FOR_RADIUS,
    PER_SECOND,
    RPM_FOR_RAD_S,
    Gives,
    divided_by,
    following,
    listed,
    new_lining,
    times,
)
from clutchlab.exercises.rijeka.worksheet import PLATE_AND_SPRING_CHECKS
from clutchlab.exercises.rijeka.worksheet import sheet as sheet
from clutchlab.worksheet import Design


def _lost_one_minus(d: Design) -> float:
    return -d.reference_engagement_rate / math.log(d.temperature_rise / (d.allowed_temperature - d.ambient_temperature))


def _other_plate_rule(d: Design) -> float:
    """The rise by the rule that does not apply at this Fourier number."""
    is_thick = d.fourier_number <= slip_heating.THICK_PLATE
    return d.thick_plate_temperature_rise * (slip_heating.finite_plate_factor(d.fourier_number) if is_thick else 1)


def _splines_subtracted(d: Design) -> float:
    return math.pi * d.spline_minor_diameter**4 / (8 * d.spline_major_diameter) - d.torsion_modulus


_MISTAKES: dict[str, Gives] = {
    "The grade is in per cent, but it was taken as degrees.": following(
        lambda d: d.assuming(slope_angle=d.grade), "tractive_force", "working_torque"
    ),
    DIAMETER_FOR_RADIUS: times(working_torque=2, flank_pressure=2, spring_flat_force=4, required_clamp_force=1 / 2),
    "The gear ratio is inverted. The clutch turns faster than the wheels, so its torque and inertia are smaller.": {
        "working_torque": lambda d: d.working_torque * d.total_ratio**2,
        "reduced_inertia": lambda d: d.reduced_inertia * d.total_ratio**4,
    },
    "The driveline's losses are included. That is sound, but the thesis's method leaves them out here.": divided_by(
        working_torque="driveline_efficiency"
    ),
    "Divide the inertia by the square of the gear ratio, because kinetic energy depends on the speed squared.": times(
        reduced_inertia="total_ratio"
    ),
    "That is the inertia from the truck's mass. It is sound, but the thesis uses the wheel acceleration.": {
        "reduced_inertia": lambda d: d.gross_mass * (d.si("tyre_radius") / d.total_ratio) ** 2
    },
    RPM_FOR_RAD_S: following(lambda d: d.assuming(angular_speed=d.engine_speed), "slip_time", "temperature_rise"),
    "Only the accelerating torque speeds the truck up. The working torque just holds it on the hill.": {
        "slip_time": lambda d: d.slip_time * d.acceleration_torque / (d.acceleration_torque + d.working_torque)
    },
    "That is the diffusivity of steel. The plate is cast iron.": {"thermal_diffusivity": lambda d: 14.5},
    "The driven plates are counted instead of the friction pairs. Each plate has two faces.": following(
        lambda d: d.changed(friction_pairs=d.disc_count), "effective_pairs", "required_clamp_force"
    ),
    "Friction in the guides is missing: each pair gets less force than the one before.": following(
        lambda d: d.changed(guide_friction=0), "effective_pairs", "temperature_rise", "required_clamp_force"
    ),
    "Look at your Fourier number. The fitted curve applies above 0.65, and only there.": {
        "temperature_rise": _other_plate_rule
    },
    "The “1 −” is missing inside the logarithm, as in the thesis.": {"allowed_engagement_rate": _lost_one_minus},
    PER_SECOND: times(allowed_engagement_rate=1 / 3600),
    "The whole plate is cooled. Only half of it belongs to one friction pair.": times(allowed_engagement_rate=1 / 2),
    "The working torque is used. The spline carries the clutch torque.": times(flank_pressure=1 / 2),
    "The splines are subtracted, as in the thesis. They add material to the core.": {
        "torsion_modulus": _splines_subtracted
    },
    "That is the force of a 4 mm spring, as in the thesis. Use your own spring's thickness.": following(
        lambda d: d.changed(spring_thickness=4), "spring_flat_force"
    ),
    "That is for uniform pressure. The method assumes uniform wear.": following(new_lining, "required_clamp_force"),
}

_WORDING = {
    "tyre_load": "the mass that one tyre carries",
    "tractive_force": "the tractive force that holds the truck's speed on the grade",
    "working_torque": "the working torque at the clutch, without the driveline's losses",
    "torque_reserve": "the ratio of the engine's torque to the working torque",
    "reduced_inertia": "the truck's moment of inertia, found from the wheel acceleration and reduced to the clutch",
    "slip_time": "the time for which the clutch slips in one launch",
    "thermal_diffusivity": "the thermal diffusivity of the plate",
    "limit_thickness": "the limit thickness of a plate that counts as thick",
    "disc_count": "the number of driven plates",
    "effective_pairs": "the effective number of friction pairs, allowing for friction in the guides",
    "required_pair_area": "the required area of one friction pair",
    "pair_area": "the area of one friction pair",
    "area_reserve": "the ratio of the effective to the minimum friction area",
    "fourier_number": "the plate's Fourier number",
    "temperature_rise": "the temperature rise of the friction face in one launch",
    "allowed_engagement_rate": "the allowed number of launches an hour",
    "flank_pressure": "the pressure on the flanks of the splines under the clutch torque",
    "shaft_shear": "the shear stress in the shaft",
    "torsion_modulus": "the polar section modulus of the splined shaft",
    "spring_flat_force": "the force that presses the spring flat, taking it as a disc without slots",
    "required_clamp_force": "the clamp force that the clutch torque needs, with uniform wear",
    "half_plate_fourier_number": "the Fourier number of half the intermediate plate",
    "slab_rise": "the temperature rise of half the plate, if it received the full heat flux",
    "half_plate_temperature_rise": "the temperature rise of the intermediate plate",
    "half_plate_engagement_rate": "the allowed number of launches an hour, with both faces of the plate heated",
    "ring_stress": "the magnitude of the stress at point OM of the flat ring",
    "largest_clamp_force": "the clamp force at which a run-in lining reaches its allowed pressure",
    "pack_torque": "the friction torque at which a run-in lining reaches its allowed pressure",
    "guided_pairs": "the lower estimate of the effective number of friction pairs",
    "guided_engagement_rate": "the allowed number of launches an hour, with the guides at their real radii",
    "worn_deflection": "the ring's deflection with worn linings",
    "bearing_diameter": "the assumed diameter of the release bearing's contact circle",
    "released_deflection": "the ring's deflection with the clutch released",
}

BRIEF = Brief(
    story="A transport company wants this clutch for a new truck. Check it by the method of the thesis, without "
    "its mistakes. The numbers are synthetic, and your own.",
    design="Choose the lining, the plate and the spring so that they pass the second opinion. The "
    "company has requirements of its own. The service factor must lie between `least_service_factor` and "
    "`highest_service_factor`, the release force may be at most `allowed_release_force`, and the flywheel has "
    "`extra_room` beyond `allowed_outer_diameter`. The greased splines have your `spline_friction`. Start with your "
    "own `plate_thickness`, and scale the spring's force with the cube of its thickness. If a fatigue check fails, "
    "lower `support_ratio` to about 1.5, and find the spring's thickness again.",
    checks=PLATE_AND_SPRING_CHECKS,
    search={
        "lining_outer_diameter": (380, 380, 10),
        "lining_inner_diameter": (250, 250, 10),
        "plate_thickness": (8, 10, 2),
        "spring_outer_diameter": (380, 380, 10),
        "spring_cone_height": (19, 25, 2),
        "ring_ratio": (1.4, 1.4, 0.05),
        "spring_thickness": (4, 5.6, 0.05),
        "support_ratio": (1.4, 2.2, 0.2),
    },
    demands={
        "least_service_factor highest_service_factor": [[1.2, 1.3], [1.25, 1.35], [1.3, 1.4], [1.35, 1.45]],
        "allowed_release_force": [8000, 8500, 9000],
        "extra_room": [60, 70, 80],
        "spline_friction": [0.08, 0.1],
    },
    mistakes=listed(_MISTAKES),
    wording=_WORDING,
    sketches=[Sketch("clutch"), Sketch("truck_forces", "grade"), Sketch("spline_section", "spline_width")],
    paper_values={"plate_conductivity": (50, 52, 54, 56)},
    format_1=DesignRules(
        ["plate_thickness", "friction_area", "engagement_rate", "housing_room", "ring_clamp_force", "ring_stress"],
        ["lining_outer_diameter", "plate_thickness", "spring_thickness"],
    ),
)
