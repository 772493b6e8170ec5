"""The whole linkage: its drawing, its motion, and how it trades force for travel. All in mm."""

import numpy as np

from clutchlab.aliases import Point
from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import (
    BLUE,
    GHOST,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PALE_BLUE,
    PALE_GREEN,
    PALE_ORANGE,
    RED,
    WHITE,
)
from clutchlab.exercises.drawings.annotation import arc
from clutchlab.exercises.drawings.bearing import bearing
from clutchlab.exercises.drawings.spring import strip
from clutchlab.exercises.pardubice.figures.stroke import Stroke, synthetic_share
from clutchlab.exercises.pardubice.worksheet import LINKAGE_CHECKS, MOUNTING_CHECKS, sheet
from clutchlab.worksheet import Design


def _cylinder(panel: Panel, closed_end: Point, length: float, bore: float, filled: float) -> Point:
    """A cylinder that opens to the right, with fluid for `filled` of its length. Return the back of its piston."""
    (x, y), half = closed_end, bore / 2
    panel.box((x - 4, y - half - 4), (x + length, y + half + 4), hatch="////")
    panel.box((x, y - half), (x + length, y + half), fill=WHITE)
    panel.box((x, y - half), (x + filled, y + half), fill=PALE_ORANGE)
    panel.box((x + filled, y - half), (x + filled + 8, y + half), fill=GREY)
    return x + filled + 8, y


def _rod(panel: Panel, start: Point, end: Point, colour: str = INK) -> None:
    panel.line([start[0], end[0]], [start[1], end[1]], colour=colour, width=2.5)


def _lever(pivot: Point, angle: float, *arms: float) -> list[Point]:
    """Points that hang `arms` below a pivot, after a swing to the left."""
    return [(pivot[0] - arm * np.sin(angle), pivot[1] - arm * np.cos(angle)) for arm in arms]


def _draw_linkage(panel: Panel, design: Design, now: Stroke) -> dict[str, Point]:
    """Draw the parts and return their places. Each lever swings equally to both sides of upright."""
    arm, length = design.pedal_master_arm, design.pedal_length
    swing = (now.pedal - design.pedal_travel / 2) / length
    pin, foot, end = _lever((0, 0), swing, arm, length, max(arm, length))
    room = design.master_stroke + 6
    master = (-1.5 * room - 62, -arm)
    piston = _cylinder(panel, master, room + 16, design.master_bore, room - now.master)
    _rod(panel, piston, pin)

    ball = (master[0] - 118, -arm - 62 - design.fork_rod_arm)
    turn = (now.slave - design.slave_stroke / 2) / design.fork_rod_arm
    tip, prong = _lever(ball, turn, -design.fork_rod_arm, design.fork_bearing_arm)
    slave = (ball[0] - 1.5 * design.slave_stroke - 58, ball[1] + design.fork_rod_arm)
    piston = _cylinder(panel, slave, design.slave_stroke + 24, design.slave_bore, 8 + now.slave)
    _rod(panel, piston, tip)
    bend = slave[0] - 20
    panel.line([master[0], bend, bend, slave[0]], [-arm, -arm, slave[1], slave[1]], colour=ORANGE, width=3)

    axis = ball[1] - design.fork_bearing_arm
    rest = ball[0] + (design.free_play + design.release_travel) / 2 - 18
    face, ring = rest - now.bearing, rest - design.free_play - 14
    panel.centre_line((ring - 32, axis), (ball[0] + 22, axis))
    panel.box((ring - 24, axis - 62), (ring - 12, axis + 62), hatch="\\" * 4)
    for side in (1, -1):
        finger = (rest - design.free_play - now.fingers, axis + 13 * side)
        rim = (ring - (finger[0] - ring) * 0.25, axis + 58 * side)
        _rod(panel, finger, rim, BLUE)
    bearing(panel, (face, axis - 18), (face + 14, axis + 18), 4, (11, -11))

    panel.shape([ball, (ball[0] + 16, ball[1] + 8), (ball[0] + 16, ball[1] - 8)], hatch="////")
    panel.shape(strip(tip, prong, 8), fill=PALE_BLUE)
    panel.shape([(0, 0), (-11, 18), (11, 18)], hatch="////")
    panel.shape(strip((0, 0), end, 10), fill=PALE_BLUE)
    top, bottom = _lever((0, 0), swing, length - 18, length + 18)
    panel.shape(strip(top, bottom, 16), fill=GREY)
    for joint in ((0, 0), pin, ball):
        panel.circle(joint, 5, fill=WHITE)
    places = {"pin": pin, "foot": foot, "tip": tip, "ball": ball, "prong": prong, "master": master, "slave": slave}
    return places | {"bearing": (face + 7, axis - 18), "clutch": (ring - 24, axis - 30), "line": (bend + 60, -arm)}


@diagram(sheet, "The linkage at half stroke. Arms, bores and strokes are to scale; the layout is assumed", height=4.8)
def linkage(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-440, 200), y=(-335, 30))
    length = design.pedal_length
    swing = design.pedal_travel / 2 / length
    arc(panel, length, -np.pi / 2 - swing, -np.pi / 2 + swing, colour=GHOST, width=1, style="--")
    at = _draw_linkage(panel, design, Stroke.at(design, design.pedal_travel / 2))

    def name(part: str, text: str, start: Point, shift: Point, side: str) -> None:
        target = np.add(at[part], start)
        panel.callout(target, target + shift, text, side=side)

    name("master", "master cylinder, bore $D_{mc}$", (25, design.master_bore / 2 + 4), (-35, 22), "n")
    name("slave", "slave cylinder, bore $D_{sc}$", (20, design.slave_bore / 2 + 4), (30, 14), "e")
    name("line", "line and hose", (0, 0), (-10, 18), "n")
    name("ball", "fork", (-4, design.fork_rod_arm * 0.6), (-28, 0), "w")
    name("bearing", "release bearing", (0, 0), (14, -34), "se")
    name("clutch", "clutch", (0, 0), (-18, 0), "w")
    panel.callout((-5, -0.62 * length), (-25, -0.62 * length), "pedal", side="w")
    for place, letter, side in (((-8, 0), "A", "w"), (np.add(at["pin"], (-6, -6)), "B", "sw")):
        panel.text(place, letter, side=side)
    panel.text((at["ball"][0] + 16, at["ball"][1] + 3), "O", side="ne")
    for start, end, symbol, quantity, shift in (
        (at["tip"], at["ball"], "L_1", "fork_rod_arm", 45),
        (at["ball"], at["prong"], "L_2", "fork_bearing_arm", 45),
        ((0, 0), at["pin"], "L_{mc}", "pedal_master_arm", 28),
        ((0, 0), at["foot"], "L_{ped}", "pedal_length", 135),
    ):
        label = f"${symbol}$ = {design.text(quantity, 3)}"
        panel.dimension(start, (start[0], end[1]), label, offset=(shift, 0), side="e")
    panel.arrow((at["foot"][0] + 62, at["foot"][1]), (at["foot"][0] + 9, at["foot"][1]), "$F_{ped}$")


@diagram(sheet, "A cable release at rest, in principle only; the free play is drawn too large", height=2.6)
def cable(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-95, 345), y=(-52, 80))
    panel.centre_line((-52, 0), (42, 0))
    panel.box((-44, -42), (-34, 42), hatch="\\" * 4)
    for side in (1, -1):
        _rod(panel, (-30, 39 * side), (-14, 9 * side), BLUE)
    bearing(panel, (0, -13), (12, 13), 3.5, (8, -8))
    panel.dimension((-14, -9), (0, -9), "", offset=(0, -20))
    panel.text((-16, -30), "free play $s_0$", side="se")
    # Pulling the top of the fork to the right swings its prongs, and the bearing, to the left.
    panel.shape([(15, 24), (29, 31), (29, 17)], hatch="////")
    panel.box((12, -3), (18, 64), fill=PALE_BLUE)
    panel.shape([(270, 38), (284, 45), (284, 31)], hatch="////")
    panel.box((266, -40), (274, 64), fill=PALE_BLUE)
    panel.box((263, -48), (277, -26), fill=GREY)
    bend = np.linspace(0, 1, 41)
    sheath = 75 + 135 * bend, 58 - 24 * np.sin(np.pi * bend) ** 2
    panel.line(*sheath, colour=GHOST, width=7)
    panel.line([-2, *sheath[0], 270], [58, *sheath[1], 58], colour=INK, width=1.3)
    for stop in (70, 210):
        panel.box((stop, 49), (stop + 5, 67), hatch="////")
    panel.box((4, 53), (12, 63), fill=PALE_ORANGE)
    for joint in ((15, 24), (270, 38), (270, 58)):
        panel.circle(joint, 3, fill=WHITE)
    panel.arrow((318, -37), (278, -37), "$F_{ped}$")
    for spot, place, text, compass in (
        ((6, 62), (-8, 70), "adjusting nut", "w"),
        ((-44, 22), (-54, 22), "clutch", "w"),
        ((-23, 26), (-26, 46), "fingers", "n"),
        ((16, 42), (34, 42), "fork", "e"),
        ((12, -10), (44, -14), "release bearing", "e"),
        ((142, 32), (150, 16), "cable in its sheath", "s"),
        ((266, -10), (252, -16), "pedal", "w"),
    ):
        panel.callout(spot, place, text, side=compass)


def _pedal_curve(panel: Panel, design: Design, title: str) -> None:
    panel.graph("Pedal travel (mm)", "Force at the foot (N)", title, x=(0, 320), y=(0, 160))
    travel = np.concatenate([[0], np.linspace(design.free_pedal_travel, design.pedal_travel, 60)])
    load = Stroke.at(design, travel).load
    panel.line(travel, load * design.foot_force, "pressing", at=0.7, side="n")
    back = load * design.pedal_force * design.efficiency
    panel.line([travel[-1]] * 2, [design.foot_force, back[-1]], colour=GREEN, style="--", ghost=False)
    panel.line(travel, back, "returning", colour=GREEN, style="--", at=0.7, side="se")


@diagram(
    sheet,
    "The linkage in motion, with the force at each joint; the force–travel curve is synthetic",
    widths=(1.65, 1),
    height=4.0,
    sliders=["pedal_force", "free_play", "hose_swell", "efficiency"],
    knobs=[Knob("pedal", "Pedal pressed", 60, "%", (0, 100, 2), play=True)],
    readouts=["foot_force", "pedal_travel", "free_pedal_travel"],
)
def motion(design: Design, sketch: Panel, graph: Panel, *, pedal: float) -> None:
    now = Stroke.at(design, pedal / 100 * design.pedal_travel)
    sketch.sketch("Forces on the fork and the pedal", x=(-385, 195), y=(-345, 35))
    at = _draw_linkage(sketch, design, now) | {"pivot": (0.0, 0.0)}
    for joint, name, gap, direction in (
        ("foot", "pedal_force", 10, -1),
        ("pin", "master_force", 6, 1),
        ("pivot", "pedal_pivot_force", 6, -1),
        ("tip", "pushrod_force", 5, 1),
        ("ball", "fork_pivot_force", 17, -1),
        ("prong", "release_force", 5, 1),
    ):
        # Every arrow stands on the free side of its joint: a force to the right starts there, one to the left ends.
        force, (x, y) = now.load * design[name], at[joint]
        near, far = (x + gap, y), (x + gap + 45 * now.load, y)
        if now.load > 0:
            sketch.arrow(*((near, far) if direction * force > 0 else (far, near)))
        sketch.text(far, f"{abs(force):.0f} N", side="e", colour=RED)
    friction = now.load * (design.foot_force - design.pedal_force)
    sketch.text((at["foot"][0] + 30, at["foot"][1] - 20), f"and {friction:.0f} N for friction", side="s", colour=RED)
    sketch.text((at["line"][0] + 20, at["line"][1] + 2), f"{now.load * design.line_pressure:.2f} MPa", side="n")
    sketch.text((at["clutch"][0], at["clutch"][1] - 34), f"fingers: {now.fingers:.1f} mm", side="s", colour=BLUE)
    _pedal_curve(graph, design, "Synthetic curve")
    share = np.linspace(0, 1, 41)
    ideal = share * design.ideal_pedal_travel, synthetic_share(share) * design.pedal_force
    graph.line(*ideal, "loss-free", colour=GREY, width=1, at=0.3, side="nw", ghost=False)
    graph.point(now.pedal, now.load * design.foot_force, colour=BLUE, size=9)


@diagram(
    sheet,
    "Force and travel at each link, with no losses",
    sliders=["fork_rod_arm", "slave_bore", "master_bore", "pedal_force"],
    readouts=["line_pressure", "pedal_master_arm", "overall_ratio", "ideal_pedal_travel"],
    height=3.0,
)
def chain(design: Design, panel: Panel) -> None:
    panel.graph("Loss-free travel (mm)", "Force (N)", x=(0, 280), y=(0, 1700))
    forces = np.array([design.release_force, design.pushrod_force, design.master_force, design.pedal_force])
    travels = design.release_travel * np.cumprod([1, design.fork_ratio, design.hydraulic_ratio, design.pedal_ratio])
    span = np.geomspace(0.87 * travels.min(), max(275, travels.max()), 80)
    panel.line(span, forces[0] * travels[0] / span, colour=GREY, width=1.2)
    for name, force, travel in zip(("bearing", "slave", "master", "pedal"), forces, travels, strict=True):
        label = f"{name}: {force:.0f} N, {travel:.1f} mm"
        panel.point(travel, force, label, colour=BLUE, size=9, side="n" if name == "pedal" else "ne")


@diagram(
    sheet,
    "Pedal force and travel against their limits, and the strokes of the two cylinders",
    widths=(1.5, 1),
    sliders=["pedal_force", "master_bore", "slave_bore", "fork_rod_arm", "pedal_section_width", "lever_yield_strength"],
    readouts=["pedal_master_arm"],
    checks=[*LINKAGE_CHECKS, *MOUNTING_CHECKS, "pedal_fatigue"],
)
def pedal_limits(design: Design, trade: Panel, strokes: Panel) -> None:
    trade.graph("Full pedal travel (mm)", "Maximum force at the foot (N)", "Shaded: feasible", x=(0, 350), y=(0, 220))
    trade.box((0, 0), (design.allowed_pedal_travel, design.allowed_foot_force), fill=PALE_GREEN, edge=None)
    trade.limit("limit", x=design.allowed_pedal_travel)
    trade.limit("limit", y=design.allowed_foot_force)
    forces = np.linspace(min(62, design.pedal_force), max(170, design.pedal_force), 50)
    others = design.sweep(pedal_force=forces)
    trade.line(others.ideal_pedal_travel, forces, "loss-free", colour=GREY, width=1.2, at=0.1, side="sw", ghost=False)
    trade.line(others.pedal_travel, others.foot_force, "with losses", at=0.03, side="ne")
    label = f"{design.foot_force:.0f} N, {design.pedal_travel:.0f} mm"
    trade.point(design.pedal_travel, design.foot_force, label, marker="D")
    strokes.sketch("Cylinders at full stroke, to scale", x=(-6, 58), y=(-52, 44))
    width, safety = design.text("pedal_section_width"), design.text("pedal_fatigue_safety", 3)
    strokes.text((-2, -38), f"pedal {width} wide:\nfatigue safety factor {safety}", side="se")
    for part, level in (("master", 17), ("slave", -20)):
        half, used, room = design[f"{part}_bore"] / 2, design[f"{part}_stroke"], design[f"allowed_{part}_stroke"]
        strokes.box((-2, level - half - 2), (room + 2, level + half + 2), hatch="////")
        strokes.box((0, level - half), (room, level + half), fill=WHITE)
        strokes.box((0, level - half), (used, level + half), fill=PALE_ORANGE)
        strokes.text((-2, level + half + 2), f"{part}: {used:.1f} of {room:g} mm", side="ne")
        strokes.arrow((0, level), (used, level), colour=INK, width=1.2)
