"""Build the notebooks from their text in `lessons/`, and run them: `python tools/refresh_notebooks.py [NAME...]`.

NAME is the start of a lesson's file name, such as 04.
"""

import hashlib
import json
import re
import sys
from pathlib import Path

import jupytext
import nbformat

from clutchlab.files import DATA, NOTEBOOKS
from clutchlab.jupyter.solutions import run

LESSONS = NOTEBOOKS.with_name("lessons")
METADATA = {
    "kernelspec": {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"},
    "language_info": {"name": "python"},
}


def _digest(notebook: nbformat.NotebookNode) -> str:
    return hashlib.sha256("\0".join(cell.source for cell in notebook.cells).encode()).hexdigest()[:12]


def _outline(cells: list[nbformat.NotebookNode]) -> list[dict[str, str]]:
    """Each heading `#### Task 1. Title`, with its part and the task that the next editable cell answers."""
    entries, part, title = [], "", ""
    for cell in cells:
        if cell.cell_type == "markdown":
            part = [part, *re.findall(r"(?m)^# (Part .*)", cell.source)][-1]
            title = [title, *re.findall(r"(?m)^#### (Task .*)", cell.source)][-1]
        elif title and "tags" in cell.metadata and (task := re.search(r"tasks\.(\w+)\.check\(", cell.source)):
            entries.append({"part": part, "title": title, "task": task[1]})
            title = ""
    return entries


def build(lesson: Path) -> tuple[nbformat.NotebookNode, dict[str, str]]:
    """The notebook, not yet run, and the solved text of each editable cell by its id.

    No cell can be deleted, and only a cell with a tag can be edited. A cell tagged `solution` solves the one before it.
    One tagged `setup` is locked too, and collapsed to its first line, which is a comment that says what it holds.
    """
    notebook, cells, solutions = jupytext.read(lesson), [], {}
    for cell in notebook.cells:
        tags = cell.metadata.get("tags")
        if tags == ["solution"]:
            solutions[cells[-1].id] = cell.source
            continue
        is_editable = bool(tags) and tags != ["setup"]
        metadata = (
            {"deletable": False} | ({"tags": tags} if tags else {}) | ({} if is_editable else {"editable": False})
        )
        if tags == ["setup"]:
            if not cell.source.startswith("# "):
                sys.exit(f"A setup cell of {lesson.name} must open with a comment:\n\n{cell.source[:200]}")
            metadata["jupyter"] = {"source_hidden": True}
        cell.metadata = nbformat.from_dict(metadata)
        repeats = sum(earlier.source == cell.source for earlier in cells)
        cell.id = hashlib.sha256(f"{repeats}{cell.source}".encode()).hexdigest()[:8]
        cells.append(cell)
        solutions |= {cell.id: cell.source} if is_editable else {}
    notebook.cells = cells
    own = {"built_from": _digest(notebook), "outline": _outline(cells)}
    notebook.metadata = nbformat.from_dict(METADATA | {"clutchlab": own})
    return notebook, solutions


def refresh(lesson: Path) -> None:
    (notebook, solutions), path = build(lesson), NOTEBOOKS / f"{lesson.stem}.ipynb"
    if path.exists():
        stored = nbformat.read(path, as_version=4)
        if _digest(stored) not in (stored.metadata.get("clutchlab", {}).get("built_from"), _digest(notebook)):
            sys.exit(f"{path.name} has been edited. Copy what you want to keep into {lesson.name}, and move it away.")
    nbformat.write(notebook, path)  # The kernel reads which cells are the lesson's from this file.
    errors = run(notebook)
    nbformat.write(nbformat.from_dict(notebook), path)
    answers = json.dumps(solutions, indent=1, ensure_ascii=False) + "\n"
    (DATA / "solutions" / f"{lesson.stem}.json").write_text(answers, encoding="utf-8", newline="\n")
    if errors:
        sys.exit(f"{len(errors)} cells of {lesson.name} fail. The first is:\n\n{errors[0]}")


if __name__ == "__main__":
    for found in sorted(path for name in sys.argv[1:] or [""] for path in LESSONS.glob(f"{name}*.md")):
        refresh(found)
        print(f"Refreshed {found.stem}.ipynb")
