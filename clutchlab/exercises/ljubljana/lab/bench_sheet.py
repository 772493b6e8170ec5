"""What to measure, the workbook to fill in at the bench, and how to read it back."""

import io
from dataclasses import dataclass, field, replace
from typing import Any

from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.exercises.ljubljana.lab.rig import STEPS, there_and_back
from clutchlab.files import read_table
from clutchlab.lab import Measurement
from clutchlab.lab.reading import read_curve
from clutchlab.lab.reading.grid import Grid
from clutchlab.lab.reading.markers import is_date, turned_into_a_date
from clutchlab.lab.reading.options import Options
from clutchlab.lab.reading.source import open_grids
from clutchlab.worksheet.parsing import to_number
from clutchlab.worksheet.units import with_unit

FORMAT = 1
ENTRIES = {row["name"]: row for row in read_table("samples/alfa_assumed_sizes.csv", ("unit",))}
_NAMES = {entry["how"].casefold(): name for name, entry in ENTRIES.items()}
_TEMPLATE_STEPS = {"plate": 25, "bearing": 56}
_MAX_ROWS = 2000
_HEADINGS = ("value", "unit", "uncertainty", "name")


@dataclass
class Readings:
    """What one source has given: the keyboard, a bench sheet, or a rig's file. `unread` names what was not."""

    sizes: dict[str, float] = field(default_factory=dict)
    uncertainties: dict[str, float] = field(default_factory=dict)
    curves: dict[str, Measurement] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)


def read_entry(name: str, typed: Any, *, may_be_zero: bool = False) -> float:
    """One size, or its uncertainty, in the unit of the bench sheet."""
    if name not in ENTRIES:
        raise unknown_name("entry of the bench sheet", name, ENTRIES)
    unit = ENTRIES[name]["unit"]
    value = to_number(typed, unit, name)
    if value < 0 or (value == 0 and not may_be_zero and unit != "%"):
        raise InputError(f"{name} must be more than 0, but is {with_unit(value, unit)}.")
    return value


def template() -> bytes:
    """An empty bench sheet as an xlsx workbook: one page for the sizes, and one for each curve."""
    from openpyxl import Workbook  # Slow to load, and a report does not need it.
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    pages: dict[str, list[list[Any]]] = {
        "sizes": [["What to measure", "Symbol", "Value", "Unit", "Uncertainty", "Name"]]
    }
    pages["sizes"] += [[e["how"], e["symbol"], None, e["unit"], e["uncertainty"], name] for name, e in ENTRIES.items()]
    pages["sizes"].append(["Version of this sheet; leave it as it is", None, FORMAT, None, None, "format"])
    for side, step in STEPS.items():
        pages[side] = [["Travel (mm)", "Force (N)"], *([x, None] for x in there_and_back(step, _TEMPLATE_STEPS[side]))]
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in pages.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
        for letter, width in zip("ABCDEF", (52, 8, 11, 6, 12, 24) if title == "sizes" else (13, 13), strict=False):
            page.column_dimensions[letter].width = width
            page[f"{letter}1"].font = Font(bold=True)
        for cell in page["A"]:
            cell.alignment = Alignment(wrap_text=True, horizontal="left")
        for cell in page["C"][1:-1] if title == "sizes" else page["B"][1:]:
            back = title in STEPS and cell.row > _TEMPLATE_STEPS[title] + 2
            cell.fill = PatternFill("solid", fgColor="E2F3E6" if back else "FFF7D6")
            cell.border = Border(bottom=Side("thin"))
        page.oddHeader.center.text = f"At the {title}: loading, then unloading" if title in STEPS else "Sizes"
        page.freeze_panes, page.sheet_properties.pageSetUpPr.fitToPage = "A2", True
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def read_bench_sheet(data: bytes, name: str, options: Options) -> Readings:
    """A filled-in template in any workbook format, or its page of sizes as CSV. What is left empty is passed over."""
    found = Readings()
    try:
        grids = open_grids(data, options)
        sizes = [_read_sizes(grid, found, options) for grid in grids]
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    for grid, has_sizes in zip(grids, sizes, strict=True):
        side = (grid.sheet or "").strip().casefold()
        if not any((shape.numbers | shape.words).bit_count() > 1 for shape in grid.shapes[1:]):
            continue
        if side in STEPS:
            found.curves[side] = read_curve([grid], options, f"{name}, page {side}")
        elif not has_sizes and any(shape.numbers for shape in grid.shapes):
            found.unread.append(
                f"The page {quoted(grid.sheet)} was not read. A curve's page is called plate or bearing."
            )
    if not (found.sizes or found.curves):
        raise InputError(f"{name}: no values were found. Fill in the template's Value column, and keep its headings.")
    return found


def _find_header(grid: Grid) -> tuple[Grid, int, list[str]] | None:
    """The headings settle the separator, since a table that is mostly words gives little else to go by."""
    for row, line in enumerate(grid.lines[:_MAX_ROWS]):
        for separator in "\t;," if "value" in line.casefold() else "":
            split = replace(grid, separator=separator)
            header = [cell.casefold() for cell in split.cells(row)]
            if "value" in header and not {"name", "what to measure"}.isdisjoint(header):
                return split, row, header
    return None


def _read_sizes(page: Grid, found: Readings, options: Options) -> bool:
    """Add the page's sizes to `found`, and say whether it is a page of sizes."""
    if not (start := _find_header(page)):
        if (page.sheet or "").strip().casefold() == "sizes" and any(line.strip("\t;, ") for line in page.lines):
            raise InputError("The page of sizes has lost its headings. It needs Name and Value.")
        return False
    grid, first, header = start
    for index, heading in enumerate(header):
        if heading not in _HEADINGS and any(shape.numbers >> index & 1 for shape in grid.shapes[first + 1 :]):
            found.unread.append(f"Column {index + 1} of the page of sizes was not read. Values belong under Value.")
    if any(line.strip("\t;, ") for line in grid.lines[_MAX_ROWS:]):
        raise InputError(f"A page of sizes has at most {_MAX_ROWS} rows.")
    for row in range(first + 1, min(len(grid.lines), _MAX_ROWS)):
        cells = grid.cells(row)
        entry = dict(zip(header, cells, strict=False))
        for heading, cell in zip(header, cells, strict=False):
            if heading in _HEADINGS and cell and cell != entry[heading] and not options.lenient:
                raise InputError(f"row {row + 1}: There is more than one column headed {heading.title()}. Keep one.")
        if not entry.get("value"):
            continue
        name = entry.get("name", "").casefold() or _NAMES.get(entry.get("what to measure", "").casefold())
        unit = entry.get("unit", "").rstrip(".")
        if name in ENTRIES and unit.casefold() == ENTRIES[name]["unit"]:
            unit = unit.casefold()
        try:
            if any(cells[len(header) :]):
                raise InputError("There are more cells than headings. Is a decimal comma splitting a number?")
            if not name:
                raise InputError("There is a value, but nothing under Name. Keep the template's rows as they are.")
            if name == "format":
                if to_number(entry["value"], "", name) != FORMAT:
                    raise InputError(f"This sheet has format {quoted(entry['value'])}; this clutchlab reads {FORMAT}.")
                continue
            if name in found.sizes:
                raise InputError(f"{name} is given twice.")
            for typed in filter(is_date, (entry["value"], entry.get("uncertainty", ""))):
                raise InputError(f"{name}: {turned_into_a_date(typed)}")
            found.sizes[name] = read_entry(name, _with(unit, entry["value"]))
            if margin := entry.get("uncertainty", "").lstrip("± "):
                if margin.endswith("%") and ENTRIES[name]["unit"] != "%":  # of the value, as data sheets give it
                    margin, unit = repr(to_number(margin, "%", name) / 100 * found.sizes[name]), ENTRIES[name]["unit"]
                found.uncertainties[name] = read_entry(name, _with(unit, margin), may_be_zero=True)
        except InputError as error:
            raise InputError(f"row {row + 1}: {error}") from None
    return True


def _with(unit: str, value: str) -> str:
    """A bare number is in its row's unit, which the student may have changed."""
    return f"{value} {unit}" if value[-1:].isdigit() else value
