"""Standard parts: power take-offs, metric threads and allowed thread pressures."""

from typing import Any

from clutchlab.elements import thread as profile
from clutchlab.errors import InputError, unknown_name
from clutchlab.files import read_table
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.table import Table
from clutchlab.worksheet.units import with_unit

__all__ = ["pick_pto", "pto_types", "thread", "thread_pressures", "threads"]


def pto_rows() -> tuple[dict[str, Any], ...]:
    return read_table("catalogues/pto_types.csv")


def pto_types() -> Table:
    """The power take-offs of ISO 500."""
    header = ["Type", "Diameter (mm)", "Splines", "Profile", "Speed (rpm)", "Recommended power (kW)"]
    return Table(header, [list(row.values()) for row in pto_rows()])


def pick_pto(power: float | str, speed: float | str) -> int | None:
    """The smallest type advised for this power (kW) at this speed (rpm), or None where the power is too high.

    >>> pick_pto("120 kW", 1000), pick_pto(70, 540)
    (2, None)
    """
    kilowatts, rpm = to_number(power, "kW", "power"), to_number(speed, "rpm", "speed")
    if not kilowatts > 0:
        raise InputError(f"power must be more than 0 kW, but is {with_unit(kilowatts, 'kW')}.")
    running = [row for row in pto_rows() if abs(row["speed_rpm"] - rpm) < 1]
    if not running:
        speeds = ", ".join(f"{value:g}" for value in sorted({row["speed_rpm"] for row in pto_rows()}))
        raise InputError(f"No PTO runs at {with_unit(rpm, 'rpm')}. The standard speeds are {speeds} rpm.")
    return next((int(row["type"]) for row in running if kilowatts <= row["advised_power_kW"]), None)


def _thread_rows() -> dict[str, dict[str, Any]]:
    return {row["size"]: row for row in read_table("catalogues/metric_threads.csv")}


def threads() -> Table:
    """Coarse metric threads, with their diameters worked out from the profile."""
    diameters = (profile.pitch_diameter, profile.core_diameter, profile.nut_minor_diameter)
    rows = [
        [size, row["pitch_mm"], *(f"{of(row['diameter_mm'], row['pitch_mm']):.3f}" for of in diameters)]
        for size, row in _thread_rows().items()
    ]
    return Table(["Thread", "Pitch (mm)", "Pitch diameter (mm)", "Core diameter (mm)", "Nut bore (mm)"], rows)


def thread(size: str) -> dict[str, float]:
    """The worksheet's inputs for a stud with its nut and washer: `sheet(**thread("M10"))`."""
    row = _thread_rows().get(str(size).strip().upper())
    if row is None:
        raise unknown_name("thread", size, _thread_rows())
    return {
        "thread_diameter": row["diameter_mm"],
        "thread_pitch": row["pitch_mm"],
        "washer_bore": row["washer_bore_mm"],
        "nut_face_diameter": row["nut_face_mm"],
    }


def thread_pressures() -> Table:
    """Allowed pressure on a thread, by the bolt's class and the nut's material."""
    classes = read_table("catalogues/thread_pressures.csv", ("bolt_class",))
    nuts = {"Steel nut": "steel_MPa", "Cast iron nut": "cast_iron_MPa", "Aluminium nut": "aluminium_MPa"}
    rows = [[nut, *(row[column] for row in classes)] for nut, column in nuts.items()]
    return Table(["Bolt class", *(row["bolt_class"] for row in classes)], rows, "Allowed thread pressure (MPa)")
