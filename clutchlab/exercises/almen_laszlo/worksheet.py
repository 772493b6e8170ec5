"""The paper's calculation of a car's diaphragm spring, and what lining wear does to it."""

import sympy as sp

from clutchlab.elements import disc_spring
from clutchlab.exercises.steps.disc_spring import declare_spring, declare_stresses
from clutchlab.worksheet import Worksheet

CORNERS = ["I", "II", "III", "IV"]

sheet = Worksheet(
    "almen-laszlo",
    "Diaphragm spring after Almen and László",
    "S. Simeonov and others, paper on diaphragm spring thickness, Goce Delčev University, Štip",
)

sheet.stage("geometry", "The spring ring")
D_e = sheet.given("outer_diameter", "D_e", 174, "mm", slider=(168, 210))
D_i = sheet.given("inner_diameter", "D_i", 134, "mm", slider=(100, 134), below=D_e)
t = sheet.given("thickness", "t", 1.7, "mm", slider=(1.2, 3.2, 0.02))
beta = sheet.given("cone_angle", r"\beta", 11, "deg", slider=(5, 16, 0.1), below=90)
E = sheet.given("elastic_modulus", "E", 206000, "MPa")
nu = sheet.given("poisson_ratio", r"\nu", 0.3, at_least=0, at_most=0.5, label="Poisson's ratio")
h_0 = sheet.result("cone_height", "h_0", disc_spring.cone_height(D_e, D_i, beta), "mm")
sheet.result("height_ratio", r"\lambda_h", h_0 / t, label="Cone height over thickness")
spring = declare_spring(sheet, D_e, D_i, t, h_0, E, nu)
sheet.caution(beta <= sp.pi / 9, "The cone is steeper than 20°, and the formulas assume a shallow one.")
sheet.caution(h_0**2 <= 8 * t**2, "The force falls below zero past flat: this spring snaps through and stays there.")

sheet.stage("force", "Peak, flat and valley")
has_peak = [(h_0**2 >= 2 * t**2, "the force has no peak or valley, because the cone height is under √2 thicknesses")]
s_p = sheet.result("peak_deflection", "s_p", disc_spring.peak_deflection(t, h_0), "mm", needs=has_peak)
F_p = sheet.result("peak_force", "F_p", spring.force(s_p), "N")
F_h = sheet.result("flat_force", "F_h", spring.force(h_0), "N", label="Force when flat")
s_v = sheet.result("valley_deflection", "s_v", disc_spring.valley_deflection(t, h_0), "mm", needs=has_peak)
sheet.result("valley_force", "F_v", spring.force(s_v), "N")

sheet.stage("stress", "Stresses at the four corners")
sigma_al = sheet.given("allowed_static_stress", r"\sigma_{al}", 1500, "MPa")
declare_stresses(sheet, spring, s_p, CORNERS, "peak", "p")
sigma_h = declare_stresses(sheet, spring, h_0, CORNERS, "flat", "h")
sigma_v = declare_stresses(sheet, spring, s_v, CORNERS, "valley", "v")["III"]
sheet.check("static_stress", sigma_v <= sigma_al)

sheet.stage("clamp", "Clamp force")
D_a = sheet.given("outer_support_diameter", "D_a", 168, "mm", slider=(146, 174))
D_b = sheet.given("inner_support_diameter", "D_b", 134, "mm", slider=(128, 152), below=D_a)
eta = sheet.given("clamp_efficiency", r"\eta", 0.95, at_most=1)
k = sheet.result("support_ratio", "k", (D_e - D_i) / (D_a - D_b))
F_c = sheet.result("clamp_force", "F_c", eta * k * F_h, "N")
sheet.caution(D_a <= D_e, "The outer support lies beyond the rim of the spring.")
sheet.caution(D_b >= D_i, "The inner support lies on the fingers, which bend; the formulas take them as rigid.")

sheet.stage("release", "Release and fatigue")
s_b = sheet.given("release_travel", "s_b", 8, "mm", slider=(0, 12), at_least=0)
d_b = sheet.given("bearing_diameter", "d_b", 34.2, "mm", slider=(25, 60), below=D_i)
sigma_dal = sheet.given("allowed_dynamic_stress", r"\sigma_{d,al}", 820, "MPa")
s_r = sheet.result("released_deflection", "s_r", h_0 + s_b * (D_e - D_i) / (D_e - d_b), "mm")
sigma_r = declare_stresses(sheet, spring, s_r, ["II", "III"], "released", "r")
dynamic = {corner: sigma_r[corner] - 4 * sigma_h[corner] / 7 for corner in sigma_r}
sigma_d = sheet.result("dynamic_stress", r"\sigma_d", dynamic["III"], "MPa")
sheet.result("dynamic_stress_ii", r"\sigma_{d,II}", dynamic["II"], "MPa", label="Dynamic stress at II")
sheet.result("static_to_dynamic_ratio", "K", sigma_v / sigma_d, label="Static over dynamic stress")
sheet.check("dynamic_stress", sigma_d <= sigma_dal)

sheet.stage("wear", "Lining wear (not in the paper)")
w = sheet.given("lining_wear", "w", 1.5, "mm", slider=(0, 3), at_least=0, note="assumed")
F_req = sheet.given("required_clamp_force", "F_{req}", 3000, "N", note="assumed for the design task")
F_al = sheet.given("allowed_clamp_force", "F_{al}", 3900, "N", note="assumed for the design task")
s_w = sheet.result("worn_deflection", "s_w", sp.Max(h_0 - k * w, 0), "mm")
F_w = sheet.result("worn_clamp_force", "F_w", eta * k * spring.force(s_w), "N")
# Before flat the curve bends downwards, so its lowest point is at an end and its highest is nearest the peak.
s_m = sheet.result(
    "strongest_deflection",
    "s_m",
    sp.Piecewise((sp.Max(s_p, s_w), has_peak[0][0]), (h_0, True)),
    "mm",
    label="Deflection of most force",
)
F_min = sheet.result("least_clamp_force", "F_{min}", sp.Min(F_c, F_w), "N")
F_max = sheet.result("greatest_clamp_force", "F_{max}", eta * k * spring.force(s_m), "N")
sheet.goal("enough_clamp_force", F_req <= F_min, "Enough clamp force")
sheet.goal("limited_clamp_force", F_max <= F_al, "Not too much force")
