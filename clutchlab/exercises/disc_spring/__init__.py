"""A disc spring, alone or in a stack, and a picker from the DIN 2093 catalogue. It is met in the thickness lesson."""

import math
from typing import Any

from clutchlab.errors import InputError
from clutchlab.exercises.disc_spring.worksheet import sheet
from clutchlab.files import read_table
from clutchlab.worksheet import Design
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import with_unit

__all__ = ["pick", "sheet"]


def catalogue_design(row: dict[str, Any], travel: float = 0.75) -> Design:
    """A spring of the table, pressed by this share of its cone height."""
    sizes = {name: row[f"{name}_mm"] for name in ("outer_diameter", "inner_diameter", "thickness", "cone_height")}
    reduction = row["reduced_thickness_mm"] / row["thickness_mm"]
    return sheet(**sizes, reduced_thickness_ratio=reduction, deflection=travel * row["cone_height_mm"])


def pick(force: float | str, *, largest_diameter: float | str | None = None, shaft_diameter: float | str = 0) -> Design:
    """The smallest DIN 2093 spring that gives `force` (N) within three quarters of its travel and fits the space (mm).

    It goes by the computed force, since the printed table has misprints.

    >>> spring = pick("21.2 kN", shaft_diameter=90)
    >>> spring.outer_diameter, spring.thickness
    (180.0, 4.8)
    """
    needed, shaft = to_number(force, "N", "force"), to_number(shaft_diameter, "mm", "shaft_diameter")
    room = math.inf if largest_diameter is None else to_number(largest_diameter, "mm", "largest_diameter")
    if needed <= 0:
        raise InputError(f"force must be more than 0 N, but is {with_unit(needed, 'N')}.")
    rows = read_table("catalogues/disc_springs.csv")
    fitting = [catalogue_design(r) for r in rows if r["outer_diameter_mm"] <= room and r["inner_diameter_mm"] >= shaft]
    if not fitting:
        raise InputError("No DIN 2093 spring fits between shaft_diameter and largest_diameter.")
    strong = [design for design in fitting if design.force >= needed]
    if not strong:
        most = with_unit(max(design.force for design in fitting), "N")
        raise InputError(
            f"No single spring that fits gives this force; the strongest gives {most}. Nest some in parallel."
        )
    return min(strong, key=lambda design: (design.outer_diameter, design.thickness))
