"""The views of an `Assembly` that open a lesson: engaged beside released, and the release in motion."""

from collections.abc import Callable, Mapping

import numpy as np

from clutchlab.display import Diagram, Knob, Panel, diagram
from clutchlab.display.style import GREEN, GREY, INK, PALE_GREEN, RED
from clutchlab.exercises.drawings.assembly import DRIVEN, DRIVING, LINING, STATIONARY, Assembly, Clutch
from clutchlab.exercises.drawings.release_stroke import Release
from clutchlab.worksheet import Design, Worksheet

_DETAIL_SCALE = 10

# Each name with the height of its label. Below the axis, it points to the lower half.
_ENGAGED_LEFT = {"flywheel": 96, "flywheel bolt": 44, "crankshaft": -38, "pilot bearing": -56, "linings": -77}
_ENGAGED_RIGHT = {
    "cover bolt": -118, "clutch cover": -106, "strap": -94, "lug": 94, "intermediate plate": -82,
    "pressure plate": -64, "driven plate": -52, "torsional damper": -41, "splined hub": 52, "gearbox shaft": 41,
}  # fmt: skip
_RELEASED_LEFT = {"gap": 88, "cushion": -72, "separator spring": -95}
_RELEASED_RIGHT = {
    "fulcrum ring": 100, "diaphragm spring": 87, "pivot rings": 75, "rivet": 63, "finger": 52, "release force": 41,
    "release bearing": -56, "guide sleeve": -43,
}  # fmt: skip
_MOVING_LEFT = {"flywheel": 104, "linings": 77, "driven plate": 54}
_MOVING_RIGHT = {
    "clutch cover": 104, "strap": 114, "lug": 114, "fulcrum ring": 94, "diaphragm spring": 85, "pivot rings": 76,
    "pressure plate": 52, "release bearing": 42,
}  # fmt: skip


def name_parts(assembly: Assembly, names: Mapping[str, float], x: float, side: str) -> None:
    """Callouts in a column at `x`, for those of `names` that this clutch has."""
    targets = []
    for name, level in names.items():
        if name in assembly.spots:
            along, radius = assembly.spots[name]
            text = name.replace(" ", "\n") if side == "w" or name == "intermediate plate" else name
            targets.append(assembly.place(along, np.copysign(radius, level)))
            assembly.panel.callout(targets[-1], assembly.place(x, level), text, side=side)
    assembly.panel.point(*np.transpose(targets), size=2)


def _forces(assembly: Assembly, stroke: Release) -> None:
    """The clamp force on the linings and the release force on the bearing, each in proportion to its greatest."""
    now, panel = assembly.now, assembly.panel
    for part, share, colour in (
        ("face", now.clamp_force / stroke.clamp_force[0], GREEN),
        ("carrier", now.release_force / stroke.release_force.max(), INK),
    ):
        x, radius = assembly.spots[part]
        if share > 0.02:
            panel.arrow(assembly.place(x + 4 + 10 * share, radius), assembly.place(x, radius), colour=colour, width=3)
    assembly.spots["release force"] = (x + 4, radius)


def _key(assembly: Assembly, level: float, pitch: float) -> None:
    panel, place = assembly.panel, assembly.place
    for x, text, look in (
        (-0.7 * pitch, "driving parts", DRIVING),
        (0.3 * pitch, "driven parts", DRIVEN),
        (1.3 * pitch, "not turning", STATIONARY),
    ):
        panel.box(place(x, level - 3.5), place(x + 13, level + 3.5), **look)
        panel.text(place(x + 13, level), text, side="e")
    panel.arrow(place(2.3 * pitch, level), place(2.3 * pitch + 16, level))
    panel.text(place(2.3 * pitch + 16, level), "path of the torque", side="e")


def engaged_and_released(panel: Panel, clutch: Clutch, stroke: Release) -> None:
    engaged, unit = Assembly(panel, clutch, stroke, 0), clutch.unit
    shift = max(185, 1.6 * engaged.back + 86)  # A longer clutch is drawn smaller, so its names need more room.
    released = Assembly(panel, clutch, stroke, 100, shift)
    panel.sketch(x=(-0.37 * shift * unit, 1.7 * shift * unit), y=(-140 * unit, 143 * unit))
    engaged.torque_path()
    _forces(released, stroke)
    for assembly, left, right, title, remark in (
        (engaged, _ENGAGED_LEFT, _ENGAGED_RIGHT, "Engaged", f"clamp force {engaged.now.clamp_force:.0f} N"),
        (released, _RELEASED_LEFT, _RELEASED_RIGHT, "Released", f"clamp force {released.now.clamp_force:.0f} N"),
    ):
        name_parts(assembly, left, -30, "w")
        name_parts(assembly, right, assembly.back + 5, "e")
        panel.text(assembly.place(20, 138), f"{title}: {remark}", size=12.5)
    panel.text(engaged.place(20, 128), "the spring clamps the linings", colour=GREY)
    panel.text(released.place(20, 128), f"gaps drawn {clutch.plate_scale:g} times too wide", colour=GREY)
    _key(engaged, -134, shift / 2.1)


def state(now: Release) -> str:
    if now.gap > 0:
        return "Released: the pressure plate has lifted clear"
    return "Unloading: the clamp force is falling" if now.lift > 0 else "Engaged: the spring clamps the linings"


def moving_section(panel: Panel, clutch: Clutch, stroke: Release, percent: float) -> None:
    """The upper half, as large as its panel allows."""
    unit = clutch.unit
    assembly = Assembly(panel, clutch, stroke, percent, sides=(1,))
    right = max(assembly.gearbox + 16, assembly.back + 50)
    panel.sketch(state(assembly.now), x=(-50 * unit, right * unit), y=(-16 * unit, 123 * unit))
    _forces(assembly, stroke)
    name_parts(assembly, _MOVING_LEFT, -26, "w")
    name_parts(assembly, _MOVING_RIGHT, assembly.back + 5, "e")
    scale = f"Half section. Movements and gaps are drawn {clutch.plate_scale:g} times too large."
    panel.text(assembly.place(25, -5), scale, side="s", colour=GREY)


def force_graph(panel: Panel, stroke: Release, percent: float) -> None:
    now, top = stroke.at(percent), 1.3 * max(stroke.clamp_force[0], stroke.release_force.max()) / 1e3
    title = f"Clamp {now.clamp_force:.0f} N, release {now.release_force:.0f} N"
    end = stroke.travel[-1]
    panel.graph("Travel of the bearing (mm)", "Force (kN)", title, x=(0, 1.03 * end), y=(-0.04 * top, top))
    if len(clear := stroke.travel[stroke.clamp_force == 0]) > 1:
        panel.band([clear[0], end], 0, top, fill=PALE_GREEN)
        panel.text(((clear[0] + end) / 2, top), "released", side="s", colour=GREY)
    for name, colour, style, at, side in (("clamp", GREEN, "-", 0.02, "ne"), ("release", INK, "--", 0.8, "n")):
        forces = getattr(stroke, f"{name}_force") / 1e3
        panel.line(stroke.travel, forces, f"{name} force", colour=colour, style=style, at=at, side=side, ghost=False)
        panel.point(now.travel, getattr(now, f"{name}_force") / 1e3, colour=colour, size=9)


def gap_detail(panel: Panel, clutch: Clutch, stroke: Release, percent: float) -> None:
    """The rim of the first driven plate between its two friction faces."""
    now, plates, lining = stroke.at(percent), clutch.plates, clutch.lining
    gap = _DETAIL_SCALE * now.gap / (2 * plates)
    closed = clutch.driven_plate + _DETAIL_SCALE * now.lift / plates
    width = clutch.driven_plate + _DETAIL_SCALE * stroke.lift[-1] / plates + 7
    panel.sketch(f"Detail: gaps drawn {_DETAIL_SCALE} times too wide", x=(-8, width + 1), y=(-7, 21))
    panel.box((-7, 0), (0, 15), **DRIVING)
    panel.box((closed, 0), (closed + 7, 15), **DRIVING)
    for left in (gap, closed - gap - lining):
        panel.box((left, 0), (left + lining, 13), **LINING)
    wave = np.linspace(0, 13, 41)
    panel.line(closed / 2 + (closed / 2 - gap - lining) * np.sin(wave * 4 * np.pi / 13), wave, colour=INK, width=1.6)
    panel.text((-3.5, 15), "flywheel", side="n")
    panel.text((closed + 3.5, 15), "pressure\nplate" if plates == 1 else "intermediate\nplate", side="n")
    if gap > 0:
        for left in (0, closed - gap):
            panel.dimension((left, 6.5), (left + gap, 6.5), "")
    remark = f"gap at each face: {now.gap / (2 * plates):.2f} mm" if gap > 0 else "no gap: the cushion is compressed"
    panel.text((width / 2 - 3.5, -1), remark, side="s", colour=RED if gap > 0 else INK)


def opening_diagrams(
    sheet: Worksheet, clutch_of: Callable[[Design], Clutch], stroke_of: Callable[[Design], Release], to_scale: str
) -> tuple[Diagram, Diagram]:
    """The still of a worksheet's whole clutch, and the explorer of its release."""

    @diagram(sheet, f"The clutch, engaged and released. {to_scale} are to scale; the rest is assumed", height=6.9)
    def machine(design: Design, panel: Panel) -> None:
        engaged_and_released(panel, clutch_of(design), stroke_of(design))

    @diagram(
        sheet,
        "Releasing the clutch with new linings; the compliance of the cushion and the cover is assumed",
        layout="AB;AC",
        widths=(1.7, 1),
        height=5.4,
        knobs=[Knob("stroke", "Release stroke", 0, "%", (0, 100, 2), play=True)],
    )
    def release(design: Design, section: Panel, forces: Panel, detail: Panel, *, stroke: float) -> None:
        clutch, whole = clutch_of(design), stroke_of(design)
        moving_section(section, clutch, whole, stroke)
        force_graph(forces, whole, stroke)
        gap_detail(detail, clutch, whole, stroke)

    return machine, release
