"""The van's clutch with its whole release linkage, in mm. The thesis sizes only the linkage."""

from dataclasses import replace

import numpy as np

from clutchlab.aliases import Point
from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import GHOST, GREY, INK, PURPLE, STEEL, WHITE
from clutchlab.exercises.drawings import assembly_views as views
from clutchlab.exercises.drawings.assembly import STATIONARY, Assembly, Clutch
from clutchlab.exercises.drawings.release_stroke import Release
from clutchlab.exercises.drawings.spring import strip
from clutchlab.exercises.pardubice.figures.stroke import Stroke, synthetic_share
from clutchlab.exercises.pardubice.worksheet import sheet
from clutchlab.worksheet import Design

CLUTCH = Clutch(
    lining_inner=72, lining_outer=104, bearing=19, ring_bore=80, pivot=83, fulcrum=99, rim=102, spring=2.5,
    shaft=11, carrier=24, bearing_scale=2,
)  # fmt: skip
# Assumed shares of the measured travel: where the plate lifts clear, and how much of it only bends the fingers.
_LIFT_OFF, _BENDING = 0.6, 0.4
# The linkage moves to scale, and a longer carrier leaves room for the slave cylinder behind the cover.
_IN_LINKAGE = replace(CLUTCH, carrier=82, gearbox_clearance=16, plate_scale=3, bearing_scale=1)
_PEDAL_X = 400.0


def stroke_of(design: Design) -> Release:
    """On the synthetic release curve. The spring's force is taken as constant until the plate lifts clear."""
    ratio = (CLUTCH.pivot - CLUTCH.bearing) / (CLUTCH.fulcrum - CLUTCH.pivot)
    share = np.union1d(np.linspace(0, _LIFT_OFF, 31), np.linspace(_LIFT_OFF, 1, 21))
    load = synthetic_share(share)
    lift = design.release_travel * (share - _BENDING * load) / ratio
    clamp = ratio * design.release_force * np.maximum(synthetic_share(_LIFT_OFF) - load, 0)
    gap = np.maximum(lift - np.interp(_LIFT_OFF, share, lift), 0)
    return Release(share * design.release_travel, load * design.release_force, clamp, lift, gap)


def _cylinder(panel: Panel, closed_end: Point, length: float, bore: float, filled: float, rod_end: Point) -> None:
    """A cylinder that opens to the right, with its fluid, piston and pushrod."""
    (x, y), half = closed_end, bore / 2
    panel.box((x - 4, y - half - 4), (x + length, y + half + 4), **STATIONARY)
    panel.box((x, y - half), (x + length, y + half), fill=WHITE)
    panel.box((x, y - half), (x + filled, y + half), fill=PURPLE)
    panel.box((x + filled, y - half), (x + filled + 8, y + half), fill=GREY)
    panel.line([x + filled + 8, rod_end[0]], [y, rod_end[1]], colour=INK, width=3)


def _fork(panel: Panel, design: Design, now: Stroke, clutch: Assembly) -> tuple[Point, dict[str, Point]]:
    """The fork on its ball pivot, and the slave cylinder. Return the cylinder's inlet and the parts' places."""
    prong = (clutch.place(*clutch.spots["carrier"])[0] - 2, 0.0)
    ball = (prong[0] + now.bearing - (design.free_play + design.release_travel) / 2, design.fork_bearing_arm)
    tip = (ball[0] + (ball[0] - prong[0]) * design.fork_ratio, ball[1] + design.fork_rod_arm)
    wall, foot = clutch.place(*clutch.spots["gearbox wall"])
    length = design.slave_stroke + 14
    slave = (ball[0] - design.slave_stroke / 2 - 6 - length, tip[1])
    roof = slave[1] + design.slave_bore / 2 + 4
    housing = [(wall, foot), (wall, roof), (slave[0] + 8, roof), (slave[0] + 8, roof + 6), (wall + 6, roof + 6)]
    panel.shape([*housing, (wall + 6, foot)], **STATIONARY)
    _cylinder(panel, slave, length, design.slave_bore, 4 + now.slave, tip)
    panel.box((ball[0], ball[1] - 2.5), (wall, ball[1] + 2.5), fill=STEEL)
    # The fork straddles the shaft, and bears on the sides of the carrier's collar.
    panel.box((prong[0] - 2, -22), (prong[0] + 2, 22), fill=STEEL)
    panel.shape(strip(prong, tip, 6), fill=GHOST)
    for joint in (prong, ball, tip):
        panel.circle(joint, 4, fill=WHITE)
    places = {"fork": ((ball[0] + tip[0]) / 2, (ball[1] + tip[1]) / 2), "ball pivot": (wall - 3, ball[1])}
    return (slave[0], slave[1]), places | {"slave cylinder": (slave[0] + length - 3, 2 * slave[1] - roof + 2)}


def _pedal(panel: Panel, design: Design, now: Stroke, level: float) -> tuple[Point, dict[str, Point]]:
    """The pedal, and the master cylinder at the height `level`. Return the cylinder's outlet and the parts' places."""
    arm, length, room = design.pedal_master_arm, design.pedal_length, design.master_stroke + 6
    pivot = complex(_PEDAL_X, level + arm)
    swing = (now.pedal - design.pedal_travel / 2) / length
    down = -1j * np.exp(-1j * swing)
    pin, foot = pivot + arm * down, pivot + length * down
    x, top = _PEDAL_X - 1.5 * room - 50, level + design.master_bore / 2
    _cylinder(panel, (x, level), room + 16, design.master_bore, room - now.master, (pin.real, pin.imag))
    # The piston closes the reservoir's port in the first part of its stroke.
    port = x + room - design.port_stroke / 2
    panel.box((port - 13, top + 10), (port + 13, top + 30), fill=PURPLE)
    panel.line([port, port], [top, top + 10], colour=PURPLE, width=2.5)
    bulkhead = x + room + 16
    bracket = [(bulkhead, top), (bulkhead + 6, top), (bulkhead + 6, pivot.imag - 5), (_PEDAL_X + 9, pivot.imag - 5)]
    panel.shape([*bracket, (_PEDAL_X + 9, pivot.imag + 7), (bulkhead, pivot.imag + 7)], **STATIONARY)
    panel.shape(pivot + down * np.array([-5j, 5j, max(arm, length) + 5j, max(arm, length) - 5j]), fill=GHOST)
    panel.shape(foot + down * np.array([-16 - 6j, -16 + 9j, 16 + 9j, 16 - 6j]), fill=GREY)
    for joint in (pivot, pin):
        panel.circle(joint, 4, fill=WHITE)
    if now.load > 0.02:
        panel.arrow(foot + down * (9j + 45j * now.load), foot + down * 9j, colour=INK, width=3.5)
    middle = pivot + 0.4 * length * down
    places = {"master cylinder": (x + 15, 2 * level - top - 4), "reservoir": (port - 13, top + 22)}
    return (x, level), places | {"pedal": (middle.real, middle.imag)}


def _system(panel: Panel, design: Design, pedal: float, title: str = "") -> float:
    """Everything from the foot to the crankshaft. Return the share of the fingers' travel, in per cent."""
    now = Stroke.at(design, pedal / 100 * design.pedal_travel)
    percent = 100 * now.fingers / design.release_travel
    play = design.free_play - (now.bearing - now.fingers)
    clutch = Assembly(panel, _IN_LINKAGE, stroke_of(design), percent, free_play=play)
    panel.sketch(title or views.state(clutch.now), x=(-115, 545), y=(-142, 205))
    inlet, places = _fork(panel, design, now, clutch)
    outlet, more = _pedal(panel, design, now, max(150, inlet[1] + 35))
    bend = inlet[0] - 9
    panel.line([outlet[0], bend, bend, inlet[0]], [outlet[1], outlet[1], inlet[1], inlet[1]], colour=PURPLE, width=3)
    places |= more | {"line": (150, outlet[1])}
    for name, place, side in (
        ("slave cylinder", (170, 92), "e"),
        ("fork", (170, 66), "e"),
        ("ball pivot", (170, 40), "e"),
        ("master cylinder", (285, 128), "s"),
        ("reservoir", (300, 186), "w"),
    ):
        panel.callout(places[name], place, name, side=side)
    panel.text(np.add(places["pedal"], (8, 0)), "pedal", side="e")
    panel.text(places["line"], f"line: {now.load * design.line_pressure:.2f} MPa", side="n")
    views.name_parts(clutch, {"flywheel": 96, "driven plate": 54, "crankshaft": -45}, -32, "w")
    views.name_parts(clutch, {"diaphragm spring": -72, "release bearing": -50}, clutch.back + 12, "e")
    panel.text((85, -118), f"gaps drawn {_IN_LINKAGE.plate_scale:g} times\ntoo wide", side="e", colour=GREY)
    panel.text((470, 180), f"force at the\nfoot: {now.load * design.foot_force:.0f} N")
    return percent


@diagram(
    sheet,
    "The clutch and its linkage. Arms, bores and strokes are to scale; the clutch and its clamp force are assumed",
    layout="A;A;A;B;B",
    height=10.8,
)
def machine(design: Design, clutch: Panel, linkage: Panel) -> None:
    views.engaged_and_released(clutch, CLUTCH, stroke_of(design))
    _system(linkage, design, 100, "The same clutch with its linkage, and the pedal fully pressed")


@diagram(
    sheet,
    "From the pedal to the pressure plate; the clutch is assumed, and the force curves are synthetic",
    layout="AA;AA;BC",
    widths=(1.3, 1),
    height=5.7,
    knobs=[Knob("stroke", "Pedal pressed", 0, "%", (0, 100, 2), play=True)],
)
def release(design: Design, system: Panel, forces: Panel, detail: Panel, *, stroke: float) -> None:
    percent, whole = _system(system, design, stroke), stroke_of(design)
    views.force_graph(forces, whole, percent)
    views.gap_detail(detail, CLUTCH, whole, percent)
