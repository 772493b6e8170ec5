"""Units that a line of its own gives, such as `UNIT = N,mm` or `Load units: lbf`."""

import re
from dataclasses import replace

from clutchlab.lab.reading.grid import Grid, columns_in
from clutchlab.lab.reading.heading_rows import Column, cell_at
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


def is_list_of_units(line: str, cells: list[str], indices: list[int]) -> bool:
    """Whether a line's label has pushed its units away from the columns that they belong to."""
    units = listed_units(line)
    if units and read_label(cells[0]).unit.quantity:
        return True
    return len(units) >= len(indices) and speaks_of_units(cell_at(cells, indices[0]))


def with_listed_units(grid: Grid, rows: list[int], columns: list[Column], usual: int) -> list[Column]:
    """The columns, with units from the first of these rows that has one for each `usual` column, or one over each."""
    for row in rows:
        listed = listed_units(grid.lines[row])
        if len(listed) == usual.bit_count():
            units = dict(zip(columns_in(usual), listed, strict=True))
        else:
            units = dict(enumerate(map(find_unit, grid.cells(row))))
            if sum(bool(u.quantity) for u in units.values()) < max(2, sum(bool(u.quantity) for u in listed)):
                continue
        pairs = [(column, units.get(column.index, Unit())) for column in columns]
        if not any(contradicts(column.label, unit) for column, unit in pairs):
            return [replace(c, unit=u, unit_row=row) if u.quantity and not c.unit.text else c for c, u in pairs]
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
