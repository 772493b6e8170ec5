"""The paper's six springs, and a batch of springs made to a tolerance."""

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import unknown_name
from clutchlab.files import read_table
from clutchlab.worksheet import Design, Sweep
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.units import digits, unit_text, with_unit

__all__ = ["batch", "printed", "table_2"]

_TABLE_2 = "published/almen-laszlo-table-2.csv"


def printed(name: str) -> NDArray[np.float64]:
    """One row of the paper's table 2, by its worksheet name; "thickness" gives the six thicknesses."""
    rows = read_table(_TABLE_2)
    if name not in rows[0]:
        raise unknown_name("row of table 2", name, rows[0])
    return np.array([row[name] for row in rows])


def table_2(design: Design) -> Table:
    """The paper's table 2 recomputed, with the printed numbers in brackets."""
    springs, rows = design.sweep(thickness=printed("thickness")), []
    for name in list(read_table(_TABLE_2)[0])[1:]:
        quantity = design.sheet.model.quantity(name)
        pairs = zip(springs[name].filled(np.nan), printed(name), strict=True)
        cells = [f"{with_unit(ours, '', 4)} ({digits(theirs)})" for ours, theirs in pairs]
        rows.append([f"{quantity.label}, {unit_text(quantity.unit)}".strip(", "), *cells])
    return Table(["Recomputed (printed)", *(f"{t:g} mm" for t in printed("thickness"))], rows)


def batch(design: Design, thickness: float | str = 0.05, cone_angle: float | str = 0.3) -> Sweep:
    """5000 synthetic springs, spread evenly within ± these tolerances (mm and degrees) about a design."""
    generator = np.random.default_rng(1936)
    spread = {}
    for name, tolerance in (("thickness", thickness), ("cone_angle", cone_angle)):
        half_width = to_number(tolerance, design.sheet.unit(name), f"the tolerance on {name}")
        spread[name] = design[name] + half_width * generator.uniform(-1, 1, 5000)
    return design.sweep(**spread)
