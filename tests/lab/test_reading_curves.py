"""Synthetic files with several curves, rival columns, markers and dates: nothing is dropped or misread silently."""

import io
import itertools
import random
import re
from datetime import datetime, time

import numpy as np
import openpyxl
import pytest

from clutchlab.errors import InputError
from clutchlab.lab import read_measurement
from clutchlab.lab.reading import read_curve
from clutchlab.lab.reading.options import Options

TRAVEL = [0, 0.5, 1, 1.5, 2, 2.5, 3]
FORCE = [0, 900, 1600, 2100, 2300, 2200, 2000]
SPECIMENS = [
    (TRAVEL, FORCE),
    ([0, 0.4, 0.8, 1.2, 1.6], [0, 1000, 1900, 2760, 2500]),
    ([0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2.25], [0, 500, 1100, 1700, 2200, 2800, 3100, 3450, 3300]),
]
SHARED = [(TRAVEL, FORCE), (TRAVEL[:5], SPECIMENS[1][1]), (TRAVEL, SPECIMENS[2][1][:7])]


def text(heading, *columns, separator=";"):
    rows = itertools.zip_longest(*columns, fillvalue="")
    return "\n".join([heading, *(";".join(map(str, row)) for row in rows)]).replace(";", separator).encode()


def workbook(data, merged=(), **cells):
    """A text table as a workbook. `cells` gives some cells a value and a number format."""
    book = openpyxl.Workbook()
    for line in data.decode().split("\n"):
        book.active.append([float(c) if re.fullmatch(r"[\d.]+", c) else c or None for c in line.split(";")])
    for area in merged:
        book.active.merge_cells(area)
    for place, (value, number_format) in cells.items():
        book.active[place], book.active[place].number_format = value, number_format
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def points(curve):
    return np.round(curve.travel, 9).tolist(), np.round(curve.force, 9).tolist()


def columns_of(order, specimens=SPECIMENS):
    """In `order`, s is a specimen's travel, F its force, e an extensometer, t the time and _ an empty column."""
    kinds = [{"s": s, "F": f, "e": [x / 4 for x in s], "t": range(len(s)), "_": []} for s, f in specimens]
    return [kind[letter] for kind in kinds for letter in order]


ONE_TRAVEL = [TRAVEL, *(force for _, force in SHARED)]
SIDE_BY_SIDE = {
    "names repeat": (";".join(["Travel (mm);Force (N)"] * 3), "sF"),
    "force first, spaced": (";".join(["Load;Stroke;"] * 3) + "\n" + ";".join(["N;mm;"] * 3), "Fs_"),
    "numbered names": ("s1 [mm];F1 [N];s2 [mm];F2 [N];s3 [mm];F3 [N]", "sF"),
    "other names each": ("Travel (mm);Force (N);Deflection (mm);Load (N);Position (mm);Kraft (N)", "sF"),
    "titles above": ("New;;Worn;;Hot;\nWeg;Kraft;Weg;Kraft;Weg;Kraft\nmm;N;mm;N;mm;N", "sF"),
    "titles that are settings": ("t = 2 mm;;t = 3 mm;;t = 4 mm;\n" + ";".join(["s (mm);F (N)"] * 3), "sF"),
    "one heading, titles below": ("Force;Distance;Time\nN;mm;s\nA;;;;B;;;;C\n", "Fst_"),
    "one heading, titles above": ("A;;B;;C\nTravel (mm);Force (N)", "sF"),
    "one heading, titles off centre": ("Force;Distance\nN;mm\n;A;;B;;C", "Fs"),
    "an extensometer each": (";".join(["Extensometer (mm);Force (N);Crosshead (mm)"] * 3), "eFs"),
    "one travel": ("Travel (mm);Force A (N);Force B (N);Force C (N)", None),
    "one travel, units only": ("Travel;New;Worn;Hot\nmm;N;N;N", None),
    "one travel, force merged above": (";Force (N);;\nTravel (mm);New;Worn;Hot", None),
    "one travel, titles below": ("Travel (mm);Force (N);;\n;New;Worn;Hot", None),
    "one travel in both rows": ("Travel (mm);Force (N);;\nTravel (mm);New;Worn;Hot", None),
    "one travel, units with the titles": ("Travel;Force;;\n(mm);New (N);Worn (N);Hot (N)", None),
    "one travel, three rows": ("Travel;Force;;\n;New;Worn;Hot\nmm;N;;", None),
}


@pytest.mark.parametrize("layout", SIDE_BY_SIDE)
@pytest.mark.parametrize("form", [";", ",", "\t", "ragged", "xlsx"])
def test_curves_side_by_side_are_named_and_each_can_be_chosen(layout, form):
    heading, order = SIDE_BY_SIDE[layout]
    data = text(heading, *(columns_of(order) if order else ONE_TRAVEL), separator=form if len(form) == 1 else ";")
    data = {"xlsx": workbook, "ragged": lambda data: re.sub(rb"(?m);+$", b"", data)}.get(form, bytes)(data)
    with pytest.raises(InputError, match=r"3 curves.*--force") as refusal:
        read_measurement(data)
    named = re.findall(r"column (\d+)[^;]* against column (\d+)", str(refusal.value))
    for (force, travel), truth in zip(named, SPECIMENS if order else SHARED, strict=True):
        assert points(read_measurement(data, force=force)) == truth
        assert points(read_measurement(data, force=force, travel=travel)) == truth
        assert not order or points(read_measurement(data, travel=travel)) == truth


def test_a_curve_is_chosen_by_its_title_under_merged_cells():
    data = workbook(text(SIDE_BY_SIDE["titles above"][0], *columns_of("sF")), merged=["A1:B1", "C1:D1", "E1:F1"])
    curve = read_measurement(data, force="worn")
    assert points(curve) == SPECIMENS[1]
    assert "Not used: column 2 'New Kraft'; column 6 'Hot Kraft'" in repr(curve)
    data = text(SIDE_BY_SIDE["one heading, titles off centre"][0], *columns_of("Fs"))
    assert points(read_measurement(data, force="Force B")) == SPECIMENS[1]
    data = workbook(text("Travel (mm);Force (N);;\n;New;Worn;Hot", *ONE_TRAVEL), merged=["A1:A2", "B1:D1"])
    assert points(read_measurement(data, force="hot")) == SHARED[2]


@pytest.mark.parametrize("order", ["sF", "Fs"])
def test_all_the_travels_may_stand_together(order):
    names = {"s": "Travel (mm)", "F": "Force (N)"}
    heading = f"{names[order[0]]};;;{names[order[1]]};;\nA;B;C;A;B;C"
    data = text(heading, *columns_of(order[0]), *columns_of(order[1]))
    assert [points(read_measurement(data, force=3 * order.index("F") + n + 1)) for n in range(3)] == SPECIMENS


def test_a_table_that_begins_lower_down_does_not_take_the_place_of_the_first():
    travel, force = SPECIMENS[1]
    curve = read_measurement(text("s (mm);F (N)", TRAVEL, FORCE, [], ["", "s (mm)", *travel], ["", "F (N)", *force]))
    assert points(curve) == (TRAVEL, FORCE)
    assert "not used: column 4; column 5" in repr(curve)


def test_a_computed_curve_beside_the_measured_one_keeps_its_own_travel():
    data = text("Travel (mm);Force theory (N);Travel worn (mm);Force worn (N)", *columns_of("sF", SPECIMENS[:2]))
    assert points(read_measurement(data)) == SPECIMENS[1]
    assert points(read_measurement(data, force="theory")) == SPECIMENS[0]


def test_the_same_loads_on_two_specimens_are_two_curves():
    data = text("F (N);s (mm);F (N);s (mm)", FORCE, TRAVEL, FORCE, [2 * s for s in TRAVEL])
    with pytest.raises(InputError, match="2 travel columns"):
        read_measurement(data)
    assert read_measurement(data, travel=4).travel_at_peak == 4


def test_curves_of_two_lengths_between_spaces_are_not_mixed_up():
    data = text("s(mm);F(N);s(mm);F(N)", *columns_of("sF", SPECIMENS[1:]), separator=" ")
    with pytest.raises(InputError, match="differ in length"):
        read_measurement(data, force=2)


def test_every_other_column_and_sheet_is_named():
    curve = read_measurement(text("Travel (mm);Force (N);Stroke (mm)", TRAVEL, FORCE, [], TRAVEL, FORCE, separator=","))
    assert "Other columns, not used: column 4; column 5. If they hold a curve" in repr(curve)
    assert "no numbers in column 3 'Stroke (mm)'" in repr(curve)
    book = openpyxl.load_workbook(io.BytesIO(workbook(text("s (mm);F (N)", TRAVEL, FORCE))))
    book.create_sheet("Second try").append([1, 2])
    book.save(file := io.BytesIO())
    assert "Other sheets, not read: 'Second try'" in repr(read_measurement(file.getvalue()))


@pytest.mark.parametrize(
    ("winner", "loser"),
    [
        ("Wegsensor [mm]", "Laser [mm]"),
        ("totaldisplacement (mm)", "Ch2 (mm)"),
        ("Senzor pomika (mm)", "Ura (mm)"),
        ("Extensometer (mm)", "Probe (mm)"),
        ("Crosshead absolute (mm)", "Standard travel (mm)"),
        ("Traversenweg absolut (mm)", "Standardweg (mm)"),
        ("Cross head position (mm)", "Displacement (mm)"),
        ("Machine displacement, total (mm)", "Extensometer displacement (mm)"),
        ("Absolute position (mm)", "Clip gauge travel (mm)"),
        ("Absolute travel (mm)", "Deflection (mm)"),
    ],
)
def test_the_travel_is_chosen_by_the_manuals_rule_in_either_order(winner, loser):
    other = [s / 3 for s in TRAVEL]
    for data in (
        text(f"{winner};{loser};Force (N)", TRAVEL, other, FORCE),
        text(f"{loser};Force (N);{winner}", other, FORCE, TRAVEL),
    ):
        curve = read_measurement(data)
        assert points(curve) == (TRAVEL, FORCE)
        assert re.search(f"Not used: column . '{re.escape(loser)}'", repr(curve))


def test_the_reader_asks_before_it_takes_an_unknown_travel_over_another():
    with pytest.raises(InputError, match="2 travel columns"):
        read_measurement(text("Laser (mm);Probe (mm);F (N)", TRAVEL, FORCE, FORCE))
    with pytest.raises(InputError, match="'Total travel', has no unit"):
        read_measurement(text("Laser (mm);Total travel;F (N)", FORCE, TRAVEL, FORCE))


def test_the_crossheads_twin_from_zero_is_the_one_quoted():
    data = text("Crosshead absolute (mm);Standard travel (mm);F (N)", [800 + s for s in TRAVEL], TRAVEL, FORCE)
    assert read_measurement(data).recorded_travel_at_peak == 2


SETTINGS = "t;Weg;Kraft\ns;mm;N\n"
HEADINGS = [
    ("UNIT = N;mm\nMAX FORCE = 2300.0;2.000\nPEAK FORCE = ---;---", "Fs"),
    ("UNIT = mm;N\nPEAK FORCE = ---;---", "sF"),
    ("MAX = 6;2300;3\nUNIT=s;N;mm", "tFs"),
    ("Units;mm;N;s", "sFt"),
    ("# Einheiten: s, mm, N", "tsF"),
    ("UNITS N mm", "Fs"),
    ("Load cell;Maker;Type\nTravel (mm);Force (N);", "sFt"),
    ("Method;compression\n;Probe;Cell\n;mm;N", "tsF"),
    ("UNIT;N;mm\nMAX;2300;2", "Fs"),
    ("UNIT = N;mm", "_Fs"),
    ("Units: N, mm\nTravel;Force", "sF"),
    ("Extensometer;Crosshead;Load\ntravel;position;cell\nmm;mm;N", "esF"),
    ("Extensometer;Crosshead;Standard\ntravel (mm);travel (mm);force (N)", "esF"),
    ("Travel;Force;\n(mm);set (N);actual (N)", "stF"),
    ("Travel (mm);Force\nTravel (mm);N", "sF"),
    ("Travel (mm);\n;Force (N)", "sF"),
    (SETTINGS + "\n1.2.26;1.2.26;1.2.26\n10 ms (100 Hz);10 ms (100 Hz);10 ms (100 Hz)\nN.V.;N.V.;N.V.", "tsF"),
    (SETTINGS + "50 Hz;50 Hz;50 Hz\n1 h;20 mm;5 kN", "tsF"),
    (SETTINGS + "100;100;100\n1;20;5000\n", "tsF"),
    (SETTINGS + "Clock;Range 2 in;Range 5 kN", "tsF"),
    (SETTINGS + "Clock;LVDT 2 in;Load cell 5 kN\nFilter: off;Filter: off;Filter: off", "tsF"),
    (SETTINGS + "Zero (ms);Offset (µm);Offset (kN)", "tsF"),
    (SETTINGS + "Input;Amplifier;Amplifier\nV;V;V", "tsF"),
    (SETTINGS + "Range;50;5000\nGain;1;1\nOther;7;7\nOffset;0;0", "tsF"),
    (SETTINGS + "a;a;a\n50;50;50\nb;b;b\n1;20;5000\n\nClock;Sensor A;Sensor B\n1;1;1\nc;d;e", "tsF"),
]


@pytest.mark.parametrize(("heading", "order"), HEADINGS)
@pytest.mark.parametrize("separator", ";\t,")
def test_names_and_units_are_found_wherever_they_stand(heading, order, separator):
    data = text(heading, *columns_of(order, SPECIMENS[:1]), separator=separator)
    assert points(read_measurement(data)) == (TRAVEL, FORCE)


MARKERS = (
    "1e6 -1e6 1000000.0 1.0E+09 9.9E37 -9.9E+37 3.4028235E38 9999 -9999 99999 9999.99 -999.9 999999999 32767 -32768 "
    "-7999 -6999 88888 "
    "8388607 +OVER -OVER OL -OL- O.L OVERFLOW Overload #N/A #NV #DIV/0! #VALUE! NaN -inf 1.#INF N.V. ---- ******"
)


@pytest.mark.parametrize("marker", MARKERS.split())
@pytest.mark.parametrize("rows", [(0,), (6,), (1, 2)])
@pytest.mark.parametrize("quantity", ["force", "travel"])
def test_a_marker_is_named_and_left_out(marker, rows, quantity):
    true = {"travel": np.linspace(0, 3, 25).round(3).tolist(), "force": np.interp(range(25), range(0, 25, 4), FORCE)}
    rows = [row * 4 + n for row in rows for n in range(len(rows))]
    spoilt = true | {quantity: [marker if row in rows else value for row, value in enumerate(true[quantity])]}
    curve = read_measurement(text("Travel (mm);Force (N)", *spoilt.values()))
    assert curve.force.tolist() == np.delete(true["force"], rows).tolist()
    assert {line - 2 for first, last, _ in curve.left_out for line in range(first, last + 1)} == set(rows)
    assert {why for _, _, why in curve.left_out} == {
        f"the overflow or error marker '{marker}' in place of the {quantity}"
    }


@pytest.mark.parametrize("seed", range(200))
def test_a_real_peak_is_kept_whatever_its_value(seed):
    rng = random.Random(seed)
    peak, count = rng.choice([999, 9999, 9999.9, 1e4, 32767, 99999, 1e6, 1e9]), rng.choice([4, 6, 12, 300])
    rising = (np.linspace(0, 1, count) ** rng.uniform(0.4, 1.6) * peak).round(1).tolist()
    force = rising + rng.choice([[], [0, 0], [peak, peak, 0], rising[-2::-1]])
    sign = rng.choice([1, -1])
    curve = read_measurement(text("s (mm),F (N)", range(len(force)), [sign * f for f in force], separator=","))
    assert curve.force.tolist() == force


def test_a_spike_that_is_no_marker_is_kept_and_pointed_out():
    curve = read_measurement(text("s (mm);F (N)", TRAVEL, [0, 900, 1600, 46143, 2300, 2200, 2000]))
    assert curve.peak_force == 46143
    assert "force in line 5 is far from all the other readings" in repr(curve)
    assert "far from" not in repr(read_measurement(text("s (mm);F (N)", TRAVEL, FORCE)))


def test_a_spike_does_not_reverse_the_curve():
    curve = read_measurement(text("s (mm);F (N)", TRAVEL, [0, 900, 1600, -26143, 2300, 2200, 2000]))
    assert curve.peak_force == 2300 and "far from all the other readings" in repr(curve)


def test_a_marker_settles_neither_the_decimal_mark_nor_whether_two_forces_agree():
    curve = read_measurement(text("s (mm);F (kN)", ["0", "0,5", "1", "1,5"], ["0", "1,234", "9.9E37", "1,125"]))
    assert curve.force.tolist() == [0, 1234, 1125]
    with pytest.raises(InputError, match="2 curves"):
        read_measurement(text("s (mm);F (N);F (N)", TRAVEL[:4], [0, 5, 9.9e37, 7], [0, 6, 9.9e37, 9]))


@pytest.mark.parametrize("row", [0, 3, 6])
@pytest.mark.parametrize(
    "date", ["2-Jan", "Jan-25", "1.5.2026", "01. Mai", "1.5.", "5/1/26", "2.V.2026", "1:05", "1.мај"]
)
def test_a_date_in_place_of_a_reading_is_refused(date, row):
    for spoilt in (0, 1):
        columns = [list(TRAVEL), list(FORCE)]
        columns[spoilt][row] = date
        with pytest.raises(InputError, match=f"Line {row + 2}.*is a date or a time.*turned a number"):
            read_measurement(text("Travel (mm);Force (N)", *columns))


def test_dates_are_named_where_they_leave_no_table_and_passed_over_where_they_belong():
    with pytest.raises(InputError, match="Line 2: '1-Jan' is a date"):
        read_measurement(text("Travel (mm);Force (N)", ["1-Jan", "2-Jan", "3-Jan"], FORCE[:3]))
    data = text("No;s (mm);F (N);Date", range(7), TRAVEL, FORCE, ["1.5.2026"] * 7) + b"\nSigned;1.5.2026;3"
    assert points(read_measurement(data)) == (TRAVEL, FORCE)


def test_a_workbooks_cells_count_as_they_show():
    data = text("Travel (mm);Force (N)", TRAVEL, FORCE)
    for cell in ((datetime(2026, 5, 1), "d.mmm"), (time(1, 5), "h:mm"), (1.5, "h:mm")):
        with pytest.raises(InputError, match=r"Line 5, column 1.*is a date or a time"):
            read_measurement(workbook(data, A5=cell))
    with pytest.raises(InputError, match="Line 5: '%' is not a unit of travel"):
        read_measurement(workbook(data, A5=(0.015, "0.0%")))
    curve = read_measurement(workbook(data, B5=(2.1, '0.0" kN"'), B6=(2300, '0.0," kN"'), B7=(2200, "#,##0.00")))
    assert points(curve) == (TRAVEL, FORCE)


@pytest.mark.parametrize("seed", range(200))
def test_following_the_advice_never_gives_a_wrong_reading(seed):
    """A value in the advice is taken as it stands. A placeholder is filled in by a user who knows the file."""
    rng = random.Random(seed)
    order = rng.choice(["sF", "Fs", "tsF", "Fst", "sFt", "tFs"])
    specimens = rng.sample(SPECIMENS, rng.choice([1, 1, 2, 3]))
    (force_unit, newtons), (travel_unit, mm) = rng.choice([("N", 1), ("kN", 1e3)]), rng.choice([("mm", 1), ("cm", 10)])
    scaled = [([x / mm for x in s], [x / newtons for x in f]) for s, f in specimens]
    names = rng.choice([{"s": "Travel", "F": "Force"}, {"s": "Travel", "F": "A"}, {"s": "B", "F": "A"}]) | {"t": "Time"}
    units = {"t": "s", "s": travel_unit, "F": force_unit}
    is_stacked = rng.random() < 0.4
    letters = order * (1 if is_stacked else len(specimens))
    named, with_units = (";".join(words[letter] for letter in letters) for words in (names, units))
    heading = rng.choice(
        ["Test", "PEAK FORCE = ---;---", named, f"{named}\n{with_units}", f"UNIT = {with_units}\n{named}"]
    )
    if is_stacked and len(specimens) > 1:
        heading = rng.choice([named, f"{named}\n{with_units}"])
        data = b"\n\n".join(text(heading, *columns_of(order, [specimen])) for specimen in scaled)
    else:
        data = text(heading, *columns_of(order, scaled))
    known = {"force_unit": force_unit, "travel_unit": travel_unit, "decimal": "point"}
    options = {}
    for _ in range(6):
        try:
            curve = read_measurement(data, **options)
        except InputError as error:
            advice = re.findall(r"in Python, (\w+)='?(\w+)", str(error))
            assert advice, error
            first = (int(options.get("force", 1)) - 1) // len(order) * len(order) + 1
            known |= {"force": first + order.index("F"), "travel": first + order.index("s")}
            options |= {name: int(value) if value.isdigit() else known[name] for name, value in advice}
            assert all(value.isdigit() or value.isupper() for _, value in advice), error
        else:
            assert points(curve) in specimens
            return
    pytest.fail(f"The advice goes round in a circle: {options}")


@pytest.mark.parametrize(("first", "offset"), [(0, 0), (0, 500), (1, 0)])
def test_the_peak_of_each_stacked_specimen_is_named(first, offset):
    (x1, f1), (x2, f2) = ((x[first:], f[first:]) for x, f in SPECIMENS[:2])
    curve = read_measurement(text("Travel (mm);Force (N)", x1 + [x + offset for x in x2], f1 + f2))
    assert f"2300 N in line {6 - first}; 2760 N in line {12 - 2 * first}." in str(curve)


def test_one_noisy_loop_is_not_taken_for_several_specimens():
    noise = np.random.default_rng(1).normal
    travel = 3 - np.abs(np.linspace(-3, 3, 2000))
    force = np.interp(travel, TRAVEL, FORCE) + noise(0, 20, 2000)
    assert "specimens" not in str(read_measurement(text("Travel (mm);Force (N)", travel + noise(0, 0.02, 2000), force)))


@pytest.mark.parametrize(
    "heading",
    [
        "Travel (mm);Force x1000 (N)",
        "Travel (x0.01) [mm];Force [N]",
        "Travel;Force\n0.01 mm;x10 N",
        "Weg;Kraft\n1/100 mm;N",
    ],
)
def test_a_scaled_unit_is_never_read_as_the_plain_one(heading):
    with pytest.raises(InputError, match="Convert the values"):
        read_measurement(text(heading, TRAVEL, FORCE))


def test_a_factor_on_a_row_of_its_own_is_pointed_out():
    curve = read_measurement(text("Travel (mm);Force (N)\n;x1000", TRAVEL, FORCE))
    assert "line 2: the factor 'x1000', which is not applied" in str(curve)


def test_a_kept_upload_with_a_scaled_unit_still_opens():
    curve = read_curve(text("Travel (mm);Force x1000 (N)", TRAVEL, FORCE), Options(lenient=True), "kept")
    assert curve.peak_force == 2300 and "without the factor" in str(curve)


def test_titles_may_share_a_row_with_the_unit_of_the_travel():
    data = text("Travel;Force (N);\n(mm);Probe A;Probe B", TRAVEL, FORCE, SHARED[2][1])
    with pytest.raises(InputError, match="2 curves"):
        read_measurement(data)
    assert read_measurement(data, force="B").peak_force == 3100


def test_an_unknown_setting_in_a_block_of_settings_is_no_reading():
    heading = "Kanal;Weg;Kraft\nEinheit;mm;N\nBereich;50;5000\nNullpunkt;0.1;20\n"
    assert read_measurement(text(heading, [], TRAVEL, FORCE)).force.tolist() == FORCE


def test_a_reading_beyond_the_range_is_a_marker():
    curve = read_measurement(text("Travel (mm);Force (N)", TRAVEL, [*FORCE[:4], ">2250", *FORCE[5:]]))
    assert "marker '>2250'" in str(curve) and "true peak may be higher" in str(curve)


def test_the_advice_on_an_order_taken_from_the_units_corrects_it():
    assert "add a row of names" in str(read_measurement(text("Units: N, mm", TRAVEL, FORCE)))
    assert read_measurement(text("Units: N, mm\nTravel;Force", TRAVEL, FORCE)).peak_force == 2300


def test_a_travel_column_chosen_as_the_force_is_called_that():
    with pytest.raises(InputError, match=r"unit of travel\. Choose another column"):
        read_measurement(text("Travel (mm);Force (N)", TRAVEL, FORCE), force=1, travel=2)
