"""What users have from a release: its notebooks still run, and its hand-ins keep their marks."""

import csv
import json
from pathlib import Path

import pytest
from hand_ins import notebook
from kernels import AS_STARTED, errors, run_all

from clutchlab import exercises
from clutchlab.assessment.record import MIME
from clutchlab.cli import main

RELEASED = Path(__file__).parent / "released"
HAND_INS = json.loads((RELEASED / "marked-hand-ins-format-1.json").read_bytes())["hand_ins"]
# Honest follow-throughs that the release did not credit: negative ones, and those of two mistakes in a row.
GAINED = {
    "almen-laszlo": {"S0002": {"dynamic_stress"}, "S0008": {"dynamic_stress"}, "S0012": {"dynamic_stress"}},
    "pardubice": {
        "S0000": {"pedal_master_arm", "master_pin_bending_fatigue_safety", "pedal_travel"},
        "S0003": {"pedal_master_arm", "pedal_travel"},
    },
    "rijeka": {"S0002": {"temperature_rise"}},
}


@pytest.mark.parametrize("path", sorted(RELEASED.glob("notebooks/*.json")), ids=lambda path: path.stem)
def test_the_code_of_a_released_notebook_runs(path, tmp_path):
    shown = run_all(json.loads(path.read_bytes()), tmp_path, AS_STARTED)
    assert [error for outputs in shown for error in errors(outputs)] == [] and any(shown)


@pytest.mark.parametrize("exercise", sorted({stored["record"]["exercise"] for stored in HAND_INS}))
def test_a_stored_hand_in_keeps_its_marks(exercise, tmp_path):
    stored = {each["record"]["student"]: each for each in HAND_INS if each["record"]["exercise"] == exercise}
    (tmp_path / "in").mkdir()
    for student, each in stored.items():
        cell = {"cell_type": "code", "source": "hw.summary()", "outputs": [{"data": {MIME: each["record"]}}]}
        (tmp_path / "in" / f"{student}.ipynb").write_bytes(notebook([cell]))
    assert main(["grade", str(tmp_path / "in"), "-o", str(tmp_path / "grades.csv")]) == 0
    rows = csv.DictReader((tmp_path / "grades.csv").read_text(encoding="utf-8-sig").splitlines())
    questions = exercises.load_assignment(exercise).points
    earned = {row["student"]: {name for name in questions if float(row[name])} for row in rows}
    gained = GAINED.get(exercise, {})
    assert earned == {student: {*each["earned"], *gained.get(student, ())} for student, each in stored.items()}
