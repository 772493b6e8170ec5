"""A lecturer who has read one exercise can find their way in any other."""

import json
import pkgutil
from importlib import import_module
from pathlib import Path

import pytest

from clutchlab import exercises

RELEASED = json.loads((Path(__file__).parents[1] / "released" / "names.json").read_text(encoding="utf-8"))

every_lesson = pytest.mark.parametrize("name", exercises.names("tasks"))


@every_lesson
def test_an_exercise_has_the_usual_entries_and_otherwise_only_released_ones(name):
    package = import_module(f"clutchlab.exercises.{name.replace('-', '_')}")
    is_folder = {module.name: module.ispkg for module in pkgutil.iter_modules(package.__path__)}
    usual = {"worksheet", "tasks", "homework", "figures"}
    assert usual <= is_folder.keys() and is_folder["figures"]
    for entry in is_folder.keys() - usual - {"fits"}:
        assert any(public.startswith(f"{package.__name__}.{entry}.") for public in RELEASED), entry


@every_lesson
def test_no_figure_hides_a_file_of_the_same_name(name):
    figures = exercises.part(name, "figures")
    assert {module.name for module in pkgutil.iter_modules(figures.__path__)}.isdisjoint(figures.__all__)
