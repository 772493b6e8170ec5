"""The thesis's design tables, made again from their formulas."""

import math
from collections.abc import Callable
from typing import NamedTuple

from clutchlab.elements import plate_pack, slip_heating
from clutchlab.errors import unknown_name
from clutchlab.exercises.rijeka.catalogue import part
from clutchlab.files import read_table
from clutchlab.worksheet.table import Table


class Entry(NamedTuple):
    row: str
    column: str
    printed: str
    value: float

    @property
    def decimals(self) -> int:
        return len(self.printed.partition(".")[2])

    @property
    def agrees(self) -> bool:
        """Within the last printed digit, or within the 3 % that rounded material data can explain."""
        return math.isclose(self.value, float(self.printed), rel_tol=0.03, abs_tol=0.51 * 10.0**-self.decimals)


def _launches(row: str, column: str) -> float:
    """The table is built on round temperature ratios. Each is reached by one slow and one quick launch."""
    penalty = float(column.split()[0])
    ratio = (penalty + (1 if "quick" in column else -1) * math.sqrt(penalty**2 - 1)) ** 2
    return {"accelerating torque": ratio, "clutch torque": 1 + ratio, "slip time": 1 / ratio}[row]


def _finite_plates(row: str, column: str) -> float:
    fourier = float(column)
    thickness = 1 / slip_heating.limit_thickness(fourier, 1)
    rise = slip_heating.finite_plate_factor(fourier)
    return {"thickness": thickness, "over thick": rise, "over mean": rise * thickness}[row]


def _materials(row: str, column: str) -> float:
    given = part("thermal_properties", column)
    material = given["plate_conductivity"], given["plate_density"], given["plate_specific_heat"]
    if row.endswith(" K"):
        return slip_heating.heat_factor(*material, float(row[:-2])) / 1e12
    diffusivity = slip_heating.diffusivity(*material)
    return 1e3 * slip_heating.limit_thickness(diffusivity, float(row[:-2])) if row.endswith(" s") else 1e6 * diffusivity


def _packs(row: str, column: str) -> float:
    pair = part("friction_pairs", column)
    ratio = plate_pack.force_ratio(pair["pack_friction"], pair["guide_friction"])
    return ratio if row == "ratio" else plate_pack.effective_pairs(ratio, float(row))


def _areas(row: str, column: str) -> float:
    return slip_heating.off_optimum(float(column)) if row == "area" else 1 / float(column)


# For each table: its formula, and the heading over its columns.
_TABLES: dict[str, tuple[Callable[[str, str], float], str]] = {
    "2.3": (_launches, "Rise ÷ minimum rise"),
    "3.1": (_finite_plates, "Fourier number"),
    "3.2": (_materials, "Material"),
    "3.3": (_packs, "Friction pairs"),
    "3.4": (_areas, "Slow launch: $T_A/T_R$"),
}
_ROWS = {
    "accelerating torque": "$T_A/T_R$",
    "clutch torque": "$T_K/T_R$",
    "slip time": "Slip time ÷ that of the best launch",
    "thickness": "$t_p/t_{lim}$",
    "over thick": "Peak ÷ that of a half-space",
    "over mean": "Peak ÷ that of a thin plate",
    "diffusivity": "$a$ (mm²/s)",
    "ratio": r"$\kappa_p$",
    "inf": "∞",
    "quick launch": "Quick launch: $T_A/T_R$",
    "area": "$A_{req}/A_{min}$",
    **{f"{time} s": f"$t_{{lim}}$ for {time} s (mm)" for time in (0.5, 1, 2)},
    **{f"{rise} K": f"$B$ for {rise} K (J·W/mm⁴)" for rise in (50, 65, 85, 100, 160, 250)},
}


def cells(number: str | float) -> list[Entry]:
    """Each printed cell of a table, with the value that its formula gives."""
    if str(number) not in _TABLES:
        raise unknown_name("table", number, _TABLES)
    compute, _ = _TABLES[str(number)]
    printed = read_table("published/rijeka-tables.csv", ("table", "row", "column", "printed"))
    wanted = (cell for cell in printed if cell["table"] == str(number))
    return [Entry(c["row"], c["column"], c["printed"], compute(c["row"], c["column"])) for c in wanted]


def regenerated(number: str | float) -> Table:
    """Table "2.3", "3.1", "3.2", "3.3" or "3.4" from its formula. A printed number that differs stands in brackets."""
    entries = cells(number)
    shown = {
        (e.row, e.column): f"{e.value:.{e.decimals}f}" + ("" if e.agrees else f" **({e.printed} ✗)**") for e in entries
    }
    rows, columns = (list(dict.fromkeys(names)) for names in zip(*shown, strict=True))
    return Table(
        [_TABLES[str(number)][1], *(c.removesuffix(" slow").removesuffix(" quick") for c in columns)],
        [[_ROWS.get(row, row), *(shown.get((row, column), "") for column in columns)] for row in rows],
        f"Table {number}, recomputed: {sum(e.agrees for e in entries)} of {len(entries)} printed numbers agree",
    )
