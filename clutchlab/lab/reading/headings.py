"""Which of the lines above a table name its columns and give their units."""

import re

from clutchlab.lab.reading.grid import SPACES, Grid, columns_in, tokens
from clutchlab.lab.reading.heading_rows import Heading, Line, cell_at, with_neighbours
from clutchlab.lab.reading.unit_lines import is_list_of_units
from clutchlab.lab.reading.vocabulary import FORCE, SCALE, SETTING, TRAVEL, contradicts, find_unit, read_label

# Data loggers put some dozens of lines about each channel between the names and the numbers.
REACH = 80
_KEY_AND_VALUE = re.compile(r"\s=\s[^(\[]*$|(?:\s=|[:=]\s)\s*[+-]?[\d.,]+ ?[^\s(\[]*$|[:=]\s*(?:-+|-?\d+[.,]\d+)$")
_ENDS_IN_A_VALUE = re.compile(r"(?<![^\s:=(±])[\d.,]+ ?([^\s\d)]+)\)?$")


def find_heading(grid: Grid, above: list[int], block: range, numbers: int) -> Heading | None:
    """The heading among the rows `above`, for a block of rows with these columns of numbers."""
    first, indices, usual = block.start, columns_in(numbers), columns_in(grid.shapes[block[:20][-1]].numbers)
    lines = [
        (row, cells)
        for row, cells in ((row, _heading_cells(grid, row, first)) for row in above[-REACH:])
        if any(re.search(r"[^\W\d]|%", cell_at(cells, index)) for index in indices)
        and not is_list_of_units(grid.lines[row], cells, usual)
    ]
    possible = [line for line in lines if not _KEY_AND_VALUE.search(cell_at(line[1], indices[0]))]
    likely = [line for line in possible if not _describes_channels(line[1], indices)]
    heading = _nearest(grid, likely, first, indices)
    if len(likely) < len(possible) and not (heading and heading.names_a_curve(indices)):
        heading = _nearest(grid, possible, first, indices)
    # Specimens may be titled by a setting, such as "t = 2 mm", but a title leaves the columns beside it empty.
    neighbours = [line for line in lines if line in likely or not all(cell_at(line[1], index) for index in indices)]
    if heading is None and likely:  # two rows may each name one column
        heading = with_neighbours(Heading((likely[-1][0],), likely[-1][1], []), neighbours, indices)
        return heading if heading.names_a_curve(indices) else None
    return heading and with_neighbours(heading, neighbours, indices)


def _describes_channels(cells: list[str], indices: list[int]) -> bool:
    """Whether a row reads like `Range 5 kN, Range 20 mm`, whose units need not be those of the columns."""

    def is_setting(cell: str) -> bool:
        label, value = read_label(cell), _ENDS_IN_A_VALUE.search(cell[-40:])
        is_bare_setting = not label.quantity and len(label.words.split()) == 1 and SETTING.search(label.words)
        return bool((value and find_unit(value[1]).quantity) or is_bare_setting)

    return sum(is_setting(cell_at(cells, index)) for index in indices) > 1


def _nearest(grid: Grid, rows: list[Line], first: int, indices: list[int]) -> Heading | None:
    """The nearest heading with units of force or travel; failing that, with other units, with names, or with words."""
    other: Heading | None = None
    named: Heading | None = None
    unknown = None
    for position in reversed(range(len(rows))):
        heading = _heading_at(rows, position, indices)
        if heading is None:
            continue
        # Names right above the numbers do not give way to those of an earlier table.
        nearer = named or (other if other and len({other.column(index).unit for index in indices}) > 1 else None)
        if nearer and nearer.rows[-1] == first - 1 and any(map(grid.is_empty, range(heading.rows[-1], nearer.rows[0]))):
            break
        columns = [heading.column(index) for index in indices]
        if named and any(contradicts(named.column(column.index).label, column.unit) for column in columns):
            continue
        if sum(bool(column.unit.quantity) for column in columns) > 1:
            if any({column.unit.quantity, column.label.quantity} & {FORCE, TRAVEL} for column in columns):
                return heading
            other = other or heading
        elif heading.names_a_curve(indices) and not other:
            named = named or heading
        unknown = unknown or heading
    return named or other or unknown


def _is_units(cells: list[str], indices: list[int]) -> bool:
    filled = [cell for index in indices if find_unit(cell := cell_at(cells, index)).text]
    known = sum(bool(find_unit(cell).quantity) for cell in filled)
    bracketed = sum(cell[0] in "([" and not find_unit(cell).quantity for cell in filled)
    names = sum(read_label(cell).quantity in (FORCE, TRAVEL) for cell in filled if not find_unit(cell).quantity)
    measures = {find_unit(cell).quantity for cell in filled}
    return not names and known > 0 and (known + bracketed > len(filled) / 2 or {FORCE, TRAVEL} <= measures)


def _heading_at(rows: list[Line], position: int, indices: list[int]) -> Heading | None:
    """The heading whose last row is `rows[position]`: a row of names, or of units with the names above."""

    def filled(cells: list[str]) -> int:
        return sum(bool(cell_at(cells, index)) for index in indices)

    def meaning(cells: list[str]) -> int:
        return len({read_label(cell_at(cells, index)).quantity for index in indices} & {FORCE, TRAVEL})

    row, cells = rows[position]
    earlier = [entry for entry in reversed(rows[max(0, position - 2) : position]) if filled(entry[1]) > 1]
    # Under clear names, one known unit is enough: the other may be one that the user has to translate.
    has_unit = any(find_unit(cell_at(cells, index)).quantity in (FORCE, TRAVEL) for index in indices)
    has_unit &= not any(read_label(cell).unit.quantity and read_label(cell).words for cell in cells)
    has_unit |= any(re.match(rf"[(\[]?{SCALE} ?[^\W\d]", cell) for cell in cells)
    if _is_units(cells, indices) or (has_unit and not meaning(cells) and earlier and meaning(earlier[0][1]) == 2):
        earlier = [entry for entry in earlier if not _is_units(entry[1], indices)]
        if not earlier:
            return Heading((row,), [], cells)
        (names_row, names), units = max(earlier, key=lambda entry: meaning(entry[1])), cells
        # Under a name that has its own unit, other words are the titles of specimens.
        under = [cell for name, cell in zip(names, cells, strict=False) if read_label(name).unit.quantity == FORCE]
        if any(find_unit(cell).text and not find_unit(cell).quantity for cell in under):
            titled = with_neighbours(Heading((names_row,), names, []), [(row, cells)], indices)
            if row in titled.rows:
                return titled
    elif filled(cells) < 2:
        return None
    elif earlier and _is_units(earlier[0][1], indices) and meaning(cells) and earlier[0][0] == row - 1:
        if any(contradicts(read_label(cell_at(cells, i)), find_unit(cell_at(earlier[0][1], i))) for i in indices):
            return Heading((row,), cells, [])  # a list of units, in an order of its own
        return Heading((row - 1, row), cells, earlier[0][1])
    else:
        names_row, names, units = row, cells, []
    return Heading(tuple(sorted({row, names_row})), names, units)


def _heading_cells(grid: Grid, row: int, first: int) -> list[str]:
    """A row's cells, lined up with those of the first row of numbers."""
    width = grid.shapes[first].width
    line = grid.lines[row]
    if grid.separator != SPACES:
        cells = grid.cells(row)
        if len(cells) > 1:
            return cells
    # Where spaces divide the columns they also divide the words of a name, so try each way of cutting the line.
    bare = re.sub(r" {3,}", "  ", line[:4000].lstrip("#%/! ").strip())
    glued: list[str] = []
    for token in tokens(bare):
        if glued and (token.startswith(("(", "[", "/")) or glued[-1].endswith("/") or find_unit(token).quantity):
            glued[-1] += " " + token
        else:
            glued.append(token)
    cuts = [re.split(pattern, bare) for pattern in (r"\s*\t\s*|\s{2,}", r"\s*[,;]\s*", r"(?<=[)\]])\s+")]
    if grid.separator != SPACES:
        cuts += [glued] if len(re.findall(r"[(\[]", bare)) > 1 else []  # or else it is a sentence
        cuts = [cut for cut in cuts if {FORCE, TRAVEL} <= {read_label(cell).quantity for cell in cut}]
    else:
        cuts += [glued, tokens(bare)]
    for cut in cuts:
        if len(cut) == width:
            return [cell.strip('"') for cell in cut]
    if grid.separator != SPACES:
        return [bare]
    return _by_position(line, grid.lines[first]) if "  " in bare and "  " in grid.lines[first] else []


def _by_position(line: str, numbers: str) -> list[str]:
    """The words of a fixed-width heading, each given to the column that it stands over."""
    centres = [sum(cell.span()) for cell in re.finditer(r"\S+", numbers)][:200]
    cells = [""] * len(centres)
    for phrase in re.finditer(r"\S+(?: \S+)*", line[:4000]):
        distances = [abs(centre - sum(phrase.span())) for centre in centres]
        nearest = distances.index(min(distances))
        cells[nearest] = f"{cells[nearest]} {phrase[0]}".strip()
    return cells
