"""Run All, for each notebook, beside a notebook that only imports SymPy, pyplot and ipywidgets."""

import tempfile
import time

import nbformat
from nbclient import NotebookClient

from clutchlab.files import NOTEBOOKS


def seconds(notebook: nbformat.NotebookNode) -> float:
    """The best of three runs, each with a new kernel."""
    times = []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as folder:
            client = NotebookClient(notebook, kernel_name="python3", resources={"metadata": {"path": folder}})
            client.extra_arguments = ["--log-level=ERROR"]
            started = time.perf_counter()
            client.execute()
            times.append(time.perf_counter() - started)
    return min(times)


def main() -> None:
    imports = nbformat.v4.new_code_cell("import sympy, matplotlib.pyplot, ipywidgets")
    baseline = seconds(nbformat.v4.new_notebook(cells=[imports]))
    print(f"{'imports only':34} {baseline:5.1f} s")
    for path in sorted(NOTEBOOKS.glob("0*.ipynb")):
        took = seconds(nbformat.read(path, as_version=4))
        print(f"{path.stem:34} {took:5.1f} s: {took / baseline:.1f} times its time (target: at most 4)", flush=True)


if __name__ == "__main__":
    main()
