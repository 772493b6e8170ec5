"""Which table is the curve, and what to say if none is."""

from itertools import islice

from clutchlab.errors import InputError, quoted
from clutchlab.lab.reading.columns import candidates, listed
from clutchlab.lab.reading.grid import Grid
from clutchlab.lab.reading.heading_rows import Column
from clutchlab.lab.reading.markers import is_date, turned_into_a_date
from clutchlab.lab.reading.options import Options, option
from clutchlab.lab.reading.tables import Table
from clutchlab.lab.reading.vocabulary import FORCE, STATISTIC, TRAVEL, read_label


def holds_curve(table: Table, options: Options) -> bool:
    return len(table) > 1 and all(candidates(table, quantity, options) for quantity in (FORCE, TRAVEL))


def _is_results(table: Table, options: Options) -> bool:
    """Whether a table lists each specimen's peak and the like, not a curve."""
    return all(STATISTIC.search(column.label.words) for column in candidates(table, FORCE, options))


def choose_table(tables: list[Table], options: Options, notes: list[str]) -> Table:
    curves = [table for table in tables if holds_curve(table, options)]
    if not curves:
        raise _no_curve(tables, options)
    # A table keeps its number when the user goes on to choose a column.
    numbered = list(dict.fromkeys([*(table for table in tables if holds_curve(table, Options())), *curves]))
    overview = listed(f"{number}: {table}" for number, table in enumerate(numbered, 1))
    if options.table is not None:
        if options.table > len(numbered):
            raise InputError(f"There is no table {options.table}. The tables of force and travel are {overview}.")
        if (chosen := numbered[options.table - 1]) not in curves:
            raise _no_curve([chosen], options)
        return chosen
    likely = [table for table in curves if not _is_results(table, options)] or curves
    best = max(likely, key=len)
    longest = max(tables, key=len)
    if _is_results(best, options) and len(longest) > len(best):
        raise _no_curve([longest], options)
    for table in likely:
        is_alike = table.heading.names == best.heading.names and len(table) >= 10
        if table is not best and (is_alike or len(table) == len(best) or len(table) > max(2, len(best) / 3)):
            example = option("table", numbered.index(likely[0]) + 1)
            raise InputError(f"There are several tables of force and travel ({overview}). Choose one with {example}.")
    if len(numbered) > 1:
        notes.append(
            f"There are several tables of force and travel ({overview}), and the main one was read. "
            f"For another, use {option('table', 2 if best is numbered[0] else 1)}."
        )
    return best


def refuse_dates_for_names(grids: list[Grid]) -> None:
    """Dates under the name of force or travel may have left too few numbers to find the table by."""
    for grid in grids:
        named: list[int] = []
        for row in range(min(len(grid.lines), 200)):
            cells = grid.cells(row)
            for index in named if grid.shapes[row].numbers else ():
                if index < len(cells) and is_date(cells[index]):
                    raise InputError(f"Line {row + 1}: {turned_into_a_date(cells[index])}")
            found = [index for index, cell in enumerate(cells) if read_label(cell).quantity in (FORCE, TRAVEL)]
            named = found if len(found) > 1 else named


def _with_first_values(table: Table, column: Column) -> str:
    grid = table.grid
    rows = islice((row for row in table.rows() if grid.shapes[row].numbers >> column.index & 1), 3)
    return f"{column} ({' | '.join(grid.shown(row, column.index) for row in rows)} …)"


def _no_curve(tables: list[Table], options: Options) -> InputError:
    """Only the user knows which column is which, so the advice names options and never guesses their values."""
    table = max(tables, key=len, default=None)
    if table is None or len(table) < 2:
        return InputError(
            "There is no table of numbers. A curve needs a force column, a travel column and at least two rows. "
            "If a workbook's cells are formulas, open it and save it once, so that it holds their values."
        )
    missing = [quantity for quantity in (FORCE, TRAVEL) if not candidates(table, quantity, options)]
    described = [*(_with_first_values(table, column) for column in table.columns[:12]), *table.columns[12:]]
    columns = f"The numbers in {table} are in {listed(described)}."
    for quantity in missing:
        if (wanted := options.column(quantity)) is not None:
            return InputError(f"No column of numbers matches {quoted(wanted)}, given for the {quantity}. {columns}")
    cause = f"No column of numbers has the name or the unit of {' or of '.join(missing)}. {columns}"
    if not missing:
        cause, missing = f"The longest table may not be the curve. {columns}", [FORCE, TRAVEL]
    advice = " and ".join(option(quantity, "COLUMN") for quantity in missing)
    if all(column.quantity for column in table.columns):
        return InputError(
            f"{cause} Export the {' and the '.join(missing)} too, converted if the rig records another quantity. "
            f"Only if a heading is wrong, choose the column with {advice}."
        )
    if not any(column.unit.quantity for column in table.columns):
        advice += f", and give the units with {option('force_unit', 'UNIT')} and {option('travel_unit', 'UNIT')}"
    return InputError(f"{cause} Choose by name or number with {advice}.")
