"""From a path or an upload to lines of text: the size limit, encodings and workbooks."""

import codecs
import io
import itertools
import math
import os
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.lab.reading.grid import MAX_LINES, Grid, grid_of_text
from clutchlab.lab.reading.options import Options, option
from clutchlab.lab.reading.vocabulary import read_label

MAX_BYTES = 50_000_000
_MAX_CELLS = 20_000_000
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp932", "gb18030", "cp949", "latin-1")
_SAVE_AGAIN = "Save or export it as CSV or xlsx."


def _check_size(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise InputError(f"{what} is over the limit of {MAX_BYTES // 10**6} MB. Export fewer rows or columns.")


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
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data, options.sheet)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"This is an old Excel file (.xls), or a workbook with a password. {_SAVE_AGAIN}")
    if options.sheet is not None:
        raise InputError("A sheet was asked for, but this is a text file, which has none.")
    encoding = options.encoding or _find_encoding(data)
    try:
        text = data.decode(encoding).replace("\ufeff", "").rstrip("\0\x1a")
    except (LookupError, TypeError):
        raise InputError(f"There is no text encoding called {quoted(encoding)}. Try cp1250 or utf-8.") from None
    except ValueError:
        raise InputError(
            f"The file is not {encoding} text. Name its encoding with {option('encoding', 'cp1250')}."
        ) from None
    if len(re.findall(r"[\0-\x08\x0e-\x19]", text[:4096])) > 2 + len(text[:4096]) / 100 or text.startswith("%PDF"):
        raise InputError(f"The file is neither text nor an xlsx workbook. {_SAVE_AGAIN}")
    if not text.strip():
        raise InputError("The file is empty.")
    grid = grid_of_text(text)
    grid.form = f"{encoding} text, {grid.form}"
    if options.encoding is None and encoding in _CODE_PAGES:
        grid.form += " (the encoding is judged from the words)"
    return [grid]


def _find_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > len(data[:4096]) / 5 + 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    if _decodes(data, "utf-8"):
        return "utf-8"
    foreign = (line for line in io.BytesIO(data) if not line.isascii())
    sample = b"".join(itertools.islice(foreign, 200))[:20_000]
    ranked = sorted(_CODE_PAGES, key=lambda page: -_plausibility(sample.decode(page, "replace")))
    return next(page for page in ranked if _decodes(data, page))


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _plausibility(text: str) -> float:
    """How much a decoding looks like language: known column names count most, then words in one alphabet."""
    score = 0.0
    for word in set(re.findall(r"[^\x00-@\[-`{-\x7f]+", text)):
        if word.isascii():
            continue
        label = read_label(f"{word} ({word})")
        if label.unit.quantity or (label.quantity and len(word) > 1 and word.isalpha()):
            score += 10
        elif re.fullmatch(r"[°±²³µ][A-Za-z]?|[A-Za-z]+[²³]", word):
            score += 1
        elif re.fullmatch(r"[A-Za-zÀ-ž]+", word):
            score += 1 if re.search("[A-Za-z]", word) or len(word) == 1 else -1
        elif re.fullmatch(r"[Ѐ-Я]?[а-џ]+|[Ѐ-Я]+", word):
            score += 1
        else:
            score += 0.9 if re.fullmatch(r"[぀-鿿ｦ-ﾟ가-힣]{2,}", word) else -1
    return score


def _workbook(data: bytes, wanted: str | int | None) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(sum(part.file_size for part in archive.infolist()), "Once unpacked, the workbook")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no numbers
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return [_sheet_grid(sheet) for sheet in _choose_sheets(book.worksheets, wanted)]
    except InputError:
        raise
    except Exception as error:  # a damaged workbook raises whatever its zip, XML or cell parser meets first
        raise InputError(f"The file is a damaged workbook or another kind of archive. {_SAVE_AGAIN}") from error


def _choose_sheets(sheets: list[Any], wanted: str | int | None) -> list[Any]:
    if wanted is None:
        return sheets
    by_number = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    known = by_number | {sheet.title.casefold(): sheet for sheet in sheets}
    if str(wanted).casefold() not in known:
        raise unknown_name("sheet", wanted, (sheet.title for sheet in sheets))
    return [known[str(wanted).casefold()]]


def _sheet_grid(sheet: Any) -> Grid:
    sheet.reset_dimensions()  # exporters often state the wrong size
    lines: list[str] = []
    cells = characters = 0
    for row in sheet.iter_rows(values_only=True):
        cells += len(row)
        if cells > _MAX_CELLS or len(lines) >= MAX_LINES:
            raise InputError(f"Sheet {quoted(sheet.title)} is over the limit of {_MAX_CELLS // 10**6} million cells.")
        lines.append("\t".join("" if value is None else _cell(value) for value in row).rstrip("\t"))
        characters += len(lines[-1])  # a workbook stores a repeated text only once
        _check_size(characters, "Once unpacked, the workbook")
    # A CSV file that Excel opened with the wrong separator is all in one column, and is split like any text.
    in_columns = any("\t" in line for line in lines)
    grid = Grid(lines, "\t", quoting=False) if in_columns else grid_of_text("\n".join(lines))
    grid.sheet, grid.form = sheet.title, f"sheet {quoted(sheet.title)} of a workbook"
    return grid


def _cell(value: object) -> str:
    if isinstance(value, float) and math.isfinite(value):
        # Written with no decimal mark, a true number cannot be mixed up with the text "1.234" beside it.
        digits, _, exponent = repr(value).partition("e")
        whole, _, fraction = digits.partition(".")
        return f"{whole}{fraction}e{int(exponent or 0) - len(fraction)}"
    return " ".join(str(value)[:2000].split())
