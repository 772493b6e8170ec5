"""The design as a whole: its chain of results, and its pack among all that would pass."""

import math
from functools import cache

import numpy as np

from clutchlab.display import Panel, diagram
from clutchlab.display.style import BLUE, GREEN, GREY, PALE_GREEN, PALE_ORANGE, RED, STEEL, WHITE
from clutchlab.errors import InputError
from clutchlab.exercises.rijeka import study
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.worksheet import Design, Sweep

# Each link of the chain: its caption, its column and row, and the check that it decides, if any.
_LINKS = {
    "engine_torque": ("Engine torque", 0, 1, ""),
    "gearbox_rating": ("Gearbox rating", 0, 0, "gearbox_torque"),
    "tractive_force": ("Tractive force", 0, 2.6, ""),
    "reduced_inertia": ("Inertia", 1, 1, ""),
    "working_torque": ("Working torque", 1, 2, ""),
    "required_power": ("Required power", 1, 3.6, "engine_power"),
    "slip_time": ("Slip time", 2, 0.2, ""),
    "effective_pairs": ("Effective pairs", 2, 2.6, ""),
    "clutch_torque": ("Clutch torque", 2, 4.3, ""),
    "spring_flat_force": ("Spring force", 2, 6, ""),
    "required_plate_thickness": ("Required plate", 3, 0, "plate_thickness"),
    "required_pair_area": ("Required area", 3, 1, "friction_area"),
    "temperature_rise": ("Temperature rise", 3, 2, ""),
    "required_clamp_force": ("Required force", 3, 3, "clamp_force"),
    "flank_pressure": ("Flank pressure", 3, 4, "spline_flank"),
    "fatigue_safety": ("Shaft safety factor", 3, 5, "shaft_fatigue"),
    "required_rivet_count": ("Required rivets", 3, 6, "rivets"),
    "allowed_engagement_rate": ("Allowed launches", 4, 2, "engagement_rate"),
}
_COLUMN, _HALF_WIDTH, _HALF_HEIGHT = 3.4, 1.25, 0.41


@cache
def _joins() -> list[tuple[str, str]]:
    """Which link feeds which, from the worksheet's own formulas, less the joins that a longer way already shows."""
    given = _published().inputs
    feeds = {name: [] if name in given else [u for u in sheet.depends_on(name) if u in _LINKS] for name in _LINKS}
    return [(u, name) for name, used in feeds.items() for u in used if not any(u in feeds[other] for other in used)]


@cache
def _published() -> Design:
    return sheet()


def _per_cent(share: float) -> str:
    """Whole numbers where they will do: they are easier to read, and quicker to draw because they recur."""
    return f"{100 * share:+.{0 if abs(share) >= 0.01 else 1}f} %".replace("-", "−")


@diagram(
    sheet,
    "The design chain; shaded boxes differ from the thesis's design",
    height=4.2,
    sliders=["gross_mass", "engine_torque", "gear_ratio", "friction_pairs", "plate_thickness", "spring_thickness"],
)
def chain(design: Design, panel: Panel) -> None:
    places = {name: (_COLUMN * column, -row) for name, (_, column, row, _) in _LINKS.items()}
    change = {name: design[name] / _published()[name] - 1 for name in _LINKS}
    touched = {name for name, share in change.items() if not abs(share) < 1e-9}
    panel.sketch(x=(-1.3, 4 * _COLUMN + 1.3), y=(-6.5, 0.5))
    # One broken line for each colour is much quicker to draw than a line for each join.
    joins: dict[str, list[tuple[float, float]]] = {}
    for start, end in _joins():
        (x_0, y_0), (x_1, y_1) = places[start], places[end]
        points = [(x_0 + _HALF_WIDTH, y_0), (x_1 - _HALF_WIDTH, y_1), (math.nan, math.nan)]
        joins.setdefault(RED if touched >= {start, end} else GREY, []).extend(points)
    for colour, points in joins.items():
        panel.line(*np.transpose(points), colour=colour, width=1.1)
    panel.text((-_HALF_WIDTH, -6), "Each result is used by those\njoined to it on its right.", side="e", colour=GREY)
    for name, (caption, _, _, check) in _LINKS.items():
        x, y = places[name]
        fill = PALE_ORANGE if name in touched else WHITE
        panel.box((x - _HALF_WIDTH, y - _HALF_HEIGHT), (x + _HALF_WIDTH, y + _HALF_HEIGHT), fill=fill)
        is_shift = name in touched and math.isfinite(change[name])
        value = _per_cent(change[name]) if is_shift else design.text(name, 3)
        passed = not check or design.verdict(check).passed
        mark = ("  ✓" if passed else "  ✗ fails") if check else ""
        panel.text((x, y + 0.18), caption, size=9.5)
        panel.text((x, y - 0.19), value + mark, size=9.5, colour=BLUE if passed else RED)


@diagram(sheet, "Every dry pack that passes, the best of each material, and the Pareto front", height=3.8)
def pareto(design: Design, panel: Panel) -> None:
    panel.graph("Mass of the pack (kg)", "Torque at the allowed pressure (kN·m)", x=(0, 29), y=(0, 8))
    try:
        _draw_packs(study.packs(design), panel)
    except InputError as error:
        panel.text((14, 6), str(error), size=9)
    panel.point(design.pack_mass, design.pack_torque / 1e3, "this design", marker="D", side="se")


def _draw_packs(packs: Sweep, panel: Panel) -> None:
    mass, torque, passing = packs.pack_mass, packs.pack_torque / 1e3, packs.passes(*study.PACK_CHECKS)
    best = study.front(packs)
    x, y, counts = (values.ravel()[best] for values in (mass, torque, packs.friction_pairs))
    panel.point(mass[passing], torque[passing], colour=STEEL, size=2.5)
    panel.line(x, y, colour=PALE_GREEN, width=9)
    for index, (name, colour) in enumerate(zip(study.DRY_PAIRS, (RED, BLUE, GREY), strict=True)):
        masses, torques = mass[index][passing[index]], torque[index][passing[index]]
        own = study.unbeaten(masses.data, torques.data)
        panel.line(masses[own], torques[own], name, colour=colour, width=1.6, at=1, side="e")
    for count in np.unique(counts):
        place = np.flatnonzero(counts == count)[0]
        panel.point(x[place], y[place], f"{count:.0f} pairs", colour=GREEN, size=6, side="nw")
    if len(best):
        panel.text((x[-1], y[-1]), "Pareto front", colour=GREEN, side="nw")
