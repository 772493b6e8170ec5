"""The hand-in format: what a homework cell leaves in its output, and how it is read back.

A record holds what the student typed and when, never a mark. Each one repeats every answer so far, so that deleting a
cell, or putting two answers in one, loses nothing.
"""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from clutchlab.assessment.assignment import BUILT_IN, DESIGN, OWN_FILE, student_key, student_name
from clutchlab.assessment.recovery import Written, read_cells
from clutchlab.errors import InputError, quoted

MIME = "application/vnd.clutchlab.homework+json"
# Format 2 has the same fields as format 1. It tells the marker that the student saw personal demands and rules of fit.
FORMAT = 2
# Far above any real record; it keeps a class's answers small in memory whatever a file holds.
_MAX_CHARACTERS = 20_000


@dataclass(frozen=True)
class HandIn:
    """`answers` maps a question to its `typed` answer and its `time`, in milliseconds since 1970.

    Those named in `recovered` had no record, and were read from the cells' text. `other_ids` are those that
    stand elsewhere in the same notebook, in a record or in a cell's text.
    """

    exercise: str
    assignment: str
    student: str
    answers: Mapping[str, Mapping[str, Any]]
    recovered: tuple[str, ...] = ()
    other_ids: tuple[str, ...] = ()

    @property
    def typed(self) -> dict[str, Any]:
        return {name: answer["typed"] for name, answer in self.answers.items()}

    @property
    def time(self) -> int:
        return max((answer["time"] for answer in self.answers.values()), default=0)

    @property
    def has_format_1_design(self) -> bool:
        return self.answers.get(DESIGN, {}).get("format") == 1

    def record(self) -> dict[str, Any]:
        whose = {"exercise": self.exercise, "assignment": self.assignment, "student": self.student}
        return {"format": FORMAT, **whose, "answers": dict(self.answers)}


def _is_nested(typed: Any) -> bool:
    """An answer is text, or a design's named texts. Anything deeper may be too deep to print."""
    return any(isinstance(value, list | dict) for value in (typed.values() if isinstance(typed, dict) else [typed]))


def _read_record(record: Any) -> HandIn:
    try:
        if record["format"] not in range(1, FORMAT + 1):
            raise InputError(f"its answers are in format {quoted(record['format'])}, which needs a newer clutchlab")
        answers = {
            name: {"typed": a["typed"], "time": int(a["time"]), "format": record["format"]}
            for name, a in record["answers"].items()
        }
        if "\ufffd" in str(record["student"]):
            raise InputError("the student id has a broken character, so its variant is unknown")
        if len(json.dumps(record)) <= _MAX_CHARACTERS and not any(_is_nested(a["typed"]) for a in answers.values()):
            return HandIn(str(record["exercise"]), str(record["assignment"]), student_name(record["student"]), answers)
    except InputError:
        raise
    except (KeyError, TypeError, AttributeError, ValueError, OverflowError, RecursionError):
        pass
    raise InputError("a recorded answer is damaged")


def _records(notebook: Any) -> Iterator[Any]:
    for cell in notebook["cells"]:
        for output in cell.get("outputs") or ():
            if MIME in output.get("data", ()):
                yield output["data"][MIME]


def _parse(raw: bytes) -> tuple[Any, list[str]]:
    try:
        return json.loads(raw), []
    except UnicodeDecodeError:  # As after an editor saved it in a code page. The answers are seldom touched.
        return json.loads(raw.decode("utf-8-sig", "replace")), ["some of its characters are not UTF-8, and are lost"]


def read_notebook(raw: bytes) -> tuple[list[HandIn], list[str]]:
    """The hand-ins in a saved notebook, newest first, and what was wrong with it. No code is run."""
    try:
        notebook, remarks = _parse(raw)
        records = list(_records(notebook))
        written = read_cells(notebook["cells"])
        is_first_release = "clutchlab" not in (notebook.get("metadata") or ())
        own = {} if is_first_release else notebook["metadata"]["clutchlab"]
        handout = str(own.get("assignment", "")) if isinstance(own, dict) else ""
    except (ValueError, RecursionError, KeyError, TypeError, AttributeError):
        raise InputError("it is damaged, or is not a Jupyter notebook") from None
    merged: dict[tuple[str, str, str], HandIn] = {}
    problems = []
    for record in records:
        try:
            found = _read_record(record)
        except InputError as error:
            problems.append(str(error))
            continue
        key = (found.exercise, found.assignment, student_key(found.student))
        # By time, not by position or execution count: cells get copied and moved, and counts restart with the kernel.
        entries = [*(merged[key].answers.items() if key in merged else ()), *found.answers.items()]
        latest = dict(sorted(entries, key=lambda entry: entry[1]["time"]))
        merged[key] = HandIn(found.exercise, found.assignment, found.student, latest)
    hand_ins = sorted(merged.values(), key=lambda hand_in: -hand_in.time)
    if not problems:  # A record that cannot be read may hold a later answer than the text does.
        formats = [record["format"] for record in records] or [1 if is_first_release else FORMAT]
        hand_ins = _with_text(hand_ins, written, max(formats), handout)
    answered = hand_ins[0].answers if hand_ins else written.answers
    if lost := [name for name in written.computed if name not in answered]:
        problems.append(f"these answers have no output, and their cells hold no plain value: {', '.join(lost)}")
    ids = {student_key(name): name for name in (*written.students, *(hand_in.student for hand_in in hand_ins))}
    others = (tuple(name for key, name in ids.items() if key != student_key(each.student)) for each in hand_ins)
    hand_ins = [replace(each, other_ids=names) for each, names in zip(hand_ins, others, strict=True)]
    return hand_ins, list(dict.fromkeys(remarks + problems))


def _with_text(hand_ins: list[HandIn], written: Written, seen: int, handout: str) -> list[HandIn]:
    """Add the answers that stand in the cells' text but in no record. A recorded answer is never replaced."""
    if not hand_ins and written.exercise and written.student:
        assignment = (handout or OWN_FILE) if written.has_file else BUILT_IN
        hand_ins = [HandIn(written.exercise, assignment, written.student, {})]
    if not hand_ins or student_key(written.student or hand_ins[0].student) != student_key(hand_ins[0].student):
        return hand_ins
    latest = hand_ins[0]
    found = {
        name: {"typed": typed, "time": 0, "format": seen}
        for name, typed in written.answers.items()
        if name not in latest.answers
    }
    return [replace(latest, answers={**found, **latest.answers}, recovered=tuple(found)), *hand_ins[1:]]
