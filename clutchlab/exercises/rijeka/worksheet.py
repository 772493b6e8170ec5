"""The thesis's chain from the loaded truck to the last rivet, then the checks that it does not make."""

import sympy as sp

from clutchlab.elements import (
    bearing,
    diaphragm,
    disc_spring,
    friction,
    plate_pack,
    shaft_fatigue,
    slip_heating,
    spline,
    strength,
    vehicle,
)
from clutchlab.exercises.rijeka.fits import declare_fits
from clutchlab.worksheet import Worksheet, constant

_CHART = "read from a chart"

sheet = Worksheet("rijeka", "Multi-plate clutch of a truck", "L. Birtić, bachelor's thesis, University of Rijeka, 2023")

sheet.stage("tyres", "Tyres and axle")
m = sheet.given("gross_mass", "m", 40000, "kg", slider=(15000, 60000, 500))
N_w = sheet.given("wheel_count", "N_w", 12, whole=True, at_least=4)
m_wal = sheet.given("tyre_rating", "m_{w,al}", 4500, "kg")
r_w = sheet.given("tyre_radius", "r_w", 497.5, "mm")
m_xal = sheet.given("axle_rating", "m_{x,al}", 38102, "kg", label="Rating of the tandem axle")
m_w = sheet.result("tyre_load", "m_w", m / N_w, "kg")
sheet.check("tyre_load", m_w <= m_wal)
sheet.check("axle_load", 4 * m_w <= m_xal)

sheet.stage("resistance", "Driving resistance")
grade = sheet.given("grade", "x_g", 15, "%", slider=(0, 25, 0.5), above=-100)
f_r = sheet.given("rolling_coefficient", "f_r", 0.01, at_least=0)
rho_a = sheet.given("air_density", r"\rho_a", 1.293, "kg/m^3", at_least=0)
v = sheet.given("speed", "v", 15, "km/h", slider=(5, 30, 0.5), at_least=0)
v_0 = sheet.given("headwind", "v_0", 10, "m/s", above=-100)
c_d = sheet.given("drag_coefficient", "c_d", 0.9, at_least=0)
A_v = sheet.given("frontal_area", "A_v", 10, "m^2")
alpha = sheet.result("slope_angle", r"\alpha", sp.atan(grade), "deg")
F_roll = sheet.result("rolling_resistance", "F_{roll}", vehicle.rolling_resistance(m, f_r, alpha), "N")
drag = vehicle.air_resistance(rho_a, c_d, A_v, v + v_0)
F_air = sheet.result("air_resistance", "F_{air}", sp.Piecewise((drag, v >= -v_0), (-drag, True)), "N")
F_grade = sheet.result("grade_resistance", "F_{grade}", vehicle.grade_resistance(m, alpha), "N")
F_t = sheet.result("tractive_force", "F_t", F_roll + F_air + F_grade, "N")
is_pulling = [(F_t > 0, "nothing resists the truck: it rolls away without the engine")]

sheet.stage("engine", "Engine")
eta_g = sheet.given("gearbox_efficiency", r"\eta_g", 0.9, at_most=1)
eta_p = sheet.given("propshaft_efficiency", r"\eta_p", 0.98, at_most=1)
eta_d = sheet.given("differential_efficiency", r"\eta_d", 0.95, at_most=1)
eta_h = sheet.given("hub_efficiency", r"\eta_h", 0.96, at_most=1)
P_e = sheet.given("engine_power", "P_e", 335, "kW")
T_e = sheet.given("engine_torque", "T_e", 2200, "N*m", slider=(1400, 3000, 50), note=_CHART)
n = sheet.given("engine_speed", "n", 1100, "rpm", slider=(700, 2400, 20), note=_CHART)
eta = sheet.result("driveline_efficiency", r"\eta", eta_g * eta_p * eta_d * eta_h)
P_w = sheet.result("wheel_power", "P_w", F_t * v, "kW", needs=is_pulling)
P_req = sheet.result("required_power", "P_{req}", P_w / eta, "kW")
sheet.check("engine_power", P_req <= P_e)

sheet.stage("gears", "Axle and gearbox")
T_gal = sheet.given("gearbox_rating", "T_{g,al}", 2000, "N*m")
i_x = sheet.given("axle_ratio", "i_x", 3.46, slider=(3, 7.2, 0.02))
i_g = sheet.given("gear_ratio", "i_g", 8.38, slider=(4.5, 14.1, 0.02))
i = sheet.result("total_ratio", "i", i_x * i_g)
T_R = sheet.result("working_torque", "T_R", vehicle.load_torque(F_t, r_w, i, 1), "N*m", needs=is_pulling)
S_T = sheet.result("torque_reserve", "S_T", T_e / T_R, label="Engine ÷ working torque")
sheet.check("gearbox_torque", T_e <= T_gal)
sheet.check("torque_reserve", S_T <= 3, "Engine not oversized")
sheet.goal("no_stall", T_e >= T_R, "Engine does not stall")

sheet.stage("launch", "Inertia and slip time")
x_A = sheet.given(
    "acceleration_torque_ratio", "x_A", 0.5, slider=(0.15, 2, 0.05), label="Accelerating ÷ working torque"
)
x_e = sheet.given("launch_torque_share", "x_e", 0.25, at_most=1, label="Share of engine torque in the test")
epsilon = sheet.given("wheel_acceleration", r"\varepsilon_w", 1.19, "rad/s^2", note="from tests on other trucks")
omega = sheet.result("angular_speed", r"\omega", n, "rad/s")
T_A = sheet.result("acceleration_torque", "T_A", x_A * T_R, "N*m", label="Accelerating torque")
T_test = sheet.result("wheel_acceleration_torque", "T_{test}", x_e * T_e * i, "N*m", label="Wheel torque in the test")
J_w = sheet.result("vehicle_inertia", "J_w", T_test / epsilon, "kg*m^2", label="Inertia at the wheels")
J = sheet.result("reduced_inertia", "J", J_w / i**2, "kg*m^2")
t_s = sheet.result("slip_time", "t_s", slip_heating.slip_time(J, omega, T_A), "s")
W_A = sheet.result("acceleration_work", "W_A", J * omega**2 / 2, "J")
P_R = sheet.result("friction_power", "P_R", T_R * omega / 2, "W", label="Mean friction power of the load")
W = sheet.result("friction_work", "W", W_A + P_R * t_s, "kJ")

sheet.stage("plate", "Plate thickness")
conductivity = sheet.given("plate_conductivity", r"\lambda", 58, "W/(m*K)")
c = sheet.given("plate_specific_heat", "c", 540, "J/(kg*K)")
rho = sheet.given("plate_density", r"\rho", 7250, "kg/m^3")
t_p = sheet.given("plate_thickness", "t_p", 8, "mm", slider=(4, 24, 0.5))
a = sheet.result("thermal_diffusivity", "a", slip_heating.diffusivity(conductivity, rho, c), "mm^2/s")
t_lim = sheet.result("limit_thickness", "t_{lim}", slip_heating.limit_thickness(a, t_s), "mm")
t_req = sheet.result("required_plate_thickness", "t_{p,req}", 1.2 * t_lim, "mm")
sheet.check("plate_thickness", t_req <= t_p)

sheet.stage("area", "Friction area")
B = sheet.given("single_engagement_factor", "B", 8.8, "J*W/mm^4", label="Heat factor for one launch", note="table 3.2")
x_B = sheet.given("repeat_factor", "x_B", 0.4, at_most=1, label="Share of the heat factor for repeated launches")
K_B = sheet.given("thickness_allowance", "K_B", 1.03, label="Allowance for a finite plate", note="table 3.1")
D_f = sheet.given("lining_outer_diameter", "D_f", 280, "mm", slider=(240, 360, 2))
d_f = sheet.given("lining_inner_diameter", "d_f", 160, "mm", slider=(120, 230, 2), below=D_f)
z = sheet.given("friction_pairs", "z", 4, slider=(2, 12, 2), whole=True, at_least=2)
mu_p = sheet.given("pack_friction", r"\mu_p", 0.35, slider=(0.05, 0.5, 0.01), label="Friction coefficient in the pack")
mu_0 = sheet.given("guide_friction", r"\mu_0", 0.35, slider=(0, 0.5, 0.01), at_least=0)
N_d = sheet.result("disc_count", "N_d", z / 2, label="Driven plates")
sheet.caution(
    2 * sp.floor(z / 2) >= z, "Each driven plate has two faces, so an odd number of pairs counts half a plate."
)
B_al = sheet.result("allowed_heat_factor", "B_{al}", x_B * B / K_B**2, "J*W/mm^4")
A_min = sheet.result("minimum_area", "A_{min}", 2 * sp.sqrt(W_A * P_R / B_al), "mm^2")
A_req = sheet.result("required_area", "A_{req}", A_min * slip_heating.off_optimum(x_A), "mm^2")
slides = [(mu_p * mu_0 < 1, "the plates jam in their guides and pass on no force")]
kappa = sheet.result("plate_force_ratio", r"\kappa_p", plate_pack.force_ratio(mu_p, mu_0), needs=slides)
z_e = sheet.result("effective_pairs", "z_e", sp.Piecewise((plate_pack.effective_pairs(kappa, z), kappa < 1), (z, True)))
A_1req = sheet.result("required_pair_area", "A_{1,req}", A_req / z_e, "mm^2")
A_1 = sheet.result("pair_area", "A_1", sp.factor_terms(friction.annulus_area(D_f / 2, d_f / 2)), "mm^2")
A_e = sheet.result("effective_area", "A_e", z_e * A_1, "mm^2")
sheet.result("area_reserve", "S_A", A_e / A_min, label="Effective ÷ minimum area")
sheet.check("friction_area", A_1req <= A_1)

sheet.stage("temperature", "Temperature and launches an hour")
alpha_h = sheet.given("heat_transfer_coefficient", r"\alpha_h", 11, "W/(m^2*K)", slider=(5, 40, 1))
theta_0 = sheet.given("ambient_temperature", r"\vartheta_0", 45, "degC")
theta_al = sheet.given("allowed_temperature", r"\vartheta_{al}", 300, "degC", above=theta_0)
f = sheet.given("engagement_rate", "f", 5, "1/h", slider=(2, 15, 0.5), at_least=0, label="Launches an hour")
least = slip_heating.least_rise(J, omega, T_R, A_e, conductivity, rho, c)
rise_min = sheet.result("least_temperature_rise", r"\Delta\vartheta_{min}", least, "K")
thick = rise_min * slip_heating.off_optimum(x_A)
rise_thick = sheet.result("thick_plate_temperature_rise", r"\Delta\vartheta_{\infty}", thick, "K")
Fo = sheet.result("fourier_number", r"\mathrm{Fo}", slip_heating.fourier_number(a, t_s, t_p))
rise = sheet.result("temperature_rise", r"\Delta\vartheta", slip_heating.finite_plate_rise(rise_thick, Fo), "K")
C_h = sheet.result("pair_heat_capacity", "C_h", rho * c * t_p / 2, "J/(m^2*K)")
f_0 = sheet.result("reference_engagement_rate", "f_0", 2 * alpha_h / C_h, "1/h", label="Cooling rate")


def _allowed_rate(name: str, symbol: str, step: sp.Symbol, label: str) -> sp.Symbol:
    room = theta_al - theta_0
    survives = [(step < room, "one launch alone overheats the plate, so no rate of launches is safe")]
    return sheet.result(name, symbol, slip_heating.engagement_rate(f_0, step, room), "1/h", label=label, needs=survives)


f_al = _allowed_rate("allowed_engagement_rate", "f_{al}", rise, "Allowed launches an hour")
sheet.check("engagement_rate", f <= f_al, "Launches an hour")

sheet.stage("shaft", "Shaft and spline")
tau_0 = sheet.given("pulsating_torsion_strength", r"\tau_0", 430, "MPa")
S_d = sheet.given("shaft_sizing_safety", "S_d", 10, label="Safety factor for sizing the shaft")
d_s = sheet.given("spline_minor_diameter", "d_s", 52, "mm", slider=(44, 56, 1))
D_s = sheet.given("spline_major_diameter", "D_s", 58, "mm", slider=(57, 68, 1), above=d_s)
b = sheet.given("spline_width", "b", 10, "mm")
N_s = sheet.given("spline_count", "N_s", 8, whole=True)
sheet.require(N_s * b < sp.pi * d_s, "The splines must fit side by side around the core")
L_hub = sheet.given("hub_length", "L_{hub}", 22, "mm", slider=(12, 40, 1))
K_A = sheet.given("application_factor", "K_A", 1.25, slider=(1, 2.75, 0.05))
K_s = sheet.given("load_sharing_factor", "K_s", 1.35)
S_p = sheet.given("flank_safety", "S_p", 1.5, label="Safety factor of the flanks")
R_e = sheet.given("shaft_yield_strength", "R_e", 440, "MPa", note="table 4.5, at this size")
L_s = sheet.given("spline_length", "L_s", 80, "mm")
T_K = sheet.result("clutch_torque", "T_K", 2 * T_R, "N*m")
tau_al = sheet.result("allowed_shaft_shear", r"\tau_{al}", tau_0 / S_d, "MPa")
d_req = sheet.result("required_shaft_diameter", "d_{req}", strength.diameter_for_torque(T_R, tau_al), "mm")
F_sp = sheet.result("spline_force", "F_{sp}", spline.flank_force(T_K, D_s, d_s), "N")
h_s = sheet.result("flank_height", "h_s", spline.flank_height(D_s, d_s), "mm")
p_s = sheet.result("flank_pressure", "p_s", spline.flank_pressure(K_A * F_sp, h_s, L_hub, N_s, K_s), "MPa")
R_ereq = sheet.result("required_yield_strength", "R_{e,req}", S_p * p_s, "MPa")
L_req = sheet.result("required_spline_length", "L_{s,req}", N_d * L_hub + (N_d - 1) * t_p, "mm")
sheet.check("shaft_diameter", d_req <= d_s)
sheet.check("spline_flank", R_ereq <= R_e)
sheet.goal("spline_length", L_req <= L_s)

sheet.stage("bearing", "Pilot bearing")
m_d = sheet.given("disc_mass", "m_d", 1.5, "kg", label="Mass of a driven plate")
C_b = sheet.given("bearing_rating", "C_b", 93000, "N")
F_eq = sheet.result("bearing_load", "F_{eq}", N_d * m_d * vehicle.GRAVITY, "N")
t_10 = sheet.result("bearing_life", "t_{10}", bearing.rating_life(C_b, F_eq, sp.Rational(10, 3), omega), "h")
sheet.check("bearing_life", constant(20000, "h") <= t_10)

sheet.stage("fatigue", "Fatigue of the shaft")
R_mN = sheet.given("nominal_tensile_strength", "R_{m,N}", 900, "MPa")
K_t = sheet.given("technology_factor", "K_t", 0.86, note=_CHART)
K_n = sheet.given("notch_factor", "K_n", 2.18, slider=(1, 3.5, 0.02), note=_CHART)
R_z = sheet.given("roughness", "R_z", 12.5, "um")
K_V = sheet.given("hardening_factor", "K_V", 1.5, slider=(1, 2, 0.05))
tau_WN = sheet.given("reversed_torsion_strength", r"\tau_{W,N}", 270, "MPa")
R_m = sheet.result("tensile_strength", "R_m", K_t * R_mN, "MPa")
K_g = sheet.result("size_factor", "K_g", shaft_fatigue.size_factor(d_s))
K_z = sheet.result("roughness_factor", "K_z", shaft_fatigue.roughness_factor(R_z, R_m))
sheet.caution(sp.Min(d_s - constant(7.5, "mm"), constant(150, "mm") - d_s) >= 0, "K_g holds from 7.5 to 150 mm.")
sheet.caution(R_z >= constant(1, "um"), "The roughness factor holds only from 1 µm up.")
weakens = [(sp.Min(K_g, K_z, K_n / K_g + 1 / K_z - 1) > 0, "the fatigue factors are far outside their range")]
K_tau = sheet.result("design_factor", r"K_{\tau}", shaft_fatigue.design_factor(K_n, K_g, K_z, K_V), needs=weakens)
tau_W = sheet.result(
    "notched_strength", r"\tau_W", K_t * tau_WN / K_tau, "MPa", label="Reversed fatigue strength of the shaft"
)
psi = sheet.result(
    "mean_stress_sensitivity",
    r"\psi_\tau",
    shaft_fatigue.mean_stress_sensitivity(tau_W, R_m),
    needs=[(tau_W <= R_m, "the fatigue strength comes out above the tensile strength")],
)
Z_t = sheet.result(
    "torsion_modulus", "Z_t", spline.polar_modulus(D_s, d_s, b, N_s), "mm^3", label="Polar section modulus"
)
T_eq = sheet.result("equivalent_torque", "T_{eq}", K_A * T_K, "N*m")
tau = sheet.result("shaft_shear", r"\tau", T_eq / Z_t, "MPa")
tau_aal = sheet.result("fatigue_amplitude", r"\tau_{a,al}", shaft_fatigue.amplitude_strength(tau_W, psi, 1), "MPa")
S_f = sheet.result("fatigue_safety", "S_f", 2 * tau_aal / tau, label="Fatigue safety factor")
sheet.check("shaft_fatigue", S_f >= 1.2)

sheet.stage("spring", "Diaphragm spring and rivets")
D_e = sheet.given("spring_outer_diameter", "D_e", 252, "mm", slider=(220, 400, 2))
D_i = sheet.given("spring_inner_diameter", "D_i", 60.5, "mm", below=D_e)
t = sheet.given("spring_thickness", "t", 3, "mm", slider=(2.5, 5.5, 0.05))
h_0 = sheet.given("spring_cone_height", "h_0", 26.5, "mm", slider=(15, 35, 0.5))
E = sheet.given("spring_modulus", "E", 200000, "MPa")
nu = sheet.given("poisson_ratio", r"\nu", 0.3, at_least=0, at_most=0.5, label="Poisson's ratio")
mu = sheet.given("lining_friction", r"\mu", 0.3, slider=(0.15, 0.45, 0.01), label="Lowest friction of the lining")
d_r = sheet.given("rivet_diameter", "d_r", 12, "mm")
sigma_al = sheet.given("allowed_rivet_stress", r"\sigma_{al}", 50, "MPa")
N_r = sheet.given("rivet_count", "N_r", 6, slider=(4, 12, 1), whole=True)
delta = sheet.result("spring_diameter_ratio", r"\delta", D_e / D_i)
K_1 = sheet.result("spring_shape_factor", "K_1", disc_spring.k1(delta))
F_h = sheet.result(
    "spring_flat_force",
    "F_h",
    disc_spring.stiffness_factor(E, nu, D_e, K_1) * t**3 * h_0,
    "N",
    label="Force when flat",
)
r_f = sheet.result("friction_radius", "r_f", friction.mean_radius(D_f / 2, d_f / 2), "mm")
F_req = sheet.result("required_clamp_force", "F_{req}", friction.clamp_force(T_K, mu, r_f, z_e), "N")
N_req = sheet.result("required_rivet_count", "N_{req}", F_h / (strength.circle_area(d_r) * sigma_al))
sheet.check("clamp_force", F_req <= F_h)
sheet.check("rivets", N_req <= N_r)
sheet.goal("spring_fits", D_e <= D_f, "Spring within the lining")
sheet.goal("shaft_clears_spring", D_s <= D_i, "Shaft through the spring")

sheet.stage("two_faces", "The intermediate plate, heated on both faces (not in the thesis)")
Fo_2 = sheet.result("half_plate_fourier_number", r"\mathrm{Fo}_2", slip_heating.fourier_number(a, t_s, t_p / 2))
slab = slip_heating.finite_plate_rise(rise_thick, Fo_2)
rise_slab = sheet.result("slab_rise", r"\Delta\vartheta_{slab}", slab, "K", label="Half plate, if it had the full flux")
# It lies between the second and third pairs. A single disc has no such plate, and its first pair decides.
between = sp.Piecewise((slip_heating.two_face_rise(rise_slab, rise_thick, Fo_2, kappa, kappa**2), z > 2), (rise, True))
rise_2 = sheet.result(
    "half_plate_temperature_rise", r"\Delta\vartheta_2", between, "K", label="Rise of the intermediate plate"
)
f_al2 = _allowed_rate("half_plate_engagement_rate", "f_{al,2}", rise_2, "Allowed launches, both faces heated")
sheet.goal("half_plate_rate", f <= f_al2, "Launches, both faces heated")

sheet.stage("ring", "The spring as a ring with fingers (not in the thesis)")
delta_r = sheet.given(
    "ring_ratio", r"\delta_r", 1.3, slider=(1.2, 2.2, 0.01), above=1, label="Ring ratio", note="assumed"
)
k = sheet.given("support_ratio", "k", 1, slider=(1, 2.2, 0.01), note="assumed: supports at the ring's edges")
R_er = sheet.given("spring_yield_strength", "R_{e,r}", 1400, "MPa", note="assumed")
has_fingers = [(D_e >= delta_r * D_i, "the ring would be wider than the whole spring")]
D_ir = sheet.result("ring_inner_diameter", "D_{i,r}", D_e / delta_r, "mm", needs=has_fingers)
h_r = sheet.result("ring_cone_height", "h_r", h_0 * (D_e - D_ir) / (D_e - D_i), "mm")
K_1r = sheet.result("ring_shape_factor", "K_{1,r}", disc_spring.k1(delta_r))
C_r = sheet.result("ring_stiffness_factor", "C_r", disc_spring.stiffness_factor(E, nu, D_e, K_1r), "N/mm^4")
K_2r = sheet.result("ring_stretching_factor", "K_{2,r}", disc_spring.k2(delta_r))
K_3r = sheet.result("ring_bending_factor", "K_{3,r}", disc_spring.k3(delta_r))
ring = disc_spring.DiscSpring(t, h_r, delta_r, C_r, K_2r, K_3r)
F_c = sheet.result("ring_clamp_force", "F_c", k * ring.force(h_r), "N", label="Clamp force of the ring")
sigma_om = sheet.result("ring_stress", r"\sigma_{OM}", ring.stress_om(h_r), "MPa", label="Stress in the flat ring")
sheet.goal("ring_clamp_force", F_req <= F_c, "Clamp force of the ring")
sheet.goal("ring_stress", sp.Abs(sigma_om) <= R_er, "Stress in the ring")
sheet.goal("ring_returns", h_r <= sp.sqrt(8) * t, "Ring does not snap through")
D_a = sheet.result("fulcrum_diameter", "D_a", D_ir + (D_e - D_ir) / k, "mm", label="Fulcrum ring's diameter")
sheet.goal(
    "fulcrum_over_lining", sp.Abs(D_a - 2 * r_f) <= (D_f - d_f) / 4, "Fulcrum ring near the mean radius", unit="mm"
)

sheet.stage("pack", "Mass and strength of the plate pack (not in the thesis)")
p_al = sheet.given("allowed_lining_pressure", "p_{al}", 1, "MPa", note="table 5.1")
v_al = sheet.given("allowed_sliding_speed", "v_{al}", 40, "m/s", note="table 5.1")
A_d = sheet.given(
    "weighed_disc_area",
    "A_d",
    41469,
    "mm^2",
    label="Area of that driven plate",
    note="assumed: its mass is proportional to its area",
)
D_al = sheet.given("allowed_outer_diameter", "D_{f,al}", 320, "mm", note="assumed room in the clutch cover")
d_min = sheet.given("least_inner_diameter", "d_{f,min}", 160, "mm", note="assumed room for the hub")
m_pal = sheet.given("allowed_pack_mass", "m_{pack,al}", 7.8, "kg", note="assumed for the design task")
T_preq = sheet.given("required_pack_torque", "T_{pack,req}", 3800, "N*m", note="assumed for the design task")
m_pack = sheet.result("pack_mass", "m_{pack}", N_d * A_1 * (rho * t_p + m_d / A_d), "kg")
F_lim = sheet.result("largest_clamp_force", "F_{lim}", friction.uniform_wear_force(p_al, D_f / 2, d_f / 2), "N")
T_pack = sheet.result("pack_torque", "T_{pack}", friction.friction_torque(F_lim, mu, r_f, z_e), "N*m")
v_s = sheet.result("sliding_speed", "v_s", friction.sliding_speed(omega, D_f / 2), "m/s")
sheet.goal("lining_pressure", friction.uniform_wear_pressure(F_req, D_f / 2, d_f / 2) <= p_al)
sheet.goal("sliding_speed", v_s <= v_al)
sheet.goal("housing_room", D_al >= D_f, "Room in the clutch cover")
sheet.goal("whole_discs", 2 * sp.ceiling(N_d) <= z, "An even number of pairs")
sheet.goal("hub_room", d_min <= d_f, "Room for the hub")
sheet.goal("light_pack", m_pack <= m_pal, "Mass of the pack")
sheet.goal("strong_pack", T_preq <= T_pack, "Torque capacity of the pack")

sheet.stage("guides", "The guides at their real radii (not in the thesis)")
mu_s = sheet.given("spline_friction", r"\mu_s", 0.35, note="dry, from table 3.3; we assume 0.1 with grease")
q_al = sheet.given("allowed_specific_work", "w_{f,al}", 3, "J/mm^2", note="assumed: the middle of table 5.1's range")
dq_al = sheet.given("allowed_specific_power", "q_{0,al}", 4.5, "W/mm^2", note="assumed: the middle of its range")
r_s = sheet.result("spline_radius", "r_s", friction.mean_radius(D_s / 2, d_s / 2), "mm")
r_l = sheet.result("lug_radius", "r_l", D_f / 2 + constant(4, "mm"), "mm", label="Radius of the lugs, assumed")
kappa_d, kappa_i = (
    sheet.result(
        f"{plate}_force_ratio",
        rf"\kappa_{plate[0]}",
        plate_pack.force_ratio(mu_p, guide * r_f / radius),
        label=f"Force ratio of the {plate} plate",
        needs=[(mu_p * guide * r_f < radius, f"the {plate} plate jams in its guides and passes on no force")],
    )
    for plate, guide, radius in (("driven", mu_s, r_s), ("intermediate", mu_0, r_l))
)
real_pairs = sp.Min(plate_pack.alternating_pairs(kappa_d, kappa_i, N_d), z_e)
z_g = sheet.result("guided_pairs", "z_g", real_pairs, label="Effective pairs, the lower estimate")
q = sheet.result("specific_work", "w_f", W / (z_g * A_1), "J/mm^2", label="Specific work of the first pair")
dq = sheet.result(
    "specific_power", "q_0", (T_R + T_A) * omega / (z_g * A_1), "W/mm^2", label="Specific power of the first pair"
)
rise_g = sheet.result(
    "guided_rise", r"\Delta\vartheta_g", rise * z_e / z_g, "K", label="Temperature rise of the first pair"
)
f_alg = _allowed_rate("guided_engagement_rate", "f_{al,g}", rise_g, "Allowed launches, real guides")
sheet.goal("specific_work", q <= q_al)
sheet.goal("specific_power", dq <= dq_al)
sheet.goal("guided_rate", f <= f_alg, "Launches, real guides")

sheet.stage("service", "The clutch against the engine (not in the thesis)")
S_req = sheet.given("least_service_factor", "S_{req}", 1.2, note="assumed")
S_al = sheet.given("highest_service_factor", "S_{al}", 1.75, note="assumed: slip must still protect the driveline")
w = sheet.given("lining_wear", "w", 1.5, "mm", at_least=0, label="Wear between adjustments", note="assumed")
eta_c = sheet.given("clamp_efficiency", r"\eta_c", 0.95, at_most=1, note="assumed, for friction at the pivots")
dD = sheet.given("extra_room", r"\Delta D_f", 80, "mm", at_least=0, note="assumed, with a larger flywheel")
s_w = sheet.result("worn_deflection", "s_w", sp.Max(h_r - k * w, 0), "mm")
F_min = sheet.result("least_clamp_force", "F_{min}", eta_c * sp.Min(F_c, k * ring.force(s_w)), "N")
# A low cone has no peak before flat, and this then gives the flat position.
peak = h_r - sp.sqrt(sp.Max(h_r**2 - 2 * t**2, 0) / 3)
s_m = sheet.result("strongest_deflection", "s_m", sp.Max(peak, s_w), "mm", label="Deflection at the maximum force")
F_max = sheet.result("greatest_clamp_force", "F_{max}", k * ring.force(s_m), "N")
T_s = sheet.result("slip_torque", "T_s", friction.friction_torque(F_min, mu, r_f, z_g), "N*m")
S = sheet.result("service_factor", "S", T_s / T_e)
p_max = sheet.result("peak_pressure", "p_{max}", friction.uniform_wear_pressure(F_max, D_f / 2, d_f / 2), "MPa")
T_L = sheet.result("launch_torque", "T_L", T_R + T_A, "N*m")
sheet.goal("service_factor", S_req <= S)
sheet.goal("not_too_strong", S_al >= S, "Service factor not too high")
sheet.goal("peak_pressure", p_max <= p_al, "Peak lining pressure")
sheet.goal("launch_torque", T_e >= T_L, "Engine gives the launch torque")
sheet.goal("enlarged_room", D_f <= D_al + dD, "Room in the enlarged cover")
sheet.goal("pack_holds_engine", S_req * T_e <= T_pack, "Pack transmits the engine torque")

sheet.stage("release", "Release, rivets and the ring's fatigue (not in the thesis)")
x_l = sheet.given("pair_clearance", "x_l", 0.5, "mm", label="Plate lift for each pair", note="assumed")
F_bal = sheet.given("allowed_release_force", "F_{b,al}", 9000, "N", note="assumed, with an air servo")
S_r = sheet.given(
    "spring_fatigue_safety", "S_r", 1.3, label="Fatigue safety factor of the spring", note="as in notebook 4"
)
d_b = sheet.result("bearing_diameter", "d_b", D_i + constant(10, "mm"), "mm", label="Release bearing's circle, assumed")
# The rivets pass through the slots, 1 mm clear of the closed ring.
D_r = sheet.result("rivet_circle_diameter", "D_r", D_ir - d_r - constant(2, "mm"), "mm")
ds = sheet.result("release_deflection", r"\Delta s", k * z * x_l, "mm", label="Further deflection on release")
s_r = sheet.result("released_deflection", "s_r", h_r + ds, "mm")
F_b = sheet.result(
    "release_force",
    "F_b",
    diaphragm.lever_ratio(D_e, D_ir, D_ir, d_b) * sp.Max(F_max / k, ring.force(s_r)) / eta_c,
    "N",
    needs=[(d_b < D_ir, "the fingers are too short for the release bearing")],
)
sheet.goal("release_force", F_b <= F_bal)
sheet.goal("ring_rivets", F_b / (strength.circle_area(d_r) * sigma_al) <= N_r, "Rivets under the release force")
# The stress at III has a maximum past flat, which a long stroke passes.
top = sp.Min(s_r, h_r + K_3r * t / (2 * K_3r - K_2r))
s_t = sheet.result("most_stressed_deflection", "s_t", top, "mm", label="Deflection at the maximum stress at III")
highest = sp.Max(ring.stress_ii(s_r), ring.stress_iii(s_t))
sigma_max = sheet.result("ring_peak_stress", r"\sigma_{max}", highest, "MPa", label="Maximum stress at II or III")
sigma_mal = sheet.result("allowed_peak_stress", r"\sigma_{max,al}", disc_spring.allowed_peak_stress(t, S_r), "MPa")
sheet.goal("fatigue_peak", sigma_max <= sigma_mal, "Fatigue: maximum stress")
# The stress range is largest at II with new linings, and at III with worn ones.
for corner, stress, state, start, end in (
    ("II", ring.stress_ii, "new", h_r, s_r),
    ("III", ring.stress_iii, "worn", s_w, sp.Min(s_w + ds, s_t)),
):
    name, at = corner.lower(), f"at {corner}, {state}"
    low = sheet.result(f"engaged_stress_{name}", rf"\sigma_{{{corner}}}", stress(start), "MPa", label=f"Stress {at}")
    stress_range = sheet.result(
        f"stress_range_{name}", rf"\Delta\sigma_{{{corner}}}", stress(end) - low, "MPa", label=f"Stress range {at}"
    )
    allowed = sheet.result(
        f"allowed_stress_range_{name}",
        rf"\Delta\sigma_{{{corner},al}}",
        disc_spring.allowed_stress_range(t, low, S_r),
        "MPa",
        label=f"Allowed range {at}",
    )
    sheet.goal(f"fatigue_range_{name}", stress_range <= allowed, f"Fatigue: range at {corner}")

# No formula uses these. The finite-element model and the exported part do.
sheet.stage("housing", "The clutch cover (its shape is assumed)")
sheet.given("housing_wall_thickness", "t_{wall}", 11, "mm", label="Thickness of the cover's wall", note="assumed")
sheet.given("housing_ring_thickness", "t_{ring}", 16, "mm", label="Thickness of the cover's rivet ring", note="assumed")
sheet.given("housing_flange_thickness", "t_{flange}", 12, "mm", label="Thickness of the cover's flange", note="assumed")
sheet.given("housing_window_width", "b_{window}", 70, "mm", label="Window width", note="assumed")
sheet.given("housing_window_height", "h_{window}", 25, "mm", label="Window height", note="assumed")

declare_fits(sheet)

# What our repair and the homework ask of the plates, the linings and the spring.
PLATE_AND_SPRING_CHECKS = (
    "plate_thickness", "friction_area", "guided_rate", "half_plate_rate", "specific_work", "specific_power",
    "sliding_speed", "enlarged_room", "spring_fits", "fulcrum_over_lining", "service_factor", "not_too_strong",
    "peak_pressure", "ring_clamp_force", "ring_stress", "ring_returns", "release_force", "ring_rivets", "fatigue_peak",
    "fatigue_range_ii", "fatigue_range_iii",
)  # fmt: skip
