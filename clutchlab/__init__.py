"""A course workbook on friction clutch design.

Each lesson's worksheet, figures and tasks are in `clutchlab.exercises`; machine-element formulas are in
`clutchlab.elements`. The names here serve every lesson.
"""

from importlib import import_module
from typing import Any

# Loaded on first use, so that a command which draws nothing does not wait for Matplotlib.
_HOMES = {
    "InputError": "errors",
    "assembly_view": "cad.view",
    "export": "cad",
    "export_button": "cad.button",
    "feasible_region": "display",
    "homework": "exercises",
    "load_worksheet": "exercises",
    "progress": "jupyter.progress",
    "project": "exercises.project",
    "protect": "jupyter.kernel",
    "read_measurement": "lab",
    "report": "exercises",
    "same": "assessment.equivalence",
    "show": "worksheet.equations",
    "utilisation_chart": "display",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'clutchlab' has no attribute {name!r}")
    return getattr(import_module(f"clutchlab.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
