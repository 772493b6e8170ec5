"""Every speed target, each beside its baseline in one run: `python benchmarks/run.py [NAME...]`.

It needs Chromium, the package index, the `test` extra and `handcalcs`. Run it on a quiet computer.
"""

import platform
import subprocess
import sys
from pathlib import Path

NAMES = ["sliders", "steps", "sweeps", "run_all", "marking", "finite_elements", "reading", "first_start"]

if __name__ == "__main__":
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}", flush=True)
    for name in sys.argv[1:] or NAMES:
        print(f"\n== {name}", flush=True)
        # A process each, so that one benchmark's memory and caches cannot colour the next.
        subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")], check=True)
