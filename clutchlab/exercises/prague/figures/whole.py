"""The whole clutch: its kinds, its named parts, and its release."""

import numpy as np

from clutchlab.aliases import Array
from clutchlab.display import Knob, Panel, diagram
from clutchlab.display.style import GREEN, GREY, INK, PALE_BLUE, RED, SKY, WHITE
from clutchlab.exercises.drawings.shaft import teeth
from clutchlab.exercises.drawings.spring import coil
from clutchlab.exercises.prague.figures.assembly import DRIVEN, DRIVING, PLATE, Section
from clutchlab.exercises.prague.worksheet import sheet
from clutchlab.exercises.steps.disc_spring import spring_of
from clutchlab.worksheet import Design

_WIDEST_GAP = 0.5  # mm, at both faces together
_MAGNIFIED = 16
_ROOM = _MAGNIFIED * _WIDEST_GAP


def _friction_pack(panel: Panel, title: str, loading: str) -> None:
    panel.sketch(title, x=(-8, 62), y=(-20, 64))
    panel.box((0, 0), (5, 56), **DRIVEN)
    panel.shape([(8, 0), (8, 38), (13, 38), (13, 8), (56, 8), (56, 0)], **DRIVING)
    for left in (5, 13):
        panel.box((left, 18), (left + 3, 38), fill=GREY)
    panel.box((16, 13), (22, 52), **PLATE)
    panel.centre_line((-6, 0), (60, 0))
    panel.text((27, -2), loading, side="s")


@diagram(sheet, "Four kinds of overload clutch, in principle only", height=2.9)
def kinds(design: Design, plain: Panel, relieved: Panel, fluid: Panel, pawls: Panel) -> None:
    _friction_pack(plain, "Coil springs", "the nuts raise\nthe clamp force")
    plain.box((-3, 44), (52, 48), fill=WHITE)
    coil(plain, (22, 46), 22, 10, 4, 4)
    plain.box((44, 40), (49, 52))
    _friction_pack(relieved, "Relieved disc spring", "the nuts lower\nthe clamp force")
    relieved.shape([(5, 56), (34, 56), (34, 48), (30, 48), (30, 53), (5, 53)], **DRIVEN)
    relieved.shape([(22, 16), (25, 16), (30, 51), (27, 51)], fill=GREEN)
    relieved.box((18, 37), (57, 41), fill=WHITE)
    coil(relieved, (29, 39), 20, 10, 4, 4)
    relieved.box((49, 33), (54, 45))
    _friction_pack(fluid, "Fluid pressure", "a grease gun sets\nthe clamp force")
    fluid.shape([(5, 56), (36, 56), (36, 10), (18, 10), (18, 13), (31, 13), (31, 52), (5, 52)], **DRIVEN)
    fluid.shape([(22, 13), (31, 13), (31, 31), (44, 31), (44, 35), (31, 35), (31, 52), (22, 52)], fill=SKY)
    fluid.arrow((57, 33), (45, 33), "$p$")
    pawls.sketch("Pawls", x=(-35, 35), y=(-49, 35))
    pawls.circle((0, 0), 29, **DRIVEN)
    pawls.shape(teeth(8, 51, 41, 0.62, 0.05), fill=WHITE)
    pawls.circle((0, 0), 19.5, fill=PALE_BLUE)
    for turn in 1j ** np.arange(4):
        wedge = turn * np.array([15 - 4j, 21 - 4j, 25, 21 + 4j, 15 + 4j])
        spring = turn * (np.linspace(5, 15, 7) + 3j * (-1) ** np.arange(7))
        pawls.shape(wedge, fill=GREY)
        pawls.line(spring.real, spring.imag, colour=INK, width=1)
    pawls.text((0, -31), "spring-loaded pawls\nleave their notches", side="s")


@diagram(sheet, "Section through a stud (above) and a stop (below); thicknesses and lengths are assumed", height=4.6)
def clutch(design: Design, panel: Panel) -> None:
    top = design.lug_major_diameter / 2 + design.drum_wall_thickness
    panel.sketch(x=(-170, 260), y=(-top - 4, top + 22))
    upper, lower = Section(design, panel), Section(design, panel, -1)
    nose = upper.nose
    panel.centre_line((-104, 0), (nose + 8, 0))
    for spot, place, text, side in (
        (upper.spots["drum"], (-22, top - 4), "drum", "w"),
        (upper.spots["lining"], (-22, 74), "lining", "w"),
        (upper.spots["driving plate"], (-22, 58), "driving plate", "w"),
        (upper.spots["weld"], (-22, 42), "weld", "w"),
        (lower.spots["shaft"], (-100, -26), "output shaft", "s"),
        ((upper.front - 6, top - 7), (22, top + 7), "lug", "n"),
        (upper.spots["relief spring"], (92, top + 7), "relief spring", "n"),
        (upper.spots["nut"], (140, top), "nut and lock nut", "e"),
        (upper.spots["stud"], (140, 80), "stud", "e"),
        (upper.spots["latch spring"], (nose - 28, 60), "latch spring", "e"),
        (upper.spots["sleeve"], (nose + 6, 45), "sleeve", "e"),
        (upper.spots["ball"], (nose + 6, 30), "latch ball", "e"),
        (lower.spots["spline"], (nose + 6, -24), "spline for the\ntractor's PTO", "e"),
        (lower.spots["hub"], (84, -43), "hub", "e"),
        (lower.spots["outer plate"], (72, -60), "outer plate", "e"),
        (lower.spots["disc spring"], (72, -76), "disc spring", "e"),
        (lower.spots["stop"], (72, -92), "stop, pressed in from the drum", "e"),
    ):
        panel.callout(spot, place, text, side=side)
    for name, symbol, left in (("lining_inner_diameter", "d_f", -14), ("lining_outer_diameter", "D_f", -14)):
        level = -design[name] / 2
        panel.line([left, design.drum_wall_thickness], [level, level], colour=GREY, width=0.6)
        panel.text((left, level), f"${symbol}$ = ⌀{design.text(name)}", side="w")


def _opening(design: Design) -> tuple[Array, Array]:
    """The nut travels beyond free slip, and the gaps that they open."""
    gaps, lever = np.linspace(0, _WIDEST_GAP, 9), design.relief_lever
    force = spring_of(design, "spring_thickness", "spring_cone_height").force(
        (design.installed_deflection + gaps) / 1e3
    )
    # The studs move with the plate, and that lengthens each relief spring by the share `lever` of the gap.
    return np.nan_to_num(force / (lever * design.stud_count * design.relief_spring_rate) + lever * gaps), gaps


@diagram(sheet, "The clutch engaged and released; the gaps and the disc spring's cone are exaggerated", height=4.2)
def engaged_and_released(design: Design, engaged: Panel, released: Panel) -> None:
    top = design.lug_major_diameter / 2 + design.drum_wall_thickness
    for panel, title, travel, gap in (
        (engaged, f"Engaged: nuts slack, clamp force {design.clamp_force / 1e3:.1f} kN", 0, 0),
        (released, "Released (free slip): nuts tight, no clamp force", _opening(design)[0][-1], _ROOM),
    ):
        panel.sketch(title, x=(-106, 196), y=(-top - 6, top + 26))
        upper, lower = (Section(design, panel, side, travel=travel, gap=gap, room=_ROOM) for side in (1, -1))
        panel.centre_line((-102, 0), (upper.nose + 24, 0))
        panel.callout(lower.spots["shaft"], (-58, -40), "driven parts,\nto the\nimplement", side="s")
        panel.callout(lower.spots["hub"], (128, -52), "driving parts,\nfrom the tractor", side="s")
        if gap:
            for face in (design.drum_wall_thickness + gap / 4, upper.front - design.lug_length + 0.75 * gap):
                panel.callout((face, design.friction_radius + 12), (0, top + 8), "")
            panel.text((0, top + 8), "gaps (exaggerated)", side="n")
            panel.text((-58, 22), "no torque", side="n")
        else:
            upper.torque_path()
            panel.text((-58, 32), "torque path", side="n", colour=RED)


@diagram(
    sheet,
    "Tightening the nuts releases the clutch; the gaps and the disc spring's cone are exaggerated",
    widths=(2.7, 1),
    height=3.9,
    knobs=[Knob("travel", "Nut travel", 0, "mm", (0, 5, 0.1), play=True)],
)
def release(design: Design, sketch: Panel, chart: Panel, *, travel: float) -> None:
    free_slip = np.nan_to_num(design.setting_travel, nan=1)
    share, gap = max(1 - travel / free_slip, 0), float(np.interp(travel, *_opening(design)))
    state = f"Engaged: it slips at {share * design.slip_torque:.0f} N·m" if share else "Released: free slip"
    sketch.sketch(state, x=(-104, 192), y=(-20, 126))
    section = Section(design, sketch, travel=travel, gap=_MAGNIFIED * gap, room=_ROOM)
    sketch.centre_line((-100, 0), (section.nose + 24, 0))
    if share:
        section.torque_path(1 + 2.5 * share)
    sketch.text((-58, 32), "torque path" if share else "no torque", side="n", colour=RED if share else INK)
    sketch.text((-50, -3), "driven parts", side="s")
    sketch.text((100, -3), "driving parts", side="s")
    face = section.front - design.lug_length + 0.75 * _MAGNIFIED * gap
    sketch.callout(
        (face, design.friction_radius + 12), (0, 110), f"total gap {gap:.2f} mm, drawn {_MAGNIFIED} times as wide"
    )
    sketch.callout(section.spots["nut"], (150, 100), "nuts", side="ne")
    full = design.clamp_force / 1e3
    chart.graph("Nut travel (mm)", "Clamp force (kN)", x=(-0.3, 6.3), y=(-1.5, 25))
    chart.line([0, free_slip, max(5, free_slip)], [full, 0, 0])
    chart.point(travel, share * full, f"{share * full:.1f} kN", size=9, side="ne" if share else "n")
