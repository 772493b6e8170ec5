"""Read a force–travel curve from a file as a rig or a student saved it.

The steps, one module each: `source` (bytes to text), `grid` (cells), `tables` and `headings` (layout), `choice`
(which table, columns and units), `rows` (which rows count, and their numbers). None knows any make of rig.
"""

import os
from pathlib import Path

import numpy as np

from clutchlab.aliases import Array
from clutchlab.errors import InputError
from clutchlab.lab.measurement import Measurement
from clutchlab.lab.reading.choice import check_alignment, choose_column, choose_table, holds_curve
from clutchlab.lab.reading.grid import Grid
from clutchlab.lab.reading.options import Options, option
from clutchlab.lab.reading.rows import account_for_the_rest, read_column, rows_with
from clutchlab.lab.reading.source import load, open_grids
from clutchlab.lab.reading.tables import Table, find_tables
from clutchlab.lab.reading.vocabulary import FORCE, TRAVEL

# Instruments write 9.9E37 or the like when a channel overflows.
_OVERFLOW = 1e30


def read_measurement(
    source: str | os.PathLike[str] | bytes | bytearray | memoryview,
    *,
    force: str | int | None = None,
    travel: str | int | None = None,
    force_unit: str | None = None,
    travel_unit: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    table: int | None = None,
    sheet: str | int | None = None,
    zero: float | None = None,
    name: str | None = None,
) -> Measurement:
    r"""Read a CSV, TSV, text or xlsx file, given as a path or as bytes. Print the result to see what was taken.

    An ambiguous file raises `InputError`, which names the option that resolves it. `force`, `travel` and `sheet` take
    a name or a number, and `table` a number; all count from 1. `decimal` is "point" or "comma". `zero` is the travel
    reading, in mm, that counts as zero. `name` stands for the file in messages.

    >>> curve = read_measurement(b"Weg [mm];Kraft [kN]\n10,0;0\n10,5;-1,5\n11,0;-1,25")
    >>> curve.force.tolist(), curve.travel.tolist()
    ([0.0, 1500.0, 1250.0], [0.0, 0.5, 1.0])
    """
    options = Options(force, travel, force_unit, travel_unit, decimal, encoding, table, sheet, zero)
    data = load(source)
    name = name or (Path(source).name if isinstance(source, str | os.PathLike) else "Measurement")
    try:
        with np.errstate(over="ignore", invalid="ignore"):  # overflows are left out and reported
            return _read(open_grids(data, options), options, name)
    except InputError as error:
        raise InputError(f"{name}: {error}") from error.__cause__


def _read(grids: list[Grid], options: Options, name: str) -> Measurement:
    notes: list[str] = []
    table = choose_table(_all_tables(grids, options), options, notes)
    columns = [choose_column(table, quantity, options, notes) for quantity in (FORCE, TRAVEL)]
    check_alignment(table, columns[0], columns[1], options)
    found = rows_with(table, columns)
    force, travel = (read_column(table, found, column, options.decimal, notes) for column in columns)
    sound = (np.abs(force) < _OVERFLOW) & (np.abs(travel) < _OVERFLOW)
    rows, overflows = (np.array(found, dtype=np.intp)[keep] for keep in (sound, ~sound))
    if len(rows) < 2:
        raise InputError(f"Fewer than two rows have a number in both {columns[0]} and {columns[1]}.")
    force, travel = force[sound], travel[sound]

    notes.insert(0, f"Read {len(rows)} rows from lines {rows[0] + 1}–{rows[-1] + 1}: {table.grid.form}.")
    if table.headings_again:
        notes.append("The heading repeats and the test continues below it, so the parts are joined.")
    if -force.min() > force.max():
        force = 0.0 - force
        notes.append("The force is recorded as negative; its sign is reversed.")
    left_out = account_for_the_rest(table, rows, columns[0], columns[1], set(overflows.tolist()))
    return Measurement(name, force, _from_zero(travel, force, options.zero, notes), travel, tuple(notes), left_out)


def _all_tables(grids: list[Grid], options: Options) -> list[Table]:
    tables = [table for grid in grids for table in find_tables(grid)]
    if any(holds_curve(table, options) for table in tables):
        return tables
    turned = [table for grid in filter(None, map(Grid.transposed, grids)) for table in find_tables(grid)]
    return turned if any(holds_curve(table, options) for table in turned) else tables


def _from_zero(travel: Array, force: Array, zero: float | None, notes: list[str]) -> Array:
    """Travel measured from the unloaded end of the record, and growing with the deflection."""
    if zero is None:
        zero = float(travel[0])
        # A specimen that breaks also ends unloaded, but its travel does not run back towards the rig's zero.
        runs_back = abs(travel[-1]) < abs(zero) and abs(travel[-1] - zero) >= 0.9 * np.ptp(travel)
        if runs_back and force[0] > force.max() / 4 and abs(force[-1]) < force[0] / 10:
            zero = float(travel[-1])
            notes.append("The record starts loaded and ends unloaded, so travel is measured from its last row.")
        if zero:
            notes.append(
                f"Travel is measured from the reading {zero:.6g} mm. To keep the file's zero, use {option('zero', 0)}."
            )
    moved = travel - zero
    # The peak shows the direction of loading, even if the rig afterwards backs far away from the part.
    at_peak, furthest = moved[force.argmax()], moved[np.abs(moved).argmax()]
    if (at_peak if abs(at_peak) > abs(furthest) / 100 else furthest) < 0:
        notes.append("The travel reading falls as the part is loaded; its direction is reversed.")
        return 0.0 - moved
    return moved + 0.0
