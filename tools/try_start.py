"""Start as a new student would, with a given Python: `python tools/try_start.py PYTHON`.

In a fresh copy, `start.py` must install the pins, JupyterLab must serve its page, and Start here must run.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import psutil

ROOT = Path(__file__).resolve().parents[1]
PATIENCE = 1200
PYTHON = Path(".venv", "Scripts/python.exe" if os.name == "nt" else "bin/python")
RUN_LESSON = """
import nbclient, nbformat
nbclient.NotebookClient(nbformat.read("00_start_here.ipynb", 4), kernel_name="python3").execute()
"""


@contextmanager
def fresh_copy() -> Iterator[tuple[Path, dict[str, str]]]:
    """A copy of the project, and an environment in which no cache or setting of an earlier run can be found."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name, "Moja vježba")
        shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__"))
        private = ["PIP_CACHE_DIR", "UV_CACHE_DIR", "MPLCONFIGDIR", "IPYTHONDIR", "JUPYTER_CONFIG_DIR"]
        environment = os.environ | {variable: str(Path(name, variable)) for variable in private} | {"PYTHONUTF8": "1"}
        for variable in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE"):
            environment.pop(variable, None)
        yield folder, environment


@contextmanager
def served(command: list[str | Path], folder: Path, environment: dict[str, str]) -> Iterator[tuple[int, str]]:
    """Run a command that ends up serving JupyterLab, load the page, and give its process id and what it printed."""
    log = folder.parent / "server.log"
    with log.open("wb") as file:
        process = subprocess.Popen(
            [*command, "start", "--no-browser"], cwd=folder, env=environment, stdout=file, stderr=file
        )
    try:
        deadline = time.monotonic() + PATIENCE
        while not (found := re.search(r"http://127\S+token=\w{20,}", printed := log.read_text("utf-8", "replace"))):
            if process.poll() is not None or time.monotonic() > deadline:
                sys.exit(f"JupyterLab did not start:\n{printed}")
            time.sleep(0.1)
        if b"jupyter-config-data" not in build_opener(ProxyHandler({})).open(found[0], timeout=120).read():
            sys.exit("The page that was served is not JupyterLab.")
        yield process.pid, printed
    finally:
        if process.poll() is None:
            for child in psutil.Process(process.pid).children(recursive=True):
                child.terminate()
            process.terminate()
        process.wait(60)


def run_lesson(folder: Path, environment: dict[str, str]) -> None:
    command = [folder / PYTHON, "-c", RUN_LESSON]
    ran = subprocess.run(command, cwd=folder / "notebooks", env=environment, capture_output=True, encoding="utf-8")
    if ran.returncode:
        sys.exit(f"Start here did not run:\n{ran.stderr}")


def main(python: str) -> None:
    with fresh_copy() as (folder, environment), served([python, "start.py"], folder, environment) as (_, printed):
        if "Taking the newest versions" in printed:
            sys.exit(f"The pins did not install:\n{printed}")
        run_lesson(folder, environment)
    installer = "pip" if "with pip" in printed else "uv"
    print(f"With {python}, {installer} installed the pins, JupyterLab served its page, and Start here ran.")


if __name__ == "__main__":
    main(sys.argv[1] if sys.argv[1:] else sys.executable)
