"""One disc spring to DIN 2092, and a stack of them."""

import sympy as sp

from clutchlab.elements import disc_spring
from clutchlab.exercises.steps.disc_spring import (
    declare_material_fit,
    declare_spring,
    declare_strength,
    declare_stresses,
)
from clutchlab.worksheet import Worksheet, constant

sheet = Worksheet(
    "disc-spring", "Disc spring", "S. Oman, lab handout on a single-plate car clutch, Transmisije vozil, Ljubljana"
)

sheet.stage("geometry", "The disc")
D_e = sheet.given("outer_diameter", "D_e", 180, "mm", slider=(100, 250))
D_i = sheet.given("inner_diameter", "D_i", 92, "mm", slider=(50, 150), below=D_e)
t = sheet.given("thickness", "t", 6, "mm", slider=(2, 12))
kappa = sheet.given("reduced_thickness_ratio", r"\kappa", 1, at_most=1, note="1 means no contact flats")
h_0 = sheet.given("cone_height", "h_0", 5.1, "mm", slider=(2, 10))
E = sheet.given("elastic_modulus", "E", 206000, "MPa")
nu = sheet.given("poisson_ratio", r"\nu", 0.3, at_least=0, at_most=0.5, label="Poisson's ratio")

t_r = sheet.result("reduced_thickness", "t'", kappa * t, "mm")
h_r = sheet.result("reduced_cone_height", "h_0'", h_0 + t - t_r, "mm", label="Cone height of the reduced disc")
c_1 = sheet.result("flats_c1", "c_1", disc_spring.flats_c1(t, h_0, kappa), label="First auxiliary factor")
c_2 = sheet.result("flats_c2", "c_2", disc_spring.flats_c2(t, h_0, kappa, c_1), label="Second auxiliary factor")
K_4 = sheet.result(
    "flats_factor", "K_4", sp.Piecewise((disc_spring.k4(c_1, c_2), kappa < 1), (1, True)), label="Contact flat factor"
)
spring = declare_spring(sheet, D_e, D_i, t_r, h_r, E, nu, K_4)

sheet.stage("load", "Force and stresses")
s = sheet.given("deflection", "s", 3.825, "mm", slider=(0, 5.1, 0.075), at_least=0)
F = sheet.result("force", "F", spring.force(s), "N")
sheet.result("flat_force", "F_h", spring.force(h_r), "N", label="Force when flat")
R = sheet.result("rate", "R", spring.rate(s), "N/mm", label="Spring rate")
W = sheet.result("work", "W", spring.work(s), "J")
declare_stresses(sheet, spring, s, ["OM", "I", "II", "III", "IV"])
sheet.caution(
    s <= 0.7501 * h_0,
    "The deflection exceeds three quarters of the cone height. Between flat plates, the contact lines then move "
    "towards each other, so the real force is higher than calculated.",
)

sheet.stage("strength", "Static and fatigue strength")
share = sheet.given(
    "preload_share", "x_1", 0.7, at_least=0, at_most=1, note="assumed: the cycle's lower deflection over s"
)
s_1 = sheet.result("preload_deflection", "s_1", share * s, "mm")
declare_strength(sheet, spring, t, s_1)

sheet.stage("stack", "The stack, without friction")
n_p = sheet.given("parallel_count", "n_p", 1, whole=True, slider=(1, 4), label="Discs nested in parallel")
n_s = sheet.given("series_count", "n_s", 1, whole=True, slider=(1, 6), label="Packets in series")
sheet.result("stack_force", "F_{st}", n_p * F, "N")
sheet.result("stack_deflection", "s_{st}", n_s * s, "mm")
sheet.result("stack_rate", "R_{st}", n_p * R / n_s, "N/mm")
sheet.result("stack_work", "W_{st}", n_p * n_s * W, "J")
L_0 = sheet.result("stack_free_length", "L_0", n_s * (h_r + n_p * t_r), "mm")
sheet.caution(
    sp.Or(n_s < 2, h_0 <= 1.31 * t),
    "Such steep discs share the deflection unevenly in series: some snap through while others hardly move.",
)

declare_material_fit(sheet)
R_e = sheet.symbol("spring_yield_strength")
sheet.fit(
    "steel_strength",
    sp.And(R_e >= constant(200, "MPa"), R_e <= constant(2000, "MPa")),
    "The yield strength must lie between 200 MPa and 2000 MPa, the range assumed for spring metals.",
)
sheet.fit(
    "disc_size",
    sp.And(D_e >= constant(4, "mm"), D_e <= constant(1000, "mm")),
    "The outer diameter must lie between 4 mm and 1000 mm, the range assumed for discs that are made.",
)
sheet.fit(
    "ring_width",
    sp.And(D_e >= 1.1 * D_i, D_e <= 4 * D_i),
    "The outer diameter must be 1.1 to 4 times the inner diameter, the range assumed for a disc spring.",
)
sheet.fit(
    "sheet_thickness",
    sp.And(D_e <= 200 * t, D_e >= 10 * t),
    "The thickness must lie between 1/200 and 1/10 of the outer diameter, the range assumed for a disc spring.",
)
sheet.fit(
    "flat_section",
    t <= (D_e - D_i) / 4,
    "The ring must be at least twice as wide as it is thick (an assumed limit), or it is no disc.",
)
sheet.fit(
    "shallow_cone",
    h_0 <= disc_spring.cone_height(D_e, D_i, sp.pi / 9),
    "The cone may be at most 20° steep: the formulas need a shallow cone, and this limit is assumed.",
)
sheet.fit(
    "cone_shape",
    sp.And(h_0 >= t / 10, h_0**2 <= 8 * t**2),
    "The cone height must be at least a tenth of the thickness (an assumed limit), and at most 2√2 times it, or the "
    "disc can snap through and stay there.",
)
sheet.fit(
    "contact_flats", kappa >= 0.85, "The reduced thickness must be at least 0.85 of the full one (an assumed limit)."
)
sheet.fit("not_past_flat", s <= 1.0001 * h_r, "The deflection cannot exceed the cone height: the disc then lies flat.")
sheet.fit(
    "few_nested",
    n_p <= 4,
    "At most 4 discs may be nested (an assumed limit), since the friction between them is not calculated.",
)
sheet.fit(
    "short_stack",
    3 * D_e >= L_0,
    "The stack may be at most 3 outer diameters long (an assumed limit), or it buckles against its guide.",
)
