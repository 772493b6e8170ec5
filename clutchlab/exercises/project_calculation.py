"""Our own calculation of a student's clutch, by the method that notebook 6 states. It uses none of their formulas."""
# ruff: noqa: SIM300 (a check reads demand <= limit)

from functools import cache

import sympy as sp

from clutchlab.elements import cone, friction, heat, plate_pack, wet_clutch
from clutchlab.worksheet import Worksheet

KINDS = ("dry", "wet", "cone")
# Each entry is the label, the symbol and the unit.
DUTY = {
    "drive_torque": ("Torque of the drive", "T_e", "N*m"),
    "service_factor": ("Required service factor", "S", ""),
    "largest_torque": ("Largest clutch torque that the shafts allow", "T_{max}", "N*m"),
    "load_torque": ("Load torque", "T_L", "N*m"),
    "inertia": ("Reduced inertia of the load", "J", "kg*m^2"),
    "speed": ("Speed of the drive during engagement", r"\omega", "rpm"),
    "engagement_rate": ("Engagement rate", "f", "1/h"),
    "largest_diameter": ("Largest outer diameter of the lining", "D_{max}", "mm"),
    "smallest_bore": ("Smallest inner diameter of the lining", "d_{min}", "mm"),
    "largest_length": ("Largest length", "L_{max}", "mm"),
    "largest_force": ("Largest clamp force", "F_{max}", "N"),
    "oil_flow": ("Flow of cooling oil", r"\dot V", "cm^3/s"),
    "largest_drag": ("Largest drag torque", "T_{d,max}", "N*m"),
}
# Each entry is the column of the catalogue, the symbol and the unit.
LINING = {
    "least_friction": ("least_friction", r"\mu", ""),
    "most_friction": ("most_friction", r"\mu_{max}", ""),
    "guide_friction": ("guide_friction", r"\mu_g", ""),
    "allowable_pressure": ("pressure_MPa", "p_{al}", "MPa"),
    "allowable_speed": ("sliding_speed_m_s", "v_{al}", "m/s"),
    "allowable_work": ("specific_work_J_mm2", "w_{al}", "J/mm^2"),
    "allowable_flux": ("specific_power_W_mm2", "q_{al}", "W/mm^2"),
}
_SHAPES = {
    "dry": {"diameter_ratio": (0.5, 0.85), "pairs": (2, 4), "metal_thickness": (4, 15)},
    "wet": {"diameter_ratio": (0.6, 0.9), "pairs": (2, 24), "metal_thickness": (0.5, 3)},
    "cone": {"diameter_ratio": (0.7, 0.95), "cone_angle": (8, 45), "metal_thickness": (4, 15)},
}


def chosen(kind: str) -> list[str]:
    """The inputs that the designer chooses."""
    return [
        "outer_diameter",
        "inner_diameter",
        "clamp_force",
        "metal_thickness",
        "cone_angle" if kind == "cone" else "pairs",
    ]


@cache
def calculation(kind: str) -> Worksheet:
    """The duty, the lining and the dimensions have no meaningful defaults: every use sets them all."""
    sheet = Worksheet(f"{kind}-clutch", "Our calculation", "the method of notebook 6")
    given, result, check = sheet.given, sheet.result, sheet.check
    T_e, S, T_max, T_L, J, omega, f, D_max, d_min, L_max, F_max, flow, drag_max = (
        given(name, symbol, 1, unit, label=label, at_least=0) for name, (label, symbol, unit) in DUTY.items()
    )
    mu, mu_max, mu_g, p_al, v_al, w_al, q_al = (
        given(name, symbol, 1, unit) for name, (_, symbol, unit) in LINING.items()
    )
    D = given("outer_diameter", "D", 2, "mm")
    d = given("inner_diameter", "d", 1, "mm", below=D)
    F = given("clamp_force", "F", 1, "N")
    t = given("metal_thickness", "t", 1, "mm")
    result("diameter_ratio", "x_d", d / D)
    r_m = result("friction_radius", "r_m", friction.mean_radius(D / 2, d / 2), "mm")
    ring = friction.annulus_area(D / 2, d / 2)

    if kind == "cone":
        beta = given("cone_angle", r"\beta", 30, "deg", below=90)
        torque, area, length = cone.torque(F, mu, r_m, beta), ring / sp.sin(beta), (D - d) / (2 * sp.tan(beta)) + t
        check("release", mu_max <= sp.tan(beta), "No self-locking")
        sheet.goal("release_as_angles", sp.atan(mu_max) <= beta)
    else:
        z = given("pairs", "z", 2, whole=True)
        kappa = result("force_ratio", r"\kappa", plate_pack.force_ratio(mu, mu_g))
        z_e = result("effective_pairs", "z_e", plate_pack.effective_pairs(kappa, z))
        torque, area = friction.friction_torque(F, mu, r_m, z_e), z * ring
        length = z * (t + given("lining_and_gap", "t_l", 1.5 if kind == "wet" else 4, "mm"))
        sheet.fit("even_pairs", z <= 2 * sp.floor(z / 2), "Each driven plate has two faces, so pairs must be even.")
    sheet.fit_ranges(f"a {kind} clutch", _SHAPES[kind])

    T = result("clutch_torque", "T", torque, "N*m")
    A = result("total_friction_area", "A", area, "mm^2")
    t_s = result("slip_time", "t_s", J * omega / (T_e - T_L), "s")
    W = result("friction_work", "W", T_e * omega * t_s / 2, "kJ")
    m = result("heated_mass", "m", given("density", r"\rho", 7850, "kg/m^3") * A * t, "kg")
    rise = heat.temperature_rise(W, 1, m, given("specific_heat", "c", 465, "J/(kg*K)"))
    if kind == "wet":
        oil = given("oil_density", r"\rho_o", 870, "kg/m^3"), given("oil_specific_heat", "c_o", 2000, "J/(kg*K)")
        cooling = wet_clutch.cooling_power(flow, *oil, given("oil_rise", r"\Delta\vartheta_o", 30, "K"))
        film = given("viscosity", r"\eta_o", 0.01, "Pa*s"), given("idle_speed", r"\omega_0", 800, "rpm")
        drag = wet_clutch.drag_torque(*film, given("gap", "h", 0.25, "mm"), D / 2, d / 2, z)
        check("drag", drag <= drag_max, "Drag torque")
    else:
        air = given("heat_transfer", r"\alpha_h", 100, "W/(m^2*K)") * given("air_rise", r"\Delta\vartheta_a", 100, "K")
        cooling = air * sp.pi * D**2 / 2

    check("torque", S * T_e <= T, "Enough torque")
    check("overload", T <= T_max, "Protection of the shafts")
    check("force", F <= F_max, "Clamp force")
    check("pressure", friction.uniform_wear_pressure(F, D / 2, d / 2) <= p_al, "Maximum contact pressure")
    check("sliding", friction.sliding_speed(omega, D / 2) <= v_al, "Sliding speed")
    check("work", W / A <= w_al, "Specific friction work")
    check("flux", T_e * omega / A <= q_al, "Heat flux")
    check("temperature", rise <= given("allowable_rise", r"\Delta\vartheta_{al}", 80, "K"), "Temperature rise")
    check("cooling", W * f <= cooling, "Cooling", unit="W")
    check("diameter", D <= D_max, "Outer diameter")
    check("bore", d_min <= d, "Inner diameter")
    check("length", length <= L_max, "Length")
    return sheet
