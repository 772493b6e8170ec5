"""The spring's force and stress: by its sizes, on its supports, within its tolerances, and as the linings wear."""

from dataclasses import replace

import numpy as np

from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_RED, PURPLE, RED
from clutchlab.exercises.almen_laszlo import study
from clutchlab.exercises.almen_laszlo.figures.sketches import radii_of
from clutchlab.exercises.almen_laszlo.worksheet import DESIGN_CHECKS, sheet
from clutchlab.exercises.drawings.clutch import PEDAL, diaphragm_clutch
from clutchlab.exercises.drawings.spring import CORNER_COLOURS, FAMILY_AXES, curves_by_ratio, section, stress_curves
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.files import read_table
from clutchlab.worksheet import Design

_DEFLECTION = "Deflection $s$ (mm)"
_STRENGTH = ["static_stress", "dynamic_stress"]


@diagram(
    sheet,
    "The section, its force and its corner stresses",
    widths=(0.75, 1.1, 1),
    sliders=["thickness"],
    knobs=[Knob("travel", "Deflection $s/h_0$", 1.0, "", (0, 2, 0.04), play=True)],
    readouts=["height_ratio", "flat_force"],
    checks=_STRENGTH,
)
def thickness(design: Design, sketch: Panel, force: Panel, stress: Panel, *, travel: float) -> None:
    spring, height = spring_of(design, "thickness", "cone_height"), design.cone_height
    deflection, stroke = travel * height, np.linspace(0, 2 * height, 81)
    section(sketch, design.outer_diameter, design.inner_diameter, design.thickness, height, deflection)
    force.graph(_DEFLECTION, "Force $F$ (kN)", "Force", x=(0, 9), y=(0, 5))
    force.line(stroke, spring.force(stroke / 1e3) / 1e3)
    for name, marker, side in (("peak", "^", "n"), ("valley", "v", "s")):
        force.point(
            design[f"{name}_deflection"], design[f"{name}_force"] / 1e3, name, colour=GREY, marker=marker, side=side
        )
    now = spring.force(deflection / 1e3)
    force.point(deflection, now / 1e3, f"{now:.0f} N", colour=BLUE, size=9)
    stress.graph(_DEFLECTION, "Hoop stress (MPa)", "Stress", x=(0, 9), y=(-2000, 2000))
    stress.limit("allowed tension", y=design.allowed_static_stress, colour=INK)
    stress_curves(stress, spring, stroke, deflection)


cone_angle = replace(thickness, sliders=["cone_angle", "thickness"], readouts=["height_ratio", "valley_force"])
diameters = replace(thickness, sliders=["outer_diameter", "inner_diameter"])


@diagram(sheet, "Every disc spring's curve, set by the cone height over the thickness")
def curve_family(design: Design, panel: Panel) -> None:
    panel.graph(*FAMILY_AXES, x=(0, 2), y=(-1.2, 3.2))
    kinds = [
        (0.4, "0.4: almost straight", GREY, 0.22, "se"),
        (2**0.5, "√2: a plateau", GREEN, 0.74, "s"),
        (design.height_ratio, f"{design.height_ratio:.2f}: ours", BLUE, 0.24, "n"),
        (8**0.5, "2√2", RED, 0.24, "n"),
        (3.4, "$h_0/t$ = 3.4: snaps through", PURPLE, 0.24, "n"),
    ]
    panel.line([0, 2], [0, 0], colour=INK, width=0.8)
    curves_by_ratio(panel, spring_of(design, "thickness", "cone_height"), 2, kinds)


@diagram(sheet, "The paper's straight lines against the formulas")
def fitted_lines(design: Design, force: Panel, stress: Panel) -> None:
    tested, wide = study.printed("thickness"), np.linspace(1.2, 2.7, 76)
    springs = design.sweep(thickness=wide)
    labels = {"flat_force": "Force when flat (N)", "valley_stress_iii": "Stress at III in the valley (MPa)"}
    for panel, (name, label) in zip((force, stress), labels.items(), strict=True):
        line = np.polyval(np.polyfit(tested, study.printed(name), 1), wide)
        panel.graph("Thickness $t$ (mm)", label)
        panel.band(
            tested[[0, -1]], min(line.min(), springs[name].min()), max(line.max(), springs[name].max()), fill=PALE_GREEN
        )
        panel.line(wide, line, "straight line", colour=RED, style="--", at=0.8, side="se" if panel is force else "nw")
        panel.line(wide, springs[name], "formula", at=0.9, side="nw" if panel is force else "se")
        panel.point(tested, study.printed(name), "table 2", size=5, side="se")


@diagram(
    sheet,
    "The supports set the clamp force, and the release stroke the stress",
    widths=(1.05, 1, 1),
    sliders=["outer_support_diameter", "inner_support_diameter", "release_travel"],
    knobs=[PEDAL],
    readouts=["support_ratio", "clamp_force"],
    checks=["dynamic_stress"],
)
def supports(design: Design, sketch: Panel, force: Panel, stress: Panel, *, pedal: float) -> None:
    spring, height, radii = spring_of(design, "thickness", "cone_height"), design.cone_height, radii_of(design)
    released = design.released_deflection
    deflection = height + pedal / 100 * (released - height)
    sketch.sketch("Half section", x=(-2, 1.2 * radii[-1]), y=(-40, 25))
    diaphragm_clutch(sketch, radii, design.thickness, (deflection - height) / (radii[-1] - radii[1]), names=False)
    stroke = np.linspace(0, max(2 * height, released), 81)
    lever = design.clamp_efficiency * design.support_ratio
    force.graph(_DEFLECTION, "Force (kN)", "Force", x=(0, 8), y=(0, 5))
    force.line(stroke, spring.force(stroke / 1e3) / 1e3, "bare spring", colour=GREY, style="--", at=0.62, side="sw")
    force.line(stroke, lever * spring.force(stroke / 1e3) / 1e3, "at the\nsupports", at=0.28)
    force.point(deflection, lever * spring.force(deflection / 1e3) / 1e3, colour=BLUE, size=9)
    stress.graph(_DEFLECTION, "Stress at III (MPa)", "Stress", x=(0, 8), y=(0, 1400))
    cycle = np.linspace(height, released, 30)
    stress.band(cycle, 0, spring.stress_iii(cycle / 1e3) / 1e6, fill=PALE_RED)
    stress.text((cycle.mean(), 0), "release\nstroke", side="n")
    stress.line(stroke, spring.stress_iii(stroke / 1e3) / 1e6, colour=RED)
    now = spring.stress_iii(deflection / 1e3) / 1e6
    stress.point(deflection, now, f"{now:.0f} MPa", colour=RED, size=9, side="n")


@diagram(
    sheet,
    "The stress at corners II and III over the release stroke, new and worn",
    sliders=["release_travel", "lining_wear", "thickness"],
    readouts=["plate_lift", "release_force"],
    checks=["stroke_static", "stroke_fatigue_ii", "stroke_fatigue_iii"],
)
def strokes(design: Design, new: Panel, worn: Panel) -> None:
    spring = spring_of(design, "thickness", "cone_height")
    whole = np.linspace(0, max(2 * design.cone_height, design.new_stroke_end), 81)
    for panel, state, start in ((new, "new", design.cone_height), (worn, "worn", design.worn_deflection)):
        cycle = np.linspace(start, design[f"{state}_stroke_end"], 30)
        panel.graph(_DEFLECTION, "Hoop stress (MPa)", f"With {state} linings", x=(0, 8), y=(-400, 1400))
        panel.band(cycle[[0, -1]], -400, 1400, fill=PALE_RED)
        panel.text((cycle.mean(), -400), "release stroke", side="n")
        for corner, stress, side in (("II", spring.stress_ii, "se"), ("III", spring.stress_iii, "n")):
            colour = CORNER_COLOURS[corner]
            panel.line(whole, stress(whole / 1e3) / 1e6, colour=colour, width=1)
            panel.line(cycle, stress(cycle / 1e3) / 1e6, corner, colour=colour, width=3, at=0.6, side=side)


@diagram(sheet, "The six springs' calculated stress, and the cycles that they ran")
def fatigue_tests(design: Design, stress: Panel, cycles: Panel) -> None:
    tested = study.printed("thickness")
    springs = design.sweep(thickness=tested)
    rigid = design.assuming(released_deflection=design.cone_height + design.bearing_ratio * design.release_travel)
    stress.graph("Thickness $t$ (mm)", r"Dynamic stress $\sigma_d$ (MPa)", "Calculated", y=(400, 1050))
    stress.limit("allowed", y=design.allowed_dynamic_stress)
    for values, name, colour, marker, side in (
        (rigid.sweep(thickness=tested).dynamic_stress_ii, "II, rigid fingers", GREY, "^", "nw"),
        (springs.stroke_dynamic_stress_ii, "II, assumed fingers", CORNER_COLOURS["II"], "s", "nw"),
        (springs.dynamic_stress, "III, by the paper", CORNER_COLOURS["III"], "o", "nw"),
    ):
        stress.point(tested, values, name, colour=colour, marker=marker, side=side)
    cycles.graph("Millions of release cycles", "Test number", "Run on the rig: none broke", x=(0, 3.8), y=(0.4, 7))
    for row in read_table("published/almen-laszlo-fatigue.csv"):
        cycles.box((0, row["test"] - 0.25), (row["cycles"] / 1e6, row["test"] + 0.25), fill=PALE_BLUE, edge=None)
        cycles.point(row["cycles"] / 1e6, row["test"], f"{row['cycles'] / 1e6:.1f}", colour=BLUE, marker=">", side="e")
    cycles.limit("required", x=2)


@diagram(
    sheet,
    "Scatter of the clamp force in a synthetic batch",
    sliders=["thickness"],
    knobs=[
        Knob("sheet_tolerance", "Sheet tolerance ±", 0.05, "mm", (0.01, 0.1, 0.005)),
        Knob("angle_tolerance", "Angle tolerance ±", 0.3, "deg", (0, 1, 0.05)),
    ],
)
def tolerances(design: Design, curves: Panel, spread: Panel, *, sheet_tolerance: float, angle_tolerance: float) -> None:
    # Each spring is taken at its own flat position, as the paper takes it.
    corners = [
        design.changed(
            thickness=design.thickness + a * sheet_tolerance, cone_angle=design.cone_angle + a * angle_tolerance
        )
        for a in (-1, 0, 1)
    ]
    travel, lever = np.linspace(0, 1.3, 53), design.clamp_efficiency * design.support_ratio
    low, nominal, high = (
        lever * spring_of(d, "thickness", "cone_height").force(travel * d.si("cone_height")) / 1e3 for d in corners
    )
    curves.graph("Deflection $s/h_0$", "Force at the supports (kN)", "Both errors at their worst", y=(0, 4))
    curves.band(travel, low, high)
    curves.line(travel, nominal, "as drawn", at=0.15, side="se")
    curves.point(1, design.clamp_force / 1e3, "engaged")
    change = 100 * (study.batch(design, sheet_tolerance, angle_tolerance).clamp_force / design.clamp_force - 1)
    counts, edges = np.histogram(change, np.arange(np.floor(change.min()) - 0.5, change.max() + 1.5))
    spread.graph(
        "Change in clamp force (%)", "Share of the springs (%)", "5000 synthetic springs", x=(-20, 20), y=(0, 10)
    )
    x, y = np.repeat(edges, 2), np.concatenate([[0], np.repeat(100 * counts / change.size, 2), [0]])
    spread.band(x, 0, y)
    spread.line(x, y, width=1.2)
    for corner, side in ((corners[0], "nw"), (corners[2], "ne")):
        worst = 100 * (corner.clamp_force / design.clamp_force - 1)
        spread.point(worst, 0, f"{worst:+.1f} %".replace("-", "−"), colour=RED, marker="^", size=10, side=side)


@diagram(
    sheet,
    "Clamp force and plate lift as the linings wear",
    sliders=["outer_diameter", "thickness", "cone_angle", "release_travel", "outer_support_diameter"],
    readouts=["height_ratio", "least_clamp_force", "greatest_clamp_force", "plate_lift", "release_force"],
    checks=DESIGN_CHECKS,
    widths=(1.6, 1),
    height=3.3,
)
def wear(design: Design, panel: Panel, lift: Panel) -> None:
    worn = np.linspace(0, max(3, 1.3 * design.lining_wear), 61)
    least, most = design.required_clamp_force, design.allowed_clamp_force
    panel.graph("Lining wear $w$ (mm)", "Clamp force (N)", x=(0, worn[-1]), y=(0, 5000))
    panel.band([0, design.lining_wear], least, most, fill=PALE_GREEN)
    panel.limit("at least", y=least)
    panel.limit("at most", y=most)
    # Far too strong a spring is left off the chart, or the box to aim for would shrink to a line.
    ceiling = 1.8 * most
    states = design.sweep(lining_wear=worn)
    panel.line(worn, np.ma.masked_greater(states.worn_clamp_force, ceiling))
    for place, force, name in ((0, design.clamp_force, "new"), (design.lining_wear, design.worn_clamp_force, "worn")):
        if force <= ceiling:
            panel.point(place, force, name, side="se")
        else:
            panel.point(place, ceiling, f"{name}: {force:.0f} N, off the chart", colour=RED, marker="^", side="se")
    lift.graph("Lining wear $w$ (mm)", "Plate lift (mm)", x=(0, worn[-1]), y=(0, 2.6))
    lift.band([0, design.lining_wear], design.required_plate_lift, design.allowed_plate_lift, fill=PALE_GREEN)
    lift.limit("at least", y=design.required_plate_lift)
    lift.limit("at most", y=design.allowed_plate_lift)
    lift.line(worn, (states.worn_stroke_end - states.worn_deflection) / design.support_ratio, "assumed fingers", at=0.7)
