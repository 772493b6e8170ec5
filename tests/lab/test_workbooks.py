"""Workbooks are read as they show. The synthetic files in workbooks/ are one workbook, saved by LibreOffice."""

import io
import zipfile
from pathlib import Path

import pytest

from clutchlab.errors import InputError
from clutchlab.lab import read_measurement
from clutchlab.workbooks import Cell, is_workbook, read_workbook

FOLDER = Path(__file__).with_name("workbooks")
FORMATS = ["xlsx", "xls", "ods"]


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_kind_of_cell_reads_as_it_shows(suffix):
    data = (FOLDER / f"synthetic.{suffix}").read_bytes()
    assert is_workbook(data)
    title, *rows = read_workbook(data)["Kinds"]
    assert title == [Cell("Synthetic cells of every kind")]
    assert {row[0].text: row[2] for row in rows} == {
        "text": Cell("00123"),
        "number": Cell("1.234", "number", 1.234),
        "rounded": Cell("2.345", "number", 2.345),
        "padded": Cell("00123", "number", 123),
        "per cent": Cell("1.5 %", "number", 1.5, "%"),
        "literal": Cell("1.5 %", "number", 1.5, "%"),
        "unit": Cell("2.5 kN", "number", 2.5, "kN"),
        "date": Cell("2026-05-01", "date"),
        "time": Cell("01:30:00", "date"),
        "duration": Cell("26:30:00", "date"),
        "error": Cell("#N/A"),
        "formula": Cell("6", "number", 6),
        "lines": Cell("Force (N)"),
        "long": Cell("23190011", "number", 23190011),
        "merged": Cell("cm"),
        "under the merged": Cell("cm"),
    }


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_curve_is_read_from_every_format(suffix):
    curve = read_measurement(FOLDER / f"synthetic.{suffix}")
    assert (curve.travel.tolist(), curve.force.tolist()) == ([0, 0, 1, 2, 3], [0, 0, 900, 2300, 2000])
    assert "lines 3–7: sheet 'Curve'" in repr(curve)


def ods(*rows):
    """The synthetic workbook with other rows, each given as (times it repeats, times its cell repeats, text)."""
    xml = "".join(
        f'<table:table-row table:number-rows-repeated="{down}"><table:table-cell '
        f'table:number-columns-repeated="{across}"><text:p>{text}</text:p></table:table-cell></table:table-row>'
        for down, across, text in rows
    )
    file = io.BytesIO()
    with zipfile.ZipFile(FOLDER / "synthetic.ods") as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            part = old.read(name)
            if name == "content.xml":
                part = part[: part.index(b"<table:table-row")] + xml.encode() + part[part.rindex(b"</table:table>") :]
            new.writestr(name, part)
    return file.getvalue()


def test_repeated_rows_are_expanded_unless_they_are_the_empty_rest_of_the_sheet():
    rows = read_workbook(ods((2, 2, "a"), (1, 16384, ""), (1, 1, "b"), (1_048_000, 16384, "")))["Kinds"]
    assert [[cell.text for cell in row] for row in rows] == [["a", "a"], ["a", "a"], [], ["b"]]


@pytest.mark.parametrize("row", [(10**6, 16384, "1"), (10**12, 1, "1"), (1, 10**12, "1"), (10**5, 1, "long " * 300)])
def test_repeats_cannot_get_round_the_size_limits(row):
    with pytest.raises(InputError, match="over the limit"):
        read_workbook(ods(row))


def test_an_xls_file_whose_sectors_run_in_a_circle_is_refused():
    data = bytearray((FOLDER / "synthetic.xls").read_bytes())
    chain = 512 * (1 + int.from_bytes(data[60:64], "little"))
    data[chain + 4 : chain + 8] = bytes(4)
    with pytest.raises(InputError, match="damaged"):
        read_workbook(bytes(data))


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_workbook_cut_short_is_refused(suffix):
    with pytest.raises(InputError, match="damaged"):
        read_workbook((FOLDER / f"synthetic.{suffix}").read_bytes()[:3000])
