"""All 14 checks for a million Rijeka designs, beside the same chain written out by hand in NumPy."""

import time
import tracemalloc
from types import SimpleNamespace

import numpy as np

from clutchlab.exercises.rijeka import SIMPLE_REPAIR, sheet

RANGES = {
    "gross_mass": (25000, 45000),
    "grade": (8, 18),
    "lining_outer_diameter": (240, 350),
    "plate_thickness": (6, 14),
    "spline_major_diameter": (56, 64),
    "spring_thickness": (3, 5),
}


def by_hand(x: SimpleNamespace, mass, grade, outer, plate, major, spring):
    """`x` has the fixed inputs in SI. Whatever does not vary is kept scalar, as a careful author would keep it."""
    grade, outer, plate, major, spring = grade / 100, outer / 1e3, plate / 1e3, major / 1e3, spring / 1e3
    slope, omega, minor = np.arctan(grade), x.engine_speed, x.spline_minor_diameter
    drag = x.air_density * x.drag_coefficient * x.frontal_area * (x.speed + x.headwind) ** 2 / 2
    pull = mass * 9.81 * (x.rolling_coefficient * np.cos(slope) + np.sin(slope)) + drag
    efficiency = x.gearbox_efficiency * x.propshaft_efficiency * x.differential_efficiency * x.hub_efficiency
    ratio, share = x.axle_ratio * x.gear_ratio, x.acceleration_torque_ratio
    torque = pull * (x.tyre_radius / ratio)
    inertia = x.launch_torque_share * x.engine_torque / (ratio * x.wheel_acceleration)
    slip = inertia * omega / share / torque
    capacity = x.plate_density * x.plate_specific_heat
    diffusivity, off_optimum = x.plate_conductivity / capacity, (share + 1) / (2 * share**0.5)
    heat_factor = 0.4 * x.single_engagement_factor / 1.03**2
    needed_area = off_optimum * np.sqrt(inertia * omega**3 / heat_factor * torque)
    kappa = (1 - x.pack_friction * x.guide_friction) / (1 + x.pack_friction * x.guide_friction)
    pairs = (1 - kappa**x.friction_pairs) / (1 - kappa)
    area = pairs * np.pi / 4 * (outer**2 - x.lining_inner_diameter**2)
    thick = off_optimum * np.sqrt(32 / (9 * np.pi) * inertia * omega**3 / (x.plate_conductivity * capacity) * torque)
    fourier = diffusivity * slip / plate**2
    finite = np.where(fourier > 0.65, 3 * (2 * np.pi) ** 0.5 / 8 * (fourier**1.9 + 0.15) / fourier**1.4, 1)
    heated = thick / area * finite / (x.allowed_temperature - x.ambient_temperature)
    rate = -4 * x.heat_transfer_coefficient / capacity / plate / np.log(1 - heated)
    flank = 16 * x.application_factor * x.load_sharing_factor / (x.hub_length * x.spline_count) * torque
    teeth = x.spline_width * x.spline_count * (major - minor) * (major + minor) ** 2
    shear = 32 * x.application_factor * torque * major / (np.pi * minor**4 + teeth)
    flat_force = x.spring_flat_force / x.spring_thickness**3 * spring**3
    radius = (outer + x.lining_inner_diameter) / 4
    return (
        (mass <= x.tyre_rating * x.wheel_count)
        & (4 * mass <= x.axle_rating * x.wheel_count)
        & (pull * (x.speed / efficiency) <= x.engine_power)
        & (x.engine_torque <= x.gearbox_rating and x.bearing_life >= 20000 * 3600)
        & (x.engine_torque / torque <= 3)
        & (1.2 * np.sqrt(9 * np.pi * diffusivity / 32 * slip) <= plate)
        & (needed_area <= area)
        & (x.engagement_rate <= rate)
        & ((16 / (np.pi * x.allowed_shaft_shear) * torque) ** (1 / 3) <= minor)
        & (x.flank_safety * flank / (major**2 - minor**2) <= x.shaft_yield_strength)
        & (2 * x.fatigue_amplitude / shear >= 1.2)
        & (2 / (x.lining_friction * pairs) * torque / radius <= flat_force)
        & (flat_force / (np.pi / 4 * x.rivet_diameter**2 * x.allowed_rivet_stress) <= x.rivet_count)
    )


def best(work) -> float:
    times = []
    for _ in range(7):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def main() -> None:
    base, generator = sheet(**SIMPLE_REPAIR), np.random.default_rng(0)
    fixed = SimpleNamespace(**{name: base.si(name) for name in sheet.model.names.values()})
    inputs = {name: generator.uniform(*span, 1_000_000) for name, span in RANGES.items()}
    with np.errstate(all="ignore"):
        passing = base.sweep(**inputs).passes()
        assert np.array_equal(passing, by_hand(fixed, *inputs.values())) and 0.01 < passing.mean() < 0.99
        ours, theirs = best(lambda: base.sweep(**inputs).passes()), best(lambda: by_hand(fixed, *inputs.values()))
    print(f"A million designs: {1e3 * ours:.0f} ms, by hand {1e3 * theirs:.0f} ms")
    print(f"{ours / theirs:.2f} times its time (target: at most 1.5)")

    inputs = {name: generator.uniform(*span, 10_000_000) for name, span in RANGES.items()}
    tracemalloc.start()
    result = base.sweep(**inputs).passes()
    working = (tracemalloc.get_traced_memory()[1] - result.nbytes) / 1e6
    print(f"Ten million designs: {working:.0f} MB of memory besides the inputs and the answer")


if __name__ == "__main__":
    main()
