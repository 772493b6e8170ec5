"""The numbers in a table: which rows count, and their values."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import InputError, quoted
from clutchlab.lab.measurement import LeftOut
from clutchlab.lab.reading.grid import SPACES, Shape
from clutchlab.lab.reading.headings import Column
from clutchlab.lab.reading.numerals import is_unclear, proven_marks, split_number, to_float
from clutchlab.lab.reading.tables import Table
from clutchlab.lab.reading.vocabulary import FORCE, STATISTIC, TRAVEL, read_label

# Setting every digit but zero to one keeps all that shows which mark is the decimal one.
_PATTERN = str.maketrans("23456789", "1" * 8)
_MARK_NAMES = {".": "point", ",": "comma"}


def _bits(columns: Iterable[Column]) -> int:
    return sum({1 << column.index for column in columns})


def rows_with(table: Table, columns: Sequence[Column]) -> list[int]:
    """The rows of the curve: those with a number in each column, less any summary above or below them."""
    grid, bits = table.grid, _bits(columns)
    fitting = {shape for shape in table.shapes if shape.numbers & bits == bits and not _is_shifted(table, shape)}
    rows = [row for row in table.rows() if grid.shapes[row] in fitting]
    _refuse_split_numbers(table, rows)
    start, stop = 0, len(rows) - (bool(rows) and _is_cut_short(table, rows[-1], bits))
    while start < stop and _is_summary(table, rows[start], bits):
        start += 1
    while start < stop and (_is_summary(table, rows[stop - 1], bits) or _is_footer(table, rows[stop - 1])):
        stop -= 1
    return rows[start:stop]


def _is_shifted(table: Table, shape: Shape) -> bool:
    """Between spaces an empty cell leaves no trace, so a row of another length cannot be lined up."""
    usual = table.usual
    is_remark = shape.width > usual.width and shape.numbers == usual.numbers
    return table.grid.separator == SPACES and shape.width != usual.width and not is_remark


def _is_cut_short(table: Table, row: int, bits: int) -> bool:
    """Whether the file stops in the middle of a row, at a number that may have lost digits."""
    grid = table.grid
    stops_early = grid.shapes[row].width == bits.bit_length() < table.usual.numbers.bit_length()
    return stops_early and row == len(grid.lines) - 1 and grid.sheet is None


def _is_summary(table: Table, row: int, bits: int) -> bool:
    """Whether a row begins with a word such as Maximum, where the others have none."""
    words = table.grid.shapes[row].words & ~table.usual.words & (bits & -bits) - 1
    return bool(words) and any(
        STATISTIC.search(read_label(cell).words) or cell.endswith((":", "="))
        for cell in table.grid.cells(row)[: words.bit_length()]
    )


def _is_footer(table: Table, row: int) -> bool:
    """Whether a row stands apart below the table and has another layout."""
    shape, usual = table.grid.shapes[row], table.usual
    if shape.width <= usual.width and not shape.words & usual.numbers:
        return False
    last = table.blocks[-1]
    return len(table.blocks) > 1 and len(last) < 10 and row in last and shape.numbers != usual.numbers


def _refuse_split_numbers(table: Table, rows: list[int]) -> None:
    """A comma inside a number, in a file that commas also divide, moves every later cell along."""
    grid = table.grid
    width = max(len(table.heading.names), len(table.heading.units)) or table.usual.width
    if grid.separator != "," or not any(shape.numbers >> width for shape in table.shapes):
        return
    for row in rows:
        if grid.shapes[row].numbers >> width and any(
            re.fullmatch(r"[+-]?\d+,(?:\d+|\d{3}\.\d+)", ",".join(pair)) for pair in pairwise(grid.cells(row))
        ):
            raise InputError(
                f"Line {row + 1} has more cells than the table has columns: {quoted(grid.lines[row])}. Commas seem to "
                "be used both between the numbers and inside them. Save the file with semicolons between the columns."
            )


def read_column(
    table: Table, rows: list[int], column: Column, decimal: str | None, notes: list[str]
) -> NDArray[np.float64]:
    """A column's values in N or mm, in rows that are known to hold a number there."""
    grid, index = table.grid, column.index
    split, lines = grid.split, grid.lines
    cells = [split(lines[row])[index] for row in rows]
    patterns = {pattern.strip() for pattern in {cell.translate(_PATTERN) for cell in cells}}
    marks = proven_marks(patterns)
    if decimal and marks - {decimal}:
        row, cell = next(pair for pair in zip(rows, cells, strict=True) if proven_marks([pair[1].strip()]) - {decimal})
        raise InputError(f"Line {row + 1}: {quoted(cell)} is not a number with a decimal {_MARK_NAMES[decimal]}.")
    numerals = [number[0] for number in map(split_number, patterns) if number]
    unclear = {mark for numeral in numerals if is_unclear(numeral) for mark in ".," if mark in numeral}
    if unclear and not marks and not decimal:
        marks = _marks_nearby(table, rows, unclear)
    mark = decimal or (min(marks) if len(marks) == 1 else None)
    if mark and unclear - {mark}:
        notes.append(f"In {column}, the {_MARK_NAMES[min(unclear - {mark})]} is read as separating thousands.")
    if len(marks) > 1:
        notes.append(f"Both decimal points and decimal commas occur in {column}.")

    if not _has_unit_column(table, column) and not unclear - {mark}:
        try:
            return np.array([float(cell.replace(",", ".")) for cell in cells]) * column.unit.factor
        except ValueError:
            pass  # grouped thousands, or units in the cells
    return np.array([_read_cell(table, row, cell, column, mark) for row, cell in zip(rows, cells, strict=True)])


def _has_unit_column(table: Table, column: Column) -> bool:
    if not table.usual.words >> column.index + 1 & 1:
        return False
    return not table.heading.column(column.index).unit.quantity and bool(column.unit.quantity)


def _read_cell(table: Table, row: int, cell: str, column: Column, mark: str | None) -> float:
    numeral, unit = split_number(cell.strip()) or ("nan", column.unit)
    if not unit.quantity and _has_unit_column(table, column):
        unit = table.unit_beside(table.grid.cells(row), column.index)
    if unit.quantity and unit.quantity != column.quantity:
        raise InputError(f"Line {row + 1}: {quoted(unit.text)} is not a unit of {column.quantity}, in {column}.")
    return to_float(numeral, mark, row + 1) * (unit if unit.quantity else column.unit).factor


def _marks_nearby(table: Table, rows: list[int], unclear: set[str]) -> set[str]:
    """The decimal marks that the table's other columns prove, for a column that proves none."""
    grid = table.grid
    patterns = {grid.lines[row].translate(_PATTERN) for row in rows}
    marks = proven_marks({cell.strip() for line in patterns for cell in grid.split(line)})
    if not marks and grid.separator == "," and unclear == {"."}:
        return {"."}  # no one who writes decimal commas also divides columns with them unquoted
    return marks


def account_for_the_rest(
    table: Table, rows: NDArray[np.intp], force: Column, travel: Column, overflows: set[int]
) -> tuple[LeftOut, ...]:
    """Every line of the grid that is neither in the curve, nor its heading, nor empty."""
    grid, heading = table.grid, table.heading
    unused = np.ones(len(grid.lines), dtype=bool)
    unused[rows] = False
    unused[list(heading.rows)] = False
    top = heading.rows[-1] if heading.rows else table.blocks[0].start
    end = table.blocks[-1].stop
    while end < len(grid.lines) and grid.shapes[end].numbers & _bits((force, travel)):
        end += 1
    again = set(table.headings_again)

    def reason(row: int) -> str:
        shape = grid.shapes[row]
        if row < top or row >= end:
            return "above the table" if row < top else "below the table"
        if row in again or row in overflows:
            return "a repeated heading" if row in again else "a value too large to be a reading"
        missing = [name for name, column in ((FORCE, force), (TRAVEL, travel)) if not shape.numbers >> column.index & 1]
        if missing:
            return f"no number for the {' or the '.join(missing)}"
        if _is_shifted(table, shape):
            return "not the same number of cells as the other rows"
        if _is_cut_short(table, row, _bits((force, travel))):
            return "the file stops in the middle of this row"
        return "a summary or a description, not a reading"

    # Lines are told together if they have one reason and no used line stands between them.
    used_above = np.cumsum(~unused)
    rest = (row for row in np.flatnonzero(unused).tolist() if not grid.is_empty(row))
    runs = [(why, list(run)) for (_, why), run in groupby(rest, lambda row: (used_above[row], reason(row)))]
    return tuple(LeftOut(run[0] + 1, run[-1] + 1, why) for why, run in runs)
