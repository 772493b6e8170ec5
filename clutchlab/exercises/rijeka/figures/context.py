"""What the clutch works between and within: the driveline, the limits on heat, and the spring's stress cycle."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_ORANGE, RED, WHITE
from clutchlab.elements.disc_spring import DiscSpring
from clutchlab.exercises.drawings.spring import CORNER_COLOURS
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design


def _layout(design: Design, panel: Panel) -> None:
    panel.sketch("Driveline, seen from above", x=(-2, 202), y=(-21, 21))
    panel.line([20, 172], [0, 0], colour=INK, width=3)
    panel.box((0, -8), (30, 8), fill=PALE_BLUE)
    panel.box((37, -10), (40, 10), fill=PALE_BLUE)
    panel.box((40, -8), (43, 8), fill=PALE_ORANGE)
    panel.box((52, -7), (80, 7))
    for x in (86, 128):
        panel.circle((x, 0), 1.8, fill=WHITE)
    for x in (144, 172):
        panel.line([x, x], [-15, 15], colour=INK, width=3)
        panel.circle((x, 0), 4)
        for side in (-1, 1):
            panel.box((x - 10, side * 14), (x + 10, side * 19), fill=GREY)
    panel.text((15, 0), "engine")
    panel.text((40, 10), "clutch", side="n")
    panel.text((40, -10), r"$T_R$, $\omega$", side="s", colour=BLUE)
    panel.text((66, 0), f"gearbox\n$i_g$ = {design.gear_ratio:.3g}")
    panel.text((107, 1), "propeller shaft", side="n")
    panel.callout((141, -3), (130, -12), f"tandem axle, $i_x$ = {design.axle_ratio:.3g}", side="w")
    panel.text((183, 12), "tyre,\nradius $r_w$", side="e")
    panel.arrow((198, -12), (184, -12), "$F_t$, $v$", colour=BLUE)


@diagram(sheet, "The driveline, and the engine at full load; the curves' shape is assumed", layout="AA;BC", height=4.2)
def driveline(design: Design, layout: Panel, torque: Panel, power: Panel) -> None:
    _layout(design, layout)
    # The thesis's text gives only the greatest torque, its speed and the greatest power.
    speed = design.engine_speed * np.linspace(0.55, 1.65, 56)
    omega = speed * np.pi / 30
    rising = design.engine_torque * np.interp(speed / design.engine_speed, [0.55, 0.9], [0.55, 1])
    moment = np.minimum(rising, design.si("engine_power") / omega)
    torque.graph("Engine speed (rpm)", "Torque (N·m)", "Torque, assumed shape", x=(500, 1900), y=(0, 3000))
    torque.line(speed, moment)
    torque.point(design.engine_speed, design.engine_torque, f"$T_e$ = {design.text('engine_torque')}", side="n")
    power.graph("Engine speed (rpm)", "Power (kW)", "Power, assumed shape", x=(500, 1900), y=(0, 450))
    power.line(speed, moment * omega / 1e3)
    power.limit(f"$P_e$ = {design.text('engine_power')}", y=design.engine_power, colour=GREY)


@diagram(sheet, "The permissible operating region, rebuilt from the thesis's formulas and limits", height=3.0)
def operating_region(design: Design, panel: Panel) -> None:
    most_work, most_power, product = (
        design.allowed_specific_work,
        design.allowed_specific_power,
        2 * design.allowed_heat_factor,
    )
    panel.graph("Specific work $w_f$ (J/mm²)", "Specific power $q_0$ (W/mm²)", x=(0, 5), y=(0, 6))
    work = np.linspace(0.001, 1, 120) * most_work
    panel.band(work, 0, np.minimum(most_power, product / work), fill=PALE_GREEN)
    work = np.linspace(min(product / 6, 4), 5, 60)
    panel.line(work, product / work, "limit of a thick plate", at=0.75, side="ne")
    panel.limit("assumed limit on power", y=most_power)
    panel.limit("assumed limit on work", x=most_work)
    panel.text((0.25 * most_work, 0.35 * most_power), "permissible", colour=GREEN)
    heat = 1e3 * design.friction_work / design.effective_area
    panel.point(heat, 2 * heat / design.slip_time, "this launch", marker="D", side="sw")


@diagram(sheet, "The stress points of the spring's ring, and their stresses on release", widths=(1.15, 1), height=3.0)
def ring_stresses(design: Design, section: Panel, graph: Panel) -> None:
    section.sketch("The flat spring and its diameters, not to scale", x=(-8, 112), y=(-32, 32))
    section.centre_line((-4, -26), (-4, 26))
    section.box((6, -4), (56, 4), fill=WHITE)
    section.box((56, -4), (102, 4), fill=PALE_BLUE, hatch="////")
    section.text((28, 0), "finger")
    section.arrow((9, 20), (9, 4), "release force $F_b$", colour=GREY, side="ne")
    section.circle((56, 7), 3, fill=WHITE)
    section.callout((56, 10), (62, 20), "pivot ring, $D_{i,r}$", side="ne")
    section.shape([(90, -4), (85, -16), (95, -16)])
    section.text((84, -17), "fulcrum ring, $D_a$", side="s")
    section.callout((102, 4), (100, 11), "rim, $D_e$")
    sizes = ("spring_outer_diameter", "ring_inner_diameter", "spring_thickness", "ring_cone_height", "spring_modulus")
    outer, inner, thickness, height, modulus = map(design.si, sizes)
    ring = DiscSpring.from_sizes(outer, inner, thickness, height, modulus, design.poisson_ratio)
    travel = np.linspace(0, design.si("released_deflection"), 40)
    graph.graph("Deflection (mm)", "Stress (MPa)", "Tension is positive", x=(0, 12), y=(-1500, 2500))
    for name, place, side in (("OM", (78, 4), "n"), ("II", (56, -4), "s"), ("III", (102, -4), "se")):
        colour = CORNER_COLOURS.get(name, BLUE)
        section.point(*place, name, colour=colour, side=side)
        stress = getattr(ring, f"stress_{name.lower()}")(travel)
        graph.line(1e3 * travel, stress / 1e6, name, colour=colour, at=1, side="e")
    graph.limit("fatigue limit", y=design.allowed_peak_stress, colour=RED)
    graph.limit("engaged", x=design.ring_cone_height, colour=GREY)
