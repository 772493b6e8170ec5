"""The handout's appendices: three linings, service factors, and the Alfa Romeo 156."""

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import unknown_name
from clutchlab.files import read_table
from clutchlab.worksheet import Design
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.units import size, with_unit

__all__ = ["alfa", "alfa_engine", "compare_linings", "lining", "linings", "service_factors"]

_LININGS = "catalogues/linings.csv"
_ASSUMED_SCATTER = 0.05


def alfa() -> dict[str, float]:
    """The Alfa's engine and vehicle data, as inputs of the worksheet. Its clutch is for the student to measure."""
    return {row["name"]: row["value"] for row in read_table("published/ljubljana-alfa.csv")}


def alfa_engine() -> tuple[NDArray[np.float64], ...]:
    """The printed full-load table: speeds in rpm, powers in kW and torques in N·m."""
    return tuple(np.array([list(row.values()) for row in read_table("published/ljubljana-alfa-engine.csv")]).T)


def lining(name: str) -> dict[str, float]:
    """A lining's data sheet as inputs of the worksheet, with the limits for intermittent use.

    >>> lining("g98")["lining_friction"]
    0.4
    """
    rows = {row["name"]: row for row in read_table(_LININGS)}
    spelled = {key.replace("-", ""): row for key, row in rows.items()}
    row = spelled.get(str(name).upper().replace("-", "").replace(" ", ""))
    if row is None:
        raise unknown_name("lining", name, rows)
    return {
        "lining_friction": row["friction"],
        "friction_scatter": row["friction_scatter"] or _ASSUMED_SCATTER,
        "allowed_lining_pressure": row["pressure_MPa"],
        "allowed_sliding_speed": row["intermittent_speed_m_s"],
        "allowed_temperature": row["intermittent_degC"],
        "wear_rate": row["wear_mm3_kWh"],
    }


def linings() -> Table:
    """The three data sheets."""
    rows = [
        [
            row["name"],
            f"{row['friction']:.2f}" + (f" ± {row['friction_scatter']}" if row["friction_scatter"] else ""),
            f"{row['pressure_MPa']:.1f} MPa",
            f"{row['continuous_speed_m_s']:g} / {row['intermittent_speed_m_s']:g} m/s",
            f"{row['continuous_degC']:g} / {row['intermittent_degC']:g} °C",
            f"{row['wear_mm3_kWh']:.0f} mm³/kWh",
        ]
        for row in read_table(_LININGS)
    ]
    header = ["Lining", "Friction", "Pressure", "Sliding speed", "Temperature", "Wear"]
    return Table(header, rows, "Limits for continuous / intermittent use")


def compare_linings(design: Design) -> Table:
    """The same clutch with each lining."""
    rows = []
    for name in (row["name"] for row in read_table(_LININGS)):
        lined = design.changed(**lining(name))
        torques = f"{lined.low_friction_torque:.0f} to {lined.high_friction_torque:.0f} N·m"
        life = with_unit(round(lined.lining_life, -3), "km")
        marks = [lined.verdict(check).mark for check in ("low_friction", "lining_pressure", "sliding_speed")]
        marks[-1] += f": {lined.launch_sliding_speed:.1f} m/s, {lined.allowed_sliding_speed:g} allowed"
        rows.append([name, torques, f"{lined.actual_service_factor:.2f}", *marks, life])
    header = ["Lining", "Torque", "Service factor", "Lowest friction", "Pressure", "Sliding speed", "Life"]
    return Table(header, rows, notes=[f"S-149 states no scatter of its friction; ± {_ASSUMED_SCATTER} is assumed."])


def service_factors() -> Table:
    """Clutch torque over engine torque, after Goljar."""
    rows = read_table("catalogues/service_factors.csv")
    return Table(["Vehicle", "Lowest", "Highest"], [list(row.values()) for row in rows], "Service factor")


def engine_curve(design: Design) -> tuple[NDArray[np.float64], NDArray[np.float64], str]:
    """Full-load speeds in rpm, torques in N·m, and where they come from.

    With the Alfa's engine figures this is its table. Any other engine gets a parabola through its two rated points.
    """
    rated = ("engine_torque", "peak_torque_speed", "engine_power", "peak_power_speed")
    if all(design[name] == value for name, value in alfa().items() if name in rated):
        speeds, _, torques = alfa_engine()
        return speeds, torques, "table"
    peak, top = design.peak_torque_speed, max(design.peak_power_speed, 1.1 * design.peak_torque_speed)
    droop = max(1 - design.si("engine_power") / (top * size("rpm") * design.engine_torque), 0)
    speeds = np.linspace(0.3 * peak, top, 41)
    return speeds, design.engine_torque * np.maximum(1 - droop * ((speeds - peak) / (top - peak)) ** 2, 0.3), "assumed"
