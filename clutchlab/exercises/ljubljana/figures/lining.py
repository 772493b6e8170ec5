"""Pressure and torque of the lining."""

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, PALE_GREEN, PALE_ORANGE, RED
from clutchlab.elements import friction
from clutchlab.exercises.ljubljana.worksheet import sheet
from clutchlab.worksheet import Design

_RADII = ["lining_inner_radius", "lining_outer_radius"]


@diagram(
    sheet,
    "Uniform pressure and uniform wear",
    widths=(0.8, 1, 1),
    sliders=[*_RADII, "clamp_force"],
    readouts=["new_torque", "worn_torque", "worn_peak_pressure"],
    height=2.9,
)
def pressure(design: Design, face: Panel, across: Panel, gap: Panel) -> None:
    outer, inner = design.lining_outer_radius, design.lining_inner_radius
    face.sketch("One face", x=(-122, 122), y=(-122, 122))
    turn, middle = np.exp(1j * np.linspace(0, 2 * np.pi, 61)), (outer + inner) / 2
    for low, high, fill in ((inner, outer, PALE_ORANGE), (middle - 2, middle + 2, RED)):
        ring = np.concatenate([high * turn, low * turn[::-1]])
        face.shape(ring, fill=fill, edge=None)
    for edge, angle, name in ((outer, 5, "$r_o$"), (inner, 25, "$r_i$")):
        face.line(edge * turn.real, edge * turn.imag, colour=GREY, width=0.9)
        face.arrow((0, 0), edge * turn[angle], colour=GREY, width=0.8)
        face.text(0.45 * edge * turn[angle], name, side="se" if angle < 15 else "sw")
    face.callout((0, -middle), (0, -outer - 6), "a thin ring, d$r$ wide", side="s")
    radius = np.linspace(inner, outer, 40)
    across.graph("Radius $r$ (mm)", "Pressure (MPa)", "Across the lining", x=(20, 120), y=(0, 0.4))
    across.line(
        radius, design.new_pressure + 0 * radius, "uniform\npressure", colour=GREEN, style="--", at=0, side="sw"
    )
    across.line(radius, design.worn_peak_pressure * inner / radius, "uniform wear", at=0, side="ne")
    ratio = np.linspace(0.1, 0.99, 46)
    gap.graph("Radius ratio $r_i/r_o$", "$T_n$ above $T_s$ (%)", "Difference in torque", x=(0, 1), y=(0, 25))
    gap.line(ratio, 100 * (friction.uniform_pressure_radius(1, ratio) / friction.mean_radius(1, ratio) - 1))
    more = 100 * (design.new_torque / design.worn_torque - 1)
    gap.point(inner / outer, more, f"+{more:.1f} %", colour=BLUE, size=9)


@diagram(
    sheet,
    "The largest torque and clamp force at the allowed pressure (the handout's figures 8 and 9)",
    sliders=[*_RADII, "allowed_lining_pressure"],
    readouts=["largest_torque", "best_inner_radius"],
    checks=["lining_pressure"],
    height=3.3,
)
def best_radius(design: Design, torque: Panel, force: Panel) -> None:
    outer = design.lining_outer_radius
    inner = outer * np.linspace(0.001, 0.999, 81)
    linings = design.sweep(lining_inner_radius=inner)
    graphs = (
        (torque, "largest_torque", "Largest torque (kN·m)", design.best_inner_radius),
        (force, "largest_clamp_force", "Largest clamp force (kN)", outer / 2),
    )
    for panel, name, label, best in graphs:
        values = linings[name] / 1e3
        panel.graph("Inner radius $r_i$ (mm)", label, x=(0, 120), y=(0, 1.3 * values.max()))
        usual = slice(36, 65)
        panel.band(inner[usual], 0, values[usual], fill=PALE_GREEN)
        panel.text((inner[50], 0), "usual", side="n")
        panel.line(inner, values)
        panel.point(best, values.max(), f"maximum at {best:.1f} mm", colour=GREY, marker="^", side="n")
        panel.point(design.lining_inner_radius, design[name] / 1e3, "this lining", colour=BLUE, size=9, side="e")


@diagram(
    sheet,
    "The torque against the friction coefficient, and the range of service factors",
    sliders=["clamp_force", "lining_friction"],
    readouts=["actual_service_factor"],
    checks=["torque_capacity", "not_too_strong", "low_friction"],
    height=2.7,
)
def window(design: Design, panel: Panel) -> None:
    engine, mu = design.engine_torque, np.array([0.15, 0.65])
    panel.graph("Friction coefficient $μ$", "Torque $T_s$ (N·m)", x=(0.15, 0.65), y=(0, 2.8 * engine))
    low, high = design.service_factor * engine, design.highest_service_factor * engine
    panel.band(mu, low, high, fill=PALE_GREEN)
    panel.text(
        (0.65, (low + high) / 2),
        f"service factor {design.service_factor:g} to {design.highest_service_factor:g}",
        side="w",
    )
    panel.limit("engine", y=engine)
    panel.line(mu, design.worn_torque * mu / design.lining_friction, width=1.2)
    limits = design.lining_friction + design.friction_scatter * np.array([-1, 1])
    torques = [design.low_friction_torque, design.high_friction_torque]
    panel.line(limits, torques, width=5, ghost=False)
    for x, y in zip(limits, torques, strict=True):
        panel.point(x, y, f"{y:.0f} N·m", colour=BLUE, marker="D", side="nw")
