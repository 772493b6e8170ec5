"""Which table is the curve, which columns are its force and travel, and in what units."""

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from clutchlab.errors import InputError, quoted
from clutchlab.lab.reading.headings import Column, contradicts
from clutchlab.lab.reading.options import USUAL_UNITS, Options, option
from clutchlab.lab.reading.rows import read_column, rows_with
from clutchlab.lab.reading.tables import Table
from clutchlab.lab.reading.vocabulary import (
    ABSOLUTE,
    FORCE,
    MASSES,
    SET_POINT,
    SPECIMEN_SIZE,
    STATISTIC,
    TRAVEL,
    Unit,
    find_unit,
    fold,
)

# Comparing two columns costs a pass over the table.
_MOST_COMPARED = 40


def _listed(things: Iterable[object], limit: int = 12) -> str:
    texts = list(map(str, things))
    return "; ".join(texts[:limit]) + (f"; and {len(texts) - limit} more" if len(texts) > limit else "")


def _candidates(table: Table, quantity: str, options: Options) -> list[Column]:
    """The columns that the user's option names or, without one, that could hold the quantity."""
    wanted = options.column(quantity)
    if wanted is None:
        other = TRAVEL if quantity == FORCE else FORCE
        taken = _candidates(table, other, options) if options.column(other) is not None else []
        free = [column for column in table.columns if column not in taken]
        found = [column for column in free if column.quantity == quantity]
        found = found or [column for column in free if _labelled_unit(table, column)[0].quantity == quantity]
        if not found and len(table.columns) == 2 and len(taken) == 1 and not free[0].quantity:
            return free
        return [column for column in found if not SPECIMEN_SIZE.search(column.label.words)]
    text = fold(" ".join(str(wanted).split()))
    numbered = [column for column in table.columns if text == str(column.index + 1)]
    if numbered or isinstance(wanted, int):
        return numbered
    exact = [column for column in table.columns if text in (fold(column.label.name), column.label.words)]
    return exact or [column for column in table.columns if text and text in fold(column.label.name)]


def holds_curve(table: Table, options: Options) -> bool:
    return len(table) > 1 and all(_candidates(table, quantity, options) for quantity in (FORCE, TRAVEL))


def _is_results(table: Table, options: Options) -> bool:
    """Whether a table lists each specimen's peak and the like, not a curve."""
    return all(STATISTIC.search(column.label.words) for column in _candidates(table, FORCE, options))


def choose_table(tables: list[Table], options: Options, notes: list[str]) -> Table:
    curves = [table for table in tables if holds_curve(table, options)]
    if not curves:
        raise _no_curve(tables, options)
    overview = _listed(f"{number}: {table}" for number, table in enumerate(curves, 1))
    if options.table is not None:
        if options.table > len(curves):
            raise InputError(f"There is no table {options.table}. The tables of force and travel are {overview}.")
        return curves[options.table - 1]
    likely = [table for table in curves if not _is_results(table, options)] or curves
    best = max(likely, key=len)
    longest = max(tables, key=len)
    if _is_results(best, options) and len(longest) > len(best):
        raise _no_curve([longest], options)
    for table in likely:
        is_alike = table.heading.names == best.heading.names and len(table) >= 10
        if table is not best and (is_alike or len(table) == len(best) or len(table) > max(2, len(best) / 3)):
            raise InputError(
                f"There are several tables of force and travel ({overview}). Choose one with {option('table', 1)}."
            )
    if len(curves) > 1:
        notes.append(
            f"There are several tables of force and travel ({overview}), and the main one was read. "
            f"For another, use {option('table', 2 if best is curves[0] else 1)}."
        )
    return best


def _no_curve(tables: list[Table], options: Options) -> InputError:
    table = max(tables, key=len, default=None)
    if table is None or len(table) < 2:
        return InputError(
            "There is no table of numbers. A curve needs a force column, a travel column and at least two rows. "
            "If a workbook's cells are formulas, open it and save it once, so that it holds their values."
        )
    missing = [quantity for quantity in (FORCE, TRAVEL) if not _candidates(table, quantity, options)]
    columns = f"The numbers in {table} are in {_listed(table.columns)}."
    for quantity in missing:
        if (wanted := options.column(quantity)) is not None:
            return InputError(f"No column of numbers matches {quoted(wanted)}, given for the {quantity}. {columns}")
    examples = {TRAVEL: table.columns[0].index + 1, FORCE: table.columns[-1].index + 1}
    advice = " and ".join(option(quantity, examples[quantity]) for quantity in missing)
    if not any(column.unit.quantity for column in table.columns):
        advice += f", and give the units with {option('force_unit', 'N')} and {option('travel_unit', 'mm')}"
    return InputError(
        f"No column has the name or the unit of {' or of '.join(missing)}. {columns} "
        f"Choose by name or number, for example {advice}."
    )


def _preference(table: Table, column: Column, quantity: str) -> tuple[int, ...]:
    """Lower is likelier. Two measured forces always tie: only the user knows which is meant."""
    label = column.label
    filled = sum(count for shape, count in table.shapes.items() if shape.numbers >> column.index & 1)
    doubts = (
        filled < min(3, len(table)) or (filled < len(table) / 10 and filled < 10),
        bool(SET_POINT.search(label.words)),
        bool(STATISTIC.search(label.words)),
        not column.unit.quantity and not label.is_plain,
        label.quantity != quantity,
    )
    if quantity == FORCE:
        return (*doubts, column.unit.text.lower() in MASSES)
    return (*doubts, not column.unit.quantity, bool(ABSOLUTE.search(label.words)), label.rank, not label.is_plain)


def choose_column(table: Table, quantity: str, options: Options, notes: list[str]) -> Column:
    candidates = _candidates(table, quantity, options)
    best = candidates
    is_few = len(candidates) <= _MOST_COMPARED
    if len(candidates) > 1 and is_few and options.column(quantity) is None:
        live = [column for column in candidates if _varies(table, column)] or candidates
        preferences = [_preference(table, column, quantity) for column in live]
        lowest = min(preferences)
        best = [column for column, preference in zip(live, preferences, strict=True) if preference == lowest]
        if quantity == TRAVEL and best[0].label.is_plain and len({column.label.core for column in best}) == len(best):
            best = best[:1]  # Stroke beside Displacement: rigs put their own travel first
    if not is_few or not all(_agree(table, best[0], other, quantity, options) for other in best[1:]):
        raise InputError(
            f"There are {len(best)} {quantity} columns that differ: {_listed(best)}. "
            f"Choose one by name or number, for example {option(quantity, best[0].index + 1)}."
        )
    column, origin = _with_unit(table, best[0], quantity, options)
    note = f"{quantity.capitalize()}: {column}, in {column.unit.text}{origin}."
    if column.unit.text.lower() in MASSES:
        note += " A mass is read as its weight."
    if others := [other for other in candidates if other is not best[0]]:
        note += f" Not used: {_listed(others)}. To change, use {option(quantity, others[0].index + 1)}."
    notes.append(note)
    return column


def check_alignment(table: Table, force: Column, travel: Column, options: Options) -> None:
    """Refuse a choice that rests on a heading which does not seem to stand over its own columns."""
    if force.index == travel.index:
        raise InputError(f"Force and travel cannot both be {force}.")
    if options.force is not None or options.travel is not None:
        return
    advice = f"Correct the heading, or choose with {option('force', 2)} and {option('travel', 1)} and give the units."
    if (force.label.quantity, travel.label.quantity) == (TRAVEL, FORCE) and not force.label.unit.text:
        raise InputError(f"The names and the units disagree: {travel} is in {travel.unit.text}. {advice}")
    # Statistics programs number the rows and give that column no heading, not even an empty one.
    names, grid = table.heading.names, table.grid
    if names and grid.sheet is None and table.usual.numbers >> len(names) == 1 and table.heading.column(0).quantity:
        counter = [grid.cells(row)[0] for row in table.blocks[0][:5]]
        if counter == [str(number + 1) for number in range(len(counter))]:
            raise InputError(f"The rows have one cell more than the heading, and the first may be a counter. {advice}")


def _varies(table: Table, column: Column) -> bool:
    grid, index = table.grid, column.index
    cells = (grid.split(grid.lines[row])[index] for row in table.rows() if grid.shapes[row].numbers >> index & 1)
    first = next(cells)
    return any(cell != first for cell in cells)


def _agree(table: Table, one: Column, other: Column, quantity: str, options: Options) -> bool:
    """Whether two columns hold one signal, perhaps in two units or with opposite signs."""
    rows = rows_with(table, (one, other))
    if not rows or len(rows) != len(rows_with(table, (other,))):
        return False
    a, b = (read_column(table, rows, column, options.decimal, []) for column in (one, other))
    if quantity == TRAVEL:
        a, b = a - a[0], b - b[0]
    rounding = 1e-6 if one.unit.factor == other.unit.factor and quantity == FORCE else 2e-3
    return bool(min(np.abs(a - b).max(), np.abs(a + b).max()) <= rounding * np.abs(a).max())


def _labelled_unit(table: Table, column: Column) -> tuple[Unit, int]:
    """The unit that stands over a column in a row labelled as units, some way above the names."""
    if not column.unit.quantity:
        for row in table.lines_on_units:
            units = [find_unit(cell) for cell in table.grid.cells(row)]
            if sum(bool(unit.quantity) for unit in units) > 1 and column.index < len(units):
                return (Unit(), 0) if contradicts(column.label, units[column.index]) else (units[column.index], row)
    return Unit(), 0


def _stated_unit(table: Table, column: Column, quantity: str) -> tuple[Unit, int]:
    """The unit that a line such as `Units: lbf` gives, if the lines above the table give only one."""
    unit, row = _labelled_unit(table, column)
    if unit.quantity == quantity:
        return unit, row
    stated = {}
    for row in table.lines_on_units:
        line = table.grid.lines[row]
        for word in re.findall(r"[^\s,;:=\"()\[\]]+", re.sub(r"\bin (?=\w)", "", line)):
            if (unit := find_unit(word)).quantity == quantity and not re.search(r"\d", line):
                stated[unit.factor] = unit, row
    return stated.popitem()[1] if len(stated) == 1 else (Unit(), 0)


def _with_unit(table: Table, column: Column, quantity: str, options: Options) -> tuple[Column, str]:
    """The column with its unit determined, and where the unit came from if not from the table."""
    if (given := options.unit(quantity)) is not None:
        unit = find_unit(given)
        differs = column.unit.quantity and column.unit[1:] != unit[1:]
        if differs and table.heading.column(column.index).unit != column.unit:
            raise InputError(f"The rows give {column} in {column.unit.text}, so it cannot be read in {unit.text}.")
        return replace(column, unit=unit), " as you asked" + (f" (the file says {column.unit.text})" if differs else "")
    if column.unit.quantity == quantity:
        return column, ""
    if not column.unit.text:
        unit, row = _stated_unit(table, column, quantity)
        if unit.quantity:
            return replace(column, unit=unit), f" as line {row + 1} says"
    cause = (
        f"is in {quoted(column.unit.text)}, which is not a known unit of {quantity}"
        if column.unit.text
        else "has no unit"
    )
    advice = option(f"{quantity}_unit", USUAL_UNITS[quantity][0])
    if quantity == FORCE and options.travel_unit is None and all(c.unit.quantity != TRAVEL for c in table.columns):
        advice += f", and the travel's with {option('travel_unit', 'mm')}"
    raise InputError(f"The {quantity}, {column}, {cause}. Give its unit with {advice}.")
