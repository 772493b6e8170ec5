"""From a class list's file to its tables, whatever its name says: a workbook, or text with any delimiter."""

import codecs
import csv
import io
import re
from functools import partial
from pathlib import Path

from clutchlab.assessment.list_table import ListTable, Rows
from clutchlab.assessment.list_words import heading_kind, is_summary
from clutchlab.decoding import CODE_PAGES, decode_text
from clutchlab.errors import InputError
from clutchlab.files import read_user_bytes
from clutchlab.workbooks import is_workbook, read_workbook

MAX_BYTES = 2_000_000
_MORE_CODE_PAGES = (*CODE_PAGES, "cp1254", "cp852", "cp850", "mac_roman", "utf-8")


def _split(text: str, delimiter: str) -> Rows:
    reader = partial(csv.reader, delimiter=delimiter, skipinitialspace=f'{delimiter} "' in text)
    try:
        return list(reader(io.StringIO(text, newline=""), strict=True))
    except csv.Error:  # A stray quotation mark must not swallow the lines after its own.
        return [next(reader([line[: csv.field_size_limit()]])) for line in text.splitlines()]


def _splittings(text: str) -> list[Rows]:
    """The rows that each delimiter gives, the commonest delimiter first."""
    text = re.sub(r'\A"?sep=."?', "", text)
    # A comma in quotation marks or in a line's only number divides nothing.
    bare = re.sub(r'(?m)"[^"\n]*"|^(\d,\d+[eE]\+?\d+|\d{4,},00?|\d{1,3}(,\d{3}){2,})\s*$', "", text)
    delimiters = sorted((mark for mark in "\t;,|" if mark in bare), key=bare.count, reverse=True)
    return [_split(text, delimiter) for delimiter in delimiters or "\t"]


def _readings(data: bytes) -> tuple[dict[str, list[Rows]], bool]:
    """The ways to read each sheet, and whether its characters are certain. A text file is one sheet with no name."""
    if is_workbook(data):
        sheets = {name: [[cell.text for cell in row] for row in rows] for name, rows in read_workbook(data).items()}
        # A CSV file that Excel opened with the wrong delimiter is all in one column.
        return {
            name: [rows, *(_splittings("\n".join(map("".join, rows))) if max(map(len, rows)) == 1 else ())]
            for name, rows in sheets.items()
            if any(rows)
        }, True
    if data.startswith(codecs.BOM_UTF8):  # A broken character matters only in an id.
        data = data.decode("utf-8", "replace").encode("utf-8")
    text, encoding = decode_text(data, is_expected=lambda word: bool(heading_kind(word)) or is_summary(word))
    is_guess = encoding in CODE_PAGES
    texts = [text, *(data.decode(page, "replace") for page in _MORE_CODE_PAGES if is_guess)]
    return {"": [rows for each in texts for rows in _splittings(each)]}, not is_guess


def read_tables(path: Path, column: str | None) -> list[ListTable]:
    """Of the ways to read a sheet, take the first that reveals the most headings."""
    data = read_user_bytes(path, "class list", MAX_BYTES)
    try:
        sheets, is_utf = _readings(data)
    except InputError as error:
        raise InputError(f"Cannot read the class list {path}. {error}") from None
    tables = []
    for name, readings in sheets.items():
        read = (ListTable(rows, str(path), column, name if len(sheets) > 1 else "", is_utf) for rows in readings)
        tables.append(max(read, key=lambda table: table.score[:2]))
    return tables
