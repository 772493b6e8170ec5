"""How good is the formula? The same spring by finite elements, and a map of the difference."""

import textwrap
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex

from clutchlab.aliases import Progress
from clutchlab.display import Knob, Panel, Picture, diagram
from clutchlab.display.job import Job
from clutchlab.display.style import BLUE, GHOST, GREY
from clutchlab.elements.disc_spring import DiscSpring
from clutchlab.errors import InputError
from clutchlab.exercises.almen_laszlo.worksheet import CORNERS, sheet
from clutchlab.exercises.drawings.spring import CORNER_COLOURS
from clutchlab.simulation.ring_section import Ring, RingCurve, gap_map, rigid_section_force, solve_ring
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.units import with_unit

_STEPS = 50
_COLOURS = [to_hex(colour) for colour in colormaps["RdBu_r"](np.linspace(0.05, 0.95, 41))]


def _ring(design: Design) -> Ring:
    sizes = ("outer_diameter", "inner_diameter", "thickness", "cone_height", "elastic_modulus", "poisson_ratio")
    return Ring(*map(design.si, sizes))


def _formula(ring: Ring) -> DiscSpring:
    return DiscSpring.from_sizes(ring.outer, ring.inner, ring.thickness, ring.height, ring.modulus, ring.poisson)


@lru_cache(maxsize=8)
def _curve(ring: Ring) -> RingCurve:
    return solve_ring(ring, np.linspace(0, 2 * ring.height, _STEPS + 1))


def _stress_field(panel: Panel, curve: RingCurve, step: int) -> None:
    """The deflected section in cells of colour, over a colour bar that serves the whole stroke."""
    nodes, top = 1e3 * np.stack([curve.radius, curve.z], axis=-1), np.abs(curve.hoop_stress).max()
    (left, right), reach = nodes[0, [0, -1], 0, 0], 1.1 * np.abs(nodes[..., 1]).max()
    width = right - left
    panel.sketch("Hoop stress (MPa)", x=(left - 0.12 * width, right + 0.12 * width), y=(-reach - 0.3 * width, reach))
    panel.shape(nodes[0, [0, 0, -1, -1], [0, -1, -1, 0]], fill=None, edge=GHOST)
    now, stress = nodes[step, ::2], curve.hoop_stress[step, ::2] / top
    for row, column in np.ndindex(now.shape[0] - 1, now.shape[1] - 1):
        cell = [row, row + 1, row + 1, row], [column, column, column + 1, column + 1]
        colour = _COLOURS[round(20 + 20 * stress[cell].mean())]
        panel.shape(now[cell], fill=colour, edge=colour)
    panel.shape(np.vstack([now[:, 0], now[::-1, -1]]), fill=None)
    for name, corner, side in zip(CORNERS, now[[0, 0, -1, -1], [-1, 0, 0, -1]], ("nw", "sw", "se", "ne"), strict=True):
        panel.point(corner[0], corner[1], name, colour=CORNER_COLOURS[name], size=4, side=side)
    level = -reach - 0.12 * width
    for index, colour in enumerate(_COLOURS[::4]):
        start = left + index * width / 11
        panel.box((start, level), (start + width / 11, level - 0.05 * width), fill=colour, edge=colour)
    for share in (-1, 0, 1):
        label = f"{share * top / 1e6:.0f}".replace("-", "−")
        panel.text((left + width * (0.5 + share / 2.2), level - 0.05 * width), label, side="s")


@diagram(
    sheet,
    "The spring by finite elements, beside the formula",
    widths=(0.9, 1, 1),
    height=3,
    knobs=[Knob("travel", "Deflection $s/h_0$", 1.0, "", (0, 2, 2 / _STEPS), play=True)],
)
def finite_elements(design: Design, sketch: Panel, force: Panel, stress: Panel, *, travel: float) -> None:
    try:
        ring = _ring(design)
        curve = _curve(ring)
    except InputError as error:
        for panel, words in ((sketch, "No finite-element solution"), (force, str(error)), (stress, "")):
            panel.sketch(x=(-1, 1), y=(-1, 1))
            panel.text((0, 0), textwrap.fill(words, 32))
        return
    spring, step, stroke = _formula(ring), round(travel * _STEPS / 2), 1e3 * curve.deflection
    _stress_field(sketch, curve, step)
    force.graph("Deflection $s$ (mm)", "Force $F$ (kN)", "Force")
    force.line(stroke, spring.force(curve.deflection) / 1e3, "formula", colour=GREY, style="--", at=0.28)
    force.line(stroke, curve.force / 1e3, "elements", at=0.74, side="s")
    force.point(stroke[step], curve.force[step] / 1e3, f"{round(curve.force[step])} N", colour=BLUE)
    stress.graph("Deflection $s$ (mm)", "Hoop stress (MPa)", "Stress (formula dashed)")
    for name, side in (("I", "n"), ("II", "nw"), ("III", "s")):
        colour = CORNER_COLOURS[name]
        by_formula = getattr(spring, f"stress_{name.lower()}")(curve.deflection)
        stress.line(stroke, by_formula / 1e6, colour=colour, style="--", width=1)
        stress.line(stroke, curve.stresses[name] / 1e6, name, colour=colour, at=0.65, side=side)
        stress.point(stroke[step], curve.stresses[name][step] / 1e6, colour=colour, size=6)


def gap_steps(design: Design, travel: float = 1.0) -> Table:
    """The force at `travel` times the cone height, as the formula's simplifications are removed one by one."""
    ring = _ring(design)
    deflection = travel * ring.height
    forces = {"Almen and László": _formula(ring).force(deflection)}
    forces["with $E$ in place of $E'$"] = forces["Almen and László"] * (1 - ring.poisson**2)
    forces["and with the exact geometry of a rigid section"] = rigid_section_force(ring, deflection)[0]
    forces["finite elements: the section may deform"] = solve_ring(ring, deflection).force[0]
    changes = ["", *(f"{100 * (b / a - 1):+.1f} %".replace("-", "−") for a, b in pairwise(forces.values()))]
    rows = [[model, f"{force:.0f} N", change] for (model, force), change in zip(forces.items(), changes, strict=True)]
    return Table(["Model", "Force", "Change"], rows, f"At a deflection of {1e3 * deflection:.3f} mm")


def gap_stresses(design: Design, travel: float = 1.0) -> Table:
    """The stresses both ways, at `travel` times the cone height."""
    ring = _ring(design)
    rows = []
    solved = solve_ring(ring, travel * ring.height).stresses
    for point in CORNERS:
        by_formula = getattr(_formula(ring), f"stress_{point.lower()}")(travel * ring.height)
        rows.append([point, *(with_unit(round(value / 1e6), "MPa") for value in (by_formula, solved[point][0]))])
    return Table(["Corner", "Formula", "Finite elements"], rows)


def gap_picture(design: Design, progress: Progress | None = None, ratios: int = 8, heights: int = 6) -> Picture:
    """The gap for springs with this design's outer diameter and thickness, at three quarters of their travel."""
    like, across, up = _ring(design), np.geomspace(1.2, 4, ratios).round(1), np.linspace(0.5, 3, heights)
    gaps = 100 * gap_map(lambda ring, s: _formula(ring).force(s), like, list(across), list(up), progress=progress)
    picture = Picture("Finite elements against the formula, over diameter ratio and cone height", 4, layout=None)
    ax = picture.figure.add_axes((0.075, 0.125, 0.915, 0.8))
    ax.pcolormesh(gaps, cmap="RdBu_r", vmin=-25, vmax=25)
    for row, column in np.ndindex(gaps.shape):
        label = "none" if gaps[row, column] is np.ma.masked else f"{gaps[row, column]:+.1f}".replace("-", "−")
        ax.text(column + 0.5, row + 0.5, label, ha="center", va="center", size=9.5)
    ax.set_xticks(np.arange(ratios) + 0.5, [f"{ratio:g}" for ratio in across])
    ax.set_yticks(np.arange(heights) + 0.5, [f"{height:g}" for height in up])
    slenderness = like.outer / like.thickness
    title = f"Finite-element force above (+) or below (−) the formula's, in %, at $D_e/t$ = {slenderness:.0f}"
    ax.set(title=title, xlabel=r"Diameter ratio $\delta$", ylabel="Cone height over thickness $h_0/t$")
    return picture


def gap_button(design: Design) -> Job:
    """A button that calculates the map on a fine grid."""

    def work(progress: Progress) -> Iterator[Picture]:
        yield gap_picture(design, progress, ratios=14, heights=11)

    return Job("Calculate the map", work)
