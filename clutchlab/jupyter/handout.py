"""Write the notebook that a lecturer hands out: the homework alone, with the assignment's settings inside it."""

import pprint
import textwrap
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import nbformat

from clutchlab import exercises
from clutchlab.assessment.assignment import DESIGN, Assignment, read_settings
from clutchlab.assessment.brief import solve
from clutchlab.assessment.homework import points_text, question_text
from clutchlab.errors import InputError
from clutchlab.files import NOTEBOOKS, save
from clutchlab.jupyter.solutions import run

# The class is not known yet, so the ranges are tried on made-up ids. A search for a design takes far longer.
_TRIED_VARIANTS, _TRIED_DESIGNS = 1000, 30

_OPENING = """# Homework: {title}

This homework has {count} worth {points}. Use the methods of the workbook's notebook `{lesson}`,
with its corrections to the source, and do not round intermediate results.

Start the workbook as usual, and open this file in it. If the file is not in the list on the left, drag it there.
A notebook is made of **cells**. To **run** a grey cell, click in it, hold Shift and press Enter.

1. Under **Your numbers**, replace the three dots with your student id in quotes, as in `student="A1234"`.
2. Choose **Run ▸ Run All Cells** in the menu. Do this again each time you open the notebook.
3. Calculate each answer by hand. Replace the dots in its cell with the number and its unit in quotes, as in
   `"1.25 mm"`, and run the cell. You may change an answer as often as you like.
4. Follow **Hand in**, at the end.

An error appears as a red box. It does no harm: read its last lines, correct your cell, and run it again. Ctrl+Z undoes
your typing. For a calculation of your own, press **+** in the toolbar to get a new cell."""

_SETUP = """# This cell holds your lecturer's settings. There is nothing to change in it.
from clutchlab import homework, protect
from clutchlab.exercises.{package} import figures, sheet

protect()
ASSIGNMENT = (
{settings}
)"""

_NUMBERS = """## Your numbers

Put your student id, in quotes, in place of the dots, and choose **Run ▸ Run All Cells**.
Until then, you see an example."""

_QUESTIONS = """## Questions

To see a formula worked with the lesson's numbers, run `sheet().steps("name")` in a new cell, with the name that stands
in the question's cell."""

_DESIGN_ADVICE = """

To try a design, run `sheet(**hw.given).changed(...).checks()` in a new cell, with your values for the dots.
It lists every check of the lesson, and the question needs only those that it names."""

_HAND_IN = """## Hand in

1. Choose **Run ▸ Run All Cells**, and check in the table below that no answer is missing.
2. Save with **Ctrl+S** (**Cmd+S** on a Mac).
3. Hand in this `.ipynb` file, not a PDF or a picture of it. To get a copy, choose **File ▸ Download**."""


def _text(source: str) -> nbformat.NotebookNode:
    return nbformat.v4.new_markdown_cell(source, metadata={"deletable": False, "editable": False})


def _code(source: str, **metadata: Any) -> nbformat.NotebookNode:
    return nbformat.v4.new_code_cell(source, metadata={"deletable": False, **metadata})


def _questions(assignment: Assignment) -> Iterator[nbformat.NotebookNode]:
    model = assignment.sheet.model
    for number, (name, points) in enumerate(assignment.points.items(), 1):
        if name == DESIGN:
            topic, text = "Design", assignment.brief.design + _DESIGN_ADVICE
            units = {free: model.givens[free].unit for free in assignment.brief.search}
            lines = (f"    {free}=...,{f'  # {unit}' if unit else ''}\n" for free, unit in units.items())
            code = f"hw.design(\n{''.join(lines)})"
        else:
            topic, text = model.stages[model.results[name].stage], question_text(assignment, name)
            code = f'hw.answer("{name}", ...)'
        yield _text(f"### Question {number} ({points_text(points)})\n\n**{topic}.** {text}")
        yield _code(code, tags=["homework"])


def handout(assignment: Assignment, settings: Mapping[str, Any]) -> nbformat.NotebookNode:
    """The notebook, not yet run. The settings stand in it as a literal, so no text of theirs can become code."""
    name, package, count = assignment.sheet.name, assignment.sheet.name.replace("-", "_"), len(assignment.points)
    (lesson,) = NOTEBOOKS.glob(f"[0-9][0-9]_{package}*.ipynb")
    size = {"count": f"{count} question{'s' * (count > 1)}", "points": points_text(sum(assignment.points.values()))}
    literal = textwrap.indent(pprint.pformat(settings, width=110, compact=True, sort_dicts=False), "    ")
    cells = [
        _text(_OPENING.format(title=assignment.sheet.title, lesson=lesson.name, **size)),
        _code(_SETUP.format(package=package, settings=literal), editable=False, jupyter={"source_hidden": True}),
        _text(_NUMBERS),
        _code(f'hw = homework("{name}", assignment=ASSIGNMENT, student=...)\nhw', tags=["homework"]),
        _text(_QUESTIONS),
        *_questions(assignment),
        _text(_HAND_IN),
        _code("hw.summary()", editable=False),
    ]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"  # Not random, so that the same assignment gives the same file.
    kernel = {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"}
    own = {"assignment": assignment.handout_fingerprint}
    metadata = {"kernelspec": kernel, "language_info": {"name": "python"}, "clutchlab": own}
    return nbformat.v4.new_notebook(cells=cells, metadata=metadata)


def _try_ranges(assignment: Assignment) -> list[str]:
    """Refuse ranges that leave a student with no answer, and warn of those that may leave one with no design."""
    variants = [assignment.variant(f"sample {number}") for number in range(1, _TRIED_VARIANTS + 1)]
    tried = variants[:_TRIED_DESIGNS] if DESIGN in assignment.points else []
    unsolved = sum(solve(assignment.brief, variant) is None for variant in tried)
    return [f"No passing design was found for {unsolved} of {len(tried)} sample students."] if unsolved else []


def write_handout(source: Path, file: Path, exercise: str | None = None) -> tuple[Path, list[str]]:
    """The file that was written for the assignment file `source`, and the warnings about it."""
    if file.suffix.lower() != ".ipynb":
        raise InputError(f"The hand-out is a notebook, so its name must end in .ipynb: {file} does not.")
    assignment = exercises.load_assignment(exercise, source)
    warnings = _try_ranges(assignment)
    notebook = handout(assignment, {"exercise": assignment.sheet.name} | read_settings(source))
    for error in run(notebook):
        raise InputError(f"A cell of the hand-out fails:\n{error}")
    return save(file, nbformat.writes(nbformat.from_dict(notebook))), warnings
