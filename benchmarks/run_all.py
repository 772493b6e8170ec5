"""Run All, for each notebook, beside a notebook that only imports SymPy, pyplot and ipywidgets."""

import os
import statistics
import sys
import tempfile
import time

import nbformat
from nbclient import NotebookClient

from clutchlab.files import NOTEBOOKS
from clutchlab.jupyter.launching import THREADS

ROUNDS = 5


def seconds(notebook: nbformat.NotebookNode) -> float:
    with tempfile.TemporaryDirectory() as folder:
        client = NotebookClient(notebook, kernel_name="python3", resources={"metadata": {"path": folder}})
        client.extra_arguments = ["--log-level=ERROR"]
        started = time.perf_counter()
        client.execute()
        return time.perf_counter() - started


def main() -> None:
    os.environ.setdefault(THREADS, "1")  # As `clutchlab start` and a hub do, and for the baseline too.
    imports = nbformat.v4.new_code_cell("import sympy, matplotlib.pyplot, ipywidgets")
    for path in sorted(NOTEBOOKS.glob("0*.ipynb")):
        if path.name.startswith(tuple(sys.argv[1:]) or ""):
            pair = nbformat.read(path, as_version=4), nbformat.v4.new_notebook(cells=[imports])
            # The two take turns, so that a busy minute of the machine falls on both.
            took, baseline = map(statistics.median, zip(*(map(seconds, pair) for _ in range(ROUNDS)), strict=True))
            ratio = f"{took / baseline:.1f} times its time (target: at most 4)"
            print(f"{path.stem:34} {took:5.1f} s, imports only {baseline:.1f} s: {ratio}", flush=True)


if __name__ == "__main__":
    main()
