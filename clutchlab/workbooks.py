"""The cells of an xlsx, xls or ods workbook, as they show. Each format's library is slow to load, so it waits."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from datetime import date, datetime, time, timedelta
from functools import lru_cache, partial
from typing import Any, Literal, NamedTuple

from clutchlab.errors import InputError, quoted

MAX_UNPACKED = 50_000_000
_MAX_ROWS, _MAX_CELLS = 5_000_000, 20_000_000
_ZIP = b"PK\x03\x04"
# Excel's container, and the bare records that older instruments still write.
_XLS = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")
_TOO_LARGE = f"Once unpacked, the workbook is over the limit of {MAX_UNPACKED // 10**6} MB. Save fewer rows or columns."


class Cell(NamedTuple):
    """`text` is on one line. A number's text keeps every digit and its leading zeros, and has a decimal point.

    Its `unit` is what the format shows behind it: a cell that shows 1 % has the `number` 1 and the `unit` "%".
    A time of day and a duration count as dates. An error such as #N/A is text.
    """

    text: str = ""
    kind: Literal["text", "number", "date"] = "text"
    number: float | None = None
    unit: str = ""


Rows = list[list[Cell]]
_EMPTY = Cell()
# A merge's column, its first row and the row after its last, all counted from 0.
_Merge = tuple[int, int, int]
_Sheets = Iterator[tuple[str, Rows, list[_Merge]]]


def is_workbook(data: bytes) -> bool:
    """Whether the bytes begin as a workbook's do. Any other zip archive passes too, and `read_workbook` refuses it."""
    return data.startswith((_ZIP, *_XLS))


def read_workbook(data: bytes, as_stored: bool = False) -> dict[str, Rows]:
    """Each sheet's rows, by its name. A row ends at its last filled cell, and a formula gives the value last saved.

    A cell that is merged over several rows stands in each of them, in its first column. With `as_stored`, the
    formats of an xlsx file's numbers are ignored.
    """
    try:
        reader: Callable[[bytes], _Sheets] = _xls
        if data.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED:
                    raise InputError(_TOO_LARGE)
                reader = _ods if "content.xml" in archive.namelist() else partial(_xlsx, as_stored=as_stored)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no values
            return _within_limits(reader(data))
    except (InputError, ImportError):
        raise
    except Exception as error:  # a damaged workbook raises whatever its zip, XML or cell parser meets first
        raise InputError(
            "The file is a damaged workbook, one with a password, or another kind of file. "
            "Save or export it as CSV or xlsx."
        ) from error


def _check_extent(rows: int, cells: int) -> None:
    if rows > _MAX_ROWS or cells > _MAX_CELLS:
        limit = f"{_MAX_ROWS // 10**6} million rows or {_MAX_CELLS // 10**6} million cells"
        raise InputError(f"The workbook is over the limit of {limit}. Save fewer rows or columns.")


def _within_limits(sheets: _Sheets) -> dict[str, Rows]:
    book: dict[str, Rows] = {}
    height = cells = characters = 0
    for name, rows, merges in sheets:
        height += len(rows)
        cells += sum(map(len, rows)) + sum((column + 1) * len(range(len(rows))[a:b]) for column, a, b in merges)
        _check_extent(height, cells)
        for column, first, stop in merges:
            for row in range(first + 1, min(stop, len(rows))):
                if column < len(rows[first]):
                    left = (rows[row] + [_EMPTY] * column)[:column]
                    rows[row] = [*left, rows[first][column], *rows[row][column + 1 :]]
        characters += sum(len(cell.text) for row in rows for cell in row)  # a repeated text is stored only once
        if characters > MAX_UNPACKED:
            raise InputError(_TOO_LARGE)
        if name in book:
            raise InputError(f"The workbook has two sheets called {quoted(name)}. Rename one.")
        book[name] = rows
    return book


@lru_cache(maxsize=256)
def _meaning(number_format: str) -> tuple[float, int, str]:
    """By what factor a format scales a number, to how many digits it pads it, and what it writes behind it."""
    positive = re.sub(r"\[[^\]]*\]|[_*].", "", number_format[:300]).split(";")[0]
    bare = re.sub(r'"[^"]*"|\\.', lambda literal: '"' * len(literal[0]), positive)
    if not (digits := re.search(r"(?:General|[0#?](?:.*[0#?])?)(,*)", bare, re.IGNORECASE)):
        return 1, 0, ""
    factor = 100 ** bare.count("%") / 1000 ** len(digits[1])
    width = len(digits[0]) if set(digits[0]) == {"0"} else 0
    return factor, width, "%" if "%" in positive else re.sub(r'["\\]', "", positive[digits.end() :]).strip()


def _number(value: float, factor: float, width: int, unit: str) -> Cell:
    number = float(value if factor == 1 else f"{value * factor:.15g}")
    digits = repr(number).removesuffix(".0").zfill(width)
    return (
        Cell(f"{digits} {unit}" if unit else digits, "number", number, unit) if math.isfinite(number) else Cell(digits)
    )


def _cell(value: object, number_format: str = "") -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, *_meaning(number_format))
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return Cell(f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}", "date")
    if isinstance(value, datetime) and value.year < 1970:  # a number in a date's format, not a time stamp
        value = value.date()
    if isinstance(value, date | time):
        return Cell(str(value).removesuffix(" 00:00:00"), "date")
    return _EMPTY if value is None else Cell(" ".join(str(value)[:2000].split()))


def _trimmed(cells: Iterable[Cell]) -> list[Cell]:
    row = list(cells)
    while row and not row[-1].text:
        row.pop()
    return row


def _xlsx(data: bytes, as_stored: bool) -> _Sheets:
    from openpyxl import load_workbook
    from openpyxl.utils import range_boundaries

    height = cells = 0
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets:
        sheet.reset_dimensions()  # exporters often state the wrong size
        rows = []
        for row in sheet.iter_rows():
            height, cells = height + 1, cells + len(row)
            _check_extent(height, cells)
            cells_shown = (_cell(c.value, "" if as_stored or c.value is None else c.number_format) for c in row)
            rows.append(_trimmed(cells_shown))
        with sheet._get_source() as xml:  # noqa: SLF001 (the fast mode does not list merged cells)
            areas = re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml.read())
        corners = (range_boundaries(area.decode()) for area in areas)
        yield sheet.title, rows, [(left - 1, top - 1, bottom) for left, top, _, bottom in corners]


def _xls(data: bytes) -> _Sheets:
    import xlrd
    import xlrd.compdoc

    if data.startswith(_XLS[0]):
        _check_chains(xlrd.compdoc.CompDoc(data, logfile=io.StringIO()))
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())

    def read(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2e6:
            is_time = cell.value < 367  # no one means a day in the calendar's first year
            return _cell(timedelta(cell.value) if is_time else xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return _cell(cell.value, (number_format and number_format.format_str) or "")
        if cell.ctype in (xlrd.XL_CELL_ERROR, xlrd.XL_CELL_DATE):
            return _cell(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        return _cell(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    for sheet in book.sheets():
        rows = [_trimmed(map(read, row)) for row in sheet.get_rows()]
        yield sheet.name, rows, [(left, top, bottom) for top, bottom, left, _ in sheet.merged_cells]


def _check_chains(container: Any) -> None:
    """In a small damaged file, a chain of sectors may run in a circle, which xlrd would follow for ever."""
    seen = set()
    for stream in container.dirlist:
        is_short_book = stream.name.lower() in ("workbook", "book") and stream.tot_size < container.min_size_std_stream
        sector = stream.first_SID if is_short_book else -1
        while sector >= 0:
            if sector in seen:
                raise ValueError("A sector is used twice.")
            seen.add(sector)
            sector = container.SSAT[sector]


def _ods(data: bytes) -> _Sheets:
    from odfdo import Document

    document = Document(io.BytesIO(data))
    is_scaled = any(part.get_elements("//*[@number:display-factor]") for part in (document.content, document.styles))
    cells = 0
    for table in document.body.get_elements("//office:spreadsheet/table:table"):
        # Empty cells and rows repeat up to the edge of the sheet, so they count only where something follows them.
        rows: Rows = []
        merges, top = [], 0
        for stored_row in table.get_elements("descendant::table:table-row"):
            row: list[Cell] = []
            left = 0
            for stored in stored_row.children:
                count = _count(stored, "columns-repeated")
                if (cell := _ods_cell(stored, is_scaled)).text:
                    _check_extent(top, cells + left + count)
                    row += [_EMPTY] * (left - len(row)) + [cell] * count
                    if (span := _count(stored, "rows-spanned")) > 1:
                        merges.append((left, top, top + span))
                left += count
            count = _count(stored_row, "rows-repeated")
            if row:
                cells += len(row) * count
                _check_extent(top + count, cells)
                rows += [[]] * (top - len(rows)) + [row] * count
            top += count
        yield table.get_attribute_string("table:name") or "", rows, merges


def _count(stored: Any, what: str) -> int:
    return max(1, int(stored.get_attribute_string(f"table:number-{what}") or 1))


def _ods_cell(stored: Any, is_scaled: bool) -> Cell:
    """The file holds the text that shows beside each value. If its formats scale numbers, only that text is safe."""
    if stored.tag != "table:table-cell":
        return _EMPTY
    shown = " ".join(part.inner_text for part in stored.children if part.tag == "text:p")
    kind = stored.get_attribute_string("office:value-type")
    if kind in ("date", "time", "boolean"):
        return _cell(stored.value)
    if kind not in ("float", "percentage", "currency") or is_scaled or re.match(r"#\w|Err:", shown):
        return _cell(shown or stored.get_attribute_string("office:string-value"))
    value = float(stored.get_attribute_string("office:value"))
    if kind == "percentage":
        return _number(value, 100, 0, "%")
    unit = re.search(r"\d\s*([^\d\s.,)-]\D*)$", shown[-40:])
    return _number(value, 1, len(shown) if re.fullmatch(r"0\d+", shown) else 0, unit[1].strip() if unit else "")
