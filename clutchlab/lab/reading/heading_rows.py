"""A heading, and how further rows are joined to it: the titles of specimens, or the other half of each name."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from clutchlab.errors import quoted
from clutchlab.lab.reading.numerals import split_number
from clutchlab.lab.reading.vocabulary import FORCE, SET_POINT, TRAVEL, Label, Unit, find_unit, read_label

Line = tuple[int, list[str]]
"""A row's number and its cells."""


@dataclass(frozen=True)
class Column:
    index: int
    label: Label
    unit: Unit
    unit_row: int | None = None  # where a line apart from the heading gives the unit

    @property
    def quantity(self) -> str | None:
        """The unit decides; only without one does the name."""
        return self.unit.quantity or self.label.quantity

    def __str__(self) -> str:
        return f"column {self.index + 1}" + (f" {quoted(self.label.name)}" if self.label.name else "")


class Heading(NamedTuple):
    rows: tuple[int, ...]
    names: list[str]
    units: list[str]

    def column(self, index: int) -> Column:
        label = read_label(cell_at(self.names, index))
        below = find_unit(cell_at(self.units, index))
        return Column(index, label, below if below.quantity or (below.text and not label.unit.quantity) else label.unit)

    def names_a_curve(self, indices: list[int]) -> bool:
        return {FORCE, TRAVEL} <= {self.column(index).quantity for index in indices}


def cell_at(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def with_neighbours(heading: Heading, lines: list[Line], indices: list[int]) -> Heading:
    """The heading with the rows next to it that say more about these columns."""
    above = [line for line in reversed(lines) if line[0] < heading.rows[0]]
    below = [line for line in lines if line[0] > heading.rows[0] and line[0] not in heading.rows]
    for nearby in (above, below):
        for row, cells in nearby[:2]:
            if not heading.rows[0] - 2 <= row <= heading.rows[-1] + 2 or not _belongs(heading, row, cells, indices):
                break
            heading = _joined(heading, row, cells, indices[-1] + 1)
    # A unit that is merged over several columns stands in the first of them.
    units = list(heading.units)
    for left, right in pairwise(map(heading.column, indices)):
        is_alike = right.label.quantity and right.label.quantity == left.label.quantity and len(heading.rows) > 2
        if is_alike and not right.unit.text and cell_at(units, left.index) and right.index == left.index + 1:
            units[right.index : right.index + 1] = [units[left.index]]
    return heading._replace(units=units)


def _unit(cell: str) -> Unit:
    return unit if (unit := find_unit(cell)).quantity and not re.fullmatch("[sc]", cell) else read_label(cell).unit


def _quantity(cell: str) -> str | None:
    return _unit(cell).quantity or read_label(cell).quantity


def _clashes(cell: str, column: Column) -> bool:
    return bool(column.quantity) and _quantity(cell) not in (None, column.quantity)


def _belongs(heading: Heading, row: int, cells: list[str], indices: list[int]) -> bool:
    columns = [heading.column(index) for index in indices]
    filled = {column: cell for column in columns if (cell := cell_at(cells, column.index))}
    unheaded = [column for column in columns if not column.label.name and not column.unit.text]
    measured = [column for column in columns if column.quantity in (FORCE, TRAVEL)]
    is_clear = len(measured) == 2 and {column.unit.quantity for column in measured} == {FORCE, TRAVEL}
    if (is_clear and not unheaded) or any(map(split_number, filled.values())):
        return False
    names = [column.label.name for column in columns if column.label.name]
    if len(set(names)) < len(names) and len(filled) > 1:
        return True
    is_setting = row < heading.rows[0] and all(filled.get(c, c.label.name) != c.label.name for c in columns[:2])
    if any(column in filled for column in unheaded) and not is_setting:
        return True
    # Any other row must speak of the columns, and must not look like a title or like a setting and its value.
    telling = [cell for cell in filled.values() if _quantity(cell) or SET_POINT.search(read_label(cell).words)]
    if not telling or any(_clashes(cell, column) for column, cell in filled.items()):
        return False
    return len(telling) > 1 or filled.get(columns[0], columns[0].label.name) == columns[0].label.name


def _joined(heading: Heading, row: int, cells: list[str], width: int) -> Heading:
    names, units, added = ([cell_at(part, index) for index in range(width)] for part in (*heading[1:], cells))
    added = _at_their_first_columns(added, names)
    _repeat_under_titles(names, units, added)
    is_above = row < heading.rows[0]
    if not is_above:
        names = _spread(names, added)
    if is_above or len(set(filter(None, names))) < len(list(filter(None, names))):
        added = _spread(added, [name or unit for name, unit in zip(names, units, strict=True)])
    before = Heading((), list(names), list(units))
    for index, cell in enumerate(added):
        column = before.column(index)
        if cell and cell not in (names[index], units[index]) and not _clashes(cell, column):
            units[index] = (column.unit if column.unit.text else _unit(cell)).text
            if cell.strip("()[] ") != units[index]:
                names[index] = (f"{cell} {names[index]}" if is_above else f"{names[index]} {cell}").strip()
    while len(names) > len(heading.names) and not (names[-1] or units[-1]):
        del names[-1], units[-1]
    return Heading(tuple(sorted({*heading.rows, row})), names, units)


def _at_their_first_columns(titles: list[str], names: list[str]) -> list[str]:
    """Titles that stand over a later column of each specimen, moved to where the specimens begin."""
    starts = [index for index, title in enumerate(titles) if title]
    first = next((index for index, name in enumerate(names) if name), 0)
    if len(starts) > 1 and 0 < (offset := starts[0] - first) < (period := starts[1] - starts[0]):
        return titles[offset:] + [""] * offset if names[first + period] in ("", names[first]) else titles
    return titles


def _repeat_under_titles(names: list[str], units: list[str], titles: list[str]) -> None:
    """Some rigs head only the first specimen's columns, and mark where each further one begins with its title."""
    last = max((index for index, cells in enumerate(zip(names, units, strict=True)) if any(cells)), default=-1)
    starts = [index for index, title in enumerate(titles) if title]
    headed, further = [start for start in starts if start <= last], [start for start in starts if start > last]
    for start, stop in pairwise([*further, len(names)]) if headed else ():
        size = min(further[0] - headed[-1], stop - start)
        if size > 1 or not _unit(titles[start]).quantity:
            for cells in (names, units):
                cells[start : start + size] = cells[headed[-1] : headed[-1] + size]


def _spread(cells: list[str], beside: list[str]) -> list[str]:
    """A merged cell's text stands in its first column. Carry it over the others, which the row `beside` fills."""
    spread, carried = [], ""
    for cell, other in zip(cells, beside, strict=True):
        if cell:
            carried = cell if other else ""
        elif _quantity(carried) and read_label(other).quantity:
            carried = ""
        spread.append(cell or (carried if other else ""))
    return spread
