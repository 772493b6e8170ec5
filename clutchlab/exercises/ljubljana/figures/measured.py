"""The measured curves against the theory and its fit, and the uncertainty that is left."""

from collections.abc import Callable
from typing import Protocol

import numpy as np

from clutchlab.aliases import Array
from clutchlab.display import Diagram, Knob, Panel, Picture
from clutchlab.display.canvas import Canvas
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_ORANGE, RED
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.lab import Measurement
from clutchlab.lab.fitting import Fit
from clutchlab.lab.loop import hysteresis
from clutchlab.worksheet import Design


class Analysed(Protocol):
    """What these figures read of the lab's `Analysis`. The lab's report draws them, so they cannot import it."""

    measured: Design
    curves: dict[str, Measurement]
    fits: dict[str, Fit]

    @property
    def budget(self) -> dict[str, float]: ...
    def kind(self, side: str) -> str: ...
    def first_touch(self, side: str) -> float: ...
    def fitted_force(self, side: str, travel: Array, direction: float) -> Array: ...
    def rig(self, design: Design, side: str) -> Callable[..., Array]: ...


def _readings(panel: Panel, analysis: Analysed, side: str, values: np.ndarray, *, named: bool = True) -> None:
    """The fitted points, with triangles that point the way the rig was moving."""
    fit = analysis.fits[side]
    for sense, name, colour, marker, place in ((1, "loading", RED, ">", "n"), (-1, "unloading", GREEN, "<", "s")):
        x, y = fit.travel[fit.direction == sense], values[fit.direction == sense]
        panel.point(x, y, colour=colour, marker=marker, size=5 if len(x) < 100 else 2)
        if named and len(x):
            middle = np.abs(x - 0.6 * fit.travel.max()).argmin()
            panel.point(x[middle], y[middle], name, colour=colour, marker=marker, size=5, side=place + "ew"[sense < 0])


def _graph(panel: Panel, analysis: Analysed, side: str) -> np.ndarray:
    kind, fit = analysis.kind(side), analysis.fits[side]
    panel.graph("Travel (mm)", "Force (kN)", f"At the {side}: {kind} points", y=(0, 1.2e-3 * fit.force.max()))
    return np.linspace(min(fit.travel.min(), 0), fit.travel.max(), 120)


def overlay(analysis: Analysed) -> Canvas:
    """The curves against the theory from the bench sheet's dimensions, before any fit."""
    panels, design = [Panel(), Panel()], analysis.measured.changed(pivot_friction=0)
    for panel, side in zip(panels, analysis.fits, strict=True):
        travel, start = _graph(panel, analysis, side), analysis.first_touch(side)
        if side == "plate":
            bare = spring_of(design, "thickness", "cone_height").force(np.maximum(travel - start, 0) / 1e3)
            panel.line(travel, bare / 1e3, "theory at the edges", colour=GREY, style="--", at=0.4, side="se")
        else:
            rigid = analysis.rig(design.changed(finger_correction=1e-9), side)(travel, 1, start)
            panel.line(travel, rigid / 1e3, "rigid\nfingers", colour=GREY, style="--", at=0.3, side="nw")
        label = "at the rig's diameters" if side == "plate" else "bending fingers"
        force = analysis.rig(design, side)(travel, 1, start)
        panel.line(travel, force / 1e3, label, at=0.04 + 0.96 * max(start, 0) / travel[-1], side="se")
        _readings(panel, analysis, side, analysis.fits[side].force / 1e3, named=side == "plate")
    return Canvas("The curves against the theory, before any fit", panels, 3.3, "AB")


def by_eye(analysis: Analysed) -> Diagram:
    """An explorer for fitting the plate's curve with sliders. Start it with `.explore(analysis.measured)`."""
    fit = analysis.fits["plate"]

    def draw(design: Design, panel: Panel, *, slack: float, give: float) -> None:
        travel, reading = _graph(panel, analysis, "plate"), analysis.rig(design, "plate")
        for sense in (1, -1):
            panel.line(travel, reading(travel, sense, slack, give) / 1e3, width=1.4)
        _readings(panel, analysis, "plate", fit.force / 1e3)
        miss = fit.force - reading(fit.travel, fit.direction, slack, give)
        panel.text((travel.mean(), 0), f"root-mean-square residual: {np.sqrt(np.mean(miss**2)):.0f} N", side="n")

    found = fit.values["slack"]
    knob = Knob(
        "slack", "Zero offset of the gauge", 0, "mm", (min(np.floor(found), 0), max(np.ceil(1.5 * found), 1), 0.02)
    )
    give = Knob(
        "give", "Compliance of the rig", 0, "mm/kN", (0, max(0.1, np.ceil(15 * fit.values.get("give", 0)) / 10), 0.002)
    )
    sliders = ["thickness", "cone_height", "pivot_friction"]
    return Diagram(draw, sheet, "Fit the plate's curve by eye", sliders=sliders, knobs=[knob, give], height=3.0)


def fitted(analysis: Analysed) -> Canvas:
    """The fitted curves, and below them what is left over."""
    panels = [Panel() for _ in range(4)]
    for curve, rest, side in zip(panels[:2], panels[2:], analysis.fits, strict=True):
        travel, fit = _graph(curve, analysis, side), analysis.fits[side]
        for sense in np.unique(fit.direction):
            curve.line(travel, analysis.fitted_force(side, travel, sense) / 1e3, width=1.4)
        _readings(curve, analysis, side, fit.force / 1e3)
        rest.graph(
            "Travel (mm)", "Residual (N)", "Shaded: two standard deviations", y=(-3.5 * fit.scatter, 3.5 * fit.scatter)
        )
        rest.band(travel[[0, -1]], -2 * fit.scatter, 2 * fit.scatter, fill=PALE_BLUE)
        rest.line(travel[[0, -1]], [0, 0], colour=INK, width=0.8)
        _readings(rest, analysis, side, fit.residuals, named=False)
    return Canvas("The fitted theory, and its residuals", panels, 4.6, "AB;AB;AB;CD;CD")


def loops(analysis: Analysed) -> Canvas:
    """The area between loading and unloading."""
    panels = [Panel(), Panel()]
    for panel, side in zip(panels, analysis.fits, strict=True):
        travel, loop = _graph(panel, analysis, side), hysteresis(analysis.curves[side])
        if loop:
            panel.band(loop.travel, loop.unloading / 1e3, loop.loading / 1e3, fill=PALE_ORANGE)
        _readings(panel, analysis, side, analysis.fits[side].force / 1e3)
        panel.text((travel.mean(), 0), f"shaded: {loop.loss:.2f} J lost" if loop else "no unloading branch", side="n")
    return Canvas("Hysteresis: the work lost in one cycle", panels, 3.3, "AB")


def budget(analysis: Analysed) -> Picture:
    """What each source of uncertainty adds to the torque's."""
    shares = analysis.budget
    picture = Picture("Where the torque's uncertainty comes from", height=0.9 + 0.25 * len(shares))
    ax = picture.figure.subplots()
    # The budget's keys are names in code, so they keep their wording.
    bars = ax.barh(
        [name.replace("Give", "Compliance").replace("Ridge", "Fulcrum ring") for name in shares],
        list(shares.values()),
        0.62,
        color=BLUE,
    )
    ax.bar_label(bars, fmt="%.1f", padding=4)
    ax.set(ylim=(len(shares) - 0.5, -0.5), xlabel="Uncertainty of the torque from this source alone (± N·m)")
    return picture
