"""Write a lesson with every task filled in, for the lecturer."""

import json
import re
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from clutchlab import exercises
from clutchlab.assessment.assignment import student_name
from clutchlab.assessment.brief import solve
from clutchlab.errors import InputError, unknown_name
from clutchlab.files import DATA, NOTEBOOKS, save
from clutchlab.jupyter.saving import keep_stills

_PROJECT = "your-own-clutch"  # The one lesson that has no subpackage.


def run(notebook: nbformat.NotebookNode) -> list[str]:
    """Run a notebook in an empty folder, keeping its outputs as Jupyter would save them. Gives each cell's error."""
    metadata = dict(notebook.metadata)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        client = NotebookClient(notebook, record_timing=False, resources={"metadata": {"path": folder}})
        client.extra_arguments = ["--log-level=ERROR"]
        client.execute()
    keep_stills(notebook)
    notebook.metadata = nbformat.from_dict(metadata)
    errors = ((cell, o) for cell in notebook.cells for o in cell.get("outputs", ()) if o["output_type"] == "error")
    return [f"{cell.source}\n{error.ename}: {error.evalue}" for cell, error in errors]


def _homework(exercise: str, student: str, source: str) -> str:
    assignment = exercises.load_assignment(exercise)
    variant = assignment.variant(student)
    if source.startswith("hw.design("):
        design = solve(assignment.brief, variant) or {}
        return "hw.design(\n" + "".join(f"    {name}={value:g},\n" for name, value in design.items()) + ")"
    source = source.replace("student=...", f"student={student!r}")
    return re.sub(r'"(\w+)", \.\.\.', lambda asked: f'"{asked[1]}", "{variant.text(asked[1])}"', source)


def solved(exercise: str, student: str = "example") -> nbformat.NotebookNode:
    """The lesson with its model answers, and the homework or the project of `student`. It has not been run."""
    name, lessons = str(exercise).strip().lower().replace("_", "-"), [*exercises.names("tasks"), _PROJECT]
    if name not in lessons:
        raise unknown_name("exercise with tasks", exercise, lessons)
    (path,) = NOTEBOOKS.glob(f"[0-9][0-9]_{name.replace('-', '_')}*.ipynb")
    notebook, answers = nbformat.read(path, 4), json.loads((DATA / "solutions" / f"{path.stem}.json").read_bytes())
    notebook.cells = [cell for cell in notebook.cells if cell.metadata.get("deletable") is False]
    for cell in notebook.cells:
        cell.source = answers.get(cell.id, cell.source)  # A checkout's notebook may hold somebody's own answers.
        if "homework" in cell.metadata.get("tags", ()):
            cell.source = _homework(exercise, student, cell.source)
        elif name == _PROJECT and cell.id in answers:
            cell.source = cell.source.replace("student=...", f"student={student_name(student)!r}")
    return notebook


def write_solutions(exercise: str, file: Path, student: str) -> Path:
    if file.suffix.lower() != ".ipynb":
        raise InputError(f"The solutions are a notebook, so the name must end in .ipynb: {file} does not.")
    notebook = solved(exercise, student)
    for error in run(notebook):
        raise InputError(f"A cell of the solutions fails:\n{error}")
    return save(file, nbformat.writes(nbformat.from_dict(notebook)))
