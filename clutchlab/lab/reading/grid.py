"""Lines of text as rows of cells: which separator, and which cells are numbers."""

import csv
import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import NamedTuple

from clutchlab.errors import InputError
from clutchlab.lab.reading.numerals import split_number
from clutchlab.lab.reading.vocabulary import FORCE, TRAVEL, find_unit, read_label

MAX_LINES = 5_000_000
MAX_LINE_LENGTH = 100_000
SPACES = " "
_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ", ": "commas", ",": "commas", SPACES: "spaces"}
_ANY_DIGIT = str.maketrans("023456789", "1" * 9)
_TOKEN = re.compile(r'"[^"]*"|\d+[-./]\d+[-./]\d+ \d+:\S+(?: [AP]M)?|\S+')
_CELL_OVER_LINES = re.compile(r'"(?<![^,;\t\n]")(?:[^"\n]{0,200}\n){1,5}[^"\n]{0,200}"(?![^,;\t\n])')
_MONITOR_CLOCK = re.compile(r"^\d\d:\d\d:\d\d[.:]\d+ -> ?", re.MULTILINE)
_NAMED_VALUE = re.compile(
    r"(?<![^\s,;|])([^\W\d][^:=,;|\t]{0,40}?) ?[:=]\s*([+-]?\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?)(?![\d:])"
    r"( ?[^\W\d]{1,4}(?=\s*(?:[,;|]|$)|\s+[^\s:=(\[]))?"
)


class Shape(NamedTuple):
    """Which cells of a row hold numbers and which hold other text, one bit a column."""

    numbers: int
    words: int
    width: int
    names_a_curve: bool = False


def columns_in(bits: int) -> list[int]:
    return [column for column in range(bits.bit_length()) if bits >> column & 1]


def tokens(line: str) -> list[str]:
    """The cells of a line that only spaces divide. A unit stays with the number before it."""
    cells: list[str] = []
    for token in _TOKEN.findall(line):
        if cells and token.isalpha() and cells[-1][-1:].isdigit() and find_unit(token).quantity:
            cells[-1] += " " + token
        else:
            cells.append(token.strip('"'))
    return cells


@dataclass
class Grid:
    lines: list[str]
    separator: str
    quoting: bool = True
    form: str = ""
    sheet: str | None = None
    names: tuple[str, ...] = ()  # where the lines name their values and no row does

    def split(self, line: str) -> list[str]:
        """A line's cells, with any spaces round them."""
        if self.separator == SPACES:
            return tokens(line)
        if self.quoting and line.count('"') > 1:  # a lone quote is an inch or a ditto mark
            return next(csv.reader([line], delimiter=self.separator[0], skipinitialspace=True))
        return line.split(self.separator)

    def cells(self, row: int) -> list[str]:
        return [cell.strip() for cell in self.split(self.lines[row])]

    def shown(self, row: int, index: int) -> str:
        """A cell for a message. A workbook's numbers are held with an exponent in place of a decimal mark."""
        cell = "".join(self.cells(row)[index : index + 1])
        return re.sub(r"^-?\d+e-?\d+", lambda number: f"{float(number[0]):.12g}", cell) if self.sheet else cell

    def is_empty(self, row: int) -> bool:
        return not (self.shapes[row].numbers or self.shapes[row].words)

    def shape_of(self, line: str) -> Shape:
        cells = self.split(line)
        numbers = words = 0
        for column, cell in enumerate(cells):
            if _is_number(cell):
                numbers |= 1 << column
            elif cell.strip():
                words |= 1 << column
        named = words.bit_count() > 1 and numbers.bit_count() > 1
        named = named and {FORCE, TRAVEL} <= {read_label(cells[column]).quantity for column in columns_in(words)}
        return Shape(numbers, words, len(cells), named)

    @cached_property
    def shapes(self) -> list[Shape]:
        # Lines that differ only in their digits have one shape, so a long file needs few of them worked out.
        shape_of = lru_cache(maxsize=50_000)(self.shape_of)
        return [shape_of(line.translate(_ANY_DIGIT)) for line in self.lines]

    def transposed(self) -> "Grid | None":
        """The grid turned, if force and travel run along two rows as they often do in a notebook."""
        rows = [row for row, shape in enumerate(self.shapes) if shape.words and shape.numbers.bit_count() > 2]
        if not 2 <= len(rows) <= 20:
            return None
        lines = ["\t".join(column) for column in zip_longest(*map(self.cells, rows), fillvalue="")]
        form = (
            f"{self.form}; the table is transposed in rows {rows[0] + 1}–{rows[-1] + 1}, so its columns count as lines"
        )
        return Grid(lines, "\t", quoting=False, form=form, sheet=self.sheet)


@lru_cache(maxsize=4096)
def _is_number(cell: str) -> bool:
    return split_number(cell.strip()) is not None


def grid_of_text(text: str) -> Grid:
    lines = _lines(text)
    filled = list(filter(None, lines))
    sample = [line[:2000] for line in filled[:30] + filled[30 :: len(filled) // 300 | 1]]
    separator = _find_separator(sample)
    is_doubtful = separator in (None, SPACES) or _count_rows(sample, separator or ",")[0] < len(sample) / 4
    if is_doubtful and (grid := _grid_of_named_values(lines, sample)):
        return grid
    if separator == "\t" and _tabs_only_align(sample):
        lines = [re.sub(r"\t\s*", "\t", line.strip()) for line in lines]
    separator = separator or max("\t;,", key=lambda mark: sum(mark in line for line in sample))
    return Grid(lines, separator, form=f"columns separated by {_SEPARATORS[separator]}")


def _lines(text: str) -> list[str]:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").replace("\0", "\ufffd")
    if text.count("\n") > MAX_LINES:
        raise InputError(f"The file is over the limit of {MAX_LINES // 10**6} million lines. Export fewer rows.")
    if " -> " in text:
        text = _MONITOR_CLOCK.sub("", text)
    text, joined = _CELL_OVER_LINES.subn(_on_one_line, text)
    lines = text.split("\n")
    if joined:  # empty lines make up the count, so that messages give the editor's line numbers
        lines = [part for line in lines for part in (line.replace("\r", " "), *[""] * line.count("\r"))]
    if max(map(len, lines)) > MAX_LINE_LENGTH:
        raise InputError(f"A line is over the limit of {MAX_LINE_LENGTH} characters, so this is not a table.")
    # Excel wraps each whole line in quotes when it saves a CSV file that it could not split.
    filled = [line for line in lines[-50:] if line]
    if filled and all(re.fullmatch(r'"(?:[^"]|"")*"', line) for line in filled[-len(filled) // 2 :]):
        lines = [line[1:-1].replace('""', '"') if line[:1] == line[-1:] == '"' else line for line in lines]
    return lines


def _on_one_line(cell: re.Match[str]) -> str:
    # Stray quotes, such as ditto marks, must not swallow the readings between them.
    return cell[0] if re.search(r"\d[,;\t] ?[+-]?\d.*\n", cell[0]) else cell[0].replace("\n", "\r")


def _count_rows(sample: list[str], separator: str) -> tuple[int, float]:
    """How many lines a separator makes rows of numbers of, and the same weighted by how cleanly."""
    grid = Grid(sample, separator)
    rows = [(shape.numbers.bit_count(), shape.words.bit_count()) for shape in grid.shapes]
    shares = [numbers / (numbers + words) for numbers, words in rows if numbers > 1]
    return len(shares), sum(shares)


def _find_separator(sample: list[str]) -> str | None:
    counts = {separator: _count_rows(sample, separator) for separator in _SEPARATORS}
    most = max(rows for rows, _ in counts.values())
    if not most:
        return None
    # Commas and spaces also occur inside numbers, so they come last.
    for separator in "\t;|":
        if counts[separator][0] > most / 2:
            return separator
    if counts[", "][0] == most and any(re.search(r"\d,\d+, |, -?\d+,\d", line) for line in sample):
        return ", "
    return max((",", SPACES), key=lambda separator: counts[separator][1])


def _tabs_only_align(sample: list[str]) -> bool:
    """Whether heading and rows have equally many cells, but typed with more or fewer tabs between them."""
    shapes = [shape for shape in Grid(sample, "\t").shapes if (shape.numbers | shape.words).bit_count() > 1]
    first = next((row for row, shape in enumerate(shapes) if shape.numbers.bit_count() > 1), 0)
    filled = {shape.numbers | shape.words for shape in shapes[first - 1 :]}
    return first > 0 and len(filled) > 1 and len({cells.bit_count() for cells in filled}) == 1


def _grid_of_named_values(lines: list[str], sample: list[str]) -> Grid | None:
    """A logger's `Force: 12.3 N, Travel: 0.5 mm` lines as a table, or None if the file is not of that kind."""
    found = Counter(tuple(name for name, _, _ in _NAMED_VALUE.findall(line)) for line in sample)
    names, count = max(
        ((names, n) for names, n in found.items() if len(names) > 1), key=lambda x: x[1], default=((), 0)
    )
    if count < max(2, _count_rows(sample, SPACES)[0] / 2):
        return None
    rows = []
    for line in lines:
        values = {name: number + unit for name, number, unit in _NAMED_VALUE.findall(line)}
        is_row = any(name in values for name in names)
        rows.append("\t".join(values.get(name, "") for name in names) if is_row else line.replace("\t", " "))
    return Grid(rows, "\t", quoting=False, form="named values on each line", names=names)
