"""The personal design briefs of notebook 6, and the verdict on a student's own design. The briefs are synthetic.

A brief must never change. It comes from SHA-256 and whole numbers alone, so other ranges need another version.
"""

import hashlib
import json
from contextlib import suppress
from types import SimpleNamespace
from typing import Any

from clutchlab.assessment.assignment import student_key, student_name
from clutchlab.assessment.comparison import disagreements
from clutchlab.assessment.feedback import Feedback, always_replies
from clutchlab.assessment.tasks import faults, is_blank
from clutchlab.errors import InputError, UnknownAttributeError, quoted, unknown_name
from clutchlab.exercises.project_calculation import DUTY, KINDS, LINING, calculation, chosen
from clutchlab.files import read_table
from clutchlab.worksheet import Design
from clutchlab.worksheet.dimensions import unit_dimension
from clutchlab.worksheet.table import Cell, Table, Verbatim
from clutchlab.worksheet.units import size, unit_text, with_unit

_VERSION = 1
_MACHINES = (
    "the launch clutch of a delivery van",
    "the launch clutch of a motorcycle",
    "the clutch of a fishing boat's winch",
    "the clutch that starts a wood chipper's rotor",
    "the forward clutch of a wheel loader",
    "the indexing clutch of a packaging machine",
)
# One range for each machine, in hundredths of the quantity's unit where `_HUNDREDTHS` says so.
_RANGES = {
    "drive_torque": ((220, 320), (55, 85), (100, 150), (400, 600), (800, 1200), (20, 32)),
    "service_factor": ((130, 130), (140, 140), (130, 130), (150, 150), (130, 130), (150, 150)),
    "load_torque": ((50, 80), (8, 14), (30, 50), (20, 40), (200, 300), (4, 7)),
    "inertia": ((200, 300), (5, 8), (200, 300), (1000, 1400), (300, 450), (15, 25)),
    "speed": ((1500, 1800), (3000, 3600), (700, 900), (1000, 1200), (1300, 1600), (900, 1100)),
    "engagement_rate": ((20, 30), (40, 60), (30, 50), (4, 8), (90, 120), (400, 600)),
    "largest_diameter": ((240, 260), (130, 145), (260, 290), (280, 310), (220, 240), (90, 100)),
    "smallest_bore": ((110, 130), (85, 95), (60, 80), (120, 140), (130, 150), (45, 55)),
    "largest_length": ((24, 30), (45, 55), (40, 50), (40, 50), (45, 55), (26, 32)),
    "largest_force": ((8200, 9000), (1600, 1900), (2300, 2700), (9000, 10000), (16000, 19000), (1600, 1900)),
    "oil_flow": ((0, 0), (10, 15), (0, 0), (0, 0), (80, 120), (10, 15)),
    "largest_drag": ((0, 0), (140, 180), (0, 0), (0, 0), (800, 1000), (20, 30)),
}
_HUNDREDTHS = ("service_factor", "inertia", "largest_drag")
_STEPS = {"speed": 50, "largest_force": 100}
# A second design, on which their formulas must agree with ours too.
_NUDGES = {"outer_diameter": 0.96, "inner_diameter": 0.92, "clamp_force": 0.87, "metal_thickness": 1.07}
_HINT = (
    "Every limit in your brief, your lining's row and the method needs a check. Where we disagree, compare our steps "
    "with yours, and correct the first that differs. If a check fails, move one slider at a time to see what helps."
)


def _draw(*key: Any, count: int) -> int:
    return int(hashlib.sha256(json.dumps(["your-own-clutch", _VERSION, *key]).encode("ascii")).hexdigest(), 16) % count


def _linings() -> dict[str, dict[str, float]]:
    rows = read_table("catalogues/friction_pairs.csv")
    return {row["name"]: {name: row[column] for name, (column, *_) in LINING.items()} for row in rows}


class _Lining(SimpleNamespace):
    def __getattr__(self, name: str) -> float:
        raise UnknownAttributeError(unknown_name("value of a lining", name, LINING))


class Project:
    """A student's brief. Each of its values is an attribute, in the unit that its table shows."""

    def __init__(self, student: Any) -> None:
        self._student = None if is_blank(student) else student_name(student)
        key = student_key(self._student or "example")
        self._machine, self._duty = _draw(key, count=len(_MACHINES)), dict[str, float]()
        for name, ranges in _RANGES.items():
            (low, high), step = ranges[self._machine], _STEPS.get(name, 1)
            value = low + step * _draw(key, name, count=(high - low) // step + 1)
            self._duty[name] = value / 100 if name in _HUNDREDTHS else value
        # 15 % above the required torque, rounded up.
        self._duty["largest_torque"] = -(-self._duty["drive_torque"] * round(100 * self.service_factor) * 115 // 10_000)

    def __getattr__(self, name: str) -> float:
        if name not in DUTY:
            raise UnknownAttributeError(unknown_name("value in your brief", name, DUTY))
        return self._duty[name]

    def _table(self) -> Table:
        rows = [
            [label, Cell(f"${symbol}$", ""), with_unit(self._duty[name], unit), f"`brief.{name}`"]
            for name, (label, symbol, unit) in DUTY.items()
            if self._duty[name]
        ]
        notes = [] if self.oil_flow else ["This machine has no oil supply for the clutch."]
        notes += [] if self._student else ["This is an example. Put your student id, in quotes, in place of the dots."]
        title = f"Design {_MACHINES[self._machine]} (synthetic brief, version {_VERSION})"
        return Table([], [["Student", "", Verbatim(self._student or "example"), ""], *rows], title, notes)

    def __repr__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table().html()

    def linings(self) -> Table:
        """The catalogue of linings."""
        header = [f"${symbol}$" + (f" ({unit_text(unit)})" if unit else "") for _, symbol, unit in LINING.values()]
        note = "In the order of the columns, the names in code are " + ", ".join(f"`{name}`" for name in LINING) + "."
        return Table(["Lining", *header], [[name, *row.values()] for name, row in _linings().items()], notes=[note])

    def lining(self, name: str) -> SimpleNamespace:
        """One row of the catalogue, with its values as attributes."""
        linings, spelled = _linings(), str(name).strip().lower()
        if spelled not in linings:
            raise unknown_name("lining", name, linings)
        return _Lining(**linings[spelled])

    def _ours(self, kind: Any, lining: Any, **dimensions: float) -> Design:
        values = vars(self.lining(lining))
        if (kind == "wet") != lining.strip().lower().endswith("in oil"):
            raise InputError("A wet clutch needs a lining that runs in oil, and the other types need a dry lining.")
        if kind == "wet" and not self.oil_flow:
            raise InputError("Your machine has no oil supply, so it cannot have a wet clutch.")
        return calculation(kind)(**self._duty, **values, **dimensions)

    @always_replies
    def check(self, design: Any = ..., kind: Any = ..., lining: Any = ...) -> Feedback:
        """Judge a design of the student's own worksheet by our calculation, and compare the two."""
        if is_blank(design):
            return Feedback(None, "Put your design in place of the three dots, and run the cell again.", _HINT)
        if not isinstance(design, Design):
            raise InputError(f"Give a design, which you get by calling your worksheet, not {quoted(design)}.")
        if (kind := str(kind).strip().lower()) not in KINDS:
            raise InputError('The kind must be "dry", "wet" or "cone".')
        dimensions = {name: _dimension(design, kind, name) for name in chosen(kind)}
        theirs, ours = [design], [self._ours(kind, lining, **dimensions)]
        with suppress(InputError):  # Their worksheet's own bounds may forbid the second design.
            theirs, ours = [design, _nudged(design, kind)], [*ours, _nudged(ours[0], kind)]
        whose = "your brief" if self._student else "the example brief (enter your id to get your own)"
        found = disagreements(theirs, ours, {"release": "release_as_angles"})
        if failed := faults(ours[0], list(ours[0].sheet.model.checks)):
            found.insert(0, f"By our calculation, the design does not meet {whose}. {failed}")
        elif found:
            found.insert(0, f"Your dimensions meet {whose}, but your worksheet does not yet prove it.")
        elif failed := faults(design, list(design.sheet.model.checks)):
            found = [f"The design meets {whose}, but not the further demands of your own worksheet. {failed}"]
        message = "\n\n".join(found) or f"The design meets {whose}, and your worksheet agrees with ours on every check."
        verdicts = [ours[0].verdict(name) for name in ours[0].sheet.model.checks]
        rows = [[v.label, with_unit(v.demand, v.unit, 4), with_unit(v.limit, v.unit, 4), v.mark] for v in verdicts]
        return Feedback(not found, message, _HINT, table=Table(["Our check", "Demand", "Limit", "Verdict"], rows))

    def _usage(self) -> str:
        return "Give your design, its kind and the name of its lining, in that order."

    def _refuse(self, reason: str) -> Feedback:
        return Feedback(False, Verbatim(reason), _HINT)


def _dimension(design: Design, kind: str, name: str) -> float:
    """One of their inputs, in our unit."""
    unit = calculation(kind).unit(name)
    if name not in design.inputs:
        raise InputError(
            f"Your worksheet needs an input called {name}. A {kind} clutch has the inputs {', '.join(chosen(kind))}. "
            "If you have already declared it, run the cell that makes your design again."
        )
    if unit_dimension(design.sheet.unit(name)) != unit_dimension(unit) or (unit and not design.sheet.unit(name)):
        raise InputError(
            f"Declare {name} " + (f"in {unit}, or another unit of that kind." if unit else "with no unit.")
        )
    return round(design.si(name) / size(unit), 9)


def _nudged(design: Design, kind: str) -> Design:
    last = {"cone_angle": design["cone_angle"] * 1.1} if kind == "cone" else {"pairs": design["pairs"] + 2}
    return design.changed(**{name: design[name] * factor for name, factor in _NUDGES.items()}, **last)


def project(student: Any = ...) -> Project:
    """The personal brief that belongs to a student's id. Without an id, it is an example."""
    return Project(student)
