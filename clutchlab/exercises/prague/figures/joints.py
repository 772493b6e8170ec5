"""How the clutch is connected: by a latch to the tractor, and by a cardan shaft to the implement."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import INK, PALE_BLUE, PALE_ORANGE, STEEL, WHITE
from clutchlab.exercises.drawings.annotation import arc
from clutchlab.exercises.drawings.spring import strip
from clutchlab.exercises.prague.figures.assembly import DRIVING
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.worksheet import Design

_OPEN_YOKE = np.array([3 + 9j, -14 + 9j, -18 + 4j, -18 - 4j, -14 - 9j, 3 - 9j, 3 - 6j, -11 - 6j, -11 + 6j, 3 + 6j])
_SIDE_YOKE = np.array([18 + 4j, 4j, -3 + 3j, -4, -3 - 3j, -4j, 18 - 4j])


def _cardan_joint(panel: Panel, centre: complex, first: complex, second: complex) -> None:
    """Two yokes at right angles on one cross. `first` and `second` point from the joint along their shafts."""
    panel.shape(centre - first * np.array([1.5 + 9j, -1.5 + 9j, -1.5 - 9j, 1.5 - 9j]), fill=INK)
    panel.shape(centre - first * _OPEN_YOKE, fill=PALE_ORANGE)
    panel.shape(centre + second * _SIDE_YOKE, fill=PALE_ORANGE)
    panel.circle(centre, 1.6, fill=INK)


def _driveline(panel: Panel) -> None:
    panel.sketch("The driveline, from the side", x=(-6, 356), y=(-36, 42))
    low, high = 70 - 8j, 200 + 10j
    along = (high - low) / abs(high - low)
    for start, end, width in ((low + 17 * along, high - 17 * along, 5), (low + 60 * along, high - 17 * along, 8)):
        panel.shape(strip((start.real, start.imag), (end.real, end.imag), width), fill=PALE_ORANGE)
    for left, right, level, half, fill in (
        (44, 53, -8, 3, PALE_ORANGE), (0, 44, -8, 16, PALE_ORANGE), (217, 240, 10, 3, PALE_ORANGE),
        (284, 306, 10, 3, PALE_BLUE), (254, 284, 10, 5, PALE_BLUE), (240, 254, 10, 17, PALE_ORANGE),
        (306, 350, 10, 22, PALE_BLUE),
    ):  # fmt: skip
        panel.box((left, level - half), (right, level + half), fill=fill)
    panel.box((272, 3), (280, 17), fill=STEEL)
    _cardan_joint(panel, low, -1, along)
    _cardan_joint(panel, high, 1, -along)
    panel.text((22, -8), "implement")
    panel.text((328, 10), "tractor")
    panel.callout(low + 9j, (70, 20), "cardan joint")
    panel.callout(high + 9j, (190, 28), "cardan joint: two yokes and a cross")
    panel.callout((140, -2), (140, -18), "telescopic cardan shaft", side="s")
    panel.callout((247, -7), (232, -18), "overload clutch", side="s")
    panel.callout((276, 3), (276, -18), "latch", side="s")
    panel.callout((295, 7), (302, -18), "PTO", side="s")


def _ball_latch(panel: Panel, title: str, slid: float, risen: float) -> None:
    panel.sketch(title, x=(-44, 44), y=(-12, 52))
    groove = 18j - 6 * np.exp(1j * np.linspace(0.17, np.pi - 0.17, 15))
    panel.shape([-30, -30 + 17j, *groove, 40 + 17j, 40], fill=PALE_BLUE)
    for left, right in ((-40, -6), (6, 24)):
        panel.box((left, 17), (right, 24), **DRIVING)
    sleeve = np.array([-26 + 34j, 14 + 34j, 14 + 30j, 4 + 30j, 4 + 24j, -6 + 24j, -6 + 31j, -26 + 31j])
    panel.shape(sleeve - slid, fill=STEEL)
    for place in np.linspace(-36, -7.5 - slid, 4):
        panel.circle((place, 27.5), 1.5, fill=WHITE)
    panel.box((-40, 24), (-37.5, 30), fill=STEEL)
    panel.circle((0, 18 + risen), 6, fill=WHITE)
    panel.centre_line((-42, 0), (42, 0))
    panel.text((18, 6), "PTO")
    if slid:
        panel.arrow((8, 40), (-14, 40), "slide by hand", side="e")
    else:
        for spot, place, name in (((-26.5, 27.5), -30, "spring"), ((-2, 32), -2, "sleeve"), ((2, 19), 26, "ball")):
            panel.callout(spot, (place, 39), name)


@diagram(sheet, "The clutch in its driveline, and two kinds of latch; not to scale", layout="AAA;BCD", height=4.2)
def connections(design: Design, driveline: Panel, locked: Panel, opened: Panel, pin: Panel) -> None:
    _driveline(driveline)
    _ball_latch(locked, "Ball latch, locked", 0, 0)
    _ball_latch(opened, "Ball latch, open", 10, 6)
    pin.sketch("Pin latch, along the axis", x=(-58, 58), y=(-34, 50))
    pin.circle(0, 30, **DRIVING)
    pin.circle(0, 17, fill=PALE_BLUE)
    arc(pin, 12, 0, 2 * np.pi, style="--")
    pin.shape([(-26, 12), (12, 12), (16, 18), (30, 18), (34, 12), (42, 12), (42, 22), (-26, 22)], fill=STEEL)
    pin.line(np.linspace(-40, -26, 8), 17 + 4 * (-1) ** np.arange(8), colour=INK, width=1)
    pin.arrow((56, 17), (43, 17))
    pin.text((0, 0), "PTO")
    pin.callout((23, 17), (4, 35), "push: the notch clears the PTO")
