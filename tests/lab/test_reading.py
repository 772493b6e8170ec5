"""What the reader says about a file, what it refuses, and the command."""

import argparse
import io
import json
import random
import zipfile

import pytest

from clutchlab.errors import InputError
from clutchlab.lab import command, read_measurement
from clutchlab.lab.reading.source import MAX_BYTES

HEADING = "Travel (mm);Force (N)\n"
CURVE = HEADING + "0;0\n1;50\n2;30\n"


def read(text, **options):
    return read_measurement(text.encode(), **options)


@pytest.mark.parametrize(
    ("text", "message", "options", "peak"),
    [
        ("s (mm);Force A (N);Force B (N)\n0;0;0\n1;5;6\n", "2 force columns.*--force 2", {"force": "force b"}, 6),
        ("s (mm);Force (N);Force (N)\n0;0;0\n1;5;6\n", "2 force columns.*force=2", {"force": 3}, 6),
        ("Travel 1 (mm);Travel 2 (mm);F (N)\n0;0;0\n1;2;6\n", "2 travel columns.*--travel", {"travel": "2"}, 6),
        ("Travel (mm);Force\n0;0\n1;5\n", "'Force', has no unit.*--force-unit", {"force_unit": "kN"}, 5000),
        ("Travel;Force (N)\n0;0\n1;5\n", "'Travel', has no unit.*--travel-unit", {"travel_unit": "in"}, 5),
        ("Travel (mm);Force (stone)\n0;0\n1;5\n", "'stone'.*--force-unit", {"force_unit": "N"}, 5),
        ("Weg;Kraft\nSkt;kN\n0;0\n1;5\n", "'Skt'.*--travel-unit", {"travel_unit": "mm"}, 5000),
        ("s (×0.001 mm);F (N)\n0;0\n1;5\n", "'×0.001 mm'.*--travel-unit", {"travel_unit": "um"}, 5),
        ("s (mm);F [N] x1000\n0;0\n1;5\n", "x1000.*--force-unit", {"force_unit": "kN"}, 5000),
        (
            "Time,Travel,Force\nForce in N and travel in mm\n0,0,0\n1,2,5\n",
            "column 3 'Force', has no unit",
            {"force_unit": "N", "travel_unit": "mm"},
            5,
        ),
        ("Travel 0.01 mm;Force (N)\n0;0\n1;5\n", "'0.01 mm'.*--travel-unit", {"travel_unit": "mm"}, 5),
        (HEADING + "0;0\n1;1,234\n", "Line 3: '1,234' could mean.*--decimal", {"decimal": "comma"}, 1.234),
        (HEADING + "0;0\n1;1,234\n", "MARK is comma or point", {"decimal": "point"}, 1234),
        (HEADING + "0;0\n1;1.234\n", "'1.234' could mean", {"decimal": ","}, 1234),
        ('s (mm),F (N)\n0,0\n1,"1,234"\n', "'1,234' could mean", {"decimal": "."}, 1234),
        (CURVE + "\n" + CURVE.replace("50", "70"), "several tables.*lines 2–4.*lines 7–9", {"table": 2}, 70),
        (
            "0 0\n1 5\n",
            r"No column.*column 2 \(0 \| 5.*--force COLUMN",
            {"force": 2, "force_unit": "N", "travel_unit": "mm"},
            5,
        ),
    ],
)
def test_an_ambiguity_names_the_option_that_settles_it(text, message, options, peak):
    with pytest.raises(InputError, match=message):
        read(text)
    assert read(text, **options).peak_force == peak


def test_other_numbers_settle_the_decimal_mark():
    assert read(HEADING + "0,5;0\n1;1,234\n").peak_force == 1.234
    assert read("s (mm),F (kN)\n0,0\n1,1.234\n").peak_force == 1234
    grouped = read(HEADING + "0,5;0\n1;1.234\n")
    assert grouped.peak_force == 1234
    assert "separating thousands" in repr(grouped)


def test_specimens_whose_clock_restarts_are_not_joined():
    specimen = "Time (s),Travel (mm),Force (N)\n0,0,0\n1,1,5\n2,0,0\n"
    with pytest.raises(InputError, match="several tables"):
        read(specimen * 2)


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (b"", {}, "empty"),
        (b"Travel (mm);Force (N)\n", {}, "no table"),
        (b"Travel (mm);Force (N)\n1;2\n", {}, "two rows"),
        (b"Time (s);Force (N)\n1;2\n2;3\n", {}, "unit of travel"),
        (b"Travel (mm);Force (V)\n1;2\n2;3\n", {}, "unit of force"),
        (b"Travel (mm),Force (N)\n0,0,0,0\n0,5,12,5\n", {}, "Line 2.*semicolons"),
        (b"Travel (mm),Force (N)\n0.5,900.5\n1.5,1,200.5\n", {}, "Line 3.*semicolons"),
        (b"Travel;Force\nN;mm\n0;0\n1;5\n", {}, "names and the units disagree"),
        (b"Travel (mm);Force (N)\n1;0;0\n2;0.5;70\n3;1;90\n", {}, "one cell more"),
        (b"mm;N\n0;0\n1;5 mm\n", {}, "Line 3: 'mm' is not a unit of force"),
        (b"mm;N\n0;0\n1.5;5\n", {"decimal": ","}, "Line 3: '1.5'"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), {}, "neither text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", {}, "password"),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (b"1," * 60_000, {}, "limit"),
        (CURVE.encode(), {"encoding": "klingon"}, "no text encoding"),
        ("Síla".encode("cp1250"), {"encoding": "utf-8"}, "not utf-8 text"),
        (CURVE.encode(), {"force_unit": "mm"}, "not a unit of force"),
        (CURVE.encode(), {"decimal": ";"}, "'point' or 'comma'"),
        (CURVE.encode(), {"force": "Kraft"}, "matches 'Kraft'.*'Force \\(N\\)'"),
        (CURVE.encode(), {"force": 2, "travel": 2, "travel_unit": "mm"}, "cannot both"),
        (CURVE.encode(), {"table": 2}, "no table 2"),
        (CURVE.encode(), {"table": 0}, "from 1"),
        (CURVE.encode(), {"sheet": 1}, "text file"),
        (CURVE.encode(), {"zero": float("nan")}, "zero"),
        (CURVE, {}, "not a path"),
        ("no such file.csv", {}, "Cannot read"),
        (None, {}, "path or from bytes"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_bad_input_is_refused_with_its_cause(source, options, message):
    with pytest.raises(InputError, match=message):
        read_measurement(source, **options)


def test_the_size_limit_holds_for_files_uploads_and_unpacked_workbooks(tmp_path):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.write(path, "xl/worksheets/sheet1.xml")
    for source in (path, bytes(MAX_BYTES + 1), packed.getvalue()):
        with pytest.raises(InputError, match="over the limit of 50 MB"):
            read_measurement(source)


def test_every_line_left_out_is_named_with_its_reason():
    measurement = read("Title\n" + HEADING + "0;0\n1;\n2;lost\n\n3;30\nNaN;NaN\n;7\n4;9.9E37\n5;20\n6;\nSigned\n")
    assert measurement.force.tolist() == [0, 30, 20]
    assert measurement.left_out == (
        (1, 1, "above the table"),
        (4, 5, "no number for the force"),
        (8, 8, "the overflow or error marker 'NaN' in place of the force"),
        (9, 9, "no number for the travel"),
        (10, 10, "the overflow or error marker '9.9E37' in place of the force"),
        (12, 12, "no number for the force"),
        (13, 13, "below the table"),
    )
    assert "Left out lines 4–5: no number for the force." in repr(measurement)


def test_ditto_marks_do_not_swallow_rows():
    measurement = read('Part;s (mm);F (N)\nA;0;0\n";1;5\nB;2;7\n";3;9\nC;4;8\n')
    assert measurement.force.tolist() == [0, 5, 7, 9, 8]


def test_a_short_row_between_spaces_is_not_misread():
    measurement = read("F(N) s(mm) t(s)\n0 0 0\n5 1 1\n2 99\n7 3 3\n")
    assert measurement.travel.tolist() == [0, 1, 3]
    assert measurement.left_out[0][:2] == (4, 4)


@pytest.mark.parametrize("seed", range(100))
def test_a_damaged_file_is_refused_or_accounted_for_line_by_line(seed):
    rng = random.Random(seed)
    separator = rng.choice(",;\t ")
    rows = [["Title"], ["t(s)", "s(mm)", "F(N)"], *([str(n), f"{n / 4}", f"{n * 3.5}"] for n in range(20))]
    characters = list("\n".join(separator.join(row) for row in rows))
    for _ in range(rng.randint(1, 8)):
        characters[rng.randrange(len(characters))] = rng.choice([*',;\t \n."-eN#(µ', "", "\0"])
    text = "".join(characters)
    try:
        measurement = read(text)
    except InputError:
        return
    filled = {number for number, line in enumerate(text.split("\n"), 1) if line.strip(separator + ' \t"')}
    reported = {number for first, last, _ in measurement.left_out for number in range(first, last + 1)}
    heading_lines = len(filled - reported) - measurement.points
    assert 0 <= heading_lines <= 2


def test_signs_and_offset_are_normalised_and_reported():
    measurement = read(HEADING + "-10;1\n-11;-50\n-12;-30\n-11;-40\n")
    assert measurement.force.tolist() == [-1, 50, 30, 40]
    assert measurement.travel.tolist() == [0, 1, 2, 1]
    assert (measurement.travel_at_peak, measurement.recorded_travel_at_peak) == (1, -11)
    for words in ("sign is reversed", "direction is reversed", "reading -10 mm"):
        assert words in repr(measurement)


def test_a_record_of_unloading_is_not_mirrored():
    assert read(HEADING + "13;40\n12;50\n11;30\n10;0\n").travel.tolist() == [3, 2, 1, 0]


def test_backing_the_rig_away_does_not_reverse_the_curve():
    assert read(HEADING + "0;0\n-1;-50\n0;0\n20;0\n").travel.tolist() == [0, 1, 0, -20]


def test_a_last_row_cut_off_by_the_logger_is_left_out():
    measurement = read("s (mm),F (N),t (s)\n0,0,0\n1,1400,1\n2,15")
    assert measurement.force.tolist() == [0, 1400]
    assert measurement.left_out == ((4, 4, "the file stops in the middle of this row"),)


def test_the_files_own_zero_can_be_kept():
    assert read(HEADING + "0.5;20\n1;40\n", zero=0).travel.tolist() == [0.5, 1]


def test_a_unit_that_changes_from_row_to_row():
    assert read("0;mm;900;N\n1;mm;1.5;kN\n").force.tolist() == [900, 1500]
    assert read("0 mm;900 N\n1 mm;1.5 kN\n").force.tolist() == [900, 1500]


def test_the_users_text_stays_text_in_a_page():
    page = read("Travel (mm);<script>Force</script> (N)\n0;0\n1;5\n", name="<img src=x>")._repr_html_()
    assert "&lt;script&gt;" in page
    assert "<script" not in page
    assert "<img" not in page


def measure(*arguments):
    parser = argparse.ArgumentParser()
    command.add_arguments(parser)
    command.run(parser.parse_args(map(str, arguments)))


def test_the_command_prints_json_and_keeps_the_account_apart(tmp_path, capsys):
    path = tmp_path / "spring.csv"
    path.write_text("Weg;Kraft\n-5,5;0\n-0,378;-0,2853\nx;y\n-0,1;-0,1\n", encoding="utf-8")
    measure(path, "--json", "--force-unit", "kN", "--travel-unit", "mm")
    printed = capsys.readouterr()
    assert json.loads(printed.out) == {"points": 3, "peak_force_N": 285.3, "travel_at_peak_mm": 0.378}
    assert "Left out line 4" in printed.err


def test_the_command_can_list_every_line_left_out(tmp_path, capsys):
    path = tmp_path / "gaps.csv"
    path.write_text(HEADING + "".join(f"{n};{n}\n{n};\n" for n in range(40)), encoding="utf-8")
    measure(path)
    assert "28 more places" in capsys.readouterr().out
    measure(path, "--left-out")
    assert capsys.readouterr().out.count("\tno number for the force") == 40
