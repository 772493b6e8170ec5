"""The dependency lists, and the tool that writes the pins. These tests need no network."""

import random
import re
import runpy
import tomllib
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
PINS = (ROOT / "constraints.txt").read_text(encoding="utf-8")
pin = SimpleNamespace(**runpy.run_path(str(ROOT / "tools" / "pin.py")))


def test_the_conda_file_lists_the_same_dependencies():
    text = (ROOT / "environment.yml").read_text(encoding="utf-8").replace("matplotlib-base", "matplotlib")
    assert set(re.findall(r"- (\S+>=\S+)", text)) == {*PROJECT["dependencies"], "python" + PROJECT["requires-python"]}


def test_every_dependency_is_pinned_within_its_range_and_without_an_address():
    for computer in pin.computers(pin.PYTHONS + pin.ALSO_CHECKED):
        versions = pin.pinned(PINS, computer)
        for needed in map(Requirement, pin.requirements(computer)):
            assert versions[needed.name] in needed.specifier, (computer, needed)
    assert "://" not in PINS


def test_the_pins_forbid_compiling_for_whoever_uses_them():
    assert "--only-binary :all:" in PINS.splitlines()


def test_the_start_script_knows_where_the_pins_end():
    newest = runpy.run_path(str(ROOT / "start.py"))["NEWEST_PINNED"]
    assert pin.PYTHONS[-1] == "{}.{}.0".format(*newest)


@pytest.mark.parametrize("seed", range(5))
def test_the_markers_give_each_computer_its_own_version(seed):
    chance = random.Random(seed)
    solutions = {
        computer: {
            name: chance.choices(["1.0", "2.0", "3.0"], [weight, 1, 1])[0]
            for name, weight in (("mixed", 1), ("mostly-one", 30))
            if chance.random() < 0.8
        }
        for computer in pin.computers(pin.PYTHONS)
    }
    text = pin.merged(solutions)
    for computer, solution in solutions.items():
        assert solution.items() <= pin.pinned(text, computer).items()
    unlisted = pin.Computer(pin.System("FreeBSD", "", "freebsd14", "amd64"), "3.12.7")
    assert pin.pinned(text, unlisted) == pin.pinned(text, pin.Computer(pin.LINUX, "3.12.0"))


def test_the_check_finds_a_missing_wheel_and_a_missing_pin(tmp_path, monkeypatch):
    pytest.importorskip("uv")
    with zipfile.ZipFile(tmp_path / "gear-1.0-py3-none-win_amd64.whl", "w") as wheel:
        wheel.writestr("gear-1.0.dist-info/METADATA", "Metadata-Version: 2.1\nName: gear\nVersion: 1.0\n")
    (tmp_path / "uv.toml").write_text(f"no-index = true\nfind-links = ['{tmp_path.as_uri()}']\n", encoding="utf-8")
    monkeypatch.setenv("UV_CONFIG_FILE", str(tmp_path / "uv.toml"))
    monkeypatch.setitem(pin.check.__globals__, "requirements", lambda computer: ["gear"])
    windows, mac = (pin.Computer(s, "3.13.0") for s in pin.SYSTEMS if s.name in ("Windows", "Intel Mac"))
    pins = tmp_path / "pins.txt"
    pins.write_text("gear==1.0\n", encoding="utf-8")
    pin.check(windows, pins)
    with pytest.raises(pin.UnresolvedError, match=r"(?s)Intel Mac.*win_amd64"):
        pin.check(mac, pins)
    pins.write_text("gear==1.0 ; python_version < '3.13'\n", encoding="utf-8")
    with pytest.raises(pin.UnresolvedError, match="no pin for gear"):
        pin.check(windows, pins)
