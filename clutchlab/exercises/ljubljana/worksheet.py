"""The handout's analysis of a single-plate car clutch. The defaults are its worked example, the Yugo Skala 55.

The handout gives no dimensions for the Yugo's spring, so those are assumed, to suit its clamp force.
"""

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike, NDArray

from clutchlab.elements import diaphragm, friction, heat, vehicle
from clutchlab.exercises.ljubljana.fits import declare_fits
from clutchlab.exercises.steps.disc_spring import declare_spring, declare_strength, declare_stresses, spring_of
from clutchlab.worksheet import Design, Worksheet, constant

DESIGN_CHECKS = [
    "torque_capacity", "not_too_strong", "lining_pressure", "sliding_speed", "temperature", "long_life",
    "narrow_enough", "wide_enough", "specific_work_limit", "hub_room", "gearbox_room", "real_first_gear",
    "light_pedal", "organic_pressure",
]  # fmt: skip
ASSUMED = "assumed"
DATA_SHEET = "data sheet of G-98"

sheet = Worksheet(
    "ljubljana",
    "Single-plate car clutch",
    "S. Oman, lab handout on a single-plate car clutch, Transmisije vozil, Ljubljana",
)

sheet.stage("ring", "The spring's ring")
D_e = sheet.given("outer_diameter", "D_e", 180, "mm", note=ASSUMED)
D_i = sheet.given("inner_diameter", "D_i", 138, "mm", below=D_e, note=ASSUMED)
t = sheet.given("thickness", "t", 2.06, "mm", slider=(1.7, 3.2, 0.02), note=ASSUMED)
h_0 = sheet.given("cone_height", "h_0", 3.4, "mm", slider=(2.5, 6, 0.05), note=ASSUMED)
E = sheet.given("elastic_modulus", "E", 206000, "MPa")
nu = sheet.given("poisson_ratio", r"\nu", 0.3, at_least=0, at_most=0.5, label="Poisson's ratio")
spring = declare_spring(sheet, D_e, D_i, t, h_0, E, nu)
sheet.result("flat_force", "F_h", spring.force(h_0), "N", label="Force when flat")
sheet.caution(h_0**2 <= 8 * t**2, "The force falls below zero past flat: this spring snaps through and stays there.")

sheet.stage("levers", "The spring's levers")
D_a = sheet.given("ridge_diameter", "D_a", 176, "mm", label="Fulcrum ring diameter", note=ASSUMED)
D_b = sheet.given("clamp_pivot_diameter", "D_b", 143, "mm", below=D_a, note=ASSUMED)
D_r = sheet.given("release_pivot_diameter", "D_r", 143, "mm", below=D_a, note=ASSUMED)
d_b = sheet.given("bearing_diameter", "d_b", 34, "mm", slider=(26, 70), below=D_r, note=ASSUMED)
sheet.require(d_b < D_i, "bearing_diameter must be less than inner_diameter")
k = sheet.result("support_ratio", "k", diaphragm.lever_ratio(D_e, D_i, D_a, D_b), label="Plate force over ring force")
k_b = sheet.result(
    "bearing_ratio", "k_b", diaphragm.lever_ratio(D_e, D_i, D_r, d_b), label="Bearing force over ring force"
)
sheet.result("lever_ratio", "i_f", (D_r - d_b) / (D_a - D_b), label="Plate force over bearing force")

sheet.stage("fingers", "The fingers' bending (not in the handout)")
n_f = sheet.given("finger_count", "n_f", 18, whole=True, note=ASSUMED)
b_1 = sheet.given("finger_root_width", "b_1", 15, "mm", slider=(6, 23, 0.5), note=ASSUMED)
b_2 = sheet.given("finger_tip_width", "b_2", 3.5, "mm", note=ASSUMED)
k_f = sheet.given("finger_correction", "k_f", 1, label="Measured over calculated bending")
L_f = sheet.result("finger_length", "L_f", (D_i - d_b) / 2, "mm")
taper = sheet.result("finger_taper", "q_f", b_2 / b_1)
K_f = sheet.result("finger_shape_factor", "K_f", diaphragm.finger_shape_factor(taper))
c_f = sheet.result("finger_compliance", "c_f", k_f * diaphragm.finger_compliance(L_f, b_1, t, E, n_f, K_f), "mm/kN")

sheet.stage("wear", "Clamp force, new and worn")
x_n = sheet.given("installed_travel", "x_n", 2.7, "mm", slider=(1.8, 5, 0.05), note=ASSUMED)
f_p = sheet.given("pivot_friction", "f_p", 4, "%", slider=(0, 12, 0.25), at_least=0, below=100, note=ASSUMED)
t_d = sheet.given("disc_thickness", "t_d", 7.7, "mm", label="Driven plate thickness", note=ASSUMED)
t_f = sheet.given("lining_thickness", "t_f", 3.2, "mm", note=ASSUMED)
w_1 = sheet.given("rivet_depth", "w_1", 0.8, "mm", slider=(0.2, 1.6, 0.05), below=t_f, note=ASSUMED)
sheet.require(2 * t_f <= t_d, "disc_thickness must be at least twice lining_thickness")
w_al = sheet.result("allowed_wear", "w_{al}", 2 * w_1, "mm")
sheet.result("worn_disc_thickness", "t_{d,w}", t_d - w_al, "mm", label="Worn driven plate thickness")
s_n = sheet.result("new_deflection", "s_n", k * x_n, "mm")
s_w = sheet.result("worn_deflection", "s_w", sp.Max(s_n - k * w_al, 0), "mm")
F_ring_n = sheet.result("new_ring_force", "F_{ring,n}", spring.force(s_n), "N")
F_ring_w = sheet.result("worn_ring_force", "F_{ring,w}", spring.force(s_w), "N")
F_n = sheet.result("new_clamp_force", "F_n", (1 - f_p) * k * F_ring_n, "N")
F_w = sheet.result("worn_clamp_force", "F_w", (1 - f_p) * k * F_ring_w, "N")
F_min = sheet.result("least_clamp_force", "F_{min}", sp.Min(F_n, F_w), "N")
sheet.caution(
    sp.Or(s_n <= h_0, h_0**2 <= 2 * t**2, 3 * (s_n - h_0) ** 2 + 2 * t**2 <= h_0**2),
    "The new spring sits past its valley, so the clamp force dips between new and worn, perhaps below both.",
)

sheet.stage("release", "Releasing the new clutch")
x_l = sheet.given("plate_lift", "x_l", 1.4, "mm", slider=(0.6, 2, 0.05), at_least=0, note=ASSUMED)
s_r = sheet.result("released_deflection", "s_r", s_n + diaphragm.lever_ratio(D_e, D_i, D_a, D_r) * x_l, "mm")
F_ring_r = sheet.result("released_ring_force", "F_{ring,r}", spring.force(s_r), "N")
F_b = sheet.result("release_force", "F_b", (1 + f_p) * k_b * F_ring_r, "N", label="Force at the bearing")
s_f = sheet.result("finger_bending", "s_f", c_f * F_b, "mm")
sheet.result("release_travel", "s_b", (s_r - s_n) / k_b + s_f, "mm", label="Bearing travel to release")

sheet.stage("strength", "The spring's strength, released and engaged")
declare_stresses(sheet, spring, s_r, ["OM", "I", "II", "III"])
declare_strength(sheet, spring, t, s_n, as_goals=True)
sheet.caution(
    (s_r - h_0) * (2 * spring.k3 - spring.k2) <= spring.k3 * t,
    "The stress at III peaks before the end of the release, so the checks at the ends miss the worst point.",
)

sheet.stage("friction", "Friction torque")
r_o = sheet.given("lining_outer_radius", "r_o", 91, "mm", slider=(66, 120, 0.5))
r_i = sheet.given("lining_inner_radius", "r_i", 63, "mm", slider=(20, 74, 0.5), below=r_o)
mu = sheet.given("lining_friction", r"\mu", 0.4, slider=(0.2, 0.6, 0.01))
F_c = sheet.given("clamp_force", "F_c", 2500, "N", slider=(1200, 6000, 50))
z = sheet.given("friction_pairs", "z", 2, whole=True, label="Friction faces")
sheet.result("new_pressure", "p", friction.uniform_pressure(F_c, r_o, r_i), "MPa", label="Uniform pressure")
sheet.result(
    "new_torque", "T_n", friction.uniform_pressure_torque(F_c, mu, r_o, r_i, z), "N*m", label="Torque, uniform pressure"
)
p_max = sheet.result(
    "worn_peak_pressure",
    "p_{max}",
    friction.uniform_wear_pressure(F_c, r_o, r_i),
    "MPa",
    label="Maximum pressure, uniform wear",
)
T_s = sheet.result(
    "worn_torque", "T_s", friction.uniform_wear_torque(F_c, mu, r_o, r_i, z), "N*m", label="Torque, uniform wear"
)

sheet.stage("service", "Service factor")
T_e = sheet.given("engine_torque", "T_e", 67.05, "N*m")
S = sheet.given("service_factor", "S", 1.5)
S_al = sheet.given("highest_service_factor", "S_{al}", 1.75, note="top of the handout's range for cars")
d_mu = sheet.given("friction_scatter", r"\Delta\mu", 0.05, at_least=0, note=DATA_SHEET)
T_al = sheet.result("allowed_engine_torque", "T_{e,al}", T_s / S, "N*m")
S_s = sheet.result("actual_service_factor", "S_s", T_s / T_e)
T_low = sheet.result(
    "low_friction_torque", "T_{low}", T_s * (1 - d_mu / mu), "N*m", needs=[(d_mu <= mu, "the scatter exceeds μ itself")]
)
sheet.result("high_friction_torque", "T_{high}", T_s * (1 + d_mu / mu), "N*m")
sheet.check("torque_capacity", T_e <= T_al)
sheet.goal("low_friction", T_e <= T_low, "Holds at the lowest friction")
sheet.goal("not_too_strong", S_s <= S_al, "Service factor not too high")

sheet.stage("limits", "The lining's limits")
p_al = sheet.given("allowed_lining_pressure", "p_{al}", 8.4, "MPa", slider=(0.2, 8.4, 0.1))
n_T = sheet.given("peak_torque_speed", "n_T", 4000, "rpm")
sheet.result("inner_sliding_speed", "v_i", friction.sliding_speed(n_T, r_i), "m/s")
sheet.result("outer_sliding_speed", "v_o", friction.sliding_speed(n_T, r_o), "m/s")
F_lim = sheet.result("largest_clamp_force", "F_{lim}", friction.uniform_wear_force(p_al, r_o, r_i), "N")
sheet.result("largest_torque", "T_{max}", friction.uniform_wear_torque(F_lim, mu, r_o, r_i, z), "N*m")
sheet.result("best_inner_radius", "r_{i,best}", friction.best_inner_radius(r_o), "mm")
sheet.check("lining_pressure", p_max <= p_al)
sheet.goal("narrow_enough", 0.45 * r_o <= r_i, "Radius ratio at least 0.45")
sheet.goal("wide_enough", r_i <= 0.8 * r_o, "Radius ratio at most 0.8")

sheet.stage("load", "The load at a launch")
m = sheet.given("vehicle_mass", "m", 1335, "kg", slider=(830, 2200, 5))
i_x = sheet.given("axle_ratio", "i_x", 4.077)
i_g = sheet.given("gear_ratio", "i_g", 3.583, slider=(2, 5, 0.05))
A_v = sheet.given("frontal_area", "A_v", 1.75, "m^2")
c_d = sheet.given("drag_coefficient", "c_d", 0.36, at_least=0)
eta = sheet.given("driveline_efficiency", r"\eta", 0.9, at_most=1)
f_r = sheet.given("rolling_coefficient", "f_r", 0.0125, at_least=0)
r_w = sheet.given("tyre_radius", "r_w", 279, "mm")
rho_a = sheet.given("air_density", r"\rho_a", 1.2, "kg/m^3", at_least=0)
alpha = sheet.given("slope_angle", r"\alpha", 12, "deg", slider=(0, 20, 0.25), above=-90, below=90)
q_z = sheet.given("launch_speed_ratio", "q_z", 0.6, slider=(0.3, 1, 0.02))
v_al = sheet.given("allowed_sliding_speed", "v_{al}", 20, "m/s", note=DATA_SHEET)
n_z = sheet.result("launch_speed", "n_z", q_z * n_T, "rpm")
i = sheet.result("overall_ratio", "i", i_x * i_g)
v = sheet.result("launch_road_speed", "v", vehicle.road_speed(n_z, r_w, i), "km/h")
F_roll = sheet.result("rolling_resistance", "F_{roll}", vehicle.rolling_resistance(m, f_r, alpha), "N")
F_grade = sheet.result("grade_resistance", "F_{grade}", vehicle.grade_resistance(m, alpha), "N")
F_air = sheet.result("air_resistance", "F_{air}", vehicle.air_resistance(rho_a, c_d, A_v, v), "N")
T_b = sheet.result("load_torque", "T_b", vehicle.load_torque(F_roll + F_grade + F_air, r_w, i, eta), "N*m")
v_z = sheet.result("launch_sliding_speed", "v_z", friction.sliding_speed(n_z, r_o), "m/s")
sheet.check("launch", T_b <= T_e, "Engine can move the car")
sheet.goal("sliding_speed", v_z <= v_al, "Sliding speed at a launch")
sheet.caution(alpha >= 0, "The launch formulas are meant for level road and climbs, and this road runs downhill.")

sheet.stage("work", "Friction work, after Binder and Goljar")
T_w = sheet.result(
    "wheel_load", "T_w", vehicle.binder_goljar_load(m, f_r, alpha, r_w), "N*m", label="Load torque at the wheels"
)
drive = vehicle.binder_goljar_drive(T_e, i)
W = sheet.result(
    "friction_work",
    "W",
    vehicle.binder_goljar_work(m, T_e, n_z, r_w, i, T_w),
    "J",
    needs=[
        (T_w < drive, "the slope is too steep for the engine, so the car never moves and the clutch slips for ever")
    ],
)
sheet.result("steepest_slope", r"\alpha_{max}", sp.atan(drive / (m * vehicle.GRAVITY * r_w) - f_r), "deg")

sheet.stage("heat", "Temperature and slip time")
t_p = sheet.given("plate_thickness", "t_p", 12.5, "mm", slider=(6, 25, 0.5))
rho = sheet.given("plate_density", r"\rho", 7250, "kg/m^3")
c = sheet.given("plate_specific_heat", "c", 477, "J/(kg*K)")
psi = sheet.given("plate_heat_share", r"\psi", 0.5, at_most=1)
theta_0 = sheet.given("initial_temperature", r"\vartheta_0", 40, "degC", slider=(0, 200, 5))
theta_al = sheet.given("allowed_temperature", r"\vartheta_{al}", 350, "degC")
P_e = sheet.given("engine_power", "P_e", 40.5, "kW")
m_f = sheet.given("flywheel_mass", "m_f", 5.5, "kg", note=ASSUMED)
m_p = sheet.result("plate_mass", "m_p", rho * t_p * friction.annulus_area(r_o, r_i), "kg")
sheet.result("final_temperature", r"\vartheta_p", theta_0 + heat.temperature_rise(W, psi, m_p, c), "degC")
sheet.result("flywheel_temperature", r"\vartheta_f", theta_0 + heat.temperature_rise(W, 1 - psi, m_f, c), "degC")
W_al = sheet.result(
    "allowed_friction_work",
    "W_{al}",
    heat.work_for_rise(theta_al - theta_0, psi, m_p, c),
    "J",
    needs=[(theta_0 <= theta_al, "the plate is too hot before the launch begins")],
)
sheet.result("allowed_slip_time", "t_{al}", W_al / P_e, "s")
sheet.check("temperature", W_al >= W, "Plate temperature")

sheet.stage("life", "Life of the lining")
k_w = sheet.given("wear_rate", "k_w", 80, "mm^3/kWh", note=DATA_SHEET)
L_z = sheet.given("launch_distance", "L_z", 1, "km", label="Distance between launches", note=ASSUMED)
L_min = sheet.given("required_life", "L_{min}", 50000, "km", note=ASSUMED)
V = sheet.result("wear_volume", "V", z * w_1 * friction.annulus_area(r_o, r_i), "cm^3")
level = vehicle.binder_goljar_load(m, f_r, 0, r_w)
W_0 = sheet.result(
    "level_friction_work",
    "W_0",
    vehicle.binder_goljar_work(m, T_e, n_z, r_w, i, level),
    "J",
    label="Friction work on the level",
    needs=[(level < drive, "the engine cannot move the car even on the level")],
)
sheet.result("hill_launches", "N_h", V / (k_w * W), label="Launches on this slope")
L = sheet.result("lining_life", "L", L_z * V / (k_w * W_0), "km", label="Life on the level")
sheet.goal("long_life", L_min <= L, "Life of the lining")

sheet.stage("engine", "For the engine's curve and the simulation")
sheet.given("peak_power_speed", "n_P", 6256, "rpm")
sheet.given("engine_inertia", "J_e", 0.12, "kg*m^2", note=ASSUMED)
sheet.result(
    "car_inertia", "J_v", vehicle.reduced_inertia(m, r_w, i), "kg*m^2", label="The car's inertia at the clutch"
)

sheet.stage("second_opinion", "A second opinion (not in the handout)")
q_al = sheet.given(
    "allowed_specific_work", "q_{al}", 4, "J/mm^2", note="top of the range for organic linings, as in notebook 1"
)
q_A = sheet.result(
    "specific_work", "q_A", W / (z * friction.annulus_area(r_o, r_i)), "J/mm^2", label="Specific friction work"
)
sheet.goal("specific_work_limit", q_A <= q_al, "Specific friction work")
sheet.goal("organic_pressure", p_max <= constant(1, "MPa"), "Pressure at most 1 MPa")
sheet.goal("spring_force", F_c <= F_min, "Spring gives the clamp force")
sheet.goal("ridge_over_lining", D_a <= 2 * r_o, "Fulcrum ring within the lining's rim")

sheet.stage("demands", "The car maker's demands (not in the handout)")
r_h = sheet.given("hub_radius", "r_h", 45, "mm", label="Radius of the hub and its damper", note=ASSUMED)
i_al = sheet.given("highest_gear_ratio", "i_{g,al}", 4.2, note=ASSUMED)
d_S = sheet.given("service_factor_span", r"\Delta S", 0.25, label="Allowed excess of the service factor", note=ASSUMED)
sheet.goal("hub_room", r_h <= r_i, "Hub fits (assumed)")
sheet.goal("gearbox_room", i_g <= i_al, "First gear fits (assumed)")
sheet.goal("real_first_gear", i_g >= 3, "Gear ratio ≥ 3 (assumed)")
sheet.goal("light_pedal", S_s <= S + d_S, "Light pedal (assumed)")

declare_fits(sheet)


def characteristic(
    design: Design, side: str, deflection: ArrayLike, direction: float = 0
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Travel (mm) and force (N) at the plate or the bearing, for deflections of the ring in mm.

    Friction at the pivots adds to the force on loading (`direction` +1) and takes from it on unloading (−1).
    """
    ring = np.asarray(deflection, dtype=float)
    ratio, bend = (design.support_ratio, 0) if side == "plate" else (design.bearing_ratio, design.finger_compliance)
    force = ratio * spring_of(design, "thickness", "cone_height").force(ring / 1e3)
    force = force * (1 + direction * design.si("pivot_friction"))
    return ring / ratio + bend * force / 1e3, force
