"""Where in a grid the tables of numbers begin and end."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, reduce
from operator import or_

import numpy as np

from clutchlab.lab.reading.grid import SPACES, Grid, Shape, columns_in
from clutchlab.lab.reading.heading_rows import Column, Heading
from clutchlab.lab.reading.headings import REACH, find_heading
from clutchlab.lab.reading.markers import is_date, is_marker
from clutchlab.lab.reading.numerals import split_number
from clutchlab.lab.reading.unit_lines import speaks_of_units, with_listed_units
from clutchlab.lab.reading.vocabulary import FORCE, TIME, TRAVEL, UNIT_WORD, Unit, find_unit

_NO_HEADING = Heading((), [], [])
_FEW = 10
_REMARK = re.compile(r"^#|, [a-z]+ [a-z]+")


@dataclass(eq=False)
class Table:
    """Blocks of consecutive rows of numbers under one heading."""

    grid: Grid
    heading: Heading
    blocks: list[range]
    headings_again: list[int] = field(default_factory=list)

    def rows(self) -> Iterator[int]:
        return (row for block in self.blocks for row in block)

    def __len__(self) -> int:
        return sum(map(len, self.blocks))

    def __str__(self) -> str:
        sheet = f"sheet {self.grid.sheet!r}, " if self.grid.sheet else ""
        return f"{sheet}lines {self.blocks[0].start + 1}–{self.blocks[-1].stop}"

    @cached_property
    def shapes(self) -> Counter[Shape]:
        return Counter(map(self.grid.shapes.__getitem__, self.rows()))

    @cached_property
    def usual(self) -> Shape:
        return self.shapes.most_common(1)[0][0]

    @cached_property
    def first_usual(self) -> int:
        return next(row for row in self.rows() if self.grid.shapes[row] == self.usual)

    @cached_property
    def columns(self) -> list[Column]:
        """The columns that hold numbers, each with its unit from the heading, the rows or a line of units."""
        numbers = reduce(or_, (shape.numbers for shape in self.shapes))
        cells = self.grid.cells(self.first_usual)
        columns = []
        for index in columns_in(numbers):
            column = self.heading.column(index)
            number = split_number("".join(cells[index : index + 1]))
            unit = number[1] if number and number[1].quantity else self.unit_beside(cells, index)
            columns.append(Column(index, column.label, unit) if unit.quantity and not column.unit.quantity else column)
        return with_listed_units(self.grid, self.lines_on_units, columns, self.usual.numbers)

    def unit_beside(self, cells: list[str], index: int) -> Unit:
        """The unit in the cell after a number, unless that column is headed as something else."""
        words = self.heading.column(index + 1).label.words
        return find_unit("".join(cells[index + 1 : index + 2])) if not words or UNIT_WORD.search(words) else Unit()

    @cached_property
    def lines_on_units(self) -> list[int]:
        """The rows above the table that speak of units, nearest first."""
        start = self.blocks[0].start
        rows = range(max(0, start - REACH), min(self.first_usual, start + REACH))
        return [row for row in reversed(rows) if row not in self.heading.rows and speaks_of_units(self.grid.lines[row])]


def find_tables(grid: Grid) -> list[Table]:
    tables: list[Table] = []
    stop = 0
    for block in _blocks(grid.shapes):
        gap, stop = range(stop, block.start), block.stop
        above = [row for row in gap if _has_words(grid, row)]
        numbers = reduce(or_, (grid.shapes[row].numbers for row in block[:20]))
        heading = find_heading(grid, above, block, numbers) if above and not grid.names else None
        if not tables:
            tables.append(Table(grid, heading or _NO_HEADING._replace(names=list(grid.names)), [block]))
        elif owner := _only_described_channels(tables, heading, block):
            del tables[tables.index(owner, -_FEW) + 1 :]
            owner.blocks = [block]
        elif heading and _starts_a_table(heading, tables[-1], gap, numbers):
            tables.append(Table(grid, heading, [block]))
        else:
            tables[-1].blocks.append(block)
    return _join_continued(tables)


def _has_words(grid: Grid, row: int) -> bool:
    """Whether a row holds text other than that of a failed reading."""
    if not (words := grid.shapes[row].words):
        return False
    cells = grid.cells(row)
    return not all(is_marker(cells[index]) or is_date(cells[index]) for index in columns_in(words))


def _blocks(shapes: list[Shape]) -> Iterator[range]:
    """The runs of rows that hold two numbers or more."""
    is_data = [shape.numbers.bit_count() > 1 for shape in shapes]
    for row, shape in enumerate(shapes):
        if shape.names_a_curve:  # a heading may hold numbers too, such as the serial numbers of gauges
            is_data[row] = shape in shapes[max(0, row - 1) : row] + shapes[row + 1 : row + 2]
            above = shapes[row - 1].numbers | shapes[row - 1].words if row else 0
            is_data[row] |= above == shape.numbers  # a second table begins beside the readings of the first
    edges = np.flatnonzero(np.diff(is_data, prepend=False, append=False)).tolist()
    return map(range, edges[::2], edges[1::2])


def _only_described_channels(tables: list[Table], heading: Heading | None, block: range) -> Table | None:
    """The table whose few numbers so far were settings, such as sampling rates, if its readings begin here."""
    grid = tables[-1].grid
    numbers = grid.shapes[block.start].numbers
    indices = columns_in(numbers)
    if len(block) < 4 or block.start - tables[-1].blocks[0].start > REACH:
        return None
    owner = next((table for table in reversed(tables[-_FEW:]) if table.heading.names_a_curve(indices)), tables[-1])
    if heading and (
        any(heading.column(index).unit.quantity in (FORCE, TRAVEL) for index in indices)
        or (block.start - 1 in heading.rows and (heading.names_a_curve(indices) or not owner.heading.units))
    ):
        return None
    start = owner.blocks[0].start
    between = range(max(block.start - REACH, owner.heading.rows[-1] + 1 if owner.heading.rows else start), block.start)
    if start not in between or grid.shapes[start].numbers & ~numbers:
        return None
    counted = sum(grid.shapes[row].numbers.bit_count() > 1 for row in between)
    described = [row for row in between if not grid.shapes[row].numbers and _has_words(grid, row)]
    in_columns = [row for row in described if grid.shapes[row].words & numbers == numbers and grid.separator != SPACES]
    if counted < min(3, len(block)) and sum(row >= owner.blocks[-1].stop for row in described) > 2:
        return owner if grid.shapes[start].numbers == numbers else None
    return owner if len(in_columns) >= max(2, counted) and counted < len(block) else None


def _starts_a_table(heading: Heading, current: Table, gap: range, numbers: int) -> bool:
    """Whether words between two blocks head a new table, or are only a remark or a failed reading."""
    grid = current.grid
    columns = [heading.column(index) for index in columns_in(numbers)]
    if sum(bool(column.quantity) for column in columns) > 1 or any(column.unit.quantity for column in columns):
        return True
    names = {column.label.name for column in columns if re.search(r"[^\W\d]", column.label.name)}
    if len(names) < 2 or _REMARK.search(grid.lines[heading.rows[0]]):
        return False
    after_space = any(map(grid.is_empty, gap))
    other_columns = numbers != grid.shapes[current.blocks[-1][-1]].numbers
    return other_columns or (after_space and grid.separator != SPACES)


def _join_continued(tables: list[Table]) -> list[Table]:
    """Join tables that repeat a heading in the middle of one test, as a rig does each time it empties its buffer."""
    joined: list[Table] = []
    latest: dict[tuple[str, ...], Table] = {}
    for table in tables:
        key = (*table.heading.names, *table.heading.units)
        if key in latest and _continues(latest[key], table):
            latest[key].blocks += table.blocks
            latest[key].headings_again += table.heading.rows
        else:
            joined.append(table)
            latest[key] = table
    return joined


def _continues(earlier: Table, later: Table) -> bool:
    """Whether the clock runs on; or, with no clock, whether the travel goes on from where it stopped."""
    numbers = later.grid.shapes[later.blocks[0][0]].numbers
    by_quantity = {later.heading.column(index).quantity: index for index in reversed(columns_in(numbers))}
    last_block = earlier.blocks[-1]
    rows = (earlier.blocks[0][0], last_block[-2:][0], last_block[-1], later.blocks[0][0], later.blocks[0][:2][-1])
    for quantity in (TIME, TRAVEL) if FORCE in by_quantity else ():
        try:
            cells = [later.grid.cells(row)[by_quantity[quantity]] for row in rows]
            start, before, end, resumed, after = (float(cell.replace(",", ".")) for cell in cells)
        except (LookupError, ValueError):
            continue
        if quantity == TIME:
            return resumed >= end and resumed > start
        jump = abs(resumed - end)
        return jump <= 3 * max(abs(end - before), abs(after - resumed)) and jump < abs(resumed - start)
    return False
