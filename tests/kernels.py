"""Run All in a real kernel, without a browser."""

import re

import nbformat
from nbclient import NotebookClient

AS_STARTED = ["--IPKernelApp.extra_extensions=clutchlab.jupyter.kernel"]


def run_all(sources, folder, options=()):
    """Each cell's outputs. A cell whose reply reports an error raises, as it would stop JupyterLab's Run All."""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in sources])
    client = NotebookClient(notebook, timeout=600, resources={"metadata": {"path": folder}})
    client.extra_arguments = ["--log-level=ERROR", *options]
    return [cell.outputs for cell in client.execute().cells]


def text(outputs):
    """What a cell shows, as plain text."""
    parts = (o.get("text") or "\n".join(o.get("traceback", ())) or o.get("data", {}).get("text/plain") for o in outputs)
    return re.sub(r"\x1b\[[\d;]*m", "", "".join("".join(part or "") for part in parts))


def errors(outputs):
    return [text([output]) for output in outputs if output["output_type"] == "error"]
