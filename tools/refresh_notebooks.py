"""Build the notebooks from their text in `lessons/`, and run them: `python tools/refresh_notebooks.py [NAME...]`.

NAME is the start of a lesson's file name, such as 04.
"""

import hashlib
import sys
import tempfile
from pathlib import Path

import jupytext
import nbformat
from nbclient import NotebookClient

from clutchlab.files import NOTEBOOKS
from clutchlab.jupyter.saving import keep_stills

LESSONS = NOTEBOOKS.with_name("lessons")
METADATA = {
    "kernelspec": {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"},
    "language_info": {"name": "python"},
}


def _digest(notebook: nbformat.NotebookNode) -> str:
    return hashlib.sha256("\0".join(cell.source for cell in notebook.cells).encode()).hexdigest()[:12]


def build(lesson: Path) -> nbformat.NotebookNode:
    """The notebook, not yet run. No cell can be deleted, and only a cell with a tag can be edited."""
    notebook, earlier = jupytext.read(lesson), []
    for cell in notebook.cells:
        tags = cell.metadata.get("tags")
        cell.metadata = nbformat.from_dict({"deletable": False} | ({"tags": tags} if tags else {"editable": False}))
        cell.id = hashlib.sha256(f"{earlier.count(cell.source)}{cell.source}".encode()).hexdigest()[:8]
        earlier.append(cell.source)
    notebook.metadata = nbformat.from_dict(METADATA | {"clutchlab": {"built_from": _digest(notebook)}})
    return notebook


def refresh(lesson: Path) -> None:
    notebook, path = build(lesson), NOTEBOOKS / f"{lesson.stem}.ipynb"
    if path.exists():
        stored = nbformat.read(path, as_version=4)
        if _digest(stored) not in (stored.metadata.get("clutchlab", {}).get("built_from"), _digest(notebook)):
            sys.exit(f"{path.name} has been edited. Copy what you want to keep into {lesson.name}, and move it away.")
    with tempfile.TemporaryDirectory() as folder:
        NotebookClient(notebook, record_timing=False, resources={"metadata": {"path": folder}}).execute()
    for cell in notebook.cells:
        for error in (output for output in cell.get("outputs", ()) if output.output_type == "error"):
            sys.exit(f"This cell of {lesson.name} fails with {error.ename}: {error.evalue}\n\n{cell.source}")
    keep_stills(notebook)
    notebook.metadata = build(lesson).metadata
    nbformat.write(nbformat.from_dict(notebook), path)


if __name__ == "__main__":
    for found in sorted(path for name in sys.argv[1:] or [""] for path in LESSONS.glob(f"{name}*.md")):
        refresh(found)
        print(f"Refreshed {found.stem}.ipynb")
