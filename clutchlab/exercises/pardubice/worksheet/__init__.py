"""The thesis's release linkage, from the bearing to the pedal, and the pedal travel that follows from it."""

import sympy as sp

from clutchlab.elements import bearing, fatigue, hydraulics, lever, section, strength
from clutchlab.exercises.pardubice.worksheet.fits import declare_fits
from clutchlab.exercises.pardubice.worksheet.second_opinion import declare_second_opinion
from clutchlab.worksheet import Worksheet

sheet = Worksheet(
    "pardubice",
    "Hydraulic clutch release linkage",
    "F. Blahník, bachelor's thesis on a clutch release mechanism, University of Pardubice, 2017",
)

_DESIGN_TASK = "assumed for the design task"

sheet.stage("bearing", "Release bearing")
F_b = sheet.given("release_force", "F_b", 1400, "N", slider=(800, 2800, 20), note="measured peak")
K_d = sheet.given("shock_factor", "K_d", 1.2, slider=(1, 2, 0.05))
C_b = sheet.given(
    "bearing_rating", "C_b", 42300, "N", slider=(10000, 50000, 100), note="SKF 51405", label="Dynamic load rating"
)
q = sheet.given("life_exponent", "q", 3, note="ball bearing")
n = sheet.given("bearing_speed", "n", 2500, "rpm", slider=(1000, 6000, 100))
F_eq = sheet.result("bearing_load", "F_{eq}", K_d * F_b, "N", label="Equivalent bearing load")
N_10 = sheet.result(
    "bearing_revolutions", "N_{10}", bearing.rating_revolutions(C_b, F_eq, q), label="Life in revolutions"
)
omega = sheet.result("bearing_angular_speed", r"\omega", n, "rad/s")
sheet.result("bearing_life", "t_{10}", bearing.running_time(N_10, omega), "h")

sheet.stage("fork", "Forces on the fork")
L_1 = sheet.given("fork_rod_arm", "L_1", 60, "mm", slider=(40, 100, 1), label="Fork arm of the pushrod")
L_2 = sheet.given("fork_bearing_arm", "L_2", 40, "mm", slider=(25, 60, 1), label="Fork arm of the bearing")
F_sc = sheet.result("pushrod_force", "F_{sc}", lever.balancing_force(F_b, L_2, L_1), "N")
sheet.result("fork_pivot_force", "F_O", F_b + F_sc, "N")
M_f = sheet.result("fork_moment", "M_f", F_sc * L_1, "N*m", label="Fork bending moment")

sheet.stage("hydraulics", "The two cylinders")
D_sc = sheet.given("slave_bore", "D_{sc}", 20.6, "mm", slider=(16, 26, 0.1))
D_mc = sheet.given("master_bore", "D_{mc}", 15.9, "mm", slider=(13, 28, 0.1))
p = sheet.result("line_pressure", "p", hydraulics.pressure(F_sc, D_sc), "MPa")
F_mc = sheet.result("master_force", "F_{mc}", hydraulics.piston_force(p, D_mc), "N", label="Master piston force")

sheet.stage("pedal", "Forces on the pedal")
F_ped = sheet.given("pedal_force", "F_{ped}", 80, "N", slider=(60, 160, 1), label="Loss-free pedal force")
L_ped = sheet.given("pedal_length", "L_{ped}", 300, "mm", slider=(240, 360, 5))
F_A = sheet.result("pedal_pivot_force", "F_A", F_mc - F_ped, "N")
i_ped = sheet.result("pedal_ratio", "i_{ped}", F_mc / F_ped)
L_mc = sheet.result("pedal_master_arm", "L_{mc}", L_ped / i_ped, "mm", label="Lever arm of pin B")
M_ped = sheet.result(
    "pedal_moment",
    "M_{ped}",
    sp.Piecewise((F_ped * (L_ped - L_mc), L_mc <= L_ped), (F_mc * (L_mc - L_ped), True)),
    "N*m",
    label="Pedal bending moment",
)
sheet.caution(F_ped <= F_mc, "The master cylinder lies beyond the foot, so the pedal reduces the driver's force.")

sheet.stage("lever_steel", "Steel of the fork and the pedal")
R_e = sheet.given("lever_yield_strength", "R_e", 235, "MPa", slider=(235, 355, 40), note="steel 11 373")
S_lev = sheet.given("lever_safety", "S_{lev}", 1.15, label="Safety factor of the levers")
sigma_al = sheet.result(
    "allowed_lever_stress", r"\sigma_{al}", R_e / S_lev, "MPa", label="Allowable stress of the levers"
)


def _declare_lever(
    part: str, mark: str, sizes: tuple[float, float, float, float], moment: sp.Symbol, shear_force: sp.Expr
) -> tuple[sp.Symbol, sp.Symbol, sp.Symbol, sp.Symbol]:
    """Declare a pocketed section and its strength about both axes. Return its four dimensions."""
    title, inferred = part.capitalize(), "inferred from the thesis"
    h = sheet.given(f"{part}_section_height", f"h_{{{mark}}}", sizes[0], "mm", slider=(sizes[2] + 2, 40, 0.5))
    b = sheet.given(f"{part}_section_width", f"b_{{{mark}}}", sizes[1], "mm", slider=(8, sizes[0], 0.5))
    h_k = sheet.given(
        f"{part}_pocket_height",
        f"h_{{k,{mark}}}",
        sizes[2],
        "mm",
        slider=(0, sizes[0] - 2, 0.5),
        at_least=0,
        below=h,
        note=inferred,
    )
    b_k = sheet.given(
        f"{part}_pocket_depth", f"b_{{k,{mark}}}", sizes[3], "mm", slider=(0, 3.5, 0.25), at_least=0, note=inferred
    )
    sheet.require(2 * b_k < b, f"The two pockets must leave a web: {part}_pocket_depth must be under half the width")
    shape = (h, b, h_k, b_k)
    area = sheet.result(f"{part}_area", f"A_{{{part}}}", section.area(*shape), "mm^2")
    tau = sheet.result(f"{part}_shear", rf"\tau_{{{mark}}}", shear_force / area, "MPa", label=f"{title} shear stress")
    for infix, axis, words, second_moment, depth, check in (
        ("", "s", "strong axis", section.strong_second_moment(*shape), h, "strength"),
        ("weak_", "w", "weak axis", section.weak_second_moment(*shape), b, "weak_axis"),
    ):
        name, index = f"{part}_{infix}", f"{axis},{mark}"
        inertia = sheet.result(
            f"{name}second_moment",
            f"I_{{{index}}}",
            second_moment,
            "mm^4",
            label=f"{title} second moment of area, {words}",
        )
        sigma = sheet.result(
            f"{name}bending_stress",
            rf"\sigma_{{{index}}}",
            section.bending_stress(moment, inertia, depth),
            "MPa",
            label=f"{title} bending stress, {words}",
        )
        equivalent = sheet.result(
            f"{name}equivalent_stress",
            rf"\sigma_{{eq,{index}}}",
            strength.von_mises(sigma, tau),
            "MPa",
            label=f"{title} equivalent stress, {words}",
        )
        sheet.check(f"{part}_{check}", equivalent <= sigma_al, f"{title}, {words}")
    return shape


sheet.stage("fork_section", "Strength of the fork")
h_f, b_f, h_kf, b_kf = _declare_lever("fork", "f", (32, 8, 26, 2), M_f, sp.Max(F_b, F_sc))

sheet.stage("pedal_section", "Strength of the pedal")
# Of three parallel forces in balance, the two smaller act at the ends, and the larger of those is the greatest shear.
_declare_lever("pedal", "ped", (25, 10, 19, 2), M_ped, sp.Max(sp.Abs(F_A), sp.Min(F_ped, F_mc)))

sheet.stage("pins", "Data common to both pins")
S_pin = sheet.given("pin_safety", "S_{pin}", 1.25, label="Safety factor of the pins")
L_c = sheet.given("pin_contact_length", "L_c", 6, "mm", slider=(3, 12, 0.5))
K_surf = sheet.given("surface_factor", "K_{surf}", 0.95, slider=(0.5, 1, 0.01))
K_g = sheet.given("size_factor", "K_g", 1)
K_n = sheet.given("notch_factor", "K_n", 2, slider=(1, 3.5, 0.1), label="Fatigue notch factor")
S_req = sheet.given("required_fatigue_safety", "S_{req}", 1.5, label="Required fatigue safety factor")


def _declare_pin(
    pin: str, mark: str, force: sp.Expr, diameter: float, steel: str, tensile: float, yields: float, pressure: float
) -> None:
    """Declare a pin in single shear: its bearing pressure, its shear stress and its fatigue safety in shear."""
    d = sheet.given(f"{pin}_diameter", f"d_{mark}", diameter, "mm", slider=(10, 20, 0.5), label=f"Pin {mark} diameter")
    R_m = sheet.given(
        f"{pin}_tensile_strength",
        f"R_{{m,{mark}}}",
        tensile,
        "MPa",
        slider=(400, 900, 10),
        note=steel,
        label=f"Pin {mark} tensile strength",
    )
    sheet.given(
        f"{pin}_yield_strength", f"R_{{e,{mark}}}", yields, "MPa", note=steel, label=f"Pin {mark} yield strength"
    )
    p_al = sheet.given(
        f"{pin}_allowed_pressure", f"p_{{al,{mark}}}", pressure, "MPa", label=f"Pin {mark} allowable pressure"
    )
    p_pin = sheet.result(f"{pin}_pressure", f"p_{mark}", force / (L_c * d), "MPa", label=f"Pin {mark} bearing pressure")
    tau = sheet.result(
        f"{pin}_shear", rf"\tau_{mark}", force / strength.circle_area(d), "MPa", label=f"Pin {mark} shear stress"
    )
    limit = fatigue.part_endurance(fatigue.shear_endurance(R_m), K_surf, K_g, K_n)
    tau_D = sheet.result(
        f"{pin}_shear_endurance", rf"\tau_{{D,{mark}}}", limit, "MPa", label=f"Pin {mark} endurance limit, shear"
    )
    sheet.result(
        f"{pin}_shear_fatigue_safety",
        rf"S_{{\tau,{mark}}}",
        fatigue.pulsating_safety(tau, tau_D, R_m / 2),
        needs=[(tau > 0, "the pin carries no force")],
        label=f"Pin {mark} fatigue safety factor, shear",
    )
    sheet.check(f"{pin}_pressure", p_pin <= p_al, f"Pin {mark}, bearing pressure")


sheet.stage("pivot_pin", "The pedal's pivot pin")
_declare_pin("pivot_pin", "A", sp.Abs(F_A), 12, "steel 11 500", 470, 245, 30)
tau_al = sheet.result(
    "pivot_pin_allowed_shear",
    r"\tau_{al,A}",
    sheet.symbol("pivot_pin_yield_strength") / (2 * S_pin),
    "MPa",
    label="Pin A allowable shear stress",
)
sheet.check("pivot_pin_strength", sheet.symbol("pivot_pin_shear") <= tau_al, "Pin A, yield")
sheet.check("pivot_pin_fatigue", S_req <= sheet.symbol("pivot_pin_shear_fatigue_safety"), "Pin A, fatigue")

sheet.stage("master_pin", "The master cylinder's pin")
_declare_pin("master_pin", "B", F_mc, 14, "steel 12 050", 600, 305, 140)
d_B, R_mB, R_eB, tau_B, S_tauB = (
    sheet.symbol(f"master_pin_{name}")
    for name in ("diameter", "tensile_strength", "yield_strength", "shear", "shear_fatigue_safety")
)
sigma_B = sheet.result(
    "master_pin_bending_stress", r"\sigma_B", M_ped / strength.bending_modulus(d_B), "MPa", label="Pin B bending stress"
)
sigma_eqB = sheet.result(
    "master_pin_equivalent_stress",
    r"\sigma_{eq,B}",
    strength.von_mises(sigma_B, tau_B),
    "MPa",
    label="Pin B equivalent stress",
)
sigma_alB = sheet.result(
    "master_pin_allowed_stress", r"\sigma_{al,B}", R_eB / S_pin, "MPa", label="Pin B allowable stress"
)
sigma_DB = sheet.result(
    "master_pin_bending_endurance",
    r"\sigma_{D,B}",
    fatigue.part_endurance(fatigue.bending_endurance(R_mB), K_surf, K_g, K_n),
    "MPa",
    label="Pin B endurance limit, bending",
)
# The thesis ends the limit line at half the tensile strength in bending too, where Goodman takes the whole.
S_sigmaB = sheet.result(
    "master_pin_bending_fatigue_safety",
    r"S_{\sigma,B}",
    fatigue.pulsating_safety(sigma_B, sigma_DB, R_mB / 2),
    needs=[(sigma_B > 0, "the pin carries no bending moment")],
    label="Pin B fatigue safety factor, bending",
)
S_B = sheet.result(
    "master_pin_fatigue_safety",
    "S_B",
    fatigue.combined_safety(S_sigmaB, S_tauB),
    label="Pin B fatigue safety factor, combined",
)
sheet.check("master_pin_strength", sigma_eqB <= sigma_alB, "Pin B, yield")
sheet.check("master_pin_fatigue", S_req <= S_B, "Pin B, fatigue")
sheet.caution(
    sheet.symbol("pivot_pin_diameter") + d_B < 2 * L_mc, "The two pins are so close that their holes run together."
)

sheet.stage("travel", "Ratios and loss-free travel (not in the thesis)")
s_b = sheet.given("release_travel", "s_b", 11.2, "mm", slider=(6, 14, 0.1), note="measured, cover not mounted")
i_f = sheet.result("fork_ratio", "i_{fork}", L_1 / L_2)
i_hyd = sheet.result("hydraulic_ratio", "i_{hyd}", hydraulics.ratio(D_mc, D_sc))
i = sheet.result("overall_ratio", "i", i_f * i_hyd * i_ped)
s_id = sheet.result("ideal_pedal_travel", "s_{id}", i * s_b, "mm", label="Loss-free pedal travel")

sheet.stage("losses", "Free play, hose expansion and friction (not in the thesis)")
s_0 = sheet.given("free_play", "s_0", 1, "mm", slider=(0, 3, 0.1), at_least=0, note="assumed, at the bearing")
s_port = sheet.given("port_stroke", "s_{port}", 1, "mm", slider=(0, 3, 0.1), at_least=0, note="assumed")
k_V = sheet.given(
    "hose_swell", "k_V", 100, "mm^3/MPa", slider=(0, 400, 10), at_least=0, note="assumed", label="Hose compliance"
)
eta = sheet.given("efficiency", r"\eta", 0.85, slider=(0.6, 1, 0.01), at_most=1, note="assumed")
s_sc = sheet.result("slave_stroke", "s_{sc}", i_f * (s_0 + s_b), "mm")
s_V = sheet.result(
    "swell_stroke", "s_V", hydraulics.swell_stroke(k_V, p, D_mc), "mm", label="Stroke lost to hose expansion"
)
s_mc = sheet.result("master_stroke", "s_{mc}", s_port + i_hyd * s_sc + s_V, "mm")
sheet.result("free_pedal_travel", "s_{free}", i_ped * s_port + i * s_0, "mm")
s_ped = sheet.result("pedal_travel", "s_{ped}", i_ped * s_mc, "mm")
F_foot = sheet.result("foot_force", "F_{foot}", F_ped / eta, "N", label="Force at the foot")
sheet.caution(s_ped <= L_ped, "The pedal swings through more than a radian, so its lever arms are far from constant.")

sheet.stage("fork_limits", "Limits on the fork (not in the thesis)")
A_al = sheet.given("allowed_fork_area", "A_{al}", 220, "mm^2", note=_DESIGN_TASK, label="Allowable fork area")
t_req = sheet.given("required_wall", "t_{req}", 2.5, "mm", note=_DESIGN_TASK, label="Required wall thickness")
walls = sp.Piecewise((sp.Min(b_f - 2 * b_kf, (h_f - h_kf) / 2), h_kf * b_kf > 0), (sp.Min(b_f, h_f), True))
t_min = sheet.result("fork_wall", "t_{min}", walls, "mm", label="Thinnest wall")
sheet.goal("light_fork", sheet.symbol("fork_area") <= A_al, "Area of the fork")
sheet.goal("thick_walls", t_req <= t_min, "Wall thickness")

sheet.stage("linkage_limits", "Limits on the linkage (not in the thesis)")
F_al = sheet.given("allowed_foot_force", "F_{al}", 150, "N", note=_DESIGN_TASK, label="Allowable force at the foot")
s_al = sheet.given("allowed_pedal_travel", "s_{ped,al}", 160, "mm", note=_DESIGN_TASK, label="Allowable pedal travel")
s_mcal = sheet.given("allowed_master_stroke", "s_{mc,al}", 30, "mm", note=_DESIGN_TASK, label="Allowable master stroke")
s_scal = sheet.given("allowed_slave_stroke", "s_{sc,al}", 22, "mm", note=_DESIGN_TASK, label="Allowable slave stroke")
p_al = sheet.given("allowed_line_pressure", "p_{line,al}", 4, "MPa", note=_DESIGN_TASK, label="Allowable line pressure")
sheet.goal("light_pedal", F_foot <= F_al, "Force at the foot")
sheet.goal("short_pedal", s_ped <= s_al, "Pedal travel")
sheet.goal("master_stroke", s_mc <= s_mcal)
sheet.goal("slave_stroke", s_sc <= s_scal)
sheet.goal("line_pressure", p <= p_al)

sheet.stage("mounting", "Where the master cylinder can be mounted (not in the thesis)")
L_min = sheet.given("least_master_arm", "L_{mc,min}", 40, "mm", note=_DESIGN_TASK, label="Minimum arm of pin B")
L_max = sheet.given("greatest_master_arm", "L_{mc,max}", 60, "mm", note=_DESIGN_TASK, label="Maximum arm of pin B")
sheet.goal("long_master_arm", L_min <= L_mc, "Minimum arm of pin B")
sheet.goal("short_master_arm", L_mc <= L_max, "Maximum arm of pin B")

declare_second_opinion(sheet)
declare_fits(sheet)

FORK_CHECKS = ["fork_strength", "fork_weak_axis", "fork_fatigue", "structural_steel", "light_fork", "thick_walls"]
MOUNTING_CHECKS = ["long_master_arm", "short_master_arm"]
# Pin B is judged under its real load, so the thesis's master_pin_strength and master_pin_fatigue are left out.
PEDAL_CHECKS = ["pedal_strength", "pedal_weak_axis", "pedal_fatigue"]
PEDAL_CHECKS += ["pivot_pin_pressure", "pivot_pin_strength", "pivot_pin_fatigue"]
PEDAL_CHECKS += ["master_pin_pressure", "cantilever_strength", "cantilever_fatigue"]
LINKAGE_CHECKS = ["light_pedal", "short_pedal", "master_stroke", "slave_stroke", "line_pressure"]
