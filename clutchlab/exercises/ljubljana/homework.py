"""Homework of the single-plate lab."""

from clutchlab.assessment import Brief
from clutchlab.assessment.brief import DesignRules, Sketch
from clutchlab.exercises.ljubljana.worksheet import DESIGN_CHECKS
from clutchlab.exercises.ljubljana.worksheet import sheet as sheet
from clutchlab.exercises.mistakes import (
    DIAMETER_FOR_RADIUS,
    RPM_FOR_RAD_S,
    RPM_PER_RAD_S,
    Gives,
    instead,
    listed,
    times,
)

_MISTAKES: dict[str, Gives] = {
    "That is uniform pressure, as on a new lining. A run-in lining has uniform wear.": {
        "worn_torque": lambda d: d.new_torque,
        "worn_peak_pressure": lambda d: d.new_pressure,
        "allowed_engine_torque": lambda d: d.new_torque / d.service_factor,
    },
    "That is uniform wear, as on a run-in lining. A new lining has uniform pressure.": instead(
        new_torque="worn_torque"
    ),
    "You counted plates, not friction faces. One plate rubs on both of its sides.": times(
        new_torque=1 / 2, worn_torque=1 / 2, allowed_engine_torque=1 / 2
    ),
    "The clamp force is not shared among the faces. Each of them carries all of it.": times(worn_peak_pressure=1 / 2),
    DIAMETER_FOR_RADIUS: times(
        new_torque=2, worn_torque=2, worn_peak_pressure=1 / 4, outer_sliding_speed=2, plate_mass=1 / 4
    ),
    RPM_FOR_RAD_S: times(outer_sliding_speed=RPM_PER_RAD_S, launch_road_speed=RPM_PER_RAD_S),
    "The constant 5.6 expects the speed in hundreds of rpm, not in rad/s.": times(friction_work=1 / RPM_PER_RAD_S**2),
    "That is at the speed of peak torque. The launch is at a share of that speed.": {
        "launch_road_speed": lambda d: d.launch_road_speed / d.launch_speed_ratio,
        "friction_work": lambda d: d.friction_work / d.launch_speed_ratio**2,
    },
    "That is at the launch speed. The handout takes this one at the speed of peak torque.": instead(
        outer_sliding_speed="launch_sliding_speed"
    ),
    "The lever is inverted. The bearing has the long arm, so the plate has the larger force.": {
        "lever_ratio": lambda d: 1 / d.lever_ratio
    },
    "The service factor is on the wrong side. The engine's torque must be less than the clutch's.": {
        "allowed_engine_torque": lambda d: d.worn_torque * d.service_factor
    },
    "The efficiency is missing. Losses make the load at the clutch larger.": times(load_torque="driveline_efficiency"),
    "The axle ratio is missing. The overall ratio is the gear's times the axle's.": times(
        load_torque="axle_ratio", launch_road_speed="axle_ratio"
    ),
    "That is only the temperature rise. Add the initial temperature.": {
        "final_temperature": lambda d: d.final_temperature - d.initial_temperature
    },
    "The plate takes only its share of the heat. The flywheel takes the rest.": {
        "final_temperature": lambda d: d.changed(plate_heat_share=1).final_temperature,
        "allowed_slip_time": lambda d: d.allowed_slip_time * d.plate_heat_share,
    },
}

_WORDING = {
    **{
        f"stress_{point.lower()}": f"the stress at point {point} with the clutch released (compression is negative)"
        for point in ("OM", "I", "II", "III")
    },
    "flat_force": "the force that presses the ring flat",
    "support_ratio": "the ratio of the force on the pressure plate to the ring's force",
    "bearing_ratio": "the ratio of the force at the bearing to the ring's force",
    "lever_ratio": "the ratio of the force on the pressure plate to the force at the bearing",
    "new_deflection": "the ring's deflection with new linings",
    "worn_deflection": "the ring's deflection with worn linings",
    "released_deflection": "the ring's deflection with the clutch released",
    "finger_bending": "the bearing travel that is lost to the bending of the fingers",
    "new_pressure": "the pressure on a new lining, where it is uniform",
    "new_torque": "the friction torque of new linings, with uniform pressure",
    "worn_peak_pressure": "the maximum pressure on a run-in lining, with uniform wear",
    "worn_torque": "the friction torque of run-in linings, with uniform wear",
    "allowed_engine_torque": "the engine torque that the service factor allows, with uniform wear",
    "low_friction_torque": "the friction torque at the lowest friction coefficient, with uniform wear",
    "high_friction_torque": "the friction torque at the highest friction coefficient, with uniform wear",
    "inner_sliding_speed": "the sliding speed at the lining's inner edge, at the speed of peak torque",
    "outer_sliding_speed": "the sliding speed at the lining's outer edge, at the speed of peak torque",
    "largest_clamp_force": "the clamp force at which a run-in lining reaches its allowed pressure",
    "largest_torque": "the friction torque at which a run-in lining reaches its allowed pressure",
    "best_inner_radius": "the inner radius that gives the most torque at the allowed pressure",
    "launch_speed": "the engine's speed during the launch",
    "launch_road_speed": "the car's speed at the end of the launch",
    "load_torque": "the torque that the driving resistances put on the clutch at the end of the launch",
    "friction_work": "the friction work of one launch on the slope, by Binder and Goljar's equation with its fixed "
    "efficiency of 95 per cent",
    "steepest_slope": "the steepest slope on which the car can start",
    "plate_mass": "the mass of the pressure plate, taken as a ring with the lining's radii",
    "final_temperature": "the temperature of the pressure plate after one launch",
    "allowed_slip_time": "the time for which the clutch may slip at the engine's full power",
    "hill_launches": "the number of launches on this slope that wear the linings out",
    "lining_life": "the life of the linings on level roads",
    "car_inertia": "the car's moment of inertia, reduced to the clutch",
}

BRIEF = Brief(
    story="A small car with a single-plate clutch must start on a hill. Check it by the method of the handout. "
    "The friction work is that of Binder and Goljar's equation (2), with its fixed efficiency of 0.95. "
    "The numbers are synthetic, and your own.",
    design="Choose `lining_outer_radius`, `lining_inner_radius`, `clamp_force` and `gear_ratio`. The pressure, the "
    "sliding speed at a launch, the temperature and the specific friction work must stay within their limits, and "
    "the lining must reach the required life. Its maximum pressure must also stay within the 1 MPa of notebook 1. "
    "Its inner radius must be 0.45 to 0.8 of the outer, and must clear your `hub_radius`. The service factor "
    "must reach the required one and stay under the highest; to keep the pedal light, your customer lets it exceed "
    "the required one by no more than `service_factor_span`. A higher gear ratio makes less heat; it may lie "
    "between 3 and `highest_gear_ratio`. The spring is designed afterwards, and is not part of this question.",
    checks=DESIGN_CHECKS,
    search={
        "lining_outer_radius": (70, 86, 2),
        "lining_inner_radius": (40, 60, 2),
        "clamp_force": (1600, 4400, 100),
        "gear_ratio": (3.9, 4.1, 0.2),
    },
    demands={"hub_radius": {"from": 40, "to": 46, "step": 1}, "service_factor_span": [0.06, 0.07, 0.08, 0.09, 0.1]},
    mistakes=listed(_MISTAKES),
    wording=_WORDING,
    sketches=[
        Sketch("clutch"),
        Sketch("parts", "lining_outer_radius", panel=2),
        Sketch("parts", "cone_height", panel=1),
        Sketch("car", "slope_angle"),
    ],
    format_1=DesignRules(
        [
            "torque_capacity",
            "not_too_strong",
            "lining_pressure",
            "sliding_speed",
            "temperature",
            "long_life",
            "narrow_enough",
        ],
        ["lining_outer_radius", "lining_inner_radius", "clamp_force"],
    ),
)
