"""The sketches from which a student writes a statement. They show symbols, and are not to scale."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREY, INK, ORANGE, PALE_BLUE, PALE_ORANGE, RED, WHITE
from clutchlab.exercises.drawings.annotation import arc
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.worksheet import Design


def _force(panel: Panel, place: float, way: int, label: str) -> None:
    """A force on a horizontal bar, upwards if `way` is 1 and downwards if it is -1."""
    panel.arrow((place, -15 * way), (place, -2 * way))
    panel.text((place, -10 * way), label, side="e" if way < 0 or place > 50 else "w", colour=RED)


def _arm(panel: Panel, start: float, end: float, level: float, label: str) -> None:
    edge = np.sign(level) * 2
    panel.dimension((start, edge), (end, edge), label, offset=(0, level - edge))


@diagram(sheet, "Free-body diagram of the fork, turned so that it lies horizontally", height=2.0)
def fork_free_body(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-45, 145), y=(-20, 17))
    _arm(panel, 0, 60, -18, "$L_1$")
    _arm(panel, 60, 100, -18, "$L_2$")
    panel.box((0, -2), (100, 2), fill=PALE_BLUE)
    panel.circle((60, 0), 1.3, fill=WHITE)
    panel.text((59, 2), "O", side="nw")
    _force(panel, 0, 1, "$F_{sc}$ from the pushrod")
    _force(panel, 60, -1, "$F_O$ from the ball pivot")
    _force(panel, 100, 1, "$F_b$ from the bearing")


@diagram(sheet, "The piece of the fork to the left of a cut, with the positive directions of Q and M", height=2.2)
def fork_pieces(design: Design, before: Panel, after: Panel) -> None:
    for panel, title, cut in ((before, "Cut between pushrod and pivot", 42), (after, "Cut beyond the pivot", 85)):
        panel.sketch(title, x=(-14, 112), y=(-27, 17))
        _arm(panel, 0, cut, -25, "$x$")
        panel.box((cut, -2), (100, 2), fill=None, edge=PALE_BLUE)
        panel.box((0, -2), (cut, 2), fill=PALE_BLUE)
        _force(panel, 0, 1, "$F_{sc}$")
        panel.arrow((cut + 2, 6), (cut + 2, -12), colour=BLUE)
        panel.text((cut + 2, -13), "$Q$", side="e", colour=BLUE)
        arc(panel, 10, -0.7, 0.7, cut, colour=BLUE, width=2)
        panel.arrow(cut + 10 * np.exp(0.6j), cut + 10 * np.exp(1.05j), colour=BLUE)
        panel.text((cut + 8, 8), "$M$", side="e", colour=BLUE)
    _arm(after, 0, 60, -15, "$L_1$")
    _force(after, 60, -1, "$F_O$")


@diagram(sheet, "Free-body diagrams of the two pistons", height=1.7)
def pistons(design: Design, slave: Panel, master: Panel) -> None:
    for panel, name, mark, half in ((slave, "Slave piston", "sc", 13), (master, "Master piston", "mc", 10)):
        panel.sketch(name, x=(-45, 65), y=(-15, 15))
        panel.box((-12, -half), (0, half), fill=PALE_ORANGE, edge=None)
        panel.box((0, -half), (10, half))
        panel.box((10, -2), (28, 2))
        for level in np.linspace(1.5 - half, half - 1.5, 5):
            panel.arrow((-10, level), (0, level), width=1.2)
        panel.text((-11, 0), "$p$", side="w", colour=RED)
        panel.arrow((48, 0), (28, 0), f"$F_{{{mark}}}$", side="e")
        panel.dimension((-12, -half), (-12, half), f"$D_{{{mark}}}$", offset=(-13, 0), side="w")


@diagram(sheet, "Free-body diagram of the pedal, turned so that it lies horizontally", height=2.2)
def pedal_free_body(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-45, 155), y=(-27, 17))
    _arm(panel, 0, 28, -17, "$L_{mc}$")
    _arm(panel, 0, 110, -25, "$L_{ped}$")
    panel.box((-2, -2), (112, 2), fill=PALE_BLUE)
    for place, letter in ((0, "A"), (28, "B")):
        panel.circle((place, 0), 1.3, fill=WHITE)
        panel.text((place - 1, 2), letter, side="nw")
    _force(panel, 0, 1, "$F_A$ from the pivot")
    _force(panel, 28, -1, "$F_{mc}$ from the master cylinder")
    _force(panel, 110, 1, "$F_{ped}$ from the foot")


@diagram(sheet, "An element of the cross-section, and the bending stress about the strong axis", height=2.2)
def fibre_stress(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-50, 110), y=(-18, 20))
    half = np.array([7 + 16j, 7 + 12j, 3 + 12j, 3 - 12j, 7 - 12j, 7 - 16j])
    panel.shape(np.concatenate([half, -half]), fill=PALE_BLUE)
    panel.centre_line((-14, 0), (82, 0))
    panel.text((82, 0), "neutral axis", side="e", colour=GREY)
    panel.dimension((-7, -16), (-7, 16), "$h$", offset=(-16, 0), side="w")
    panel.box((-1, 7), (1, 9), fill=INK)
    panel.callout((-1, 8), (-9, 7), "$dA$", side="w")
    panel.line([1, 60], [8, 8], colour=GREY, width=0.6)
    panel.dimension((16, 0), (16, 8), "$y$", side="e")
    panel.line([60, 60, 78, 42, 60], [-16, 16, 16, -16, -16], colour=INK, width=1)
    for level in (-16, -12, -8, -4, 4, 8, 12, 16):
        panel.arrow((60, level), (60 + 18 * level / 16, level), width=1.2)
    panel.text((78, 16), r"$\sigma$ in tension", side="e", colour=RED)
    panel.text((42, -16), "compression", side="w", colour=RED)


@diagram(sheet, "A pulsating stress, and its working point in a Haigh diagram", height=2.3)
def load_cycle(design: Design, cycle: Panel, haigh: Panel) -> None:
    for panel, title, across, up in (
        (cycle, "Two strokes of the pedal", "time", "stress"),
        (haigh, "Haigh diagram", "mean stress", "stress amplitude"),
    ):
        panel.sketch(title, x=(-12, 125), y=(-9, 50))
        panel.arrow((0, 0), (92, 0), colour=INK, width=0.9)
        panel.arrow((0, 0), (0, 46), colour=INK, width=0.9)
        panel.text((92, 0), across, side="e")
        panel.text((0, 45), up, side="e")
    time = np.linspace(0, 80, 81)
    cycle.line(time, 34 * np.sin(np.pi * time / 40) ** 2)
    for level, left, right in ((34, r"$\sigma$", ""), (17, "", "mean stress")):
        cycle.line([0, 88], [level, level], colour=GREY, width=0.8, style="--")
        cycle.text((0, level), left, side="w")
        cycle.text((88, level - 1), right, side="e")
    cycle.text((0, 0), "0", side="w")
    cycle.dimension((84, 17), (84, 34), "amplitude", side="e")
    haigh.line([0, 80], [36, 0], "limit line", at=0.7, side="ne")
    haigh.text((0, 36), r"$\sigma_D$", side="w")
    haigh.text((80, 0), r"$\sigma_L$", side="s")
    reach = 1 / (1 / 36 + 1 / 80)
    haigh.line([0, reach], [0, reach], colour=GREY, width=0.8)
    haigh.point(10, 10, "working point", colour=BLUE, side="e")
    haigh.point(reach, reach, "the load multiplied by $S$", colour=RED, marker="X", size=9)


@diagram(sheet, "Small displacements of the linkage, drawn much too large", height=2.7)
def displacements(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-62, 262), y=(-48, 44))
    panel.line([-40, -46, -46, 122, 122, 130], [24, 24, 42, 42, 12, 12], colour=ORANGE, width=3)
    for left, level, half, rod_end, bore in ((-40, 24, 8, 20, "$D_{sc}$"), (130, 12, 6, 190, "$D_{mc}$")):
        panel.box((left, level - half), (left + 30, level + half), fill=WHITE)
        panel.box((left, level - half), (left + 18, level + half), fill=PALE_ORANGE)
        panel.box((left + 18, level - half), (left + 23, level + half), fill=GREY)
        panel.line([left + 23, rod_end], [level, level], colour=INK)
        panel.text((left + 12, level - half), f"bore {bore}", side="s")
    for ends, moved, pivot in (
        ((20 + 24j, 20 - 36j), (38 + 24j, 8 - 36j), 20 - 12j),
        ((190 + 38j, 190 - 40j), (190 + 38j, 154 - 40j), 190 + 38j),
    ):
        panel.line(np.real(ends), np.imag(ends), width=4)
        panel.line(np.real(moved), np.imag(moved), width=1, style="--")
        panel.shape(pivot + np.array([0, 8 + 4j, 8 - 4j]), hatch="////")
        panel.circle(pivot, 2, fill=WHITE)
    for start, shift, mark, side in (
        (20 + 24j, 18, "sc", "n"),
        (20 - 36j, -12, "b", "s"),
        (190 + 12j, -12, "mc", "nw"),
        (190 - 40j, -36, "ped", "s"),
    ):
        panel.arrow(start, start + shift, colour=INK, width=1.5)
        panel.text(start + shift * (1 if mark == "mc" else 0.7), rf"$\delta s_{{{mark}}}$", side=side)
    panel.arrow((-14, -36), (5, -36), "$F_b$", side="w")
    panel.arrow((212, -40), (192, -40), "$F_{ped}$")
    for start, end, label, shift in (
        (20 + 24j, 20 - 12j, "$L_1$", 32),
        (20 - 12j, 20 - 36j, "$L_2$", 32),
        (190 + 38j, 190 + 12j, "$L_{mc}$", 16),
        (190 + 38j, 190 - 40j, "$L_{ped}$", 44),
    ):
        panel.dimension(start, end, label, offset=(shift, 0), side="e")
