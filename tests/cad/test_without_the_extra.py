"""These run whether the extra is installed or not."""

import shlex
import subprocess
import sys

import pytest

import clutchlab
from clutchlab import cad, files
from clutchlab.errors import InputError

HIDDEN = """
import importlib, pkgutil, sys
sys.modules.update(build123d=None, ezdxf=None, OCP=None)
import clutchlab.cad, clutchlab.cli
for module in pkgutil.iter_modules(clutchlab.cad.__path__):
    importlib.import_module(f"clutchlab.cad.{module.name}")
sys.exit(clutchlab.cli.main(["export", "almen-laszlo", "-o", "parts"]))
"""


@pytest.fixture
def design():
    return clutchlab.load_worksheet("almen-laszlo")()


def test_every_module_imports_and_the_command_says_what_to_install(tmp_path):
    command = [sys.executable, "-c", HIDDEN]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 2 and "Traceback" not in done.stderr
    advice = done.stderr.splitlines()[-1]
    assert sys.executable in advice and advice.endswith("build123d ezdxf")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("in_checkout", [True, False])
def test_the_command_suits_this_python(in_checkout, design, tmp_path, monkeypatch):
    pins = tmp_path / "my course" / "constraints.txt"
    files.save(pins, "")
    monkeypatch.setitem(sys.modules, "build123d", None)
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(files, "DATA", pins.parent / "data")
    monkeypatch.setattr(files, "IN_CHECKOUT", in_checkout)
    with pytest.raises(InputError) as refusal:
        clutchlab.export(design, tmp_path / "parts")
    pinned = ["-c", str(pins)] if in_checkout else ["--only-binary=:all:"]
    expected = [sys.executable, "-m", "pip", "install", *pinned, "build123d", "ezdxf"]
    assert shlex.split(str(refusal.value).splitlines()[-1]) == expected


def test_a_windows_path_with_a_space_is_quoted(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(sys, "executable", r"C:\My course\python.exe")
    assert cad._install_command().startswith(r'"C:\My course\python.exe" -m pip install')


@pytest.mark.parametrize("scale", [0, -1, 1000, "half", "2 mm", float("nan"), None])
def test_a_bad_scale_is_refused(scale, design, tmp_path):
    with pytest.raises(InputError, match="scale"):
        clutchlab.export(design, tmp_path, scale=scale)


def test_other_bad_arguments_are_refused(design, tmp_path):
    taken = files.save(tmp_path / "parts", "my notes")
    for arguments, words in [
        ((design.sheet, tmp_path), "needs a design"),
        ((clutchlab.load_worksheet("disc-spring")(), tmp_path), "no parts to export"),
        ((design, ""), "name of a folder"),
        ((design, None), "name of a folder"),
        ((design, taken), "is a file"),
    ]:
        with pytest.raises(InputError, match=words):
            clutchlab.export(*arguments)
    assert list(tmp_path.iterdir()) == [taken]
