"""Units that a line of its own gives, such as `UNIT = N,mm` or `Load units: lbf`."""

import re
from dataclasses import replace

from clutchlab.lab.reading.grid import Grid
from clutchlab.lab.reading.heading_rows import Column
from clutchlab.lab.reading.vocabulary import UNIT_WORD, Unit, contradicts, find_unit, read_label


def speaks_of_units(text: str) -> bool:
    return bool(UNIT_WORD.search(read_label(text).words))


def listed_units(line: str) -> list[Unit]:
    """The units that follow the word for them, in their order, if at least two are known.

    >>> [unit.text for unit in listed_units("# UNITS = s, kN, -, mm")]
    ['s', 'kN', '', 'mm']
    """
    if not speaks_of_units(line):
        return []
    words = re.findall(r'[^\s,;:=|"]+', line[:2000].replace(" / ", " "))
    first = next((place for place, word in enumerate(words) if speaks_of_units(word)), len(words))
    units = [find_unit(word) for word in words[first:] if not speaks_of_units(word)]
    return units if sum(bool(unit.quantity) for unit in units) > 1 else []


def with_listed_units(grid: Grid, rows: list[int], columns: list[Column]) -> list[Column]:
    """The columns, with units from the first of these rows that has one for each, or one over each."""
    for row in rows:
        units = listed_units(grid.lines[row])
        if len(units) != len(columns):
            cells = [find_unit(cell) for cell in grid.cells(row)]
            if sum(bool(unit.quantity) for unit in cells) < max(2, sum(bool(unit.quantity) for unit in units)):
                continue
            units = [cells[column.index] if column.index < len(cells) else Unit() for column in columns]
        pairs = list(zip(columns, units, strict=True))
        if not any(contradicts(column.label, unit) for column, unit in pairs):
            return [
                replace(c, unit=unit, unit_row=row) if unit.quantity and not c.unit.text else c for c, unit in pairs
            ]
    return columns


def with_stated_unit(grid: Grid, rows: list[int], column: Column, quantity: str) -> Column:
    """The column with the unit of this quantity that these rows give, if they give only one."""
    stated = {}
    for row in rows:
        line = grid.lines[row]
        for word in re.findall(r"[^\s,;:=\"()\[\]]+", re.sub(r"\bin (?=\w)", "", line)):
            if (unit := find_unit(word)).quantity == quantity and not re.search(r"\d", line):
                stated[unit.factor] = replace(column, unit=unit, unit_row=row)
    return stated.popitem()[1] if len(stated) == 1 else column
