"""The pocketed sections of the fork and the pedal."""

import numpy as np

from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.charts import utilisation_bars
from clutchlab.display.style import GREY, PALE_BLUE, RED
from clutchlab.exercises.drawings.annotation import centre_cross
from clutchlab.exercises.pardubice.worksheet import FORK_CHECKS, sheet
from clutchlab.worksheet import Design


def _section(panel: Panel, design: Design, part: str, title: str) -> None:
    names = ("section_height", "section_width", "pocket_height", "pocket_depth")
    h, b, h_k, b_k = (design[f"{part}_{name}"] for name in names)
    panel.sketch(title, x=(-41, 46), y=(-27, 25))
    flange = [(b / 2, h / 2), (b / 2, h_k / 2), (b / 2 - b_k, h_k / 2)]
    right = np.array([*flange, *((z, -y) for z, y in reversed(flange))])
    panel.shape(np.vstack([right, -right]), fill=PALE_BLUE, hatch="////")
    centre_cross(panel, b / 2 + 3, h / 2 + 2)
    panel.text((-b / 2 - 3, 0), "strong\naxis", side="w", colour=GREY)
    panel.text((-1, h / 2 + 1), "weak axis", side="nw", colour=GREY)
    panel.dimension((-b / 2, -h / 2), (b / 2, -h / 2), f"$b$ = {b:g} mm", offset=(0, -4), side="s")
    panel.dimension((-b / 2, -h / 2), (-b / 2, h / 2), "", offset=(b / 2 - 38, 0))
    panel.text((-38, h / 2 - 3), f"$h$ = {h:g} mm", side="e")
    if h_k and b_k:
        pocket = f"pocket\n$h_k$ = {h_k:g} mm\n$b_k$ = {b_k:g} mm"
        panel.callout((b / 2 - b_k / 2, -h_k / 4), (b / 2 + 3, -h_k / 4 - 6), pocket, side="e")


@diagram(sheet, "The cross-sections of the two levers; their shape is inferred", height=2.7)
def sections(design: Design, fork: Panel, pedal: Panel) -> None:
    for part, panel in (("fork", fork), ("pedal", pedal)):
        _section(panel, design, part, f"The {part}'s cross-section (inferred)")
        side, top = design[f"{part}_section_width"] / 2, design[f"{part}_section_height"] / 2
        panel.callout((side - 1, top - 1), (side + 6, top + 2), "flange", side="e")
        panel.callout((1, top / 4), (side + 6, top / 2), "web", side="e")


@diagram(sheet, "The fork's plate, seen along the gearbox shaft; the outline within its size is assumed", height=2.5)
def fork_blank(design: Design, panel: Panel) -> None:
    panel.sketch(x=(-30, 150), y=(-34, 32))
    gap = 104 + 13j * np.exp(1j * np.linspace(0, np.pi / 2, 12))
    side = np.array([0, 6j, 26 + 16j, 82 + 16j, 92 + 20j, 110 + 20j, 110 + 13j, *gap])
    panel.shape(np.concatenate([side, side[::-1].conj()]), fill=PALE_BLUE)
    panel.circle((104, 0), 11, hatch="////")
    for place, name in ((8, "pushrod"), (66, "pivot O")):
        panel.circle((place, 0), 3.5, fill=None)
        panel.callout((place, 3.5), (place, 23), name)
    panel.callout((107, 17), (120, 24), "prong", side="e")
    panel.callout((113, 3), (122, 6), "gearbox shaft", side="e")
    panel.dimension((0, -20), (110, -20), "110 mm", offset=(0, -6), side="s")
    panel.dimension((0, -20), (0, 20), "40 mm", offset=(-8, 0), side="w")


@diagram(
    sheet,
    "The fork's cross-section, and its bending stress for any direction of the load",
    widths=(1, 1.2),
    height=3.2,
    sliders=["fork_section_height", "fork_section_width", "fork_pocket_height", "fork_pocket_depth"],
    knobs=[Knob("direction", "Direction of the load", 90, "deg", (0, 90, 1), play=True)],
    readouts=["fork_area"],
    checks=FORK_CHECKS[:2],
)
def fork_section(design: Design, sketch: Panel, graph: Panel, *, direction: float) -> None:
    _section(sketch, design, "fork", "The fork's cross-section (inferred)")
    along = np.array([np.sin(np.radians(direction)), np.cos(np.radians(direction))])
    clear = 1 / max(2 * along / (design.fork_section_width, design.fork_section_height)) + 1
    sketch.arrow((clear + 9) * along, clear * along, "load", side="ne")
    strong, weak = design.fork_bending_stress, design.fork_weak_bending_stress

    def at_corner(degrees: np.ndarray | float) -> np.ndarray:
        return strong * np.cos(np.radians(degrees)) + weak * np.sin(np.radians(degrees))

    angles = np.linspace(0, 90, 46)
    graph.graph("Angle between the load and the height (°)", "Bending stress (MPa)", x=(-3, 93), y=(0, 700))
    graph.limit("allowable", y=design.allowed_lever_stress)
    graph.line(angles, at_corner(angles), "at a corner", at=0.45, side="nw")
    graph.point(0, strong, f"strong axis: {strong:.0f} MPa", colour=GREY, marker="s", side="e")
    graph.point(90, weak, f"weak axis: {weak:.0f} MPa", colour=GREY, marker="s", side="nw")
    graph.point(direction, at_corner(direction), colour=RED, size=9)


# The slider sets the web and not the pocket depth, so that the pockets never meet, whatever the width.
@diagram(
    sheet,
    "A fork against its limits",
    widths=(1, 1.4),
    height=3.4,
    sliders=["fork_section_width", "fork_pocket_height", "lever_yield_strength"],
    knobs=[Knob("web", "Web thickness", 4, "mm", (1, 8, 0.5))],
)
def fork_limits(design: Design, sketch: Panel, bars: Panel, *, web: float) -> None:
    fork = design.changed(fork_pocket_depth=max(design.fork_section_width - web, 0) / 2)
    verdicts = [fork.verdict(name) for name in FORK_CHECKS]
    _section(sketch, fork, "fork", "✓ This fork passes" if all(v.passed for v in verdicts) else "✗ This fork fails")
    utilisation_bars(bars, verdicts)
