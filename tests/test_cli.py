import json
import os
import subprocess
import sys

import pytest

from clutchlab.cli import main
from clutchlab.files import NOTEBOOKS
from clutchlab.jupyter import servers


def test_calc_gives_strict_json_with_reasons(capsys):
    assert main(["calc", "almen-laszlo", "--set", "thickness=0,34 cm", "--json"]) == 0
    result = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert result["values"]["flat_force"] == {"value": pytest.approx(8 * 1476.723), "unit": "N"}
    assert result["values"]["peak_force"]["value"] is None and "no peak" in result["values"]["peak_force"]["reason"]
    assert result["checks"]["static_stress"]["passed"] is False
    assert result["checks"]["static_stress"]["utilisation"] is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["calc", "almen"], "'almen-laszlo'"),
        (["calc", "almen-laszlo", "--set", "thickness"], "NAME=VALUE"),
        (["calc", "almen-laszlo", "--set", "inner_diameter=200"], "less than outer_diameter"),
        (["report", "disc-spring", "-o", "work.ipynb"], ".html"),
        (["measure", "missing.csv"], "missing.csv"),
        (["grade", "missing", "-o", "grades.csv"], "missing"),
        (["present", "disc-spring"], "no demonstrations"),
    ],
)
def test_bad_input_gives_one_line_and_status_2(arguments, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(arguments) == 2
    out, err = capsys.readouterr()
    assert cause in err and err.count("\n") == 1 and not out and not list(tmp_path.iterdir())


def test_it_prints_under_an_ascii_locale(tmp_path):
    plain = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "clutchlab", "calc", "almen-laszlo"]
    assert "✓ passes" in subprocess.check_output(command, env=plain, cwd=tmp_path).decode("utf-8")


def test_a_report_never_destroys_the_file_it_replaces(tmp_path):
    (tmp_path / "r.html").write_text("my notes", encoding="utf-8")
    assert main(["report", "disc-spring", "--set", "deflection=2", "-o", str(tmp_path / "r.html")]) == 0
    assert (tmp_path / "r.earlier-1.html").read_text(encoding="utf-8") == "my notes"
    assert "<code>deflection</code> = 2 mm" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_second_start_keeps_edits_and_restores_what_was_deleted(tmp_path):
    first, second, *_ = copied = servers.copy_notebooks(tmp_path)
    assert copied == [*sorted(path.name for path in NOTEBOOKS.glob("0*.ipynb")), "glossary.md"]
    (tmp_path / first).write_text("my answers", encoding="utf-8")
    (tmp_path / second).unlink()
    assert servers.copy_notebooks(tmp_path) == [second]
    assert (tmp_path / first).read_text(encoding="utf-8") == "my answers"
