"""The diaphragm spring in theory, and against its measured curves."""

import numpy as np

from clutchlab.display import Diagram, Knob, Panel, diagram
from clutchlab.display.canvas import Canvas
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_ORANGE, PALE_RED, PURPLE, RED
from clutchlab.exercises._spring_sketches import FAMILY_AXES, curves_by_ratio, diaphragm_clutch, stress_curves
from clutchlab.exercises._springs import spring_of
from clutchlab.exercises.ljubljana._sketch_figures import radii
from clutchlab.exercises.ljubljana.lab._analysis import Analysis
from clutchlab.exercises.ljubljana.lab._rig import STEPS, characteristic, on_the_rig, rig_force
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.lab.loop import hysteresis
from clutchlab.worksheet import Design


def _stroke(design: Design) -> np.ndarray:
    return np.linspace(0, max(1.65 * design.cone_height, 1.05 * design.released_deflection), 81)


@diagram(sheet, "Disc spring curves by cone height over thickness (the handout's figure 2)", height=3.3)
def curve_family(design: Design, panel: Panel) -> None:
    panel.graph(*FAMILY_AXES, x=(0, 1.9), y=(0, 1.9))
    ours = design.cone_height / design.thickness
    kinds = [
        (0.4, "A: $h_0/t$ = 0.4", GREY, 0.86, "nw"),
        (0.75, "B: 0.75", PURPLE, 1, "e"),
        (1.4, "C: 1.4", GREEN, 1, "e"),
        (ours, f"D: {ours:.2f}, this clutch", BLUE, 0.3, "n"),
    ]
    curves_by_ratio(panel, spring_of(design, "thickness", "cone_height"), 1.7, kinds)


@diagram(
    sheet,
    "The same spring at the pressure plate and at the release bearing, without friction",
    layout="ABC",
    widths=(1.05, 1, 1),
    sliders=["bearing_diameter", "finger_root_width", "plate_lift"],
    knobs=[Knob("pedal", "Pedal pressed", 0, "%", (0, 100, 2), play=True)],
    readouts=["lever_ratio", "release_travel", "finger_bending"],
)
def levers(design: Design, sketch: Panel, plate: Panel, bearing: Panel, *, pedal: float) -> None:
    sizes, stroke = radii(design), _stroke(design)
    now = design.new_deflection + pedal / 100 * (design.released_deflection - design.new_deflection)
    sketch.sketch("Half section", x=(-2, 1.2 * sizes[-1]), y=(-42, 27))
    diaphragm_clutch(sketch, sizes, design.thickness, (now - design.cone_height) / (sizes[-1] - sizes[1]), names=False)
    plate.graph("Travel (mm)", "Force (kN)", "At the plate", x=(0, 6), y=(0, 5))
    bearing.graph("Travel (mm)", "Force (kN)", "At the bearing", x=(0, 25), y=(0, 1.6))
    for panel, side in ((plate, "plate"), (bearing, "bearing")):
        travel, force = characteristic(design, side, stroke)
        swept, pushed = characteristic(design, side, np.linspace(0, now, 30))
        panel.band(swept, 0, pushed / 1e3)
        if side == "bearing":
            panel.line(
                stroke / design.bearing_ratio, force / 1e3, "rigid\nfingers", colour=GREY, style="--", at=1, side="n"
            )
        panel.line(travel, force / 1e3)
        ends, held = characteristic(design, side, np.array([design.new_deflection, design.released_deflection]))
        panel.point(ends, held / 1e3, marker="s", size=6)
        x, f = characteristic(design, side, now)
        panel.point(x, f / 1e3, f"{f:.0f} N", colour=BLUE, size=9, side="s")


@diagram(
    sheet,
    "New, worn and released (the handout's figure 4), and the clamp force as the linings wear",
    layout="AB",
    sliders=["installed_travel", "cone_height", "thickness", "rivet_depth"],
    readouts=["new_clamp_force", "worn_clamp_force", "release_force"],
)
def wear(design: Design, curve: Panel, life: Panel) -> None:
    curve.graph("Travel of the plate (mm)", "Force at the plate (kN)", "The spring as it relaxes", x=(0, 6), y=(0, 5))
    travel, force = characteristic(design, "plate", _stroke(design), -1)
    used = characteristic(design, "plate", np.linspace(design.worn_deflection, design.new_deflection, 30), -1)
    curve.band(used[0], 0, used[1] / 1e3, fill=PALE_GREEN)
    curve.line(travel, force / 1e3)
    for state, marker, side in (("worn", "s", "nw"), ("new", "o", "ne"), ("released", "v", "s")):
        x, f = characteristic(design, "plate", design[f"{state}_deflection"], -1)
        curve.point(x, f / 1e3, state, marker=marker, side=side)
    worn = np.linspace(0, max(design.installed_travel, design.allowed_wear), 61)
    left = np.maximum(design.installed_travel - worn, 0)
    life.graph("Wear of both linings (mm)", "Clamp force (kN)", "Over the lining's life", x=(0, 4), y=(0, 5))
    coil = design.new_clamp_force * left / design.installed_travel / 1e3
    life.line(worn, coil, "linear spring", colour=GREY, style="--", at=0.45, side="sw", ghost=False)
    life.line(worn, characteristic(design, "plate", design.support_ratio * left, -1)[1] / 1e3, "diaphragm", at=0.3)
    life.limit("rivets touch", x=design.allowed_wear)
    life.point([0, design.allowed_wear], [design.new_clamp_force / 1e3, design.worn_clamp_force / 1e3])


@diagram(sheet, "Hoop stress at the ring's corners; the shaded stroke repeats at every release", height=3.4)
def stresses(design: Design, panel: Panel) -> None:
    stroke, spring = _stroke(design), spring_of(design, "thickness", "cone_height")
    low, high = min(-1500, 1.25 * design.stress_i), max(1300, 1.25 * design.stress_iii)
    panel.graph("Deflection of the ring $s$ (mm)", "Hoop stress (MPa)", y=(low, high))
    panel.band([design.new_deflection, design.released_deflection], low, high, fill=PALE_RED)
    panel.limit("allowed in fatigue", y=design.allowed_peak_stress)
    stress_curves(panel, spring, stroke, design.released_deflection)
    panel.line(stroke, spring.stress_om(stroke / 1e3) / 1e6, "OM", colour=GREY, style="--", at=0.3)


def _readings(panel: Panel, analysis: Analysis, side: str, values: np.ndarray, *, named: bool = True) -> None:
    """The fitted points, with triangles that point the way the rig was moving."""
    fit = analysis.fits[side]
    for sense, name, colour, marker, place in ((1, "loading", RED, ">", "n"), (-1, "unloading", GREEN, "<", "s")):
        x, y = fit.travel[fit.direction == sense], values[fit.direction == sense]
        panel.point(x, y, colour=colour, marker=marker, size=5 if len(x) < 100 else 2)
        if named and len(x):
            middle = np.abs(x - 0.6 * fit.travel.max()).argmin()
            panel.point(x[middle], y[middle], name, colour=colour, marker=marker, size=5, side=place + "ew"[sense < 0])


def _graph(panel: Panel, analysis: Analysis, side: str) -> np.ndarray:
    kind = "synthetic" if analysis.bench._is_synthetic(side) else "measured"
    fit = analysis.fits[side]
    panel.graph("Travel (mm)", "Force (kN)", f"At the {side}: {kind} points", y=(0, 1.2e-3 * fit.force.max()))
    return np.linspace(min(fit.travel.min(), 0), fit.travel.max(), 120)


def overlay(analysis: Analysis) -> Canvas:
    """The curves against the theory from the bench sheet's sizes, before any fit."""
    panels, design = [Panel(), Panel()], on_the_rig(analysis.measured, analysis.bench.sizes).changed(pivot_friction=0)
    for panel, side in zip(panels, STEPS, strict=True):
        travel, slack = _graph(panel, analysis, side), analysis.fits[side].values["slack"]
        # A rig's own file often begins with the ram still in the air.
        start = slack if abs(slack) > STEPS[side] else 0
        if side == "plate":
            bare = spring_of(design, "thickness", "cone_height").force(np.maximum(travel - start, 0) / 1e3)
            panel.line(travel, bare / 1e3, "theory at the edges", colour=GREY, style="--", at=0.4, side="se")
        else:
            rigid = rig_force(design.changed(finger_correction=1e-9), side, travel, 1, start)
            panel.line(travel, rigid / 1e3, "rigid\nfingers", colour=GREY, style="--", at=0.3, side="nw")
        label = "at the rig's\ndiameters" if side == "plate" else "bending fingers"
        panel.line(
            travel,
            rig_force(design, side, travel, 1, start) / 1e3,
            label,
            at=0.12 + 0.88 * max(start, 0) / travel[-1],
            side="se",
        )
        _readings(panel, analysis, side, analysis.fits[side].force / 1e3, named=side == "plate")
    return Canvas("The curves against the theory, before any fit", panels, 3.8, "AB")


def by_eye(analysis: Analysis) -> Diagram:
    """An explorer for fitting the plate's curve with sliders. Start it with `.explore(analysis.measured)`."""
    fit = analysis.fits["plate"]

    def draw(design: Design, panel: Panel, *, slack: float, give: float) -> None:
        travel, tested = _graph(panel, analysis, "plate"), on_the_rig(design, analysis.bench.sizes)
        for sense in (1, -1):
            panel.line(travel, rig_force(tested, "plate", travel, sense, slack, give) / 1e3, width=1.4)
        _readings(panel, analysis, "plate", fit.force / 1e3)
        miss = fit.force - rig_force(tested, "plate", fit.travel, fit.direction, slack, give)
        panel.text((travel.mean(), 0), f"root-mean-square miss: {np.sqrt(np.mean(miss**2)):.0f} N", side="n")

    found = fit.values["slack"]
    knob = Knob("slack", "Slack of the gauge", 0, "mm", (min(np.floor(found), 0), max(np.ceil(1.5 * found), 1), 0.02))
    give = Knob(
        "give", "Give of cover and rig", 0, "mm/kN", (0, max(0.1, np.ceil(15 * fit.values.get("give", 0)) / 10), 0.002)
    )
    sliders = ["thickness", "cone_height", "pivot_friction"]
    return Diagram(draw, sheet, "Fit the plate's curve by eye", sliders=sliders, knobs=[knob, give], height=3.3)


def fitted(analysis: Analysis) -> Canvas:
    """The fitted curves, and below them what is left over."""
    panels = [Panel() for _ in range(4)]
    for curve, rest, side in zip(panels[:2], panels[2:], STEPS, strict=True):
        travel, fit = _graph(curve, analysis, side), analysis.fits[side]
        for sense in np.unique(fit.direction):
            curve.line(travel, analysis._fitted_force(side, travel, sense) / 1e3, width=1.4)
        _readings(curve, analysis, side, fit.force / 1e3)
        rest.graph(
            "Travel (mm)", "Residual (N)", "Shaded: twice the scatter", y=(-3.5 * fit.scatter, 3.5 * fit.scatter)
        )
        rest.band(travel[[0, -1]], -2 * fit.scatter, 2 * fit.scatter, fill=PALE_BLUE)
        rest.line(travel[[0, -1]], [0, 0], colour=INK, width=0.8)
        _readings(rest, analysis, side, fit.residuals, named=False)
    return Canvas("The fitted theory, and its residuals", panels, 5.4, "AB;AB;AB;CD;CD")


def loops(analysis: Analysis) -> Canvas:
    """The area between loading and unloading."""
    panels = [Panel(), Panel()]
    for panel, side in zip(panels, STEPS, strict=True):
        travel, loop = _graph(panel, analysis, side), hysteresis(analysis.curves[side])
        if loop:
            panel.band(loop.travel, loop.unloading / 1e3, loop.loading / 1e3, fill=PALE_ORANGE)
        _readings(panel, analysis, side, analysis.fits[side].force / 1e3)
        panel.text((travel.mean(), 0), f"shaded: {loop.loss:.2f} J lost" if loop else "no unloading branch", side="n")
    return Canvas("Hysteresis: the work lost in one cycle", panels, 3.3, "AB")
