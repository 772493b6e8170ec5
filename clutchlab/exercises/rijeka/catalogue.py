"""The thesis's catalogues, and pickers. A picker only suggests: `design.changed(**part)` adopts a part."""

from collections.abc import Callable, Mapping
from typing import Any

from clutchlab.errors import InputError, unknown_name
from clutchlab.exercises.rijeka.worksheet import sheet
from clutchlab.files import read_table
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.units import with_unit

__all__ = ["part", "pick_gearbox", "pick_spline", "table"]

Row = Mapping[str, Any]

# The thesis reads 440 MPa for its shaft where a 16 mm bar has 630. Other steels are assumed to lose the same share.
_YIELD_AT_SHAFT_SIZE = 440 / 630

# For each catalogue: the worksheet's inputs that one of its rows sets.
_INPUTS: dict[str, Callable[[Row], dict[str, float]]] = {
    "gearboxes": lambda row: {"gearbox_rating": row["rating_Nm"], "gear_ratio": row["first_ratio"]},
    "splines": lambda row: {
        "spline_minor_diameter": row["minor_diameter_mm"],
        "spline_major_diameter": row["major_diameter_mm"],
        "spline_width": row["width_mm"],
        "spline_count": row["count"],
    },
    "steels": lambda row: {
        "nominal_tensile_strength": row["tensile_MPa"],
        "shaft_yield_strength": row["yield_MPa"] * _YIELD_AT_SHAFT_SIZE,
        "reversed_torsion_strength": row["reversed_torsion_MPa"],
        "pulsating_torsion_strength": row["pulsating_torsion_MPa"],
    },
    "thermal_properties": lambda row: {
        "plate_density": row["density_kg_m3"],
        "plate_specific_heat": row["specific_heat_J_kgK"],
        "plate_conductivity": row["conductivity_W_mK"],
        "single_engagement_factor": row["heat_factor_JW_mm4"],
    },
    "friction_pairs": lambda row: {
        "lining_friction": row["least_friction"],
        "pack_friction": row["pack_friction"],
        "guide_friction": row["guide_friction"],
        "allowed_sliding_speed": row["sliding_speed_m_s"],
        "allowed_lining_pressure": row["pressure_MPa"],
        "allowed_specific_work": row["specific_work_J_mm2"],
        "allowed_specific_power": row["specific_power_W_mm2"],
        **part("thermal_properties", row["plate"]),
    },
    "application_factors": lambda row: {"application_factor": row["most"] or row["least"]},
    "flank_safety_factors": lambda row: {"flank_safety": row["safety"]},
}
_UNITS = {"_Nm": "N·m", "_mm": "mm", "_MPa": "MPa", "_kg": "kg", "_m_s": "m/s", "_kg_m3": "kg/m³"}
_UNITS |= {"_J_kgK": "J/(kg·K)", "_W_mK": "W/(m·K)", "_JW_mm4": "J·W/mm⁴"}
_UNITS |= {"_J_mm2": "J/mm²", "_W_mm2": "W/mm²"}


class Part(dict[str, float]):
    """The inputs that one catalogue row sets, with the row's name."""

    def __init__(self, kind: str, row: Row) -> None:
        super().__init__(_INPUTS[kind](row))
        self.name: str = row["name"]

    def __str__(self) -> str:
        values = ", ".join(f"{name} = {with_unit(value, sheet.unit(name), 4)}" for name, value in self.items())
        return f"{self.name}: {values}"

    __repr__ = __str__


def rows_of(kind: str) -> tuple[Row, ...]:
    if kind not in _INPUTS:
        raise unknown_name("catalogue", kind, _INPUTS)
    return read_table(f"catalogues/{kind}.csv", ("name",))


def _heading(column: str) -> str:
    suffix = next((suffix for suffix in _UNITS if column.endswith(suffix)), "")
    return column.removesuffix(suffix).replace("_", " ").capitalize() + (f" ({_UNITS[suffix]})" if suffix else "")


def table(kind: str) -> Table:
    """One catalogue, such as "gearboxes" or "friction_pairs"."""
    rows = rows_of(kind)
    return Table([_heading(column) for column in rows[0]], [list(row.values()) for row in rows])


def part(kind: str, name: str) -> Part:
    """One row of a catalogue. Of a range of factors it takes the safe end. Factors read from charts stay as they are.

    >>> sheet(**part("splines", "8x56x62")).spline_major_diameter
    62.0
    """
    rows = {row["name"]: row for row in rows_of(kind)}
    for known, row in rows.items():
        if known.casefold() == str(name).strip().casefold():
            return Part(kind, row)
    raise unknown_name(f"entry in {kind}", name, rows)


def pick_gearbox(design: Design) -> Part:
    """The lowest-rated gearbox that takes the engine's torque, with the first gear nearest the design's.

    >>> pick_gearbox(sheet()).name
    '9JS240T'
    """
    parts = [Part("gearboxes", row) for row in rows_of("gearboxes")]
    serving = [one for one in parts if design.changed(**one).verdict("gearbox_torque").passed]
    if not serving:
        most = with_unit(max(one["gearbox_rating"] for one in parts), "N*m")
        raise InputError(f"No gearbox takes an engine_torque of {design.text('engine_torque')}; the most is {most}.")
    return min(serving, key=lambda one: (one["gearbox_rating"], abs(one["gear_ratio"] - design.gear_ratio)))


def pick_spline(design: Design) -> Part:
    """The smallest spline that passes the checks on diameter, flank pressure and fatigue.

    >>> pick_spline(sheet()).name
    '8x52x58'
    """
    for row in rows_of("splines"):
        fitted = design.changed(**Part("splines", row))
        if all(fitted.verdict(name).passed for name in ("shaft_diameter", "spline_flank", "shaft_fatigue")):
            return Part("splines", row)
    raise InputError(f"No spline in the catalogue serves: the working_torque is {design.text('working_torque')}.")
