"""An assignment: its questions and ranges, read from TOML, and the variant that each student gets.

A variant must never change. It comes from SHA-256 and decimal arithmetic alone, with no random-number generator and no
trial evaluation, so neither a platform nor a corrected formula can move it.
"""

import hashlib
import json
import math
import tomllib
import unicodedata
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from clutchlab.assessment.brief import Brief
from clutchlab.errors import InputError, quoted, unknown_name
from clutchlab.files import read_user_text
from clutchlab.worksheet import Design, Undefined, Worksheet
from clutchlab.worksheet.parsing import to_number

FORMAT = 1
DESIGN = "design"
# In place of a fingerprint, where only a cell's text shows whether the student named an assignment file.
BUILT_IN, OWN_FILE = "built in", "own file"
MAX_BYTES = 100_000
MAX_VALUES = 10_000
MAX_ID_LENGTH = 100

_SETTINGS: dict[str, tuple[type | tuple[type, ...], str]] = {
    "format": (int, "a whole number"),
    "exercise": (str, "a name in quotes"),
    "seed": ((str, int), "a year, or text in quotes"),
    "tolerance_percent": ((int, float), "a number"),
    "immediate_feedback": (bool, "true or false"),
    "questions": (dict, "a table of name = points"),
    "ranges": (dict, "a table"),
}


def read_settings(file: str | Path) -> dict[str, Any]:
    text = read_user_text(file, "assignment file", MAX_BYTES)
    try:
        settings = tomllib.loads("\n".join(text.splitlines()))
    except (ValueError, RecursionError) as error:
        raise InputError(f"The assignment file {file} is not valid TOML: {error}.") from None
    if not settings:
        raise InputError(f"The assignment file {file} is empty. Save your settings in it, or name no file.")
    if settings.get("format", FORMAT) != FORMAT:
        raise InputError(f"{file} has format {quoted(settings['format'])}; this clutchlab reads format {FORMAT}.")
    return checked_settings(settings, file)


def checked_settings(settings: dict[str, Any], file: str | Path) -> dict[str, Any]:
    for key, value in settings.items():
        if key not in _SETTINGS:
            raise unknown_name(f"setting in {file}", key, _SETTINGS)
        kind, words = _SETTINGS[key]
        if not isinstance(value, kind) or (isinstance(value, bool) and kind is not bool):
            raise InputError(f"In {file}, {key} must be {words}, not {quoted(value)}.")
    return settings


def student_name(typed: Any) -> str:
    """A student's id as it is shown: as typed, less stray spaces."""
    if isinstance(typed, bool) or not isinstance(typed, str | int):
        raise InputError(f'The student id must be text in quotes, such as "A1234", not {quoted(typed)}.')
    name = " ".join(unicodedata.normalize("NFC", str(typed)[: 10 * MAX_ID_LENGTH]).split())
    if not 0 < len(name) <= MAX_ID_LENGTH or any(unicodedata.category(c) in ("Cc", "Cf", "Cs") for c in name):
        raise InputError(f"The student id must be 1 to {MAX_ID_LENGTH} visible characters, not {quoted(typed)}.")
    return name


def student_key(name: str) -> str:
    """What makes two ids the same student."""
    return unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).upper().casefold())


def _digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts).encode("ascii")).hexdigest()


class Assignment:
    """The built-in settings with a lecturer's changes: questions are replaced whole, ranges one by one."""

    def __init__(self, sheet: Worksheet, brief: Brief, built_in: Mapping[str, Any], changes: Mapping[str, Any]) -> None:
        self.sheet, self.brief, self._defaults = sheet, brief, sheet()
        settings = {**built_in, **changes}
        if settings["exercise"].strip().lower().replace("_", "-") != sheet.name:
            raise InputError(f"The assignment file is for {quoted(settings['exercise'])}, not {sheet.name!r}.")
        self.seed, self.immediate_feedback = str(settings["seed"]), settings["immediate_feedback"]
        self.tolerance = settings["tolerance_percent"] / 100
        if not 0 < self.tolerance <= 0.2:
            raise InputError("tolerance_percent must be more than 0 and at most 20.")
        self.points = self._read_points(settings["questions"])
        self.questions = [name for name in self.points if name != DESIGN]
        tables = (built_in["ranges"], changes.get("ranges", {}))
        self._draws = [self._read_range(key, spec) for table in tables for key, spec in table.items()]
        # Only what decides the variant: points and tolerance may still change after the hand-in.
        self.fingerprint = _digest(sheet.name, self.seed, self._draws)[:12]
        unchanged = _digest(sheet.name, str(built_in["seed"]), self._draws[: len(built_in["ranges"])])[:12]
        # What a hand-out records. It fits no built-in assignment, even one with the same variants.
        self.handout_fingerprint = f"hand-out {self.fingerprint}"
        self.fingerprints = {
            self.fingerprint,
            *[BUILT_IN] * (unchanged == self.fingerprint),
            *[OWN_FILE, self.handout_fingerprint] * bool(changes),
        }
        # Demands came after the first release, so they stay out of the fingerprint. A lecturer's range replaces one.
        self._draws[:0] = [self._read_range(key, spec) for key, spec in brief.demands.items()]
        self.varied = {name for names, _ in self._draws for name in names}
        self.feeds = {name: set(sheet.depends_on(name)) for name in self.questions}

    def variant(self, student: str) -> Design:
        inputs: dict[str, float] = {}
        for names, rows in self._draws:
            index = int(_digest(self.sheet.name, self.seed, student_key(student), names), 16) % len(rows)
            inputs |= zip(names, rows[index], strict=True)
        try:
            design = self._defaults.changed(**inputs)
            for name in self.questions:
                if isinstance(value := design[name], Undefined):
                    raise InputError(f"{name} is {value!r}.")
        except InputError as error:
            raise InputError(
                f"The assignment's ranges give {quoted(student)} a variant with no answer: {error}"
            ) from None
        return design

    def inputs_used(self) -> list[str]:
        """The inputs that a student needs, in the order of the worksheet."""
        model, used = self.sheet.model, self.varied.union(*self.feeds.values())
        if DESIGN in self.points:
            used.update(*(model.ancestry(model.check(check).uses) for check in self.brief.checks))
            fits = (model.ancestry(fit.holds.uses) for fit in model.fits.values())
            used.update(*(names for names in fits if not self.brief.search.keys().isdisjoint(names)))
        return [name for name in model.givens if name in used]

    def _read_points(self, table: Mapping[str, Any]) -> dict[str, float]:
        if not table:
            raise InputError("The assignment has no questions.")
        for name, points in table.items():
            if name != DESIGN and name not in self.sheet.model.results:
                raise unknown_name(f"result in {self.sheet.name}", name, [*self.sheet.model.results, DESIGN])
            if isinstance(points, bool) or not isinstance(points, int | float) or not 0 <= points < math.inf:
                raise InputError(f"The points for {name} must be a number, 0 or more, not {quoted(points)}.")
        return dict(table)

    def _read_range(self, key: str, spec: Any) -> tuple[list[str], list[list[float]]]:
        """The names that are drawn together, and the rows of values to draw from."""
        names = key.split() or [key]
        givens = [self.sheet.model.given(name) for name in names]
        values = self._steps(names[0], spec) if isinstance(spec, dict) else spec if isinstance(spec, list) else [spec]
        rows: Sequence[Any] = [[value] for value in values] if len(names) == 1 else values
        if not rows or any(not isinstance(row, list) or len(row) != len(names) for row in rows):
            raise InputError(f"The range of {key} needs at least one entry, each with a value for every name.")
        numbers = [[to_number(v, g.unit, g.name) for v, g in zip(row, givens, strict=True)] for row in rows]
        for given, column in zip(givens, zip(*numbers, strict=True), strict=True):
            given.validate(np.array(column))
        return names, numbers

    def _steps(self, name: str, spec: Mapping[str, Any]) -> list[float]:
        if spec.keys() != {"from", "to", "step"}:
            raise InputError(f"Write the range of {name} as {{ from = 1, to = 2, step = 0.1 }}, a list, or one value.")
        unit = self.sheet.unit(name)
        low, high, step = (Decimal(f"{to_number(spec[key], unit, name):.12g}") for key in ("from", "to", "step"))
        if step <= 0 or high < low or (high - low) / step >= MAX_VALUES:
            raise InputError(f"The range of {name} must run upwards, in at most {MAX_VALUES} positive steps.")
        return [float(low + index * step) for index in range(int((high - low) / step) + 1)]
