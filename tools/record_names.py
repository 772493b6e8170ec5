"""Add today's public names to `tests/released/names.json`. A name that is there is never changed or taken out."""

import inspect
import json
import pkgutil
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from clutchlab import InputError, cli, elements, exercises
from clutchlab.assessment.homework import Homework
from clutchlab.assessment.tasks import OwnDataTask, Task
from clutchlab.display import Picture
from clutchlab.exercises.ljubljana.lab import Analysis, Bench
from clutchlab.exercises.project import Project
from clutchlab.lab import Measurement
from clutchlab.simulation.launch import Launch
from clutchlab.worksheet import Design, Sweep, Undefined

RECORD = Path(__file__).parents[1] / "tests" / "released" / "names.json"
Entry = tuple[str, list[str]]
# Users are handed these, so their constructors stay free to change.
_NEVER_MADE = (Design, Homework, InputError, Launch, Measurement, Project, Sweep, Undefined)
# What the parts of the lab ask of each other. Users are promised none of it.
_NOT_PROMISED: dict[Any, set[str]] = {
    Picture: {"description"},
    Analysis: {"doubts", "first_touch", "fitted_force", "kind", "rig"},
    Bench: {"assumed", "caveats", "is_synthetic", "origin", "shows_the_samples", "status"},
}


def _modules() -> Iterator[str]:
    yield from ("clutchlab", "clutchlab.worksheet", "clutchlab.display", "clutchlab.assessment", "clutchlab.lab")
    yield "clutchlab.simulation.launch"
    yield from _inside(elements.__name__)
    for name in exercises.names():
        exercise = f"{exercises.__name__}.{name.replace('-', '_')}"
        yield exercise
        yield from (module for module in _inside(exercise) if not module.endswith((".worksheet", ".homework", ".fits")))


def _inside(package: str) -> list[str]:
    """A folder such as `figures` counts as one module: the files in it are free to change."""
    return [module.name for module in pkgutil.iter_modules(import_module(package).__path__, f"{package}.")]


def _entries(name: str, value: Any) -> Iterator[Entry]:
    """A name with its arguments, and those of a class's methods."""
    is_ours = inspect.isclass(value) and (value is Any or value.__module__.startswith("clutchlab"))
    takes_arguments = inspect.isfunction(value) or (is_ours and value not in _NEVER_MADE)
    yield name, [p for p in inspect.signature(value).parameters if p != "self"] if takes_arguments else []
    for member in dir(value) if inspect.isclass(value) else ():
        owner = next((kind for kind in value.__mro__ if member in vars(kind)), object)
        is_promised = not member.startswith("_") and member not in _NOT_PROMISED.get(value, ())
        if is_promised and owner.__module__.startswith("clutchlab"):
            yield from _entries(f"{name}.{member}", getattr(value, member))


def _python() -> Iterator[Entry]:
    for module in map(import_module, _modules()):
        own = [
            name
            for name, value in vars(module).items()
            if isinstance(value, Task | OwnDataTask) or getattr(value, "__module__", None) == module.__name__
        ]
        for name in getattr(module, "__all__", own):
            if not name.startswith("_"):
                yield from _entries(f"{module.__name__}.{name}", getattr(module, name))
    yield "clutchlab.elements.vehicle.GRAVITY", []
    yield from _entries("homework()", Homework)
    yield from _entries("project()", Project)


def _worksheets() -> Iterator[Entry]:
    for sheet in map(exercises.load_worksheet, exercises.names()):
        yield from ((f"{sheet.name}: {name}", [sheet.unit(name)]) for name in sheet.model.names.values())
        yield from ((f"{sheet.name}: check {name}", []) for name in (*sheet.model.checks, *sheet.model.goals))
        yield from ((f"{sheet.name}: stage {name}", []) for name in sheet.model.stages)


def _commands() -> Iterator[Entry]:
    for name, command in cli._parser()._actions[-1].choices.items():
        yield f"clutchlab {name}", [action.metavar for action in command._actions if not action.option_strings]
        yield from ((f"clutchlab {name} {flag}", []) for action in command._actions for flag in action.option_strings)


def public_names() -> dict[str, list[str]]:
    """Each name, with its arguments or its unit."""
    return dict([*_python(), *_worksheets(), *_commands()])


if __name__ == "__main__":
    names = json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.is_file() else {}
    for name, now in public_names().items():
        names[name] = names.get(name, []) + now[len(names.get(name, [])) :]
    lines = (f"{json.dumps(name)}: {json.dumps(names[name])}" for name in sorted(names))
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
