"""The numbers in a table: which rows count, and their values."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import InputError, quoted
from clutchlab.lab.reading.grid import SPACES, Shape
from clutchlab.lab.reading.heading_rows import Column
from clutchlab.lab.reading.headings import REACH
from clutchlab.lab.reading.numerals import is_unclear, proven_marks, split_number, to_float
from clutchlab.lab.reading.tables import Table
from clutchlab.lab.reading.vocabulary import SETTING, STATISTIC, Unit, read_label

# Setting every digit but zero to one keeps all that shows which mark is the decimal one.
_PATTERN = str.maketrans("23456789", "1" * 8)
_MARK_NAMES = {".": "point", ",": "comma"}


def bits_of(columns: Iterable[Column]) -> int:
    return sum({1 << column.index for column in columns})


def rows_with(table: Table, columns: Sequence[Column]) -> list[int]:
    """The rows of the curve: those with a number in each column, less any summary above or below them."""
    grid, bits = table.grid, bits_of(columns)
    fitting = {shape for shape in table.shapes if shape.numbers & bits == bits and not is_shifted(table, shape)}
    rows = [row for row in table.rows() if grid.shapes[row] in fitting]
    _refuse_split_numbers(table, rows)
    stop = len(rows) - (bool(rows) and is_cut_short(table, rows[-1], bits))
    start = _count_settings(table, rows[:stop], columns) if stop else 0
    while start < stop and (_is_summary(table, rows[stop - 1], bits) or _is_footer(table, rows[stop - 1])):
        stop -= 1
    return rows[start:stop]


def _count_settings(table: Table, rows: list[int], columns: Sequence[Column]) -> int:
    """How many of the first rows hold a summary or the channels' settings, and not readings."""
    grid, bits, first = table.grid, bits_of(columns), table.blocks[0]

    def numbers(row: int) -> list[tuple[str, Unit]]:
        return [number for column in columns if (number := split_number(grid.cells(row)[column.index]))]

    def is_rating(row: int) -> bool:
        """Such as 5 kN, in a table whose readings are bare numbers."""
        is_bare = table.heading.units and not any(unit.text for _, unit in numbers(rows[-1]))
        return bool(is_bare) and any(unit.text and numeral.strip("0.,") for numeral, unit in numbers(row))

    count = 0
    for place, row in enumerate(rows[:REACH]):
        labels = _labels(table, row, bits)
        if _is_summary(table, row, bits) or is_rating(row) or any(SETTING.search(read_label(c).words) for c in labels):
            count = place + 1
        elif not labels:
            break
        elif count and row == first[-1] and len(table.blocks) > 1:  # the block of settings ends with unknown ones
            count = place + 1
    # A few rows set apart, which begin with one value for every channel, such as the sampling rate.
    if len(table.blocks) > 1 and len(first) < 4 <= len(table.blocks[-1]) and rows[0] == first.start:
        values = {cell for cell in grid.cells(first.start) if cell}
        if len(values) == 1 and re.fullmatch(r"[1-9]\d+", min(values)):
            count = max(count, bisect_left(rows, first.stop))
    return count


def is_shifted(table: Table, shape: Shape) -> bool:
    """Between spaces an empty cell leaves no trace, so a row of another length cannot be lined up."""
    usual = table.usual
    is_remark = shape.width > usual.width and shape.numbers == usual.numbers
    return table.grid.separator == SPACES and shape.width != usual.width and not is_remark


def is_cut_short(table: Table, row: int, bits: int) -> bool:
    """Whether the file stops in the middle of a row, at a number that may have lost digits."""
    grid = table.grid
    stops_early = grid.shapes[row].width == bits.bit_length() < table.usual.numbers.bit_length()
    is_shorter = grid.shapes[row].width < grid.shapes[row - 1].width  # or else the curves beside this one have ended
    return stops_early and is_shorter and row == len(grid.lines) - 1 and grid.sheet is None


def _labels(table: Table, row: int, bits: int) -> list[str]:
    """The words that a row begins with, where the others have none."""
    words = table.grid.shapes[row].words & ~table.usual.words & (bits & -bits) - 1
    return [cell for index, cell in enumerate(table.grid.cells(row)) if words >> index & 1]


def _is_summary(table: Table, row: int, bits: int) -> bool:
    """Whether a row begins with a word such as Maximum."""
    labels = _labels(table, row, bits)
    return any(STATISTIC.search(read_label(cell).words) or cell.endswith(":") or "=" in cell for cell in labels)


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
    has_points = any("." in grid.lines[row] for row in rows[:20])
    if has_points and len({shape.width for shape in table.shapes}) == 1 and table.usual.width > width + 1:
        return  # further columns with no heading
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
        advice = " Format the cell as a number, and check its value." if unit.text == "%" else ""
        raise InputError(
            f"Line {row + 1}: {quoted(unit.text)} is not a unit of {column.quantity}, in {column}.{advice}"
        )
    return to_float(numeral, mark, row + 1) * (unit if unit.quantity else column.unit).factor


def _marks_nearby(table: Table, rows: list[int], unclear: set[str]) -> set[str]:
    """The decimal marks that the table's other columns prove, for a column that proves none."""
    grid = table.grid
    patterns = {grid.lines[row].translate(_PATTERN) for row in rows}
    marks = proven_marks({cell.strip() for line in patterns for cell in grid.split(line)})
    if not marks and grid.separator == "," and unclear == {"."}:
        return {"."}  # no one who writes decimal commas also divides columns with them unquoted
    return marks
