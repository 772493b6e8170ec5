"""From a path or an upload to grids of cells."""

import os
from pathlib import Path

from clutchlab.decoding import CODE_PAGES, decode_text
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.lab.reading.grid import Grid, grid_of_text
from clutchlab.lab.reading.options import Options, option
from clutchlab.lab.reading.vocabulary import find_unit, read_label
from clutchlab.workbooks import Cell, Rows, is_workbook, read_workbook

MAX_BYTES = 50_000_000


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"The file is over the limit of {MAX_BYTES // 10**6} MB. Export fewer rows or columns.")


def load(source: object) -> bytes:
    if isinstance(source, bytes | bytearray | memoryview):
        _check_size(len(source))
        return bytes(source)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"A measurement is read from a path or from bytes, not from {type(source).__name__}.")
    if "\n" in str(source):
        raise InputError("This is a table, not a path. To read typed text, pass text.encode().")
    try:
        path = Path(source).expanduser()
        if path.is_dir():
            raise InputError("This is a folder. Name one file in it.")
        _check_size(path.stat().st_size)
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)  # a pipe has no size to ask for
    except InputError:
        raise
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(f"Cannot read {quoted(str(source), 200)}: {getattr(error, 'strerror', error)}.") from error
    _check_size(len(data))
    return data


def open_grids(data: bytes, options: Options) -> list[Grid]:
    """A grid for a text file, or one for each sheet of a workbook."""
    if is_workbook(data):
        book = read_workbook(data, options.as_stored)
        return [_sheet_grid(title, book[title]) for title in _choose_sheets(list(book), options.sheet)]
    if options.sheet is not None:
        raise InputError("A sheet was asked for, but this is a text file, which has none.")
    advice = f"Name its encoding with {option('encoding', 'NAME')}, such as cp1250."
    text, encoding = decode_text(data, options.encoding, _is_name_or_unit, advice)
    if not text.strip():
        raise InputError("The file is empty.")
    grid = grid_of_text(text)
    grid.form = f"{encoding} text, {grid.form}"
    if options.encoding is None and encoding in CODE_PAGES:
        grid.form += " (the encoding is judged from the words)"
    return [grid]


def _is_name_or_unit(word: str) -> bool:
    label = read_label(f"{word} ({word})")
    return bool(label.unit.quantity or (label.quantity and len(word) > 1 and word.isalpha()))


def _choose_sheets(titles: list[str], wanted: str | int | None) -> list[str]:
    if wanted is None:
        return titles
    known = {str(number): title for number, title in enumerate(titles, 1)}
    known |= {title.casefold(): title for title in titles}
    if str(wanted).casefold() not in known:
        raise unknown_name("sheet", wanted, titles)
    return [known[str(wanted).casefold()]]


def _sheet_grid(title: str, rows: Rows) -> Grid:
    lines = ["\t".join(map(_written, row)) for row in rows]
    # A CSV file that Excel opened with the wrong separator is all in one column, and is split like any text.
    in_columns = any("\t" in line for line in lines)
    grid = Grid(lines, "\t", quoting=False) if in_columns else grid_of_text("\n".join(lines))
    grid.sheet, grid.form = title, f"sheet {quoted(title)} of a workbook"
    return grid


def _written(cell: Cell) -> str:
    if cell.number is None:
        return cell.text
    # Written with no decimal mark, a true number cannot be mixed up with the text "1.234" beside it.
    digits, _, exponent = repr(cell.number).removesuffix(".0").partition("e")
    whole, _, fraction = digits.partition(".")
    power = int(exponent or 0) - len(fraction)
    numeral = f"{whole}{fraction}e{power}" if power else whole + fraction
    return f"{numeral} {cell.unit}" if find_unit(cell.unit).quantity else numeral
