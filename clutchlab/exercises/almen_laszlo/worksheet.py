"""The paper's calculation of a car's diaphragm spring, and a second opinion on its wear, release and fatigue."""

from functools import partial

import sympy as sp

from clutchlab.elements import diaphragm, disc_spring
from clutchlab.exercises.steps.disc_spring import declare_material_fit, declare_spring, declare_stresses
from clutchlab.worksheet import Worksheet, constant

CORNERS = ["I", "II", "III", "IV"]
DESIGN_CHECKS = [
    "static_stress", "dynamic_stress", "enough_clamp_force", "limited_clamp_force", "enough_plate_lift",
    "limited_plate_lift", "limited_release_force", "room_in_cover", "stroke_static", "stroke_fatigue_ii",
    "stroke_fatigue_iii", "fatigue_peak", "fatigue_range",
]  # fmt: skip
_MM = constant(1, "mm")

# SymPy's own attempt to compare these long terms is slow, and cannot succeed.
greatest, least = partial(sp.Max, evaluate=False), partial(sp.Min, evaluate=False)

sheet = Worksheet(
    "almen-laszlo",
    "Diaphragm spring after Almen and László",
    "S. Simeonov and others, paper on diaphragm spring thickness, Goce Delčev University, Štip",
)

sheet.stage("geometry", "The spring ring")
D_e = sheet.given("outer_diameter", "D_e", 174, "mm", slider=(168, 220, 1))
D_i = sheet.given("inner_diameter", "D_i", 134, "mm", slider=(100, 134), below=D_e)
t = sheet.given("thickness", "t", 1.7, "mm", slider=(1.2, 3.2, 0.02))
beta = sheet.given("cone_angle", r"\beta", 11, "deg", slider=(5, 16, 0.1), below=90)
E = sheet.given("elastic_modulus", "E", 206000, "MPa")
nu = sheet.given("poisson_ratio", r"\nu", 0.3, at_least=0, at_most=0.5, label="Poisson's ratio")
h_0 = sheet.result("cone_height", "h_0", disc_spring.cone_height(D_e, D_i, beta), "mm")
sheet.result("height_ratio", r"\lambda_h", h_0 / t, label="Cone height over thickness")
spring = declare_spring(sheet, D_e, D_i, t, h_0, E, nu)
sheet.caution(h_0**2 <= 8 * t**2, "The force becomes negative beyond the flat position, so this spring snaps through.")

sheet.stage("force", "Peak, flat and valley")
has_peak = [
    (h_0**2 >= 2 * t**2, "the force has no peak or valley, because the cone height is less than √2 times the thickness")
]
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
D_a = sheet.given("outer_support_diameter", "D_a", 168, "mm", slider=(146, 174), label="Fulcrum ring diameter")
D_b = sheet.given("inner_support_diameter", "D_b", 134, "mm", slider=(128, 152), below=D_a, label="Pivot ring diameter")
eta = sheet.given("clamp_efficiency", r"\eta", 0.95, at_most=1)
k = sheet.result("support_ratio", "k", (D_e - D_i) / (D_a - D_b))
F_c = sheet.result("clamp_force", "F_c", eta * k * F_h, "N")
sheet.caution(D_b >= D_i, "The pivot rings lie on the fingers, whose bending the clamp force formula neglects.")

sheet.stage("release", "Release and fatigue")
s_b = sheet.given("release_travel", "s_b", 8, "mm", slider=(0, 12, 0.1), at_least=0)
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
F_al = sheet.given("allowed_clamp_force", "F_{al}", 3900, "N", note="assumed: protects linings and driveline")
s_w = sheet.result("worn_deflection", "s_w", greatest(h_0 - k * w, 0), "mm")
F_w = sheet.result("worn_clamp_force", "F_w", eta * k * spring.force(s_w), "N")
# Before flat the curve bends downwards, so its lowest point is at an end and its highest is nearest the peak.
s_m = sheet.result(
    "strongest_deflection",
    "s_m",
    sp.Piecewise((greatest(s_p, s_w), has_peak[0][0]), (h_0, True)),
    "mm",
    label="Deflection at the greatest force",
)
F_min = sheet.result("least_clamp_force", "F_{min}", least(F_c, F_w), "N")
F_max = sheet.result("greatest_clamp_force", "F_{max}", eta * k * spring.force(s_m), "N")
sheet.goal("enough_clamp_force", F_req <= F_min, "Enough clamp force")
sheet.goal("limited_clamp_force", F_max <= F_al, "Clamp force limit")

sheet.stage("stroke", "Second opinion: the release stroke about the pivot rings, with fingers that bend")
q_f = sheet.given("finger_share", "q_f", 0.625, at_most=1, label="Finger width over pitch", note="assumed")
F_bal = sheet.given("allowed_release_force", "F_{b,al}", 1500, "N", note="assumed: the pedal's limit, at the bearing")
x_req = sheet.given("required_plate_lift", "x_{req}", 1.2, "mm", note="assumed for the design task")
x_al = sheet.given("allowed_plate_lift", "x_{al}", 1.6, "mm", note="assumed: the plate then meets its stop")
e_al = sheet.given("allowed_overhang", "e_{al}", 10, "mm", note="assumed: the space beyond the fulcrum ring")
on_fingers = [(d_b < D_b, "the bearing does not lie inside the pivot rings")]
k_b = sheet.result(
    "bearing_ratio",
    "k_b",
    diaphragm.lever_ratio(D_e, D_i, D_b, d_b),
    label="Bearing force over ring force",
    needs=on_fingers,
)
K_f = sheet.result("finger_shape_factor", "K_f", diaphragm.finger_shape_factor(d_b / D_i))
# Side by side, the fingers bend like one that is as wide as all of them.
all_fingers = diaphragm.finger_compliance((D_i - d_b) / 2, q_f * sp.pi * D_i, t, E, 1, K_f)
c_f = sheet.result("finger_compliance", "c_f", all_fingers, "mm/kN")
# The bearing's travel is (s − start)/k_b + c_f k_b F(s)/η, which is a cubic of the same form as the force law.
A_f = sheet.result("stroke_factor", "A_f", eta / (c_f * k_b**2 * spring.stiffness * t), "mm^2", label="Stroke factor")
a = sheet.result(
    "stroke_a", "a", disc_spring.deflection_a(t, h_0) - 2 * A_f / 3, "mm^2", label="First coefficient of the cubic"
)
strokes = {}
for state, start in (("new", h_0), ("worn", s_w)):
    b = sheet.result(
        f"{state}_stroke_b",
        f"b_{state[0]}",
        t**2 * h_0 - A_f * (k_b * s_b + start - h_0),
        "mm^3",
        label=f"Second coefficient of the cubic, {state}",
    )
    # A short travel only bends the fingers, and leaves the ring where it was.
    root = sheet.result(
        f"{state}_stroke_root",
        f"s_{{c,{state[0]}}}",
        disc_spring.deflection(h_0, a, b),
        "mm",
        label=f"Root of the cubic, {state}",
    )
    end = sheet.result(
        f"{state}_stroke_end", f"s_{{r,{state[0]}}}", greatest(start, root), "mm", label=f"Released deflection, {state}"
    )
    strokes[state] = start, end
s_rn, s_rw = (end for _, end in strokes.values())
lifts = s_rn - h_0, s_rw - s_w
x_l = sheet.result("plate_lift", "x_l", least(*lifts) / k, "mm", label="Least plate lift")
# The fingers bend least, and so the plate lifts most, at the wear where the stroke ends nearest the valley.
s_l = sheet.result(
    "lightest_stroke_end",
    "s_l",
    sp.Piecewise((least(greatest(s_v, s_rw), s_rn), has_peak[0][0]), (s_rw, True)),
    "mm",
    label="Released deflection at the least force",
)
x_max = sheet.result(
    "greatest_plate_lift", "x_{max}", greatest(*lifts, k_b * (s_b - c_f * k_b * spring.force(s_l) / eta)) / k, "mm"
)
F_r = sheet.result("released_force", "F_r", spring.force(s_rn), "N", label="Ring force, new and released")
F_b = sheet.result(
    "release_force", "F_b", k_b / eta * greatest(F_max / (eta * k), F_r), "N", label="Greatest release force"
)
sheet.goal("enough_plate_lift", x_req <= x_l, "Least lift, assumed fingers")
sheet.goal("limited_plate_lift", x_max <= x_al, "Greatest lift, assumed fingers")
sheet.goal("limited_release_force", F_b <= F_bal, "Release force")
sheet.goal("room_in_cover", (D_e - D_a) / 2 <= e_al, "Space in the cover")

sheet.stage("cycle", "Second opinion: corners II and III over the whole stroke, new and worn")
S_f = sheet.given("spring_fatigue_safety", "S_f", 1.3, note="the low end of the range in notebook 4's handout")
# Each stress is a parabola in s, so its extremes lie at the ends of the stroke or at the vertex.
s_ii = sheet.result(
    "vertex_deflection_ii", "s_{II}", h_0 - spring.k3 * t / spring.k2, "mm", label="Deflection at minimum stress, II"
)
s_iii = sheet.result(
    "vertex_deflection_iii",
    "s_{III}",
    h_0 + spring.k3 * t / (2 * spring.k3 - spring.k2),
    "mm",
    label="Deflection at maximum stress, III",
)
maxima, range_shares = [], []
for corner, stress, vertex in (("II", spring.stress_ii, s_ii), ("III", spring.stress_iii, s_iii)):
    name, by_the_paper = corner.lower(), []
    for state, (start, end) in strokes.items():
        nearest, ends = stress(least(greatest(vertex, start), end)), (stress(start), stress(end))
        extremes = (nearest, greatest(*ends)) if corner == "II" else (least(*ends), nearest)
        low, high = (
            sheet.result(
                f"{state}_{word}_stress_{name}",
                rf"\sigma_{{{corner},{word[:3]},{state[0]}}}",
                extreme,
                "MPa",
                label=f"{word.capitalize()} stress at {corner}, {state}",
            )
            for word, extreme in zip(("minimum", "maximum"), extremes, strict=True)
        )
        allowed = sheet.result(
            f"{state}_allowed_range_{name}",
            rf"\Delta\sigma_{{{corner},al,{state[0]}}}",
            disc_spring.allowed_stress_range(t, low, S_f),
            "MPa",
            label=f"Allowed range at {corner}, {state}",
        )
        maxima.append(high)
        by_the_paper.append(high - 4 * low / 7)
        range_shares.append((high - low) / greatest(allowed, constant(1, "MPa")))
    worst = sheet.result(
        f"stroke_dynamic_stress_{name}",
        rf"\sigma_{{d,{corner},max}}",
        greatest(*by_the_paper),
        "MPa",
        label=f"Greatest dynamic stress at {corner}",
    )
    sheet.goal(f"stroke_fatigue_{name}", worst <= sigma_dal, f"Fatigue {corner}, assumed fingers")
sigma_max = sheet.result("greatest_tension", r"\sigma_{max}", greatest(*maxima), "MPa", label="Maximum tensile stress")
sigma_fal = sheet.result(
    "allowed_peak_stress",
    r"\sigma_{max,al}",
    disc_spring.allowed_peak_stress(t, S_f),
    "MPa",
    label="Allowed maximum stress",
)
u_r = sheet.result("range_utilisation", "u_r", greatest(*range_shares), label="Greatest range over allowed range")
sheet.goal("stroke_static", sigma_max <= sigma_al, "Static, assumed fingers")
sheet.goal("fatigue_peak", sigma_max <= sigma_fal, "DIN maximum, assumed fingers")
sheet.goal("fatigue_range", u_r <= 1, "DIN range, assumed fingers")

declare_material_fit(sheet)
sheet.fit(
    "clutch_size",
    sp.And(D_e >= 80 * _MM, D_e <= 500 * _MM),
    "The outer diameter must lie between 80 mm and 500 mm, the range assumed for vehicle clutches.",
)
sheet.fit(
    "ring_width",
    sp.And(D_e >= 1.1 * D_i, D_e <= 2.5 * D_i),
    "The outer diameter must be 1.1 to 2.5 times the inner diameter, the range assumed for a slotted spring.",
)
sheet.fit(
    "sheet_thickness",
    sp.And(D_e <= 200 * t, D_e >= 25 * t),
    "The thickness must lie between 1/200 and 1/25 of the outer diameter, the range assumed for a pressed spring.",
)
sheet.fit(
    "shallow_cone",
    sp.And(beta >= sp.pi / 60, beta <= sp.pi / 9),
    "The cone angle must lie between 3° and 20°: the formulas need a shallow cone, and this range is assumed.",
)
sheet.fit(
    "outer_support_on_ring",
    greatest(D_i, D_a) <= least(D_a, D_e),
    "The fulcrum ring must lie on the closed ring, between its inner and outer diameters.",
)
sheet.fit(
    "inner_support_near_ring",
    D_i - D_b <= (D_e - D_i) / 4,
    "The pivot ring may lie on the fingers by at most a quarter of the closed ring's width (an assumed limit).",
)
sheet.fit(
    "supports_apart",
    (D_a - D_b) / 2 >= 2 * t,
    "The fulcrum ring must lie at least two thicknesses outside the pivot ring, along the radius (an assumed limit), "
    "or the two form no lever.",
)
sheet.fit("bearing_bore", d_b >= 15 * _MM, "The bearing diameter must be at least 15 mm (assumed), to clear the shaft.")
sheet.fit(
    "bearing_on_fingers",
    d_b <= 0.7 * least(D_i, D_b),
    "The bearing diameter may be at most 0.7 times the inner diameter and the pivot ring diameter (an assumed "
    "limit), or the fingers form no lever.",
)
sheet.fit(
    "room_to_release",
    s_b <= 0.3 * (D_b - d_b) / 2,
    "The release travel may be at most 0.3 times the fingers' lever arm (an assumed limit), or the fingers strike the "
    "driven plate.",
)
sheet.fit(
    "finger_width",
    sp.And(q_f >= 0.3, q_f <= 0.9),
    "The fingers must fill 0.3 to 0.9 of their pitch (an assumed range), so that there are both fingers and slots.",
)
sheet.fit(
    "support_friction", eta >= 0.7, "The clamp efficiency must be at least 0.7, the least assumed for steel supports."
)
sheet.fit("lining_depth", w <= 5 * _MM, "The lining wear may be at most 5 mm, the most assumed for a pair of linings.")
sheet.fit(
    "steel_strength",
    sigma_al <= constant(2000, "MPa"),
    "The allowed static stress may be at most 2000 MPa, the most assumed for spring steel.",
)
sheet.fit("fatigue_below_static", sigma_dal <= sigma_al, "The allowed dynamic stress cannot exceed the static one.")
sheet.fit(
    "clutch_opens",
    x_req >= 0.5 * _MM,
    "The required plate lift must be at least 0.5 mm (assumed), or the clutch drags.",
)
sheet.fit("lift_window", x_req <= x_al, "The required plate lift cannot exceed the allowed plate lift.")
sheet.fit("force_window", F_req <= F_al, "The required clamp force cannot exceed the allowed clamp force.")
