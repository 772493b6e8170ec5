"""Chapter 6: the housing by finite elements. We do not have the thesis's drawing, so the shape is assumed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, wraps
from math import isclose, pi, sin
from typing import Any

from clutchlab.aliases import Progress
from clutchlab.assessment.feedback import Feedback
from clutchlab.assessment.tasks import faults, is_blank, one_of_many, permitted
from clutchlab.display.job import Job, Shown
from clutchlab.errors import InputError, unknown_name
from clutchlab.exercises.rijeka.figures.housing import section, stress_picture
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.simulation.housing_search import Limits, least_mass, most_load
from clutchlab.simulation.housing_shape import Housing
from clutchlab.simulation.housing_stress import HousingStress, solve_housing
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Table, Verbatim

__all__ = [
    "LIGHTEST", "STRONGEST", "attempt", "compare", "convergence", "finer_button", "search_button", "section",
    "solve", "stress_picture",
]  # fmt: skip

SIZES = ("wall_thickness", "ring_thickness", "flange_thickness", "window_width", "window_height")
# Where the two searches end for the thesis's housing, in mm, rounded so that they pass on every mesh but the first.
LIGHTEST: Mapping[str, Any] = dict(zip(SIZES, (9.8, 16.5, 8, 34, 25), strict=True))
STRONGEST: Mapping[str, Any] = dict(zip(SIZES, (10, 18.2, 8, 32, 22), strict=True))
_TARGET_MASS = 13.9
_USAGE = "Name each dimension, as in wall_thickness=9.5. Write a decimal number with a point."
_LOADED = {"spring_thickness": 4}
_FIXED = ("spring_flat_force", "lining_outer_diameter", "rivet_circle_diameter", "rivet_count", "rivet_diameter")
_CLEARANCE = 0.010  # m, all round the linings
_BESIDE_RIVETS = 0.010  # m of the seat's width, on both sides of a hole together

_LIMITS = Limits()
_solved = lru_cache(maxsize=12)(solve_housing)


def shape_for(design: Design) -> Housing:
    """The assumed housing around a design's linings, with its rivets in the slots of its spring."""
    spring, circle = design.si("spring_outer_diameter"), design.si("rivet_circle_diameter")
    if not circle > design.si("spring_inner_diameter"):
        raise InputError("ring_ratio and rivet_diameter leave no room for the rivets in the spring's slots.")
    cavity = design.si("lining_outer_diameter") + 2 * _CLEARANCE
    if spring >= cavity:
        raise InputError("spring_outer_diameter is too large for the clutch cover around lining_outer_diameter.")
    sizes: dict[str, Any] = {name: design.si(f"housing_{name}") for name in SIZES}
    return Housing(
        cavity_diameter=cavity,
        rivet_circle_diameter=circle,
        bore_diameter=circle - design.si("rivet_diameter") - _BESIDE_RIVETS,
        windows=round(design.rivet_count),
        rivet_hole_diameter=design.si("rivet_diameter"),
        **sizes,
    )


def _cover(design: Design, sizes: Mapping[str, Any]) -> Housing:
    for name in sizes.keys() - {*SIZES, "fillet_radius"}:
        raise unknown_name("dimension of the clutch cover", name, [*SIZES, "fillet_radius"])
    cover = shape_for(_resized(design, sizes))
    if "fillet_radius" in sizes:
        return replace(cover, fillet_radius=to_number(sizes["fillet_radius"], "mm", "fillet_radius") / 1e3)
    return cover


def _resized(design: Design, sizes: Mapping[str, Any]) -> Design:
    return design.changed(**{f"housing_{name}": sizes[name] for name in SIZES if name in sizes})


def solve(design: Design, *, refinement: int = 2, load: str = "spread", **sizes: Any) -> HousingStress:
    """The housing around a design's linings, under its spring's flat force. `sizes` are in mm."""
    return _solved(_cover(design, sizes), design.si("spring_flat_force"), refinement, load)


def compare(**results: HousingStress) -> Table:
    """Solutions side by side, each under its own heading. Changes are counted from the first."""
    first = next(iter(results.values()))

    def column(result: HousingStress) -> list[str]:
        cover, capacity = result.housing, _LIMITS.capacity(result)
        return [
            " / ".join(f"{1e3 * getattr(cover, name):.1f}" for name in SIZES[:3]),
            f"{1e3 * cover.window_width:.0f} × {1e3 * cover.window_height:.0f}",
            f"{cover.mass:.2f} kg"
            + (f" ({round(cover.mass / first.housing.mass - 1, 3) + 0.0:+.1%})" if result is not first else ""),
            f"{result.peak_stress / 1e6:.0f} MPa",
            f"{result.peak_tension / 1e6:.0f} MPa",
            f"{1e3 * result.deflection:.3f} mm",
            f"{result.force:.0f} N, {-result.reaction:.0f} N",
            f"{capacity / 1e3:.1f} kN"
            + (f" ({capacity / _LIMITS.capacity(first) - 1:+.0%})" if result is not first else ""),
            "✓ passes" if _LIMITS.utilisation(result) <= 1 else "**✗ fails**",
        ]

    labels = ["Wall / rivet ring / flange (mm)", "Windows (mm)", "Mass", "Von Mises stress", "Maximum principal stress"]
    labels += [
        "Deflection of the rivet seat",
        "Load, and reaction",
        "Load capacity within the limits",
        "Stresses within 125 MPa, deflection within 0.25 mm",
    ]
    columns = ([cell.replace("-", "−").replace("%", " %") for cell in column(result)] for result in results.values())
    return Table(["", *results], zip(labels, *columns, strict=True))


def convergence(design: Design, refinements: Sequence[int] = (1, 2), progress: Progress | None = None) -> Table:
    """Two stresses as the mesh is refined, each modelled well and badly: at the rivets, and in the inside corner."""
    cases: dict[str, tuple[str, dict[str, Any]]] = {
        "Rivet seat, spread load": ("rivet seat", {}),
        "Rivet seat, point loads": ("rivet seat", {"load": "point"}),
        "Corner with a fillet": ("ring corner", {}),
        "Sharp corner": ("ring corner", {"fillet_radius": 0}),
    }
    rows = []
    for done, refinement in enumerate(refinements):
        if progress:
            progress(done / len(refinements), f"Solving on mesh {refinement}")
        usual = solve(design, refinement=refinement)
        peaks = (solve(design, refinement=refinement, **case).peaks[place] for place, case in cases.values())
        stresses = (f"{float(f'{peak / 1e6:.3g}'):.0f} MPa" for peak in peaks)
        rows.append([refinement, usual.unknowns, f"{1e3 * usual.deflection:.3f}", *stresses])
    return Table(["Elements through the wall", "Unknowns", "Deflection (mm)", *cases], rows)


def finer_button(design: Design) -> Job:
    """A button that repeats the convergence study on three meshes."""
    return Job("Refine the mesh", lambda progress: [convergence(design, (1, 2, 3), progress)])


def search_button(design: Design, aim: str) -> Job:
    """A button that searches for the "lightest" housing, or for the "strongest" of the same mass."""
    searches = {"lightest": least_mass, "strongest": most_load}
    if aim not in searches:
        raise unknown_name("aim", aim, searches)

    def work(progress: Progress) -> Iterator[Shown]:
        found = searches[aim](shape_for(design), design.si("spring_flat_force"), progress)
        yield "Both covers are solved again on a finer mesh, with three elements through the wall."
        yield compare(**{"start": found.start, aim: found.best})
        yield stress_picture(found.best)

    return Job(f"Search for the {aim} cover", work)


def _faults(result: HousingStress) -> str:
    cover = result.housing
    steps = [neighbour / cover.wall_thickness for neighbour in (cover.ring_thickness, cover.flange_thickness)]
    widest = cover.cavity_diameter * sin(_LIMITS.open_share * pi / cover.windows)
    applies = {
        "The von Mises stress is over its limit.": result.peak_stress > _LIMITS.stress,
        "The maximum principal stress is over its limit.": result.peak_tension > _LIMITS.stress,
        "The rivet seat deflects too far.": result.deflection > _LIMITS.deflection,
        f"It weighs more than {_TARGET_MASS} kg.": cover.mass > _TARGET_MASS,
        "For casting, the ring and the flange must be half to twice as thick as the wall (assumed).": (
            max(*steps, 1 / min(steps)) > _LIMITS.section_ratio + 1e-9
        ),
        "The windows may open at most two thirds of the way round the wall (assumed).": cover.window_width > widest,
    }
    return " ".join(fault for fault, found in applies.items() if found)


def _say(right: bool | None, message: str, design: Design, table: Table | None = None) -> Feedback:
    hint = "Remove metal where the stress is lowest. Narrower windows let the wall be thinner."
    return Feedback(right, message, hint, one_of_many(LIGHTEST), table, design)


def _never_raising(judge: Callable[..., Feedback]) -> Callable[..., Feedback]:
    @wraps(judge)
    def reply(*answers: Any, **named: Any) -> Feedback:
        try:
            return judge(*answers, **named)
        except InputError as error:
            reason = str(error)
        except Exception:  # An answer can be any object, in any place.
            reason = _USAGE
        return _say(False, Verbatim(reason), sheet(**_LOADED))

    return reply


@_never_raising
def attempt(design: Any = ..., **sizes: Any) -> Feedback:
    """Judge a student's own housing on the finer mesh: within the limits, castable, and under the target mass."""
    loaded = sheet(**_LOADED)
    start = loaded if is_blank(design) else design
    if not isinstance(start, Design) or start.sheet is not sheet:
        raise InputError(_USAGE)
    chosen = {name: value for name, value in sizes.items() if not is_blank(value)}
    if not chosen:
        return _say(None, "Put your dimensions in place of the dots. The solution takes a few seconds.", start)
    permitted(start, SIZES, chosen)
    if not all(isclose(start[name], loaded[name]) for name in _FIXED):
        raise InputError("The clutch and its load are fixed in this task: give the thesis's, with a 4 mm spring.")
    resized = _resized(start, chosen)
    if misfits := faults(resized, []):
        raise InputError(misfits)
    result = solve(resized, refinement=3)
    found, table = _faults(result), compare(**{"yours, on the finer mesh": result})
    return _say(not found, found or "Your clutch cover is light enough, and within the limits.", resized, table)
