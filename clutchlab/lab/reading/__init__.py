"""Read a force–travel curve from a file as a rig or a student saved it.

The steps: `source` (bytes to grids), `grid` (cells), `tables` and `headings` (layout), `choice` and `columns` (which
table, columns and units), `rows` and `markers` (the numbers), `left_out` (the other lines). None knows any make of rig.
"""

import os
from itertools import pairwise
from pathlib import Path

import numpy as np

from clutchlab.aliases import Array
from clutchlab.errors import InputError, quoted
from clutchlab.lab.measurement import Measurement
from clutchlab.lab.reading.choice import choose_table, holds_curve, refuse_dates_for_names
from clutchlab.lab.reading.columns import choose_columns, listed
from clutchlab.lab.reading.grid import Grid
from clutchlab.lab.reading.left_out import MARKER, account_for_the_rest, marker_reason
from clutchlab.lab.reading.markers import overflows, strays
from clutchlab.lab.reading.options import Options, option
from clutchlab.lab.reading.rows import read_column, rows_with
from clutchlab.lab.reading.source import load, open_grids
from clutchlab.lab.reading.tables import Table, find_tables
from clutchlab.lab.reading.vocabulary import FORCE, TRAVEL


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
    r"""Read a text file or a workbook (xlsx, xls, ods), from a path or bytes. Print the result to see what was taken.

    An ambiguous file raises `InputError`, which names the option that resolves it. `force`, `travel` and `sheet` take
    a name or a number, and `table` a number; all count from 1. Of curves side by side, `force` picks one. `decimal` is
    "point" or "comma". `zero` is the travel reading, in mm, that counts as zero. `name` names the file in messages.

    >>> curve = read_measurement(b"Weg [mm];Kraft [kN]\n10,0;0\n10,5;-1,5\n11,0;-1,25")
    >>> curve.force.tolist(), curve.travel.tolist()
    ([0.0, 1500.0, 1250.0], [0.0, 0.5, 1.0])
    """
    options = Options(force, travel, force_unit, travel_unit, decimal, encoding, table, sheet, zero)
    data = load(source)
    name = name or (Path(source).name if isinstance(source, str | os.PathLike) else "Measurement")
    return read_curve(data, options, name)


def read_curve(source: bytes | list[Grid], options: Options, name: str) -> Measurement:
    """As `read_measurement`, from bytes or from grids that are already open."""
    try:
        with np.errstate(over="ignore", invalid="ignore"):  # overflows are left out and reported
            return _read(open_grids(source, options) if isinstance(source, bytes) else source, options, name)
    except InputError as error:
        raise InputError(f"{name}: {error}") from error.__cause__


def _read(grids: list[Grid], options: Options, name: str) -> Measurement:
    notes: list[str] = []
    table = choose_table(_all_tables(grids, options), options, notes)
    columns = dict(zip((FORCE, TRAVEL), choose_columns(table, options, notes), strict=True))
    found = np.array(rows_with(table, list(columns.values())), dtype=np.intp)
    values, markers = {}, {}
    for quantity, column in columns.items():
        values[quantity] = read_column(table, found.tolist(), column, options.decimal, notes)
        for row in found[overflows(values[quantity], column.unit.factor)].tolist():
            markers[row] = marker_reason(table, row, column, quantity)
    sound = ~np.isin(found, list(markers))
    rows, force, travel = found[sound], values[FORCE][sound], values[TRAVEL][sound]
    if len(rows) < 2:
        refuse_dates_for_names([table.grid])
        raise InputError(f"Fewer than two rows have a number in both {columns[FORCE]} and {columns[TRAVEL]}.")
    left_out = account_for_the_rest(table, rows, columns[FORCE], columns[TRAVEL], markers, not options.lenient)

    notes.insert(0, f"Read {len(rows)} rows from lines {rows[0] + 1}–{rows[-1] + 1}: {table.grid.form}.")
    if others := [quoted(grid.sheet) for grid in grids if grid.sheet != table.grid.sheet and any(grid.lines)]:
        notes.append(f"Other sheets, not read: {listed(others)}. To change, use {option('sheet', 'SHEET')}.")
    if table.headings_again:
        notes.append("The heading repeats and the test continues below it, so the parts are joined.")
    for quantity, readings in ((FORCE, force), (TRAVEL, travel)):
        if far := [f"line {row + 1}" for row in rows[strays(readings)]]:
            notes.append(
                f"The {quantity} in {listed(far)} is far from all the other readings. It is kept; "
                "if it is a fault, delete it from the file."
            )
    usual = np.delete(force, strays(force))  # A spike must not decide the sign, unless the rest is mere noise.
    signed = usual if abs(usual).max() > abs(force).max() / 20 else force
    if -signed.min() > signed.max():
        force = 0.0 - force
        notes.append("The force is recorded as negative; its sign is reversed.")
    peak_line = rows[force.argmax()] + 1
    if any(why.startswith(MARKER) and peak_line in (first - 1, last + 1) for first, last, why in left_out):
        notes.append("A reading next to the peak has failed, so the true peak may be higher.")
    moved = _from_zero(travel, force, options.zero, notes)
    if len(starts := max(_rises(force), _rises(moved - moved[0]), key=len)) > 1:
        tops = (start + force[start:stop].argmax() for start, stop in pairwise([*starts, len(force)]))
        notes.append(
            f"The force or the travel rises from near zero {len(starts)} times, with these peaks: "
            f"{listed(f'{force[top]:.6g} N in line {rows[top] + 1}' for top in tops)}. All rows are read as one curve. "
            "If they are from several specimens, save each specimen in a file of its own."
        )
    return Measurement(name, force, moved, travel, tuple(notes), left_out)


def _rises(values: Array) -> list[int]:
    """Where each rise from near zero begins. The gap between the two levels keeps noise from counting."""
    is_high = values > values.max() / 5
    clear = np.flatnonzero(is_high | (values < values.max() / 10))
    starts = clear[:-1][~is_high[clear[:-1]] & is_high[clear[1:]]].tolist()
    return [0, *starts] if is_high[clear[:1]].any() else starts


def _all_tables(grids: list[Grid], options: Options) -> list[Table]:
    tables = [table for grid in grids for table in find_tables(grid)]
    if any(holds_curve(table, options) for table in tables):
        return tables
    turned = [table for grid in filter(None, map(Grid.transposed, grids)) for table in find_tables(grid)]
    if any(holds_curve(table, options) for table in turned):
        return turned
    refuse_dates_for_names(grids)
    return tables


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
