"""The thesis's 70 equations, then the clutch's layout, a second opinion, its lining wear and its heating in a jam."""

import sympy as sp

from clutchlab.elements import coil_spring, disc_spring, friction, heat, spline, strength, thread, weld
from clutchlab.exercises.steps.coil_spring import declare_coil
from clutchlab.exercises.steps.disc_spring import declare_spring, declare_stresses
from clutchlab.worksheet import Worksheet

sheet = Worksheet(
    "prague",
    "Adjustable overload clutch for a tractor's power take-off",
    "V. Chlupatý, bachelor's thesis on a PTO overload clutch, CTU in Prague, 2023",
)
given, result = sheet.given, sheet.result

sheet.stage("duty", "Torque and power")
T = given("slip_torque", "T_s", 1200, "N*m", slider=(800, 3400, 50))
n_1 = given("low_speed", "n_1", 540, "rpm", slider=(300, 1000, 20))
n_2 = given("high_speed", "n_2", 1000, "rpm")
result("low_speed_power", "P_1", T * n_1, "W", label="Power at the low speed")
result("high_speed_power", "P_2", T * n_2, "W", label="Power at the high speed")

sheet.stage("shaft", "PTO shaft and spline")
D_h = given("pto_major_diameter", "D_h", 34.8, "mm", label="Spline major diameter")
d_h = given("pto_minor_diameter", "d_h", 28, "mm", below=D_h, label="Spline minor diameter")
z_h = given("pto_spline_count", "z_h", 6, whole=True, label="Number of splines")
psi_h = given("pto_contact_factor", r"\psi_h", 0.8, at_most=1, label="Fraction of the flanks in contact")
S_h = given("shaft_safety", "S_h", 1.4, label="Safety factor of the shaft")
R_eh = given("shaft_yield_strength", "R_{e,h}", 715, "MPa", note="steel 14 341")
p_flank = given("allowed_flank_pressure", "p_{fl,al}", 90, "MPa", note="steel 11 523")
L_g = given("retaining_groove_width", "L_g", 12, "mm", at_least=0)
tau_h = result("shaft_shear", r"\tau_h", T / strength.torsion_modulus(d_h), "MPa", label="Shear stress in the shaft")
tau_req = result("required_shear_strength", r"\tau_{req}", S_h * tau_h, "MPa")
R_req = result("required_yield_strength", "R_{e,req}", tau_req / strength.shear_strength(sp.S.One), "MPa")
b_h = result(
    "pto_contact_width", "b_h", z_h * psi_h * spline.flank_height(D_h, d_h), "mm", label="Flank area per length"
)
L_req = result(
    "required_pto_length",
    "L_{pto,req}",
    spline.flank_force(T, D_h, d_h) / (b_h * p_flank) + L_g,
    "mm",
    label="Required spline length",
)
sheet.check("shaft_strength", R_req <= R_eh)

sheet.stage("weld", "Weld between the drum and the output shaft")
R_ed = given("drum_yield_strength", "R_{e,dr}", 284, "MPa", note="steel 11 523")
K_weld = given("weld_factor", "K_{weld}", 0.8)
S_w = given("weld_safety", "S_w", 2, label="Safety factor of the weld")
t_w = given("weld_leg", "t_w", 6, "mm")
d_w = given("weld_diameter", "d_w", 60, "mm")
tau_w = result(
    "allowed_weld_shear", r"\tau_{w,al}", K_weld * R_ed / S_w, "MPa", label="Allowed shear stress in the weld"
)
a_w = result("weld_throat", "a_w", weld.throat(t_w), "mm")
d_wreq = result("required_weld_diameter", "d_{w,req}", weld.required_diameter(T, a_w, tau_w), "mm")
result("required_weld_length", "L_{w,req}", weld.required_length(T, d_w, a_w, tau_w), "mm")
sheet.check("weld", d_wreq <= d_w)

sheet.stage("linings", "Linings")
mu_s = given(
    "static_friction",
    r"\mu_s",
    0.42,
    slider=(0.3, 0.5, 0.01),
    note="sintered bronze B044",
    label="Static friction coefficient",
)
mu_k = given(
    "sliding_friction",
    r"\mu_k",
    0.25,
    slider=(0.15, 0.42, 0.01),
    note="sintered bronze B044",
    label="Sliding friction coefficient",
)
p_al = given("allowed_lining_pressure", "p_{al}", 2, "MPa")
v_al = given("allowed_sliding_speed", "v_{al}", 30, "m/s")
D_f = given("lining_outer_diameter", "D_f", 170, "mm", slider=(140, 180))
d_f = given("lining_inner_diameter", "d_f", 100, "mm", slider=(76, 130), below=D_f)
z = given("friction_pairs", "z", 2, slider=(2, 6, 2), at_most=24, whole=True, label="Friction faces")
D_fal = result("largest_lining_diameter", "D_{f,al}", 2 * v_al / n_2, "mm")
r_f = result("friction_radius", "r_f", friction.mean_radius(D_f / 2, d_f / 2), "mm")
F_f = result("friction_force", "F_f", T / (z * r_f), "N", label="Friction force on a face")
F_c = result("clamp_force", "F_c", F_f / mu_s, "N")
A_f = result("lining_area", "A_f", sp.factor_terms(friction.annulus_area(D_f / 2, d_f / 2)), "mm^2")
p_f = result("lining_pressure", "p_f", F_c / A_f, "MPa", label="Mean lining pressure")
T_k = result("sliding_torque", "T_k", friction.friction_torque(F_c, mu_k, r_f, z), "N*m")
sheet.check("sliding_speed", D_f <= D_fal)
sheet.check("lining_pressure", p_f <= p_al)
sheet.caution(mu_k <= mu_s, "Sliding friction is above static friction, so the torque rises when the clutch slips.")

sheet.stage("lining_edge", "Linings: the peak pressure (not in the thesis)")
p_max = result(
    "peak_lining_pressure",
    "p_{max}",
    friction.uniform_wear_pressure(F_c, D_f / 2, d_f / 2),
    "MPa",
    label="Peak pressure, at the inner edge",
)
sheet.goal("peak_pressure", p_max <= p_al, "Peak lining pressure")
sheet.caution(
    sp.Or(p_max <= p_al, p_f > p_al), "The mean lining pressure is allowed, but that at the inner edge is too high."
)

sheet.stage("lugs", "Lugs of the outer plate")
D_u = given("lug_major_diameter", "D_u", 190, "mm")
d_u = given("lug_minor_diameter", "d_u", 182, "mm", below=D_u)
z_u = given("lug_count", "z_u", 4, whole=True, label="Number of lugs")
psi_u = given("lug_contact_factor", r"\psi_u", 0.5, at_most=1, label="Fraction of the flanks in contact")
tau_u = given("allowed_lug_shear", r"\tau_{u,al}", 60, "MPa", label="Allowed shear stress in the lugs")
L_u = given("lug_length", "L_u", 20, "mm", note="also the outer plate's thickness")
B_u = given("lug_width", "B_u", 35, "mm")
b_u = result(
    "lug_contact_width", "b_u", z_u * psi_u * spline.flank_height(D_u, d_u), "mm", label="Flank area per length"
)
T_u = result("lug_torque", "T_u", T / 2, "N*m", label="Torque on the outer plate")
L_ureq = result("required_lug_length", "L_{u,req}", spline.flank_force(T_u, D_u, d_u) / (b_u * p_flank), "mm")
B_ureq = result("required_lug_width", "B_{u,req}", 2 * T_u / (d_u * z_u * L_u * tau_u), "mm")
sheet.check("lug_pressure", L_ureq <= L_u)
sheet.check("lug_shear", B_ureq <= B_u)

sheet.stage("spring", "Disc spring")
D_e = given("spring_outer_diameter", "D_e", 180, "mm")
D_i = given("spring_inner_diameter", "D_i", 92, "mm", below=D_e)
t = given("spring_thickness", "t", 6, "mm", slider=(3.6, 7, 0.1), label="Disc spring thickness")
h_0 = given("spring_cone_height", "h_0", 5.1, "mm", slider=(4, 8, 0.1))
E = given("elastic_modulus", "E", 206000, "MPa", note="reproduces the maker's table")
nu = given("poisson_ratio", r"\nu", 0.3, at_least=0, at_most=0.5, label="Poisson's ratio")
spring = declare_spring(sheet, D_e, D_i, t, h_0, E, nu)
s_al = result("spring_allowed_deflection", "s_{al}", 3 * h_0 / 4, "mm", label="Allowed deflection")
F_al = result("spring_working_limit", "F_{al}", spring.force(s_al), "N", label="Largest working force")
F_h = result("spring_flat_force", "F_h", spring.force(h_0), "N", label="Force when flat")
a = result("cubic_a", "a_c", disc_spring.deflection_a(t, h_0), "mm^2", label="First term of the cubic")
b = result(
    "cubic_b", "b_c", disc_spring.deflection_b(F_c, spring.stiffness, t, h_0), "mm^3", label="Second term of the cubic"
)
s_in = result(
    "installed_deflection",
    "s_{in}",
    disc_spring.deflection(h_0, a, b),
    "mm",
    needs=[(sp.Or(F_c <= F_h, b**2 < a**3), "the disc spring goes flat before it gives the clamp force")],
)
sheet.check("disc_spring", F_c <= F_al)

sheet.stage("thread", "Studs: force and thread")
z_s = given("stud_count", "z_s", 4, slider=(3, 12, 1), whole=True, label="Number of studs")
R_es = given("stud_yield_strength", "R_{e,s}", 1080, "MPa", note="class 12.9")
S_req = given("required_stud_safety", "S_{req}", 2.5, label="Required safety factor")
d = given("thread_diameter", "d", 8, "mm", slider=(6, 12, 1))
P_t = given("thread_pitch", "P_t", 1.25, "mm", slider=(0.75, 2, 0.25))
mu_t = given(
    "thread_friction", r"\mu_t", 0.25, slider=(0.05, 0.35, 0.01), at_least=0, label="Thread friction coefficient"
)
d_2 = result("thread_pitch_diameter", "d_2", thread.pitch_diameter(d, P_t), "mm")
d_3 = result("thread_core_diameter", "d_3", thread.core_diameter(d, P_t), "mm")
sheet.require(thread.core_diameter(d, P_t) > 0, "thread_pitch must leave the stud a core")
F_s = result("stud_force", "F_s", F_al / z_s, "N")
d_3req = result("required_core_diameter", "d_{3,req}", strength.diameter_for_force(F_s, R_es / S_req), "mm")
gamma = result("lead_angle", r"\gamma", thread.lead_angle(P_t, d_2), "deg")
beta_n = result("normal_flank_angle", r"\beta_n", thread.normal_flank_angle(gamma), "deg")
phi_t = result("friction_angle", r"\varphi_t", thread.friction_angle(mu_t, beta_n), "deg")
T_t = result(
    "thread_torque",
    "T_t",
    thread.thread_torque(F_s, d_2, gamma, phi_t),
    "N*mm",
    needs=[(gamma + phi_t < sp.pi / 2, "the thread jams: its lead and friction angles add up to a right angle")],
)
sheet.check("stud_core", d_3req <= d_3)

sheet.stage("studs", "Studs: strength")
Z_s = result("stud_torsion_modulus", "Z_s", strength.torsion_modulus(d_3), "mm^3", label="Polar section modulus")
tau_s = result("stud_shear", r"\tau_s", T_t / Z_s, "MPa", label="Shear stress in the stud")
tau_e = result("stud_shear_strength", r"\tau_{e,s}", strength.shear_strength(R_es), "MPa")
result("stud_torsion_safety", r"S_\tau", tau_e / tau_s, label="Safety factor in torsion alone")
A_3 = result("stud_core_area", "A_3", strength.circle_area(d_3), "mm^2")
sigma_s = result("stud_tension", r"\sigma_s", F_s / A_3, "MPa", label="Tensile stress in the stud")
sigma_eq = result("stud_equivalent_stress", r"\sigma_{eq}", strength.tresca(sigma_s, tau_s), "MPa")
S_st = result("stud_safety", "S_{st}", R_es / sigma_eq, label="Safety factor by Tresca")
z_t = result("engaged_threads", "z_t", d / P_t)
p_t = result("thread_pressure", "p_t", thread.flank_pressure(F_s, z_t, d, d_3), "MPa")
sheet.check("stud_strength", S_req <= S_st)
sheet.check("thread_pressure", p_t <= p_flank)

sheet.stage("second_opinion", "Studs: two more checks (not in the thesis)")
result(
    "stud_von_mises_safety", "S_{st,M}", R_es / strength.von_mises(sigma_s, tau_s), label="Safety factor by von Mises"
)
D_1 = result("nut_minor_diameter", "D_1", thread.nut_minor_diameter(d, P_t), "mm")
p_c = result("thread_contact_pressure", "p_{t,c}", thread.flank_pressure(F_s, z_t, d, D_1), "MPa")
sheet.goal("thread_contact", p_c <= p_flank, "Thread pressure where flanks touch")

sheet.stage("setting", "Setting the slip torque")
mu_n = given("nut_friction", r"\mu_n", 0.2, slider=(0.05, 0.35, 0.01), at_least=0, label="Nut friction coefficient")
D_n = given("nut_face_diameter", "D_n", 11.6, "mm")
d_n = given("washer_bore", "d_n", 8.4, "mm", below=D_n)
T_nut = given("nut_torque", "T_{nut}", 6, "N*m", slider=(0, 20, 0.25), at_least=0)
r_n = result("nut_friction_radius", "r_n", friction.mean_radius(D_n / 2, d_n / 2), "mm")
T_na = result("assembly_nut_torque", "T_{nut,a}", T_t + friction.friction_torque(F_s, mu_n, r_n, 1), "N*m")
r_t = result("nut_lever", "r_t", T_na / F_s, "mm", label="Nut torque per stud force")
T_n0 = result("release_nut_torque", "T_{nut,0}", r_t * F_c / z_s, "N*m", label="Nut torque at free slip")
F_set = result("set_stud_force", "F_{s,set}", T_nut / r_t, "N", label="Stud force at this setting")
result(
    "set_slip_torque",
    "T_{set}",
    friction.friction_torque(sp.Max(F_c - z_s * F_set, 0), mu_s, r_f, z),
    "N*m",
    label="Set slip torque, springs at the rim",
)

sheet.stage("relief", "Relief springs")
R_m = given("wire_tensile_strength", "R_m", 1770, "MPa", note="steel 54SiCr6")
given("wire_shear_modulus", "G", 78500, "MPa")
D_rs = given("relief_spring_mean_diameter", "D_{rs}", 18, "mm", slider=(14, 48, 0.5), label="Coil diameter")
d_rs = given("relief_spring_wire_diameter", "d_{rs}", 8, "mm", slider=(5, 12, 0.25), below=D_rs, label="Wire diameter")
z_rs = given("relief_spring_active_coils", "z_{rs}", 4, slider=(1.5, 6, 0.5), label="Active coils")
given("relief_spring_end_coils", "z_{rs,e}", 2, at_least=0, label="End coils")
L_r0 = given("relief_spring_free_length", "L_{rs,0}", 58, "mm", slider=(40, 80, 1), label="Free length")
s_rreq = given(
    "relief_spring_target_travel", "s_{rs,req}", 5, "mm", label="Required travel", note="four turns of an M8 nut"
)
tau_al = result(
    "allowed_wire_shear", r"\tau_{al}", strength.shear_strength(R_m), "MPa", label="Allowed shear stress in the wire"
)
declare_coil(sheet, "relief_spring", "rs", F_s)

sheet.stage("latch", "Latch spring")
F_l = given("latch_spring_force", "F_l", 10, "N")
D_l = given("latch_spring_mean_diameter", "D_l", 62, "mm")
given("latch_spring_wire_diameter", "d_l", 2, "mm", below=D_l)
given("latch_spring_active_coils", "z_l", 2)
given("latch_spring_end_coils", "z_{l,e}", 2, at_least=0)
given("latch_spring_free_length", "L_{l,0}", 45, "mm")
given("latch_spring_target_travel", "s_{l,req}", 30, "mm")
declare_coil(sheet, "latch_spring", "l", F_l)

# The thesis's drawings are not available, so most of these sizes are assumed. The drum's bore is the lugs' diameter.
sheet.stage("layout", "Sizes for the drawing")
t_dr = given("drum_wall_thickness", "t_{dr}", 5, "mm", slider=(3, 15, 0.5), note="from the thesis")
t_f = given("lining_thickness", "t_f", 4, "mm", note="assumed")
t_dp = given("driving_plate_thickness", "t_{dp}", 8, "mm", note="assumed")
given("outer_plate_bore", "d_o", 72, "mm", note="assumed")
given("stop_diameter", "d_{st}", 172, "mm", label="Diameter inside the stops", note="assumed")
given("stud_hole_depth", "L_{sh}", 16, "mm", note="from the thesis")
given("stud_clearance", "b_s", 1, "mm", label="Clearance around a stud in the disc spring", note="assumed")
given("washer_outer_diameter", "D_w", 30, "mm", note="from the thesis; a wider spring needs a washer as wide")
given("washer_thickness", "t_n", 3, "mm", note="assumed")
given("hub_diameter", "D_{hub}", 56, "mm", note="assumed")
given("hub_length", "L_h", 150, "mm", label="Hub length beyond the driving plate", note="assumed")
L_pto = given("pto_length", "L_{pto}", 65, "mm", label="Spline length", note="assumed")
given("pilot_diameter", "d_{pi}", 36, "mm", label="Diameter of the hub's pilot", note="assumed")
given("flange_thickness", "t_{fl}", 20, "mm", label="Thickness of the output shaft's flange", note="assumed")
given("output_shaft_length", "L_o", 75, "mm", note="assumed")
given("sleeve_diameter", "D_{sl}", 74, "mm", label="Latch sleeve diameter", note="assumed")
L_p = result(
    "pack_thickness", "L_p", t_dr + z * t_f + (z - 1) * t_dp + L_u, "mm", label="Drum wall, linings and plates"
)
sheet.goal("spline_length", L_req <= L_pto)

sheet.stage("space", "Room for the relief springs (not in the thesis)")
D_pc = given("stud_circle_diameter", "D_{pc}", 160, "mm", slider=(120, 170, 1), label="Stud circle", note="assumed")
w_min = given(
    "least_spring_index", "w_{min}", 4, note="assumed: a common limit for coiling", label="Minimum spring index"
)
z_min = given("least_active_coils", "z_{min}", 2, note="assumed", label="Minimum number of active coils")
L_al = given("allowed_spring_length", "L_{al}", 60, "mm", note="assumed")
D_ro, w_rs = sheet.symbol("relief_spring_outer_diameter"), sheet.symbol("relief_spring_index")
i_s = result(
    "relief_lever",
    "i_s",
    (D_pc - D_i) / (D_e - D_i),
    label="Lever ratio of the disc spring",
    needs=[(D_pc > D_i, "the studs pass through the bore of the disc spring")],
)
room = sp.Min(D_u - D_pc, D_pc - D_i, D_pc * sp.sin(sp.pi / sp.Max(z_s, 2)))
D_ral = result("relief_spring_room", "D_{rs,o,al}", room, "mm", label="Widest spring that fits")
sheet.goal("coilable", w_min <= w_rs, "Can be coiled")
sheet.goal("enough_coils", z_min <= z_rs, "Enough active coils")
sheet.goal("enough_travel", s_rreq <= sheet.symbol("relief_spring_travel"), "Enough travel to set")
sheet.goal("clears_stud", d <= sheet.symbol("relief_spring_inner_diameter"), "Fits over the stud")
sheet.goal("fits_width", D_ro <= D_ral, "Enough room for the spring")
sheet.goal("fits_length", L_r0 <= L_al, "Short enough")
sheet.goal("full_release", F_c <= i_s * F_al, "Releases at the thesis's stud force")
sheet.caution(D_ro <= D_ral, "The relief springs do not fit their room on the assumed stud circle.")

sheet.stage("lever", "Setting, with the disc spring as a lever (not in the thesis)")
R_rs = sheet.symbol("relief_spring_rate")
s_min = given(
    "least_setting_travel",
    "s_{set,min}",
    5,
    "mm",
    note="assumed: four turns of an M8 nut",
    label="Minimum setting travel",
)
s_max = given(
    "most_setting_travel",
    "s_{set,max}",
    10,
    "mm",
    note="assumed: eight turns of an M8 nut",
    label="Maximum setting travel",
)
F_s0 = result("release_stud_force", "F_{s,0}", F_c / (i_s * z_s), "N", label="Stud force at free slip")
result("lever_release_nut_torque", "T_{nut,0,i}", r_t * F_s0, "N*m", label="Nut torque at free slip, with the lever")
result(
    "lever_slip_torque",
    "T_{set,i}",
    friction.friction_torque(sp.Max(F_c - i_s * z_s * F_set, 0), mu_s, r_f, z),
    "N*m",
    label="Set slip torque, with the lever",
)
s_set = result("setting_travel", "s_{set}", F_s0 / R_rs, "mm", label="Nut travel to free slip")
sheet.goal("fine_setting", sp.Max(s_rreq, s_min) <= s_set, "Travel long enough")
sheet.goal("quick_setting", s_set <= s_max, "Travel short enough")

sheet.stage("assembly", "Assembly, with the disc spring as a lever (not in the thesis)")
F_a = result("assembly_stud_force", "F_{s,a}", F_al / (i_s * z_s), "N", label="Stud force in assembly")
result("lever_assembly_nut_torque", "T_{nut,a,i}", r_t * F_a, "N*m", label="Assembly nut torque, with the lever")
# Every stress and travel is proportional to the stud force, so the thesis's results need only be scaled.
S_a = result("assembly_stud_safety", "S_{st,a}", S_st * F_s / F_a, label="Stud safety factor in assembly")
p_a = result("assembly_thread_pressure", "p_{t,a}", p_c * F_a / F_s, "MPa", label="Thread pressure in assembly")
tau_0 = result(
    "uncorrected_spring_shear",
    r"\tau_{rs,a,0}",
    coil_spring.shear(F_a, d_rs, D_rs, 1),
    "MPa",
    label="Wire stress in assembly, uncorrected",
)
tau_a = result(
    "assembly_wire_shear",
    r"\tau_{rs,a}",
    sheet.symbol("relief_spring_correction") * tau_0,
    "MPa",
    label="Wire stress in assembly",
)
L_a = result("assembly_spring_length", "L_{rs,a}", L_r0 - F_a / R_rs, "mm", label="Relief spring length in assembly")
sheet.goal("assembly_stud_strength", S_req <= S_a, "Stud strength in assembly")
sheet.goal("assembly_thread_contact", p_a <= p_flank, "Thread pressure in assembly")
sheet.goal("assembly_spring_shear", tau_a <= tau_al, "Wire stress in assembly")
sheet.goal("assembly_spring_solid", sheet.symbol("relief_spring_solid_height") <= L_a, "Not solid in assembly")
sheet.caution(F_set <= F_a, "The nut torque presses the disc spring beyond its allowed deflection.")

sheet.stage("spring_limits", "The disc spring in assembly (not in the thesis)")
R_e = given("spring_yield_strength", "R_e", 1400, "MPa", note="assumed, as in notebook 4")
s_streq = given("required_stop_room", "s_{st,req}", 1, "mm", label="Room needed to form the stops", note="assumed")
s_st = result("stop_room", "s_{st}", s_al - s_in, "mm", label="Room to form the stops")
stress = declare_stresses(sheet, spring, s_al, ["OM", "I"])
sigma_al = result(
    "allowed_stress_i", r"\sigma_{I,al}", disc_spring.allowed_stress_i(spring.ratio), "MPa", label="Allowed stress at I"
)
sheet.goal("room_for_stops", s_streq <= s_st, "Room to form the stops")
sheet.goal("static_om", sp.Abs(stress["OM"]) <= R_e, "Disc spring: stress at OM")
sheet.goal("static_i", sp.Abs(stress["I"]) <= sigma_al, "Disc spring: stress at I")
sheet.goal("rising_force", h_0 <= sp.sqrt(2) * t, "Disc spring: force has no peak")

sheet.stage("wear", "Lining wear (not in the thesis)")
w = given("lining_wear", "w", 0.5, "mm", slider=(0, 2, 0.05), at_least=0, label="Wear of all linings", note="assumed")
s_w = result("worn_deflection", "s_w", sp.Max(s_in - w, 0), "mm")
F_w = result("worn_clamp_force", "F_w", spring.force(s_w), "N")
result(
    "worn_slip_torque",
    "T_{s,w}",
    friction.friction_torque(F_w, mu_s, r_f, z),
    "N*m",
    label="Worn slip torque, nuts slack",
)
# The studs move with the outer plate and the rim stays on its stops, so wear presses the relief springs further.
F_sw = result("worn_stud_force", "F_{s,set,w}", F_set + R_rs * i_s * w, "N")
result(
    "worn_set_slip_torque",
    "T_{set,w}",
    friction.friction_torque(sp.Max(F_w - i_s * z_s * F_sw, 0), mu_s, r_f, z),
    "N*m",
    label="Worn slip torque, nuts set",
)

sheet.stage("jam", "A jam (not in the thesis)")
given("working_torque", "T_0", 600, "N*m", at_least=0, note="assumed")
given("jam_rate", r"\dot{T}", 3000, "N*m/s", slider=(1000, 9000, 250), label="Rate of rise of the load", note="assumed")
given("implement_inertia", "J", 6, "kg*m^2", slider=(1, 20, 0.5), note="assumed, at the PTO")
rho = given("density", r"\rho", 7850, "kg/m^3", note="assumed: steel, for the linings too")
c = given("specific_heat", "c", 480, "J/(kg*K)", note="assumed")
given("conductivity", r"\lambda", 45, "W/(m*K)", note="assumed")
rise = given("allowed_temperature_rise", r"\Delta\vartheta_{al}", 300, "K", note="assumed")
P_k = result("slip_power", "P_k", T_k * n_1, "kW", label="Heat flow with the implement stopped")
m = result("heated_mass", "m", rho * A_f * L_p, "kg")
W_al = result("allowed_slip_work", "W_{al}", heat.work_for_rise(rise, 1, m, c), "kJ")
result("longest_slip_time", "t_{max}", W_al / P_k, "s", label="Slip time if heated evenly")
