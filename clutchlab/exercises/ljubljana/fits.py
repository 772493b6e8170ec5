"""What the parts of a single-plate clutch must satisfy to be built at all, whatever the checks say."""

import sympy as sp

from clutchlab.worksheet import Worksheet

# Assumed, and wide: from a microcar to a light truck. Each range is in the unit of its quantity.
_RANGES = {
    "outer_diameter": (80, 450),
    "diameter_ratio": (1.1, 2.5),
    "thickness": (0.8, 7),
    "cone_height": (0.5, 15),
    "elastic_modulus": (180_000, 220_000),
    "poisson_ratio": (0.25, 0.35),
    "bearing_diameter": (15, 150),
    "lever_ratio": (1.5, 10),
    "finger_count": (6, 40),
    "finger_root_width": (3, 60),
    "finger_tip_width": (1, 30),
    "finger_correction": (0.3, 5),
    "installed_travel": (0.1, 15),
    "pivot_friction": (0, 30),
    "disc_thickness": (3, 16),
    "lining_thickness": (1, 7),
    "rivet_depth": (0.1, 4),
    "plate_lift": (0.3, 4),
    "spring_yield_strength": (800, 2200),
    "spring_fatigue_safety": (1, 5),
    "lining_outer_radius": (40, 225),
    "lining_inner_radius": (20, 180),
    "lining_friction": (0.1, 0.7),
    "clamp_force": (300, 40_000),
    "friction_pairs": (2, 8),
    "engine_torque": (10, 1500),
    "service_factor": (1, 4),
    "highest_service_factor": (1, 4),
    "allowed_lining_pressure": (0.1, 10),
    "peak_torque_speed": (1000, 10_000),
    "vehicle_mass": (300, 12_000),
    "axle_ratio": (2, 8),
    "gear_ratio": (0.5, 8),
    "frontal_area": (1, 10),
    "drag_coefficient": (0, 1.2),
    "driveline_efficiency": (0.6, 1),
    "rolling_coefficient": (0, 0.3),
    "tyre_radius": (180, 600),
    "air_density": (0, 1.6),
    "slope_angle": (-45, 45),
    "launch_speed": (500, 10_000),
    "allowed_sliding_speed": (5, 80),
    "plate_thickness": (4, 60),
    "plate_density": (2500, 9000),
    "plate_specific_heat": (350, 1000),
    "plate_heat_share": (0.1, 0.9),
    "initial_temperature": (-50, 400),
    "allowed_temperature": (100, 700),
    "flywheel_mass": (1, 80),
    "wear_rate": (5, 2000),
    "launch_distance": (0.02, 100),
    "required_life": (1000, 2_000_000),
    "peak_power_speed": (1500, 12_000),
    "engine_inertia": (0.01, 4),
    "allowed_specific_work": (0.3, 10),
    "hub_radius": (15, 150),
    "highest_gear_ratio": (2, 8),
    "service_factor_span": (0.01, 3),
}


def declare_fits(sheet: Worksheet) -> None:
    _declare_spring(sheet)
    _declare_disc_and_engine(sheet)
    sheet.fit_ranges("road vehicles", _RANGES)


def _declare_spring(sheet: Worksheet) -> None:
    rim, bore, ridge, bearing, clamp_pivot, release_pivot = (
        sheet.symbol(f"{name}_diameter")
        for name in ("outer", "inner", "ridge", "bearing", "clamp_pivot", "release_pivot")
    )
    height, count = sheet.symbol("cone_height"), sheet.symbol("finger_count")
    sheet.fit("ridge_on_spring", ridge <= rim, "The pressure plate's fulcrum ring lies beyond the rim of the spring.")
    sheet.fit(
        "pivots_on_ring",
        sp.Min(clamp_pivot, release_pivot) >= 0.9 * bore,
        "A pivot ring lies on the fingers: its diameter must be at least 0.9 of the slot roots' (an assumed limit).",
    )
    sheet.fit(
        "shallow_cone",
        4 * height <= rim - bore,
        "The cone is too steep for a diaphragm spring: its height may be half the ring's width (an assumed limit).",
    )
    sheet.fit(
        "spring_not_inverted",
        sheet.symbol("new_deflection") <= 2 * height,
        "Bolting the cover down turns the spring inside out: it is deflected by more than twice its cone height.",
    )
    for end, circle, place in (("root", bore, "their roots"), ("tip", bearing, "the release bearing")):
        sheet.fit(
            f"finger_{end}s_fit",
            count * sheet.symbol(f"finger_{end}_width") < sp.pi * circle,
            f"The fingers overlap at {place}: together they are wider than the circumference there.",
        )


def _declare_disc_and_engine(sheet: Worksheet) -> None:
    of = sheet.symbol
    sheet.fit(
        "lining_has_width",
        of("lining_inner_radius") <= 0.92 * of("lining_outer_radius"),
        "The lining is too narrow for its rivets: its inner radius may be 0.92 of the outer (an assumed limit).",
    )
    sheet.fit(
        "rivets_hold_lining",
        of("rivet_depth") <= 0.75 * of("lining_thickness"),
        "The rivets lie too deep: a quarter of the lining must remain under their heads (an assumed limit).",
    )
    sheet.fit(
        "whole_discs",
        2 * sp.ceiling(of("friction_pairs") / 2) <= of("friction_pairs"),
        "Each driven plate has two friction faces, so their number must be even.",
    )
    sheet.fit(
        "scatter_below_friction",
        of("friction_scatter") < of("lining_friction"),
        "The scatter of the friction coefficient must be less than the coefficient itself.",
    )
    sheet.fit(
        "engine_speeds_in_order",
        of("peak_torque_speed") <= of("peak_power_speed"),
        "No engine reaches its peak power at a lower speed than its peak torque.",
    )
    torque, power = of("engine_torque"), of("engine_power")
    sheet.fit(
        "power_suits_torque",
        sp.Max(torque * of("peak_torque_speed") / power, power / (torque * of("peak_power_speed"))) <= 2,
        "The engine's power must agree with its torque times its speed, within a factor of 2 (an assumed limit).",
    )
