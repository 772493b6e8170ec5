"""From a platform's download to its upload. All files are synthetic, in the platforms' layouts."""

import copy
import csv
import io
import json
import random
import struct
import zipfile
import zlib
from functools import cache
from types import SimpleNamespace

import openpyxl
import pytest
from hand_ins import cell, notebook, worked

from clutchlab import exercises, homework
from clutchlab.assessment import delivery
from clutchlab.assessment.brief import solve
from clutchlab.assessment.class_list import read_class_list
from clutchlab.assessment.record import MIME
from clutchlab.cli import main

A, B, C = "23190011", "23190012", "23190013"
PLAIN = f"Name,Student ID,Username\nStudent A,{A},s_a1\nStudent B,{B},s_b2\nStudent C,{C},s_c3\n"
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (8),Homework (9),Current Score\n,,,,,,Manual Posting,\n"
    f'    Points Possible,,,,,5.00,26.00,(read only)\n"A, Student",1,{A},sa,X,4.00,,\n"B, Student",2,{B},sb,X,,3.00,\n'
    f'"C, Student",3,{C},sc,X,,EX,\n"Student, Test",4,,0a1b,X,,,\n'
)


@cache
def work(student, **answers):
    return notebook(worked(student, **answers))


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def moodle(letter, file="hw.ipynb"):
    return f"Student {letter}_{4711 + 'ABCD'.index(letter)}_assignsubmission_file/{file}"


def worksheet(ids=(A, B, C), maximum="100.00"):
    head = "Identifier,Full name,ID number,Email address,Status,Grade,Maximum grade,Grade can be changed,"
    head += "Last modified (submission),Last modified (grade),Feedback comments\n"
    return head + "".join(
        f'Participant {4711 + n},Student {"ABC"[n]},{typed},{n}@x.org,Submitted,,"{maximum}",Yes,-,-,"-1 for\nthis"\n'
        for n, typed in enumerate(ids)
    )


def table(text):
    return list(csv.reader(io.StringIO(text, newline="")))


@pytest.fixture
def grade(tmp_path, capsys):
    def run(files, listed=None, *options):
        (tmp_path / "in.zip").write_bytes(files if isinstance(files, bytes) else zipped(files))
        if listed:
            (tmp_path / "list.csv").write_text(listed, encoding="utf-8")
            options = ("--class-list", str(tmp_path / "list.csv"), *options)
        assert main(["grade", str(tmp_path / "in.zip"), "-o", str(tmp_path / "out.csv"), *options]) == 0
        head, *rows = table((tmp_path / "out.csv").read_text(encoding="utf-8-sig"))
        upload = next((table(file.read_text(encoding="utf-8-sig")) for file in tmp_path.glob("out-*[es].csv")), [])
        rows = [dict(zip(head, row, strict=True)) for row in rows]
        return SimpleNamespace(rows=rows, said=capsys.readouterr().out, upload=upload, marks=[r[5] for r in upload[1:]])

    return run


def moodle_recipients(path):
    """As Moodle's importer reads a name: at most five parts between underscores, the second being the participant."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: name.split("_", 4) for name in archive.namelist()}
        assert all(part[2:] == ["assignsubmission", "file", "feedback.html"] for part in parts.values())
        return {part[1]: archive.read(name).decode() for name, part in parts.items()}


def test_moodles_worksheet_comes_back_with_only_the_grades_changed(grade, tmp_path):
    listed = worksheet().replace("Student A", "~Student_A")
    result = grade({moodle("A"): work(A), moodle("B"): work(B, dynamic_stress=1)}, listed)
    assert result.marks == ["100.00", "92.31", ""]
    assert [row[:5] + row[6:] for row in result.upload] == [row[:5] + row[6:] for row in table(listed)]
    assert f"Missing: {C} (Student C)" in result.said and "Problems: 0" in result.said
    pages = moodle_recipients(tmp_path / "out-moodle-feedback.zip")
    assert list(pages) == ["4711", "4712"] and f"{B}: 12 of 13" in pages["4712"]
    assert "Student C" in (tmp_path / "out-summary.html").read_text(encoding="utf-8")


def test_a_translated_worksheet_keeps_its_headings_and_its_decimal_comma(grade):
    head = (
        "ID,Vollständiger Name,Matrikelnummer,E-Mail-Adresse,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Zuletzt,Text"
    )
    listed = head + "\n" + worksheet([A], "6,50").partition("\n")[2].replace("Participant ", "Teilnehmer/in")
    result = grade({moodle("A"): work(A, dynamic_stress=1)}, listed)
    assert result.marks == ["6,00"] and result.upload[0] == head.split(",")


@pytest.mark.parametrize("ids", [("", "", ""), (A, "", C)])
def test_a_worksheet_without_student_numbers_is_filled_by_sender(grade, ids):
    result = grade({moodle("A"): work(A), moodle("B"): work(B, dynamic_stress=1)}, worksheet(ids))
    assert result.marks == ["100.00", "92.31", ""] and f"Problems: {int(A in ids)}. Missing: 1" in result.said


def test_a_total_under_the_worksheet_does_not_hide_it(grade):
    assert grade({moodle("A"): work(A)}, worksheet() + "Total,,3,,,,300").marks == ["100.00", "", "", ""]


def test_a_worksheet_graded_by_a_scale_is_not_filled(grade):
    result = grade({moodle("A"): work(A)}, worksheet(maximum="Fail\nPass"))
    assert not result.upload and "no maximum grade" in result.said and result.rows[0]["total"] == "13"


def test_canvas_is_filled_in_the_named_assignment_alone(grade):
    files = {"astudent_1_501_hw.ipynb": work(A), "bstudent_LATE_2_502_hw-1.ipynb": work(B), "c_3_503_x.ipynb": work(C)}
    asked = grade(files, CANVAS)
    assert not asked.upload and '--marks-column "Homework (9)"' in asked.said
    result, expected = grade(files, CANVAS, "--marks-column", "homework"), table(CANVAS)
    expected[3][6] = expected[4][6] = "26.00"
    assert result.upload == expected and result.rows[1]["sender"] == "bstudent (Canvas 2)"
    assert "had the mark 3.00" in result.said and "earned 26, but keeps the entry 'EX'" in result.said


def test_canvass_only_assignment_is_filled_unless_it_has_marks(grade):
    listed = f"LastName;FirstName;ID;SIS Login ID;Section;Quiz (8)\nPoints Possible;;;;;6,50\nA;Student;1;{A};X;"
    assert "already has marks" in grade({"hw.ipynb": work(A)}, listed + "2,00").said
    assert grade({"hw.ipynb": work(A)}, listed).upload[2] == ["A", "Student", "1", A, "X", "6,50"]


@pytest.mark.parametrize(
    "name",
    [
        "Student {0}_471{1}_assignsubmission_file/hw.ipynb",
        "Group 1-Student {0}_471{1}_assignsubmission_file_hw.ipynb",
        "Student {0}_471{1}_assignsubmission_file_\\other_9_999_hw.ipynb",
        "{2}student_100{1}_5550{1}_hw.ipynb",
        "Home_work_s_{2}{1}_attempt_2026-11-02-10-00-00_hw.ipynb",
        "Homework/Student {0} - hw.ipynb",
    ],
)
@pytest.mark.parametrize("listed", [None, PLAIN], ids=["alone", "listed"])
def test_two_senders_with_one_id_are_both_marked_and_both_flagged(grade, tmp_path, name, listed):
    names = [name.format("A", 1, "a"), name.format("B", 2, "b")]
    result = grade(dict(zip(names, (work(A, dynamic_stress=1), work(A)), strict=True)), listed)
    assert [(row["student"], row["total"]) for row in result.rows] == [(A, "12"), (A, "13")]
    assert [row["file"] for row in result.rows] == ["in.zip/" + name.replace("\\", "/") for name in names]
    assert all("another sender" in row["remarks"] for row in result.rows) and "twice" not in result.said
    assert len(list((tmp_path / "out-feedback").iterdir())) == 2
    assert not listed or [row["listed_as"] for row in result.rows] == [f"{A} (Student A)", f"{B} (Student B)"]


def with_cells(content, *cells):
    return notebook([*json.loads(content)["cells"], *cells])


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (lambda: {moodle("A"): work(A), moodle("B"): work(A)}, "also used by another sender"),
        (lambda: {moodle("B"): work(A)}, f"comes from {B} (Student B), but has the id of {A}"),
        (lambda: {moodle("D"): work(A)}, "its sender, Student D (Moodle 4714), is not on the class list"),
        (lambda: {moodle("A"): work(A), moodle("A", "2.ipynb"): work("x")}, "also handed in under the id 'x'"),
        (lambda: {moodle("A"): with_cells(work(A), *worked(B))}, f"also holds the id '{A}'"),
        (lambda: {moodle("A"): with_cells(work(A), cell(homework("almen-laszlo", B)))}, f"also holds the id '{B}'"),
        (
            lambda: {moodle("A"): work(A).replace(b"hw.answer(...)", b"homework('almen-laszlo', 'b2')", 1)},
            "also holds the id 'b2'",
        ),
        (lambda: {"1.ipynb": work(A), "2.ipynb": work(A, dynamic_stress=1)}, "whether one student sent both"),
        (lambda: {"hw.ipynb": work("2319012")}, f"the nearest is {B} (Student B)"),
    ],
)
def test_a_doubtful_mark_stays_out_of_the_upload(grade, tmp_path, files, words):
    result = grade(files() | {moodle("C"): work(C)}, worksheet())
    assert words in result.said and "Left out of the upload" in result.said
    assert result.marks == ["", "", "100.00"]
    assert list(moodle_recipients(tmp_path / "out-moodle-feedback.zip")) == ["4713"]


def test_a_mistyped_id_counts_for_its_certain_sender_and_is_reported(grade):
    result = grade({moodle("A"): work("2319011"), moodle("B"): b"%PDF"}, worksheet())
    assert result.marks == ["100.00", "", ""] and f"It counts for its sender, {A}" in result.rows[0]["remarks"]
    assert f"Missing: {B} (Student B), though in.zip/{moodle('B')} came in" in result.said


def test_one_senders_second_attempt_replaces_the_first(grade):
    files = {moodle("A", "1.ipynb"): notebook(worked(A)), moodle("A"): notebook(worked(A, dynamic_stress=1))}
    result = grade(files, worksheet())
    assert result.marks[0] == "92.31" and "twice" in result.said


@pytest.mark.parametrize(("typed", "nearest"), [("23190019", C), ("s_b2", B), ("Student B", B), ("00" + B, B)])
def test_the_nearest_match_is_the_likeliest_student(grade, typed, nearest):
    said = grade({"1.ipynb": work(A), "2.ipynb": work(B), "3.ipynb": work(typed)}, PLAIN).said
    assert f"the nearest is {nearest}" in said


def test_blackboards_receipts_are_no_problems_unless_they_come_alone(grade):
    stem = "Homework_{}_attempt_2026-11-02-10-00-00"
    result = grade(
        {stem.format("a") + ".txt": "", stem.format("a") + "_hw.ipynb": work(A), stem.format("b") + ".txt": ""}
    )
    assert "Problems: 1" in result.said and f"{stem.format('b')}.txt: Not marked: this receipt" in result.said


def zip_with_name(raw, flags=0, extra=b""):
    """A zip with one good hand-in, and one whose name is these bytes."""
    entry = zipfile.ZipInfo("é"[: bool(flags)] + "~" * (len(raw) - 2 * bool(flags)))
    entry.extra = extra
    return zipped({"a.ipynb": work(A), entry: work(B)}).replace(entry.filename.encode(), raw)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Řešení úlohy", "cp852"),
        ("Sprzęgło", "cp852"),
        ("Übung Größe", "cp850"),
        ("Solução à mão", "cp850"),
        ("Çalışma", "cp857"),
        ("Сцепление", "cp866"),
        ("宿題の提出", "cp932"),
        ("离合器作业", "gbk"),
        ("과제 제출", "cp949"),
        ("Naloga č", "utf-8"),
    ],
)
def test_names_in_a_code_page_are_read(grade, name, encoding):
    assert grade(zip_with_name(f"{name}.ipynb".encode(encoding))).rows[1]["file"] == f"in.zip/{name}.ipynb"


def test_a_unicode_path_field_is_used_and_a_broken_name_shuts_no_zip(grade):
    raw, name = b"????????.ipynb", "Άσκηση.ipynb".encode()
    extra = struct.pack("<HHBL", 0x7075, 5 + len(name), 1, zlib.crc32(raw)) + name
    assert grade(zip_with_name(raw, extra=extra)).rows[1]["file"] == "in.zip/Άσκηση.ipynb"
    assert grade(zip_with_name(b"broken\xff.ipynb", flags=1)).rows[1]["file"] == "in.zip/broken?.ipynb"


def test_windows_paths_and_a_crowded_zip(grade, monkeypatch):
    monkeypatch.setattr(delivery, "MAX_FILES", 100)
    crowded = zipped({f"lib/{n}.py": "" for n in range(600)} | {"hw.ipynb": work(B)})
    files = {"a\\": "", "a\\hw.ipynb": work(A), "a\\.ipynb_checkpoints\\hw.ipynb": work(A), "b.zip": crowded}
    result = grade(files)
    assert [row["total"] for row in result.rows] == ["13", "13"] and "Problems: 1" in result.said


def test_odd_characters_and_long_ids_keep_their_marks(grade, tmp_path):
    ids = ["a\uffff", "ﬃ" * 100, "x" * 100]
    files = {f"{n}\x0b.ipynb": work(typed) for n, typed in enumerate(ids)}
    files["surrogate.ipynb"] = work(A, dynamic_stress="qq").replace(b"qq", b"\\ud800")
    files["ansi.ipynb"] = work(B).replace(b"hw.answer(...)", b"# caf\xe9", 1)
    result = grade(files)
    assert sorted(row["total"] for row in result.rows) == ["12", "13", "13", "13", "13"]
    assert max(len(page.name) for page in (tmp_path / "out-feedback").iterdir()) < 70
    assert main(["grade", str(tmp_path / "in.zip"), "-o", str(tmp_path / "out.xlsx")]) == 0
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active.max_row == 6


ODD = [
    None,
    True,
    -1,
    1e308,
    10**400,
    float("nan"),
    "",
    "\ud800",
    "\0",
    "x" * 5000,
    "1e999",
    "9**9**9",
    "$\\",
    [],
    [[1]],
]
ODD += [{}, {"\ud800": "1"}, {"thickness": None}, {"thickness": [1, 2]}, {"thickness": "1e-300"}, {"typed": 1}]


def damaged(content, generator, student):
    """A hand-in with one value, anywhere in its last record or its last cell, replaced by an odd one."""
    last = json.loads(content)["cells"][-1]
    record = last["outputs"][0]["data"][MIME]
    record["student"] = student
    parent = generator.choice([last, record, record["answers"], *record["answers"].values()])
    parent[generator.choice(list(parent))] = copy.deepcopy(generator.choice(ODD))
    return notebook([last])


def test_no_damaged_hand_in_spoils_the_class(grade):
    generator = random.Random(0)
    files = {f"{n}.ipynb": damaged(work(B), generator, f"s{n}") for n in range(150)}
    result = grade(files | {moodle("A"): work(A)}, worksheet())
    assert result.marks == ["100.00", "", ""]
    assert all(f"in.zip/{name}" in result.said for name in files)


@pytest.mark.parametrize("content", ["", "\ufeff# To be written.\n"])
def test_an_empty_assignment_file_is_an_error(tmp_path, capsys, content):
    (tmp_path / "ours.toml").write_text(content, encoding="utf-8")
    options = ["--exercise", "almen-laszlo", "--assignment", str(tmp_path / "ours.toml")]
    assert main(["grade", str(tmp_path), "-o", str(tmp_path / "out.csv"), *options]) == 2
    assert "is empty" in capsys.readouterr().err


def test_reruns_pass_over_their_earlier_outputs_among_the_hand_ins(tmp_path, capsys):
    (tmp_path / "list.csv").write_text(worksheet(), encoding="utf-8")
    (tmp_path / moodle("A")).parent.mkdir()
    for output, answers in (("out.csv", {}), ("out.csv", {"dynamic_stress": 1}), ("out.xlsx", {})):
        (tmp_path / moodle("A")).write_bytes(work(A, **answers))
        main(["grade", str(tmp_path), "-o", str(tmp_path / output), "--class-list", str(tmp_path / "list.csv")])
        assert "Hand-ins marked: 1. Problems: 0." in capsys.readouterr().out
    assert (tmp_path / "out.earlier-1.csv").exists()


@pytest.mark.parametrize("command", [["key", "almen-laszlo"], ["grade", "in.zip", "--class-list"]])
def test_the_output_never_takes_the_place_of_the_class_list(tmp_path, capsys, command):
    listed = tmp_path / "grades.csv"
    listed.write_text(PLAIN, encoding="utf-8")
    assert main([*command, str(listed), "-o", str(listed)]) == 2
    assert "would replace the class list" in capsys.readouterr().err and listed.read_text(encoding="utf-8") == PLAIN


def test_a_canvas_sender_with_a_digit_in_the_name_cannot_mark_a_classmate(grade):
    result = grade({"group1_1_5551_hw.ipynb": work(B)}, CANVAS, "--marks-column", "Homework")
    assert f"but has the id of {B}" in result.said and [row[6] for row in result.upload[3:5]] == ["", "3.00"]


@pytest.mark.parametrize(("maximum", "mark"), [("1,300.00", "1200.00"), ("1.300,00", "1200,00")])
def test_a_maximum_may_have_a_thousands_separator(grade, maximum, mark):
    listed = CANVAS.replace("26.00", f'"{maximum}"')
    result = grade({"astudent_1_5551_hw.ipynb": work(A, dynamic_stress=1)}, listed, "--marks-column", "Homework")
    assert result.upload[3][6] == mark


def test_the_worksheet_of_another_assignment_is_named_as_the_cause(grade):
    result = grade({moodle("A"): work(A)}, worksheet().replace("Participant 47", "Participant 58"))
    assert "may be another assignment's" in result.said and result.marks == ["", "", ""]


def test_czech_moodles_heading_gives_the_names(grade):
    assert (
        f"Missing: {B} (Student B)"
        in grade({moodle("A"): work(A)}, worksheet().replace("Full name", "Celý název")).said
    )


@pytest.mark.parametrize(
    ("listed", "ids"),
    [
        ("Kürzel\nanovak\nbkos\n", ["anovak", "bkos"]),
        ("Kennzeichen\nab12cde\nfg34hij\n", ["ab12cde", "fg34hij"]),
        ("Username,Name\nGroup A,\nanovak,Ana\nGroup B,\nbkos,Bor\n", ["anovak", "bkos"]),
        ("# class\nA1234\n# late\nB5678\n", ["A1234", "B5678"]),
        (f"{A}\n{B}\nvisitor-1\n{C}\n", [A, B, "visitor-1", C]),
    ],
)
def test_user_names_are_told_from_headings_and_remarks(tmp_path, listed, ids):
    (tmp_path / "list.csv").write_text(listed, encoding="utf-8")
    assert [student.id for student in read_class_list(tmp_path / "list.csv").students] == ids


@pytest.mark.filterwarnings("error")
def test_an_extreme_design_is_marked_without_a_warning(grade):
    assignment = exercises.load_assignment("pardubice", None)
    design = solve(assignment.brief, assignment.variant(A)) | {"fork_section_width": 1e308}
    result = grade({"a.ipynb": notebook(worked(A, "pardubice", design=design))})
    assert "Hand-ins marked: 1. Problems: 0." in result.said
