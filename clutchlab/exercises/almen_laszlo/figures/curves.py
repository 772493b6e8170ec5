"""The spring's force and stress: by its dimensions, on its supports, within its tolerances, and as the linings wear."""

import numpy as np

from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_RED, PURPLE, RED
from clutchlab.exercises.almen_laszlo import study
from clutchlab.exercises.almen_laszlo.figures.sketches import cone_section, plan_view, radii_of
from clutchlab.exercises.almen_laszlo.worksheet import DESIGN_CHECKS, sheet
from clutchlab.exercises.disc_spring.figures.points import stress_points
from clutchlab.exercises.drawings.clutch import PEDAL, diaphragm_clutch
from clutchlab.exercises.drawings.spring import CORNER_COLOURS, FAMILY_AXES, curves_by_ratio, section, stress_curves
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.files import read_table
from clutchlab.worksheet import Design

_DEFLECTION = "Deflection $s$ (mm)"
_WHEN_FLAT = ["height_ratio", "flat_force", "flat_stress_iii"]


@diagram(
    sheet,
    "The section, its force and its corner stresses",
    widths=(0.75, 1.1, 1),
    height=3.2,
    sliders=["thickness"],
    knobs=[Knob("travel", "Deflection $s/h_0$", 1.0, "", (0, 2, 0.04), play=True)],
    readouts=_WHEN_FLAT,
    checks=["static_stress"],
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


def _characteristic(panel: Panel, design: Design, top: float) -> None:
    """The force over twice the cone height, so that the flat position stays in the middle as the cone changes."""
    travel, spring = np.linspace(0, 2, 81), spring_of(design, "thickness", "cone_height")
    panel.graph("Deflection $s/h_0$", "Force $F$ (kN)", "Force", x=(0, 2), y=(-1, top))
    panel.limit("snap-through", y=0)
    panel.line(travel, spring.force(travel * design.si("cone_height")) / 1e3)
    panel.point(1, design.flat_force / 1e3, "flat", colour=BLUE)


@diagram(
    sheet,
    "The cone angle sets the depth of the valley and the stress at III",
    height=2.8,
    sliders=["cone_angle", "thickness"],
    readouts=_WHEN_FLAT,
)
def cone_angle(design: Design, sketch: Panel, force: Panel, stress: Panel) -> None:
    width, travel = (design.outer_diameter - design.inner_diameter) / 2, np.linspace(0, 2, 81)
    sketch.sketch("Unloaded section, to scale", x=(-0.1 * width, 1.2 * width), y=(-0.3 * width, 0.45 * width))
    corner = cone_section(sketch, width, design.cone_height, design.thickness)[2]
    sketch.point(corner[0], corner[1], "III", colour=CORNER_COLOURS["III"], side="s")
    _characteristic(force, design, 4)
    curve = spring_of(design, "thickness", "cone_height").stress_iii(travel * design.si("cone_height")) / 1e6
    stress.graph("Deflection $s/h_0$", "Hoop stress (MPa)", "Stress at III", x=(0, 2), y=(0, 2000))
    stress.line(travel, curve, colour=CORNER_COLOURS["III"])
    stress.point(1, design.flat_stress_iii, "flat", colour=CORNER_COLOURS["III"], side="se")


@diagram(
    sheet,
    "The diameters set the ring's width, and with it the cone height",
    sliders=["outer_diameter", "inner_diameter"],
    readouts=["stiffness_factor", "height_ratio", "flat_force"],
)
def diameters(design: Design, sketch: Panel, force: Panel) -> None:
    plan_view(sketch, design)
    _characteristic(force, design, 6)


@diagram(sheet, "The shape of the characteristic curve for five ratios of cone height to thickness", height=3)
def curve_family(design: Design, panel: Panel) -> None:
    panel.graph(*FAMILY_AXES, x=(0, 2), y=(-0.8, 3.1))
    kinds = [
        (0.4, "0.4: almost linear", GREY, 0.7, "nw"),
        (2**0.5, "√2: a plateau", GREEN, 0.75, "s"),
        (design.height_ratio, f"{design.height_ratio:.2f}: this spring", BLUE, 0.25, "s"),
        (8**0.5, "2√2", RED, 0.75, "s"),
        (3.4, "$h_0/t$ = 3.4: snaps through", PURPLE, 0.24, "n"),
    ]
    panel.line([0, 2], [0, 0], colour=INK, width=0.8)
    curves_by_ratio(panel, spring_of(design, "thickness", "cone_height"), 2, kinds)


@diagram(sheet, "The paper's straight lines against the formulas", widths=(1, 1, 0.5), height=2.7)
def fitted_lines(design: Design, force: Panel, stress: Panel, key: Panel) -> None:
    tested, wide = study.printed("thickness"), np.linspace(1.2, 2.7, 76)
    springs = design.sweep(thickness=wide)
    labels = {"flat_force": "Force when flat (N)", "valley_stress_iii": "Valley stress at III (MPa)"}
    for panel, (name, label) in zip((force, stress), labels.items(), strict=True):
        line = np.polyval(np.polyfit(tested, study.printed(name), 1), wide)
        panel.graph("Thickness $t$ (mm)", label)
        panel.band(
            tested[[0, -1]], min(line.min(), springs[name].min()), max(line.max(), springs[name].max()), fill=PALE_GREEN
        )
        panel.line(
            wide,
            line,
            "straight line",
            colour=RED,
            style="--",
            at=0.1 if panel is force else 0.8,
            side="se" if panel is force else "nw",
        )
        panel.line(wide, springs[name], "formula", at=0.85, side="nw" if panel is force else "se")
        panel.point(tested, study.printed(name), "table 2", size=5, side="se")
    stress_points(key, ["III"])


@diagram(
    sheet,
    "The supports set the clamp force, and the release stroke the stress",
    layout="ABC;DBC",
    widths=(1.05, 1, 1),
    sliders=["outer_support_diameter", "inner_support_diameter", "release_travel"],
    knobs=[PEDAL],
    readouts=["support_ratio", "clamp_force"],
    checks=["dynamic_stress"],
)
def supports(design: Design, sketch: Panel, force: Panel, stress: Panel, key: Panel, *, pedal: float) -> None:
    spring, height, radii = spring_of(design, "thickness", "cone_height"), design.cone_height, radii_of(design)
    released = design.released_deflection
    deflection = height + pedal / 100 * (released - height)
    sketch.sketch("Half section", x=(-2, 1.2 * radii[-1]), y=(-40, 25))
    diaphragm_clutch(sketch, radii, design.thickness, (deflection - height) / (radii[-1] - radii[1]), names=False)
    stroke = np.linspace(0, max(2 * height, released), 81)
    lever = design.clamp_efficiency * design.support_ratio
    force.graph(_DEFLECTION, "Force (kN)", "Force", x=(0, 8), y=(0, 5))
    force.line(stroke, spring.force(stroke / 1e3) / 1e3, "at the edges", colour=GREY, style="--", at=0.62, side="sw")
    force.line(stroke, lever * spring.force(stroke / 1e3) / 1e3, "at the\nsupports", at=0.28)
    force.point(deflection, lever * spring.force(deflection / 1e3) / 1e3, colour=BLUE, size=9)
    stress.graph(_DEFLECTION, "Stress at III (MPa)", "Stress", x=(0, 8), y=(0, 1400))
    cycle = np.linspace(height, released, 30)
    stress.band(cycle, 0, spring.stress_iii(cycle / 1e3) / 1e6, fill=PALE_RED)
    stress.text((cycle.mean(), 0), "release\nstroke", side="n")
    stress.line(stroke, spring.stress_iii(stroke / 1e3) / 1e6, colour=RED)
    now = spring.stress_iii(deflection / 1e3) / 1e6
    stress.point(deflection, now, f"{now:.0f} MPa", colour=RED, size=9, side="n")
    stress_points(key, ["III"])


@diagram(
    sheet,
    "The stress at corners II and III over the release stroke, new and worn",
    widths=(1, 1, 0.5),
    height=2.9,
    sliders=["release_travel", "lining_wear"],
    readouts=["plate_lift", "release_force"],
    checks=["stroke_fatigue_ii", "stroke_fatigue_iii"],
)
def strokes(design: Design, new: Panel, worn: Panel, key: Panel) -> None:
    spring = spring_of(design, "thickness", "cone_height")
    whole = np.linspace(0, max(2 * design.cone_height, design.new_stroke_end), 81)
    for panel, state, start in ((new, "new", design.cone_height), (worn, "worn", design.worn_deflection)):
        cycle = np.linspace(start, design[f"{state}_stroke_end"], 30)
        panel.graph(_DEFLECTION, "Hoop stress (MPa)", f"With {state} linings", x=(0, 8), y=(-400, 1400))
        panel.band(cycle[[0, -1]], -400, 1400, fill=PALE_RED)
        panel.text((cycle.mean(), -400), "release stroke", side="n")
        for corner, stress, side in (("II", spring.stress_ii, "nw"), ("III", spring.stress_iii, "n")):
            colour = CORNER_COLOURS[corner]
            panel.line(whole, stress(whole / 1e3) / 1e6, colour=colour, width=1)
            panel.line(cycle, stress(cycle / 1e3) / 1e6, corner, colour=colour, width=3, at=0.6, side=side)
    stress_points(key, ["II", "III"])


@diagram(sheet, "The six springs' calculated stress, and the cycles that they ran", widths=(1.1, 0.5, 1), height=2.9)
def fatigue_tests(design: Design, stress: Panel, key: Panel, cycles: Panel) -> None:
    tested = study.printed("thickness")
    springs = design.sweep(thickness=tested)
    rigid = design.assuming(released_deflection=design.cone_height + design.bearing_ratio * design.release_travel)
    stress.graph("Thickness $t$ (mm)", r"Dynamic stress $\sigma_d$ (MPa)", "Calculated", y=(400, 1100))
    stress.limit("allowed", y=design.allowed_dynamic_stress)
    for values, name, colour, marker, side in (
        (rigid.sweep(thickness=tested).dynamic_stress_ii, "II, rigid fingers", GREY, "^", "nw"),
        (springs.stroke_dynamic_stress_ii, "II, assumed fingers", CORNER_COLOURS["II"], "s", "nw"),
        (springs.dynamic_stress, "III, by the paper", CORNER_COLOURS["III"], "o", "nw"),
    ):
        stress.point(tested, values, name, colour=colour, marker=marker, side=side)
    stress_points(key, ["II", "III"])
    cycles.graph("Millions of release cycles", "Test number", "Tested: none failed", x=(0, 4), y=(0.4, 7.3))
    for row in read_table("published/almen-laszlo-fatigue.csv"):
        cycles.box((0, row["test"] - 0.25), (row["cycles"] / 1e6, row["test"] + 0.25), fill=PALE_BLUE, edge=None)
        cycles.point(row["cycles"] / 1e6, row["test"], f"{row['cycles'] / 1e6:.1f}", colour=BLUE, marker=">", side="e")
    cycles.limit("required", x=2)


@diagram(
    sheet,
    "Scatter of the clamp force in a synthetic batch",
    sliders=["thickness"],
    knobs=[
        Knob("sheet_tolerance", "Thickness tolerance ±", 0.05, "mm", (0.01, 0.1, 0.005)),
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
    curves.graph("Deflection $s/h_0$", "Force at the supports (kN)", "Worst-case limits", y=(0, 4))
    curves.band(travel, low, high)
    curves.line(travel, nominal, "nominal", at=0.15, side="se")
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
    height=3,
)
def wear(design: Design, panel: Panel, lift: Panel) -> None:
    worn = np.linspace(0, max(3, 1.3 * design.lining_wear), 61)
    least, most = design.required_clamp_force, design.allowed_clamp_force
    span = (-0.04 * worn[-1], worn[-1])  # The axis would hide half of the new clutch's point.
    panel.graph("Lining wear $w$ (mm)", "Clamp force (N)", x=span, y=(0, 5000))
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
    lift.graph("Lining wear $w$ (mm)", "Plate lift (mm)", x=span, y=(0, 2.6))
    lift.band([0, design.lining_wear], design.required_plate_lift, design.allowed_plate_lift, fill=PALE_GREEN)
    lift.limit("at least", y=design.required_plate_lift)
    lift.limit("at most", y=design.allowed_plate_lift)
    lift.line(worn, (states.worn_stroke_end - states.worn_deflection) / design.support_ratio, "assumed fingers", at=0.7)
