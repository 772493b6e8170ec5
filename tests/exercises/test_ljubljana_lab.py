"""From a student's measurements to the report."""

import base64
import html
import io
import math
import re
import runpy
from dataclasses import replace
from datetime import datetime, time
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from clutchlab import InputError
from clutchlab.exercises.ljubljana import figures
from clutchlab.exercises.ljubljana.lab import Analysis, Bench, lab_report
from clutchlab.exercises.ljubljana.lab.analysis import fit_spring
from clutchlab.exercises.ljubljana.lab.bench import design_from
from clutchlab.exercises.ljubljana.lab.bench_sheet import ENTRIES, template
from clutchlab.exercises.ljubljana.lab.rig import on_the_rig, synthetic_curve
from clutchlab.files import DATA

MAKER = runpy.run_path(str(Path(__file__).parents[2] / "tools" / "make_samples.py"))
# A made-up student's clutch, unlike the assumed one, on a rig that presses inside the ridge.
OWN = {name: entry["assumed"] for name, entry in ENTRIES.items()} | {
    "outer_diameter": 190, "inner_diameter": 148, "thickness": 2.3, "cone_height": 3.7, "clamp_pivot_diameter": 152,
    "release_pivot_diameter": 154, "ridge_diameter": 186, "plate_rig_diameter": 180, "bearing_rig_diameter": 42,
    "lining_outer_radius": 100, "plate_mass": 2.4,
}  # fmt: skip
TRUE = design_from(OWN, "G-98").changed(thickness=2.25, cone_height=3.85, pivot_friction=7, finger_correction=1.4)
CURVES = {side: synthetic_curve(on_the_rig(TRUE, OWN), side, slack=0.1, seed=5) for side in ("plate", "bearing")}


@pytest.fixture(scope="module")
def samples():
    return Analysis(Bench())


def rig_file(side):
    rows = (f"{x:.1f};{-f / 1e3:.3f}" for x, f in zip(CURVES[side].travel, CURVES[side].force, strict=True))
    return "\n".join(["Pot [mm];Sila [kN]", *rows]).replace(".", ",").encode("cp1250")


def filled_in_sheet():
    book = openpyxl.load_workbook(io.BytesIO(template()))
    for row in book["sizes"].iter_rows(min_row=2, max_row=len(ENTRIES) + 1):
        row[2].value = OWN[row[5].value]
    for side, curve in CURVES.items():
        rows, top = list(book[side].iter_rows(min_row=2)), curve.points // 2
        for row, force in zip(rows[: top + 1] + rows[-top:], curve.force, strict=True):
            row[1].value = force
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def upload(bench, slot, name, data):
    uploader = bench.upload()
    piece = {"event": "piece", "url": f"data:application/octet-stream;base64,{base64.b64encode(data).decode()}"}
    for message in ({"event": "begin", "name": name, "size": len(data)}, piece, {"event": "end"}):
        uploader._buttons[slot]._receive(None, message, [])
    return html.unescape(uploader._message.value)


def assert_is_the_true_clutch(bench):
    found = Analysis(bench)
    assert not bench.caveats() and not found.doubts()
    for name in ("thickness", "cone_height", "new_clamp_force", "release_travel", "plate_mass"):
        assert found.design[name] == pytest.approx(TRUE[name], rel=0.005), name
    assert found.design.clamp_force == pytest.approx(TRUE.least_clamp_force, rel=0.005)
    assert found.design.plate_mass == pytest.approx(2.4)


@pytest.mark.parametrize("side", ["plate", "bearing"])
def test_the_samples_are_the_generators_and_the_fit_finds_their_truth(side, samples):
    text = (DATA / "samples" / f"synthetic_{side}.csv").read_text(encoding="utf-8")
    assert text == MAKER["sample_text"](side) and "SYNTHETIC" in text
    fit, truth = samples.fits[side], MAKER["TRUTH"] | {"slack": MAKER["SLACK"][side]}
    assert all(abs(value - truth[name]) < 1.5 * fit.margins[name] for name, value in fit.values.items())


def test_the_intervals_hold_the_truth_19_times_in_20():
    start, hits = on_the_rig(design_from(OWN, "G-98"), OWN), []
    for seed in range(100):
        fit = fit_spring(start, "plate", synthetic_curve(on_the_rig(TRUE, OWN), "plate", slack=0.1, seed=seed))
        truth = TRUE.inputs | {"slack": 0.1}
        hits.append([abs(value - truth[name]) <= fit.margins[name] for name, value in fit.values.items()])
    assert 0.92 <= np.mean(hits) <= 0.98 and np.mean(hits, axis=0).min() >= 0.88


def test_the_fit_copes_with_a_long_approach_and_a_poor_start():
    curve = CURVES["plate"]
    air = np.linspace(0, 9.9, 50)
    late = replace(curve, travel=np.append(air, curve.travel + 10), force=np.append(0 * air, curve.force))
    fit = fit_spring(on_the_rig(TRUE.changed(thickness=2.8, cone_height=2.8), OWN), "plate", late)
    assert [fit.values[n] for n in ("thickness", "cone_height", "slack")] == pytest.approx([2.25, 3.85, 10.1], abs=0.02)


def test_a_yielding_cover_is_found_and_does_not_spoil_the_ring(samples):
    # Straight from equation (1), with 0.05 mm/kN in series; the rig's arm is 14 mm and the ring's 21 mm.
    ring = np.concatenate([np.linspace(0, 6.5, 25), np.linspace(6.5, 0, 25)[1:]])
    force = 1.5 * TRUE.stiffness_factor * 2.25 * ring * ((3.85 - ring) * (3.85 - ring / 2) + 2.25**2)
    force *= np.where(np.arange(49) < 25, 1.07, 0.93)
    rows = zip(ring / 1.5 + 0.05e-3 * force, force + np.random.default_rng(1).normal(0, 8, 49), strict=True)
    bench = Bench()
    bench.enter(**OWN)
    upload(bench, "plate", "soft.csv", "\n".join(["x (mm),F (N)", *(f"{x:.4f},{f:.0f}" for x, f in rows)]).encode())
    found = Analysis(bench)
    values = found.fits["plate"].values
    assert [values["thickness"], values["cone_height"]] == pytest.approx([2.25, 3.85], rel=0.003)
    assert values["give"] == pytest.approx(0.05, rel=0.05) and "deflects" in found.doubts()[0]
    assert found.budget["Give of the cover"] > 5 and "give" not in samples.fits["plate"].values
    stiff = fit_spring(on_the_rig(bench.design(), OWN), "plate", bench.curve("plate"))
    assert "pattern" in stiff.doubts[-1]


def test_a_page_of_sizes_without_its_headings_is_not_passed_over():
    book, file = openpyxl.load_workbook(io.BytesIO(filled_in_sheet())), io.BytesIO()
    book["sizes"].delete_rows(1)
    book.save(file)
    assert "lost its headings" in upload(Bench(), "sheet", "list.xlsx", file.getvalue())


def test_the_budget_agrees_with_a_monte_carlo(samples):
    bench, generator, torques = samples.bench, np.random.default_rng(3), []
    true = samples.design
    for seed in range(150):
        sizes = {n: v + bench.uncertainties[n] / 2 * generator.normal() for n, v in bench.sizes.items()}
        sizes["plate_rig_diameter"] = sizes["ridge_diameter"]
        curve = synthetic_curve(true, "plate", slack=0.12, seed=seed)
        gains = 1 + generator.normal(0, [0.01 / 2, 0.005 / 2])
        torques.append(
            samples._torque_from(sizes, replace(curve, force=curve.force * gains[0], travel=curve.travel * gains[1]))
        )
    instruments = math.hypot(*(share for name, share in samples.budget.items() if "data sheet" not in name))
    assert instruments == pytest.approx(2 * np.std(torques), rel=0.15)
    assert list(samples.budget)[:3] == ["Lining friction (data sheet)", "Installed travel", "Rivet depth"]


def test_typing_gives_the_true_clutch():
    bench = Bench()
    bench.enter(**OWN | {"thickness": "2,3 mm", "plate_mass": "2400 g"})
    for side, curve in CURVES.items():
        top = curve.points // 2 + 1
        bench.enter_curve(
            side, " ".join(f"{f:.1f}".replace(".", ",") for f in curve.force[:top]), list(curve.force[top:])
        )
    assert_is_the_true_clutch(bench)
    bench.enter(thickness=...)
    bench.enter_curve("plate", ..., ...)
    assert bench.assumed == ["thickness"] and bench.is_synthetic("plate")


def test_an_uploaded_bench_sheet_outlasts_the_kernel_until_it_is_forgotten(tmp_path):
    assert "✓ Sizes read: 23." in upload(Bench(tmp_path / "mine"), "sheet", "moj list.xlsx", filled_in_sheet())
    again = Bench(tmp_path / "mine")
    assert_is_the_true_clutch(again)
    again.enter(rivet_depth=0.5)
    assert again.design().allowed_wear == 1
    again.upload()._forget.click()
    assert Bench(tmp_path / "mine").shows_the_samples and (tmp_path / "mine" / "sheet-moj_list.xlsx").is_file()


def test_a_released_folder_of_uploads_still_opens():
    assert_is_the_true_clutch(Bench(Path(__file__).parents[1] / "released" / "uploads-format-1"))


@pytest.mark.parametrize(
    ("index", "words"), [('{"format": 2}', "newer clutchlab"), ("[1]", "damaged"), ("{", "damaged")]
)
def test_an_index_that_cannot_be_read_is_named_and_left_alone(tmp_path, index, words):
    (tmp_path / "uploads.json").write_text(index, encoding="utf-8")
    with pytest.raises(InputError, match=f"uploads.json.*{words}"):
        Bench(tmp_path)
    assert (tmp_path / "uploads.json").read_text(encoding="utf-8") == index


def test_a_rigs_files_work_by_button_and_by_name(tmp_path):
    bench = Bench(tmp_path)
    bench.enter(**OWN)
    assert "Run All" in upload(bench, "plate", "export.csv", rig_file("plate"))
    (tmp_path / "b.txt").write_bytes(rig_file("bearing"))
    bench.read_curve("bearing", tmp_path / "b.txt")
    bench.enter_curve("bearing", ..., ...)
    assert_is_the_true_clutch(bench)


def test_a_bad_upload_says_why_and_changes_nothing(tmp_path):
    bench = Bench(tmp_path)
    upload(bench, "plate", "good.csv", rig_file("plate"))
    assert 'bench.read_curve("plate"' in upload(bench, "plate", "bare.csv", b"travel,force\n0,0\n1,2\n2,3")
    assert "no values were found" in upload(bench, "sheet", "empty.xlsx", template())
    assert "Not used" in upload(bench, "bearing", "photo.png", b"\x89PNG\0\0\0\1" * 50)
    assert Bench(tmp_path).curve("plate").name == "plate-good.csv"
    (tmp_path / "plate-good.csv").write_text("spoilt", encoding="utf-8")
    with pytest.raises(InputError, match="Upload it again"):
        Bench(tmp_path).design()


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("Name;Value;Unit\nthickness;0,23;cm", "Sizes read: 1."),
        ("What to measure;Value;Unit\nSpring: sheet thickness (micrometer);2,3;MM.", "Sizes read: 1."),
        ("Name,Value\nthickness,2.3\nformat,2", "has format '2'"),
        ("Name,Value,Unit\nthickness,2,3,mm", "decimal comma"),
        ("Name,Value\nthicknes,2.3", "Did you mean 'thickness'"),
        ("Name,Value\nthickness,2.3\nthickness,2.4", "row 3: thickness is given twice"),
        ("Name,Value\nthickness,-2", "more than 0"),
        ("Name,Value\nthickness,2-Mar", "is a date"),
        ("Name;Value;Unit\nthickness;2.3.2026;mm", "is a date"),
    ],
)
def test_the_sizes_as_csv(rows, words):
    bench = Bench()
    assert words in upload(bench, "sheet", "sizes.csv", rows.encode("utf-16"))
    assert bench.sizes["thickness"] == pytest.approx(2.3 if "Sizes read" in words else 2.4)


def edited_sheet(page, **cells):
    """The filled-in sheet, with a value and a number format in each of these cells."""
    book, file = openpyxl.load_workbook(io.BytesIO(filled_in_sheet())), io.BytesIO()
    sheet = book[page] if page in book else book.create_sheet(page)
    for place, (value, number_format) in cells.items():
        sheet[place], sheet[place].number_format = value, number_format
    book.save(file)
    return file.getvalue()


def test_the_bench_sheets_cells_count_as_they_show():
    bench = Bench()
    upload(bench, "sheet", "list.xlsx", edited_sheet("sizes", C23=(0.02, "0%"), E4=(0.01, "0%"), C2=(18.4, '0.0" cm"')))
    assert (bench.sizes["force_accuracy"], bench.sizes["outer_diameter"]) == pytest.approx((2, 184))
    assert bench.uncertainties["thickness"] == pytest.approx(OWN["thickness"] / 100)


@pytest.mark.parametrize(
    ("page", "cells", "words"),
    [
        ("sizes", {"C4": (datetime(2026, 4, 2), "d.mmm")}, "Not used.*row 4: thickness.*turned a number into"),
        ("sizes", {"E4": (time(0, 5), "h:mm")}, "Not used.*row 4: thickness.*turned a number into"),
        ("sizes", {"C4": (0.023, "0.0%")}, "Not used.*row 4: thickness: '%'"),
        ("sizes", {"G1": ("Value", "@"), "G4": (2.4, "0.0")}, "Not used.*more than one column headed Value"),
        ("sizes", {"G1": ("Again", "@"), "G4": (2.4, "0.0")}, "⚠.*Column 7 of the page of sizes was not read"),
        ("plate", {"A7": (datetime(2026, 5, 1), "d.mmm")}, "Not used.*page plate: Line 7.*turned a number into"),
        ("plate (2)", {"A2": (0.3, "0.0"), "B2": (950, "0")}, r"⚠.*'plate \(2\)' was not read"),
    ],
)
def test_nothing_on_a_bench_sheet_is_misread_or_passed_over_silently(page, cells, words):
    assert re.search(words, upload(Bench(), "sheet", "list.xlsx", edited_sheet(page, **cells)))


TWO_CURVES = b"Force,Distance,,\nN,mm,,\nNew,,Worn,\n0,0,0,0\n900,1,800,2\n2300,2,2100,4\n"


def test_the_upload_gives_the_line_that_picks_a_curve(tmp_path):
    second = {"C1": ("Force (N)", "@"), "C2": (0, "0"), "C3": (700, "0"), "C4": (2100, "0"), "C5": (900, "0")}
    bench = Bench(tmp_path)
    for slot, data in (("plate", TWO_CURVES), ("sheet", edited_sheet("plate", **second))):
        message = upload(bench, slot, "two", data)
        assert "2 curves" in message
        line = dict(re.findall(r'(\w+)="([^"]+)"', message[message.index('bench.read_curve("plate"') :]))
        assert bench.read_curve("plate", force=3, **line).peak_force == 2100


def test_kept_uploads_that_would_now_be_questioned_still_open(tmp_path):
    (tmp_path / "plate-two.csv").write_bytes(TWO_CURVES)
    (tmp_path / "bearing-date.csv").write_bytes(b"s (mm);F (N)\n0;0\n1-May;400\n2;700\n")
    index = '{"format": 1, "plate": "plate-two.csv", "bearing": "bearing-date.csv"}'
    (tmp_path / "uploads.json").write_text(index, encoding="utf-8")
    plate, bearing = map(Bench(tmp_path).curve, ("plate", "bearing"))
    assert (plate.peak_force, plate.travel_at_peak, bearing.points) == (2300, 2, 2)
    assert "Not used: column 3 'Force Worn'" in repr(plate) and "into a date" in repr(bearing)


def test_a_kept_upload_whose_forces_are_formatted_as_per_cents_still_opens(tmp_path):
    book = openpyxl.Workbook()
    for row in [("s (mm)", "F (N)"), (0, 0), (1, 1500), (2, 2300), (3, 2000)]:
        book.active.append(row)
    for cell in book.active["B"]:
        cell.number_format = "0%"
    book.save(tmp_path / "plate-a.xlsx")
    (tmp_path / "uploads.json").write_text('{"format": 1, "plate": "plate-a.xlsx"}', encoding="utf-8")
    bench = Bench(tmp_path)
    assert bench.curve("plate").peak_force == 2300 and any("as they are stored" in line for line in bench.caveats())


def test_made_up_curves_never_overrule_the_students_sizes():
    bench = Bench()
    bench.enter(thickness=2.5)
    for _ in range(2):
        found = Analysis(bench)
        assert found.design.inputs == bench.design().inputs and "not used" in found.doubts()[0]
        assert "Thickness" in found.budget and "Pivot friction (assumed)" in found.budget
        upload(bench, "plate", "mine.csv", (DATA / "samples" / "synthetic_plate.csv").read_bytes())
    assert bench.is_synthetic("plate")


def test_mistakes_at_the_bench_are_named():
    bench = Bench()
    bench.enter(outer_diameter=150)
    with pytest.raises(InputError, match="Still assumed: inner_diameter"):
        bench.design()
    bench.enter(**OWN | {"lining_outer_radius": 200})
    assert "diameter for its radius" in bench.caveats()[-1] and "radius and diameter" in bench.caveats()[-2]
    small = Bench()
    small.enter(lining_outer_radius=180)  # A small clutch's diameter, yet near enough to the usual radius.
    assert "diameter for its radius" in small.caveats()[-1]
    upload(bench, "plate", "swapped.csv", rig_file("bearing"))
    with pytest.raises(InputError, match="loses all its force"):
        bench.enter(installed_travel=1) and bench.design()
    bench.enter(installed_travel=3)
    assert "right file" in " ".join(Analysis(bench).doubts())
    with pytest.raises(InputError, match="Force 2 of loading"):
        bench.enter_curve("plate", "0 9OO 1500")


def test_a_doubtful_entry_is_questioned_in_its_own_cell():
    bench = Bench()
    assert "⚠" not in repr(bench.enter(**OWN))
    assert "Look at its unit" in repr(bench.enter(thickness=0.235))
    assert "radius and diameter" in repr(bench.enter(outer_diameter=102.5, thickness=2.35))
    with pytest.raises(InputError, match="outer_diameter is far from the usual"):
        bench.design()
    assert "not in kN" in repr(bench.enter_curve("plate", "0 0,9 1,7 2,4"))
    with pytest.raises(InputError, match="from the top down"):
        bench.enter_curve("plate", "0 950 1750 2400", "0 880 1650")
    with pytest.raises(InputError, match="spaces between"):
        bench.enter_curve("plate", "0,950,1750,2400")
    assert "⚠" not in repr(bench.enter_curve("plate", "0 950 1750 2400", "1650 880 0"))


def test_a_loading_curve_alone_keeps_the_assumed_friction():
    bench, curve = Bench(), CURVES["plate"]
    bench.enter(**OWN)
    bench.enter_curve("plate", curve.force[: curve.points // 2])
    found = Analysis(bench)
    assert found.design.pivot_friction == 4 and "no unloading branch" in repr(found.losses())
    assert figures.loops(found).png() and figures.fitted(found).png()


def test_the_overlay_and_the_fit_by_eye_plot_the_corrected_theory(samples):
    plate, d = figures.overlay(samples).panels[0], samples.measured
    flat = d.cone_height / d.support_ratio
    assert np.interp(flat, *plate.curve("at the rig").T) * 1e3 == pytest.approx(
        d.support_ratio * d.flat_force, rel=1e-3
    )
    assert np.interp(d.cone_height, *plate.curve("theory at the edges").T) * 1e3 == pytest.approx(
        d.flat_force, rel=1e-3
    )
    explorer, fit = figures.by_eye(samples).explore(d), samples.fits["plate"]
    for name, value in fit.values.items():
        explorer._controls[name].box.value = f"{value:.6f}"
    assert explorer._canvas.panels[0].labels[-1].text.endswith(f" {np.sqrt(np.mean(fit.residuals**2)):.0f} N")


def test_the_template_never_replaces_a_filled_in_sheet(tmp_path):
    path = Bench().template(tmp_path / "sheet.xlsx")
    assert openpyxl.load_workbook(path).sheetnames == ["sizes", "plate", "bearing"]
    with pytest.raises(InputError, match="new name"):
        Bench().template(path)


def test_a_report_on_the_samples_says_so_and_keeps_words_as_text(tmp_path):
    path, words = tmp_path / "report.html", "T < 5 & <b>x</b>\nČe ni **res**"
    assert "No report yet" in repr(lab_report(Bench(), path, name=...)) and not path.exists()
    lab_report(Bench(), path, name="<i>Student</i>", conclusions=words)
    page = path.read_text(encoding="utf-8")
    assert html.escape(words) in page and "&lt;i&gt;Student" in page
    top = page[: page.index("<h2>")]
    assert "Assumed, not measured" in top and "Synthetic, not measured" in top
    assert page.count("<img") == 19 and all(src.startswith("data:") for src in re.findall(r'src="([^"]*)', page))


def test_a_report_on_own_data_holds_them_and_no_warning(tmp_path):
    bench = Bench()
    upload(bench, "sheet", "list.xlsx", filled_in_sheet())
    lab_report(bench, tmp_path / "report.html", name="Student", conclusions="It holds.")
    text = re.sub(r'src="[^"]*"', "", (tmp_path / "report.html").read_text(encoding="utf-8"))
    assert "synthetic" not in text.lower() and "not measured" not in text
    assert "190 mm" in text and f"{CURVES['plate'].force[3]:.0f}\u00a0N" in text and "fitted to the measured" in text


@pytest.mark.parametrize(
    ("slot", "force", "travel", "doubt"),
    [
        ("plate", 1e-3, 1, "very little force"),
        ("plate", 1e3, 1, "very much force"),
        ("plate", 1, 1e3, "unit of travel"),
        ("plate", 1, 1e-3, "unit of travel"),
        ("bearing", 0.95, 1, "swapped"),
    ],
)
def test_an_absurd_curve_is_questioned_at_the_upload(slot, force, travel, doubt):
    def file(force, travel):
        curve = Bench().curve("plate")
        rows = (f"{x * travel:f};{y * force:f}" for x, y in zip(curve.travel, curve.force, strict=True))
        return "\n".join(["Travel (mm);Force (N)", *rows]).encode()

    bench = Bench()
    assert "✓" in upload(bench, "plate", "good.csv", file(0.9, 1))
    reply = upload(bench, slot, "odd.csv", file(force, travel))
    assert doubt in reply and "✓" not in reply and doubt in repr(bench)


@pytest.mark.parametrize(
    ("row", "doubt"),
    [
        ("plate_mass;1900;", "far from the usual 1.9 kg"),
        ("force_accuracy;100;", "far from the usual 1 %"),
        ("thickness;2.4;10", "more than half"),
        ("inner_diameter;250;", "No clutch has these dimensions"),
    ],
)
def test_absurd_dimensions_are_questioned_at_the_upload(row, doubt):
    reply = upload(Bench(), "sheet", "odd.csv", f"Name;Value;Uncertainty\n{row}".encode())
    assert doubt in reply and "✓" not in reply
