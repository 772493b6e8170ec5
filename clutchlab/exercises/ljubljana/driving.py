"""A design's launch, simulated in time."""

import numpy as np

from clutchlab.elements.vehicle import binder_goljar_drive
from clutchlab.errors import InputError
from clutchlab.exercises.ljubljana.catalogue import engine_curve
from clutchlab.simulation.launch import Driveline, Driver, Launch, simulate
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import size

__all__ = ["drive", "drive_as_binder_goljar"]

STALL_RPM = 500
_THROTTLE_TIME = 0.5
_OVERRUN = 0.1


def drive(
    design: Design,
    *,
    throttle: float | str = 100,
    bite: float | str = 85,
    pedal_time: float | str = 1,
    tolerance: float = 1e-6,
) -> Launch:
    """A launch on the design's slope. `throttle` is in per cent, and `bite` in per cent of the engine's peak torque.

    Assumed: below its curve the engine's torque falls in a line to a half at 500 rpm, where it stalls; the fuel is cut
    just above its curve; the throttle takes half a second to open; until lock-up the driver eases it as the engine
    runs above the launch speed, and shuts it at 10 % above.
    """
    speeds, torques, _ = engine_curve(design)
    if design.launch_speed <= STALL_RPM:
        raise InputError(f"The launch speed must be above {STALL_RPM} rpm, where the engine stalls.")
    opening = to_number(throttle, "%", "throttle")
    if not 0 <= opening <= 100:
        raise InputError("throttle must lie between 0 % and 100 %.")
    known = np.array([min(STALL_RPM, speeds[0] / 2), *speeds, 1.03 * speeds[-1]]) * size("rpm")
    full = np.array([torques[0] / 2, *torques, 0])
    arm = design.si("tyre_radius") / design.overall_ratio
    line = Driveline(
        engine_inertia=design.engine_inertia,
        car_inertia=design.car_inertia,
        full_torque=lambda speed: float(np.interp(speed, known, full)),
        capacity=design.worn_torque,
        load=(design.rolling_resistance + design.grade_resistance) * arm,
        drag=design.air_resistance * arm / design.si("launch_speed") ** 2,
        efficiency=design.driveline_efficiency,
        stall_speed=STALL_RPM * size("rpm"),
    )
    driver = Driver(
        engine_speed=design.si("launch_speed"),
        bite=to_number(bite, "%", "bite") / 100 * design.engine_torque,
        pedal_time=to_number(pedal_time, "s", "pedal_time"),
        throttle=opening / 100,
        throttle_time=_THROTTLE_TIME,
        overrun=_OVERRUN,
    )
    return simulate(line, driver, time_limit=30, tolerance=tolerance)


def drive_as_binder_goljar(design: Design) -> Launch:
    """The simulation under that formula's assumptions: peak torque at once, its own load and efficiency, no air."""
    torque = design.engine_torque
    line = Driveline(
        engine_inertia=design.engine_inertia,
        car_inertia=design.car_inertia,
        full_torque=lambda _: torque,
        capacity=torque,
        load=design.wheel_load / design.overall_ratio,
        efficiency=binder_goljar_drive(1, 1),
    )
    return simulate(line, Driver(engine_speed=design.si("launch_speed"), bite=torque), time_limit=600)
