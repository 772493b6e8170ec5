"""The clutch and its parts: plate pack, shaft and spring. Sketches are in millimetres."""

import math

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, INK, PALE_BLUE, PALE_GREEN, PALE_ORANGE, RED, WHITE
from clutchlab.elements.disc_spring import DiscSpring
from clutchlab.exercises.drawings.annotation import centre_cross
from clutchlab.exercises.drawings.shaft import teeth
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design

# The thesis gives neither a driven plate's thickness nor a number of fingers. These serve the sketches only.
_DISC = 10.0
_FINGERS = 18
_MOST_DISCS = 8
_MOST_SPLINES = 60


def _stack(design: Design, panel: Panel, guide: float) -> list[float]:
    """The pack from x = 0 rightwards, with the iron plates reaching out to `guide`. Returns the faces' x."""
    inner, outer, faces = design.lining_inner_diameter / 2, design.lining_outer_diameter / 2, []
    for disc in range(min(math.ceil(design.disc_count), _MOST_DISCS)):
        left = disc * (_DISC + design.plate_thickness)
        if disc:
            panel.box((left - design.plate_thickness, inner), (left, guide), fill=PALE_BLUE, hatch="////")
        panel.box((left, inner), (left + _DISC, outer), fill=PALE_ORANGE)
        faces += [left, left + _DISC]
    return faces


@diagram(sheet, "Half section of the engaged clutch; what the thesis does not size is only indicated", height=5.0)
def clutch(design: Design, panel: Panel) -> None:
    inner, outer = design.lining_inner_diameter / 2, design.lining_outer_diameter / 2
    core, tips, hub = design.spline_minor_diameter / 2, design.spline_major_diameter / 2, design.hub_length
    rim, bore, sheet_metal = design.spring_outer_diameter / 2, design.spring_inner_diameter / 2, design.spring_thickness
    pivot, wall = max(rim / design.ring_ratio, bore), max(outer, rim) + 8
    faces = _stack(design, panel, wall)
    for index, left in enumerate(faces[::2]):
        start = 2 + index * (hub + design.plate_thickness)
        panel.box((start, tips), (start + hub, tips + 9), hatch="xxxx")
        web = [start + hub / 2] * 2 + [left + _DISC / 2] * 2
        panel.line(web, [tips + 9, tips + 16, inner - 8, outer], colour=INK, width=1.6)
    back = faces[-1]
    spring = max(back + 26, start + hub + 8)
    roof, end = spring + sheet_metal + 4, max(spring + 40, design.spline_length + 20)
    panel.sketch(x=(-125, end + 95), y=(-22, wall + 22))
    panel.shape([(-30, core + 19), (0, core + 19), (0, wall + 16), (-30, wall + 16)], hatch="////")
    panel.box((-27, core + 14), (-4, core + 19), hatch="\\" * 4)
    panel.box((-23, core), (-8, core + 14), fill=WHITE)
    panel.box((-30, 0), (end, core))
    panel.box((0, core), (design.spline_length, tips), fill=WHITE)
    crest = np.fmin(design.fulcrum_diameter / 2, rim) - 1
    ridge = [(spring - 7, crest - 7), (spring, crest), (spring - 7, min(crest + 7, wall))]
    panel.shape([(back, inner), (spring - 10, inner), *ridge, (spring - 7, wall), (back, wall)], hatch="\\" * 4)
    cover = [(0, wall), (roof, wall), (roof, pivot - 14), (roof + 6, pivot - 14), (roof + 6, wall + 6), (6, wall + 6)]
    panel.shape([*cover, (6, wall + 16), (0, wall + 16)], hatch="\\" * 4)
    panel.box((spring, bore), (spring + sheet_metal, pivot), fill=PALE_BLUE)
    panel.box((spring, pivot), (spring + sheet_metal, rim), fill=BLUE)
    panel.box((spring - 4, pivot - 9), (roof + 6, pivot - 3), fill=WHITE)
    for x in (spring - 7, roof + 6):
        panel.box((x, pivot - 12), (x + 3, pivot + 1), fill=WHITE)
    for x in (spring - 2, roof - 2):
        panel.circle((x, pivot), 2, fill=WHITE)
    panel.centre_line((-95, 0), (end + 10, 0))
    panel.arrow((spring + sheet_metal + 22, bore + 5), (spring + sheet_metal, bore + 5), "push to release", side="e")
    panel.dimension(
        (0, 0), (design.spline_length, 0), f"$L_s$ = {design.text('spline_length')}", offset=(0, -9), side="s"
    )
    for x, radius, symbol, name in ((-85, outer, "D_f", "lining_outer"), (-62, inner, "d_f", "lining_inner")):
        panel.line([x - 3, 0], [radius, radius], colour=GREY, width=0.6)
        panel.arrow((x, 0), (x, radius), colour=INK, width=0.8)
        panel.text((x, radius), f"${symbol}$ = {design.text(f'{name}_diameter')}", side="n")
    panel.callout((-20, core + 7), (-36, -10), "pilot bearing", side="w")
    panel.callout((-18, wall + 8), (-40, wall + 19), "flywheel", side="w")
    labels = [
        ("clutch cover", (roof + 3, wall + 2)),
        ("pressure plate", (spring - 14, outer - 2)),
        ("intermediate plate" if len(faces) > 2 else "", (_DISC + design.plate_thickness / 2, outer - 15)),
        ("diaphragm spring", (spring + sheet_metal, (pivot + rim) / 2)),
        ("rivet and pivot rings", (roof + 9, pivot - 3)),
        ("driven plate", (back - _DISC / 4, inner + 3)),
        ("spring finger", (spring + sheet_metal, (bore + pivot) / 2 - 6)),
        ("splined shaft", (end - 6, core / 2)),
    ]
    for text, target in labels:
        if text:
            panel.callout(target, (end + 12, target[1]), text, side="e")


@diagram(
    sheet,
    "The plate pack, and the force that reaches each friction pair",
    widths=(1.25, 1),
    height=4.0,
    sliders=["friction_pairs", "guide_friction", "pack_friction"],
    readouts=["plate_force_ratio", "effective_pairs"],
)
def pack(design: Design, sketch: Panel, gain: Panel) -> None:
    inner, outer = design.lining_inner_diameter / 2, design.lining_outer_diameter / 2
    faces = _stack(design, sketch, outer + 6)
    back, floor, middle = faces[-1], inner - 56, (inner + outer) / 2
    sketch.sketch(
        "Share of the clamp force on each pair (%)", x=(back / 2 - 95, back / 2 + 95), y=(floor - 3, outer + 14)
    )
    sketch.box((-14, inner), (0, outer + 12), hatch="////")
    sketch.box((0, outer + 6), (back + 20, outer + 12), hatch="\\" * 4)
    sketch.box((back, inner), (back + 14, outer + 6), hatch="////")
    sketch.arrow((back + 38, middle), (back + 14, middle), "$F$", side="e")
    sketch.text((-14, middle), "flywheel", side="w")
    for index, x in enumerate(faces[::-1][: round(design.friction_pairs)]):
        share = design.plate_force_ratio**index
        sketch.line([x, x], [inner, floor], colour=GREY, width=0.5, style=":")
        sketch.box((x - 2.8, floor), (x + 2.8, floor + 40 * share), fill=RED, edge=None)
        sketch.text((x, floor + 40 * share), f"{100 * share:.0f}", side="n", size=8)
    sketch.line([-10, back + 10], [floor, floor], colour=INK, width=0.8)
    counts = np.arange(2, 13)
    gain.graph("Friction pairs $z$", "Effective pairs $z_e$", "Gain from more plates", x=(0, 12), y=(0, 12))
    gain.line([0, 12], [0, 12], "no guide friction", colour=GREY, style="--", width=1.2, at=0.7, side="nw", ghost=False)
    gain.line(counts, design.sweep(friction_pairs=counts).effective_pairs, "with guide friction", side="s")
    gain.point(design.friction_pairs, design.effective_pairs, f"{design.effective_pairs:.2f}", colour=BLUE, side="se")


def _spline_section(design: Design, panel: Panel) -> None:
    core, tips, half = design.spline_minor_diameter / 2, design.spline_major_diameter / 2, design.spline_width / 2
    count = min(round(design.spline_count), _MOST_SPLINES)
    root, tip, pitch = math.asin(min(half / core, 1)), math.asin(min(half / tips, 1)), 2 * math.pi / count
    panel.sketch("Section, to scale", x=(-48, 48), y=(-50, 50))
    panel.shape(-1j * teeth(count, 2 * tips, 2 * core, 2 * root / pitch, 2 * tip / pitch), hatch="////")
    centre_cross(panel, tips + 4, tips + 2)
    panel.dimension(
        (-tips, 0), (tips, 0), f"$D_s$ = {design.text('spline_major_diameter')}", offset=(0, -tips - 6), side="s"
    )
    corner = core * np.array([math.cos(pitch / 2), math.sin(pitch / 2)])
    panel.dimension(-corner, corner, "")
    panel.callout(0.6 * corner, (tips - 2, tips + 1), f"$d_s$ = {design.text('spline_minor_diameter')}")
    notch, flank = (radius * np.exp(1j * (math.pi - angle)) for radius, angle in ((core, root), (tips, tip)))
    panel.point(notch.real, notch.imag, colour=RED)
    panel.callout(notch, (-tips - 6, tips - 3), "root", side="n")
    panel.callout((notch + flank).conjugate() / 2, (-tips - 10, -tips + 12), "flank", side="s")
    panel.text((0, tips + 9), f"flank pressure {design.text('flank_pressure', 3)}", side="n", colour=RED)


@diagram(
    sheet,
    "The splined shaft and its Smith diagram",
    widths=(0.62, 1),
    height=3.9,
    sliders=[
        "spline_minor_diameter",
        "spline_major_diameter",
        "hub_length",
        "application_factor",
        "notch_factor",
        "hardening_factor",
    ],
    readouts=["fatigue_safety"],
    checks=["shaft_diameter", "spline_flank", "shaft_fatigue"],
)
def shaft(design: Design, section: Panel, smith: Panel) -> None:
    _spline_section(design, section)
    reversed_strength, psi = design.notched_strength, design.mean_stress_sensitivity
    # The thesis does not check yield in torsion; the diagram is cut off at the von Mises value.
    top = design.shaft_yield_strength / math.sqrt(3)
    mean = np.linspace(0, top, 121)
    amplitude = np.minimum(reversed_strength - psi * mean, top - mean)
    smith.graph(
        "Mean shear stress (MPa)",
        "Maximum, minimum stress (MPa)",
        "Shaded: infinite life",
        x=(0, 290),
        y=(-200, 330),
    )
    smith.band(mean, mean - amplitude, mean + amplitude, fill=PALE_GREEN)
    smith.line(mean, mean + amplitude, colour=GREEN)
    smith.line(mean, mean - amplitude, colour=GREEN)
    smith.text((0.85 * top, top), "yield", side="n", colour=GREEN)
    smith.line([0, top], [0, top], colour=GREY, width=0.8, style="-.", ghost=False)
    limit, stress = design.fatigue_amplitude, design.shaft_shear
    smith.line([0, limit], [0, 2 * limit], colour=GREY, width=1.2, style="--", ghost=False)
    label = f"fatigue limit: {2 * limit:.0f} MPa" + (",\nbut it yields first" if 2 * limit > top else "")
    smith.point(limit, 2 * limit, label, marker="s", side="nw")
    smith.line([stress / 2] * 2, [0, stress], "cycle at the root", colour=RED, width=3.5, at=0, side="se")
    smith.point(stress / 2, stress, f"{stress:.0f} MPa", colour=RED, side="e")


def _spring_plan(design: Design, panel: Panel) -> None:
    rim, bore = design.spring_outer_diameter / 2, design.spring_inner_diameter / 2
    root = max(rim / design.ring_ratio, bore)
    panel.sketch("Plan; the slots are assumed", x=(-rim - 19, rim + 19), y=(-1.4 * rim, rim + 19))
    panel.circle((0, 0), rim, fill=BLUE)
    panel.circle((0, 0), root, fill=PALE_BLUE, edge=None)
    half = design.rivet_diameter / 2 + 0.5
    neck = max(root - 2 * half - 2, bore)
    side = np.array([bore + 1.5j, neck + 1.5j, neck + half * 1j, root + half * 1j])
    slot = np.concatenate([side.conj(), side[::-1]])
    opening = (slot * np.exp(2j * np.pi * np.arange(_FINGERS) / _FINGERS)[:, None]).ravel()
    panel.shape(opening, fill=WHITE)
    panel.dimension(
        (-rim, 0), (rim, 0), f"$D_e$ = {design.text('spring_outer_diameter')}", offset=(0, -rim - 12), side="s"
    )
    count = min(round(design.rivet_count), _FINGERS)
    # Each rivet passes through the wide end of a slot.
    slots = np.round(np.arange(count) * _FINGERS / count)
    circle = np.fmax(design.rivet_circle_diameter / 2, bore)
    for rivet in circle * np.exp(2j * np.pi * slots / _FINGERS):
        panel.circle(rivet, design.rivet_diameter / 2, fill=RED)
    panel.callout((circle, 0), (0.76 * rim, -0.84 * rim), "rivet", side="s")
    panel.callout((0.6 * (rim + root) / 2, 0.8 * (rim + root) / 2), (0.85 * rim, 0.95 * rim), "ring")
    panel.callout((-0.42 * root, 0.5 * root), (-0.85 * rim, 0.95 * rim), "finger")


@diagram(
    sheet,
    "The spring as a whole disc, and as a ring with fingers",
    widths=(0.85, 1, 1),
    sliders=["spring_thickness", "spring_cone_height", "ring_ratio", "support_ratio", "lining_friction", "rivet_count"],
    checks=["clamp_force", "ring_clamp_force", "ring_stress", "ring_rivets"],
)
def spring(design: Design, plan: Panel, whole: Panel, ring: Panel) -> None:
    _spring_plan(design, plan)
    outer, thickness = design.si("spring_outer_diameter"), design.si("spring_thickness")
    material = design.si("spring_modulus"), design.poisson_ratio
    cases = (
        (whole, "As a whole disc", "spring_inner_diameter", "spring_cone_height", 1, (-100, 300)),
        (ring, "As a ring", "ring_inner_diameter", "ring_cone_height", design.support_ratio, (0, 60)),
    )
    for panel, title, bore, cone, lever, span in cases:
        height = design.si(cone)
        disc = DiscSpring.from_sizes(outer, design.si(bore), thickness, height, *material)
        travel = np.linspace(0, 1.3, 53)
        panel.graph("Deflection ÷ cone height", "Force (kN)", title, x=(0, 1.3), y=span)
        panel.line([0, 1.3], [0, 0], colour=INK, width=0.8, ghost=False)
        panel.limit("required", y=design.required_clamp_force / 1e3)
        panel.line(travel, lever * disc.force(travel * height) / 1e3)
        flat = lever * disc.force(height) / 1e3
        panel.point(1, flat, f"flat: {flat:.1f} kN", colour=BLUE, size=8, side="sw")
