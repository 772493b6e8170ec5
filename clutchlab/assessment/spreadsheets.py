"""Write gradebooks and answer keys, as CSV or xlsx."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from clutchlab.errors import InputError
from clutchlab.files import save


def printable(text: str) -> str:
    """Text without what xlsx forbids, UTF-8 cannot hold or a terminal would obey."""
    return "".join(letter if letter.isprintable() else " " if letter.isspace() else "?" for letter in text)


def _guarded(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula; an apostrophe keeps it text."""
    if isinstance(cell, float):
        return f"{cell:.6g}"
    # Where Excel splits at semicolons, what follows one starts a cell too.
    return re.sub(r'(^|;)(?=[ "]*[-=+@])', r"\1'", printable(cell)) if isinstance(cell, str) else cell


def csv_text(rows: Iterable[Sequence[Any]], line_end: str = "\r\n") -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator=line_end).writerows(map(_guarded, row) for row in rows)
    return text.getvalue()


def check_name(path: Path, class_list: Path | None) -> None:
    if class_list and class_list.exists() and path.exists() and path.samefile(class_list):
        raise InputError(f"The output would replace the class list {class_list}. Give -o another name.")
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(f"The output is a spreadsheet, so its name must end in .csv or .xlsx: {path} does not.")


def write_sheet(path: Path, rows: Iterable[Sequence[Any]]) -> Path:
    if path.suffix.lower() == ".csv":
        return save(path, csv_text(rows).encode("utf-8-sig"))  # Without the mark, Excel garbles accents.
    import openpyxl

    book, file = openpyxl.Workbook(), io.BytesIO()
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = book.active.cell(number, column, printable(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"
    book.save(file)
    return save(path, file.getvalue())
