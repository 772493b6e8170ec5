"""Write constraints.txt, or check that it installs from wheels alone on every supported computer.

    python tools/pin.py             keep each version wherever it works, and pin what is new
    python tools/pin.py --upgrade   take the newest versions
    python tools/pin.py --check     change nothing, and fail if a computer cannot install the pins

It needs the `test` extra and the package index. uv resolves for each computer in turn; nothing is installed.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import tomllib
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parents[1]
PINS = ROOT / "constraints.txt"
HEADER = "# The versions that start.py installs and the tests run with. Written by tools/pin.py.\n--only-binary :all:\n"
OLDEST_MACOS = "12.0"
# Each stands for the Pythons up to the next one. Some packages need 3.11.5, and Debian 12 has 3.11.2.
PYTHONS = ["3.11.0", "3.11.5", "3.12.0", "3.13.0", "3.14.0", "3.15.0"]
ALSO_CHECKED = ["3.11.2"]

Versions = dict[str, str]


class System(NamedTuple):
    name: str
    uv_name: str
    sys_platform: str
    machine: str


LINUX = System("Linux", "x86_64-manylinux_2_28", "linux", "x86_64")
WINDOWS_ARM = System("Windows on ARM", "aarch64-pc-windows-msvc", "win32", "ARM64")
SYSTEMS = [
    LINUX,
    System("Linux on ARM", "aarch64-manylinux_2_28", "linux", "aarch64"),
    System("Windows", "x86_64-pc-windows-msvc", "win32", "AMD64"),
    WINDOWS_ARM,
    System("Intel Mac", "x86_64-apple-darwin", "darwin", "x86_64"),
    System("Apple Mac", "aarch64-apple-darwin", "darwin", "arm64"),
]


class Computer(NamedTuple):
    system: System
    python: str

    def __str__(self) -> str:
        return f"{self.system.name}, Python {self.python}" + ("" if self.has_cad else ", without cad")

    @property
    def minor(self) -> int:
        return int(self.python.split(".")[1])

    @property
    def has_cad(self) -> bool:
        """Whether Open CASCADE, which the `cad` extra needs, has a wheel for it."""
        return self.minor <= 14 and self.system != WINDOWS_ARM


# The stored notebook outputs are made here, so the other computers follow its versions where they can.
REFERENCE = Computer(LINUX, "3.11.5")


class UnresolvedError(Exception):
    """A computer cannot install the requirements from wheels."""


def computers(pythons: list[str]) -> list[Computer]:
    every = [Computer(system, python) for system in SYSTEMS for python in pythons]
    # PyYAML has no wheel for Python 3.11 on Windows on ARM.
    return [computer for computer in every if (computer.system, computer.minor) != (WINDOWS_ARM, 11)]


def requirements(computer: Computer) -> list[str]:
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    extras = settings["project"]["optional-dependencies"]
    optional = [line for extra, lines in extras.items() if extra != "cad" or computer.has_cad for line in lines]
    return settings["project"]["dependencies"] + optional


def pinned(text: str, computer: Computer) -> Versions:
    """The pins in `text` that apply to a computer."""
    facts = {"sys_platform": computer.system.sys_platform, "platform_machine": computer.system.machine}
    facts |= {"python_version": f"3.{computer.minor}", "python_full_version": computer.python}
    versions: Versions = {}
    for pin in (Requirement(line) for line in text.splitlines() if line[:1].isalnum()):
        if pin.marker is None or pin.marker.evaluate(facts):
            if pin.name in versions:
                raise UnresolvedError(f"{computer}: {pin.name} is pinned twice.")
            versions[pin.name] = str(pin.specifier).removeprefix("==")
    return versions


def resolve(computer: Computer, versions: Versions, *options: str) -> Versions:
    """Everything that a computer needs, as wheels, preferring `versions`."""
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "versions.txt")
        result.write_text("".join(f"{name}=={version}\n" for name, version in versions.items()), encoding="utf-8")
        command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--output-file", str(result), *options]
        command += ["--python-platform", computer.system.uv_name, "--python-version", computer.python]
        command += ["--python", sys.executable, "--only-binary", ":all:", "--no-annotate", "--no-header", "--quiet"]
        environment = os.environ | {"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS}
        wanted = "\n".join(requirements(computer))
        ran = subprocess.run(command, input=wanted, env=environment, capture_output=True, encoding="utf-8")
        if ran.returncode:
            raise UnresolvedError(f"{computer}:\n{ran.stderr}")
        return pinned(result.read_text(encoding="utf-8"), computer)


def python_marker(comparison: str, python: str) -> str:
    # A release candidate of 3.15 is below 3.15.0, yet it needs the wheels of 3.15.
    if python.endswith(".0"):
        return f"python_version {comparison} '{python.removesuffix('.0')}'"
    return f"python_full_version {comparison} '{python}'"


def system_markers(group: list[System]) -> list[str]:
    """The group that holds Linux is written as "none of the others", so that unlisted systems get pins too."""
    if LINUX in group:
        others = [system for system in SYSTEMS if system not in group]
        return [f"(sys_platform != '{s.sys_platform}' or platform_machine != '{s.machine}')" for s in others]
    either = " or ".join(f"sys_platform == '{s.sys_platform}' and platform_machine == '{s.machine}'" for s in group)
    return [f"({either})"]


def lines(name: str, versions: dict[Computer, str]) -> list[str]:
    """One package's pins. A constraint installs nothing, so only a difference in version needs a marker."""
    groups: dict[tuple[str, ...], list[System]] = {}
    for system in SYSTEMS:
        row: list[str] = []
        for python in PYTHONS:
            # Where the package is not needed, any version will do: take one that saves a line.
            spare = versions.get(Computer(LINUX, python)) or (row[-1] if row else next(iter(versions.values())))
            row.append(versions.get(Computer(system, python), spare))
        groups.setdefault(tuple(row), []).append(system)
    written = []
    for shared, group in groups.items():
        for version, run in groupby(range(len(PYTHONS)), key=shared.__getitem__):
            places = list(run)
            markers = system_markers(group)
            if places[0] > 0:
                markers.append(python_marker(">=", PYTHONS[places[0]]))
            if places[-1] + 1 < len(PYTHONS):
                markers.append(python_marker("<", PYTHONS[places[-1] + 1]))
            written.append(f"{name}=={version}" + (" ; " + " and ".join(markers) if markers else ""))
    return written


def merged(solutions: dict[Computer, Versions]) -> str:
    written = []
    for name in sorted({name for solution in solutions.values() for name in solution}):
        written += lines(name, {computer: found[name] for computer, found in solutions.items() if name in found})
    return HEADER + "\n".join(written) + "\n"


def regenerated(old: str) -> str:
    reference = resolve(REFERENCE, pinned(old, REFERENCE))
    every = computers(PYTHONS)
    with ThreadPoolExecutor(3) as pool:
        solutions = pool.map(lambda computer: resolve(computer, reference | pinned(old, computer)), every)
        return merged(dict(zip(every, solutions, strict=True)))


def check(computer: Computer, pins: Path) -> None:
    versions = pinned(pins.read_text(encoding="utf-8"), computer)
    try:
        # The computers share most of their packages, so what uv has already fetched usually answers.
        needed = resolve(computer, {}, "--constraints", str(pins), "--offline")
    except UnresolvedError:
        needed = resolve(computer, {}, "--constraints", str(pins))
    if loose := sorted(needed.keys() - versions.keys()):
        raise UnresolvedError(f"{computer}: there is no pin for {', '.join(loose)}. Run tools/pin.py.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--upgrade", action="store_true")
    choice.add_argument("--check", action="store_true")
    options = parser.parse_args()
    if not options.check:
        old = "" if options.upgrade else PINS.read_text(encoding="utf-8")
        PINS.write_text(regenerated(old), encoding="utf-8", newline="\n")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["UV_CACHE_DIR"] = cache  # An old cache could vouch for a wheel that has since been withdrawn.
        for computer in computers(sorted(PYTHONS + ALSO_CHECKED)):
            check(computer, PINS)
            print(f"Resolves from wheels: {computer}", flush=True)


if __name__ == "__main__":
    try:
        main()
    except UnresolvedError as error:
        sys.exit(str(error))
