"""The first start, from a fresh copy to the end of a first lesson, beside the same start with pip.

Both begin with no environment and empty caches, and use the same pins and package index. The baseline is what one would
do by hand: `python -m venv`, `pip install -e .`, `clutchlab start`. uv compiles no bytecode and pip does, so the clock
runs on until JupyterLab has served its page and a new kernel has run every cell of Start here. No browser is included.
"""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

import psutil

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))
from try_start import fresh_copy, run_lesson, served

ROUNDS = 3
PYTHON = Path(".venv", "Scripts/python.exe" if os.name == "nt" else "bin/python")
# start.py borrows the pip of the Python that runs it, so that must be a plain Python, as a student's is.
PLAIN_PYTHON = sys._base_executable


def cpu_seconds(pid):
    """Of all the children that have ended, and of a running process with its descendants."""
    running = psutil.Process(pid)
    return sum(os.times()[2:4]) + sum(
        sum(each.cpu_times()[:4]) for each in [running, *running.children(recursive=True)]
    )


def seconds(with_pip):
    """To the served page, to the end of the lesson, and of processor time."""
    with fresh_copy() as (folder, environment):
        started, cpu_before = time.perf_counter(), sum(os.times()[2:4])
        command = [PLAIN_PYTHON, "start.py"]
        if with_pip:
            install = [folder / PYTHON, "-m", "pip", "install", "-c", "constraints.txt", "-e", "."]
            for step in ([PLAIN_PYTHON, "-m", "venv", ".venv"], install):
                subprocess.run(step, cwd=folder, env=environment, check=True, capture_output=True)
            command = [folder / PYTHON, "-m", "clutchlab"]
        with served(command, folder, environment) as server:
            to_page = time.perf_counter() - started
            run_lesson(server)
            return to_page, time.perf_counter() - started, cpu_seconds(server.pid) - cpu_before


def main():
    rounds = []
    for _ in range(ROUNDS):
        rounds.append((seconds(with_pip=False), seconds(with_pip=True)))
        print(
            "start.py {:.1f}, {:.1f}, {:.1f} s; pip {:.1f}, {:.1f}, {:.1f} s".format(*sum(rounds[-1], ())), flush=True
        )
    for index, name in enumerate(["to the served page", "to the end of Start here", "processor time"]):
        ours, theirs = (statistics.median(times[index] for times in side) for side in zip(*rounds, strict=True))
        print(f"{name:25} {ours:5.1f} s against {theirs:5.1f} s: {theirs / ours:.1f} times")
    print("The target is at least 3 times, to the end of Start here.")


if __name__ == "__main__":
    main()
