"""A student's uploaded files, kept in a folder so that they outlast the kernel.

The folder's index names the file in use for each slot: {"format": 1, "plate": "plate-test.csv"}.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path

from clutchlab.errors import InputError, quoted
from clutchlab.exercises.ljubljana.lab.bench_sheet import Readings, read_bench_sheet
from clutchlab.exercises.ljubljana.lab.rig import STEPS
from clutchlab.files import save
from clutchlab.lab.reading import read_curve
from clutchlab.lab.reading.options import Options
from clutchlab.lab.reading.source import load

FORMAT = 1
_SLOTS = ("plate", "bearing", "sheet")
_INDEX = "uploads.json"


def _read(slot: str, data: bytes, name: str, options: Options) -> Readings:
    if slot == "sheet":
        return read_bench_sheet(data, name, options)
    return Readings(curves={slot: read_curve(data, options, name)})


def _read_kept(slot: str, data: bytes, name: str) -> Readings:
    try:
        return _read(slot, data, name, Options(lenient=True))
    except InputError as error:
        found = _read(slot, data, name, Options(lenient=True, as_stored=True))
        found.unread.append(f"{error} Its numbers are therefore taken as they are stored, and not as they show.")
        return found


def line_for_options(slot: str, side: str, path: Path) -> str:
    """How a notebook reads an uploaded curve again, with the options that the command has."""
    page = f', sheet="{side}"' if slot == "sheet" else ""
    line = f'bench.read_curve("{side}", file="{path.as_posix()}"{page})'
    return f"add it to this line, and put the line in a cell below: {line}"


class Uploads:
    """`readings` has what each slot's file gave, and `problems` why one could not be read. No folder keeps nothing."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self.readings: dict[str, Readings] = {}
        self.problems: dict[str, str] = {}
        for slot, path in self.kept().items():
            try:
                self.readings[slot] = _read_kept(slot, load(path), path.name)
            except InputError as error:
                self.problems[slot] = f"{error} Upload it again."

    def kept(self) -> dict[str, Path]:
        """The files in use. One that was deleted from the folder is forgotten."""
        if self._folder is None or not (file := self._folder / _INDEX).is_file():
            return {}
        try:
            index = json.loads(load(file))
            version = index.get("format", FORMAT)
            paths = {slot: self._folder / Path(index[slot]).name for slot in _SLOTS if slot in index}
        except (ValueError, TypeError, AttributeError):
            raise InputError(f"{file} is damaged. Delete it, and upload your files again.") from None
        if version != FORMAT:
            raise InputError(f"{file} has format {quoted(version)}, which needs a newer clutchlab.")
        return {slot: path for slot, path in paths.items() if path.is_file()}

    def take(self, slot: str, name: str, data: bytes) -> Readings:
        """Keep a copy, and use it from now on if it can be read."""
        plain = re.sub(r"[^\w.-]+", "_", name)[-60:]
        path = None if self._folder is None else save(self._folder / f"{slot}-{plain}", load(data))
        try:
            readings = _read(slot, data, name, Options())
        except InputError as error:
            if path is None or "in Python" not in str(error):
                raise
            if slot != "sheet":
                raise InputError(f"{error} To give an option, {line_for_options(slot, slot, path)}") from None
            for side in (side for side in STEPS if str(error).startswith(f"{name}, page {side}:")):
                advice = "Correct that page and upload the sheet again. To read only its curve with an option"
                raise InputError(f"{error} {advice}, {line_for_options(slot, side, path)}") from None
            raise
        if path is not None:
            self._write_index(self.kept() | {slot: path})
        self.readings[slot] = readings
        self.problems.pop(slot, None)
        return readings

    def forget(self) -> None:
        """Stop using the files. They stay in the folder."""
        self._write_index({})
        self.readings, self.problems = {}, {}

    def _write_index(self, paths: Mapping[str, Path]) -> None:
        if self._folder is not None and self._folder.is_dir():
            index = {"format": FORMAT} | {slot: path.name for slot, path in paths.items()}
            try:
                (self._folder / _INDEX).write_text(json.dumps(index), encoding="utf-8")
            except OSError as error:
                raise InputError(f"Cannot write {self._folder / _INDEX}: {error.strerror}.") from error
