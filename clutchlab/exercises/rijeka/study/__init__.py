"""What needs more than one design: the thesis's tables, the plate's temperature in time, and the best plate pack."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import InputError
from clutchlab.exercises.rijeka.catalogue import part
from clutchlab.exercises.rijeka.study.tables import regenerated
from clutchlab.simulation.conduction import Heating, Plate
from clutchlab.worksheet import Design, Sweep, Undefined
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Table

__all__ = [
    "DRY_PAIRS", "PACK_CHECKS", "extremes", "front", "intermediate_launch", "one_launch", "packs", "regenerated",
    "repeated_launches",
]  # fmt: skip

DRY_PAIRS = ("organic", "sintered bronze", "nitrided steel")
PACK_CHECKS = (
    "plate_thickness", "friction_area", "engagement_rate", "lining_pressure", "sliding_speed",
    "housing_room", "hub_room",
)  # fmt: skip
_PAIR_COUNTS = np.array([2, 4, 6, 8])


def _material(design: Design) -> tuple[float, float, float]:
    return design.si("plate_conductivity"), design.si("plate_density"), design.si("plate_specific_heat")


def _slip(design: Design) -> tuple[float, float]:
    """The first heat flux on the hardest-pressed face, and the slip time."""
    for name in ("friction_work", "effective_area"):
        if isinstance(value := design[name], Undefined):
            raise InputError(f"There is no launch to simulate, because {value.reason}.")
    time = design.si("slip_time")
    return 2 * design.si("friction_work") / (time * design.si("effective_area")), time


def one_launch(design: Design, depth: float | str | None = None) -> Heating:
    """One slip into `depth` mm of plate with no cooling, or into a half-space if no depth is given."""
    metres = math.inf if depth is None else to_number(depth, "mm", "depth") / 1e3
    return Plate(metres, *_material(design)).heat(*_slip(design))


def _intermediate_plate(design: Design, cooling: float, launches: int = 1, period: float | None = None) -> Heating:
    flux, time = _slip(design)
    # A single disc has no intermediate plate, so the plate of its first pair stands in.
    ratio = design.plate_force_ratio
    front, back = (ratio, ratio) if design.friction_pairs > 2 else (1, 0)
    plate = Plate(design.si("plate_thickness"), *_material(design), cooling, back_share=back)
    return plate.heat(front * flux, time, launches, period)


def intermediate_launch(design: Design) -> Heating:
    """One slip into the plate between the second and third friction pairs, with no cooling."""
    return _intermediate_plate(design, 0)


def repeated_launches(design: Design, launches: int = 10) -> Heating:
    """Launches at the design's rate into the intermediate plate. Each side is cooled by both faces of its pair."""
    if design.engagement_rate == 0:
        raise InputError("engagement_rate must be more than 0 for launches to repeat.")
    cooling = 2 * design.si("heat_transfer_coefficient")
    return _intermediate_plate(design, cooling, launches, 1 / design.si("engagement_rate"))


def packs(design: Design, step: float = 2.0) -> Sweep:
    """Every dry pack that fits the room, with diameters `step` mm apart. Its axes: material, pairs, outer, inner."""
    least, most = design.least_inner_diameter, design.allowed_outer_diameter
    if not 0 < step <= most - least <= 500 * step:
        raise InputError("The room from least_inner_diameter to allowed_outer_diameter must hold 1 to 500 steps.")
    steps = step * np.arange((most - least) // step)
    material, pairs, outer, inner = np.ix_(np.arange(len(DRY_PAIRS)), _PAIR_COUNTS, most - steps, least + steps)
    parts = [part("friction_pairs", name) for name in DRY_PAIRS]
    properties = {name: np.array([one[name] for one in parts])[material] for name in parts[0]}
    return design.sweep(friction_pairs=pairs, lining_outer_diameter=outer, lining_inner_diameter=inner, **properties)


def front(sweep: Sweep, checks: Sequence[str] = PACK_CHECKS) -> NDArray[np.intp]:
    """The passing packs that no other beats in both mass and torque, lightest first, as places for `sweep.design`."""
    passing = np.flatnonzero(sweep.passes(*checks))
    return passing[unbeaten(*(sweep[name].data.ravel()[passing] for name in ("pack_mass", "pack_torque")))]


def extremes(sweep: Sweep, *more_checks: str) -> Table:
    """The lightest and the strongest of `packs`, among those that pass PACK_CHECKS and any further checks."""
    places = front(sweep, [*PACK_CHECKS, *more_checks])
    if not len(places):
        raise InputError("No pack in this sweep passes all of these checks.")
    rows = []
    for aim, place in (("Lightest", places[0]), ("Strongest", places[-1])):
        pack, material = sweep.design(place), DRY_PAIRS[np.unravel_index(place, sweep.pack_mass.shape)[0]]
        lining = f"{pack.lining_outer_diameter:g} × {pack.lining_inner_diameter:g}"
        mass, torque = pack.text("pack_mass", 3), pack.text("pack_torque", 3)
        rows.append([aim, material, f"{pack.friction_pairs:g}", lining, mass, torque])
    return Table(["", "Material", "Pairs", "Lining (mm)", "Mass", "Torque"], rows)


def unbeaten(mass: NDArray[np.float64], torque: NDArray[np.float64]) -> NDArray[np.intp]:
    """The places, lightest first, of the packs that are stronger than every lighter one."""
    # Rounded, so that round-off cannot choose between packs of equal area.
    order = np.lexsort((-torque, mass.round(9)))
    best_before = np.maximum.accumulate(np.concatenate([[-np.inf], torque[order]]))[:-1]
    return order[torque[order] > best_before]
