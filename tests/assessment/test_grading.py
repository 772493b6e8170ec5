import csv
import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hand_ins import cell, notebook, worked

from clutchlab import homework
from clutchlab.assessment import delivery
from clutchlab.assessment.record import MIME
from clutchlab.cli import main
from clutchlab.exercises.almen_laszlo import sheet
from clutchlab.files import save


@pytest.fixture
def grade(tmp_path, capsys):
    def run(files, *options):
        for name, content in files.items():
            (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "in" / name).write_bytes(content if isinstance(content, bytes) else notebook(content))
        assert main(["grade", str(tmp_path / "in"), "-o", str(tmp_path / "grades.csv"), *map(str, options)]) == 0
        rows = csv.DictReader((tmp_path / "grades.csv").read_text(encoding="utf-8-sig").splitlines())
        return {row.pop("student"): {k: float(row[k]) for k in list(row)[:-4]} for row in rows}, capsys.readouterr().out

    return run


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def test_marks_pages_and_summary(grade, tmp_path):
    inverted = 1 / sheet(**homework("almen-laszlo", "b2").given).support_ratio
    rows, said = grade({"a.ipynb": worked("A1"), "b.ipynb": worked("b2", support_ratio=inverted, peak_force=...)})
    assert list(rows["A1"]) == [*homework("almen-laszlo", "A1").questions, "design", "total", "max"]
    assert (rows["A1"]["total"], rows["b2"]["total"], rows["b2"]["max"]) == (13, 11, 13)
    assert "b.ipynb: Marked, with 0 for having no answer: peak_force" in said and "a.ipynb" not in said
    for page in ("grades-feedback/b2.html", "grades-summary.html"):
        assert "The support ratio is inverted" in (tmp_path / page).read_text(encoding="utf-8")


def test_what_a_platform_delivers(grade):
    rows, said = grade(
        {
            "deep/er/renamed.txt": worked("a"),
            "class.zip": zipped({"b/hw.ipynb": notebook(worked("b")), "c.zip": zipped({"x": notebook(worked("c"))})}),
            "mac.zip": zipped({"__MACOSX/._d.ipynb": b"\0", "../d.ipynb": notebook(worked("d"))}),
            "utf16.ipynb": notebook(worked("e")).decode().encode("utf-16"),
            ".ipynb_checkpoints/old.ipynb": worked("a", flat_force=1),
        }
    )
    assert {student: row["total"] for student, row in rows.items()} == dict.fromkeys("abcde", 13)
    assert "Problems: 0" in said


def test_each_bad_file_is_listed_and_none_becomes_a_zero(grade, monkeypatch):
    monkeypatch.setattr(delivery, "MAX_BYTES", 400_000)
    newer, damaged, foreign = worked("newer"), worked("damaged"), worked("foreign")
    for cells, change in ((newer, {"format": 99}), (damaged, {"answers": [1]}), (foreign, {"exercise": "../os"})):
        for each in cells:
            each["outputs"][0]["data"][MIME] |= change
    bad = {
        "cleared.ipynb": [each | {"outputs": []} for each in worked("cleared")],
        "unanswered.ipynb": worked("unanswered")[:1],
        "cut.ipynb": notebook(worked("cut"))[:-99],
        "empty.ipynb": b"",
        "list.ipynb": b"[1]",
        "nested.ipynb": b"[" * 100_000,
        "report.pdf": b"%PDF-1.7\xff",
        "huge.ipynb": b" " * 400_001,
        "broken.zip": zipped({"a": b"x"})[:30],
        "bomb.zip": zipped({"a.ipynb": b" " * 400_001}),
        "newer.ipynb": newer,
        "damaged.ipynb": damaged,
        "foreign.ipynb": foreign,
    }
    rows, said = grade(bad | {"good.ipynb": worked("good")})
    assert list(rows) == ["good"]
    for name in bad:
        assert any(line.startswith(name) and "Not marked" in line for line in said.splitlines()), name
    assert "newer clutchlab" in said


def test_the_latest_answer_counts_wherever_its_cell_stands(grade):
    hw = homework("almen-laszlo", "a")
    right = sheet(**hw.given)
    cells = [cell(hw.answer(q, v)) for q, v in (("flat_force", 1), ("cone_height", right.cone_height))]
    cells += [cell(hw.answer(q, v)) for q, v in (("flat_force", right.flat_force), ("cone_height", 1))]
    rows, _ = grade({"a.ipynb": cells[::-1] + cells[:2]})
    assert (rows["a"]["flat_force"], rows["a"]["cone_height"]) == (1, 0)


def test_of_two_hand_ins_from_one_id_the_later_counts(grade, monkeypatch):
    first = worked("Ab1")
    monkeypatch.setattr("time.time_ns", lambda: 4 * 10**18)
    rows, said = grade({"1.ipynb": worked(" aB1 ", cone_height=0), "2.ipynb": first})
    assert [row["total"] for row in rows.values()] == [12]
    assert "2.ipynb: Not marked" in said and "twice" in said


def test_no_code_runs_and_no_stored_score_is_trusted(grade, tmp_path):
    cells = worked("a", cone_height="__import__('os').getcwd()")
    for each in cells:
        each["source"] = f"open({str(tmp_path / 'ran')!r}, 'w')"
        each["outputs"][0]["data"][MIME] |= {"total": 13, "right": True}
    rows, _ = grade({"a.ipynb": cells})
    assert rows["a"]["total"] == 12 and not (tmp_path / "ran").exists()


def test_names_stay_text(grade, tmp_path):
    names = ["=1+1", "Šimić Žužana", "<script>x</script>", "../../up", "con", "a;=2"]
    rows, _ = grade({f"{n}.ipynb": worked(name, flat_force="<b>$x$") for n, name in enumerate(names)})
    assert set(rows) == {"'=1+1", *names[1:-1], "a;'=2"}
    assert (tmp_path / "grades.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    pages = [page.read_text(encoding="utf-8") for page in (tmp_path / "grades-feedback").iterdir()]
    assert len(pages) == len(names) and not any("<script" in page or "<b>$" in page for page in pages)
    assert main(["grade", str(tmp_path / "in"), "-o", str(tmp_path / "grades.xlsx")]) == 0
    column = openpyxl.load_workbook(tmp_path / "grades.xlsx").active["A"][1:]
    assert {(each.value, each.data_type) for each in column} == {(name, "s") for name in names}


def test_a_lecturers_assignment_must_match(grade, tmp_path):
    file = tmp_path / "ours.toml"
    file.write_text('exercise = "almen-laszlo"\nseed = 2027\n[questions]\nflat_force = 2.5\n', encoding="utf-8")
    rows, said = grade({"a.ipynb": worked("a", assignment=file), "b.ipynb": worked("b")}, "--assignment", file)
    assert rows == {"a": {"flat_force": 2.5, "total": 2.5, "max": 2.5}}
    assert "b.ipynb: Not marked" in said and "--assignment" in said


def test_a_gradebook_that_was_edited_is_kept(grade, tmp_path):
    (tmp_path / "grades.csv").write_text("my own marks", encoding="utf-8")
    grade({"a.ipynb": worked("a")})
    assert (tmp_path / "grades.earlier-1.csv").read_text(encoding="utf-8") == "my own marks"


def test_a_home_folders_hidden_settings_are_no_problems(tmp_path, capsys):
    files = {"a/hw.ipynb": notebook(worked("a")), "a/.jupyter/lab.json": "{}", "b/.in/hw.ipynb": notebook(worked("b"))}
    for name, content in files.items():
        save(tmp_path / "homes" / name, content)
    assert main(["grade", str(tmp_path / "homes"), "-o", str(tmp_path / "grades.csv")]) == 0
    assert "Hand-ins marked: 2. Problems: 0." in capsys.readouterr().out


def test_a_released_hand_in_still_marks(grade):
    released = Path(__file__).parents[1] / "released"
    stored = {"a.ipynb": (released / "hand-in-format-1.json").read_bytes()}
    rows, _ = grade(stored, "--assignment", released / "assignment-format-1.toml")
    assert rows == {"A1234": {"cone_height": 0, "flat_force": 2, "clamp_force": 2, "design": 3, "total": 7, "max": 8}}
    assert json.loads(stored["a.ipynb"])["cells"][-1]["outputs"][0]["data"][MIME]["format"] == 1


@pytest.mark.parametrize(
    "content",
    [
        b"A1\r\n\r\n b2 \r\na1\r\n",
        "Name;Student ID\nŽ, Č;A1\nB;b2\n".encode("cp1250"),
        'Class list\nid\tname\nA1\t"x"\nb2\ty\n'.encode("utf-16"),
    ],
)
def test_the_key_has_each_students_answers(tmp_path, capsys, content):
    (tmp_path / "class.csv").write_bytes(content)
    assert main(["key", "almen-laszlo", str(tmp_path / "class.csv")]) == 0
    rows = list(csv.DictReader(capsys.readouterr().out.splitlines()))
    assert [row["student"] for row in rows] == ["A1", "b2"]
    for row in rows:
        hw = homework("almen-laszlo", row["student"])
        assert hw.answer("clamp_force", row["clamp_force (N)"]).right
        assert hw.design(**dict(pair.split(" = ") for pair in row["design"].split(", "))).right


def typed(*sources):
    return [{"cell_type": "code", "source": source, "metadata": {}, "outputs": []} for source in sources]


def test_answers_are_recovered_from_the_text_without_running_it(grade, tmp_path):
    right = sheet(**homework("almen-laszlo", "A1234").given)
    cells = typed(
        'hw = homework("almen-laszlo", student=A1234)\nhw',
        f'hw.answer("cone_height", {right.cone_height:.2f})\n# hw.answer("cone_height", 1)',
        'hw.answer("flat_force", 1)',
        f'hw.answer("flat_force", "{right.flat_force / 1000:.3f} kN")',
        f'hw.answer("peak_force", {right.peak_force:.1f} N)',
        f'oops(\nhw.answer("clamp_force", {right.clamp_force:.0f},3)',
        f'hw.answer("support_ratio", open({str(tmp_path / "ran")!r}, "w") and {right.support_ratio})',
        'hw.answer("dynamic_stress", ...)',
    )
    marks, printed = grade({"cleared.ipynb": cells})
    earned = [name for name, points in marks["A1234"].items() if points]
    assert earned == ["cone_height", "flat_force", "peak_force", "clamp_force", "total", "max"]
    assert "recovered from the text" in printed and "no plain value: support_ratio" in printed
    assert "recovered" in (tmp_path / "grades-feedback" / "a1234.html").read_text(encoding="utf-8")
    assert not (tmp_path / "ran").exists()


def test_a_record_counts_before_the_text(grade):
    marks, printed = grade({"a.ipynb": worked("a1") + typed('hw.answer("flat_force", 1)')})
    assert marks["a1"]["total"] == marks["a1"]["max"] and "recovered" not in printed


def test_recovered_answers_are_marked_only_under_their_own_assignment(grade, tmp_path):
    (tmp_path / "ours.toml").write_text('exercise = "almen-laszlo"\nseed = 7', encoding="utf-8")
    files = {
        "a.ipynb": typed('hw = homework("almen-laszlo", "a1")', 'hw.answer("flat_force", 1)'),
        "b.ipynb": typed('hw = homework("almen-laszlo", "b2", assignment="ours.toml")', 'hw.answer("flat_force", 1)'),
    }
    assert list(grade(files)[0]) == ["a1"]
    assert list(grade(files, "--assignment", tmp_path / "ours.toml")[0]) == ["b2"]
