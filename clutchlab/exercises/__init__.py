"""One subpackage for each exercise: its `worksheet`, `tasks`, `homework` and `figures`. It is found by being here.

What exercises share is in `drawings`, `steps` and `mistakes`. Notebook 6 has no subpackage, only `project`.
"""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.files import DATA
from clutchlab.worksheet import Design, Worksheet

if TYPE_CHECKING:
    from clutchlab.assessment.assignment import Assignment
    from clutchlab.assessment.homework import Homework

_HOME = Path(__file__).parent


def names(having: str = "worksheet") -> list[str]:
    """The public names of the exercises that have this module."""
    files = (path for form in (f"*/{having}.py", f"*/{having}/__init__.py") for path in _HOME.glob(form))
    return sorted(path.relative_to(_HOME).parts[0].replace("_", "-") for path in files)


def part(name: str, module: str) -> ModuleType:
    """One module of an exercise, such as its figures."""
    spelled = str(name).strip().lower().replace("_", "-")
    if spelled not in names(module):
        raise unknown_name("worksheet" if module == "worksheet" else f"exercise with {module}", name, names(module))
    return import_module(f"{__name__}.{spelled.replace('-', '_')}.{module}")


def load_worksheet(name: str) -> Worksheet:
    """A worksheet by the name that the command line uses, such as "disc-spring"."""
    return part(name, "worksheet").sheet


def load_assignment(exercise: str | None, file: str | Path | Mapping[str, Any] | None = None) -> "Assignment":
    """An exercise's built-in assignment, as changed by a lecturer's file. The file may name the exercise instead.

    A hand-out gives the file's settings in place of its name.
    """
    from clutchlab.assessment.assignment import Assignment, checked_settings, read_settings

    if isinstance(file, Mapping):
        changes = checked_settings(dict(file), "the assignment")
    else:
        changes = read_settings(file) if file is not None else {}
    if not (exercise or changes.get("exercise")):
        raise InputError('Name the exercise: with --exercise, or with a line such as exercise = "rijeka" in the file.')
    module = part(exercise or changes["exercise"], "homework")
    built_in = read_settings(DATA / "assignments" / f"{module.sheet.name}.toml")
    return Assignment(module.sheet, module.BRIEF, built_in, changes)


def homework(exercise: str, student: Any, assignment: str | Path | Mapping[str, Any] | None = None) -> "Homework":
    """A student's own variant of an exercise's homework. `assignment` is the lecturer's TOML file, or its settings."""
    from clutchlab.assessment.homework import Homework

    loaded = load_assignment(exercise, assignment)
    if not (assignment and isinstance(assignment, Mapping)):
        return Homework(loaded, student)
    from clutchlab.assessment.sketches import sketches

    figures = part(loaded.sheet.name, "figures")
    return Homework(loaded, student, lambda variant: sketches(figures, loaded.brief, variant, loaded.inputs_used()))


def report(design: Design, file: str | Path) -> Path:
    """Write a design's inputs, steps, checks and figures as one HTML file. An earlier file of that name is kept."""
    from clutchlab.display.report import design_report, save_page

    if not isinstance(design, Design):
        raise InputError(f"A report needs a design, such as sheet(), not {quoted(design)}.")
    by_stage = part(design.sheet.name, "figures").REPORT if design.sheet.name in names("figures") else {}
    pictures = {stage: (draw(design) for draw in figures) for stage, figures in by_stage.items()}
    return save_page(file, design_report(design, pictures))
