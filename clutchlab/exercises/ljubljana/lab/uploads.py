"""A student's uploaded files, kept in a folder so that they outlast the kernel.

The folder's index names the file in use for each slot: {"format": 1, "plate": "plate-test.csv"}.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path

from clutchlab.errors import InputError, quoted
from clutchlab.exercises.ljubljana.lab.bench_sheet import Readings, read_bench_sheet
from clutchlab.files import save
from clutchlab.lab import read_measurement
from clutchlab.lab.reading.source import load

FORMAT = 1
_SLOTS = ("plate", "bearing", "sheet")
_INDEX = "uploads.json"


def _read(slot: str, data: bytes, name: str) -> Readings:
    if slot == "sheet":
        return read_bench_sheet(data, name)
    return Readings(curves={slot: read_measurement(data, name=name)})


class Uploads:
    """`readings` has what each slot's file gave, and `problems` why one could not be read. No folder keeps nothing."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self.readings: dict[str, Readings] = {}
        self.problems: dict[str, str] = {}
        for slot, path in self.kept().items():
            try:
                self.readings[slot] = _read(slot, load(path), path.name)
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
            readings = _read(slot, data, name)
        except InputError as error:
            if path is None or slot == "sheet" or "in Python" not in str(error):
                raise
            line = f'bench.read_curve("{slot}", file="{path.as_posix()}")'
            raise InputError(f"{error} Add that option to this line, and put it in a cell below: {line}") from None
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
