"""The account of every line that is not part of the curve."""

import re
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from clutchlab.errors import InputError, quoted
from clutchlab.lab.measurement import LeftOut
from clutchlab.lab.reading.heading_rows import Column
from clutchlab.lab.reading.markers import is_date, is_marker, turned_into_a_date
from clutchlab.lab.reading.rows import bits_of, is_cut_short, is_shifted
from clutchlab.lab.reading.tables import Table
from clutchlab.lab.reading.vocabulary import FORCE, SCALE, TRAVEL

MARKER = "the overflow or error marker"


def marker_reason(table: Table, row: int, column: Column, quantity: str) -> str:
    return f"{MARKER} {quoted(table.grid.shown(row, column.index))} in place of the {quantity}"


def account_for_the_rest(
    table: Table, rows: NDArray[np.intp], force: Column, travel: Column, markers: dict[int, str], refuse_dates: bool
) -> tuple[LeftOut, ...]:
    """Every line of the grid that is neither in the curve, nor its heading, nor empty. `markers` has known reasons."""
    grid, heading, bits = table.grid, table.heading, bits_of((force, travel))
    unused = np.ones(len(grid.lines), dtype=bool)
    unused[rows] = False
    unused[list(heading.rows)] = False
    again = set(table.headings_again)

    def failed(row: int) -> str | None:
        """Why a row that is laid out like a reading is none, if it holds a marker or a date."""
        shape = grid.shapes[row]
        for quantity, column in ((FORCE, force), (TRAVEL, travel)):
            cell = grid.shown(row, column.index) if shape.words >> column.index & 1 else ""
            if is_marker(cell) and (row > rows[0] or shape.numbers):
                return marker_reason(table, row, column, quantity)
            if is_date(cell) and _is_spoilt_reading(table, row, bits, rows[0] < row < rows[-1]):
                if refuse_dates:
                    raise InputError(f"Line {row + 1}, {column}: {turned_into_a_date(cell)}")
                return f"the spreadsheet has turned the {quantity} into a date or a time"
        return None

    top, end = heading.rows[-1] if heading.rows else table.blocks[0].start, table.blocks[-1].stop
    while not heading.rows and top > 0 and failed(top - 1):
        top -= 1
    while end < len(grid.lines) and (grid.shapes[end].numbers & bits or failed(end)):
        end += 1

    def reason(row: int) -> str:
        shape = grid.shapes[row]
        if row < top or row >= end:
            return "above the table" if row < top else "below the table"
        if row in again:
            return "a repeated heading"
        if known := markers.get(row) or failed(row):
            return known
        if row < rows[0] and (scale := re.search(rf"(?<![\w.])(?=[x×]){SCALE}", grid.lines[row])):
            return f"the factor {quoted(scale[0])}, which is not applied; multiply the values by it if they need it"
        missing = [name for name, column in ((FORCE, force), (TRAVEL, travel)) if not shape.numbers >> column.index & 1]
        if missing:
            return f"no number for the {' or the '.join(missing)}"
        if is_shifted(table, shape):
            return "not the same number of cells as the other rows"
        if is_cut_short(table, row, bits):
            return "the file stops in the middle of this row"
        return "a summary or a description, not a reading"

    # Lines are told together if they have one reason and no used line stands between them.
    used_above = np.cumsum(~unused)
    rest = (row for row in np.flatnonzero(unused).tolist() if not grid.is_empty(row))
    runs = [(why, list(run)) for (_, why), run in groupby(rest, lambda row: (used_above[row], reason(row)))]
    return tuple(LeftOut(run[0] + 1, run[-1] + 1, why) for why, run in runs)


def _is_spoilt_reading(table: Table, row: int, bits: int, is_inside: bool) -> bool:
    """Whether a row with a date was a reading, and not the date of the test with a word or in every column."""
    shape, cells = table.grid.shapes[row], table.grid.cells(row)
    words = [cell for index, cell in enumerate(cells) if (shape.words & (bits | ~table.usual.words)) >> index & 1]
    is_filled = (shape.numbers | shape.words) & bits == bits
    return is_filled and all(map(is_date, words)) and bool(is_inside or shape.numbers or len(set(words)) > 1)
